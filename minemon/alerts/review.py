"""Bringing the alerts in line with the stored results.

A recipient with `after_minutes` is a newcomer once that time is up, so escalation needs no timer.
"""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta

from sqlalchemy.exc import InterfaceError, OperationalError
from sqlalchemy.orm import Session

from minemon.alerts.journal import Journal
from minemon.alerts.outbox.recipients import enter_recipients, queue_summaries, update_recipients
from minemon.alerts.rules.rock_rules import review_rock
from minemon.alerts.rules.site_faults import report_faults, undelivered
from minemon.alerts.rules.supply_findings import supply_findings
from minemon.alerts.rules.supply_rules import review_supply
from minemon.model.dates import moment_in_words
from minemon.settings.site import Settings, line_key
from minemon.store.alerts import open_alerts
from minemon.store.database import Store
from minemon.store.overview import line_states
from minemon.store.tables.alerts import AlertRow, AlertState, Step


def keep_in_mind(journal: Journal, alert: AlertRow) -> None:
    """End the alert's time on the shelf, tell those who have not heard, and remind the rest."""
    if alert.state == AlertState.SHELVED:
        if alert.shelved_until and alert.shelved_until <= journal.now:
            journal.take_off_shelf(alert, "Its time on the shelf is over.")
        return
    told = journal.told(alert)
    wanting = [route for route in journal.routes if route.wants(alert, journal.now)]
    raised = f"Raised on {moment_in_words(alert.opened_at)}."
    if newcomers := [route for route in wanting if route.key not in told]:
        journal.record(alert, Step.FORWARDED, f"To {', '.join(r.label for r in newcomers)}.")
        unanswered = " It is not acknowledged." if alert.state == AlertState.OPEN else ""
        journal.queue(alert, Step.FORWARDED, raised + unanswered, newcomers)
    if _reminder_is_due(journal, alert):
        # Someone whose messages are stuck has no use for a second copy.
        reached = told - journal.behind(alert)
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
    ids are `busy` are still being worked, and are left alone. A fault in one line's rules, or in
    those of supply, is raised only when all the others' alerts are stored.
    """
    faults: list[Exception] = []
    with store.writing() as session:
        journal = Journal(session, store.settings, now)
        enter_recipients(journal)
        lines = line_states(session, store.settings, now)
        left = {line.row.key for line in lines if line.row and line.row.id in busy}
        alerts = [alert for alert in open_alerts(session) if line_key(alert.line) not in left]
        for line in lines:
            if line.row and line.row.id not in busy:
                with _apart(session, faults, f"the rock of {line.name}"):
                    review_rock(journal, line, [a for a in alerts if a.line_id == line.row.id])
        with _apart(session, faults, "the supply of surveys"):
            findings = supply_findings(journal, lines)
            review_supply(journal, [f for f in findings if line_key(f.line) not in left], alerts)
        _keep_all_in_mind(journal, [alert for alert in alerts if not alert.ended_at], faults)
    raise_any(faults)


def review_waiting(session: Session, settings: Settings, now: datetime) -> list[Exception]:
    """See to all that depends on the clock and the routes alone, and cannot wait for a pass.

    Returns the faults of the parts that were undone. The rest is for the caller to commit.
    """
    journal = Journal(session, settings, now)
    faults: list[Exception] = []
    with _apart(session, faults, "the recipients"):
        update_recipients(journal)
        report_faults(journal, "recipients", undelivered(journal))
    _keep_all_in_mind(journal, open_alerts(session), faults)
    with _apart(session, faults, "the summaries and reports"):
        queue_summaries(journal)
    return faults


def raise_any(faults: Sequence[Exception]) -> None:
    """Raise the one fault of a review as it is, or several together."""
    if faults:
        raise faults[0] if len(faults) == 1 else ExceptionGroup("Alert rules failed", faults)


def _keep_all_in_mind(
    journal: Journal, alerts: Sequence[AlertRow], faults: list[Exception]
) -> None:
    for alert in alerts:
        with _apart(journal.session, faults, f"the reminders of alert {alert.id}"):
            keep_in_mind(journal, alert)


@contextmanager
def _apart(session: Session, faults: list[Exception], subject: str) -> Iterator[None]:
    """Undo and note a part that fails, so that it keeps no drop elsewhere from being told."""
    try:
        with session.begin_nested():
            yield
    except (InterfaceError, OperationalError):  # the whole transaction may be lost
        raise
    except Exception as fault:
        fault.add_note(f"In reviewing {subject}.")
        faults.append(fault)
