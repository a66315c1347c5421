"""Running jobs at intervals, each in a thread of its own so that none holds up another."""

import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from apscheduler.schedulers.background import BackgroundScheduler


@dataclass(frozen=True)
class Job:
    """What to run, and how often as the settings stand now."""

    name: str
    run: Callable[[], None]
    every_s: Callable[[], float]


class Schedule:
    """Runs each job at once, then at its interval. A job never overlaps itself."""

    def __init__(self, jobs: Sequence[Job]) -> None:
        self._jobs = jobs
        self._busy = {job.name: threading.Lock() for job in jobs}
        # Without the grace time of None, a job that is a second late would be dropped.
        self._scheduler = BackgroundScheduler(
            timezone=UTC, job_defaults={"misfire_grace_time": None, "coalesce": True}
        )

    def start(self) -> None:
        """Start the jobs."""
        for job in self._jobs:
            self._add(job)
        self._scheduler.start()

    def keep_time(self) -> None:
        """Follow edited intervals, and a clock that was set back, which would pause every job."""
        for job in self._jobs:
            entry, every = self._scheduler.get_job(job.name), timedelta(seconds=job.every_s())
            ahead = entry.next_run_time - datetime.now(UTC)
            if entry.trigger.interval != every or ahead > 2 * every:
                self._add(job)

    def stop(self, patience_s: float) -> list[str]:
        """Start no more jobs, and return the names of those that do not end in time."""
        self._scheduler.shutdown(wait=False)
        deadline_s = time.monotonic() + patience_s
        return [
            name
            for name, busy in self._busy.items()
            if not busy.acquire(timeout=max(0, deadline_s - time.monotonic()))
        ]

    def _add(self, job: Job) -> None:
        self._scheduler.add_job(
            self._run,
            "interval",
            args=[job],
            seconds=job.every_s(),
            id=job.name,
            name=job.name,
            next_run_time=datetime.now(UTC),
            replace_existing=True,
        )

    def _run(self, job: Job) -> None:
        busy = self._busy[job.name]
        if busy.acquire(blocking=False):  # held for good once the schedule has stopped
            try:
                job.run()
            finally:
                busy.release()
