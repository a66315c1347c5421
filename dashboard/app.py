"""The dashboard's menu: the day's jobs first, then the pages for each longer job."""

import streamlit as st

from minemon.web.widgets.frame import run_pages

run_pages(
    {
        "": [
            st.Page("views/overview.py", title="Overview", default=True),
            st.Page("views/alerts.py", title="Alerts"),
            st.Page("views/deliveries.py", title="Deliveries"),
            st.Page("views/report.py", title="Report"),
        ],
        "Locate": [
            st.Page("views/plan.py", title="Plan"),
            st.Page("views/line.py", title="Line"),
            st.Page("views/compare.py", title="Compare"),
        ],
        "Verify": [
            st.Page("views/survey.py", title="Survey"),
            st.Page("views/electrical.py", title="Electrical"),
            st.Page("views/boreholes.py", title="Boreholes"),
        ],
        "Configure": [
            st.Page("views/setup.py", title="Set-up"),
            st.Page("views/settings.py", title="Settings"),
        ],
    }
)
