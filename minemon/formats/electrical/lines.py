"""Reading an instrument's text file line by line. A fault names its row."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from minemon.errors import InputError

EXPORT_AGAIN = "Correct that row, or export the file from the instrument's program again"
_DECIMAL_COMMA = re.compile(r"^(?=.*\d,\d)[ \t]*-?\d+(?:,\d+)?[ \t;]+-?\d", re.MULTILINE)
_PARTING_COMMA = re.compile(r"^[ \t]*-?[\d.]+(?:,[ \t]+|,-?[\d.]+,)[ \t]*-?\d", re.MULTILINE)
_COMMENT = re.compile(r"^[ \t]*; ?[^\W\d].*", re.MULTILINE)
_LONGEST_QUOTE = 40
_LARGEST = 1e50  # beyond any marker of a missing value, and small enough to be squared


@dataclass(frozen=True)
class Line:
    """A row that holds something."""

    row: int
    text: str
    fields: list[str]
    """What stands before any `#`."""

    @property
    def leading_numbers(self) -> int:
        """How many numbers stand before its first word."""
        return sum(1 for _ in takewhile(is_float, self.fields))


class Lines:
    """The rows of a file that are not empty, with a place among them."""

    def __init__(self, text: str, source: str) -> None:
        self.source = source
        text = _COMMENT.sub("", text)
        if len(_DECIMAL_COMMA.findall(text)) > len(_PARTING_COMMA.findall(text)):
            text = re.sub(r"(?<=\d),(?=\d)", ".", text)
        rows = enumerate((line.strip(' \t,;"\x1a') for line in text.split("\n")), 1)
        self._left = [Line(row, line, _fields(line)) for row, line in rows if line][::-1]

    def peek(self) -> Line | None:
        """Return the next line without taking it, or None at the end."""
        return self._left[-1] if self._left else None

    def take(self, what: str) -> Line:
        """Return the next line, which should hold `what`."""
        if not self._left:
            remedy = "Copy or export the whole file again"
            raise InputError(self.source, f"it ends before {what}", remedy)
        return self._left.pop()

    def whole_number(self, what: str) -> int:
        """Return the count or the flag that the next line begins with."""
        line = self.take(what)
        (value,) = self.numbers(line, 1, what)
        if value < 0 or not value.is_integer():
            raise self.fault(line, f"{what} cannot be {value:g}")
        return int(value)

    def numbers(self, line: Line, count: int, what: str) -> list[float]:
        """Return the first `count` numbers of a line."""
        if len(line.fields) < count:
            raise self.fault(line, f"{what} needs {count} numbers, and has {len(line.fields)}")
        return [self.number(line, field) for field in line.fields[:count]]

    def number(self, line: Line, field: str) -> float:
        """Return one field of a line. `NaN` is a value that was not measured."""
        if not is_float(field):
            raise self.fault(line, f"{field[:_LONGEST_QUOTE]!r} is not a number")
        value = float(field) if math.isfinite(float(field)) else math.nan
        if abs(value) > _LARGEST:
            raise self.fault(line, f"{value:g} is too large for a position or a reading")
        return value

    def check_alike(self, body: Sequence[Line]) -> None:
        """Refuse a row with more or fewer numbers than the rest: its columns may have slipped."""
        widths = [line.leading_numbers for line in body]
        for usual, _ in Counter(widths).most_common(1):
            for line, width in zip(body, widths, strict=True):
                if width != usual:
                    raise self.fault(line, f"it has {width} numbers, and other rows have {usual}")

    def check_end(self, body: Sequence[Line], what: str) -> None:
        """Refuse a further row like those that were declared. Zeros only close a file."""
        after = self.peek()
        is_alike = after and body and after.leading_numbers == body[-1].leading_numbers
        if after and is_alike and any(map(float, after.fields[: after.leading_numbers])):
            raise self.fault(after, f"there are more {what} than the {len(body)} declared")

    def fault(self, line: Line, cause: str, remedy: str = EXPORT_AGAIN) -> InputError:
        """Return the error for a line."""
        return InputError(self.source, f"row {line.row}: {cause}", remedy)


def is_float(field: str) -> bool:
    """Return whether a field is a number as programs write them."""
    try:
        float(field)
    except ValueError:
        return False
    return True


def _fields(line: str) -> list[str]:
    return re.findall(r'[^\s,;"]+', line.partition("#")[0])
