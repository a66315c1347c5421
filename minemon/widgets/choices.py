"""Choosers whose value stands in the URL, so that a link opens the same view."""

from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any, TypeVar

import streamlit as st
from sqlalchemy import select

from minemon.dates import in_words, iso
from minemon.settings.site import line_key
from minemon.store.database import Store
from minemon.store.tables.surveys import LineRow
from minemon.widgets.text import notice

T = TypeVar("T")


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
    text = st.selectbox(
        label,
        list(by_text),
        format_func=lambda text: shown(by_text[text]),
        key=key,
        on_change=lambda: set_choice(parameter, st.session_state[key]),
    )
    if asked is not None and asked != text:
        notice(
            f"There is no {label.lower()} {asked} here. This is {shown(by_text[text])}.", "caution"
        )
    return by_text[text]


def set_choice(parameter: str, text: str) -> None:
    """Put a choice in the URL. Those made within a line do not carry over to another."""
    if parameter == "line":
        st.query_params.clear()
    st.query_params[parameter] = text


def choose_line(store: Store, *having: Any) -> LineRow:
    """Return the chosen line among those that meet the SQL conditions; stop if there is none.

    Without one in the URL, it is the line last looked at on any page.
    """
    with store.reading() as session:
        lines = session.scalars(select(LineRow).where(*having).order_by(LineRow.key)).all()
    if not lines:
        notice("No line has any such data yet. The Deliveries page says how to hand some in.")
        st.stop()
    by_key = {line.key: line for line in lines}
    if asked := by_key.get(line_key(st.query_params.get("line", ""))):
        st.query_params["line"] = asked.name
    default = by_key.get(st.session_state.get("last line", ""), lines[0])
    line = choose("Line", "line", lines, default, _name, _name)
    st.session_state["last line"] = line.key
    return line


def choose_date(dates: Sequence[datetime], label: str = "Survey") -> datetime:
    """Return the chosen date, which is at first the latest."""
    return choose(label, "date", sorted(dates, reverse=True), max(dates), iso, in_words)


def _name(line: LineRow) -> str:
    return line.name
