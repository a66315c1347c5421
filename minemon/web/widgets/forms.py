"""Fields and forms, through which a visitor changes anything."""

import logging
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from datetime import date, time
from typing import Any

import streamlit as st
from sqlalchemy.exc import SQLAlchemyError

from minemon.errors import MinemonError, SettingsError
from minemon.formats.cells import parse_number
from minemon.model.dates import day_in_words
from minemon.model.wording import counted
from minemon.pipeline.archive import fingerprint
from minemon.presentation.report.markup import Tone, notice
from minemon.presentation.text import in_page_words, setting_name
from minemon.settings.edit import Draft, EditedMeanwhileError, Keys
from minemon.store.settings_record import change_settings, in_writing
from minemon.system.dates import possible_dates
from minemon.web.serving.access import Visitor, served
from minemon.web.serving.internals import free_uploads, page_id
from minemon.web.serving.transfers import take_missing
from minemon.web.widgets.context import (
    current_store,
    current_visit,
    current_visitor,
    hint,
    now,
    settings_fault,
)

# --------------------------------------------------------------------------------------------------
# Fields that hand over what was typed, and read it on the server.
#
# Streamlit's own fields for numbers and dates send their earlier value in place of one that they
# reject, and drop a decimal comma. A form would then save what no one typed, so none is used.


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


# --------------------------------------------------------------------------------------------------
# The form through which a visitor changes anything.
#
# It checks the visitor's rights when it is sent, refuses a field that it cannot read, and makes its
# change once, however often its button is pressed. It keeps what was typed until that succeeds.

NARROW_PX = 320  # fits a popover on a phone

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Answers:
    """What a form was sent with, and by whom."""

    visitor: Visitor
    values: Mapping[str, Any]

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @property
    def by(self) -> str:
        """Return the name to record."""
        return (self.values.get("name") if self.visitor.types_name else self.visitor.name) or ""

    @property
    def reason(self) -> str:
        return self.values["note"] or ""

    @property
    def line(self) -> str:
        """Return the line that `Form.ask_line` was given."""
        # No line is chosen beforehand: a survey on the wrong one looks like a change in the rock.
        chosen, new = self.values.get("line"), self.values["new line"]
        if chosen and new:
            raise SettingsError(f"Is it {chosen} or {new}? Empty one of the two fields.")
        if not (chosen or new):
            raise SettingsError("Choose the line that the files belong to, or name a new one.")
        return str(chosen or new)


@dataclass(frozen=True)
class Done:
    """How a change ended, and what the page then does."""

    text: str
    tone: Tone = "good"
    then: Callable[[], object] | None = None


# It must not call Streamlit, which ends the run there if a second click has come.
Change = Callable[..., Done]


class Form:
    """One form. Its name should hold what it shows, so that it is emptied when that changes."""

    def __init__(self, name: str, visitor: Visitor | None) -> None:
        """Without a visitor it is only shown."""
        self._visit, self._visitor = current_visit(), visitor
        self._sent: list[Done] = self._visit.sent.setdefault(name, [])
        self._number = len(self._sent)
        self._fields: dict[str, Text] = {}
        self.key = f"{name} {self._number}"

    @contextmanager
    def shown(self, border: bool = True, **options: Any) -> Iterator["Form"]:
        """Show the form, whose fields are added within."""
        frame = st.form(self.key, border=border, **options) if self._visitor else None
        with frame or st.container(border=border):
            yield self

    @contextmanager
    def behind(self, button: str, meaning: str = "") -> Iterator["Form"]:
        """Show the form in a popover, which closes once the form has done its work."""
        with st.popover(button, key=f"open {self.key}"), self.shown(False, width=NARROW_PX):
            if meaning:
                hint(meaning)
            yield self

    def ask(self, name: str, field: Text, value: Any = None, **options: Any) -> None:
        """Show a field, whose answer has this name."""
        self._fields[name] = field
        field.draw(f"{self.key} {name}", value, disabled=self._visitor is None, **options)

    def ask_line(self, lines: list[str], chosen: str | None = None) -> None:
        """Ask for a line. A list would forget a new name that was typed without Enter."""
        if lines:
            words = {name: name for name in lines}
            self.ask("line", Choice("Line", placeholder="Choose a line", words=words), chosen)
        self.ask("new line", Text("Or a new line's name" if lines else "The line's name"))

    def ask_name(self, usual: str | None = None, **options: Any) -> None:
        """Ask who makes the change, unless they have signed in."""
        if self._visitor and self._visitor.types_name:
            self.ask("name", Text("Your name"), self._visit.typed_name or usual, **options)

    def sign(self, label: str = "Reason", usual: str = "") -> None:
        """Ask who makes the change, and why."""
        self.ask_name()
        self.ask("note", Text(label), usual)

    def submit(self, label: str, change: Change, *arguments: object, adds: bool = False) -> None:
        """Show the button that calls `change(answers, *arguments)`.

        Only an engineer may press it, unless it only `adds` data.
        """
        args = change, arguments, adds
        st.form_submit_button(label, type="primary", on_click=self._send, args=args)

    def sign_and_submit(
        self, label: str, change: Change, *arguments: object, reason: str = ""
    ) -> None:
        """Show the name, the reason and the button in one row, to a visitor who may send it."""
        if self._visitor:
            with st.container(horizontal=True, vertical_alignment="bottom"):
                self.sign(usual=reason)
                self.submit(label, change, *arguments)

    def _send(self, change: Change, arguments: tuple[object, ...], adds: bool) -> None:
        with self._visit.changing, outcome():  # a second click runs in a thread of its own
            if len(self._sent) == self._number:
                visitor = _require_uploader() if adds else require_engineer()
                self._sent.append(self._missing_files() or change(self._read(visitor), *arguments))
            done = self._sent[self._number]
            self._visit.flash = notice(done.text, done.tone) if done.text else None
            if self._takes_files:
                free_uploads()
            if done.then:
                done.then()

    def _read(self, visitor: Visitor) -> Answers:
        typed = {name: st.session_state[f"{self.key} {name}"] for name in self._fields}
        self._visit.typed_name = typed.get("name", self._visit.typed_name).strip()
        return Answers(visitor, {name: self._fields[name].read(typed[name]) for name in typed})

    @property
    def _takes_files(self) -> bool:
        return any(isinstance(field, Files) for field in self._fields.values())

    def _missing_files(self) -> Done | None:
        if not (missing := self._takes_files and take_missing(page_id())):
            return None
        return Done(
            f"{counted(missing, 'file')} did not arrive: larger than "
            f"{served().access.max_upload_mb} MB, or broken off. Nothing was sent. Fill in the "
            "form again. A larger survey can be copied into its line's folder in the inbox.",
            "bad",
        )


def require_engineer() -> Visitor:
    """Return the visitor, or refuse one who may not decide."""
    visitor = current_visitor()
    if visitor is None or not visitor.may_decide:
        raise SettingsError("Only a named engineer may do this. Nothing was changed.")
    return visitor


def _require_uploader() -> Visitor:
    visitor = current_visitor()
    if visitor is None or not visitor.may_upload:
        raise SettingsError("You may not upload here. Nothing was changed.")
    return visitor


def deciding_visitor() -> Visitor | None:
    """Return the visitor, if they are to be offered an engineer's forms."""
    visitor = current_visitor()
    return visitor if visitor and visitor.may_decide else None


@contextmanager
def outcome() -> Iterator[None]:
    """Show why a change failed, in front of the page."""
    visit = current_visit()
    try:
        yield
    except MinemonError as error:
        visit.flash = notice(in_page_words(error), "bad")
    except (SQLAlchemyError, OSError):
        _log.exception("A change could not be saved")
        failed = "That could not be saved: the database or the disk failed. Try again."
        visit.flash = notice(failed, "bad")


# --------------------------------------------------------------------------------------------------
# Forms that change `minemon.toml`. Each saves only what its visitor changed.


@dataclass(frozen=True)
class Setting:
    """One setting in a form."""

    keys: Keys
    field: Text
    default: Any = None  # shown if the file has none, and then written: it has been reviewed

    @property
    def name(self) -> str:
        return str(self.keys[-1])


def editor() -> Visitor | None:
    """Return the visitor if they may change the settings now; else say why not."""
    visitor = current_visitor()
    if visitor and not visitor.may_decide:
        hint(f"You can look, but not change anything. {visitor.limit}")
    elif settings_fault():
        hint("Nothing can be changed here until the settings file has been corrected.")
    else:
        return visitor
    return None


def saving(answers: Answers) -> AbstractContextManager[Draft]:
    """Yield a draft to be saved under the form's name and reason."""
    return change_settings(current_store(), answers.by, answers.reason, now())


def check_unchanged(draft: Draft, seen: Mapping[Keys, Any]) -> None:
    """Refuse to write over a value that is no longer the one that the visitor saw."""
    for keys, value in seen.items():
        if (present := draft.get(keys)) != value:
            now_is = "" if isinstance(present, list) else f" to {in_writing(present) or 'nothing'}"
            raise EditedMeanwhileError(
                f"Someone else has just changed “{setting_name(keys)}”{now_is}, so nothing was "
                "saved. Look at it again, then repeat your change."
            )


def settings_form(
    name: str, rows: Sequence[Sequence[Setting]], file: Draft, visitor: Visitor | None
) -> None:
    """Show settings in rows, and to an engineer the button `Save <name>`."""
    settings = [setting for row in rows for setting in row]
    seen = {setting.keys: file.get(setting.keys) for setting in settings}
    with Form(f"{name} {fingerprint(list(seen.items()))[:12]}", visitor).shown() as form:
        for row in rows:
            for column, setting in zip(st.columns(len(row)), row, strict=True):
                shown = setting.default if seen[setting.keys] is None else seen[setting.keys]
                with column:
                    form.ask(f"value {setting.name}", setting.field, shown)
        form.sign_and_submit(f"Save {name}", _save, settings, seen)


def _save(answers: Answers, settings: Sequence[Setting], seen: Mapping[Keys, Any]) -> Done:
    typed = {setting.keys: answers[f"value {setting.name}"] for setting in settings}
    changed = {keys: value for keys, value in typed.items() if value != seen[keys]}
    unwritten = [setting for setting in settings if seen[setting.keys] is None]
    left_alone = {each.keys for each in unwritten if typed[each.keys] == each.default}
    with saving(answers) as draft:
        if not changed:
            raise SettingsError("Nothing was changed, so there is nothing to save.")
        # Another editor who wrote down a default has changed nothing that this one saw.
        as_shown = {each.keys for each in unwritten if draft.get(each.keys) == each.default}
        check_unchanged(draft, {k: seen[k] for k in changed.keys() - left_alone - as_shown})
        for keys, value in changed.items():
            if keys not in left_alone or draft.get(keys) is None:
                draft.set(keys, value)
    return Done("Saved.")
