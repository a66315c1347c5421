"""The report for the safety meeting, on a chosen period."""

import streamlit as st

from minemon.errors import SettingsError
from minemon.model.dates import Period
from minemon.presentation.report.document import report_html
from minemon.store.views import line_names
from minemon.web.widgets.charts import file_stem
from minemon.web.widgets.context import current_store, hint, notice, now, save_file, say, title
from minemon.web.widgets.forms import Day
from minemon.web.widgets.frame import choose

FIELDS = Day("From"), Day("To")


def typed_period() -> Period:
    first, last = (field.read(st.session_state[field.label]) for field in FIELDS)
    if first is None or last is None:
        raise SettingsError("Give the first and the last day of the period.")
    if last > today:
        raise SettingsError(f"To: {last} has not come yet. Give today, or an earlier day.")
    return Period(first, last)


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
only = choose("Lines", "only", ["", *names], "", shown=lambda name: name or "All lines")
# A download button alone would act before the server has heard what was just typed.
with st.form("period", border=False), st.container(horizontal=True, vertical_alignment="bottom"):
    for field, day in zip(FIELDS, (Period.up_to(today).first, today), strict=True):
        field.draw(field.label, day, width=140)
    asked = st.form_submit_button("Make the report", type="primary")
hint(
    "Open the file in a browser to print it or save it as a PDF. "
    "To have it mailed, change a recipient on the Settings page."
)
if asked:
    period = typed_period()
    with st.spinner("Making the report."):
        report = report_html(store, only or None, now(), period)
    name = f"{file_stem(f'{only} report {period.last}')}.html"
    notice(f"The report on {only or 'all lines'}, {period.words}, is in your downloads.", "good")
    save_file(name, report, "text/html")
    st.download_button("Download it again", report, name, "text/html", on_click="ignore")
