"""The life of an alert about the supply of surveys.

A line has one of each kind, so that a batch of bad files is one message.
"""

from minemon.alerts.findings import Finding
from minemon.alerts.journal import Journal
from minemon.model.alert_kind import AlertKind
from minemon.model.levels import Level
from minemon.settings.site import line_key
from minemon.store.tables.alerts import AlertRow, AlertState, Step

_CLEARED = {
    AlertKind.SURVEY_OVERDUE: "No survey of this line is overdue now.",
    AlertKind.SURVEY_HELD: "No survey of this line is held now.",
    AlertKind.DELIVERY_REFUSED: "What was refused has been delivered again and accepted.",
    AlertKind.NOT_MEASURED: "The line's results are up to date, and cover most of it.",
}


def review_supply(journal: Journal, findings: list[Finding], alerts: list[AlertRow]) -> None:
    """Bring the live alerts about supply in line with the findings."""
    live = {(a.kind, line_key(a.line)): a for a in alerts if a.kind in _CLEARED}
    for finding in findings:
        if alert := live.pop((finding.kind, line_key(finding.line)), None):
            _follow(journal, alert, finding)
        else:
            journal.open(finding.write_to(AlertRow()))
    for alert in live.values():
        journal.end(alert, AlertState.CLEARED, _CLEARED[AlertKind(alert.kind)])


def _follow(journal: Journal, alert: AlertRow, finding: Finding) -> None:
    held, subjects, summary = Level(alert.level), set(alert.subjects), alert.summary
    finding.write_to(alert)
    if finding.level.rank > held.rank:
        journal.rouse(alert, Step.ESCALATED, "")
    elif not subjects.issuperset(finding.subjects):
        journal.rouse(alert, Step.REPEATED, "")
    elif finding.summary != summary:
        journal.record(alert, Step.UPDATED)
