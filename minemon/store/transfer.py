"""Copying all rows from one database to another, of the same kind or not."""

from sqlalchemy import Connection, Engine, Table, func, select

from minemon.errors import SettingsError
from minemon.store.schema import upgrade
from minemon.store.tables import Base

_BATCH_ROWS = 5000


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
