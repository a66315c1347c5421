"""Keeping a line's stored zones and their distances in step with its velocities."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cache, cached_property
from itertools import accumulate
from typing import Any

import numpy as np
from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from minemon.electrical.anomalies import covers, find_anomalies
from minemon.model.arrays import Array, plain, read_off
from minemon.model.baseline import SlowStretch
from minemon.model.delivery import Kind
from minemon.model.findings import LineThresholds
from minemon.model.parameters import WALL, Parameters, Side
from minemon.model.results import (
    SAME_PLACE_M,
    SUSPECT,
    Cell,
    Change,
    Zone,
)
from minemon.model.wells import Distances
from minemon.pipeline.archive import fingerprint
from minemon.pipeline.findings import Visit, follow_findings, standing_findings, store_findings
from minemon.settings.schema import Settings
from minemon.store import electrical as stored
from minemon.store.queries import (
    extents_of,
    first_baseline,
    law_distances,
    parameters_of,
    time_strain_of,
    trend_figures,
    velocity_grid,
    zone_of,
)
from minemon.store.tables import (
    FindingRow,
    LineRow,
    SurveyRow,
    SurveyStatus,
    ZoneRow,
)
from minemon.timelapse.trends import RECENT, trend
from minemon.timelapse.zones import (
    extent_of,
    follow_zones,
    open_ends,
)

# --------------------------------------------------------------------------------------------------
# A zone's distance from the working: by boreholes, the geologist's column or the velocity law.

BOREHOLES = "boreholes"
COLUMN = "geologist's column"
LAW = "velocity law"
WAVELENGTH = "wavelength"
TOMOGRAM = "tomogram"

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
        if zone.across:
            zone.near_m, zone.far_m, zone.distance_from = *zone.across[:2], TOMOGRAM
            continue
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
    extent = extent_of(zone.stretch, extents_of(zone.survey.witness))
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
# Keeping a line's stored zones and other findings in step with its velocities.


def update_zones(session: Session, line: LineRow, thresholds: LineThresholds) -> None:
    """Follow the zones on through new surveys or, if the history has changed, draw all anew."""
    surveys = _from_baseline(session, line)
    start = fingerprint(thresholds, _before_baseline(session, line))
    marks = list(accumulate((s.arrays for s in surveys), fingerprint, initial=start))
    if line.zones_fingerprint == marks[-1]:
        return
    drawn = marks.index(line.zones_fingerprint) if line.zones_fingerprint in marks else 0
    if not drawn:
        for table in (ZoneRow, FindingRow):
            session.execute(delete(table).filter_by(line_id=line.id))
    history = _History(session, line, thresholds)
    for index in range(max(drawn - RECENT, 0), len(surveys)):
        survey = surveys[index]
        change = velocity_grid(session, survey.id)
        history.remember(survey.date, change)
        if index >= drawn:
            # Rock does not recover within a day, and the names of one day's files prove no order.
            same_day = index > 0 and surveys[index - 1].date.date() == survey.date.date()
            may_end, is_latest = not (same_day or survey.doubt), survey is surveys[-1]
            history.follow(survey.id, survey.date, change, may_end=may_end, is_latest=is_latest)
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
        self._findings = standing_findings(session, line_id)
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

    def follow(
        self, survey_id: int, date: datetime, change: Change, *, may_end: bool, is_latest: bool
    ) -> None:
        """Store the zones that a survey shows. Unless it `may_end` them, worse ones stand on."""
        before = [zone_of(row) for row in self._zones]
        query = select(SurveyRow.witness, SurveyRow.slow).filter_by(id=survey_id)
        time_strain, slow = self._session.execute(query).one()
        check = time_strain_of(time_strain)
        extents = check.extents if check else ()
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
        visit = Visit(
            survey_id=survey_id,
            date=date,
            change=change,
            time_strain=check,
            zones=shown,
            slow=[SlowStretch.stored(each) for each in slow or ()],
            may_end=may_end,
            is_latest=is_latest,
            recent_dates=self._dates,
            recent_changes=self._changes,
            thresholds=self._thresholds,
            parameters=self._parameters,
        )
        self._findings = follow_findings(self._findings, visit)

    def save(self) -> None:
        """Store the findings that stand after the last survey."""
        store_findings(self._session, self._line_id, self._findings)

    @cached_property
    def _law_m(self) -> dict[str, tuple[Array, Array]]:
        return law_distances(self._session, self._line_id)

    def _zone_row(self, survey_id: int, zone: Zone) -> ZoneRow:
        series = np.array([_at_peak(change, zone) for change in self._changes])
        course = trend(
            self._dates, series[:, 0], series[:, 1], self._thresholds.for_interval(zone.interval)
        )
        first = first_baseline(self._session, self._line, zone, zone.peak_m)
        return ZoneRow(
            total_change_pct=first.total_pct(zone.change_pct) if first else zone.change_pct,
            line_id=self._line_id,
            survey=self._session.get_one(SurveyRow, survey_id),
            number=zone.number,
            level=zone.level,
            since=zone.since,
            open_ends=open_ends(zone, self._changes[-1]),
            interval=zone.interval,
            from_m=zone.from_m,
            to_m=zone.to_m,
            across=zone.across,
            peak_m=zone.peak_m,
            change_pct=zone.change_pct,
            change_sigma_pct=zone.sigma_pct,
            **trend_figures(course),
        )


def _worst_of(before: Sequence[Zone], after: Sequence[Zone]) -> list[Zone]:
    """Return the deeper of each two zones that overlap, and all the others."""
    kept = [
        old
        for old in before
        if not any(old.overlaps(new) and new.change_pct <= old.change_pct for new in after)
    ]
    return kept + [new for new in after if not any(map(new.overlaps, kept))]


def _at_peak(change: Change, zone: Zone) -> tuple[float, float]:
    row, column = change.peak_of(zone)
    if abs(change.positions_m[column] - zone.peak_m) > SAME_PLACE_M:
        return np.nan, np.nan
    return change.change_pct[row, column], change.sigma_pct[row, column]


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
