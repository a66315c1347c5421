"""Following what a line's surveys show besides drop zones: one function for each kind of finding.

Each takes a survey and returns all the findings of its kind that stand after it. So a finding
that the survey could not measure must be returned again, or it would end unseen.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from datetime import datetime

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.model.baseline import SlowStretch
from minemon.model.findings import NEVER_PCT, AlertKind, Level, LineThresholds, Thresholds
from minemon.model.parameters import WALL, Parameters
from minemon.model.results import (
    ANY_INTERVAL,
    DIMMED,
    Change,
    ChangedRecords,
    Decline,
    Stretch,
    TimeStrainSummary,
    Zone,
)
from minemon.settings.schema import AlertSettings
from minemon.store.queries import trend_figures
from minemon.store.tables import FindingRow
from minemon.timelapse.trends import find_declines
from minemon.timelapse.zones import (
    follow_losses,
    follow_rises,
    follow_unexplained,
    follow_zones,
    open_ends,
)

Standing = dict[str, list[FindingRow]]
"""A line's findings by kind."""

# A drop explains changed records even where the line's own thresholds let it pass.
_EXPLAINING = Thresholds(AlertSettings().watch_pct, NEVER_PCT, NEVER_PCT)


@dataclass(frozen=True)
class Visit:
    """One survey, as a line's surveys are gone through in date order from the baseline."""

    survey_id: int
    date: datetime
    change: Change
    time_strain: TimeStrainSummary | None  # None for a baseline
    zones: Sequence[Zone]  # that it shows
    slow: Sequence[SlowStretch]  # where it is the baseline
    may_end: bool  # False if it is in doubt, and so no proof that a finding has gone
    is_latest: bool
    recent_dates: Sequence[datetime]  # of the last few surveys, up to this one
    recent_changes: Sequence[Change]  # a baseline counts as a change of zero in these
    thresholds: LineThresholds
    parameters: Parameters | None


def standing_findings(session: Session, line_id: int) -> Standing:
    """Return a line's stored findings."""
    rows = session.scalars(select(FindingRow).filter_by(line_id=line_id).order_by(FindingRow.id))
    standing: Standing = {kind: [] for kind in FOLLOWERS}
    for row in rows:
        standing.setdefault(row.kind, []).append(row)
    return standing


def follow_findings(standing: Standing, visit: Visit) -> Standing:
    """Return the findings that stand after a survey."""
    standing = dict(standing)
    for kind, follow in FOLLOWERS.items():
        standing[kind] = follow(standing, visit)
    return standing


def store_findings(session: Session, line_id: int, standing: Standing) -> None:
    """Make these a line's findings."""
    for kind, rows in standing_findings(session, line_id).items():
        for row in rows:
            if row not in standing.get(kind, ()):
                session.delete(row)
    for kind, rows in standing.items():
        for row in rows:
            row.kind, row.line_id = kind, line_id
            session.add(row)


def _rises(standing: Standing, visit: Visit) -> list[FindingRow]:
    if visit.thresholds.rise is None:
        return []
    before = standing[AlertKind.VELOCITY_RISE]
    rows = {_as_zone(row, number): row for number, row in enumerate(before)}
    shown, after = follow_rises(list(rows), visit.change, visit.date, visit.thresholds.rise)
    for rise in shown:
        figures = _peak(rise) | {"open_ends": open_ends(rise, visit.change)}
        rows[rise] = FindingRow.at(rise, rise.level, rise.since, visit.date, **figures)
    return _unless_in_doubt(before, [rows[rise] for rise in after], visit)


def _declines(standing: Standing, visit: Visit) -> list[FindingRow]:
    """They rest on the recent surveys together, so only the latest is looked at."""
    if not visit.is_latest:
        return []
    return [
        FindingRow.at(
            decline,
            Level.WATCH if decline.trend.next_level else None,
            None,
            visit.date,
            **_peak(decline),
            **trend_figures(decline.trend),
        )
        for decline in find_declines(visit.recent_dates, visit.recent_changes, visit.thresholds)
    ]


def _losses(standing: Standing, visit: Visit) -> list[FindingRow]:
    before = standing[AlertKind.SIGNAL_LOST]
    rows = {row.stretch: row for row in before}
    dates = {stretch: row.first_seen for stretch, row in rows.items()}
    shown = follow_losses({}, visit.change, visit.date)
    after = [
        FindingRow.at(loss, Level.WARNING, since, visit.date) if loss in shown else rows[loss]
        for loss, since in follow_losses(dates, visit.change, visit.date).items()
    ]
    return _unless_in_doubt(before, after, visit)


def _changed_records(standing: Standing, visit: Visit) -> list[FindingRow]:
    before, check = standing[AlertKind.RECORDS_CHANGED], visit.time_strain
    if check is None or visit.parameters is None:
        return before
    drops, _ = follow_zones([], visit.change, visit.date, _EXPLAINING, 0, check.extents)
    causes = *visit.zones, *drops, *(row.stretch for row in standing[AlertKind.SIGNAL_LOST])
    after = follow_unexplained(
        [_as_changed_records(row) for row in before],
        check if visit.may_end else replace(check, seen=[]),
        [cause for cause in causes if cause.interval != WALL],
        visit.parameters.spread_m,
        visit.date,
    )
    found = []
    for records in after:
        stretch = Stretch(ANY_INTERVAL, records.from_m, records.to_m)
        if records.seen_on == visit.date:
            figures = _delay_and_losses(check, stretch)
        else:
            figures = next(row.figures for row in before if row.stretch.overlaps(stretch))
        figures = figures | {"signs": records.signs, "strain_pct": records.strain_pct}
        grave = DIMMED in records.signs or records.strain_pct >= visit.thresholds.warning_pct
        level = Level.WARNING if grave else Level.WATCH
        found.append(FindingRow.at(stretch, level, records.since, records.seen_on, **figures))
    return found


def _slow_rock(standing: Standing, visit: Visit) -> list[FindingRow]:
    """No later survey ends these. One that lengthens the line may show more of one."""
    rows = standing[AlertKind.LOW_VELOCITY]
    for slow in visit.slow:
        own = {name: value for name, value in vars(slow).items() if value is not None}
        figures = {k: v for k, v in own.items() if k not in (each.name for each in fields(Stretch))}
        if slow.possible and visit.parameters:
            figures["times_s"] = _times_s(slow.possible, visit.parameters)
        rows = [row for row in rows if not row.stretch.overlaps(slow)]
        rows.append(FindingRow.at(slow, Level.WATCH, visit.date, visit.date, **figures))
    return rows


def _times_s(intervals: Sequence[str], parameters: Parameters) -> tuple[float, float]:
    """Return the two-way times of the near and the far side of some intervals."""
    proven = parameters.merged()
    times_s = [0.0, *(horizon.time_s for horizon in proven)]
    rows = [row for row, horizon in enumerate(proven) if horizon.name in intervals]
    return times_s[rows[0]], times_s[rows[-1] + 1]


# In this order: each sees what those before it have made of the same survey.
FOLLOWERS: dict[str, Callable[[Standing, Visit], list[FindingRow]]] = {
    AlertKind.VELOCITY_RISE: _rises,
    AlertKind.STEADY_DECLINE: _declines,
    AlertKind.SIGNAL_LOST: _losses,
    AlertKind.RECORDS_CHANGED: _changed_records,
    AlertKind.LOW_VELOCITY: _slow_rock,
}


def _unless_in_doubt(
    before: list[FindingRow], after: list[FindingRow], visit: Visit
) -> list[FindingRow]:
    """Return the findings after a survey, with those that it has no right to end."""
    if visit.may_end:
        return after
    return after + [
        old for old in before if not any(old.stretch.overlaps(new.stretch) for new in after)
    ]


def _peak(found: Zone | Decline) -> dict[str, object]:
    return {
        "peak_m": found.peak_m,
        "change_pct": found.change_pct,
        "change_sigma_pct": found.sigma_pct,
    }


def _delay_and_losses(check: TimeStrainSummary, stretch: Stretch) -> dict[str, object]:
    """Return the largest figures of the time-strain check within a stretch."""
    within = [
        figures
        for (from_m, to_m, *_), figures in zip(check.changed, check.figures, strict=False)
        if stretch.overlaps(Stretch(ANY_INTERVAL, from_m, to_m))
    ]
    largest = map(max, zip(*within, strict=True))
    return dict(zip(("delay_ms", "dimming_pct", "lowering_pct"), largest, strict=False))


def _as_zone(row: FindingRow, number: int) -> Zone:
    assert row.level is not None
    peak = row.peak_m, row.figures["change_pct"], row.figures["change_sigma_pct"]
    course = Level(row.level), number, row.first_seen
    return Zone(row.interval, row.from_m, row.to_m, *peak, *course, across=row.across)


def _as_changed_records(row: FindingRow) -> ChangedRecords:
    signs, strain_pct = row.figures["signs"], row.figures["strain_pct"]
    return ChangedRecords(row.from_m, row.to_m, signs, strain_pct, row.first_seen, row.seen_on)
