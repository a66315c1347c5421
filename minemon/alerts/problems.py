"""Keeping a `site_fault` alert open for each problem of the site itself."""

from collections.abc import Collection, Iterable, Iterator
from datetime import timedelta

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import Finding, Journal, Lifecycle, reconcile
from minemon.alerts.messages import not_for
from minemon.model.findings import TOPICS, AlertKind, Level, Problem, Topic
from minemon.store.tables import (
    ENDINGS,
    LIVE_STATES,
    AlertRow,
    AlertState,
    MessageState,
    OutboxRow,
    RecipientRow,
)

# A restart of a mail server, or greylisting, is over by then.
PASSING_FAILURE = timedelta(minutes=10)


class _ProblemLife(Lifecycle):
    def is_about(self, alert: AlertRow, finding: Finding) -> bool:
        return alert.subjects[:2] == finding.subjects[:2]  # the topic and the cause


def report_problems(journal: Journal, topic: Topic, problems: Iterable[Problem]) -> list[Problem]:
    """Keep one alert open for each of a topic's problems, and clear the topic's others.

    Returns the problems, less those that an engineer has written off.
    """
    if problems := list(problems):
        gone = written_off(journal.session, topic)
        problems = [each for each in problems if not (each.items and gone.issuperset(each.items))]
    findings = [_finding(topic, problem) for problem in problems]
    reconcile(_ProblemLife(journal), findings, _of_topic(journal.session, topic, LIVE_STATES))
    return problems


def report_losses(journal: Journal, problems: Iterable[Problem]) -> None:
    """Tell what the database has lost. Nothing brings it back, so an engineer ends each alert."""
    live = _of_topic(journal.session, Topic.LOST_RECORDS, LIVE_STATES)
    for problem in problems:
        if not any(problem.cause in alert.subjects[1:2] for alert in live):
            journal.open(_finding(Topic.LOST_RECORDS, problem).write_to(AlertRow()))


def written_off(session: Session, topic: Topic) -> set[str]:
    """Return the lost items whose alerts an engineer has closed."""
    closed = _of_topic(session, topic, [AlertState.CLOSED])
    return {item for alert in closed for item in alert.subjects[2:]}


def _finding(topic: Topic, problem: Problem) -> Finding:
    return Finding(
        AlertKind.SITE_FAULT,
        problem.line,
        problem.line_id,
        problem.level or TOPICS[topic].level,
        problem.summary,
        subjects=[topic, problem.cause, *problem.items],
        not_for=problem.unreachable and not_for(problem.unreachable),
    )


def _of_topic(session: Session, topic: Topic, states: Collection[AlertState]) -> list[AlertRow]:
    query = select(AlertRow).filter_by(kind=AlertKind.SITE_FAULT).where(AlertRow.state.in_(states))
    return [alert for alert in session.scalars(query) if alert.topic == topic]


def undelivered(journal: Journal) -> Iterator[Problem]:
    """Yield a fault for each recipient that waiting has not reached, or will not."""
    for route in journal.routes:
        row = journal.session.get(RecipientRow, route.key)
        if not (row and row.problem and row.failing_since):
            continue
        if row.lasting or abs(journal.now - row.failing_since) >= PASSING_FAILURE:
            yield Problem(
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
