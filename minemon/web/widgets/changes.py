"""All that a visitor can change. Who they are is checked when a button is pressed."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, time

import streamlit as st
from sqlalchemy.exc import SQLAlchemyError
from streamlit.runtime.scriptrunner import get_script_run_ctx

from minemon.alerts import actions
from minemon.errors import MinemonError, SettingsError
from minemon.model.wording import counted, listed
from minemon.store.decisions import decide
from minemon.store.tables.alerts import AlertRow, Step
from minemon.store.tables.surveys import SurveyRow, Verdict
from minemon.web.serving.access import Visitor
from minemon.web.serving.served import served
from minemon.web.serving.transfers import take_missing
from minemon.web.serving.uploads import receive
from minemon.web.widgets.context import current_store, current_visitor, now
from minemon.web.widgets.text import flash

_log = logging.getLogger(__name__)


def respond(seen: Sequence[AlertRow], step: Step, form: str) -> None:
    """Take a step on some alerts, unless one is no longer what the visitor saw."""
    with outcome():
        store, by, note = current_store(), engineer(form), st.session_state[f"{form} note"]
        with store.reading() as session:
            for alert in seen:
                present = session.get_one(AlertRow, alert.id)
                if (present.level, present.summary) != (alert.level, alert.summary):
                    raise SettingsError(
                        f"Alert {alert.id} has just changed. Read it again, then respond."
                    )
        ids = [alert.id for alert in seen]
        if not ids:
            raise SettingsError("Choose the alerts first.")
        if step is Step.SHELVED:
            until = datetime.combine(st.session_state[f"{form} until"], time())
            actions.shelve(store, ids[0], until, by, note, now())
        elif step is Step.REOPENED:
            actions.unshelve(store, ids[0], by, note, now())
        elif step is Step.CLOSED:
            actions.close_all(store, ids, by, note, now())
        else:
            actions.acknowledge_all(store, ids, by, note, now())
        which = f"Alert {ids[0]} was" if len(ids) == 1 else f"Alerts {listed(ids)} were"
        done = "taken off the shelf" if step is Step.REOPENED else step
        flash(f"{which} {done} by {by}.", "good")


def respond_to_chosen(offered: Sequence[AlertRow], step: Step, form: str) -> None:
    """Take a step on those of the alerts that the form has chosen."""
    chosen = st.session_state[f"{form} alerts"]
    respond([alert for alert in offered if alert.id in chosen], step, form)


def judge(seen: SurveyRow, verdict: Verdict, form: str) -> None:
    """Exclude or include a survey, unless its files have since been replaced."""
    with outcome():
        by, reason = engineer(form), st.session_state[f"{form} note"]
        with current_store().writing() as session:
            survey = session.get_one(SurveyRow, seen.id)
            if survey.input_sha256 != seen.input_sha256:
                raise SettingsError("This survey has just been replaced. Look at it again.")
            decide(session, survey, verdict, by, reason, now())
        flash("Recorded. The results are now brought up to date.", "good")


def upload(form: str) -> None:
    """Put the chosen files into their line's inbox."""
    with outcome():
        visitor = current_visitor()
        if visitor is None or not visitor.may_upload:
            raise SettingsError("You may not upload here. Nothing was changed.")
        line, day, files = (st.session_state[f"{form} {part}"] for part in ("line", "day", "files"))
        page = get_script_run_ctx()
        if page and (missing := take_missing(page.session_id)):
            start_afresh()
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
        start_afresh()
        flash(f"Now in the inbox of {line}: {', '.join(entries)}.", "good")


def start_afresh() -> None:
    """Show an empty form, and free its files, which Streamlit keeps until the page is closed."""
    st.session_state["uploads"] = st.session_state.get("uploads", 0) + 1
    if page := get_script_run_ctx():
        page.uploaded_file_mgr.remove_session_files(page.session_id)


def require_engineer() -> Visitor:
    """Return the visitor, or refuse one who may not decide."""
    visitor = current_visitor()
    if visitor is None or not visitor.may_decide:
        raise SettingsError("Only a named engineer may do this. Nothing was changed.")
    return visitor


def engineer(form: str) -> str:
    """Return the name to record, or refuse."""
    visitor = require_engineer()
    if not visitor.types_name:
        return visitor.name or ""
    st.session_state["typed name"] = st.session_state.get(f"{form} name", "").strip()
    return st.session_state["typed name"]


@contextmanager
def outcome() -> Iterator[None]:
    """Show why a change failed, in front of the page."""
    try:
        yield
    except MinemonError as error:
        flash(str(error), "bad")
    except (SQLAlchemyError, OSError):
        _log.exception("A change could not be saved")
        flash("That could not be saved: the database or the disk failed. Try again.", "bad")
