"""Changing the settings: in the file, by pointing at a time, and by confirming an estimate."""

import hashlib
import os
import re
import shutil
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any

import tomlkit
from filelock import FileLock, Timeout
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Array

from minemon.errors import SettingsError
from minemon.model.parameters import Parameters
from minemon.settings.checking import from_keywords
from minemon.settings.load import as_toml, load_settings, value_at
from minemon.settings.schema import LineSettings, Settings, line_key
from minemon.site import Site
from minemon.system.files import durable_file
from minemon.system.text import decode

# --------------------------------------------------------------------------------------------------
# Changing `minemon.toml` as a careful person would: in place, with its comments kept.

Keys = tuple[str | int, ...]  # ("lines", "drift-7", "band_hz") or ("alerts", "recipients", 0)

LOCK_WAIT_S = 20  # an edit takes milliseconds, or as long as a wait for the database


class EditedMeanwhileError(SettingsError):
    """Someone else has changed the settings since they were read."""


class Draft:
    """The text of a settings file while it is being changed.

    Each step is made on the text and on the bare values, and refused if the two then differ.
    """

    def __init__(self, text: str) -> None:
        self.text = as_toml(text).replace("\r\n", "\n")

    @property
    def values(self) -> dict[str, Any]:
        """Return what is written, without defaults."""
        return tomllib.loads(self.text)

    def settings(self) -> Settings:
        """Return the settings that the text now gives, or say what is wrong with them."""
        return from_keywords(Settings, self.values)

    def line(self, name: str) -> Keys:
        """Return the keys of a line's section, in the spelling that the file has for it."""
        listed = self.values.get("lines", {})
        return "lines", next((key for key in listed if line_key(key) == line_key(name)), name)

    def get(self, keys: Keys) -> Any:
        """Return what is written there, or None."""
        return value_at(self.values, keys)

    def set(self, keys: Keys, value: Any) -> None:
        """Write a value, or a table of them. None removes it."""
        if value is None:
            return self.remove(keys)
        value, expected = _plain(value), self.values
        if self.get(keys) == value:
            return None
        if _is_section(self.get(keys)):
            self.remove(keys)  # so that the comments in it and beneath it stay
        _table_at(expected, keys[:-1])[keys[-1]] = value
        # The deepest table that exists takes the rest as one new item.
        depth = max(n for n in range(len(keys)) if self.get(keys[:n]) is not None)
        for key in reversed(keys[depth + 1 :]):
            value = {key: value}
        # Within an inline table, or among dotted keys, there is no place for a [heading].
        for item in (_item(value, keys[: depth + 1]), _inline(value)):
            with suppress(SettingsError, TOMLKitError, ValueError):
                document = self._document()
                value_at(document, keys[:depth])[keys[depth]] = item
                return self._accept(tomlkit.dumps(document), expected, keys)
        raise _by_hand(keys)

    def append(self, keys: Keys, table: Mapping[str, Any]) -> None:
        """Add a table to a list of them, such as the recipients."""
        if not self.get(keys):
            return self.set(keys, [table])
        expected, document = self.values, self._document()
        value_at(expected, keys).append(_plain(table))
        listed = value_at(document, keys)
        listed.append(_inline(_plain(table)) if isinstance(listed, Array) else _plain(table))
        return self._accept(tomlkit.dumps(document), expected, keys)

    def remove(self, keys: Keys) -> None:
        """Take out a value, a table or an entry of a list. Comments on lines of their own stay."""
        value, expected = self.get(keys), self.values
        if value is None:
            return None
        del value_at(expected, keys[:-1])[keys[-1]]
        if _is_section(value):
            for key in reversed(list(value) if isinstance(value, dict) else range(len(value))):
                self.remove((*keys, key))
            if self.get(keys) is None or self._remove_heading(expected):
                return None
        document = self._document()
        del value_at(document, keys[:-1])[keys[-1]]
        return self._accept(tomlkit.dumps(document), expected, keys)

    def rename(self, keys: Keys, new: str) -> None:
        """Give a key or a table another name, where it stands. Does nothing if it is absent."""
        old, expected = str(keys[-1]), self.values
        if self.get(keys) is None or old == new:
            return
        renamed = (*keys[:-1], new)
        if self.get(renamed) is not None:
            raise SettingsError(f"{dotted(renamed)} is in the settings already. Remove it first.")
        table = value_at(expected, keys[:-1])
        table[new] = table.pop(old)
        spellings = tomlkit.string(old).as_string(), f"'{old}'", old
        word = re.compile(rf"(?<![\w-])(?:{'|'.join(map(re.escape, spellings))})(?![\w-])")
        written = tomlkit.key(new).as_string()

        def where_it_is_the_key(found: re.Match[str]) -> str:
            tried = _parsed(self.text[: found.start()] + written + self.text[found.end() :])
            return found[0] if value_at(tried, renamed) is None else written

        self._accept(word.sub(where_it_is_the_key, self.text), expected, keys)

    def _document(self) -> tomlkit.TOMLDocument:
        try:
            return tomlkit.parse(self.text if self.text.endswith("\n") else self.text + "\n")
        except TOMLKitError:
            raise _by_hand(("minemon.toml",)) from None

    def _remove_heading(self, expected: dict[str, Any]) -> bool:
        """Take out the [heading] of an emptied table. tomlkit would take what follows it too."""
        for heading in re.finditer(r"(?m)^[ \t]*\[.*\n?", self.text):
            text = self.text[: heading.start()] + self.text[heading.end() :]
            if (tried := _parsed(text)) is not None and _agrees(tried, expected):
                self.text = text
                return True
        return False

    def _accept(self, text: str, expected: dict[str, Any], keys: Keys) -> None:
        if (found := _parsed(text)) is None or not _agrees(found, expected):
            raise _by_hand(keys)
        self.text = text


def version_of(site: Site) -> str:
    """Return what changes whenever the settings file does."""
    return hashlib.sha256(site.settings_file.read_bytes()).hexdigest()


@contextmanager
def edit_settings(site: Site, version: str | None = None) -> Iterator[Draft]:
    """Yield a draft of the settings, and save it whole unless the block fails.

    Raises SettingsError, with the file untouched, if the result is not valid, or if the file has
    changed since `version_of` gave `version`, or while the block ran.
    """
    with settings_lock(site):
        load_settings(site)  # a broken file is fixed by hand, not built upon
        original = site.settings_file.read_bytes()
        if version not in (None, hashlib.sha256(original).hexdigest()):
            raise _edited_meanwhile()
        draft = Draft(decode(original))
        unchanged = draft.text
        yield draft
        if draft.text != unchanged:
            draft.settings()
            _replace(site.settings_file.resolve(), original, draft.text)


@contextmanager
def settings_lock(site: Site) -> Iterator[None]:
    """Keep minemon's other threads and processes from changing the settings. It may be nested."""
    lock = FileLock(site.root.resolve() / ".settings.lock", is_singleton=True)
    try:
        lock.acquire(timeout=LOCK_WAIT_S)
    except Timeout:
        raise EditedMeanwhileError("Someone else is saving the settings. Try again.") from None
    try:
        yield
    finally:
        lock.release()


def dotted(keys: Keys) -> str:
    """Return keys as messages give them, with the entries of a list counted from 1."""
    return ".".join(str(key + 1 if isinstance(key, int) else key) for key in keys)


def _replace(path: Path, original: bytes, text: str) -> None:
    if b"\r\n" in original:
        text = text.replace("\n", "\r\n")
    try:
        status = path.stat()
        if not os.access(path, os.W_OK):
            raise PermissionError(0, "It is read-only")
        with durable_file(path, 0o600) as file:
            shutil.copymode(path, file.name)
            if hasattr(os, "chown"):
                with suppress(PermissionError):
                    os.chown(file.name, status.st_uid, status.st_gid)
            file.write(text.encode())
            file.flush()
            os.fsync(file.fileno())
            if path.read_bytes() != original:  # a text editor takes no lock, so look last of all
                raise _edited_meanwhile()
    except OSError as error:
        raise SettingsError(
            f"{path} cannot be written: {str(error.strerror).lower()}. Nothing was changed. "
            "Let minemon's account write to it and to its folder, or edit it by hand."
        ) from None


def _edited_meanwhile() -> EditedMeanwhileError:
    return EditedMeanwhileError(
        "Someone else has just changed the settings, so nothing was saved. "
        "Look at them again, then repeat your change."
    )


def _by_hand(keys: Keys) -> SettingsError:
    return SettingsError(
        f"{dotted(keys)} is written in a form that minemon cannot change safely. "
        "Nothing was saved; make this change with a text editor."
    )


def _parsed(text: str) -> dict[str, Any] | None:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return None


def _plain(value: Any) -> Any:
    """Return a value as TOML gives it back: lists for tuples, and no None in a table."""
    if isinstance(value, Mapping):
        return {str(key): _plain(each) for key, each in value.items() if each is not None}
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() and abs(value) < 2**53 else float(value)
    return str(value) if isinstance(value, str) else value


def _agrees(found: Any, expected: Any) -> bool:
    """Return whether values are equal, but for tables that went with their last entry."""
    if isinstance(expected, dict) and isinstance(found, dict | None):
        found = found or {}
        same = (_agrees(found.get(key), each) for key, each in expected.items())
        return found.keys() <= expected.keys() and all(same)
    if isinstance(expected, list) and isinstance(found, list | None):
        return len(found or ()) == len(expected) and all(map(_agrees, found or (), expected))
    return bool(found == expected)


def _is_section(value: Any) -> bool:
    first = value[0] if isinstance(value, list) and value else value
    return isinstance(first, dict)


def _table_at(values: Any, keys: Keys) -> Any:
    for key in keys:
        values = values[key] if isinstance(key, int) else values.setdefault(key, {})
    return values


def _item(value: Any, keys: Keys) -> Any:
    """Lay a value out as the manual does: [sections], and within a line's, one key a setting."""
    if (keys[0] == "lines" and len(keys) > 2) or not _is_section(value):
        return _inline(value, multiline=True)
    if isinstance(value, list):
        return tomlkit.item(value)
    table = tomlkit.table(is_super_table=keys == ("lines",) or None)
    for key, each in value.items():
        table[key] = _item(each, (*keys, key))
    return table


def _inline(value: Any, multiline: bool = False) -> Any:
    if isinstance(value, dict):
        table = tomlkit.inline_table()
        table.update({key: _inline(each) for key, each in value.items()})
        return table
    if isinstance(value, list):
        array = tomlkit.array()
        array.extend(map(_inline, value))
        return array.multiline(multiline and _is_section(value))
    return value


# --------------------------------------------------------------------------------------------------
# Changing a line's horizons by pointing at a time.

Pick = dict[str, Any]  # an entry of `horizons`

PICKED_DIGITS = 4  # finer than a click


def added(horizons: Sequence[Pick], time_ms: float, apart_ms: float) -> list[Pick]:
    """Return the horizons with one more, under the first number that is free."""
    taken = {horizon["name"] for horizon in horizons}
    name = next(f"H{number}" for number in count(1) if f"H{number}" not in taken)
    return _with(horizons, name, time_ms, apart_ms)


def moved(horizons: Sequence[Pick], time_ms: float, apart_ms: float) -> list[Pick]:
    """Return the horizons with the nearest one moved to a time."""
    others, nearest = _without_nearest(horizons, time_ms)
    return _with(others, nearest["name"], time_ms, apart_ms)


def removed(horizons: Sequence[Pick], time_ms: float) -> list[Pick]:
    """Return the horizons without the one nearest to a time."""
    others, _ = _without_nearest(horizons, time_ms)
    if not others:
        raise SettingsError("This is the line's last horizon. Move it, or add another first.")
    return others


def renumbered(horizons: Sequence[Pick]) -> list[Pick]:
    """Return horizons numbered from the line outward, unless a person has named any."""
    if not all(re.fullmatch(r"H\d+", horizon["name"]) for horizon in horizons):
        return list(horizons)
    return [horizon | {"name": f"H{number}"} for number, horizon in enumerate(horizons, 1)]


def _with(horizons: Sequence[Pick], name: str, time_ms: float, apart_ms: float) -> list[Pick]:
    if time_ms < apart_ms:
        raise SettingsError("That is too early for a reflection. Click lower down.")
    if near := next((h for h in horizons if abs(h["time_ms"] - time_ms) < apart_ms), None):
        raise SettingsError(f"That is the same reflection as {near['name']}. Click on another.")
    new = {"name": name, "time_ms": float(f"{time_ms:.{PICKED_DIGITS}g}")}
    return sorted([*horizons, new], key=lambda horizon: horizon["time_ms"])


def _without_nearest(horizons: Sequence[Pick], time_ms: float) -> tuple[list[Pick], Pick]:
    if not horizons:
        raise SettingsError("The line has no horizon yet. Add one first.")
    nearest = min(horizons, key=lambda horizon: abs(horizon["time_ms"] - time_ms))
    return [horizon for horizon in horizons if horizon is not nearest], nearest


# --------------------------------------------------------------------------------------------------
# Turning what was estimated for a line into its settings, without changing its results.
#
# An estimate passes through trial bands and ranges on its way, so its outcome, given as hints,
# would not lead to quite the same parameters. `accepted` therefore names the values that were
# estimated: as long as the baseline gives them again, the line keeps the parameters that the
# engineer saw.

DIGITS = 5  # more than any estimate is rounded to


def estimates(parameters: Parameters, line: LineSettings) -> dict[str, Any]:
    """Return the settings that confirm parameters: those that the line leaves open."""
    if parameters.mesh:
        return {"survey": parameters.mesh.survey}
    values = written(parameters)
    if line.beds:  # the column stands in for them, and must go on doing so when it is corrected
        del values["horizons"], values["velocity_range"]
    left_open = {k: v for k, v in values.items() if k not in line.model_fields_set}
    # A line without a reflection has no horizons to write, and is confirmed as such.
    accepted = [key for key, value in left_open.items() if value or key == "horizons"]
    found = {key: value for key, value in left_open.items() if value}
    return found | ({"accepted": accepted} if accepted else {})


def written(parameters: Parameters) -> dict[str, Any]:
    """Return parameters as a line's settings."""
    return {
        "geometry": parameters.geometry,
        "velocity_range": [_short(speed_m_s) for speed_m_s in parameters.velocity_range_m_s],
        "band_hz": [_short(edge_hz) for edge_hz in parameters.band_hz],
        "noise_cone_m_s": parameters.noise_cone_m_s and _short(parameters.noise_cone_m_s),
        "horizons": [
            {"name": h.name, "time_ms": _short(1000 * h.time_s)} for h in parameters.horizons
        ],
    }


def before_confirmation(line: LineSettings) -> LineSettings:
    """Return a line's settings with the accepted estimates left open again."""
    return with_values(line, dict.fromkeys(("accepted", *(line.accepted or ()))))


def is_as_accepted(parameters: Parameters, line: LineSettings) -> bool:
    """Return whether parameters, estimated afresh, have the values that were accepted."""
    found, saved = written(parameters), line.model_dump(mode="json")
    return all((found[key] or None) == saved[key] for key in line.accepted or ())


def with_values(line: LineSettings, values: dict[str, Any]) -> LineSettings:
    """Return a line's settings with some replaced, or say what is wrong. None leaves one open."""
    merged = line.model_dump(exclude_unset=True) | values
    return from_keywords(LineSettings, {k: v for k, v in merged.items() if v is not None})


def _short(value: float) -> float:
    return float(f"{value:.{DIGITS}g}")
