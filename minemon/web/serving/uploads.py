"""Putting uploaded files into a line's inbox, as if a crew had copied them there."""

import io
import os
import re
import shutil
import tempfile
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import BinaryIO

from minemon.errors import InputError
from minemon.formats.contents import check_files
from minemon.formats.listing import is_junk, is_log, is_overrides
from minemon.intake.mounts import check_mounted
from minemon.model.delivery import Delivery
from minemon.settings.site import line_key
from minemon.site import Site
from minemon.system.links import is_link

# File systems allow 255, and the archive adds to a name.
MAX_NAME_BYTES = 200
# What Windows forbids is refused everywhere, since an inbox is often a Windows share.
_FORBIDDEN = re.compile(
    r'[<>:"/\\|?*\x00-\x1f\x7f]|^\s|[\s.]$|^(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)', re.IGNORECASE
)


def receive(
    site: Site, line_name: str, files: Sequence[tuple[str, BinaryIO]], day: date | None = None
) -> list[str]:
    """Put named files in the inbox, and return what now lies there. Nothing is overwritten.

    With a day they make one survey, in a folder of that name. None shows before all are whole.
    """
    names = [name for name, _ in files]
    _check_names(line_name, names)
    entries = [day.isoformat()] if day else names
    folder = _line_folder(site, line_name)
    _check_free(folder, entries)
    with tempfile.TemporaryDirectory(".part", ".upload-", folder) as hidden:
        draft = Path(hidden, entries[0] if day else "")
        draft.mkdir(exist_ok=True)
        for name, content in files:
            _write(content, draft / name)
        _check_free(folder, entries)
        for entry in entries:
            Path(hidden, entry).rename(folder / entry)
    return entries


def resubmit(
    site: Site,
    line_name: str,
    kept: Delivery,
    overrides: str,
    log: tuple[str, bytes] | None = None,
    day: date | None = None,
) -> str:
    """Put a copy of a kept delivery into the inbox, and return its name there.

    `overrides` is TOML, and `log` a table's suffix and content. Each takes the place of the
    delivery's own. The kept files stay as they are.
    """
    old = kept.name
    name = f"{day.isoformat()}{Path(old).suffix if old in kept.files else ''}" if day else old
    _check_names(line_name, [name])
    if not kept.files or not all(p.is_file() and not is_link(p) for p in kept.files.values()):
        raise InputError(old, "its files are no longer kept here", "Hand it in again")
    check_files(kept)
    sources = {
        _renamed(inner, old, name): path
        for inner, path in kept.files.items()
        if not (is_overrides(inner) or (log and is_log(inner)))
    }
    if not sources:
        raise InputError(old, "it holds no records", "Hand it in with the survey that it is for")
    added = {f"{name}.toml": overrides.encode()} if overrides else {}
    added |= {f"{name} log{log[0]}": log[1]} if log else {}
    entries = list(dict.fromkeys(inner.split("/")[0] for inner in (*sources, *added)))
    folder = _line_folder(site, line_name)
    _check_free(folder, entries)
    with tempfile.TemporaryDirectory(".part", ".upload-", folder) as hidden:
        for inner, path in sources.items():
            Path(hidden, inner).parent.mkdir(parents=True, exist_ok=True)
            with path.open("rb") as original:
                _write(original, Path(hidden, inner))
        for inner, content in added.items():
            _write(io.BytesIO(content), Path(hidden, inner))
        _check_free(folder, entries)
        for entry in entries:
            Path(hidden, entry).rename(folder / entry)
    return name


def _renamed(inner: str, old: str, new: str) -> str:
    """Return a file's name under a delivery's new one. A side file is named after its stem."""
    for start in (old, Path(old).stem):
        if new != old and inner.casefold().startswith(start.casefold()):
            return new + inner[len(start) :]
    return inner


def _check_names(line_name: str, names: Sequence[str]) -> None:
    if not names:
        raise InputError("Upload", "no file was chosen", "Choose the survey's files first")
    for name in (line_name, *names):
        too_long = len(name.encode(errors="replace")) > MAX_NAME_BYTES
        if not name or too_long or _FORBIDDEN.search(name):
            cause = "no file or folder in the inbox can have this name"
            raise InputError(name, cause, 'Use a short name without < > : " / \\ | ? *')
        if is_junk(name):
            cause = "this is the name of a hidden or temporary file, which the inbox ignores"
            raise InputError(name, cause, "Rename it, or leave it out")
    folded = [name.casefold() for name in names]
    if twice := next((name for name in names if folded.count(name.casefold()) > 1), None):
        raise InputError(twice, "two of the files have this name", "Leave one out, or rename it")


def _line_folder(site: Site, line_name: str) -> Path:
    """The inbox itself is never made: if it is missing, its share is not mounted."""
    check_mounted(site)
    same = (path for path in site.inbox.iterdir() if line_key(path.name) == line_key(line_name))
    folder = next(same, site.inbox / line_name)
    if is_link(folder) or folder.is_file():
        cause = "this name in the inbox is a link or a file, not a line's folder"
        raise InputError(line_name, cause, "Ask whoever runs minemon to replace it with a folder")
    folder.mkdir(exist_ok=True)
    return folder


def _check_free(folder: Path, entries: Sequence[str]) -> None:
    present = {path.name.casefold() for path in folder.iterdir()}
    if taken := next((entry for entry in entries if entry.casefold() in present), None):
        cause = "the line's inbox already holds something of this name"
        raise InputError(taken, cause, "Wait until that has been taken, or rename yours")


def _write(content: BinaryIO, path: Path) -> None:
    content.seek(0)
    with path.open("xb") as file:
        shutil.copyfileobj(content, file)
        file.flush()
        os.fsync(file.fileno())
