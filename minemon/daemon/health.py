"""What the daemon says of itself, in its heartbeat and its log, with no secret in it."""

import itertools
import logging
import os
import re
import socket
import threading
import time
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from io import TextIOWrapper
from logging.handlers import RotatingFileHandler
from pathlib import Path
from urllib.parse import unquote

from pydantic import BaseModel, SecretStr

from minemon.model.findings import TOPICS, Topic
from minemon.settings.secrets import VARIABLE
from minemon.site import Site
from minemon.store.health import Heartbeat
from minemon.system.faults import fault_in_words, is_outage
from minemon.version import __version__

# --------------------------------------------------------------------------------------------------
# Keeping the settings' secrets out of what the daemon writes.

HIDDEN = "***"
# A shorter value is no secret, and hiding it would riddle the log's ordinary words and numbers.
SHORTEST_SECRET = 6

# A bare web address, as the dashboard's, has no place for a token.
_URL = re.compile(r"(https?://[\w.:\[\]-]+(?!\S))|(\w+://)\S+")
_PASSWORD = re.compile(r"://[^:/@]*:(.+)@")


class Secrets:
    """Every secret that the settings have held since the daemon started."""

    def __init__(self) -> None:
        self._known: frozenset[str] = frozenset()

    def learn(self, settings: BaseModel) -> None:
        """Add those of these settings."""
        parts = (part for secret in _secrets_in(settings) for part in _parts(secret))
        self._known |= {part for part in parts if len(part) >= SHORTEST_SECRET}

    def hide(self, text: str) -> str:
        """Return the text without them, and with only the scheme of a URL that may hold one."""
        text = _URL.sub(lambda url: url[1] or url[2] + HIDDEN, text)
        for secret in sorted(self._known, key=len, reverse=True):
            text = text.replace(secret, HIDDEN)
        return text


def _secrets_in(value: object) -> Iterator[str]:
    if isinstance(value, SecretStr):
        yield value.get_secret_value()
    elif isinstance(value, BaseModel | dict):
        yield from _secrets_in(list(dict(value).values()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _secrets_in(item)


def _parts(secret: str) -> list[str]:
    variables = [os.environ.get(name, "") for name in VARIABLE.findall(secret)]
    passwords = _PASSWORD.findall(" ".join([secret, *variables]))
    return [secret, *variables, *passwords, *map(unquote, passwords)]


# --------------------------------------------------------------------------------------------------
# What the daemon knows of its own state. Its jobs write here, each from its own thread.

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


class DaemonHealth:
    """The problems that the daemon has met, by topic. Each is logged when it comes and goes."""

    def __init__(self, secrets: Secrets, clock_s: Callable[[], float] = time.monotonic) -> None:
        self.last_scan: datetime | None = None
        self.waiting: Sequence[str] = ()
        self._secrets, self._clock_s = secrets, clock_s
        self._started = datetime.now(UTC)
        self._lock = threading.Lock()
        self._since_s: dict[tuple[Topic, str], dict[str, float]] = {}  # by source, then by text
        self._steps: dict[str, _Step] = {}

    def note(self, topic: Topic, messages: Sequence[str], source: str = "") -> list[str]:
        """Say all that a source now finds wrong under a topic, and return what is new of that."""
        with self._lock:
            before, now_s = self._since_s.get((topic, source), {}), self._clock_s()
            logged = {text for texts in self._since_s.values() for text in texts}
            now = self._since_s[topic, source] = {t: before.get(t, now_s) for t in messages}
        for text in (text for text in now if text not in logged):
            log.log(logging.ERROR if TOPICS[topic].unhealthy else logging.WARNING, "%s", text)
        if before and not now:
            log.info("No longer a problem: %s", " ".join(before))
        return [text for text in now if text not in before]

    def lasting(self, topic: Topic) -> list[str] | None:
        """Return a topic's problems that are due for an alert, or None if it is too soon to say.

        After a restart every problem is new, and that must not clear its alert.
        """
        with self._lock:
            sources = [texts for (own, _), texts in self._since_s.items() if own == topic]
        due_s = self._clock_s() - TOPICS[topic].patience_s
        due = [text for texts in sources for text, since_s in texts.items() if since_s <= due_s]
        return due if due or (sources and not any(sources)) else None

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
        """Return all that keeps surveys or messages from getting through, hung jobs included."""
        self.note(Topic.HUNG, self._hung())
        return self._all(unhealthy=True)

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
            warnings=self._fit(self._all(unhealthy=False)),
            waiting=self._fit(self.waiting),
        )

    def _all(self, *, unhealthy: bool) -> list[str]:
        with self._lock:
            own = (v for (t, _), v in self._since_s.items() if TOPICS[t].unhealthy == unhealthy)
            return list(dict.fromkeys(text for texts in own for text in texts))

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


# --------------------------------------------------------------------------------------------------
# The daemon's log: to standard error, and to rotating files in the site.

# Together, years of an ordinary site's log.
FILE_BYTES = 5_000_000
OLD_FILES = 5
SAME_TRACEBACK_EVERY_S = 3600


class _Formatter(logging.Formatter):
    def __init__(self, secrets: Secrets) -> None:
        super().__init__("%(asctime)s %(levelname)-7s %(message)s", "%Y-%m-%d %H:%M:%S%z")
        self._secrets = secrets

    def format(self, record: logging.LogRecord) -> str:
        # Indented, no line of a traceback or of a file's name can pass for an entry.
        return self._secrets.hide(super().format(record)).replace("\n", "\n    ")


class _NewTracebacks(logging.Filter):
    """Thins out a lasting fault, which is met at every scan and would push all else out."""

    def __init__(self) -> None:
        super().__init__()
        self._sightings = lru_cache(lambda *_: itertools.count())  # bounded, and safe for threads

    def filter(self, record: logging.LogRecord) -> bool:
        if not record.exc_info:
            return True
        period = record.created // SAME_TRACEBACK_EVERY_S
        lines = traceback.format_exception(*record.exc_info)
        return next(self._sightings(period, record.getMessage(), *lines)) == 0


class _LogFile(RotatingFileHandler):
    """Outlives a full disk or a lost share, and takes up writing when it is back."""

    def __init__(self, path: Path) -> None:
        super().__init__(path, "a", FILE_BYTES, OLD_FILES, "utf-8", True, "backslashreplace")

    def _open(self) -> TextIOWrapper:
        Path(self.baseFilename).parent.mkdir(exist_ok=True)
        return super()._open()

    def handleError(self, record: logging.LogRecord) -> None:
        """Drop the file's handle. The entry has gone to standard error all the same."""
        stream, self.stream = self.stream, None
        if stream:
            with suppress(OSError):
                stream.close()


@contextmanager
def daemon_log(site: Site, secrets: Secrets) -> Iterator[None]:
    """Log minemon's own entries and the libraries' warnings while the block runs."""
    handlers: list[logging.Handler] = [logging.StreamHandler(), _LogFile(site.logs / "minemon.log")]
    logging.getLogger("minemon").setLevel(logging.INFO)
    logging.getLogger("apscheduler").setLevel(logging.ERROR)  # it warns of every long pass
    logging.getLogger("apprise").propagate = False  # it quotes tokens
    for handler in handlers:
        handler.setFormatter(_Formatter(secrets))
        handler.addFilter(_NewTracebacks())
        logging.root.addHandler(handler)
    try:
        yield
    finally:
        for handler in handlers:
            logging.root.removeHandler(handler)
            handler.close()
