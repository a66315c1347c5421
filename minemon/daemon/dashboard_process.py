"""Keeping the dashboard running beside the daemon. Its faults never stop the monitoring."""

import logging
import subprocess
import time

from minemon.daemon.vitals import Vitals
from minemon.errors import SettingsError
from minemon.settings.dashboard import DashboardSettings
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.web.serving.launch import address_of, start_dashboard

# One that ends sooner than this is failing, and is started no more often than this.
STEADY_S = 15
STOP_S = 5

log = logging.getLogger(__name__)


class DashboardProcess:
    """The dashboard's process, started again when it ends or its settings change."""

    def __init__(self, site: Site, port: int | None, vitals: Vitals) -> None:
        self._site, self._port, self._vitals = site, port, vitals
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
            self._vitals.set_warnings("dashboard", [])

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
        self._vitals.set_warnings("dashboard", [message])
