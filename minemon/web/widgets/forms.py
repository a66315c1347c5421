"""The forms by which a visitor responds to an alert, judges a survey or uploads one."""

from collections.abc import Callable, Sequence
from datetime import date, timedelta

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from minemon.alerts.actions import LONGEST_SHELF
from minemon.store.tables.alerts import AlertRow, AlertState, Step
from minemon.store.tables.surveys import SurveyRow, Verdict
from minemon.web.serving.access import Visitor
from minemon.web.serving.served import served
from minemon.web.widgets import changes
from minemon.web.widgets.text import hint

USUAL_SHELF = timedelta(days=7)
_FORM_WIDTH_PX = 340
# A browser would leave out a file that is too large, and tell no one. So the server refuses it.
_ANY_SIZE_MB = 1_000_000
_RESPONSES = {
    Step.ACKNOWLEDGED: ("Acknowledge", "Stops the reminders. It is raised again if it gets worse."),
    Step.SHELVED: ("Shelve", "Silences it until a date, or until it gets worse."),
    Step.CLOSED: ("Close", "Ends it, although no survey shows a recovery. Say why in the note."),
}
_VERDICTS = {
    Verdict.EXCLUDE: ("Exclude this survey", "Its results are withdrawn. Its files are kept."),
    Verdict.INCLUDE: ("Use this survey", "It is measured like any other, and may raise alerts."),
}


def response_forms(alert: AlertRow, visitor: Visitor) -> None:
    """Show a button for each response that the alert now allows."""
    allowed = {
        Step.ACKNOWLEDGED: alert.state != AlertState.ACKNOWLEDGED,
        Step.SHELVED: True,
        Step.CLOSED: alert.closable,
    }
    for step in filter(allowed.get, _RESPONSES):
        label, meaning = _RESPONSES[step]
        # The state is part of the key, so that the form closes once it has done its work.
        form = f"{step} {alert.id} {alert.state} {alert.shelved_until}"
        with st.popover(label, key=f"open {form}"), _form(form):
            hint(meaning)
            if step is Step.SHELVED:
                _until_field(form)
            _signature(form, visitor, "Note")
            _submit(f"{label} alert {alert.id}", changes.respond, alert, step, form)


def verdict_form(survey: SurveyRow, verdict: Verdict, visitor: Visitor) -> None:
    """Show the button that excludes a survey, or includes it."""
    label, meaning = _VERDICTS[verdict]
    form = f"{verdict} {survey.id}"
    with st.popover(label, key=f"open {form}"), _form(form):
        hint(meaning)
        _signature(form, visitor, "Reason")
        _submit(verdict.capitalize(), changes.judge, survey, verdict, form)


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
        _submit("Send to the inbox", changes.upload, form)


def _form(key: str) -> DeltaGenerator:
    return st.form(key, border=False, width=_FORM_WIDTH_PX)


def _until_field(form: str) -> None:
    today = date.today()
    limits = today + timedelta(days=1), today + LONGEST_SHELF
    st.date_input("Until", today + USUAL_SHELF, *limits, key=f"{form} until", format="YYYY-MM-DD")


def _signature(form: str, visitor: Visitor, note_label: str) -> None:
    if visitor.types_name:
        st.text_input("Your name", st.session_state.get("typed name", ""), key=f"{form} name")
    st.text_input(note_label, key=f"{form} note")


def _submit(label: str, change: Callable[..., None], *arguments: object) -> None:
    st.form_submit_button(label, type="primary", on_click=change, args=arguments)
