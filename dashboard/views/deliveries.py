"""For crews: hand in a survey, and see what became of it."""

import pandas as pd
import streamlit as st

from minemon.model.dates import in_words, iso, moment_in_words
from minemon.model.delivery import Kind
from minemon.model.findings import AlertKind
from minemon.pipeline.inbox import scan
from minemon.presentation.report.banners import daemon_banners
from minemon.presentation.report.findings import NOT_USED
from minemon.presentation.report.markup import joined, link, stacked, strong, table
from minemon.settings.schema import line_key
from minemon.store.alerts import open_alerts, standing_refusals
from minemon.store.health import Health, read_health
from minemon.store.tables import AlertRow, DeliveryRow, DeliveryStatus, SurveyRow, SurveyStatus
from minemon.store.views import deliveries, deliveries_where, line_names, unsettled_surveys
from minemon.web.widgets.charts import downloads, stamp
from minemon.web.widgets.context import (
    address,
    correction_address,
    current_store,
    current_visitor,
    heading,
    hint,
    notice,
    now,
    say,
    show_html,
    title,
)
from minemon.web.widgets.deliveries import show_deliveries, upload_form
from minemon.web.widgets.forms import deciding_visitor
from minemon.web.widgets.frame import faults_explained
from minemon.web.widgets.responses import dismissal_form

REFRESH_S = 5
MOST_REFUSED, MOST_TAKEN = 3, 10  # of one line, and of all


def refusals() -> tuple[list[DeliveryRow], list[AlertRow]]:
    with store.reading() as session:
        alerts = [a for a in open_alerts(session) if a.kind == AlertKind.DELIVERY_REFUSED]
        standing = {row.id for row in standing_refusals(session)}
        return [row for row in deliveries(session, refused=True) if row.id in standing], alerts


def held() -> list[DeliveryRow]:
    with store.reading() as session:
        return deliveries_where(session, status=DeliveryStatus.HELD)


def decidable() -> list[list[int]]:
    refused, alerts = refusals()
    return [[row.id for row in held()], [row.id for row in refused], [row.id for row in alerts]]


def show_decidable() -> None:
    """Their forms stand outside the part that is refreshed, which could not show an answer."""
    if waiting := held():
        heading("Held for an engineer", "None of these is used yet.")
        show_deliveries(waiting)
    refused, alerts = refusals()
    if refused:
        heading("Refused", "Correct these here, or hand them in again.")
    for name in dict.fromkeys(map(line_of, refused)):
        own = [row for row in refused if line_of(row) == name]
        show_refused(name, own, [a for a in alerts if line_key(a.line) == line_key(name)])


@st.fragment(run_every=REFRESH_S)
@faults_explained()
def show_progress(shown_above: list[list[int]]) -> None:
    if decidable() != shown_above:
        st.rerun()
    store = current_store()
    with store.reading() as session:
        taken = deliveries(session, refused=False, limit=MOST_TAKEN)
        unsettled = unsettled_surveys(session)
    health = read_health(store.site, now())
    show_html(*daemon_banners(health))
    shot = {line_of(row) for row in taken if row.kind == Kind.SEISMIC}
    for name in sorted(name for name in shot if not store.settings.line(name).confirmed):
        step = link("Check and confirm its set-up", address("setup", line=name))
        notice(joined(f"{name} is measured with estimated settings.", step), "caution")
    heading("Waiting")
    show_waiting(health, unsettled)
    heading("Taken", "The latest first. The originals are kept unchanged.")
    if taken:
        rows = [(*named(row), stacked(outcome(row), row.message)) for row in taken]
        show_html(table(("Line", "Delivery", "Taken as"), rows))
    else:
        say("Nothing yet.")
    if taken or any(shown_above):
        downloads("deliveries", all_deliveries, "All deliveries")


def show_refused(name: str, refused: list[DeliveryRow], alerts: list[AlertRow]) -> None:
    """Show the first few of a line's refusals, so that many cannot push the rest off the page."""
    key = f"all refused {name}"
    rows = [
        (*named(row), joined(row.message, link("Correct it", correction_address(row))))
        for row in (refused if st.session_state.get(key) else refused[:MOST_REFUSED])
    ]
    show_html(table(("Line", "Delivery", "Why, and what to do"), rows))
    with st.container(horizontal=True, vertical_alignment="center"):
        if len(refused) > MOST_REFUSED:
            st.toggle(f"Show all {len(refused)}", key=key)
        if alerts and (engineer := deciding_visitor()):
            dismissal_form(alerts, engineer)


def show_waiting(health: Health, unsettled: list[SurveyRow]) -> None:
    try:
        arrivals = scan(store.site)
    except OSError:
        notice("The inbox cannot be read. If it is on a share, check that it is mounted.", "bad")
        return
    rows = [(a.folder, a.delivery.name, "In the inbox") for a in arrivals]
    rows += [(survey.line.name, survey.source, why_unused(survey)) for survey in unsettled]
    if not rows:
        say("Nothing is waiting.")
        return
    show_html(table(("Line", "Delivery", "State"), rows))
    for sentence in health.waiting:
        hint(sentence)


def why_unused(survey: SurveyRow) -> str:
    state = f"The survey of {in_words(survey.date)} {NOT_USED[SurveyStatus(survey.status)]}."
    page = "survey" if survey.kind == Kind.SEISMIC else "electrical"
    look = link("Look at it", address(page, line=survey.line.name, date=iso(survey.date)))
    correct = link("Correct it", address("setup", line=survey.line.name))
    return stacked(
        state, survey.message, joined(look, correct * (survey.status != SurveyStatus.WAITING))
    )


def named(row: DeliveryRow) -> tuple[str, str]:
    sender = f"Sent by {row.sent_by}" if row.sent_by else ""
    return line_of(row), stacked(strong(row.name), moment_in_words(row.taken_at), sender)


def line_of(row: DeliveryRow) -> str:
    return row.line.name if row.line else row.folder


def outcome(row: DeliveryRow) -> str:
    kind = f"{(row.kind or '').capitalize()}{'' if row.kind == Kind.BOREHOLES else ' survey'}"
    unused: dict[str, str] = {
        DeliveryStatus.REPLACED: ", not in use",
        DeliveryStatus.HELD: ", held for an engineer",
        DeliveryStatus.WAITING: ", not yet checked",
    }
    return kind + unused.get(row.status, "")


def all_deliveries() -> pd.DataFrame:
    with store.reading() as session:
        found = deliveries(session, refused=True) + deliveries(session, refused=False)
    rows = [
        (stamp(r.taken_at), line_of(r), r.name, r.kind, r.status, r.message, r.sent_by)
        for r in found
    ]
    columns = ["taken", "line", "delivery", "kind", "status", "message", "sent_by"]
    return pd.DataFrame(rows, columns=columns)


def known_lines() -> list[str]:
    with store.reading() as session:
        names = {line_key(name): name for name in (*store.settings.lines, *line_names(session))}
    return [names[key] for key in sorted(names)]


store, visitor = current_store(), current_visitor()
title("Deliveries")
left, right = st.columns([1, 2], gap="large")
with left:
    heading("Hand in a survey")
    if visitor and visitor.may_upload:
        upload_form(known_lines(), visitor)
        hint("Or copy the files into the line's folder in the inbox.")
    else:
        say("This dashboard is read-only. Copy the files into the line's folder in the inbox.")
with right:
    shown = decidable()
    with st.container():
        show_decidable()
    show_progress(shown)
