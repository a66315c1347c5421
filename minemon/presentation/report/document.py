"""The report for the safety meeting."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime

from markupsafe import Markup, escape

from minemon.model.dates import moment_in_words
from minemon.model.period import Period
from minemon.presentation.report.banners import daemon_banners, outbox_banners, recipient_banners
from minemon.presentation.report.chapter import anchor, chapter, has_findings
from minemon.presentation.report.findings import site_verdict
from minemon.presentation.report.markup import notice, strong
from minemon.presentation.report.meeting import fill_first_page, meeting
from minemon.presentation.report.plan_sheet import plan_sheet, readable_drawing
from minemon.presentation.report.standalone import render
from minemon.presentation.report.tables import lines_table
from minemon.settings.site import line_key
from minemon.store.alerts import history, open_alerts, outbox_state
from minemon.store.database import Store
from minemon.store.events import marks
from minemon.store.health import read_health
from minemon.store.overview import line_states
from minemon.store.queries import named_line
from minemon.version import __version__

PLAN_PX = 560


def report_html(
    store: Store, only: str | Collection[str] | None, now: datetime, period: Period | None = None
) -> str:
    """Return the report on one line, on some, or on all. The period is the last month if absent."""
    settings, health = store.settings, read_health(store.site, now)
    period = period or Period.up_to(now.astimezone().date())
    keys = None if only is None else set(map(line_key, [only] if isinstance(only, str) else only))

    def wanted(name: str) -> bool:
        return keys is None or line_key(name) in keys

    with store.reading() as session:
        lines = [line for line in line_states(session, settings, now) if wanted(line.name)]
        if isinstance(only, str) and not lines:
            named_line(session, only)  # refuses, and says which lines there are
        # An alert of no line, such as a fault of the site, bears on them all.
        alerts = [alert for alert in open_alerts(session) if wanted(alert.line) or not alert.line]
        steps = [
            step for step in history(session) if wanted(step.alert.line) or not step.alert.line
        ]
        topics = meeting(session, settings, lines, alerts, steps, period)
        outbox = outbox_state(session, settings)
        recent = [mark for mark in marks(session) if period.holds(mark.date)]
    nothing = notice(strong("Nothing has been measured at this site yet."), "unknown")
    boxes = [
        site_verdict(lines) if lines else nothing,
        *daemon_banners(health),
        *outbox_banners(outbox, health),
        *recipient_banners(settings),
    ]

    def named(text: Markup) -> Markup:
        return Markup(store.site.named_in(str(text), escape))

    boxes = list(map(named, boxes))
    for topic in topics:
        topic.later = [replace(item, text=named(item.text)) for item in topic.later]
    fill_first_page(topics, boxes)
    drawing, faults = readable_drawing(store)
    told = [line for line in lines if line.row and (isinstance(only, str) or has_findings(line))]
    return render(
        "report.html",
        title=f"{settings.name or store.site.root.resolve().name}: rock velocity report",
        period=period.words,
        made=moment_in_words(now),
        simulated=settings.simulated,
        version=__version__,
        boxes=boxes,
        topics=topics,
        lines=lines and lines_table(lines, lambda line: f"#{anchor(line)}" * (line in told)),
        plan=plan_sheet(store, lines, drawing, marks=recent, height=PLAN_PX),
        plan_faults=faults,
        chapters=(chapter(store, line, line.row, period) for line in told if line.row),
    )
