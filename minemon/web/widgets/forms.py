"""The form through which a visitor changes anything.

It checks the visitor's rights when it is sent, refuses a field that it cannot read, and makes its
change once, however often its button is pressed. It keeps what was typed until that succeeds.
"""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import streamlit as st
from sqlalchemy.exc import SQLAlchemyError

from minemon.errors import MinemonError, SettingsError
from minemon.model.wording import counted
from minemon.presentation.report.markup import Tone, notice
from minemon.presentation.setting_names import in_page_words
from minemon.web.serving.access import Visitor
from minemon.web.serving.internals import free_uploads, page_id
from minemon.web.serving.served import served
from minemon.web.serving.transfers import take_missing
from minemon.web.widgets.context import current_visit, current_visitor
from minemon.web.widgets.fields import Choice, Files, Text
from minemon.web.widgets.text import hint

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
