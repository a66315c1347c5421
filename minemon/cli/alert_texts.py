"""Alerts, their steps and their recipients, as the terminal shows them."""

from minemon.alerts.messages import Route
from minemon.model.dates import moment_in_words
from minemon.model.findings import AlertKind
from minemon.presentation.text import what_to_do
from minemon.settings.schema import Recipient, Settings
from minemon.store.tables import AlertEventRow, AlertRow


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


def route_lines(route: Route, outcomes: list[tuple[str, str | None]]) -> list[str]:
    """Return a test message's result at each address, and what its recipient is notified of."""
    wishes = f"Is notified of {'; '.join(map(_wishes, route.entries))}."
    fates = [(name, f"NOT sent: {problem}" if problem else "sent.") for name, problem in outcomes]
    failed = sum(problem is not None for _, problem in outcomes)
    if len(fates) == 1:
        overall = fates[0][1]
    else:
        overall = f"NOT sent to {failed} of its {len(fates)} addresses." if failed else "sent."
    return [f"{route.label}: {overall} {wishes}", *(f"  {name}: {fate}" for name, fate in fates)]


def _wishes(entry: Recipient) -> str:
    kinds = ", ".join(kind.words for kind in entry.kinds) if entry.kinds else "all kinds"
    lines = ", ".join(entry.lines) if entry.lines else "all lines"
    delay = f", if not acknowledged in {entry.after_minutes:g} min" if entry.after_minutes else ""
    return f"{kinds} on {lines}, from {entry.min_level} up{delay}"
