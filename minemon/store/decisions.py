"""Engineers' decisions on surveys and lines. The next pass over the inbox acts on them."""

from datetime import datetime

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.store.queries import named_line
from minemon.store.tables.surveys import DecisionRow, LineRow, SurveyRow, Verdict


def decide(
    session: Session, survey: SurveyRow, verdict: Verdict, by: str, reason: str, now: datetime
) -> None:
    """Record a decision. It holds for the survey's present files, not for corrected ones."""
    if not by.strip() or not reason.strip():
        raise SettingsError("A decision on a survey needs a name and a reason. Give both.")
    session.add(
        DecisionRow(
            survey_id=survey.id,
            input_sha256=survey.input_sha256,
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


def ask_rebuild(session: Session, line_name: str | None) -> None:
    """Make all results of a line stale, or those of every line."""
    ask = update(LineRow).values(rebuilds_asked=LineRow.rebuilds_asked + 1)
    session.execute(ask.filter_by(id=named_line(session, line_name).id) if line_name else ask)
