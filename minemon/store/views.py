"""What pages and reports show, read from the store. NaN is a value that was not measured."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import datetime
from itertools import groupby
from typing import Any

import numpy as np
from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager, joinedload

from minemon.electrical.stations import resistivity_change_pct
from minemon.model.arrays import Array, Indices, Labels, Mask
from minemon.model.delivery import Kind
from minemon.model.mesh import Mesh
from minemon.model.parameters import Parameters, Wave
from minemon.model.profiles import Scored
from minemon.model.results import SAME_PLACE_M, Cell, Stretch
from minemon.store.boreholes import tied_distances
from minemon.store.electrical import by_nearness, electrical_surveys, nearest_score, stored_profile
from minemon.store.queries import law_distances, parameters_of
from minemon.store.tables import (
    ARCHIVED,
    CellRow,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    OutboxRow,
    RecipientRow,
    SurveyRow,
    SurveyStatus,
    VelocityRow,
    ZoneRow,
)

# --------------------------------------------------------------------------------------------------
# One line's results as arrays, ready to be drawn. NaN is a value that was not measured.


@dataclass(frozen=True)
class Grid:
    """Cells along the line. All but the positions are [row, position]."""

    positions_m: Array
    cells: Labels  # values of Cell
    change_pct: Array
    sigma_pct: Array
    velocity_m_s: Array
    sigma_m_s: Array
    resolved: Mask
    in_zone: Mask


@dataclass(frozen=True)
class History(Grid):
    """One interval, with a row for each survey. One that gave no results is not measured."""

    dates: list[datetime]

    def until(self, date: datetime) -> "History":
        """Return the surveys up to a date."""
        count = sum(each <= date for each in self.dates)
        rows: dict[str, Any] = {
            each.name: getattr(self, each.name)[:count] for each in fields(self)
        }
        rows["positions_m"] = self.positions_m
        return History(**rows)


@dataclass(frozen=True)
class Slice(Grid):
    """One survey, with a row for each interval."""

    intervals: list[str]
    near_m: Array  # each interval's near side, from the working
    far_m: Array

    def extent_m(self, interval: str) -> tuple[int, int]:
        """Return an interval's near and far side, as they are along most of the line."""
        row = self.intervals.index(interval)
        return round(np.median(self.near_m[row])), round(np.median(self.far_m[row]))


@dataclass(frozen=True)
class ResistivityChange:
    """An electrical survey against the line's first."""

    since: datetime
    positions_m: Array
    change_pct: Array  # [channel, position]


@dataclass(frozen=True)
class Score:
    """An electrical survey's score."""

    date: datetime
    scored: Scored
    change: ResistivityChange | None = None


def score_near(session: Session, line: LineRow, date: datetime) -> Score | None:
    """Return the line's electrical score that is nearest in date, if it has any."""
    if (found := nearest_score(session, line.id, date)) is None:
        return None
    (survey, scored), at_m = found, found[1].positions_m
    later = stored_profile(session, survey.id)
    for first in electrical_surveys(session, line.id):
        if first.date >= survey.date:
            break
        change_pct = resistivity_change_pct(stored_profile(session, first.id), later, at_m)
        if np.isfinite(change_pct).any():
            return Score(survey.date, scored, ResistivityChange(first.date, at_m, change_pct))
    return Score(survey.date, scored)


def zones_on(session: Session, survey_id: int) -> list[Stretch]:
    """Return the zones that one survey shows."""
    return [row.stretch for row in session.scalars(select(ZoneRow).filter_by(survey_id=survey_id))]


def survey_on_date(session: Session, line: LineRow, date: datetime) -> SurveyRow:
    """Return a line's seismic survey of a date."""
    return session.scalars(select(SurveyRow).where(*_seismic(line), SurveyRow.date == date)).one()


def survey_before(session: Session, line_id: int, moment: datetime) -> SurveyRow | None:
    """Return a line's last seismic survey with results before a moment."""
    query = select(SurveyRow).filter_by(line_id=line_id, kind=Kind.SEISMIC, status=SurveyStatus.OK)
    return session.scalar(query.where(SurveyRow.date < moment).order_by(SurveyRow.date.desc()))


def zones_as_of(session: Session, survey: SurveyRow) -> list[ZoneRow]:
    """Return the zones that stood after a survey, each as last seen by then.

    One that this survey did not measure stood too, if it was seen again or still stands.
    """
    query = select(ZoneRow).join(ZoneRow.survey).options(contains_eager(ZoneRow.survey))
    query = query.where(ZoneRow.line_id == survey.line_id).order_by(SurveyRow.date)
    rows = session.scalars(query).all()
    lasting = {row.number for row in rows if row.standing or row.survey.date >= survey.date}
    last = {row.number: row for row in rows if row.survey.date <= survey.date}
    return [row for number, row in last.items() if number in lasting]


def lost_stretches(session: Session, survey: SurveyRow) -> list[Stretch]:
    """Return where a survey lacks a reflection that its baseline has."""
    table = VelocityRow
    query = select(table.interval, table.cell, table.position_m).filter_by(survey_id=survey.id)
    cells = session.execute(query.order_by(table.interval, table.position_m))
    runs = [list(run) for _, run in groupby(cells, lambda row: row[:2])]
    return [
        Stretch(run[0].interval, run[0].position_m, run[-1].position_m)
        for run in runs
        if run[0].cell == Cell.LOST_SIGNAL
    ]


def seismic_near(
    session: Session, line: LineRow, date: datetime, max_age_days: float
) -> SurveyRow | None:
    """Return the survey that measured change nearest to a date, if one did within the age."""
    query = select(SurveyRow).where(*_seismic(line), SurveyRow.status == SurveyStatus.OK)
    surveys = session.scalars(query.where(SurveyRow.date != line.baseline_date)).all()
    return next(iter(by_nearness(surveys, date, max_age_days)), None)


def is_measured(session: Session, survey: SurveyRow, from_m: float, to_m: float) -> bool:
    """Return whether a survey gives a change on a stretch, and lacks no reflection there."""
    query = select(VelocityRow.cell).filter_by(survey_id=survey.id).distinct()
    half_m = (parameters.step_m / 2) if (parameters := parameters_of(survey.line)) else 0
    query = query.where(VelocityRow.position_m.between(from_m - half_m, to_m + half_m))
    cells = set(session.scalars(query))
    return Cell.MEASURED in cells and Cell.LOST_SIGNAL not in cells


def cells_at(
    session: Session, line: LineRow, parameters: Parameters, date: datetime, position_m: float
) -> list[VelocityRow]:
    """Return one survey's intervals at one place, from the line outward."""
    here = VelocityRow.position_m.between(position_m - SAME_PLACE_M, position_m + SAME_PLACE_M)
    query = select(VelocityRow).join(SurveyRow).where(*_seismic(line), SurveyRow.date == date, here)
    return sorted(session.scalars(query), key=lambda row: parameters.intervals.index(row.interval))


def result_dates(session: Session, line: LineRow) -> list[datetime]:
    """Return the dates of the line's seismic surveys that have results, in order."""
    query = select(SurveyRow.date).where(*_seismic(line), SurveyRow.status == SurveyStatus.OK)
    return list(session.scalars(query.order_by(SurveyRow.date)))


def interval_history(
    session: Session, line: LineRow, parameters: Parameters, interval: str
) -> History:
    """Return one interval from the first survey with results on."""
    dates = _dates_by_id(session, line)
    grid = _grid(session, _positions_m(line, parameters), list(dates), [interval])
    return History(**vars(grid), dates=list(dates.values()))


def path_history(
    session: Session,
    line: LineRow,
    mesh: Mesh,
    wave: Wave,
    *,
    row: int | None = None,
    column: int = 0,
) -> History:
    """Return one row of a tomogram, or else one column, from the first survey with results on."""
    dates, table = _dates_by_id(session, line), CellRow
    if row is None:
        at_m, along, on_path = (
            mesh.across_m,
            table.across_m,
            table.position_m == mesh.positions_m[column],
        )
    else:
        at_m, along, on_path = (
            mesh.positions_m,
            table.position_m,
            table.across_m == mesh.across_m[row],
        )
    grid, row_of = _blank(np.array(at_m), len(dates)), {key: k for k, key in enumerate(dates)}
    targets = _targets(grid, table)
    query = select(table.survey_id, along, *targets).where(table.wave == wave, on_path)
    found = session.execute(query.where(table.survey_id.in_(dates))).all()
    _fill(grid, targets, [(row_of[survey_id], *rest) for survey_id, *rest in found])
    grid.resolved[:] = True
    for zone in session.scalars(select(ZoneRow).filter_by(line_id=line.id)):
        inside = mesh.within(zone.from_m, zone.to_m, zone.across) & (
            mesh.intervals == zone.interval
        )
        grid.in_zone[row_of[zone.survey_id]] |= inside[:, column] if row is None else inside[row]
    return History(**vars(grid), dates=list(dates.values()))


def _dates_by_id(session: Session, line: LineRow) -> dict[int, datetime]:
    first = result_dates(session, line)[0]
    query = select(SurveyRow.id, SurveyRow.date).where(*_seismic(line), SurveyRow.date >= first)
    return {row.id: row.date for row in session.execute(query.order_by(SurveyRow.date))}


def survey_slice(session: Session, line: LineRow, parameters: Parameters, date: datetime) -> Slice:
    """Return all intervals on one date, placed by the boreholes or else by the baseline."""
    query = select(SurveyRow.id).where(*_seismic(line), SurveyRow.date == date)
    intervals = parameters.intervals
    grid = _grid(session, _positions_m(line, parameters), list(session.scalars(query)), intervals)
    known_m = law_distances(session, line.id) | _tied_m(session, line)
    far_m = [
        _far_m(grid.positions_m, *known_m[h.name], h.time_s, parameters)
        for h in parameters.horizons
    ]
    at_line = np.zeros(grid.positions_m.size)
    sides_m = list(np.maximum.accumulate([at_line + parameters.rock_from_m, *far_m]))
    near_m, far_m = sides_m[:-1], sides_m[1:]
    under_m = [at_line - each for each in (0, *(bed.to_m for bed in parameters.floor))]
    near_m, far_m = near_m + under_m[:-1], far_m + under_m[1:]
    if parameters.wall_m:
        near_m, far_m = [*near_m, at_line], [*far_m, at_line + parameters.wall_m]
    return Slice(**vars(grid), intervals=intervals, near_m=np.array(near_m), far_m=np.array(far_m))


def _seismic(line: LineRow) -> tuple[Any, ...]:
    return SurveyRow.line_id == line.id, SurveyRow.kind == Kind.SEISMIC


def _positions_m(line: LineRow, parameters: Parameters) -> Array:
    first, last = (round((end or 0) / parameters.step_m) for end in (line.from_m, line.to_m))
    return np.round(parameters.step_m * np.arange(first, last + 1), 9)


def _grid(
    session: Session, positions_m: Array, survey_ids: Sequence[int], intervals: Sequence[str]
) -> Grid:
    """Return a row for each survey and interval, of which one or the other is single."""
    row_of = {key: row for row, key in enumerate((s, i) for s in survey_ids for i in intervals)}
    grid = _blank(positions_m, len(row_of))
    targets = _targets(grid, VelocityRow) | {VelocityRow.resolved: grid.resolved}
    found = _rows_for(session, row_of, VelocityRow.position_m, *targets)
    _fill(grid, targets, [(row_of[cell[0], cell[1]], *cell[2:]) for cell in found])
    _fill_zones(session, grid, row_of)
    return grid


def _blank(positions_m: Array, rows: int) -> Grid:
    shape = (rows, positions_m.size)
    return Grid(
        positions_m,
        np.full(shape, Cell.NOT_MEASURED.value, dtype=f"U{max(map(len, Cell))}"),
        np.full(shape, np.nan),
        np.full(shape, np.nan),
        np.full(shape, np.nan),
        np.full(shape, np.nan),
        np.zeros(shape, bool),
        np.zeros(shape, bool),
    )


def _rows_for(session: Session, row_of: dict[tuple[int, str], int], *columns: Any) -> Sequence[Any]:
    table = columns[0].class_
    survey_ids, intervals = map(set, zip(*row_of, strict=True))
    query = select(table.survey_id, table.interval, *columns).where(
        table.survey_id.in_(survey_ids), table.interval.in_(intervals)
    )
    return session.connection().execute(query).all()


def _targets(grid: Grid, table: Any) -> dict[Any, np.ndarray]:
    """Return the array that each of a table's columns goes into."""
    return {
        table.cell: grid.cells,
        table.change_pct: grid.change_pct,
        table.change_sigma_pct: grid.sigma_pct,
        table.velocity_m_s: grid.velocity_m_s,
        table.sigma_m_s: grid.sigma_m_s,
    }


def _fill(grid: Grid, targets: dict[Any, np.ndarray], found: Sequence[tuple[Any, ...]]) -> None:
    """Write cells, each given as its row, its position and a value for each target."""
    if not found:
        return
    rows, positions_m, *values = zip(*found, strict=True)
    where = list(rows), nearest_columns(grid.positions_m, np.array(positions_m))
    for target, value in zip(targets.values(), values, strict=True):
        target[where] = np.array(value, target.dtype)


def _fill_zones(session: Session, grid: Grid, row_of: dict[tuple[int, str], int]) -> None:
    for survey_id, interval, from_m, to_m in _rows_for(
        session, row_of, ZoneRow.from_m, ZoneRow.to_m
    ):
        ends = np.searchsorted(grid.positions_m, [from_m - SAME_PLACE_M, to_m + SAME_PLACE_M])
        grid.in_zone[row_of[survey_id, interval], slice(*ends)] = True


def nearest_columns(positions_m: Array, wanted_m: Array | float) -> Indices:
    """Return the index of the position nearest to each wanted one."""
    return np.searchsorted((positions_m[:-1] + positions_m[1:]) / 2, wanted_m)


def _tied_m(session: Session, line: LineRow) -> dict[str, tuple[Array, Array]]:
    tied = tied_distances(session, line.id)
    if tied is None:
        return {}
    return {
        name: (tied.positions_m[np.isfinite(row)], row[np.isfinite(row)])
        for name, row in zip(tied.horizons, tied.distance_m, strict=True)
    }


def _far_m(
    positions_m: Array, at_m: Array, away_m: Array, time_s: float, parameters: Parameters
) -> Array:
    if at_m.size:
        return np.interp(positions_m, at_m, away_m)
    # Only somewhere to draw the hatching of a horizon that was never seen.
    return np.full(positions_m.size, np.mean(parameters.velocity_range_m_s) * time_s / 2)


# --------------------------------------------------------------------------------------------------
# Lists of what has come in and gone out, newest first.


def line_names(session: Session) -> list[str]:
    """Return the names of the lines that have had a delivery."""
    return list(session.scalars(select(LineRow.name).order_by(LineRow.key)))


def seismic_surveys(session: Session, line_id: int) -> list[SurveyRow]:
    """Return a line's seismic surveys, with results or without."""
    return surveys_of(session, line_id, Kind.SEISMIC)


def surveys_of(session: Session, line_id: int, kind: Kind) -> list[SurveyRow]:
    """Return a line's surveys of one kind, with results or without."""
    query = select(SurveyRow).filter_by(line_id=line_id, kind=kind)
    return list(session.scalars(query.order_by(SurveyRow.date.desc())))


def unsettled_surveys(session: Session) -> list[SurveyRow]:
    """Return the surveys that were taken, and neither have results nor were excluded."""
    settled = SurveyRow.status.in_([SurveyStatus.OK, SurveyStatus.EXCLUDED])
    query = select(SurveyRow).where(~settled).options(joinedload(SurveyRow.line))
    return list(session.scalars(query.order_by(SurveyRow.date.desc())))


def decisions_on(session: Session, survey_id: int) -> list[DecisionRow]:
    """Return who excluded or included a survey, and why."""
    query = select(DecisionRow).filter_by(survey_id=survey_id)
    return list(session.scalars(query.order_by(DecisionRow.id.desc())))


def deliveries(session: Session, refused: bool, limit: int | None = None) -> list[DeliveryRow]:
    """Return the deliveries that stand refused, or those that were taken."""
    query = (
        select(DeliveryRow)
        .where(DeliveryRow.status.in_([DeliveryStatus.REJECTED] if refused else ARCHIVED))
        .options(joinedload(DeliveryRow.line))
    )
    return list(session.scalars(query.order_by(DeliveryRow.id.desc()).limit(limit)))


def deliveries_where(session: Session, **values: object) -> list[DeliveryRow]:
    """Return the deliveries whose columns have these values."""
    return list(
        session.scalars(select(DeliveryRow).filter_by(**values).order_by(DeliveryRow.id.desc()))
    )


def messages(session: Session, alert_id: int | None) -> list[tuple[OutboxRow, str | None]]:
    """Return one alert's messages or all, each with what its recipient is called."""
    query = select(OutboxRow, RecipientRow.label).outerjoin(
        RecipientRow, RecipientRow.key == OutboxRow.recipient
    )
    if alert_id is not None:
        query = query.where(OutboxRow.alert_id == alert_id)
    return [(row, label) for row, label in session.execute(query.order_by(OutboxRow.id.desc()))]
