"""Who is to hear of what."""

import hashlib
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from pydantic import SecretStr

from minemon.errors import SettingsError
from minemon.model.levels import Level
from minemon.settings.alerts import Recipient
from minemon.settings.secrets import reveal
from minemon.settings.site import Settings
from minemon.store.alerts import covers
from minemon.store.tables.alerts import AlertRow, AlertState

# By scheme: Apprise's option for an incident's key, and its actions that open and end one.
INCIDENT_SERVICES = {
    "firehydrant": ("dedup", "trigger", "resolve"),
    "incidentio": ("dedup", "trigger", "resolve"),
    "ilert": ("dedup", "trigger", "resolve"),
    "pagerduty": ("dedup", "trigger", "resolve"),
    "pagertree": ("thirdparty", "create", "resolve"),
    "signl4": ("external_id", "trigger", "resolve"),
    "squadcast": ("dedup", "trigger", "resolve"),
    **dict.fromkeys(("goalert", "goalerts"), ("dedup", "trigger", "close")),
    **dict.fromkeys(("opsgenie", "jira"), ("alias", "new", "close")),
    **dict.fromkeys(("opsimate", "opsimates"), ("dedup", "trigger", "resolve")),
    **dict.fromkeys(("splunk", "victorops"), ("entity_id", "warning", "recovery")),
}

# A key is stored, so it must not let anyone test guesses at a password. Leaving passwords out
# also keeps a recipient's waiting messages when a wrong password is mended.
_PASSWORD = re.compile(r"(://[^:/?@]*):[^/?]*@|([?&]pass(?:word)?=)[^&]*", re.IGNORECASE)


@dataclass(frozen=True)
class Route:
    """One URL, with every `[[alerts.recipients]]` entry that names it."""

    key: str
    label: str
    url: SecretStr
    entries: tuple[Recipient, ...]

    def wants(self, alert: AlertRow, now: datetime) -> bool:
        """Return whether the alert is among those asked for, and has waited long enough."""
        return not_for(self.key) not in alert.subjects and any(
            covers(entry, alert.kind, Level(alert.level), alert.line) and _is_due(entry, alert, now)
            for entry in self.entries
        )

    @property
    def escalates(self) -> bool:
        """Return whether it hears of some alerts only when no one acknowledges them."""
        return any(entry.after_minutes for entry in self.entries)

    @property
    def keeps_incidents(self) -> bool:
        """Return whether it keeps each alert open until it is told of its end."""
        with suppress(SettingsError):
            schemes = re.findall(r"(\w+)://", reveal(self.url, "url").lower())
            return any(scheme in INCIDENT_SERVICES for scheme in schemes)
        return False


def not_for(key: str) -> str:
    """Return the subject that keeps an alert from the recipient with this key."""
    return f"not for {key}"


def routes(settings: Settings) -> list[Route]:
    """Return the site's recipients, one for each URL."""
    found: dict[SecretStr, Route] = {}
    for number, entry in enumerate(settings.alerts.recipients, start=1):
        if route := found.get(entry.url):
            found[entry.url] = replace(route, entries=(*route.entries, entry))
            continue
        key = _key(entry.url)
        while any(key == other.key for other in found.values()):  # only their passwords differ
            key += "+"
        found[entry.url] = Route(key, entry.name or f"recipient {number}", entry.url, (entry,))
    return list(found.values())


def _key(url: SecretStr) -> str:
    address = _PASSWORD.sub(r"\1\2@", url.get_secret_value().strip())
    return hashlib.sha256(address.encode()).hexdigest()[:16]


def _is_due(entry: Recipient, alert: AlertRow, now: datetime) -> bool:
    if not entry.after_minutes:
        return True
    # A clock that was once far ahead must not put an escalation off until then.
    waited = abs(now - (alert.reopened_at or alert.opened_at))
    return alert.state == AlertState.OPEN and waited >= timedelta(minutes=entry.after_minutes)
