"""Taking a step in an alert's life: its row, its history and its messages change together."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from minemon.alerts.messages import compose
from minemon.alerts.recipients import Route, routes
from minemon.settings.site import Settings
from minemon.store.database import Store
from minemon.store.tables.alerts import AlertEventRow, AlertRow, AlertState, Step
from minemon.store.tables.outbox import MessageState, OutboxRow
from minemon.system.faults import is_outage


@dataclass(frozen=True)
class Journal:
    """Writes steps within one transaction, all at one moment."""

    session: Session
    settings: Settings
    now: datetime
    faults: list[Exception] = field(default_factory=list)  # of the parts that were undone

    @contextmanager
    def apart(self, subject: str) -> Iterator[None]:
        """Undo and note a part that fails, so that it keeps no other from being told."""
        try:
            with self.session.begin_nested():
                yield
        except Exception as fault:
            if is_outage(fault):  # the whole transaction may be lost
                raise
            fault.add_note(f"In reviewing {subject}.")
            self.faults.append(fault)

    @cached_property
    def routes(self) -> list[Route]:
        """Return the site's recipients."""
        return routes(self.settings)

    def open(self, alert: AlertRow) -> AlertRow:
        """Add a new alert, and tell of it."""
        alert.state, alert.opened_at, alert.told_at = AlertState.OPEN, self.now, self.now
        self.session.add(alert)
        self.session.flush()
        self.rouse(alert, Step.OPENED, "")
        return alert

    def rouse(self, alert: AlertRow, step: Step, note: str, by: str | None = None) -> None:
        """Ask for attention again, even if the alert was acknowledged or shelved."""
        if alert.state != AlertState.OPEN:
            alert.reopened_at = self.now
        alert.state, alert.handled_by, alert.shelved_until = AlertState.OPEN, None, None
        alert.told_change_pct, alert.told_length_m = alert.change_pct, length_m(alert)
        self.tell(alert, step, note, by)

    def take_off_shelf(self, alert: AlertRow, note: str, by: str | None = None) -> None:
        """Return a shelved alert to what it was before: acknowledged, or open."""
        if alert.acknowledged_by is None:
            return self.rouse(alert, Step.REOPENED, note, by)
        alert.state, alert.shelved_until = AlertState.ACKNOWLEDGED, None
        alert.handled_by = alert.acknowledged_by
        note = f"{note} It stays acknowledged by {alert.handled_by}."
        return self.tell(alert, Step.REOPENED, note, by)

    def inform(self, alert: AlertRow, step: Step, note: str) -> None:
        """Tell of a step that is no worsening. A shelved alert stays silent."""
        (self.record if alert.state == AlertState.SHELVED else self.tell)(alert, step, note)

    def merge(self, alert: AlertRow, host: AlertRow) -> None:
        """End an alert whose rock another now covers. What nobody has seen to stays open."""
        if alert.state == AlertState.OPEN and host.state != AlertState.OPEN:
            self.rouse(host, Step.REOPENED, f"It has taken in alert {alert.id}.")
        note = f"It goes on as alert {host.id}: {host.summary}"
        self._end(alert, AlertState.MERGED, note, None)
        alert.merged_into = host.id
        know = self.told(host)
        audience = [
            r for r in self._among(self.told(alert)) if r.key not in know or r.keeps_incidents
        ]
        self.queue(alert, Step.MERGED, note, audience)

    def end(self, alert: AlertRow, state: AlertState, note: str, by: str | None = None) -> None:
        """End an alert, and tell those who had heard of it."""
        self._end(alert, state, note, by)
        signed = f"Closed by {by}: {note}" if by else note
        self.queue(alert, Step(state), signed, self._among(self.told(alert)))

    def tell(self, alert: AlertRow, step: Step, note: str, by: str | None = None) -> None:
        """Record a step, and tell those who want the alert or have heard of it before."""
        alert.told_at = self.now
        self.record(alert, step, note, by)
        self.drop_reminders(alert)
        told = self.told(alert)
        audience = [r for r in self.routes if r.key in told or r.wants(alert, self.now)]
        self.queue(alert, step, note, audience)

    def record(self, alert: AlertRow, step: Step, note: str = "", by: str | None = None) -> None:
        """Add a step to the history."""
        state = {"level": alert.level, "summary": alert.summary}
        self.session.add(
            AlertEventRow(alert_id=alert.id, at=self.now, step=step, by=by, note=note, **state)
        )

    def queue(self, alert: AlertRow, step: Step, note: str, audience: Iterable[Route]) -> None:
        """Put a message in the outbox for each of the audience."""
        message = compose(self.settings, alert, step, note, self.now)
        self.session.add_all(
            OutboxRow(
                alert_id=alert.id,
                recipient=route.key,
                step=step,
                level=alert.level,
                title=message.title,
                body=message.body,
                state=MessageState.PENDING,
                queued_at=self.now,
            )
            for route in audience
        )

    def drop_reminders(self, alert: AlertRow, audience: Iterable[Route] | None = None) -> None:
        """Take back the reminders that have not gone out yet, to everyone or to some."""
        waiting = update(OutboxRow).filter_by(
            alert_id=alert.id, step=Step.REMINDED, state=MessageState.PENDING
        )
        if audience is not None:
            waiting = waiting.where(OutboxRow.recipient.in_([route.key for route in audience]))
        self.session.execute(waiting.values(state=MessageState.DROPPED))

    def call_off(self, alert: AlertRow) -> None:
        """Take back the reminders and escalations of an alert that someone has now seen to."""
        self.drop_reminders(alert)
        reached = self._recipients(alert, OutboxRow.sent_at.is_not(None))
        spared = {r.key for r in self.routes if r.escalates and not r.wants(alert, self.now)}
        waiting = update(OutboxRow).filter_by(alert_id=alert.id, state=MessageState.PENDING)
        waiting = waiting.where(OutboxRow.recipient.in_(spared - reached))
        self.session.execute(waiting.values(state=MessageState.DROPPED))

    def told(self, alert: AlertRow) -> set[str]:
        """Return the keys of the recipients who have heard of an alert, or are about to."""
        states = MessageState.SENT, MessageState.PENDING
        return self._recipients(alert, OutboxRow.state.in_(states))

    def behind(self, alert: AlertRow) -> set[str]:
        """Return the keys of the recipients at none of whose addresses a message has arrived."""
        sent = select(OutboxRow.number).filter_by(alert_id=alert.id, state=MessageState.SENT)
        waits = OutboxRow.state == MessageState.PENDING
        return self._recipients(alert, waits & OutboxRow.number.not_in(sent.correlate(None)))

    def _end(self, alert: AlertRow, state: AlertState, note: str, by: str | None) -> None:
        alert.state, alert.ended_at = state, self.now
        alert.handled_by, alert.shelved_until = by, None
        if state != AlertState.CLOSED:
            alert.caveat = alert.caveat_text = None
        self.record(alert, Step(state), note, by)
        self.drop_reminders(alert)

    def _among(self, keys: set[str]) -> list[Route]:
        return [route for route in self.routes if route.key in keys]

    def _recipients(self, alert: AlertRow, messages: ColumnElement[bool]) -> set[str]:
        query = select(OutboxRow.recipient).distinct().filter_by(alert_id=alert.id)
        return set(self.session.scalars(query.where(messages)))


def length_m(alert: AlertRow) -> float | None:
    """Return the length of an alert's stretch, if it has one."""
    return None if alert.from_m is None or alert.to_m is None else alert.to_m - alert.from_m


@contextmanager
def open_journal(store: Store, now: datetime) -> Iterator[Journal]:
    """Yield a journal with a transaction of its own. Its faults are raised after the commit."""
    with store.writing() as session:
        journal = Journal(session, store.settings, now)
        yield journal
    raise_any(journal.faults)


def raise_any(faults: Sequence[Exception]) -> None:
    """Raise the one fault of a review as it is, or several together."""
    if faults:
        raise faults[0] if len(faults) == 1 else ExceptionGroup("Alert rules failed", faults)
