"""The forms by which an engineer excludes a survey, or takes it into use."""

from minemon.errors import SettingsError
from minemon.model.dates import in_words
from minemon.presentation.report.markup import joined, strong
from minemon.processing.upkeep import Hidden, hidden_by_excluding
from minemon.store.decisions import decide, verdict
from minemon.store.tables.surveys import DecisionRow, SurveyRow, SurveyStatus, Verdict
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.forms import Answers, Done, Form, deciding_visitor
from minemon.web.widgets.text import notice

_VERDICTS = {
    Verdict.EXCLUDE: ("Exclude this survey", "Its results are withdrawn. Its files are kept."),
    Verdict.INCLUDE: ("Use this survey", "It is measured like any other, and may raise alerts."),
}


def verdict_forms(survey: SurveyRow, decision: DecisionRow | None) -> None:
    """Show an engineer a button for each decision that a survey of any kind now allows."""
    if not (visitor := deciding_visitor()):
        return
    excluded = decision is not None and decision.verdict == Verdict.EXCLUDE
    held = survey.status == SurveyStatus.HELD and decision is None
    for wanted in [Verdict.INCLUDE] * (excluded or held) + [Verdict.EXCLUDE] * (not excluded):
        with Form(f"{wanted} {survey.id}", visitor).behind(*_VERDICTS[wanted]) as form:
            if wanted is Verdict.EXCLUDE and survey.adds_m:
                with current_store().reading() as session:
                    row = session.get_one(SurveyRow, survey.id)
                    show_hidden(hidden_by_excluding(session, row))
            form.sign()
            form.submit(wanted.capitalize(), _judge, survey, decision, wanted)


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
