"""The forms by which a visitor responds to an alert, judges a survey or uploads one."""

from collections.abc import Callable, Sequence
from datetime import date, timedelta

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from minemon.alerts.actions import LONGEST_SHELF
from minemon.model.alert_kind import AlertKind
from minemon.model.dates import in_words
from minemon.presentation.report.markup import joined, strong
from minemon.processing.upkeep import Hidden, hidden_by_excluding
from minemon.store.tables.alerts import AlertRow, AlertState, Step
from minemon.store.tables.surveys import SurveyRow, Verdict
from minemon.web.serving.access import Visitor
from minemon.web.serving.served import served
from minemon.web.widgets import changes
from minemon.web.widgets.context import current_store
from minemon.web.widgets.text import hint, notice

USUAL_SHELF = timedelta(days=7)
_FORM_WIDTH_PX, _FIELD_WIDTH_PX = 320, 160
# A browser would leave out a file that is too large, and tell no one. So the server refuses it.
_ANY_SIZE_MB = 1_000_000
_RESPONSES = {
    Step.ACKNOWLEDGED: ("Acknowledge", "Stops the reminders. It is raised again if it gets worse."),
    Step.SHELVED: ("Shelve", "Silences it until a date, or until it gets worse."),
    Step.REOPENED: ("Unshelve", "Ends the silence now. If it was acknowledged, it stays so."),
    Step.CLOSED: ("Close", "Ends it, although no survey shows a recovery. Say why."),
}
_VERDICTS = {
    Verdict.EXCLUDE: ("Exclude this survey", "Its results are withdrawn. Its files are kept."),
    Verdict.INCLUDE: ("Use this survey", "It is measured like any other, and may raise alerts."),
}


def response_forms(alert: AlertRow, visitor: Visitor, *, but: Step | None = None) -> None:
    """Show a button for each response that the alert now allows."""
    allowed = {
        Step.ACKNOWLEDGED: alert.state != AlertState.ACKNOWLEDGED,
        Step.SHELVED: True,
        Step.REOPENED: alert.state == AlertState.SHELVED,
        Step.CLOSED: alert.closable,
    }
    for step in (step for step in _RESPONSES if allowed[step] and step is not but):
        label, meaning = _RESPONSES[step]
        # The state is part of the key, so that the form closes once it has done its work.
        form = f"{step} {alert.id} {alert.state} {alert.shelved_until}"
        with st.popover(label, key=f"open {form}"), narrow_form(form):
            hint(meaning)
            if step is Step.SHELVED:
                _until_field(form)
            signature(form, visitor, "Reason" if step in (Step.SHELVED, Step.CLOSED) else "Note")
            submit(f"{label} alert {alert.id}", changes.respond, [alert], step, form)


def acknowledgement_form(alert: AlertRow, visitor: Visitor) -> None:
    """Show what acknowledges an alert in one tap, for someone whom its message has brought here."""
    form = f"at once {alert.id}"
    with st.form(form, border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        submit(f"Acknowledge alert {alert.id}", changes.respond, [alert], Step.ACKNOWLEDGED, form)
        if visitor.types_name:
            name = st.session_state.get("typed name") or visitor.name
            st.text_input("Your name", name, key=f"{form} name", width=_FIELD_WIDTH_PX)
        st.text_input("Note, if any", key=f"{form} note", width=_FORM_WIDTH_PX)


def several_alerts_forms(alerts: Sequence[AlertRow], visitor: Visitor) -> None:
    """Show the buttons that acknowledge, or close, several alerts at a time."""
    offers = {
        Step.ACKNOWLEDGED: [alert for alert in alerts if alert.state == AlertState.OPEN],
        Step.CLOSED: [alert for alert in alerts if alert.closable],
    }
    for step, offered in offers.items():
        if len(offered) < 2:
            continue
        label, meaning = _RESPONSES[step]
        names = {a.id: f"{a.id}: {a.level} {AlertKind(a.kind).words}, {a.line}" for a in offered}
        form = f"several {step} {list(names)}"
        with st.popover(f"{label} several", key=f"open {form}"), narrow_form(form):
            hint(meaning)
            st.multiselect("Alerts", names, format_func=names.__getitem__, key=f"{form} alerts")
            signature(form, visitor, "Reason" if step is Step.CLOSED else "Note")
            submit(f"{label} the chosen alerts", changes.respond_to_chosen, offered, step, form)


def verdict_form(survey: SurveyRow, verdict: Verdict, visitor: Visitor) -> None:
    """Show the button that excludes a survey, or includes it."""
    label, meaning = _VERDICTS[verdict]
    form = f"{verdict} {survey.id}"
    with st.popover(label, key=f"open {form}"), narrow_form(form):
        hint(meaning)
        if verdict is Verdict.EXCLUDE and survey.adds_m:
            with current_store().reading() as session:
                show_hidden(hidden_by_excluding(session, session.get_one(SurveyRow, survey.id)))
        signature(form, visitor, "Reason")
        submit(verdict.capitalize(), changes.judge, survey, verdict, form)


def show_hidden(hidden: Hidden) -> None:
    """Say what a new baseline would take out of sight."""
    if hidden.baseline:
        lead = f"Change would be measured from {in_words(hidden.baseline)}."
        nothing = "" if hidden.sentences else "No zone has been measured by then."
        notice(joined(strong(lead), "All change before that would be hidden.", nothing), "caution")
    for sentence in hidden.sentences:
        notice(sentence, "bad")


def upload_form(lines: Sequence[str]) -> None:
    """Show the form that hands in files. It keeps what was entered until an upload succeeds."""
    form = f"upload {st.session_state.get('uploads', 0)}"
    with st.form(form):
        # No line is chosen beforehand: a survey on the wrong line looks like a change in the rock.
        st.selectbox(
            "Line",
            lines,
            index=None,
            key=f"{form} line",
            placeholder="Choose a line, or type a new name",
            accept_new_options=True,
        )
        st.file_uploader(
            f"Files, of up to {served().access.max_upload_mb} MB each",
            accept_multiple_files=True,
            key=f"{form} files",
            max_upload_size=_ANY_SIZE_MB,
        )
        st.date_input(
            "Survey date, if the files are the shots of one survey",
            value=None,
            min_value=date(1970, 1, 1),
            key=f"{form} day",
            format="YYYY-MM-DD",
        )
        hint(
            "Without a date, each file is a delivery of its own: a whole survey, a zip or a table."
        )
        submit("Send to the inbox", changes.upload, form)


def narrow_form(key: str) -> DeltaGenerator:
    """Return a form that fits a popover on a phone."""
    return st.form(key, border=False, width=_FORM_WIDTH_PX)


def _until_field(form: str) -> None:
    today = date.today()
    limits = today + timedelta(days=1), today + LONGEST_SHELF
    st.date_input("Until", today + USUAL_SHELF, *limits, key=f"{form} until", format="YYYY-MM-DD")


def signature(form: str, visitor: Visitor, note_label: str, note: str = "") -> None:
    """Show the fields that say who makes a change, and why."""
    name_field(form, visitor)
    st.text_input(note_label, note, key=f"{form} note")


def name_field(form: str, visitor: Visitor) -> None:
    """Ask who makes a change, unless they have signed in."""
    if visitor.types_name:
        st.text_input("Your name", st.session_state.get("typed name", ""), key=f"{form} name")


def file_field(label: str, key: str) -> None:
    """Show a field for one file."""
    st.file_uploader(label, key=key, max_upload_size=_ANY_SIZE_MB)


def submit(label: str, change: Callable[..., None], *arguments: object) -> None:
    """Show the button that sends a form."""
    st.form_submit_button(label, type="primary", on_click=change, args=arguments)
