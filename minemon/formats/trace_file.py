"""What the readers of seismic formats share: a file's headers, and the encoding of its samples."""

from dataclasses import dataclass, replace
from datetime import datetime
from enum import IntEnum
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from minemon.errors import InputError
from minemon.model.arrays import Array, Mask
from minemon.settings.schema import Reading

# --------------------------------------------------------------------------------------------------
# What every reader makes of a file's headers, before any sample is read.

ByteOrder = Literal["<", ">"]
Headers = NDArray[np.void]


class Role(IntEnum):
    """What the recorder says of a trace."""

    SEISMIC = 0
    DEAD = 1
    AUXILIARY = 2
    DAMAGED = 3


class Pilot(IntEnum):
    """How likely an auxiliary trace is to be the source's pilot."""

    NEVER = -2  # a geophone near the source hears the sweep too, but late
    SENSOR = -1  # on the vibrator: its phase is not the pilot's
    UNKNOWN = 0
    MARKED = 1
    CHOSEN = 2  # by the settings


HEADER = np.dtype(
    [
        ("file", "i4"),  # index among the delivery's files
        ("shot", "i4"),  # index among the delivery's shots
        ("index", "i4"),  # of the trace in its file
        ("start", "i8"),  # the byte at which its samples start
        ("samples", "i8"),
        ("encoding", "S7"),
        ("gain", "f8"),
        ("dt_s", "f8"),  # NaN if not given
        ("delay_s", "f8"),
        ("record", "i8"),  # 0 if not given
        ("channel", "i8"),  # 0 if not given
        ("is_numbered", "?"),  # whether the channel is the recorder's, and not our count
        ("role", "i1"),
        ("pilot", "i1"),
        ("component", "U1"),
        ("source_m", "f8", 2),  # NaN if not given, like the next three
        ("receiver_m", "f8", 2),
        ("elevations_m", "f8", 2),  # of the source and of the receiver
        ("offset_m", "f8"),
    ]
)
_METRES = {"metres": 1.0, "centimetres": 0.01, "feet": 0.3048, "inches": 0.0254}
COMPONENTS = {
    **dict.fromkeys(("X", "E", "EAST", "EW", "R", "RADIAL", "L", "INLINE", "SV", "H1"), "x"),
    **dict.fromkeys(("Y", "N", "NORTH", "NS", "T", "TRANSVERSE", "CROSSLINE", "SH", "H2"), "y"),
    **dict.fromkeys(("Z", "V", "VERTICAL", "UP", "UD"), "z"),
}
MOST_COMPONENTS = 4  # three geophones and a hydrophone. More at one place are a string in a hole
# More than this share of a record, and it is the record that is odd.
_FEW = 0.25


@dataclass(frozen=True)
class TraceFile:
    """One file of traces."""

    name: str
    path: Path
    format: str
    order: ByteOrder
    """Of its samples."""
    headers: Headers
    dates: tuple[datetime, ...] = ()
    """When it was recorded: several dates where day and month can be read either way."""
    stacked: bool = False
    sweep_s: float = 0.0
    """The length of the sweep, if the headers say that the traces are not correlated with it."""
    offsets_only: bool = False
    """Its positions are those of a lone gather about position 0, as it has no coordinates."""
    suits_segyio: bool = False
    warnings: tuple[str, ...] = ()
    interval_fault: InputError | None = None
    """Why the sample interval is not known."""
    geometry_warnings: tuple[str, ...] = ()
    """These, and `geometry_fault`, count only where no log replaces the headers' geometry."""
    geometry_fault: InputError | None = None


def blank_headers(count: int) -> Headers:
    """Return the headers of traces of which nothing is known yet."""
    headers = np.zeros(count, HEADER)
    headers["index"] = np.arange(count)
    headers["gain"] = 1
    for field in ("dt_s", "source_m", "receiver_m", "elevations_m", "offset_m"):
        headers[field] = np.nan
    return headers


def isolated(odd: Mask, records: np.ndarray) -> Mask:
    """Return those of the odd traces that are few in their record."""
    if not odd.any():
        return odd
    _, record, sizes = np.unique(records, return_inverse=True, return_counts=True)
    return odd & (np.bincount(record, odd) <= _FEW * sizes)[record]


def metres_per_unit(stated: str | None, reading: Reading, source: str) -> float:
    """Return the length of a file's unit. The setting wins over what the file states."""
    units = reading.units or stated or "metres"
    if units != "pegs":
        return _METRES[units]
    if reading.peg_spacing_m is None:
        raise InputError(source, "its positions are peg numbers", "Set peg_spacing_m")
    return reading.peg_spacing_m


UNSTATED_UNITS = (
    "The headers do not say what unit the coordinates are in, so they are taken as metres. Set "
    'units = "metres" or "feet" to say which is right.'
)


# --------------------------------------------------------------------------------------------------
# The ways in which recorders store a sample.

# Any other encoding is named as NumPy names it: `f4`, `i2`.
IBM, INT24, UINT24, FLOAT20 = "ibm", "int24", "uint24", "float20"
_BITS = {IBM: 32, INT24: 24, UINT24: 24, FLOAT20: 20}
_FLOAT20_GROUP = 4  # samples that share one word of exponents


def byte_count(encoding: str, samples: int) -> int:
    """Return how many bytes hold this many samples."""
    if encoding == FLOAT20:
        samples += -samples % _FLOAT20_GROUP
    return samples * (_BITS.get(encoding) or 8 * int(encoding[1:])) // 8


def decode(raw: bytes, encoding: str, order: ByteOrder) -> Array:
    """Return the samples as float32. One too large for that is infinite."""
    with np.errstate(over="ignore", invalid="ignore"):
        if encoding == IBM:
            return _ibm(np.frombuffer(raw, order + "u4"))
        if encoding == FLOAT20:
            return _float20(np.frombuffer(raw, order + "i2"))
        if encoding in (INT24, UINT24):
            return _three_bytes(raw, order, signed=encoding == INT24)
        return np.frombuffer(raw, order + encoding).astype(np.float32)


def _ibm(words: NDArray[np.uint32]) -> Array:
    """Sign, a power of 16 biased by 64, and a 24-bit fraction, which need not be normalised."""
    exponent = 4 * ((words >> 24 & 0x7F).astype(np.int32) - 64) - 24
    size = np.ldexp((words & 0x00FFFFFF).astype(np.float32), exponent)
    return np.where(words >> 31, -size, size)


def _float20(words: NDArray[np.int16]) -> Array:
    """A word of four 4-bit exponents, then four mantissas in one's complement."""
    groups = words.reshape(-1, 1 + _FLOAT20_GROUP).astype(np.int32)
    exponents = groups[:, :1] >> 4 * np.arange(_FLOAT20_GROUP) & 0xF
    mantissas = groups[:, 1:] + (groups[:, 1:] < 0)
    return (mantissas << exponents).astype(np.float32).ravel()


def _three_bytes(raw: bytes, order: ByteOrder, *, signed: bool) -> Array:
    triples = np.frombuffer(raw, np.uint8).reshape(-1, 3).astype(np.int32)
    values = triples @ np.array([1 << 16, 1 << 8, 1] if order == ">" else [1, 1 << 8, 1 << 16])
    if signed:
        values -= (values >> 23) << 24
    return values.astype(np.float32)


# --------------------------------------------------------------------------------------------------
# A file's samples, checked against what its headers say of their format and byte order.

_TRACES_SAMPLED = 16  # from all through the file; they hold thousands of numbers
_WORDS = {"f4": "IEEE", "f8": "IEEE", IBM: "IBM", "i4": "integers", "i2": "integers"}
_SETTINGS = {"f4": "ieee", IBM: "ibm", "i4": "int32"}
_OTHER_ORDER: dict[ByteOrder, ByteOrder] = {"<": ">", ">": "<"}
# Wider than any unit of ground motion needs. Bytes out of order put their noise into the exponent.
_PEAKS = (1e-30, 1e20)
_JUMP_OCTAVES, _MOST_JUMPS = 16, 0.3  # no wave changes so much from one sample to the next so often
# Of each sample with the next: a recorded wave has several samples to a period.
_WHITE, _SMOOTH = 0.2, 0.7
# Read as an integer, any float from 1e-19 to 1e19 is larger than this. Few recorded counts are.
_LARGEST_COUNT = 2**29
# The first hexadecimal digit of an IBM fraction is never 0 after a converter, and mostly 0 from a
# recorder that keeps one exponent for a trace. In IEEE numbers it is 0 in about 8 % of cases,
# which is more often than it is 1.
_IEEE_SHARE = (0.02, 0.25)
_FEWEST_ONES = 30  # distinct numbers; fewer may be one clipped or constant value


def with_true_format(found: TraceFile, *, is_set: bool) -> TraceFile:
    """Return the file as its samples show it to be. An encoding that `is_set` is not doubted."""
    stated = found.headers["encoding"][0].decode()
    if stated not in _WORDS or (found.headers["encoding"] != stated.encode()).any():
        return found
    tasted = _taste(found, 4 if stated == IBM else int(stated[1]))
    if not tasted:
        return found
    warnings = []
    order = _true_order(tasted, stated, found.order)
    if order != found.order:
        warnings.append(
            "The samples are in the other byte order than the headers, and are read so."
        )
    encoding = (
        stated if is_set or stated not in _SETTINGS else _true_encoding(tasted, stated, order)
    )
    if encoding != stated:
        # A recorder may leave IBM fractions unnormalised, so one trace only raises a doubt.
        taken = stated if (stated, encoding, len(found.headers)) == (IBM, "f4", 1) else encoding
        warnings.append(
            f"The samples are labelled {_WORDS[stated]} but look like {_WORDS[encoding]}. They "
            f'are read as {_WORDS[taken]}; set sample_format = "{_SETTINGS[encoding]}" or '
            f'"{_SETTINGS[stated]}" to say which is right.'
        )
        found.headers["encoding"] = taken
    if not warnings:
        return found
    return replace(found, order=order, suits_segyio=False, warnings=(*found.warnings, *warnings))


def _taste(found: TraceFile, width: int) -> list[bytes]:
    """Return the bytes of some traces from all over the file, but for flat ones."""
    rows = np.flatnonzero(found.headers["role"] == Role.SEISMIC)
    chosen = found.headers[rows[:: len(rows) // _TRACES_SAMPLED + 1]]
    tasted = []
    with found.path.open("rb") as file:
        for start, samples in chosen[["start", "samples"]].tolist():
            file.seek(start)
            raw = file.read(width * samples)
            if len(raw) == width * samples and raw != raw[:width] * samples:
                tasted.append(raw)
    return tasted


def _true_order(tasted: list[bytes], encoding: str, stated: ByteOrder) -> ByteOrder:
    other = _OTHER_ORDER[stated]
    if encoding in ("i2", "i4"):
        swapped = (
            _smoothness(tasted, encoding, stated) < _WHITE
            and _smoothness(tasted, encoding, other) > _SMOOTH
        )
    else:
        swapped = _are_wild(tasted, encoding, stated) and not _are_wild(tasted, encoding, other)
    return other if swapped else stated


def _true_encoding(tasted: list[bytes], stated: str, order: ByteOrder) -> str:
    words = np.frombuffer(b"".join(tasted), order + "u4")
    are_counts = np.median(np.abs(words[words != 0].view(order + "i4") / _LARGEST_COUNT)) < 1
    if stated == "i4" and are_counts:
        return stated
    if _are_wild(tasted, "f4" if stated == "i4" else stated, order):
        return "i4" if are_counts else stated
    words = words[(words & 0x00FFFFFF) != 0]
    digits = words >> 20 & 0xF
    if stated == IBM:
        return (
            "f4" if words.size and _IEEE_SHARE[0] < np.mean(digits == 0) < _IEEE_SHARE[1] else IBM
        )
    # Numbers of one sign may keep to a range in which IEEE has no such digit either.
    is_ibm = digits.all() and np.unique(words[digits == 1]).size >= _FEWEST_ONES
    return IBM if is_ibm and np.ptp(words >> 31) else "f4"


def _are_wild(tasted: list[bytes], encoding: str, order: ByteOrder) -> bool:
    """Tell whether most of the traces, read as these floats, cannot be ground motion."""
    wild = 0
    for count, raw in enumerate(tasted, 1):
        wild += _is_wild(decode(raw, encoding, order))
        if 2 * (count - wild) >= len(tasted):
            return False
    return True


def _is_wild(trace: Array) -> bool:
    sizes = np.abs(trace[np.isfinite(trace) & (trace != 0)])
    if not sizes.size or not _PEAKS[0] < sizes.max() < _PEAKS[1]:
        return True
    jumps = np.abs(np.diff(np.frexp(sizes)[1])) > _JUMP_OCTAVES
    return np.count_nonzero(jumps) > _MOST_JUMPS * sizes.size


def _smoothness(tasted: list[bytes], encoding: str, order: ByteOrder) -> float:
    """Return the traces' median correlation of each sample with the next."""
    traces = (np.frombuffer(raw, order + encoding).astype(float) for raw in tasted)
    centred = (trace - trace.mean() for trace in traces)
    return float(np.median([(trace[1:] @ trace[:-1]) / (trace @ trace) for trace in centred]))
