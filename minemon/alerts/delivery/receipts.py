"""Which address has which message, until the database has been told.

A receipt is first written over a file of fixed size, which a full disk still allows. So a database
that cannot be written neither repeats a message nor holds up the next, even across a restart.
"""

import os
import threading
from collections.abc import Iterable
from contextlib import suppress

from minemon.site import Site
from minemon.store.tables.alerts import OutboxRow

# Room for a thousand receipts.
PADDED_BYTES = 65_536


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
