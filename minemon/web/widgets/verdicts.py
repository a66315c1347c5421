"""The forms by which an engineer excludes a survey, or one delivery, or takes it into use."""

from collections.abc import Sequence

import streamlit as st
from sqlalchemy.orm import Session

from minemon.errors import SettingsError
from minemon.model.dates import in_words, moment_in_words
from minemon.model.holds import Hold, Release
from minemon.presentation.report.markup import joined, stacked, strong
from minemon.processing.upkeep import Hidden, hidden_by_excluding
from minemon.store.decisions import decide, decide_delivery, delivery_verdict, verdict
from minemon.store.tables.surveys import (
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    SurveyRow,
    SurveyStatus,
    Verdict,
)
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.forms import Answers, Done, Form, deciding_visitor
from minemon.web.widgets.text import notice, say

_VERDICTS = {
    Verdict.EXCLUDE: ("Exclude this survey", "Its results are withdrawn. Its files are kept."),
    Verdict.INCLUDE: ("Use this survey", "It is measured like any other, and may raise alerts."),
}
_OF_DELIVERIES = {
    (DeliveryStatus.HELD, Verdict.INCLUDE): ("Release", "It is used, in place of what it repeats."),
    (DeliveryStatus.HELD, Verdict.EXCLUDE): ("Set aside", "What is in use now stays in use."),
    (DeliveryStatus.ACCEPTED, Verdict.EXCLUDE): ("Withdraw", "It is no longer used, but is kept."),
}


def verdict_forms(survey: SurveyRow, decision: DecisionRow | None) -> None:
    """Show an engineer a button for each decision that a survey of any kind now allows."""
    if not (visitor := deciding_visitor()):
        return
    excluded = decision is not None and decision.verdict == Verdict.EXCLUDE
    doubted = survey.status == SurveyStatus.HELD or survey.hold is not None
    needs_repair = survey.hold is not None and Hold(**survey.hold).released_by is Release.REPAIR
    held = doubted and not needs_repair and decision is None
    for wanted in [Verdict.INCLUDE] * (excluded or held) + [Verdict.EXCLUDE] * (not excluded):
        with Form(f"{wanted} {survey.id}", visitor).behind(*_VERDICTS[wanted]) as form:
            if wanted is Verdict.EXCLUDE and survey.adds_m:
                with current_store().reading() as session:
                    row = session.get_one(SurveyRow, survey.id)
                    show_hidden(hidden_by_excluding(session, row))
            form.sign()
            form.submit(wanted.capitalize(), _judge, survey, decision, wanted)


def show_deliveries(rows: Sequence[DeliveryRow]) -> None:
    """Show deliveries that are held or in use, and to an engineer what can be decided of each."""
    visitor = deciding_visitor()
    for row in rows:
        with current_store().reading() as session:
            decision = _pending(session, row)
        sender = f" Sent by {row.sent_by}." if row.sent_by else ""
        came = f"For {row.folder}, taken on {moment_in_words(row.taken_at)}.{sender}"
        decided = (
            decision and f"{decision.by} has {decision.verdict}d it. The next pass acts on that."
        )
        with st.container(border=True, horizontal=True, vertical_alignment="center"):
            say(stacked(strong(row.name), came, decided or row.hold or ""))
            for (status, wanted), (label, meaning) in _OF_DELIVERIES.items():
                if visitor and status == row.status and not decision:
                    with Form(f"{label} {row.id}", visitor).behind(label, meaning) as form:
                        form.sign()
                        form.submit(f"{label} this delivery", _judge_delivery, row, wanted)


def show_hidden(hidden: Hidden) -> None:
    """Say what a new baseline would take out of sight."""
    if hidden.baseline:
        lead = f"Change would be measured from {in_words(hidden.baseline)}."
        nothing = "" if hidden.sentences else "No zone has been measured by then."
        notice(joined(strong(lead), "All change before that would be hidden.", nothing), "caution")
    for sentence in hidden.sentences:
        notice(sentence, "bad")


def _judge(answers: Answers, seen: SurveyRow, before: DecisionRow | None, wanted: Verdict) -> Done:
    with current_store().writing() as session:
        survey = session.get_one(SurveyRow, seen.id)
        if survey.input_sha256 != seen.input_sha256:
            raise SettingsError("This survey has just been replaced. Look at it again.")
        if (latest := verdict(session, survey)) and latest.id != (before and before.id):
            raise SettingsError(
                f"{latest.by} has just {latest.verdict}d this survey, so nothing was saved."
            )
        decide(session, survey, wanted, answers.by, answers.reason, now())
    return Done("Recorded. The results are now brought up to date.")


def _judge_delivery(answers: Answers, seen: DeliveryRow, wanted: Verdict) -> Done:
    with current_store().writing() as session:
        row = session.get_one(DeliveryRow, seen.id)
        if _pending(session, row) or row.status != seen.status:
            raise SettingsError(f"{row.name} has just been decided on, so nothing was saved.")
        decide_delivery(session, row, wanted, answers.by, answers.reason, now())
    return Done("Recorded. The results are now brought up to date.")


def _pending(session: Session, row: DeliveryRow) -> DecisionRow | None:
    """Return the decision on a delivery that no pass has acted on yet."""
    decision = delivery_verdict(session, row)
    released = (
        decision and decision.verdict == Verdict.INCLUDE and row.status != DeliveryStatus.HELD
    )
    return None if released else decision
