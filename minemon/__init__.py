"""Velocity monitoring for mines. The names in `__all__` are the stable API; see docs/api.md."""

from importlib import import_module
from typing import Any

from minemon.errors import InputError, MinemonError, SettingsError
from minemon.version import __version__

# Loaded on first use, so that `import minemon` does not pay for numba and SciPy.
_HOMES = {
    "semblance": "minemon.seismic.semblance",
}

__all__ = ["InputError", "MinemonError", "SettingsError", "__version__", *_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'minemon' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted(__all__)
