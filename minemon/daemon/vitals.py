"""What the daemon knows of its own state. Its jobs write here, each from its own thread."""

import logging
import os
import socket
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime

from minemon.daemon.secrets import Secrets
from minemon.store.health import Heartbeat
from minemon.system.faults import fault_in_words, is_outage
from minemon.version import __version__

# Enough of a list to see what is going on, and little enough for the heartbeat's fixed size.
LISTED = 20

log = logging.getLogger(__name__)


def describe(error: Exception) -> str:
    """Return a fault as one of the daemon's problems."""
    retry = " Nothing is lost: the daemon keeps trying." if is_outage(error) else ""
    return fault_in_words(error) + retry


@dataclass(frozen=True)
class _Step:
    activity: str
    patience_s: float
    began_s: float


class Vitals:
    """Problems and warnings by topic, each logged when it comes and when it goes."""

    def __init__(self, secrets: Secrets, clock_s: Callable[[], float] = time.monotonic) -> None:
        self.last_scan: datetime | None = None
        self.waiting: Sequence[str] = ()
        self._secrets, self._clock_s = secrets, clock_s
        self._started = datetime.now(UTC)
        self._lock = threading.Lock()
        self._problems: dict[str, Sequence[str]] = {}
        self._warnings: dict[str, Sequence[str]] = {}
        self._steps: dict[str, _Step] = {}

    def set_problems(self, topic: str, messages: Sequence[str]) -> None:
        """Say what now keeps surveys or messages from getting through; nothing, if all is well."""
        self._set(self._problems, topic, messages, logging.ERROR)

    def set_warnings(self, topic: str, messages: Sequence[str]) -> None:
        """Say what now needs mending, though monitoring goes on."""
        self._set(self._warnings, topic, messages, logging.WARNING)

    @contextmanager
    def running(self, job: str) -> Iterator[None]:
        """Forget the job's last step when the block ends."""
        try:
            yield
        finally:
            with self._lock:
                self._steps.pop(job, None)

    def step(self, job: str, activity: str, patience_s: float) -> None:
        """Note a job's progress. It counts as hung if no other follows within `patience_s`."""
        with self._lock:
            self._steps[job] = _Step(activity, patience_s, self._clock_s())

    def problems(self) -> list[str]:
        """Return all problems, hung jobs among them."""
        self.set_problems("hung", self._hung())
        return self._all(self._problems)

    def heartbeat(self, stale_after_s: float, stopped: bool = False) -> Heartbeat:
        """Return the state as of now."""
        with self._lock:
            activities = [step.activity for step in self._steps.values()]
        return Heartbeat(
            at=datetime.now(UTC),
            stale_after_s=stale_after_s,
            started=self._started,
            stopped=stopped,
            pid=os.getpid(),
            host=socket.gethostname(),
            version=__version__,
            last_scan=self.last_scan,
            activity="; ".join(self._fit(activities)) or None,
            problems=self._fit(self.problems()),
            warnings=self._fit(self._all(self._warnings)),
            waiting=self._fit(self.waiting),
        )

    def _set(
        self, standing: dict[str, Sequence[str]], topic: str, messages: Sequence[str], level: int
    ) -> None:
        messages = list(dict.fromkeys(messages))
        with self._lock:
            before, standing[topic] = standing.get(topic, ()), messages
        for message in (message for message in messages if message not in before):
            log.log(level, "%s", message)
        if before and not messages:
            log.info("No longer so: %s", " ".join(before))

    def _all(self, standing: dict[str, Sequence[str]]) -> list[str]:
        with self._lock:
            return list(dict.fromkeys(text for texts in standing.values() for text in texts))

    def _hung(self) -> list[str]:
        with self._lock:
            return [
                f"The {job} has made no progress for over {step.patience_s:.0f} s "
                f"({step.activity}). Check the share and the database, then restart the daemon."
                for job, step in self._steps.items()
                if self._clock_s() - step.began_s > step.patience_s
            ]

    def _fit(self, texts: Sequence[str]) -> tuple[str, ...]:
        """Return texts fit to be saved: a file's name may hold bytes that are no UTF-8."""
        shown = [self._secrets.hide(text).encode(errors="replace").decode() for text in texts]
        more = [f"and {len(shown) - LISTED} more"] if len(shown) > LISTED else []
        return (*shown[:LISTED], *more)
