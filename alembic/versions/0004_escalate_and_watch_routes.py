"""Time escalations, follow how each route fares, and let a message be about no alert."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("alerts", sa.Column("reopened_at", sa.DateTime(), nullable=True))
    op.add_column("recipients", sa.Column("failing_since", sa.DateTime(), nullable=True))
    op.add_column("recipients", sa.Column("lasting", sa.Boolean(), nullable=True))
    op.add_column("recipients", sa.Column("unreachable", sa.Boolean(), nullable=True))
    op.add_column("recipients", sa.Column("summary_at", sa.DateTime(), nullable=True))
    with op.batch_alter_table("outbox") as outbox:
        outbox.alter_column("alert_id", existing_type=sa.Integer(), nullable=True)
