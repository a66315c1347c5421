"""One PostgreSQL database belongs to one site folder, and has one writer at a time.

Two folders on one database would take each other's recipients for removed, and drop their
messages. SQLite needs none of this: its file is in the folder, under the folder's lock.
"""

import time
import uuid
from contextlib import suppress

from sqlalchemy import Connection, Engine, select, text
from sqlalchemy.exc import DBAPIError

from minemon.errors import SettingsError, SiteBusyError
from minemon.site import Site
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus
from minemon.system.durable import durable_file

# The server takes a moment to notice that a killed holder has gone.
RELEASE_S = 3
# A comment, not a row: a site's rows are copied to other databases, which its name must not be.
_OWNER = "SELECT obj_description('alembic_version'::regclass, 'pg_class')"
_MARK = "minemon site "
_TRY_LOCK = "SELECT pg_try_advisory_lock(hashtext(current_schema()), 1)"
# Else the lock of a machine that has lost its power would stand for hours.
_KEEPALIVES = "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10"


def check_owner(engine: Engine, site: Site) -> None:
    """Refuse a database that is another site's."""
    if engine.dialect.name == "postgresql":
        with engine.connect() as connection:
            _is_bound(connection, site)


def bind(engine: Engine, site: Site) -> None:
    """Make a database the site's own, whoever had it."""
    with engine.execution_options(writes=True).begin() as connection:
        _bind(connection, site)


class WriterClaim:
    """The right to work a database. It dies with its connection, so it is never stale."""

    def __init__(self, engine: Engine, site: Site) -> None:
        self._engine, self._site = engine, site
        self._holder: Connection | None = None

    def hold(self) -> None:
        """Take the right, or make sure that it is still held; else raise SiteBusyError."""
        if self._engine.dialect.name != "postgresql" or self._is_held():
            return
        self._holder = self._engine.connect()
        try:
            self._lock(self._holder)
            with self._engine.execution_options(writes=True).begin() as connection:
                if not _is_bound(connection, self._site) and _has_archive(connection, self._site):
                    _bind(connection, self._site)
        except BaseException:
            self.release()
            raise

    def release(self) -> None:
        """Give it up, by closing the connection for good."""
        holder, self._holder = self._holder, None
        if holder is not None:
            holder.invalidate()
            holder.close()

    def _is_held(self) -> bool:
        if self._holder is not None:
            with suppress(DBAPIError), self._holder.begin():
                return bool(self._holder.scalar(text("SELECT 1")))
            self.release()
        return False

    def _lock(self, holder: Connection) -> None:
        deadline_s = time.monotonic() + RELEASE_S
        while True:
            with holder.begin():
                holder.exec_driver_sql(_KEEPALIVES)
                if holder.scalar(text(_TRY_LOCK)):
                    return
            if time.monotonic() > deadline_s:
                raise SiteBusyError(
                    f"The database of {self._site.root} is held by minemon in another folder, or "
                    "on another machine. Stop that one, or give this site a database of its own."
                )
            time.sleep(RELEASE_S / 20)


def _is_bound(connection: Connection, site: Site) -> bool:
    comment = connection.scalar(text(_OWNER)) or ""
    if not comment.startswith(_MARK):
        return False
    if (owner := comment.removeprefix(_MARK)) != _identity(site):
        raise SettingsError(
            f"The database that {site.settings_file} names belongs to another site folder. "
            f"Nothing was changed. Give this site a database of its own. If this folder is that "
            f"site, and has lost its {site.identity_file.name}, write {owner} into that file."
        )
    return True


def _has_archive(connection: Connection, site: Site) -> bool:
    """A database from before sites had names goes to the folder that holds its deliveries."""
    paths = select(DeliveryRow.path).filter_by(status=DeliveryStatus.ACCEPTED)
    found = connection.scalars(paths).all()
    return not found or any((site.root / path).is_dir() for path in found)


def _bind(connection: Connection, site: Site) -> None:
    if (identity := _identity(site)) is None:
        identity = uuid.uuid4().hex
        with durable_file(site.identity_file) as file:
            file.write(f"{identity}\n".encode())
    connection.exec_driver_sql(f"COMMENT ON TABLE alembic_version IS '{_MARK}{identity}'")


def _identity(site: Site) -> str | None:
    try:
        return uuid.UUID(site.identity_file.read_text(encoding="utf-8-sig").strip()).hex
    except (FileNotFoundError, ValueError):
        return None
