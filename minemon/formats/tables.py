"""Reading tables as people save them."""

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property, lru_cache
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.cells import (
    HEAD_ROWS,
    Cell,
    Number,
    Row,
    Sheet,
    check_size,
    is_blank,
    is_null,
    is_number,
    marks_shown,
    parse_number,
    read_sheets,
)
from minemon.model.arrays import Array
from minemon.model.look_alikes import as_latin

# --------------------------------------------------------------------------------------------------
# The columns that a table may have, and the ways in which people head them.

_FOOT_M = 0.3048
LENGTH_M = {
    **dict.fromkeys(("m", "м", "metre", "metres", "meter", "meters", "метры", "метров"), 1.0),
    **dict.fromkeys(("метр", "метер", "метра", "mtr", "mts"), 1.0),
    **dict.fromkeys(("ft", "feet", "foot", "фут", "футы", "фт"), _FOOT_M),
    **{"km": 1e3, "cm": 1e-2, "mm": 1e-3, "км": 1e3, "см": 1e-2, "мм": 1e-3},
}
TIME_MS = {"ms": 1.0, "мс": 1.0, "msec": 1.0, "s": 1e3, "с": 1e3, "sec": 1e3, "сек": 1e3}
VELOCITY_M_S = {"m/s": 1.0, "м/с": 1.0, "km/s": 1e3, "км/с": 1e3, "ft/s": _FOOT_M}
POSITION_WORDS = (
    *("pos", "distance", "dist", "chainage", "distance along line", "position along line"),
    *("midpoint", "расстояние", "позиция", "положение", "Entfernung", "Abstand", "Profilmeter"),
)
ROCK_WORDS = (
    *("bed", "bed name", "lithology", "rock", "rock type", "rock name", "lith", "litho"),
    *("layer", "unit", "formation", "strata", "stratum", "seam", "geology", "lith code"),
    *("rock code", "description", "пласт", "порода", "литология", "слой", "описание"),
)
NEAR_SIDE_WORDS = (
    *("near side", "top", "depth from", "from depth", "top depth", "depth top", "depth to top"),
    *("от", "глубина от", "кровля", "глубина кровли"),
)
FAR_SIDE_WORDS = (
    *("far side", "base", "bottom", "depth to", "to depth", "base depth", "bottom depth"),
    *("depth base", "depth bottom", "depth to base", "depth to bottom"),
    *("до", "глубина до", "подошва", "глубина подошвы"),
)

_WORD = re.compile(r"\d+(?:[.,]\d+)?|[^\W\d_]+")
_CAMEL_HUMP = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_MARKED_UNIT = re.compile(r"(.+?)(?:[(\[]|,(?!\d))(.+)", re.DOTALL)
_LONGEST_HEADING = 80
# "Depth (top)" yields to a plain "Depth", and to any alias.
_REMARK_RANK = 1000


@dataclass(frozen=True)
class Column:
    """A column to look for. Case, spaces, punctuation and look-alike letters do not matter."""

    name: str
    """Its proper heading. Where that ends in a unit, the unit may be left off or be another."""
    aliases: tuple[str, ...] = ()
    """Other headings, without units. If a table has several, the earliest here is taken."""
    units: Mapping[str, float] = field(default_factory=dict)
    """What a value in each unit is multiplied by. Without these, a stated unit is passed over."""
    required: bool = False
    pattern: str | None = None
    """For a family of columns: matches the folded heading, and its group fills `{}` in the name."""

    def factor(self, unit: str) -> float | None:
        """Return what a value in this unit is multiplied by, or None for an unknown unit."""
        return self._factors.get(fold(unit))

    def named(self, key: str) -> tuple[str, int] | None:
        """Return the name for a folded heading and how good the match is, 0 being best."""
        if self.pattern is None:
            return (self.name, self._keys.index(key)) if key in self._keys else None
        found = re.fullmatch(self.pattern, key)
        return (self.name.format(f"{float(found[1]):g}"), 0) if found else None

    @cached_property
    def _factors(self) -> dict[str, float]:
        return {"": 1.0} | {fold(unit): factor for unit, factor in self.units.items()}

    @cached_property
    def _keys(self) -> list[str]:
        words = _words(self.name)
        cuts = (cut for cut in range(1, len(words)) if "".join(words[cut:]) in self._factors)
        return ["".join(words[: next(cuts, None)]), *map(fold, self.aliases)]


@dataclass(frozen=True)
class Heading:
    """A header's cell, understood."""

    column: Column
    name: str
    rank: int
    text: str
    unit: str = ""


@lru_cache(maxsize=1024)  # a column's unit is folded for each of its cells
def fold(text: str) -> str:
    """Return text reduced to what tells one heading or unit from another."""
    return "".join(_words(text))


def understand(text: str, columns: Sequence[Column]) -> Heading | None:
    """Return the column that a header's cell names, if any."""
    if len(text) > _LONGEST_HEADING:
        return None
    words = _words(text)
    for cut in range(len(words), 0, -1):
        key, unit = "".join(words[:cut]), "".join(words[cut:])
        for column in columns:
            if (named := column.named(key)) and column.factor(unit) is not None:
                return Heading(column, *named, text, unit)
    return _with_remark(text, columns)


def _with_remark(text: str, columns: Sequence[Column]) -> Heading | None:
    """Understand a known heading followed by an unknown unit in brackets or after a comma."""
    parts = _MARKED_UNIT.fullmatch(text)
    if parts is None or (heading := understand(parts[1], columns)) is None:
        return None
    unit = heading.unit or parts[2].strip(" )]")
    return Heading(heading.column, heading.name, heading.rank + _REMARK_RANK, text, unit)


def _words(text: str) -> list[str]:
    spaced = _CAMEL_HUMP.sub(" ", unicodedata.normalize("NFKC", text))
    return [w.replace(",", ".") for w in _WORD.findall(as_latin(spaced).replace("ρ", "rho"))]


# --------------------------------------------------------------------------------------------------
# Finding a table's header beneath its titles, and its body beneath the header.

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


# --------------------------------------------------------------------------------------------------
# Tables as people save them: CSV, TSV or XLSX, in any locale, beneath any title.

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_LONGEST_QUOTE = 40


@dataclass(frozen=True)
class Table:
    """The known columns of one table, by their proper names. A fault names its row."""

    source: str
    """The file, and the sheet where a workbook has several."""
    sheet: str | None
    rows: Sequence[int]
    """Each row's number in the file."""
    headings: Mapping[str, Heading]
    cells: Mapping[str, Sequence[Cell]]
    delimiter: str | None
    title: str
    """Whatever stands above the header."""
    unread: Sequence[str]
    """The headings of the other columns that hold numbers."""

    def __contains__(self, name: str) -> bool:
        return name in self.cells

    def __len__(self) -> int:
        return len(self.rows)

    def texts(self, name: str, *, gaps: bool = False) -> list[str]:
        """Return a column as text. An empty cell is refused, or is "" if `gaps` are allowed."""
        texts = [" ".join(as_text(cell).split()) for cell in self.cells[name]]
        if not gaps and "" in texts:
            raise self.no_value(name, texts.index(""))
        return texts

    def numbers(self, name: str, *, gaps: bool = False) -> Array:
        """Return a column in its proper unit. No value is refused, or is NaN with `gaps`."""
        numbers = list(map(parse_number, self.cells[name]))
        mark = self._decimal_mark(name, numbers)
        values = np.array([self._value(name, *each, mark, gaps) for each in enumerate(numbers)])
        if not gaps and np.isnan(values).any():
            raise self.no_value(name, int(np.isnan(values).argmax()))
        return values

    def measured(self, name: str) -> Array:
        """Return a column with NaN for no value, which may be written as a code such as -9999."""
        values = self.numbers(name, gaps=True)
        return np.where(is_null(values / (_factor(self.headings[name], "") or 1)), np.nan, values)

    def fault(self, index: int, cause: str, remedy: str) -> InputError:
        """Return the error for the row at this index."""
        return InputError(self.source, f"row {self.rows[index]}: {cause}", remedy)

    def quote(self, name: str, index: int) -> str:
        """Return a cell and its heading, as a message names them."""
        text = as_text(self.cells[name][index])[:_LONGEST_QUOTE]
        return f"{text!r} in column {self.headings[name].text!r}"

    def no_value(self, name: str, index: int) -> InputError:
        """Return the error for a cell that must be filled in."""
        cause = f"column {self.headings[name].text!r} has no value"
        return self.fault(index, cause, "Fill it in, or remove the row")

    def _value(
        self, name: str, index: int, number: Number | None, mark: str | None, gaps: bool
    ) -> float:
        cell, heading = self.cells[name][index], self.headings[name]
        if is_blank(cell):
            return math.nan
        factor = number and _factor(heading, number.unit)
        if not (
            number and factor and all(math.isfinite(v * factor) for v in number.by_mark.values())
        ):
            raise self._not_a_number(name, index, gaps)
        if not number.ambiguous:
            return factor * next(iter(number.by_mark.values()))
        if mark is None:
            low, high = sorted(number.by_mark.values(), key=abs)
            cause = f"{self.quote(name, index)} may mean {low:g} or {high:g}"
            raise self.fault(index, cause, "Save it as .xlsx, or without thousands marks")
        return factor * number.by_mark[mark]

    def _not_a_number(self, name: str, index: int, gaps: bool) -> InputError:
        remedy = "Correct it" + (", or leave the cell empty if it is unknown" if gaps else "")
        if isinstance(self.cells[name][index], datetime):
            remedy = (
                "The spreadsheet took it for a date: format the column as numbers and retype it"
            )
        return self.fault(index, f"{self.quote(name, index)} is not a number", remedy)

    def _decimal_mark(self, name: str, numbers: Sequence[Number | None]) -> str | None:
        """Return the mark that settles `1,234`: the column's, the table's or the delimiter's."""
        column = self.cells[name]
        doubtful = [str(c) for c, n in zip(column, numbers, strict=True) if n and n.ambiguous]
        if not doubtful:
            return None
        shown = marks_shown(column) or set().union(*map(marks_shown, self.cells.values()))
        if shown:
            return shown.pop() if len(shown) == 1 else None
        # A spreadsheet separates by semicolons because its decimal mark is a comma.
        if all("," in cell for cell in doubtful):
            return "," if self.delimiter == ";" else None
        fixed_decimals = len(doubtful) == sum(map(is_number, column))
        return "." if self.delimiter != ";" or fixed_decimals else None


def read_table(path: Path, columns: Sequence[Column], source: str | None = None) -> Table:
    """Return the one table in a file. Messages call the file `source`, or else by its name."""
    first, *others = read_tables(path, columns, source)
    if others:
        cause = f"sheets {first.sheet!r} and {others[0].sheet!r} both hold such a table"
        raise InputError(source or path.name, cause, "Keep one sheet, or join them")
    return first


def read_tables(path: Path, columns: Sequence[Column], source: str | None = None) -> list[Table]:
    """Return the table of each sheet that has the required columns: at least one."""
    source = source or path.name
    found = _headed_sheets(path, columns, source)
    complete = [(s, h) for s, h in found if h.names and not _missing(h, columns)]
    if not complete:
        raise _no_table(source, [header for _, header in found], columns)
    tables = [
        _table(sheet, header, source if len(found) == 1 else f"{source}, sheet {sheet.name!r}")
        for sheet, header in complete
    ]
    if not any(tables):
        raise _no_rows(source)
    return [table for table in tables if table]


def table_in(sheet: Sheet, columns: Sequence[Column], source: str) -> Table:
    """Return the table in rows that are split already."""
    header = find_header(sheet.rows, columns)
    if not header.names or _missing(header, columns):
        raise _no_table(source, [header], columns)
    if not (table := _table(sheet, header, source)):
        raise _no_rows(source)
    return table


def columns_in(path: Path, columns: Sequence[Column]) -> set[str]:
    """Return which of the columns a file heads: none if it is no readable table."""
    try:
        found = _headed_sheets(path, columns, path.name, head_only=True)
    except InputError:
        return set()
    return max((header.names for _, header in found), key=len, default=set())


def _headed_sheets(
    path: Path, columns: Sequence[Column], source: str, *, head_only: bool = False
) -> list[tuple[Sheet, Header]]:
    sheets = read_sheets(
        path, source, lambda rows: len(find_header(rows, columns).names), head_only=head_only
    )
    return [(sheet, find_header(sheet.rows, columns)) for sheet in sheets if sheet.rows]


def _missing(header: Header, columns: Sequence[Column]) -> list[str]:
    return [c.name for c in columns if c.required and c.name not in header.names]


def _no_rows(source: str) -> InputError:
    return InputError(source, "the table has a header but no rows", "Save it with its data")


def _no_table(source: str, headers: Sequence[Header], columns: Sequence[Column]) -> InputError:
    if not headers:
        return InputError(source, "it is empty", "Save it again with its data")
    best = max(headers, key=lambda header: len(header.names))
    missing = _missing(best, columns)
    cause = f"it has no column {' or '.join(missing)}" if missing else "it has no known column"
    names = ", ".join(column.name.format("…") for column in columns)
    return InputError(source, cause, f"Give the columns these names: {names}")


def _table(sheet: Sheet, header: Header, source: str) -> Table:
    rows, indices = body(header, sheet.rows), _chosen(header, source)
    check_size(source, len(rows))
    if sheet.delimiter is not None:
        _check_widths(rows, header, sheet.delimiter, source)
    headings = {name: header.headings[index] for name, index in indices.items()}
    for heading in headings.values():
        _check_unit(heading, source)
    cells = {name: [row.cell(index) for row in rows] for name, index in indices.items()}
    above = (row for row in sheet.rows if row.number < header.rows[0].number)
    title = " ".join(as_text(cell) for row in above for cell in row.cells if cell != "")
    numbers = [row.number for row in rows]
    unread = [
        as_text(cell)
        for index, cell in enumerate(header.rows[0].cells)
        if index not in header.headings and any(is_number(row.cell(index)) for row in rows)
    ]
    return Table(source, sheet.name, numbers, headings, cells, sheet.delimiter, title, unread)


def _chosen(header: Header, source: str) -> dict[str, int]:
    """Return the index of the best heading for each name."""
    indices: dict[str, int] = {}
    for index, heading in sorted(header.headings.items(), key=lambda item: item[1].rank):
        best = header.headings[indices.setdefault(heading.name, index)]
        if best is not heading and best.rank == heading.rank:
            cause = f"columns {best.text!r} and {heading.text!r} both give {heading.name}"
            raise InputError(source, cause, "Remove or rename one of them")
    return indices


def _check_widths(rows: Sequence[Row], header: Header, delimiter: str, source: str) -> None:
    """Refuse rows whose cells may have slipped into their neighbours' columns."""
    width = max(len(row.cells) for row in header.rows)
    for row in rows:
        spills = delimiter in ", " and any(map(is_number, row.cells[width:]))
        falls_short = delimiter == " " and len(row.cells) <= max(header.headings)
        if spills or falls_short:
            cause = f"row {row.number} has {len(row.cells)} cells, and the header has {width}"
            raise InputError(source, cause, "Save it as .xlsx, or with semicolons between cells")


def _check_unit(heading: Heading, source: str) -> None:
    if _factor(heading, "") is None:
        cause = f"the unit {heading.unit!r} of column {heading.text!r} is not known"
        known = ", ".join(unit for unit in heading.column.units if unit.isascii())
        raise InputError(source, cause, f"Use one of these: {known}")


def _factor(heading: Heading, cell_unit: str) -> float | None:
    """Return the factor for a cell's own unit, or else for its heading's."""
    if not heading.column.units:
        return None if cell_unit else 1.0
    return heading.column.factor(cell_unit or heading.unit)
