"""A site's state as plain values, which `minemon status --json` prints. Keys are only added."""

from datetime import datetime, timedelta
from typing import Any

from minemon.model.dates import iso
from minemon.model.findings import Level
from minemon.model.parameters import Horizon, Parameters
from minemon.store import alerts
from minemon.store.database import Store
from minemon.store.health import Health, read_health
from minemon.store.overview import LineState, line_states
from minemon.version import __version__


def site_status(store: Store, now: datetime) -> dict[str, Any]:
    """Return the lines, the open alerts, and whether the daemon and its messages are well."""
    health = read_health(store.site, now)
    with store.reading() as session:
        lines = [_line(line) for line in line_states(session, store.settings, now)]
        open_alerts = [alerts.exported(alert) for alert in alerts.open_alerts(session)]
        problems = [
            {"alert": each.id, "topic": each.topic, "level": each.level, "message": each.summary}
            for each in alerts.site_problems(session)
        ]
        outbox = alerts.outbox_state(session, store.settings)
    blind = any(problem["level"] == Level.CRITICAL for problem in problems)
    return {
        "name": store.settings.name or store.site.root.resolve().name,
        "simulated": store.settings.simulated,
        "version": __version__,
        "healthy": health.healthy and not outbox.problems and not blind,
        "daemon": _daemon(health),
        "messages": {
            "recipients": len(store.settings.alerts.recipients),
            "pending": outbox.pending,
            "last_sent": outbox.last_sent and outbox.last_sent.isoformat(timespec="seconds"),
            "problems": outbox.problems,
            "notices": outbox.notices,
        },
        "lines": lines,
        "alerts": open_alerts,
        "problems": problems,
    }


def _daemon(health: Health) -> dict[str, Any]:
    return {
        "state": health.state,
        "summary": health.summary,
        "heartbeat": health.beat and health.beat.at.isoformat(timespec="seconds"),
        "problems": health.problems,
        "warnings": health.warnings,
        "waiting": health.waiting,
    }


def _line(line: LineState) -> dict[str, Any]:
    row = line.row
    parameters = line.parameters
    return {
        "name": line.name,
        "state": line.state,
        "baseline": row and row.baseline_date and iso(row.baseline_date),
        "last_survey": line.last_date and iso(line.last_date),
        "due": line.due and line.due.date().isoformat(),
        "measured_pct": line.measured_pct,
        "zones": len(line.zones),
        "worst_change_pct": line.zones[0].change_pct if line.zones else None,
        "problem": row and row.problem,
        "unused_surveys": [
            {"date": iso(survey.date), "status": survey.status, "message": survey.message}
            for survey in line.unused
        ],
        "estimated": _estimated(parameters) if parameters else {},
        "blind_spots": parameters.blind_spots() if parameters else [],
        "horizons": [_horizon(horizon) for horizon in parameters.horizons] if parameters else [],
        "remarks": [sentence for _, sentence in line.remarks],
        "cadence_days": line.cadence and line.cadence / timedelta(days=1),
        "gaps": [vars(gap) | {"since": iso(gap.since)} for gap in line.gaps],
        "retired": [
            {"from_m": each.from_m, "to_m": each.to_m, "by": each.by, "reason": each.reason}
            for each in (line.watch.retirements if line.watch else ())
        ],
        "former_names": [each["name"] for each in (row and row.former_names) or ()],
    }


def _horizon(horizon: Horizon) -> dict[str, Any]:
    return {
        "name": horizon.name,
        "flaw": horizon.flaw,
        "time_ms": 1000 * horizon.usual_s,
        "velocity_m_s": None if horizon.flaw else horizon.velocity_m_s,
        "sigma_m_s": None if horizon.flaw else horizon.sigma_m_s,
        "predicted_time_ms": horizon.predicted_s and 1000 * horizon.predicted_s,
        "predicted_velocity_m_s": horizon.predicted_m_s,
        "doubt": horizon.doubt,
    }


def _estimated(parameters: Parameters) -> dict[str, str]:
    """Return the settings that were not given, each as it would be written in minemon.toml."""
    horizons = (
        f'{{ name = "{h.name}", time_ms = {1000 * h.time_s:.4g} }}' for h in parameters.horizons
    )
    values = {
        "geometry": f'"{parameters.geometry}"',
        "noise_cone_m_s": f"{parameters.noise_cone_m_s or 0:g}",
        "velocity_range": "[{:.0f}, {:.0f}]".format(*parameters.velocity_range_m_s),
        "band_hz": "[{:.0f}, {:.0f}]".format(*parameters.band_hz),
        "horizons": f"[{', '.join(horizons)}]",
    }
    unconfirmed = () if parameters.accepted else parameters.estimated
    return {name: value for name, value in values.items() if name in unconfirmed}
