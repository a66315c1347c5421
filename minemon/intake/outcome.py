"""What a pass has done so far, for the person or the daemon that waits for it."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from minemon.errors import MinemonError
from minemon.intake.workers import StoppedError
from minemon.system.faults import is_outage
from minemon.system.text import readable

Progress = Callable[[str, int, int], None]
"""Told what has just been done, how many steps are done, and how many are known so far."""

log = logging.getLogger("minemon.ingest")


@dataclass
class PassResult:
    """What one pass over the inbox did. The texts are sentences that name the file."""

    taken: list[str] = field(default_factory=list)
    refused: list[str] = field(default_factory=list)
    held: list[str] = field(default_factory=list)  # surveys that a person must look at
    notes: list[str] = field(default_factory=list)
    faults: list[Exception] = field(default_factory=list)  # the next pass tries these steps again
    left: dict[str, str] = field(default_factory=dict)  # in the inbox on purpose: why, by label
    gave_way: bool = False  # it left long work for the next pass, since there is news


class Tally:
    """Gathers a pass's result and reports its progress. Any thread may use it."""

    def __init__(self, progress: Progress | None) -> None:
        self.result = PassResult()
        self._progress = progress
        self._done = self._total = 0
        self._lock = threading.Lock()

    def expect(self, steps: int) -> None:
        """Note that more steps lie ahead."""
        with self._lock:
            self._total += steps

    def step(self, text: str) -> None:
        """Note that a step is done."""
        with self._lock:
            self._done += 1
            if self._progress:
                self._progress(text, self._done, max(self._done, self._total))

    def tell(self, sentences: list[str], sentence: str) -> None:
        """Add a sentence to one of the result's lists, and log it."""
        sentences.append(readable(sentence))
        log.info("%s", readable(sentence))

    @contextmanager
    def surviving(self) -> Iterator[list[Exception]]:
        """Keep a fault in one delivery or line from stopping the others. Yields it, if any."""
        faults: list[Exception] = []
        try:
            yield faults
        except StoppedError:
            raise
        except Exception as error:
            log_if_own(error)
            faults.append(error)
            self.result.faults.append(error)


def log_if_own(fault: Exception) -> None:
    """Log the traceback of a fault that is neither the input's nor the machine's."""
    if not (is_outage(fault) or isinstance(fault, MinemonError)):
        log.error("A fault in minemon itself. Please report it.", exc_info=fault)
