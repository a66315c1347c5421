"""Every line's state, worst first, and whether anything is still watching."""

from collections.abc import Sequence

import streamlit as st

from minemon.alerts.recipients import Readiness, readiness
from minemon.model.dates import moment_in_words
from minemon.model.wording import listed
from minemon.presentation.report.banners import monitoring_banners
from minemon.presentation.report.findings import (
    alerts_table,
    lines_frame,
    lines_table,
    site_verdict,
)
from minemon.presentation.report.markup import joined, link, small, tag
from minemon.store.alerts import open_alerts
from minemon.store.health import read_health
from minemon.store.overview import line_states
from minemon.store.tables import AlertRow
from minemon.web.widgets.charts import downloads, export_downloads
from minemon.web.widgets.context import (
    address,
    alert_address,
    current_store,
    heading,
    line_address,
    now,
    say,
    show_html,
)
from minemon.web.widgets.frame import faults_explained
from minemon.web.widgets.plan import show_small_plan

REFRESH_S = 15
MOST_ALERTS = 6


@st.fragment(run_every=REFRESH_S)
@faults_explained()
def show_overview() -> None:
    store = current_store()
    with store.reading() as session:
        lines = line_states(session, store.settings, now())
        alerts, health = open_alerts(session), read_health(store.site, now())
        banners = monitoring_banners(session, store.settings, health, address("settings"))
        shot = [line.name for line in lines if (line.last_date or line.unused) and not line.retired]
        ready = readiness(session, store.settings, shot)
    if lines:
        show_html(site_verdict(lines))
    show_html(*banners)
    if not ready.done and not alerts:
        show_checklist(ready)
    if lines:
        heading(
            "Lines", f"Worst first, as of {moment_in_words(now())}. Slower rock is weaker rock."
        )
        show_html(lines_table(lines, line_address))
    plan = any(line.last_date for line in lines)
    left, right = st.columns([3, 2], gap="large") if plan else (st.container(), st.container())
    with left:
        if lines or alerts:
            show_alerts(alerts)
    with right:
        if plan:
            show_small_plan(store, lines)
    if not ready.done and alerts:  # nothing may push an alert off the screen
        show_checklist(ready)
    with st.container(horizontal=True):
        if lines:
            downloads("lines", lambda: lines_frame(lines), "Lines")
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


def show_checklist(ready: Readiness) -> None:
    def of_first(lines: Sequence[str]) -> dict[str, str]:
        return {"line": lines[0]} if lines else {}

    def still(lines: Sequence[str]) -> str:
        return f"Still to do: {listed(lines)}." if lines else ""

    steps = [
        (
            bool(ready.lines),
            link("Hand in a line's first survey", address("deliveries")),
            "It becomes the baseline. Each later survey shows whether the rock has slowed.",
        ),
        (
            bool(ready.lines) and not ready.unconfirmed,
            link("Confirm each line's set-up", address("setup", **of_first(ready.unconfirmed))),
            still(ready.unconfirmed) or "Until then, minemon only guesses what to watch.",
        ),
        (
            bool(ready.lines) and not ready.without_cadence,
            link(
                "Say how often each line is shot",
                address("settings", part="lines", **of_first(ready.without_cadence)),
            ),
            still(ready.without_cadence) or "A missing survey then raises an alert.",
        ),
        (
            ready.thresholds_reviewed,
            link("Review the thresholds", address("settings", part="thresholds")),
            "The default values are not a standard. Save them once they are right for this mine.",
        ),
        (
            ready.recipient_tested,
            link("Add a recipient, and test it", address("settings", part="recipients")),
            "A test message shows that alerts would arrive.",
        ),
    ]
    heading("Before you rely on this site", "This list disappears when every step is done.")
    for done, what, why in steps:
        say(
            joined(tag("✓ Done", "good"), what)
            if done
            else joined(tag("To do", "caution"), what, small(why))
        )


show_overview()
