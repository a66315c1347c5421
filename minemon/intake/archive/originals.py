"""Moving originals from the inbox to the archive or to rejected/, with never a byte lost."""

import os
import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from minemon.formats.listing import is_junk
from minemon.intake.exchange import ArchivedSurvey
from minemon.intake.hashing import file_sha256
from minemon.model.delivery import Delivery
from minemon.site import Site
from minemon.store.tables.surveys import DeliveryRow, SurveyRow
from minemon.system.durable import PARTIAL_SUFFIX, durable_file, sync_folder
from minemon.system.links import is_link, remove_file

# Holds a delivery's copies of the line's default files, as they were when it came.
DEFAULTS_FOLDER = "line-defaults"


class StillChangingError(Exception):
    """A file changed while it was being taken. It stays in the inbox for the next pass."""


def archived(site: Site, row: DeliveryRow) -> Delivery:
    """Return a delivery as it now lies in the archive, or in rejected/."""
    folder = site.root / row.path
    return Delivery(
        row.name,
        {name: folder / name for name in row.files},
        {name: folder / DEFAULTS_FOLDER / name for name in row.defaults},
    )


def archived_survey(site: Site, row: SurveyRow, *, released: bool) -> ArchivedSurvey:
    """Return a seismic survey as all that measure it are told of it."""
    return ArchivedSurvey(
        row.date,
        tuple(archived(site, delivery) for delivery in row.deliveries),
        released,
        tuple(hold for delivery in row.deliveries for hold in delivery.all_holds()),
        tuple(delivery.reading for delivery in row.deliveries),
        tuple(delivery.id for delivery in row.deliveries) if row.deliveries[1:] else (),
        row.take or 0,
    )


def holds_files(folder: Path) -> bool:
    """Return whether anything is left of a delivery. Deleting its files may leave their folder."""
    return any(path.is_file() and not is_junk(path.name) for path in folder.rglob("*"))


def is_delivery_folder(name: str) -> bool:
    """Return whether a folder in a line's archive is named as intake names them."""
    return bool(re.fullmatch(r"[\w-]+_[0-9a-f]{12}", name))


@contextmanager
def whole_folder(path: Path) -> Iterator[Path]:
    """Yield the folder to fill. A new one takes its name only when it is whole."""
    if path.exists():
        yield path
        return
    draft = path.with_name(path.name + PARTIAL_SUFFIX)
    try:
        yield draft
        draft.rename(path)
        sync_folder(path.parent)
    finally:
        shutil.rmtree(draft, ignore_errors=True)  # the inbox still has all of it


def kept_already(line_folder: Path, label: str, hashes: Mapping[str, str]) -> dict[str, Path]:
    """Return the files that another delivery of the same date holds, to be linked to.

    A folder is taken again, with more shots, if the daemon was stopped before it could clear it.
    """
    return {
        name: folder / name
        for folder in line_folder.glob("*")  # a pattern for each date would stay in re's cache
        if folder.name.startswith(f"{label}_") and is_delivery_folder(folder.name)
        for name, sha256 in hashes.items()
        if (folder / name).is_file() and file_sha256(folder / name) == sha256
    }


def keep(site: Site, files: Mapping[str, Path], hashes: Mapping[str, str], folder: Path) -> None:
    """Copy files into a folder of the archive, and check the copies."""
    for name, source in files.items():
        target = folder / name
        if target.is_file() and file_sha256(target) == hashes[name]:
            continue
        _copy(source, target, may_link=source.is_relative_to(site.archive))
        if file_sha256(target) != hashes[name]:
            target.unlink()
            raise StillChangingError(name)


def clear(files: Mapping[str, Path], hashes: Mapping[str, str], *, whole: bool = True) -> None:
    """Remove archived files from the inbox. One that has changed since, or is new, stays.

    Unless the delivery is `whole`, its folders stay too: a copy into them may be under way.
    """
    # The largest goes last, so that a crash cannot leave a side file without its data.
    for name, path in sorted(files.items(), key=lambda item: item[1].lstat().st_size):
        if file_sha256(path) == hashes[name]:
            remove_file(path)
    if whole:
        _remove_empty_folders(files)


def discard(files: Mapping[str, Path]) -> None:
    """Remove files from the inbox of which there is a copy."""
    for path in files.values():
        remove_file(path)
    _remove_empty_folders(files)


def copy(files: Mapping[str, Path], folder: Path) -> None:
    """Copy files to a folder, and leave them in the inbox."""
    for name, source in files.items():
        _copy(source, folder / name, may_link=False)


def move(files: Mapping[str, Path], folder: Path) -> None:
    """Move files to a folder that may be on another file system.

    All are there before any is deleted, so one that cannot be deleted leaves the copy whole.
    """
    copied = []
    for name, source in files.items():
        target = folder / name
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            source.replace(target)
        except OSError:
            _copy(source, target, may_link=False)
            copied.append(source)
    for source in copied:
        remove_file(source)
    _remove_empty_folders(files)


def _copy(source: Path, target: Path, may_link: bool) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    if source.is_symlink():
        target.unlink(missing_ok=True)
        target.symlink_to(source.readlink())
        return
    if is_link(source):  # a junction, which only an administrator could make again
        target.write_text(f"A junction to {os.path.realpath(source)}\n", encoding="utf-8")
        return
    if may_link:
        with suppress(OSError):
            os.link(source, target)
            return
    with source.open("rb") as original, durable_file(target) as twin:
        shutil.copyfileobj(original, twin)


def _remove_empty_folders(files: Mapping[str, Path]) -> None:
    folders = {path.parents[k] for name, path in files.items() for k in range(name.count("/"))}
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):  # more shots have come, or it holds what we ignore
            folder.rmdir()
