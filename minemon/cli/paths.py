"""Checking the files that a command is given, before any work is done on them."""

from collections.abc import Iterable
from pathlib import Path

from minemon.errors import InputError, SettingsError


def check_paths(inputs: Iterable[Path | None], outputs: Iterable[Path | None]) -> None:
    """Refuse a missing input, and an output that has no folder or would overwrite another file."""
    taken = []
    for path in filter(None, inputs):
        if not path.exists():
            raise InputError(str(path), "there is no such file or folder", "Check the path")
        taken.append(path.resolve())
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise SettingsError(
                f"{path} is named twice, and would be overwritten. Name a new file."
            )
        if path.is_dir() or not path.parent.is_dir():
            raise SettingsError(f"{path} cannot be written. Name a file in a folder that exists.")
        taken.append(path.resolve())
