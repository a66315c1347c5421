"""The archive of the crews' files: filling it, its ledger, and verifying it."""

import hashlib
import json
import os
import re
import shutil
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any

from sqlalchemy import func, or_, select
from sqlalchemy.orm import Session

from minemon.formats.limits import MAX_FILE_BYTES, MAX_FILES, check_limit
from minemon.formats.listing import is_junk
from minemon.model.delivery import Delivery
from minemon.model.findings import Topic
from minemon.model.pegs import Pegs
from minemon.model.shifts import Shift
from minemon.model.wording import listed
from minemon.pipeline.exchange import ArchivedSurvey
from minemon.site import Site
from minemon.store.alerts import open_alerts
from minemon.store.database import Store
from minemon.store.tables import (
    ARCHIVED,
    HELD_BY_ARRIVAL,
    AlertRow,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    RetirementRow,
    SurveyRow,
    SurveyStatus,
)
from minemon.system.files import PARTIAL_SUFFIX, durable_file, is_link, remove_file, sync_folder

# --------------------------------------------------------------------------------------------------
# The hashes of a delivery's files, which pin down the bytes that were examined.


def fingerprint(*parts: object) -> str:
    """Return a hash of values that JSON can hold; dates count as their text."""
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


def file_sha256(path: Path) -> str:
    """Return the hash of a file's bytes. A link is not followed: it counts as what it names."""
    if path.is_symlink() or (path.exists() and not path.is_file()):
        return fingerprint(path.readlink() if path.is_symlink() else "special file")
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def delivery_sha256(name: str, hashes: Mapping[str, str]) -> str:
    """Return the hash of a delivery, whatever it is called. For one file it is the file's own."""
    if len(hashes) == 1:
        return next(iter(hashes.values()))
    inside = f"{name}/"
    return fingerprint(
        sorted(
            (key[len(inside) :] if key.startswith(inside) else "", hashes[key]) for key in hashes
        )
    )


@dataclass(frozen=True)
class HashedDelivery:
    """A delivery as it was when it was taken up."""

    delivery: Delivery
    files: dict[str, str]  # each file's hash, by its name in the delivery
    defaults: dict[str, str]

    @classmethod
    def of(cls, delivery: Delivery) -> "HashedDelivery":
        """Hash a delivery's files, unless they are too many or too large."""
        check_limit(delivery.name, len(delivery.files), MAX_FILES, "files")
        for name, path in {**delivery.files, **delivery.defaults}.items():
            check_limit(name, path.lstat().st_size, MAX_FILE_BYTES, "bytes")
        return cls(
            delivery,
            {name: file_sha256(path) for name, path in delivery.files.items()},
            {name: file_sha256(path) for name, path in delivery.defaults.items()},
        )

    @property
    def name(self) -> str:
        return self.delivery.name

    @property
    def sha256(self) -> str:
        return delivery_sha256(self.name, self.files)

    @property
    def is_folder(self) -> bool:
        return self.name not in self.files

    def laid_over(self, earlier: "HashedDelivery") -> "HashedDelivery":
        """Return both as one, with this one's file wherever two share a name."""
        paths = {**earlier.delivery.files, **self.delivery.files}
        delivery = Delivery(self.name, dict(sorted(paths.items())), self.delivery.defaults)
        return HashedDelivery(delivery, earlier.files | self.files, self.defaults)


# --------------------------------------------------------------------------------------------------
# Moving originals from the inbox to the archive or to rejected/, with never a byte lost.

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
        Pegs.of(row.pegs) if row.pegs else None,
        Shift.of(row.shift) if row.shift else None,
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


def remove_drafts(line_folder: Path) -> None:
    """Delete the folders that a killed pass was filling. The inbox has kept all of their files."""
    for draft in line_folder.glob(f"*{PARTIAL_SUFFIX}"):
        if is_delivery_folder(draft.name.removesuffix(PARTIAL_SUFFIX)):
            shutil.rmtree(draft, ignore_errors=True)


def remove_first_parts(whole: Path, recorded: Collection[str]) -> None:
    """Delete the folders that a killed pass did not record, if `whole` has every file of theirs.

    A crew's copy may go on while the daemon is down, so the delivery is now larger than it was.
    """
    label = whole.name.rpartition("_")[0]
    for folder in _folders_of(whole.parent, label):
        if folder != whole and folder.name not in recorded:
            files = (path for path in folder.rglob("*") if not path.is_dir())
            duplicates = ((whole / path.relative_to(folder), file_sha256(path)) for path in files)
            if not any(_fault(duplicate, sha256) for duplicate, sha256 in duplicates):
                shutil.rmtree(folder)


def _folders_of(line_folder: Path, label: str) -> list[Path]:
    folders = line_folder.glob("*")  # a pattern for each date would stay in re's cache
    return [f for f in folders if f.name.startswith(f"{label}_") and is_delivery_folder(f.name)]


def kept_already(line_folder: Path, label: str, hashes: Mapping[str, str]) -> dict[str, Path]:
    """Return the files that another delivery of the same date holds, to be linked to.

    A folder is taken again, with more shots, if the daemon was stopped before it could clear it.
    """
    return {
        name: folder / name
        for folder in _folders_of(line_folder, label)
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
    with source.open("rb") as original, durable_file(target) as duplicate:
        shutil.copyfileobj(original, duplicate)


def _remove_empty_folders(files: Mapping[str, Path]) -> None:
    folders = {path.parents[k] for name, path in files.items() for k in range(name.count("/"))}
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):  # more shots have come, or it holds what we ignore
            folder.rmdir()


# --------------------------------------------------------------------------------------------------
# A note, beside the database, of how each delivery in the archive stands.
#
# The archive holds files that do not count: held, excluded and replaced ones. Without this note, a
# database that is rebuilt from the archive could take one of them for a baseline.


@dataclass(frozen=True)
class Entry:
    """One delivery."""

    number: int  # in order of arrival
    name: str
    status: str  # DeliveryStatus
    hold: str | None  # why it does not count, if it is part of a survey that does not
    reading: dict[str, Any] | None = None  # DeliveryRow.reading
    shift: dict[str, Any] | None = None  # DeliveryRow.shift


@dataclass(frozen=True)
class Standing:
    """An open alert about rock, or about what a line has lost."""

    line: str
    message: str
    rebuildable: bool  # the results show its cause, so they would raise it again


@dataclass(frozen=True)
class Ledger:
    """What the database knew at the end of the last pass."""

    entries: dict[str, Entry] = field(default_factory=dict)  # by folder, from the site's root
    counts: dict[str, int] = field(default_factory=dict)  # of the records that are only added to
    alerts: dict[str, Standing] = field(default_factory=dict)  # by `alert_key`

    def entry(self, path: str) -> Entry | None:
        """Return a folder's entry, even if its line has been renamed since."""
        name = PurePosixPath(path).name
        alike = (entry for key, entry in self.entries.items() if PurePosixPath(key).name == name)
        return self.entries.get(path) or next(alike, None)


def read_ledger(site: Site) -> Ledger:
    """Return the site's ledger, which is empty if it is absent or damaged."""
    with suppress(FileNotFoundError, ValueError, TypeError, KeyError, AttributeError):
        stored = json.loads(site.ledger_file.read_bytes())
        entries = {path: Entry(**entry) for path, entry in stored["entries"].items()}
        counts = {key: int(count) for key, count in stored["counts"].items()}
        return Ledger(entries, counts, {k: Standing(**v) for k, v in stored["alerts"].items()})
    return Ledger()


def write_ledger(store: Store) -> None:
    """Bring the ledger up to date. It forgets no folder that the database has yet to take up."""
    before = read_ledger(store.site)
    with store.reading() as session:
        entries, counts = _entries(session), record_counts(session)
        alerts = {
            alert_key(alert): Standing(
                alert.line, alert.message, bool(alert.basis) and alert.caveat is None
            )
            for alert in open_alerts(session)
            if alert.basis or _tells_a_loss(alert)
        }
    others = ((path, entry) for path, entry in before.entries.items() if path not in entries)
    entries |= {path: entry for path, entry in others if holds_files(store.site.root / path)}
    if (ledger := Ledger(entries, counts, alerts)) != before:
        with durable_file(store.site.ledger_file) as file:
            file.write(json.dumps(asdict(ledger), indent=0).encode())


def alert_key(alert: AlertRow) -> str:
    """Name an alert. Another database may give its number to another."""
    return f"{alert.id} {alert.opened_at.timestamp():.0f}"


def record_counts(session: Session) -> dict[str, int]:
    """Return how many there are of each record that cannot be rebuilt."""
    tables = {"decisions": DecisionRow, "retirements": RetirementRow, "alerts": AlertRow}
    return {
        name: session.execute(select(func.count()).select_from(table)).scalar_one()
        for name, table in tables.items()
    }


def _tells_a_loss(alert: AlertRow) -> bool:
    return bool(alert.line) and alert.topic == Topic.LOST_RECORDS


def _entries(session: Session) -> dict[str, Entry]:
    # A survey that was found wanting will be so again. One held for its order of arrival will not.
    unused = select(DeliveryRow.id, SurveyRow.message).join(SurveyRow.deliveries)
    unused = unused.where((SurveyRow.status == SurveyStatus.EXCLUDED) | HELD_BY_ARRIVAL)
    reasons = dict(session.execute(unused).all())
    row = DeliveryRow
    rows = select(row.path, row.id, row.name, row.status, row.hold, row.reading, row.shift)
    rows = rows.where(row.status.in_(ARCHIVED))
    # A folder that was taken twice has two rows, of which the one in use comes last.
    ordered = rows.order_by(row.status != DeliveryStatus.REPLACED, row.id)
    return {
        path: Entry(number, name, status, reasons.get(number) or hold, *placing)
        for path, number, name, status, hold, *placing in session.execute(ordered)
    }


# --------------------------------------------------------------------------------------------------
# Whether the archive still holds what was delivered, and fixing it from a true copy.

# Under rejected/. What a disk or a person has made of a file is not minemon's to delete.
DAMAGED_FOLDER = "damaged in the archive"


def files_of(site: Site, row: DeliveryRow) -> dict[Path, str]:
    """Return the hash that each of a delivery's files should have, by its place."""
    delivery = archived(site, row)
    defaults = {delivery.defaults[name]: sha256 for name, sha256 in row.defaults.items()}
    return {delivery.files[name]: sha256 for name, sha256 in row.files.items()} | defaults


def stat_check(site: Site, row: DeliveryRow) -> tuple[str, int, bool]:
    """Return a stamp that changes when its files are touched, their size, and if all are there."""
    states = [_state(path) for path in files_of(site, row)]
    return fingerprint(states)[:16], sum(state[0] for state in states if state), all(states)


def verify(store: Store, row: DeliveryRow) -> str | None:
    """Hash a delivery's files, and record and return what is wrong with them."""
    stamp = stat_check(store.site, row)[0]
    damage = listed(faults(store.site, row)) or None
    with store.writing() as session:
        stored = session.get_one(DeliveryRow, row.id)
        if stored.damage and not damage and stored.line_id:  # what waited for it can go on
            session.get_one(LineRow, stored.line_id).fingerprint = None
        stored.damage, stored.stamp, stored.verified_at = damage, stamp, datetime.now(UTC)
    return damage


def restore_from(store: Store, hashed: HashedDelivery) -> list[str]:
    """Put a delivery's files wherever the archive should hold them and does not. Name those."""
    paths = {sha256: hashed.delivery.files[name] for name, sha256 in hashed.files.items()}
    paths |= {sha256: hashed.delivery.defaults[name] for name, sha256 in hashed.defaults.items()}
    related = DeliveryRow.sha256 == hashed.sha256, DeliveryRow.name == hashed.name
    query = select(DeliveryRow).where(DeliveryRow.status.in_(ARCHIVED))
    with store.reading() as session:
        rows = session.scalars(query.where(or_(DeliveryRow.damage.is_not(None), *related))).all()
    return [name for row in rows for name in restore(store, row, paths)]


def restore(store: Store, row: DeliveryRow, copies: Mapping[str, Path]) -> list[str]:
    """Repair a delivery from files that are offered by their hash, and name what was fixed."""
    site, repaired = store.site, []
    for path, sha256 in files_of(site, row).items():
        if sha256 in copies and _fault(path, sha256) and not _fault(copies[sha256], sha256):
            _set_aside(site, path)
            keep(site, {path.name: copies[sha256]}, {path.name: sha256}, path.parent)
            repaired.append(path.relative_to(site.root).as_posix())
    if repaired:
        verify(store, row)
    return repaired


def faults(site: Site, row: DeliveryRow) -> Iterator[str]:
    """Yield what is wrong with each of a delivery's files that is not as it came."""
    for path, sha256 in files_of(site, row).items():
        if fault := _fault(path, sha256):
            yield f"{path.relative_to(site.root).as_posix()} {fault}"


def _fault(path: Path, sha256: str) -> str | None:
    try:
        return None if file_sha256(path) == sha256 else "has changed since it was delivered"
    except (FileNotFoundError, NotADirectoryError):
        return "is missing"
    except OSError as error:
        return f"cannot be read ({error.strerror})"


def _state(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _set_aside(site: Site, path: Path) -> None:
    if path.exists() or path.is_symlink():
        folder = site.rejected / DAMAGED_FOLDER / path.parent.relative_to(site.archive)
        names = (f"{path.name}.{number}" if number else path.name for number in count())
        move({next(name for name in names if not (folder / name).exists()): path}, folder)
