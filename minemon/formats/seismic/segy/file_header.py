"""The 3600 bytes that open a SEG-Y file. Bytes are counted from 1, as in the standard."""

import re
import struct
from dataclasses import dataclass
from typing import Any

from segyio import BinField

from minemon.errors import InputError
from minemon.formats.seismic.encodings import IBM, INT24, UINT24
from minemon.formats.seismic.trace_file import ByteOrder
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
