"""Velocity monitoring for mines. The names in `__all__` are the stable API; see docs/api.md."""

from importlib import import_module
from typing import Any

from minemon.errors import DataError, InputError, MinemonError, SettingsError
from minemon.version import __version__

# Loaded on first use, so that `import minemon` does not pay for numba and SciPy.
_HOMES = {
    "read_table": "minemon.api",
    "read_records": "minemon.api",
    "analyse_survey": "minemon.api",
    "measure_change": "minemon.api",
    **dict.fromkeys(("pick_arrivals", "make_tomogram"), "minemon.pipeline.first_arrivals"),
    "semblance": "minemon.seismic.semblance",
    "read_profiles": "minemon.formats.resistivity.frames",
    "rare_combinations": "minemon.electrical.frames",
    "read_tops": "minemon.formats.borehole_tables",
    "read_times": "minemon.formats.borehole_tables",
    "read_logs": "minemon.formats.borehole_files",
    "read_surfaces": "minemon.formats.borehole_tables",
    "fit_depths": "minemon.boreholes.depth",
    "predict_depths": "minemon.boreholes.prediction",
    "double_krige": "minemon.boreholes.kriging",
    "Volume": "minemon.boreholes.kriging",
    **dict.fromkeys(("HorizonTimes", "Log", "Place", "Surface", "Top"), "minemon.model.wells"),
}

__all__ = ["DataError", "InputError", "MinemonError", "SettingsError", "__version__", *_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'minemon' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted(__all__)
