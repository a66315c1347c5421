"""One address's queue: what it is to be sent next, and how long to wait after a failure."""

import os
import threading
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from minemon.alerts.senders.failures import Blame, SendError
from minemon.model.alert_kind import AlertKind
from minemon.model.levels import Level
from minemon.settings.site import line_key
from minemon.site import Site
from minemon.store.tables.alerts import ENDINGS
from minemon.store.tables.outbox import OutboxRow

FIRST_WAIT = timedelta(seconds=5)
# A receiver that is back waits under two minutes.
LONGEST_WAIT = timedelta(seconds=90)
# For a failure that only a person can mend. A server may lock out one who keeps on trying.
LONGEST_LASTING_WAIT = timedelta(minutes=15)
# After this many failures a message may itself be the cause, so the next is tried as well.
SUSPECT_TRIES = 3
# The wait for an answer doubles with each silence up to this, so that a slow service is heard.
MOST_PATIENCE = 8
MOST_IN_ONE = 10
_NEVER_JOINED = (AlertKind.SITE_FAULT, AlertKind.DELIVERY_REFUSED)  # they are no survey's news
# Room for a thousand receipts.
PADDED_BYTES = 65_536


@dataclass
class _Wait:
    """The failures of an address or of one message, since its last success."""

    tries: int = 0
    error: SendError | None = None
    since: datetime | None = None

    @property
    def until(self) -> datetime | None:
        if self.error is None or self.since is None:
            return None
        longest = LONGEST_LASTING_WAIT if self.error.blame.lasting else LONGEST_WAIT
        return self.since + min(FIRST_WAIT * 2 ** min(self.tries - 1, 10), longest)

    def is_over(self, now: datetime) -> bool:
        """It is over too if the clock has been set back."""
        return self.since is None or self.until is None or not self.since <= now < self.until

    def extend(self, error: SendError, now: datetime) -> None:
        self.tries, self.error, self.since = self.tries + 1, error, now


@dataclass
class Queue:
    """Kept in memory, so that a restart tries everything at once."""

    tries: Counter[int] = field(default_factory=Counter)  # by message
    patience: int = 1
    _wait: _Wait = field(default_factory=_Wait)
    _refused: dict[int, _Wait] = field(default_factory=dict)
    _seen: set[int] = field(default_factory=set)
    _suspect: int | None = None  # has just failed yet again

    @property
    def errors(self) -> list[SendError]:
        """Return what stands in the way."""
        return [wait.error for wait in (self._wait, *self._refused.values()) if wait.error]

    def next_try_at(self, row: OutboxRow) -> datetime | None:
        """Return when a message is tried again."""
        return self._refused.get(row.id, self._wait).until

    def next(self, owed: list[OutboxRow], joins: bool, now: datetime) -> list[OutboxRow]:
        """Return the rows of the next message, worst first, or none if it is not time yet.

        `owed` holds each alert's latest message. News ends any wait.
        """
        ids = {row.id for row in owed}
        self._refused = {id_: wait for id_, wait in self._refused.items() if id_ in ids}
        self.tries = Counter({id_: count for id_, count in self.tries.items() if id_ in ids})
        news, self._seen = bool(ids - self._seen), ids
        if not ids - self._refused.keys():
            self._wait = _Wait()
        if self._suspect is not None:
            others = [row for row in owed if row.id not in (self._suspect, *self._refused)]
            if others and not news:
                return [min(others, key=lambda row: (self.tries[row.id], _order(row)))]
            self._suspect = None
        if not news and not self._wait.is_over(now):
            return []
        due = [row for row in owed if self._refused.get(row.id, _Wait()).is_over(now)]
        due.sort(key=lambda row: (row.id in self._refused, _order(row)[0], self._late(row)))
        return self._with_its_news(due, joins) if due else []

    def succeeded(self, rows: list[OutboxRow], now: datetime) -> None:
        """Note that the address took a message."""
        if self._suspect is not None and self._wait.error:
            self._refused[self._suspect] = _Wait(self._wait.tries, self._wait.error, now)
        self._wait, self._suspect = _Wait(), None
        for row in rows:
            self._refused.pop(row.id, None)

    def failed(self, rows: list[OutboxRow], error: SendError, now: datetime) -> None:
        """Note that it did not."""
        self.tries.update(row.id for row in rows)
        first, probing, self._suspect = rows[0].id, self._suspect is not None, None
        if error.blame is Blame.SILENCE:
            self.patience = min(2 * self.patience, MOST_PATIENCE)
        if error.blame is Blame.MESSAGE and len(rows) > 1:
            self.tries.update(dict.fromkeys((row.id for row in rows), SUSPECT_TRIES))
        elif error.blame is Blame.MESSAGE or first in self._refused:
            self._refused.setdefault(first, _Wait()).extend(error, now)
        elif not probing:
            self._wait.extend(error, now)
            if error.blame is not Blame.ADDRESS and self.tries[first] >= SUSPECT_TRIES:
                self._suspect = first if error.blame is not Blame.NETWORK else None
        if error.blame is Blame.NETWORK:  # it says nothing against these messages
            self.tries.subtract(row.id for row in rows)

    def _late(self, row: OutboxRow) -> tuple[bool, tuple[int, float, int]]:
        return self.tries[row.id] >= SUSPECT_TRIES, _order(row)

    def _with_its_news(self, due: list[OutboxRow], joins: bool) -> list[OutboxRow]:
        """Join to the first what the same survey brought, unless one of them may be the trouble."""
        sound = [r for r in due if r.id not in self._refused and not self._late(r)[0]]
        if not joins or due[0] not in sound or (occasion := _occasion(due[0])) is None:
            return due[:1]
        return [row for row in sound if _occasion(row) == occasion][:MOST_IN_ONE]


def _order(row: OutboxRow) -> tuple[int, float, int]:
    """The worst level first, then the deepest drop. Endings and summaries come last."""
    if row.alert is None or row.step in ENDINGS:
        return 0, 0, row.id
    return -Level(row.level).rank, row.alert.change_pct or 0, row.id


def _occasion(row: OutboxRow) -> tuple[str, datetime] | None:
    if row.alert is None or row.alert.kind in _NEVER_JOINED:
        return None
    return line_key(row.alert.line), row.queued_at


class Receipts:
    """The receipts that are not yet stored. Any thread may use them."""

    def __init__(self, site: Site) -> None:
        self._file = site.root / "minemon.receipts"
        self._lock = threading.Lock()
        self._unsaved: set[tuple[str, str]] = set()
        with suppress(OSError):
            lines = self._file.read_text(encoding="ascii", errors="replace").splitlines()
            self._unsaved = {(w[0], w[1]) for w in map(str.split, lines) if len(w) == 2}
        self._write()

    def snapshot(self) -> frozenset[tuple[str, str]]:
        """Return them all. Take it before reading the rows, or one being stored may be missed."""
        with self._lock:
            return frozenset(self._unsaved)

    def add(self, rows: Iterable[OutboxRow], receipt: str) -> None:
        """Note that an address has these messages, or a piece of them."""
        with self._lock:
            self._unsaved |= {(_name(row), receipt) for row in rows}
            self._write()

    def forget(self, stored: frozenset[tuple[str, str]]) -> None:
        """Drop those that the database now has."""
        with self._lock:
            if stored:
                self._unsaved -= stored
                self._write()

    def _write(self) -> None:
        text = "".join(f"{row} {receipt}\n" for row, receipt in sorted(self._unsaved))
        flags = os.O_RDWR | os.O_CREAT | getattr(os, "O_BINARY", 0)
        # Failing this, they are still in memory.
        with suppress(OSError), os.fdopen(os.open(self._file, flags, 0o666), "r+b", 0) as file:
            size = max(PADDED_BYTES, os.fstat(file.fileno()).st_size)
            file.write(text.encode(errors="replace").ljust(size))
            os.fsync(file.fileno())


def receipts_of(row: OutboxRow, unsaved: frozenset[tuple[str, str]]) -> set[str]:
    """Return a message's receipts, stored or not."""
    name = _name(row)
    return {*(row.receipts or ()), *(receipt for of, receipt in unsaved if of == name)}


def row_ids(unsaved: frozenset[tuple[str, str]]) -> set[int]:
    """Return the ids of the messages that these receipts may be for."""
    return {int(id_) for of, _ in unsaved if (id_ := of.partition("@")[0]).isdecimal()}


def _name(row: OutboxRow) -> str:
    """A restored or new database uses the same ids for other messages."""
    return f"{row.id}@{row.queued_at.timestamp():.6f}"
