"""Bringing a database up to this version's tables, through the Alembic migrations."""

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from sqlalchemy import Connection, Engine, inspect, text

from minemon.errors import MinemonError
from minemon.system.bundled import bundled_folder

if TYPE_CHECKING:
    from alembic.config import Config

# The last migration. Known here so that opening a current database need not load Alembic.
HEAD = "0004"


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
            "The upgrade would leave rows that point nowhere, so it was undone. "
            "Keep the previous version of minemon, and report this."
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
