"""The geologist's column, as it is typed or pasted from a spreadsheet."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from minemon.errors import InputError
from minemon.formats.tables.cells import Row, Sheet, text_sheet
from minemon.formats.tables.columns import LENGTH_M, VELOCITY_M_S, Column
from minemon.formats.tables.header import find_header
from minemon.formats.tables.numbers import is_number
from minemon.formats.tables.reading import table_in
from minemon.settings.line import BedSetting

SOURCE = "The column"
MOST_BEDS = 40  # a reflection tells no more apart
_NAME = ("bed", "layer", "rock", "lithology", "unit", "formation", "пласт", "слой", "порода")
_TO = ("far side", "base", "bottom", "depth to", "depth", "distance", "до", "подошва", "глубина")
_COLUMNS = (
    Column("name", _NAME, required=True),
    Column("to_m", _TO, LENGTH_M),
    Column("thickness_m", ("thick", "мощность", "толщина"), LENGTH_M),
    Column("vp_m_s", ("p velocity", "p wave", "velocity", "скорость"), VELOCITY_M_S),
    Column("vs_m_s", ("s velocity", "s wave"), VELOCITY_M_S),
)
_USUAL_ORDER = ("name", "to_m", "vp_m_s", "vs_m_s")
_FORM = "Write a row for each bed: name, distance to its far side, P and S velocity if known"


def beds_in(text: str) -> list[dict[str, Any]]:
    """Return the `beds` setting. Rows without a heading are name, far side, P and S velocity."""
    rows = [row for row in text.splitlines() if row.strip()]
    if not rows:
        return []
    sheet = text_sheet(text, SOURCE, lambda rows: len(find_header(rows, _COLUMNS).names))
    if len(find_header(sheet.rows, _COLUMNS).names) < 2:
        sheet = _headed(rows)
    table = table_in(sheet, _COLUMNS, SOURCE)
    if len(table) > MOST_BEDS:
        cause = f"it has more than {MOST_BEDS} beds"
        raise InputError(SOURCE, cause, "Join thin beds, and leave out those beyond reach")
    if "to_m" not in table and "thickness_m" not in table:
        raise InputError(SOURCE, "no column is headed To or Thickness", _FORM)
    to_m = table.numbers("to_m") if "to_m" in table else np.cumsum(table.numbers("thickness_m"))
    beds: list[dict[str, Any]] = [
        {"name": name, "to_m": round(far_m, 3)}
        for name, far_m in zip(_numbered(table.texts("name")), to_m.tolist(), strict=True)
    ]
    for key in filter(table.__contains__, _USUAL_ORDER[2:]):
        for bed, speed_m_s in zip(beds, table.numbers(key, gaps=True).tolist(), strict=True):
            bed |= {} if np.isnan(speed_m_s) else {key: round(speed_m_s, 1)}
    return beds


def column_text(beds: Sequence[BedSetting]) -> str:
    """Return beds as `beds_in` reads them."""
    mark = "\t" if any(";" in bed.name for bed in beds) else "; "
    figures = (
        [f"{v:.10g}" if v else "" for v in (bed.to_m, bed.vp_m_s, bed.vs_m_s)] for bed in beds
    )
    rows = (mark.join([bed.name, *own]) for bed, own in zip(beds, figures, strict=True))
    return "\n".join(row.rstrip(mark) for row in rows)


def _headed(lines: list[str]) -> Sheet:
    """Return bare rows beneath the usual heading."""
    mark = next((mark for mark in ("\t", ";", "|", ",") if all(mark in row for row in lines)), None)
    rows = [Row(0, _USUAL_ORDER)]
    for number, line in enumerate(lines, 1):
        cells = [cell.strip() for cell in line.split(mark)] if mark else _words(line)
        if len(cells) < 2 or any(cells[len(_USUAL_ORDER) :]) or is_number(cells[0]):
            raise InputError(SOURCE, f"row {number} is not a name and up to three figures", _FORM)
        rows.append(Row(number, cells))
    return Sheet(rows, delimiter=mark)


def _words(line: str) -> list[str]:
    name, *figures = re.split(r"\s+(?=[\d.,]+(?:\s|$))", line.strip())
    return [name, *figures]


def _numbered(names: list[str]) -> list[str]:
    """A rock may come twice in a column, but an interval's name may not."""
    counts = (names[: index + 1].count(name) for index, name in enumerate(names))
    return [name if n == 1 else f"{name} {n}" for name, n in zip(names, counts, strict=True)]
