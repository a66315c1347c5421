"""The message that a step in an alert's life sends, and who gets it."""

import hashlib
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from urllib.parse import quote, urlencode, urlsplit

from pydantic import SecretStr

from minemon.errors import SettingsError
from minemon.model.dates import iso, moment_in_words
from minemon.model.findings import AlertKind, Level
from minemon.model.mesh import Across
from minemon.model.wording import box_words, metres
from minemon.presentation.text import what_to_do
from minemon.settings.schema import Recipient, Settings, is_loopback, own_address
from minemon.settings.secrets import reveal
from minemon.store.alerts import covers
from minemon.store.tables import AlertRow, AlertState, Step

# --------------------------------------------------------------------------------------------------
# Who is notified of what.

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
# also keeps a recipient's waiting messages when a wrong password is fixed.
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
        """Return whether it gets some alerts only when no one acknowledges them."""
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


# --------------------------------------------------------------------------------------------------
# The message that a step in an alert's life sends.

SIMULATED = "SIMULATED DATA: this is not a real mine."

_HEADINGS = {
    Step.ESCALATED: "now ",
    Step.EASED: "eased to ",
    Step.IMPROVED: "looks better, still ",
    Step.WORSENED: "worse, ",
    Step.REPEATED: "again, ",
    Step.REVISED: "revised, ",
    Step.QUESTIONED: "still open, ",
    Step.CONFIRMED: "confirmed, ",
    Step.REMINDED: "reminder, ",
    Step.REOPENED: "reopened, ",
}
# Apprise escapes a body for each service, but no title: these would be markup in mail or chat.
_MARKUP = str.maketrans('<>[]&*`~|\\@"', "‹›()＆∗'∼¦/＠'")


@dataclass(frozen=True)
class Message:
    """Plain text."""

    title: str
    body: str


def compose(settings: Settings, alert: AlertRow, step: Step, note: str, now: datetime) -> Message:
    """Return what to send of an alert as it now stands."""
    ended = alert.ended_at is not None
    heading = alert.state.upper() if ended else _HEADINGS.get(step, "") + alert.level.upper()
    facts = [f"It was: {alert.summary}"] if ended else [alert.message, *alert.details]
    lines = [
        *([note] if note and note != alert.caveat_text else []),
        *facts,
        *([] if ended else [f"What to do: {what_to_do(settings, alert)}"]),
        *_responses(settings, alert),
        f"Alert {alert.id}, as of {moment_in_words(now)}.",
    ]
    subject = f"{heading[0].upper()}{heading[1:]}: {AlertKind(alert.kind).words}"
    if alert.change_pct and not (ended or alert.caveat):  # a text message holds little more
        subject += f" of {abs(alert.change_pct):.1f} %"
        if alert.total_change_pct not in (None, alert.change_pct):
            subject += f" ({alert.total_change_pct:+.1f} % in all)"
    return labelled(settings, ", ".join(filter(None, [subject, _place(alert)])), lines)


def joined(messages: list[Message]) -> Message:
    """Return several messages as one, under the title of the first."""
    first, *rest = messages
    if not rest:
        return first
    parts = (f"{other.title}\n{other.body.removeprefix(SIMULATED).lstrip()}" for other in rest)
    return Message(f"{first.title} (and {len(rest)} more)", "\n\n".join([first.body, *parts]))


def labelled(settings: Settings, subject: str, lines: list[str]) -> Message:
    """Return a message that names the mine, and says so if its data are simulated."""
    title = f"{settings.name or 'minemon'}: {subject}"
    if settings.simulated:
        title, lines = f"SIMULATED {title}", [SIMULATED, *lines]
    one_line = re.sub(r"[\s\x00-\x1f\x7f]+", " ", title)
    return Message(one_line.translate(_MARKUP), "\n".join(lines))


def place_in_words(
    line: str, interval: str, from_m: float, to_m: float, across: Across | None = None
) -> str:
    """Return `drift-7, 220-260 m, interval H2`."""
    start, end = (f"{round(position, 1):.10g}" for position in (from_m, to_m))
    span = start if start == end else f"{start}{' to ' if from_m < 0 else '-'}{end}"
    place = box_words(f"{span} m", across).replace("–", "-")  # a text message has no dash
    return f"{line}, {place}" + (f", interval {interval}" if interval else "")


def _place(alert: AlertRow) -> str:
    if alert.interval is None or alert.from_m is None or alert.to_m is None:
        return alert.line
    return place_in_words(alert.line, alert.interval, alert.from_m, alert.to_m, alert.across)


def _responses(settings: Settings, alert: AlertRow) -> list[str]:
    """Return what can be done about an alert, and where. A phone makes the first link its own."""
    if alert.ended_at:
        lead = "Its history:"
    elif alert.state == AlertState.OPEN:
        lead = "To stop the reminders, acknowledge it:"
    else:
        lead = "An engineer can close it with a note:" if alert.closable else "It is on this page:"
    dashboard = settings.dashboard
    root = dashboard.url or own_address(dashboard)
    where = " (on minemon's computer)" if is_loopback(urlsplit(root).hostname) else ""
    lines = [f"{lead} {root}/alerts?alert={alert.id}{where}"]
    if dashboard.url and alert.basis is not None and alert.survey_date is not None:
        view = {"line": alert.line, "interval": alert.interval, "date": iso(alert.survey_date)}
        view["position"] = f"{alert.basis.get('peak_m', 0):.10g}"
        if alert.across:
            view |= {
                "position": metres(alert.basis["peak_m"]),
                "across": metres(alert.across.peak_m),
            }
        lines.append(f"On the line: {root}/line?{urlencode(view, quote_via=quote)}")
    return lines
