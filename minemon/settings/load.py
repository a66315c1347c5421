"""Reading a settings file, and falling back on the last valid one."""

import difflib
import re
import time
import tomllib
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from minemon.errors import SettingsError
from minemon.settings.checking import InvalidSettingsError, S, from_keywords
from minemon.settings.schema import Settings
from minemon.settings.secrets import with_stored_secrets
from minemon.site import Site
from minemon.system.files import private_file
from minemon.system.text import decode

# --------------------------------------------------------------------------------------------------
# Reading a settings file, however its editor has saved it.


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


# --------------------------------------------------------------------------------------------------
# The copy of the last valid settings. Monitoring falls back on it, and edits are found by it.

# An editor empties the file before it writes it, and an empty file is valid: no recipients at all.
SAVING_S = 0.5
_MOST_LINES = 5


@dataclass(frozen=True)
class Usable:
    """Settings to work with, and what is wrong with the file if they are not its own."""

    settings: Settings
    fault: str | None = None


def usable_settings(
    site: Site,
    remembered: Settings | None = None,
    check: Callable[[Site, Settings], object] = lambda site, settings: None,
) -> Usable:
    """Return the file's settings or, if it is broken, the last good ones.

    `remembered` serves where no copy could be kept, and `check` may refuse valid settings.
    Raises SettingsError if there are none to use.
    """
    try:
        settings = load_settings(site)
        check(site, settings)
        return Usable(settings)
    except (SettingsError, OSError) as error:
        fault = str(error)
        if isinstance(error, OSError):
            fault = f"{site.settings_file} cannot be read: {error.strerror}."
        if kept := kept_copy(site):
            with suppress(SettingsError):
                remembered = settings_from(site, kept)
            fault += "" if re.search(r"\blines? \d", fault) else _changed_lines(site, kept)
        if remembered is None:
            raise SettingsError(fault) from None
        return Usable(remembered, fault)


def kept_copy(site: Site) -> bytes | None:
    """Return the last valid settings file, if one has been kept."""
    try:
        return site.last_good_file.read_bytes()
    except OSError:
        return None


def keep_copy(site: Site, content: bytes) -> None:
    """Keep a valid settings file."""
    with private_file(site.last_good_file) as file:
        file.write(content)


def saved_content(site: Site) -> bytes | None:
    """Return the settings file, or None while an editor is still writing it."""
    content = site.settings_file.read_bytes()
    age_s = time.time() - site.settings_file.stat().st_mtime
    # A file that has been emptied is the one state of a save that is sure to be valid.
    if abs(age_s) < SAVING_S and not content.strip():
        return None
    return content if site.settings_file.read_bytes() == content else None


def _changed_lines(site: Site, kept: bytes) -> str:
    """Name the lines to look at, for a fault that lies in no single one."""
    try:
        now = decode(site.settings_file.read_bytes()).splitlines()
    except OSError:
        return ""
    steps = difflib.SequenceMatcher(None, decode(kept).splitlines(), now).get_opcodes()
    rows = [
        row + 1 for how, _, _, start, end in steps if how != "equal" for row in range(start, end)
    ]
    rows = [row for row in rows if now[row - 1].strip()][:_MOST_LINES]
    return f" Changed since they were good: line {', '.join(map(str, rows))}." if rows else ""
