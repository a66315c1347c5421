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
from minemon.presentation.report.quality import surveys_table
from minemon.presentation.report.tables import marks_table, zones_table
from minemon.store.database import Store
from minemon.store.events import Mark, marks
from minemon.store.overview import LineState
from minemon.store.rows import parameters_of
from minemon.store.tables.surveys import LineRow
from minemon.store.views_line import interval_history, score_near, survey_slice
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


def chapter(store: Store, line: LineState, row: LineRow, period: Period) -> Chapter:
    """Return the chapter of a line that has had a delivery."""
    with store.reading() as session:
        noted = marks(session, row.id)
    if (parameters := parameters_of(row)) and row.last_date:
        parts = list(_results(store, line, row, parameters, noted))
    else:
        parts = list(_score_alone(store, row))
    if listed := marks_table(
        noted, lambda n, mark: period.holds(mark.date) or n > len(noted) - LATEST_MARKS
    ):
        parts.append(
            Part(heading("Events and notes", "Those of the period, and the latest."), listed)
        )
    return Chapter(
        line.name, anchor(line), line_verdict(line), [*parts, *_quality(store, row, period)]
    )


def _results(
    store: Store, line: LineState, row: LineRow, parameters: Parameters, noted: list[Mark]
) -> Iterator[Part]:
    """The worst interval comes first, with the electrical results beneath it."""
    thresholds, underground = (
        store.settings.thresholds(line.name),
        parameters.geometry == "underground",
    )
    alerted = (alert.interval for alert in line.alerts)
    troubled = [
        n for n in dict.fromkeys([*troubled_intervals(line), *alerted]) if n in parameters.intervals
    ]
    date = row.last_date
    assert date is not None
    with store.reading() as session:
        rock, score = survey_slice(session, row, parameters, date), score_near(session, row, date)
        histories = {
            name: interval_history(session, row, parameters, name)
            for name in filter(None, troubled or rock.intervals[:1])
        }
    if line.zones:
        yield Part(heading("Drop zones"), zones_table(line, underground))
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
        if troubled and np.isfinite(history.change_pct[-1, column]):
            place = f"History at {metres(history.positions_m[column])} m, interval {name}"
            course = heading(place, course_words(history, column, own))
            yield Part(course, figure=place_history_figure(history, column, own, noted))


def _score_alone(store: Store, row: LineRow) -> Iterator[Part]:
    with store.reading() as session:
        score = score_near(session, row, datetime.max)
    if score:
        yield Part(heading("Electrical survey", score_caption(score)), figure=score_figure(score))


def _quality(store: Store, row: LineRow, period: Period) -> Iterator[Part]:
    with store.reading() as session:
        every = seismic_surveys(session, row.id)
    if surveys := [survey for survey in every if period.holds(survey.date)] or every[:1]:
        cut = f"The latest {MOST_SURVEYS} of {len(surveys)}. " * (len(surveys) > MOST_SURVEYS)
        hint = f"{cut}A good repeat has a likeness near 1 and a small difference."
        yield Part(heading("Data quality", hint), surveys_table(row, surveys[:MOST_SURVEYS]))
