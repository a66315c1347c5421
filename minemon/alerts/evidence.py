"""What a line's present results can say about a stretch that an alert was raised on."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from itertools import groupby

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from minemon.alerts.findings import Basis, basis_of, stretch_of
from minemon.change import Cell, Stretch
from minemon.dates import in_words
from minemon.delivery import Kind
from minemon.levels import Level, Thresholds
from minemon.settings.site import Settings
from minemon.store.tables.alerts import AlertRow, Caveat
from minemon.store.tables.results import VelocityRow
from minemon.store.tables.surveys import LineRow, SurveyRow, SurveyStatus

# A level is left only well under its threshold, so that a drop which hovers there is told once.
LEAVING_SHARE = 0.75
# And only if the deepest point is under the threshold with 95 % confidence.
LEAVING_SIGMAS = 1.645
# Horizons that are found again move a little. Beyond this share of its thickness, an interval
# is other rock under the same name.
SAME_INTERVAL_SHARE = 0.25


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


@dataclass(frozen=True)
class Doubt:
    """Why the results no longer show an alert, although no recovery was measured."""

    caveat: Caveat
    text: str


@dataclass
class Evidence:
    """One line's results, within one transaction."""

    session: Session
    settings: Settings
    line: LineRow

    @property
    def thresholds(self) -> Thresholds:
        return self.settings.thresholds(self.line.name)

    def basis(self, interval: str, peak_m: float) -> Basis:
        """Return what a stored result rests on."""
        baseline_date, times_s = self._baseline_date(peak_m), self._times_s(interval)
        assert baseline_date is not None
        assert times_s is not None
        return Basis(peak_m, baseline_date, times_s, self.thresholds)

    def later(self, alert: AlertRow) -> list[Measurement]:
        """Return what the surveys after the alert's own measured of its stretch, in order."""
        stretch, peak_m = stretch_of(alert), basis_of(alert).peak_m
        query = self._cells(stretch).where(SurveyRow.date > alert.survey_date)
        surveys = groupby(self.session.execute(query), key=lambda row: row[0])
        found = (
            _measurement(date, [row[1] for row in rows], stretch, peak_m) for date, rows in surveys
        )
        return [measurement for measurement in found if measurement]

    def last_lost(self, stretch: Stretch) -> datetime | None:
        """Return the date of the latest survey in which a stretch's reflection was missing."""
        query = self._cells(stretch).where(VelocityRow.cell == Cell.LOST_SIGNAL)
        return self.session.scalar(query.order_by(None).order_by(SurveyRow.date.desc()).limit(1))

    def mismatch(self, alert: AlertRow) -> Doubt | None:
        """Return why no present result can be compared with the alert's figures, if so."""
        then = basis_of(alert)
        baseline_date = self._baseline_date(then.peak_m)
        if baseline_date is None:
            return Doubt(Caveat.WITHDRAWN, "The line has no results now; nothing shows a recovery.")
        if baseline_date > then.baseline_date and alert.since and baseline_date >= alert.since:
            return Doubt(
                Caveat.NEW_BASELINE,
                f"The baseline there is now {in_words(baseline_date)}, when this had already "
                "begun, so later surveys cannot show whether the rock has recovered.",
            )
        if not _same_interval(then.times_s, self._times_s(stretch_of(alert).interval)):
            return Doubt(
                Caveat.NEW_HORIZONS,
                f"The line's horizons have changed, so interval {alert.interval} is no longer "
                "measured as it was. No recovery has been measured.",
            )
        return None

    def revision(self, alert: AlertRow) -> Doubt:
        """Return why results say less than the alert does, where no later survey is the cause."""
        assert alert.survey_date is not None
        survey = f"The survey of {in_words(alert.survey_date)}"
        status = self.session.scalar(
            select(SurveyRow.status).filter_by(
                line_id=self.line.id, kind=Kind.SEISMIC, date=alert.survey_date
            )
        )
        if status != SurveyStatus.OK:
            caveat, cause = Caveat.WITHDRAWN, f"{survey} no longer counts ({status or 'removed'})"
        elif basis_of(alert).thresholds != self.thresholds:
            caveat, cause = Caveat.NEW_THRESHOLDS, "The line's thresholds have been changed"
        else:
            caveat, cause = Caveat.REPROCESSED, f"{survey} was processed again and shows less"
        return Doubt(caveat, f"{cause}. No recovery has been measured.")

    def _cells(self, stretch: Stretch) -> Select[datetime, VelocityRow]:
        return (
            select(SurveyRow.date, VelocityRow)
            .join(VelocityRow)
            .where(SurveyRow.line_id == self.line.id, SurveyRow.status == SurveyStatus.OK)
            .where(VelocityRow.interval == stretch.interval)
            .where(VelocityRow.position_m.between(stretch.from_m - 1e-6, stretch.to_m + 1e-6))
            .order_by(SurveyRow.date, VelocityRow.position_m)
        )

    def _times_s(self, interval: str) -> tuple[float, float] | None:
        near_s = 0.0
        for horizon in (self.line.recipe or {}).get("horizons", ()):
            if horizon["name"] == interval:
                return near_s, horizon["time_s"]
            near_s = horizon["time_s"]
        return None

    def _baseline_date(self, position_m: float) -> datetime | None:
        """Return the line's baseline or, on a stretch gained since, the first survey of it."""
        dates = (date for date, (start_m, end_m) in self._gains if start_m <= position_m <= end_m)
        return next(dates, self.line.baseline_date)

    @cached_property
    def _gains(self) -> list[tuple[datetime, list[float]]]:
        query = select(SurveyRow.date, SurveyRow.adds_m).where(SurveyRow.adds_m.is_not(None))
        query = query.filter_by(line_id=self.line.id, status=SurveyStatus.OK)
        rows = self.session.execute(query.order_by(SurveyRow.date))
        return [(date, span_m) for date, spans_m in rows for span_m in spans_m or ()]


def _same_interval(then_s: tuple[float, float], now_s: tuple[float, float] | None) -> bool:
    allowed_s = SAME_INTERVAL_SHARE * (then_s[1] - then_s[0])
    return now_s is not None and all(
        abs(old - new) <= allowed_s for old, new in zip(then_s, now_s, strict=True)
    )


def _measurement(
    date: datetime, cells: list[VelocityRow], stretch: Stretch, peak_m: float
) -> Measurement | None:
    """Return a survey's view of a stretch, or None if it missed the peak or half of the rest."""
    step_m = cells[1].position_m - cells[0].position_m if len(cells) > 1 else 0
    changes_pct = [cell.change_pct for cell in cells if cell.change_pct is not None]
    peak = min(cells, key=lambda cell: abs(cell.position_m - peak_m))
    if peak.change_pct is None or peak.change_sigma_pct is None:
        return None
    # A survey that stops short has no cells at all for the rest of the stretch.
    if abs(peak.position_m - peak_m) > step_m / 2 + 1e-6:
        return None
    if 2 * len(changes_pct) * step_m < stretch.to_m - stretch.from_m + step_m:
        return None
    return Measurement(date, min(changes_pct), peak.change_pct, peak.change_sigma_pct)
