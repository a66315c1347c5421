"""The report for the safety meeting."""

from datetime import datetime

from minemon.model.dates import moment_in_words
from minemon.presentation.figures.plan import plan_figure
from minemon.presentation.report.banners import daemon_banners, outbox_banners
from minemon.presentation.report.chapter import anchor, chapter
from minemon.presentation.report.findings import site_verdict
from minemon.presentation.report.standalone import render
from minemon.presentation.report.tables import alerts_table, lines_table
from minemon.settings.site import line_key
from minemon.store.alerts import open_alerts, outbox_state
from minemon.store.database import Store
from minemon.store.health import read_health
from minemon.store.overview import line_states
from minemon.store.queries import named_line
from minemon.version import __version__


def report_html(store: Store, line_name: str | None, now: datetime) -> str:
    """Return the report on one line, or on all of them."""
    settings, health = store.settings, read_health(store.site, now)
    with store.reading() as session:
        lines = line_states(session, settings, now)
        alerts, outbox = open_alerts(session), outbox_state(session, store.settings)
        if line_name is not None:
            key = line_key(line_name)
            lines = [line for line in lines if line_key(line.name) == key]
            alerts = [alert for alert in alerts if line_key(alert.line) == key]
            if not lines:
                named_line(session, line_name)  # refuses, and says which lines there are
    return render(
        "report.html",
        title=f"{settings.name or store.site.root.resolve().name}: rock velocity report",
        made=moment_in_words(now),
        simulated=settings.simulated,
        version=__version__,
        boxes=[
            *([site_verdict(lines)] if lines else []),
            *daemon_banners(health),
            *outbox_banners(outbox, health),
        ],
        lines=lines and lines_table(lines, lambda line: f"#{anchor(line)}"),
        alerts=alerts and alerts_table(alerts, None),
        plan=plan_figure(lines),
        chapters=(chapter(store, line, line.row) for line in lines if line.row),
    )
