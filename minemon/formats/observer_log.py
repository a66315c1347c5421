"""The observer's log: where each shot's source and receivers stood."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np

from minemon.errors import InputError
from minemon.formats.pegs import pegs_in_log
from minemon.formats.seismic.catalogue import Shot, shots_by_record
from minemon.formats.tables import LENGTH_M, Column, Table, columns_in, read_table
from minemon.model.arrays import Array
from minemon.model.pegs import Pegs
from minemon.model.wording import listed
from minemon.settings.schema import Reading

_CHANNELS = ("first_channel", "last_channel")
_PEG_UNITS = ("peg", "pegs", "пк", "пикет")
_SOURCE = ("source position", "shot position", "пв", "источник", "пункт возбуждения")
_SOURCE_X = ("source x", "shot x", "sx")  # its position, in a log that has no other column for that
_FIRST = ("first geophone", "first receiver position", "first receiver x", "первый пп")
_STEP = ("receiver spacing", "receiver interval", "geophone spacing", "step", "spacing", "шаг пп")
_USE = ("used", "use shot", "keep", "include", "использовать", "годен", "годность")
_NOTE = ("notes", "comment", "comments", "remark", "remarks", "примечание", "примечания")
_YES = ("", "yes", "y", "true", "1", "+", "ok", "good", "use", "да", "истина", "годен", "ja")
_NO = ("no", "n", "false", "0", "-", "bad", "skip", "нет", "ложь", "брак", "nein")
_DOUBT = re.compile(
    r"\b(?:bad|reject\w*|void|discard\w*|ignore|skip\w*|misfire\w*|no good|unusable|invalid|"
    r"(?:do ?n[o'’]?t|not to|never) use|false trigger|брак\w*|забрак\w*|плох\w*|не ?год\w*|"
    r"не (?:использ|брать|учитыв)\w*)\b",
    re.IGNORECASE,
)
_LONGEST_NOTE = 60


def _length_units(peg_spacing_m: float | None) -> dict[str, float]:
    return LENGTH_M | (dict.fromkeys(_PEG_UNITS, peg_spacing_m) if peg_spacing_m else {})


def _columns(peg_spacing_m: float | None) -> list[Column]:
    lengths = _length_units(peg_spacing_m)
    return [
        Column("file", ("file name", "файл", "имя файла")),
        Column("record", ("ffid", "field record", "record number", "record no", "shot", "запись")),
        Column("source_m", (*_SOURCE, *_SOURCE_X), lengths, required=True),
        Column("first_receiver_m", (*_FIRST, "первый приемник"), lengths, required=True),
        Column("receiver_step_m", (*_STEP, "шаг", "шаг приемников"), lengths, required=True),
        Column("first_channel", ("from channel", "первый канал")),
        Column("last_channel", ("to channel", "последний канал")),
        Column("use", _USE),
        Column("note", (*_NOTE, "комментарий", "quality", "status", "качество", "Bemerkung")),
    ]


@dataclass(frozen=True)
class LogRow:
    """One shot, or one stretch of its spread."""

    log: str = field(compare=False)
    row: int = field(compare=False)
    file: str = field(compare=False)
    record: int | None = field(compare=False)
    source_m: float
    first_receiver_m: float
    receiver_step_m: float
    first_channel: int | None
    last_channel: int | None
    note: str = field(compare=False)
    use: bool = field(compare=False)

    @property
    def shot_name(self) -> str:
        """The shot as the row names it."""
        return self.file or f"record {self.record}"


@dataclass(frozen=True)
class Log:
    """The rows of a delivery's logs."""

    rows: list[LogRow]
    unused: list[LogRow]
    """Those that the column `use` leaves out. They need no positions."""


def looks_like_log(path: Path) -> bool:
    """Tell an observer's log, whatever its name, by its columns."""
    return {"source_m", "first_receiver_m"} <= columns_in(path, _columns(None))


def read_logs(logs: Mapping[str, Path], reading: Reading) -> Log:
    """Return the rows of the logs, which are given by name."""
    rows = [row for name, path in logs.items() for row in _rows(path, name, reading)]
    return Log([row for row in rows if row.use], [row for row in rows if not row.use])


def logged_pegs(logs: Mapping[str, Path], reading: Reading) -> tuple[Pegs | None, list[str]]:
    """Return the coordinates of the shot points, from the log that has most, and warnings."""
    position = Column("source_m", _SOURCE, _length_units(reading.peg_spacing_m))
    found = (pegs_in_log(path, name, position) for name, path in logs.items())
    return max(found, key=lambda each: len(each[0].path) if each[0] else 0)


def note_warnings(matched: Mapping[int, Sequence[LogRow]], shots: Sequence[Shot]) -> list[str]:
    """Show the notes that speak against a shot which is used."""
    doubted = [
        f"{shots[index].label} ({row.note[:_LONGEST_NOTE]!r})"
        for index, rows in matched.items()
        for row in rows
        if _DOUBT.search(row.note)
    ]
    remedy = "To leave a shot out, write no for it in a column use."
    return [f"Used in spite of the log's note: {listed(doubted)}. {remedy}"] if doubted else []


def _rows(path: Path, name: str, reading: Reading) -> list[LogRow]:
    table = read_table(path, _columns(reading.peg_spacing_m), name)
    if "file" not in table and "record" not in table:
        cause = "it has no column file or record"
        raise InputError(name, cause, "Add one, to say which shot each row is")
    blanks, uses = [""] * len(table), _uses(table)
    files = table.texts("file", gaps="record" in table) if "file" in table else blanks
    notes = table.texts("note", gaps=True) if "note" in table else blanks
    lengths = (
        _lengths(table, c, uses) for c in ("source_m", "first_receiver_m", "receiver_step_m")
    )
    channels = (_whole(table, column) for column in _CHANNELS)
    columns: list[Any] = [table.rows, files, _whole(table, "record"), *lengths, *channels]
    rows = [LogRow(name, *cells) for cells in zip(*columns, notes, uses, strict=True)]
    for index, row in enumerate(rows):
        if not row.file and row.record is None:
            raise table.fault(index, "it names no file or record", "Fill one in, or remove the row")
        if row.use and not row.receiver_step_m:
            raise table.fault(index, "receiver_step_m is 0", "Give the distance between receivers")
    return rows


def _uses(table: Table) -> list[bool]:
    if "use" not in table:
        return [True] * len(table)
    words = [text.casefold() for text in table.texts("use", gaps=True)]
    for index, word in enumerate(words):
        if word not in (*_YES, *_NO):
            raise table.fault(index, f"{table.quote('use', index)} is not yes or no", "Correct it")
    return [word in _YES for word in words]


def _lengths(table: Table, column: str, uses: list[bool]) -> list[float]:
    lengths_m = table.measured(column)
    if (lacking := np.isnan(lengths_m) & uses).any():
        raise table.no_value(column, int(lacking.argmax()))
    return lengths_m.tolist()


def _whole(table: Table, column: str) -> list[int | None]:
    if column not in table:
        return [None] * len(table)
    values = table.numbers(column, gaps=True).tolist()
    for index, value in enumerate(values):
        if not math.isnan(value) and not (value.is_integer() and 0 <= value < 2**31):
            cause = f"{table.quote(column, index)} is not a whole number"
            raise table.fault(index, cause, "Correct it")
    return [None if math.isnan(value) else int(value) for value in values]


def match_rows(rows: Sequence[LogRow], shots: Sequence[Shot]) -> dict[int, list[LogRow]]:
    """Return the rows of each shot that has any, by the shot's index.

    A name in a log is only compared with the delivery's own names. It is never opened.
    """
    index = _ShotIndex(shots, rows)
    matched = defaultdict(list)
    for row in rows:
        for shot in index.shots_of(row):
            matched[shot].append(row)
    return dict(matched)


class _ShotIndex:
    """Finds shots by any of the ways in which a log may name them."""

    def __init__(self, shots: Sequence[Shot], rows: Sequence[LogRow]) -> None:
        self.shots = shots
        self.by_name, self.by_stem = defaultdict(list), defaultdict(list)
        for index, shot in enumerate(shots):
            self.by_name[_path(shot.file).name].append(index)
            self.by_stem[_path(shot.file).stem].append(index)
        numbers = {_number(row) for row in rows} | {row.record for row in rows}
        self.by_record = shots_by_record(shots, {n for n in numbers if n is not None})

    def shots_of(self, row: LogRow) -> list[int]:
        path = _path(row.file)
        found = self.by_name.get(path.name) or self.by_stem.get(path.name)
        found = found or self.by_stem.get(path.stem, [])
        if len(found) > 1 and row.record is not None:
            numbered = self.by_record.get(row.record, [])
            found = [i for i in numbered if _path(self.shots[i].file).stem == path.stem]
        elif len(found) > 1 and self.shots[found[0]].file == self.shots[found[1]].file:
            cause = f"row {row.row} names {row.file}, which holds several records"
            raise InputError(row.log, cause, "Add a column record, with a row for each")
        # A survey in one file is often renamed with its date after the log was written.
        by_number = row.record if not row.file or len(self.by_name) == 1 else None
        if not found and (number := _number(row) if by_number is None else by_number) is not None:
            found = self.by_record.get(number, [])
        return self._nearest(found, row)

    def _nearest(self, found: list[int], row: LogRow) -> list[int]:
        """Among files of one name, return those in the folder that the row or its log is in."""
        if len(found) < 2:
            return found
        named, beside = _path(row.file).parent.parts, _path(row.log).parent.parts
        folders = [_path(self.shots[index].file).parent.parts for index in found]
        scores = [(bool(named) and f[-1:] == named[-1:], f == beside) for f in folders]
        best = max(scores)
        return [index for index, score in zip(found, scores, strict=True) if score == best]


def _number(row: LogRow) -> int | None:
    """Return the number that stands for a file, as observers call a record a file."""
    return int(row.file) if re.fullmatch("[0-9]{1,18}", row.file) else None


def _path(name: str) -> PurePosixPath:
    return PurePosixPath(name.replace("\\", "/").casefold())


def positions_m(
    rows: Sequence[LogRow], channels: np.ndarray, lowest: int, stride: int, label: str
) -> Array:
    """Return [trace, (source, receiver)] for one shot: NaN for channels that no row covers.

    A row without a range starts at the `lowest` channel. `stride` channels make one receiver.
    """
    placed = np.full((len(channels), 2), np.nan)
    for row in dict.fromkeys(rows):
        first = lowest if row.first_channel is None else row.first_channel
        last = max(first, channels.max()) if row.last_channel is None else row.last_channel
        inside = (min(first, last) <= channels) & (channels <= max(first, last))
        if not np.isnan(placed[inside]).all() or row.source_m != rows[0].source_m:
            numbers = listed(each.row for each in rows)
            cause = f"rows {numbers} give different positions for {label}"
            raise InputError(listed(each.log for each in rows), cause, "Keep one row for each shot")
        if not inside.any():
            raise InputError(
                row.log,
                f"row {row.row} gives channels {first}-{last}, "
                f"but {label} has {channels.min()}-{channels.max()}",
                "Correct first_channel and last_channel",
            )
        steps = np.abs(channels[inside] - first) // stride
        placed[inside, 0] = row.source_m
        placed[inside, 1] = row.first_receiver_m + row.receiver_step_m * steps
    return placed


def unmatched(rows: Sequence[LogRow], matched: Mapping[int, Sequence[LogRow]]) -> list[LogRow]:
    """Return the rows that name no shot."""
    used = {id(row) for found in matched.values() for row in found}
    return [row for row in rows if id(row) not in used]
