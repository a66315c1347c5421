"""A file's samples, checked against what its headers say of their format and byte order."""

from dataclasses import replace

import numpy as np

from minemon.formats.seismic.encodings import IBM, decode
from minemon.formats.seismic.trace_file import ByteOrder, Role, TraceFile
from minemon.model.arrays import Array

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
            f"The samples are labelled {_WORDS[stated]} but look like {_WORDS[encoding]}. They are "
            f'read as {_WORDS[taken]}; set sample_format = "{_SETTINGS[encoding]}" or '
            f'"{_SETTINGS[stated]}" to settle it.'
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
