"""The cells of a text table or a workbook, and the numbers in them."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from itertools import islice
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.model.arrays import Array, Mask
from minemon.system.text import decode

# --------------------------------------------------------------------------------------------------
# The cells of a text table or a workbook, before anything is known of their meaning.

# Far above any log, profile or list of tops, and small enough to hold in a worker's memory.
MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 500_000
MAX_CELLS = 5_000_000
# A header lies within this many rows that hold anything.
HEAD_ROWS = 60

Cell = str | float | datetime
"""Text (empty for an empty cell), or a workbook's own number or date."""

_DELIMITERS = ("\t", ";", ",", "|", " ")
_HEAD_CHARACTERS = 65_536
ZIP_MARK = b"PK\x03\x04"
_OLD_EXCEL_MARK = b"\xd0\xcf\x11\xe0"
_INVISIBLE = re.compile("[\x00\x1a\u200b\u200e\u200f\ufeff]")
_FIGURE = re.compile(r"[-+]?\d*[.,]?\d+(?:[eE][-+]?\d+)?")
_SAVE_AGAIN = "Save it from the spreadsheet as .xlsx or CSV, without a password"
_SPLIT_IT = "Remove the sheets, rows and columns that are not needed, or split the table"


@dataclass(frozen=True)
class Row:
    """A row that holds something."""

    number: int
    """As a spreadsheet or an editor shows it, from 1."""
    cells: Sequence[Cell]

    def cell(self, index: int) -> Cell:
        """Return a cell, which is empty beyond the row's end."""
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, which has a name, or a text file, which has a delimiter."""

    rows: Sequence[Row]
    name: str | None = None
    delimiter: str | None = None

    @property
    def has_figures(self) -> bool:
        """Whether it is a table rather than a note: several of its rows hold several figures."""
        counts = (sum(bool(_FIGURE.fullmatch(str(c))) for c in row.cells) for row in self.rows)
        return sum(count > 1 for count in islice(counts, HEAD_ROWS)) > 1


def read_sheets(
    path: Path, source: str, merit: Callable[[Sequence[Row]], int], *, head_only: bool = False
) -> list[Sheet]:
    """Return a file's visible sheets, or just enough of each to hold its header."""
    with path.open("rb") as file:
        head = file.read(4 * _HEAD_CHARACTERS)
    if head.startswith(_OLD_EXCEL_MARK):
        raise InputError(source, "it is an old (.xls) or a locked workbook", _SAVE_AGAIN)
    if head.startswith(ZIP_MARK):
        return _workbook_sheets(read_limited(path, source), source, head_only)
    if head_only:
        text = decode(head)
        return [Sheet(max((_head(text, mark) for mark in _DELIMITERS), key=merit))]
    return [text_sheet(decode(read_limited(path, source)), source, merit)]


def text_sheet(text: str, source: str, merit: Callable[[Sequence[Row]], int]) -> Sheet:
    """Return text split at the delimiter that gives most `merit`."""
    delimiter = max(_DELIMITERS, key=lambda mark: merit(_head(text, mark)))
    try:
        return Sheet(_limited(_split(text, delimiter), source), delimiter=delimiter)
    except csv.Error as error:
        remedy = "Look for a quotation mark that is never closed, or save the table again"
        raise InputError(source, f"it cannot be split into cells ({error})", remedy) from error


def check_size(source: str, rows: int, cells: int = 0) -> None:
    """Refuse a table that is over the limits."""
    if rows > MAX_ROWS or cells > MAX_CELLS:
        cause = (
            f"it is over the limit: a table may not exceed {MAX_ROWS:,} rows or {MAX_CELLS:,} cells"
        )
        raise InputError(source, cause, _SPLIT_IT)


def read_limited(path: Path, source: str) -> bytes:
    """Return the bytes of a file that is no larger than a table may be."""
    if path.stat().st_size > MAX_BYTES:
        raise InputError(source, f"a table may not exceed {MAX_BYTES // 10**6} MB", _SPLIT_IT)
    return path.read_bytes()


def _head(text: str, delimiter: str) -> list[Row]:
    rows = (row for row in _split(text[:_HEAD_CHARACTERS], delimiter) if row.cells)
    return list(islice(rows, HEAD_ROWS))


def _split(text: str, delimiter: str) -> Iterator[Row]:
    lines = io.StringIO(_INVISIBLE.sub("", text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    for number, fields in enumerate(reader, 1):
        yield _row(number, fields)


def _row(number: int, values: Iterable[object]) -> Row:
    cells = [_cell(value) for value in values]
    return Row(number, cells if any(cell != "" for cell in cells) else [])


def _cell(value: object) -> Cell:
    if isinstance(value, datetime):
        return value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return "" if value is None else unicodedata.normalize("NFC", str(value)).strip()


def _limited(rows: Iterable[Row], source: str, cells: int = 0) -> list[Row]:
    """Return the rows that hold something, if they and `cells` earlier ones are not too many."""
    kept = []
    for row in rows:
        cells += len(row.cells)
        if row.cells:
            kept.append(row)
        check_size(source, len(kept) - HEAD_ROWS, cells)
    return kept


def _workbook_sheets(raw: bytes, source: str, head_only: bool) -> list[Sheet]:
    try:
        _check_unpacked_size(raw, source)
        with warnings.catch_warnings(action="ignore"):
            return _visible_sheets(raw, source, head_only)
    except (InputError, MemoryError):
        raise
    except Exception as error:
        # openpyxl has no error of its own for damage. The bytes are in memory, so no disk failed.
        raise InputError(
            source, "it is damaged, or is not an .xlsx workbook", _SAVE_AGAIN
        ) from error


def _check_unpacked_size(raw: bytes, source: str) -> None:
    # zipfile reads no member beyond its declared size, so the declaration can be trusted.
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            cause = f"the workbook unpacks to more than {MAX_UNPACKED_BYTES // 10**6} MB"
            raise InputError(source, cause, _SPLIT_IT)


def _visible_sheets(raw: bytes, source: str, head_only: bool) -> list[Sheet]:
    from openpyxl import load_workbook  # slow to import, and most tables are text

    sheets: list[Sheet] = []
    for page in load_workbook(io.BytesIO(raw), read_only=True, data_only=True).worksheets:
        if page.sheet_state == "visible":
            page.reset_dimensions()  # some writers declare a range that is too small
            rows = (_row(number, values) for number, values in enumerate(page.values, 1))
            earlier = sum(len(row.cells) for sheet in sheets for row in sheet.rows)
            wanted = islice((row for row in rows if row.cells), HEAD_ROWS if head_only else None)
            sheets.append(Sheet(_limited(wanted, source, earlier), name=page.title))
    return sheets


# --------------------------------------------------------------------------------------------------
# Numbers as any locale writes them.

_NO_VALUE = {"", "-", "--", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none", "н/д", "#н/д"}
_DASHES = str.maketrans("−–—’", "---'")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?[.,]?)"
    r"(?P<exponent>[eEеЕ][-+]?[0-9]{1,3})?(?P<minus>-?) ?(?P<unit>[^\W\d_][^\d]*)?"
)
_DIGITS = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*)(?:\.\d*)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*)(?:,\d*)?"),
}
_LONGEST_NUMBER = 60
# What instruments and interpretation programs write for "no value". Some write a huge number.
_NULLS = (
    -999.25, -999.0, -999.9, -999.99, -9999.0, -9999.25, -9999.9, -9999.99, -99999.0, -999999.0,
)  # fmt: skip
_HUGE = 1e30  # programs write 1e30 or more for no value


@dataclass(frozen=True)
class Number:
    """What a cell says. `1,234` is one number if the decimal mark is a point, another if not."""

    by_mark: dict[str, float]
    unit: str = ""

    @property
    def ambiguous(self) -> bool:
        """Whether the decimal mark must be known to read it."""
        return len(set(self.by_mark.values())) > 1


def is_blank(cell: Cell) -> bool:
    """Return whether a cell is empty, or says that there is no value."""
    return isinstance(cell, str) and cell.casefold() in _NO_VALUE


def is_null(values: Array) -> Mask:
    """Return which numbers are codes for a missing value."""
    return np.isin(values.round(6), _NULLS) | (np.abs(values) >= _HUGE)


def is_number(cell: Cell) -> bool:
    """Return whether a cell holds a number, with or without a unit."""
    return parse_number(cell) is not None


@lru_cache(maxsize=4096)
def parse_number(cell: Cell) -> Number | None:
    """Return the ways to read a cell as a number, or None if there is none."""
    if isinstance(cell, float):
        return Number(dict.fromkeys(_DIGITS, cell))
    if not isinstance(cell, str) or len(cell) > _LONGEST_NUMBER:
        return None
    text = unicodedata.normalize("NFKC", cell).translate(_DASHES).removeprefix("'")
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1]
    parts = _NUMBER.fullmatch(text)
    if parts is None or (parts["sign"] and parts["minus"]):
        return None
    marks = [mark for mark, form in _DIGITS.items() if form.fullmatch(parts["digits"])]
    by_mark = {mark: _value(parts, mark) for mark in marks}
    return Number(by_mark, parts["unit"] or "") if by_mark else None


def marks_shown(cells: Iterable[Cell]) -> set[str]:
    """Return the decimal marks that these cells prove to be in use."""
    numbers = filter(None, map(parse_number, cells))
    return {mark for number in numbers if len(number.by_mark) == 1 for mark in number.by_mark}


def _value(parts: re.Match[str], mark: str) -> float:
    digits = re.sub(f"[^0-9{mark}]", "", parts["digits"]).replace(mark, ".")
    exponent = "e" + parts["exponent"][1:] if parts["exponent"] else ""
    return float(parts["sign"] + parts["minus"] + digits + exponent)
