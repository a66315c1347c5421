"""The copy of the last valid settings. Monitoring falls back on it, and edits are found by it."""

import difflib
import re
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from minemon.errors import SettingsError
from minemon.settings.load import load_settings, settings_from
from minemon.settings.site import Settings
from minemon.site import Site
from minemon.system.durable import private_file
from minemon.system.text import decode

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
