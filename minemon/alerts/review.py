"""Bringing the alerts in line with the stored results.

A recipient with `after_minutes` is a newcomer once that time is up, so escalation needs no timer.
"""

from collections.abc import Collection, Sequence
from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import Journal, Lifecycle, open_journal, reconcile
from minemon.alerts.problems import report_problems, undelivered
from minemon.alerts.recipients import enter_recipients, queue_summaries, update_recipients
from minemon.alerts.rules.delivery_findings import delivery_findings
from minemon.alerts.rules.rock_rules import review_rock
from minemon.model.dates import moment_in_words
from minemon.model.findings import DELIVERY_KINDS, Topic
from minemon.settings.schema import Settings, line_key
from minemon.store.alerts import open_alerts
from minemon.store.bodies import Part, bodies
from minemon.store.database import Store
from minemon.store.overview import line_states
from minemon.store.plan import tracks
from minemon.store.tables import AlertRow, AlertState, Step


def follow_up(journal: Journal, alert: AlertRow) -> None:
    """End the alert's shelving when due, notify new recipients, and remind the others."""
    if alert.state == AlertState.SHELVED:
        if alert.shelved_until and alert.shelved_until <= journal.now:
            journal.take_off_shelf(alert, "The period for which it was shelved has ended.")
        return
    notified = journal.notified(alert)
    wanting = [route for route in journal.routes if route.wants(alert, journal.now)]
    raised = f"Raised on {moment_in_words(alert.opened_at)}."
    if newcomers := [route for route in wanting if route.key not in notified]:
        journal.record(alert, Step.FORWARDED, f"To {', '.join(r.label for r in newcomers)}.")
        unanswered = " It is not acknowledged." if alert.state == AlertState.OPEN else ""
        journal.queue(alert, Step.FORWARDED, raised + unanswered, newcomers)
    if _reminder_is_due(journal, alert):
        # Someone whose messages are stuck has no use for a second copy.
        reached = notified - journal.behind(alert)
        if audience := [route for route in wanting if route.key in reached]:
            journal.drop_reminders(alert, audience)
            alert.told_at = journal.now
            journal.record(alert, Step.REMINDED)
            journal.queue(alert, Step.REMINDED, f"{raised} It is not acknowledged.", audience)


def _reminder_is_due(journal: Journal, alert: AlertRow) -> bool:
    # A clock that was once far ahead must not silence the reminders until then.
    hours = abs(journal.now - alert.told_at) / timedelta(hours=1)
    return alert.state == AlertState.OPEN and hours >= journal.settings.alerts.remind_every_hours


def review(store: Store, now: datetime, busy: Collection[int] = ()) -> None:
    """Open, change and end alerts, and queue their messages, in one transaction.

    Only the present results count, not the way to them: a second call changes nothing, and
    years of surveys that are loaded before one call are told as one state. The lines whose
    ids are `busy` are still being worked, and are left alone. A fault in one part is raised only
    when all the other alerts are stored.
    """
    with open_journal(store, now) as journal:
        with journal.apart("the recipients"):
            enter_recipients(journal)
        lines = line_states(journal.session, store.settings, now)
        left = {line.row.key for line in lines if line.row and line.row.id in busy}
        alerts = [a for a in open_alerts(journal.session) if line_key(a.line) not in left]
        shared: list[list[Part]] = []
        with journal.apart("the zones that lines share"):
            rows = [line.row for line in lines if line.row and line.zones]
            shared += bodies(
                lines, tracks(journal.session, store.settings, rows) if rows[1:] else {}
            )
        for line in lines:
            if line.row and line.row.id not in busy:
                with journal.apart(f"the rock of {line.name}"):
                    own = [alert for alert in alerts if alert.line_id == line.row.id]
                    review_rock(journal, line, own, shared)
        with journal.apart("the delivery of surveys"):
            findings = [
                f for f in delivery_findings(journal, lines) if line_key(f.line) not in left
            ]
            reconcile(Lifecycle(journal), findings, [a for a in alerts if a.kind in DELIVERY_KINDS])
        _keep_all_in_mind(journal, [alert for alert in alerts if not alert.ended_at])


def review_waiting(session: Session, settings: Settings, now: datetime) -> list[Exception]:
    """See to all that depends on the clock and the routes alone, and cannot wait for a pass.

    Returns the faults of the parts that were undone. The rest is for the caller to commit.
    """
    journal = Journal(session, settings, now)
    with journal.apart("the recipients"):
        update_recipients(journal)
        report_problems(journal, Topic.RECIPIENTS, undelivered(journal))
    _keep_all_in_mind(journal, open_alerts(session))
    with journal.apart("the summaries and reports"):
        queue_summaries(journal)
    return journal.faults


def _keep_all_in_mind(journal: Journal, alerts: Sequence[AlertRow]) -> None:
    for alert in alerts:
        with journal.apart(f"the reminders of alert {alert.id}"):
            follow_up(journal, alert)
