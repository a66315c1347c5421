"""Forms that change `minemon.toml`. Each saves only what its visitor changed."""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

import streamlit as st

from minemon.errors import SettingsError
from minemon.intake.hashing import fingerprint
from minemon.presentation.setting_names import setting_name
from minemon.settings.editing import Draft, EditedMeanwhileError, Keys
from minemon.store.settings_record import change_settings, in_writing
from minemon.web.serving.access import Visitor
from minemon.web.widgets.context import current_store, current_visitor, now, settings_fault
from minemon.web.widgets.fields import Text
from minemon.web.widgets.forms import Answers, Done, Form
from minemon.web.widgets.text import hint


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
        hint("Nothing can be changed here until the settings file has been mended.")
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
