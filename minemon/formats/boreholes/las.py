"""LAS well logs: their curves, their depths in metres, and the borehole's name and place."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import Literal

import numpy as np

from minemon.errors import InputError
from minemon.formats.boreholes.las_sections import (
    DEPTH_NAMES,
    EXPORT_AGAIN,
    Item,
    Run,
    read_sections,
)
from minemon.formats.boreholes.logs import rising, sign_warnings
from minemon.formats.tables.cells import read_limited
from minemon.formats.tables.columns import LENGTH_M, TIME_MS
from minemon.formats.tables.numbers import is_blank, is_null, parse_number
from minemon.model.arrays import Array
from minemon.model.wells import Boreholes, Log, Place
from minemon.model.wording import listed
from minemon.system.text import decode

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

_Header = Mapping[str, Item]
_ZUnit = Literal["m", "ms"] | None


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
        warnings.append(f"{source}: its section {listed(las.unread)} is no log, and is not read.")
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
        warnings.append(f"{source}: its first curve, {first}, is no depth, so {depth} is taken.")
    if _CLOCKS.fullmatch(run.curves[index].mnemonic):
        raise _NoDepthError(f"its index, {run.curves[index].mnemonic}, is a clock")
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
    said = f"{source}: {run.curves[k].mnemonic} is no number in line {listed(rows)}, and has a gap."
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
        raise _NoDepthError(f"its index, {mnemonic}, is too large for a travel time: it is a clock")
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
        warnings.append(f"{source}: its {fault} is no length. Place it by a table of collars.")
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
