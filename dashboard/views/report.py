"""The report for the safety meeting, on a chosen period."""

from datetime import date

import streamlit as st

from minemon.model.period import Period
from minemon.presentation.report.document import report_html
from minemon.store.views_records import line_names
from minemon.web.widgets.choices import choose
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.tables import file_stem
from minemon.web.widgets.text import hint, notice, say, title

store, today = current_store(), now().astimezone().date()
with store.reading() as session:
    names = line_names(session)
title("Report")
if not names:
    notice("Nothing has been measured yet. Hand in a survey on the Deliveries page.")
say(
    "Its first page is for the meeting: what has changed, what to do, who has acknowledged what, "
    "what is not being watched, and a place to sign. The plan and the findings follow."
)
with st.container(horizontal=True, vertical_alignment="bottom"):
    first, last = (
        st.date_input(label, day, date(1970, 1, 1), today, format="YYYY-MM-DD", width=140)
        for label, day in (("From", Period.up_to(today).first), ("To", today))
    )
    only = choose("Lines", "only", ["", *names], "", shown=lambda name: name or "All lines")
period = Period(first, last)
st.download_button(
    "Make the report",
    lambda: report_html(store, only or None, now(), period),
    f"{file_stem(f'{only} report {last}')}.html",
    "text/html",
    on_click="ignore",
    type="primary",
)
hint(
    "Open the file in a browser to print it or save it as a PDF. "
    "To have it mailed, change a recipient on the Settings page."
)
