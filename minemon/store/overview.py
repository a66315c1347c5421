"""Each line's state in a word. Pages, the report, `status` and the metrics all take it here."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.model.dates import FUTURE_SLACK, day_in_words, in_words
from minemon.model.delivery import Kind
from minemon.model.findings import DELIVERY_KINDS, KINDS, TOPICS, AlertKind, Level
from minemon.model.holds import Hold
from minemon.model.parameters import WALL, Parameters
from minemon.model.wording import span_words
from minemon.settings.schema import LineSettings, Settings, line_key
from minemon.store import coverage
from minemon.store.alerts import open_alerts, site_problems, standing_refusals
from minemon.store.baseline import KnownRock, known_rock
from minemon.store.coverage import Gap, Watch
from minemon.store.queries import standing_zones
from minemon.store.tables import (
    HELD_BY_ARRIVAL,
    AlertRow,
    DeliveryRow,
    DeliveryStatus,
    FindingRow,
    Found,
    LineRow,
    RetirementRow,
    SurveyRow,
    SurveyStatus,
    ZoneRow,
)
from minemon.system.dates import possible_dates

R = TypeVar("R", ZoneRow, FindingRow, SurveyRow, DeliveryRow, AlertRow)
S = TypeVar("S", ZoneRow, FindingRow)

# The low-fold ends of a line are seldom measured. Below half, more than its ends is missing.
MOSTLY_MEASURED_PCT = 50


class State(StrEnum):
    """What to say of a line, worst first. Only NO_DROP says that its rock was found sound."""

    CRITICAL = "critical"
    WARNING = "warning"
    SIGNAL_LOST = "signal lost"
    WATCH = "watch"
    RECORDS_CHANGED = "records changed"  # and no zone explains it
    RISING = "rising"  # faster by `rise_pct` or more
    DECLINING = "declining"
    NOT_MEASURED = "not measured"  # its newest survey gave no result, or covers too little
    OVERDUE = "overdue"
    BASELINE_ONLY = "baseline only"
    NO_SURVEYS = "no seismic survey"
    WALL_ONLY = "wall only"  # it has no usable reflection, and sees nothing beyond
    UNCONFIRMED = "unconfirmed"  # no drop was found, on settings that no engineer has confirmed
    NO_DROP = "no drop"
    RETIRED = "retired"


CUT_SHORT = "covers less of the line than usual. Send the rest, or retire what is no longer shot."
_UNCONFIRMED = "Its settings were estimated by minemon, and no engineer has confirmed them."


@dataclass(frozen=True)
class LineState:
    """A line and all that stands against it."""

    name: str
    row: LineRow | None  # None for a line that is listed but has had no delivery
    zones: list[ZoneRow]  # standing, deepest first
    findings: list[FindingRow]  # of all other kinds, worst first
    unused: list[SurveyRow]  # seismic surveys after the last good one: waiting, held or failed
    due: datetime | None  # when the next survey is expected
    overdue: bool
    parameters: Parameters | None = None
    alerts: list[AlertRow] = field(default_factory=list)  # open, about its rock or its archive
    gaps: list[Gap] = field(default_factory=list)  # left out for longer than the cadence
    held: list[DeliveryRow] = field(default_factory=list)  # apart from the survey of their date
    waiting: list[DeliveryRow] = field(default_factory=list)
    ahead: bool = False  # its last survey is dated in the future
    cadence: timedelta | None = None  # as set, or else as its history gives it
    measured_pct: float | None = None  # of what is watched, by the latest survey
    confirmed: bool = True
    watch: Watch | None = None
    excluded: datetime | None = None  # the date of the latest survey, if that is excluded
    refused: list[DeliveryRow] = field(default_factory=list)  # and may be a later survey
    doubted: list[SurveyRow] = field(default_factory=list)  # they count, but await an engineer
    known: list[KnownRock] = field(default_factory=list)  # slow, and drawn, but not against it

    @property
    def found(self) -> list[Found]:
        """Return its zones, and then its other findings."""
        return [*self.zones, *self.findings]

    @property
    def retired(self) -> RetirementRow | None:
        """Return the decision that retired the whole line, if there is one."""
        return self.watch.ended if self.watch else None

    @property
    def last_date(self) -> datetime | None:
        """Return the date of the latest seismic survey with results."""
        return self.row.last_date if self.row else None

    @property
    def failed_horizons(self) -> list[str]:
        """Return the names of the listed horizons that measure nothing."""
        return [h.name for h in self.parameters.horizons if h.flaw] if self.parameters else []

    @property
    def thin(self) -> bool:
        """Return whether the latest survey measured too little to speak for the line."""
        return self.measured_pct is not None and self.measured_pct < MOSTLY_MEASURED_PCT

    @property
    def cut_short(self) -> bool:
        """Return whether its latest survey is shorter than usual, and nothing is retired."""
        return bool(self.row and self.row.cut_short and not (self.watch and self.watch.retirements))

    @cached_property
    def remarks(self) -> list[tuple[State, str]]:
        """Return what bears on its state besides the results, each with the state that it sets."""
        if self.retired:
            when = day_in_words(self.retired.at.astimezone())
            return [
                (State.RETIRED, f"Retired by {self.retired.by} on {when}: {self.retired.reason}")
            ]
        remarks = [
            (state_of(alert), f"Alert {alert.id} is open. {alert.message}")
            for alert in self.alerts
            if not self._shows(alert)
        ]
        remarks += [(State.NOT_MEASURED, gap_words(gap)) for gap in self.gaps]
        if self.cut_short and not self.gaps:
            remarks.append((State.NOT_MEASURED, f"The latest survey {CUT_SHORT}"))
        remarks += [
            (State.NOT_MEASURED, f"The delivery {row.name} is held: {row.hold}")
            for row in self.held
            if row.kind == Kind.SEISMIC
        ]
        remarks += [
            (State.NOT_MEASURED, f"The survey of {in_words(survey.date)} is in doubt. {hold.text}")
            for survey in self.doubted
            if survey.hold and (hold := Hold(**survey.hold))
        ]
        remarks += [
            (State.NOT_MEASURED, f"The delivery {row.name} is waiting to be screened.")
            for row in self.waiting
        ]
        remarks += [
            (State.NOT_MEASURED, f"The delivery {row.name} was refused, and may be a newer survey.")
            for row in self.refused
        ]
        if self.last_date and self.ahead:
            future = f"Its last survey is dated {in_words(self.last_date)}, in the future."
            remarks.append((State.NOT_MEASURED, f"{future} Exclude it, or set the clock."))
        if not self.confirmed and self.parameters:
            remarks.append((State.UNCONFIRMED, _UNCONFIRMED))
        return remarks

    @cached_property
    def state(self) -> State:
        """Return the worst that can be said of the line."""
        if self.retired:
            return State.RETIRED
        problem = self.row and self.row.problem
        holds = {
            State.WALL_ONLY: self.parameters
            and not (self.parameters.horizons or self.parameters.mesh),
            State.NOT_MEASURED: self.unused or self.thin or self.failed_horizons or problem,
            State.OVERDUE: self.overdue,
            State.BASELINE_ONLY: self.last_date and self.measured_pct is None,
            State.NO_SURVEYS: self.last_date is None,
            State.NO_DROP: True,
        }
        holds |= dict.fromkeys([*map(state_of, self.found), *map(state_of, self.alerts)], True)
        holds |= {state: True for state, _ in self.remarks}
        return next(state for state in State if holds.get(state))

    def _shows(self, alert: AlertRow) -> bool:
        """Return whether the results themselves say as much as an alert does."""
        if alert.caveat or alert.from_m is None or alert.to_m is None:
            return False
        rows = (r for r in self.found if r.kind == alert.kind and state_of(r) == state_of(alert))
        return any(row.from_m <= alert.to_m and alert.from_m <= row.to_m for row in rows)


def line_states(
    session: Session, settings: Settings, now: datetime, only: int | None = None
) -> list[LineState]:
    """Return every line that is stored or listed, worst first; or only the one with an id."""
    zones = _by_line(standing_zones(session, only))
    found = sorted(session.scalars(select(FindingRow)), key=_worst_finding_first)
    known = {each.finding: each for each in known_rock(session, found)}
    findings = _by_line(row for row in found if row not in known)
    unused = _by_line(_unused_surveys(session))
    held, waiting = (
        _by_line(session.scalars(select(DeliveryRow).filter_by(status=status)))
        for status in (DeliveryStatus.HELD, DeliveryStatus.WAITING)
    )
    alerts = _by_line(
        alert for alert in open_alerts(session, only) if alert.kind not in DELIVERY_KINDS
    )
    blinding = [
        alert
        for alert in site_problems(session)
        if not alert.line and alert.topic in TOPICS and TOPICS[alert.topic].hides_drops
    ]
    refused = _by_line(standing_refusals(session))
    in_doubt = select(SurveyRow).filter_by(status=SurveyStatus.OK)
    doubted = _by_line(session.scalars(in_doubt.where(SurveyRow.hold.is_not(None))))
    excluded = _last_excluded(session)
    query = select(LineRow) if only is None else select(LineRow).filter_by(id=only)
    rows = {row.key: row for row in session.scalars(query)}
    watches = coverage.watches(session, list(rows.values()))
    usual = coverage.usual_cadences(session, list(watches))
    states = [
        LineState(name, None, [], [], [], None, False)
        for name in settings.lines
        if only is None and line_key(name) not in rows
    ]
    today = datetime.combine(now.astimezone().date(), time())
    for row in rows.values():
        own, watch = settings.line(row.name), watches[row.id]
        stated = timedelta(own.expected_every_days) if own.expected_every_days else None
        cadence = None if watch.ended else stated or usual.get(row.id)
        due = row.last_date + cadence if row.last_date and cadence else None
        ignored = None if wall_counts(own, watch.parameters) else WALL
        recent = min(row.last_date, today - cadence) if row.last_date and cadence else None
        if recent and row.last_date and row.cut_short:  # no plan explains what it left out
            recent = datetime.combine(row.last_date.date(), time())
        state = LineState(
            name=row.name,
            row=row,
            zones=_watched(zones[row.id], watch, ignored),
            findings=_watched(findings[row.id], watch, ignored),
            unused=unused[row.id],
            due=due,
            overdue=due is not None and today > due,
            parameters=watch.parameters,
            alerts=[*alerts[row.id], *blinding],
            gaps=coverage.gaps(row, watch, recent, ignored) if recent else [],
            held=held[row.id],
            waiting=waiting[row.id],
            ahead=row.last_date is not None and row.last_date > today + 2 * FUTURE_SLACK,
            cadence=cadence,
            measured_pct=coverage.measured_pct(row, watch),
            confirmed=own.confirmed,
            watch=watch,
            excluded=excluded.get(row.id),
            doubted=doubted[row.id],
            known=[each for finding, each in known.items() if finding.line_id == row.id],
            refused=[each for each in refused[row.id] if _may_be_newer(each, row.last_date)],
        )
        states.append(state)
    return sorted(states, key=_worst_first)


def gap_words(gap: Gap) -> str:
    """Return which rock has been left out, and since when."""
    intervals = f"interval{'s' * (len(gap.intervals) > 1)} {', '.join(gap.intervals)}"
    where = span_words(gap.from_m, gap.to_m)
    return f"{where}, {intervals}, has not been measured since {in_words(gap.since)}."


def concerns_watched_rock(alert: AlertRow, watch: Watch) -> bool:
    """Return whether an alert outlasts a line's retirements. A fault in its files always does."""
    if alert.from_m is None or alert.to_m is None:
        return not watch.ended or alert.kind == AlertKind.SITE_FAULT
    return watch.includes(alert.from_m, alert.to_m)


def _watched(rows: list[S], watch: Watch, ignored: str | None) -> list[S]:
    counted = (row for row in rows if row.interval != ignored)
    return [row for row in counted if watch.includes(row.from_m, row.to_m)]


def state_of(row: AlertRow | Found) -> State:
    """Return the state that an alert or a finding gives its line."""
    if (kind := KINDS.get(row.kind)) and kind.state:
        return State(kind.state)
    return State(
        list(Level)[row.rank - 1] if isinstance(row, AlertRow) else row.level or Level.WATCH
    )


def wall_counts(own: LineSettings, parameters: Parameters | None) -> bool:
    """Return whether a drop in the wall stands against a line. Soil changes with the weather."""
    if parameters is None or not parameters.wall_m:
        return True
    asked = own.wall_alerts
    return parameters.geometry == "underground" if asked is None else asked


def _unused_surveys(session: Session) -> Iterable[SurveyRow]:
    """Return the surveys that may say more than the latest result: a doubted date may be later."""
    doubted = SurveyRow.deliveries.any(DeliveryRow.hold.is_not(None))
    doubted |= HELD_BY_ARRIVAL
    without_results = (SurveyStatus.WAITING, SurveyStatus.HELD, SurveyStatus.FAILED)
    return session.scalars(
        select(SurveyRow)
        .join(SurveyRow.line)
        .where(SurveyRow.kind == Kind.SEISMIC, SurveyRow.status.in_(without_results))
        .where(LineRow.last_date.is_(None) | (SurveyRow.date > LineRow.last_date) | doubted)
        .order_by(SurveyRow.date)
    )


def _may_be_newer(refused: DeliveryRow, last: datetime | None) -> bool:
    """Return whether a refused delivery, by its names, may be a survey after the last."""
    from minemon.formats.listing import is_named_as_records  # slow to load, and seldom needed

    if last is None or not any(map(is_named_as_records, (refused.name, *refused.files))):
        return False
    dates = possible_dates(refused.name) or [refused.taken_at.astimezone()]
    return max(dates).date() > last.date()


def _last_excluded(session: Session) -> dict[int, datetime]:
    """Return by the id of its line the date of each latest survey that is excluded."""
    latest = (
        select(SurveyRow.line_id, func.max(SurveyRow.date))
        .join(SurveyRow.line)
        .where(SurveyRow.kind == Kind.SEISMIC, SurveyRow.status == SurveyStatus.EXCLUDED)
        .where(LineRow.last_date.is_(None) | (SurveyRow.date > LineRow.last_date))
    )
    return dict(session.execute(latest.group_by(SurveyRow.line_id)).all())


def _by_line(rows: Iterable[R]) -> defaultdict[int | None, list[R]]:
    grouped: defaultdict[int | None, list[R]] = defaultdict(list)
    for row in rows:
        grouped[row.line_id].append(row)
    return grouped


def _worst_finding_first(row: FindingRow) -> tuple[float, ...]:
    """Order by state and level, then the steepest fall, then the largest change."""
    return (
        list(State).index(state_of(row)),
        -Level(row.level).rank if row.level else 0,
        row.figures.get("rate_pct_per_year") or 0,
        -abs(row.figures.get("change_pct", 0)),
        row.from_m,
    )


def _worst_first(line: LineState) -> tuple[int, float, str]:
    deepest_pct = line.zones[0].change_pct if line.zones else 0
    return list(State).index(line.state), deepest_pct, line_key(line.name)
