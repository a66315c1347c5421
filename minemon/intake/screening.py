"""Holding each new seismic delivery against all that the site knows, before it counts.

It is done when the inbox is empty, so that the order in which files were taken has no say. A
delivery is held for its date, for samples that are not new, for records of another line, or for
changing a baseline. How large a drop it shows is never a reason.
"""

from collections import defaultdict
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import TypeVar

import numpy as np
from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session, aliased, joinedload

from minemon.errors import MinemonError
from minemon.intake import dating, jobs
from minemon.intake.acceptance import describe, is_excluded, is_in_use, join
from minemon.intake.archive import archived
from minemon.intake.exchange import ArchivedDelivery, Placing
from minemon.intake.hashing import fingerprint
from minemon.intake.outcome import Tally
from minemon.intake.summary import DeliverySummary, dated
from minemon.intake.verification import verify
from minemon.intake.workers import CrashError, Workers
from minemon.model.arrays import Mask
from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.store.coverage import watch_of
from minemon.store.database import Store
from minemon.store.decisions import decide, delivery_verdict, verdict
from minemon.store.queries import standing_zones
from minemon.store.tables.surveys import (
    ARCHIVED,
    OUT_OF_ORDER,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    RetirementRow,
    SurveyRow,
    SurveyStatus,
    TraceMarkRow,
    Verdict,
)

T = TypeVar("T")

FEWEST_SHARED_MARKS = 2
# Shares of a delivery's traces. Where even a few shots are new they may show a drop, so the
# survey is measured first. An old shot or two among new ones do no harm.
WHOLE_COPY, PART_COPY = 0.995, 0.1
CORRECTED_SHARE = 0.5  # of an earlier delivery's traces, sent again at other places or times
# In standard errors: a line whose surveys have the first does not lose it down to the second.
STRONG_SIGNATURE, NO_SIGNATURE = 8.0, 2.0
COMPARABLE_SHOTS = 0.7  # a much shorter survey has a weaker signature anyway

_STANDING = (DeliveryStatus.WAITING, DeliveryStatus.ACCEPTED)
_summary = DeliverySummary.stored


@dataclass(frozen=True)
class _Twin:
    """An archived delivery that shares samples with a new one."""

    row: DeliveryRow
    of_new: Mask  # which of the new one's traces it has
    share_of_own: float

    @property
    def share_of_new(self) -> float:
        return float(self.of_new.mean())


@dataclass
class _Case:
    """A delivery that is being screened."""

    row: DeliveryRow
    hold: str | None = None
    suspicion: str | None = None  # holds it only if it shows no change
    placing: Placing = field(default_factory=Placing)
    doubted: bool = False  # for its date or its place, whoever else has its samples

    @property
    def date(self) -> datetime:
        assert self.row.date is not None
        return self.row.date


class Screening:
    """Decides on every delivery that waits, and acts on engineers' decisions on held ones."""

    def __init__(self, store: Store, workers: Workers, tally: Tally) -> None:
        self._store, self._workers, self._tally = store, workers, tally
        self._decisions = ""
        self._cases: dict[int, _Case] = {}
        self._lines: defaultdict[int | None, list[DeliveryRow]] = defaultdict(list)

    def run(self) -> None:
        """Screen what waits. A fault of the machine leaves a delivery for the next pass."""
        self._decisions = self._follow_decisions()
        waiting = self._rows(DeliveryRow.status == DeliveryStatus.WAITING)
        for row in (row for row in waiting if row.kind != Kind.SEISMIC):
            with self._tally.surviving():
                self._join_unscreened(row)
        if not any(row.kind == Kind.SEISMIC and not row.damage for row in waiting):
            return
        self._describe_older()
        for row in self._rows(DeliveryRow.status.in_(_STANDING), DeliveryRow.date.is_not(None)):
            if row.status == DeliveryStatus.WAITING and not row.damage:
                self._cases[row.id] = _Case(row, row.hold if _summary(row).recovered else None)
            self._lines[row.line_id].append(row)
        fresh = [case for case in self._cases.values() if not _summary(case.row).recovered]
        self._check_dates(fresh)
        self._check_places([case for case in fresh if not case.hold])
        for case in self._cases.values():
            case.doubted = bool(case.hold)
        for case in sorted(self._cases.values(), key=_surest_first):
            with self._tally.surviving():
                self._decide(case)

    def _follow_decisions(self) -> str:
        """Act on decisions, and let what is still held be judged in their light. Name them all."""
        with self._store.reading() as session:
            last = session.scalar(select(func.max(DecisionRow.id)))
            state = f"{last} {session.scalar(select(func.count(RetirementRow.resumed)))}"
        held = DeliveryRow.status.in_((DeliveryStatus.ACCEPTED, DeliveryStatus.HELD))
        for seen in self._rows(held, DeliveryRow.hold.is_not(None)):
            if _summary(seen).screened != state:
                with self._store.writing() as session:
                    _reconsider(session, session.get_one(DeliveryRow, seen.id), state)
        return state

    def _join_unscreened(self, row: DeliveryRow) -> None:
        """Enter electrical or borehole files that have been given to another line."""
        kept = self._archived(row)
        found = self._workers.submit(jobs.examine, kept.delivery, kept.settings).result()
        with self._store.writing() as session:
            join(session, session.get_one(DeliveryRow, row.id), found.dates)

    def _describe_older(self) -> None:
        """Read, once, the deliveries that a release without screening took."""
        seismic = DeliveryRow.kind == Kind.SEISMIC, DeliveryRow.status.in_(ARCHIVED)
        older = self._rows(*seismic, DeliveryRow.date.is_(None), DeliveryRow.damage.is_(None))
        kept = [self._archived(row) for row in older]
        readings = [self._workers.submit(jobs.examine, k.delivery, k.settings) for k in kept]
        self._tally.expect(len(older))
        for seen, reading in zip(older, readings, strict=True):
            found = _answer(reading)
            with self._store.writing() as session:
                row = session.get_one(DeliveryRow, seen.id)
                if found:
                    describe(session, row, found)
                if survey := _survey_with(session, row):
                    row.date = survey.date
                    if dated(row).in_future and survey.date > datetime.now():
                        row.hold = dating.doubt(dated(row), ())
            self._tally.step(f"Read {seen.name} in the archive")

    def _check_dates(self, cases: Sequence[_Case]) -> None:
        for line_id in {case.row.line_id for case in cases}:
            known = {row.id: dated(row) for row in self._lines[line_id] if not row.hold}
            for case in (case for case in cases if case.row.line_id == line_id):
                others = [each for number, each in known.items() if number != case.row.id]
                doubt = dating.doubt(dated(case.row), others)
                if dating.may_be_inherited(dated(case.row), others):
                    case.suspicion = doubt
                else:
                    case.hold = doubt

    def _check_places(self, cases: Sequence[_Case]) -> None:
        """Hold each delivery against its line's baseline, and those of the lines near it."""
        with self._store.reading() as session:
            found = (self._baseline(session, rows) for rows in self._lines.values())
            baselines = {row.line_id: row for row in found if row}
        fits = {}
        for case in cases:
            row, own = case.row, baselines.get(case.row.line_id)
            others = [
                self._archived(other)
                for other in baselines.values()
                if other.line_id != row.line_id and _summary(other).comes_near(_summary(row))
            ]
            home = self._archived(own) if own and own is not row else None
            if home or others:
                fits[row.id] = self._workers.submit(jobs.place, self._archived(row), home, others)
        self._tally.expect(len(fits))
        for case in (case for case in cases if case.row.id in fits):
            case.placing = _answer(fits[case.row.id]) or Placing()
            if baselines.get(case.row.line_id) not in (None, case.row):
                case.hold = _misplaced(case.placing)
            elif former := self._former_line(case, baselines):
                case.hold = _renamed(former, case.row.line)
            self._tally.step(f"Screened {case.row.name}")
        for case in cases:  # all of a line that may be renamed waits with its first survey
            first = baselines.get(case.row.line_id)
            if first and first.id in self._cases and first is not case.row:
                case.hold = self._cases[first.id].hold or case.hold

    def _baseline(self, session: Session, rows: Sequence[DeliveryRow]) -> DeliveryRow | None:
        """Return the largest part of a line's baseline or, if it has none, of its first survey."""

        def rank(row: DeliveryRow) -> tuple[object, ...]:
            assert row.line is not None
            return row.date != row.line.baseline_date, row.date, row.id in self._cases, -_shots(row)

        ranked = sorted((row for row in rows if not row.damage), key=rank)
        return next((row for row in ranked if self._counts(session, row)), None)

    def _counts(self, session: Session, row: DeliveryRow) -> bool:
        if row.id in self._cases:
            return not self._cases[row.id].hold
        survey = _survey_on(session, row)
        return not row.hold and survey is not None and is_in_use(session, survey)

    def _former_line(self, case: _Case, baselines: dict[int | None, DeliveryRow]) -> LineRow | None:
        """Return the line that a new line's first survey repeats, if that has fallen silent."""
        for baseline in baselines.values():
            line, rows = baseline.line, self._lines[baseline.line_id]
            assert line is not None
            sound = [row for row in rows if not row.hold and not row.damage and row.date]
            latest = max(sound or [baseline], key=lambda row: row.date or datetime.min)
            if line.id == case.row.line_id or (latest.date or datetime.min) >= case.date:
                continue
            if line.name == case.placing.better:
                return line
            if line.name in case.placing.alike and latest.date != baseline.date:
                trio = map(self._archived, (case.row, baseline, latest))
                if _answer(self._workers.submit(jobs.repeats_as_well, *trio)):
                    return line
        return None

    def _decide(self, case: _Case) -> None:
        twins, recovered = self._twins(case), _summary(case.row).recovered
        with self._store.writing() as session:
            row = session.get_one(DeliveryRow, case.row.id)
            again = [t for t in twins if (t.row.line_id, t.row.date) == (row.line_id, row.date)]
            old = [t for t in twins if t not in again and self._is_original(session, case, t.row)]
            share = _share_of_any(old)
            if not recovered:
                copied = _copied(old) if share >= WHOLE_COPY else None
                case.hold = _retired(session, row) or copied or case.hold
            suspicion = _part_copied(old, share) or case.suspicion or self._unlike(case)
            # Shared noise would pass for the mark of the place.
            signature = None if share else case.placing.signature
            before, row.hold = row.hold, case.hold
            row.summary = _summary(row).with_(
                signature=signature,
                suspicion=suspicion,
                backdated=_backdated(session, row),
                screened=self._decisions,
            )
            _settle(session, row, again, row.hold == before, recovered)
            if not row.hold:
                _drop_misnamed(session, row, twins)
        case.row.status, case.row.hold, case.row.summary = row.status, row.hold, row.summary
        if row.status == DeliveryStatus.HELD and row.hold != before:
            assert case.row.line is not None
            where = f"{case.row.line.name}, {in_words(case.date)} ({row.name})"
            self._tally.tell(self._tally.result.held, f"Held: {where}: {row.hold}")

    def _twins(self, case: _Case) -> list[_Twin]:
        """Return the deliveries that share samples with one: found by marks, proved by reading."""
        ours, theirs = aliased(TraceMarkRow), aliased(TraceMarkRow)
        shared = (
            select(theirs.delivery_id, func.count())
            .join(ours, (ours.mark == theirs.mark) & (ours.delivery_id == case.row.id))
            .where(theirs.delivery_id != case.row.id)
            .group_by(theirs.delivery_id)
            .having(func.count() >= FEWEST_SHARED_MARKS)
        )
        with self._store.reading() as session:
            counts = dict(session.execute(shared).all())
            marks = session.scalar(select(func.count()).where(ours.delivery_id == case.row.id)) or 1
        twins = []
        for row in self._rows(DeliveryRow.id.in_(counts)):
            if row.sha256 == case.row.sha256:
                twins.append(_Twin(row, np.ones(1, bool), 1.0))
            elif verify(self._store, row):  # its marks are all that is left of it
                twins.append(_Twin(row, np.arange(marks) < counts[row.id], counts[row.id] / marks))
            else:
                pair = self._archived(case.row), self._archived(row)
                if found := _answer(self._workers.submit(jobs.shared_traces, *pair)):
                    twins.append(_Twin(row, found[0], float(found[1].mean())))
        return [twin for twin in twins if twin.share_of_new]

    def _is_original(self, session: Session, case: _Case, twin: DeliveryRow) -> bool:
        """Return whether a twin has the better claim to the samples, or as good a one.

        Of two that came together for two lines, and fit neither better, both are held.
        """
        own_line = twin.line_id == case.row.line_id
        if twin.id in self._cases and not own_line:
            return not self._cases[twin.id].doubted
        if twin.status == DeliveryStatus.WAITING:
            return False
        if own_line and dated(twin).confirmed and not dated(twin).in_future:
            return not _is_redated(session, case.row, twin)
        if twin.hold or (survey := _survey_on(session, twin)) is None:
            return False
        if is_excluded(session, survey):  # that may be for any reason, and frees no held copy
            return own_line and bool(case.row.hold) and not dated(case.row).confirmed
        return not _is_out_of_order(survey) if own_line else twin.status == DeliveryStatus.ACCEPTED

    def _unlike(self, case: _Case) -> str | None:
        """Return a suspicion if a survey lacks the signature that its line's others have."""
        signature, shots = case.placing.signature, _shots(case.row)
        if signature is None or signature > NO_SIGNATURE:
            return None
        others = (row for row in self._lines[case.row.line_id] if row is not case.row)
        usual = [
            found
            for row in others
            if not row.hold and shots >= COMPARABLE_SHOTS * _shots(row)
            if (found := _summary(row).signature) is not None
        ]
        if min(usual, default=0) < STRONG_SIGNATURE:
            return None
        return (
            "Its records lack the marks of this line's rock that its other surveys bear. Check "
            "that it is in the right line's folder, and its positions. If so, include it."
        )

    def _rows(self, *conditions: ColumnElement[bool]) -> Sequence[DeliveryRow]:
        query = select(DeliveryRow).where(*conditions)
        with self._store.reading() as session:
            ordered = query.options(joinedload(DeliveryRow.line)).order_by(DeliveryRow.id)
            return session.scalars(ordered).all()

    def _archived(self, row: DeliveryRow) -> ArchivedDelivery:
        assert row.line is not None
        settings = self._store.settings.line(row.line.name)
        key = fingerprint(row.sha256, row.defaults, settings.model_dump())
        return ArchivedDelivery(key, row.line.name, archived(self._store.site, row), settings)


def _reconsider(session: Session, row: DeliveryRow, state: str) -> None:
    """Act on a decision on a held delivery. Without one, its reason may have gone with another."""
    survey, apart = _survey_on(session, row), row.status == DeliveryStatus.HELD
    decision = verdict(session, survey) if survey and not apart else delivery_verdict(session, row)
    row.summary = _summary(row).with_(screened=state)
    if decision is None:
        if not _summary(row).recovered:
            row.status = DeliveryStatus.WAITING
    elif decision.verdict == Verdict.INCLUDE:
        assert row.date is not None
        row.message = f"{row.message} Released by {decision.by}. It was held: {row.hold}".strip()
        row.hold = None
        if apart:
            join(session, row, [row.date], _summary(row).corrects or ())
    elif apart:
        row.status = DeliveryStatus.REPLACED
        row.message = f"Excluded by {decision.by}: {decision.reason}"


def _settle(
    session: Session, row: DeliveryRow, again: Sequence[_Twin], unchanged: bool, trusted: bool
) -> None:
    """Join a delivery to its survey, or keep it apart from one that it must not change."""
    assert row.date is not None
    survey = _survey_on(session, row)
    corrects = [twin.row.id for twin in again if _corrects(row, twin)]
    row.summary = _summary(row).with_(corrects=corrects)
    if survey and row in survey.deliveries:
        if unchanged:
            row.status = DeliveryStatus.ACCEPTED
            return
    elif survey and is_in_use(session, survey):
        if any(_adds_nothing(row, twin, survey) for twin in again):
            row.status, row.hold = DeliveryStatus.REPLACED, None
            return
        if not row.hold and not trusted:
            row.hold = _pinned(session, survey) or (None if corrects else _apart(row, survey))
        if row.hold:
            row.status = DeliveryStatus.HELD
            return
    join(session, row, [row.date], corrects)


def _corrects(row: DeliveryRow, twin: _Twin) -> bool:
    """Return whether most of a twin's samples have come again with other places or times."""
    ours, theirs = _summary(row), _summary(twin.row)
    moved = twin.share_of_own == 1 or ours.share_of(theirs) < twin.share_of_own - PART_COPY
    return twin.share_of_own > CORRECTED_SHARE and (moved or ours.time_axis != theirs.time_axis)


def _adds_nothing(row: DeliveryRow, twin: _Twin, survey: SurveyRow) -> bool:
    same = twin.share_of_new >= WHOLE_COPY and _summary(twin.row).layout == _summary(row).layout
    return same and any(old.id == twin.row.id and not old.damage for old in survey.deliveries)


def _pinned(session: Session, survey: SurveyRow) -> str | None:
    """Return why a survey must stay as it is, if later ones have been measured against it."""
    later = select(SurveyRow.id).filter_by(
        line_id=survey.line_id, kind=Kind.SEISMIC, status=SurveyStatus.OK
    )
    if not survey.adds_m or not session.scalar(later.where(SurveyRow.date > survey.date).limit(1)):
        return None
    return (
        f"It has the date of the baseline, {in_words(survey.date)} ({survey.source}), but other "
        "content, and a changed baseline can hide a drop. If its date is wrong, drop it again "
        f"under the right one. To make it part of the baseline, include {iso(survey.date)}; to set "
        "it aside, exclude that date."
    )


def _apart(row: DeliveryRow, survey: SurveyRow) -> str | None:
    """Return why a delivery is no further part of a survey, if it was shot somewhere else."""
    known_m = [xy_m for old in survey.deliveries for xy_m in _summary(old).sources_xy_m]
    if _summary(row).comes_near(DeliverySummary(known_m)):
        return None
    return (
        f"Its shots lie far from those of {survey.source}, of the same date. Check that it is in "
        "the right line's folder, and its coordinates."
    )


def _drop_misnamed(session: Session, row: DeliveryRow, twins: Sequence[_Twin]) -> None:
    """Set aside a held delivery of the line that has now come under a date that is believed."""
    reason = f"Delivered again as {row.name}"
    for twin in (t for t in twins if t.row.line_id == row.line_id and t.row.date != row.date):
        old = session.get_one(DeliveryRow, twin.row.id)
        survey = _survey_on(session, old)
        if twin.share_of_own < WHOLE_COPY or survey is None:
            continue
        misdated = old.hold or _is_out_of_order(survey)
        if old.status == DeliveryStatus.HELD:
            old.status, old.message = DeliveryStatus.REPLACED, f"{reason}."
        elif misdated and survey.deliveries == [old] and verdict(session, survey) is None:
            decide(session, survey, Verdict.EXCLUDE, "minemon", reason, datetime.now(UTC))


def _is_redated(session: Session, row: DeliveryRow, twin: DeliveryRow) -> bool:
    """Return whether a copy corrects the date of a survey that was excluded before it came.

    Against its headers' date it may not pass another survey: old samples could then end an alert.
    """
    survey = _survey_on(session, twin)
    if row.hold or survey is None or not is_excluded(session, survey):
        return False
    first, last = sorted((dated(row).date, survey.date))
    between = SurveyRow.date.between(first, last)
    others = select(SurveyRow).filter_by(line_id=row.line_id, kind=Kind.SEISMIC).where(between)
    return all(is_excluded(session, other) for other in session.scalars(others))


def _is_out_of_order(survey: SurveyRow) -> bool:
    return survey.status == SurveyStatus.HELD and survey.message.startswith(OUT_OF_ORDER)


def _backdated(session: Session, row: DeliveryRow) -> str | None:
    """Return why a drop in a delivery would be doubted: by its name alone, it is over already."""
    line, when = session.get_one(LineRow, row.line_id), dated(row)
    first, last = line.baseline_date, line.last_date
    if when.confirmed or not (first and last and first < when.date < last):
        return None
    if _summary(row).recovered or standing_zones(session, line.id):
        return None
    return (
        f"{OUT_OF_ORDER} survey of {in_words(last)}, but came after it and shows a drop that that "
        "one does not. No header bears its date out. If its date is wrong, drop it again under the "
        "right one. If the rock has recovered since, include it."
    )


def _share_of_any(twins: Sequence[_Twin]) -> float:
    """Return the share of a delivery's traces that are old. Twins may hold the same ones."""
    sizes = {twin.of_new.size for twin in twins}
    alike = ([twin.of_new for twin in twins if twin.of_new.size == size] for size in sizes)
    return max((float(np.any(masks, axis=0).mean()) for masks in alike), default=0.0)


def _copied(twins: Sequence[_Twin]) -> str:
    twin = max(twins, key=lambda each: each.share_of_new).row
    assert twin.line is not None
    assert twin.date is not None
    return (
        f"Its samples are those of {twin.name}, the survey of {twin.line.name} of "
        f"{in_words(twin.date)}, so it is no new survey. Send what was recorded here on its date, "
        "and exclude this. If the other is the misplaced one, exclude that and include this."
    )


def _part_copied(twins: Sequence[_Twin], share: float) -> str | None:
    if not PART_COPY <= share < WHOLE_COPY:
        return None
    names = ", ".join(dict.fromkeys(twin.row.name for twin in twins))
    return (
        f"About {int(100 * share)} % of its traces repeat the samples of {names}, and are no new "
        "measurement. Send it again without the old shots."
    )


def _misplaced(placing: Placing) -> str | None:
    if placing.better:
        return (
            f"Its records fit the line {placing.better} better than this one. If it is of that "
            "line, drop it there and exclude it here. If not, include it."
        )
    if placing.mirrored:
        return (
            "Its records fit this line only when mirrored: its positions seem to be counted from "
            "the other end. Send it again with them counted as in the baseline."
        )
    return None


def _renamed(former: LineRow, new: LineRow | None) -> str:
    assert new is not None
    return (
        f"Its records match the line {former.name}, which has had no survey since, so that line "
        "has probably been renamed. As a new baseline it would hide any drop so far. If so, run: "
        f'minemon lines rename SITE "{former.name}" "{new.name}". If it is a new line, include it.'
    )


def _retired(session: Session, row: DeliveryRow) -> str | None:
    if (ended := watch_of(session, session.get_one(LineRow, row.line_id)).ended) is None:
        return None
    return (
        f"The line was retired by {ended.by}, so nothing is told of its rock. To watch it again, "
        "run minemon lines resume; else exclude this survey."
    )


def _surest_first(case: _Case) -> tuple[object, ...]:
    """Order deliveries so that of two with the same samples, the truly dated is first."""
    if _summary(case.row).recovered:
        return 0, case.row.id
    return 1, case.doubted, not dated(case.row).confirmed, case.date, case.row.id


def _survey_on(session: Session, row: DeliveryRow) -> SurveyRow | None:
    query = select(SurveyRow).filter_by(line_id=row.line_id, kind=Kind.SEISMIC, date=row.date)
    return session.scalar(query)


def _survey_with(session: Session, row: DeliveryRow) -> SurveyRow | None:
    return session.scalar(select(SurveyRow).where(SurveyRow.deliveries.contains(row)))


def _shots(row: DeliveryRow) -> int:
    return len(_summary(row).sources_xy_m)


def _answer(job: Future[T]) -> T | None:
    """Return what a job found. Records that it cannot read are for their analysis to hold."""
    with suppress(MinemonError, CrashError, FileNotFoundError):
        return job.result()
    return None
