"""What is known of whether each recipient can be reached."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.alerts.recipients import Route, routes
from minemon.settings.site import Settings
from minemon.store.database import Store
from minemon.store.tables.alerts import OutboxRow
from minemon.store.tables.settings import RouteTestRow

TestResults = Sequence[tuple[Route, Sequence[tuple[str, str | None]]]]  # each address's problem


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
