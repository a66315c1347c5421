"""The stored recipients, and whether a site is ready to be relied on."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import Journal
from minemon.alerts.messages import Message, Route, labelled, routes
from minemon.model.dates import Period, in_words
from minemon.model.findings import Level
from minemon.model.wording import counted
from minemon.settings.schema import Settings, line_key
from minemon.store.alerts import open_alerts
from minemon.store.database import Store
from minemon.store.overview import line_states
from minemon.store.tables import (
    REPORT,
    SUMMARY,
    MessageState,
    OutboxRow,
    RecipientRow,
    RouteTestRow,
    Step,
)

# --------------------------------------------------------------------------------------------------
# The stored recipients: keeping them in step with the settings, their summaries and tests.

# Long enough for someone who reads `status` weekly to see it.
NOTICE_OF_REMOVAL = timedelta(days=7)
SUMMARY_EVERY = timedelta(days=7)

log = logging.getLogger(__name__)
TestResults = Sequence[tuple[Route, Sequence[tuple[str, str | None]]]]  # each address's problem


def update_recipients(journal: Journal) -> None:
    """Enter new recipients. Give up the messages of removed ones, and say so."""
    enter_recipients(journal)
    others = select(RecipientRow).where(RecipientRow.key.not_in([r.key for r in journal.routes]))
    for row in journal.session.scalars(others).all():
        if row.removed_at is None:
            _remove(journal, row)
        elif journal.now - row.removed_at > NOTICE_OF_REMOVAL:
            journal.session.delete(row)


def queue_summaries(journal: Journal) -> None:
    """Queue the weekly summary and the report for each who asks for one and is due it."""
    for route in journal.routes:
        weekly, days = any(entry.weekly_summary for entry in route.entries), every_days(route)
        if not (weekly or days):
            continue
        row = journal.session.get_one(RecipientRow, route.key)
        if weekly and _is_due(row.summary_at, SUMMARY_EVERY, journal.now):
            row.summary_at = journal.now
            ending = "If no summary comes in a week, alerts may not be reaching you either."
            journal.post(route, SUMMARY, _summary(journal, route, "weekly summary", [ending]))
        if days and _is_due(row.report_at, timedelta(days), journal.now):
            row.report_at, period = journal.now, Period.up_to(journal.now.astimezone().date(), days)
            journal.post(route, REPORT, _summary(journal, route, f"report on {period.words}", []))


def every_days(route: Route) -> float | None:
    """Return how often a recipient asks for the report, if at all."""
    return min(filter(None, (entry.report_every_days for entry in route.entries)), default=None)


def _is_due(last: datetime | None, every: timedelta, now: datetime) -> bool:
    return last is None or abs(now - last) >= every


def _summary(journal: Journal, route: Route, name: str, ending: list[str]) -> Message:
    def asked_for(line: str) -> bool:
        lists = [entry.lines for entry in route.entries]
        return not line or any(n is None or line_key(line) in map(line_key, n) for n in lists)

    lines = [
        f"{line.name}: {line.state}"
        + (f"; last survey on {in_words(line.last_date)}." if line.last_date else ".")
        for line in line_states(journal.session, journal.settings, journal.now)
        if asked_for(line.name)
    ]
    alerts = [
        f"Alert {alert.id}, {alert.level}, {alert.state}: {alert.message}"
        for alert in open_alerts(journal.session)
        if asked_for(alert.line)
    ]
    subject = f"{name}, {counted(len(alerts), 'open alert')}"
    return labelled(journal.settings, subject, [*lines, *alerts, *ending])


def enter_recipients(journal: Journal) -> None:
    """Give each listed recipient a row, under its present label."""
    for route in journal.routes:
        row = journal.session.get(RecipientRow, route.key) or RecipientRow(key=route.key)
        if row.removed_at:
            row.removed_at = row.problem = row.failing_since = None
        row.label = route.label
        journal.session.add(row)


def _remove(journal: Journal, recipient: RecipientRow) -> None:
    waiting = select(OutboxRow).filter_by(recipient=recipient.key, state=MessageState.PENDING)
    unsent = journal.session.scalars(waiting).all()
    for message in unsent:
        message.state = MessageState.DROPPED
    unsent = list({message.number: message for message in unsent}.values())
    for message in unsent:
        note = f"{recipient.label} was removed before its message ({message.step}) was sent."
        if message.alert:
            journal.record(message.alert, Step.UNDELIVERED, note)
    recipient.removed_at = journal.now
    recipient.problem = f"removed from the settings, or its url changed; {len(unsent)} unsent."
    log.warning("%s: %s", recipient.label, recipient.problem)


def note_tests(store: Store, results: TestResults, now: datetime) -> None:
    """Keep how a test message fared, as each route's last result."""
    with store.writing() as session:
        for route, outcomes in results:
            several = len(outcomes) > 1
            problems = [f"{name}: {why}" if several else why for name, why in outcomes if why]
            session.merge(RouteTestRow(key=route.key, at=now, problem=" ".join(problems) or None))


def last_tests(session: Session) -> dict[str, RouteTestRow]:
    """Return the last test of each route that has had one, by its key."""
    return {row.key: row for row in session.scalars(select(RouteTestRow))}


def any_reached(session: Session, settings: Settings) -> bool:
    """Return whether the last test, or an alert since, has reached a present recipient."""
    tests = last_tests(session)
    for route in routes(settings):
        test = tests.get(route.key)
        sent = session.scalar(select(func.max(OutboxRow.sent_at)).filter_by(recipient=route.key))
        if (test and not test.problem) or (sent and (test is None or sent > test.at)):
            return True
    return False


# --------------------------------------------------------------------------------------------------
# What is still to be done before a site can be relied on.

_THRESHOLDS = {f"{level}_pct" for level in Level}


@dataclass(frozen=True)
class Readiness:
    """The checklist of a site."""

    lines: Sequence[str]  # those that have a seismic survey
    unconfirmed: Sequence[str]
    without_cadence: Sequence[str]
    thresholds_reviewed: bool
    recipient_tested: bool

    @property
    def done(self) -> bool:
        """Return whether nothing is left."""
        lines_done = self.lines and not (self.unconfirmed or self.without_cadence)
        return bool(lines_done and self.thresholds_reviewed and self.recipient_tested)


def readiness(session: Session, settings: Settings, lines: Sequence[str]) -> Readiness:
    """Return the checklist. A threshold counts as reviewed once someone has written it down."""
    own = [settings.line(name) for name in lines]
    each_has_its_own = own and all(_THRESHOLDS & line.model_fields_set for line in own)
    return Readiness(
        lines,
        [name for name, line in zip(lines, own, strict=True) if not line.confirmed],
        [name for name, line in zip(lines, own, strict=True) if not line.expected_every_days],
        bool(_THRESHOLDS & settings.alerts.model_fields_set or each_has_its_own),
        any_reached(session, settings),
    )
