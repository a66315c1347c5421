"""Keep findings in one table, with tomograms, accepted shifts and what a baseline shows."""

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    pass
