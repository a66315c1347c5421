"""Workers that do each job once in a test session, and then give its answer from memory.

Tests of policy send the same few surveys to many sites. They still go through the real readers and
the one measuring function, but each different case is computed only once.
"""

import hashlib
import io
import pickle
from concurrent.futures import Future
from pathlib import Path

from minemon.errors import MinemonError


class _ByContent(pickle.Pickler):
    """Writes a file's content in place of its path, which differs from site to site."""

    def persistent_id(self, value):
        if isinstance(value, Path):
            return hashlib.sha256(value.read_bytes()).hexdigest()
        return None


class RememberingWorkers:
    def __init__(self, workers):
        self._workers, self._answers = workers, {}
        self.count, self.check_running, self.stop = (
            workers.count,
            workers.check_running,
            workers.stop,
        )

    def submit(self, job, *arguments):
        key = _key(job, arguments)
        if key in self._answers:
            return _finished(*self._answers[key])

        def remember(done):
            answered = not done.cancelled() and isinstance(done.exception(), MinemonError | None)
            if answered and key and key == _key(job, arguments):  # no file has changed meanwhile
                self._answers[key] = done.exception(), None if done.exception() else done.result()

        future = self._workers.submit(job, *arguments)
        future.add_done_callback(remember)
        return future


def _key(*call):
    pickler = _ByContent(written := io.BytesIO())
    pickler.fast = True  # equal values then give equal bytes, shared or not
    try:
        pickler.dump(call)
    except OSError:
        return None
    return hashlib.sha256(written.getvalue()).digest()


def _finished(error, result):
    future = Future()
    future.set_exception(error) if error else future.set_result(result)
    return future
