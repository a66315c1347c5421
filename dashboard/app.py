"""The dashboard's pages, in the order of its menu."""

import streamlit as st

from minemon.web.widgets.frame import run_pages

run_pages(
    [
        st.Page("views/overview.py", title="Overview", default=True),
        st.Page("views/plan.py", title="Plan"),
        st.Page("views/line.py", title="Line"),
        st.Page("views/compare.py", title="Compare"),
        st.Page("views/survey.py", title="Survey"),
        st.Page("views/electrical.py", title="Electrical"),
        st.Page("views/boreholes.py", title="Boreholes"),
        st.Page("views/alerts.py", title="Alerts"),
        st.Page("views/report.py", title="Report"),
        st.Page("views/deliveries.py", title="Deliveries"),
        st.Page("views/setup.py", title="Set-up"),
        st.Page("views/settings.py", title="Settings"),
    ]
)
