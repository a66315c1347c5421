"""Every line's state, worst first, and whether anything is still watching."""

import streamlit as st

from minemon.model.dates import moment_in_words
from minemon.presentation.figures.plan import plan_figure
from minemon.presentation.report.banners import daemon_banners, outbox_banners
from minemon.presentation.report.findings import site_verdict
from minemon.presentation.report.markup import joined, link, stacked, table
from minemon.presentation.report.tables import alerts_table, lines_table
from minemon.site import Site
from minemon.store.alerts import open_alerts, outbox_state
from minemon.store.health import read_health
from minemon.store.overview import line_states
from minemon.store.tables.alerts import AlertRow
from minemon.web.widgets.charts import show_figure
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.frame import faults_explained
from minemon.web.widgets.links import address, alert_address, line_address
from minemon.web.widgets.tables import export_downloads
from minemon.web.widgets.text import heading, hint, notice, say, show_html

REFRESH_S = 15
MOST_ALERTS = 6


@st.fragment(run_every=REFRESH_S)
@faults_explained()
def show_overview() -> None:
    store = current_store()
    with store.reading() as session:
        lines = line_states(session, store.settings, now())
        alerts, outbox = open_alerts(session), outbox_state(session, store.settings)
    health = read_health(store.site, now())
    if lines:
        show_html(site_verdict(lines))
    show_html(*daemon_banners(health), *outbox_banners(outbox, health))
    if lines:
        heading(
            "Lines", f"Worst first, as of {moment_in_words(now())}. Slower rock is weaker rock."
        )
        show_html(lines_table(lines, line_address))
    if not any(line.last_date for line in lines):
        show_first_steps(store.site)
    plan = plan_figure(lines)
    left, right = st.columns([3, 2], gap="large") if plan else (st.container(), st.container())
    with left:
        if lines or alerts:
            show_alerts(alerts)
    with right:
        if plan:
            heading("Mine plan", "A dot marks the start of each line.")
            show_figure(plan)
    if any(line.zones for line in lines):
        export_downloads(store, "zones")


def show_alerts(alerts: list[AlertRow]) -> None:
    heading("Open alerts")
    if not alerts:
        say("None.")
        return
    show_html(alerts_table(alerts[:MOST_ALERTS], alert_address))
    if len(alerts) > MOST_ALERTS:
        say(link(f"See all {len(alerts)} open alerts", address("alerts")))


def show_first_steps(site: Site) -> None:
    heading("Getting started")
    notice("Nothing has been measured at this site yet.")
    upload = link("Upload it on the Deliveries page", address("deliveries"))
    folder = site.inbox.resolve() / "<name of the line>"
    steps = [
        ("1", stacked("Hand in a line's first survey. It becomes the baseline.",
                      joined(upload, f"or copy it into {folder}"))),
        ("2", stacked("Check the reflections that were found.",
                      "The Survey page shows them, with the settings that fix them.")),
        ("3", stacked("Set the thresholds, and who is to be told.",
                      f"They go under [alerts] in {site.settings_file.resolve()}")),
        ("4", stacked("Shoot the line again.",
                      "From the second survey on, this page says whether the rock has slowed.")),
    ]  # fmt: skip
    show_html(table(("Step", "What to do"), steps))
    hint("To see a simulated mine first, run: minemon demo")


show_overview()
