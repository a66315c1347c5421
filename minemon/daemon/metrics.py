"""What outside monitoring learns of the daemon: Prometheus metrics, and a ping."""

import logging
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from http.client import HTTPException
from urllib.request import urlopen
from wsgiref.simple_server import WSGIServer

from prometheus_client import CollectorRegistry, ProcessCollector, start_http_server
from prometheus_client.core import GaugeMetricFamily as Gauge
from prometheus_client.registry import Collector
from pydantic import SecretStr
from sqlalchemy.exc import SQLAlchemyError

from minemon.daemon.health import DaemonHealth
from minemon.daemon.live_site import LiveSite
from minemon.errors import MinemonError, SettingsError
from minemon.model.findings import Topic
from minemon.settings.schema import DaemonSettings
from minemon.settings.secrets import reveal
from minemon.store.alerts import open_alerts, outbox_state, site_problems
from minemon.store.overview import line_states

# --------------------------------------------------------------------------------------------------
# Prometheus metrics, on loopback only: they name the lines and say which are in trouble.

ADDRESS = "127.0.0.1"

log = logging.getLogger(__name__)


class _SiteCollector(Collector):
    """Reads the values at each scrape. One that is not known is left out, never given as 0."""

    def __init__(self, live: LiveSite, health: DaemonHealth) -> None:
        self._live, self._health = live, health

    def collect(self) -> Iterator[Gauge]:
        health = self._health
        yield Gauge("minemon_healthy", "1 if the daemon has no problem.", not health.problems())
        yield Gauge("minemon_waiting_deliveries", "Deliveries not yet taken.", len(health.waiting))
        if health.last_scan:
            meaning = "When a scan last ended without a problem."
            seconds = health.last_scan.timestamp()
            yield Gauge("minemon_last_scan_timestamp_seconds", meaning, seconds)
        with suppress(MinemonError, OSError, SQLAlchemyError):  # the scan reports these
            yield from self._from_store()

    def _from_store(self) -> Iterator[Gauge]:
        store = self._live.current_store()
        with store.reading() as session:
            lines = line_states(session, store.settings, datetime.now(UTC))
            states = {line.name: line.state for line in lines}
            pending = outbox_state(session).pending
            counts = Counter((a.line, a.kind, a.level, a.state) for a in open_alerts(session))
            standing = Counter((each.topic, each.level) for each in site_problems(session))
        yield Gauge("minemon_pending_messages", "Messages not yet delivered.", pending)
        names = ("line", "kind", "level", "state")
        alerts = Gauge("minemon_alerts", "Alerts that have not cleared.", labels=names)
        for labels, count in counts.items():
            alerts.add_metric([label or "" for label in labels], count)
        yield alerts

        problems = Gauge("minemon_problems", "Problems of the site.", labels=("topic", "level"))
        for topic_and_level, count in standing.items():
            problems.add_metric(topic_and_level, count)
        yield problems
        state = Gauge("minemon_line_state", "1 for each line's state.", labels=("line", "state"))
        for name, word in states.items():
            state.add_metric([name, word], 1)
        yield state


class MetricsServer:
    """Serves the metrics on whichever port the settings now name."""

    def __init__(self, live: LiveSite, health: DaemonHealth) -> None:
        self._health = health
        self._server: WSGIServer | None = None
        self._registry = CollectorRegistry()
        self._registry.register(_SiteCollector(live, health))
        ProcessCollector(registry=self._registry)

    def keep_running(self, port: int | None) -> None:
        """Start, move or end the server."""
        if self._server and self._server.server_port != port:
            self.stop()
        faults = self._start(port) if port and not self._server else []
        self._health.note(Topic.SERVERS, faults, "metrics")

    def stop(self) -> None:
        """End the server."""
        server, self._server = self._server, None
        if server:
            server.shutdown()
            server.server_close()

    def _start(self, port: int) -> list[str]:
        try:
            self._server, _ = start_http_server(port, ADDRESS, self._registry)
        except OSError as error:
            return [f"Metrics cannot use port {port} ({error.strerror}). Change metrics_port."]
        log.info("Metrics are served on %s, port %d.", ADDRESS, port)
        return []


# --------------------------------------------------------------------------------------------------
# The ping to an outside dead-man's switch, which raises the alarm when it stops.

TIMEOUT_S = 10


class Pinger:
    """Pings only once a scan has gone well, and only while there is no problem."""

    def __init__(self, health: DaemonHealth) -> None:
        self._health = health
        self._last_s: float | None = None

    def ping_if_due(self, settings: DaemonSettings) -> None:
        """Ping, unless the last one that got through is recent."""
        if settings.ping_url is None:
            self._health.note(Topic.SERVERS, [], "ping")
        elif self._is_due(settings) and self._health.last_scan and not self._health.problems():
            self._health.note(Topic.SERVERS, self._ping(settings.ping_url), "ping")

    def _is_due(self, settings: DaemonSettings) -> bool:
        return self._last_s is None or time.monotonic() - self._last_s >= settings.ping_every_s

    def _ping(self, url: SecretStr) -> list[str]:
        try:
            urlopen(_web_address(url), timeout=TIMEOUT_S).close()
        except SettingsError as error:
            return [str(error)]
        except OSError as error:
            return [f"The ping failed ({getattr(error, 'reason', error)}). Check ping_url."]
        except (HTTPException, ValueError):  # their texts quote parts of the URL
            return ["The ping failed: ping_url is malformed, or no web server answers there."]
        self._last_s = time.monotonic()
        return []


def _web_address(secret: SecretStr) -> str:
    url = reveal(secret, "ping_url")
    if not url.lower().startswith(("http://", "https://")):
        raise SettingsError(
            "ping_url is not a web address. Give one that starts with http or https."
        )
    return url
