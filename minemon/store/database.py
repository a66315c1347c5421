"""Opening a site's database, and the two ways to use it: reading, and writing."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.settings.load import load_settings
from minemon.settings.secrets import reveal
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.store.postgres.ownership import check_owner
from minemon.store.schema import upgrade

# Longer than the swap of a whole line's results, which is the longest write.
BUSY_TIMEOUT_S = 120
# No read takes this long. A write is given the time above.
ANSWER_TIMEOUT_S = 45
# Unless its URL says otherwise. Without keepalives, a server that has vanished is missed for hours.
_POSTGRES_OPTIONS = {"connect_timeout": "10", "keepalives_idle": "60", "keepalives_interval": "10"}
# SQL_ASCII keeps any bytes as they are. The others have no letters for most names.
_ENCODINGS = ("UTF8", "SQL_ASCII")


@dataclass(frozen=True)
class Store:
    """A site, its settings and its database. Close it, or use it in a `with` block."""

    site: Site
    settings: Settings
    engine: Engine

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """Yield a session that sees one state of the store. Keep it short: it delays writers."""
        with Session(self.engine) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """Yield a session whose changes are all committed at the end, or none."""
        engine = self.engine.execution_options(writes=True)
        with Session(engine, expire_on_commit=False) as session, session.begin():
            yield session

    def drop_page_caches(self) -> None:
        """Close SQLite's idle connections, each of which keeps up to 2 MB of what it has read."""
        if self.engine.dialect.name == "sqlite":
            self.engine.dispose()

    def close(self) -> None:
        """Close the connections."""
        self.engine.dispose()

    def __enter__(self) -> "Store":
        return self

    def __exit__(self, *fault: object) -> None:
        self.close()


def open_store(site: Site, settings: Settings | None = None) -> Store:
    """Return the site's store, with its tables created or upgraded if need be."""
    settings = settings or load_settings(site)
    engine = connect(database_url(site, settings))
    try:
        upgrade(engine)
        check_owner(engine, site)
    except BaseException:
        engine.dispose()
        raise
    return Store(site, settings, engine)


def database_url(site: Site, settings: Settings) -> URL:
    """Return the URL of the site's database."""
    if settings.database_url is None:
        return URL.create("sqlite", database=str(site.sqlite_file.resolve()))
    try:
        url = make_url(reveal(settings.database_url, "database_url"))
    except (ArgumentError, ValueError):
        url = None
    if url is None or url.get_backend_name() not in ("postgresql", "postgres"):
        raise SettingsError(
            f"{site.settings_file}: database_url is not a PostgreSQL URL. Write it as "
            "postgresql://user:${PASSWORD}@host/database, or remove it to use SQLite."
        )
    return url.set(drivername="postgresql+psycopg")


def connect(url: URL) -> Engine:
    """Return an engine on which writers take turns, and readers see whole transactions."""
    return _sqlite(url) if url.get_backend_name() == "sqlite" else _postgres(url)


def _sqlite(url: URL) -> Engine:
    # The rollback journal stays: WAL fails on network shares.
    waits = {"timeout": BUSY_TIMEOUT_S}
    engine = create_engine(url, pool_timeout=BUSY_TIMEOUT_S, connect_args=waits)

    @event.listens_for(engine, "connect")
    def _prepare(connection: Any, _record: object) -> None:
        connection.isolation_level = None  # the driver's own BEGIN would leave DDL out
        connection.execute("PRAGMA foreign_keys = ON")

    @event.listens_for(engine, "begin")
    def _begin(connection: Connection) -> None:
        writes = connection.get_execution_options().get("writes")
        connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")

    return engine


def _postgres(url: URL) -> Engine:
    try:
        engine = create_engine(
            url.set(query=_POSTGRES_OPTIONS | dict(url.query) | {"client_encoding": "utf8"}),
            # At any stricter default, a writer would miss what was written while it waited.
            isolation_level="READ COMMITTED",
            pool_pre_ping=True,
            pool_timeout=BUSY_TIMEOUT_S,
        )
    except ImportError:
        raise SettingsError(
            "database_url names PostgreSQL, but its driver is not installed. "
            'Install minemon with its extra: pip install ".[postgres]"'
        ) from None

    @event.listens_for(engine, "do_connect")
    def _connect(_dialect: object, _record: object, arguments: Any, options: Any) -> Any:
        from minemon.store.postgres.deadlines import ImpatientConnection

        connection = ImpatientConnection.connect(*arguments, **options)
        connection.patience_s = ANSWER_TIMEOUT_S
        return connection

    @event.listens_for(engine, "checkin")
    def _rest(connection: Any, _record: object) -> None:
        if connection is not None:
            connection.patience_s = ANSWER_TIMEOUT_S

    @event.listens_for(engine, "connect")
    def _check(connection: Any, _record: object) -> None:
        if (encoding := connection.info.parameter_status("server_encoding")) not in _ENCODINGS:
            raise SettingsError(
                f"The PostgreSQL database is in {encoding}, which cannot hold every name. "
                "Make it with: createdb --encoding UTF8 --template template0"
            )

    @event.listens_for(engine, "begin")
    def _begin(connection: Connection) -> None:
        if connection.get_execution_options().get("writes"):
            driver: Any = connection.connection.dbapi_connection
            driver.patience_s = BUSY_TIMEOUT_S
            connection.exec_driver_sql("SELECT pg_advisory_xact_lock(hashtext(current_schema()))")
        else:
            connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")

    return engine
