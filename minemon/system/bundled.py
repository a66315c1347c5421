"""Finding the top-level folders that a wheel carries inside the package."""

from pathlib import Path
from typing import Literal


def bundled_folder(name: Literal["alembic", "dashboard"]) -> Path:
    """Return the folder from the installed package or, in an editable install, the checkout."""
    package = Path(__file__).resolve().parents[1]
    installed = package / f"_{name}"
    return installed if installed.is_dir() else package.parent / name
