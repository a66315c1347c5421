"""Checking values against a section, with messages that say what to fix."""

import difflib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar, get_args

from pydantic import ValidationError

from minemon.errors import SettingsError
from minemon.settings.schema import Section

S = TypeVar("S", bound=Section)


class InvalidSettingsError(SettingsError):
    """Values that a section refuses, with the keys of each."""

    def __init__(self, message: str, places: Sequence[tuple[str | int, ...]] = ()) -> None:
        super().__init__(message)
        self.places = places


def from_keywords(model: type[S], values: Mapping[str, Any]) -> S:
    """Return a section with these values, or say which of them is wrong."""
    try:
        return model.model_validate(values)
    except ValidationError as error:
        problems = [_explain(model, dict(detail)) for detail in error.errors()]
        places = [detail["loc"] for detail in error.errors()]
        raise InvalidSettingsError(" ".join(problems), places) from None


def sections_in(annotation: Any) -> Iterator[type[Section]]:
    """Yield the sections that a field's type is made of."""
    if Section in getattr(annotation, "__mro__", ()):
        yield annotation
    for argument in get_args(annotation):
        yield from sections_in(argument)


def _explain(model: type[Section], detail: dict[str, Any]) -> str:
    path = detail["loc"]
    where = ".".join(str(part + 1 if isinstance(part, int) else part) for part in path)
    if detail["type"] == "extra_forbidden":
        return f"{where} is not a setting. {_suggestion(model, path)}"
    message = detail["msg"].removeprefix("Value error, ").replace("tuple", "list")
    return f"{where}: {message}." if where else f"{message}."


def _suggestion(model: type[Section], path: tuple[str | int, ...]) -> str:
    section, key = model, str(path[-1]).lower()
    for part in path[:-1]:
        if field := section.model_fields.get(str(part)):
            section = next(sections_in(field.annotation), section)
    if key not in section.model_fields and (home := _home(model, key)):
        return f"It belongs {home}."
    if close := difflib.get_close_matches(key, section.model_fields, n=1, cutoff=0.5):
        return f"Did you mean {close[0]}?"
    return f"The settings there are: {', '.join(section.model_fields)}."


def _home(model: type[Section], key: str) -> str | None:
    if key in model.model_fields:
        return "at the top of the file, before the first [section]"
    for name, field in model.model_fields.items():
        if any(key in section.model_fields for section in sections_in(field.annotation)):
            return "under [lines.<name>]" if name == "lines" else f"under [{name}]"
    return None
