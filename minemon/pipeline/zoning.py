"""Keeping a line's stored zones and their distances in step with its velocities."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace
from datetime import datetime
from functools import cache, cached_property
from itertools import accumulate
from typing import Any

import numpy as np
from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from minemon.electrical.anomalies import covers, find_anomalies
from minemon.model.arrays import Array, plain, read_off
from minemon.model.delivery import Kind
from minemon.model.findings import NEVER_PCT, Level, LineThresholds, Thresholds
from minemon.model.parameters import WALL, Parameters, Side
from minemon.model.results import (
    SAME_PLACE_M,
    SUSPECT,
    Cell,
    Change,
    ChangedRecords,
    Decline,
    Stretch,
    Trend,
    Zone,
)
from minemon.model.wells import Distances
from minemon.pipeline.archive import fingerprint
from minemon.settings.schema import AlertSettings, Settings
from minemon.store import electrical as stored
from minemon.store.queries import (
    extents_of,
    first_baseline,
    law_distances,
    parameters_of,
    testimony_of,
    velocity_grid,
    zone_of,
)
from minemon.store.tables import (
    DeclineRow,
    LineRow,
    LossRow,
    RecordChangeRow,
    RiseRow,
    SurveyRow,
    SurveyStatus,
    ZoneRow,
)
from minemon.timelapse.trends import RECENT, find_declines, trend
from minemon.timelapse.zones import (
    extent_of,
    follow_losses,
    follow_rises,
    follow_unexplained,
    follow_zones,
    open_ends,
)

# --------------------------------------------------------------------------------------------------
# A zone's distance from the working: by boreholes, the geologist's column or the velocity law.

BOREHOLES = "boreholes"
COLUMN = "geologist's column"
LAW = "velocity law"
WAVELENGTH = "wavelength"

Curves = Mapping[str, tuple[Array, Array]]
"""Positions and values of each horizon, the nearest first."""


def place_by_boreholes(zones: Iterable[ZoneRow], tied: Distances) -> None:
    """Set each zone's distances at its peak. Its error is the larger of its two horizons'."""
    distances_m, sigmas_m = (
        {name: (tied.positions_m, row) for name, row in zip(tied.horizons, values, strict=True)}
        for values in (tied.distance_m, tied.sigma_m)
    )
    for zone in zones:
        near_m, far_m = _at_edges(distances_m, zone)
        if np.isfinite(far_m) and zone.side != "either":  # boreholes place the roof alone
            zone.near_m, zone.far_m, zone.distance_from = plain(near_m), far_m, BOREHOLES
            zone.distance_sigma_m = plain(np.fmax.reduce(_at_edges(sigmas_m, zone)))


def place_by_law(zones: Iterable[ZoneRow], law_m: Curves, parameters: Parameters | None) -> None:
    """Set each zone's side, and its distances at its peak. The law gives those no error."""
    scaled = parameters is not None and all(each.predicted_m for each in parameters.horizons)
    for zone in zones:
        zone.near_m, zone.far_m = map(plain, _at_edges(law_m, zone))
        zone.distance_sigma_m, zone.distance_from = None, COLUMN if scaled else LAW
        if parameters is None:
            continue
        names, near_m = _intervals(zone), 0.0
        for bed in parameters.floor:
            if bed.name in names:
                zone.near_m = float(np.fmin(np.nan if zone.near_m is None else zone.near_m, near_m))
                zone.far_m = max(zone.far_m or 0, bed.to_m)
            near_m = bed.to_m
        zone.side = _side(names, parameters)
        if parameters.wall_m and zone.interval == WALL:
            zone.near_m, zone.far_m, zone.distance_from = 0.0, parameters.wall_m, WAVELENGTH
        elif zone.near_m == 0:
            zone.near_m = parameters.rock_from_m


def _intervals(zone: ZoneRow) -> list[str]:
    """Return the intervals that a zone may lie in."""
    stretch = Stretch(zone.interval, zone.from_m, zone.to_m)
    extent = extent_of(stretch, extents_of(zone.survey.witness))
    return extent.possible if extent else [zone.interval]


def _side(intervals: list[str], parameters: Parameters) -> Side | None:
    """Return the side of the working that some intervals lie on."""
    if parameters.geometry == "surface":
        return None
    opposite = {name in (bed.name for bed in parameters.floor) for name in intervals}
    if len(opposite) > 1 or parameters.across_m:
        return "either"
    # With two rows, the line's own beds are those that the blows go into.
    looks_down = bool(parameters.second_row and parameters.second_row.across_m < 0)
    return "floor" if opposite.pop() != looks_down else "roof"


def _at_edges(curves: Curves, zone: ZoneRow) -> list[float]:
    """Return the values at the near and the far horizon of a zone; 0 at the working.

    A horizon that was picked nowhere bounds nothing.
    """
    curves = {name: curve for name, curve in curves.items() if np.isfinite(curve[1]).any()}
    own = [list(curves).index(name) for name in _intervals(zone) if name in curves]
    if not own:
        return [np.nan, np.nan]
    values = [0.0, *(float(read_off(*curve, zone.peak_m)) for curve in curves.values())]
    return [values[min(own)], values[max(own) + 1]]


# --------------------------------------------------------------------------------------------------
# Keeping a line's stored zones, losses and declines in step with its velocities.

_EXPLAINING = Thresholds(AlertSettings().watch_pct, NEVER_PCT, NEVER_PCT)


def update_zones(session: Session, line: LineRow, thresholds: LineThresholds) -> None:
    """Follow the zones on through new surveys or, if the history has changed, draw all anew."""
    surveys = _from_baseline(session, line)
    start = fingerprint(thresholds, _before_baseline(session, line))
    marks = list(accumulate((s.arrays for s in surveys), fingerprint, initial=start))
    if line.zones_fingerprint == marks[-1]:
        return
    drawn = marks.index(line.zones_fingerprint) if line.zones_fingerprint in marks else 0
    if not drawn:
        for table in (ZoneRow, LossRow, RecordChangeRow, RiseRow):
            session.execute(delete(table).filter_by(line_id=line.id))
    history = _History(session, line, thresholds)
    for index in range(max(drawn - RECENT, 0), len(surveys)):
        survey = surveys[index]
        change = velocity_grid(session, survey.id)
        history.remember(survey.date, change)
        if index >= drawn:
            # Rock does not recover within a day, and the names of one day's files prove no order.
            same_day = index > 0 and surveys[index - 1].date.date() == survey.date.date()
            history.follow(survey.id, survey.date, change, may_end=not (same_day or survey.doubt))
    history.save()
    line.zones_fingerprint = marks[-1]


def _from_baseline(session: Session, line: LineRow) -> Sequence[Any]:
    """Return the surveys from the baseline on. Against a later baseline, slower is no drop."""
    if line.baseline_date is None:
        return []
    doubt = SurveyRow.quality[SUSPECT].as_string().label("doubt")
    return session.execute(
        select(SurveyRow.id, SurveyRow.date, SurveyRow.arrays, doubt)
        .filter_by(line_id=line.id, kind=Kind.SEISMIC, status=SurveyStatus.OK)
        .where(SurveyRow.date >= line.baseline_date)
        .order_by(SurveyRow.date)
    ).all()


def _before_baseline(session: Session, line: LineRow) -> list[str | None]:
    """Return the array files of the earlier surveys, from which total changes are counted."""
    if line.baseline_date is None:
        return []
    query = select(SurveyRow.arrays).filter_by(line_id=line.id, status=SurveyStatus.OK)
    return list(
        session.scalars(query.where(SurveyRow.date < line.baseline_date).order_by(SurveyRow.date))
    )


class _History:
    """What stands on a line, as its surveys are gone through in date order."""

    def __init__(self, session: Session, line: LineRow, thresholds: LineThresholds) -> None:
        self._line = line
        line_id, self._parameters = line.id, parameters_of(line)
        self._session, self._line_id, self._thresholds = session, line_id, thresholds
        self._dates: list[datetime] = []
        self._changes: list[Change] = []
        zones = select(ZoneRow).filter_by(line_id=line_id, standing=True).order_by(ZoneRow.number)
        self._zones = list(session.scalars(zones))
        losses = session.scalars(select(LossRow).filter_by(line_id=line_id))
        self._losses = {Stretch(row.interval, row.from_m, row.to_m): row.since for row in losses}
        self._unexplained = [
            ChangedRecords(*(getattr(row, field.name) for field in fields(ChangedRecords)))
            for row in session.scalars(select(RecordChangeRow).filter_by(line_id=line_id))
        ]
        self._rises = Rises(session, line_id, thresholds.rise)
        self._last_number = (
            session.scalar(select(func.max(ZoneRow.number)).filter_by(line_id=line_id)) or 0
        )

    def remember(self, date: datetime, change: Change) -> None:
        """Keep a survey for trends, in which the reference counts as a change of zero."""
        own = change.cells == Cell.BASELINE
        zeroed = [np.where(own, 0, values) for values in (change.change_pct, change.sigma_pct)]
        self._dates = [*self._dates, date][-RECENT:]
        self._changes = [
            *self._changes,
            replace(change, change_pct=zeroed[0], sigma_pct=zeroed[1]),
        ][-RECENT:]

    def follow(self, survey_id: int, date: datetime, change: Change, *, may_end: bool) -> None:
        """Store the zones that a survey shows. Unless it `may_end` them, worse ones stand on."""
        before = [zone_of(row) for row in self._zones]
        said = testimony_of(self._session.scalar(select(SurveyRow.witness).filter_by(id=survey_id)))
        extents = said.extents if said else ()
        shown, standing = follow_zones(
            before, change, date, self._thresholds, self._last_number + 1, extents
        )
        if not may_end:
            standing = _worst_of(before, standing)
        rows = [self._zone_row(survey_id, zone) for zone in shown]
        if rows:
            place_by_law(rows, self._law_m, self._parameters)
        self._session.add_all(rows)
        for row, zone in zip([*self._zones, *rows], [*before, *shown], strict=True):
            row.standing = any(zone is other for other in standing)
        self._zones = sorted(
            (row for row in [*self._zones, *rows] if row.standing), key=lambda row: row.number
        )
        self._last_number = max([self._last_number, *(zone.number for zone in shown)])
        losses = follow_losses(self._losses, change, date)
        self._losses = losses if may_end else losses | _apart_from(self._losses, losses)
        self._rises.follow(date, change)
        if said and self._parameters:
            # A drop explains the records even where the line's thresholds let it pass.
            drops, _ = follow_zones([], change, date, _EXPLAINING, 0, extents)
            explained = [each for each in (*shown, *drops, *self._losses) if each.interval != WALL]
            if not may_end:
                said = replace(said, seen=[])
            self._unexplained = follow_unexplained(
                self._unexplained, said, explained, self._parameters.spread_m, date
            )

    def save(self) -> None:
        """Store the losses, declines and changed records that stand after the last survey."""
        session, line_id = self._session, self._line_id
        for table in (LossRow, DeclineRow, RecordChangeRow):
            session.execute(delete(table).filter_by(line_id=line_id))
        for stretch, since in self._losses.items():
            session.add(LossRow(line_id=line_id, since=since, **vars(stretch)))
        session.add_all(RecordChangeRow(line_id=line_id, **vars(c)) for c in self._unexplained)
        self._rises.save()
        for decline in find_declines(self._dates, self._changes, self._thresholds):
            session.add(DeclineRow(line_id=line_id, **_slowing(decline, decline.trend)))

    @cached_property
    def _law_m(self) -> dict[str, tuple[Array, Array]]:
        return law_distances(self._session, self._line_id)

    def _zone_row(self, survey_id: int, zone: Zone) -> ZoneRow:
        series = np.array([_at_peak(change, zone) for change in self._changes])
        course = trend(
            self._dates, series[:, 0], series[:, 1], self._thresholds.for_interval(zone.interval)
        )
        first = first_baseline(self._session, self._line, zone.interval, zone.peak_m)
        return ZoneRow(
            total_change_pct=first.total_pct(zone.change_pct) if first else zone.change_pct,
            line_id=self._line_id,
            survey=self._session.get_one(SurveyRow, survey_id),
            number=zone.number,
            level=zone.level,
            since=zone.since,
            open_ends=open_ends(zone, self._changes[-1]),
            **_slowing(zone, course),
        )


def _worst_of(before: Sequence[Zone], after: Sequence[Zone]) -> list[Zone]:
    """Return the deeper of each two zones that overlap, and all the others."""
    kept = [
        old
        for old in before
        if not any(old.overlaps(new) and new.change_pct <= old.change_pct for new in after)
    ]
    return kept + [new for new in after if not any(map(new.overlaps, kept))]


def _apart_from(
    before: dict[Stretch, datetime], after: dict[Stretch, datetime]
) -> dict[Stretch, datetime]:
    return {old: since for old, since in before.items() if not any(map(old.overlaps, after))}


def _at_peak(change: Change, zone: Zone) -> tuple[float, float]:
    row = change.intervals.index(zone.interval)
    for column in np.flatnonzero(
        np.isclose(change.positions_m, zone.peak_m, rtol=0, atol=SAME_PLACE_M)
    ):
        return change.change_pct[row, column], change.sigma_pct[row, column]
    return np.nan, np.nan


def _slowing(found: Zone | Decline, course: Trend | None) -> dict[str, Any]:
    return {
        "interval": found.interval,
        "from_m": found.from_m,
        "to_m": found.to_m,
        "peak_m": found.peak_m,
        "change_pct": found.change_pct,
        "change_sigma_pct": found.sigma_pct,
        "rate_pct_per_year": course and plain(course.rate_pct_per_year),
        "rate_sigma_pct_per_year": course and plain(course.sigma_pct_per_year),
        "next_level": course and course.next_level,
        "next_level_date": course and course.reaches_on,
        "next_level_earliest": course and course.earliest,
        "next_level_latest": course and course.latest,
        "one_step": course and course.one_step,
    }


class Rises:
    """The rises that stand on a line, as its surveys are gone through in date order."""

    def __init__(self, session: Session, line_id: int, thresholds: Thresholds | None) -> None:
        self._session, self._line_id, self._thresholds = session, line_id, thresholds
        rows = session.scalars(select(RiseRow).filter_by(line_id=line_id).order_by(RiseRow.id))
        self._sightings = {
            _zone(row, number): (row.seen_on, row.open_ends) for number, row in enumerate(rows)
        }

    def follow(self, date: datetime, change: Change) -> None:
        """Take in one survey. A rise that it could not measure stands as it was last seen."""
        if self._thresholds is None:
            return
        shown, standing = follow_rises(list(self._sightings), change, date, self._thresholds)
        known = self._sightings | {rise: (date, open_ends(rise, change)) for rise in shown}
        self._sightings = {rise: known[rise] for rise in standing}

    def save(self) -> None:
        """Store those that stand after the last survey."""
        self._session.execute(delete(RiseRow).filter_by(line_id=self._line_id))
        self._session.add_all(
            RiseRow(
                line_id=self._line_id,
                interval=rise.interval,
                from_m=rise.from_m,
                to_m=rise.to_m,
                peak_m=rise.peak_m,
                change_pct=rise.change_pct,
                change_sigma_pct=rise.sigma_pct,
                level=rise.level,
                since=rise.since,
                seen_on=seen_on,
                open_ends=ends,
            )
            for rise, (seen_on, ends) in self._sightings.items()
        )


def _zone(row: RiseRow, number: int) -> Zone:
    figures = row.peak_m, row.change_pct, row.change_sigma_pct
    return Zone(row.interval, row.from_m, row.to_m, *figures, Level(row.level), number, row.since)


def corroborate(
    session: Session, line_id: int, zones: Iterable[ZoneRow], settings: Settings
) -> None:
    """Mark each zone by the electrical survey nearest in date that scored its place.

    Without one, `corroborated` is None. Nothing else of a zone is touched, so its level stands.
    """
    surveys = stored.electrical_surveys(session, line_id)
    score_of = cache(lambda survey: stored.stored_score(session, survey.id))
    for zone in zones:
        date = zone.survey.date
        near = stored.by_nearness(surveys, date, settings.electrical.max_age_days)
        place = zone.from_m, zone.to_m
        survey = next((survey for survey in near if covers(score_of(survey), *place)), None)
        zone.corroborated = zone.electrical_date = None
        if survey:
            anomalies = find_anomalies(score_of(survey))
            zone.corroborated = any(anomaly.overlaps(*place) for anomaly in anomalies)
            zone.electrical_date = survey.date
