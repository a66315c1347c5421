"""Lines, surveys and zones: their rows, and the questions that several parts ask of them."""

from dataclasses import dataclass, replace
from datetime import datetime
from math import nan
from typing import Any

import numpy as np
from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session, joinedload

from minemon.errors import SettingsError
from minemon.model.arrays import Array, plain
from minemon.model.dates import iso
from minemon.model.delivery import Kind
from minemon.model.findings import Level
from minemon.model.mesh import Mesh
from minemon.model.parameters import Datum, FloorBed, Horizon, LinearEvent, Parameters, Wave, Waves
from minemon.model.results import (
    SAME_PLACE_M,
    Change,
    Extent,
    Image,
    Stretch,
    TimeStrainSummary,
    Trend,
    Zone,
)
from minemon.model.survey import Axis
from minemon.settings.schema import line_key
from minemon.store.rows import Row, grid_rows
from minemon.store.tables import CellRow, Found, LineRow, PickRow, SurveyRow, VelocityRow, ZoneRow

# --------------------------------------------------------------------------------------------------
# The science's dataclasses as rows, and back.

XYZ = "x_m", "y_m", "z_m"
SMEAR = "smear_azimuth_deg", "smear_plunge_deg", "smear_ratio"


def cell_rows(image: Image) -> list[Row]:
    """Return one row for each cell of a tomogram, measured or not."""
    change, mesh = image.change, image.mesh
    xyz_m = mesh.plane.xyz_m(mesh.centres).round(3) + 0.0
    rows = grid_rows(
        "across_m",
        mesh.across_m,
        change.positions_m,
        interval=mesh.intervals,
        velocity_m_s=image.velocity_m_s,
        sigma_m_s=image.sigma_m_s,
        change_pct=change.change_pct,
        change_sigma_pct=change.sigma_pct,
        cell=change.cells,
        **dict(
            zip((*XYZ, *SMEAR), np.moveaxis(np.dstack([xyz_m, image.smear]), 2, 0), strict=True)
        ),
    )
    return [row | {"wave": image.wave} for row in rows]


def mesh_of(line: LineRow) -> Mesh | None:
    """Return the cells of a line that is imaged by its first arrivals."""
    stored = (line.parameters or {}).get("mesh")
    return Mesh(**stored) if stored else None


def _with_tuples(stored: Row) -> Row:
    return {k: tuple(v) if isinstance(v, list) else v for k, v in stored.items()}


def parameters_of(line: LineRow) -> Parameters | None:
    """Return how the line is processed, or None if it has no baseline."""
    if line.parameters is None:
        return None
    fields = _with_tuples(line.parameters)
    fields["horizons"] = tuple(Horizon(**horizon) for horizon in fields["horizons"])
    fields["floor"] = tuple(FloorBed(**bed) for bed in fields.get("floor", ()))
    fields["datum"] = Datum(**_with_tuples(fields.get("datum", {})))
    for row in filter(fields.get, ("waves", "second_row")):
        waves = fields[row]
        straight = tuple(LinearEvent(**wave) for wave in waves["straight"])
        wall = waves["wall"] and LinearEvent(**waves["wall"])
        fields[row] = Waves(**waves | {"straight": straight, "wall": wall})
    fields["mesh"] = mesh_of(line)
    return Parameters(**fields)


def time_strain_of(stored: Row | None) -> TimeStrainSummary | None:
    """Return what a survey's time-strain check said, if it had one."""
    if stored is None:
        return None
    doubted = [Stretch(**each) for each in stored["doubted"]]
    extents = [Extent(**each) for each in stored.get("extents", ())]
    return replace(TimeStrainSummary(**stored), doubted=doubted, extents=extents)


def extents_of(stored: Row | None) -> list[Extent]:
    """Return a survey's drops whose bed or side is not known."""
    return check.extents if (check := time_strain_of(stored)) else []


def axis_of(line: LineRow) -> Axis | None:
    """Return the line's axis, or None if it has no baseline."""
    return None if line.axis is None else Axis.of(line.axis)


def zone_of(row: ZoneRow) -> Zone:
    """Return a stored zone."""
    return Zone(
        **vars(row.stretch),
        peak_m=row.peak_m,
        change_pct=row.change_pct,
        sigma_pct=row.change_sigma_pct,
        level=Level(row.level),
        number=row.number,
        since=row.since,
    )


def trend_figures(trend: Trend | None) -> dict[str, Any]:
    """Return a trend as a zone's columns, or as a finding's figures."""
    return {
        "rate_pct_per_year": trend and plain(trend.rate_pct_per_year),
        "rate_sigma_pct_per_year": trend and plain(trend.sigma_pct_per_year),
        "next_level": trend and trend.next_level,
        "next_level_date": trend and trend.reaches_on,
        "next_level_earliest": trend and trend.earliest,
        "next_level_latest": trend and trend.latest,
        "one_step": trend and trend.one_step,
    }


def trend_of(row: Found) -> Trend | None:
    """Return a stored trend, or None if there is none or it had too few surveys."""
    figures = row.figures
    rate, sigma, level, *dates, one_step = map(figures.get, trend_figures(None))
    if one_step:
        return Trend(nan, nan, None, None, one_step=True)
    if rate is None or sigma is None:
        return None
    date, earliest, latest = (datetime.fromisoformat(d) if isinstance(d, str) else d for d in dates)
    return Trend(rate, sigma, Level(level) if level else None, date, earliest, latest)


# --------------------------------------------------------------------------------------------------
# Questions about lines, surveys and zones that several parts ask.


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
    session: Session, line: LineRow, stretch: Stretch, peak_m: float
) -> FirstBaseline | None:
    """Return the earliest survey in use that measured a peak, if it is before the baseline."""
    table, at_peak = cells_in(peak_alone(stretch, peak_m))
    found = session.execute(
        select(SurveyRow.date, table.change_pct)
        .join(table)
        .where(SurveyRow.line_id == line.id, SurveyRow.date < line.baseline_date)
        .where(*at_peak, table.change_pct.is_not(None))
        .order_by(SurveyRow.date)
        .limit(1)
    ).first()
    return FirstBaseline(found.date, found.change_pct) if found else None


def cells_in(stretch: Stretch) -> tuple[Any, list[ColumnElement[bool]]]:
    """Return the table that holds a stretch's cells, and the conditions that select them."""
    table = CellRow if stretch.across else VelocityRow
    along = table.position_m.between(stretch.from_m - SAME_PLACE_M, stretch.to_m + SAME_PLACE_M)
    conditions = [table.interval == stretch.interval, along]
    if across := stretch.across:
        near_m, far_m = across.near_m - SAME_PLACE_M, across.far_m + SAME_PLACE_M
        conditions += [CellRow.wave == "P", CellRow.across_m.between(near_m, far_m)]
    return table, conditions


def peak_cell(session: Session, row: Found) -> CellRow | None:
    """Return the cell of a tomogram in which a finding is worst, as it was last seen."""
    if row.across is None:
        return None
    _, at_peak = cells_in(peak_alone(row.stretch, row.peak_m))
    seen = SurveyRow.line_id == row.line_id, SurveyRow.date == row.seen_on
    return session.scalar(select(CellRow).join(SurveyRow).where(*seen, *at_peak))


def peak_alone(stretch: Stretch, peak_m: float) -> Stretch:
    """Return the one cell in which a stretch is worst."""
    across = stretch.across and stretch.across._replace(
        near_m=stretch.across.peak_m, far_m=stretch.across.peak_m
    )
    return Stretch(stretch.interval, peak_m, peak_m, across=across)


def stored_image(session: Session, survey: SurveyRow, wave: Wave = "P") -> Image | None:
    """Return a survey's tomogram of one wave, if it has that."""
    parameters, table = parameters_of(survey.line), CellRow
    values = table.velocity_m_s, table.sigma_m_s, table.change_pct, table.change_sigma_pct
    query = select(table.cell, *values, *(getattr(table, name) for name in SMEAR))
    query = query.filter_by(survey_id=survey.id, wave=wave).order_by(
        table.across_m, table.position_m
    )
    if not (parameters and (mesh := parameters.mesh) and (rows := session.execute(query).all())):
        return None
    cells = np.reshape([row[0] for row in rows], mesh.shape)
    numbers = np.array([row[1:] for row in rows], float).reshape(*mesh.shape, -1)
    velocity_m_s, sigma_m_s, change_pct, sigma_pct = np.moveaxis(numbers[..., :4], 2, 0)
    place = tuple(parameters.intervals), np.array(mesh.positions_m)
    change = Change(*place, change_pct, sigma_pct, cells, mesh)
    return Image(wave, change, velocity_m_s, sigma_m_s, numbers[..., 4:])


def velocity_grid(session: Session, survey_id: int) -> Change:
    """Return a survey's stored change: its tomogram's, or its intervals' in order of distance."""
    survey = session.get_one(SurveyRow, survey_id)
    if mesh_of(survey.line) and (image := stored_image(session, survey)):
        return image.change
    parameters = parameters_of(survey.line)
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
