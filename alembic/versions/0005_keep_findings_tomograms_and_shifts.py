"""Keep findings in one table, with tomograms, accepted shifts and what a baseline shows."""

from datetime import datetime

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

JSON = sa.JSON(none_as_null=True)


def upgrade() -> None:
    _join_findings()
    _keep_tomograms()
    _keep_pegs_and_shifts()
    _keep_slow_rock_and_absorption()


def _join_findings() -> None:
    """Move the rows of four tables into one. Their own columns become its `figures`."""
    findings = op.create_table(
        "findings",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("interval", sa.Text(), nullable=False),
        sa.Column("from_m", sa.Double(), nullable=False),
        sa.Column("to_m", sa.Double(), nullable=False),
        sa.Column("level", sa.Text(), nullable=True),
        sa.Column("since", sa.DateTime(), nullable=True),
        sa.Column("seen_on", sa.DateTime(), nullable=False),
        sa.Column("figures", JSON, nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["lines.id"], name=op.f("fk_findings_line_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_findings")),
    )
    op.create_index(op.f("ix_findings_line_id"), "findings", ["line_id"])
    # Each table's kind, and the columns that were worked out whenever one of its rows was read.
    tables = {
        "rises": ("velocity_rise", ""),
        "declines": (
            "steady_decline",
            ", CASE WHEN next_level IS NOT NULL THEN 'watch' END AS level, NULL AS since, "
            "(SELECT last_date FROM lines WHERE id = old.line_id) AS seen_on",
        ),
        "losses": (
            "signal_lost",
            ", 'warning' AS level, "
            "COALESCE((SELECT max(s.date) FROM surveys s JOIN velocities v ON v.survey_id = s.id "
            "WHERE s.line_id = old.line_id AND v.cell = 'lost signal' "
            'AND v."interval" = old."interval" '
            "AND v.position_m BETWEEN old.from_m AND old.to_m), since) AS seen_on",
        ),
        "record_changes": (
            "records_changed",
            ", '' AS \"interval\", "
            "CASE WHEN signs LIKE '%lost amplitude%' OR EXISTS (SELECT 1 FROM alerts a "
            "WHERE a.line_id = old.line_id AND a.kind = 'records_changed' AND a.ended_at IS NULL "
            "AND a.shown_level = 'warning' AND a.from_m <= old.to_m AND old.from_m <= a.to_m) "
            "THEN 'warning' ELSE 'watch' END AS level",
        ),
    }
    dates = "since", "seen_on", "next_level_date", "next_level_earliest", "next_level_latest"
    types = dict.fromkeys(dates, sa.DateTime) | {"one_step": sa.Boolean}
    database = op.get_bind()
    for table, (kind, more) in tables.items():
        query = sa.text(f"SELECT old.* {more} FROM {table} AS old ORDER BY id").columns(**types)
        for old in database.execute(query).mappings().all():
            own = {name: old[name] for name in old if name in findings.c and name != "id"}
            figures = {
                name: value.isoformat() if isinstance(value, datetime) else value
                for name, value in old.items()
                if name not in findings.c
            }
            database.execute(findings.insert().values(kind=kind, figures=figures, **own))
        op.drop_table(table)


def _keep_tomograms() -> None:
    measured = "velocity_m_s", "sigma_m_s", "change_pct", "change_sigma_pct"
    smear = "smear_azimuth_deg", "smear_plunge_deg", "smear_ratio"
    op.create_table(
        "cells",
        sa.Column("survey_id", sa.Integer(), nullable=False),
        *(sa.Column(name, sa.Text(), nullable=False) for name in ("wave", "interval", "cell")),
        *(
            sa.Column(name, sa.Double(), nullable=False)
            for name in ("across_m", "position_m", "x_m", "y_m", "z_m")
        ),
        *(sa.Column(name, sa.Double(), nullable=True) for name in (*measured, *smear)),
        sa.ForeignKeyConstraint(["survey_id"], ["surveys.id"], name=op.f("fk_cells_survey_id")),
        sa.PrimaryKeyConstraint(
            "survey_id", "wave", "across_m", "position_m", name=op.f("pk_cells")
        ),
        sqlite_with_rowid=False,
    )
    for table in ("zones", "findings", "alerts"):
        op.add_column(table, sa.Column("across", JSON, nullable=True))


def _keep_pegs_and_shifts() -> None:
    op.add_column("deliveries", sa.Column("pegs", JSON, nullable=True))
    op.add_column("deliveries", sa.Column("shift", JSON, nullable=True))
    op.add_column("surveys", sa.Column("course", JSON, nullable=True))


def _keep_slow_rock_and_absorption() -> None:
    op.add_column("surveys", sa.Column("slow", JSON, nullable=True))
    for name in ("amplitude_change_pct", "frequency_change_pct"):
        op.add_column("velocities", sa.Column(name, sa.Double(), nullable=True))
