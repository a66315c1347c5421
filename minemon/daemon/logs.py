"""The daemon's log: to standard error, and to rotating files in the site."""

import itertools
import logging
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from io import TextIOWrapper
from logging.handlers import RotatingFileHandler
from pathlib import Path

from minemon.daemon.secrets import Secrets
from minemon.site import Site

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
