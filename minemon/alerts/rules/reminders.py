"""What the mere passing of time, or a new recipient, does to a live alert.

One with `after_minutes` is a newcomer once that time is up, so escalation needs no timer.
"""

from datetime import timedelta

from minemon.alerts.journal import Journal
from minemon.model.dates import moment_in_words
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
