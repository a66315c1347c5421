"""A PostgreSQL connection that gives up on a server which has stopped answering.

Keepalives notice a machine that is gone, but not a frozen server, or a proxy that is stuck.
"""

import time
from collections.abc import Generator
from typing import Any

import psycopg


class ImpatientConnection(psycopg.Connection[Any]):
    """Closes itself when one exchange takes longer than `patience_s`."""

    patience_s: float = 60

    def wait(self, gen: Any, *arguments: Any, **options: Any) -> Any:
        """Run one exchange with the server, as psycopg does for every command."""
        return super().wait(self._timed(gen), *arguments, **options)

    def _timed(self, exchange: Generator[Any, Any, Any]) -> Generator[Any, Any, Any]:
        deadline_s = time.monotonic() + self.patience_s
        try:
            wanted = next(exchange)
            while True:
                ready = yield wanted  # psycopg comes back several times a second, ready or not
                if ready:
                    deadline_s = time.monotonic() + self.patience_s
                elif time.monotonic() > deadline_s:
                    self.close()
                    raise psycopg.OperationalError("the server has stopped answering")
                wanted = exchange.send(ready)
        except StopIteration as end:
            return end.value
