"""Changing a line's horizons by pointing at a time."""

import re
from collections.abc import Sequence
from itertools import count
from typing import Any

from minemon.errors import SettingsError

Pick = dict[str, Any]  # an entry of `horizons`

DIGITS = 4  # finer than a click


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
    new = {"name": name, "time_ms": float(f"{time_ms:.{DIGITS}g}")}
    return sorted([*horizons, new], key=lambda horizon: horizon["time_ms"])


def _without_nearest(horizons: Sequence[Pick], time_ms: float) -> tuple[list[Pick], Pick]:
    if not horizons:
        raise SettingsError("The line has no horizon yet. Add one first.")
    nearest = min(horizons, key=lambda horizon: abs(horizon["time_ms"] - time_ms))
    return [horizon for horizon in horizons if horizon is not nearest], nearest
