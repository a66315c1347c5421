"""Emptying the outbox: each alert's latest news to every address, and none in another's way."""

import logging
import threading
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import partial

from pydantic import SecretStr
from sqlalchemy import func, select
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session, joinedload

from minemon.alerts.messages import Message, joined, labelled
from minemon.alerts.outbox import attachments
from minemon.alerts.outbox.queue import Queue, Receipts, receipts_of, row_ids
from minemon.alerts.recipients import INCIDENT_SERVICES, Route, routes
from minemon.alerts.review import review_waiting
from minemon.alerts.senders import sending
from minemon.alerts.senders.addresses import Address, addresses_in
from minemon.alerts.senders.failures import Blame, SendError, of_exception
from minemon.alerts.senders.sending import Notification
from minemon.model.dates import moment_in_words
from minemon.model.levels import Level
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.tables.alerts import ENDINGS, Step
from minemon.store.tables.outbox import REPORT, MessageState, OutboxRow, RecipientRow

# The first picture loads matplotlib and its fonts. The text waits no longer than this for it.
PICTURE_TIMEOUT_S = 15

log = logging.getLogger(__name__)

Clock = Callable[[], datetime]
Unsaved = frozenset[tuple[str, str]]


@dataclass(frozen=True)
class Round:
    """What one call of `Dispatcher.deliver` did."""

    sent: int
    problems: tuple[str, ...]  # a sentence for each recipient that is not being reached
    faults: tuple[Exception, ...]  # in reminders, summaries and the like


@dataclass
class _Lane:
    """One address, its queue, and the thread that serves it while it has something due."""

    address: Address
    number: int  # its place in the URL, by which the log names it
    queue: Queue = field(default_factory=Queue)
    thread: threading.Thread | None = None
    sent: int = 0
    tried: bool = False  # until then, what an earlier process stored of it still stands

    @property
    def busy(self) -> bool:
        return self.thread is not None and self.thread.is_alive()

    @property
    def errors(self) -> list[SendError]:
        problem = self.address.problem
        return [SendError(problem, Blame.ADDRESS)] if problem else self.queue.errors


class Dispatcher:
    """Serves every address in a thread of its own. No transaction is open while it sends."""

    def __init__(self, site: Site, clock: Clock = lambda: datetime.now(UTC)) -> None:
        self._clock = clock
        self._receipts = Receipts(site)
        self._lanes: dict[str, tuple[SecretStr, list[_Lane]]] = {}
        self._pictures: dict[tuple[int | None, datetime], bytes | None] = {}
        self._lanes_lock, self._pictures_lock = threading.Lock(), threading.Lock()
        self._reports: dict[str, tuple[int | None, bytes | None]] = {}
        self._reports_lock = threading.Lock()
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
            for lane in self._lanes_of(route):
                if (route.key in keys or lane.queue.errors) and not lane.busy:
                    serve = partial(self._serve, store, route, lane)
                    lane.thread = threading.Thread(target=serve, name="outbox", daemon=True)
                    lane.thread.start()

    def wait(self, patience_s: float | None = None) -> None:
        """Wait until no address is being served, for at most about `patience_s` each."""
        for lane in self._all_lanes():
            if lane.thread:
                lane.thread.join(patience_s)

    def stop(self, patience_s: float) -> None:
        """Start no more messages, and give those under way a moment to end."""
        self._stopping = True
        with suppress(sending.TooSlowError):
            sending.within(patience_s, self.wait)

    def record_results(self, store: Store) -> list[Exception]:
        """Store what has been sent and how each route fares, and see to what time has brought.

        Returns the faults in the latter, which hold up no message.
        """
        unsaved, now = self._receipts.snapshot(), self._clock()
        with store.writing() as session:
            _reinstate(session, unsaved)
            for route in routes(store.settings):
                lanes = self._lanes_of(route)
                _close_rows(session, route, lanes, unsaved, now)
                _note_state(session, route, lanes, now)
            faults = review_waiting(session, store.settings, now)
        self._receipts.forget(unsaved)
        return faults

    def problems(self, settings: Settings) -> tuple[str, ...]:
        """Return a sentence for each recipient that is not being reached."""
        found = ((route, _problem(self._lanes_of(route))) for route in routes(settings))
        return tuple(f"{route.label}: {problem}" for route, problem in found if problem)

    def _lanes_of(self, route: Route) -> list[_Lane]:
        with self._lanes_lock:
            url, lanes = self._lanes.get(route.key, (None, []))
            if url != route.url:  # a message under way must not start again beside itself
                threads = {lane.address.key: lane.thread for lane in lanes}
                numbered = enumerate(addresses_in(route.url), start=1)
                lanes = [_Lane(a, number, thread=threads.get(a.key)) for number, a in numbered]
                self._lanes[route.key] = route.url, lanes
            return lanes

    def _all_lanes(self) -> list[_Lane]:
        with self._lanes_lock:
            return [lane for _, lanes in self._lanes.values() for lane in lanes]

    def _sent(self) -> int:
        return sum(lane.sent for lane in self._all_lanes())

    def _serve(self, store: Store, route: Route, lane: _Lane) -> None:
        address = lane.address
        joins = address.scheme not in INCIDENT_SERVICES and not address.names("overflow")
        # `dispatch` meets the same outage, and reports it.
        with suppress(OSError, SQLAlchemyError):
            while not self._stopping and not address.problem:
                unsaved = self._receipts.snapshot()
                with store.reading() as session:
                    owed = _owed(_waiting(session, route), address, unsaved)
                if not (rows := lane.queue.next(owed, joins, self._clock())):
                    return
                try:
                    self._send(store, route, lane, rows, receipts_of(rows[0], unsaved))
                except Exception as error:  # whatever it is, it must show as a problem
                    lane.queue.failed(rows, of_exception(error), self._clock())
                else:
                    self._receipts.add(rows, address.key)
                    lane.queue.succeeded(rows, self._clock())
                    lane.sent += 1
                    told = ", ".join(f"{row.alert_id or 'all'} ({row.step})" for row in rows)
                    log.info("Told %s, address %d, of alert %s.", route.label, lane.number, told)
                lane.tried = True

    def _send(
        self, store: Store, route: Route, lane: _Lane, rows: list[OutboxRow], receipts: set[str]
    ) -> None:
        """Send one message, with its picture if that can be had, drawn and taken."""
        prefix, notification = f"{lane.address.key}/", _notification(rows, store.site)
        pieces = {receipt.removeprefix(prefix) for receipt in receipts}

        def took_piece(piece: str) -> None:
            pieces.add(piece)
            self._receipts.add(rows[:1], prefix + piece)

        def send(notification: Notification) -> None:
            sending.send(lane.address, notification, lane.queue.patience, pieces, took_piece)

        if rows[0].step == REPORT:
            if sending.takes_pictures(lane.address) and (
                file := self._report(store, route, rows[0])
            ):
                try:
                    return send(replace(_ending(notification, attachments.ATTACHED), report=file))
                except SendError as error:
                    if error.blame is not Blame.MESSAGE:  # else it may be too large for the service
                        raise
            return send(_ending(notification, attachments.NOT_ATTACHED))
        wanted = any(entry.pictures for entry in route.entries) and not lane.queue.tries[rows[0].id]
        png = (
            self._picture(store, rows) if wanted and sending.takes_pictures(lane.address) else None
        )
        if png:
            try:
                return send(replace(notification, picture=png))
            except SendError as error:
                if error.blame is Blame.SILENCE:  # it may have arrived
                    raise
        return send(notification)

    def _report(self, store: Store, route: Route, row: OutboxRow) -> bytes | None:
        """Return a recipient's report. Its addresses, and every further try, share it."""
        make = partial(attachments.report_file, store, route, row, self._clock())
        with self._reports_lock:
            if self._reports.get(route.key, (None, None))[0] != row.id:
                self._reports[route.key] = row.id, None
                try:
                    self._reports[route.key] = (
                        row.id,
                        sending.within(attachments.REPORT_TIMEOUT_S, make),
                    )
                except Exception as error:
                    log.warning("The report for %s could not be made (%r).", route.label, error)
            return self._reports[route.key][1]

    def _picture(self, store: Store, rows: list[OutboxRow]) -> bytes | None:
        """Return the picture of the worst alert that has one. All addresses share it."""
        live = (row for row in rows if row.alert and row.alert.interval and row.step not in ENDINGS)
        if (row := next(live, None)) is None or row.alert is None:
            return None
        key, draw = (row.alert_id, row.queued_at), partial(attachments.draw, store, row.alert)
        with self._pictures_lock:
            if key not in self._pictures:
                self._pictures = {k: v for k, v in self._pictures.items() if k[1] == key[1]}
                self._pictures[key] = None
                try:
                    self._pictures[key] = sending.within(PICTURE_TIMEOUT_S, draw)
                except Exception as error:
                    log.warning("Alert %d goes without its picture (%r).", row.alert_id, error)
            return self._pictures[key]


def send_test(
    settings: Settings, now: datetime, only: str | None = None
) -> list[tuple[Route, list[tuple[str, str | None]]]]:
    """Test every address, or those of one route. Return each with its problem, if it failed."""
    text = f"This is a test, sent on {moment_in_words(now)}. Alerts will reach you this way."
    notification = Notification(
        labelled(settings, "test message", [text]), Level.WATCH, _incident("test", now)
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


def _waiting(session: Session, route: Route) -> list[OutboxRow]:
    """Return a recipient's unfinished messages, oldest first, less those behind a finished one."""
    return [row for row, overtaken in _pending(session, route) if not overtaken]


def _pending(session: Session, route: Route) -> Iterator[tuple[OutboxRow, bool]]:
    query = select(OutboxRow).filter_by(recipient=route.key, state=MessageState.PENDING)
    rows = session.scalars(query.options(joinedload(OutboxRow.alert)).order_by(OutboxRow.id)).all()
    if not rows:
        return
    sent = select(OutboxRow.alert_id, OutboxRow.step, func.max(OutboxRow.id)).where(
        OutboxRow.id > rows[0].id
    )
    sent = sent.filter_by(recipient=route.key, state=MessageState.SENT)
    sent = sent.group_by(OutboxRow.alert_id, OutboxRow.step).order_by(func.max(OutboxRow.id))
    latest = {alert_id or step: last for alert_id, step, last in session.execute(sent)}
    for row in rows:
        yield row, row.id < latest.get(_topic(row), 0)


def _owed(waiting: list[OutboxRow], address: Address, unsaved: Unsaved) -> list[OutboxRow]:
    """Return each alert's latest message, unless the address has it. It says all that is so."""
    latest = {_topic(row): row for row in waiting}
    return [row for row in latest.values() if address.key not in receipts_of(row, unsaved)]


def _topic(row: OutboxRow) -> int | str:
    """Return what a later message must share to replace this one."""
    return row.alert_id or row.step


def _ending(notification: Notification, sentence: str) -> Notification:
    return replace(
        notification,
        message=Message(notification.message.title, f"{notification.message.body}\n{sentence}"),
    )


def _notification(rows: list[OutboxRow], site: Site) -> Notification:
    worst, alert = rows[0], rows[0].alert
    return Notification(
        joined([Message(row.title, site.named_in(row.body)) for row in rows]),
        Level(worst.level),
        _incident(alert.id, alert.opened_at) if alert else _incident("summary", worst.queued_at),
        ended=worst.step in ENDINGS,
        cleared=all(row.step == Step.CLEARED for row in rows),
        risen=worst.step == Step.ESCALATED,
    )


def _incident(name: object, began: datetime) -> str:
    """The moment tells apart the alerts of two sites that share a service."""
    return f"minemon-{name}-{began.astimezone(UTC):%Y%m%d%H%M%S%f}"


def _reinstate(session: Session, unsaved: Unsaved) -> None:
    """A message that was taken back too late counts, so that its reader hears how it goes on."""
    dropped = select(OutboxRow).filter_by(state=MessageState.DROPPED)
    for row in session.scalars(dropped.where(OutboxRow.id.in_(row_ids(unsaved)))).all():
        if row.step != Step.REMINDED and receipts_of(row, unsaved) - set(row.receipts or ()):
            listed = session.get(RecipientRow, row.recipient)
            if listed and not listed.removed_at:
                row.state = MessageState.PENDING


def _close_rows(
    session: Session, route: Route, lanes: list[_Lane], unsaved: Unsaved, now: datetime
) -> None:
    """Store receipts, and close each message that all addresses have or that a later replaces."""
    keys = {lane.address.key for lane in lanes}
    later: defaultdict[int | str, set[str]] = defaultdict(set)  # who has, or will get, a later
    for row, overtaken in reversed(list(_pending(session, route))):
        receipts = receipts_of(row, unsaved)
        row.receipts = sorted(receipts) or None
        row.tries = max(row.tries, *(lane.queue.tries[row.id] for lane in lanes))
        row.next_try_at = min(
            filter(None, (la.queue.next_try_at(row) for la in lanes)), default=None
        )
        if receipts & keys:
            row.sent_at = row.sent_at or now
        if overtaken or keys <= receipts | later[_topic(row)]:
            row.state = MessageState.SENT if receipts & keys else MessageState.DROPPED
        # A reminder may yet be taken back, so it replaces nothing before it has arrived.
        later[_topic(row)] |= receipts if row.step == Step.REMINDED else keys


def _note_state(session: Session, route: Route, lanes: list[_Lane], now: datetime) -> None:
    row = session.get(RecipientRow, route.key) or RecipientRow(key=route.key, label=route.label)
    session.add(row)
    problem = _problem(lanes)
    if problem is None and not all(lane.tried for lane in lanes) and _waiting(session, route):
        return
    if problem and problem != row.problem:
        log.warning("%s: %s", route.label, problem)
    row.problem, row.failing_since = problem, (row.failing_since or now) if problem else None
    row.lasting = any(error.blame.lasting for lane in lanes for error in lane.errors)
    row.unreachable = all(lane.errors for lane in lanes)


def _problem(lanes: list[_Lane]) -> str | None:
    failing = [(lane.address.label, errors[0]) for lane in lanes if (errors := lane.errors)]
    if len(lanes) == 1:
        return str(failing[0][1]) if failing else None
    return " ".join(f"{label}: {error}" for label, error in failing) or None
