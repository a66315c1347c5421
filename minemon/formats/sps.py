"""Shell Processing Support files, of 1993 and of revision 2.1: points, and their relations."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.limits import MAX_TEXT_BYTES, check_limit
from minemon.formats.trace_file import MOST_COMPONENTS, metres_per_unit
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.wording import listed
from minemon.settings.schema import Reading
from minemon.system.text import decode

_KINDS = {"S": "source", "R": "receiver", "X": "relation"}
_HEADER = re.compile(r"H\d\d|C ")
_INDENT = re.compile(r"^[ \t]+(?=[SRX](?:[ \d]|.{50,}\d))", re.MULTILINE)
_HEAD_BYTES = 65_536  # a full header is some hundred cards
_FEWEST_NUMBERS = 4  # on a card; a note that starts with one letter has fewer
_POINT_DECIMALS = 2
_CARD_COLUMNS = 80

# The columns of each field, counted from 1, in revision 2.1 and in the original.
_Columns = Mapping[str, tuple[int, int]]
_PLACE = {"depth": (31, 34), "x": (47, 55), "y": (56, 65), "z": (66, 71)}
_REVISION_2: _Columns = {
    **{"line": (2, 11), "point": (12, 21), "index": (24, 24), **_PLACE},
    **{"record": (8, 15), "source line": (18, 27), "source": (28, 37), "source index": (38, 38)},
    **{"from channel": (39, 43), "to channel": (44, 48), "channel step": (49, 49)},
    **{"receiver line": (50, 59), "from receiver": (60, 69), "to receiver": (70, 79)},
    "receiver index": (80, 80),
}
_ORIGINAL: _Columns = {
    **{"line": (2, 17), "point": (18, 25), "index": (26, 26), **_PLACE, "depth": (33, 36)},
    **{"record": (8, 11), "source line": (14, 29), "source": (30, 37), "source index": (38, 38)},
    **{"from channel": (39, 42), "to channel": (43, 46), "channel step": (47, 47)},
    **{"receiver line": (48, 63), "from receiver": (64, 71), "to receiver": (72, 79)},
    "receiver index": (80, 80),
}
_Key = tuple[str, float, str]  # line, point, index
_Point = tuple[float, float, float]


@dataclass(frozen=True)
class _Card:
    """One line of a file."""

    file: str
    number: int
    text: str
    columns: _Columns

    def word(self, field: str) -> str:
        first, last = self.columns[field]
        return self.text[first - 1 : last].strip()

    def value(self, field: str) -> float:
        if math.isfinite(value := _as_number(self.word(field))):
            return value
        first, last = self.columns[field]
        cause = f"its {field}, in columns {first}-{last}, is {self.word(field)!r}"
        raise self.fault(f"{cause}, which is not a number", "Export it again in SPS's own columns")

    def key(self, line: str, point: float, index: str) -> _Key:
        name = self.word(line)
        name = name if math.isnan(_as_number(name)) else f"{_as_number(name):.10g}"
        return name, round(point, _POINT_DECIMALS), self.word(index).strip("0") or "1"

    def fault(self, cause: str, remedy: str) -> InputError:
        return InputError(self.file, f"line {self.number}: {cause}", remedy)


@dataclass(frozen=True)
class Sps:
    """A set of SPS files."""

    points: Mapping[str, Mapping[_Key, _Point]]
    """In metres, under `S` and `R`. An elevation that is not given is NaN."""
    relations: Mapping[int, list[_Card]]
    """By field record number."""

    def positions_m(self, record: int, channels: Indices) -> Array:
        """Return [trace, (source, receiver), 3] for one record: NaN for channels not related."""
        placed = np.full((len(channels), 2, 3), np.nan)
        unnamed = ~np.any([_named(card, channels) for card in self.relations[record]], axis=0)
        for card in self.relations[record]:
            source = self._point(
                "S", card, card.key("source line", card.value("source"), "source index")
            )
            for trace, point in _receivers(card, channels, unnamed):
                receiver = self._point(
                    "R", card, card.key("receiver line", point, "receiver index")
                )
                is_same = np.array_equal(placed[trace], (source, receiver), equal_nan=True)
                if not (is_same or np.isnan(placed[trace]).all()):
                    cause = f"record {record} has two places for channel {channels[trace]}"
                    raise card.fault(cause, "Keep one relation for each record and channel")
                placed[trace] = source, receiver
        return placed

    def _point(self, kind: str, card: _Card, key: _Key) -> _Point:
        if key not in self.points[kind]:
            cause = f"point {key[1]:.10g} of line {key[0]} is not in the {_KINDS[kind]} file"
            raise card.fault(cause, "Add the point, or correct the relation")
        return self.points[kind][key]


def looks_like_sps(path: Path) -> bool:
    """Tell an SPS file by its first lines, whatever its name."""
    with path.open("rb") as file:
        text = decode(file.read(_HEAD_BYTES)).upper()
    lines = [line for line in _INDENT.sub("", text).splitlines() if line.strip()]
    cards = sum(_is_placed(card) or _is_out_of_columns(card) for card in _cards(lines, ""))
    headers = sum(bool(_HEADER.match(line)) for line in lines)
    return 2 * (cards + headers) > len(lines) and (cards > 0 or text.startswith("H00"))


def _is_out_of_columns(card: _Card) -> bool:
    """Such a file is taken for SPS, so that it is refused for that and not passed over."""
    kind, *words = card.text.split()
    return len(kind) == 1 and sum(math.isfinite(_as_number(w)) for w in words) >= _FEWEST_NUMBERS


def _is_placed(card: _Card) -> bool:
    fields = ("record", "source", "from channel") if card.text[0] == "X" else ("point", "x", "y")
    return all(math.isfinite(_as_number(card.word(field))) for field in fields)


def read_sps(files: Mapping[str, Path], reading: Reading) -> Sps:
    """Return the points and relations of a set of files."""
    points: dict[str, dict[_Key, _Point]] = {"S": {}, "R": {}}
    relations = defaultdict(list)
    texts = {name: _lines(path, name) for name, path in files.items()}
    unit_m = _unit_m([line for lines in texts.values() for line in lines], reading, listed(files))
    for card in (card for name, lines in texts.items() for card in _cards(lines, name)):
        if card.text[0] == "X":
            relations[round(card.value("record"))].append(card)
            continue
        key = card.key("line", card.value("point"), "index")
        place = (card.value("x") * unit_m, card.value("y") * unit_m, _elevation(card) * unit_m)
        if not np.array_equal(points[card.text[0]].setdefault(key, place), place, equal_nan=True):
            raise card.fault(
                f"point {key[1]:.10g} is given twice", "Keep one, or give it another index"
            )
    if missing := [
        _KINDS[kind] for kind, found in (points | {"X": relations}).items() if not found
    ]:
        cause = f"the set of SPS files has no {' or '.join(missing)} records"
        raise InputError(
            listed(files), cause, "Send the source, receiver and relation files together"
        )
    return Sps(points, dict(relations))


def _elevation(card: _Card) -> float:
    """Return a point's elevation, less the depth at which it is buried."""
    return _as_number(card.word("z")) - float(np.nan_to_num(_as_number(card.word("depth"))))


def _lines(path: Path, name: str) -> list[str]:
    check_limit(name, path.stat().st_size, MAX_TEXT_BYTES, "bytes")
    return _INDENT.sub("", decode(path.read_bytes()).upper()).split("\n")


def _cards(lines: list[str], name: str) -> Iterator[_Card]:
    """The revision is told by where the point numbers stand, as many files do not declare it."""
    for number, text in enumerate(lines, 1):
        if text[:1] in _KINDS and not _is_title(text):
            yield _Card(name, number, text, _REVISION_2 if _is_revision_2(text) else _ORIGINAL)


def _is_title(text: str) -> bool:
    """Beyond the line's name and the point's code, a card holds only numbers."""
    return not re.search(r"\d", text[_CARD_COLUMNS // 2 :]) and bool(re.match(r"\w{4}", text))


def _is_revision_2(text: str) -> bool:
    # Numbers are flush right, so each layout has digits where the other has blanks or names.
    card = _Card("", 0, text, _REVISION_2)
    fields = ("record", "from channel", "to channel") if text[0] == "X" else ("point",)
    text = text.ljust(_CARD_COLUMNS)
    ends = [text[card.columns[field][1] - 1 :][:1] for field in fields]
    numbers = all(math.isfinite(_as_number(card.word(field))) for field in fields)
    return numbers and all(map(str.isdigit, ends)) and (text[0] == "X" or text[21] == " ")


def _unit_m(lines: list[str], reading: Reading, source: str) -> float:
    """Header 201 gives the factor to metres, and header 20 the unit's name."""
    factors = (_as_number(line[32:].strip(" ;")) for line in lines if line.startswith("H201"))
    if not reading.units and (factor := next((f for f in factors if 0 < f < 1e4), None)):
        return factor
    named = any(re.match(r"H20[ 0].*\b(?:feet|foot|ft)\b", line, re.IGNORECASE) for line in lines)
    return metres_per_unit("feet" if named else "metres", reading, source)


def _channel_range(card: _Card) -> tuple[float, float, float]:
    """Return a relation's first channel, its signed increment, and how many increments it has."""
    first, last = card.value("from channel"), card.value("to channel")
    step = max(1, card.value("channel step")) if card.word("channel step") else 1
    return first, math.copysign(step, last - first), abs(last - first) // step


def _named(card: _Card, channels: Indices) -> Mask:
    first, step, steps = _channel_range(card)
    taken, beyond = np.divmod(channels - first, step)
    return (beyond == 0) & (taken >= 0) & (taken <= steps)


def _receivers(card: _Card, channels: Indices, unnamed: Mask) -> Iterator[tuple[int, float]]:
    """Yield the traces that a relation covers, with their receivers' point numbers.

    An increment of 3 stands for three components at each point. The channels that it steps over
    are that point's too, unless another relation names them.
    """
    first, step, steps = _channel_range(card)
    start, end = card.value("from receiver"), card.value("to receiver")
    taken = (channels - first) // step
    stepped_over = unnamed & (taken >= 0) & (taken <= steps) & (abs(step) <= MOST_COMPONENTS)
    for trace in np.flatnonzero(_named(card, channels) | stepped_over).tolist():
        yield trace, float(start + taken[trace] / max(steps, 1) * (end - start))


def _as_number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan
