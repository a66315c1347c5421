"""Emptying the outbox: every message at least once, and no recipient in another's way."""

import logging
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import select, update

from minemon.alerts.delivery import transport
from minemon.alerts.delivery.roster import update_roster
from minemon.alerts.messages import Message, labelled
from minemon.alerts.recipients import Route, routes
from minemon.model.dates import moment_in_words
from minemon.model.levels import Level
from minemon.settings.site import Settings
from minemon.store.database import Store
from minemon.store.tables.alerts import MessageState, OutboxRow, RecipientRow, Step

FIRST_WAIT = timedelta(seconds=5)
# With the time to the next scan added, a receiver that is back waits under two minutes.
LONGEST_WAIT = timedelta(seconds=90)

_URGENCY = {Level.WATCH: "info", Level.WARNING: "warning", Level.CRITICAL: "failure"}

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Round:
    """What one call of `deliver` did."""

    sent: int
    problems: tuple[str, ...]  # a sentence for each recipient that is not being reached


def deliver(store: Store, now: datetime) -> Round:
    """Send what is due, to all recipients at once. No transaction is open while it sends."""
    update_roster(store, now)
    recipients = routes(store.settings)
    with ThreadPoolExecutor(max(len(recipients), 1), "outbox") as threads:
        rounds = list(threads.map(lambda route: _serve(store, route, now), recipients))
    return Round(sum(r.sent for r in rounds), tuple(p for r in rounds for p in r.problems))


def retry_now(store: Store) -> None:
    """Make every waiting message due."""
    with store.writing() as session:
        waiting = update(OutboxRow).filter_by(state=MessageState.PENDING)
        session.execute(waiting.values(next_try_at=None))


def send_test(settings: Settings, now: datetime) -> list[tuple[Route, str | None]]:
    """Send each recipient a test message. Return each with its problem, if it failed."""
    text = f"This is a test, sent on {moment_in_words(now)}. Alerts will reach you this way."
    message = labelled(settings, "test message", [text])
    return [
        (route, _attempt(transport.send, route.url, message, "info", set()))
        for route in routes(settings)
    ]


def _serve(store: Store, route: Route, now: datetime) -> Round:
    """Send a recipient's messages until one reaches nobody: the rest would only wait for it too.

    One that reaches some of its addresses is left for later, and holds up no other.
    """
    sent, problem = 0, None
    partly_sent: list[OutboxRow] = []
    while waiting := _waiting(store, route, but=partly_sent):
        if not problem and not any(_due(row, now) for row in waiting):
            return Round(sent, _standing_problem(store, route))
        row = _next(waiting)
        failure, receipts = _send(route, row)
        if failure is None:
            _note_success(store, row, now)
            log.info("Told %s of alert %d (%s).", route.label, row.alert_id, row.step)
            sent += 1
            continue
        problem = failure
        _note_failure(store, row, receipts)
        if not receipts:
            break
        partly_sent.append(row)
    if problem:
        _put_off(store, [*partly_sent, *waiting], now)
    return Round(sent, _report(store, route, problem or _attempt(transport.check, route.url)))


def _send(route: Route, row: OutboxRow) -> tuple[str | None, list[str]]:
    """Return what went wrong, if anything, and the message's receipts so far."""
    urgency = "success" if row.step == Step.CLEARED else _URGENCY[Level(row.level)]
    receipts = set(row.receipts or ())
    problem = _attempt(transport.send, route.url, Message(row.title, row.body), urgency, receipts)
    return problem, sorted(receipts.copy())  # a send that has timed out may still add to them


def _attempt(action: Callable[..., None], *arguments: object) -> str | None:
    """Return what goes wrong in sending a message, or in checking a URL."""
    try:
        action(*arguments)
    except transport.SendError as error:
        return str(error)
    except Exception as error:  # from one of many plugins; its text may quote the URL
        return f"sending failed with {type(error).__name__}. Check its url."
    return None


def _waiting(store: Store, route: Route, but: list[OutboxRow]) -> list[OutboxRow]:
    query = select(OutboxRow).filter_by(recipient=route.key, state=MessageState.PENDING)
    query = query.where(OutboxRow.id.not_in([row.id for row in but]))
    with store.reading() as session:
        return list(session.scalars(query.order_by(OutboxRow.id)))


def _due(row: OutboxRow, now: datetime) -> bool:
    """Return whether a message's wait is over, or was set by a clock that has since gone back."""
    return row.next_try_at is None or not now < row.next_try_at <= now + LONGEST_WAIT


def _next(waiting: list[OutboxRow]) -> OutboxRow:
    """Return the oldest message of the worst alert.

    Alerts that failed more often go later, so that a message which the service will never
    take cannot stop the others.
    """
    tries, rank = Counter[int](), Counter[int]()
    for row in waiting:
        tries[row.alert_id] += row.tries
        rank[row.alert_id] = max(rank[row.alert_id], Level(row.level).rank)
    return min(waiting, key=lambda row: (tries[row.alert_id], -rank[row.alert_id], row.id))


def _note_success(store: Store, row: OutboxRow, now: datetime) -> None:
    with store.writing() as session:
        this = update(OutboxRow).filter_by(id=row.id)
        session.execute(this.values(state=MessageState.SENT, sent_at=now))
        others = update(OutboxRow).filter_by(recipient=row.recipient, state=MessageState.PENDING)
        session.execute(others.values(next_try_at=None))


def _note_failure(store: Store, row: OutboxRow, receipts: list[str]) -> None:
    with store.writing() as session:
        this = update(OutboxRow).filter_by(id=row.id)
        session.execute(this.values(tries=row.tries + 1, receipts=receipts or None))


def _put_off(store: Store, waiting: list[OutboxRow], now: datetime) -> None:
    doublings = min(sum(other.tries for other in waiting), 10)
    next_try_at = now + min(FIRST_WAIT * 2**doublings, LONGEST_WAIT)
    with store.writing() as session:
        known = update(OutboxRow).where(OutboxRow.id.in_([other.id for other in waiting]))
        session.execute(known.values(next_try_at=next_try_at))


def _standing_problem(store: Store, route: Route) -> tuple[str, ...]:
    with store.reading() as session:
        problem = session.scalar(select(RecipientRow.problem).filter_by(key=route.key))
    return (f"{route.label}: {problem}",) if problem else ()


def _report(store: Store, route: Route, problem: str | None) -> tuple[str, ...]:
    """Store and log a recipient's problem when it changes, and return it as a sentence."""
    sentences = (f"{route.label}: {problem}",) if problem else ()
    if sentences != _standing_problem(store, route):
        with store.writing() as session:
            session.execute(update(RecipientRow).filter_by(key=route.key).values(problem=problem))
        if problem:
            log.warning("%s: %s", route.label, problem)
    return sentences
