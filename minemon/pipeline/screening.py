"""Screening new seismic deliveries, and joining each to the survey of its date."""

from collections.abc import Sequence
from datetime import UTC, datetime, time

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.model.holds import Code, Effect, Hold
from minemon.pipeline import dating, jobs
from minemon.pipeline.acceptance import describe, is_in_use, join, needs_an_engineer, withdraw
from minemon.pipeline.checks import (
    CHECKS,
    PART_COPY,
    WHOLE_COPY,
    Batch,
    Candidate,
    Duplicate,
    answer,
    check_places,
    copied,
    duplicates_of,
    is_original,
    is_out_of_order,
    part_copied,
    share_of_any,
    survey_on,
)
from minemon.pipeline.dating import LOADING
from minemon.pipeline.exchange import DeliverySummary, dated
from minemon.pipeline.workers import RunReport, Workers
from minemon.store.coverage import watch_of
from minemon.store.database import Store
from minemon.store.decisions import decide, delivery_verdict, surveys_with, verdict
from minemon.store.queries import standing_zones
from minemon.store.tables import (
    ARCHIVED,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    RetirementRow,
    SurveyRow,
    SurveyStatus,
    Verdict,
)

# --------------------------------------------------------------------------------------------------
# Whether a screened delivery joins the survey of its date, or is kept apart from it.

CORRECTED_SHARE = 0.5  # of an earlier delivery's traces, sent again at other places or times
SHOT_AGAIN_SHARE = 0.5  # of its shots: with fewer at the places of a survey, it is more of that one

_summary = DeliverySummary.stored


def reconsider(session: Session, row: DeliveryRow, state: str) -> None:
    """Act on a decision on a held delivery. Without one, its reason may have gone with another."""
    survey, apart = survey_on(session, row), row.status == DeliveryStatus.HELD
    decision = verdict(session, survey) if survey and not apart else delivery_verdict(session, row)
    seismic = row.kind == Kind.SEISMIC
    if seismic:
        row.summary = _summary(row).with_(screened=state)
    if decision is None:
        if seismic and not _summary(row).recovered:
            row.status = DeliveryStatus.WAITING
    elif decision.verdict == Verdict.INCLUDE:
        row.message = f"{row.message} Released by {decision.by}. It was held: {row.hold}".strip()
        row.set_holds(hold for hold in row.all_holds() if hold.effect != Effect.ALWAYS)
        if not seismic:
            row.status = DeliveryStatus.WAITING
        elif apart and row.date:
            join(session, row, [row.date], _summary(row).corrects or ())
    elif apart:
        withdraw(session, row, decision)


def visit_date(session: Session, row: DeliveryRow) -> datetime:
    """Return the date of the survey that a delivery belongs to.

    Other places on the same day are more of one visit, whatever times their names seem to give.
    Picks that name only a day belong to that day's records.
    """
    assert row.date is not None
    start, end = (datetime.combine(row.date.date(), limit) for limit in (time.min, time.max))
    query = select(SurveyRow).filter_by(line_id=row.line_id, kind=Kind.SEISMIC)
    others = session.scalars(
        query.where(SurveyRow.date.between(start, end)).order_by(SurveyRow.date)
    )
    visits = {survey.date: survey for survey in others}
    if row.date in visits:
        return row.date
    for survey in reversed(visits.values()):
        known = _places(survey)
        if _is_picks_of_a_day([row], start) or _is_picks_of_a_day(survey.deliveries, start):
            return survey.date
        elsewhere = known.share_of(_summary(row)) < SHOT_AGAIN_SHARE
        if elsewhere and known.comes_near(_summary(row)) and is_in_use(session, survey):
            return survey.date
    return row.date


def _is_picks_of_a_day(rows: Sequence[DeliveryRow], midnight: datetime) -> bool:
    return all(_summary(row).picks and row.date == midnight for row in rows)


def _places(survey: SurveyRow) -> DeliverySummary:
    return DeliverySummary(
        [xy_m for old in survey.deliveries for xy_m in _summary(old).sources_xy_m]
    )


def settle(
    session: Session, row: DeliveryRow, again: Sequence[Duplicate], unchanged: bool, trusted: bool
) -> None:
    """Join a delivery to its survey, or keep it apart from one that it must not change."""
    assert row.date is not None
    survey = survey_on(session, row)
    corrects = [duplicate.row.id for duplicate in again if _corrects(row, duplicate)]
    row.summary = _summary(row).with_(corrects=corrects)
    if survey and row in survey.deliveries:
        if unchanged:
            row.status = DeliveryStatus.ACCEPTED
            return
    elif survey and is_in_use(session, survey):
        if any(_adds_nothing(row, duplicate, survey) for duplicate in again):
            row.status = DeliveryStatus.REPLACED
            row.set_holds([])
            return
        if not row.hold and not trusted:
            replaced = [
                old
                for old in survey.deliveries
                if old.id in corrects or _summary(row).share_of(_summary(old)) > PART_COPY
                if survey.status == SurveyStatus.OK
            ]
            apart = None if corrects else _apart(row, survey)
            found = _pinned(session, survey), apart, needs_an_engineer(row, replaced)
            row.set_holds([*row.all_holds(), *found])
        if row.hold:
            row.status = DeliveryStatus.HELD
            return
    join(session, row, [row.date], corrects)


def _corrects(row: DeliveryRow, duplicate: Duplicate) -> bool:
    """Return whether most of a duplicate's samples have come again with other places or times."""
    ours, theirs = _summary(row), _summary(duplicate.row)
    moved = (
        duplicate.share_of_own == 1 or ours.share_of(theirs) < duplicate.share_of_own - PART_COPY
    )
    return duplicate.share_of_own > CORRECTED_SHARE and (
        moved or ours.time_axis != theirs.time_axis
    )


def _adds_nothing(row: DeliveryRow, duplicate: Duplicate, survey: SurveyRow) -> bool:
    same = (
        duplicate.share_of_new >= WHOLE_COPY
        and _summary(duplicate.row).layout == _summary(row).layout
    )
    return same and any(old.id == duplicate.row.id and not old.damage for old in survey.deliveries)


def _pinned(session: Session, survey: SurveyRow) -> Hold | None:
    """Return why a survey must stay as it is, if later ones have been measured against it."""
    later = select(SurveyRow.id).filter_by(
        line_id=survey.line_id, kind=Kind.SEISMIC, status=SurveyStatus.OK
    )
    if not survey.adds_m or not session.scalar(later.where(SurveyRow.date > survey.date).limit(1)):
        return None
    dates = {"date": in_words(survey.date), "iso_date": iso(survey.date)}
    return Hold.of(Code.CHANGES_BASELINE, source=survey.source, **dates)


def _apart(row: DeliveryRow, survey: SurveyRow) -> Hold | None:
    """Return why a delivery is no further part of a survey, if it was shot somewhere else."""
    near = _summary(row).comes_near(_places(survey))
    return None if near else Hold.of(Code.FAR_APART, source=survey.source)


def drop_misnamed(session: Session, row: DeliveryRow, duplicates: Sequence[Duplicate]) -> None:
    """Set aside a held delivery of the line that has now come under a date that is believed."""
    reason = f"Delivered again as {row.name}"
    for duplicate in (
        t for t in duplicates if t.row.line_id == row.line_id and t.row.date != row.date
    ):
        old = session.get_one(DeliveryRow, duplicate.row.id)
        survey = survey_on(session, old)
        if duplicate.share_of_own < WHOLE_COPY or survey is None:
            continue
        misdated = old.hold or is_out_of_order(survey)
        if old.status == DeliveryStatus.HELD:
            old.status, old.message = DeliveryStatus.REPLACED, f"{reason}."
        elif misdated and survey.deliveries == [old] and verdict(session, survey) is None:
            decide(session, survey, Verdict.EXCLUDE, "minemon", reason, datetime.now(UTC))


def backdated(session: Session, row: DeliveryRow) -> Hold | None:
    """Return why a drop in a delivery would be doubted: by its date, it is over already."""
    line, when = session.get_one(LineRow, row.line_id), dated(row)
    first, last = line.baseline_date, line.last_date
    if _summary(row).recovered or not (first and last and first < when.date < last):
        return None
    began = session.execute(select(func.min(DeliveryRow.taken_at)).filter_by(line_id=line.id))
    if when.confirmed and row.taken_at - began.scalar_one() < LOADING:
        return None
    remedy = "No header confirms its date. If its date is wrong, send it again with the right one"
    if when.confirmed:
        remedy = (
            "If the recorder's date was wrong, send the survey again with the right one. Then "
            "include the new copy and exclude this one"
        )
    known = [[z.from_m, z.to_m, z.change_pct] for z in standing_zones(session, row.line_id)]
    return Hold.of(Code.BACKDATED, last=in_words(last), remedy=f"{remedy}.", known_drops=known)


def retired(session: Session, row: DeliveryRow) -> Hold | None:
    ended = watch_of(session, session.get_one(LineRow, row.line_id)).ended
    return Hold.of(Code.RETIRED, by=ended.by) if ended else None


# --------------------------------------------------------------------------------------------------
# Comparing each new seismic delivery with all that the site knows, before it counts.
#
# It is done when the inbox is empty, so that the order in which files were taken has no say. A
# delivery is held for its date, for samples that are not new, for records of another line, or for
# changing a baseline. How large a drop it shows is never a reason.


class Screening:
    """Decides on every delivery that waits, and acts on engineers' decisions on held ones."""

    def __init__(self, store: Store, workers: Workers, run_report: RunReport) -> None:
        self._store, self._workers, self._run_report = store, workers, run_report
        self._decisions = ""
        self._batch = Batch(store, workers, run_report)

    def run(self) -> None:
        """Screen what waits. A fault of the machine leaves a delivery for the next pass."""
        self._decisions, batch = self._follow_decisions(), self._batch
        waiting = batch.rows(DeliveryRow.status == DeliveryStatus.WAITING)
        for row in (row for row in waiting if row.kind != Kind.SEISMIC):
            with self._run_report.surviving():
                self._join_unscreened(row)
        if not any(row.kind == Kind.SEISMIC and not row.damage for row in waiting):
            return
        self._describe_unread()
        batch.open()
        fresh = [
            candidate
            for candidate in batch.candidates.values()
            if not _summary(candidate.row).recovered
        ]
        self._check_dates(fresh)
        check_places(batch, [candidate for candidate in fresh if not candidate.hold])
        for candidate in batch.candidates.values():
            candidate.doubted = bool(candidate.hold)
        for candidate in sorted(batch.candidates.values(), key=_surest_first):
            with self._run_report.surviving():
                self._decide(candidate)

    def _follow_decisions(self) -> str:
        """Act on decisions, and let what is still held be judged in their light. Name them all."""
        with self._store.reading() as session:
            last = session.scalar(select(func.max(DecisionRow.id)))
            state = f"{last} {session.scalar(select(func.count(RetirementRow.resumed)))}"
            in_use = select(DecisionRow).join(
                DeliveryRow, DeliveryRow.id == DecisionRow.delivery_id
            )
            withdrawals = session.scalars(
                in_use.where(DeliveryRow.status == DeliveryStatus.ACCEPTED).where(
                    DecisionRow.verdict == Verdict.EXCLUDE
                )
            ).all()
        for decision in withdrawals:
            with self._store.writing() as session:
                withdraw(session, session.get_one(DeliveryRow, decision.delivery_id), decision)
        held = DeliveryRow.status.in_((DeliveryStatus.ACCEPTED, DeliveryStatus.HELD))
        for seen in self._batch.rows(held, DeliveryRow.hold.is_not(None)):
            if _summary(seen).screened != state:
                with self._store.writing() as session:
                    reconsider(session, session.get_one(DeliveryRow, seen.id), state)
        return state

    def _join_unscreened(self, row: DeliveryRow) -> None:
        """Enter electrical or borehole files that were released, or given to another line."""
        kept = self._batch.archived(row)
        found = self._workers.submit(jobs.examine, kept.delivery, kept.settings).result()
        with self._store.writing() as session:
            join(session, session.get_one(DeliveryRow, row.id), found.dates)

    def _describe_unread(self) -> None:
        """Read the deliveries of which screening has no summary. No migration can read files."""
        seismic = DeliveryRow.kind == Kind.SEISMIC, DeliveryRow.status.in_(ARCHIVED)
        older = self._batch.rows(*seismic, DeliveryRow.date.is_(None), DeliveryRow.damage.is_(None))
        kept = [self._batch.archived(row) for row in older]
        readings = [self._workers.submit(jobs.examine, k.delivery, k.settings) for k in kept]
        self._run_report.expect(len(older))
        for seen, reading in zip(older, readings, strict=True):
            found = answer(reading)
            with self._store.writing() as session:
                row = session.get_one(DeliveryRow, seen.id)
                if found:
                    describe(session, row, found)
                for survey in surveys_with(session, row):
                    row.date = survey.date
            self._run_report.step(f"Read {seen.name} in the archive")

    def _check_dates(self, candidates: Sequence[Candidate]) -> None:
        for line_id in {candidate.row.line_id for candidate in candidates}:
            known = [each for each in self._batch.history(line_id) if not each.hold]
            for candidate in (
                candidate for candidate in candidates if candidate.row.line_id == line_id
            ):
                others = [each.dated for each in known if each.id != candidate.row.id]
                candidate.add(dating.doubt(dated(candidate.row), others))

    def _decide(self, candidate: Candidate) -> None:
        duplicates, recovered = (
            duplicates_of(self._batch, candidate),
            _summary(candidate.row).recovered,
        )
        with self._store.writing() as session:
            row = session.get_one(DeliveryRow, candidate.row.id)
            is_new = not (recovered or (surveys_with(session, row) and not row.hold))
            if not candidate.hold:
                row.date = candidate.row.date = visit_date(session, row)
            again = [
                t for t in duplicates if (t.row.line_id, t.row.date) == (row.line_id, row.date)
            ]
            others = (duplicate for duplicate in duplicates if duplicate not in again)
            old = [t for t in others if is_original(self._batch, session, candidate, t.row)]
            share = share_of_any(old)
            copy = copied(old) if share >= WHOLE_COPY and not recovered else None
            late = backdated(session, row) if is_new else None
            before = row.hold
            row.set_holds(
                [
                    *(retired(session, row) if is_new else None, copy, part_copied(old, share)),
                    *(*candidate.holds, *(check(self._batch, candidate) for check in CHECKS), late),
                ]
            )
            # Shared noise would pass for the mark of the place.
            signature = None if share else candidate.placing.signature
            row.summary = _summary(row).with_(signature=signature, screened=self._decisions)
            settle(session, row, again, row.hold == before, recovered)
            if not row.hold:
                drop_misnamed(session, row, duplicates)
        candidate.row.status, candidate.row.hold, candidate.row.summary = (
            row.status,
            row.hold,
            row.summary,
        )
        candidate.holds = row.all_holds()
        self._batch.note(candidate.row)
        if row.status == DeliveryStatus.HELD and row.hold != before:
            assert candidate.row.line is not None
            where = f"{candidate.row.line.name}, {in_words(candidate.date)} ({row.name})"
            self._run_report.note(self._run_report.result.held, f"Held: {where}: {row.hold}")


def _surest_first(candidate: Candidate) -> tuple[object, ...]:
    """Order deliveries so that of two with the same samples, the truly dated is first."""
    if _summary(candidate.row).recovered:
        return 0, candidate.row.id
    return (
        1,
        candidate.doubted,
        not dated(candidate.row).confirmed,
        candidate.date,
        candidate.row.id,
    )
