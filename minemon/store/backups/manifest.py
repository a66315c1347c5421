"""A backup is a zip of a site's files, its database as SQLite, and a manifest of both."""

import hashlib
import json
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import IO
from urllib.parse import quote

from sqlalchemy import Connection, Engine, Table, func, select

from minemon.errors import SettingsError
from minemon.store.schema import upgrade
from minemon.store.tables import Base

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
