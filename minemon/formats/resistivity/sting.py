"""AGI SuperSting `.stg` files."""

import re
from itertools import takewhile

import numpy as np

from minemon.errors import InputError
from minemon.formats.resistivity.readings import (
    Line,
    Lines,
    Quadrupoles,
    apparent_resistivity,
    geometric_factor_m,
    is_float,
    without_remote,
)
from minemon.formats.tables import LENGTH_M
from minemon.system.dates import possible_dates

_DATE, _RESISTANCE, _RESISTIVITY, _FIRST_COORDINATE = 2, 4, 7, 9
_COORDINATES = 12


def is_sting(head: str) -> bool:
    """Return whether text begins with a SuperSting's header."""
    return bool(re.search(r"(?m)^\W*Advanced Geosciences.*Sting", head, re.IGNORECASE))


def read_sting(text: str, source: str) -> list[Quadrupoles]:
    """Return the readings of a `.stg` file, in metres."""
    lines = Lines(text, source)
    header = ""
    while (line := lines.peek()) and not ("sting" in header.lower() and line.text[0].isdecimal()):
        header += lines.take("the header").text + "\n"
    declared = re.search(r"Records: *(\d{1,9})", header, re.IGNORECASE)
    count = int(declared[1]) if declared else 1
    body: list[Line] = []
    while lines.peek() or len(body) < max(count, 1):
        body.append(lines.take(f"reading {len(body) + 1} of {count}"))
    metres = _unit_m(header, source)
    values = np.array([_reading(lines, line) for line in body])
    widths = [len(_cells(line)) for line in body]
    for line, width in zip(body, widths, strict=True):
        if width < np.median(widths):
            raise lines.fault(line, f"it has {width} cells, and other rows have {max(widths)}")
    electrodes_m = without_remote(metres * values[:, 2:].reshape(-1, 4, 3))
    # The instrument's own resistivity is in ohm-feet where its unit is feet.
    resistivity = values[:, 1]
    if metres != 1 or not resistivity.any():
        resistivity = apparent_resistivity(values[:, 0], geometric_factor_m(electrodes_m))
    dates = possible_dates(_cells(body[0])[_DATE])
    return [Quadrupoles("AGI SuperSting", electrodes_m, resistivity, [b.row for b in body], dates)]


def _cells(line: Line) -> list[str]:
    """A command's name may be empty or hold spaces, so only the delimiter parts the cells."""
    return [cell.strip(' "') for cell in re.split(r"[,;\t]", line.text)]


def _reading(lines: Lines, line: Line) -> list[float]:
    """Return resistance, resistivity and the electrodes' coordinates."""
    cells = _cells(line)
    places = cells[_FIRST_COORDINATE : _FIRST_COORDINATE + _COORDINATES]
    if len(places) < _COORDINATES:
        found = len(list(takewhile(is_float, places)))
        raise lines.fault(line, f"a reading needs {_COORDINATES} coordinates, and has {found}")
    return [lines.number(line, cell) for cell in (cells[_RESISTANCE], cells[_RESISTIVITY], *places)]


def _unit_m(header: str, source: str) -> float:
    unit = re.search(r"Unit: *(\w+)", header, re.IGNORECASE)
    if unit is None or unit[1].lower() not in LENGTH_M:
        cause = "its header does not say whether it is in metres or feet"
        raise InputError(source, cause, "Restore its third line: Unit: meter, or Unit: feet")
    return LENGTH_M[unit[1].lower()]
