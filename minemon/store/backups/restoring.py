"""Making a site from a backup. It is unpacked and checked aside, and moved into place last."""

import json
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path

from sqlalchemy import URL, Engine

from minemon.errors import InputError, SettingsError
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store.backups.manifest import (
    MANIFEST_NAME,
    Manifest,
    copy_hashed,
    member_name,
    transfer,
)
from minemon.store.database import connect, database_url
from minemon.store.postgres.ownership import bind
from minemon.store.schema import upgrade
from minemon.system.durable import PARTIAL_SUFFIX, durable_file
from minemon.system.privacy import keep_private
from minemon.system.text import decode
from minemon.version import __version__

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
