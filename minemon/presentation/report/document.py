"""The report for the safety meeting."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import datetime

from markupsafe import Markup, escape

from minemon.model.dates import moment_in_words
from minemon.model.period import Period
from minemon.model.wording import counted, listed
from minemon.presentation.report.banners import monitoring_banners
from minemon.presentation.report.basis import basis_banners
from minemon.presentation.report.chapter import anchor, chapter, has_findings
from minemon.presentation.report.findings import site_verdict
from minemon.presentation.report.markup import joined, notice, strong
from minemon.presentation.report.meeting import fill_first_page, meeting
from minemon.presentation.report.past import past_line, past_verdict
from minemon.presentation.report.plan_sheet import plan_sheet, readable_drawing
from minemon.presentation.report.standalone import render
from minemon.presentation.report.tables import lines_table
from minemon.settings.site import line_key
from minemon.store.alerts import history, open_alerts
from minemon.store.database import Store
from minemon.store.events import marks
from minemon.store.health import read_health
from minemon.store.overview import LineState, State, line_states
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
        every = line_states(session, settings, now)
        lines = [line for line in every if wanted(line.name)]
        if isinstance(only, str) and not lines:
            named_line(session, only)  # refuses, and says which lines there are
        # An alert of no line, such as a fault of the site, bears on them all.
        alerts = [alert for alert in open_alerts(session) if wanted(alert.line) or not alert.line]
        steps = [
            step for step in history(session) if wanted(step.alert.line) or not step.alert.line
        ]
        topics = meeting(session, settings, lines, alerts, steps, period)
        recent = [mark for mark in marks(session) if period.holds(mark.date)]
        is_past = period.last < now.astimezone().date()
        past = {line.name: past_line(session, settings, line, period) for line in lines if is_past}
        today = strong("Today:") if is_past else ""
        nothing = notice(strong("Nothing has been measured at this site yet."), "unknown")
        boxes = [
            *_scope(lines, [line for line in every if not wanted(line.name)]),
            *([past_verdict(list(past.values()), period)] if past else ()),
            site_verdict(lines, today) if lines else nothing,
            *basis_banners(session, settings, lines),
            *monitoring_banners(session, settings, health),
        ]

    def named(text: Markup) -> Markup:
        return Markup(store.site.named_in(str(text), escape))

    boxes = list(map(named, boxes))
    for topic in topics:
        topic.later = [replace(item, text=named(item.text)) for item in topic.later]
    fill_first_page(topics, boxes)
    drawing, faults = readable_drawing(store)
    troubled = {name for name, then in past.items() if then.zones or then.lost}
    told = [
        line
        for line in lines
        if line.row and (isinstance(only, str) or has_findings(line) or line.name in troubled)
    ]
    subject = f" on {lines[0].name}" if keys and len(lines) == 1 else ""
    return render(
        "report.html",
        title=f"{settings.name or store.site.root.resolve().name}: rock velocity report{subject}",
        sheet="All lines" if len(lines) == len(every) else "The lines of this report",
        period=period.words,
        made=moment_in_words(now),
        simulated=settings.simulated,
        version=__version__,
        boxes=boxes,
        topics=topics,
        lines=lines and lines_table(lines, lambda line: f"#{anchor(line)}" * (line in told)),
        plan=plan_sheet(store, lines, drawing, marks=recent, height=PLAN_PX),
        plan_faults=faults,
        chapters=(
            chapter(store, line, line.row, period, past.get(line.name)) for line in told if line.row
        ),
    )


def _scope(lines: Sequence[LineState], others: Sequence[LineState]) -> list[Markup]:
    """Return a box that keeps a report on some lines from being read as one on the mine."""
    if not (others := [line for line in others if line.state is not State.RETIRED]):
        return []
    lead = f"This report covers only {listed(line.name for line in lines) or 'no line'}."
    rest = f"It says nothing of the mine's {counted(len(others), 'other line')}."
    if unclear := [line for line in others if line.state is not State.NO_DROP]:
        rest += f" Today {len(unclear)} of them {'is' if len(unclear) == 1 else 'are'} not clear;"
        rest += f" the worst state is “{unclear[0].state}”."
    return [notice(joined(strong(lead), rest), "caution" if unclear else "info")]
