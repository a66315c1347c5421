"""The message that a step in an alert's life sends."""

import re
from dataclasses import dataclass
from datetime import datetime
from urllib.parse import quote, urlencode, urlsplit

from minemon.model.alert_kind import AlertKind
from minemon.model.dates import iso, moment_in_words
from minemon.presentation.advice import what_to_do
from minemon.settings.dashboard import is_loopback, own_address
from minemon.settings.site import Settings
from minemon.store.tables.alerts import AlertRow, AlertState, Step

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


def place_in_words(line: str, interval: str, from_m: float, to_m: float) -> str:
    """Return `drift-7, 220-260 m, interval H2`."""
    start, end = (f"{round(position, 1):.10g}" for position in (from_m, to_m))
    span = start if start == end else f"{start}{' to ' if from_m < 0 else '-'}{end}"
    return f"{line}, {span} m" + (f", interval {interval}" if interval else "")


def _place(alert: AlertRow) -> str:
    if alert.interval is None or alert.from_m is None or alert.to_m is None:
        return alert.line
    return place_in_words(alert.line, alert.interval, alert.from_m, alert.to_m)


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
        lines.append(f"On the line: {root}/line?{urlencode(view, quote_via=quote)}")
    return lines
