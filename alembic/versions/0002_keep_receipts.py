"""Keep the receipts of a partly sent message."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("outbox", sa.Column("receipts", sa.JSON(none_as_null=True), nullable=True))
