"""Reading a settings file, with messages that say what to mend."""

import difflib
import os
import re
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import SecretStr, ValidationError

from minemon.errors import SettingsError
from minemon.settings.section import Section
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.text import decode

S = TypeVar("S", bound=Section)


def load_settings(site: Site) -> Settings:
    """Return the site's settings."""
    if not site.settings_file.is_file():
        raise SettingsError(
            f"{site.root} is not a minemon site: it has no minemon.toml. "
            f"Check the path, or create the site with: minemon init {site.root}"
        )
    return load_file(site.settings_file, Settings)


def load_file(path: Path, model: type[S]) -> S:
    """Return a TOML file's settings. No message repeats a value, which may be a secret."""
    text = decode(path.read_bytes())
    try:
        return from_keywords(model, _parse(text))
    except tomllib.TOMLDecodeError as error:
        raise SettingsError(
            f"{path} is not valid TOML: {error}. Put text in straight quotes, write numbers "
            'with a decimal point, and quote a name with spaces or Cyrillic: [lines."штрек 7"].'
        ) from None
    except SettingsError as error:
        raise SettingsError(f"{path}: {error}") from None


def from_keywords(model: type[S], values: Mapping[str, Any]) -> S:
    """Return a section with these values, or say which of them is wrong."""
    try:
        return model.model_validate(values)
    except ValidationError as error:
        problems = [_explain(model, dict(detail)) for detail in error.errors()]
        raise SettingsError(" ".join(problems)) from None


def reveal(secret: SecretStr, setting: str) -> str:
    """Return a secret's text, with each `${NAME}` taken from the environment."""

    def from_environment(match: re.Match[str]) -> str:
        if not os.environ.get(match[1]):
            raise SettingsError(
                f"{setting} uses ${{{match[1]}}}, which is not set. "
                "Set that environment variable where minemon runs."
            )
        return os.environ[match[1]]

    return re.sub(r"\$\{(\w+)\}", from_environment, secret.get_secret_value())


def sections_in(annotation: Any) -> Iterator[type[Section]]:
    """Yield the sections that a field's type is made of."""
    if Section in getattr(annotation, "__mro__", ()):
        yield annotation
    for argument in get_args(annotation):
        yield from sections_in(argument)


def _parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return tomllib.loads(_as_meant(text))


def _as_meant(text: str) -> str:
    """Undo what a word processor does, and quote line names that TOML does not allow bare."""
    text = text.translate(str.maketrans("“”„\u00a0", '""" ')).rstrip("\x1a\0")
    return re.sub(r"(?m)^([ \t]*\[lines\.)([^\]\"'.\n]+?)\s*\]", r'\1"\2"]', text)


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
