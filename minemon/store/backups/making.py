"""Backing up a site while the daemon goes on writing.

The order keeps it whole without a lock. The inbox is copied before the database and the archive
after it, so a delivery that is taken meanwhile is in one of them. Array files, which a rebuild
deletes, follow the database at once.
"""

import os
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import URL, Connection, select

from minemon.errors import SettingsError
from minemon.settings.plan import PlanSettings
from minemon.site import Site
from minemon.store.backups.manifest import (
    MANIFEST_NAME,
    Manifest,
    copy_hashed,
    member_name,
    row_counts,
    transfer,
)
from minemon.store.database import Store, connect
from minemon.store.plan_file import UPLOADS, drawing_path
from minemon.store.schema import copy_sqlite
from minemon.store.tables import Base
from minemon.store.tables.surveys import ARCHIVED, DeliveryRow
from minemon.system.durable import PARTIAL_SUFFIX, durable_file
from minemon.system.links import is_link
from minemon.version import __version__

# Each try fails only if a rebuild ends within it. What is missing after this many is gone.
SNAPSHOT_TRIES = 3
# Samples hardly shrink, so they are not worth the time; text and the database do.
_SHRINKING = {".db", ".toml", ".csv", ".txt", ".las", ".dxf"}


@dataclass(frozen=True)
class Backup:
    """What `back_up` did."""

    manifest: Manifest
    notes: list[str]  # on what was left out on purpose
    damage: list[str]  # on files that the site itself has lost


def back_up(store: Store, target: Path, now: datetime) -> Backup:
    """Write a backup, which appears under its name only when it is whole."""
    site = store.site
    _check_target(site, target)
    with durable_file(target) as file, zipfile.ZipFile(file, "w") as archive:
        Path(file.name).chmod(0o600)  # the settings may hold passwords
        packer = _Packer(site, archive)
        packer.add_inbox()
        with _snapshot(store, packer, target.parent) as database:
            rows = row_counts(database)
            packer.add(site.settings_file)
            packer.add(site.secrets_file)
            packer.add_drawings(store.settings.plan)
            packer.add_folder(site.archive)
            packer.add_folder(site.rejected)
            damage = list(_damage(database, packer.files))
        manifest = Manifest(__version__, now, sorted(packer.folders), packer.files, rows)
        archive.writestr(MANIFEST_NAME, manifest.to_json())
    return Backup(manifest, packer.notes, damage)


def _check_target(site: Site, target: Path) -> None:
    if target.exists():
        raise SettingsError(f"{target} exists already. Give the backup a new file name.")
    for folder in (site.inbox, site.archive, site.rejected, site.arrays):
        if target.resolve().is_relative_to(folder.resolve()):
            raise SettingsError(f"{target} lies in {folder}. Put the backup on another disk.")


class _Packer:
    """Adds a site's files to a zip, each once."""

    def __init__(self, site: Site, archive: zipfile.ZipFile) -> None:
        self._site, self._archive = site, archive
        self.folders: set[str] = set()
        self.files: dict[str, str] = {}
        self.notes: list[str] = []

    def add(self, path: Path, name: str | None = None) -> None:
        """Add a file, unless the daemon has moved or deleted it since it was listed."""
        name = name or self._name(path)
        if name in self.files:
            return
        try:
            entry = zipfile.ZipInfo.from_file(path, member_name(name), strict_timestamps=False)
            source = path.open("rb")
        except FileNotFoundError:
            return
        if path.suffix.lower() in _SHRINKING:
            entry.compress_type = zipfile.ZIP_DEFLATED
        with source, self._archive.open(entry, "w", force_zip64=True) as member:
            self.files[name] = copy_hashed(source, member)

    def add_folder(self, top: Path) -> None:
        """Add all the files under a folder."""
        for path in self._files_under(top):
            self.add(path)

    def add_drawings(self, plan: PlanSettings) -> None:
        """Add the mine plan, if it lies in the site, and those that were uploaded before it."""
        self.add_folder(self._site.root / UPLOADS)
        if (path := drawing_path(self._site, plan)) and path.is_file():
            file, root = path.parent.resolve() / path.name, self._site.root.resolve()
            if file.is_relative_to(root):
                self.add(path, file.relative_to(root).as_posix())
            else:
                self.notes.append(f"Left out {path}: the drawing lies outside the site.")

    def add_inbox(self) -> None:
        """Add what waits in the inbox. A crew's locked or half-copied file stops no backup."""
        states = {path: _state(path) for path in self._files_under(self._site.inbox)}
        for path in states:
            try:
                self.add(path)
            except PermissionError:
                self.notes.append(f"Left out {path}: it cannot be read.")
        for path, before in states.items():
            if (after := _state(path)) != before:
                self.files.pop(self._name(path), None)
                if after:
                    self.notes.append(f"Left out {path}: it is still being copied.")

    def _files_under(self, top: Path) -> Iterator[Path]:
        for folder, subfolders, names in os.walk(top, onerror=self._unlisted):
            self.folders.add(self._name(Path(folder)))
            paths = sorted(Path(folder, name) for name in (*subfolders, *names))
            subfolders[:] = [name for name in subfolders if not is_link(Path(folder, name))]
            for path in paths:
                if is_link(path):
                    self.notes.append(f"Left out {path}: it is a link.")
                elif path.is_file() and not path.name.endswith(PARTIAL_SUFFIX):
                    yield path

    def _unlisted(self, error: OSError) -> None:
        if not isinstance(error, FileNotFoundError):
            self.notes.append(f"Left out {error.filename}: {error.strerror}.")

    def _name(self, path: Path) -> str:
        return path.relative_to(self._site.root).as_posix()


def _state(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns


@contextmanager
def _snapshot(store: Store, packer: _Packer, scratch: Path) -> Iterator[Connection]:
    """Pack one state of the database with the arrays that it names, and yield it."""
    for tries_left in reversed(range(SNAPSHOT_TRIES)):
        with TemporaryDirectory(PARTIAL_SUFFIX, dir=scratch) as folder:
            file = Path(folder, store.site.sqlite_file.name)
            engine = connect(URL.create("sqlite", database=str(file)))
            try:
                if store.engine.dialect.name == "sqlite":
                    copy_sqlite(store.site.sqlite_file, file)
                else:
                    transfer(store.engine, engine)
                packer.add_folder(store.site.arrays)
                with engine.connect() as database:
                    if not tries_left or _arrays_named(database) <= packer.files.keys():
                        packer.add(file, file.name)
                        yield database
                        return
            finally:
                engine.dispose()


def _arrays_named(database: Connection) -> set[str]:
    columns = [table.c.arrays for table in Base.metadata.sorted_tables if "arrays" in table.c]
    names = (name for column in columns for name in database.scalars(select(column)))
    return {f"{Site(Path()).arrays}/{name}" for name in names if name}


def _damage(database: Connection, packed: dict[str, str]) -> Iterator[str]:
    """Yield a sentence for each file that is not as the database recorded it."""
    if lost := _arrays_named(database) - packed.keys():
        yield f"The site has lost {len(lost)} array files. Remake them: minemon check --repair"
    kept = DeliveryRow.status.in_(ARCHIVED)
    for folder, files in database.execute(select(DeliveryRow.path, DeliveryRow.files).where(kept)):
        for name, sha256 in files.items():
            if (found := packed.get(f"{folder}/{name}")) != sha256:
                fault = "has changed since it was delivered" if found else "is missing"
                yield f"{folder}/{name} {fault}. Put it back from an older backup."
