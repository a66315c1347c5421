"""The plan with all that must be said of it, for the dashboard and the report alike."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import plotly.graph_objects as go

from minemon.errors import InputError
from minemon.model.geometry import Drawing
from minemon.model.wording import listed
from minemon.presentation.figures.plan import lines_xy_m, plan_figure, workings_near
from minemon.store.database import Store
from minemon.store.events import Mark
from minemon.store.overview import LineState
from minemon.store.plan import site_drawing, tracks

# A browser pans this many without a stutter, and they add a megabyte or two to a page.
MOST_POINTS = 60_000


@dataclass(frozen=True)
class PlanSheet:
    """A plan, which is None if there is nothing to draw."""

    figure: go.Figure | None
    cautions: list[str]  # on what is missing from it, or may be misplaced
    notes: list[str]  # on the drawing


def readable_drawing(store: Store) -> tuple[Drawing | None, list[str]]:
    """Return the site's drawing, or why not. A bad one must hide nothing else."""
    try:
        return site_drawing(store.site, store.settings.plan), []
    except InputError as error:
        return None, [f"The workings are not drawn. {error}"]


def usual_layers(store: Store, drawing: Drawing) -> list[str]:
    """Return the layers that the settings name, or else those that are switched on."""
    if asked := store.settings.plan.layers:
        return [name for name in drawing.layers if name.lower() in map(str.lower, asked)]
    return [name for name in drawing.layers if name not in drawing.switched_off]


def plan_sheet(
    store: Store,
    lines: Sequence[LineState],
    drawing: Drawing | None,
    *,
    layers: Collection[str] | None = None,
    marks: Sequence[Mark] = (),
    height: int = 380,
    most_points: int = MOST_POINTS,
    beaded: bool = False,
) -> PlanSheet:
    """Return the lines and their findings over the drawing."""
    rows = [line.row for line in lines if line.row and line.last_date]
    with store.reading() as session:
        placed = tracks(session, store.settings, rows)
    cautions = [f"{row.name}: {t.note}" for row in rows if (t := placed.get(row.id)) and t.note]
    if unplaced := [row.name for row in rows if row.id not in placed]:
        cautions.append(
            f"Not on the plan, for lack of coordinates: {listed(unplaced)}. "
            "To place a line, give its ends under Settings, Lines."
        )
    if waiting := [line.name for line in lines if not line.last_date]:
        cautions.append(f"Not on the plan, for lack of seismic results: {listed(waiting)}.")
    workings, notes = None, []
    if drawing:
        shown = usual_layers(store, drawing) if layers is None else layers
        workings = workings_near(drawing, shown, lines_xy_m(lines, placed), most_points)
        known = {name.lower() for name in drawing.layers}
        absent = [name for name in store.settings.plan.layers or () if name.lower() not in known]
        notes = [*workings.notes, *drawing.notes]
        notes += [f"The drawing has nothing on the layers {listed(absent)}."] * bool(absent)
    return PlanSheet(plan_figure(lines, placed, workings, marks, height, beaded), cautions, notes)
