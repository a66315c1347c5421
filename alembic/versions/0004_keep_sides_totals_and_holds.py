"""Keep sides, totals, latching, uploads and holds. Every new column may be empty."""

import re

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

JSON = sa.JSON(none_as_null=True)
READING = (
    *("sample_interval_ms", "delay_ms", "delay_sign", "units", "coordinate_scalar"),
    *("sample_format", "header_bytes", "channels", "channel_step", "component", "pilot_channel"),
    *("correlated", "check_first_breaks", "date_order", "peg_spacing_m"),
)


def upgrade() -> None:
    _describe_zones()
    _latch_alerts()
    _record_uploads()
    _address_messages()
    _keep_what_made_results()
    _keep_holds_as_data()
    _decide_on_deliveries()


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


def _table(name: str, *plain: str, **typed: sa.types.TypeEngine) -> sa.TableClause:
    columns = (sa.column(key, kind) for key, kind in typed.items())
    return sa.table(name, *map(sa.column, ("id", *plain)), *columns)


def _keep_what_made_results() -> None:
    """Keep the method's version, and the settings that each measured delivery was read with."""
    op.add_column("surveys", sa.Column("method", sa.Integer(), nullable=True))
    op.add_column("surveys", sa.Column("take", sa.Integer(), nullable=True))
    op.add_column("lines", sa.Column("cut_short", sa.Boolean(), nullable=True))
    op.add_column("deliveries", sa.Column("reading", JSON, nullable=True))
    surveys = _table("surveys", "kind", "status", settings=JSON)
    deliveries = _table("deliveries", reading=JSON)
    links = sa.table("survey_deliveries", sa.column("survey_id"), sa.column("delivery_id"))
    measured = (
        sa.select(links.c.delivery_id, surveys.c.settings)
        .join_from(links, surveys, surveys.c.id == links.c.survey_id)
        .where(surveys.c.kind == "seismic", surveys.c.status == "ok")
    )
    for delivery_id, settings in op.get_bind().execute(measured).all():
        reading = {key: value for key, value in (settings or {}).items() if key in READING}
        _set(deliveries, delivery_id, reading=reading)


def _keep_holds_as_data() -> None:
    """Give each hold a code. What no release has screened waits to be screened."""
    op.add_column("surveys", sa.Column("hold", JSON, nullable=True))
    op.add_column("deliveries", sa.Column("holds", JSON, nullable=True))
    database = op.get_bind()
    surveys = _table("surveys", "status", "message", hold=JSON)
    held = sa.select(surveys.c.id, surveys.c.message).where(surveys.c.status == "held")
    for survey_id, message in database.execute(held).all():
        _set(surveys, survey_id, hold=_hold(message))

    deliveries = _table("deliveries", "kind", "status", "hold", footprint=JSON, holds=JSON)
    for row in database.execute(sa.select(deliveries).where(deliveries.c.kind == "seismic")).all():
        summary = dict(row.footprint or {})
        suspicion, backdated, known = (
            summary.pop(key, None) for key in ("suspicion", "backdated", "known_drops")
        )
        holds = [
            row.hold and {"code": "recorded", "parameters": {"reason": row.hold}},
            suspicion and {"code": "recorded doubt", "parameters": {"reason": suspicion}},
            backdated and _hold(backdated, known_drops=known or []),
        ]
        unscreened = row.status == "accepted" and summary.get("screened") is None
        _set(
            deliveries,
            row.id,
            footprint=summary or None,
            holds=[hold for hold in holds if hold] or None,
            status="waiting" if unscreened else row.status,
        )


def _hold(text: str, **more: object) -> dict:
    """Return a hold from the words that releases up to 1.1 stored in its place."""
    if found := re.match(r"It is dated before the baseline, (.+?), and", text):
        return {"code": "before baseline", "parameters": {"baseline": found[1]}}
    late = r"It is dated before the survey of (.+?), but .*? does not\. (.*) If the rock has"
    if found := re.match(late, text):
        return {"code": "backdated", "parameters": {"last": found[1], "remedy": found[2], **more}}
    return {"code": "recorded", "parameters": {"reason": text}}


def _decide_on_deliveries() -> None:
    """Let a decision be on one delivery, which may be part of no survey."""
    with op.batch_alter_table("decisions") as batch:
        batch.add_column(sa.Column("delivery_id", sa.Integer(), nullable=True))
        batch.alter_column("survey_id", existing_type=sa.Integer(), nullable=True)
    op.execute(
        "UPDATE decisions SET delivery_id = CAST(SUBSTR(input_sha256, 10) AS INTEGER) "
        "WHERE SUBSTR(input_sha256, 1, 9) = 'delivery '"
    )


def _set(table: sa.TableClause, row_id: int, **values: object) -> None:
    op.get_bind().execute(sa.update(table).where(table.c.id == row_id).values(**values))
