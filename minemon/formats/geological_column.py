"""The geologist's column, as it is typed or pasted from a spreadsheet."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from minemon.errors import InputError
from minemon.formats.cells import Row, Sheet, is_blank, is_number, text_sheet
from minemon.formats.tables import (
    FAR_SIDE_WORDS,
    LENGTH_M,
    NEAR_SIDE_WORDS,
    ROCK_WORDS,
    VELOCITY_M_S,
    Column,
    Table,
    body,
    find_header,
    table_in,
)
from minemon.model.arrays import Array
from minemon.model.wells import SAME_DEPTH_M, numbered_beds
from minemon.settings.schema import BedSetting

SOURCE = "The column"
MOST_BEDS = 40  # a reflection tells no more apart
_COLUMNS = (
    Column("name", ROCK_WORDS, required=True),
    Column("from_m", NEAR_SIDE_WORDS, LENGTH_M),
    Column("to_m", FAR_SIDE_WORDS, LENGTH_M),
    # To either side of the bed.
    Column("depth_m", ("distance", "глубина", "расстояние"), LENGTH_M),
    Column("thickness_m", ("thick", "мощность", "толщина"), LENGTH_M),
    Column("vp_m_s", ("p velocity", "p wave", "velocity", "скорость"), VELOCITY_M_S),
    Column("vs_m_s", ("s velocity", "s wave"), VELOCITY_M_S),
)
_LENGTHS = ("from_m", "to_m", "depth_m", "thickness_m")
_VELOCITIES = ("vp_m_s", "vs_m_s")
# Several lengths without a heading are taken in the first of these orders in which they add up.
_BARE_LENGTHS = (
    ("from", "to", "thickness"),
    ("from", "to"),
    ("depth", "thickness"),
    ("thickness", "depth"),
)
_FORM = "Write a row for each bed: name, distance to its far side, P and S velocity if known"


def beds_in(text: str) -> list[dict[str, Any]]:
    """Return the `beds` setting. Rows without a heading are name, far side, P and S velocity."""
    if not text.strip():
        return []
    table = _headed_table(text) or _bare_table([row for row in text.splitlines() if row.strip()])
    if len(table) > MOST_BEDS:
        cause = f"it has more than {MOST_BEDS} beds"
        raise InputError(SOURCE, cause, "Join thin beds, and leave out those beyond reach")
    to_m = _far_sides_m(table)
    beds: list[dict[str, Any]] = [
        {"name": name, "to_m": round(far_m, 3)}
        for name, far_m in zip(numbered_beds(table.texts("name")), to_m.tolist(), strict=True)
    ]
    for key in filter(table.__contains__, _VELOCITIES):
        for bed, speed_m_s in zip(beds, table.numbers(key, gaps=True).tolist(), strict=True):
            bed |= {} if np.isnan(speed_m_s) else {key: round(speed_m_s, 1)}
    # Where only the beds' near sides are given, the last has no far side, and so no reflection.
    return beds[:-1] if np.isnan(to_m[-1]) else beds


def column_text(beds: Sequence[BedSetting]) -> str:
    """Return beds as `beds_in` reads them."""
    mark = "\t" if any(";" in bed.name for bed in beds) else "; "
    figures = (
        [f"{v:.10g}" if v else "" for v in (bed.to_m, bed.vp_m_s, bed.vs_m_s)] for bed in beds
    )
    rows = (mark.join([bed.name, *own]) for bed, own in zip(beds, figures, strict=True))
    return "\n".join(row.rstrip(mark) for row in rows)


def _far_sides_m(table: Table) -> Array:
    """Return each bed's far side. That of the last bed may be NaN."""
    given = {key: _lengths_m(table, key) for key in _LENGTHS if key in table}
    if not given:
        raise InputError(SOURCE, "no column is headed To, Depth or Thickness", _FORM)
    if "to_m" in given:
        far_m = given["to_m"]
    elif "from_m" in given and "depth_m" in given:
        far_m = given["depth_m"]
    elif len(given) > 1:
        far_m = _by_thickness_m(given)
    elif "thickness_m" in given:
        far_m = np.cumsum(given["thickness_m"])
    else:
        (depth_m,) = given.values()
        is_near = "from_m" in given or depth_m[0] == 0
        far_m = np.r_[depth_m[1:], np.nan] if is_near else depth_m
    if np.isnan(far_m[0]):
        raise table.fault(0, "the bed has no far side", _FORM)
    if (back := np.flatnonzero(np.diff(far_m, prepend=0) <= 0)).size:
        cause = f"the bed ends at {far_m[back[0]]:g} m, which is no farther than it begins"
        remedy = (
            "List the beds from the working outward. If a column holds thicknesses, name it "
            "Thickness"
        )
        raise table.fault(int(back[0]), cause, remedy)
    return far_m


def _lengths_m(table: Table, key: str) -> Array:
    """The last bed may go on beyond what is known."""
    lengths_m = table.numbers(key, gaps=True)
    if np.isnan(lengths_m[:-1]).any():
        raise table.no_value(key, int(np.isnan(lengths_m).argmax()))
    return lengths_m


def _by_thickness_m(given: dict[str, Array]) -> Array:
    """Thicknesses tell whether depths are to the beds' near sides or to their far sides."""
    thickness_m, depth_m = given["thickness_m"], given["from_m" if "from_m" in given else "depth_m"]
    near_sides_m = [depth_m] if "from_m" in given else [depth_m, depth_m - thickness_m]
    fitting = [near_m for near_m in near_sides_m if _adjoin(near_m, near_m + thickness_m)]
    if len(fitting) > 1:  # beds of one thickness
        fitting = [near_m for near_m in fitting if abs(near_m[0]) <= SAME_DEPTH_M]
    if len(fitting) != 1:
        cause = "its thicknesses do not show whether the depths are to each bed's top or base"
        raise InputError(SOURCE, cause, "Check that they add up, or give one column headed To")
    near_m = fitting[0]
    return np.r_[near_m[1:], near_m[-1] + thickness_m[-1]]


def _adjoin(near_m: Array, far_m: Array) -> bool:
    return bool((np.abs(near_m[1:] - far_m[:-1]) <= SAME_DEPTH_M).all())


def _headed_table(text: str) -> Table | None:
    """Return the table beneath a heading. Names without one are the first column of words."""
    sheet = text_sheet(text, SOURCE, _merit)
    header = find_header(sheet.rows, _COLUMNS)
    if not header.names - {"name"} or any(map(is_number, header.rows[0].cells)):
        return None
    if "name" not in header.names and (rows := body(header, sheet.rows)):
        words = (
            i for i, cell in enumerate(rows[0].cells) if not (is_blank(cell) or is_number(cell))
        )
        if (index := next(words, None)) is None:
            raise InputError(SOURCE, "no column holds the beds' names", _FORM)
        top = header.rows[0]
        cells = [top.cell(each) for each in range(max(index + 1, len(top.cells)))]
        # An empty first heading is lost in pasting, and the others move left.
        cells[index : index + (index not in header.headings)] = ["name"]
        sheet = replace(sheet, rows=[Row(r.number, cells) if r is top else r for r in sheet.rows])
    return table_in(sheet, _COLUMNS, SOURCE)


def _merit(rows: Sequence[Row]) -> int:
    """The right delimiter gives known headings, and figures in cells of their own."""
    has_figures = any(is_number(cell) for row in rows for cell in row.cells)
    return 2 * len(find_header(rows, _COLUMNS).names) + has_figures


def _bare_table(lines: list[str]) -> Table:
    """Return rows that have no heading."""
    mark = next((mark for mark in ("\t", ";", "|", ",") if all(mark in row for row in lines)), None)
    rows = []
    for number, line in enumerate(lines, 1):
        cells = [cell.strip() for cell in line.split(mark)] if mark else _words(line)
        if number == 1 < len(lines) and not any(map(is_number, cells)):
            cause = "no column is headed To, Depth or Thickness"
            raise InputError(
                SOURCE,
                cause,
                f"Give a column one of these names, or leave out the heading. {_FORM}",
            )
        if len(cells) < 2 or is_number(cells[0]):
            raise InputError(SOURCE, f"row {number} is not a name and its figures", _FORM)
        rows.append(Row(number, cells))

    def headed(lengths: Sequence[str]) -> Table:
        heading = ("name", *lengths, *_VELOCITIES)
        if extra := next((row for row in rows if any(row.cells[len(heading) :])), None):
            cause = f"row {extra.number} is not a name and up to three figures"
            raise InputError(SOURCE, cause, f"Give each column a heading. {_FORM}")
        padded = [Row(row.number, [*map(row.cell, range(len(heading)))]) for row in rows]
        return table_in(Sheet([Row(0, heading), *padded], delimiter=mark), _COLUMNS, SOURCE)

    for lengths in _BARE_LENGTHS:
        with suppress(InputError):
            if _adds_up(table := headed(lengths)):
                return table
    return headed(["depth"])


def _adds_up(table: Table) -> bool:
    """Return whether the lengths of a table describe beds that follow each other."""
    far_m = _far_sides_m(table)
    thickness_m = table.numbers("thickness_m") if "thickness_m" in table else None
    near_m = table.numbers("from_m") if thickness_m is None else far_m - thickness_m
    if "from_m" in table and not np.allclose(near_m, table.numbers("from_m"), atol=SAME_DEPTH_M):
        return False
    return _adjoin(near_m, far_m) and (len(table) > 1 or near_m[0] == 0)


def _words(line: str) -> list[str]:
    name, *figures = re.split(r"\s+(?=[\d.,]+(?:\s|$))", line.strip())
    return [name, *figures]
