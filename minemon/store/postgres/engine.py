"""The engine for a PostgreSQL server."""

from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event
from sqlalchemy.engine import ExceptionContext
from sqlalchemy.exc import SQLAlchemyError

from minemon.errors import SettingsError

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
        from minemon.store.postgres.deadlines import TimedConnection, TimedCursor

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
                f"The PostgreSQL user in database_url lacks a right ({cause}). "
                "That user must own the database and minemon's tables in it. Its administrator "
                "can see to that with ALTER DATABASE ... OWNER TO, and REASSIGN OWNED."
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
