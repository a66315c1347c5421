"""Forms that change `minemon.toml`. Each saves only what its visitor changed."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import streamlit as st

from minemon.errors import SettingsError
from minemon.formats.tables.numbers import parse_number
from minemon.intake.hashing import fingerprint
from minemon.settings.editing import Draft, EditedMeanwhileError, Keys, dotted
from minemon.store.settings_record import change_settings, in_writing
from minemon.web.serving.access import Visitor
from minemon.web.widgets.changes import engineer, outcome
from minemon.web.widgets.context import current_store, current_visitor, now, settings_fault
from minemon.web.widgets.forms import signature, submit
from minemon.web.widgets.text import flash, hint

Draw = Callable[[str, Any, bool], object]  # draws a widget from its key, value and `disabled`


@dataclass(frozen=True)
class Field:
    """One setting in a form."""

    keys: Keys
    draw: Draw
    default: Any = None  # shown if the file has none, and then written: it has been reviewed


def editor() -> Visitor | None:
    """Return the visitor if they may change the settings now; else say why not."""
    visitor = current_visitor()
    if visitor and not visitor.may_decide:
        hint(f"You can look, but not change anything. {visitor.limit}")
    elif settings_fault():
        hint("Nothing can be changed here until the settings file has been mended.")
    else:
        return visitor
    return None


@contextmanager
def saving(form: str) -> Iterator[Draft]:
    """Yield a draft to be saved under the form's name and reason, if an engineer has sent it."""
    by, reason = engineer(form), st.session_state[f"{form} note"]
    with change_settings(current_store(), by, reason, now()) as draft:
        yield draft


def check_unchanged(draft: Draft, seen: Mapping[Keys, Any]) -> None:
    """Refuse to write over a value that is no longer the one that the visitor saw."""
    for keys, value in seen.items():
        if (present := draft.get(keys)) != value:
            now_is = "" if "recipients" in keys else f" to {in_writing(present) or 'nothing'}"
            raise EditedMeanwhileError(
                f"Someone else has just changed {dotted(keys)}{now_is}, so nothing was saved. "
                "Look at it again, then repeat your change."
            )


@dataclass(frozen=True)
class Number:
    """Draws a field for a number. Streamlit's own takes no decimal comma, and cannot be emptied."""

    label: str
    help: str | None = None
    placeholder: str = ""

    def __call__(self, key: str, value: float | None, disabled: bool, **options: Any) -> None:
        shown = "" if value is None else f"{value:.10g}"
        options |= {"help": self.help, "placeholder": self.placeholder, "disabled": disabled}
        st.text_input(self.label, shown, key=key, autocomplete="off", **options)


def number_in(typed: str, label: str) -> float | None:
    """Return the number in a field, or None if it is empty."""
    if not typed.strip():
        return None
    number = parse_number(typed.strip().removesuffix("%").strip())
    if number is None or number.unit or ("," in typed and number.ambiguous):
        raise SettingsError(f"{label} must be a plain number, such as 1500 or 2.5.")
    return number.by_mark.get(".", number.by_mark.get(","))


def value_of(draw: Draw, key: str) -> Any:
    """Return what a field holds, or None if it is empty."""
    value = st.session_state[key]
    if isinstance(draw, Number):
        return number_in(value, draw.label)
    return (value.strip() or None) if isinstance(value, str) else value


def text(label: str, help_text: str | None = None, example: str = "") -> Draw:
    """Return what draws a field for a sentence or two."""
    return lambda key, value, disabled: st.text_area(
        label,
        value or "",
        "content",
        key=key,
        help=help_text,
        placeholder=example,
        disabled=disabled,
    )


def settings_form(
    name: str, rows: Sequence[Sequence[Field]], file: Draft, visitor: Visitor | None, note: str = ""
) -> None:
    """Show fields in rows, and to an engineer the button `Save <name>`."""
    fields = [field for row in rows for field in row]
    seen = {field.keys: file.get(field.keys) for field in fields}
    # Its key holds what it shows, or a field would keep a value that another has since changed.
    form = f"{name} {fingerprint(list(seen.items()))[:12]}"
    with st.form(form) if visitor else st.container(border=True):
        for row in rows:
            for column, field in zip(st.columns(len(row)), row, strict=True):
                with column:
                    shown = field.default if seen[field.keys] is None else seen[field.keys]
                    field.draw(f"{form} value {field.keys[-1]}", shown, visitor is None)
        if visitor:
            with st.container(horizontal=True, vertical_alignment="bottom"):
                signature(form, visitor, "Reason", note)
                submit(f"Save {name}", _save_fields, fields, seen, form)


def _save_fields(fields: Sequence[Field], seen: Mapping[Keys, Any], form: str) -> None:
    with outcome():
        typed = {f.keys: value_of(f.draw, f"{form} value {f.keys[-1]}") for f in fields}
        changed = {keys: value for keys, value in typed.items() if value != seen[keys]}
        unwritten = [f for f in fields if seen[f.keys] is None]
        left_alone = {f.keys for f in unwritten if typed[f.keys] == f.default}
        with saving(form) as draft:
            if not changed:
                raise SettingsError("Nothing was changed, so there is nothing to save.")
            # Another editor who wrote down a default has changed nothing that this one saw.
            as_shown = {f.keys for f in unwritten if draft.get(f.keys) == f.default}
            check_unchanged(draft, {k: seen[k] for k in changed.keys() - left_alone - as_shown})
            for keys, value in changed.items():
                if keys not in left_alone or draft.get(keys) is None:
                    draft.set(keys, value)
        flash("Saved.", "good")
