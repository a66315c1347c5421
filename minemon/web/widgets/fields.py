"""Fields that hand over what was typed, and read it on the server.

Streamlit's own fields for numbers and dates send their earlier value in place of one that they
reject, and drop a decimal comma. A form would then save what no one typed, so none is used.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, time
from typing import Any

import streamlit as st

from minemon.errors import SettingsError
from minemon.formats.tables.numbers import parse_number
from minemon.model.dates import day_in_words
from minemon.system.dates import possible_dates


@dataclass(frozen=True)
class Text:
    """A few words. The other fields differ in how they are drawn and read."""

    label: str
    help: str | None = None
    placeholder: str = ""

    def draw(self, key: str, value: Any = None, **options: Any) -> None:
        """Show the field with a value, or with text as it was typed."""
        typed = "" if value is None else value if isinstance(value, str) else self.written(value)
        options = {"help": self.help, "placeholder": self.placeholder} | options
        self.widget(typed, key, options)

    def widget(self, typed: str, key: str, options: dict[str, Any]) -> None:
        st.text_input(self.label, typed, key=key, autocomplete="off", **options)

    def written(self, value: Any) -> str:
        """Return a value as a person would type it."""
        return str(value)

    def read(self, typed: Any) -> Any:
        """Return what the field holds, or None if it is empty."""
        return typed.strip() or None


class Paragraph(Text):
    """Several rows of text."""

    def widget(self, typed: str, key: str, options: dict[str, Any]) -> None:
        st.text_area(self.label, typed, key=key, **options)


class Password(Text):
    """A secret, which a browser must not fill in with its visitor's own, or offer to keep."""

    def widget(self, typed: str, key: str, options: dict[str, Any]) -> None:
        st.text_input(self.label, key=key, type="password", autocomplete="new-password", **options)

    def read(self, typed: str) -> str | None:
        return typed or None


class Number(Text):
    """A number with either decimal mark. It may be followed by the unit that its label names."""

    def written(self, value: float) -> str:
        return f"{value:.10g}"

    def read(self, typed: str) -> float | None:
        if not (typed := typed.strip()):
            return None
        number = parse_number(typed.removesuffix("%").strip() if "%" in self.label else typed)
        units = ["", *re.findall(r"[\w/]+", self.label.lower())]
        if not number or number.unit.lower() not in units or ("," in typed and number.ambiguous):
            raise SettingsError(
                f"{self.label}: “{typed}” is not a plain number, such as 1500 or 2.5."
            )
        return number.by_mark.get(".", number.by_mark.get(","))


@dataclass(frozen=True)
class Day(Text):
    """A date, in any spelling that can mean only one day."""

    placeholder: str = "YYYY-MM-DD"

    def read(self, typed: str) -> date | None:
        if not (typed := typed.strip()):
            return None
        if typed.lower() == "today":
            return date.today()
        days = possible_dates(typed)
        if len(days) != 1:
            why = f"may be {' or '.join(map(day_in_words, days))}" if days else "is not a date"
            raise SettingsError(
                f"{self.label}: “{typed}” {why}. Write year, month and day, as in {date.today()}."
            )
        if days[0].time() != time():
            raise SettingsError(f"{self.label}: give the day alone, without a time.")
        return days[0].date()


@dataclass(frozen=True)
class Choice(Text):
    """One of some values, each with its words. With a placeholder it may be left empty."""

    words: Mapping[Any, str] = field(default_factory=dict)

    def draw(self, key: str, value: Any = None, **options: Any) -> None:
        values = list(self.words)
        first = values.index(value) if value in values else None if self.placeholder else 0
        options |= {"help": self.help, "placeholder": self.placeholder}
        st.selectbox(self.label, values, first, self.words.__getitem__, key, **options)

    def read(self, typed: Any) -> Any:
        return typed


class Choices(Choice):
    """Any number of some values."""

    def draw(self, key: str, value: Any = None, **options: Any) -> None:
        options |= {"help": self.help, "placeholder": self.placeholder or None}
        st.multiselect(self.label, list(self.words), value, self.words.__getitem__, key, **options)


class Tick(Text):
    """Yes or no."""

    def draw(self, key: str, value: Any = None, **options: Any) -> None:
        st.checkbox(self.label, bool(value), key, self.help, **options)

    def read(self, typed: bool) -> bool:
        return typed


class Files(Text):
    """One file or, with `accept_multiple_files`, several or a folder."""

    # A browser would leave out a file that is too large, and tell no one. So the server refuses it.
    ANY_SIZE_MB = 1_000_000

    def draw(self, key: str, value: Any = None, **options: Any) -> None:
        st.file_uploader(self.label, key=key, max_upload_size=self.ANY_SIZE_MB, **options)

    def read(self, typed: Any) -> Any:
        return typed
