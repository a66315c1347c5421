"""The forms by which an engineer responds to alerts."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta

import streamlit as st

from minemon.alerts import actions
from minemon.errors import SettingsError
from minemon.model.findings import AlertKind
from minemon.model.wording import listed
from minemon.presentation.report.findings import handling_words
from minemon.store.tables import AlertRow, AlertState, Step
from minemon.web.serving.access import Visitor
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.forms import NARROW_PX, Answers, Choices, Day, Done, Form, Text

USUAL_SHELF = timedelta(days=7)
_RESPONSES = {
    Step.ACKNOWLEDGED: ("Acknowledge", "Stops the reminders. It is raised again if it gets worse."),
    Step.SHELVED: ("Shelve", "Silences it until a date, or until it gets worse."),
    Step.REOPENED: ("Unshelve", "Ends the silence now. An acknowledged alert stays acknowledged."),
    Step.CLOSED: ("Close", "Ends it permanently. Say why that is safe."),
}


def response_forms(alert: AlertRow, visitor: Visitor, *, but: Step | None = None) -> None:
    """Show a button for each response that the alert now allows."""
    for step, (label, meaning) in _RESPONSES.items():
        if _allows(alert, step) and step is not but:
            with Form(f"{step} {alert.id}", visitor).behind(label, meaning) as form:
                _ask(form, step)
                form.submit(f"{label} alert {alert.id}", _respond, [alert], step)


def acknowledgement_form(alert: AlertRow, visitor: Visitor) -> None:
    """Show what acknowledges an alert in one tap, for someone whom its message has brought here."""
    form = Form(f"at once {alert.id}", visitor)
    with form.shown(False), st.container(horizontal=True, vertical_alignment="bottom"):
        form.submit(f"Acknowledge alert {alert.id}", _respond, [alert], Step.ACKNOWLEDGED)
        form.ask_name(visitor.name, width=NARROW_PX // 2)
        form.ask("note", Text("Note, if any"), width=NARROW_PX)


def several_alerts_forms(alerts: Sequence[AlertRow], visitor: Visitor) -> None:
    """Show a button for each response that several of the alerts allow."""
    for step, (label, meaning) in _RESPONSES.items():
        if len(offered := [alert for alert in alerts if _allows(alert, step)]) < 2:
            continue
        names = {a.id: f"{a.id}: {a.level} {AlertKind(a.kind).words}, {a.line}" for a in offered}
        form = Form(f"several {step} {list(names)}", visitor)
        with form.behind(f"{label} several", meaning):
            form.ask("alerts", Choices("Alerts", words=names))
            _ask(form, step)
            form.submit(f"{label} the chosen alerts", _respond_to_chosen, offered, step)


def dismissal_form(alerts: Sequence[AlertRow], visitor: Visitor) -> None:
    """Show the button that sets a line's refused deliveries aside, by closing their alert."""
    meaning = "Their alert is closed, and they leave this list. Their files are kept."
    with Form(f"dismiss {alerts[0].id}", visitor).behind("Dismiss them", meaning) as form:
        form.sign()
        form.submit("Dismiss the refusals", _respond, alerts, Step.CLOSED)


def _allows(alert: AlertRow, step: Step) -> bool:
    return {
        Step.ACKNOWLEDGED: alert.state != AlertState.ACKNOWLEDGED,
        Step.SHELVED: True,
        Step.REOPENED: alert.state == AlertState.SHELVED,
        Step.CLOSED: alert.closable,
    }[step]


def _ask(form: Form, step: Step) -> None:
    if step is Step.SHELVED:
        form.ask("until", Day("Until"), date.today() + USUAL_SHELF)
    form.sign("Reason" if step in (Step.SHELVED, Step.CLOSED) else "Note")


def _respond_to_chosen(answers: Answers, offered: Sequence[AlertRow], step: Step) -> Done:
    if not answers["alerts"]:
        raise SettingsError("Choose the alerts first.")
    return _respond(answers, [alert for alert in offered if alert.id in answers["alerts"]], step)


def _respond(answers: Answers, seen: Sequence[AlertRow], step: Step) -> Done:
    _check_unchanged(seen)
    store, ids = current_store(), [alert.id for alert in seen]
    signed = answers.by, answers.reason, now()
    if step is Step.SHELVED:
        if answers["until"] is None or answers["until"] <= date.today():
            raise SettingsError(
                "Until: give a day after today. The silence ends when that day begins."
            )
        actions.shelve_all(store, ids, datetime.combine(answers["until"], time()), *signed)
    elif step is Step.REOPENED:
        for alert_id in ids:
            actions.unshelve(store, alert_id, *signed)
    elif step is Step.CLOSED:
        actions.close_all(store, ids, *signed)
    else:
        actions.acknowledge_all(store, ids, *signed)
    which = f"Alert {ids[0]} was" if len(ids) == 1 else f"Alerts {listed(ids)} were"
    done = "unshelved" if step is Step.REOPENED else step
    return Done(f"{which} {done} by {answers.by}.")


def _check_unchanged(seen: Sequence[AlertRow]) -> None:
    """Refuse to answer an alert that has got worse, or that a colleague has answered."""
    with current_store().reading() as session:
        for alert in seen:
            present = session.get_one(AlertRow, alert.id)
            if _finding(present) != _finding(alert) or _handling(present) != _handling(alert):
                raise SettingsError(
                    f"Alert {alert.id} has changed since this page was drawn, so nothing was "
                    f"saved. {handling_words(present)} Read it again, then respond."
                )


def _finding(alert: AlertRow) -> tuple[object, ...]:
    return alert.level, alert.summary, alert.subjects


def _handling(alert: AlertRow) -> tuple[object, ...]:
    return alert.state, alert.handled_by, alert.shelved_until
