"""Alerts about the site itself: something in it is lost, damaged or stuck.

Whatever looks for such faults has a topic, and reports all that it now finds under that topic.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.alerts.findings import Finding
from minemon.alerts.journal import Journal
from minemon.alerts.recipients import not_for
from minemon.model.alert_kind import AlertKind
from minemon.model.levels import Level
from minemon.store.tables.alerts import (
    ENDINGS,
    LIVE_STATES,
    LOST_RECORDS,
    AlertRow,
    AlertState,
    Step,
)
from minemon.store.tables.outbox import MessageState, OutboxRow, RecipientRow

# A restart of a mail server, or greylisting, is over by then.
PASSING_FAILURE = timedelta(minutes=10)


@dataclass(frozen=True)
class SiteFault:
    """One thing that is wrong with the site."""

    cause: str  # names it within its topic, for as long as it stands
    summary: str  # what is wrong, and how to mend it
    level: Level = Level.WARNING
    line: str = ""  # empty if it concerns the whole site
    line_id: int | None = None
    unreachable: str | None = None  # the key of a recipient whom it is no use telling
    items: tuple[str, ...] = ()  # what is lost. A new one is news, and an engineer can write it off


def report_faults(journal: Journal, topic: str, faults: Iterable[SiteFault]) -> list[SiteFault]:
    """Keep one alert open for each of a topic's faults, and clear the topic's others.

    Returns the faults, less those that an engineer has closed.
    """
    live = {alert.subjects[1]: alert for alert in _of_topic(journal.session, topic, LIVE_STATES)}
    if faults := list(faults):
        gone = written_off(journal.session, topic)
        faults = [fault for fault in faults if not (fault.items and gone.issuperset(fault.items))]
    for fault in faults:
        finding = _finding(topic, fault)
        if (alert := live.pop(fault.cause, None)) is None:
            journal.open(finding.write_to(AlertRow()))
            continue
        held, summary, told = Level(alert.level), alert.summary, set(alert.subjects)
        finding.write_to(alert)
        if fault.level.rank > held.rank:
            journal.rouse(alert, Step.ESCALATED, "")
        elif not told.issuperset(fault.items):
            journal.rouse(alert, Step.REPEATED, "")
        elif fault.level.rank < held.rank:
            journal.inform(alert, Step.EASED, "")
        elif fault.summary != summary:
            journal.record(alert, Step.UPDATED)
    for alert in live.values():
        journal.end(alert, AlertState.CLEARED, "The fault has gone.")
    return faults


def report_losses(journal: Journal, faults: Iterable[SiteFault]) -> None:
    """Tell what the database has lost. Nothing brings it back, so an engineer ends each alert."""
    live = {alert.subjects[1] for alert in _of_topic(journal.session, LOST_RECORDS, LIVE_STATES)}
    for fault in (fault for fault in faults if fault.cause not in live):
        journal.open(_finding(LOST_RECORDS, fault).write_to(AlertRow()))


def written_off(session: Session, topic: str) -> set[str]:
    """Return the lost items whose alerts an engineer has closed."""
    closed = _of_topic(session, topic, [AlertState.CLOSED])
    return {item for alert in closed for item in alert.subjects[2:]}


def _finding(topic: str, fault: SiteFault) -> Finding:
    left_out = [not_for(fault.unreachable)] if fault.unreachable else []
    return Finding(
        *(AlertKind.SITE_FAULT, fault.line, fault.line_id, fault.level, fault.summary),
        subjects=[topic, fault.cause, *left_out, *fault.items],
    )


def _of_topic(session: Session, topic: str, states: Collection[AlertState]) -> list[AlertRow]:
    query = select(AlertRow).filter_by(kind=AlertKind.SITE_FAULT).where(AlertRow.state.in_(states))
    return [alert for alert in session.scalars(query) if alert.subjects[0] == topic]


def undelivered(journal: Journal) -> Iterator[SiteFault]:
    """Yield a fault for each recipient that waiting has not reached, or will not."""
    for route in journal.routes:
        row = journal.session.get(RecipientRow, route.key)
        if not (row and row.problem and row.failing_since):
            continue
        if row.lasting or abs(journal.now - row.failing_since) >= PASSING_FAILURE:
            yield SiteFault(
                route.key,
                f"Messages cannot be delivered to {route.label}: {row.problem}",
                Level.CRITICAL if _misses_critical(journal, route.key) else Level.WARNING,
                unreachable=route.key if row.unreachable else None,
            )


def _misses_critical(journal: Journal, recipient: str) -> bool:
    waiting = select(OutboxRow.id).filter_by(
        recipient=recipient, state=MessageState.PENDING, level=Level.CRITICAL
    )
    news = waiting.join(OutboxRow.alert).where(OutboxRow.step.not_in(ENDINGS))
    return journal.session.scalar(news.where(AlertRow.kind != AlertKind.SITE_FAULT)) is not None
