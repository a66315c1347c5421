"""All that a visitor can change. Who they are is checked when a button is pressed."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time

import streamlit as st
from sqlalchemy.exc import SQLAlchemyError
from streamlit.runtime.scriptrunner import get_script_run_ctx

from minemon.alerts import actions
from minemon.errors import MinemonError, SettingsError
from minemon.model.wording import counted
from minemon.store.decisions import decide
from minemon.store.tables.alerts import AlertRow, Step
from minemon.store.tables.surveys import SurveyRow, Verdict
from minemon.web.serving.served import served
from minemon.web.serving.transfers import take_missing
from minemon.web.serving.uploads import receive
from minemon.web.widgets.context import current_store, current_visitor, now
from minemon.web.widgets.text import flash

_log = logging.getLogger(__name__)


def respond(seen: AlertRow, step: Step, form: str) -> None:
    """Acknowledge, shelve or close an alert, unless it is no longer what the visitor saw."""
    with _outcome():
        store, by, note = current_store(), _engineer(form), st.session_state[f"{form} note"]
        with store.reading() as session:
            present = session.get_one(AlertRow, seen.id)
        if (present.level, present.summary) != (seen.level, seen.summary):
            raise SettingsError(f"Alert {seen.id} has just changed. Read it again, then respond.")
        if step is Step.SHELVED:
            until = datetime.combine(st.session_state[f"{form} until"], time())
            actions.shelve(store, seen.id, until, by, note, now())
        elif step is Step.CLOSED:
            actions.close(store, seen.id, by, note, now())
        else:
            actions.acknowledge(store, seen.id, by, note, now())
        flash(f"Alert {seen.id} was {step} by {by}.", "good")


def judge(seen: SurveyRow, verdict: Verdict, form: str) -> None:
    """Exclude or include a survey, unless its files have since been replaced."""
    with _outcome():
        by, reason = _engineer(form), st.session_state[f"{form} note"]
        with current_store().writing() as session:
            survey = session.get_one(SurveyRow, seen.id)
            if survey.input_sha256 != seen.input_sha256:
                raise SettingsError("This survey has just been replaced. Look at it again.")
            decide(session, survey, verdict, by, reason, now())
        flash("Recorded. The results follow at the next pass over the inbox.", "good")


def upload(form: str) -> None:
    """Put the chosen files into their line's inbox."""
    with _outcome():
        visitor = current_visitor()
        if visitor is None or not visitor.may_upload:
            raise SettingsError("You may not upload here. Nothing was changed.")
        line, day, files = (st.session_state[f"{form} {part}"] for part in ("line", "day", "files"))
        page = get_script_run_ctx()
        if page and (missing := take_missing(page.session_id)):
            _start_afresh()
            raise SettingsError(
                f"{counted(missing, 'file')} did not arrive: larger than "
                f"{served().access.max_upload_mb} MB, or broken off. Nothing was sent. Choose the "
                "files again, or copy them all into the line's folder in the inbox."
            )
        if not line:
            raise SettingsError("Choose the line that the files belong to.")
        named = [(file.name, file) for file in files or ()]
        entries = receive(current_store().site, line.strip(), named, day)
        _log.warning("%r uploaded %r for line %r", visitor.name, entries, line)
        _start_afresh()
        flash(f"Now in the inbox of {line}: {', '.join(entries)}.", "good")


def _start_afresh() -> None:
    """Show an empty form, and free its files, which Streamlit keeps until the page is closed."""
    st.session_state["uploads"] = st.session_state.get("uploads", 0) + 1
    if page := get_script_run_ctx():
        page.uploaded_file_mgr.remove_session_files(page.session_id)


def _engineer(form: str) -> str:
    """Return the name to record, or refuse."""
    visitor = current_visitor()
    if visitor is None or not visitor.may_decide:
        raise SettingsError("Only a named engineer may do this. Nothing was changed.")
    if not visitor.types_name:
        return visitor.name or ""
    st.session_state["typed name"] = st.session_state[f"{form} name"].strip()
    return st.session_state["typed name"]


@contextmanager
def _outcome() -> Iterator[None]:
    try:
        yield
    except MinemonError as error:
        flash(str(error), "bad")
    except (SQLAlchemyError, OSError):
        _log.exception("A change could not be saved")
        flash("That could not be saved: the database or the disk failed. Try again.", "bad")
