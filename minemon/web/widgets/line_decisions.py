"""Decisions on a whole line, on the Settings page: its baseline, place, name and retirement."""

import re
from datetime import datetime, time
from typing import Any

import streamlit as st

from minemon.errors import SettingsError
from minemon.model.dates import in_words, iso, moment_in_words
from minemon.model.wording import counted, listed, span_words
from minemon.pipeline import administration
from minemon.presentation.report.findings import alerts_table
from minemon.presentation.report.markup import joined, link, strong, table
from minemon.settings.edit import Draft, Keys
from minemon.store.alerts import open_alerts
from minemon.store.coverage import Watch, watch_of
from minemon.store.queries import find_line
from minemon.store.tables import AlertRow, LineRow, SurveyStatus
from minemon.store.views import seismic_surveys
from minemon.web.serving.access import Visitor
from minemon.web.widgets.context import address, current_store, heading, notice, now, say, show_html
from minemon.web.widgets.deliveries import show_hidden
from minemon.web.widgets.forms import (
    Answers,
    Done,
    Form,
    Number,
    Paragraph,
    Text,
    Tick,
    check_unchanged,
    saving,
)

_ENDS = ("Start, x (m)", "Start, y (m)", "End, x (m)", "End, y (m)")
_ENDS_AT = ("Start's position along the line (m)", "End's position along the line (m)")
_BENDS = "Bends between them, if any: a row of x and y for each, from the start on"

Span = tuple[float, float] | None  # None is the whole line


def line_decisions(name: str, file: Draft, visitor: Visitor | None) -> None:
    """Show a line's baseline and what is retired of it, and to an engineer how to change them."""
    with current_store().reading() as session:
        line = find_line(session, name)
        if line is None:
            return
        watch = watch_of(session, line)
        dates = [s.date for s in seismic_surveys(session, line.id) if s.status == SurveyStatus.OK]
    if line.baseline_date:
        heading("Baseline", "The survey that the others are measured against.")
        horizons = link("Set-up page", address("setup", line=line.name))
        say(
            joined(
                f"It is the survey of {in_words(line.baseline_date)}. Its horizons are on the",
                horizons,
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
                _stretch_form(line, visitor)
            if watch.retirements:
                _resume_form(line, visitor)
        if not watch.ended and _asked_key(line) in st.session_state:
            _retirement_form(line, st.session_state[_asked_key(line)], visitor)


def _baseline_form(line: LineRow, dates: list[datetime], file: Draft, visitor: Visitor) -> None:
    seen = file.get((*file.line(line.name), "baseline"))
    form = Form(f"baseline {line.id} {seen}", visitor)
    date = st.selectbox(
        "A new baseline, say after the roof was supported",
        dates,
        None,
        in_words,
        key=f"{form.key} date",
        placeholder="Choose a survey",
        width=360,
    )
    if date is None:
        return
    with current_store().reading() as session:
        hidden = administration.hidden_by_baseline(session, line.name, iso(date))
    show_hidden(hidden)
    with form.shown(False):
        form.sign_and_submit("Make it the baseline", _move_baseline, line, date, seen, hidden)


def _move_baseline(
    answers: Answers, line: LineRow, date: datetime, seen: object, hidden: administration.Hidden
) -> Done:
    with current_store().reading() as session:
        if administration.hidden_by_baseline(session, line.name, iso(date)) != hidden:
            raise SettingsError("The results have just changed. Read again what it would hide.")
    with saving(answers) as draft:
        keys = (*draft.line(line.name), "baseline")
        check_unchanged(draft, {keys: seen})
        draft.set(keys, date.date() if date.time() == time() else date)
    return Done(f"The baseline of {line.name} is now the survey of {in_words(date)}.")


def _place_form(name: str, file: Draft, visitor: Visitor | None) -> None:
    settings = [(*file.line(name), key) for key in ("ends_xy_m", "ends_at_m")]
    seen = {keys: file.get(keys) for keys in settings}
    points, at_m = seen.values()
    start, *bends, end = points or ((None, None),) * 2
    with Form(f"place {name} {points} {at_m}", visitor).shown() as form:
        for column, label, value in zip(st.columns(4), _ENDS, (*start, *end), strict=True):
            with column:
                form.ask(label, Number(label), value)
        wide, *columns = st.columns([2, 1, 1])
        with wide:
            rows = "\n".join(f"{x_m:.10g}; {y_m:.10g}" for x_m, y_m in bends)
            form.ask("bends", Paragraph(_BENDS), rows)
        for column, label, value in zip(columns, _ENDS_AT, at_m or (None, None), strict=True):
            with column:
                form.ask(label, Number(label, placeholder="From its shots"), value)
        form.sign_and_submit("Save place", _place, seen)


def _place(answers: Answers, seen: dict[Keys, Any]) -> Done:
    ends, at_m = ([answers[label] for label in labels] for labels in (_ENDS, _ENDS_AT))
    bends = _points_in(answers["bends"] or "")
    if None in ends and (bends or any(value is not None for value in ends + at_m)):
        raise SettingsError("Give all four coordinates of the ends, or empty every field.")
    if at_m.count(None) == 1:
        raise SettingsError("Give the position of both ends, or of neither.")
    points = None if None in ends else [ends[:2], *bends, ends[2:]]
    with saving(answers) as draft:
        check_unchanged(draft, seen)
        for keys, value in zip(seen, (points, None if None in at_m else at_m), strict=True):
            draft.set(keys, value)
    return Done("Saved.")


def _points_in(typed: str) -> list[list[float | None]]:
    """A comma parts x from y only before a space: elsewhere it may be a decimal mark."""
    rows = [re.sub(r";|,\s", " ", row).split() for row in typed.splitlines() if row.strip()]
    if any(len(row) != 2 for row in rows):
        raise SettingsError("Give each bend on a row of its own, such as 5120.5; 880.")
    return [[Number("A bend's coordinate").read(cell) for cell in row] for row in rows]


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
    meaning = "It keeps its history, alerts and settings. Its old inbox folder still works."
    with Form(f"rename {line.id}", visitor).behind("Rename", meaning) as form:
        form.ask("new", Text("New name"))
        form.sign()
        form.submit("Rename the line", _rename, line)


def _rename(answers: Answers, line: LineRow) -> Done:
    new = answers["new"] or ""
    administration.rename_line(current_store(), line.name, new, answers.by, now(), answers.reason)
    return Done(f"{line.name} is now {new}.", then=lambda: st.query_params.update(line=new))


def _asked_key(line: LineRow) -> str:
    """Return where the stretch is kept that the visitor has asked to retire."""
    return f"retiring {line.id}"


def _stretch_form(line: LineRow, visitor: Visitor) -> None:
    meaning = "What is retired is no longer watched. Its history stays."
    with Form(f"stretch {line.id}", visitor).behind("Retire", meaning) as form:
        form.ask("from", Number("From (m)"))
        form.ask("to", Number("To (m)"))
        form.ask("whole", Tick("Or the whole line"))
        form.submit("Show which alerts would close", _ask_to_retire, line)


def _ask_to_retire(answers: Answers, line: LineRow) -> Done:
    ends_m = answers["from"], answers["to"]
    if ends_m.count(None) != (2 if answers["whole"] else 0):
        raise SettingsError("Give both ends of a stretch, or else tick the whole line.")
    span_m = None if answers["whole"] else ends_m
    _closing_and_staying(line, span_m)  # refuses a stretch that is not on the line
    return Done("", then=lambda: st.session_state.update({_asked_key(line): span_m}))


def _closing_and_staying(line: LineRow, span_m: Span) -> tuple[list[AlertRow], list[AlertRow]]:
    with current_store().reading() as session:
        closing = administration.closed_by_retiring(session, line.name, span_m)
        return closing, [alert for alert in open_alerts(session, line.id) if alert not in closing]


def _retirement_form(line: LineRow, span_m: Span, visitor: Visitor) -> None:
    closing, staying = _closing_and_staying(line, span_m)
    what = span_words(*span_m) if span_m else "the whole line"
    with st.container(border=True):
        lead = strong(f"Retiring {what} is not yet done.")
        effect = f"It would close {counted(len(closing), 'alert')}." if closing else ""
        notice(joined(lead, effect or "It would close no alert."), "bad" if closing else "caution")
        for title, alerts in (("Would close", closing), ("Would stay open", staying)):
            if alerts:
                heading(title)
                show_html(alerts_table(alerts, None))
        with Form(f"retire {line.id} {span_m}", visitor).shown(False) as form:
            form.sign_and_submit(f"Stop watching {what}", _retire, line, span_m, closing)
        st.button("Keep watching it", on_click=_forget_stretch, args=[line])


def _forget_stretch(line: LineRow) -> None:
    st.session_state.pop(_asked_key(line), None)


def _retire(answers: Answers, line: LineRow, span_m: Span, seen: list[AlertRow]) -> Done:
    closing, _ = _closing_and_staying(line, span_m)
    if [(each.id, each.level) for each in closing] != [(each.id, each.level) for each in seen]:
        raise SettingsError("The alerts have just changed. Read again which would close.")
    closed = administration.retire(
        current_store(), line.name, span_m, answers.by, answers.reason, now()
    )
    done = f"Retired. Alerts closed: {listed(closed) or 'none'}."
    return Done(done, then=lambda: _forget_stretch(line))


def _resume_form(line: LineRow, visitor: Visitor) -> None:
    meaning = "All of the line is watched again, and any finding that remains raises a new alert."
    with Form(f"resume {line.id}", visitor).behind("Watch again", meaning) as form:
        form.sign()
        form.submit("Watch all of it again", _resume, line)


def _resume(answers: Answers, line: LineRow) -> Done:
    administration.resume(current_store(), line.name, answers.by, answers.reason, now())
    return Done(f"All of {line.name} is watched again.")
