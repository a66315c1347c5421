"""Which files make up a delivery, and what each one is."""

import os
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path, PurePosixPath

from minemon.errors import InputError
from minemon.formats.cells import Sheet, read_sheets
from minemon.formats.seg2 import SEG2, SEG2_MARK, read_seg2
from minemon.formats.segy import SEGY, SU, file_header, read_segy, read_su, su_order
from minemon.formats.trace_file import TraceFile
from minemon.model.delivery import Delivery
from minemon.settings.schema import Reading
from minemon.system.files import is_link

# --------------------------------------------------------------------------------------------------
# The formats of seismic records that minemon reads. All else learns of them from this table.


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


# --------------------------------------------------------------------------------------------------
# Which files make up each delivery, told from names alone.

_JUNK = re.compile(
    r"[.~].*|.*~|thumbs\.db|ehthumbs\.db|desktop\.ini|__macosx|@eadir|\$recycle\.bin|lost\+found"
    r"|system volume information|.*:zone\.identifier|.*\.reason\.txt"
    r"|[#@$]?recycle[rd]?(?:[ ._]?bin)?|[#@](?:snapshots?|recently-snapshot|tmp|sharebin|transcode)"
    r"|@(?:__thumb|gmt-[\d.-]+|syno\w+)|_snapshots?|dfsrprivate|found\.\d{3}|temporary items"
    r"|network trash folder|thevolumesettingsfolder|icon\r"
    r"|.*\.(?:part|partial|filepart|tmp|temp|(?:cr|op|fdm)?download|aria2|!sync|!ut|!qb|bc!|swp"
    r"|lftp-pget-status)",
    re.IGNORECASE | re.DOTALL,
)
_LOG = r"(?:(?:observer['’]?s?|obs|field|shot)[-_ ]?)?log|журнал|рапорт"
_TABLE = r"(?:\.(?:csv|tsv|txt|xlsx|xlsm|xls))+"
_LINE_LOG = re.compile(rf"(?:{_LOG}){_TABLE}", re.IGNORECASE)
_OWN_LOG = re.compile(rf"(.+?)[-_. ]+(?:{_LOG}){_TABLE}", re.IGNORECASE)
_PEGS = r"pegs|пикеты"
_LINE_PEGS = re.compile(rf"(?:{_PEGS}){_TABLE}", re.IGNORECASE)
_OWN_PEGS = re.compile(rf"(.+?)[-_. ]+(?:{_PEGS}){_TABLE}", re.IGNORECASE)
_OVERRIDES = re.compile(r"(.+?)\.toml(?:\.txt)?", re.IGNORECASE)  # Notepad adds the .txt
_SPS = re.compile(r"(.+)\.(?:[srx]ps|[srx]\d\d|[srx])", re.IGNORECASE)
_MAYBE_RECORDS = (".sgd", ".segd", ".sg-d", ".seg-d", ".dat", ".zip", ".7z", ".rar", ".gz")


def is_named_as_records(name: str) -> bool:
    """Tell whether a file's name is one that seismic records, or a pack of them, may have."""
    return name.lower().endswith((*RECORD_SUFFIXES, *_MAYBE_RECORDS))


def is_junk(name: str) -> bool:
    """Tell whether a file or folder is a system's own, or a copy under a temporary name."""
    return bool(_JUNK.fullmatch(name))


def is_being_downloaded(path: Path) -> bool:
    """Tell whether a downloader that writes under the final name has its notes beside it."""
    return any(os.path.lexists(f"{path}.{notes}") for notes in ("aria2", "lftp-pget-status"))


def is_log(name: str) -> bool:
    """Tell whether a file is named as an observer's log: `log.csv`, `2025-03-07 log.xlsx`."""
    base = PurePosixPath(name).name
    return bool(_LINE_LOG.fullmatch(base) or _OWN_LOG.fullmatch(base))


def is_pegs(name: str) -> bool:
    """Tell whether a file is named as a table of pegs: `pegs.csv`, `2025-03-07 pegs.xlsx`."""
    base = PurePosixPath(name).name
    return bool(_LINE_PEGS.fullmatch(base) or _OWN_PEGS.fullmatch(base))


def serves_the_line(name: str) -> bool:
    """Tell whether a file in a line's folder is named as the log or the pegs of all its surveys."""
    return bool(_LINE_LOG.fullmatch(name) or _LINE_PEGS.fullmatch(name))


def is_overrides(name: str) -> bool:
    """Tell whether a file is named as a delivery's overrides."""
    return bool(_OVERRIDES.fullmatch(name))


def is_sps(name: str) -> bool:
    """Tell whether a file is named as an SPS source, receiver or relation file."""
    return bool(_SPS.fullmatch(name))


def deliveries_in(folder: Path) -> list[Delivery]:
    """Return the deliveries in a line's folder, by name. An empty folder is not yet one."""
    entries = _entries(folder)
    owners = _owners(entries)
    defaults = _defaults(entries, owners)
    deliveries = [
        _delivery(path, owners, defaults)
        for path in entries
        if path not in owners and path.name not in defaults
    ]
    return [delivery for delivery in deliveries if delivery.files]


def delivery_at(path: Path) -> Delivery:
    """Return the file, folder or zip that a person named, with the files that go with it."""
    if not path.exists():
        raise InputError(str(path), "there is no such file or folder", "Check the path")
    path = Path(os.path.abspath(path))  # noqa: PTH100 (resolve() would rename a link)
    entries = _entries(path.parent) if os.access(path.parent, os.R_OK) else []
    owners = _owners(entries)
    defaults = _defaults(entries, owners) if path.parent.parent.name == "inbox" else {}
    files = dict(_files(path.resolve(), path.name)) | _sidecars(path, owners)
    return Delivery(path.name, files, defaults)


def _entries(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if not is_junk(path.name))


def _owners(entries: list[Path]) -> dict[Path, Path]:
    """Return the entry that each sidecar is named after: `a.sgy` for `a.toml` or `a.sgy.toml`."""
    stems = {path: stem for path in entries if (stem := _sidecar_stem(path.name))}
    data = [path for path in entries if path not in stems]
    # Where a table shares the stem, the records are meant, so they are entered last.
    data.sort(key=lambda path: not re.fullmatch(_TABLE, path.suffix, re.IGNORECASE))
    named = {path.stem.casefold(): path for path in data}
    named |= {path.name.casefold(): path for path in data}
    return {path: named[stem] for path, stem in stems.items() if stem in named}


def _sidecar_stem(name: str) -> str | None:
    matches = (pattern.fullmatch(name) for pattern in (_OVERRIDES, _OWN_LOG, _OWN_PEGS, _SPS))
    return next((match[1].casefold() for match in matches if match), None)


def _sidecars(path: Path, owners: dict[Path, Path]) -> dict[str, Path]:
    return {sidecar.name: sidecar for sidecar, owner in owners.items() if owner == path}


def _defaults(entries: list[Path], owners: dict[Path, Path]) -> dict[str, Path]:
    return {
        path.name: path
        for path in entries
        if (serves_the_line(path.name) or is_sps(path.name))
        and path not in owners
        and not path.is_dir()
    }


def _delivery(path: Path, owners: dict[Path, Path], defaults: dict[str, Path]) -> Delivery:
    files = dict(_files(path, path.name))
    return Delivery(path.name, files and files | _sidecars(path, owners), defaults)


def _files(top: Path, top_name: str) -> Iterator[tuple[str, Path]]:
    """Yield all that lies under a path. A link is listed as a file, and not followed."""
    waiting = [(top_name, top)]
    while waiting:
        name, path = waiting.pop()
        if is_link(path) or not path.is_dir():
            yield name, path
        else:
            waiting += [(f"{name}/{inner.name}", inner) for inner in reversed(_entries(path))]


# --------------------------------------------------------------------------------------------------
# What a file is, told from its first bytes.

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
