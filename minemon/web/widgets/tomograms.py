"""What the pages show of a line that is imaged by its first arrivals."""

from datetime import datetime
from typing import Any, get_args

import numpy as np
import streamlit as st

from minemon.model.dates import in_words, iso
from minemon.model.findings import LineThresholds
from minemon.model.mesh import Mesh
from minemon.model.results import Image
from minemon.model.survey import Wave
from minemon.model.wording import change_words, metres, point_words
from minemon.pipeline.exchange import Measurement
from minemon.presentation.figures.diagram import Cursor, diagram_figure, place_history_figure
from minemon.presentation.figures.plan import workings_near, workings_traces
from minemon.presentation.figures.style import Trace
from minemon.presentation.figures.tomogram import Shown, image_figure
from minemon.presentation.report import pair
from minemon.presentation.report.findings import course_words, reading_words, worst_cell
from minemon.presentation.report.first_survey import slow_rock
from minemon.presentation.report.markup import joined, link, strong
from minemon.presentation.report.plan_sheet import readable_drawing, usual_layers
from minemon.presentation.text import place_words
from minemon.store.array_files import RayArrays, load_rays
from minemon.store.database import Store
from minemon.store.events import Mark
from minemon.store.overview import LineState
from minemon.store.plan import is_quick
from minemon.store.queries import stored_image
from minemon.store.tables import LineRow
from minemon.store.views import path_history, result_dates, score_near, survey_on_date, zones_on
from minemon.web.widgets.charts import show_clickable, show_figure
from minemon.web.widgets.context import address, heading, notice, show_html
from minemon.web.widgets.frame import choose, choose_date, set_choices, step_buttons

SHOWN: dict[Shown, str] = {
    "change": "Change since baseline",
    "velocity": "Velocity",
    "error": "Error of the velocity",
}
WORKINGS_POINTS = 8000  # only those round one block are in view


def show_line(store: Store, state: LineState, mesh: Mesh, choosers: Any, marks: list[Mark]) -> None:
    """Show one survey's tomogram, and the history of a place in it and of a path through that."""
    line, thresholds = state.row, store.settings.thresholds(state.name)
    assert line is not None
    with choosers, store.reading() as session:
        date = choose_date(dates := result_dates(session, line))
        survey = survey_on_date(session, line, date)
        found = (stored_image(session, survey, wave) for wave in get_args(Wave))
        images, zones = (
            {image.wave: image for image in found if image},
            zones_on(session, survey.id),
        )
        image = images[choose("Wave", "wave", list(images), "P")]
        row, column = _choose_cell(mesh, worst_cell(state, mesh, st.query_params.get("interval")))
        usual: Shown = "velocity" if date == line.baseline_date else "change"
        shown = choose("Colour shows", "show", list(SHOWN), usual, shown=SHOWN.__getitem__)
        with_rays = choose("Rays", "rays", ["hidden", "shown"], "hidden", shown=str.capitalize)
    set_choices({"date": iso(date)})
    zones += [finding.stretch for finding, _ in slow_rock(state)]

    def go_to_cell(point: dict[str, Any]) -> None:
        if isinstance(clicked := point.get("customdata"), dict):
            to_row, to_column = clicked["cell"]
            place = metres(mesh.positions_m[to_column]), metres(mesh.across_m[to_row])
            set_choices(dict(zip(("position", "across"), place, strict=True)))

    evidence = link("See this survey's picks", address("survey", line=line.name, date=iso(date)))
    with st.container(horizontal=True, vertical_alignment="center"):
        heading(
            f"Tomogram on {in_words(date)}", joined("Click a place to see its history.", evidence)
        )
        step_buttons(dates, date)
    rays = (
        load_rays(store.site, survey.arrays).paths
        if with_rays == "shown" and survey.arrays
        else None
    )
    figure = image_figure(
        image,
        shown,
        thresholds,
        rays=rays,
        zones=zones,
        cursor=(row, column),
        beneath=_workings(store, mesh),
    )
    caption = f"{line.name} on {in_words(date)}: {SHOWN[shown].lower()}, {image.wave} wave"
    show_clickable(figure, caption, "tomogram", go_to_cell)
    _show_histories(store, line, image, (row, column), date, marks, velocity=shown != "change")


def _choose_cell(mesh: Mesh, usual: tuple[int, int]) -> tuple[int, int]:
    def among(label: str, parameter: str, at_m: list[float], index: int) -> int:
        words = list(map(metres, at_m))
        return choose(
            label, parameter, range(len(at_m)), index, words.__getitem__, lambda k: f"{words[k]} m"
        )

    column = among("Along", "position", mesh.positions_m, usual[1])
    return among(
        "Depth" if mesh.plane.is_steep else "Across", "across", mesh.across_m, usual[0]
    ), column


def _workings(store: Store, mesh: Mesh) -> list[Trace]:
    if mesh.plane.is_steep or not is_quick(store.site, store.settings.plan):
        return []
    if (drawing := readable_drawing(store)[0]) is None:
        return []
    block_xy_m = mesh.plane.xyz_m(mesh.outline())[:, :2]
    return workings_traces(
        workings_near(drawing, usual_layers(store, drawing), block_xy_m, WORKINGS_POINTS)
    )


def _show_histories(
    store: Store,
    line: LineRow,
    image: Image,
    cell: tuple[int, int],
    date: datetime,
    marks: list[Mark],
    velocity: bool,
) -> None:
    mesh, (row, column) = image.mesh, cell
    own = store.settings.thresholds(line.name).for_interval(mesh.intervals[cell])
    across = "Depth" if mesh.plane.is_steep else "Distance across"
    paths = {
        "along": "Along the line",
        "across": "Downward" if mesh.plane.is_steep else "Across it",
    }
    with st.container(horizontal=True, vertical_alignment="bottom"):
        heading("A path through that place", reading_words(line, velocity))
        is_along = choose("Path", "path", list(paths), "along", shown=paths.__getitem__) == "along"
    with store.reading() as session:
        along = path_history(session, line, mesh, image.wave, row=row)
        path = along if is_along else path_history(session, line, mesh, image.wave, column=column)
        score = score_near(session, line, date) if is_along else None
    cursor = Cursor(path.positions_m[column if is_along else row], date)
    shown_marks = marks if is_along else []  # an event has a place along the line only
    diagram = diagram_figure(path, own, score, velocity=velocity, cursor=cursor, marks=shown_marks)
    if not is_along:
        diagram.update_layout(xaxis_title_text=f"{across} (m)")
    place = point_words(*mesh.plane.xyz_m(mesh.centres[cell]))
    show_figure(diagram, f"{line.name}: time-velocity diagram through {place}")
    if len(along.dates) > 1:
        heading(f"History at {place}", course_words(along, column, own))
        show_figure(
            place_history_figure(along, column, own, marks), f"{line.name}: history at {place}"
        )


def show_comparison(
    name: str, measured: Measurement, dates: tuple[datetime, datetime], thresholds: LineThresholds
) -> None:
    """Show the change of a tomogram from one survey to another."""
    change, span = measured.change, " to ".join(map(in_words, dates))
    found = pair.changed_stretches(change, dates[1], thresholds)
    share = f"Both surveys measured {int(measured.quality['measured_pct'])} % of the cells."
    if found:
        lead = f"{change_words(found[0].change_pct, found[0].sigma_pct)} since {in_words(dates[0])}"
        notice(joined(strong(lead), f"at {place_words(found[0])}.", share), "caution")
    else:
        lead = f"No significant change since {in_words(dates[0])} in the measured cells."
        notice(joined(strong(lead), share, "An older drop does not show here."))
    heading(
        f"Change from {span}", "Red is slower. The errors are those of these two surveys alone."
    )
    figure = image_figure(measured.images[0], "change", thresholds, zones=found)
    show_figure(figure, f"{name}, {span}: change of velocity")
    if found:
        heading("Rock that has changed")
        show_html(pair.stretches_table(found, change))


def show_baseline(name: str, measured: Measurement) -> None:
    """Show what a baseline's first arrivals watch, for an engineer to confirm."""
    image, figures = measured.images[0], measured.quality
    assert isinstance(measured.arrays, RayArrays)
    seen = np.isfinite(image.velocity_m_s)
    slow_m_s, fast_m_s = np.percentile(image.velocity_m_s[seen], [5, 95])
    lead = (
        f"This is a {image.mesh.survey} survey. It measures {100 * seen.mean():.0f} % of the cells."
    )
    fit = (
        f"Its {figures['picks']} picks are fitted to {figures['rms_ms']:.2g} ms, and most of the "
        f"rock has {slow_m_s:.0f}–{fast_m_s:.0f} m/s. Check that the stations stand where they "
        "should, and that these are your rock's velocities."
    )
    picks = link("The Survey page has the picks.", address("survey", line=name))
    notice(joined(strong(lead), fit, picks))
    figure = image_figure(image, "velocity", rays=measured.arrays.paths)
    show_figure(figure, f"{name}: the baseline's velocity and rays")
