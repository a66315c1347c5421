"""The report for the safety meeting."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np
import plotly.graph_objects as go
from markupsafe import Markup, escape
from sqlalchemy.orm import Session

from minemon.model.baseline import DetectionLimit
from minemon.model.dates import Period, in_words, moment_in_words
from minemon.model.findings import Level
from minemon.model.parameters import WALL, Parameters
from minemon.model.results import Stretch
from minemon.model.wording import change_words, counted, listed, metres, point_words, span_words
from minemon.presentation.figures.cross_section import cross_section_figure
from minemon.presentation.figures.diagram import (
    diagram_figure,
    place_history_figure,
    score_caption,
    score_figure,
)
from minemon.presentation.figures.tomogram import image_figure
from minemon.presentation.report import first_survey
from minemon.presentation.report.banners import monitoring_banners
from minemon.presentation.report.findings import (
    course_words,
    interval_words,
    line_verdict,
    lines_table,
    marks_table,
    reading_words,
    site_verdict,
    troubled_intervals,
    worst_cell,
    worst_column,
    zones_table,
)
from minemon.presentation.report.markup import (
    Tone,
    heading,
    joined,
    notice,
    render,
    strong,
    tone_of,
)
from minemon.presentation.report.meeting import basis_banners, fill_first_page, meeting
from minemon.presentation.report.plan_sheet import plan_sheet, readable_drawing
from minemon.presentation.report.quality import surveys_table
from minemon.presentation.text import place_words
from minemon.settings.schema import Settings, line_key
from minemon.store.alerts import history, open_alerts
from minemon.store.baseline import detection_limits
from minemon.store.database import Store
from minemon.store.events import Mark, marks
from minemon.store.health import read_health
from minemon.store.overview import LineState, State, line_states, wall_counts
from minemon.store.queries import named_line, parameters_of, stored_image
from minemon.store.tables import LineRow, ZoneRow
from minemon.store.views import (
    interval_history,
    lost_stretches,
    nearest_columns,
    path_history,
    score_near,
    seismic_surveys,
    survey_before,
    survey_on_date,
    survey_slice,
    zones_as_of,
    zones_on,
)
from minemon.version import __version__

# --------------------------------------------------------------------------------------------------
# A line as it was when a report's period ended. Later surveys must not speak for that time.

MOST_NAMED = 3


@dataclass(frozen=True)
class PastLine:
    """What the last survey before some moment left standing on a line."""

    name: str
    date: datetime | None  # of that survey
    zones: list[ZoneRow]  # worst first
    lost: list[Stretch]
    compared: bool  # with a baseline

    @property
    def tone(self) -> Tone:
        """Never green: whether the line was then watched as it should be is not kept."""
        if self.zones:
            return tone_of(self.zones[0].level)
        return tone_of(State.SIGNAL_LOST) if self.lost else "info" if self.compared else "unknown"

    @property
    def words(self) -> str:
        if self.date is None or not self.compared:
            return "No change had been measured yet."
        found = [
            f"{zone.level.capitalize()}: {change_words(zone.change_pct, zone.change_sigma_pct)} "
            f"than the baseline at {place_words(zone)}, on {in_words(zone.survey.date)}."
            for zone in self.zones[:1]
        ]
        found += [f"{counted(len(self.zones) - 1, 'more zone')}."] * (len(self.zones) > 1)
        found += [
            f"No reflection at {span_words(each.from_m, each.to_m)}, interval {each.interval}."
            for each in self.lost[:1]
        ]
        return " ".join(found) or f"The survey of {in_words(self.date)} showed no drop zone."


def past_line(session: Session, settings: Settings, line: LineState, period: Period) -> PastLine:
    """Return a line at the end of a period."""
    survey = survey_before(session, line.row.id, period.end) if line.row else None
    if survey is None or line.row is None:
        return PastLine(line.name, None, [], [], False)
    ignored = None if wall_counts(settings.line(line.name), line.parameters) else WALL
    zones = [zone for zone in zones_as_of(session, survey) if zone.interval != ignored]
    zones.sort(key=_worst_first)
    compared = survey.date != line.row.baseline_date
    return PastLine(line.name, survey.date, zones, lost_stretches(session, survey), compared)


def past_verdict(lines: Sequence[PastLine], period: Period) -> Markup:
    """Return in a box what stood on some lines at the end of a period."""
    troubled = sorted(
        (line for line in lines if line.zones), key=lambda x: _worst_first(x.zones[0])
    )
    troubled += [line for line in lines if line.lost and not line.zones]
    compared = sum(line.compared for line in lines)
    when = f"By {in_words(datetime.combine(period.last, datetime.min.time()))},"
    if len(lines) == 1:
        return notice(joined(strong(f"{when} on {lines[0].name}:"), lines[0].words), lines[0].tone)
    unknown = f"No change had been measured on {counted(len(lines) - compared, 'line')}."
    unknown *= compared < len(lines)
    if not troubled:
        lead = f"{when} there was no drop zone on {counted(compared, 'measured line')}."
        lead = lead if compared else f"{when} nothing was known."
        return notice(joined(strong(lead), unknown), "unknown" if unknown else "info")
    lead = f"{when} {len(troubled)} of {len(lines)} lines had a drop zone or lost signal."
    named = (joined(strong(f"{line.name}."), line.words) for line in troubled[:MOST_NAMED])
    return notice(joined(strong(lead), *named, unknown), troubled[0].tone)


def _worst_first(zone: ZoneRow) -> tuple[int, float]:
    return -Level(zone.level).rank, zone.change_pct


# --------------------------------------------------------------------------------------------------
# The report's pages on one line.

# A year of monthly surveys. `minemon export SITE surveys` has them all.
MOST_SURVEYS = 12
LATEST_MARKS = 8


@dataclass(frozen=True)
class Part:
    """A table or a figure under its heading. No page break divides it."""

    heading: Markup
    markup: Markup | None = None
    figure: go.Figure | None = None


@dataclass(frozen=True)
class Chapter:
    """One line's state, and what shows it."""

    name: str
    anchor: str
    verdict: Markup
    parts: list[Part]


def anchor(line: LineState) -> str:
    """Return the name by which the summary links to a line's chapter."""
    return f"line-{line.row.id if line.row else 0}"


def has_findings(line: LineState) -> bool:
    """Return whether there is anything in a line's rock to show. If not, a row says all of it."""
    return bool(line.found or line.known or any(alert.from_m is not None for alert in line.alerts))


def chapter(
    store: Store, line: LineState, row: LineRow, period: Period, past: PastLine | None
) -> Chapter:
    """Return the chapter of a line that has had a delivery: with `past`, as it was then."""
    with store.reading() as session:
        noted = [mark for mark in marks(session, row.id) if not past or mark.date < period.end]
    if (parameters := parameters_of(row)) and (date := past.date if past else row.last_date):
        if parameters.mesh:
            parts = list(_tomogram(store, line, row, noted, date, past))
        else:
            parts = list(_results(store, line, row, parameters, noted, date, past))
    else:
        parts = list(_score_alone(store, row, period))
    parts += _of_baseline(store, line, row)
    if listed := marks_table(
        noted, lambda n, mark: period.holds(mark.date) or n > len(noted) - LATEST_MARKS
    ):
        parts.append(
            Part(heading("Events and notes", "Those of the period, and the latest."), listed)
        )
    verdict = past_verdict([past], period) if past else line_verdict(line)
    return Chapter(line.name, anchor(line), verdict, [*parts, *_quality(store, row, period)])


def _results(
    store: Store,
    line: LineState,
    row: LineRow,
    parameters: Parameters,
    noted: list[Mark],
    date: datetime,
    past: PastLine | None,
) -> Iterator[Part]:
    """The worst interval comes first, with the electrical results beneath it."""
    thresholds, underground = (
        store.settings.thresholds(line.name),
        parameters.geometry == "underground",
    )
    found = [*troubled_intervals(line), *(alert.interval for alert in line.alerts)]
    if past:
        found = [*(zone.interval for zone in past.zones), *(each.interval for each in past.lost)]
    found += [each.finding.interval for each in line.known]
    troubled = [name for name in dict.fromkeys(found) if name in parameters.intervals]
    zones = past.zones if past else line.zones
    with store.reading() as session:
        rock, score = survey_slice(session, row, parameters, date), score_near(session, row, date)
        histories = {
            name: interval_history(session, row, parameters, name).until(
                date if past else datetime.max
            )
            for name in filter(None, troubled or rock.intervals[:1])
        }
    if zones:
        yield Part(heading("Drop zones"), zones_table(zones, underground))
    section = cross_section_figure(rock, thresholds, underground)
    yield Part(heading(f"Cross-section on {in_words(date)}"), figure=section)
    for number, (name, cells) in enumerate(histories.items()):
        own, velocity = thresholds.for_interval(name), len(cells.dates) == 1
        slow = first_survey.slow_in(line, name)
        diagram = diagram_figure(
            cells, own, None if number else score, velocity=velocity, marks=noted, slow=slow
        )
        title = heading(interval_words(rock, name, underground), reading_words(row, velocity))
        yield Part(title, figure=diagram)
        column = worst_column(line, name, cells)
        if zone := next((zone for zone in zones if zone.interval == name), None):
            column = int(nearest_columns(cells.positions_m, zone.peak_m))
        if troubled and np.isfinite(cells.change_pct[-1, column]):
            place = f"History at {metres(cells.positions_m[column])} m, interval {name}"
            course = heading(place, course_words(cells, column, own, date != row.last_date))
            yield Part(course, figure=place_history_figure(cells, column, own, noted))


def _tomogram(
    store: Store,
    line: LineState,
    row: LineRow,
    noted: list[Mark],
    date: datetime,
    past: PastLine | None,
) -> Iterator[Part]:
    """The tomogram comes first, then the path and the place of its worst finding."""
    thresholds, zones = store.settings.thresholds(line.name), past.zones if past else line.zones
    with store.reading() as session:
        image = stored_image(session, survey_on_date(session, row, date))
        assert image is not None
        mesh, score = image.mesh, score_near(session, row, date)
        cell = worst_cell(replace(line, zones=zones), mesh)
        cells = path_history(session, row, mesh, "P", row=cell[0]).until(
            date if past else datetime.max
        )
    if zones:
        yield Part(heading("Drop zones"), zones_table(zones, not mesh.plane.is_steep))
    velocity, own = date == row.baseline_date, thresholds.for_interval(mesh.intervals[cell])
    boxes = [each.stretch for each in (zones if past else line.found)]
    figure = image_figure(
        image, "velocity" if velocity else "change", thresholds, zones=boxes, cursor=cell
    )
    yield Part(heading(f"Tomogram on {in_words(date)}"), figure=figure)
    place = point_words(*mesh.plane.xyz_m(mesh.centres[cell]))
    title = heading(f"Along the line, through {place}", reading_words(row, velocity))
    yield Part(title, figure=diagram_figure(cells, own, score, velocity=velocity, marks=noted))
    if np.isfinite(cells.change_pct[-1, cell[1]]):
        course = course_words(cells, cell[1], own, date != row.last_date)
        yield Part(
            heading(f"History at {place}", course),
            figure=place_history_figure(cells, cell[1], own, noted),
        )


def _of_baseline(store: Store, line: LineState, row: LineRow) -> Iterator[Part]:
    if first_survey.slow_rock(line):
        yield Part(heading(*first_survey.SLOW_HEADING), first_survey.slow_table(line))
    if limits := _limits(store, row):
        title = heading(first_survey.LIMITS_TITLE, first_survey.limits_hint(limits))
        yield Part(title, first_survey.limits_table(limits))


def _limits(store: Store, row: LineRow) -> list[DetectionLimit]:
    with store.reading() as session:
        return detection_limits(store.site, session, row.id, store.settings.thresholds(row.name))


def _score_alone(store: Store, row: LineRow, period: Period) -> Iterator[Part]:
    with store.reading() as session:
        score = score_near(session, row, period.end)
    if score:
        yield Part(heading("Electrical survey", score_caption(score)), figure=score_figure(score))


def _quality(store: Store, row: LineRow, period: Period) -> Iterator[Part]:
    with store.reading() as session:
        every = [survey for survey in seismic_surveys(session, row.id) if survey.date < period.end]
        surveys = [survey for survey in every if period.holds(survey.date)] or every[:1]
        shown = surveys[:MOST_SURVEYS]
        altered = {s.id for s in shown if lost_stretches(session, s) or zones_on(session, s.id)}
    if surveys:
        cut = f"The latest {MOST_SURVEYS} of {len(surveys)}. " * (len(surveys) > MOST_SURVEYS)
        hint = f"{cut}A good repeat has a correlation near 1 and a small difference."
        yield Part(heading("Data quality", hint), surveys_table(row, shown, altered))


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
    untold = (line.row for line in lines if line.row and line not in told and not line.retired)
    limits = {row.name: own for row in untold if (own := _limits(store, row))}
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
        limits=limits and first_survey.site_limits_table(limits),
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
