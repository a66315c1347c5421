"""Keep events and rises, the range of a forecast, and a zone's open ends."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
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
