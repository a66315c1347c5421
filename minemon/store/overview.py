"""Each line's state in a word, for `status`, the dashboard and the report."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import StrEnum
from typing import TypeVar

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.model.delivery import Kind
from minemon.model.recipe import WALL, Recipe
from minemon.settings.site import Settings, line_key
from minemon.store.queries import standing_zones
from minemon.store.rows import recipe_of
from minemon.store.tables.results import DeclineRow, LossRow, RecordChangeRow, ZoneRow
from minemon.store.tables.surveys import LineRow, SurveyRow, SurveyStatus

R = TypeVar("R", ZoneRow, DeclineRow, LossRow, RecordChangeRow, SurveyRow)

# The low-fold ends of a line are seldom measured. Below half, more than its ends is missing.
MOSTLY_MEASURED_PCT = 50


class State(StrEnum):
    """What to say of a line, worst first. Only the last says that its rock was found sound."""

    CRITICAL = "critical"
    WARNING = "warning"
    SIGNAL_LOST = "signal lost"
    WATCH = "watch"
    RECORDS_CHANGED = "records changed"  # and no zone explains it
    DECLINING = "declining"
    NOT_MEASURED = "not measured"  # its newest survey gave no result, or covers too little
    OVERDUE = "overdue"
    BASELINE_ONLY = "baseline only"
    NO_SURVEYS = "no seismic survey"
    WALL_ONLY = "wall only"  # it has no usable reflection, and sees nothing beyond
    NO_DROP = "no drop"


@dataclass(frozen=True)
class LineState:
    """A line and all that stands against it."""

    name: str
    row: LineRow | None  # None for a line that is listed but has had no delivery
    zones: list[ZoneRow]  # standing, deepest first
    declines: list[DeclineRow]  # steepest first
    losses: list[LossRow]
    unused: list[SurveyRow]  # seismic surveys after the last good one: waiting, held or failed
    due: datetime | None  # when the next survey is expected
    overdue: bool
    changes: list[RecordChangeRow] = field(default_factory=list)
    recipe: Recipe | None = None

    @property
    def last_date(self) -> datetime | None:
        """Return the date of the latest seismic survey with results."""
        return self.row.last_date if self.row else None

    @property
    def failed_horizons(self) -> list[str]:
        """Return the names of the listed horizons that measure nothing."""
        return [h.name for h in self.recipe.horizons if h.flaw] if self.recipe else []

    @property
    def state(self) -> State:
        """Return the worst that can be said of the line."""
        measured_pct = self.row.measured_pct if self.row else None
        thin = measured_pct is not None and measured_pct < MOSTLY_MEASURED_PCT
        holds = {
            State.SIGNAL_LOST: self.losses,
            State.RECORDS_CHANGED: self.changes,
            State.WALL_ONLY: self.recipe and not self.recipe.horizons,
            State.DECLINING: self.declines,
            State.NOT_MEASURED: self.unused
            or thin
            or self.failed_horizons
            or (self.row and self.row.problem),
            State.OVERDUE: self.overdue,
            State.BASELINE_ONLY: self.last_date and measured_pct is None,
            State.NO_SURVEYS: self.last_date is None,
            State.NO_DROP: True,
        } | {State(zone.level): True for zone in self.zones}
        return next(state for state in State if holds.get(state))


def line_states(session: Session, settings: Settings, now: datetime) -> list[LineState]:
    """Return every line that is stored or listed, worst first."""
    zones = _by_line(standing_zones(session, None))
    declines = _by_line(session.scalars(select(DeclineRow).order_by(DeclineRow.rate_pct_per_year)))
    losses = _by_line(session.scalars(select(LossRow).order_by(LossRow.from_m)))
    changes = _by_line(session.scalars(select(RecordChangeRow).order_by(RecordChangeRow.from_m)))
    unused = _by_line(_unused_surveys(session))
    rows = {row.key: row for row in session.scalars(select(LineRow))}
    states = [
        LineState(name, None, [], [], [], [], None, False)
        for name in settings.lines
        if line_key(name) not in rows
    ]
    for row in rows.values():
        every_days = settings.line(row.name).expected_every_days
        due = row.last_date + timedelta(every_days) if row.last_date and every_days else None
        overdue = due is not None and now.astimezone().date() > due.date()
        recipe = recipe_of(row)
        ignored = None if _wall_counts(settings, row.name, recipe) else WALL
        found = (
            [zone for zone in zones[row.id] if zone.interval != ignored],
            [decline for decline in declines[row.id] if decline.interval != ignored],
            losses[row.id],
            unused[row.id],
        )
        states.append(LineState(row.name, row, *found, due, overdue, changes[row.id], recipe))
    return sorted(states, key=_worst_first)


def _wall_counts(settings: Settings, name: str, recipe: Recipe | None) -> bool:
    """Return whether a drop in the wall stands against a line. Soil changes with the weather."""
    if recipe is None or not recipe.wall_m:
        return True
    asked = settings.line(name).wall_alerts
    return recipe.geometry == "underground" if asked is None else asked


def _unused_surveys(session: Session) -> Iterable[SurveyRow]:
    without_results = (SurveyStatus.WAITING, SurveyStatus.HELD, SurveyStatus.FAILED)
    return session.scalars(
        select(SurveyRow)
        .join(SurveyRow.line)
        .where(SurveyRow.kind == Kind.SEISMIC, SurveyRow.status.in_(without_results))
        .where(LineRow.last_date.is_(None) | (SurveyRow.date > LineRow.last_date))
        .order_by(SurveyRow.date)
    )


def _by_line(rows: Iterable[R]) -> defaultdict[int, list[R]]:
    grouped = defaultdict(list)
    for row in rows:
        grouped[row.line_id].append(row)
    return grouped


def _worst_first(line: LineState) -> tuple[int, float, str]:
    deepest_pct = line.zones[0].change_pct if line.zones else 0
    return list(State).index(line.state), deepest_pct, line_key(line.name)
