"""The unified data format of BERT and pyGIMLi: a block of electrodes, then one of readings."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from minemon.errors import InputError
from minemon.formats.electrical.lines import EXPORT_AGAIN, Line, Lines
from minemon.formats.electrical.quadrupoles import (
    Quadrupoles,
    apparent_resistivity,
    geometric_factor_m,
    resistance,
)
from minemon.model.arrays import Array

_ELECTRODES = ("a", "b", "m", "n")
_SYNONYMS = {"c1": "a", "c2": "b", "p1": "m", "p2": "n", "ra": "rhoa", "rho": "r", "v": "u"}
_MILLI_UNITS = ("mv", "ma")
# What the columns are where no comment names them, by their number.
_UNNAMED_AXES = {1: ["x"], 2: ["x", "z"], 3: ["x", "y", "z"]}
_UNNAMED_READING = [*_ELECTRODES, "rhoa"]


def is_bert(head: str) -> bool:
    """Return whether text begins with a count of electrodes and their coordinates."""
    lines = Lines(head, "")
    try:
        _comments(lines)
        count = lines.take("")
        named = any(_names(line)[:1] == ["x"] for line in _comments(lines))
        widths = {len(lines.numbers(line := lines.take(""), len(line.fields), "")) for _ in "ab"}
    except InputError:
        return False
    counted = len(count.fields) == 1 and count.fields[0].isdecimal()
    return counted and (named or widths in ({2}, {3}))


def read_bert(text: str, source: str) -> Quadrupoles:
    """Return the readings of a file in the unified format."""
    lines = Lines(text, source)
    sensors, _ = _block(lines, "electrode", "x")
    columns, rows = _block(lines, "reading", "a")
    if missing := [name for name in _ELECTRODES if name not in columns]:
        raise InputError(source, f"its readings have no column {missing[0]}", EXPORT_AGAIN)
    places_m = np.column_stack([sensors.get(axis, 0 * sensors["x"]) for axis in "xyz"])
    numbers = np.column_stack([columns[name] for name in _ELECTRODES])
    unknown = ~np.isin(numbers, np.arange(len(places_m) + 1)).all(axis=1)
    if unknown.any():
        cause = f"row {rows[unknown.argmax()]}: it names an electrode that is not listed"
        raise InputError(source, cause, EXPORT_AGAIN)
    # Electrode 0 is the one at infinity.
    electrodes_m = np.vstack([np.full(3, np.nan), places_m])[numbers.astype(int)]
    values = _resistivity(columns, electrodes_m, source)
    valid = columns.get("valid", np.ones(len(rows))) != 0
    return Quadrupoles("BERT unified", electrodes_m, np.where(valid, values, np.nan), rows)


def _resistivity(columns: Mapping[str, Array], electrodes_m: Array, source: str) -> Array:
    """pyGIMLi writes zeros in the columns that it has no values for."""
    given = {name: values for name, values in columns.items() if values.any()}
    if "rhoa" in given:
        return given["rhoa"]
    factor_m = given.get("k", geometric_factor_m(electrodes_m))
    if "r" in given:
        return apparent_resistivity(given["r"], factor_m)
    if "u" in given and "i" in given:
        return apparent_resistivity(resistance(given["u"], given["i"]), factor_m)
    cause = "it gives neither resistivity (rhoa), resistance (r), nor voltage and current (u, i)"
    raise InputError(source, cause, "Export the measured data, not the measuring sequence")


def _block(lines: Lines, item: str, key: str) -> tuple[dict[str, Array], list[int]]:
    """Return a block's columns by name, and its rows. `key` is a column that it must have."""
    _comments(lines)
    count = lines.whole_number(f"the number of {item}s")
    headings = [line for line in _comments(lines) if key in _names(line)]
    if not count:
        raise InputError(lines.source, f"it has no {item}s", "Export it again with its data")
    body = []
    for number in range(1, count + 1):
        _comments(lines)
        body.append(lines.take(f"{item} {number} of {count}"))
    names = _names(headings[-1]) if headings else _unnamed(key, body[0])
    values = np.array([lines.numbers(line, len(names), f"the {item}") for line in body])
    values *= _scales(headings[-1]) if headings else 1
    return dict(zip(names, values.T, strict=True)), [line.row for line in body]


def _unnamed(key: str, first: Line) -> Sequence[str]:
    return _UNNAMED_AXES[min(len(first.fields), 3)] if key == "x" else _UNNAMED_READING


def _comments(lines: Lines) -> list[Line]:
    taken = []
    while (line := lines.peek()) and not line.fields:
        taken.append(lines.take("a comment"))
    return taken


def _tokens(heading: Line) -> list[tuple[str, str]]:
    """Return each column's name and unit, from `u/mV` or `u[mV]`."""
    return re.findall(r"([^\s,;#/\[(]+)[/\[(]?([^\s,;\])]*)[\])]?", heading.text.lower())


def _names(heading: Line) -> list[str]:
    return [_SYNONYMS.get(name, name) for name, _ in _tokens(heading)]


def _scales(heading: Line) -> Array:
    return np.array([1e-3 if unit in _MILLI_UNITS else 1 for _, unit in _tokens(heading)])
