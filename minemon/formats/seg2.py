"""SEG-2 (Pullan, 1990): a table of pointers, then blocks of `KEYWORD value` strings and samples."""

import math
import os
import re
import struct
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

import numpy as np

from minemon.errors import InputError
from minemon.formats.limits import MAX_SAMPLES_PER_TRACE, check_limit, cut_short, damaged
from minemon.formats.segy import no_interval, rounding_warnings
from minemon.formats.trace_file import (
    COMPONENTS,
    FLOAT20,
    UNSTATED_UNITS,
    ByteOrder,
    Headers,
    Pilot,
    Role,
    TraceFile,
    blank_headers,
    byte_count,
    metres_per_unit,
    with_true_format,
)
from minemon.settings.schema import Reading
from minemon.system.dates import possible_dates

SEG2 = "SEG-2"
_ORDERS: dict[bytes, ByteOrder] = {b"\x55\x3a": "<", b"\x3a\x55": ">"}
# Either order's two bytes are also letters, but no text has a zero among the numbers that follow.
SEG2_MARK = rb"(?:\x55\x3a|\x3a\x55).{0,29}\0"
_TRACE_MARK = 0x4422
_FIXED_BYTES = 32  # of each block, before its pointers or strings
_MOST_STRING_BYTES = 2**16
_ENCODINGS = {1: "i2", 2: "i4", 3: FLOAT20, 4: "f4", 5: "f8"}
_UNITS = {"METER": "metres", "METRE": "metres", "CENTI": "centimetres", "FEET": "feet"}
_UNITS |= {"INCHE": "inches", "M": "metres", "CM": "centimetres", "FT": "feet", "FOOT": "feet"}
_AUXILIARY = ("TEST", "UPHOLE", "AUX", "TIME", "PILOT", "SWEEP", "TRIG")
# The last is the standard's own. The others are recorders', which may leave it at its default.
_COMPONENT_KEYWORDS = ("REGISTRATION_DIRECTION", "RECEIVER_COMPONENT", "COMPONENT", "RECEIVER")
_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdD][-+]?\d+)?", re.ASCII)
_LARGEST_COUNT = 2**53
_LONGEST_VALUE = 200
# SKEW and STACK are not read: a time or a gain that a shot or a channel shares is solved for.
_KEYWORDS = {
    *("POLARITY", "TRACE_SORT"),
    *("ACQUISITION_DATE", "ACQUISITION_TIME", "UNITS", "SAMPLE_INTERVAL", "DELAY", "TRACE_TYPE"),
    *("DESCALING_FACTOR", "CHANNEL_NUMBER", "SHOT_SEQUENCE_NUMBER", "RAW_RECORD"),
    *("SOURCE_LOCATION", "RECEIVER_LOCATION", "RECEIVER_STATION_NUMBER", *_COMPONENT_KEYWORDS),
}
_STATIONS = (
    "The receivers' locations equal their station numbers. If they are not lengths, "
    'set units = "pegs" and peg_spacing_m.'
)
_LOCATIONS = ("SOURCE_LOCATION", "RECEIVER_LOCATION")
_MIXED = (
    "The headers give positions along the line for the sources and coordinates for the receivers, "
    "or the reverse. Only the first coordinate is read. Add a log if that is wrong."
)

Strings = dict[str, str]


@dataclass(frozen=True)
class _Trace:
    start: int
    samples: int
    encoding: str
    strings: Strings


def read_seg2(path: Path, name: str, reading: Reading) -> TraceFile:
    """Return the headers of a SEG-2 file."""
    with path.open("rb") as file:
        blocks = _Blocks(file, name)
        pointers, strings = blocks.file_descriptor()
        traces = [blocks.trace(number, at, strings) for number, at in enumerate(pointers, 1)]
    headers = _headers(traces, reading, name)
    found = TraceFile(name, path, SEG2, blocks.order, headers, _dates(traces[0].strings, reading))
    found = with_true_format(found, is_set=True)
    if np.isnan(dt_s := float(headers["dt_s"][0])):
        found = replace(found, interval_fault=no_interval(name))
    elif not reading.sample_interval_ms:
        found = replace(found, warnings=(*found.warnings, *rounding_warnings(round(dt_s * 1e6, 6))))
    try:
        return _placed(found, traces, reading)
    except InputError as fault:
        return replace(found, geometry_fault=fault)


class _Blocks:
    """The descriptor blocks of an open file."""

    def __init__(self, file: BinaryIO, name: str) -> None:
        self.file, self.name = file, name
        self.size, self.claimed = file.seek(0, os.SEEK_END), 0
        self.fixed = self._read(0, _FIXED_BYTES, "its header")
        self.order = _ORDERS.get(self.fixed[:2], "<")
        self.terminator = self.fixed[9 : 9 + min(self.fixed[8], 2)].rstrip(b"\0")

    def file_descriptor(self) -> tuple[tuple[int, ...], Strings]:
        table_bytes, count = struct.unpack_from(self.order + "HH", self.fixed, 4)
        if not count:
            raise InputError(self.name, "it has a SEG-2 header but no traces", "Export it again")
        table = self._read(_FIXED_BYTES, 4 * count, "its header")
        pointers = struct.unpack(f"{self.order}{count}I", table)
        start = _FIXED_BYTES + max(table_bytes, len(table))
        size = min(max(0, min(pointers) - start), _MOST_STRING_BYTES)
        return pointers, self._strings(self._read(start, size, "its header"))

    def trace(self, number: int, pointer: int, inherited: Strings) -> _Trace:
        part = f"trace {number}"
        fixed = self._read(pointer, _FIXED_BYTES, part)
        mark, block_bytes, _, samples, code = struct.unpack_from(self.order + "HHIIB", fixed)
        if not pointer or not any(fixed):
            raise cut_short(self.name, f"it holds only zeros from {part} on")
        if mark != _TRACE_MARK or block_bytes < _FIXED_BYTES:
            raise damaged(self.name, f"{part} is not where its header says")
        if code not in _ENCODINGS:
            raise damaged(self.name, f"{part} has the unknown sample format {code}")
        check_limit(self.name, samples, MAX_SAMPLES_PER_TRACE, "samples a trace")
        size = block_bytes + byte_count(_ENCODINGS[code], samples)
        if pointer + size > self.size:
            raise cut_short(self.name, f"it ends in the middle of {part}")
        self.claimed += size
        if self.claimed > self.size:
            raise damaged(self.name, "its traces overlap")
        strings = self._strings(self.file.read(block_bytes - _FIXED_BYTES))
        return _Trace(pointer + block_bytes, samples, _ENCODINGS[code], inherited | strings)

    def _read(self, start: int, size: int, part: str) -> bytes:
        self.file.seek(start)
        raw = self.file.read(size)
        if len(raw) < size:
            raise cut_short(self.name, f"it ends before the end of {part}")
        return raw

    def _strings(self, raw: bytes) -> Strings:
        """Each string starts with its own length, so odd terminators do no harm."""
        strings, at = {}, 0
        low, high = (0, 1) if self.order == "<" else (1, 0)
        while at + 2 < len(raw) and (length := raw[at + low] | raw[at + high] << 8) >= 2:
            text = raw[at + 2 : at + length].partition(b"\0")[0].removesuffix(self.terminator)
            words = text.decode("latin-1").upper().split(None, 1)
            if len(words) == 2 and words[0] in _KEYWORDS:
                strings[words[0]] = words[1][:_LONGEST_VALUE].strip()
            at += length
        return strings


def _headers(traces: list[_Trace], reading: Reading, name: str) -> Headers:
    headers = blank_headers(len(traces))
    headers["start"] = [trace.start for trace in traces]
    headers["samples"] = [trace.samples for trace in traces]
    headers["encoding"] = [trace.encoding for trace in traces]
    headers["gain"] = [_gain(trace.strings, name) for trace in traces]
    if reading.delay_ms is None:
        headers["delay_s"] = [_number(trace.strings, "DELAY", name) for trace in traces]
    headers["dt_s"] = _intervals_s(traces, reading, name)
    headers["record"] = _records(traces)
    headers["channel"] = [_count(trace.strings, "CHANNEL_NUMBER") for trace in traces]
    headers["role"] = [_role(trace.strings) for trace in traces]
    headers["pilot"] = [_pilot(trace.strings) for trace in traces]
    headers["component"] = [_component(trace.strings) for trace in traces]
    return headers


def _gain(strings: Strings, name: str) -> float:
    sign = -1 if _numbers(strings.get("POLARITY", "")) == [-1] else 1
    return sign * (_number(strings, "DESCALING_FACTOR", name) or 1)


def _records(traces: list[_Trace]) -> list[int]:
    """Return each trace's record. A number that changes with every trace only counts traces."""
    numbers = [_count(trace.strings, "SHOT_SEQUENCE_NUMBER", "RAW_RECORD") for trace in traces]
    by_shot = all(numbers) and 2 * len(set(numbers)) <= len(numbers)
    return numbers if by_shot else numbers[:1] * len(numbers)


def _intervals_s(traces: list[_Trace], reading: Reading, name: str) -> list[float]:
    if reading.sample_interval_ms:
        return [reading.sample_interval_ms / 1000] * len(traces)
    stated = [_number(trace.strings, "SAMPLE_INTERVAL", name) for trace in traces]
    usual = next((dt_s for dt_s in stated if dt_s > 0), math.nan)
    return [dt_s if dt_s > 0 else usual for dt_s in stated]


def _number(strings: Strings, keyword: str, name: str) -> float:
    """Return a keyword's value, or 0 if it is absent."""
    if keyword not in strings:
        return 0.0
    numbers = _numbers(strings[keyword])
    if not numbers:
        raise damaged(name, f"its {keyword} is {strings[keyword][:20]!a}, which is not a number")
    return numbers[0]


def _numbers(text: str) -> list[float]:
    # Beside decimal points, or several in a row, commas separate; a lone one is a decimal mark.
    if "." in text or re.search(r",\S*,", text):
        text = text.replace(",", " ")
    values = [float(n.replace(",", ".").replace("D", "E")) for n in _NUMBER.findall(text)]
    return values if all(map(math.isfinite, values)) else []


def _count(strings: Strings, *keywords: str) -> int:
    """Return the first whole number that a keyword gives, or the one in `C:\\LINE2\\17.DAT`."""
    for keyword in keywords:
        if found := re.search(r"([0-9]+)(?:\.\w*)?\W*$", strings.get(keyword, "")):
            return int(found[1]) % _LARGEST_COUNT
    return 0


def _pilot(strings: Strings) -> Pilot:
    kind = strings.get("TRACE_TYPE", "")
    if kind.startswith(("PILOT", "SWEEP")):
        return Pilot.MARKED
    return Pilot.NEVER if kind.startswith("UPHOLE") else Pilot.UNKNOWN


def _role(strings: Strings) -> Role:
    kind = strings.get("TRACE_TYPE", "")
    if kind.startswith(_AUXILIARY):
        return Role.AUXILIARY
    return Role.DEAD if kind.startswith("DEAD") else Role.SEISMIC


def _component(strings: Strings) -> str:
    label = next((strings[key] for key in _COMPONENT_KEYWORDS if key in strings), "")
    return COMPONENTS.get(re.split("[_ ]", label.replace("-", ""))[0], "")


def _dates(strings: Strings, reading: Reading) -> tuple[datetime, ...]:
    text = f"{strings.get('ACQUISITION_DATE', '')} {strings.get('ACQUISITION_TIME', '')}"
    return tuple(possible_dates(text, reading.date_order))


def _placed(found: TraceFile, traces: list[_Trace], reading: Reading) -> TraceFile:
    """Fill in the geometry that the headers give."""
    if traces[0].strings.get("TRACE_SORT") == "CDP_STACK":
        return replace(found, stacked=True)
    if not any("SOURCE_LOCATION" in trace.strings for trace in traces):
        return found
    points = np.array(
        [[_point(trace.strings.get(keyword, "")) for trace in traces] for keyword in _LOCATIONS]
    )
    source, receiver = points[..., :2]
    stated = receiver[~np.isnan(receiver[:, 0])]
    # Left at their defaults, all receivers are at one place. Those of one station are too.
    if not stated.any() or (len(stated) > len("xyz") and not np.ptp(stated, axis=0).any()):
        return found
    # A lone value is a position along the line, and says nothing of the other end's y.
    is_along = any(
        all(len(_numbers(trace.strings.get(keyword, ""))) < 2 for trace in traces)
        for keyword in _LOCATIONS
    )
    is_mixed = is_along and bool(np.nan_to_num([source[:, 1], receiver[:, 1]]).any())
    if is_mixed:
        source, receiver = source * [1, 0], receiver * [1, 0]
    units = _UNITS.get(traces[0].strings.get("UNITS", "")[:5])
    unit_m = metres_per_unit(units, reading, found.name)
    found.headers["source_m"], found.headers["receiver_m"] = source * unit_m, receiver * unit_m
    found.headers["elevations_m"] = points[..., 2].T * unit_m
    numbers = [_count(trace.strings, "RECEIVER_STATION_NUMBER") for trace in traces]
    doubts = {UNSTATED_UNITS: not units, _STATIONS: np.array_equal(receiver[:, 0], numbers)}
    warnings = tuple(doubt for doubt, holds in doubts.items() if holds and not reading.units)
    return replace(found, geometry_warnings=warnings + (_MIXED,) * is_mixed)


def _point(text: str) -> list[float]:
    """Return x, y and z from one, two or three coordinates."""
    numbers = _numbers(text)
    return [*numbers, 0.0, 0.0][:3] if numbers else [math.nan] * 3
