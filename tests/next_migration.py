"""Draft the migration to the tables as they now are:  python -m tests.next_migration "Add a thing"

Read the draft before you trust it: Alembic takes a renamed column for one dropped and one added.
"""

import sys

from alembic import command
from sqlalchemy import create_engine

from minemon.store import database


def draft(message):
    with create_engine("sqlite://").begin() as connection:
        config = database.alembic_config(connection)
        command.upgrade(config, "head")
        number = f"{int(database.revision(connection)) + 1:04}"
        return command.revision(config, message, autogenerate=True, rev_id=number)


if __name__ == "__main__":
    draft(sys.argv[1])
