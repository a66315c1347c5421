"""The life of an alert about the supply of surveys.

A line has one of each kind, so that a batch of bad files is one message. A stretch that is left
out has its own.
"""

from minemon.alerts.findings import Finding, StretchFinding
from minemon.alerts.journal import Journal
from minemon.model.alert_kind import SUPPLY_KINDS
from minemon.model.levels import Level
from minemon.settings.site import line_key
from minemon.store.tables.alerts import AlertRow, AlertState, Step

_STRETCH_CLEARED = "This stretch is no longer behind the rest of the line."


def review_supply(journal: Journal, findings: list[Finding], alerts: list[AlertRow]) -> None:
    """Bring the live alerts about supply in line with the findings."""
    live = [alert for alert in alerts if alert.kind in SUPPLY_KINDS]
    for finding in findings:
        assert finding.kind in SUPPLY_KINDS, "it would be opened anew at every review"
        if alert := next((alert for alert in live if _is_about(alert, finding)), None):
            live.remove(alert)
            _follow(journal, alert, finding)
        else:
            journal.open(finding.write_to(AlertRow()))
    for alert in live:
        hosts = (other for other in alerts if other not in live and _share_rock(other, alert))
        if host := next(hosts, None):
            journal.merge(alert, host)
        else:
            note = SUPPLY_KINDS[alert.kind] if alert.from_m is None else _STRETCH_CLEARED
            journal.end(alert, AlertState.CLEARED, note)


def _is_about(alert: AlertRow, finding: Finding) -> bool:
    if isinstance(finding, StretchFinding):
        return _share_rock(alert, finding)
    same = alert.kind == finding.kind and line_key(alert.line) == line_key(finding.line)
    return same and alert.from_m is None


def _share_rock(one: AlertRow, other: AlertRow | StretchFinding) -> bool:
    if one.from_m is None or one.to_m is None or other.from_m is None or other.to_m is None:
        return False
    same = (one.kind, one.line_id) == (other.kind, other.line_id)
    return same and one.from_m <= other.to_m and other.from_m <= one.to_m


def _follow(journal: Journal, alert: AlertRow, finding: Finding) -> None:
    held, subjects, summary = Level(alert.level), set(alert.subjects), alert.summary
    finding.write_to(alert)
    if finding.level.rank > held.rank:
        journal.rouse(alert, Step.ESCALATED, "")
    elif not subjects.issuperset(finding.subjects):
        journal.rouse(alert, Step.REPEATED, "")
    elif finding.summary != summary:
        journal.record(alert, Step.UPDATED)
