"""Open alerts to respond to, whether their messages got out, and all that has happened."""

import pandas as pd
import streamlit as st
from markupsafe import Markup

from minemon.model.dates import iso, moment_in_words
from minemon.model.findings import AlertKind
from minemon.model.wording import counted
from minemon.presentation.report.banners import monitoring_banners
from minemon.presentation.report.findings import response_words
from minemon.presentation.report.markup import (
    badge,
    joined,
    link,
    points,
    stacked,
    strong,
    tag,
    tone_of,
)
from minemon.presentation.text import what_to_do
from minemon.store.alerts import all_alerts, history, open_alerts, outbox_state
from minemon.store.health import read_health
from minemon.store.tables import AlertEventRow, AlertRow, AlertState, OutboxRow, Step
from minemon.store.views import messages
from minemon.web.widgets.charts import export_downloads, show_sentences, stamp
from minemon.web.widgets.context import (
    address,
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
from minemon.web.widgets.frame import choose
from minemon.web.widgets.responses import acknowledgement_form, response_forms, several_alerts_forms


def choose_alert(alerts: list[AlertRow]) -> AlertRow | None:
    def shown(alert: AlertRow | None) -> str:
        return f"Alert {alert.id}: {subject(alert)} ({alert.state})" if alert else "All open alerts"

    options = [None, *reversed(alerts)]
    return choose("Show", "alert", options, None, lambda a: str(a.id) if a else "open", shown)


def subject(alert: AlertRow) -> str:
    return ", ".join(filter(None, [AlertKind(alert.kind).words, alert.line]))


def show_verdict(live: list[AlertRow]) -> None:
    unanswered = [alert for alert in live if alert.state == AlertState.OPEN]
    if not live:
        notice(strong("No alert is open."))
    elif unanswered:
        lead = f"{counted(len(live), 'open alert')}, {len(unanswered)} not yet acknowledged."
        notice(strong(lead), tone_of(unanswered[0].level))
    else:
        notice(strong(f"{counted(len(live), 'open alert')}, acknowledged or shelved."))


def setup_link(alert: AlertRow) -> str:
    guessed = alert.interval and not store.settings.line(alert.line).confirmed
    if alert.line_id and (guessed or alert.kind == AlertKind.NOT_MEASURED):
        return link("Check the line's set-up", address("setup", line=alert.line))
    return ""


def evidence_link(alert: AlertRow) -> str:
    if alert.interval and alert.survey_date:
        view = address(
            "line", line=alert.line, interval=alert.interval, date=iso(alert.survey_date)
        )
        return link("Show it on the line", view)
    if alert.kind == AlertKind.SURVEY_HELD:
        return link("Show the surveys that wait", address("deliveries"))
    return link("Show the deliveries", address("deliveries"))


def show_alert(alert: AlertRow) -> None:
    ending = "Merged" if alert.merged_into else "Ended"
    level = tag(ending, "unknown") if alert.ended_at else badge(alert.level)
    name = joined(level, strong(f"Alert {alert.id}: {subject(alert)}"))
    may_respond = visitor if visitor and visitor.may_decide and not alert.ended_at else None
    at_once = alert is chosen and alert.state == AlertState.OPEN
    with st.container(border=True):
        say(stacked(name, response_words(alert)))
        say(alert.message)
        if successor := alert.merged_into:
            lead = strong("This does not mean that the rock is sound.")
            say(
                joined(
                    lead,
                    link(f"It goes on as alert {successor}", address("alerts", alert=successor)),
                )
            )
        if not alert.ended_at:
            advice = what_to_do(store.settings, alert)
            links = Markup(" · ").join(filter(None, [evidence_link(alert), setup_link(alert)]))
            say(joined(strong("What to do:"), advice, links))
        if may_respond and at_once:
            acknowledgement_form(alert, may_respond)
        if alert.details:
            show_html(points(alert.details))
        if may_respond:
            with st.container(horizontal=True):
                response_forms(alert, may_respond, but=Step.ACKNOWLEDGED if at_once else None)


def history_frame(events: list[AlertEventRow]) -> pd.DataFrame:
    rows = [
        (stamp(e.at), e.alert_id, e.step, e.level, e.by, e.note, e.summary)
        for e in reversed(events)
    ]
    return pd.DataFrame(rows, columns=["When", "Alert", "Step", "Level", "By", "Note", "Finding"])


def messages_frame(found: list[tuple[OutboxRow, str | None]]) -> pd.DataFrame:
    rows = [
        (
            *(stamp(m.queued_at), m.alert_id, label, m.address_label, m.state, m.tries),
            *(m.problem, stamp(m.sent_at), m.title),
        )
        for m, label in found
    ]
    columns = ["Queued", "Alert", "To", "At", "State", "Failed tries", "Why", "Sent", "Title"]
    return pd.DataFrame(rows, columns=columns).astype({"Alert": "Int64"})


store, visitor = current_store(), current_visitor()
with store.reading() as session:
    every, live, outbox = all_alerts(session), open_alerts(session), outbox_state(session)
    health = read_health(store.site, now())
    banners = monitoring_banners(session, store.settings, health, address("settings"))
with st.container(horizontal=True, vertical_alignment="bottom"):
    title("Alerts")
    chosen = choose_alert(every) if every else None
with store.reading() as session:
    chosen_id = chosen.id if chosen else None
    events, sent = history(session, chosen_id), messages(session, chosen_id)

if chosen:  # a message has led here, so its alert comes first
    show_alert(chosen)
show_verdict(live)
show_html(*banners)
if live and visitor and not visitor.may_decide:
    hint(f"You cannot acknowledge or shelve alerts. {visitor.limit}")
elif visitor and not chosen:
    with st.container(horizontal=True):
        several_alerts_forms(live, visitor)
for alert in [] if chosen else live:
    show_alert(alert)

if every:
    export_downloads(store, "alerts")

last_sent = f"The last went out on {moment_in_words(outbox.last_sent)}." if outbox.last_sent else ""
heading("Messages", last_sent)
if not sent:
    say(
        "No message has had to be sent."
        if store.settings.alerts.recipients
        else "There is no recipient to notify."
    )
for sentence in outbox.notices:
    notice(sentence, "caution")
if sent:
    show_sentences(messages_frame(sent), "messages", "Messages")
if events:
    heading("History", "Newest first. Nothing is ever removed from it.")
    show_sentences(history_frame(events), "alert history", "History")
