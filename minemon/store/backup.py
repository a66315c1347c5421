"""Backing up a site, and restoring it."""

import hashlib
import json
import os
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO
from urllib.parse import quote

from sqlalchemy import URL, Connection, Engine, Table, func, select

from minemon.errors import InputError, SettingsError
from minemon.settings.load import load_settings
from minemon.settings.schema import PlanSettings
from minemon.site import Site
from minemon.store.database import Store, connect, copy_sqlite, database_url, upgrade
from minemon.store.plan import UPLOADS, drawing_path
from minemon.store.postgres import bind
from minemon.store.tables import ARCHIVED, Base, DeliveryRow
from minemon.system.files import PARTIAL_SUFFIX, durable_file, is_link, keep_private
from minemon.system.text import decode
from minemon.version import __version__

# --------------------------------------------------------------------------------------------------
# A backup is a zip of a site's files, its database as SQLite, and a manifest of both.

MANIFEST_NAME = "minemon-backup.json"
_CHUNK_BYTES = 1 << 20

_BATCH_ROWS = 5000


@dataclass(frozen=True)
class Manifest:
    """What a backup holds. Names are from the site's root."""

    version: str  # of the program
    made_at: datetime
    folders: list[str]
    files: dict[str, str]  # SHA-256 by name
    rows: dict[str, int]  # count by table

    @property
    def extent(self) -> str:
        """Return its size in words."""
        return f"{len(self.files)} files and {sum(self.rows.values())} rows"

    def to_json(self) -> str:
        return json.dumps(asdict(self) | {"made_at": self.made_at.isoformat()}, indent=1)


def member_name(name: str) -> str:
    """Return a file's name within the zip, which cannot hold bytes that are not UTF-8."""
    try:
        name.encode()
    except UnicodeEncodeError:
        return quote(name, errors="surrogateescape")
    return name


def copy_hashed(source: IO[bytes], target: IO[bytes]) -> str:
    """Copy a stream, and return its SHA-256."""
    digest = hashlib.sha256()
    while chunk := source.read(_CHUNK_BYTES):
        digest.update(chunk)
        target.write(chunk)
    return digest.hexdigest()


def transfer(source: Engine, target: Engine) -> None:
    """Copy one state of a database into an empty one, wholly or not at all."""
    upgrade(target)
    with source.connect() as reader, target.execution_options(writes=True).begin() as writer:
        if any(row_counts(writer).values()):
            raise SettingsError(
                "The database already holds a site, and nothing was changed. Give an empty one "
                "with --database-url, or use --sqlite."
            )
        for table in Base.metadata.sorted_tables:
            rows = reader.execute(select(table), execution_options={"yield_per": _BATCH_ROWS})
            for batch in rows.mappings().partitions(_BATCH_ROWS):
                writer.execute(table.insert(), [dict(row) for row in batch])
            _continue_numbering(writer, table)


def row_counts(connection: Connection) -> dict[str, int]:
    """Return the number of rows in each table."""
    return {
        table.name: connection.execute(select(func.count()).select_from(table)).scalar_one()
        for table in Base.metadata.sorted_tables
    }


def _continue_numbering(connection: Connection, table: Table) -> None:
    """Move a PostgreSQL sequence past the copied ids, which it has not seen."""
    column = table.autoincrement_column
    if connection.dialect.name == "postgresql" and column is not None:
        sequence = func.pg_get_serial_sequence(table.name, column.name)
        connection.execute(select(func.setval(sequence, func.max(column))))


# --------------------------------------------------------------------------------------------------
# Backing up a site while the daemon goes on writing.
#
# The order keeps it whole without a lock. The inbox is copied before the database and the archive
# after it, so a delivery that is taken meanwhile is in one of them. Array files, which a rebuild
# deletes, follow the database at once.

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


# --------------------------------------------------------------------------------------------------
# Making a site from a backup. It is unpacked and checked aside, and moved into place last.

_ASIDE = f"restoring{PARTIAL_SUFFIX}"
_URL_SETTING = re.compile(r"""(?m)^[ \t]*["']?database_url["']?[ \t]*=.*\n?""")
# What a damaged zip or manifest raises, according to where the damage lies.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, RuntimeError),
    *(KeyError, ValueError, TypeError, AttributeError),
)


def restore_site(file: Path, site: Site, url: str | None = None) -> Manifest:
    """Restore a backup into a new or empty folder.

    `url` replaces the site's `database_url`, and an empty one chooses SQLite.
    """
    if not file.is_file():
        raise SettingsError(f"There is no file {file}. Give the backup first, then the new site.")
    with _aside(site) as draft:
        manifest = _unpack(file, draft)
        if url is not None:
            _choose_database(draft, url)
        _load_database(draft)
        keep_private(draft)
    return manifest


@contextmanager
def _aside(site: Site) -> Iterator[Site]:
    """Yield a draft within the site's folder, which may be a mount point and cannot be renamed."""
    root, existed = site.root, site.root.exists()
    if existed and (root.is_file() or {p.name for p in root.iterdir()} - {_ASIDE, "lost+found"}):
        raise SettingsError(f"{root} is not empty, and nothing was changed. Choose a new folder.")
    draft = Site(root / _ASIDE)
    shutil.rmtree(draft.root, ignore_errors=True)  # of a restore that was cut off
    try:
        for folder in (draft.inbox, draft.archive, draft.rejected):
            folder.mkdir(parents=True)
        draft.root.chmod(0o700)
        yield draft
        # Without its settings the folder is no site, so nothing can run on half of one.
        for path in sorted(draft.root.iterdir(), key=lambda path: path == draft.settings_file):
            path.rename(root / path.name)
    finally:
        shutil.rmtree(draft.root, ignore_errors=True)
        if not existed:
            with suppress(OSError):
                root.rmdir()


def _unpack(file: Path, draft: Site) -> Manifest:
    try:
        with zipfile.ZipFile(file) as archive:
            manifest = _manifest(file, archive)
            for name in manifest.folders:
                _within(draft, name).mkdir(parents=True, exist_ok=True)
            for name, sha256 in manifest.files.items():
                _extract(archive, name, sha256, _within(draft, name))
            archive.getinfo(draft.settings_file.name)
            archive.getinfo(draft.sqlite_file.name)
    except _DAMAGE as error:
        raise InputError(
            str(file),
            f"it is damaged, or is not a minemon backup ({error})",
            "Nothing was restored. Use another copy of it, or an older backup",
        ) from None
    return manifest


def _manifest(file: Path, archive: zipfile.ZipFile) -> Manifest:
    fields = json.loads(archive.read(MANIFEST_NAME))
    if _release(fields["version"]) > _release(__version__):
        raise SettingsError(
            f"{file} was made by minemon {fields['version']}, which is newer than this one "
            f"({__version__}). Nothing was restored. Install that version."
        )
    return Manifest(**fields | {"made_at": datetime.fromisoformat(fields["made_at"])})


def _release(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]


def _within(draft: Site, name: str) -> Path:
    path = draft.root / name
    if not path.resolve().is_relative_to(draft.root.resolve()):
        raise ValueError(f"{name} lies outside the site")
    return path


def _extract(archive: zipfile.ZipFile, name: str, sha256: str, path: Path) -> None:
    with archive.open(member_name(name)) as member, durable_file(path) as copy:
        if copy_hashed(member, copy) != sha256:
            raise ValueError(f"{name} has changed")


def _choose_database(draft: Site, url: str) -> None:
    others = _URL_SETTING.sub("", decode(draft.settings_file.read_bytes()))
    setting = f"database_url = {json.dumps(url, ensure_ascii=False)}\n" if url else ""
    draft.settings_file.write_bytes((setting + others).encode())


def _load_database(draft: Site) -> None:
    """Bring the backup's database up to this version and, for PostgreSQL, copy it there."""
    url = database_url(draft, load_settings(draft))
    with _engine(URL.create("sqlite", database=str(draft.sqlite_file))) as source:
        upgrade(source)
        if url.get_backend_name() == "sqlite":
            return
        with _engine(url) as target:
            transfer(source, target)
            bind(target, draft)
    for path in draft.root.glob(f"{draft.sqlite_file.name}*"):
        path.unlink()


@contextmanager
def _engine(url: URL) -> Iterator[Engine]:
    engine = connect(url)
    try:
        yield engine
    finally:
        engine.dispose()
