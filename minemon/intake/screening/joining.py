"""Whether a screened delivery joins the survey of its date, or is kept apart from it."""

from collections.abc import Sequence
from datetime import UTC, datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.intake.acceptance import is_in_use, join
from minemon.intake.screening.cases import survey_on
from minemon.intake.screening.copies import PART_COPY, WHOLE_COPY, Twin, is_out_of_order
from minemon.intake.screening.dating import LOADING
from minemon.intake.summary import DeliverySummary, dated
from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.store.coverage import watch_of
from minemon.store.decisions import decide, delivery_verdict, verdict
from minemon.store.queries import standing_zones
from minemon.store.tables.surveys import (
    OUT_OF_ORDER,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    Verdict,
)

CORRECTED_SHARE = 0.5  # of an earlier delivery's traces, sent again at other places or times

_summary = DeliverySummary.stored


def reconsider(session: Session, row: DeliveryRow, state: str) -> None:
    """Act on a decision on a held delivery. Without one, its reason may have gone with another."""
    survey, apart = survey_on(session, row), row.status == DeliveryStatus.HELD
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


def settle(
    session: Session, row: DeliveryRow, again: Sequence[Twin], unchanged: bool, trusted: bool
) -> None:
    """Join a delivery to its survey, or keep it apart from one that it must not change."""
    assert row.date is not None
    survey = survey_on(session, row)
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


def _corrects(row: DeliveryRow, twin: Twin) -> bool:
    """Return whether most of a twin's samples have come again with other places or times."""
    ours, theirs = _summary(row), _summary(twin.row)
    moved = twin.share_of_own == 1 or ours.share_of(theirs) < twin.share_of_own - PART_COPY
    return twin.share_of_own > CORRECTED_SHARE and (moved or ours.time_axis != theirs.time_axis)


def _adds_nothing(row: DeliveryRow, twin: Twin, survey: SurveyRow) -> bool:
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


def drop_misnamed(session: Session, row: DeliveryRow, twins: Sequence[Twin]) -> None:
    """Set aside a held delivery of the line that has now come under a date that is believed."""
    reason = f"Delivered again as {row.name}"
    for twin in (t for t in twins if t.row.line_id == row.line_id and t.row.date != row.date):
        old = session.get_one(DeliveryRow, twin.row.id)
        survey = survey_on(session, old)
        if twin.share_of_own < WHOLE_COPY or survey is None:
            continue
        misdated = old.hold or is_out_of_order(survey)
        if old.status == DeliveryStatus.HELD:
            old.status, old.message = DeliveryStatus.REPLACED, f"{reason}."
        elif misdated and survey.deliveries == [old] and verdict(session, survey) is None:
            decide(session, survey, Verdict.EXCLUDE, "minemon", reason, datetime.now(UTC))


def backdated(session: Session, row: DeliveryRow) -> str | None:
    """Return why a drop in a delivery would be doubted: by its date, it is over already."""
    line, when = session.get_one(LineRow, row.line_id), dated(row)
    first, last = line.baseline_date, line.last_date
    if _summary(row).recovered or not (first and last and first < when.date < last):
        return None
    doubt = (
        f"{OUT_OF_ORDER} survey of {in_words(last)}, but came after it and shows a drop that that "
        "one does not."
    )
    if not when.confirmed:
        return (
            f"{doubt} No header bears its date out. If its date is wrong, drop it again under the "
            "right one. If the rock has recovered since, include it."
        )
    began = session.execute(select(func.min(DeliveryRow.taken_at)).filter_by(line_id=line.id))
    if row.taken_at - began.scalar_one() < LOADING:
        return None
    return (
        f"{doubt} If the recorder's date was wrong, drop it again under the right one, include "
        "that and exclude this. If the rock has recovered since, include it."
    )


def known_drops(session: Session, row: DeliveryRow) -> list[tuple[float, float, float]]:
    """Return the stretch and the change of each zone that stands on a delivery's line."""
    return [(z.from_m, z.to_m, z.change_pct) for z in standing_zones(session, row.line_id)]


def retired(session: Session, row: DeliveryRow) -> str | None:
    if (ended := watch_of(session, session.get_one(LineRow, row.line_id)).ended) is None:
        return None
    return (
        f"The line was retired by {ended.by}, so nothing is told of its rock. To watch it again, "
        "run minemon lines resume; else exclude this survey."
    )
