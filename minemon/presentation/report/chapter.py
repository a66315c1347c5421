"""The report's pages on one line."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

import plotly.graph_objects as go
from markupsafe import Markup

from minemon.model.dates import in_words
from minemon.model.levels import Thresholds
from minemon.model.recipe import Recipe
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
from minemon.presentation.report.settings_text import settings_text, thresholds_words
from minemon.presentation.report.tables import zones_table
from minemon.store.database import Store
from minemon.store.overview import LineState
from minemon.store.rows import recipe_of
from minemon.store.tables.surveys import LineRow
from minemon.store.views_line import History, interval_history, score_near, survey_slice
from minemon.store.views_records import seismic_surveys

# A year of monthly surveys. `minemon export SITE surveys` has them all.
MOST_SURVEYS = 12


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


def chapter(store: Store, line: LineState, row: LineRow) -> Chapter:
    """Return the chapter of a line that has had a delivery."""
    recipe = recipe_of(row)
    if recipe and row.last_date:
        parts = [*_results(store, line, row, recipe, row.last_date), *_quality(store, row)]
        parts.append(_settings(store, row, recipe))
    else:
        parts = [*_score_alone(store, row), *_quality(store, row)]
    return Chapter(line.name, anchor(line), line_verdict(line), parts)


def _results(
    store: Store, line: LineState, row: LineRow, recipe: Recipe, date: datetime
) -> Iterator[Part]:
    """The worst interval comes first, with the electrical score beneath it."""
    thresholds, underground = store.settings.thresholds(line.name), recipe.geometry == "underground"
    with store.reading() as session:
        rock, score = survey_slice(session, row, recipe, date), score_near(session, row, date)
        histories = {name: interval_history(session, row, recipe, name) for name in rock.intervals}
    troubled = [name for name in troubled_intervals(line) if name in histories]
    if line.zones:
        yield Part(heading("Drop zones"), zones_table(line, underground))
    section = cross_section_figure(rock, thresholds, underground)
    yield Part(heading(f"Cross-section on {in_words(date)}"), figure=section)
    for number, name in enumerate(dict.fromkeys([*troubled, *rock.intervals])):
        history, beneath = histories[name], None if number else score
        velocity = len(history.dates) == 1
        diagram = diagram_figure(history, thresholds.for_interval(name), beneath, velocity=velocity)
        title = heading(interval_words(rock, name, underground), reading_words(row, velocity))
        yield Part(title, figure=diagram)
        if name in troubled:
            yield _worst_place(line, name, history, thresholds.for_interval(name))


def _worst_place(line: LineState, interval: str, history: History, thresholds: Thresholds) -> Part:
    column = worst_column(line, interval, history)
    title = f"History at {metres(history.positions_m[column])} m, interval {interval}"
    course = course_words(history, column, thresholds)
    return Part(heading(title, course), figure=place_history_figure(history, column, thresholds))


def _score_alone(store: Store, row: LineRow) -> Iterator[Part]:
    with store.reading() as session:
        score = score_near(session, row, datetime.max)
    if score:
        yield Part(heading("Electrical survey", score_caption(score)), figure=score_figure(score))


def _quality(store: Store, row: LineRow) -> Iterator[Part]:
    with store.reading() as session:
        surveys = seismic_surveys(session, row.id)
    if surveys:
        cut = f"The latest {MOST_SURVEYS} of {len(surveys)}. " * (len(surveys) > MOST_SURVEYS)
        hint = f"{cut}A good repeat has a likeness near 1 and a small difference."
        yield Part(heading("Data quality", hint), surveys_table(row, surveys[:MOST_SURVEYS]))


def _settings(store: Store, row: LineRow, recipe: Recipe) -> Part:
    thresholds = store.settings.thresholds(row.name)
    hint = f"Levels start at a drop of: {thresholds_words(thresholds)}."
    if recipe.wall_m:
        hint += f" In the wall: {thresholds_words(thresholds.wall)}."
    text = Markup("<pre>{}</pre>").format(settings_text(row.name, recipe))
    return Part(heading("Settings", hint), text)
