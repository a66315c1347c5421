"""Finding a table's header beneath its titles, and its body beneath the header."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from minemon.formats.tables.cells import HEAD_ROWS, Cell, Row
from minemon.formats.tables.columns import Column, Heading, fold, understand
from minemon.formats.tables.numbers import is_blank, is_number

_SUMMARIES = {
    fold(word)
    for word in ("total", "totals", "sum", "mean", "average", "итого", "всего", "среднее")
}
_COMMENT = re.compile(r"#(\s|$)|```")
_RULE = re.compile(r"[-–—=_:+ ]+")
_WIDEST_HEADER = 300


@dataclass(frozen=True)
class Header:
    """The one to three rows that head a table."""

    rows: Sequence[Row]
    headings: Mapping[int, Heading]
    """By the column's index."""

    @property
    def names(self) -> set[str]:
        """The columns that it names."""
        return {heading.name for heading in self.headings.values()}


def find_header(rows: Sequence[Row], columns: Sequence[Column]) -> Header:
    """Return the first header that names most columns. It may name none."""
    head = rows[:HEAD_ROWS]
    best = Header([], {})
    for upper, lower in zip(head, [*head[1:], None], strict=False):
        single = Header([upper], _headings([[as_text(cell)] for cell in upper.cells], columns))
        best = max(best, single, key=lambda header: len(header.names))
        if lower is not None and (double := _double(single, lower, columns)):
            best = max(best, double, key=lambda header: len(header.names))
    return _with_units(best, _below(best, rows)[:1])


def body(header: Header, rows: Sequence[Row]) -> list[Row]:
    """Return the rows of data: no comments, rules, repeated headers or closing totals."""
    repeats = [row.cells for row in header.rows]
    kept = [
        row
        for row in _below(header, rows)
        if row.cells not in repeats
        and not _COMMENT.match(as_text(row.cell(0)))
        and not _RULE.fullmatch("".join(map(as_text, row.cells)))
        and any(row.cell(index) != "" for index in header.headings)
    ]
    while kept and any(fold(as_text(cell)) in _SUMMARIES for cell in kept[-1].cells[:2]):
        kept.pop()
    return kept


def as_text(cell: Cell) -> str:
    """Return a cell as a spreadsheet shows it: a workbook's 12.0 is `12`."""
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def _below(header: Header, rows: Sequence[Row]) -> list[Row]:
    return [row for row in rows if header.rows and row.number > header.rows[-1].number]


def _headings(spellings: Sequence[Sequence[str]], columns: Sequence[Column]) -> dict[int, Heading]:
    """Return, for each cell, the first of its spellings that names a column."""
    found = {}
    for index, texts in enumerate(spellings[:_WIDEST_HEADER]):
        headings = (understand(text, columns) for text in texts if text and not is_number(text))
        if heading := next(filter(None, headings), None):
            found[index] = heading
    return found


def _double(upper: Header, lower: Row, columns: Sequence[Column]) -> Header | None:
    """Read two rows as one header, in which a merged cell spans the empty ones to its right."""
    if not upper.headings or is_number(lower.cell(min(upper.headings))):
        return None
    spellings, group = [], ""
    for index in range(max(len(upper.rows[0].cells), len(lower.cells))):
        above, below = as_text(upper.rows[0].cell(index)), as_text(lower.cell(index))
        group = above or group
        spellings.append([f"{below} {group}", f"{group} {below}", below] if below else [above])
    headings = _headings(spellings, columns)
    return Header([upper.rows[0], lower], {**upper.headings, **headings})


def _with_units(header: Header, following: Sequence[Row]) -> Header:
    """Take in the next row if it holds units: no number, and a unit that its column knows."""
    for row in following:
        cells = {index: as_text(row.cell(index)) for index in header.headings}
        known = any(
            fold(cells[i]) and h.column.factor(cells[i]) for i, h in header.headings.items()
        )
        if known and not any(map(is_number, cells.values())):
            headings = {
                i: h if is_blank(cells[i]) else replace(h, unit=cells[i])
                for i, h in header.headings.items()
            }
            return Header([*header.rows, row], headings)
    return header
