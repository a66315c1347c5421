"""Holding each new seismic delivery against all that the site knows, before it counts.

It is done when the inbox is empty, so that the order in which files were taken has no say. A
delivery is held for its date, for samples that are not new, for records of another line, or for
changing a baseline. How large a drop it shows is never a reason.
"""

from collections.abc import Sequence

from sqlalchemy import func, select

from minemon.intake import jobs
from minemon.intake.acceptance import describe, join, withdraw
from minemon.intake.outcome import Tally
from minemon.intake.screening import dating
from minemon.intake.screening.cases import Case, Docket, answer
from minemon.intake.screening.copies import (
    WHOLE_COPY,
    copied,
    is_original,
    part_copied,
    share_of_any,
    twins_of,
)
from minemon.intake.screening.joining import (
    backdated,
    drop_misnamed,
    reconsider,
    retired,
    settle,
    visit_date,
)
from minemon.intake.screening.places import check_places, unlike
from minemon.intake.summary import DeliverySummary, dated
from minemon.intake.workers import Workers
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.store.database import Store
from minemon.store.decisions import surveys_with
from minemon.store.tables.surveys import (
    ARCHIVED,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    RetirementRow,
    Verdict,
)

_summary = DeliverySummary.stored


class Screening:
    """Decides on every delivery that waits, and acts on engineers' decisions on held ones."""

    def __init__(self, store: Store, workers: Workers, tally: Tally) -> None:
        self._store, self._workers, self._tally = store, workers, tally
        self._decisions = ""
        self._docket = Docket(store, workers, tally)

    def run(self) -> None:
        """Screen what waits. A fault of the machine leaves a delivery for the next pass."""
        self._decisions, docket = self._follow_decisions(), self._docket
        waiting = docket.rows(DeliveryRow.status == DeliveryStatus.WAITING)
        for row in (row for row in waiting if row.kind != Kind.SEISMIC):
            with self._tally.surviving():
                self._join_unscreened(row)
        if not any(row.kind == Kind.SEISMIC and not row.damage for row in waiting):
            return
        self._describe_unread()
        docket.open()
        fresh = [case for case in docket.cases.values() if not _summary(case.row).recovered]
        self._check_dates(fresh)
        check_places(docket, [case for case in fresh if not case.hold])
        for case in docket.cases.values():
            case.doubted = bool(case.hold)
        for case in sorted(docket.cases.values(), key=_surest_first):
            with self._tally.surviving():
                self._decide(case)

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
        for seen in self._docket.rows(held, DeliveryRow.hold.is_not(None)):
            if _summary(seen).screened != state:
                with self._store.writing() as session:
                    reconsider(session, session.get_one(DeliveryRow, seen.id), state)
        return state

    def _join_unscreened(self, row: DeliveryRow) -> None:
        """Enter electrical or borehole files that were released, or given to another line."""
        kept = self._docket.archived(row)
        found = self._workers.submit(jobs.examine, kept.delivery, kept.settings).result()
        with self._store.writing() as session:
            join(session, session.get_one(DeliveryRow, row.id), found.dates)

    def _describe_unread(self) -> None:
        """Read the deliveries of which screening has no summary. No migration can read files."""
        seismic = DeliveryRow.kind == Kind.SEISMIC, DeliveryRow.status.in_(ARCHIVED)
        older = self._docket.rows(
            *seismic, DeliveryRow.date.is_(None), DeliveryRow.damage.is_(None)
        )
        kept = [self._docket.archived(row) for row in older]
        readings = [self._workers.submit(jobs.examine, k.delivery, k.settings) for k in kept]
        self._tally.expect(len(older))
        for seen, reading in zip(older, readings, strict=True):
            found = answer(reading)
            with self._store.writing() as session:
                row = session.get_one(DeliveryRow, seen.id)
                if found:
                    describe(session, row, found)
                for survey in surveys_with(session, row):
                    row.date = survey.date
            self._tally.step(f"Read {seen.name} in the archive")

    def _check_dates(self, cases: Sequence[Case]) -> None:
        for line_id in {case.row.line_id for case in cases}:
            known = [each for each in self._docket.history(line_id) if not each.hold]
            for case in (case for case in cases if case.row.line_id == line_id):
                others = [each.dated for each in known if each.id != case.row.id]
                case.add(dating.doubt(dated(case.row), others))

    def _decide(self, case: Case) -> None:
        twins, recovered = twins_of(self._docket, case), _summary(case.row).recovered
        with self._store.writing() as session:
            row = session.get_one(DeliveryRow, case.row.id)
            is_new = not (recovered or (surveys_with(session, row) and not row.hold))
            if not case.hold:
                row.date = case.row.date = visit_date(session, row)
            again = [t for t in twins if (t.row.line_id, t.row.date) == (row.line_id, row.date)]
            others = (twin for twin in twins if twin not in again)
            old = [t for t in others if is_original(self._docket, session, case, t.row)]
            share = share_of_any(old)
            copy = copied(old) if share >= WHOLE_COPY and not recovered else None
            late = backdated(session, row) if is_new else None
            before = row.hold
            row.set_holds(
                [
                    *(retired(session, row) if is_new else None, copy, part_copied(old, share)),
                    *(*case.holds, unlike(self._docket, case), late),
                ]
            )
            # Shared noise would pass for the mark of the place.
            signature = None if share else case.placing.signature
            row.summary = _summary(row).with_(signature=signature, screened=self._decisions)
            settle(session, row, again, row.hold == before, recovered)
            if not row.hold:
                drop_misnamed(session, row, twins)
        case.row.status, case.row.hold, case.row.summary = row.status, row.hold, row.summary
        case.holds = row.all_holds()
        self._docket.note(case.row)
        if row.status == DeliveryStatus.HELD and row.hold != before:
            assert case.row.line is not None
            where = f"{case.row.line.name}, {in_words(case.date)} ({row.name})"
            self._tally.tell(self._tally.result.held, f"Held: {where}: {row.hold}")


def _surest_first(case: Case) -> tuple[object, ...]:
    """Order deliveries so that of two with the same samples, the truly dated is first."""
    if _summary(case.row).recovered:
        return 0, case.row.id
    return 1, case.doubted, not dated(case.row).confirmed, case.date, case.row.id
