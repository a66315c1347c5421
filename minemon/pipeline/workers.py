"""Worker processes, and the report of what a pass has done with them."""

import logging
import multiprocessing
import os
import queue
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import (
    BrokenExecutor,
    Executor,
    Future,
    ProcessPoolExecutor,
    ThreadPoolExecutor,
)
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ParamSpec, TypeVar

from minemon.errors import MinemonError
from minemon.system.faults import is_outage
from minemon.system.machine import collect_seldom, cores
from minemon.system.text import readable

if TYPE_CHECKING:  # a worker must load numpy only once it has limited its threads
    from minemon.settings.schema import DaemonSettings

# --------------------------------------------------------------------------------------------------
# Worker processes, so that a file that crashes or hangs its analysis harms no other.

P = ParamSpec("P")
T = TypeVar("T")

_THREAD_LIMITS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
# To start a process and load the science costs about as much as to measure a survey. So while there
# are only a few jobs, each waits this long for a process that has been started already.
FEW_JOBS, PATIENCE_S = 3, 10.0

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

    def __init__(self, settings: "DaemonSettings") -> None:
        self.count = settings.workers or cores()
        self._settings = settings
        self._stopped = threading.Event()
        self._processes = [_Process() for _ in range(self.count)]
        # The last one used is the next, as it is started and has its reference at hand.
        self._idle: queue.LifoQueue[_Process] = queue.LifoQueue()
        self._unused = list(self._processes)
        self._first_in_line = threading.Lock()
        self._jobs: set[Future] = set()  # that wait or run
        self._threads = ThreadPoolExecutor(self.count, "worker")

    def submit(self, fn: Callable[P, T], /, *args: P.args, **kwargs: P.kwargs) -> Future[T]:
        """Schedule a job."""
        self.check_running()
        job = self._threads.submit(self._run, fn, args, kwargs)
        self._jobs.add(job)
        job.add_done_callback(self._jobs.discard)
        return job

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
        if self._idle.qsize() + len(self._unused) < self.count:
            self.stop()
        self._threads.shutdown(cancel_futures=True)
        for process in self._processes:
            process.close()

    def _run(self, job: Callable[..., T], args: tuple, kwargs: dict) -> T:
        process = self._free_process()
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

    def _free_process(self) -> "_Process":
        with self._first_in_line:
            worth_waiting = len(self._unused) < self.count and len(self._jobs) <= FEW_JOBS
            try:
                return self._idle.get(timeout=PATIENCE_S * worth_waiting)
            except queue.Empty:  # there are no more threads than processes, so one is unused
                return self._unused.pop()

    def _failure(self, error: Exception, process: "_Process") -> str:
        """Return how a try failed, or raise a fault that another try would not fix."""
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
    if "numpy" in sys.modules:  # a script that uses the API has loaded it already
        from threadpoolctl import threadpool_limits

        threadpool_limits(1)

    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()


# --------------------------------------------------------------------------------------------------
# What a pass has done so far, for the person or the daemon that waits for it.

Progress = Callable[[str, int, int], None]
"""Told what has just been done, how many steps are done, and how many are known so far."""

progress_log = logging.getLogger("minemon.ingest")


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


class RunReport:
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

    def note(self, sentences: list[str], sentence: str) -> None:
        """Add a sentence to one of the result's lists, and log it."""
        sentences.append(readable(sentence))
        progress_log.info("%s", readable(sentence))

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
        progress_log.error("A fault in minemon itself. Please report it.", exc_info=fault)
