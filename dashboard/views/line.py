"""One line: where its rock has slowed, by how much, and since when."""

from typing import Any

import streamlit as st

from minemon.model.dates import in_words, iso
from minemon.model.parameters import Parameters
from minemon.model.wording import metres
from minemon.presentation.figures.cross_section import cross_section_figure
from minemon.presentation.figures.diagram import Cursor, diagram_figure, place_history_figure
from minemon.presentation.report import first_survey
from minemon.presentation.report.findings import (
    course_words,
    interval_words,
    line_verdict,
    reading_words,
    troubled_intervals,
    worst_column,
    zones_table,
)
from minemon.presentation.report.markup import joined, link
from minemon.store.baseline import detection_limits
from minemon.store.events import marks
from minemon.store.overview import line_states
from minemon.store.queries import parameters_of
from minemon.store.tables import LineRow
from minemon.store.views import cells_at, interval_history, result_dates, score_near, survey_slice
from minemon.web.widgets import tomograms
from minemon.web.widgets.charts import export_downloads, show_clickable, show_figure
from minemon.web.widgets.context import (
    address,
    current_store,
    heading,
    hint,
    notice,
    now,
    show_html,
    title,
)
from minemon.web.widgets.events import show_events
from minemon.web.widgets.frame import choose, choose_date, choose_line, set_choices, step_buttons
from minemon.web.widgets.plan import map_downloads

NO_LINE = "No line has seismic results yet. Hand in a survey on the Deliveries page."
SHOWN = {"change": "Change since baseline", "velocity": "Velocity"}


def show_intervals(parameters: Parameters) -> None:
    intervals, troubled = parameters.intervals, troubled_intervals(state)
    with store.reading() as session:
        dates = result_dates(session, line)
    with choosers:
        interval = choose(
            "Interval of rock",
            "interval",
            intervals,
            next((name for name in troubled if name in intervals), intervals[0]),
            shown=lambda name: f"{name}: {troubled[name]}" if name in troubled else name,
        )
        date = choose_date(dates)
        with store.reading() as session:
            history = interval_history(session, line, parameters, interval)
            rock = survey_slice(session, line, parameters, date)
            score = score_near(session, line, date)
        places = [metres(position_m) for position_m in history.positions_m]
        worst = places[worst_column(state, interval, history)]
        place = choose("Place", "position", places, worst, shown="{} m".format)
        default = "change" if len(dates) > 1 else "velocity"
        shown = choose("Colour shows", "show", list(SHOWN), default, shown=SHOWN.__getitem__)
    set_choices({"interval": interval, "date": iso(date)})
    column, own_thresholds = places.index(place), thresholds.for_interval(interval)

    def go_to_cell(point: dict[str, Any]) -> None:
        clicked = point.get("customdata")
        if isinstance(clicked, int) and clicked < len(history.dates):
            day = history.dates[clicked] if history.dates[clicked] in dates else date
            set_choices({"position": metres(point["x"]), "date": iso(day)})

    def go_to_interval(point: dict[str, Any]) -> None:
        if isinstance(clicked := point.get("customdata"), int):
            set_choices({"interval": intervals[clicked], "position": metres(point["x"])})

    if date != dates[-1]:
        notice(
            f"That is the line's state now. The cross-section shows {in_words(date)}; "
            f"the latest survey is of {in_words(dates[-1])}."
        )

    velocity = shown == "velocity"
    reading = reading_words(line, velocity)
    heading(
        interval_words(rock, interval, underground), f"{reading} Click a cell to see its history."
    )
    cursor = Cursor(history.positions_m[column], date)
    diagram = diagram_figure(
        history,
        own_thresholds,
        score,
        velocity=velocity,
        cursor=cursor,
        marks=noted,
        slow=first_survey.slow_in(state, interval),
    )
    show_clickable(
        diagram, f"{line.name}, interval {interval}: {SHOWN[shown].lower()}", "diagram", go_to_cell
    )
    if score is None:
        hint("This line has no electrical survey to compare with.")

    side = "The working runs along the bottom." if underground else "The line runs along the top."
    view, step = {"line": line.name, "date": iso(date)}, dates.index(date)
    evidence = link("See this survey's evidence", address("survey", **view))
    compared = link("Compare it with the one before", address("compare", **view)) if step else ""
    with st.container(horizontal=True, vertical_alignment="center"):
        heading(
            f"Cross-section on {in_words(date)}", joined(side, evidence, compared and "·", compared)
        )
        step_buttons(dates, date)
    section = cross_section_figure(rock, thresholds, underground)
    show_clickable(
        section, f"{line.name}: cross-section on {in_words(date)}", "section", go_to_interval
    )

    if len(dates) > 1:
        course = course_words(history, column, own_thresholds)
        heading(f"History at {place} m, interval {interval}", course)
        figure = place_history_figure(history, column, own_thresholds, noted)
        show_figure(figure, f"{line.name}, interval {interval}: history at {place} m")

    with store.reading() as session:
        cells = cells_at(session, line, parameters, date, cursor.position_m)
    if cells:
        heading(f"Waves at {place} m on {in_words(date)}", first_survey.waves_hint(parameters))
        show_html(first_survey.waves_table(cells, parameters))


store = current_store()
choosers = st.container(horizontal=True, vertical_alignment="bottom")
with choosers:
    title("Line")
    line = choose_line(store, LineRow.last_date.is_not(None), missing=NO_LINE)
parameters, thresholds = parameters_of(line), store.settings.thresholds(line.name)
assert parameters is not None
underground = (
    not parameters.mesh.plane.is_steep if parameters.mesh else parameters.geometry == "underground"
)
with store.reading() as session:
    (state,) = line_states(session, store.settings, now(), line.id)
    noted = marks(session, line.id)
    limits = detection_limits(store.site, session, line.id, thresholds)
show_html(line_verdict(state))
if parameters.mesh:
    tomograms.show_line(store, state, parameters.mesh, choosers, noted)
else:
    show_intervals(parameters)
if state.zones:
    heading("Drop zones", "As last measured, in all intervals.")
    show_html(zones_table(state.zones, underground))
if first_survey.slow_rock(state):
    heading(*first_survey.SLOW_HEADING)
    show_html(first_survey.slow_table(state))
if limits:
    heading(first_survey.LIMITS_TITLE, first_survey.limits_hint(limits))
    show_html(first_survey.limits_table(limits))
show_events(line.name, noted)
with st.container(horizontal=True):
    for table in ("tomogram" if parameters.mesh else "velocities", "zones", "events"):
        export_downloads(store, table, line.name)
    if state.zones:
        map_downloads(store, line.name)
