"""Worker processes, so that a file that crashes or hangs its analysis harms no other."""

import logging
import multiprocessing
import os
import queue
import signal
import threading
from collections.abc import Callable
from concurrent.futures import (
    BrokenExecutor,
    Executor,
    Future,
    ProcessPoolExecutor,
    ThreadPoolExecutor,
)
from contextlib import suppress
from typing import ParamSpec, TypeVar

from threadpoolctl import threadpool_limits

from minemon.errors import MinemonError
from minemon.settings.daemon import DaemonSettings
from minemon.system.machine import collect_seldom, cores

P = ParamSpec("P")
T = TypeVar("T")

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")

log = logging.getLogger(__name__)


class StoppedError(Exception):
    """The workers were told to stop. What they had not finished is done at the next start."""


class CrashError(Exception):
    """A job crashed or hung at every try. The message says how, as in "it ..."."""


class Workers(Executor):
    """An executor whose jobs each have a process to themselves, a time limit and a few tries.

    A job raises MinemonError for bad input, OSError for a fault of the machine, and else
    CrashError. Processes start when first needed, and never write to the site.
    """

    def __init__(self, settings: DaemonSettings) -> None:
        self.count = settings.workers or cores()
        self._settings = settings
        self._stopped = threading.Event()
        self._processes = [_Process() for _ in range(self.count)]
        # The last one used is the next, as it is started and has its reference at hand.
        self._idle: queue.LifoQueue[_Process] = queue.LifoQueue()
        for process in self._processes:
            self._idle.put(process)
        self._threads = ThreadPoolExecutor(self.count, "worker")

    def submit(self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Future[T]:
        """Schedule a job."""
        self.check_running()
        return self._threads.submit(self._run, fn, args, kwargs)

    def check_running(self) -> None:
        """Raise StoppedError after `stop`."""
        if self._stopped.is_set():
            raise StoppedError

    def stop(self) -> None:
        """Abandon all jobs now. Any thread may call this."""
        self._stopped.set()
        for process in self._processes:
            process.kill()

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """End the processes. Jobs that no one has waited for are abandoned."""
        if self._idle.qsize() < self.count:
            self.stop()
        self._threads.shutdown(cancel_futures=True)
        for process in self._processes:
            process.close()

    def _run(self, job: Callable[..., T], args: tuple, kwargs: dict) -> T:
        process = self._idle.get()
        try:
            for _ in range(self._settings.job_tries):
                self.check_running()
                try:
                    pool = process.started()
                    self.check_running()
                    return pool.submit(job, *args, **kwargs).result(self._settings.job_timeout_s)
                except Exception as error:
                    self.check_running()
                    how = self._failure(error, process)
            raise CrashError(f"{how}, in each of {self._settings.job_tries} tries")
        finally:
            self._idle.put(process)

    def _failure(self, error: Exception, process: "_Process") -> str:
        """Return how a try failed, or raise a fault that another try would not mend."""
        hung = isinstance(error, TimeoutError) and error.errno is None
        if isinstance(error, MinemonError | OSError) and not hung:
            raise error
        if isinstance(error, ImportError):
            raise OSError(f"minemon is not fully installed: {error}") from error
        if not hung and not isinstance(error, BrokenExecutor | MemoryError):
            log.info("A job failed.", exc_info=error)
            return f"failed with {type(error).__name__}: {error}"
        process.kill()
        process.close()
        if hung:
            return f"took longer than job_timeout_s, {self._settings.job_timeout_s:g} s"
        return "crashed or ran out of memory"


class _Process:
    """One worker. A pool of one, since a pool that loses a process fails all its jobs."""

    def __init__(self) -> None:
        self._pool: ProcessPoolExecutor | None = None
        self._pid: int | None = None

    def started(self) -> ProcessPoolExecutor:
        """Return the pool once its process answers, so that a failure here blames no file."""
        for last_try in (False, True):  # it may have been killed while idle
            self._pool = self._pool or ProcessPoolExecutor(
                1, multiprocessing.get_context("spawn"), _serve_parent
            )
            try:
                self._pid = self._pool.submit(os.getpid).result()
            except Exception as error:
                self.close()
                if last_try:
                    raise OSError(f"a worker process could not start: {error!r}") from error
            else:
                break
        assert self._pool is not None
        return self._pool

    def kill(self) -> None:
        for child in multiprocessing.active_children():
            if child.pid == self._pid:
                with suppress(ValueError):  # closed meanwhile
                    child.kill()

    def close(self) -> None:
        if self._pool:
            self._pool.shutdown()
        self._pool = self._pid = None


def _serve_parent() -> None:
    """Leave Ctrl-C to the parent, take one core, and end with the parent however it ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    os.environ.update(dict.fromkeys(_THREAD_LIMITS, "1"))
    threadpool_limits(1)  # for libraries that are loaded already

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()
