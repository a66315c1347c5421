"""The daemon: its schedule, its dashboard and its life."""

import logging
import os
import signal
import subprocess
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import partial

from apscheduler.schedulers.background import BackgroundScheduler
from apscheduler.triggers.base import BaseTrigger

from minemon.alerts.dispatcher import Dispatcher
from minemon.alerts.lifecycle import raise_any
from minemon.alerts.senders.sending import within
from minemon.daemon import scanning
from minemon.daemon.health import DaemonHealth, Secrets, daemon_log, describe
from minemon.daemon.live_site import LiveSite
from minemon.daemon.metrics import MetricsServer, Pinger
from minemon.errors import MinemonError, SettingsError
from minemon.model.findings import Topic
from minemon.pipeline.lock import writer_lock
from minemon.pipeline.workers import StoppedError
from minemon.settings.load import usable_settings
from minemon.settings.schema import DashboardSettings, Settings
from minemon.site import Site
from minemon.store.alerts import routing_gaps
from minemon.store.database import database_url
from minemon.store.health import write_heartbeat
from minemon.system.faults import is_outage
from minemon.version import __version__
from minemon.web.serving.launch import address_of, start_dashboard

# --------------------------------------------------------------------------------------------------
# Running jobs at intervals, each in a thread of its own so that none holds up another.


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


# --------------------------------------------------------------------------------------------------
# Keeping the dashboard running beside the daemon. Its faults never stop the monitoring.

# One that ends sooner than this is failing, and is started no more often than this.
STEADY_S = 15
STOP_S = 5

log = logging.getLogger(__name__)


class DashboardProcess:
    """The dashboard's process, started again when it ends or its settings change."""

    def __init__(self, site: Site, port: int | None, health: DaemonHealth) -> None:
        self._site, self._port, self._health = site, port, health
        self._process: subprocess.Popen[bytes] | None = None
        self._started_with: DashboardSettings | None = None
        self._started_s = -float("inf")

    def keep_running(self, settings: Settings) -> None:
        """Start the dashboard if it should be started now."""
        if self._process and (status := self._process.poll()) is not None:
            self._warn(f"The dashboard ended with status {status}, and is being started again.")
            self.stop()
        steady = time.monotonic() - self._started_s >= STEADY_S
        if settings.dashboard != self._started_with or (steady and not self._process):
            self.stop()
            self._start(settings)
        elif steady:
            self._health.note(Topic.SERVERS, [], "dashboard")

    def stop(self) -> None:
        """End the dashboard, by force if it takes too long."""
        process, self._process = self._process, None
        if process:
            with process:
                process.terminate()
                try:
                    process.wait(STOP_S)
                except subprocess.TimeoutExpired:
                    process.kill()

    def _start(self, settings: Settings) -> None:
        self._started_with, self._started_s = settings.dashboard, time.monotonic()
        try:
            self._process = start_dashboard(self._site, settings, self._port)
        except SettingsError as error:
            self._warn(str(error))
        except OSError as error:
            self._warn(f"The dashboard cannot be started ({error.strerror}).")
        else:
            log.info("The dashboard is starting at %s", address_of(settings.dashboard, self._port))

    def _warn(self, message: str) -> None:
        self._health.note(Topic.SERVERS, [message], "dashboard")


# --------------------------------------------------------------------------------------------------
# The daemon: its jobs, and its life from taking the site to letting it go.

# SIGBREAK is how a Windows service wrapper or console asks.
_STOP_SIGNALS = ("SIGINT", "SIGTERM", "SIGBREAK")

# The outbox is looked at at least this often, which is all that an alert waits for.
SLOWEST_DISPATCH_S = 1
# Escalations, heartbeat and ping run at every scan's interval, but at least this often.
SLOWEST_BEAT_S = 5
# A busy machine may hold up a few beats; it will not hold up these many for this long.
STALE_AFTER_BEATS, SHORTEST_STALE_S = 12, 10
# A wait for the database's longest write, and then some.
SENDING_PATIENCE_S = 300
# Docker waits 10 s before it kills.
STOP_PATIENCE_S, LAST_MESSAGES_S = 6, 2
TICK_S = 0.2

_SENDING, _BOOKKEEPING = "delivery of messages", "record of messages"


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


def run_daemon(site: Site, port: int | None, with_dashboard: bool) -> None:
    """Watch the site until SIGTERM or Ctrl-C."""
    settings, secrets = usable_settings(site, check=database_url).settings, Secrets()
    secrets.learn(settings)
    health = DaemonHealth(secrets)
    live = LiveSite(site, settings, health, secrets, port)
    with stop_signals() as stop, writer_lock(site, "run"), daemon_log(site, secrets):
        try:
            live.current_store()
        except Exception as error:
            if not is_outage(error):  # those are waited out; a database that is too new is not
                raise
        dashboard = DashboardProcess(site, port, health) if with_dashboard else None
        _Daemon(live, health, dashboard).run(until=lambda: bool(stop))


class _Daemon:
    def __init__(
        self, live: LiveSite, health: DaemonHealth, dashboard: DashboardProcess | None
    ) -> None:
        self._live, self._health, self._dashboard = live, health, dashboard
        self._scanner = scanning.Scanner(live, health)
        self._metrics = MetricsServer(live, health)
        self._pinger = Pinger(health)
        self._dispatcher = Dispatcher(live.site)
        self._schedule = Schedule(
            [
                self._job(scanning.JOB, self._scanner.scan, self._scan_every_s),
                self._job(_SENDING, self._send, self._dispatch_every_s),
                self._job(_BOOKKEEPING, self._record_results, self._beat_every_s),
                self._job("heartbeat", self._beat, self._beat_every_s),
                self._job("ping", self._ping, self._beat_every_s),
                self._job("supervision of the servers", self._keep_servers, self._beat_every_s),
            ]
        )

    def run(self, until: Callable[[], bool]) -> None:
        log.info("minemon %s is watching %s", __version__, self._live.site.inbox)
        self._schedule.start()
        try:
            while not until():
                time.sleep(TICK_S)
                self._schedule.keep_time()
        finally:
            self._stop()

    def _stop(self) -> None:
        self._scanner.stop()
        unfinished = self._schedule.stop(STOP_PATIENCE_S)
        self._dispatcher.stop(LAST_MESSAGES_S)
        if not unfinished:
            with suppress(Exception):  # the next daemon finds the receipts in their file
                within(1, self._record_results)
        self._metrics.stop()
        if self._dashboard:
            self._dashboard.stop()
        with suppress(OSError):
            self._beat(stopped=True)
        if unfinished:
            log.warning("Stopped without waiting for the %s.", " and the ".join(unfinished))
            os._exit(0)  # Python would wait for their threads; nothing is lost by a sudden end
        self._live.close()
        log.info("Stopped.")

    def _job(self, name: str, work: Callable[[], None], every_s: Callable[[], float]) -> Job:
        return Job(name, partial(self._guarded, name, work), every_s)

    def _guarded(self, name: str, work: Callable[[], None]) -> None:
        """Turn a job's fault into a problem, which stands until the job next runs through."""
        try:
            with self._health.running(name):
                work()
        except StoppedError:
            pass
        except Exception as error:
            is_new = self._health.note(Topic.JOBS, [describe(error)], name)
            if is_outage(error):
                self._live.reconnect()
            elif is_new and not isinstance(error, MinemonError):
                log.exception("The %s failed.", name)
        else:
            self._health.note(Topic.JOBS, [], name)

    def _send(self) -> None:
        self._health.step(_SENDING, "sending messages", SENDING_PATIENCE_S)
        store = self._live.current_store()
        self._dispatcher.dispatch(store)
        self._health.note(Topic.RECIPIENTS, self._dispatcher.problems(store.settings))

    def _record_results(self) -> None:
        """Apart from sending, which must go on while the database is busy or its disk full."""
        self._health.step(_BOOKKEEPING, "recording messages", SENDING_PATIENCE_S)
        store = self._live.current_store()
        faults = self._dispatcher.record_results(store)
        with store.reading() as session:
            self._health.note(Topic.ROUTES, routing_gaps(session, store.settings))
        # A scan that hangs cannot tell of itself.
        scanning.raise_alerts(store, self._health, [Topic.HUNG])
        raise_any(faults)

    def _beat(self, stopped: bool = False) -> None:
        stale_after_s = max(STALE_AFTER_BEATS * self._beat_every_s(), SHORTEST_STALE_S)
        write_heartbeat(self._live.site, self._health.heartbeat(stale_after_s, stopped))

    def _ping(self) -> None:
        self._pinger.ping_if_due(self._live.settings.daemon)

    def _keep_servers(self) -> None:
        self._metrics.keep_running(self._live.settings.daemon.metrics_port)
        if self._dashboard:
            self._dashboard.keep_running(self._live.settings)

    def _scan_every_s(self) -> float:
        return self._live.settings.daemon.scan_every_s

    def _dispatch_every_s(self) -> float:
        return min(self._scan_every_s(), SLOWEST_DISPATCH_S)

    def _beat_every_s(self) -> float:
        return min(self._scan_every_s(), SLOWEST_BEAT_S)
