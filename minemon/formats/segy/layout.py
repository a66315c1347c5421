"""The structure of a SEG-Y or SU file: its file header, and where its traces lie.

segyio takes the binary header's word for it. Here the trace headers and the file's size must
agree, so that a wrong count, traces of varying length and a cut file are all told apart.
Bytes are counted from 1, as in the standard.
"""

import os
import re
import struct
from dataclasses import dataclass, replace
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import ArrayLike, NDArray
from segyio import BinField, TraceField

from minemon.errors import InputError
from minemon.formats.faults import cut_short
from minemon.formats.limits import MAX_SAMPLES_PER_TRACE, MAX_TRACES, check_limit
from minemon.formats.seismic.encodings import IBM, INT24, UINT24, byte_count
from minemon.formats.seismic.trace_file import ByteOrder
from minemon.model.arrays import Array, Indices
from minemon.settings.reading import SampleFormat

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
