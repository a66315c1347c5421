"""Decisions on a whole line, on the Settings page: its baseline, place, name and retirement."""

import re
from datetime import datetime, time
from typing import Any

import streamlit as st

from minemon.errors import SettingsError
from minemon.model.dates import in_words, iso, moment_in_words
from minemon.model.wording import listed, span_words
from minemon.presentation.report.markup import joined, link, table
from minemon.processing import upkeep
from minemon.settings.editing import Draft, Keys
from minemon.store.alerts import open_alerts
from minemon.store.coverage import Watch, watch_of
from minemon.store.queries import find_line
from minemon.store.tables.surveys import LineRow, SurveyStatus
from minemon.store.views_records import seismic_surveys
from minemon.web.serving.access import Visitor
from minemon.web.widgets.changes import engineer, outcome
from minemon.web.widgets.context import current_store, now
from minemon.web.widgets.forms import narrow_form, show_hidden, signature, submit
from minemon.web.widgets.links import address
from minemon.web.widgets.saving import Number, check_unchanged, number_in, saving
from minemon.web.widgets.text import flash, heading, hint, say, show_html

_ENDS = ("Start, x (m)", "Start, y (m)", "End, x (m)", "End, y (m)")
_ENDS_AT = ("Start's position along the line (m)", "End's position along the line (m)")
_BENDS = "Bends between them, if any: a row of x and y for each, from the start on"


def line_decisions(name: str, file: Draft, visitor: Visitor | None) -> None:
    """Show a line's baseline and what is retired of it, and to an engineer how to change them."""
    with current_store().reading() as session:
        line = find_line(session, name)
        if line is None:
            return
        watch, alerts = watch_of(session, line), open_alerts(session, line.id)
        dates = [s.date for s in seismic_surveys(session, line.id) if s.status == SurveyStatus.OK]
    if line.baseline_date:
        heading("Baseline", "The survey that the others are measured against.")
        horizons = link("Set-up page", address("setup", line=line.name))
        say(
            joined(
                f"It is that of {in_words(line.baseline_date)}. Its horizons are on the", horizons
            )
        )
        if visitor:
            _baseline_form(
                line, [date for date in dates if date != line.baseline_date], file, visitor
            )
    heading("Place on the plan", "In the mine's coordinates. Only if its files lack them.")
    _place_form(name, file, visitor)
    heading("Name and retirement")
    _show_retired(watch)
    if visitor:
        with st.container(horizontal=True):
            _rename_form(line, visitor)
            if not watch.ended:
                _retire_form(line, [alert.id for alert in alerts], len(watch.retirements), visitor)
            if watch.retirements:
                _resume_form(line, visitor)


def _baseline_form(line: LineRow, dates: list[datetime], file: Draft, visitor: Visitor) -> None:
    seen = file.get((*file.line(line.name), "baseline"))
    form = f"baseline {line.id} {seen}"
    date = st.selectbox(
        "A new baseline, say after the roof was supported",
        dates,
        None,
        in_words,
        key=f"{form} date",
        placeholder="Choose a survey",
        width=360,
    )
    if date is None:
        return
    with current_store().reading() as session:
        hidden = upkeep.hidden_by_baseline(session, line.name, iso(date))
    show_hidden(hidden)
    with st.form(form, border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        signature(form, visitor, "Reason")
        submit("Make it the baseline", _move_baseline, line, date, (seen, hidden), form)


def _move_baseline(
    line: LineRow, date: datetime, seen: tuple[object, upkeep.Hidden], form: str
) -> None:
    with outcome():
        with current_store().reading() as session:
            if upkeep.hidden_by_baseline(session, line.name, iso(date)) != seen[1]:
                raise SettingsError("The results have just changed. Read again what it would hide.")
        with saving(form) as draft:
            keys = (*draft.line(line.name), "baseline")
            check_unchanged(draft, {keys: seen[0]})
            draft.set(keys, date.date() if date.time() == time() else date)
        flash(f"The baseline of {line.name} is now the survey of {in_words(date)}.", "good")


def _place_form(name: str, file: Draft, visitor: Visitor | None) -> None:
    settings = [(*file.line(name), key) for key in ("ends_xy_m", "ends_at_m")]
    seen = {keys: file.get(keys) for keys in settings}
    points, at_m = seen.values()
    form, (start, *bends, end) = f"place {name} {points} {at_m}", points or ((None, None),) * 2
    with st.form(form) if visitor else st.container(border=True):
        for column, label, value in zip(st.columns(4), _ENDS, (*start, *end), strict=True):
            with column:
                Number(label)(f"{form} {label}", value, visitor is None)
        wide, *columns = st.columns([2, 1, 1])
        rows = "\n".join(f"{x_m:.10g}; {y_m:.10g}" for x_m, y_m in bends)
        wide.text_area(_BENDS, rows, key=f"{form} bends", disabled=visitor is None)
        for column, label, value in zip(columns, _ENDS_AT, at_m or (None, None), strict=True):
            with column:
                Number(label, placeholder="From its shots")(f"{form} {label}", value, not visitor)
        if visitor:
            with st.container(horizontal=True, vertical_alignment="bottom"):
                signature(form, visitor, "Reason")
                submit("Save place", _place, seen, form)


def _place(seen: dict[Keys, Any], form: str) -> None:
    with outcome():
        ends, at_m = (
            [number_in(st.session_state[f"{form} {label}"], label) for label in labels]
            for labels in (_ENDS, _ENDS_AT)
        )
        bends = _points_in(st.session_state[f"{form} bends"])
        if None in ends and (bends or any(value is not None for value in ends + at_m)):
            raise SettingsError("Give all four coordinates of the ends, or empty every field.")
        if at_m.count(None) == 1:
            raise SettingsError("Give the position of both ends, or of neither.")
        points = None if None in ends else [ends[:2], *bends, ends[2:]]
        with saving(form) as draft:
            check_unchanged(draft, seen)
            for keys, value in zip(seen, (points, None if None in at_m else at_m), strict=True):
                draft.set(keys, value)
        flash("Saved.", "good")


def _points_in(typed: str) -> list[list[float | None]]:
    """A comma parts x from y only before a space: elsewhere it may be a decimal mark."""
    rows = [re.sub(r";|,\s", " ", row).split() for row in typed.splitlines() if row.strip()]
    if any(len(row) != 2 for row in rows):
        raise SettingsError("Give each bend on a row of its own, such as 5120.5; 880.")
    return [[number_in(cell, "A bend's coordinate") for cell in row] for row in rows]


def _show_retired(watch: Watch) -> None:
    rows = [
        (
            "The whole line"
            if r.from_m is None or r.to_m is None
            else span_words(r.from_m, r.to_m),
            r.by,
            moment_in_words(r.at),
            r.reason,
        )
        for r in watch.retirements
    ]
    if rows:
        show_html(table(("Retired", "By", "When", "Reason"), rows))
    else:
        say("All of the line is watched.")


def _rename_form(line: LineRow, visitor: Visitor) -> None:
    form = f"rename {line.id} {line.name}"
    with st.popover("Rename", key=f"open {form}"), narrow_form(form):
        hint("It keeps its history, alerts and settings. Its old inbox folder still leads to it.")
        st.text_input("New name", key=f"{form} new")
        signature(form, visitor, "Reason")
        submit("Rename the line", _rename, line, form)


def _rename(line: LineRow, form: str) -> None:
    with outcome():
        by, new = engineer(form), st.session_state[f"{form} new"].strip()
        reason = st.session_state[f"{form} note"]
        upkeep.rename_line(current_store(), line.name, new, by, now(), reason)
        st.query_params["line"] = new
        flash(f"{line.name} is now {new}.", "good")


def _retire_form(line: LineRow, alerts: list[int], retired: int, visitor: Visitor) -> None:
    form = f"retire {line.id} {retired}"
    with st.popover("Retire", key=f"open {form}"), narrow_form(form):
        hint("What is retired is no longer watched, and its alerts are closed. Its history stays.")
        if alerts:
            hint(f"Open on this line: alert {listed(alerts)}.")
        st.number_input("From (m)", value=None, format="%g", key=f"{form} from")
        st.number_input("To (m)", value=None, format="%g", key=f"{form} to")
        st.checkbox("Or the whole line", key=f"{form} whole")
        signature(form, visitor, "Reason")
        submit("Stop watching it", _retire, line, form)


def _retire(line: LineRow, form: str) -> None:
    with outcome():
        by, state = engineer(form), st.session_state
        from_m, to_m, whole = (state[f"{form} {part}"] for part in ("from", "to", "whole"))
        if [from_m, to_m].count(None) != (2 if whole else 0):
            raise SettingsError("Give both ends of a stretch, or else tick the whole line.")
        span_m = None if whole else (from_m, to_m)
        closed = upkeep.retire(current_store(), line.name, span_m, by, state[f"{form} note"], now())
        flash(f"Retired. Alerts closed: {listed(closed) or 'none'}.", "good")


def _resume_form(line: LineRow, visitor: Visitor) -> None:
    form = f"resume {line.id}"
    with st.popover("Watch again", key=f"open {form}"), narrow_form(form):
        hint("All of the line is watched again, and what still stands against it is told anew.")
        signature(form, visitor, "Reason")
        submit("Watch all of it again", _resume, line, form)


def _resume(line: LineRow, form: str) -> None:
    with outcome():
        by, reason = engineer(form), st.session_state[f"{form} note"]
        upkeep.resume(current_store(), line.name, by, reason, now())
        flash(f"All of {line.name} is watched again.", "good")
