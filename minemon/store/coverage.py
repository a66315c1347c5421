"""What is watched of a line, how often it is shot, and when each stretch was last measured."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import groupby, pairwise
from statistics import median
from typing import Any

from sqlalchemy import func, select
from sqlalchemy.orm import InstrumentedAttribute, Session

from minemon.model.delivery import Kind
from minemon.model.parameters import Parameters
from minemon.model.results import SAME_PLACE_M, Cell
from minemon.store.queries import parameters_of
from minemon.store.tables import LineRow, RetirementRow, SurveyRow, SurveyStatus, VelocityRow

# A cadence that no one has promised is the usual wait between the last few surveys, with room
# for an ordinary delay. Repeats within a shift set no pace, and years of silence set none either.
RECENT_WAITS, DELAY_ALLOWED = 5, 1.5
SHORTEST_CADENCE, LONGEST_CADENCE = timedelta(days=7), timedelta(days=400)
# Of the spread. Rays to either side cross a shorter hole, and a zone is blurred by as much.
BRIDGED_SPREADS = 0.25
# Fold falls off over half a spread at a line's ends, where noise decides what is measured.
TAPER_SPREADS = 0.25
WHOLE_SHARE = 0.8  # of the usual length: a crew may miss a few shots at either end


@dataclass(frozen=True)
class Gap:
    """A watched stretch that the latest survey did not measure."""

    from_m: float
    to_m: float
    intervals: tuple[str, ...]
    since: datetime  # the last survey that measured it, or its baseline


@dataclass(frozen=True)
class Watch:
    """The part of a line that has not been retired."""

    retirements: Sequence[RetirementRow]
    parameters: Parameters | None

    @property
    def ended(self) -> RetirementRow | None:
        """Return the decision that retired the whole line, if there is one."""
        return next((row for row in self.retirements if row.from_m is None), None)

    @property
    def blur_m(self) -> float:
        """Return the length of line below which nothing is resolved."""
        parameters = self.parameters
        return (
            max(BRIDGED_SPREADS * parameters.spread_m, 2 * parameters.step_m) if parameters else 0.0
        )

    def parts_m(self, from_m: float, to_m: float) -> list[tuple[float, float]]:
        """Return what is still watched of a stretch."""
        parts = [(from_m, to_m)]
        for row in self.retirements:
            if row.from_m is None or row.to_m is None:
                return []
            below = [(start, min(end, row.from_m)) for start, end in parts if start < row.from_m]
            parts = below + [(max(start, row.to_m), end) for start, end in parts if end > row.to_m]
        return sorted(parts)

    def includes(self, from_m: float, to_m: float) -> bool:
        """Return whether any of a stretch is still watched."""
        return bool(self.parts_m(from_m, to_m))


def watch_of(session: Session, line: LineRow) -> Watch:
    """Return what is watched of a line."""
    return watches(session, [line])[line.id]


def watches(session: Session, lines: Sequence[LineRow]) -> dict[int, Watch]:
    """Return by its id what is watched of each line."""
    retired: dict[int, list[RetirementRow]] = {line.id: [] for line in lines}
    query = select(RetirementRow).filter_by(resumed=None).where(RetirementRow.line_id.in_(retired))
    for row in session.scalars(query.order_by(RetirementRow.id)):
        retired[row.line_id].append(row)
    return {line.id: Watch(retired[line.id], parameters_of(line)) for line in lines}


def usual_cadences(session: Session, line_ids: Sequence[int]) -> dict[int, timedelta]:
    """Return the longest ordinary wait for a survey of each line that has a history."""
    latest = select(SurveyRow.date).where(*_in_use(LineRow.id)).order_by(SurveyRow.date.desc())
    dates = (latest.offset(back).limit(1).scalar_subquery() for back in range(RECENT_WAITS + 1))
    rows = session.execute(select(LineRow.id, *dates).where(LineRow.id.in_(line_ids)))
    known = {line_id: sorted(filter(None, own)) for line_id, *own in rows}
    return {line_id: _cadence(own) for line_id, own in known.items() if len(own) > 1}


def _cadence(dates: Sequence[datetime]) -> timedelta:
    days = median((later - earlier) / timedelta(days=1) for earlier, later in pairwise(dates))
    return min(max(timedelta(round(DELAY_ALLOWED * days)), SHORTEST_CADENCE), LONGEST_CADENCE)


def last_measured(session: Session, line: LineRow) -> list[list[Any]]:
    """Return [interval, from_m, to_m, date] for each run of cells that one survey saw last.

    A lost reflection counts as seen, since it has an alert of its own.
    """
    parameters = parameters_of(line)
    if parameters is None or line.baseline_date is None:
        return []
    surveys = *_in_use(line.id), SurveyRow.date >= line.baseline_date
    cell = VelocityRow.interval, VelocityRow.position_m
    query = select(*cell, func.max(SurveyRow.date)).join(SurveyRow).where(*surveys).group_by(*cell)
    rows = session.execute(query.where(VelocityRow.cell != Cell.NOT_MEASURED))
    seen = {(interval, round(at_m / parameters.step_m)): date for interval, at_m, date in rows}
    gains = select(SurveyRow.date, SurveyRow.adds_m).where(*surveys, SurveyRow.adds_m.is_not(None))
    first = {
        node: date
        for date, spans_m in session.execute(gains)
        for from_m, to_m in spans_m or ()
        for node in range(round(from_m / parameters.step_m), round(to_m / parameters.step_m) + 1)
    }
    taper = round(TAPER_SPREADS * parameters.spread_m / parameters.step_m)
    nodes = [node for node in sorted(first) if node - taper in first and node + taper in first]
    failed = {horizon.name for horizon in parameters.horizons if horizon.flaw}
    runs = []
    for interval in (name for name in parameters.intervals if name not in failed):
        keys = [(node - k, seen.get((interval, node), first[node])) for k, node in enumerate(nodes)]
        for (_, date), group in groupby(zip(keys, nodes, strict=True), key=lambda pair: pair[0]):
            at_m = [round(node * parameters.step_m, 9) for _, node in group]
            runs.append([interval, at_m[0], at_m[-1], date.isoformat()])
    return runs


def is_cut_short(session: Session, line: LineRow) -> bool:
    """Return whether plainly less of the line was shot on its latest day than on those before."""
    length_m = SurveyRow.quality["shot_length_m"].as_float()
    query = select(SurveyRow.date, length_m).where(*_in_use(line.id))
    rows = session.execute(query.order_by(SurveyRow.date.desc()).limit(4 * RECENT_WAITS))
    days = groupby(rows, key=lambda row: row[0].date())
    shot_m = [max(each or 0 for _, each in own) for _, own in days][: RECENT_WAITS + 1]
    return len(shot_m) > 1 and shot_m[0] < WHOLE_SHARE * median(shot_m[1:])


def gaps(line: LineRow, watch: Watch, before: datetime, ignored: str | None) -> list[Gap]:
    """Return the watched stretches that no survey has measured from a date on."""
    step_m = watch.parameters.step_m if watch.parameters else 0.0
    old = [run for run in _runs(line) if run.since < before and ignored not in run.intervals]
    long_enough = [
        replace(gap, from_m=from_m, to_m=to_m)
        for _, runs in groupby(old, key=lambda run: run.intervals)
        for gap in _joined(list(runs), step_m)
        for from_m, to_m in watch.parts_m(gap.from_m, gap.to_m)
        if to_m - from_m > watch.blur_m
    ]
    return _joined(long_enough, step_m)


def measured_pct(line: LineRow, watch: Watch) -> float | None:
    """Return the share of what is watched that the latest survey measured; None for a baseline."""
    if line.measured_pct is None or not watch.retirements or not watch.parameters:
        return line.measured_pct
    lengths_m = [
        (to_m - from_m + watch.parameters.step_m, run.since == line.last_date)
        for run in _runs(line)
        for from_m, to_m in watch.parts_m(run.from_m, run.to_m)
    ]
    total_m = sum(length_m for length_m, _ in lengths_m)
    return 100 * sum(length_m for length_m, new in lengths_m if new) / total_m if total_m else 0.0


def _in_use(line_id: int | InstrumentedAttribute[int]) -> tuple[Any, ...]:
    seismic = SurveyRow.line_id == line_id, SurveyRow.kind == Kind.SEISMIC
    return *seismic, SurveyRow.status == SurveyStatus.OK


def _runs(line: LineRow) -> Iterator[Gap]:
    for interval, from_m, to_m, date in line.coverage or ():
        yield Gap(from_m, to_m, (interval,), datetime.fromisoformat(date))


def _joined(pieces: Sequence[Gap], step_m: float) -> list[Gap]:
    joined: list[Gap] = []
    for piece in sorted(pieces, key=lambda gap: gap.from_m):
        if joined and piece.from_m <= joined[-1].to_m + step_m + SAME_PLACE_M:
            last = joined.pop()
            intervals = tuple(dict.fromkeys((*last.intervals, *piece.intervals)))
            since = min(last.since, piece.since)
            piece = Gap(last.from_m, max(last.to_m, piece.to_m), intervals, since)
        joined.append(piece)
    return joined
