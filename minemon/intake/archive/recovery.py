"""Taking up what the archive holds and the database does not know, and keeping folders in place."""

import os
from collections import defaultdict
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path, PurePosixPath

from sqlalchemy import select, update

from minemon.errors import InputError
from minemon.formats.listing import deliveries_in, is_junk, is_named_as_records
from minemon.intake import jobs
from minemon.intake.acceptance import contents_mark, enter
from minemon.intake.archive import originals
from minemon.intake.archive.ledger import Entry, Ledger, read_ledger
from minemon.intake.hashing import HashedDelivery
from minemon.intake.line_names import give_name, present_name
from minemon.intake.outcome import Tally
from minemon.intake.summary import DeliverySummary
from minemon.intake.workers import CrashError, Workers
from minemon.model.delivery import Delivery, Kind
from minemon.model.holds import Code, Hold
from minemon.settings.site import line_key
from minemon.store.database import Store
from minemon.store.queries import find_line
from minemon.store.tables.surveys import ARCHIVED, DeliveryRow, DeliveryStatus, LineRow
from minemon.system.text import readable


def unknown_folders(store: Store) -> list[Path]:
    """Return the deliveries' folders in the archive that no row names."""
    known = {store.site.root / path for path, _ in _recorded(store)}
    return [
        folder
        for line in _folders_in(store.site.archive)
        for folder in _folders_in(line)
        if folder not in known
        and originals.is_delivery_folder(folder.name)
        and originals.holds_files(folder)
    ]


def stray_records(store: Store) -> list[Path]:
    """Return the files that someone has put into the archive, where no pass would read them."""
    query = select(DeliveryRow.path, DeliveryRow.files)
    with store.reading() as session:
        rows = session.execute(query.where(DeliveryRow.status.in_(ARCHIVED))).all()
    # By the folder's name, which it keeps when its line is renamed.
    known: defaultdict[str, set[str]] = defaultdict(set)
    for path, files in rows:
        known[PurePosixPath(path).name].update(files)
    strays = []
    for folder, inner, names in os.walk(store.site.archive):
        inner[:] = sorted(name for name in inner if not is_junk(name))
        _, delivery, *within = (*Path(folder).relative_to(store.site.archive).parts, "", "")
        if originals.is_delivery_folder(delivery) and delivery not in known:
            continue  # it is taken up whole
        strays += [
            Path(folder, name)
            for name in sorted(filter(is_named_as_records, names))
            if not is_junk(name) and PurePosixPath(*within, name).as_posix() not in known[delivery]
        ]
    return strays


class Recovery:
    """One look for such folders."""

    def __init__(self, store: Store, workers: Workers, tally: Tally) -> None:
        self._store, self._workers, self._tally = store, workers, tally
        self.taken: list[Path] = []
        self.renamed: dict[str, str] = {}  # the present names that the database had lost
        self.unreadable: dict[str, str] = {}  # why, by folder
        self._unlisted: defaultdict[str, list[datetime]] = defaultdict(list)  # dates, by line

    @property
    def unsure_lines(self) -> list[str]:
        """Return the lines whose earliest survey, of which no ledger tells, came after another."""
        return [
            line for line, (first, *rest) in self._unlisted.items() if rest and min(rest) <= first
        ]

    def run(self) -> None:
        """Enter each unknown folder as it stood, in the order in which they came."""
        folders = unknown_folders(self._store)
        ledger = read_ledger(self._store.site) if folders else Ledger()
        folders = self._not_merely_moved(folders, ledger)
        entries = {folder: ledger.entry(self._path(folder)) for folder in folders}

        def order_taken(folder: Path) -> tuple[bool, float]:
            entry = entries[folder]
            return entry is None, entry.number if entry else folder.stat().st_mtime

        self._tally.expect(len(folders))
        for folder in sorted(folders, key=order_taken):
            try:
                self._take_up(folder, entries[folder])
            except (InputError, CrashError) as error:
                why = f"{error.source}: {error.cause}" if isinstance(error, InputError) else error
                self.unreadable[self._path(folder)] = (
                    f"{self._path(folder)} is unknown to the database, and cannot be taken up: "
                    f"{str(why).rstrip('.')}. Copy it back from a backup, or move it out of the "
                    "archive and drop its files into the inbox."
                )
            self._tally.step(f"Took up {self._path(folder)}")
        self._follow_names()

    def _take_up(self, folder: Path, entry: Entry | None) -> None:
        store, delivery = self._store, _delivery_in(folder, entry)
        with store.reading() as session:
            line = present_name(session, store.settings, readable(folder.parent.name))
        if entry is None and (store.site.inbox / line / delivery.name).exists():
            return  # a pass was cut off before it recorded this, and the next will
        hashed = HashedDelivery.of(delivery)
        if not folder.name.endswith(contents_mark(hashed)):
            raise InputError(delivery.name, "its files are not those that were delivered", "")
        settings = store.settings.line(line).read_as(entry.reading if entry else None)
        found = self._workers.submit(jobs.examine, delivery, settings).result()
        with store.writing() as session:
            stood_as = DeliveryStatus(entry.status) if entry else None
            row = enter(session, store, line, folder, hashed, found, stood_as)
            hold = Hold.of(Code.RECORDED, reason=entry.hold) if entry and entry.hold else None
            if row.status == DeliveryStatus.HELD:
                row.set_holds([hold])
            if entry and found.kind == Kind.SEISMIC and entry.status != DeliveryStatus.WAITING:
                row.reading = entry.reading
                row.set_holds([hold])
                row.summary = DeliverySummary.stored(row).with_(recovered=True)
                if entry.status == DeliveryStatus.REPLACED:
                    row.status = DeliveryStatus.REPLACED
        self.taken.append(folder)
        if entry is None and found.kind == Kind.SEISMIC:
            self._unlisted[line].append(found.dates[0])

    def _not_merely_moved(self, folders: list[Path], ledger: Ledger) -> list[Path]:
        """Point the rows of folders that have moved at their new place, and return the others."""
        root = self._store.site.root
        lines = dict(_recorded(self._store)) if folders else {}
        gone = {PurePosixPath(path).name: path for path in lines if not (root / path).exists()}
        listed = set(map(line_key, self._store.settings.lines))
        for folder in (folder for folder in folders if folder.name in gone):
            old, new = lines[gone[folder.name]], readable(folder.parent.name)
            by_settings = line_key(new) in listed and line_key(old) not in listed
            if by_settings or self._path(folder) in ledger.entries:
                self._rename_again(old, new)
            self._repoint(gone[folder.name], folder)
        return [folder for folder in folders if folder.name not in gone]

    def _rename_again(self, old: str, new: str) -> None:
        """Repeat a renaming that an old database does not know, or the line would split in two."""
        store = self._store
        with store.writing() as session:
            line, present = find_line(session, old), present_name(session, store.settings, new)
            if line and not find_line(session, present):
                give_name(session, line, new, "minemon", datetime.now(UTC))
                self.renamed[old] = new

    def _follow_names(self) -> None:
        """Move a renamed line's folders, so that the archive by itself still tells its history."""
        site = self._store.site
        for path, line in _recorded(self._store):
            folder = site.root / path
            target = site.archive / line / folder.name
            if PurePosixPath(path).parent.name != line and folder.is_dir() and not target.exists():
                target.parent.mkdir(exist_ok=True)
                folder.rename(target)
                self._repoint(path, target)
                with suppress(OSError):  # it holds more
                    folder.parent.rmdir()

    def _repoint(self, path: str, folder: Path) -> None:
        rows = update(DeliveryRow).filter_by(path=path).where(DeliveryRow.status.in_(ARCHIVED))
        with self._store.writing() as session:
            # The words for its damage name its place, so it is looked at again.
            session.execute(rows.where(DeliveryRow.damage.is_not(None)).values(stamp=None))
            session.execute(rows.values(path=self._path(folder)))

    def _path(self, folder: Path) -> str:
        return folder.relative_to(self._store.site.root).as_posix()


def _recorded(store: Store) -> list[tuple[str, str]]:
    query = select(DeliveryRow.path, LineRow.name).join(DeliveryRow.line).distinct()
    with store.reading() as session:
        rows = session.execute(query.where(DeliveryRow.status.in_(ARCHIVED)))
        return [(path, line) for path, line in rows]


def _folders_in(folder: Path) -> list[Path]:
    paths = folder.iterdir() if folder.is_dir() else ()
    return sorted(path for path in paths if not is_junk(path.name) and path.is_dir())


def _delivery_in(folder: Path, entry: Entry | None) -> Delivery:
    defaults = folder / originals.DEFAULTS_FOLDER
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    files = {
        name: path
        for path in paths
        if defaults not in path.parents
        if not any(map(is_junk, (name := path.relative_to(folder).as_posix()).split("/")))
    }
    names = (each.name for each in deliveries_in(folder) if each.name != defaults.name)
    name = entry.name if entry else next(names, folder.name)
    kept = sorted(defaults.iterdir()) if defaults.is_dir() else []
    return Delivery(name, files, {path.name: path for path in kept if not is_junk(path.name)})
