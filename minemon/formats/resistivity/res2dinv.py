"""Res2DInv data files: the arrays given by spacing, the general array, and time-lapse data."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import compress
from math import nan

import numpy as np

from minemon.errors import InputError
from minemon.formats.resistivity.readings import (
    Line,
    Lines,
    Quadrupoles,
    apparent_resistivity,
    geometric_factor_m,
    on_x_axis,
    without_remote,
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
_HORIZONTAL_FACTOR, _OWN_FACTOR = 0, 2
_MOST_TITLE_LINES = 8
_ROUNDED_STEPS = 0.1  # n to two decimals, times a dipole of ten steps, twice over

_Reading = tuple[Array, list[float]]  # its electrodes, and its value in each survey


@dataclass
class _Header:
    spacing_m: float
    array: int
    count: int = 0
    x_flag: int = 0
    resistances: bool = False
    factor_type: int | None = None
    remote_m: dict[int, list[float]] = field(default_factory=dict)
    """Where B or N stood, by its index, if the header says."""
    sections: int = 1
    """The surveys of a time-lapse file, whose values stand side by side."""


def is_res2dinv(head: str) -> bool:
    """Return whether text begins with a title, a spacing, an array type and a count.

    A table's rows may begin so too. Where words follow the numbers, a reading must follow them.
    """
    lines = _below_title(head, "")
    try:
        spacing, array, count, *_ = (lines.take("") for _ in range(5))
        if not (
            spacing.leading_numbers == array.leading_numbers == 1
            and float(array.fields[0]) in range(1, _LAST_ARRAY_TYPE + 1)
            and count.leading_numbers <= 1
        ):
            return False
        if len(spacing.fields) == len(array.fields) == 1:
            return bool(count.leading_numbers or re.search("type|remote", count.text, re.I))
        _header(lines := _below_title(head, ""))
        return lines.take("").leading_numbers > 2
    except InputError:
        return False


def read_res2dinv(text: str, source: str) -> list[Quadrupoles]:
    """Return each survey of a Res2DInv file. Any topography after the readings is passed over."""
    lines = _below_title(text, source)
    header = _header(lines)
    read = _general_reading if header.array == _GENERAL else _indexed_reading
    body, electrodes, values = [], [], []
    for number in range(1, header.count + 1):
        what = f"reading {number} of {header.count}"
        body.append(lines.take(what))
        places_m, measured = read(lines, body[-1], header, what)
        electrodes.append(places_m)
        values.append(measured)
    electrodes_m = without_remote(np.array(electrodes).reshape(-1, 4, 3))
    for kind in _GENERAL_ELECTRODES:
        is_of_kind = (header.array != _GENERAL or float(line.fields[0]) == kind for line in body)
        lines.check_alike(list(compress(body, is_of_kind)))
    lines.check_end(body, "readings")
    surveys = list(np.array(values).reshape(-1, header.sections).T)
    if header.resistances:
        factor_m = _factor_m(electrodes_m, header, source)
        surveys = [apparent_resistivity(ohms, factor_m) for ohms in surveys]
    rows = [line.row for line in body]
    return [Quadrupoles("Res2DInv", electrodes_m, survey, rows) for survey in surveys]


def _below_title(text: str, source: str) -> Lines:
    """The title may be empty or a number, or have other words and comments around it."""
    lines = Lines(text, source)
    if (first := lines.peek()) and (first.row == 1 or first.leading_numbers != 1):
        lines.take("the title")
    for _ in range(_MOST_TITLE_LINES):
        if (line := lines.peek()) and not line.leading_numbers:
            lines.take("a comment")
    return lines


def _header(lines: Lines) -> _Header:
    (spacing_m,) = lines.numbers(lines.take("the electrode spacing"), 1, "the electrode spacing")
    header = _Header(spacing_m, lines.whole_number("the array type"))
    if header.array != _GENERAL and header.array not in _ARRAYS:
        cause = f"Res2DInv array type {header.array} is not one that lies along a line"
        raise InputError(lines.source, cause, "Export it as a general array (type 11)")
    if header.array == _GENERAL:
        lines.take("the array's subtype")
    has_type = False
    while words := _next_words(lines):
        if "remote" in words:
            _read_remote(lines, words, header)
        elif "type of geometric" in words:
            header.factor_type = lines.whole_number("the type of geometric factor")
        elif "geometric" not in words:
            if has_type:
                cause = f"its header line {words[:40]!r} is not known"
                raise InputError(lines.source, cause, "Export it without that option")
            has_type = True
            header.resistances = lines.whole_number("the type of measurement") == 1
    header.count = lines.whole_number("the number of readings")
    header.x_flag = lines.whole_number("the type of x-location")
    has_more_columns = bool(lines.whole_number("the IP flag"))
    if has_more_columns:  # the quantity, its unit if it has one, and the times
        lines.take("the IP quantity")
        _next_words(lines)
        lines.take("the IP times")
    while words := _next_words(lines):
        has_more_columns |= "error" in words
        if "number of time" in words:
            header.sections = max(1, lines.whole_number("the number of time sections"))
        elif re.search("type of|interval", words):
            lines.take("its header does")
    if header.sections > 1 and has_more_columns:
        cause = "it holds time-lapse data together with IP values or errors"
        raise InputError(lines.source, cause, "Export each survey as a file of its own")
    return header


def _next_words(lines: Lines) -> str:
    """Take the next line if it is a label."""
    line = lines.peek()
    is_label = (
        line
        and not line.leading_numbers
        and not re.fullmatch(r"\S+(?:[\s,;]+[-+\d.eE]+){2,}", line.text)
    )
    return lines.take("").text.lower() if is_label else ""


def _read_remote(lines: Lines, label: str, header: _Header) -> None:
    if named := re.search(r"\b([cp])2\b", label):
        what = "the remote electrode's place"
        header.remote_m[1 if named[1] == "c" else 3] = lines.numbers(lines.take(what), 3, what)


def _factor_m(electrodes_m: Array, header: _Header, source: str) -> Array:
    if header.factor_type == _OWN_FACTOR:
        cause = "its resistances have geometric factors of the user's own"
        raise InputError(source, cause, "Export apparent resistivities")
    electrodes_m = electrodes_m * [1, 1, header.factor_type != _HORIZONTAL_FACTOR]
    for index, place_m in header.remote_m.items():
        electrodes_m[np.isnan(electrodes_m[:, index, 0]), index] = place_m
    return geometric_factor_m(electrodes_m)


def _indexed_reading(lines: Lines, line: Line, header: _Header, what: str) -> _Reading:
    count = 3 if header.array in _WITH_SEPARATION else 2
    numbers = lines.numbers(line, count + header.sections, what)
    x_m, spacing_m, *separation = numbers[:count]
    offsets_m = spacing_m * np.array(_ARRAYS[header.array](separation[0] if separation else 1))
    if separation and separation[0] % 1 and header.spacing_m > 0:  # a third is written 0.33
        steps = offsets_m / header.spacing_m
        is_near = np.abs(steps - steps.round()) < _ROUNDED_STEPS
        offsets_m = np.where(is_near, steps.round() * header.spacing_m, offsets_m)
    if header.x_flag == _X_IS_MIDPOINT:
        x_m -= np.fmax.reduce(offsets_m) / 2
    return on_x_axis(x_m + offsets_m), numbers[count:]


def _general_reading(lines: Lines, line: Line, header: _Header, what: str) -> _Reading:
    (count,) = lines.numbers(line, 1, what)
    if count not in _GENERAL_ELECTRODES:
        raise lines.fault(line, f"{what} must begin with its number of electrodes: 2, 3 or 4")
    used = _GENERAL_ELECTRODES[int(count)]
    _, *numbers = lines.numbers(line, 1 + 2 * len(used) + header.sections, what)
    places = numbers[: 2 * len(used)]
    electrodes_m = np.full((4, 3), nan)
    electrodes_m[used] = on_x_axis(np.array(places[0::2]))
    if header.x_flag != _X_IS_ALONG_GROUND:
        electrodes_m[used, 2] = places[1::2]
    return electrodes_m, numbers[2 * len(used) :]
