"""What a line's present results can say about a stretch that an alert was raised on."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from functools import cached_property
from itertools import groupby
from math import ceil, floor, hypot
from typing import Any

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import Basis, basis_of, stretch_of
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.findings import NEVER_PCT, Level, Thresholds
from minemon.model.mesh import ROCK, WALL, Across
from minemon.model.results import ANY_INTERVAL, SAME_PLACE_M, SUSPECT, Stretch
from minemon.settings.schema import Settings
from minemon.store.bodies import Part
from minemon.store.events import NEARBY_M, Mark, events, mark_of
from minemon.store.plan import pegs_of
from minemon.store.queries import cells_in, mesh_of, time_strain_of
from minemon.store.tables import (
    AlertRow,
    Caveat,
    CellRow,
    LineRow,
    SurveyRow,
    SurveyStatus,
    VelocityRow,
)

# A level is left only well under its threshold, so that a drop which hovers there is sent once.
LEAVING_SHARE = 0.75
# And only if the deepest point is under the threshold with 95 % confidence.
LEAVING_SIGMAS = 1.645
# Horizons that are found again move a little. Beyond this share of its thickness, an interval
# is other rock under the same name.
SAME_INTERVAL_SHARE = 0.25
# Rock goes on settling for months after a blast, so its drop may show several surveys later.
RECENT_EVENTS = timedelta(days=90)


@dataclass(frozen=True)
class Measurement:
    """One survey's view of a stretch: of its former peak, and most of the rest."""

    date: datetime
    deepest_pct: float  # the lowest change anywhere in the stretch
    peak_pct: float
    peak_sigma_pct: float

    def level(self, held: Level, thresholds: Thresholds) -> Level | None:
        """Return the highest level, up to `held`, that the stretch has not clearly left."""
        at_most_pct = -self.peak_pct + LEAVING_SIGMAS * self.peak_sigma_pct
        level = thresholds.level(-max(-self.deepest_pct / LEAVING_SHARE, at_most_pct))
        return held if level and level.rank > held.rank else level


@dataclass
class Evidence:
    """One line's results, within one transaction."""

    session: Session
    settings: Settings
    line: LineRow
    rising: bool = False  # it is about rises, which are measured and judged as mirrored drops
    bodies: Sequence[Sequence[Part]] = ()  # the site's zones that several lines see

    def as_drop(self, change_pct: float | None) -> float:
        """Return a change so signed that the worse it is, the lower."""
        return -(change_pct or 0) if self.rising else change_pct or 0

    def thresholds(self, interval: str | None) -> Thresholds:
        """Return the thresholds of one of the line's intervals."""
        line = self.settings.thresholds(self.line.name)
        if self.rising:
            return line.rise or Thresholds(NEVER_PCT, NEVER_PCT, NEVER_PCT)
        return line.for_interval(interval or ANY_INTERVAL)

    def basis(self, interval: str, peak_m: float) -> Basis:
        """Return what a stored result rests on."""
        baseline_date, times_s = self.baseline_date(peak_m), self.times_s(interval)
        assert baseline_date is not None
        assert times_s is not None
        return Basis(
            peak_m,
            baseline_date,
            times_s,
            self.thresholds(interval),
            self.input_sha256(baseline_date),
        )

    def baseline_date(self, position_m: float) -> datetime | None:
        """Return the line's baseline or, on a stretch gained since, the first survey of it."""
        dates = (date for date, (start_m, end_m) in self._gains if start_m <= position_m <= end_m)
        return next(dates, self.line.baseline_date)

    def input_sha256(self, date: datetime) -> str | None:
        """Return the hash of the files of the survey of a date."""
        query = select(SurveyRow.input_sha256).where(*self._ok_surveys(), SurveyRow.date == date)
        return self.session.scalar(query)

    def times_s(self, interval: str) -> tuple[float, float] | None:
        """Return the two-way times of an interval's near and far side, if the line has it."""
        near_s = 0.0
        for horizon in (self.line.parameters or {}).get("horizons", ()):
            if horizon["name"] == interval:
                return near_s, horizon["time_s"]
            near_s = horizon["time_s"]
        under = (bed["name"] for bed in (self.line.parameters or {}).get("floor", ()))
        untimed = WALL, ANY_INTERVAL, *under, *[ROCK] * bool(mesh_of(self.line))
        return (0.0, 0.0) if interval in untimed else None

    def interval_now(self, alert: AlertRow) -> str | None:
        """Return what an alert's interval is called now. It is known by its times, not its name."""
        near_s, far_s = basis_of(alert).times_s
        horizons = (self.line.parameters or {}).get("horizons", ()) if far_s else ()
        for name in (stretch_of(alert).interval, *(horizon["name"] for horizon in horizons)):
            if now_s := self.times_s(name):
                moved_s = max(abs(now_s[0] - near_s), abs(now_s[1] - far_s))
                if moved_s <= SAME_INTERVAL_SHARE * (far_s - near_s):
                    return name
        return None

    def is_same_rock(self, alert: AlertRow, interval: str) -> bool:
        """Return whether an interval is the alert's or, if that is gone, has most of its rock."""
        if (own := self.interval_now(alert)) is not None:
            return own == interval
        then_s, now_s = basis_of(alert).times_s, self.times_s(interval) or (0.0, 0.0)
        shared_s = min(then_s[1], now_s[1]) - max(then_s[0], now_s[0])
        return 2 * shared_s > min(then_s[1] - then_s[0], now_s[1] - now_s[0])

    def counts(self, date: datetime) -> bool:
        """Return whether the survey of a date has results."""
        query = select(SurveyRow.id).where(*self._ok_surveys(), SurveyRow.date == date)
        return self.session.scalar(query) is not None

    def suspicion(self, date: datetime | None) -> str | None:
        """Return why the survey of a date would have been held, had it shown no change."""
        query = select(SurveyRow.quality[SUSPECT].as_string())
        return self.session.scalar(query.where(*self._ok_surveys(), SurveyRow.date == date))

    def later(self, alert: AlertRow) -> list[Measurement]:
        """Return what the surveys after the alert's own measured of its stretch, in order."""
        return self._measurements(alert, self._trusted_after(alert))

    def measured_since(self, alert: AlertRow) -> bool:
        """Return whether a later survey measures the stretch, or its own does once it is whole."""
        own = [*self._ok_surveys(), SurveyRow.date == alert.survey_date]
        return bool(self._measurements(alert, own) or self.later(alert))

    def _measurements(
        self, alert: AlertRow, surveys: list[ColumnElement[bool]]
    ) -> list[Measurement]:
        stretch, peak_m = stretch_of(alert), basis_of(alert).peak_m
        table, within = cells_in(stretch)
        rows = self.session.execute(
            select(SurveyRow.date, table)
            .join(table)
            .where(*surveys, *within)
            .order_by(SurveyRow.date, table.position_m)
        )
        found = (
            _measurement(date, [row[1] for row in cells], stretch, peak_m, self.as_drop)
            for date, cells in groupby(rows, key=lambda row: row[0])
        )
        return [measurement for measurement in found if measurement]

    def seen_unchanged(self, alert: AlertRow) -> datetime | None:
        """Return the latest survey since the alert's, if its time strain shows no change there."""
        stretch = stretch_of(alert)
        query = select(SurveyRow.date, SurveyRow.witness).where(*self._trusted_after(alert))
        for date, stored in self.session.execute(query.order_by(SurveyRow.date.desc())):
            if (check := time_strain_of(stored)) and check.sees(stretch.from_m, stretch.to_m):
                there = (c[0] <= stretch.to_m and stretch.from_m <= c[1] for c in check.changed)
                return None if any(there) else date
        return None

    def events_near(self, stretch: Stretch, since: datetime) -> list[Mark]:
        """Return the events near a stretch, from the survey before it was first seen on."""
        near = [e for e in self._events if e.is_near(stretch.from_m, stretch.to_m, NEARBY_M)]
        if not near:
            return []
        earlier = select(func.max(SurveyRow.date)).where(
            *self._ok_surveys(), SurveyRow.date < since
        )
        first = min(self.session.scalar(earlier) or since, since - RECENT_EVENTS)
        return [event for event in near if event.date >= first]

    @cached_property
    def pegs(self) -> list[tuple[float, str]]:
        """Return the positions and the names of the line's pegs, if it has any."""
        line, step_m = self.line, self.settings.line(self.line.name).peg_spacing_m
        named = pegs_of(self.session, line.id)
        if named or line.on_plan or not step_m or line.from_m is None or line.to_m is None:
            return named
        numbers = range(floor(line.from_m / step_m), ceil(line.to_m / step_m) + 1)
        return [(step_m * number, str(number)) for number in numbers]

    @cached_property
    def _events(self) -> list[Mark]:
        return list(map(mark_of, events(self.session, self.line.id)))

    def _trusted_after(self, alert: AlertRow) -> list[ColumnElement[bool]]:
        """Select the surveys that may end or ease an alert: of later days, and not in doubt."""
        assert alert.survey_date is not None
        trusted = SurveyRow.quality[SUSPECT].as_string().is_(None)
        next_day = datetime.combine(alert.survey_date.date() + timedelta(days=1), time())
        return [*self._ok_surveys(), SurveyRow.date >= next_day, trusted]

    def _ok_surveys(self) -> list[ColumnElement[bool]]:
        return [
            SurveyRow.line_id == self.line.id,
            SurveyRow.kind == Kind.SEISMIC,
            SurveyRow.status == SurveyStatus.OK,
        ]

    @cached_property
    def _gains(self) -> list[tuple[datetime, list[float]]]:
        query = select(SurveyRow.date, SurveyRow.adds_m).where(*self._ok_surveys())
        rows = self.session.execute(query.order_by(SurveyRow.date))
        return [(date, span_m) for date, spans_m in rows for span_m in spans_m or ()]


def _measurement(
    date: datetime,
    cells: list[Any],
    stretch: Stretch,
    peak_m: float,
    as_drop: Callable[[float], float],
) -> Measurement | None:
    """Return a survey's view of a stretch, or None if it missed the peak or half of the rest."""
    across = stretch.across
    peak = _peak_in_box(cells, peak_m, across) if across else _peak_in_run(cells, stretch, peak_m)
    if peak is None or peak.change_pct is None or peak.change_sigma_pct is None:
        return None
    deepest_pct = min(as_drop(cell.change_pct) for cell in cells if cell.change_pct is not None)
    return Measurement(date, deepest_pct, as_drop(peak.change_pct), peak.change_sigma_pct)


def _peak_in_run(cells: list[VelocityRow], stretch: Stretch, peak_m: float) -> VelocityRow | None:
    """A survey that stops short has no cells for the rest, so lengths are compared, not counts."""
    peak = min(cells, key=lambda cell: abs(cell.position_m - peak_m))
    step_m = cells[1].position_m - cells[0].position_m if len(cells) > 1 else 0
    measured = sum(cell.change_pct is not None for cell in cells)
    at_peak = abs(peak.position_m - peak_m) <= step_m / 2 + SAME_PLACE_M
    mostly = 2 * measured * step_m >= stretch.to_m - stretch.from_m + step_m
    return peak if at_peak and mostly else None


def _peak_in_box(cells: list[CellRow], peak_m: float, across: Across) -> CellRow | None:
    peak = min(cells, key=lambda c: hypot(c.position_m - peak_m, c.across_m - across.peak_m))
    return peak if 2 * sum(cell.change_pct is not None for cell in cells) >= len(cells) else None


# --------------------------------------------------------------------------------------------------
# Why the results can say less than an alert does, although the rock has not recovered.


@dataclass(frozen=True)
class Reservation:
    """A caveat, and its cause as a sentence."""

    caveat: Caveat
    cause: str

    @property
    def text(self) -> str:
        """Return the cause, so worded that it cannot be read as an all-clear."""
        measured = self.caveat in (Caveat.NOT_RECOVERED, Caveat.LATCHED)
        return self.cause if measured else f"{self.cause} No recovery has been measured."


def mismatch(evidence: Evidence, alert: AlertRow) -> Reservation | None:
    """Return why no present result can be about the same thing as the alert, if so.

    Against a baseline that already holds the drop, a zone is a further drop.
    """
    if evidence.line.baseline_date is None:
        return Reservation(Caveat.WITHDRAWN, "The line has no results now.")
    if (moved := other_baseline(evidence, alert)) and alert.since and moved >= alert.since:
        return _new_baseline(moved)
    return None


def new_horizons(evidence: Evidence, alert: AlertRow) -> Reservation | None:
    """Return a reservation if the line no longer has the alert's interval, under any name."""
    if evidence.interval_now(alert) is not None:
        return None
    cause = f"The line's horizons have changed, and with them interval {alert.interval}."
    return Reservation(Caveat.NEW_HORIZONS, cause)


def revision(evidence: Evidence, alert: AlertRow) -> Reservation | None:
    """Return which decision of an engineer has changed what the alert rests on, if any."""
    assert alert.survey_date is not None
    if moved := other_baseline(evidence, alert):
        return _new_baseline(moved)
    if not evidence.counts(alert.survey_date):
        cause = f"The survey of {in_words(alert.survey_date)} is now excluded or held."
        return Reservation(Caveat.WITHDRAWN, cause)
    if new_thresholds(evidence, alert):
        return Reservation(Caveat.NEW_THRESHOLDS, "The line's thresholds have been changed.")
    return new_horizons(evidence, alert)


def absence(evidence: Evidence, alert: AlertRow) -> Reservation:
    """Return why the results do not show an alert that no survey has measured gone."""
    assert alert.survey_date is not None
    if doubt := revision(evidence, alert):
        return doubt
    if evidence.line.last_date == alert.survey_date:
        cause = f"The survey of {in_words(alert.survey_date)}, processed again, does not show it."
        return Reservation(Caveat.REPROCESSED, cause)
    return Reservation(
        Caveat.NOT_RECOVERED,
        "Later surveys do not show it, but they do not prove that it has gone.",
    )


def other_baseline(evidence: Evidence, alert: AlertRow) -> datetime | None:
    """Return the date of the stretch's baseline, if it is not the one that the alert rests on."""
    then = basis_of(alert)
    date = evidence.baseline_date(then.peak_m)
    if date is None or date != then.baseline_date:
        return date
    return None if then.baseline_sha256 in (None, evidence.input_sha256(date)) else date


def new_thresholds(evidence: Evidence, alert: AlertRow) -> bool:
    """Return whether the line's thresholds differ from those that gave the alert its level."""
    return basis_of(alert).thresholds != evidence.thresholds(alert.interval)


def _new_baseline(date: datetime) -> Reservation:
    cause = f"The baseline there is now {in_words(date)}, which hides what happened before."
    return Reservation(Caveat.NEW_BASELINE, cause)
