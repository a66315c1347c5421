"""Where a profile table's rows lie along the line."""

import re

import numpy as np

from minemon.errors import InputError
from minemon.formats.tables.reading import Table
from minemon.model.arrays import Array

_PEG = re.compile(r"(?:ПК|PK)?\W?(\d{1,6})(?: ?\+ ?(\d{1,6}(?:[.,]\d+)?))?", re.IGNORECASE)
_DECIMALS = 6


class PegSpacingError(InputError):
    """A table counts in pegs, and nothing says how far apart they are."""


def read_positions(table: Table, peg_spacing_m: float | None) -> tuple[Array, list[str]]:
    """Return each row's position in metres, and warnings."""
    positions_m, warnings = _positions(table, peg_spacing_m)
    return positions_m.round(_DECIMALS), warnings


def _positions(table: Table, peg_spacing_m: float | None) -> tuple[Array, list[str]]:
    if "position_m" in table:
        positions_m = table.measured("position_m")
        if np.isnan(positions_m).any():
            raise table.no_value("position_m", int(np.isnan(positions_m).argmax()))
        return positions_m, []
    if "peg" in table and table.headings["peg"].unit:
        return table.numbers("peg"), []
    if "x_m" in table and ("y_m" not in table or np.ptp(table.numbers("y_m")) == 0):
        return table.numbers("x_m"), []
    if "peg" in table:
        return _from_pegs(table, peg_spacing_m)
    remedy = "Add a column position_m, with each station's distance along the line"
    raise InputError(table.source, "it has no column position_m", remedy)


def _from_pegs(table: Table, spacing_m: float | None) -> tuple[Array, list[str]]:
    pegs, beyond_m = _pegs(table)
    if spacing_m:
        return pegs * spacing_m + beyond_m, []
    heading = table.headings["peg"].text
    if not beyond_m.any() and (spacing_m := _spacing_on_the_map(table, pegs)):
        warning = (
            f"{table.source}: by its coordinates, a step of 1 in {heading!r} is {spacing_m:g} m. "
            "Set peg_spacing_m if that is wrong."
        )
        return pegs * spacing_m, [warning]
    raise PegSpacingError(
        table.source,
        f"column {heading!r} holds peg numbers, and the distance between pegs is not set",
        "Set peg_spacing_m for the line, or head the column position_m if it is in metres",
    )


def _pegs(table: Table) -> tuple[Array, Array]:
    """Return peg numbers and the metres beyond them: `ПК 12+50` is 50 m past peg 12."""
    written = [_PEG.fullmatch(text) for text in table.texts("peg")]
    if not any(peg and not peg[0].lstrip("+-").isdecimal() for peg in written):
        return table.numbers("peg"), np.zeros(len(table))
    if None in written:
        index = written.index(None)
        cause = f"{table.quote('peg', index)} is not a peg"
        raise table.fault(index, cause, "Write it as 12, or as 12+50 for 50 m past that peg")
    parts = np.array([[peg[1], (peg[2] or "0").replace(",", ".")] for peg in written if peg], float)
    return parts[:, 0], parts[:, 1]


def _spacing_on_the_map(table: Table, pegs: Array) -> float | None:
    if "x_m" not in table or "y_m" not in table or np.ptp(pegs) == 0:
        return None
    _, first = np.unique(pegs, return_index=True)
    steps_m = np.hypot(np.diff(table.numbers("x_m")[first]), np.diff(table.numbers("y_m")[first]))
    return float(f"{steps_m.sum() / np.ptp(pegs):.2g}")
