"""Bringing the alerts in line with the stored results."""

from collections.abc import Collection
from datetime import datetime

from sqlalchemy.orm import Session

from minemon.alerts.delivery.roster import enter_recipients, queue_summaries, update_roster
from minemon.alerts.journal import Journal
from minemon.alerts.rules.reminders import keep_in_mind
from minemon.alerts.rules.rock_rules import review_rock
from minemon.alerts.rules.site_faults import report_faults, undelivered
from minemon.alerts.rules.supply_findings import supply_findings
from minemon.alerts.rules.supply_rules import review_supply
from minemon.settings.site import Settings, line_key
from minemon.store.alerts import open_alerts
from minemon.store.database import Store
from minemon.store.overview import line_states


def review(store: Store, now: datetime, busy: Collection[int] = ()) -> None:
    """Open, change and end alerts, and queue their messages, in one transaction.

    Only the present results count, not the way to them: a second call changes nothing, and
    years of surveys that are loaded before one call are told as one state. The lines whose
    ids are `busy` are still being worked, and are left alone.
    """
    with store.writing() as session:
        journal = Journal(session, store.settings, now)
        enter_recipients(journal)
        lines = line_states(session, store.settings, now)
        left = {line.row.key for line in lines if line.row and line.row.id in busy}
        alerts = [alert for alert in open_alerts(session) if line_key(alert.line) not in left]
        for line in lines:
            if line.row and line.row.id not in busy:
                review_rock(journal, line, [a for a in alerts if a.line_id == line.row.id])
        findings = supply_findings(journal, lines)
        review_supply(journal, [f for f in findings if line_key(f.line) not in left], alerts)
        for alert in alerts:
            if not alert.ended_at:
                keep_in_mind(journal, alert)


def review_waiting(session: Session, settings: Settings, now: datetime) -> None:
    """See to all that depends on the clock and the routes alone, and cannot wait for a pass."""
    journal = Journal(session, settings, now)
    update_roster(journal)
    report_faults(journal, "recipients", undelivered(journal))
    for alert in open_alerts(session):
        keep_in_mind(journal, alert)
    queue_summaries(journal)
