"""Reading alerts, their history and the state of the outbox."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session, joinedload

from minemon.model.dates import iso
from minemon.model.findings import AlertKind, Level
from minemon.settings.schema import Recipient, Settings, line_key
from minemon.store.queries import named_line
from minemon.store.tables import (
    LIVE_STATES,
    AlertEventRow,
    AlertRow,
    AlertState,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    MessageState,
    OutboxRow,
    RecipientRow,
)

COLUMNS = (
    *("id", "line", "kind", "level", "state", "opened", "interval", "from_m", "to_m", "message"),
    *("change_pct", "change_sigma_pct", "since", "survey_date", "caveat"),
    *("handled_by", "shelved_until", "ended", "total_change_pct", "shown_level"),
)


@dataclass(frozen=True)
class OutboxState:
    """Whether messages are getting through."""

    pending: int
    last_sent: datetime | None
    problems: tuple[str, ...]  # a sentence for each recipient that cannot be reached
    notices: tuple[str, ...]  # and for each that was lately removed from the settings


def open_alerts(session: Session, line_id: int | None = None) -> list[AlertRow]:
    """Return the alerts that are open, acknowledged or shelved: worst first, then rock first."""
    alerts = session.scalars(_alerts_of(line_id).where(AlertRow.state.in_(LIVE_STATES)))
    return sorted(alerts, key=lambda alert: (-alert.rank, alert.basis is None))


def site_problems(session: Session) -> list[AlertRow]:
    """Return the alert of each problem that stands in the site itself, worst first."""
    query = select(AlertRow).filter_by(kind=AlertKind.SITE_FAULT).order_by(AlertRow.id)
    alerts = session.scalars(query.where(AlertRow.state.in_(LIVE_STATES)))
    return sorted(alerts, key=lambda alert: -alert.rank)


def all_alerts(session: Session, line_id: int | None = None) -> list[AlertRow]:
    """Return every alert there has been, oldest first."""
    return list(session.scalars(_alerts_of(line_id)))


def of_line(
    session: Session, settings: Settings, alerts: list[AlertRow], name: str
) -> list[AlertRow]:
    """Return the alerts of one line, which may be only a listed name or a folder as yet."""
    found = [alert for alert in alerts if line_key(alert.line) == line_key(name)]
    if not found and line_key(name) not in map(line_key, settings.lines):
        named_line(session, name)  # a slip in the name must not read as "no alerts"
    return found


def history(session: Session, alert_id: int | None = None) -> list[AlertEventRow]:
    """Return the steps of one alert, or of all, oldest first."""
    query = select(AlertEventRow).options(joinedload(AlertEventRow.alert))
    if alert_id is not None:
        query = query.where(AlertEventRow.alert_id == alert_id)
    return list(session.scalars(query.order_by(AlertEventRow.id)))


def standing_refusals(session: Session) -> list[DeliveryRow]:
    """Return the refused deliveries, newest first, less those of closed alerts."""
    query = select(DeliveryRow).filter_by(status=DeliveryStatus.REJECTED)
    if not (rows := session.scalars(query.order_by(DeliveryRow.id.desc())).all()):
        return []
    closed = select(AlertRow.subjects).filter_by(
        kind=AlertKind.DELIVERY_REFUSED, state=AlertState.CLOSED
    )
    dealt_with = {subject for subjects in session.scalars(closed) for subject in subjects}
    return [row for row in rows if refusal_key(row) not in dealt_with]


def refusal_key(delivery: DeliveryRow) -> str:
    """Name one refusal: a file that is dropped again uncorrected keeps its row."""
    return f"{delivery.id} {delivery.taken_at.isoformat()}"


def covers(entry: Recipient, kind: str, level: Level, line: str) -> bool:
    """Return whether a recipient asks for such an alert. A fault of the site is every line's."""
    everywhere = entry.lines is None or (kind == AlertKind.SITE_FAULT and not line)
    # A critical fault of the site may hide a critical drop, so it goes to those who wait for one.
    blinding = kind == AlertKind.SITE_FAULT and level == Level.CRITICAL
    kinds = {kind, AlertKind.VELOCITY_DROP} if blinding else {kind}
    return (
        level.rank >= entry.min_level.rank
        and (entry.kinds is None or not kinds.isdisjoint(entry.kinds))
        and (everywhere or line_key(line) in map(line_key, entry.lines or ()))
    )


def routing_gaps(session: Session | None, settings: Settings) -> list[str]:
    """Return a sentence for each name that is not a line's, and each line that has no recipient."""
    stored = session.scalars(select(LineRow.name)) if session else ()
    lines = {line_key(name): name for name in (*settings.lines, *stored)}
    entries = settings.alerts.recipients
    unknown = [
        f"{entry.name or f'recipient {number}'}: its setting lines names {name}, which is not a "
        f'line, so it gets no alerts for it. Correct the name, or add [lines."{name}"] to '
        "minemon.toml."
        for number, entry in enumerate(entries, start=1)
        for name in entry.lines or ()
        if line_key(name) not in lines
    ]
    return unknown + [
        f"No one would be notified of a critical alert on {name}. Add it to a recipient's lines, "
        "with velocity_drop among its kinds."
        for name in sorted(lines.values())
        if entries
        and not any(covers(e, AlertKind.VELOCITY_DROP, Level.CRITICAL, name) for e in entries)
    ]


def outbox_state(session: Session, settings: Settings | None = None) -> OutboxState:
    """Return what waits to be sent, and what is in its way: with `settings`, their gaps too."""
    gaps = routing_gaps(session, settings) if settings else []
    waiting = select(func.count(OutboxRow.number.distinct()))
    waiting = waiting.where(OutboxRow.state == MessageState.PENDING)
    troubled = select(RecipientRow).where(RecipientRow.problem.is_not(None))
    rows = session.scalars(troubled.order_by(RecipientRow.label)).all()
    return OutboxState(
        pending=session.execute(waiting).scalar_one(),
        last_sent=session.scalar(select(func.max(OutboxRow.sent_at))),
        problems=(*(f"{row.label}: {row.problem}" for row in rows if not row.removed_at), *gaps),
        notices=tuple(f"{row.label}: {row.problem}" for row in rows if row.removed_at),
    )


def export_rows(session: Session, line_id: int | None) -> list[dict[str, Any]]:
    """Return the `alerts` table, with the keys of `COLUMNS`."""
    return [exported(alert) for alert in all_alerts(session, line_id)]


def exported(alert: AlertRow) -> dict[str, Any]:
    """Return an alert as plain values, with the keys of `COLUMNS`."""
    dates = {
        "opened": _stamp(alert.opened_at),
        "since": alert.since and iso(alert.since),
        "survey_date": alert.survey_date and iso(alert.survey_date),
        "shelved_until": _stamp(alert.shelved_until),
        "ended": _stamp(alert.ended_at),
    }
    return {name: dates[name] if name in dates else getattr(alert, name) for name in COLUMNS}


def exported_step(step: AlertEventRow) -> dict[str, Any]:
    """Return a step of the history as plain values."""
    names = ("step", "level", "by", "note", "summary")
    return {"alert": step.alert_id, "at": _stamp(step.at)} | {n: getattr(step, n) for n in names}


def _alerts_of(line_id: int | None) -> Select[AlertRow]:
    query = select(AlertRow).order_by(AlertRow.id)
    return query if line_id is None else query.where(AlertRow.line_id == line_id)


def _stamp(moment: datetime | None) -> str | None:
    return moment.isoformat(timespec="seconds") if moment else None
