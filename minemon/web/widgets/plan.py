"""The plan on a page, and the form that hands in a drawing."""

from collections.abc import Sequence

import streamlit as st

from minemon.errors import SettingsError
from minemon.formats.dxf import LARGEST_MB
from minemon.formats.maps import dxf_bytes, geojson_bytes
from minemon.model.geometry import Drawing, Feature
from minemon.presentation.figures.plan import shown_of
from minemon.presentation.report.markup import link
from minemon.presentation.report.plan_sheet import PlanSheet, plan_sheet, readable_drawing
from minemon.store.database import Store
from minemon.store.map_exports import zone_features
from minemon.store.overview import LineState
from minemon.store.plan import is_quick, keep_drawing
from minemon.web.serving.access import Visitor, served
from minemon.web.widgets.charts import file_download, show_with_links
from minemon.web.widgets.context import address, current_store, heading, hint, notice
from minemon.web.widgets.forms import Answers, Choice, Done, Files, Form, saving

# The overview is sent again every few seconds.
OVERVIEW_POINTS = 8000
HOW_TO_READ = "A dot marks the start of each line. Click a zone to open it."
_UNITS = {"": "As the drawing says", "m": "Metres", "mm": "Millimetres", "ft": "Feet"}


def show_small_plan(store: Store, lines: Sequence[LineState]) -> None:
    """Show the plan beside other things, which never wait for a large drawing to be read."""
    drawing, faults = (
        readable_drawing(store) if is_quick(store.site, store.settings.plan) else (None, [])
    )
    sheet = _small_sheet(store, lines, drawing)
    if sheet.figure or sheet.cautions or faults:
        heading("Mine plan", link("Open the plan", address("plan")))
    if sheet.figure:
        show_with_links(sheet.figure, "Mine plan", "small plan", "views/line.py")
    for sentence in (*faults, *sheet.cautions):
        hint(sentence)


def _small_sheet(store: Store, lines: Sequence[LineState], drawing: Drawing | None) -> PlanSheet:
    """Return the sheet, which is drawn anew only when something on it may have changed."""
    rows = (line.row for line in lines if line.row)
    placed = [(row.fingerprint, row.baseline_date, row.axis, row.from_m, row.to_m) for row in rows]
    sources = store.site, store.settings, id(drawing), placed, list(map(shown_of, lines))
    kept = st.session_state.get("small sheet")
    if not kept or kept[0] != sources:
        sheet = plan_sheet(store, lines, drawing, most_points=OVERVIEW_POINTS)
        kept = st.session_state["small sheet"] = sources, sheet, drawing  # which keeps its id
    return kept[1]


def show_plan(sheet: PlanSheet) -> None:
    """Show the plan, with all that is to be said of it."""
    for sentence in sheet.cautions:
        notice(sentence, "caution")
    if sheet.figure:
        show_with_links(sheet.figure, "Mine plan", "plan", "views/line.py")
    for sentence in sheet.notes:
        hint(sentence)


def map_downloads(store: Store, line_name: str | None = None) -> None:
    """Show buttons for the standing zones, for GIS and for CAD."""

    def features() -> list[Feature]:
        with store.reading() as session:
            return zone_features(session, store.settings, line_name)[0]

    name, epsg = f"{line_name or ''} zones", store.settings.plan.epsg
    with st.container(horizontal=True, width="content"):
        kind = "application/geo+json"
        file_download(name, "Zones", "GeoJSON", kind, lambda: geojson_bytes(features(), epsg))
        file_download(name, "Zones", "DXF", "image/vnd.dxf", lambda: dxf_bytes(features()))


def drawing_form(visitor: Visitor) -> None:
    """Show the form with which an engineer hands in the mine's drawing."""
    with Form("drawing", visitor).shown() as form:
        form.ask("file", Files(f"The mine plan: a DXF of up to {_largest_mb()} MB"))
        form.ask("unit", Choice("Its unit", words=_UNITS))
        hint("It must be on the same grid as the lines. An earlier drawing stays in the site.")
        form.sign_and_submit("Use this drawing", _take_drawing, reason="New mine plan")


def _take_drawing(answers: Answers) -> Done:
    file, unit = answers["file"], answers["unit"] or None
    if file is None:
        raise SettingsError(f"Choose a DXF of up to {_largest_mb()} MB.")
    kept = keep_drawing(current_store().site, file.name, file.getvalue(), unit)
    with saving(answers) as draft:
        draft.set(("plan", "dxf"), kept)
        draft.set(("plan", "units"), unit)
    return Done(f"The plan is now {kept}.")


def _largest_mb() -> int:
    return min(LARGEST_MB, served().access.max_upload_mb)
