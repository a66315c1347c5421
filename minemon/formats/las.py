"""LAS well logs of version 1.2, 2.0 or 3.0: their curves, depths in metres, name and place.

Values are counted against the curves. A reader that reshapes them to fit, as lasio does, gives
every later curve its neighbour's readings once one value is missing.
"""

import csv
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from pathlib import Path
from typing import Literal

import numpy as np

from minemon.errors import InputError
from minemon.formats.borehole_tables import rising, sign_warnings
from minemon.formats.cells import is_blank, is_null, parse_number, read_limited
from minemon.formats.tables import LENGTH_M, TIME_MS
from minemon.model.arrays import Array
from minemon.model.wells import Boreholes, Log, Place
from minemon.model.wording import listed
from minemon.system.text import decode

EXPORT_AGAIN = "Export it again as LAS 2.0"
DEPTH_NAMES = ("DEPT", "DEPTH", "MD", "TDEP")
_DELIMITERS = {"COMMA": ",", "TAB": "\t", "SEMICOLON": ";"}
_WORD = re.compile(r'"[^"]*"|\'[^\']*\'|\S+')
_DECIMAL = r"\d*\.\d+(?:[eE][-+]?\d+)?"
_NUMBER = re.compile(r"[-+]?\d*\.?\d+(?:E[-+]?\d+)?")
_RUN_ON = re.compile(rf"-?{_DECIMAL}(?:-{_DECIMAL})+")
_DAY_AND_TIME = re.compile(
    r"(\d{1,4}[-./]\w{1,3}[-./]\d{1,4}) +(\d\d?:\d\d[\d:.]*)(?: ([AP]M))?", re.IGNORECASE
)
_CURVES = re.compile(r"C\b|CURV|LOG_DEF")
_DATA = re.compile(r"A\b|ASC(?!\w*_(?:DEF|PAR))|DATA|\w+_DATA")
_NO_LOG = re.compile(r"CORE|TOPS|TEST|PERF|INCL|DRILL")
# MNEM.UNIT VALUE : DESCRIPTION. The first dot, the next space and the last colon part them.
_ITEM = re.compile(
    r"\.?(?P<name>[^.:]*)\.(?P<unit>\S*)(?P<value>.*):(?P<description>[^:]*)", re.DOTALL
)
_WITHOUT_UNIT = ("VERS", "WRAP", "DLM", "NULL", "WELL")

# A title or a program's banner may stand above the first section.
_START = re.compile(r"^[ \t]*~[VWC].*\n(?:\s*(?:#.*)?\n)*[^\n~]*\.", re.IGNORECASE | re.MULTILINE)
_FIRST = re.compile(r"(?:[ \t]*(?:#.*)?\n)*[ \t]*~[VWCPOA]", re.IGNORECASE)
_HEAD_BYTES = 16_384
_INCH_M = 0.0254
_LENGTH_M = LENGTH_M | {"f": LENGTH_M["ft"], "in": _INCH_M}
_LENGTH_M |= dict.fromkeys(("ftus", "usft"), 1200 / 3937)
_LENGTH_M |= dict.fromkeys((".1in", "0.1in"), _INCH_M / 10)
# The wellbore's name comes first: sidetracks share their well's.
_NAMES = ("WBN", "WELL", "UWI", "HOLE NUMBER")
_X_NAMES = ("X", "XCOORD", "X_COORD", "XWELL", "XLOC", "X_M", "EAST", "EASTING")
_Y_NAMES = ("Y", "YCOORD", "Y_COORD", "YWELL", "YLOC", "Y_M", "NORTH", "NORTHING")
_RANGE_NAMES = ("STRT", "STOP", "STEP")
_LABELS = re.compile(r"(?:well|wellbore|borehole)(?: name)?|unique well id\w*|скважина|", re.I)
_SAME_DEPTH = 0.01  # of the logged length
_LONGEST_TRAVEL_MS = 20_000  # an index beyond this is the logging tool's clock
_CLOCKS = re.compile(r"ETIM\w*|ELAPSED\w*|DATE\w*|TIME_?STAMP|CLOCK|UTC")
# A column of one decimal, or of single precision, rounds the header's NULL.
_ROUNDED_NULL, _SMALLEST_ROUNDED_NULL = 0.051, 999

_ZUnit = Literal["m", "ms"] | None


@dataclass(frozen=True)
class Item:
    """A line of a header section."""

    mnemonic: str
    unit: str
    value: str
    description: str


_Header = Mapping[str, Item]


@dataclass(frozen=True)
class Run:
    """One section of log data."""

    curves: Sequence[Item]
    steps: Sequence[Sequence[str]]
    """At each depth, a value for each curve."""
    rows: Sequence[int]
    """The row of the file at which each step starts."""
    may_slip: bool
    """Its steps are wrapped, and nothing but the count of values shows where each begins."""


@dataclass(frozen=True)
class Las:
    """What a file holds."""

    header: Mapping[str, Item]
    """The version, well and parameter sections, by mnemonic."""
    runs: Sequence[Run]
    unread: Sequence[str]
    """The titles of data sections that are no logs, such as cores or tops."""


@dataclass(frozen=True)
class _Section:
    title: str
    lines: list[tuple[int, str]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return re.split(r"[\s|]", self.title)[0]

    @property
    def items(self) -> list[Item]:
        return [_item(text) for _, text in self.lines]


def read_sections(text: str, source: str) -> Las:
    """Return the header and the logs of a LAS file. Refuse rows that do not fit their curves."""
    sections = _sections(text)
    header: dict[str, Item] = {}
    for start in ("V", "W", "P", "LOG_PAR"):
        for section in sections:
            if section.name.startswith(start) and not _DATA.match(section.name):
                header = {item.mnemonic: item for item in section.items} | header
    _check_one_well(sections, source)
    runs, unread, lone = [], [], False
    for index, section in enumerate(sections):
        if not (_DATA.match(section.name) and section.lines):
            continue
        if not _NO_LOG.match(section.name):
            curves = _definition(section, sections[:index], sections[index:], source)
            lone |= len(curves) < 2
            if len(curves) > 1 and (
                section.name.startswith(("A", "DATA", "LOG")) or curves[0].mnemonic in DEPTH_NAMES
            ):
                runs.append(_run(section, curves, header, source))
                continue
        unread.append(f"~{section.name}")
    if lone and not runs:
        raise InputError(source, "it has no curve beside the depth", EXPORT_AGAIN)
    if not runs:
        raise InputError(source, "it is cut short, or has no section of log data", EXPORT_AGAIN)
    return Las(header, runs, unread)


def _check_one_well(sections: Sequence[_Section], source: str) -> None:
    """Files that were joined would be taken for runs of the first one's borehole."""
    wells = [
        [item for item in section.items if item.mnemonic in ("WELL", "WBN", "UWI", "NULL")]
        for section in sections
        if section.name.startswith("W")
    ]
    if any(other != wells[0] for other in wells):
        cause = "it is several LAS files in one, whose ~Well sections differ"
        raise InputError(source, cause, "Send each as a file of its own")


def _sections(text: str) -> list[_Section]:
    sections = [_Section("")]
    for row, line in enumerate(text.replace("\xa0", " ").split("\n"), 1):
        bare = line.strip(" \t\x1a\0\ufeff")
        if bare.startswith("~"):
            sections.append(_Section(bare[1:].strip().upper()))
        elif bare and not bare.startswith("#"):
            sections[-1].lines.append((row, line.strip(" \x1a\0")))
    return _by_initial(_by_initial(sections, "C", _CURVES), "A", _DATA)


def _by_initial(sections: list[_Section], letter: str, title: re.Pattern[str]) -> list[_Section]:
    """Before version 3.0, only a title's first letter counts. Some files add sections even so."""
    if any(title.match(section.name) for section in sections):
        return sections
    return [
        _Section(letter, s.lines) if s.name.startswith(letter) and "_" not in s.name else s
        for s in sections
    ]


def _item(text: str) -> Item:
    """A line that is no item keeps its place, as a curve's place tells its column."""
    text = text.strip()
    if not (parts := _ITEM.fullmatch(text if ":" in text else f"{text} :")):
        name, _, value = text.partition(":")
        return Item(name.strip().upper(), "", value.strip(), "")
    name, unit, value, description = (part.strip() for part in parts.groups())
    if name.upper() in _WITHOUT_UNIT and not value:  # no space after the dot
        unit, value = "", unit
    # An abbreviation may end in a dot of its own, as in `COND..MS/M` and `DEPT.FT.`.
    return Item(name.upper(), re.sub(r"^\.(?!\d)|\.$", "", unit), value, description)


def _definition(
    data: _Section, before: Sequence[_Section], after: Sequence[_Section], source: str
) -> list[Item]:
    """Return the curves that a section's title names, or else the last that were defined."""
    nearest_first = [*before[::-1], *after]
    named = data.title.partition("|")[2].strip() or data.name.replace("_DATA", "_DEFINITION")
    found = [s for s in nearest_first if s.name == named != data.name] or [
        s for s in nearest_first if _CURVES.match(s.name)
    ]
    if not found:
        raise InputError(source, "it has no ~Curve section to name its columns", EXPORT_AGAIN)
    return found[0].items


def _run(data: _Section, curves: list[Item], header: Mapping[str, Item], source: str) -> Run:
    said = {key: header[key].value.upper() if key in header else "" for key in ("WRAP", "DLM")}
    delimiter, lines = _DELIMITERS.get(said["DLM"]), data.lines
    _check_order(data.title.split()[1:], curves, source)
    for _ in ("names", "units", "a rule"):  # over the columns
        words = re.split(r"[\s,;]+", lines[0][1].strip().upper()) if lines else []
        if words and not re.search(r"\d", words[0]) and not any(map(_NUMBER.fullmatch, words)):
            _check_order(words, curves, source)
            lines = lines[1:]
    rows = [(row, _values(text, delimiter, len(curves))) for row, text in lines]
    starts_alone = len(rows) > 1 and len(rows[0][1]) == 1 < len(rows[1][1]) < len(curves)
    if said["WRAP"].startswith("Y") or starts_alone:
        rows = list(_unwrapped(rows, len(curves), source))
    counts = {len(values) for _, values in rows}
    if len(counts) == 1 and len(curves) not in counts:
        cause = f"it declares {len(curves)} curves, but its data has {min(counts)} columns"
        raise InputError(source, cause, f"List one curve for each column. {EXPORT_AGAIN}")
    for number, (row, values) in enumerate(rows, 1):
        if len(values) != len(curves):
            cause = f"data row {number} (line {row}) has {len(values)} of {len(curves)} values"
            raise InputError(source, cause, f"Write the NULL value in each gap. {EXPORT_AGAIN}")
    may_slip = len(rows) < len(lines) and not starts_alone
    return Run(curves, [values for _, values in rows], [row for row, _ in rows], may_slip)


def _check_order(headings: Sequence[str], curves: Sequence[Item], source: str) -> None:
    names = [curve.mnemonic for curve in curves]
    if headings != names and sorted(headings) == sorted(names):
        cause = f"its data is headed {listed(headings)}, but its curves are listed in another order"
        raise InputError(source, cause, f"List the curves as their columns stand. {EXPORT_AGAIN}")


def _values(text: str, delimiter: str | None, count: int) -> list[str]:
    """Return a row's values. Other ways to part them are taken only if they give all `count`."""
    if delimiter and delimiter in text:
        values = _cells(text, delimiter)
        if len(values) == count or delimiter != "\t":
            return values[:-1] if len(values) != count and not values[-1] else values
    if len(values := text.split()) == count and '"' not in text:
        return values
    values = _WORD.findall(_DAY_AND_TIME.sub(r"\1T\2\3", text))
    # A number that fills its column runs into the minus sign of the next.
    values = [
        n for v in values for n in (re.split(r"(?<=\d)(?=-)", v) if _RUN_ON.fullmatch(v) else [v])
    ]
    if len(values) == 1 or "\t" in text:
        for mark in "\t;,":
            if len(cells := _cells(text, mark)) == count != len(values) and (
                "." in text or mark != ","
            ):
                return cells
    return values


def _cells(text: str, delimiter: str) -> list[str]:
    return [
        cell.strip()
        for cell in next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    ]


def _unwrapped(
    rows: Sequence[tuple[int, list[str]]], count: int, source: str
) -> Iterator[tuple[int, list[str]]]:
    """Join the lines of each step. It must end with a line, and begin as the first one does."""
    step: list[str] = []
    widths: list[int] = []
    start, usual = 0, None
    for row, values in rows:
        start = start if step else row
        step, widths = [*step, *values], [*widths, len(values)]
        usual = usual or (widths if len(step) >= count else None)
        if len(step) > count or (usual and usual[0] == 1 != widths[0]):
            break
        if len(step) == count:
            yield start, step
            step, widths = [], []
    if step:
        cause = f"the wrapped step at line {start} does not have a value for each of {count} curves"
        raise InputError(source, cause, f"Write the NULL value in each gap. {EXPORT_AGAIN}")


class _NoDepthError(Exception):
    """A section of data that cannot be placed along the borehole. It says why."""


def is_las(path: Path) -> bool:
    """Return whether a file starts as a LAS file does."""
    with path.open("rb") as file:
        head = decode(file.read(_HEAD_BYTES))
    return bool(_FIRST.match(head) or _START.search(head))


def read_las(path: Path, source: str) -> Boreholes:
    """Return a log for each curve that has readings, placed by X and Y if the header has them."""
    las = read_sections(decode(read_limited(path, source)), source)
    warnings: list[str] = []
    well, place = _well(las.header) or Path(source).stem, _place(las.header, source, warnings)
    if not _well(las.header):
        warnings.append(f"{source}: it has no WELL in a ~Well section, so it is taken as {well}.")
    by_curve, faults = defaultdict(list), []
    # The header's range is that of all runs together.
    header = {name: item for name, item in las.header.items() if name != "STOP" or not las.runs[1:]}
    for run in las.runs:
        try:
            for log in _logs(run, header, source, warnings):
                by_curve[log.curve, log.unit, log.z_unit].append(log)
        except _NoDepthError as fault:
            faults.append(f"has no depth: {fault}")
            warnings.append(f"{source}: the data from line {run.rows[0]} {faults[-1]}. Not read.")
    if faults and not by_curve:
        raise InputError(source, f"it {faults[0]}", "Export the log against depth")
    if not by_curve:
        raise InputError(source, "no curve has a reading", EXPORT_AGAIN)
    if las.unread:
        warnings.append(
            f"{source}: its section {listed(las.unread)} is not a log, and is not read."
        )
    names = _numbered([curve for curve, *_ in by_curve])
    logs = tuple(
        replace(_spliced(runs), well=well, place=place, curve=name)
        for name, runs in zip(names, by_curve.values(), strict=True)
    )
    return Boreholes(logs=logs, warnings=tuple(dict.fromkeys(warnings)))


def _logs(run: Run, header: _Header, source: str, warnings: list[str]) -> Iterator[Log]:
    """Yield a run's curves of numbers, and add to the warnings."""
    null = _number(header["NULL"].value) if "NULL" in header else np.nan
    columns = [_readings(texts, null) for texts in zip(*run.steps, strict=True)]
    if not columns:
        return
    index = _index(run.curves, columns)
    if index and np.isfinite(columns[0]).any():
        first, depth = (run.curves[k].mnemonic for k in (0, index))
        warnings.append(f"{source}: its first curve, {first}, is not a depth, so {depth} is taken.")
    if _CLOCKS.fullmatch(run.curves[index].mnemonic):
        raise _NoDepthError(f"its index, {run.curves[index].mnemonic}, is a clock time")
    factor, z_unit = _vertical_unit(run.curves[index], header, source, warnings)
    depths = _depths([step[index] for step in run.steps], columns[index], header)
    _check_depths(run, index, depths, source)
    on_axis = np.isfinite(depths)
    z = factor * depths[on_axis]
    _check_index(run.curves[index].mnemonic, z, z_unit)
    warnings += sign_warnings(z, source) + _cut_warnings(depths[on_axis], header, source)
    names = _numbered([curve.mnemonic or "UNKNOWN" for curve in run.curves])
    for k, (name, curve, values) in enumerate(zip(names, run.curves, columns, strict=True)):
        if k != index and np.isfinite(values[on_axis]).any():
            warnings += _garbled_warnings(run, k, values, header, source)
            yield Log("", name, None, *rising(z, values[on_axis]), z_unit, curve.unit)


def _garbled_warnings(run: Run, k: int, values: Array, header: _Header, source: str) -> list[str]:
    """Name the words among a curve's numbers, unless they stand for no value."""
    null = header["NULL"].value if "NULL" in header else ""
    gaps = compress(zip(run.rows, run.steps, strict=True), np.isnan(values))
    rows = [
        row
        for row, step in gaps
        if np.isnan(_number(text := step[k]))
        and not (is_blank(text) or text.strip("*") == null.strip("*"))
    ]
    said = (
        f"{source}: {run.curves[k].mnemonic} is not a number in line {listed(rows)}, and has a gap."
    )
    return [said] if rows else []


def _numbered(names: Sequence[str]) -> list[str]:
    """Tell curves of one name apart, as `GR:1` and `GR:2`."""
    counts = Counter(names)
    return [
        f"{name}:{names[: k + 1].count(name)}" if counts[name] > 1 else name
        for k, name in enumerate(names)
    ]


def _spliced(runs: Sequence[Log]) -> Log:
    if len(runs) == 1:
        return runs[0]
    z, values = rising(*np.hstack([(run.z, run.values) for run in runs]))
    return replace(runs[0], z=z, values=values)


def _index(curves: Sequence[Item], columns: Sequence[Array]) -> int:
    """Return the first column, or the depth's where the first holds a clock, a count or a log."""
    first, known = curves[0], columns[0][np.isfinite(columns[0])]
    factor, z_unit = _unit(first.unit) or (1.0, None)
    is_travel_time = z_unit == "ms" and factor * known.max(initial=0) < _LONGEST_TRAVEL_MS
    if known.size and (z_unit == "m" or (is_travel_time and not _CLOCKS.fullmatch(first.mnemonic))):
        return 0
    return next((k for k, curve in enumerate(curves) if curve.mnemonic in DEPTH_NAMES), 0)


def _vertical_unit(
    index: Item, header: _Header, source: str, warnings: list[str]
) -> tuple[float, _ZUnit]:
    """The unit stands at the first curve, at the range in the header, or in their descriptions."""
    of_range = [header[name] for name in _RANGE_NAMES if name in header]
    own = index.unit + index.value if _unit(index.unit + index.value) else index.unit
    stated = [unit for unit in (own, *(item.unit for item in of_range)) if unit]
    known = [found for unit in stated if (found := _unit(unit))]
    if own and not _unit(own):
        cause = f"the unit {own!r} of its first curve is not known"
        raise InputError(source, cause, "Export it against depth in m or ft, or time in ms")
    if len(set(known)) > 1:
        units = listed(unit.casefold() for unit in stated)
        warnings.append(f"{source}: it gives its depths in {units}. The first is taken.")
    words = re.findall(r"\w{2,}|(?<=[(\[])\w(?=[)\]])", f"{index.value} {index.description}")
    words += re.split(r"[\s_(\[]+", index.mnemonic)[1:]
    described = [found for word in words if word.casefold() != "in" and (found := _unit(word))]
    if not (known or described):
        warnings.append(
            f"{source}: it does not say what unit its depths are in. Write it as DEPT.M or DEPT.FT."
        )
    return next(iter(known or described), (1.0, None))


def _unit(text: str) -> tuple[float, _ZUnit] | None:
    unit = text.casefold().strip("()[]")
    if unit in _LENGTH_M:
        return _LENGTH_M[unit], "m"
    return (TIME_MS[unit], "ms") if unit in TIME_MS else None


def _depths(texts: Sequence[str], readings: Array, header: _Header) -> Array:
    """Return the index. A code for no value is a true depth where the rows round it lead to it."""
    known, doubtful = np.flatnonzero(np.isfinite(readings)), np.flatnonzero(np.isnan(readings))
    written = np.array([_number(texts[row]) for row in doubtful.tolist()])
    if known.size > 1:
        # The two known rows round each, or the last two before an end.
        after = np.clip(known.searchsorted(doubtful), 1, known.size - 1)
        low, high = known[after - 1], known[after]
        rise = readings[high] - readings[low]
        expected = readings[low] + rise * (doubtful - low) / (high - low)
        fits = np.abs(written - expected) <= np.abs(rise) / 2
    else:
        ends = np.array([_number(header[n].value) if n in header else np.nan for n in _RANGE_NAMES])
        fits = (ends[:2].min() <= written) & (written <= ends[:2].max()) & (ends[0] != ends[1])
    depths = readings.copy()
    depths[doubtful[fits]] = written[fits]
    return depths


def _check_index(mnemonic: str, z: Array, z_unit: _ZUnit) -> None:
    """Turn down an index that is a clock by its size, or that never changes."""
    is_depth = z_unit == "m" or (z_unit is None and mnemonic in DEPTH_NAMES)
    if not is_depth and np.abs(z).max(initial=0) >= _LONGEST_TRAVEL_MS:
        raise _NoDepthError(
            f"its index, {mnemonic}, is too large for a travel time: it is a clock time"
        )
    if z.size > 1 and np.ptp(z) == 0:
        raise _NoDepthError(f"its index, {mnemonic}, is the same in every row")


def _check_depths(run: Run, index: int, depths: Array, source: str) -> None:
    """Refuse a depth that is no number, and wrapped steps that have slipped out of turn."""
    for k in np.flatnonzero(np.isnan(depths)).tolist():
        if np.isnan(_number(text := run.steps[k][index])) and not is_blank(text):
            cause = f"line {run.rows[k]}: the depth {text[:40]!r} is not a number"
            raise InputError(source, cause, f"Correct it. {EXPORT_AGAIN}")
    known = np.flatnonzero(np.isfinite(depths))
    steps = np.sign(np.diff(depths[known]))
    if run.may_slip and (back := np.flatnonzero(steps * steps[:1] < 0)).size:
        cause = f"line {run.rows[known[back[0] + 1]]}: the depths turn back, as if a value is lost"
        raise InputError(source, cause, EXPORT_AGAIN)


def _cut_warnings(depths: Array, header: _Header, source: str) -> list[str]:
    """Notice data that starts where the header says, and ends sooner."""
    start, stop = (_number(header[n].value) if n in header else np.nan for n in _RANGE_NAMES[:2])
    if depths.size < 2 or not np.isclose(depths[0], start) or is_null(np.array(stop)):
        return []
    step, lacking = depths[-1] - depths[-2], stop - depths[-1]
    if not (
        lacking * step > 0 and abs(lacking) > max(abs(step) / 2, _SAME_DEPTH * abs(stop - start))
    ):
        return []
    return [
        f"{source}: its data ends at {depths[-1]:g}, and its header at {stop:g}. Is it cut short?"
    ]


def _readings(texts: Sequence[str], null: float) -> Array:
    try:
        values = np.array(texts, float)
    except ValueError:
        values = np.array(list(map(_number, texts)))
    slack = _ROUNDED_NULL if abs(null) >= _SMALLEST_ROUNDED_NULL else 0
    return np.where(is_null(values) | np.isclose(values, null, 1e-7, slack), np.nan, values)


def _number(text: str) -> float:
    try:
        return float(text.replace(",", ".").replace("D", "E"))
    except ValueError:
        return np.nan


def _is_version_1(header: _Header) -> bool:
    """It has a label in the place of a value, and the value after the colon."""
    return "VERS" in header and _number(header["VERS"].value) < 2


def _well(header: _Header) -> str | None:
    for item in (header[name] for name in _NAMES if name in header):
        texts = [item.description, item.value] if _is_version_1(header) else [item.value]
        if "VERS" not in header:
            texts.append(item.description)
        if name := next((text for text in texts if not _LABELS.fullmatch(text)), None):
            return name
    return None


def _place(header: _Header, source: str, warnings: list[str]) -> Place | None:
    """An X alone is a position along the line, so one whose Y cannot be read is no place."""
    try:
        x_m, y_m = _coordinate_m(header, _X_NAMES), _coordinate_m(header, _Y_NAMES)
    except ValueError as fault:
        warnings.append(f"{source}: its {fault} is not a length. Place it by a table of collars.")
        return None
    return None if x_m is None else Place(x_m, y_m)


def _coordinate_m(header: _Header, names: tuple[str, ...]) -> float | None:
    for item in (header[name] for name in names if name in header):
        text = item.value
        if not re.search(r"\d", text) and (_is_version_1(header) or "VERS" not in header):
            text = item.description
        if not re.search(r"\d", text) or is_null(np.array(_number(text))):
            continue
        value, unit = _number(text), item.unit
        if np.isnan(value) and (number := parse_number(text)) and not number.ambiguous:
            value, unit = min(number.by_mark.values()), number.unit or unit
        factor, kind = _unit(unit or "m") or (1.0, None)
        if not np.isfinite(value) or kind != "m":
            raise ValueError(f"{item.mnemonic}, {f'{text[:40]} {item.unit}'.strip()!r},")
        return value * factor
    return None
