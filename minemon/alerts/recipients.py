"""Who is to hear of what."""

import hashlib
import re
from dataclasses import dataclass, replace

from pydantic import SecretStr

from minemon.model.levels import Level
from minemon.settings.alerts import Recipient
from minemon.settings.site import Settings, line_key
from minemon.store.tables.alerts import AlertRow

# A key is stored, so it must not let anyone test guesses at a password. Leaving passwords out
# also keeps a recipient's waiting messages when a wrong password is mended.
_PASSWORD = re.compile(r"(://[^:/?@]*):[^/?]*@|([?&]pass(?:word)?=)[^&]*", re.IGNORECASE)


@dataclass(frozen=True)
class Route:
    """One address, with every `[[alerts.recipients]]` entry that names it."""

    key: str
    label: str
    url: SecretStr
    entries: tuple[Recipient, ...]

    def wants(self, alert: AlertRow) -> bool:
        """Return whether the alert's level, kind and line are among those asked for."""
        return any(_wants(entry, alert) for entry in self.entries)


def routes(settings: Settings) -> list[Route]:
    """Return the site's recipients, one for each address."""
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


def _wants(entry: Recipient, alert: AlertRow) -> bool:
    return (
        Level(alert.level).rank >= entry.min_level.rank
        and (entry.kinds is None or alert.kind in entry.kinds)
        and (entry.lines is None or line_key(alert.line) in map(line_key, entry.lines))
    )
