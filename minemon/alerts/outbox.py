"""Each address's queue: its rows in the outbox, what it is sent next, and when to try again.

A row holds all that is known of one message to one address. Sending must not wait for a database
that is busy or full, so a change is first noted in `Unsaved`, and `load_queues` applies it.
"""

import os
import threading
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload

from minemon.alerts.senders.answers import SendError
from minemon.model.findings import AlertKind, Level
from minemon.settings.schema import line_key
from minemon.site import Site
from minemon.store.tables import ENDINGS, LASTING, Cause, MessageState, OutboxRow, Step

FIRST_WAIT = timedelta(seconds=5)
# A receiver that is back waits under two minutes.
LONGEST_WAIT = timedelta(seconds=90)
# For a failure that only a person can fix. A server may lock out one who keeps on trying.
LONGEST_LASTING_WAIT = timedelta(minutes=15)
# A service may ask for days, but an alert cannot wait for that.
LONGEST_PAUSE = timedelta(hours=1)
# After this many failures a message may itself be the cause, so the others stop waiting for it.
SUSPECT_TRIES = 3
MOST_IN_ONE = 10
# Room for a thousand receipts.
RECEIPTS_BYTES = 65_536

_NEVER_JOINED = (AlertKind.SITE_FAULT, AlertKind.DELIVERY_REFUSED)  # they are no survey's news
_NO_FAILURE = {"problem": None, "cause": None, "next_try_at": None}

# The new values of a row's columns, by the name of its message and the key of its address.
Changes = Mapping[tuple[str, str | None], Mapping[str, Any]]


class Unsaved:
    """The changes to rows that the database does not have yet. Any thread may use them.

    What has been sent is also written over a file of fixed size, which a full disk still allows.
    So no message is repeated, even across a restart.
    """

    def __init__(self, site: Site) -> None:
        self._file = site.root / "minemon.receipts"
        self._lock = threading.Lock()
        self._changes: dict[tuple[str, str | None], dict[str, Any]] = {}
        with suppress(OSError):
            self._read()
        self._write()

    def snapshot(self) -> Changes:
        """Return them all. Take it before reading the rows, or one being stored may be missed."""
        with self._lock:
            return dict(self._changes)

    def change(self, rows: Iterable[OutboxRow], **values: Any) -> None:
        """Give columns of some rows new values."""
        with self._lock:
            for row in rows:
                self._changes[_key(row)] = self._changes.get(_key(row), {}) | values
                _apply(row, values)
            if values.keys() & {"state", "pieces"}:
                self._write()

    def forget(self, stored: Changes) -> None:
        """Drop those that the database now has."""
        with self._lock:
            if stored:
                self._changes = {k: v for k, v in self._changes.items() if v is not stored.get(k)}
                self._write()

    def _read(self) -> None:
        lines = self._file.read_text(encoding="ascii", errors="replace").splitlines()
        for name, receipt in (words for words in map(str.split, lines) if len(words) == 2):
            address, _, piece = receipt.partition("/")
            values = self._changes.setdefault((name, address), {})
            if piece:
                values.setdefault("pieces", []).append(piece)
            else:
                values |= _NO_FAILURE | {"state": MessageState.SENT}

    def _write(self) -> None:
        text = ""
        for (name, address), values in self._changes.items():
            ends = [""] if "state" in values else [f"/{p}" for p in values.get("pieces", ())]
            text += "".join(f"{name} {address}{end}\n" for end in ends)
        flags = os.O_RDWR | os.O_CREAT | getattr(os, "O_BINARY", 0)
        # Failing this, they are still in memory.
        with suppress(OSError), os.fdopen(os.open(self._file, flags, 0o666), "r+b", 0) as file:
            size = max(RECEIPTS_BYTES, os.fstat(file.fileno()).st_size)
            file.write(text.encode(errors="replace").ljust(size))
            os.fsync(file.fileno())


@dataclass(frozen=True)
class Queue:
    """One address's unfinished rows, oldest first, and those of them that have just been sent."""

    rows: Sequence[OutboxRow]
    unsaved: Unsaved

    @property
    def pending(self) -> list[OutboxRow]:
        """Return the rows that wait."""
        return [row for row in self.rows if row.state == MessageState.PENDING]

    @property
    def failing(self) -> list[OutboxRow]:
        """Return the waiting rows that have met a problem, the address's own problems first."""
        rows = [row for row in reversed(self.pending) if row.problem]
        return sorted(rows, key=lambda row: row.cause == Cause.MESSAGE)

    def next(self, joins: bool, now: datetime) -> list[OutboxRow]:
        """Return the rows of the next message, worst first, or none if it is not time yet.

        Of each alert only the latest message is sent, as it says all that is so.
        """
        if any(row.cause == Cause.PAUSE and _waits(row, now) for row in self.pending):
            return []
        latest = {_topic(row): row for row in self.pending}
        due = [row for row in latest.values() if not _waits(row, now)]
        due.sort(key=lambda row: (row.cause == Cause.MESSAGE, _urgency(row)))
        if not due or not joins or _is_suspect(due[0]) or (survey := _occasion(due[0])) is None:
            return due[:1]
        return [r for r in due if _occasion(r) == survey and not _is_suspect(r)][:MOST_IN_ONE]

    def resume(self) -> None:
        """End every wait that the service did not ask for, as something may have been fixed."""
        waiting = [row for row in self.pending if row.next_try_at and row.cause != Cause.PAUSE]
        self.unsaved.change(waiting, next_try_at=None)

    def succeeded(self, rows: list[OutboxRow], now: datetime) -> None:
        """Note that the address took a message, so the others need wait no longer."""
        self.unsaved.change(rows, state=MessageState.SENT, sent_at=now, **_NO_FAILURE)
        others = [row for row in self.failing if row.cause != Cause.MESSAGE]
        self.unsaved.change(others, next_try_at=None)
        self.unsaved.change([row for row in others if not _is_suspect(row)], **_NO_FAILURE)

    def failed(self, rows: list[OutboxRow], error: SendError, now: datetime) -> None:
        """Note that it did not. Unless the fault may be this message's, all the others wait too."""
        for row in rows:
            self.unsaved.change([row], tries=row.tries + 1, cause=error.cause)
        if error.cause == Cause.MESSAGE and len(rows) > 1:  # each goes alone, to find which it is
            self.unsaved.change(rows, problem=None, next_try_at=None)
            return
        backoff = min(FIRST_WAIT * 2 ** min(rows[0].tries - 1, 10), _longest_backoff(error.cause))
        pause = timedelta(seconds=min(error.pause_s, LONGEST_PAUSE.total_seconds()))
        if not _is_suspect(rows[0]):
            rows = [row for row in self.pending if row.cause != Cause.MESSAGE]
        until = now + max(backoff, pause)
        self.unsaved.change(rows, problem=str(error), cause=error.cause, next_try_at=until)


def load_queues(
    session: Session, recipient: str, labels: Mapping[str, str], unsaved: Unsaved, changes: Changes
) -> dict[str, Queue]:
    """Return the queue of each of a recipient's addresses, by its key, with `changes` applied.

    `labels` names the addresses. A session that writes stores all this; one that reads must run
    no query afterwards.
    """
    own = select(OutboxRow).filter_by(recipient=recipient)
    pending = session.scalars(own.filter_by(state=MessageState.PENDING)).all()
    names = (name.partition("@")[0] for name, _ in changes)
    numbers = {row.number for row in pending} | {int(name) for name in names if name.isdecimal()}
    query = own.where(OutboxRow.id.in_(numbers) | OutboxRow.copy_of.in_(numbers))
    messages = defaultdict(list)
    for row in session.scalars(query.options(joinedload(OutboxRow.alert)).order_by(OutboxRow.id)):
        messages[row.number].append(row)
    by_address: dict[str | None, list[OutboxRow]] = defaultdict(list)
    for number in sorted(messages):
        copies = _share_out(messages[number], labels)
        session.add_all(copies)
        for row in (*messages[number], *copies):
            _apply(row, changes.get(_key(row), {}))
            by_address[row.address].append(row)
    for key in labels:
        _drop_replaced(by_address[key])
    return {key: Queue(by_address[key], unsaved) for key in labels}


def _share_out(rows: list[OutboxRow], labels: Mapping[str, str]) -> list[OutboxRow]:
    """Give a message a row for each address, and return the new rows.

    It is queued with no address, since only the process that sends is sure to have the secrets in
    a URL. A row whose address has gone from the URL is shared out in the same way.
    """
    loose = [row for row in rows if row.address not in labels and row.state != MessageState.SENT]
    if not loose:
        return []
    missing = [key for key in labels if all(row.address != key for row in rows)]
    waits = any(row.state == MessageState.PENDING for row in loose)
    names = "alert_id", "alert", "recipient", "step", "level", "title", "body", "queued_at"
    shared = {name: getattr(rows[0], name) for name in names} | {"copy_of": rows[0].number}
    copies = [OutboxRow(**shared, tries=0) for _ in missing[len(loose) :]]
    for row in loose:
        _apply(row, _NO_FAILURE | {"pieces": None, "address": None, "address_label": None})
        row.state = MessageState.DROPPED
    for key, row in zip(missing, (*loose, *copies), strict=False):
        row.address, row.address_label = key, labels[key]
        row.state = MessageState.PENDING if waits else MessageState.DROPPED
    return copies


def _drop_replaced(rows: Sequence[OutboxRow]) -> None:
    """Drop each row behind a later one that has been tried, and so knows the address's problem."""
    replaced = set()
    for row in reversed(rows):
        pending = row.state == MessageState.PENDING
        if pending and _topic(row) in replaced:
            row.state = MessageState.DROPPED
        # A reminder may yet be taken back, so it replaces nothing before it has arrived.
        if row.state == MessageState.SENT or (pending and row.cause and row.step != Step.REMINDED):
            replaced.add(_topic(row))


def _apply(row: OutboxRow, values: Mapping[str, Any]) -> None:
    for name, value in values.items():
        setattr(row, name, value)


def _key(row: OutboxRow) -> tuple[str, str | None]:
    """A restored or new database uses the same ids for other messages."""
    return f"{row.number}@{row.queued_at.timestamp():.6f}", row.address


def _topic(row: OutboxRow) -> int | str:
    """Return what a later message must share to replace this one."""
    return row.alert_id or row.step


def _longest_backoff(cause: str | None) -> timedelta:
    return LONGEST_LASTING_WAIT if cause in LASTING else LONGEST_WAIT


def _waits(row: OutboxRow, now: datetime) -> bool:
    """A longer wait than any that is set means that the clock has been set back."""
    longest = LONGEST_PAUSE if row.cause == Cause.PAUSE else _longest_backoff(row.cause)
    return row.next_try_at is not None and now < row.next_try_at <= now + longest


def _is_suspect(row: OutboxRow) -> bool:
    """Return whether this message, and not its address, may be the trouble."""
    often = row.tries >= SUSPECT_TRIES and row.cause in (Cause.SERVICE, Cause.SILENCE)
    return often or row.cause == Cause.MESSAGE


def _urgency(row: OutboxRow) -> tuple[int, float, int]:
    """The worst level first, then the deepest drop. Endings and summaries come last."""
    if row.alert is None or row.step in ENDINGS:
        return 0, 0, row.number
    return -Level(row.level).rank, row.alert.change_pct or 0, row.number


def _occasion(row: OutboxRow) -> tuple[str, datetime] | None:
    """Return what the news of one survey has in common."""
    if row.alert is None or row.alert.kind in _NEVER_JOINED:
        return None
    return line_key(row.alert.line), row.queued_at
