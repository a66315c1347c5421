"""Add what release 1.2 keeps. Every new column may be empty."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    _describe_zones()


def _describe_zones() -> None:
    """Keep a zone's side of the working, and its change since the line's first baseline."""
    op.add_column("zones", sa.Column("side", sa.Text(), nullable=True))
    op.add_column("zones", sa.Column("total_change_pct", sa.Double(), nullable=True))
