"""Engineers' decisions on surveys and lines. The next pass over the inbox acts on them."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.model.dates import FUTURE_SLACK, in_words
from minemon.store.queries import named_line
from minemon.store.tables import (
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
    if verdict == Verdict.INCLUDE and survey.date > (now + FUTURE_SLACK).astimezone().replace(
        tzinfo=None
    ):
        raise SettingsError(
            f"A survey of {in_words(survey.date)} cannot count yet: it would hide every one before "
            "it. Deliver it under its right date, or set this machine's clock."
        )
    if delivery:
        return decide_delivery(session, delivery, verdict, by, reason, now)
    subject = {"survey_id": survey.id, "input_sha256": survey.input_sha256}
    return _record(session, subject, verdict, by, reason, now)


def decide_delivery(
    session: Session, row: DeliveryRow, verdict: Verdict, by: str, reason: str, now: datetime
) -> None:
    """Release a delivery that is held apart, or withdraw one that is held or in use.

    To withdraw all that a survey is made of is to exclude that survey, which can be taken back.
    """
    if row.status not in (DeliveryStatus.ACCEPTED, DeliveryStatus.HELD):
        raise SettingsError(f"{row.name} is {row.status}, so there is nothing to decide on.")
    surveys = surveys_with(session, row)
    if surveys and (verdict == Verdict.INCLUDE or all(s.deliveries == [row] for s in surveys)):
        for survey in surveys:
            decide(session, survey, verdict, by, reason, now)
    else:
        _record(session, {"delivery_id": row.id, "input_sha256": ""}, verdict, by, reason, now)


def surveys_with(session: Session, row: DeliveryRow) -> Sequence[SurveyRow]:
    """Return the surveys that a delivery is part of."""
    return session.scalars(select(SurveyRow).where(SurveyRow.deliveries.contains(row))).all()


def named_delivery(session: Session, line_name: str, name: str) -> DeliveryRow:
    """Return the delivery, in use or held, that a person asked for by its name or its number."""
    line = named_line(session, line_name)
    standing = DeliveryRow.status.in_((DeliveryStatus.ACCEPTED, DeliveryStatus.HELD))
    rows = session.scalars(select(DeliveryRow).filter_by(line_id=line.id).where(standing)).all()
    found = [row for row in rows if name in (row.name, f"#{row.id}", str(row.id))]
    if len(found) == 1:
        return found[0]
    choice = ", ".join(f"{row.id} for {row.path}/{row.name}" for row in found)
    raise SettingsError(
        f"{line.name} has several deliveries named {name}. Give its number instead: {choice}."
        if found
        else f"{line.name} has no delivery {name} in use. The Deliveries page has their names."
    )


def _record(
    session: Session, subject: dict[str, Any], verdict: Verdict, by: str, reason: str, now: datetime
) -> None:
    if not by.strip() or not reason.strip():
        raise SettingsError("A decision on a survey needs a name and a reason. Give both.")
    session.add(
        DecisionRow(**subject, verdict=verdict, by=by.strip(), reason=reason.strip(), at=now)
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
    return {each.survey_id: each for each in decisions if each.survey_id is not None}


def held_apart(session: Session, survey: SurveyRow) -> list[DeliveryRow]:
    """Return the deliveries that would change a survey, and on which no one has decided."""
    key = {"line_id": survey.line_id, "kind": survey.kind, "date": survey.date}
    query = select(DeliveryRow).filter_by(status=DeliveryStatus.HELD, **key)
    rows = session.scalars(query.order_by(DeliveryRow.id))
    return [row for row in rows if delivery_verdict(session, row) is None]


def delivery_verdict(session: Session, delivery: DeliveryRow) -> DecisionRow | None:
    """Return the decision on one delivery, if any."""
    query = select(DecisionRow).filter_by(delivery_id=delivery.id)
    return session.scalar(query.order_by(DecisionRow.id.desc()).limit(1))


def ask_rebuild(session: Session, line_name: str | None) -> None:
    """Make all results of a line stale, or those of every line."""
    ask = update(LineRow).values(rebuilds_asked=LineRow.rebuilds_asked + 1)
    session.execute(ask.filter_by(id=named_line(session, line_name).id) if line_name else ask)


def ask_rereading(session: Session, line_name: str | None, since: datetime) -> None:
    """Have the deliveries from a date on read with their line's present settings."""
    lines = [named_line(session, line_name)] if line_name else session.scalars(select(LineRow))
    ids = [line.id for line in lines]
    chosen = update(DeliveryRow).where(DeliveryRow.line_id.in_(ids), DeliveryRow.date >= since)
    session.execute(chosen.values(reading=None))
