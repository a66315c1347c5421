"""A line's boreholes: how far away its horizons lie, and what rock its drop zones are in."""

import streamlit as st
from sqlalchemy import select

from minemon.model.delivery import Kind
from minemon.presentation.figures.boreholes import models_figure, section_figure
from minemon.presentation.report import boreholes as findings
from minemon.store import boreholes
from minemon.store.queries import standing_zones
from minemon.store.tables import DeliveryStatus, LineRow, TieRow
from minemon.store.views import deliveries_where
from minemon.web.widgets.charts import show_figure, show_table
from minemon.web.widgets.context import current_store, heading, notice, title
from minemon.web.widgets.deliveries import show_deliveries
from minemon.web.widgets.frame import choose, choose_line

NO_LINE = (
    "No line has boreholes yet, so all distances come from the velocity law. Hand in a table of "
    "tops (well, horizon, x_m, y_m, depth_m) and logs (CSV or LAS) on the Deliveries page."
)

store = current_store()
choosers = st.container(horizontal=True, vertical_alignment="bottom")
with choosers:
    title("Boreholes")
    line = choose_line(store, LineRow.id.in_(select(TieRow.line_id)), missing=NO_LINE)
underground = (line.parameters or {}).get("geometry") != "surface"
with store.reading() as session:
    tie = session.get_one(TieRow, line.id)
    tied, tops = boreholes.tied_distances(session, line.id), boreholes.tops(session, line.id)
    scores, zones = boreholes.scores(session, line.id), standing_zones(session, line.id)
    files = deliveries_where(
        session, line_id=line.id, kind=Kind.BOREHOLES, status=DeliveryStatus.ACCEPTED
    )
sections = boreholes.load_sections(store.site, tie.arrays)

if tied:
    notice(findings.tied_words(tied, tops), "info" if tie.notes else "good")
else:
    notice(findings.untied_words(tie.problem or ""), "caution")
for note in tie.notes:
    notice(note, "caution")

if sections:
    with choosers:
        by_curve = {section.curve: section for section in sections}
        section = by_curve[choose("Log", "log", list(by_curve), sections[0].curve)]
    how = f"Estimated by kriging, along the reflections. {findings.blind_words(section)}"
    heading(f"{section.curve} between the boreholes", how)
    show_figure(section_figure(section, tied, zones, underground), f"{line.name}: {section.curve}")

if tied:
    worst = next((z.interval for z in zones if z.interval in tied.horizons), tied.horizons[0])
    with choosers:
        horizon = choose("Horizon", "horizon", tied.horizons, worst)
    with store.reading() as session:
        models = boreholes.model_distances(session, line.id, horizon)
    heading(
        f"Horizon {horizon} by each model",
        "The distance is less certain where the models disagree.",
    )
    figure = models_figure(models, tops[tops.horizon == horizon], underground)
    show_figure(figure, f"{line.name}: horizon {horizon} by each depth model")
    heading(
        "The models' errors",
        "The leave-one-out error is the error at a borehole that was left out of the fit.",
    )
    show_table(findings.scores_frame(scores, tied.horizons), f"{line.name} depth models")

if zones:
    heading("Drop zones", "Where each zone lies, and which rock is in it.")
    show_table(findings.zones_frame(zones, sections), f"{line.name} zones in the rock")

if files:
    heading("Files in use")
    show_deliveries(files)
