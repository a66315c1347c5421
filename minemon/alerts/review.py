"""Bringing the alerts in line with the stored results."""

from datetime import datetime

from minemon.alerts.journal import Journal
from minemon.alerts.reminders import keep_in_mind
from minemon.alerts.rock_rules import review_rock
from minemon.alerts.roster import enter_recipients
from minemon.alerts.supply import review_supply
from minemon.store.alerts import open_alerts
from minemon.store.database import Store
from minemon.store.overview import line_states


def review(store: Store, now: datetime) -> None:
    """Open, change and end alerts, and queue their messages, in one transaction.

    Only the present results count, not the way to them: a second call changes nothing, and
    years of surveys that are loaded before one call are told as one state.
    """
    with store.writing() as session:
        journal = Journal(session, store.settings, now)
        enter_recipients(journal)
        lines, alerts = line_states(session, store.settings, now), open_alerts(session)
        for line in lines:
            if line.row:
                review_rock(journal, line, [a for a in alerts if a.line_id == line.row.id])
        review_supply(journal, lines, alerts)
        for alert in alerts:
            if not alert.ended_at:
                keep_in_mind(journal, alert)
