"""Long tables, with several rows to a station, made to read like wide ones."""

from collections.abc import Sequence
from dataclasses import replace

from minemon.formats.electrical.columns import COLUMNS, is_channel
from minemon.formats.tables.cells import Cell
from minemon.formats.tables.columns import understand
from minemon.formats.tables.reading import Table

_LONG = ("ab_m", "half_ab_m", "channel")
_PLACES = ("position_m", "peg", "x_m", "y_m")


def widened(table: Table) -> Table:
    """Return the table with a position in every row, and a column for each channel it names."""
    if not any(name in table for name in _LONG):
        return table
    places = {name: _filled_down(table.cells[name]) for name in _PLACES if name in table}
    table = replace(table, cells={**table.cells, **places})
    return _by_channel(table) if "channel" in table and "value" in table else table


def _filled_down(cells: Sequence[Cell]) -> list[Cell]:
    """A station's position is often written once, or merged down its rows."""
    filled: list[Cell] = []
    for cell in cells:
        filled.append(filled[-1] if cell == "" and filled else cell)
    return filled


def _by_channel(table: Table) -> Table:
    headings, cells = dict(table.headings), {name: list(own) for name, own in table.cells.items()}
    for index, text in enumerate(table.texts("channel")):
        heading = understand(text, COLUMNS)
        known = heading and is_channel(heading.name) and heading.column.factor(heading.unit)
        if not (heading and known):
            cause = f"{table.quote('channel', index)} is not a known channel"
            raise table.fault(index, cause, "Write sp_mv, or rho_100 for an AB of 100 m")
        first = headings.setdefault(heading.name, heading)
        if first.column.factor(first.unit) != known:
            cause = f"{text!r} is in another unit than {first.text!r}"
            raise table.fault(index, cause, "Give each channel in one unit")
        cells.setdefault(heading.name, [""] * len(table))[index] = table.cells["value"][index]
    return replace(table, headings=headings, cells=cells)
