"""Engineers' decisions on surveys and lines. The next pass over the inbox acts on them."""

import math
from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import datetime
from typing import Any

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.model.dates import FUTURE_SLACK, in_words
from minemon.model.holds import WITH_SHIFT
from minemon.model.shifts import Shift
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

    With a `delivery` that is held apart from the survey, it is on that alone. To include a survey
    that is held for a shift is to accept that shift.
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
    if verdict == Verdict.INCLUDE:
        _accept_named_shift(survey.deliveries)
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
        _accept_named_shift([row] if verdict == Verdict.INCLUDE else [])
        _record(session, {"delivery_id": row.id, "input_sha256": ""}, verdict, by, reason, now)


def named_shift(rows: Sequence[DeliveryRow]) -> Shift | None:
    """Return the shift that the parts of a survey are held for: the one that is surest."""
    holds = (hold for row in rows for hold in row.all_holds() if hold.code in WITH_SHIFT)
    surest = min(holds, key=lambda hold: WITH_SHIFT.index(hold.code), default=None)
    return Shift.of(surest.parameters["shift"]) if surest else None


def _accept_named_shift(rows: Sequence[DeliveryRow]) -> None:
    if shift := named_shift(rows):
        for row in (row for row in rows if named_shift([row])):
            row.shift = asdict(shift)


def include_with_shift(
    session: Session, survey: SurveyRow, along_m: float | None, by: str, reason: str, now: datetime
) -> None:
    """Include a survey whose positions are `along_m` higher than the baseline's, in any grid.

    With None, it is right as it stands. Later surveys that were taken as this one was, follow it.
    """
    if along_m is not None and not math.isfinite(along_m):
        raise SettingsError("Give the shift as a number of metres, such as 20 or -20.")
    if survey.date == survey.line.baseline_date and not any(d.shift for d in survey.deliveries):
        raise SettingsError(
            "This is the baseline, from which every shift is counted. Give the shift of the first "
            "survey that differs from it."
        )
    former = survey.deliveries[0].shift
    known = named_shift(survey.deliveries) or (Shift.of(former) if former else Shift())
    shift = Shift() if along_m is None else replace(known, along_m=along_m)
    reason = reason.strip() and f"{reason.strip()} (its {shift.text})"
    decide(session, survey, Verdict.INCLUDE, by, reason, now)
    later = select(DeliveryRow).filter_by(line_id=survey.line_id, hold=None)
    for row in session.scalars(later.where(DeliveryRow.date > survey.date)).all():
        if row.shift == former:
            row.shift = asdict(shift) if shift != Shift() else None
    for row in survey.deliveries:
        row.shift = asdict(shift)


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
