"""The report, as the file that goes with a message on a schedule."""

from datetime import datetime

from minemon.alerts.recipients import Route
from minemon.model.period import USUAL_DAYS, Period
from minemon.store.database import Store
from minemon.store.tables.alerts import OutboxRow

# Many lines, or a large drawing that is read for the first time, take this long.
REPORT_TIMEOUT_S = 180
ATTACHED = "The report is attached. Open it in a browser to see its figures, or to print it."
NOT_ATTACHED = "The report itself could not be sent this way. It is on the dashboard's Report page."


def every_days(route: Route) -> float | None:
    """Return how often a recipient asks for the report, if at all."""
    return min(filter(None, (entry.report_every_days for entry in route.entries)), default=None)


def report_file(store: Store, route: Route, row: OutboxRow, now: datetime) -> bytes:
    """Return the report on the recipient's lines, for the days up to when it was due."""
    from minemon.presentation.report.document import report_html  # slow to load, and seldom used

    lists = [entry.lines for entry in route.entries if entry.report_every_days]
    only = None if None in lists or not lists else [name for own in lists for name in own or ()]
    period = Period.up_to(row.queued_at.astimezone().date(), every_days(route) or USUAL_DAYS)
    return report_html(store, only, now, period).encode()
