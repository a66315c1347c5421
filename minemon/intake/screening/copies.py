"""Whether a delivery's samples are new, and which of two that share them is the original."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from sqlalchemy import func, select
from sqlalchemy.orm import Session, aliased

from minemon.intake import jobs
from minemon.intake.acceptance import is_excluded
from minemon.intake.archive.verification import verify
from minemon.intake.screening.cases import Case, Docket, answer, survey_on
from minemon.intake.summary import dated
from minemon.model.arrays import Mask
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.holds import BY_ARRIVAL, Code, Hold
from minemon.store.tables.surveys import (
    DeliveryRow,
    DeliveryStatus,
    SurveyRow,
    SurveyStatus,
    TraceMarkRow,
)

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
        if row.sha256 == case.row.sha256:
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
