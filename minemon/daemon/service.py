"""The daemon: its jobs, and its life from taking the site to letting it go."""

import logging
import os
import signal
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from minemon.alerts.journal import raise_any
from minemon.alerts.outbox.dispatcher import Dispatcher
from minemon.alerts.senders.sending import within
from minemon.daemon import scanning
from minemon.daemon.dashboard_process import DashboardProcess
from minemon.daemon.live_site import LiveSite
from minemon.daemon.logs import daemon_log
from minemon.daemon.metrics import MetricsServer
from minemon.daemon.ping import Pinger
from minemon.daemon.schedule import Job, Schedule
from minemon.daemon.secrets import Secrets
from minemon.daemon.vitals import Vitals, describe
from minemon.errors import MinemonError
from minemon.intake.workers import StoppedError
from minemon.processing.lock import writer_lock
from minemon.settings.last_good import usable_settings
from minemon.site import Site
from minemon.store.alerts import routing_gaps
from minemon.store.database import database_url
from minemon.store.health import write_heartbeat
from minemon.system.faults import is_outage
from minemon.version import __version__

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

log = logging.getLogger(__name__)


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
    vitals = Vitals(secrets)
    live = LiveSite(site, settings, vitals, secrets, port)
    with stop_signals() as stop, writer_lock(site, "run"), daemon_log(site, secrets):
        try:
            live.current_store()
        except Exception as error:
            if not is_outage(error):  # those are waited out; a database that is too new is not
                raise
        dashboard = DashboardProcess(site, port, vitals) if with_dashboard else None
        _Daemon(live, vitals, dashboard).run(until=lambda: bool(stop))


class _Daemon:
    def __init__(self, live: LiveSite, vitals: Vitals, dashboard: DashboardProcess | None) -> None:
        self._live, self._vitals, self._dashboard = live, vitals, dashboard
        self._scanner = scanning.Scanner(live, vitals)
        self._metrics = MetricsServer(live, vitals)
        self._pinger = Pinger(vitals)
        self._dispatcher = Dispatcher(live.site)
        self._schedule = Schedule(
            [
                self._job(scanning.JOB, self._scanner.scan, self._scan_every_s),
                self._job(_SENDING, self._send, self._dispatch_every_s),
                self._job(_BOOKKEEPING, self._record_results, self._beat_every_s),
                self._job("heartbeat", self._beat, self._beat_every_s),
                self._job("ping", self._ping, self._beat_every_s),
                self._job("care of the servers", self._keep_servers, self._beat_every_s),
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
            with self._vitals.running(name):
                work()
        except StoppedError:
            pass
        except Exception as error:
            problem = describe(error)
            if is_outage(error):
                self._live.reconnect()
            elif not isinstance(error, MinemonError) and problem not in self._vitals.problems():
                log.exception("The %s failed.", name)
            self._vitals.set_problems(name, [problem])
        else:
            self._vitals.set_problems(name, [])

    def _send(self) -> None:
        self._vitals.step(_SENDING, "sending messages", SENDING_PATIENCE_S)
        store = self._live.current_store()
        self._dispatcher.dispatch(store)
        self._vitals.set_problems("recipients", self._dispatcher.problems(store.settings))

    def _record_results(self) -> None:
        """Apart from sending, which must go on while the database is busy or its disk full."""
        self._vitals.step(_BOOKKEEPING, "recording messages", SENDING_PATIENCE_S)
        store = self._live.current_store()
        faults = self._dispatcher.record_results(store)
        with store.reading() as session:
            self._vitals.set_warnings("routes", routing_gaps(session, store.settings))
        raise_any(faults)

    def _beat(self, stopped: bool = False) -> None:
        stale_after_s = max(STALE_AFTER_BEATS * self._beat_every_s(), SHORTEST_STALE_S)
        write_heartbeat(self._live.site, self._vitals.heartbeat(stale_after_s, stopped))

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
