"""The checks on a new seismic delivery: that its samples are new, and that it is of its line."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from datetime import datetime
from math import dist
from typing import TypeVar

import numpy as np
from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session, aliased, joinedload

from minemon.errors import MinemonError
from minemon.model.arrays import Array, Mask
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.geometry import LEG_GAP_M
from minemon.model.holds import BY_ARRIVAL, Code, Effect, Hold, first_with
from minemon.model.shifts import Shift
from minemon.model.wording import listed
from minemon.pipeline import jobs
from minemon.pipeline.acceptance import is_excluded, is_in_use
from minemon.pipeline.archive import archived, fingerprint, verify
from minemon.pipeline.dating import Dated
from minemon.pipeline.exchange import ArchivedDelivery, DeliverySummary, Placing, dated
from minemon.pipeline.pegs import lend_pegs
from minemon.pipeline.workers import CrashError, RunReport, Workers
from minemon.settings.schema import line_key
from minemon.store.database import Store
from minemon.store.tables import (
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    TraceMarkRow,
)

# --------------------------------------------------------------------------------------------------
# The deliveries that are being screened, and what every check asks of them.

T = TypeVar("T")

_WITH_LINES = select(DeliveryRow).options(joinedload(DeliveryRow.line)).order_by(DeliveryRow.id)
_ROWS_AT_ONCE = 20  # each holds all its source points


@dataclass
class Candidate:
    """A delivery that is being screened."""

    row: DeliveryRow
    holds: list[Hold] = field(default_factory=list)  # the first of each effect counts
    placing: Placing = field(default_factory=Placing)
    doubted: bool = False  # for its date or its place, whoever else has its samples
    accepted: Sequence[Shift | None] = (None,)  # its line's shifts, the likeliest for it first

    @property
    def shift(self) -> Shift | None:
        """Return the accepted shift that it is read with."""
        return self.accepted[self.placing.accepted]

    @property
    def hold(self) -> Hold | None:
        """Return what keeps it from counting, if anything does."""
        return first_with(self.holds, Effect.ALWAYS)

    def add(self, *holds: Hold | None) -> None:
        """Note what some checks have found."""
        self.holds += filter(None, holds)

    @property
    def date(self) -> datetime:
        assert self.row.date is not None
        return self.row.date


@dataclass(frozen=True, slots=True)
class Precedent:
    """The little that is asked of every delivery in a line's history."""

    id: int
    dated: Dated
    hold: str | None
    damaged: bool
    shots: int
    signature: float | None
    middle_m: list[float] | None
    by_headers_m: list[float] | None
    shift: Shift | None


@dataclass
class Batch:
    """The deliveries that one pass screens, and all those that they are compared with."""

    store: Store
    workers: Workers
    run_report: RunReport
    candidates: dict[int, Candidate] = field(default_factory=dict)  # by the delivery's id
    lines: defaultdict[int | None, dict[int, Precedent]] = field(
        default_factory=lambda: defaultdict(dict)
    )

    def open(self) -> None:
        """Note all seismic deliveries in use or waiting. Those that wait are the candidates."""
        standing = DeliveryRow.status.in_((DeliveryStatus.WAITING, DeliveryStatus.ACCEPTED))
        query = _WITH_LINES.where(standing, DeliveryRow.date.is_not(None))
        with self.store.writing() as session:
            waiting = select(DeliveryRow.line_id).filter_by(status=DeliveryStatus.WAITING)
            for line_id in session.scalars(waiting.distinct()).all():
                lend_pegs(session, line_id)
        with self.store.reading() as session:
            for row in session.scalars(query.execution_options(yield_per=_ROWS_AT_ONCE)):
                if row.status == DeliveryStatus.WAITING and not row.damage:
                    recovered = DeliverySummary.stored(row).recovered
                    self.candidates[row.id] = Candidate(row, row.all_holds() if recovered else [])
                self.note(row)
        for candidate in self.candidates.values():
            candidate.accepted = self._accepted_shifts(candidate)

    def _accepted_shifts(self, candidate: Candidate) -> list[Shift | None]:
        """Return those of the surveys before it, the latest first, and then all others."""
        counting = (
            p
            for p in self.history(candidate.row.line_id)
            if not (p.hold or p.id in self.candidates)
        )
        dated_ones = sorted(counting, key=lambda each: each.dated.date, reverse=True)
        shifts = [None if each.shift == Shift() else each.shift for each in dated_ones]
        earlier = (
            s for s, p in zip(shifts, dated_ones, strict=True) if p.dated.date <= candidate.date
        )
        return list(dict.fromkeys([*earlier, None, *shifts]))

    def keep_shifts(self) -> None:
        """Store the accepted shift that each case is read with from now on."""
        with self.store.writing() as session:
            for candidate in self.candidates.values():
                if not DeliverySummary.stored(candidate.row).recovered:
                    candidate.row.shift = asdict(candidate.shift) if candidate.shift else None
                    session.get_one(DeliveryRow, candidate.row.id).shift = candidate.row.shift

    def note(self, row: DeliveryRow) -> None:
        """Put a delivery into its line's history as it now stands."""
        summary = DeliverySummary.stored(row)
        self.lines[row.line_id][row.id] = Precedent(
            *(row.id, dated(row), row.hold, bool(row.damage), shots_of(row), summary.signature),
            middle_m=summary.middle_m if summary.sources_xy_m else None,
            by_headers_m=summary.by_headers_m,
            shift=Shift.of(row.shift) if row.shift else None,
        )

    def history(self, line_id: int | None) -> Iterable[Precedent]:
        """Return a line's deliveries in order of arrival, the cases among them."""
        return self.lines[line_id].values()

    def row(self, session: Session, precedent: Precedent) -> DeliveryRow:
        """Return the whole of a delivery, with its line."""
        if precedent.id in self.candidates:
            return self.candidates[precedent.id].row
        return session.scalars(_WITH_LINES.where(DeliveryRow.id == precedent.id)).one()

    def rows(self, *conditions: ColumnElement[bool]) -> Sequence[DeliveryRow]:
        """Return deliveries with their lines, in order of arrival."""
        with self.store.reading() as session:
            return session.scalars(_WITH_LINES.where(*conditions)).all()

    def archived(self, row: DeliveryRow) -> ArchivedDelivery:
        """Return a delivery as a worker is told of it."""
        assert row.line is not None
        settings = self.store.settings.line(row.line.name).read_as(row.reading)
        key = fingerprint(row.sha256, row.defaults, row.pegs, row.shift, settings.model_dump())
        return ArchivedDelivery(key, row.line.name, archived(self.store.site, row), settings)


def survey_on(session: Session, row: DeliveryRow) -> SurveyRow | None:
    query = select(SurveyRow).filter_by(line_id=row.line_id, kind=Kind.SEISMIC, date=row.date)
    return session.scalar(query)


def shots_of(row: DeliveryRow) -> int:
    """Return at how many places a delivery has records."""
    summary = DeliverySummary.stored(row)
    return 0 if summary.picks else len(summary.sources_xy_m)


def answer(job: Future[T]) -> T | None:
    """Return what a job found. Records that it cannot read are for their analysis to hold."""
    with suppress(MinemonError, CrashError, FileNotFoundError):
        return job.result()
    return None


# --------------------------------------------------------------------------------------------------
# Whether a delivery's samples are new, and which of two that share them is the original.

FEWEST_SHARED_MARKS = 2  # one may be chance; what is found is then proved by reading
# Shares of a delivery's traces. Where even a few shots are new they may show a drop, so the
# survey is measured first. An old shot or two among new ones do no harm.
WHOLE_COPY, PART_COPY = 0.995, 0.1


@dataclass(frozen=True)
class Duplicate:
    """An archived delivery that shares samples with a new one."""

    row: DeliveryRow
    of_new: Mask  # which of the new one's traces it has
    share_of_own: float

    @property
    def share_of_new(self) -> float:
        return float(self.of_new.mean())


def duplicates_of(batch: Batch, candidate: Candidate) -> list[Duplicate]:
    """Return the deliveries that share samples with one: found by marks, proved by reading."""
    ours, theirs = aliased(TraceMarkRow), aliased(TraceMarkRow)
    shared = (
        select(theirs.delivery_id, func.count())
        .join(ours, (ours.mark == theirs.mark) & (ours.delivery_id == candidate.row.id))
        .where(theirs.delivery_id != candidate.row.id)
        .group_by(theirs.delivery_id)
        .having(func.count() >= FEWEST_SHARED_MARKS)
    )
    with batch.store.reading() as session:
        counts = dict(session.execute(shared).all())
        marks = (
            session.scalar(select(func.count()).where(ours.delivery_id == candidate.row.id)) or 1
        )
    duplicates = []
    for row in batch.rows(DeliveryRow.id.in_(counts)):
        picks = _summary(row).picks
        if row.sha256 == candidate.row.sha256 or (picks and picks == _summary(candidate.row).picks):
            duplicates.append(Duplicate(row, np.ones(1, bool), 1.0))
        elif verify(batch.store, row):  # its marks are all that is left of it
            duplicates.append(
                Duplicate(row, np.arange(marks) < counts[row.id], counts[row.id] / marks)
            )
        else:
            pair = batch.archived(candidate.row), batch.archived(row)
            if found := answer(batch.workers.submit(jobs.shared_traces, *pair)):
                duplicates.append(Duplicate(row, found[0], float(found[1].mean())))
    return [duplicate for duplicate in duplicates if duplicate.share_of_new]


def is_original(
    batch: Batch, session: Session, candidate: Candidate, duplicate: DeliveryRow
) -> bool:
    """Return whether a duplicate has the better claim to the samples, or as good a one.

    Of two that came together for two lines, and fit neither better, both are held.
    """
    own_line = duplicate.line_id == candidate.row.line_id
    if duplicate.id in batch.candidates and not own_line:
        return not batch.candidates[duplicate.id].doubted
    if duplicate.status == DeliveryStatus.WAITING:
        return False
    if own_line and duplicate.hold and _is_nearer_its_headers(candidate.row, duplicate):
        return False
    if own_line and dated(duplicate).confirmed and not dated(duplicate).in_future:
        return not _is_redated(session, candidate.row, duplicate)
    if duplicate.hold or (survey := survey_on(session, duplicate)) is None:
        return False
    if is_excluded(session, survey):  # that may be for any reason, and frees no held copy
        return own_line and bool(candidate.row.hold) and not dated(candidate.row).confirmed
    return not is_out_of_order(survey) if own_line else duplicate.status == DeliveryStatus.ACCEPTED


def _is_nearer_its_headers(row: DeliveryRow, duplicate: DeliveryRow) -> bool:
    """Return whether a copy is named as its duplicate's headers say, and the duplicate is not."""
    ours, theirs = dated(row), dated(duplicate)
    return theirs.confirmed and ours.date.date() == theirs.by_headers.date() != theirs.date.date()


def _is_redated(session: Session, row: DeliveryRow, duplicate: DeliveryRow) -> bool:
    """Return whether a copy corrects the date of a survey that was excluded before it came.

    Against its headers' date it may not pass another survey: old samples could then end an alert.
    """
    survey = survey_on(session, duplicate)
    if row.hold or survey is None or not is_excluded(session, survey):
        return False
    first, last = sorted((dated(row).date, survey.date))
    between = SurveyRow.date.between(first, last)
    others = select(SurveyRow).filter_by(line_id=row.line_id, kind=Kind.SEISMIC).where(between)
    return all(is_excluded(session, other) for other in session.scalars(others))


def is_out_of_order(survey: SurveyRow) -> bool:
    return survey.status == SurveyStatus.HELD and survey.hold_code in BY_ARRIVAL


def share_of_any(duplicates: Sequence[Duplicate]) -> float:
    """Return the share of a delivery's traces that are old. Duplicates may hold the same ones."""
    sizes = {duplicate.of_new.size for duplicate in duplicates}
    alike = (
        [duplicate.of_new for duplicate in duplicates if duplicate.of_new.size == size]
        for size in sizes
    )
    return max((float(np.any(masks, axis=0).mean()) for masks in alike), default=0.0)


def copied(duplicates: Sequence[Duplicate]) -> Hold:
    duplicate = max(duplicates, key=lambda each: each.share_of_new).row
    assert duplicate.line is not None
    assert duplicate.date is not None
    return Hold.of(
        Code.COPY, name=duplicate.name, line=duplicate.line.name, date=in_words(duplicate.date)
    )


def part_copied(duplicates: Sequence[Duplicate], share: float) -> Hold | None:
    if not PART_COPY <= share < WHOLE_COPY:
        return None
    names = ", ".join(dict.fromkeys(duplicate.row.name for duplicate in duplicates))
    return Hold.of(Code.PART_COPY, share_pct=int(100 * share), names=names)


# --------------------------------------------------------------------------------------------------
# Whether a delivery is of its line: not of another, not mirrored, not of one renamed.

# In standard errors: a line whose surveys have the first does not lose it down to the second.
STRONG_SIGNATURE, NO_SIGNATURE = 8.0, 2.0
COMPARABLE_SHOTS = 0.7  # a much shorter survey has a weaker signature anyway
SAME_MIDDLE_M = 10.0  # a lost shot or two move the middle of a survey by less

_summary = DeliverySummary.stored


def check_places(batch: Batch, candidates: Sequence[Candidate]) -> None:
    """Compare each delivery with its line's baseline, and those of the lines near it."""
    with batch.store.reading() as session:
        found = (_baseline(batch, session, line_id) for line_id in batch.lines)
        baselines = {row.line_id: row for row in found if row}
    fits = {}
    for candidate in candidates:
        row, own = candidate.row, baselines.get(candidate.row.line_id)
        others = [
            batch.archived(other)
            for other in baselines.values()
            if other.line_id != row.line_id and _summary(other).comes_near(_summary(row))
        ]
        home = batch.archived(own) if own and own is not row else None
        if home or others:
            arguments = batch.archived(row), home, others, candidate.accepted
            fits[row.id] = batch.workers.submit(jobs.place, *arguments)
    batch.run_report.expect(len(fits))
    for candidate in sorted(
        (candidate for candidate in candidates if candidate.row.id in fits), key=lambda c: c.date
    ):
        candidate.placing = answer(fits[candidate.row.id]) or Placing()
        if (own := baselines.get(candidate.row.line_id)) and own is not candidate.row:
            misplaced = _shifted(batch, candidate, own) or _misplaced(candidate.placing)
            candidate.add(misplaced, _under_former_name(candidate), _stale_log(batch, candidate))
        else:
            candidate.add(_renamed(batch, candidate, baselines))
        batch.run_report.step(f"Screened {candidate.row.name}")
    batch.keep_shifts()
    for candidate in candidates:  # all of a line that may be renamed waits with its first survey
        first = baselines.get(candidate.row.line_id)
        if first and first.id in batch.candidates and first is not candidate.row:
            candidate.holds = [*filter(None, [batch.candidates[first.id].hold]), *candidate.holds]


def unlike(batch: Batch, candidate: Candidate) -> Hold | None:
    """Return a suspicion if a survey lacks the signature that its line's others have."""
    signature, shots = candidate.placing.signature, shots_of(candidate.row)
    if signature is None or signature > NO_SIGNATURE:
        return None
    usual = [
        other.signature
        for other in batch.history(candidate.row.line_id)
        if other.id != candidate.row.id and not other.hold and other.signature is not None
        if shots >= COMPARABLE_SHOTS * other.shots
    ]
    return None if min(usual, default=0) < STRONG_SIGNATURE else Hold.of(Code.UNLIKE)


# These are asked of every delivery, once its date and its place have been checked.
CHECKS: tuple[Callable[[Batch, Candidate], Hold | None], ...] = (unlike,)


def _baseline(batch: Batch, session: Session, line_id: int | None) -> DeliveryRow | None:
    """Return the largest part of a line's baseline or, if it has none, of its first survey."""
    baseline_date = session.get_one(LineRow, line_id).baseline_date

    def rank(each: Precedent) -> tuple[object, ...]:
        date = each.dated.date
        return date != baseline_date, date, each.id in batch.candidates, -each.shots

    ranked = sorted((each for each in batch.history(line_id) if not each.damaged), key=rank)
    rows = (batch.row(session, each) for each in ranked)
    return next((row for row in rows if _counts(batch, session, row)), None)


def _counts(batch: Batch, session: Session, row: DeliveryRow) -> bool:
    if row.id in batch.candidates:
        return not batch.candidates[row.id].hold
    survey = survey_on(session, row)
    return not row.hold and survey is not None and is_in_use(session, survey)


def _renamed(
    batch: Batch, candidate: Candidate, baselines: dict[int | None, DeliveryRow]
) -> Hold | None:
    """Return a hold if a new line's first survey bears the marks of a line that has fallen silent.

    A line that an engineer has listed is a line of its own.
    """
    new = candidate.row.line
    assert new is not None
    if new.key in map(line_key, batch.store.settings.lines):
        return None
    newest = max(each.dated.date for each in batch.history(new.id))
    for line in filter(None, (baseline.line for baseline in baselines.values())):
        dates = (each.dated.date for each in batch.history(line.id) if not each.hold)
        if line.name == candidate.placing.better and max(dates, default=datetime.min) < newest:
            return Hold.of(Code.RENAMED, former=line.name, new=new.name)
    return None


def _under_former_name(candidate: Candidate) -> Hold | None:
    """Return a hold if only a name that its line has given up says that it is of that line."""
    row, line = candidate.row, candidate.row.line
    assert line is not None
    given_up = any(
        line_key(former["name"]) == line_key(row.folder) != line.key
        and datetime.fromisoformat(former["at"]) < row.taken_at
        for former in line.former_names or ()
    )
    doubtful = given_up and not candidate.placing.recognised
    return Hold.of(Code.FORMER_NAME, folder=row.folder) if doubtful else None


def _stale_log(batch: Batch, candidate: Candidate) -> Hold | None:
    """Return a hold if its headers say that the spread has moved, and the line's log does not.

    Headers that are always the same, or always off by as much, say nothing.
    """
    summary = _summary(candidate.row)
    if (by_headers_m := summary.by_headers_m) is None:
        return None
    expected_m = [summary.middle_m]
    for other in batch.history(candidate.row.line_id):
        earlier = other.id not in batch.candidates or other.dated.date < candidate.date
        vouched = not (
            batch.candidates[other.id].hold if other.id in batch.candidates else other.hold
        )
        if other.by_headers_m and other.middle_m and earlier and vouched:
            along = zip(other.by_headers_m, other.middle_m, summary.middle_m, strict=True)
            expected_m += [other.by_headers_m, [was - then + now for was, then, now in along]]
    if min(dist(by_headers_m, each) for each in expected_m) <= SAME_MIDDLE_M:
        return None
    apart_m = dist(by_headers_m, summary.middle_m)
    return Hold.of(Code.STALE_LOG, files=listed(candidate.row.defaults), apart_m=apart_m)


def _shifted(batch: Batch, candidate: Candidate, baseline: DeliveryRow) -> Hold | None:
    """Return a hold that names a survey's shift, and note its signature without that shift.

    A like layout is no reason where it has another: the records are of other rock, or the line has
    advanced to where they lie.
    """
    placing = candidate.placing
    if placing.shift is None:
        return None
    moved = replace(candidate, placing=replace(placing, signature=placing.shifted_signature))
    if not placing.proved and (
        _misplaced(placing) or unlike(batch, moved) or _has_advanced(batch, candidate, baseline)
    ):
        return None
    candidate.placing, code = moved.placing, Code.SHIFTED if placing.proved else Code.SAME_LAYOUT
    return Hold.of(code, shift=asdict(placing.shift), words=placing.shift.text)


def _has_advanced(batch: Batch, candidate: Candidate, baseline: DeliveryRow) -> bool:
    """Return whether a survey adjoins shots by which its line has grown since the baseline."""

    def is_near(row: DeliveryRow, points_m: Array) -> Mask:
        shots_m = np.reshape(_summary(row).sources_xy_m, (-1, 2))
        apart_m = np.linalg.norm(points_m[:, None] - shots_m, axis=2)
        return apart_m.min(axis=1, initial=np.inf) <= LEG_GAP_M

    with batch.store.reading() as session:
        for other in reversed(list(batch.history(candidate.row.line_id))):
            is_held = (
                batch.candidates[other.id].hold if other.id in batch.candidates else other.hold
            )
            if other.dated.date < candidate.date and not is_held:
                shots_m = np.reshape(_summary(batch.row(session, other)).sources_xy_m, (-1, 2))
                if is_near(candidate.row, shots_m[~is_near(baseline, shots_m)]).any():
                    return True
    return False


def _misplaced(placing: Placing) -> Hold | None:
    if placing.better:
        return Hold.of(Code.OTHER_LINE, line=placing.better)
    return Hold.of(Code.MIRRORED) if placing.mirrored else None
