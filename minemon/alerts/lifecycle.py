"""Bringing live alerts in line with findings. Every kind of alert goes through `reconcile`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from minemon.alerts.findings import Finding, share_line
from minemon.alerts.journal import Journal
from minemon.model.alert_kind import KINDS
from minemon.settings.site import line_key
from minemon.store.tables.alerts import AlertRow, AlertState, Caveat, Step

_STRETCH_CLEARED = "This stretch is no longer behind the rest of the line."
_DAMAGED = "minemon cannot bring this alert up to date. Check its subject, then close it."


class Lifecycle:
    """The life of an alert that says what its finding says, and clears when that is gone."""

    def __init__(self, journal: Journal) -> None:
        self.journal = journal

    def is_about(self, alert: AlertRow, finding: Finding) -> bool:
        """Return whether a finding belongs to an alert. A line has one of a kind, or a stretch."""
        if alert.kind != finding.kind or line_key(alert.line) != line_key(finding.line):
            return False
        return alert.from_m is None if finding.from_m is None else share_line(alert, finding)

    def follow(self, alert: AlertRow, finding: Finding) -> None:
        """Update an alert from its finding, and tell of it if that is news."""
        held, subjects, summary = alert.rank, set(alert.subjects), alert.summary
        finding.write_to(alert)
        if alert.rank > held:
            self.journal.rouse(alert, Step.ESCALATED, "")
        elif not subjects.issuperset(finding.subjects):
            self.journal.rouse(alert, Step.REPEATED, "")
        elif alert.rank < held:
            self.journal.inform(alert, Step.EASED, "")
        elif alert.summary != summary:
            self.journal.record(alert, Step.UPDATED)

    def without_finding(self, alert: AlertRow) -> None:
        """See to an alert that no finding belongs to."""
        note = KINDS[alert.kind].cleared if alert.from_m is None else _STRETCH_CLEARED
        self.journal.end(alert, AlertState.CLEARED, note)


def reconcile(life: Lifecycle, findings: Sequence[Finding], alerts: Sequence[AlertRow]) -> None:
    """Give each finding an alert. The worst findings must come first.

    Findings within one alert's stretch share it, and alerts of one finding merge. Each alert is
    handled apart, so that a fault in an old one keeps no finding from being told.
    """
    journal = life.journal
    belonging = _belonging(life, findings, alerts)
    parts: defaultdict[AlertRow, list[int]] = defaultdict(list)
    for index in range(len(findings)):
        candidates = [alert for alert, own in belonging.items() if index in own]
        if candidates:
            parts[next((a for a in candidates if a not in parts), candidates[0])].append(index)

    hosts: dict[int, AlertRow] = {}
    for alert, indices in parts.items():
        worst, *others = (findings[index] for index in indices)
        with guarded(journal, alert):
            life.follow(alert, worst.with_parts(others))
            hosts |= dict.fromkeys(indices, alert)
    # A finding that a damaged alert has told already is not opened anew at every review.
    told = {(a.summary, a.level) for a in alerts if a.caveat == Caveat.DAMAGED}
    for index, finding in enumerate(findings):
        if index not in hosts and (finding.summary, finding.level) not in told:
            with journal.apart(f"a new alert: {finding.summary}"):
                hosts[index] = journal.open(finding.write_to(AlertRow()))

    for alert, own in belonging.items():
        if alert not in parts:
            with guarded(journal, alert):
                if not hand_over(journal, alert, [hosts[i] for i in own if i in hosts]):
                    life.without_finding(alert)


def hand_over(journal: Journal, alert: AlertRow, others: Sequence[AlertRow]) -> bool:
    """Merge an alert into the first of some others, but a latched one into no milder one."""
    for host in others:
        if host.rank >= alert.rank or not alert.latched:
            journal.merge(alert, host)
            return True
    return False


def _belonging(
    life: Lifecycle, findings: Sequence[Finding], alerts: Sequence[AlertRow]
) -> dict[AlertRow, list[int]]:
    """Return the indices of each sound alert's findings, with the highest alert first."""
    found = {}
    for alert in sorted(alerts, key=lambda a: (a.caveat == Caveat.DAMAGED, -a.rank, a.id)):
        with guarded(life.journal, alert):
            found[alert] = [k for k, each in enumerate(findings) if life.is_about(alert, each)]
    return found


@contextmanager
def guarded(journal: Journal, alert: AlertRow) -> Iterator[None]:
    """Undo work on an alert if it fails, and let an engineer close that alert."""
    known = len(journal.faults)
    with journal.apart(f"alert {alert.id}"):
        yield
    if len(journal.faults) > known:
        alert.caveat, alert.caveat_text = Caveat.DAMAGED, _DAMAGED
