"""A PostgreSQL database: connecting to it, and binding it to one site and one writer."""

import time
import uuid
from contextlib import suppress
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, select, text
from sqlalchemy.engine import ExceptionContext
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from minemon.errors import SettingsError, SiteBusyError
from minemon.site import Site
from minemon.store.tables import DeliveryRow, DeliveryStatus
from minemon.system.files import durable_file

# --------------------------------------------------------------------------------------------------
# The engine for a PostgreSQL server.

# No read takes this long.
ANSWER_TIMEOUT_S = 45
# Unless its URL says otherwise. Without keepalives, a server that has vanished is missed for hours.
_POSTGRES_OPTIONS = {"connect_timeout": "10", "keepalives_idle": "60", "keepalives_interval": "10"}
# SQL_ASCII keeps any bytes as they are. The others have no letters for most names.
_ENCODINGS = ("UTF8", "SQL_ASCII")
# SQLSTATE insufficient_privilege, and invalid_schema_name for one who may use no schema.
_NO_RIGHTS = ("42501", "3F000")


class DatabaseRightsError(SettingsError, SQLAlchemyError):
    """The server is up, but the user may not do what minemon needs."""


def postgres_engine(url: URL, busy_timeout_s: float) -> Engine:
    """Return an engine whose writers take turns, and wait `busy_timeout_s` for theirs."""
    try:
        engine = create_engine(
            url.set(query=_POSTGRES_OPTIONS | dict(url.query) | {"client_encoding": "utf8"}),
            # At any stricter default, a writer would miss what was written while it waited.
            isolation_level="READ COMMITTED",
            pool_pre_ping=True,
            pool_timeout=busy_timeout_s,
        )
    except ImportError:
        raise SettingsError(
            "database_url names PostgreSQL, but its driver is not installed. "
            'Install minemon with its extra: pip install ".[postgres]"'
        ) from None

    @event.listens_for(engine, "do_connect")
    def _connect(_dialect: object, _record: object, arguments: Any, options: Any) -> Any:
        from minemon.store.deadlines import TimedConnection, TimedCursor

        connection = TimedConnection.connect(*arguments, **options, cursor_factory=TimedCursor)
        connection.timeout_s = ANSWER_TIMEOUT_S
        return connection

    @event.listens_for(engine, "checkin")
    def _rest(connection: Any, _record: object) -> None:
        if connection is not None:
            connection.timeout_s = ANSWER_TIMEOUT_S

    @event.listens_for(engine, "connect")
    def _check(connection: Any, _record: object) -> None:
        if (encoding := connection.info.parameter_status("server_encoding")) not in _ENCODINGS:
            raise SettingsError(
                f"The PostgreSQL database is in {encoding}, which cannot hold every name. "
                "Make it with: createdb --encoding UTF8 --template template0"
            )

    @event.listens_for(engine, "handle_error")
    def _explain(context: ExceptionContext) -> None:
        error = context.original_exception
        if getattr(error, "sqlstate", None) in _NO_RIGHTS:
            cause = str(error).partition("\n")[0]
            raise DatabaseRightsError(
                f"The PostgreSQL user in database_url lacks a permission ({cause}). That user "
                "must own the database and minemon's tables in it. Its administrator can arrange "
                "that with ALTER DATABASE ... OWNER TO, and REASSIGN OWNED."
            ) from None

    @event.listens_for(engine, "begin")
    def _begin(connection: Connection) -> None:
        if connection.get_execution_options().get("writes"):
            driver: Any = connection.connection.dbapi_connection
            driver.timeout_s = busy_timeout_s
            connection.exec_driver_sql("SELECT pg_advisory_xact_lock(hashtext(current_schema()))")
        else:
            connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")

    return engine


# --------------------------------------------------------------------------------------------------
# One PostgreSQL database belongs to one site folder, and has one writer at a time.
#
# Two folders on one database would take each other's recipients for removed, and drop their
# messages. SQLite needs none of this: its file is in the folder, under the folder's lock.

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
                    f"The database of {self._site.root} is in use by minemon in another folder, "
                    "or on another machine. Stop that one, or give this site a database of its "
                    "own."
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
