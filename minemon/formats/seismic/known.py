"""The formats of seismic records that minemon reads. All else learns of them from this table."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from minemon.formats.seg2 import SEG2, SEG2_MARK, read_seg2
from minemon.formats.segy.reading import SEGY, SU, read_segy, read_su
from minemon.formats.seismic.trace_file import TraceFile
from minemon.settings.reading import Reading


@dataclass(frozen=True)
class RecordFormat:
    """How files of one format are known, and read."""

    read: Callable[[Path, str, Reading], TraceFile]
    # A file is told by its content. But one of such a name that is refused may be a newer survey.
    suffixes: tuple[str, ...]
    # A regular expression for its first bytes. Without one, `signature_of` must reason it out.
    mark: bytes | None


FORMATS = {
    SEGY: RecordFormat(read_segy, (".sgy", ".segy", ".seg"), None),
    SU: RecordFormat(read_su, (".su",), None),
    SEG2: RecordFormat(read_seg2, (".sg2", ".seg2"), SEG2_MARK),
}
RECORD_SUFFIXES = tuple(suffix for each in FORMATS.values() for suffix in each.suffixes)
FORMATS_IN_WORDS = " or ".join(", ".join(FORMATS).rsplit(", ", 1))
