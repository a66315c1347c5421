"""Running jobs at intervals, each in a thread of its own so that none holds up another."""

import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from apscheduler.schedulers.background import BackgroundScheduler
from apscheduler.triggers.base import BaseTrigger


@dataclass(frozen=True)
class Job:
    """What to run, and how often as the settings stand now."""

    name: str
    run: Callable[[], None]
    every_s: Callable[[], float]


class _Interval(BaseTrigger):
    """Fires one interval from now, as the settings stand.

    APScheduler's own trigger counts from the last firing, and the scheduler lists every firing
    that was missed: millions, when a machine without a battery learns the date.
    """

    def __init__(self, every_s: Callable[[], float]) -> None:
        self._every_s = every_s

    def get_next_fire_time(self, previous_fire_time: datetime | None, now: datetime) -> datetime:
        return now + timedelta(seconds=self._every_s())


class Schedule:
    """Runs each job at once, then at its interval. A job never overlaps itself."""

    def __init__(self, jobs: Sequence[Job]) -> None:
        self._jobs = jobs
        self._busy = {job.name: threading.Lock() for job in jobs}
        # Without the grace time of None, a job that is a second late would be dropped.
        defaults = {"misfire_grace_time": None}
        self._scheduler = BackgroundScheduler(timezone=UTC, job_defaults=defaults)

    def start(self) -> None:
        """Start the jobs."""
        for job in self._jobs:
            trigger, now = _Interval(job.every_s), datetime.now(UTC)
            self._scheduler.add_job(self._run, trigger, [job], id=job.name, next_run_time=now)
        self._scheduler.start()

    def keep_time(self) -> None:
        """Run a job whose turn is too far off: its interval was cut, or the clock set back."""
        for job in self._jobs:
            turn, now = self._scheduler.get_job(job.name).next_run_time, datetime.now(UTC)
            if (turn - now).total_seconds() > 2 * job.every_s():
                self._scheduler.modify_job(job.name, next_run_time=now)

    def stop(self, patience_s: float) -> list[str]:
        """Start no more jobs, and return the names of those that do not end in time."""
        self._scheduler.shutdown(wait=False)
        deadline_s = time.monotonic() + patience_s
        return [
            name
            for name, busy in self._busy.items()
            if not busy.acquire(timeout=max(0, deadline_s - time.monotonic()))
        ]

    def _run(self, job: Job) -> None:
        busy = self._busy[job.name]
        if busy.acquire(blocking=False):  # held for good once the schedule has stopped
            try:
                job.run()
            finally:
                busy.release()
