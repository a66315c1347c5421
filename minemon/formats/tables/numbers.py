"""Numbers as any locale writes them."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from minemon.formats.tables.cells import Cell
from minemon.model.arrays import Array, Mask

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
