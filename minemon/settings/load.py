"""Reading a settings file, however its editor has saved it."""

import re
import tomllib
from pathlib import Path

from minemon.errors import SettingsError
from minemon.settings.checking import S, from_keywords
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.system.text import decode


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
        return from_keywords(model, tomllib.loads(as_toml(text)))
    except tomllib.TOMLDecodeError as error:
        if twice := _written_twice(_as_meant(text), str(error)):
            raise SettingsError(f"{path}: {twice}. Keep one, with all its settings.") from None
        raise SettingsError(
            f"{path} is not valid TOML: {error}. Put text in straight quotes, write numbers "
            'with a decimal point, and quote a name with spaces or Cyrillic: [lines."штрек 7"].'
        ) from None
    except SettingsError as error:
        raise SettingsError(f"{path}: {error}") from None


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
