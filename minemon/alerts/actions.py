"""What a person can do about an alert. Each raises SettingsError if it cannot be done."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import Journal
from minemon.errors import SettingsError
from minemon.model.dates import moment_in_words
from minemon.store.database import Store
from minemon.store.tables import AlertRow, AlertState, Step

# A slip in the year must not silence an alert for good.
LONGEST_SHELF = timedelta(days=366)
_LARGEST_ID = 2**31 - 1


def acknowledge(store: Store, alert_id: int, by: str, note: str, now: datetime) -> None:
    """Stop an alert's reminders until it gets worse."""
    acknowledge_all(store, [alert_id], by, note, now)


def acknowledge_all(store: Store, ids: Sequence[int], by: str, note: str, now: datetime) -> None:
    """Acknowledge all of these alerts, or none."""
    by, note = _required(by, "your name"), _clean(note)
    with _live_alerts(store, ids, now) as (journal, alerts):
        for alert in alerts:
            alert.state, alert.handled_by, alert.shelved_until = AlertState.ACKNOWLEDGED, by, None
            journal.record(alert, Step.ACKNOWLEDGED, note, by)
            journal.call_off(alert)


def shelve(store: Store, alert_id: int, until: datetime, by: str, note: str, now: datetime) -> None:
    """Silence an alert until a moment (local time, if it has no zone), or until it gets worse."""
    shelve_all(store, [alert_id], until, by, note, now)


def shelve_all(
    store: Store, ids: Sequence[int], until: datetime, by: str, note: str, now: datetime
) -> None:
    """Shelve all of these alerts, or none."""
    by, until = _required(by, "your name"), _within_reach(until, now)
    note = _required(note, "a reason for shelving")
    with _live_alerts(store, ids, now) as (journal, alerts):
        for alert in alerts:
            if alert.state != AlertState.SHELVED:
                acknowledged = alert.state == AlertState.ACKNOWLEDGED
                alert.acknowledged_by = alert.handled_by if acknowledged else None
            alert.state, alert.handled_by, alert.shelved_until = AlertState.SHELVED, by, until
            journal.record(alert, Step.SHELVED, f"Until {moment_in_words(until)}. {note}", by)
            journal.call_off(alert)


def unshelve(store: Store, alert_id: int, by: str, note: str, now: datetime) -> None:
    """End an alert's time on the shelf now."""
    by, note = _required(by, "your name"), _clean(note)
    with _live_alerts(store, [alert_id], now) as (journal, (alert,)):
        if alert.state != AlertState.SHELVED:
            raise SettingsError(f"Alert {alert_id} is not shelved. Nothing was changed.")
        journal.take_off_shelf(alert, f"Unshelved by {by}. {note}".strip(), by)


def close(store: Store, alert_id: int, by: str, note: str, now: datetime) -> None:
    """End an alert that the results no longer show at its level, or one of a refusal or a loss."""
    close_all(store, [alert_id], by, note, now)


def close_all(store: Store, ids: Sequence[int], by: str, note: str, now: datetime) -> None:
    """Close all of these alerts, or none."""
    by, note = _required(by, "your name"), _required(note, "a note that says why")
    with _live_alerts(store, ids, now) as (journal, alerts):
        for alert in alerts:
            if not alert.closable:
                raise SettingsError(
                    f"Alert {alert.id} cannot be closed while its cause is still there. "
                    "Acknowledge or shelve it; if a survey is wrong, exclude that survey first."
                )
            journal.end(alert, AlertState.CLOSED, note, by)


def find_alert(session: Session, alert_id: int) -> AlertRow:
    """Return the alert of that number."""
    alert = session.get(AlertRow, alert_id) if 0 < alert_id <= _LARGEST_ID else None
    if alert is None:
        raise SettingsError(
            f"There is no alert {alert_id}. `minemon alerts list --all` has them all."
        )
    return alert


@contextmanager
def _live_alerts(
    store: Store, ids: Sequence[int], now: datetime
) -> Iterator[tuple[Journal, list[AlertRow]]]:
    with store.writing() as session:
        alerts = [find_alert(session, alert_id) for alert_id in dict.fromkeys(ids)]
        if ended := next((alert for alert in alerts if alert.ended_at), None):
            raise SettingsError(f"Alert {ended.id} is already {ended.state}. Nothing was changed.")
        yield Journal(session, store.settings, now), alerts


def _within_reach(until: datetime, now: datetime) -> datetime:
    if abs(until.year - now.year) > 1 or not now < until.astimezone() <= now + LONGEST_SHELF:
        raise SettingsError(
            f"An alert cannot be shelved until {until.date()}. Give a date within the next year."
        )
    return until.astimezone()


def _required(text: str, what: str) -> str:
    if cleaned := _clean(text):
        return cleaned
    raise SettingsError(f"Give {what}: it goes into the alert's history.")


def _clean(text: str) -> str:
    """Return text without what a database refuses or a terminal obeys."""
    return "".join(letter if letter.isprintable() else " " for letter in text).strip()
