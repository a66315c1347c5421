"""Engineers' decisions on surveys and lines. The next pass over the inbox acts on them."""

from datetime import datetime

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.model.dates import FUTURE_SLACK, in_words
from minemon.store.queries import named_line
from minemon.store.tables.surveys import (
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    Verdict,
)


def decide(
    session: Session,
    survey: SurveyRow,
    verdict: Verdict,
    by: str,
    reason: str,
    now: datetime,
    delivery: DeliveryRow | None = None,
) -> None:
    """Record a decision. It holds for the survey's present files, not for corrected ones.

    With a `delivery` that is held apart from the survey, it is on that alone.
    """
    if not by.strip() or not reason.strip():
        raise SettingsError("A decision on a survey needs a name and a reason. Give both.")
    if verdict == Verdict.INCLUDE and survey.date > (now + FUTURE_SLACK).astimezone().replace(
        tzinfo=None
    ):
        raise SettingsError(
            f"A survey of {in_words(survey.date)} cannot count yet: it would hide every one before "
            "it. Deliver it under its right date, or set this machine's clock."
        )
    session.add(
        DecisionRow(
            survey_id=survey.id,
            input_sha256=_subject(delivery) if delivery else survey.input_sha256,
            verdict=verdict,
            by=by.strip(),
            reason=reason.strip(),
            at=now,
        )
    )


def verdict(session: Session, survey: SurveyRow) -> DecisionRow | None:
    """Return the decision that holds for a survey, if any."""
    return verdicts(session, survey.line_id).get(survey.id)


def verdicts(session: Session, line_id: int) -> dict[int, DecisionRow]:
    """Return the decisions that hold on a line, by survey."""
    decisions = session.scalars(
        select(DecisionRow)
        .join(SurveyRow)
        .where(SurveyRow.line_id == line_id, SurveyRow.input_sha256 == DecisionRow.input_sha256)
        .order_by(DecisionRow.id)
    )
    return {decision.survey_id: decision for decision in decisions}


def held_apart(session: Session, survey: SurveyRow) -> list[DeliveryRow]:
    """Return the deliveries that would change a survey, and on which no one has decided."""
    key = {"line_id": survey.line_id, "kind": survey.kind, "date": survey.date}
    query = select(DeliveryRow).filter_by(status=DeliveryStatus.HELD, **key)
    rows = session.scalars(query.order_by(DeliveryRow.id))
    return [row for row in rows if delivery_verdict(session, row) is None]


def delivery_verdict(session: Session, delivery: DeliveryRow) -> DecisionRow | None:
    """Return the decision on a delivery that is held apart, if any."""
    query = select(DecisionRow).filter_by(input_sha256=_subject(delivery))
    return session.scalar(query.order_by(DecisionRow.id.desc()).limit(1))


def _subject(delivery: DeliveryRow) -> str:
    return f"delivery {delivery.id}"


def ask_rebuild(session: Session, line_name: str | None) -> None:
    """Make all results of a line stale, or those of every line."""
    ask = update(LineRow).values(rebuilds_asked=LineRow.rebuilds_asked + 1)
    session.execute(ask.filter_by(id=named_line(session, line_name).id) if line_name else ask)
