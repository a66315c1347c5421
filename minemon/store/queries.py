"""Questions about lines, surveys and zones that several parts ask."""

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload

from minemon.change import Change
from minemon.delivery import Kind
from minemon.errors import SettingsError
from minemon.settings.site import line_key
from minemon.store.tables.results import VelocityRow, ZoneRow
from minemon.store.tables.surveys import LineRow, SurveyRow, SurveyStatus


def find_line(session: Session, name: str) -> LineRow | None:
    """Return the line of that name, in any letter case."""
    return session.scalar(select(LineRow).where(LineRow.key == line_key(name)))


def named_line(session: Session, name: str) -> LineRow:
    """Return the line that a person asked for, or say which there are."""
    if line := find_line(session, name):
        return line
    known = ", ".join(session.scalars(select(LineRow.name).order_by(LineRow.key)))
    raise SettingsError(f"There is no line {name}. The site has: {known or 'no lines yet'}.")


def ok_surveys(session: Session, line_id: int) -> list[SurveyRow]:
    """Return the line's seismic surveys that have results, in date order."""
    return list(
        session.scalars(
            select(SurveyRow)
            .filter_by(line_id=line_id, kind=Kind.SEISMIC, status=SurveyStatus.OK)
            .order_by(SurveyRow.date)
        )
    )


def baseline_survey(session: Session, line_id: int) -> SurveyRow | None:
    """Return the survey that the line's others are measured against."""
    return session.scalar(
        select(SurveyRow)
        .filter_by(line_id=line_id, kind=Kind.SEISMIC)
        .join(SurveyRow.line)
        .where(SurveyRow.date == LineRow.baseline_date)
    )


def standing_zones(session: Session, line_id: int | None) -> list[ZoneRow]:
    """Return each zone that no survey has measured gone, as last seen, deepest first.

    None asks for those of all lines.
    """
    query = select(ZoneRow).where(ZoneRow.standing).options(joinedload(ZoneRow.survey))
    if line_id is not None:
        query = query.where(ZoneRow.line_id == line_id)
    return list(session.scalars(query.order_by(ZoneRow.change_pct)))


def velocity_grid(session: Session, survey_id: int) -> Change:
    """Return a survey's stored change, with its intervals in order of distance."""
    recipe = session.get_one(SurveyRow, survey_id).line.recipe or {}
    intervals = tuple(horizon["name"] for horizon in recipe["horizons"])
    table = VelocityRow
    rows = session.execute(
        select(
            table.interval, table.position_m, table.change_pct, table.change_sigma_pct, table.cell
        ).where(table.survey_id == survey_id)
    ).all()
    ordered = sorted(rows, key=lambda row: (intervals.index(row[0]), row[1]))
    _, positions_m, change_pct, sigma_pct, cells = zip(*ordered, strict=True)
    shape = (len(intervals), -1)
    return Change(
        intervals,
        np.array(positions_m).reshape(shape)[0],
        np.array(change_pct, float).reshape(shape),
        np.array(sigma_pct, float).reshape(shape),
        np.array(cells).reshape(shape),
    )
