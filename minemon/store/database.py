"""Opening a site's database, migrating it, and reading and writing it."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, inspect, make_url, text
from sqlalchemy.exc import ArgumentError
from sqlalchemy.orm import Session

from minemon.errors import MinemonError, SettingsError
from minemon.settings.load import load_settings
from minemon.settings.schema import Settings
from minemon.settings.secrets import reveal
from minemon.site import Site
from minemon.store.postgres import check_owner, postgres_engine
from minemon.system.files import bundled_folder, keep_private

if TYPE_CHECKING:
    from alembic.config import Config

# --------------------------------------------------------------------------------------------------
# Bringing a database up to this version's tables, through the Alembic migrations.

# The last migration. Known here so that opening a current database need not load Alembic.
HEAD = "0005"


def upgrade(engine: Engine) -> None:
    """Create or upgrade the tables in one transaction. SQLite is backed up first."""
    with engine.connect() as connection:
        found = revision(connection)
    if found != HEAD:
        _migrate(engine)


def revision(connection: Connection) -> str | None:
    """Return the migration that a database is at, or None for an empty one."""
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.scalar(text("SELECT version_num FROM alembic_version"))


def _migrate(engine: Engine) -> None:
    from alembic import command

    sqlite = engine.dialect.name == "sqlite"
    with engine.execution_options(writes=True).connect() as connection:
        if sqlite:  # rebuilding a table with foreign keys on would harm the rows that point to it
            connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")
        try:
            with connection.begin():
                _prepare(connection)
                command.upgrade(alembic_config(connection), HEAD)
                if sqlite:
                    _refuse_if_rows_point_nowhere(connection)
        finally:
            connection.invalidate()  # so that no one else gets it with foreign keys off


def _prepare(connection: Connection) -> None:
    """Check and back up the database, unless another process has upgraded it meanwhile."""
    found = revision(connection)
    if found is None or found == HEAD:
        return
    _refuse_if_unknown(found)
    if connection.dialect.name == "sqlite":
        file = Path(str(connection.engine.url.database))
        copy_sqlite(file, file.with_name(f"{file.name}.schema-{found}.bak"))


def _refuse_if_rows_point_nowhere(connection: Connection) -> None:
    if connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        raise MinemonError(
            "The upgrade would leave rows that refer to missing rows, so it was undone. Keep the "
            "previous version of minemon, and report this."
        )


def alembic_config(connection: Connection | None = None) -> "Config":
    """Return Alembic's configuration. It holds a connection, as a `%` in a URL would break it."""
    from alembic.config import Config

    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(bundled_folder("alembic")).replace("%", "%%"))
    return config


def copy_sqlite(source: Path, target: Path) -> None:
    """Copy a database that may be in use. Copying the file itself could lose a transaction."""
    with closing(sqlite3.connect(source)) as live, closing(sqlite3.connect(target)) as copy:
        live.backup(copy)


def _refuse_if_unknown(found: str) -> None:
    from alembic.script import ScriptDirectory

    scripts = ScriptDirectory.from_config(alembic_config()).walk_revisions()
    if found not in {script.revision for script in scripts}:
        raise MinemonError(
            f"The database was written by a newer version of minemon (schema {found}; this one "
            f"knows up to {HEAD}). Nothing was changed. Install the newer version."
        )


# --------------------------------------------------------------------------------------------------
# Opening a site's database, and the two ways to use it: reading, and writing.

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
