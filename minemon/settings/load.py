"""Reading a settings file, however its editor has saved it."""

import re
import tomllib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from minemon.errors import SettingsError
from minemon.settings.checking import InvalidSettingsError, S, from_keywords
from minemon.settings.site import Settings
from minemon.settings.stored_secrets import with_stored_secrets
from minemon.site import Site
from minemon.system.text import decode


def load_settings(site: Site) -> Settings:
    """Return the site's settings."""
    if not site.settings_file.is_file():
        raise SettingsError(
            f"{site.root} is not a minemon site: it has no minemon.toml. "
            f"Check the path, or create the site with: minemon init {site.root}"
        )
    return saved_settings(site, site.settings_file.read_bytes())


def saved_settings(site: Site, content: bytes) -> Settings:
    """Return the settings of a file as it was saved, unless it has plainly lost its content.

    An empty file is valid, and so is one that was cut before its recipients. With either, no one
    would be told of a drop.
    """
    settings = settings_from(site, content)
    if "recipients" in settings.alerts.model_fields_set:
        return settings
    try:
        before = settings_from(site, site.last_good_file.read_bytes())
    except (OSError, SettingsError):
        return settings
    if before.alerts.recipients or (before.model_fields_set and not settings.model_fields_set):
        lost = "all its recipients" if settings.model_fields_set else "all its settings"
        raise SettingsError(
            f"{site.settings_file} has lost {lost}. Put them back from {site.last_good_file}. If "
            "the change is meant, delete that file."
        )
    return settings


def settings_from(site: Site, content: bytes) -> Settings:
    """Return the settings that the site would have with this file."""
    return with_stored_secrets(site, _checked(site.settings_file, decode(content), Settings))


def load_file(path: Path, model: type[S]) -> S:
    """Return a TOML file's settings. No message repeats a value, which may be a secret."""
    return _checked(path, decode(path.read_bytes()), model)


def value_at(values: Any, keys: Sequence[str | int]) -> Any:
    """Return what nested tables and lists hold under these keys, or None."""
    for key in keys:
        try:
            values = values[key]
        except (KeyError, IndexError, TypeError):
            return None
    return values


def _checked(path: Path, text: str, model: type[S]) -> S:
    try:
        return from_keywords(model, tomllib.loads(as_toml(text)))
    except tomllib.TOMLDecodeError as error:
        if twice := _written_twice(_as_meant(text), str(error)):
            raise SettingsError(f"{path}: {twice}. Keep one, with all its settings.") from None
        raise SettingsError(
            f"{path} is not valid TOML: {error}. Put text in straight quotes, write numbers "
            'with a decimal point, and quote a name with spaces or Cyrillic: [lines."штрек 7"].'
        ) from None
    except InvalidSettingsError as error:
        row = _line_of(as_toml(text), error.places[0]) if model is Settings else None
        raise SettingsError(f"{path}: {error}" + (f" See line {row}." if row else "")) from None


def _line_of(text: str, keys: Sequence[str | int]) -> int | None:
    """Return the line that starts a setting or, if that is missing, the table that lacks it."""
    whole, lines = tomllib.loads(text), text.split("\n")
    while keys and value_at(whole, keys) is None:
        keys = keys[:-1]
    start = None
    for row, line in enumerate(lines if keys else (), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            start = start or row
            with suppress(tomllib.TOMLDecodeError):  # the value goes on in the next line
                if value_at(tomllib.loads("\n".join(lines[:row]) + "\n"), keys) is not None:
                    return start
                start = None
    return None


def _written_twice(text: str, error: str) -> str | None:
    """Name both lines of a section or a setting that the parser has met again."""
    at = re.search(r"(?:twice|overwrite).*at (?:line (\d+)|end)", error)
    if at is None:
        return None
    lines = text.rstrip().split("\n")
    second = min(int(at[1] or len(lines)), len(lines))
    starts = [re.match(r"\s*(\[[^]]*\]|[\w.-]+(?=\s*=))", line) for line in lines[:second]]
    named = [(row, re.sub("[\"']", "", start[1])) for row, start in enumerate(starts, 1) if start]
    rows = [row for row, name in named if name == named[-1][1]]
    if len(rows) < 2:
        return None
    return f"{named[-1][1]} is written twice, on lines {rows[-2]} and {rows[-1]}"


def as_toml(text: str) -> str:
    """Return the text itself if it is valid TOML, else what its writer will have meant."""
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return _as_meant(text)
    return text


def _as_meant(text: str) -> str:
    """Undo what a word processor does, and quote line names that TOML does not allow bare."""
    text = text.translate(str.maketrans("“”„\u00a0", '""" ')).rstrip("\x1a\0")
    return re.sub(r"(?m)^([ \t]*\[lines\.)([^\]\"'.\n]+?)\s*\]", r'\1"\2"]', text)
