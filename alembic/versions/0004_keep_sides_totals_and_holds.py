"""Add what release 1.2 keeps. Every new column may be empty."""

import re

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    _describe_zones()
    _latch_alerts()
    _record_uploads()


def _describe_zones() -> None:
    """Keep a zone's side of the working, and its change since the line's first baseline."""
    op.add_column("zones", sa.Column("side", sa.Text(), nullable=True))
    op.add_column("zones", sa.Column("total_change_pct", sa.Double(), nullable=True))


def _latch_alerts() -> None:
    """Keep what the results show of an alert apart from its level, and what it merged into."""
    op.add_column("alerts", sa.Column("shown_level", sa.Text(), nullable=True))
    op.add_column("alerts", sa.Column("total_change_pct", sa.Double(), nullable=True))
    op.add_column("alerts", sa.Column("merged_into", sa.Integer(), nullable=True))
    op.execute("UPDATE alerts SET shown_level = level")
    database = op.get_bind()
    merges = database.execute(
        sa.text("SELECT alert_id, note FROM alert_events WHERE step = 'merged'")
    )
    for alert_id, note in merges.all():
        if host := re.match(r"It goes on as alert (\d+)", note):
            link = sa.text("UPDATE alerts SET merged_into = :host WHERE id = :id")
            database.execute(link, {"host": int(host[1]), "id": alert_id})


def _record_uploads() -> None:
    """Keep who sent each delivery, and whether it may replace data in use."""
    op.add_column("deliveries", sa.Column("sent_by", sa.Text(), nullable=True))
    op.add_column(
        "deliveries",
        sa.Column("may_replace", sa.Boolean(), server_default=sa.true(), nullable=False),
    )
    op.create_table(
        "uploads",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("by", sa.Text(), nullable=False),
        sa.Column("may_replace", sa.Boolean(), nullable=False),
        sa.Column("folder", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_uploads")),
    )
    op.create_index(op.f("ix_uploads_sha256"), "uploads", ["sha256"])
