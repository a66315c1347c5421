"""Emptying the outbox: each alert's latest news to every address, and none in another's way."""

import logging
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import partial
from itertools import pairwise

from pydantic import SecretStr
from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session

from minemon.alerts.attachments import ATTACHED, MAYBE_ATTACHED, NOT_ATTACHED, Attachments
from minemon.alerts.messages import INCIDENT_SERVICES, Message, Route, joined, labelled, routes
from minemon.alerts.outbox import Changes, Queue, Unsaved, load_queues
from minemon.alerts.review import review_waiting
from minemon.alerts.senders import sending
from minemon.alerts.senders.addresses import Address, addresses_in
from minemon.alerts.senders.answers import SendError, of_exception
from minemon.alerts.senders.sending import Notification
from minemon.model.dates import moment_in_words
from minemon.model.findings import Level
from minemon.settings.schema import Settings
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.tables import (
    ENDINGS,
    LASTING,
    REPORT,
    Cause,
    MessageState,
    OutboxRow,
    RecipientRow,
    Step,
)

# The wait for an answer doubles with each silence up to this, so that a slow service is heard.
MOST_PATIENCE = 8
# These say nothing against a message's attachment.
_NOT_REACHED = (Cause.NETWORK, Cause.PAUSE)

log = logging.getLogger(__name__)

Clock = Callable[[], datetime]


@dataclass(frozen=True)
class Round:
    """What one call of `Dispatcher.deliver` did."""

    sent: int
    problems: tuple[str, ...]  # a sentence for each recipient that is not being reached
    faults: tuple[Exception, ...]  # in reminders, summaries and the like


@dataclass
class _Worker:
    """The thread that serves one address while it has something due."""

    address: Address
    number: int  # its place in the URL, by which the log names it
    thread: threading.Thread | None = None
    sent: int = 0
    patience: int = 1
    new: bool = True  # after a restart, or a change to its URL
    problem: str | None = None  # as its queue last had it

    @property
    def busy(self) -> bool:
        return self.thread is not None and self.thread.is_alive()


class Dispatcher:
    """Serves every address in a thread of its own. No transaction is open while it sends."""

    def __init__(self, site: Site, clock: Clock = lambda: datetime.now(UTC)) -> None:
        self._clock = clock
        self._unsaved, self._attachments = Unsaved(site), Attachments()
        self._workers: dict[str, tuple[SecretStr, list[_Worker]]] = {}
        self._lock = threading.Lock()
        self._stopping = False

    def deliver(self, store: Store) -> Round:
        """Send what is due and wait for it; then the same for the faults that this brings up."""
        before = self._sent()
        for _ in range(2):
            with suppress(OSError, SQLAlchemyError):  # a full disk must not keep messages in
                self.record_results(store)
            self.dispatch(store)
            self.wait()
        faults = tuple(self.record_results(store))
        return Round(self._sent() - before, self.problems(store.settings), faults)

    def dispatch(self, store: Store) -> None:
        """Set each idle address to work on what it is owed, and return at once. Writes nothing."""
        waiting = select(OutboxRow.recipient).filter_by(state=MessageState.PENDING).distinct()
        with store.reading() as session:
            keys = set(session.scalars(waiting))
        for route in routes(store.settings):
            for worker in (workers := self._workers_of(route)):
                if (route.key in keys or worker.problem) and not worker.busy:
                    serve = partial(self._serve, store, route, workers, worker)
                    worker.thread = threading.Thread(target=serve, name="outbox", daemon=True)
                    worker.thread.start()

    def wait(self) -> None:
        """Wait until no address is being served."""
        for worker in self._all_workers():
            if worker.thread:
                worker.thread.join()

    def stop(self, patience_s: float) -> None:
        """Start no more messages, and give those under way a moment to end."""
        self._stopping = True
        with suppress(sending.TooSlowError):
            sending.within(patience_s, self.wait)

    def record_results(self, store: Store) -> list[Exception]:
        """Store what has been sent and how each route fares, and see to what time has brought.

        Returns the faults in the latter, which hold up no message.
        """
        changes, now = self._unsaved.snapshot(), self._clock()
        with store.writing() as session:
            for route in routes(store.settings):
                workers = self._workers_of(route)
                queues = self._queues(session, route, workers, changes)
                served = [(worker.address, queues[worker.address.key]) for worker in workers]
                _record_route(session, route, served, now)
            faults = review_waiting(session, store.settings, now)
        self._unsaved.forget(changes)
        return faults

    def problems(self, settings: Settings) -> tuple[str, ...]:
        """Return a sentence for each recipient that is not being reached."""
        found = (
            (route.label, _in_words([(w.address, w.problem) for w in self._workers_of(route)]))
            for route in routes(settings)
        )
        return tuple(f"{label}: {problem}" for label, problem in found if problem)

    def _workers_of(self, route: Route) -> list[_Worker]:
        with self._lock:
            url, workers = self._workers.get(route.key, (None, []))
            if url != route.url:  # a message under way must not start again beside itself
                threads = {worker.address.key: worker.thread for worker in workers}
                numbered = enumerate(addresses_in(route.url), start=1)
                workers = [_Worker(a, number, threads.get(a.key)) for number, a in numbered]
                self._workers[route.key] = route.url, workers
            return workers

    def _all_workers(self) -> list[_Worker]:
        with self._lock:
            return [worker for _, workers in self._workers.values() for worker in workers]

    def _sent(self) -> int:
        return sum(worker.sent for worker in self._all_workers())

    def _queues(
        self, session: Session, route: Route, workers: list[_Worker], changes: Changes
    ) -> dict[str, Queue]:
        labels = {worker.address.key: worker.address.label for worker in workers}
        return load_queues(session, route.key, labels, self._unsaved, changes)

    def _serve(self, store: Store, route: Route, workers: list[_Worker], worker: _Worker) -> None:
        address = worker.address
        joins = address.scheme not in INCIDENT_SERVICES and not address.names("overflow")
        # `dispatch` meets the same outage, and reports it.
        with suppress(OSError, SQLAlchemyError):
            while not self._stopping:
                changes = self._unsaved.snapshot()
                with store.reading() as session:
                    queue = self._queues(session, route, workers, changes)[address.key]
                if worker.new:
                    queue.resume()
                worker.new, worker.problem = False, _problem(queue)
                if not (rows := queue.next(joins, self._clock())):
                    return
                self._try(store, route, worker, queue, rows)

    def _try(
        self, store: Store, route: Route, worker: _Worker, queue: Queue, rows: list[OutboxRow]
    ) -> None:
        try:
            self._send(store, route, worker, rows)
        except Exception as fault:  # whatever it is, it must show as a problem
            error = of_exception(fault)
            queue.failed(rows, error, self._clock())
            if error.cause == Cause.SILENCE:
                worker.patience = min(2 * worker.patience, MOST_PATIENCE)
        else:
            queue.succeeded(rows, self._clock())
            worker.sent += 1
            notified = ", ".join(f"{row.alert_id or 'all'} ({row.step})" for row in rows)
            log.info("Notified %s, address %d, of alert %s.", route.label, worker.number, notified)

    def _send(self, store: Store, route: Route, worker: _Worker, rows: list[OutboxRow]) -> None:
        """Send one message, with its picture or report if that can be had, made and taken."""
        address, first, text = worker.address, rows[0], _notification(store, rows)

        def took_piece(piece: str) -> None:
            self._unsaved.change([first], pieces=[*(first.pieces or ()), piece])

        def send(notification: Notification) -> None:
            sending.send(address, notification, worker.patience, first.pieces or (), took_piece)

        attaches = sending.takes_attachments(address)
        if first.step == REPORT:
            if attaches and (file := self._attachments.report(store, route, first, self._clock())):
                sentence = ATTACHED if sending.takes_any_file(address) else MAYBE_ATTACHED
                try:
                    return send(replace(_with_ending(text, sentence), attachment=file))
                except SendError as error:
                    if error.cause != Cause.MESSAGE:  # else it may be too large for the service
                        raise
            return send(_with_ending(text, NOT_ATTACHED))
        wanted = any(entry.pictures for entry in route.entries)
        untried = not first.tries or first.cause in _NOT_REACHED
        if attaches and wanted and untried and (file := self._attachments.picture(store, rows)):
            try:
                return send(replace(text, attachment=file))
            except SendError as error:
                if error.cause in (Cause.SILENCE, Cause.PAUSE):  # it may have arrived, or must wait
                    raise
        return send(text)


def send_test(
    settings: Settings, now: datetime, only: str | None = None
) -> list[tuple[Route, list[tuple[str, str | None]]]]:
    """Test every address, or those of one route. Return each with its problem, if it failed."""
    text = f"This is a test, sent on {moment_in_words(now)}. Alerts will reach you this way."
    notification = Notification(
        labelled(settings, "test message", [text]), Level.WATCH, (_incident("test", now),)
    )

    def attempt(address: Address) -> tuple[str, str | None]:
        try:
            sending.send(address, notification)
        except SendError as error:
            return address.label, str(error)
        return address.label, None

    found = [
        (route, addresses_in(route.url)) for route in routes(settings) if only in (None, route.key)
    ]
    with ThreadPoolExecutor(1 + sum(len(addresses) for _, addresses in found)) as threads:
        started = [(route, threads.map(attempt, addresses)) for route, addresses in found]
        return [(route, list(outcomes)) for route, outcomes in started]


def _notification(store: Store, rows: list[OutboxRow]) -> Notification:
    return Notification(
        joined([Message(row.title, store.site.named_in(row.body)) for row in rows]),
        Level(rows[0].level),
        _incidents(store, rows[0]),
        ended=rows[0].step in ENDINGS,
        cleared=all(row.step == Step.CLEARED for row in rows),
    )


def _with_ending(notification: Notification, sentence: str) -> Notification:
    message = notification.message
    return replace(notification, message=replace(message, body=f"{message.body}\n{sentence}"))


def _incidents(store: Store, row: OutboxRow) -> tuple[str, ...]:
    """Return the keys of the incidents that an alert has had up to this message.

    Each rise in level opens one, since a service pages no one about an incident that it has.
    """
    if row.alert is None:
        return (_incident("summary", row.queued_at),)
    query = select(OutboxRow.level, OutboxRow.step).where(OutboxRow.id <= row.number)
    query = query.filter_by(alert_id=row.alert_id, recipient=row.recipient, copy_of=None)
    with store.reading() as session:
        notified = session.execute(query.order_by(OutboxRow.id)).all()
    rises = sum(
        later.step == Step.ESCALATED or Level(later.level).rank > Level(earlier.level).rank
        for earlier, later in pairwise(notified)
    )
    first = _incident(row.alert_id, row.alert.opened_at)
    return first, *(f"{first}{number}" for number in range(1, rises + 1))


def _incident(name: object, began: datetime) -> str:
    """The moment tells apart the alerts of two sites that share a service."""
    return f"minemon-{name}-{began.astimezone(UTC):%Y%m%d%H%M%S%f}"


def _record_route(
    session: Session, route: Route, queues: list[tuple[Address, Queue]], now: datetime
) -> None:
    """Sum up a recipient's queues, for `status` and for the alert about undelivered messages."""
    for message in (row for _, queue in queues for row in queue.rows):
        if message.state == MessageState.SENT:
            message.sent_at = message.sent_at or now  # the file of receipts has no times
    row = session.get(RecipientRow, route.key) or RecipientRow(key=route.key, label=route.label)
    session.add(row)
    problem = _in_words([(address, _problem(queue)) for address, queue in queues])
    if problem and problem != row.problem:
        log.warning("%s: %s", route.label, problem)
    row.problem, row.failing_since = problem, (row.failing_since or now) if problem else None
    row.lasting = any(a.problem or any(r.cause in LASTING for r in q.failing) for a, q in queues)
    row.unreachable = all(address.problem or queue.failing for address, queue in queues)


def _problem(queue: Queue) -> str | None:
    return next((row.problem for row in queue.failing), None)


def _in_words(problems: list[tuple[Address, str | None]]) -> str | None:
    """Return what is wrong with a recipient's addresses, if anything."""
    failing = [(a.label, text) for a, problem in problems if (text := a.problem or problem)]
    if len(problems) == 1:
        return failing[0][1] if failing else None
    return " ".join(f"{label}: {text}" for label, text in failing) or None
