"""Hearing the request to stop."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager

# SIGBREAK is how a Windows service wrapper or console asks.
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGBREAK")


@contextmanager
def stop_signals() -> Iterator[list[int]]:
    """Yield a list that collects them. An Event would not do: its lock can deadlock a handler."""
    heard: list[int] = []
    numbers = [getattr(signal, name) for name in _STOP_SIGNALS if hasattr(signal, name)]
    previous = {n: signal.signal(n, lambda number, _frame: heard.append(number)) for n in numbers}
    try:
        yield heard
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
