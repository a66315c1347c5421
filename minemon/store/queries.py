"""Questions about lines, surveys and zones that several parts ask."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload

from minemon.errors import SettingsError
from minemon.model.arrays import Array
from minemon.model.change import SAME_PLACE_M, Change
from minemon.model.dates import iso
from minemon.model.delivery import Kind
from minemon.settings.site import line_key
from minemon.store.rows import parameters_of
from minemon.store.tables.results import PickRow, VelocityRow, ZoneRow
from minemon.store.tables.surveys import LineRow, SurveyRow


def find_line(session: Session, name: str) -> LineRow | None:
    """Return the line of that name, in any letter case."""
    return session.scalar(select(LineRow).where(LineRow.key == line_key(name)))


def named_line(session: Session, name: str) -> LineRow:
    """Return the line that a person asked for, or say which there are."""
    if line := find_line(session, name):
        return line
    known = ", ".join(session.scalars(select(LineRow.name).order_by(LineRow.key)))
    raise SettingsError(f"There is no line {name}. The site has: {known or 'no lines yet'}.")


def named_survey(session: Session, line_name: str, kind: Kind, date: str) -> SurveyRow:
    """Return the survey that a person asked for by its ISO date, or say which there are."""
    line = named_line(session, line_name)
    query = select(SurveyRow).filter_by(line_id=line.id, kind=kind).order_by(SurveyRow.date)
    surveys = {iso(survey.date): survey for survey in session.scalars(query)}
    date = date.strip().replace(" ", "T")
    matching = [key for key in surveys if key.startswith((f"{date}T", f"{date}:"))]
    if date in surveys or len(matching) == 1:
        return surveys.get(date) or surveys[matching[0]]
    raise SettingsError(
        f"{line.name} has no single {kind} survey of {date}. "
        f"Give one of: {', '.join(matching or surveys) or 'none yet'}."
    )


def standing_zones(session: Session, line_id: int | None) -> list[ZoneRow]:
    """Return each zone that no survey has measured gone, as last seen, deepest first.

    None asks for those of all lines.
    """
    query = select(ZoneRow).where(ZoneRow.standing).options(joinedload(ZoneRow.survey))
    if line_id is not None:
        query = query.where(ZoneRow.line_id == line_id)
    return list(session.scalars(query.order_by(ZoneRow.change_pct)))


@dataclass(frozen=True)
class FirstBaseline:
    """The earliest survey of one place, measured against the line's present baseline."""

    date: datetime
    change_pct: float

    def total_pct(self, change_pct: float) -> float:
        """Return a change since the present baseline as a change since this survey."""
        return 100 * ((100 + change_pct) / (100 + self.change_pct) - 1)


def first_baseline(
    session: Session, line: LineRow, interval: str, position_m: float
) -> FirstBaseline | None:
    """Return the earliest survey in use that measured a place, if it is before the baseline."""
    near = VelocityRow.position_m.between(position_m - SAME_PLACE_M, position_m + SAME_PLACE_M)
    found = session.execute(
        select(SurveyRow.date, VelocityRow.change_pct)
        .join(VelocityRow)
        .where(SurveyRow.line_id == line.id, SurveyRow.date < line.baseline_date)
        .where(VelocityRow.interval == interval, near, VelocityRow.change_pct.is_not(None))
        .order_by(SurveyRow.date)
        .limit(1)
    ).first()
    return FirstBaseline(found.date, found.change_pct) if found else None


def velocity_grid(session: Session, survey_id: int) -> Change:
    """Return a survey's stored change, with its intervals in order of distance."""
    parameters = parameters_of(session.get_one(SurveyRow, survey_id).line)
    intervals = tuple(parameters.intervals if parameters else ())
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


def law_distances(session: Session, line_id: int) -> dict[str, tuple[Array, Array]]:
    """Return each horizon's positions and its distances there by the velocity law, nearest first.

    They are those of the baseline and, where the line has grown, of the first survey there.
    """
    parameters = session.get_one(LineRow, line_id).parameters or {"horizons": []}
    found: dict[str, dict[float, float]] = {
        horizon["name"]: {} for horizon in parameters["horizons"]
    }
    distance_m = PickRow.average_velocity_m_s * PickRow.time_ms / 2000
    picks = session.execute(
        select(PickRow.horizon, PickRow.position_m, distance_m)
        .join(SurveyRow)
        .where(SurveyRow.line_id == line_id, SurveyRow.adds_m.is_not(None))
        .order_by(SurveyRow.date)
    )
    for horizon, position_m, away_m in picks:
        if away_m is not None:
            found[horizon].setdefault(position_m, away_m)
    return {
        horizon: (np.array(sorted(cells)), np.array([cells[at_m] for at_m in sorted(cells)]))
        for horizon, cells in found.items()
    }
