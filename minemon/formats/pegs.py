"""The surveyor's table of pegs, and the ways in which people write a peg's number."""

import re
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.tables import LENGTH_M, POSITION_WORDS, Column, Table, columns_in, read_table
from minemon.model.arrays import Array, Indices
from minemon.model.pegs import Pegs
from minemon.model.wording import listed, metres
from minemon.settings.schema import Reading

# --------------------------------------------------------------------------------------------------
# Peg numbers as positions.

_PEG_HEADINGS = (
    *("ПК", "пикет", "№ ПК", "№ пикета", "номер пикета", "PK", "picket", "piket", "peg no"),
    *("peg number", "station", "station no", "station number", "stn", "точка", "№ точки"),
)
PEG = Column("peg", _PEG_HEADINGS, LENGTH_M)
_WRITTEN = re.compile(r"[^\W\d]{0,5}\W{0,2}(\d{1,6})(?: ?\+ ?(\d{1,6}(?:[.,]\d+)?))?")


class PegSpacingError(InputError):
    """A table counts in pegs, and nothing says how far apart they are."""


def positions_of_pegs(table: Table, spacing_m: float | None) -> tuple[Array, list[str]]:
    """Return the positions that a table's column `peg` stands for, and warnings."""
    pegs, beyond_m = _numbers(table)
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
        "Set peg_spacing_m for the line, or name the column position_m if it is in metres",
    )


def _numbers(table: Table) -> tuple[Array, Array]:
    """Return peg numbers and the metres beyond them: `ПК 12+50` is 50 m past peg 12."""
    written = [_WRITTEN.fullmatch(text) for text in table.texts("peg")]
    if not any(peg and not peg[0].lstrip("+-−").isdecimal() for peg in written):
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


# --------------------------------------------------------------------------------------------------
# The pegs' coordinates: in a table of their own, or as further columns of an observer's log.

# Pegs may lie this far from where the tape puts them: a share of their distance, and so much more.
_TAPE_SHARE, _TAPE_M = 0.1, 0.5
# A straight way that is shorter than this share of the tape's is no bend, but a slip or a unit.
_LEAST_CHORD = 0.5
_HEIGHTS = ("elevation", "elev", "level", "RL", "height", "H", "отметка", "высота", "Höhe")
_COLUMNS = (
    Column("position_m", POSITION_WORDS, LENGTH_M),
    Column("peg", (*_PEG_HEADINGS, "peg name", "name", "point"), LENGTH_M),
    Column("x_m", ("easting", "east", "E", "Rechtswert"), LENGTH_M),
    Column("y_m", ("northing", "north", "N", "Hochwert"), LENGTH_M),
    Column("z_m", _HEIGHTS, LENGTH_M),
)
_OF_SOURCES = (
    Column("x_m", ("source x", "shot x", "sx", "easting", "source easting"), LENGTH_M),
    Column("y_m", ("source y", "shot y", "sy", "northing", "source northing"), LENGTH_M),
    Column("z_m", ("source z", "shot z", "sz", "elevation", "source elevation"), LENGTH_M),
)


def looks_like_pegs(path: Path) -> bool:
    """Tell whether a table has the columns of pegs. An electrical profile may have them too."""
    names = columns_in(path, _COLUMNS)
    return bool(names & {"position_m", "peg"}) and {"x_m", "y_m"} <= names


def read_pegs(files: Mapping[str, Path], reading: Reading) -> tuple[Pegs, list[str]]:
    """Return the pegs of a delivery's one table of them, and warnings."""
    (name, path), *others = files.items()
    if others:
        raise InputError(name, f"{others[0][0]} gives the pegs too", "Keep one table of pegs")
    table, warnings = read_table(path, _COLUMNS, name), list[str]()
    if not _gives_places(set(table.cells)):
        raise InputError(name, "it has no column x_m or y_m", "Give each peg's x_m, y_m and z_m")
    if "position_m" in table or ("peg" in table and table.headings["peg"].unit):
        positions_m = table.numbers("position_m" if "position_m" in table else "peg")
    elif "peg" in table:
        positions_m, warnings = positions_of_pegs(table, reading.peg_spacing_m)
    else:
        remedy = "Add one, with each peg's distance along the line or its number"
        raise InputError(name, "it has no column position_m or peg", remedy)
    pegs, doubts = _pegs(table, positions_m)
    if lacking := np.flatnonzero(~np.isin(positions_m, pegs.positions_m)).tolist():
        rows = listed(table.rows[index] for index in lacking)
        warnings.append(f"Left out for lack of coordinates: row {rows} of {name}.")
    return pegs, warnings + doubts


def pegs_in_log(path: Path, name: str, position: Column) -> tuple[Pegs | None, list[str]]:
    """Return a log's shot points as pegs, if it gives their coordinates beside their `position`."""
    columns = position, *_OF_SOURCES
    if position.name not in (names := columns_in(path, columns)) or not _gives_places(names):
        return None, []
    table = read_table(path, columns, name)
    given = table.measured("x_m" if {"x_m", "y_m"} <= names else "z_m")
    positions_m = table.measured(position.name)
    if np.unique(positions_m[np.isfinite(positions_m + given)]).size < 2:
        return None, []
    return _pegs(table, positions_m)


def _gives_places(names: set[str]) -> bool:
    return {"x_m", "y_m"} <= names or ("z_m" in names and "y_m" not in names)


def _pegs(table: Table, positions_m: Array) -> tuple[Pegs, list[str]]:
    """Return the rows that have a place. Without x and y, the line is only levelled."""
    xy_m = np.column_stack([positions_m, np.zeros(len(table))])
    if "y_m" in table:
        xy_m = np.column_stack([table.measured("x_m"), table.measured("y_m")])
    z_m = table.measured("z_m") if "z_m" in table else np.full(len(table), np.nan)
    rows = np.flatnonzero(np.isfinite(positions_m + xy_m.sum(axis=1)))
    rows = rows[np.argsort(positions_m[rows], kind="stable")]
    levelled = rows[np.isfinite(z_m[rows])]
    if np.unique(positions_m[rows]).size < 2:
        cause = "fewer than two of its pegs have coordinates"
        raise InputError(table.source, cause, "Give at least the pegs at the ends and the bends")
    if levelled.size:
        between_m = np.interp(positions_m, positions_m[levelled], z_m[levelled])
        z_m = np.where(np.isfinite(z_m), z_m, between_m)
    warnings = _check_steps(table, rows, positions_m, np.column_stack([xy_m, np.nan_to_num(z_m)]))
    rows = rows[np.unique(positions_m[rows], return_index=True)[1]]
    path = tuple(map(tuple, np.column_stack([positions_m, xy_m])[rows].tolist()))
    is_named = "peg" in table and not table.headings["peg"].unit
    names = np.array(table.texts("peg", gaps=True))[rows].tolist() if is_named else ()
    return Pegs(path, tuple(z_m[rows].tolist()) if levelled.size else (), tuple(names)), warnings


def _check_steps(table: Table, rows: Indices, positions_m: Array, xyz_m: Array) -> list[str]:
    """Refuse pegs whose coordinates the tape contradicts, and warn of a bend that has no peg."""
    tape_m, steps_m = np.diff(positions_m[rows]), np.diff(xyz_m[rows], axis=0)
    level_m, chords_m = np.linalg.norm(steps_m[:, :2], axis=1), np.linalg.norm(steps_m, axis=1)
    slack_m = _TAPE_SHARE * tape_m + _TAPE_M

    def words(step: int) -> str:
        return (
            f"by its coordinates it lies {metres(chords_m[step])} m from the peg in row "
            f"{table.rows[rows[step]]}, and by its position {metres(tape_m[step])} m"
        )

    too_far = (level_m > tape_m + slack_m) | (np.abs(steps_m[:, 2]) > tape_m + slack_m)
    wrong = too_far | (chords_m < _LEAST_CHORD * tape_m - _TAPE_M) | (level_m == 0) & (tape_m > 0)
    if wrong.any():
        step = int(wrong.argmax())
        remedy = "Correct the coordinates, the position or their unit, and give a peg at every bend"
        raise table.fault(int(rows[step + 1]), words(step), remedy)
    return [
        f"{table.source}, row {table.rows[rows[step + 1]]}: {words(step)}. Add a peg at the bend."
        for step in np.flatnonzero(chords_m < tape_m - slack_m)[:1]
    ]
