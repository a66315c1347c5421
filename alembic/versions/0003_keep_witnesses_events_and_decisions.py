"""Add what release 1.1 keeps. No stored value changes, and every new column may be empty."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    _keep_the_second_witness()
    _watch_routes()
    _guard_the_record()
    _record_settings()
    _keep_events()


def _keep_the_second_witness() -> None:
    """Keep what the second witness saw, and the changes in the records that no zone explains."""
    op.add_column("surveys", sa.Column("witness", sa.JSON(none_as_null=True), nullable=True))
    op.create_table(
        "record_changes",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("from_m", sa.Double(), nullable=False),
        sa.Column("to_m", sa.Double(), nullable=False),
        sa.Column("signs", sa.Text(), nullable=False),
        sa.Column("strain_pct", sa.Double(), nullable=False),
        sa.Column("since", sa.DateTime(), nullable=False),
        sa.Column("seen_on", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["lines.id"], name=op.f("fk_record_changes_line_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_record_changes")),
    )
    op.create_index(op.f("ix_record_changes_line_id"), "record_changes", ["line_id"])


def _watch_routes() -> None:
    """Time escalations, follow how each route fares, and let a message be about no alert."""
    op.add_column("alerts", sa.Column("reopened_at", sa.DateTime(), nullable=True))
    op.add_column("recipients", sa.Column("failing_since", sa.DateTime(), nullable=True))
    op.add_column("recipients", sa.Column("lasting", sa.Boolean(), nullable=True))
    op.add_column("recipients", sa.Column("unreachable", sa.Boolean(), nullable=True))
    op.add_column("recipients", sa.Column("summary_at", sa.DateTime(), nullable=True))
    with op.batch_alter_table("outbox") as outbox:
        outbox.alter_column("alert_id", existing_type=sa.Integer(), nullable=True)


def _guard_the_record() -> None:
    """Hold deliveries, verify the archive, and keep what is watched of each line."""
    for name in ("former_names", "coverage"):
        op.add_column("lines", sa.Column(name, sa.JSON(none_as_null=True), nullable=True))
    for name in ("date", "verified_at"):
        op.add_column("deliveries", sa.Column(name, sa.DateTime(), nullable=True))
    for name in ("hold", "damage", "stamp"):
        op.add_column("deliveries", sa.Column(name, sa.Text(), nullable=True))
    op.create_table(
        "trace_marks",
        sa.Column("mark", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("delivery_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["delivery_id"], ["deliveries.id"], name=op.f("fk_trace_marks_delivery_id")
        ),
        sa.PrimaryKeyConstraint("mark", "delivery_id", name=op.f("pk_trace_marks")),
    )
    op.create_table(
        "retirements",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("from_m", sa.Double(), nullable=True),
        sa.Column("to_m", sa.Double(), nullable=True),
        sa.Column("by", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("resumed", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["line_id"], ["lines.id"], name=op.f("fk_retirements_line_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_retirements")),
    )
    op.create_index(op.f("ix_retirements_line_id"), "retirements", ["line_id"])


def _record_settings() -> None:
    """Record changes of settings, test messages, and who acknowledged a shelved alert."""
    op.create_table(
        "setting_changes",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("by", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("setting", sa.Text(), nullable=False),
        sa.Column("old", sa.Text(), nullable=True),
        sa.Column("new", sa.Text(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_setting_changes")),
    )
    op.create_table(
        "route_tests",
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("problem", sa.Text(), nullable=True),
        sa.PrimaryKeyConstraint("key", name=op.f("pk_route_tests")),
    )
    op.add_column("alerts", sa.Column("acknowledged_by", sa.Text(), nullable=True))


def _keep_events() -> None:
    """Keep events and rises, the range of a forecast, and a zone's open ends."""
    _create_of_lines(
        "events",
        sa.Column("date", sa.DateTime(), nullable=False),
        sa.Column("from_m", sa.Double(), nullable=True),
        sa.Column("to_m", sa.Double(), nullable=True),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("by", sa.Text(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("withdrawn_by", sa.Text(), nullable=True),
        sa.Column("withdrawn_at", sa.DateTime(), nullable=True),
    )
    _create_of_lines(
        "rises",
        sa.Column("interval", sa.Text(), nullable=False),
        sa.Column("from_m", sa.Double(), nullable=False),
        sa.Column("to_m", sa.Double(), nullable=False),
        sa.Column("peak_m", sa.Double(), nullable=False),
        sa.Column("change_pct", sa.Double(), nullable=False),
        sa.Column("change_sigma_pct", sa.Double(), nullable=False),
        sa.Column("level", sa.Text(), nullable=False),
        sa.Column("since", sa.DateTime(), nullable=False),
        sa.Column("seen_on", sa.DateTime(), nullable=False),
        sa.Column("open_ends", sa.Text(), nullable=True),
    )
    for table in ("zones", "declines"):
        op.add_column(table, sa.Column("next_level_earliest", sa.DateTime(), nullable=True))
        op.add_column(table, sa.Column("next_level_latest", sa.DateTime(), nullable=True))
        op.add_column(table, sa.Column("one_step", sa.Boolean(), nullable=True))
    op.add_column("zones", sa.Column("open_ends", sa.Text(), nullable=True))
    op.add_column("recipients", sa.Column("report_at", sa.DateTime(), nullable=True))


def _create_of_lines(table: str, *columns: sa.Column) -> None:
    op.create_table(
        table,
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        *columns,
        sa.ForeignKeyConstraint(["line_id"], ["lines.id"], name=op.f(f"fk_{table}_line_id")),
        sa.PrimaryKeyConstraint("id", name=op.f(f"pk_{table}")),
    )
    op.create_index(op.f(f"ix_{table}_line_id"), table, ["line_id"])
