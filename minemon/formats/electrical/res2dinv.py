"""Res2DInv data files: the arrays given by spacing, and the general array."""

from collections.abc import Callable
from dataclasses import dataclass
from math import nan

import numpy as np

from minemon.errors import InputError
from minemon.formats.electrical.lines import Line, Lines, is_float
from minemon.formats.electrical.quadrupoles import (
    Quadrupoles,
    apparent_resistivity,
    geometric_factor_m,
    on_x_axis,
)
from minemon.model.arrays import Array

_GENERAL = 11
_LAST_ARRAY_TYPE = 15
# By array type: A, B, M and N in spacings from the leftmost electrode, for a separation n.
_ARRAYS: dict[int, Callable[[float], tuple[float, float, float, float]]] = {
    1: lambda n: (0, 3, 1, 2),  # Wenner
    2: lambda n: (0, nan, 1, nan),  # pole-pole
    3: lambda n: (1, 0, 1 + n, 2 + n),  # dipole-dipole
    4: lambda n: (1, 0, 2, 3),  # Wenner beta
    5: lambda n: (0, 2, 1, 3),  # Wenner gamma
    6: lambda n: (0, nan, n, n + 1) if n > 0 else (1 - n, nan, 1, 0),  # pole-dipole, or reversed
    7: lambda n: (0, 2 * n + 1, n, n + 1),  # Wenner-Schlumberger
}
_WITH_SEPARATION = (3, 6, 7)
_GENERAL_ELECTRODES = {4: [0, 1, 2, 3], 3: [0, 2, 3], 2: [0, 2]}
_X_IS_MIDPOINT = 1
_X_IS_ALONG_GROUND = 2
_IP_HEADER_LINES = 3
_ERROR_HEADER_LINES = 3


@dataclass(frozen=True)
class _Header:
    array: int
    resistances: bool
    count: int
    x_flag: int


def is_res2dinv(head: str) -> bool:
    """Return whether text begins with a title, a spacing, an array type and a count."""
    lines = _below_title(head, "")
    try:
        spacing, array, count, *_ = (lines.take("") for _ in range(5))
    except InputError:
        return False
    alone = all(_leading_numbers(line) == 1 for line in (spacing, array))
    known = alone and array.fields[0].isdecimal() and 1 <= int(array.fields[0]) <= _LAST_ARRAY_TYPE
    return known and (_leading_numbers(count) == 1 or "type" in count.text.lower())


def read_res2dinv(text: str, source: str) -> Quadrupoles:
    """Return the readings of a Res2DInv file. Any topography after them is passed over."""
    lines = _below_title(text, source)
    header = _header(lines)
    read = _general_reading if header.array == _GENERAL else _indexed_reading
    rows, electrodes, values = [], [], []
    for number in range(1, header.count + 1):
        what = f"reading {number} of {header.count}"
        line = lines.take(what)
        places_m, value = read(lines, line, header, what)
        rows.append(line.row)
        electrodes.append(places_m)
        values.append(value)
    if (after := lines.peek()) and rows and len(after.fields) == len(line.fields):
        raise lines.fault(after, f"there are more readings than the {header.count} declared")
    electrodes_m, measured = np.array(electrodes).reshape(-1, 4, 3), np.array(values)
    if header.resistances:
        measured = apparent_resistivity(measured, geometric_factor_m(electrodes_m))
    return Quadrupoles("Res2DInv", electrodes_m, measured, rows)


def _below_title(text: str, source: str) -> Lines:
    """The title may be empty, or stand beneath empty lines or comments."""
    lines = Lines(text, source)
    first, second = lines.peek(), None
    if first and (first.row == 1 or _leading_numbers(first) != 1):
        lines.take("the title")
        second = lines.peek()
    while second and not second.fields:
        lines.take("a comment")
        second = lines.peek()
    return lines


def _leading_numbers(line: Line) -> int:
    return next((k for k, field in enumerate(line.fields) if not is_float(field)), len(line.fields))


def _header(lines: Lines) -> _Header:
    lines.take("the electrode spacing")
    array = lines.whole_number("the array type")
    if array != _GENERAL and array not in _ARRAYS:
        cause = f"Res2DInv array type {array} is not one that lies along a line"
        raise InputError(lines.source, cause, "Export it as a general array (type 11)")
    if array == _GENERAL:
        lines.take("the array's subtype")
    resistances = False
    if _words_follow(lines):
        lines.take("the type of measurement")
        resistances = lines.whole_number("the type of measurement") == 1
    count = lines.whole_number("the number of readings")
    x_flag = lines.whole_number("the type of x-location")
    if lines.whole_number("the IP flag"):
        _skip(lines, _IP_HEADER_LINES)
    if _words_follow(lines, "error"):
        _skip(lines, _ERROR_HEADER_LINES)
    return _Header(array, resistances, count, x_flag)


def _words_follow(lines: Lines, beginning: str = "") -> bool:
    line = lines.peek()
    return bool(line and not _leading_numbers(line) and line.text.lower().startswith(beginning))


def _skip(lines: Lines, count: int) -> None:
    for _ in range(count):
        lines.take("its header does")


def _indexed_reading(lines: Lines, line: Line, header: _Header, what: str) -> tuple[Array, float]:
    count = 4 if header.array in _WITH_SEPARATION else 3
    x_m, spacing_m, *separation, value = lines.numbers(line, count, what)
    offsets_m = spacing_m * np.array(_ARRAYS[header.array](separation[0] if separation else 1))
    if header.x_flag == _X_IS_MIDPOINT:
        x_m -= np.fmax.reduce(offsets_m) / 2
    return on_x_axis(x_m + offsets_m), value


def _general_reading(lines: Lines, line: Line, header: _Header, what: str) -> tuple[Array, float]:
    (count,) = lines.numbers(line, 1, what)
    if count not in _GENERAL_ELECTRODES:
        raise lines.fault(line, f"{what} must begin with its number of electrodes: 2, 3 or 4")
    used = _GENERAL_ELECTRODES[int(count)]
    _, *places, value = lines.numbers(line, 2 * len(used) + 2, what)
    electrodes_m = np.full((4, 3), nan)
    electrodes_m[used] = on_x_axis(np.array(places[0::2]))
    if header.x_flag != _X_IS_ALONG_GROUND:
        electrodes_m[used, 2] = places[1::2]
    return electrodes_m, value
