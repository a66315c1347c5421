"""Whether a survey counts, and who decided so."""

from collections.abc import Sequence

from markupsafe import Markup

from minemon.model.change import Stretch
from minemon.model.dates import in_words, moment_in_words
from minemon.model.holds import Hold
from minemon.model.wording import span_words
from minemon.presentation.report.markup import Tone, joined, notice, small, strong, table
from minemon.store.tables.surveys import DecisionRow, LineRow, SurveyRow, SurveyStatus, Verdict

NOT_USED = {
    SurveyStatus.WAITING: "is waiting to be processed",
    SurveyStatus.HELD: "is held until someone has checked it",
    SurveyStatus.FAILED: "could not be processed",
    SurveyStatus.EXCLUDED: "was excluded by an engineer",
}
_TONES: dict[str, Tone] = {SurveyStatus.HELD: "caution", SurveyStatus.FAILED: "bad"}


def survey_verdict(line: LineRow, survey: SurveyRow, decision: DecisionRow | None) -> Markup:
    """Return in a box what became of a survey."""
    lead, tone = _lead(line, survey)
    excluded = decision is not None and decision.verdict == Verdict.EXCLUDE
    pending = decision is not None and excluded != (survey.status == SurveyStatus.EXCLUDED)
    note = survey.message
    if survey.hold and survey.status == SurveyStatus.OK:
        doubt = Hold(**survey.hold).text
        lead, tone = f"{lead} It is in doubt.", "caution"
        note = note if doubt in note else f"{doubt} {note}"
    if decision and pending:
        lead, tone = f"This survey was {decision.verdict}d by {decision.by}.", "unknown"
        note = "The line's results follow once they are up to date."
    text = joined(strong(lead), note, small(f"From {survey.source}"))
    return notice(text, tone)


def loss_notices(lost: Sequence[Stretch]) -> list[Markup]:
    """Return a box if a survey lacks a reflection, which must not pass for a poor survey."""
    if not lost:
        return []
    where = "; ".join(f"{span_words(s.from_m, s.to_m)}, interval {s.interval}" for s in lost)
    why = "The traces are there, so broken rock may be the cause. Do not take it for sound."
    return [notice(joined(strong(f"A reflection is missing at {where}."), why), "lost")]


def decisions_table(decisions: Sequence[DecisionRow]) -> Markup:
    """Return who excluded or included a survey, when and why."""
    rows = [
        (f"{d.verdict.capitalize()}d", d.by, moment_in_words(d.at), d.reason) for d in decisions
    ]
    return table(("Decision", "By", "When", "Reason"), rows)


def _lead(line: LineRow, survey: SurveyRow) -> tuple[str, Tone]:
    if survey.status != SurveyStatus.OK:
        lead = f"This survey is not used: it {NOT_USED[SurveyStatus(survey.status)]}."
        return lead, _TONES.get(survey.status, "unknown")
    if line.baseline_date is None or survey.date == line.baseline_date:
        return "This is the baseline. The line's other surveys are measured against it.", "info"
    lead = (
        f"This survey is in use, measured against the baseline of {in_words(line.baseline_date)}."
    )
    return lead, "info"
