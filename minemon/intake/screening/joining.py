"""Whether a screened delivery joins the survey of its date, or is kept apart from it."""

from collections.abc import Sequence
from datetime import UTC, datetime, time

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.intake.acceptance import is_in_use, join, needs_an_engineer, withdraw
from minemon.intake.screening.cases import survey_on
from minemon.intake.screening.copies import PART_COPY, WHOLE_COPY, Twin, is_out_of_order
from minemon.intake.screening.dating import LOADING
from minemon.intake.summary import DeliverySummary, dated
from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.model.holds import Code, Effect, Hold
from minemon.store.coverage import watch_of
from minemon.store.decisions import decide, delivery_verdict, verdict
from minemon.store.queries import standing_zones
from minemon.store.tables.surveys import (
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    Verdict,
)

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
        elsewhere = known.share_of(_summary(row)) < SHOT_AGAIN_SHARE
        if elsewhere and known.comes_near(_summary(row)) and is_in_use(session, survey):
            return survey.date
    return row.date


def _places(survey: SurveyRow) -> DeliverySummary:
    return DeliverySummary(
        [xy_m for old in survey.deliveries for xy_m in _summary(old).sources_xy_m]
    )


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


def _corrects(row: DeliveryRow, twin: Twin) -> bool:
    """Return whether most of a twin's samples have come again with other places or times."""
    ours, theirs = _summary(row), _summary(twin.row)
    moved = twin.share_of_own == 1 or ours.share_of(theirs) < twin.share_of_own - PART_COPY
    return twin.share_of_own > CORRECTED_SHARE and (moved or ours.time_axis != theirs.time_axis)


def _adds_nothing(row: DeliveryRow, twin: Twin, survey: SurveyRow) -> bool:
    same = twin.share_of_new >= WHOLE_COPY and _summary(twin.row).layout == _summary(row).layout
    return same and any(old.id == twin.row.id and not old.damage for old in survey.deliveries)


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


def backdated(session: Session, row: DeliveryRow) -> Hold | None:
    """Return why a drop in a delivery would be doubted: by its date, it is over already."""
    line, when = session.get_one(LineRow, row.line_id), dated(row)
    first, last = line.baseline_date, line.last_date
    if _summary(row).recovered or not (first and last and first < when.date < last):
        return None
    began = session.execute(select(func.min(DeliveryRow.taken_at)).filter_by(line_id=line.id))
    if when.confirmed and row.taken_at - began.scalar_one() < LOADING:
        return None
    remedy = "No header bears its date out. If its date is wrong, drop it again under the right one"
    if when.confirmed:
        remedy = (
            "If the recorder's date was wrong, drop it again under the right one, include that "
            "and exclude this"
        )
    known = [[z.from_m, z.to_m, z.change_pct] for z in standing_zones(session, row.line_id)]
    return Hold.of(Code.BACKDATED, last=in_words(last), remedy=f"{remedy}.", known_drops=known)


def retired(session: Session, row: DeliveryRow) -> Hold | None:
    ended = watch_of(session, session.get_one(LineRow, row.line_id)).ended
    return Hold.of(Code.RETIRED, by=ended.by) if ended else None
