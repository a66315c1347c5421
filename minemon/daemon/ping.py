"""The ping to an outside dead-man's switch, which raises the alarm when it stops."""

import time
from http.client import HTTPException
from urllib.request import urlopen

from pydantic import SecretStr

from minemon.daemon.vitals import Vitals
from minemon.errors import SettingsError
from minemon.settings.daemon import DaemonSettings
from minemon.settings.secrets import reveal

TIMEOUT_S = 10


class Pinger:
    """Pings only once a scan has gone well, and only while there is no problem."""

    def __init__(self, vitals: Vitals) -> None:
        self._vitals = vitals
        self._last_s: float | None = None

    def ping_if_due(self, settings: DaemonSettings) -> None:
        """Ping, unless the last one that got through is recent."""
        if settings.ping_url is None:
            self._vitals.set_warnings("ping", [])
        elif self._is_due(settings) and self._vitals.last_scan and not self._vitals.problems():
            self._vitals.set_warnings("ping", self._ping(settings.ping_url))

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
        raise SettingsError("ping_url is no web address. Give one that starts with http or https.")
    return url
