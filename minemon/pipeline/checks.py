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
from minemon.pipeline.workers import CrashError, Tally, Workers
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
class Case:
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
class Docket:
    """The deliveries that one pass screens, and all those that they are held against."""

    store: Store
    workers: Workers
    tally: Tally
    cases: dict[int, Case] = field(default_factory=dict)  # by the delivery's id
    lines: defaultdict[int | None, dict[int, Precedent]] = field(
        default_factory=lambda: defaultdict(dict)
    )

    def open(self) -> None:
        """Note all seismic deliveries that stand or wait, and make a case of each that waits."""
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
                    self.cases[row.id] = Case(row, row.all_holds() if recovered else [])
                self.note(row)
        for case in self.cases.values():
            case.accepted = self._accepted_shifts(case)

    def _accepted_shifts(self, case: Case) -> list[Shift | None]:
        """Return those of the surveys before it, the latest first, and then all others."""
        counting = (p for p in self.history(case.row.line_id) if not (p.hold or p.id in self.cases))
        dated_ones = sorted(counting, key=lambda each: each.dated.date, reverse=True)
        shifts = [None if each.shift == Shift() else each.shift for each in dated_ones]
        earlier = (s for s, p in zip(shifts, dated_ones, strict=True) if p.dated.date <= case.date)
        return list(dict.fromkeys([*earlier, None, *shifts]))

    def keep_shifts(self) -> None:
        """Store the accepted shift that each case is read with from now on."""
        with self.store.writing() as session:
            for case in self.cases.values():
                if not DeliverySummary.stored(case.row).recovered:
                    case.row.shift = asdict(case.shift) if case.shift else None
                    session.get_one(DeliveryRow, case.row.id).shift = case.row.shift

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
        if precedent.id in self.cases:
            return self.cases[precedent.id].row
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
class Twin:
    """An archived delivery that shares samples with a new one."""

    row: DeliveryRow
    of_new: Mask  # which of the new one's traces it has
    share_of_own: float

    @property
    def share_of_new(self) -> float:
        return float(self.of_new.mean())


def twins_of(docket: Docket, case: Case) -> list[Twin]:
    """Return the deliveries that share samples with one: found by marks, proved by reading."""
    ours, theirs = aliased(TraceMarkRow), aliased(TraceMarkRow)
    shared = (
        select(theirs.delivery_id, func.count())
        .join(ours, (ours.mark == theirs.mark) & (ours.delivery_id == case.row.id))
        .where(theirs.delivery_id != case.row.id)
        .group_by(theirs.delivery_id)
        .having(func.count() >= FEWEST_SHARED_MARKS)
    )
    with docket.store.reading() as session:
        counts = dict(session.execute(shared).all())
        marks = session.scalar(select(func.count()).where(ours.delivery_id == case.row.id)) or 1
    twins = []
    for row in docket.rows(DeliveryRow.id.in_(counts)):
        picks = _summary(row).picks
        if row.sha256 == case.row.sha256 or (picks and picks == _summary(case.row).picks):
            twins.append(Twin(row, np.ones(1, bool), 1.0))
        elif verify(docket.store, row):  # its marks are all that is left of it
            twins.append(Twin(row, np.arange(marks) < counts[row.id], counts[row.id] / marks))
        else:
            pair = docket.archived(case.row), docket.archived(row)
            if found := answer(docket.workers.submit(jobs.shared_traces, *pair)):
                twins.append(Twin(row, found[0], float(found[1].mean())))
    return [twin for twin in twins if twin.share_of_new]


def is_original(docket: Docket, session: Session, case: Case, twin: DeliveryRow) -> bool:
    """Return whether a twin has the better claim to the samples, or as good a one.

    Of two that came together for two lines, and fit neither better, both are held.
    """
    own_line = twin.line_id == case.row.line_id
    if twin.id in docket.cases and not own_line:
        return not docket.cases[twin.id].doubted
    if twin.status == DeliveryStatus.WAITING:
        return False
    if own_line and twin.hold and _is_nearer_its_headers(case.row, twin):
        return False
    if own_line and dated(twin).confirmed and not dated(twin).in_future:
        return not _is_redated(session, case.row, twin)
    if twin.hold or (survey := survey_on(session, twin)) is None:
        return False
    if is_excluded(session, survey):  # that may be for any reason, and frees no held copy
        return own_line and bool(case.row.hold) and not dated(case.row).confirmed
    return not is_out_of_order(survey) if own_line else twin.status == DeliveryStatus.ACCEPTED


def _is_nearer_its_headers(row: DeliveryRow, twin: DeliveryRow) -> bool:
    """Return whether a copy is named as the twin's own headers say, and the twin is not."""
    ours, theirs = dated(row), dated(twin)
    return theirs.confirmed and ours.date.date() == theirs.by_headers.date() != theirs.date.date()


def _is_redated(session: Session, row: DeliveryRow, twin: DeliveryRow) -> bool:
    """Return whether a copy corrects the date of a survey that was excluded before it came.

    Against its headers' date it may not pass another survey: old samples could then end an alert.
    """
    survey = survey_on(session, twin)
    if row.hold or survey is None or not is_excluded(session, survey):
        return False
    first, last = sorted((dated(row).date, survey.date))
    between = SurveyRow.date.between(first, last)
    others = select(SurveyRow).filter_by(line_id=row.line_id, kind=Kind.SEISMIC).where(between)
    return all(is_excluded(session, other) for other in session.scalars(others))


def is_out_of_order(survey: SurveyRow) -> bool:
    return survey.status == SurveyStatus.HELD and survey.hold_code in BY_ARRIVAL


def share_of_any(twins: Sequence[Twin]) -> float:
    """Return the share of a delivery's traces that are old. Twins may hold the same ones."""
    sizes = {twin.of_new.size for twin in twins}
    alike = ([twin.of_new for twin in twins if twin.of_new.size == size] for size in sizes)
    return max((float(np.any(masks, axis=0).mean()) for masks in alike), default=0.0)


def copied(twins: Sequence[Twin]) -> Hold:
    twin = max(twins, key=lambda each: each.share_of_new).row
    assert twin.line is not None
    assert twin.date is not None
    return Hold.of(Code.COPY, name=twin.name, line=twin.line.name, date=in_words(twin.date))


def part_copied(twins: Sequence[Twin], share: float) -> Hold | None:
    if not PART_COPY <= share < WHOLE_COPY:
        return None
    names = ", ".join(dict.fromkeys(twin.row.name for twin in twins))
    return Hold.of(Code.PART_COPY, share_pct=int(100 * share), names=names)


# --------------------------------------------------------------------------------------------------
# Whether a delivery is of its line: not of another, not mirrored, not of one renamed.

# In standard errors: a line whose surveys have the first does not lose it down to the second.
STRONG_SIGNATURE, NO_SIGNATURE = 8.0, 2.0
COMPARABLE_SHOTS = 0.7  # a much shorter survey has a weaker signature anyway
SAME_MIDDLE_M = 10.0  # a lost shot or two move the middle of a survey by less

_summary = DeliverySummary.stored


def check_places(docket: Docket, cases: Sequence[Case]) -> None:
    """Hold each delivery against its line's baseline, and those of the lines near it."""
    with docket.store.reading() as session:
        found = (_baseline(docket, session, line_id) for line_id in docket.lines)
        baselines = {row.line_id: row for row in found if row}
    fits = {}
    for case in cases:
        row, own = case.row, baselines.get(case.row.line_id)
        others = [
            docket.archived(other)
            for other in baselines.values()
            if other.line_id != row.line_id and _summary(other).comes_near(_summary(row))
        ]
        home = docket.archived(own) if own and own is not row else None
        if home or others:
            arguments = docket.archived(row), home, others, case.accepted
            fits[row.id] = docket.workers.submit(jobs.place, *arguments)
    docket.tally.expect(len(fits))
    for case in sorted((case for case in cases if case.row.id in fits), key=lambda c: c.date):
        case.placing = answer(fits[case.row.id]) or Placing()
        if (own := baselines.get(case.row.line_id)) and own is not case.row:
            misplaced = _shifted(docket, case, own) or _misplaced(case.placing)
            case.add(misplaced, _under_former_name(case), _stale_log(docket, case))
        else:
            case.add(_renamed(docket, case, baselines))
        docket.tally.step(f"Screened {case.row.name}")
    docket.keep_shifts()
    for case in cases:  # all of a line that may be renamed waits with its first survey
        first = baselines.get(case.row.line_id)
        if first and first.id in docket.cases and first is not case.row:
            case.holds = [*filter(None, [docket.cases[first.id].hold]), *case.holds]


def unlike(docket: Docket, case: Case) -> Hold | None:
    """Return a suspicion if a survey lacks the signature that its line's others have."""
    signature, shots = case.placing.signature, shots_of(case.row)
    if signature is None or signature > NO_SIGNATURE:
        return None
    usual = [
        other.signature
        for other in docket.history(case.row.line_id)
        if other.id != case.row.id and not other.hold and other.signature is not None
        if shots >= COMPARABLE_SHOTS * other.shots
    ]
    return None if min(usual, default=0) < STRONG_SIGNATURE else Hold.of(Code.UNLIKE)


# These are asked of every delivery, once its date and its place have been checked.
CHECKS: tuple[Callable[[Docket, Case], Hold | None], ...] = (unlike,)


def _baseline(docket: Docket, session: Session, line_id: int | None) -> DeliveryRow | None:
    """Return the largest part of a line's baseline or, if it has none, of its first survey."""
    baseline_date = session.get_one(LineRow, line_id).baseline_date

    def rank(each: Precedent) -> tuple[object, ...]:
        date = each.dated.date
        return date != baseline_date, date, each.id in docket.cases, -each.shots

    ranked = sorted((each for each in docket.history(line_id) if not each.damaged), key=rank)
    rows = (docket.row(session, each) for each in ranked)
    return next((row for row in rows if _counts(docket, session, row)), None)


def _counts(docket: Docket, session: Session, row: DeliveryRow) -> bool:
    if row.id in docket.cases:
        return not docket.cases[row.id].hold
    survey = survey_on(session, row)
    return not row.hold and survey is not None and is_in_use(session, survey)


def _renamed(docket: Docket, case: Case, baselines: dict[int | None, DeliveryRow]) -> Hold | None:
    """Return a hold if a new line's first survey bears the marks of a line that has fallen silent.

    A line that an engineer has listed is a line of its own.
    """
    new = case.row.line
    assert new is not None
    if new.key in map(line_key, docket.store.settings.lines):
        return None
    newest = max(each.dated.date for each in docket.history(new.id))
    for line in filter(None, (baseline.line for baseline in baselines.values())):
        dates = (each.dated.date for each in docket.history(line.id) if not each.hold)
        if line.name == case.placing.better and max(dates, default=datetime.min) < newest:
            return Hold.of(Code.RENAMED, former=line.name, new=new.name)
    return None


def _under_former_name(case: Case) -> Hold | None:
    """Return a hold if only a name that its line has given up says that it is of that line."""
    row, line = case.row, case.row.line
    assert line is not None
    given_up = any(
        line_key(former["name"]) == line_key(row.folder) != line.key
        and datetime.fromisoformat(former["at"]) < row.taken_at
        for former in line.former_names or ()
    )
    doubtful = given_up and not case.placing.recognised
    return Hold.of(Code.FORMER_NAME, folder=row.folder) if doubtful else None


def _stale_log(docket: Docket, case: Case) -> Hold | None:
    """Return a hold if its headers say that the spread has moved, and the line's log does not.

    Headers that are always the same, or always off by as much, say nothing.
    """
    summary = _summary(case.row)
    if (by_headers_m := summary.by_headers_m) is None:
        return None
    expected_m = [summary.middle_m]
    for other in docket.history(case.row.line_id):
        earlier = other.id not in docket.cases or other.dated.date < case.date
        vouched = not (docket.cases[other.id].hold if other.id in docket.cases else other.hold)
        if other.by_headers_m and other.middle_m and earlier and vouched:
            along = zip(other.by_headers_m, other.middle_m, summary.middle_m, strict=True)
            expected_m += [other.by_headers_m, [was - then + now for was, then, now in along]]
    if min(dist(by_headers_m, each) for each in expected_m) <= SAME_MIDDLE_M:
        return None
    apart_m = dist(by_headers_m, summary.middle_m)
    return Hold.of(Code.STALE_LOG, files=listed(case.row.defaults), apart_m=apart_m)


def _shifted(docket: Docket, case: Case, baseline: DeliveryRow) -> Hold | None:
    """Return a hold that names a survey's shift, and note its signature without that shift.

    A like layout is no reason where it has another: the records are of other rock, or the line has
    advanced to where they lie.
    """
    placing = case.placing
    if placing.shift is None:
        return None
    moved = replace(case, placing=replace(placing, signature=placing.shifted_signature))
    if not placing.proved and (
        _misplaced(placing) or unlike(docket, moved) or _has_advanced(docket, case, baseline)
    ):
        return None
    case.placing, code = moved.placing, Code.SHIFTED if placing.proved else Code.SAME_LAYOUT
    return Hold.of(code, shift=asdict(placing.shift), words=placing.shift.text)


def _has_advanced(docket: Docket, case: Case, baseline: DeliveryRow) -> bool:
    """Return whether a survey adjoins shots by which its line has grown since the baseline."""

    def is_near(row: DeliveryRow, points_m: Array) -> Mask:
        shots_m = np.reshape(_summary(row).sources_xy_m, (-1, 2))
        apart_m = np.linalg.norm(points_m[:, None] - shots_m, axis=2)
        return apart_m.min(axis=1, initial=np.inf) <= LEG_GAP_M

    with docket.store.reading() as session:
        for other in reversed(list(docket.history(case.row.line_id))):
            is_held = docket.cases[other.id].hold if other.id in docket.cases else other.hold
            if other.dated.date < case.date and not is_held:
                shots_m = np.reshape(_summary(docket.row(session, other)).sources_xy_m, (-1, 2))
                if is_near(case.row, shots_m[~is_near(baseline, shots_m)]).any():
                    return True
    return False


def _misplaced(placing: Placing) -> Hold | None:
    if placing.better:
        return Hold.of(Code.OTHER_LINE, line=placing.better)
    return Hold.of(Code.MIRRORED) if placing.mirrored else None
