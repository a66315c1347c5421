"""Choosers whose value stands in the URL, so that a link opens the same view."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from typing import Any, TypeVar

import streamlit as st
from sqlalchemy import select

from minemon.model.dates import in_words, iso
from minemon.settings.site import line_key
from minemon.store.database import Store
from minemon.store.overview import line_states
from minemon.store.tables.surveys import LineRow
from minemon.web.widgets.context import now
from minemon.web.widgets.frame import NothingToShowError
from minemon.web.widgets.text import flash

T = TypeVar("T")

_OF_THE_PAGE = ("part",)  # every other choice is made within a line


def choose(
    label: str,
    parameter: str,
    options: Sequence[T],
    default: T,
    in_url: Callable[[T], str] = str,
    shown: Callable[[T], str] = str,
) -> T:
    """Show a list to choose from, and return the choice. Its entries are plain text."""
    by_text = {in_url(option): option for option in options}
    key = f"choice {parameter}"
    asked = st.query_params.get(parameter)
    st.session_state[key] = asked if asked in by_text else in_url(default)
    labels = {text: shown(option) for text, option in by_text.items()}
    text = st.selectbox(
        label,
        list(by_text),
        format_func=labels.__getitem__,
        key=key,
        on_change=lambda: set_choices({parameter: st.session_state[key]}),
        width=_width_px(max(map(len, labels.values()))),
    )
    if asked is not None and asked != text:
        flash(f"The link asked for {asked}, which is not here. This is {labels[text]}.", "caution")
        set_choices({parameter: text})
    return by_text[text]


def set_choices(choices: Mapping[str, str]) -> None:
    """Put choices in the URL. Those made within a line do not carry over to another."""
    present = st.query_params.to_dict()
    changed = {name for name, text in choices.items() if present.get(name, text) != text}
    kept = _OF_THE_PAGE if "line" in changed else present
    wanted = {name: text for name, text in present.items() if name in kept}
    if "interval" in changed:
        wanted.pop("position", None)
    if "date" in choices and choices["date"] != present.get("date"):
        wanted.pop("against", None)
    wanted |= choices
    if wanted != present:
        st.query_params.from_dict(wanted)


def choose_line(store: Store, *having: Any, missing: str) -> LineRow:
    """Return the chosen line among those that meet the SQL conditions; stop if there is none.

    Without one in the URL, it is the line last looked at on any page, else the worst.
    """
    with store.reading() as session:
        lines = session.scalars(select(LineRow).where(*having).order_by(LineRow.key)).all()
    if not lines:
        raise NothingToShowError(missing)
    by_key = {line.key: line for line in lines}
    asked = by_key.get(line_key(st.query_params.get("line", "")))
    if asked and asked.name != st.query_params["line"]:
        st.query_params["line"] = asked.name
    default = asked or by_key.get(st.session_state.get("last line", "")) or _worst(store, by_key)
    line = choose("Line", "line", lines, default, _name, _name)
    st.session_state["last line"] = line.key
    set_choices({"line": line.name})
    return line


def choose_date(dates: Sequence[datetime], label: str = "Survey") -> datetime:
    """Return the chosen date, which is at first the latest."""
    return choose(label, "date", sorted(dates, reverse=True), max(dates), iso, in_words)


def _name(line: LineRow) -> str:
    return line.name


def _worst(store: Store, by_key: Mapping[str, LineRow]) -> LineRow:
    with store.reading() as session:
        keys = [line_key(line.name) for line in line_states(session, store.settings, now())]
    return next(by_key[key] for key in keys if key in by_key)


def _width_px(characters: int) -> int:
    return min(max(8 * characters + 64, 120), 420)
