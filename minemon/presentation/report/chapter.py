"""The report's pages on one line."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

import numpy as np
import plotly.graph_objects as go
from markupsafe import Markup

from minemon.model.dates import in_words
from minemon.model.parameters import Parameters
from minemon.model.period import Period
from minemon.model.wording import metres
from minemon.presentation.figures.cross_section import cross_section_figure
from minemon.presentation.figures.diagram import diagram_figure
from minemon.presentation.figures.place_history import place_history_figure
from minemon.presentation.figures.score_strip import score_caption, score_figure
from minemon.presentation.report.findings import (
    course_words,
    interval_words,
    line_verdict,
    reading_words,
)
from minemon.presentation.report.focus import troubled_intervals, worst_column
from minemon.presentation.report.markup import heading
from minemon.presentation.report.past import PastLine, past_verdict
from minemon.presentation.report.quality import surveys_table
from minemon.presentation.report.tables import marks_table, zones_table
from minemon.store.database import Store
from minemon.store.events import Mark, marks
from minemon.store.overview import LineState
from minemon.store.rows import parameters_of
from minemon.store.tables.surveys import LineRow
from minemon.store.views_line import (
    interval_history,
    lost_stretches,
    nearest_columns,
    score_near,
    survey_slice,
    zones_on,
)
from minemon.store.views_records import seismic_surveys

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
    found = line.zones or line.rises or line.losses or line.declines or line.changes
    return bool(found or any(alert.from_m is not None for alert in line.alerts))


def chapter(
    store: Store, line: LineState, row: LineRow, period: Period, past: PastLine | None
) -> Chapter:
    """Return the chapter of a line that has had a delivery: with `past`, as it was then."""
    with store.reading() as session:
        noted = [mark for mark in marks(session, row.id) if not past or mark.date < period.end]
    if (parameters := parameters_of(row)) and (date := past.date if past else row.last_date):
        parts = list(_results(store, line, row, parameters, noted, date, past))
    else:
        parts = list(_score_alone(store, row, period))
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
    for number, (name, history) in enumerate(histories.items()):
        own, velocity = thresholds.for_interval(name), len(history.dates) == 1
        diagram = diagram_figure(
            history, own, None if number else score, velocity=velocity, marks=noted
        )
        title = heading(interval_words(rock, name, underground), reading_words(row, velocity))
        yield Part(title, figure=diagram)
        column = worst_column(line, name, history)
        if zone := next((zone for zone in zones if zone.interval == name), None):
            column = int(nearest_columns(history.positions_m, zone.peak_m))
        if troubled and np.isfinite(history.change_pct[-1, column]):
            place = f"History at {metres(history.positions_m[column])} m, interval {name}"
            course = heading(place, course_words(history, column, own, date != row.last_date))
            yield Part(course, figure=place_history_figure(history, column, own, noted))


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
        hint = f"{cut}A good repeat has a likeness near 1 and a small difference."
        yield Part(heading("Data quality", hint), surveys_table(row, shown, altered))
