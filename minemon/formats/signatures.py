"""What a file is, told from its first bytes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from minemon.formats.listing import is_junk, is_overrides
from minemon.formats.segy.layout import file_header, su_order
from minemon.formats.segy.reading import SEGY, SU
from minemon.formats.seismic.known import FORMATS, FORMATS_IN_WORDS
from minemon.formats.tables.cells import Sheet, read_sheets

_HEAD_BYTES = 4096


class Use(Enum):
    """What can be done with a file."""

    RECORDS = auto()
    ARCHIVE = auto()
    TABLE = auto()  # or a note: any text or workbook
    ATTACHMENT = auto()
    FOREIGN = auto()  # data that we do not read
    BLANK = auto()
    UNKNOWN = auto()


@dataclass(frozen=True)
class Signature:
    """A kind of file."""

    use: Use
    name: str
    """A format's name, or the words that follow "it is"."""
    remedy: str = f"Send seismic records as {FORMATS_IN_WORDS}, and tables as CSV or XLSX"


ZIP = Signature(Use.ARCHIVE, "a zip archive")
GZIP = Signature(Use.ARCHIVE, "a gzip archive")
_TEXT = Signature(Use.TABLE, "text")
_WORKBOOK = Signature(Use.TABLE, "a workbook")
_DOCUMENT = Signature(Use.ATTACHMENT, "an office document")
_EXPORT = "Export it as SEG-Y or SEG-2"
_REPACK = "Unpack it, or send a zip"
_SEGD = Signature(Use.FOREIGN, "SEG-D, which minemon does not read", _EXPORT)
_MARKS = {
    rb"\xff\xd8\xff": Signature(Use.ATTACHMENT, "a photo (JPEG image)"),
    rb"\x89PNG": Signature(Use.ATTACHMENT, "a photo or picture (PNG image)"),
    rb"GIF8[79]a|II\*\0\x08|MM\0\*|BM....\0{4}": Signature(Use.ATTACHMENT, "a photo or image"),
    rb"....ftyp|RIFF....(?:WEBP|AVI )": Signature(Use.ATTACHMENT, "a photo or video"),
    rb"RIFF....WAVE|ID3[\x02-\x04]|OggS": Signature(Use.ATTACHMENT, "a sound recording"),
    rb"%PDF": Signature(Use.ATTACHMENT, "a PDF document"),
    rb"\{\\rtf": _DOCUMENT,
    rb"\xd0\xcf\x11\xe0": Signature(Use.TABLE, "an old Excel or Word file", "Save tables as XLSX"),
    rb"MZ.{58}..\0\0|\x7fELF": Signature(Use.ATTACHMENT, "a program"),
    rb"Rar!\x1a": Signature(Use.FOREIGN, "a RAR archive", _REPACK),
    rb"7z\xbc\xaf": Signature(Use.FOREIGN, "a 7-Zip archive", _REPACK),
    rb"BZh[1-9]1AY|\xfd7zXZ|.{257}ustar": Signature(
        Use.FOREIGN, "a tar, bz2 or xz archive", _REPACK
    ),
    rb"\x89HDF|MATLAB \d|\x93NUMPY": Signature(
        Use.FOREIGN, "an HDF5, MATLAB or NumPy file", _EXPORT
    ),
    rb"[0-9]{6}[DRQM][ \0][A-Z0-9 ]{12}[\x07\x08]|MS\x03": Signature(
        Use.FOREIGN, "miniSEED", _EXPORT
    ),
    rb".{4}SD[0-3]\.[0-9]RECORD": _SEGD,
    rb"\x1f\x8b\x08": GZIP,
}
# After the file number, in binary-coded decimal like it, comes one of the standard's format codes.
_SEGD_HEADER = re.compile(
    r"(?:\d{4}|ffff)(?:[08]0(?:15|2[24]|3[68]|4[248]|58|80)|90(?:36|58))\d{18}"
)
_SEGD_SUFFIXES = (".segd", ".sgd", ".seg-d")
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm")
_TABLE_SUFFIXES = (".csv", ".tsv", ".xls", ".ods", ".las", *_WORKBOOK_SUFFIXES)
_ZIP_MARKS = (b"PK\3\4", b"PK\5\6", b"PK\7\x08")
_OFFICE_PARTS = (b"[Content_Types].xml", b"_rels/", b"docProps/", b"mimetype", b"xl/", b"word/")
_UNICODE_MARKS = (b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff")
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19\x1c-\x1f]|\0{4}")
_MOST_CONTROL = 0.01  # of the bytes: a text may have a stray one, and samples have a tenth


def signature_of(path: Path) -> Signature:
    """Return what a file is. A name counts only where the content leaves a doubt."""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
        for name, known in FORMATS.items():
            if known.mark and re.match(known.mark, head, re.DOTALL):
                return Signature(Use.RECORDS, name)
        if head.startswith(_ZIP_MARKS):
            return _zipped(head, path)
        header, order = file_header(head), su_order(file)
    marked = next((s for mark, s in _MARKS.items() if re.match(mark, head, re.DOTALL)), None)
    if order and not marked:
        return Signature(Use.RECORDS, SU)
    if marked:
        return marked
    if path.suffix.lower() in _SEGD_SUFFIXES and not header:
        return _SEGD
    if header:
        return Signature(Use.RECORDS, SEGY)
    return _unmarked(head)


def unread_data(files: Mapping[str, Path]) -> list[str]:
    """Return a warning for each unread file that may hold data, as a note or photo does not."""
    warnings = []
    for name, path in files.items():
        if is_overrides(name) or is_junk(name):
            continue
        signature = signature_of(path)
        if signature.use in (Use.RECORDS, Use.FOREIGN, Use.UNKNOWN):
            warnings.append(f"Not read: {name} is {signature.name}.")
        elif _is_table(path, signature):
            warnings.append(f"Not read: {name} is a table whose columns minemon does not know.")
    return warnings


def _is_table(path: Path, signature: Signature) -> bool:
    if path.suffix.lower() in _TABLE_SUFFIXES or signature != _TEXT:
        return path.suffix.lower() in _TABLE_SUFFIXES
    (sheet,) = read_sheets(path, path.name, lambda rows: Sheet(rows).has_figures, head_only=True)
    return sheet.has_figures


def _zipped(head: bytes, path: Path) -> Signature:
    if path.suffix.lower() in _WORKBOOK_SUFFIXES:
        return _WORKBOOK
    if head[30:].startswith(_OFFICE_PARTS):
        return _DOCUMENT if b"word/" in head or b"ppt/" in head else _WORKBOOK
    return ZIP


def _unmarked(head: bytes) -> Signature:
    if not head.strip(b"\0"):
        return Signature(Use.BLANK, "filled with zeros" if head else "empty", "Copy it again")
    text = head.rstrip(b"\0")
    wide = head.startswith(_UNICODE_MARKS) or len(text) // 4 < text.count(0) <= len(text) // 2
    narrow = len(_CONTROL.findall(head)) <= _MOST_CONTROL * len(head)
    if narrow or (wide and bytes(4) not in text):
        return _TEXT
    if _SEGD_HEADER.match(head[:13].hex()):
        return _SEGD
    return Signature(Use.UNKNOWN, "in no format that minemon knows, or damaged")
