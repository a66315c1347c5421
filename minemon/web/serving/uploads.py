"""Putting uploaded files into a line's inbox, as if a crew had copied them there."""

import io
import os
import re
import shutil
import tempfile
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from datetime import UTC, date, datetime
from pathlib import Path, PurePosixPath
from typing import BinaryIO

from minemon.errors import InputError
from minemon.formats.contents import check_files
from minemon.formats.listing import RECORD_SUFFIXES, is_junk, is_log, is_overrides, serves_the_line
from minemon.model.dates import FUTURE_SLACK
from minemon.model.delivery import Delivery
from minemon.pipeline.archive import file_sha256
from minemon.pipeline.inbox import check_mounted
from minemon.settings.schema import line_key
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.tables import UploadRow
from minemon.system.dates import possible_dates
from minemon.system.files import is_link

# File systems allow 255, and the archive adds to a name.
MAX_NAME_BYTES = 200
# Of one day. Two may be whole surveys, before and after a blast; more are shots.
MOST_SURVEYS_A_DAY = 2
_SHOT_SUFFIXES = (*RECORD_SUFFIXES, ".dat")
# What Windows forbids is refused everywhere, since an inbox is often a Windows share.
_FORBIDDEN = re.compile(
    r'[<>:"/\\|?*\x00-\x1f\x7f]|^\s|[\s.]$|^(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)', re.IGNORECASE
)


@dataclass(frozen=True)
class Sender:
    """Who hands files in. Anyone may add data; what would replace some waits for an engineer."""

    name: str
    may_replace: bool


def receive(
    store: Store,
    sender: Sender,
    line_name: str,
    files: Sequence[tuple[str, BinaryIO]],
    day: date | None = None,
) -> list[str]:
    """Put named files in the inbox, and return what now lies there. No file is lost.

    A name may lead through folders. With a day the files make one survey, in a folder of that
    name. None shows before all are whole.
    """
    kept = [(name, content) for name, content in files if not is_left_out(name)]
    _check_names(line_name, [name for name, _ in kept])
    names = _inbox_names([PurePosixPath(name) for name, _ in kept], line_name, day)
    _check_names(line_name, names)
    return _put(
        store, sender, line_name, dict(zip(names, (content for _, content in kept), strict=True))
    )


def is_left_out(name: str) -> bool:
    """Tell whether a file is one that a system adds to a folder, such as Thumbs.db."""
    return any(is_junk(part) and not _FORBIDDEN.search(part) for part in name.split("/"))


def _inbox_names(paths: list[PurePosixPath], line_name: str, day: date | None) -> list[str]:
    """Return the files' names in the line's folder, so that each survey is one delivery."""
    if len({path.parts[0] for path in paths}) == 1 and len(paths[0].parts) > 1:
        top = paths[0].parts[0]
        inner = [path.relative_to(top) for path in paths]
        several = len({_day_in(path.parts[0]) for path in inner} - {None}) > 1
        if day or line_key(top) == line_key(line_name) or (several and not _day_in(top)):
            paths = inner
    if day:
        _check_one_survey(paths, day)
        return [f"{day.isoformat()}/{path}" for path in paths]
    loose = (path for path in paths if len(path.parts) == 1)
    days = Counter(_day_in(path.name) for path in loose if path.suffix.lower() in _SHOT_SUFFIXES)
    for shot_on, count in days.items():
        if count > (MOST_SURVEYS_A_DAY if shot_on else 1):
            raise InputError(
                "Upload",
                f"{count} of the files look like the shots of one survey, so nothing was sent",
                "Give the survey's date. If each is a whole survey, send them one at a time",
            )
    return list(map(str, paths))


def _check_one_survey(paths: list[PurePosixPath], day: date) -> None:
    if day > date.today() + FUTURE_SLACK:
        raise InputError("Upload", f"the survey's date, {day}, has not come yet", "Check the year")
    records = (path for path in paths if path.suffix.lower() in _SHOT_SUFFIXES)
    named = sorted(filter(None, (_day_in(str(path)) for path in records)))
    if named and (named[-1] - named[0]).days > 1:  # a shift may pass midnight
        cause = f"the files are named from {named[0]} to {named[-1]}, so they are not one survey"
        raise InputError("Upload", cause, "Empty the date, or send one survey's files")


def _day_in(name: str) -> date | None:
    return next((moment.date() for moment in possible_dates(name)), None)


def _put(
    store: Store, sender: Sender, line_name: str, files: Mapping[str, BinaryIO | Path]
) -> list[str]:
    entries = list(dict.fromkeys(name.split("/")[0] for name in files))
    folder = _line_folder(store.site, line_name)
    # The line's log and pegs stay in its folder, so an engineer's new ones take their place.
    renewed = [entry for entry in entries if sender.may_replace and serves_the_line(entry)]
    added = [entry for entry in entries if entry not in renewed]
    _check_free(folder, added)
    with tempfile.TemporaryDirectory(".part", ".upload-", folder) as hidden:
        for name, content in files.items():
            Path(hidden, name).parent.mkdir(parents=True, exist_ok=True)
            with (
                content.open("rb") if isinstance(content, Path) else nullcontext(content) as opened
            ):
                _write(opened, Path(hidden, name))
        _check_free(folder, added)
        hashes = {name: file_sha256(Path(hidden, name)) for name in files}
        signed = {"at": datetime.now(UTC), "by": sender.name, "may_replace": sender.may_replace}
        with store.writing() as session:  # first, or they could be taken as a crew's own drop
            session.add_all(
                UploadRow(folder=folder.name, name=name, sha256=sha256, **signed)
                for name, sha256 in hashes.items()
            )
        _set_aside(folder, renewed)
        for entry in entries:
            Path(hidden, entry).rename(folder / entry)
    return entries


def _set_aside(folder: Path, entries: Sequence[str]) -> None:
    """Keep the files of these names, whatever their endings, under names that the inbox ignores."""
    stems = {entry.casefold().split(".")[0] for entry in entries}
    for path in list(folder.iterdir()):
        if serves_the_line(path.name) and path.name.casefold().split(".")[0] in stems:
            path.rename(folder / f"{path.name} until {datetime.now():%Y-%m-%d %H%M%S.%f}~")


def resubmit(
    store: Store,
    sender: Sender,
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
    _put(
        store,
        sender,
        line_name,
        {**sources, **{inner: io.BytesIO(each) for inner, each in added.items()}},
    )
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
    for name in (line_name, *(part for path in names for part in path.split("/"))):
        too_long = len(name.encode(errors="replace")) > MAX_NAME_BYTES
        if not name or too_long or _FORBIDDEN.search(name):
            cause = "no file or folder in the inbox can have this name"
            raise InputError(name, cause, 'Use a short name without < > : " / \\ | ? *')
        if is_junk(name):
            cause = "this is the name of a hidden or temporary file, which the inbox ignores"
            raise InputError(name, cause, "Rename it, or leave it out")
    folded = Counter(name.casefold() for name in names)
    if twice := next((name for name in names if folded[name.casefold()] > 1), None):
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
        wait = "Wait until that has been taken, or rename yours"
        ask = "Ask an engineer to send it, or send it with its survey's date"
        raise InputError(taken, cause, ask if serves_the_line(taken) else wait)


def _write(content: BinaryIO, path: Path) -> None:
    content.seek(0)
    with path.open("xb") as file:
        shutil.copyfileobj(content, file)
        file.flush()
        os.fsync(file.fileno())
