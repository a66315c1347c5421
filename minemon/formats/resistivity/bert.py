"""The unified data format of BERT and pyGIMLi: a block of electrodes, then one of readings."""

import re
from collections.abc import Mapping

import numpy as np

from minemon.errors import InputError
from minemon.formats.resistivity.profile_table import AMPERES, OHM, OHM_M, VOLTS
from minemon.formats.resistivity.readings import (
    EXPORT_AGAIN,
    Line,
    Lines,
    Quadrupoles,
    apparent_resistivity,
    geometric_factor_m,
    resistance,
    without_remote,
)
from minemon.formats.tables import LENGTH_M, fold
from minemon.model.arrays import Array

_ELECTRODES = ("a", "b", "m", "n")
_AXES = {"h": "z", "elevation": "z"}
_SYNONYMS = {"c1": "a", "c2": "b", "p1": "m", "p2": "n", "v": "u", "z": "r"}
_SYNONYMS |= dict.fromkeys(("ra", "rho_a", "rhos", "rho_s", "rs"), "rhoa")
_UNITS = {
    **dict.fromkeys("xyzk", LENGTH_M),
    **{"u": VOLTS, "i": AMPERES, "r": OHM, "rho": OHM, "rhoa": OHM_M},
}
_OHM_M_ONLY = set(map(fold, OHM_M)) - set(map(fold, OHM))
_TOKEN = re.compile(r"([^\s,;:#/\[(]+)(?:/([^\s,;]*)|\s*[\[(]([^\])]*)[\])])?")
# What the columns are where no comment names them, by their number.
_UNNAMED_AXES = {1: ["x"], 2: ["x", "z"], 3: ["x", "y", "z"]}
_UNNAMED_READING = [*_ELECTRODES, "rhoa"]


def is_bert(head: str) -> bool:
    """Return whether text begins with a count of electrodes and their coordinates."""
    lines = _below_title(head, "")
    try:
        count = lines.take("")
        named = any(_is_heading(line, "x") for line in _comments(lines))
        widths = {len(lines.numbers(line := lines.take(""), len(line.fields), "")) for _ in "ab"}
    except InputError:
        return False
    counted = count.leading_numbers == 1 and count.fields[0].isdecimal()
    return counted and (named or widths in ({2}, {3}))


def _below_title(text: str, source: str) -> Lines:
    lines = Lines(text, source)
    while (line := lines.peek()) and not line.leading_numbers:
        lines.take("a title or a comment")
    return lines


def read_bert(text: str, source: str) -> list[Quadrupoles]:
    """Return the readings of a file in the unified format."""
    lines = _below_title(text, source)
    sensors, _ = _block(lines, "electrode", "x")
    columns, rows = _block(lines, "reading", "a")
    columns = dict.fromkeys("bn", np.zeros(len(rows))) | columns  # a pole array may lack them
    if missing := [name for name in _ELECTRODES if name not in columns]:
        raise InputError(source, f"its readings have no column {missing[0]}", EXPORT_AGAIN)
    places_m = np.column_stack([sensors.get(axis, 0 * sensors["x"]) for axis in "xyz"])
    numbers = np.column_stack([columns[name] for name in _ELECTRODES])
    warnings = []
    if _counts_from_zero(numbers, len(places_m)):
        numbers = numbers + 1
        warnings.append(f"{source}: its electrodes are numbered from 0, not 1, and are read so.")
    if "rho" in columns and not columns.keys() & {"rhoa", "r"}:
        warnings.append(
            f"{source}: its column rho is read as resistance. Name it rhoa if it is apparent "
            "resistivity, or r to confirm that it is resistance."
        )
    numbers = np.where(numbers == -1, 0, numbers)
    unknown = ~np.isin(numbers, np.arange(len(places_m) + 1)).all(axis=1)
    if unknown.any():
        cause = f"row {rows[unknown.argmax()]}: it names an electrode that is not listed"
        raise InputError(source, cause, EXPORT_AGAIN)
    # Electrode 0 is the one at infinity.
    electrodes_m = np.vstack([np.full(3, np.nan), places_m])[numbers.astype(int)]
    electrodes_m = without_remote(electrodes_m)
    values = _resistivity(columns, electrodes_m, source)
    valid = columns.get("valid", np.ones(len(rows))) != 0
    values = np.where(valid, values, np.nan)
    return [Quadrupoles("BERT unified", electrodes_m, values, rows, warnings=tuple(warnings))]


def _counts_from_zero(numbers: Array, count: int) -> bool:
    """The last electrode is never used then, and 0 only as often as one at the line's end."""
    zeros, lasts = (np.count_nonzero(numbers == number) for number in (0, count - 1))
    return bool(numbers.max() == count - 1 and 0 < zeros <= 2 * lasts and 4 * zeros < len(numbers))


def _resistivity(columns: Mapping[str, Array], electrodes_m: Array, source: str) -> Array:
    """pyGIMLi writes zeros in the columns that it has no values for."""
    given = {name: values for name, values in columns.items() if values.any()}
    if "rhoa" in given:
        return given["rhoa"]
    factor_m = given.get("k", geometric_factor_m(electrodes_m))
    if (ohms := given.get("r", given.get("rho"))) is not None:
        return apparent_resistivity(ohms, factor_m)
    if "u" in given and "i" in given:
        return apparent_resistivity(resistance(given["u"], given["i"]), factor_m)
    cause = "it gives neither resistivity (rhoa), resistance (r), nor voltage and current (u, i)"
    raise InputError(source, cause, "Export the measured data, not the measuring sequence")


def _block(lines: Lines, item: str, key: str) -> tuple[dict[str, Array], list[int]]:
    """Return a block's columns by name, and its rows. `key` is a column that it must have."""
    _comments(lines)
    if (line := lines.peek()) and line.leading_numbers > 1:
        raise lines.fault(line, f"the number of {item}s is missing, or does not stand alone")
    count = lines.whole_number(f"the number of {item}s")
    headings = [line for line in _comments(lines) if _is_heading(line, key)]
    if not count:
        raise InputError(lines.source, f"it has no {item}s", "Export it again with its data")
    body = []
    for number in range(1, count + 1):
        _comments(lines)
        body.append(lines.take(f"{item} {number} of {count}"))
    width = max(line.leading_numbers for line in body)
    tokens = _tokens(headings[-1], key, width) if headings else _unnamed(key, body[0])
    values = np.array([lines.numbers(line, len(tokens), f"the {item}") for line in body])
    lines.check_alike(body)
    if key == "a":
        lines.check_end(body, "readings")
    columns: dict[str, Array] = {}
    for (name, unit), column in zip(tokens, values.T, strict=True):
        columns.setdefault(name, column * _factor(name, unit, lines.source))
    return columns, [line.row for line in body]


def _unnamed(key: str, first: Line) -> list[tuple[str, str]]:
    names = _UNNAMED_AXES[min(len(first.fields), 3)] if key == "x" else _UNNAMED_READING
    return [(name, "") for name in names]


def _comments(lines: Lines) -> list[Line]:
    taken = []
    while (line := lines.peek()) and not line.fields:
        taken.append(lines.take("a comment"))
    return taken


def _words(comment: Line, key: str) -> list[tuple[str, str]]:
    """Return each word as a column's name, with its unit from `u/mV` or `u[mV]`."""
    synonyms = _AXES if key == "x" else _SYNONYMS
    found = _TOKEN.findall(comment.text.lower())
    words = [(synonyms.get(name, name), slashed or enclosed) for name, slashed, enclosed in found]
    return [
        ("rhoa" if name == "rho" and fold(unit) in _OHM_M_ONLY else name, unit)
        for name, unit in words
    ]


def _is_heading(comment: Line, key: str) -> bool:
    names = {name for name, _ in _words(comment, key)}
    return "x" in names if key == "x" else len(names & set(_ELECTRODES)) > 2


def _tokens(heading: Line, key: str, width: int) -> list[tuple[str, str]]:
    """Return the columns that a comment names, without the words before and after them."""
    words = _words(heading, key)
    names = ("x", "y", "z") if key == "x" else (*_ELECTRODES, *_UNITS.keys() - {"x", "y"})
    known = [index for index, (name, _) in enumerate(words) if name in names]
    start = known[0] if len(words) > width else 0
    return words[start : max(start + width, known[-1] + 1)]


def _factor(name: str, unit: str, source: str) -> float:
    factors = {fold(known): factor for known, factor in _UNITS.get(name, {}).items()}
    if not factors or not unit:
        return 1.0
    if fold(unit) not in factors:
        known = ", ".join(filter(str.isascii, _UNITS[name]))
        cause = f"the unit {unit!r} of column {name} is not known"
        raise InputError(source, cause, f"Use one of these: {known}")
    return factors[fold(unit)]
