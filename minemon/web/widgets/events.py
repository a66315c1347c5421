"""A line's events on a page, and the forms by which an engineer notes or withdraws one."""

from collections.abc import Sequence
from datetime import date, datetime, time

import streamlit as st

from minemon.errors import SettingsError
from minemon.model.dates import in_words
from minemon.presentation.report.tables import marks_table
from minemon.store.events import (
    FIRST_YEAR,
    LONGEST_TEXT,
    Mark,
    add_event,
    off_the_line,
    withdraw_event,
)
from minemon.web.serving.access import Visitor
from minemon.web.widgets.changes import engineer, outcome
from minemon.web.widgets.context import current_store, current_visitor, now
from minemon.web.widgets.forms import name_field, submit
from minemon.web.widgets.text import flash, heading, hint, show_html

MOST_LISTED = 12


def show_events(line_name: str, marks: Sequence[Mark]) -> None:
    """Show the latest events and notes, and to an engineer the forms."""
    older = len(marks) - MOST_LISTED
    heading("Events and notes", f"The latest {MOST_LISTED} of {len(marks)}." if older > 0 else "")
    if marks:
        show_html(marks_table(marks, lambda number, _: number > older))
    else:
        hint("No blast, new support or fall of ground has been noted on this line.")
    if (visitor := current_visitor()) and visitor.may_decide:
        with st.container(horizontal=True):
            _event_form(line_name, visitor)
            if noted := [mark for mark in marks if mark.event_id]:
                _withdrawal_form(noted, visitor)


def _event_form(line_name: str, visitor: Visitor) -> None:
    form = f"event {st.session_state.get('events changed', 0)}"
    with st.popover("Note an event", key=f"open {form}"), st.form(form, border=False):
        st.text_input("What happened", key=f"{form} text", max_chars=LONGEST_TEXT)
        first = date(FIRST_YEAR, 1, 1)
        st.date_input("When", "today", first, key=f"{form} day", format="YYYY-MM-DD")
        for label, end in (("From (m)", "from"), ("To (m)", "to")):
            whole = "The whole line"
            st.number_input(label, value=None, key=f"{form} {end}", format="%g", placeholder=whole)
        name_field(form, visitor)
        submit("Add the event", _add, line_name, form)


def _withdrawal_form(noted: Sequence[Mark], visitor: Visitor) -> None:
    form = f"withdrawal {st.session_state.get('events changed', 0)}"
    words = {mark.event_id: f"{in_words(mark.date)}: {mark.text}" for mark in reversed(noted)}
    with st.popover("Withdraw one", key=f"open {form}"), st.form(form, border=False):
        st.selectbox("Noted wrongly", list(words), None, words.__getitem__, key=f"{form} event")
        name_field(form, visitor)
        submit("Withdraw the event", _withdraw, form)


def _add(line_name: str, form: str) -> None:
    with outcome():
        by, store = engineer(form), current_store()
        text, day, *ends_m = (
            st.session_state[f"{form} {k}"] for k in ("text", "day", "from", "to")
        )
        if day is None:
            raise SettingsError("Give the day on which it happened.")
        when, stretch_m = datetime.combine(day, time()), (ends_m[0], ends_m[1])
        with store.writing() as session:
            event = add_event(session, store.settings, line_name, when, stretch_m, text, by, now())
        _close_forms()
        caution = off_the_line(event)
        flash(f"The event is noted. {caution or ''}", "caution" if caution else "good")


def _withdraw(form: str) -> None:
    with outcome():
        by, event_id = engineer(form), st.session_state[f"{form} event"]
        if event_id is None:
            raise SettingsError("Choose the event to withdraw.")
        with current_store().writing() as session:
            withdraw_event(session, event_id, by, now())
        _close_forms()
        flash("The event is withdrawn.", "good")


def _close_forms() -> None:
    st.session_state["events changed"] = st.session_state.get("events changed", 0) + 1
