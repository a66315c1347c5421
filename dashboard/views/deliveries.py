"""For crews: hand in a survey, and see what became of it."""

import pandas as pd
import streamlit as st

from minemon.intake.inbox import scan
from minemon.model.dates import in_words, iso, moment_in_words
from minemon.model.delivery import Kind
from minemon.presentation.report.banners import daemon_banners
from minemon.presentation.report.markup import joined, link, stacked, strong, table
from minemon.presentation.report.standing import NOT_USED
from minemon.settings.site import line_key
from minemon.store.health import Health, read_health
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus, SurveyRow, SurveyStatus
from minemon.store.views_records import deliveries, line_names, unsettled_surveys
from minemon.web.widgets.context import current_store, current_visitor, now
from minemon.web.widgets.forms import upload_form
from minemon.web.widgets.frame import faults_explained
from minemon.web.widgets.links import address, mending_address
from minemon.web.widgets.tables import downloads, stamp
from minemon.web.widgets.text import heading, hint, notice, say, show_html, title

REFRESH_S = 5
MOST_REFUSED, MOST_TAKEN = 20, 10


@st.fragment(run_every=REFRESH_S)
@faults_explained()
def show_progress() -> None:
    store = current_store()
    with store.reading() as session:
        refused = deliveries(session, refused=True, limit=MOST_REFUSED)
        taken = deliveries(session, refused=False, limit=MOST_TAKEN)
        unsettled = unsettled_surveys(session)
    health = read_health(store.site, now())
    show_html(*daemon_banners(health))
    shot = {line_of(row) for row in taken if row.kind == Kind.SEISMIC}
    for name in sorted(name for name in shot if not store.settings.line(name).confirmed):
        step = link("Check and confirm its set-up", address("setup", line=name))
        notice(joined(f"{name} is measured on guessed settings.", step), "caution")
    if refused:
        heading("Refused", "Mend these here, or hand them in again.")
        rows = [
            (*named(row), joined(row.message, link("Mend it", mending_address(row))))
            for row in refused
        ]
        show_html(table(("Line", "Delivery", "Why, and what to do"), rows))
    heading("Waiting")
    show_waiting(health, unsettled)
    heading("Taken", "The latest first. The originals are kept unchanged.")
    if taken:
        rows = [(*named(row), stacked(outcome(row), row.message)) for row in taken]
        show_html(table(("Line", "Delivery", "Taken as"), rows))
    else:
        say("Nothing yet.")
    if taken or refused:
        downloads("deliveries", all_deliveries, "All deliveries")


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
    view = address("survey", line=survey.line.name, date=iso(survey.date))
    look = link("Look at it", view) if survey.kind == Kind.SEISMIC else ""
    mend = link("Mend it", address("setup", line=survey.line.name))
    return stacked(
        state, survey.message, joined(look, mend * (survey.status != SurveyStatus.WAITING))
    )


def named(row: DeliveryRow) -> tuple[str, str]:
    return line_of(row), stacked(strong(row.name), moment_in_words(row.taken_at))


def line_of(row: DeliveryRow) -> str:
    return row.line.name if row.line else row.folder


def outcome(row: DeliveryRow) -> str:
    kind = f"{(row.kind or '').capitalize()}{'' if row.kind == Kind.BOREHOLES else ' survey'}"
    return f"{kind}, since replaced" if row.status == DeliveryStatus.REPLACED else kind


def all_deliveries() -> pd.DataFrame:
    with store.reading() as session:
        found = deliveries(session, refused=True) + deliveries(session, refused=False)
    rows = [(stamp(r.taken_at), line_of(r), r.name, r.kind, r.status, r.message) for r in found]
    return pd.DataFrame(rows, columns=["taken", "line", "delivery", "kind", "status", "message"])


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
        upload_form(known_lines())
        hint("Or copy the files into the line's folder in the inbox.")
    else:
        say("This dashboard is read-only. Copy the files into the line's folder in the inbox.")
with right:
    show_progress()
