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
from minemon.store.postgres.engine import postgres_engine
from minemon.store.postgres.ownership import check_owner
from minemon.store.schema import upgrade
from minemon.system.privacy import keep_private

# Longer than the swap of a whole line's results, which is the longest write.
BUSY_TIMEOUT_S = 120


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
    keep_private(site)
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
    return (
        _sqlite(url) if url.get_backend_name() == "sqlite" else postgres_engine(url, BUSY_TIMEOUT_S)
    )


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
