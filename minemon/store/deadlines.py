"""A PostgreSQL connection that gives up on a server which has stopped answering.

Keepalives notice a machine that is gone, but not a frozen server, or a proxy that is stuck. psycopg
has no time limit for a command, so a watchdog shuts the socket of one that takes too long.
"""

import socket
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, Self

import psycopg

CHECK_EVERY_S = 0.5


class TimedCursor(psycopg.Cursor[Any]):
    """A cursor whose commands keep to its connection's time limit."""

    connection: "TimedConnection"

    def execute(self, *arguments: Any, **options: Any) -> Self:
        with self.connection.time_limit():
            return super().execute(*arguments, **options)

    def executemany(self, query: Any, params_seq: Iterable[Any], **options: Any) -> None:
        def rows() -> Iterator[Any]:
            for row in params_seq:
                _watchdog.watch(self.connection)  # a large table has the time for each row
                yield row

        with self.connection.time_limit():
            super().executemany(query, rows(), **options)


class TimedConnection(psycopg.Connection[Any]):
    """Closes itself when one command takes longer than `timeout_s`. Use it with `TimedCursor`."""

    timeout_s: float = 60
    timed_out = False

    def commit(self) -> None:
        with self.time_limit():
            super().commit()

    def rollback(self) -> None:
        with self.time_limit():
            super().rollback()

    @contextmanager
    def time_limit(self) -> Iterator[None]:
        """Raise OperationalError if the block still waits for the server after `timeout_s`."""
        _watchdog.watch(self)
        try:
            yield
        except psycopg.OperationalError:
            if self.timed_out:
                raise psycopg.OperationalError("the server has stopped answering") from None
            raise
        finally:
            _watchdog.forget(self)

    def cut_off(self) -> None:
        """End the wait of another thread. libpq still owns the socket, and closes it."""
        self.timed_out = True
        with suppress(OSError, psycopg.Error):
            borrowed = socket.socket(fileno=self.fileno())
            try:
                borrowed.shutdown(socket.SHUT_RDWR)
            finally:
                borrowed.detach()


class _Watchdog:
    """One thread for the deadlines of all connections."""

    def __init__(self) -> None:
        self._deadlines_s: dict[TimedConnection, float] = {}
        self._lock = threading.Lock()
        threading.Thread(target=self._run, name="database deadlines", daemon=True).start()

    def watch(self, connection: TimedConnection) -> None:
        with self._lock:
            self._deadlines_s[connection] = time.monotonic() + connection.timeout_s

    def forget(self, connection: TimedConnection) -> None:
        with self._lock:
            self._deadlines_s.pop(connection, None)

    def _run(self) -> None:
        while True:
            time.sleep(CHECK_EVERY_S)
            with self._lock:
                for connection, deadline_s in self._deadlines_s.items():
                    if time.monotonic() > deadline_s:
                        connection.cut_off()


_watchdog = _Watchdog()
