"""The lines and their zones over the mine's own drawing."""

import streamlit as st

from minemon.model.dates import Period
from minemon.presentation.report.plan_sheet import plan_sheet, readable_drawing, usual_layers
from minemon.store.events import marks
from minemon.store.overview import line_states
from minemon.web.widgets.charts import export_downloads
from minemon.web.widgets.context import (
    current_store,
    current_visitor,
    heading,
    hint,
    is_narrow,
    notice,
    now,
    title,
)
from minemon.web.widgets.plan import HOW_TO_READ, drawing_form, map_downloads, show_plan

EVENT_DAYS = 365

store, visitor = current_store(), current_visitor()
title("Plan")
with store.reading() as session:
    lines, year = (
        line_states(session, store.settings, now()),
        Period.up_to(now().date(), EVENT_DAYS),
    )
    recent = [mark for mark in marks(session) if mark.date >= year.start]
with st.spinner("Reading the drawing. A large one takes a minute the first time."):
    drawing, faults = readable_drawing(store)
for sentence in faults:
    notice(sentence, "bad")
if not any(line.last_date for line in lines):
    notice("No line has seismic results yet. Hand in a survey on the Deliveries page.")

above, layers = st.container(), None
if drawing and len(drawing.layers) > 1:
    layers = st.multiselect("Layers", drawing.layers, usual_layers(store, drawing))
height = 420 if is_narrow() else 620
sheet = plan_sheet(store, lines, drawing, layers=layers, marks=recent, height=height, beaded=True)
with above:
    if sheet.figure:
        hint(f"{HOW_TO_READ} Events are those of the last year.")
    show_plan(sheet)

if any(line.zones for line in lines):
    with st.container(horizontal=True):
        map_downloads(store)
        export_downloads(store, "zones")
if visitor and visitor.may_decide:
    heading("Replace the drawing" if store.settings.plan.dxf else "Add the mine's drawing")
    drawing_form(visitor)
elif not store.settings.plan.dxf:
    hint("An engineer can add the mine's own drawing here.")
