"""A line's events on a page, and the forms by which an engineer notes or withdraws one."""

from collections.abc import Sequence
from datetime import date, datetime, time

import streamlit as st

from minemon.errors import SettingsError
from minemon.model.dates import in_words
from minemon.presentation.report.findings import marks_table
from minemon.store.events import Mark, add_event, off_the_line, withdraw_event
from minemon.web.serving.access import Visitor
from minemon.web.widgets.context import current_store, heading, hint, now, show_html
from minemon.web.widgets.forms import (
    Answers,
    Choice,
    Day,
    Done,
    Form,
    Number,
    Text,
    deciding_visitor,
)

MOST_LISTED = 12


def show_events(line_name: str, marks: Sequence[Mark]) -> None:
    """Show the latest events and notes, and to an engineer the forms."""
    older = len(marks) - MOST_LISTED
    heading("Events and notes")
    if older > 0 and st.toggle(f"Show all {len(marks)}, not only the latest {MOST_LISTED}"):
        older = 0
    if marks:
        show_html(marks_table(marks, lambda number, _: number > older))
    else:
        hint("No blast, new support or fall of ground has been noted on this line.")
    if visitor := deciding_visitor():
        with st.container(horizontal=True):
            _event_form(line_name, visitor)
            if noted := [mark for mark in marks if mark.event_id]:
                _withdrawal_form(line_name, noted, visitor)


def _event_form(line_name: str, visitor: Visitor) -> None:
    with Form(f"event {line_name}", visitor).behind("Note an event") as form:
        form.ask("text", Text("What happened"))
        form.ask("day", Day("When"), date.today())
        for label, end in (("From (m)", "from"), ("To (m)", "to")):
            form.ask(end, Number(label, placeholder="The whole line"))
        form.ask_name()
        form.submit("Add the event", _add, line_name)


def _withdrawal_form(line_name: str, noted: Sequence[Mark], visitor: Visitor) -> None:
    words = {mark.event_id: f"{in_words(mark.date)}: {mark.text}" for mark in reversed(noted)}
    with Form(f"withdrawal {line_name}", visitor).behind("Withdraw one") as form:
        form.ask("event", Choice("Noted wrongly", placeholder="Choose an event", words=words))
        form.ask_name()
        form.submit("Withdraw the event", _withdraw)


def _add(answers: Answers, line_name: str) -> Done:
    if answers["day"] is None:
        raise SettingsError("Give the day on which it happened.")
    store, when = current_store(), datetime.combine(answers["day"], time())
    stretch_m, text = (answers["from"], answers["to"]), answers["text"] or ""
    with store.writing() as session:
        event = add_event(
            session, store.settings, line_name, when, stretch_m, text, answers.by, now()
        )
    caution = off_the_line(event)
    noted = f"The event of {in_words(when)} is noted. {caution or ''}"
    return Done(noted, "caution" if caution else "good")


def _withdraw(answers: Answers) -> Done:
    if answers["event"] is None:
        raise SettingsError("Choose the event to withdraw.")
    with current_store().writing() as session:
        withdraw_event(session, answers["event"], answers.by, now())
    return Done("The event is withdrawn.")
