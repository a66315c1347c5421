"""Reading SEG-Y and SU."""

import os
import re
import struct
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import ArrayLike, NDArray
from segyio import BinField, TraceField

from minemon.errors import InputError
from minemon.formats.limits import (
    MAX_SAMPLES_PER_TRACE,
    MAX_SPAN_M,
    MAX_TRACES,
    UnfitError,
    check_limit,
    cut_short,
    damaged,
)
from minemon.formats.trace_file import (
    IBM,
    INT24,
    UINT24,
    UNSTATED_UNITS,
    ByteOrder,
    Headers,
    Pilot,
    Role,
    TraceFile,
    blank_headers,
    byte_count,
    decode,
    isolated,
    metres_per_unit,
    with_true_format,
)
from minemon.model.arrays import Array, Indices, Mask
from minemon.settings.schema import Reading, SampleFormat
from minemon.system.dates import from_day_of_year

# --------------------------------------------------------------------------------------------------
# The structure of a SEG-Y or SU file: its file header, and where its traces lie.
#
# segyio takes the binary header's word for it. Here the trace headers and the file's size must
# agree, so that a wrong count, traces of varying length and a cut file are all told apart.
# Bytes are counted from 1, as in the standard.

TEXT_BYTES, FILE_HEADER_BYTES, LABEL_BYTES = 3200, 3600, 128
ENCODINGS = {
    **{1: IBM, 2: "i4", 3: "i2", 5: "f4", 6: "f8", 7: INT24, 8: "i1", 9: "i8"},
    **{10: "u4", 11: "u2", 12: "u8", 15: UINT24, 16: "u1"},
}
_FIXED_POINT, IEEE_CODE = 4, 5
_OVERRIDES = {"ibm": IBM, "ieee": "f4", "int16": "i2", "int32": "i4"}
_REVISION_2 = (b"\2\0", b"\2\1", b"\0\2", b"\1\2")  # some little-endian writers swap the pair
_REVISION_2_1 = (b"\2\1", b"\1\2")
_BYTE_ORDER, _SWAPPED_IN_PAIRS = slice(3296, 3300), b"\2\1\4\3"
_LEAST_INTERVAL_US, _MOST_INTERVAL_US = 0.1, 1e6  # beyond these, the field holds junk
_TAPE_LABEL = re.compile(rb".{4}SY\d\.\dRECORD")  # a copy from tape may keep it
# Fields that revision 2 added.
_SAMPLES, _INTERVAL, _EXTENSIONS, _TRACES, _FIRST_TRACE, _TRAILERS = (
    3269, 3273, 3507, 3513, 3521, 3529,
)  # fmt: skip

HEADER_BYTES = 240
_BLOCK_BYTES = 2**21
_PADDING_BYTES = 4096  # a writer may fill its last block with zeros
_END_MARKS = b"\0\r\n\x1a"
_MOST_TEXT_BLOCKS = 1000
_STANZA = re.compile(r"\(\(([\w ]+):([\w ]*)", re.ASCII)
_TEXT_CODES = ("latin-1", "cp500")
_EXTENSION_NAMES = ["SEG00001".encode(code) for code in _TEXT_CODES]
_EXTENSION_COUNT = 157
_HEADERS_TRIED = 16  # a wrong stride does not meet so many by chance


@dataclass(frozen=True)
class FileHeader:
    """The text and the binary header. A number that the file does not give is 0."""

    raw: bytes
    order: ByteOrder
    start: int = 0
    """How many bytes come before it."""

    def field(self, byte: int, code: str = "H") -> Any:
        """Return the number that starts at this byte. `code` is its type, as in `struct`."""
        return struct.unpack_from(self.order + code, self.raw, byte - 1)[0]

    @property
    def is_revision_2(self) -> bool:
        """Whether the fields of revision 2 may be trusted. Older files hold anything there."""
        return self.raw[3500:3502] in _REVISION_2

    @property
    def samples(self) -> int:
        """The samples in a trace."""
        return self._added(_SAMPLES, "I") or self.field(BinField.Samples)

    @property
    def exact_interval_us(self) -> float:
        """The sample interval with its fraction."""
        exact = self.field(_INTERVAL, "d")
        # Some writers fill the field in and leave the revision as it was.
        vouched = self.is_revision_2 or abs(exact - self.field(BinField.Interval)) < 1 < exact
        return exact if vouched and _LEAST_INTERVAL_US <= exact <= _MOST_INTERVAL_US else 0.0

    @property
    def extensions(self) -> int:
        """The further blocks of 240 bytes in each trace's header."""
        # Revision 2.1 gives the last two of the field's four bytes to the survey's type.
        narrow = self._added(_EXTENSIONS, "H")
        is_2_1 = self.raw[3500:3502] in _REVISION_2_1
        return narrow if is_2_1 else narrow or self._added(_EXTENSIONS, "I")

    @property
    def traces(self) -> int:
        """The traces in the file. A count that no file could hold is junk."""
        count = self._added(_TRACES, "Q")
        return count if count < 2**32 else 0

    @property
    def first_trace_byte(self) -> int:
        """How many bytes come before the first trace."""
        return self._added(_FIRST_TRACE, "Q")

    @property
    def trailers(self) -> int:
        """The blocks of text after the last trace; negative if they must be counted."""
        return self._added(_TRAILERS, "i")

    def encoding(self, override: SampleFormat | None, source: str) -> str:
        """Return how the samples are stored."""
        code = self.field(BinField.Format)
        if self.raw[_BYTE_ORDER] == _SWAPPED_IN_PAIRS:
            raise InputError(source, "its bytes are swapped in pairs", "Export it as big-endian")
        if override:
            return _OVERRIDES[override]
        if code == _FIXED_POINT:
            cause = "its samples are in SEG-Y format 4, fixed point with gain, which is obsolete"
            raise InputError(source, cause, "Export it with IEEE or IBM floating-point samples")
        if code not in ENCODINGS:
            cause = f"its sample format code is {code}, which SEG-Y does not define"
            raise InputError(source, cause, 'Set sample_format: "ieee", "ibm", "int16" or "int32"')
        return ENCODINGS[code]

    def _added(self, byte: int, code: str) -> int:
        return self.field(byte, code) if self.is_revision_2 else 0


def file_header(head: bytes) -> FileHeader | None:
    """Return the header that these first bytes of a file hold, or None if it is not SEG-Y."""
    start = LABEL_BYTES if _TAPE_LABEL.match(head) else 0
    head = head[start:]
    # Most of a binary header is unused. No text, even in UTF-16, has such a run of zeros.
    if len(head) < FILE_HEADER_BYTES or bytes(8) not in head[TEXT_BYTES:FILE_HEADER_BYTES]:
        return None
    either = [FileHeader(head[:FILE_HEADER_BYTES], order, start) for order in (">", "<")]
    for header in either:
        if header.field(BinField.Format) in (*ENCODINGS, _FIXED_POINT):
            return header
    if head[:2] in (b"C ", b"C0", b"C1", *("C ".encode("cp500"), "C0".encode("cp500"))):
        # Without a format code, the order is the one in which the numbers are small.
        return min(either, key=lambda h: h.field(BinField.Interval) + h.field(BinField.Samples))
    return None


@dataclass(frozen=True)
class Layout:
    """The traces of a file, with their headers as bytes."""

    order: ByteOrder
    starts: Indices
    """The byte at which each trace's samples start."""
    samples: Indices
    raw: NDArray[np.uint8]
    """[trace, byte]: the standard header, and the first extension if there is one."""
    encoding: str

    def field(self, byte: int, code: str = "i4") -> NDArray[np.number]:
        """Return each trace's number that starts at this byte, counted from 1."""
        stored = np.dtype(self.order + code)
        cut = np.ascontiguousarray(self.raw[:, byte - 1 : byte - 1 + stored.itemsize])
        return cut.view(stored)[:, 0].astype(np.float64 if stored.kind == "f" else np.int64)

    def extended(self, standard: ArrayLike, byte: int) -> Array:
        """Return the doubles at a byte of Extension 1, or else the standard values."""
        exact = np.zeros(len(self.raw))
        if self.raw[0, HEADER_BYTES:].tobytes()[-8:] in _EXTENSION_NAMES:
            exact = self.field(HEADER_BYTES + byte, "f8").astype(float)
        return np.where(np.isfinite(exact) & (exact != 0), exact, standard)


@dataclass(frozen=True)
class _Body:
    """The part of a file that holds traces."""

    file: BinaryIO
    source: str
    order: ByteOrder
    encoding: str
    start: int
    end: int
    header_bytes: int = HEADER_BYTES

    def read(self, start: int, size: int) -> bytes:
        self.file.seek(start)
        return self.file.read(size)

    def count_at(self, start: int, byte: int) -> int:
        count = self.read(start + byte - 1, 2)
        return int.from_bytes(count, "big" if self.order == ">" else "little")

    def samples_at(self, start: int) -> int:
        return self.count_at(start, TraceField.TRACE_SAMPLE_COUNT)

    def stride(self, samples: int) -> int:
        return self.header_bytes + byte_count(self.encoding, samples)

    @property
    def kept_bytes(self) -> int:
        return min(self.header_bytes, 2 * HEADER_BYTES)


def segy_layout(file: BinaryIO, header: FileHeader, encoding: str, source: str) -> Layout:
    """Return the layout of a SEG-Y file."""
    span = header.start + FILE_HEADER_BYTES, file.seek(0, os.SEEK_END)
    body = _Body(file, source, header.order, encoding, *span)
    trailers = header.trailers if header.trailers >= 0 else _count_trailers(body)
    if TEXT_BYTES * trailers < body.end - body.start:
        body = replace(body, end=body.end - TEXT_BYTES * trailers)
    body = replace(body, start=_first_trace_byte(body, header))
    body = replace(body, header_bytes=HEADER_BYTES * (1 + _extensions(body, header)))
    return _layout(_fitting(body), header.samples)


def _fitting(stated: _Body) -> _Body:
    """Return the body with the extensions and the size of sample at which its headers recur.

    Some writers leave junk in the count of extensions, or have format codes of their own.
    """
    if stated.end <= stated.start or _headers_recur(stated):
        return stated
    plain = replace(stated, header_bytes=HEADER_BYTES)
    for body in (plain, *(replace(plain, encoding=other) for other in ("f4", "i2", "f8"))):
        traces, rest = divmod(body.end - body.start, body.stride(body.samples_at(body.start)))
        if not rest and (_headers_recur(body) or (traces == 1 and body is plain)):
            return body
    return stated


def _headers_recur(body: _Body) -> bool:
    samples, at = body.samples_at(body.start), TraceField.TRACE_SAMPLE_COUNT - 1
    starts = range(body.start, body.end - HEADER_BYTES + 1, body.stride(samples))[:_HEADERS_TRIED]
    first, *others = [body.read(start + at, 4) for start in starts] or [b""]
    return samples > 0 and 2 * others.count(first) > len(others)


def su_layout(file: BinaryIO, order: ByteOrder, source: str) -> Layout:
    """Return the layout of an SU file, which is traces and nothing else."""
    return _layout(_Body(file, source, order, "f4", 0, file.seek(0, os.SEEK_END)), 0)


def su_order(file: BinaryIO) -> ByteOrder | None:
    """Return an SU file's byte order, or None if the file is not SU.

    The size alone may fit both orders, so the headers must repeat their count and interval.
    """
    end = file.seek(0, os.SEEK_END)
    bodies = [_Body(file, "", order, "f4", 0, end) for order in ("<", ">")]
    first = bodies[0].read(0, HEADER_BYTES)
    if len(first) < HEADER_BYTES or bytes(8) not in first:
        return None
    fitting = [body.order for body in bodies if _is_su(body)]
    # A count such as 1028 reads the same both ways. Trace and record numbers are small.
    return min(fitting, key=lambda o: np.frombuffer(first[:28], o + "u4").sum(), default=None)


def _is_su(body: _Body) -> bool:
    samples = body.samples_at(0)
    return _headers_recur(body) or (samples > 0 and body.end == body.stride(samples))


def _first_trace_byte(body: _Body, header: FileHeader) -> int:
    """Skip further blocks of text. Revision 0 may hold junk in the place of their count."""
    blocks = header.field(BinField.ExtendedHeaders, "h")
    if blocks < 0:
        blocks = _count_text_blocks(body)
    declared = header.first_trace_byte or body.start + TEXT_BYTES * blocks
    starts_at_once = body.samples_at(body.start) == header.samples != 0
    if starts_at_once:
        return body.start
    return declared if body.start < declared <= body.end else _after_uncounted_text(body, header)


def _after_uncounted_text(body: _Body, header: FileHeader) -> int:
    for start in range(body.start, body.end, TEXT_BYTES)[:_HEADERS_TRIED]:
        is_whole = not (body.end - start) % body.stride(header.samples)
        if is_whole and body.samples_at(start) == header.samples != 0:
            return start
    return body.start


def _count_text_blocks(body: _Body) -> int:
    starts = range(body.start, body.end, TEXT_BYTES)[:_MOST_TEXT_BLOCKS]
    return next((n for n, at in enumerate(starts, 1) if _stanza(body, at) == "endtext"), 0)


def _count_trailers(body: _Body) -> int:
    starts = range(body.end - TEXT_BYTES, body.start, -TEXT_BYTES)[:_MOST_TEXT_BLOCKS]
    return max((n for n, at in enumerate(starts, 1) if _stanza(body, at)), default=0)


def _stanza(body: _Body, start: int) -> str | None:
    """Return the name of the stanza that a block opens. Case and spaces in it do not count."""
    card = body.read(start, 80)
    found = filter(None, (_STANZA.match(card.decode(code).lstrip()) for code in _TEXT_CODES))
    return next((stanza[2].replace(" ", "").lower() for stanza in found), None)


def _extensions(body: _Body, header: FileHeader) -> int:
    """The file gives the most that a trace may have, and a trace may give its own number."""
    first = body.read(body.start + HEADER_BYTES, HEADER_BYTES)
    if not header.extensions or first[-8:] not in _EXTENSION_NAMES:
        return header.extensions
    return body.count_at(body.start + HEADER_BYTES, _EXTENSION_COUNT) or header.extensions


def _layout(body: _Body, declared_samples: int) -> Layout:
    if body.end <= body.start:
        raise cut_short(body.source, "it has a SEG-Y header but no traces")
    counts = [n for n in dict.fromkeys((declared_samples, body.samples_at(body.start))) if n]
    if not counts:
        cause = "neither its binary header nor its trace headers give the number of samples"
        raise InputError(body.source, cause, "Export it again")
    if counts[0] > MAX_SAMPLES_PER_TRACE and _headers_recur(body):  # junk in revision 2's field
        counts = counts[1:]
    check_limit(body.source, counts[0], MAX_SAMPLES_PER_TRACE, "samples a trace")
    counts.sort(key=lambda count: (body.end - body.start) % body.stride(count) != 0)
    for count in counts:
        layout = _even_layout(body, count)
        stated = layout.field(TraceField.TRACE_SAMPLE_COUNT, "u2")
        if stated.size and np.unique(stated[stated > 0]).size <= 1:
            return _complete(body, layout, count)
    return _uneven_layout(body) or _complete(body, _even_layout(body, counts[0]), counts[0])


def _even_layout(body: _Body, samples: int) -> Layout:
    stride = body.stride(samples)
    count = (body.end - body.start) // stride
    check_limit(body.source, count, MAX_TRACES, "traces")
    raw = np.empty((count, body.kept_bytes), np.uint8)
    step = max(1, _BLOCK_BYTES // stride)
    for first in range(0, count, step):
        size = min(step, count - first) * stride
        block = body.read(body.start + first * stride, size)
        if len(block) < size:
            raise cut_short(body.source, "it shrank while it was read")
        rows = np.frombuffer(block, np.uint8).reshape(-1, stride)
        raw[first : first + step] = rows[:, : body.kept_bytes]
    starts = body.start + body.header_bytes + stride * np.arange(count)
    return Layout(body.order, starts, np.full(count, samples), raw, body.encoding)


def _uneven_layout(body: _Body) -> Layout | None:
    """Follow each trace's own count. Return None unless that leads exactly to the end."""
    starts, counts, raw, position = [], [], bytearray(), body.start
    while position < body.end and (samples := body.samples_at(position)):
        starts.append(position + body.header_bytes)
        counts.append(samples)
        check_limit(body.source, len(starts), MAX_TRACES, "traces")
        raw += body.read(position, body.kept_bytes)
        position += body.stride(samples)
    if position != body.end:
        return None
    headers = np.frombuffer(raw, np.uint8).reshape(len(starts), -1)
    return Layout(body.order, np.array(starts), np.array(counts), headers, body.encoding)


def _refuse_joined(body: _Body, layout: Layout) -> None:
    """Files that were joined end to end keep their file headers, between the traces."""
    stated = layout.field(TraceField.TRACE_SAMPLE_COUNT, "u2")
    for index in np.flatnonzero(stated != stated[:1])[:1].tolist():
        start = int(layout.starts[index]) - body.header_bytes
        header = file_header(body.read(start, FILE_HEADER_BYTES))
        if header and header.samples == body.samples_at(start + FILE_HEADER_BYTES) != 0:
            cause = f"it is several SEG-Y files in one: another begins after trace {index}"
            raise InputError(body.source, cause, "Send the files as they were, in one folder")


def _complete(body: _Body, layout: Layout, samples: int) -> Layout:
    """Return the layout without its padding. Refuse a cut file, or one that ends in zeros."""
    stride, count = body.stride(samples), len(layout.raw)
    _refuse_joined(body, layout)
    left = body.start + count * stride
    if not count or body.read(left, body.end - left).strip(_END_MARKS):
        raise cut_short(body.source, f"it ends in the middle of trace {count + 1}")
    written = int(np.max(np.flatnonzero(layout.raw.any(axis=1)), initial=-1)) + 1
    if written == count or body.read(left - stride, stride).strip(b"\0"):
        return layout
    if (count - written) * stride > _PADDING_BYTES:
        raise cut_short(body.source, f"it holds only zeros from trace {written + 1} of {count} on")
    written = written or count
    kept = slice(written)
    return replace(
        layout, starts=layout.starts[kept], samples=layout.samples[kept], raw=layout.raw[kept]
    )


# --------------------------------------------------------------------------------------------------
# Positions, sample interval, delay and date in SEG-Y and SU trace headers.

_ANGLES = (2, 3, 4)  # seconds of arc, degrees, and degrees with minutes and seconds
_HORIZONTALLY_STACKED = 4
# The bytes of Extension 1 that override them: x and y of source, receiver and midpoint; offset.
_EXTENDED_COORDINATES, _EXTENDED_OFFSET = (97, 105, 113, 121, 161, 169), 129
# The offset field is rounded or cut to whole units, and may be measured along a slope.
_OFFSET_SLACK, _OFFSET_SLACK_SHARE = 1.0, 0.05
_MOST_DISAGREEING = 0.2  # of the traces; so few are slips, and more are another unit or scalar
# Read as integers, the floats from 0.001 to 1e9 lie between these, in IEEE's form or in IBM's.
_FLOAT_WORDS = (0x3A800000, 0x4E800000)
_LARGEST_COORDINATE = 2e8  # round the Earth, in feet
_LARGEST_SIGNED = 32_767
_LEGAL_SCALARS = (10, 100, 1000, 10_000)
# The intervals of recorders that run at 48 or 64 kHz and their halves. The field holds whole µs.
_FRACTIONAL_US = (15.625, 20.833, 31.25, 41.667, 62.5, 83.333, 166.667, 312.5)
_DATE_FIELDS = (
    TraceField.YearDataRecorded,
    TraceField.DayOfYear,
    TraceField.HourOfDay,
    TraceField.MinuteOfHour,
    TraceField.SecondOfMinute,
)


@dataclass(frozen=True)
class Positions:
    """What the headers say, in the file's own unit. Zero where they say nothing."""

    source: Array  # [trace, 2]
    receiver: Array
    midpoint: Array
    offset: Array
    scalars: np.ndarray
    are_floats: bool = False

    @property
    def distances(self) -> Array:
        """From source to receiver, by their coordinates."""
        return np.hypot(*(self.receiver - self.source).T)


def read_positions(layout: Layout, used: Mask, reading: Reading, *, is_su: bool) -> Positions:
    """Return the positions of the used traces."""
    at = reading.header_bytes
    scalars = layout.field(TraceField.SourceGroupScalar, "i2")
    if reading.coordinate_scalar is not None:
        scalars = np.full_like(scalars, reading.coordinate_scalar)
    places = (at.source_x, at.source_y, at.receiver_x, at.receiver_y)
    stored = np.array([layout.field(b) for b in (*places, TraceField.CDP_X, TraceField.CDP_Y)])
    offset = layout.field(at.offset)
    if _may_be_floats(offset[used]):
        offset = _as_floats(offset, "f4")
    scaled = apply_scalar(stored.astype(float), scalars)
    floats = _float_coordinates(stored[:4, used], scalars[used], np.abs(offset[used]))
    if floats is not None:
        scaled[:4, used], scaled[4:] = floats, 0
    values = np.column_stack(list(map(layout.extended, scaled, _EXTENDED_COORDINATES)))
    if is_su:  # which keeps other things beyond byte 180
        values[:, 4:] = 0
    source, receiver, midpoint = np.split(values[used], 3, axis=1)
    offset = layout.extended(offset, _EXTENDED_OFFSET)[used]
    return Positions(source, receiver, midpoint, offset, scalars[used], floats is not None)


def elevations(layout: Layout) -> Array:
    """Return [trace, source or receiver] in the file's own unit. A buried source lies lower."""
    surface, depth, receiver = (
        layout.field(byte).astype(float)
        for byte in (
            TraceField.SourceSurfaceElevation,
            TraceField.SourceDepth,
            TraceField.ReceiverGroupElevation,
        )
    )
    scalars = layout.field(TraceField.ElevationScalar, "i2")
    return apply_scalar(np.array([surface - depth, receiver]), scalars).T


def _float_coordinates(stored: np.ndarray, scalars: np.ndarray, offsets: Array) -> Array | None:
    """Return [x and y of source and receiver, trace], if they make sense only as floats."""
    if not _may_be_floats(stored):
        return None
    whole = apply_scalar(stored.astype(float), scalars)
    floats = [_as_floats(stored, encoding) for encoding in ("f4", IBM)]
    readings = [whole, *floats, *(apply_scalar(each, scalars) for each in floats)]
    if np.ptp(offsets):
        for each in readings:
            if _agree(np.hypot(*(each[2:] - each[:2])), offsets):
                return None if each is whole else each
    spans = [np.ptp(axis[axis != 0]) for axis in (whole[0::2], whole[1::2]) if axis.any()]
    # A float that holds a round number ends in zeros.
    are_round = not (stored & 0xFF).any()
    is_absurd = max(spans) > MAX_SPAN_M or np.abs(whole).max() > _LARGEST_COORDINATE
    return floats[0] if (are_round or is_absurd) else None


def _may_be_floats(stored: np.ndarray) -> bool:
    sizes = stored & 0x7FFFFFFF
    sizes = sizes[sizes != 0]
    return bool(sizes.size and _FLOAT_WORDS[0] < sizes.min() and sizes.max() < _FLOAT_WORDS[1])


def _as_floats(stored: np.ndarray, encoding: str) -> Array:
    return decode(stored.astype(">i4").tobytes(), encoding, ">").reshape(stored.shape).astype(float)


def is_stacked(layout: Layout, used: Mask, positions: Positions, sorting_code: int) -> bool:
    """Tell a stacked line or cube, with one trace at each place, from records."""
    stations_in = positions.source.any() and positions.receiver.any()
    if np.ptp(positions.offset) or (stations_in and positions.distances.any()):
        return False
    records, channels = (
        layout.field(b)[used] for b in (TraceField.FieldRecord, TraceField.TraceNumber)
    )
    # Some recorders count their traces in the CDP field.
    is_placed = positions.midpoint.any() or positions.receiver.any()
    if records.all() and np.ptp(channels) and not is_placed:
        return sorting_code == _HORIZONTALLY_STACKED
    places = np.column_stack(
        [
            layout.field(b)[used]
            for b in (TraceField.CDP, TraceField.INLINE_3D, TraceField.CROSSLINE_3D)
        ]
        + [positions.midpoint, positions.source]
    )
    one_at_each = 1 < len(places) == len(np.unique(places, axis=0))
    return one_at_each or (sorting_code == _HORIZONTALLY_STACKED and not positions.receiver.any())


def stations_in(layout: Layout, used: Mask, positions: Positions) -> tuple[Array, Array] | None:
    """Return the sources and receivers, or None if the headers do not place them."""
    along = np.outer(positions.offset, [1, 0])
    if positions.receiver.any() and positions.distances.any():
        return positions.source, positions.receiver
    if not np.ptp(positions.offset):
        return None
    if positions.source.any() and not positions.receiver.any():
        return (
            None if np.ptp(positions.source[:, 1]) else (positions.source, positions.source + along)
        )
    midpoint = positions.midpoint if positions.midpoint.any() else positions.source
    records, cdps = (layout.field(b)[used] for b in (TraceField.FieldRecord, TraceField.CDP))
    is_one_gather = not np.ptp(cdps) and (cdps.any() or _no_repeats(records, positions.offset))
    if midpoint.any() or is_one_gather:
        return midpoint - along / 2, midpoint + along / 2
    return (
        None
        if np.ptp(records) or not _no_repeats(records, positions.offset)
        else (0 * along, along)
    )


def _no_repeats(records: np.ndarray, offsets: Array) -> bool:
    """Tell a lone gather, with one record or a record for each trace, from a line of shots."""
    return np.unique(records).size == records.size or np.unique(offsets).size == offsets.size


def angles_fault(layout: Layout, used: Mask, reading: Reading, source: str) -> InputError | None:
    """Return the refusal of coordinates that are longitudes and latitudes."""
    codes = layout.field(TraceField.CoordinateUnits, "i2")[used]
    if reading.units or np.isin(codes, _ANGLES).mean() < 0.5:
        return None
    return UnfitError(
        source,
        "its coordinates are in degrees or seconds of arc",
        "Export it in projected coordinates or add an observer's log; "
        "if they are lengths after all, set units",
    )


def check_offsets(positions: Positions, reading: Reading, source: str) -> list[str]:
    """Compare the coordinates with the offset field. Refuse if their scalar is plainly wrong."""
    stated, distances = np.abs(positions.offset), positions.distances
    if not np.ptp(stated) or not positions.receiver.any() or not distances.any():
        return []
    # Some writers scale the offset field as they scale the coordinates.
    if _agree(distances, stated) or _agree(distances, apply_scalar(stated, positions.scalars)):
        return []
    ratio = distances.sum() / stated.sum()
    factor = 10.0 ** round(np.log10(ratio))
    cause = f"its coordinates give offsets {ratio:.3g} times those in the offset field"
    is_set = reading.coordinate_scalar is not None or reading.units
    if factor > 1 and _agree(distances / factor, stated) and not is_set:
        scale = apply_scalar(np.ones(1), positions.scalars[:1])[0]
        right = scale / factor if scale >= factor else -factor / scale
        raise UnfitError(
            source,
            cause,
            f"Set coordinate_scalar = {right:.0f} if the field is right, "
            f"or {positions.scalars[0] or 1} if the coordinates are",
        )
    return [
        "The offset field disagrees with the coordinates, which are used: they give offsets "
        f"{ratio:.3g} times as long in all. If they are wrong, set units or coordinate_scalar."
    ]


def _agree(distances: Array, stated: Array) -> bool:
    slack = _OFFSET_SLACK + _OFFSET_SLACK_SHARE * distances
    return bool(np.mean(np.abs(distances - stated) > slack) <= _MOST_DISAGREEING)


def interval_us_in(
    layout: Layout, used: Mask, in_binary: int, source: str
) -> tuple[int, list[str]]:
    """Return the one sample interval that the headers give, and any doubts about it."""
    in_traces = np.unique(layout.field(TraceField.TRACE_SAMPLE_INTERVAL, "u2")[used]).tolist()
    stated = {in_binary, *in_traces} - {0}
    # A value above 32767 is either a long interval or a negative one, so it yields to any other.
    likely = {value for value in stated if value <= _LARGEST_SIGNED} or stated
    if not likely:
        raise no_interval(source)
    if len(likely) > 1:
        values = " and ".join(f"{value / 1000:g} ms" for value in sorted(likely)[:3])
        cause = f"its headers disagree on the sample interval: {values}"
        raise UnfitError(source, cause, "Set sample_interval_ms to the true one")
    interval = likely.pop()
    warnings = rounding_warnings(interval)
    if len(stated) > 1 or interval > _LARGEST_SIGNED:
        warnings.append(
            f"A header gives a negative sample interval. It is taken as {interval / 1000:g} ms; "
            "set sample_interval_ms if that is wrong."
        )
    return interval, warnings


def override_warnings(exact_us: float, whole_us: int) -> list[str]:
    """Return a warning if revision 2's interval is not the older field's with its fraction."""
    if not whole_us or abs(exact_us - whole_us) <= 1 or exact_us > _LARGEST_SIGNED:
        return []
    return [
        f"The headers give sample intervals of {whole_us:g} µs and, in revision 2's field, "
        f"{exact_us:g} µs, which is used. Set sample_interval_ms to the true one."
    ]


def no_interval(source: str) -> InputError:
    """Return the refusal of a file that does not say how it was sampled."""
    return UnfitError(source, "its headers give no sample interval", "Set sample_interval_ms")


def rounding_warnings(stated_us: float) -> list[str]:
    """Return a warning if the interval looks like a recorder's usual one without its fraction."""
    return [
        f"The sample interval of {stated_us:g} µs may be {true_us:g} µs without its fraction, "
        f"which would make every velocity wrong by {abs(true_us / stated_us - 1):.1%}. Set "
        "sample_interval_ms to the true one."
        for true_us in _FRACTIONAL_US
        if abs(true_us - stated_us) < 1 and stated_us == round(stated_us)
    ]


def delays_s(layout: Layout, *, scaled: bool) -> Array:
    """Return each trace's delay. Revision 0 may hold junk for the scalar, and SU has none."""
    delays_ms = layout.field(TraceField.DelayRecordingTime, "i2").astype(float)
    if scaled:
        scalars = layout.field(TraceField.ScalarTraceHeader, "i2")
        delays_ms = apply_scalar(delays_ms, scalars * np.isin(np.abs(scalars), _LEGAL_SCALARS))
    return delays_ms / 1000


def apply_scalar(values: Array, scalars: np.ndarray) -> Array:
    """Return values scaled as SEG-Y does it: a negative scalar divides, and 0 means 1."""
    return values * np.maximum(scalars, 1) / np.maximum(-scalars, 1)


def first_date(layout: Layout) -> datetime | None:
    """Return the date of the first trace that has a valid one."""
    stamps = np.column_stack([layout.field(byte, "i2") for byte in _DATE_FIELDS])
    changes = np.r_[True, (stamps[1:, :2] != stamps[:-1, :2]).any(axis=1)]
    return next(filter(None, (from_day_of_year(*row) for row in stamps[changes].tolist())), None)


# --------------------------------------------------------------------------------------------------
# SEG-Y of revisions 0 to 2, and SU, in either byte order.

SEGY, SU = "SEG-Y", "SU"
_UNITS = {1: "metres", 2: "feet"}
# Trace identification codes. The auxiliary ones are dummies, time breaks, sweeps and the like.
_DEAD, _AUXILIARY = 2, (*range(3, 11), *range(18, 23))
# Revision 2 adds codes for gravity, electric and other fields, and a flag for interpolated traces.
_NOT_SEISMIC, _INTERPOLATED = range(23, 42), 2**14
_PRODUCTION, _TEST = 1, 2
_EXTENDED_INTERVAL = 145
_COMPONENTS = {12: "z", 13: "y", 14: "x", 15: "z", 16: "y", 17: "x"}
# Uphole and water break; reaction mass and baseplate; sweep and vibrator reference.
_PILOTS = {Pilot.NEVER: (5, 8), Pilot.SENSOR: (18, 19), Pilot.MARKED: (6, 21)}
_UNCORRELATED = 1
_MOSTLY = 0.5


def read_segy(path: Path, name: str, reading: Reading) -> TraceFile:
    """Return the headers of a SEG-Y file."""
    with path.open("rb") as file:
        header, layout = segy_parts(file, name, reading)
    found = _trace_file(path, name, layout, header, reading)
    warnings = _last_record_warnings(layout, header, reading)
    if layout.encoding != header.encoding(reading.sample_format, name):
        warnings.append(
            f"The sample format code {header.field(BinField.Format)} does not fit the file's "
            f"size. The samples are read as {byte_count(layout.encoding, 1)} bytes each; set "
            "sample_format to confirm or correct this."
        )
    found = replace(
        found,
        sweep_s=_sweep_s(layout, header),
        suits_segyio=_suits_segyio(layout, header),
        warnings=(*found.warnings, *warnings),
    )
    return with_true_format(found, is_set=bool(reading.sample_format))


def segy_parts(file: BinaryIO, name: str, reading: Reading) -> tuple[FileHeader, Layout]:
    """Return the file's header and where its traces lie."""
    header = file_header(file.read(LABEL_BYTES + FILE_HEADER_BYTES))
    if header is None:
        raise InputError(name, "it is not SEG-Y", "Export it as SEG-Y")
    layout = segy_layout(file, header, header.encoding(reading.sample_format, name), name)
    if header.traces > len(layout.raw):
        raise cut_short(name, f"it holds {len(layout.raw)} of its {header.traces} traces")
    return header, layout


def stated_units(header: FileHeader) -> str | None:
    """Return the unit of a SEG-Y file's lengths, if it gives one."""
    return _UNITS.get(header.field(BinField.MeasurementSystem))


def read_su(path: Path, name: str, reading: Reading) -> TraceFile:
    """Return the headers of an SU file. It has no field for its unit, and metres are the rule."""
    with path.open("rb") as file:
        order = su_order(file)
        if order is None:
            raise damaged(name, "its SU trace headers do not agree with its size")
        layout = su_layout(file, order, name)
    found = _trace_file(path, name, layout, None, reading)
    found = replace(found, sweep_s=_sweep_s(layout, None), suits_segyio=not np.ptp(layout.samples))
    return with_true_format(found, is_set=bool(reading.sample_format))


def _trace_file(
    path: Path, name: str, layout: Layout, header: FileHeader | None, reading: Reading
) -> TraceFile:
    junk = _replace_junk(layout, header, reading)
    headers = _identities(layout, header, reading)
    headers["role"][junk] = Role.DAMAGED
    used = headers["role"] < Role.AUXILIARY
    used |= not used.any()
    headers["delay_s"] = delays_s(layout, scaled=header is not None)
    date = first_date(layout)
    found = TraceFile(
        name, path, SEGY if header else SU, layout.order, headers, (date,) if date else ()
    )
    try:
        headers["dt_s"], warnings = _interval_s(layout, used, header, reading, name)
        found = replace(found, warnings=tuple(warnings))
    except InputError as fault:
        found = replace(found, interval_fault=fault)
    try:
        return _placed(found, layout, used, header, reading)
    except InputError as fault:
        return replace(found, geometry_fault=fault)


def _identities(layout: Layout, header: FileHeader | None, reading: Reading) -> Headers:
    headers = blank_headers(len(layout.raw))
    headers["start"], headers["samples"] = layout.starts, layout.samples
    headers["encoding"] = layout.encoding
    headers["record"] = layout.field(reading.header_bytes.record)
    headers["channel"] = layout.field(reading.header_bytes.channel)
    codes = layout.field(TraceField.TraceIdentificationCode, "i2")
    auxiliary = _test_traces(layout)
    if header and header.is_revision_2:
        codes = np.where(codes < 0, codes, codes % _INTERPOLATED)
        auxiliary |= np.isin(codes, _NOT_SEISMIC)
    headers["role"][codes == _DEAD] = Role.DEAD
    headers["role"][auxiliary | np.isin(codes, _AUXILIARY)] = Role.AUXILIARY
    for rank, marks in _PILOTS.items():
        headers["pilot"][np.isin(codes, marks)] = rank
    for code, component in _COMPONENTS.items():
        headers["component"][codes == code] = component
    return headers


def _test_traces(layout: Layout) -> Mask:
    """Where no trace is marked for production, the mark is only the recorder's default."""
    uses = layout.field(TraceField.DataUse, "i2")
    return (uses == _TEST) & (uses == _PRODUCTION).any()


def _interval_s(
    layout: Layout, used: Mask, header: FileHeader | None, reading: Reading, name: str
) -> tuple[Array | float, list[str]]:
    if reading.sample_interval_ms:
        return reading.sample_interval_ms / 1e3, []
    in_binary = header.field(BinField.Interval) if header else 0
    if header and header.exact_interval_us:
        exact = header.exact_interval_us
        return exact / 1e6, override_warnings(exact, in_binary)
    if ((exact_us := layout.extended(0, _EXTENDED_INTERVAL))[used] > 0).all():
        return exact_us / 1e6, []
    interval_us, warnings = interval_us_in(layout, used, in_binary, name)
    return interval_us / 1e6, warnings


def _placed(
    found: TraceFile, layout: Layout, used: Mask, header: FileHeader | None, reading: Reading
) -> TraceFile:
    """Fill in the geometry that the headers give."""
    units = stated_units(header) if header else "metres"
    unit_m = metres_per_unit(units, reading, found.name)
    positions = read_positions(layout, used, reading, is_su=header is None)
    sorting_code = header.field(BinField.SortingCode) if header else 0
    if is_stacked(layout, used, positions, sorting_code):
        return replace(found, stacked=True)
    if positions.offset.any():
        found.headers["offset_m"][used] = np.abs(positions.offset) * unit_m
    stations = stations_in(layout, used, positions)
    if stations is None:
        return found
    if fault := angles_fault(layout, used, reading, found.name):
        raise fault
    warnings = check_offsets(positions, reading, found.name)
    if positions.are_floats:
        warnings.append("The coordinates are written as floats in integer fields, and are read so.")
    if not (units or reading.units):
        warnings.append(UNSTATED_UNITS)
    found.headers["source_m"][used] = stations[0] * unit_m
    found.headers["receiver_m"][used] = stations[1] * unit_m
    found.headers["elevations_m"][used] = elevations(layout)[used] * unit_m
    offsets_only = not np.any([positions.source, positions.receiver, positions.midpoint])
    if offsets_only:
        warnings.append(
            "Its headers give offsets but no positions. All its traces are analysed together, "
            "as one gather about a midpoint at 0 m."
        )
        if not (found.headers["record"].any() or layout.field(TraceField.CDP).any()):
            found.headers["record"] = 1  # with no number of either kind, it is one shot
    return replace(found, geometry_warnings=tuple(warnings), offsets_only=offsets_only)


def _sweep_s(layout: Layout, header: FileHeader | None) -> float:
    """Many writers say "not correlated" of a hammer's traces too, but give no sweep."""
    flags = {np.median(layout.field(TraceField.Correlated, "i2"))}
    length_ms = np.median(layout.field(TraceField.SweepLength, "u2"))
    if header:
        flags.add(header.field(BinField.CorrelatedTraces))
        length_ms = length_ms or header.field(BinField.SweepLength)
    return float(length_ms) / 1000 if flags - {0} == {_UNCORRELATED} else 0.0


def _replace_junk(layout: Layout, header: FileHeader | None, reading: Reading) -> Mask:
    """Return the traces whose headers are overwritten, and give each its sound neighbour's."""
    counts = layout.field(TraceField.TRACE_SAMPLE_COUNT, "u2")
    intervals = layout.field(TraceField.TRACE_SAMPLE_INTERVAL, "u2")
    if not np.ptp(counts) and not np.ptp(intervals):
        return np.zeros(len(counts), bool)
    usual = np.sort(intervals)[len(intervals) // 2]
    odd = (intervals != 0) & (intervals != usual)
    junk = (intervals != 0) & (intervals != (header.field(BinField.Interval) if header else usual))
    junk &= (counts != 0) & (counts != layout.samples % 2**16) & (np.ptp(counts) > 0)
    blank = ~layout.raw.any(axis=1)
    junk |= blank & (blank.sum() < np.count_nonzero(~blank & ~junk))
    odd &= ~np.isin(layout.field(TraceField.TraceIdentificationCode, "i2"), _AUXILIARY)
    records = layout.field(reading.header_bytes.record)
    if not reading.sample_interval_ms:
        junk |= isolated(odd, records)
    # Damage may end within a header, beyond its record number and short of its sample count.
    _, record, sizes = np.unique(records, return_inverse=True, return_counts=True)
    if (sizes[record] > 1).mean() > _MOSTLY:
        junk[1:] |= junk[:-1] & (sizes[record[1:]] == 1)
    sound = np.flatnonzero(~junk)
    if not sound.size:
        return ~junk
    before = (np.searchsorted(sound, np.flatnonzero(junk)) - 1).clip(min=0)
    layout.raw[junk] = layout.raw[sound[before]]
    return junk


def _last_record_warnings(layout: Layout, header: FileHeader, reading: Reading) -> list[str]:
    """Notice a file that was cut between two traces."""
    records = layout.field(reading.header_bytes.record)
    sizes = np.diff(np.r_[0, np.flatnonzero(np.diff(records)) + 1, records.size])
    # A spread that rolls off the end of the line shrinks too, but over several records.
    full = sizes[-3:-1] if sizes.size > 1 else np.array([header.field(BinField.Traces)])
    if np.ptp(full) or sizes[-1] >= full[0] or (sizes.size == 1 and not records[0]):
        return []
    return [
        f"The last record, {records[-1]}, has {sizes[-1]} of {full[0]} traces: "
        "the file may be cut short."
    ]


def _suits_segyio(layout: Layout, header: FileHeader) -> bool:
    """Tell whether the binary header, which is all that segyio goes by, is right and plain.

    It misreads IBM numbers that are not normalised, even the zero 0x41000000.
    """
    return bool(
        layout.encoding == ENCODINGS.get(header.field(BinField.Format))
        and layout.encoding not in (IBM, INT24, UINT24)
        and (layout.samples == header.field(BinField.Samples)).all()
        and layout.starts[0] == FILE_HEADER_BYTES + HEADER_BYTES
        and not header.field(BinField.ExtendedHeaders)
    )
