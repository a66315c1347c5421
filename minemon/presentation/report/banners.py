"""Warnings that the monitoring itself has stopped, so that silence is not taken for safety."""

from markupsafe import Markup
from sqlalchemy.orm import Session

from minemon.model.wording import counted
from minemon.presentation.report.markup import joined, link, notice, strong
from minemon.settings.schema import Settings
from minemon.store.alerts import OutboxState, outbox_state, routing_gaps
from minemon.store.health import DaemonState, Health


def daemon_banners(health: Health) -> list[Markup]:
    """Return a box for each thing that keeps new surveys from being processed."""
    if health.state is not DaemonState.RUNNING:
        lead = strong("Monitoring is off.")
        return [notice(joined(lead, health.summary, "Start it with: minemon run SITE"), "bad")]
    lead = strong("Monitoring has a problem.")
    return [
        *(notice(joined(lead, problem), "bad") for problem in health.problems),
        *(notice(warning, "caution") for warning in health.warnings),
    ]


def monitoring_banners(
    session: Session, settings: Settings, health: Health, address: str = ""
) -> list[Markup]:
    """Return a box for each thing that keeps a drop from being found or reported."""
    return [
        *daemon_banners(health),
        *_outbox_banners(outbox_state(session), health),
        *recipient_banners(session, settings, address),
    ]


def _outbox_banners(outbox: OutboxState, health: Health) -> list[Markup]:
    """Return a box if people are not being notified of alerts."""
    stuck = outbox.pending and health.state is not DaemonState.RUNNING
    if not (outbox.problems or stuck):
        return []
    waiting = f"{counted(outbox.pending, 'message')} waiting." if outbox.pending else ""
    lead = strong("Some alert messages are not being delivered.")
    return [notice(joined(lead, waiting, *outbox.problems), "bad")]


def recipient_banners(session: Session, settings: Settings, address: str = "") -> list[Markup]:
    """Return a box if some line has no recipient, with a link to where that is corrected."""
    if not settings.alerts.recipients:
        lead, gaps, step = "No one would be notified of an alert.", [], "Add a recipient"
    elif gaps := routing_gaps(session, settings):
        lead, step = "The recipients do not match the lines.", "Change the recipients"
    else:
        return []
    return [notice(joined(strong(lead), *gaps, link(step, address) if address else ""), "bad")]
