"""Hold deliveries, verify the archive, and keep what is watched of each line."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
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
