"""Alerts, their steps and their recipients, as the terminal shows them."""

from minemon.alerts.messages import what_to_do
from minemon.alerts.recipients import Route
from minemon.model.alert_kind import AlertKind
from minemon.model.dates import moment_in_words
from minemon.settings.alerts import Recipient
from minemon.settings.site import Settings
from minemon.store.tables.alerts import AlertEventRow, AlertRow


def alert_lines(settings: Settings, alert: AlertRow) -> list[str]:
    """Return an alert's heading and, indented, all that its message would say."""
    state = alert.state
    if alert.handled_by:
        state += f" by {alert.handled_by}"
    if alert.shelved_until:
        state += f" until {moment_in_words(alert.shelved_until)}"
    heading = (
        f"Alert {alert.id}: {alert.level.upper()}, {AlertKind(alert.kind).words}, "
        f"raised on {moment_in_words(alert.opened_at)}, {state}"
    )
    live = [*alert.details, f"What to do: {what_to_do(settings, alert)}"]
    return [heading, *(f"  {text}" for text in [alert.message, *([] if alert.ended_at else live)])]


def step_line(step: AlertEventRow) -> str:
    """Return one step of the history."""
    by = f" by {step.by}" if step.by else ""
    return (
        f"{step.at.astimezone():%Y-%m-%d %H:%M}  alert {step.alert_id}  {step.level:8}  "
        f"{step.step}{by}: {step.note or step.summary}"
    )


def route_line(route: Route, problem: str | None) -> str:
    """Return how a test message fared, and what its recipient would hear of."""
    outcome = f"NOT sent: {problem}" if problem else "sent."
    return f"{route.label}: {outcome} Hears of {'; '.join(map(_wishes, route.entries))}."


def _wishes(entry: Recipient) -> str:
    kinds = ", ".join(kind.words for kind in entry.kinds) if entry.kinds else "all kinds"
    lines = ", ".join(entry.lines) if entry.lines else "all lines"
    return f"{kinds} on {lines}, from {entry.min_level} up"
