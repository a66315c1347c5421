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
    _address_messages()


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


def _address_messages() -> None:
    """Give each address its own row. One that has a waiting message already gets a sent row."""
    for name in ("address", "address_label", "problem", "cause"):
        op.add_column("outbox", sa.Column(name, sa.Text(), nullable=True))
    op.add_column("outbox", sa.Column("copy_of", sa.Integer(), nullable=True))
    op.add_column("outbox", sa.Column("pieces", sa.JSON(none_as_null=True), nullable=True))
    op.create_index(op.f("ix_outbox_copy_of"), "outbox", ["copy_of"])
    # These were never sent, as a later message had replaced them.
    op.execute(
        "UPDATE outbox SET state = CASE WHEN sent_at IS NULL THEN 'dropped' ELSE 'sent' END "
        "WHERE state = 'pending' AND EXISTS (SELECT 1 FROM outbox later "
        "WHERE later.id > outbox.id AND later.state = 'sent' "
        "AND later.recipient = outbox.recipient AND (later.alert_id = outbox.alert_id "
        "OR (outbox.alert_id IS NULL AND later.step = outbox.step)))"
    )
    shared = "alert_id, recipient, step, level, title, body, queued_at"
    copy = sa.text(
        f"INSERT INTO outbox ({shared}, state, tries, sent_at, copy_of, address) "
        f"SELECT {shared}, 'sent', 0, COALESCE(sent_at, queued_at), id, :address "
        "FROM outbox WHERE id = :id"
    )
    database = op.get_bind()
    waiting = sa.text("SELECT id, receipts FROM outbox WHERE state = 'pending' ORDER BY id")
    for id_, receipts in database.execute(waiting.columns(receipts=sa.JSON)).all():
        for receipt in receipts or ():
            if "/" not in receipt:  # else it has only a piece, and is sent the whole again
                database.execute(copy, {"id": id_, "address": receipt})
    op.execute("UPDATE outbox SET sent_at = NULL WHERE state = 'pending'")
    with op.batch_alter_table("outbox") as outbox:
        outbox.drop_column("receipts")
