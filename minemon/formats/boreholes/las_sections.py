"""The sections of a LAS file of version 1.2, 2.0 or 3.0, and the values in its data sections.

Values are counted against the curves. A reader that reshapes them to fit, as lasio does, gives
every later curve its neighbour's readings once one value is missing.
"""

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from minemon.errors import InputError
from minemon.model.wording import listed

EXPORT_AGAIN = "Export it again as LAS 2.0"
DEPTH_NAMES = ("DEPT", "DEPTH", "MD", "TDEP")
_DELIMITERS = {"COMMA": ",", "TAB": "\t", "SEMICOLON": ";"}
_WORD = re.compile(r'"[^"]*"|\'[^\']*\'|\S+')
_DECIMAL = r"\d*\.\d+(?:[eE][-+]?\d+)?"
_NUMBER = re.compile(r"[-+]?\d*\.?\d+(?:E[-+]?\d+)?")
_RUN_ON = re.compile(rf"-?{_DECIMAL}(?:-{_DECIMAL})+")
_DAY_AND_TIME = re.compile(
    r"(\d{1,4}[-./]\w{1,3}[-./]\d{1,4}) +(\d\d?:\d\d[\d:.]*)(?: ([AP]M))?", re.IGNORECASE
)
_CURVES = re.compile(r"C\b|CURV|LOG_DEF")
_DATA = re.compile(r"A\b|ASC(?!\w*_(?:DEF|PAR))|DATA|\w+_DATA")
_NO_LOG = re.compile(r"CORE|TOPS|TEST|PERF|INCL|DRILL")
# MNEM.UNIT VALUE : DESCRIPTION. The first dot, the next space and the last colon part them.
_ITEM = re.compile(
    r"\.?(?P<name>[^.:]*)\.(?P<unit>\S*)(?P<value>.*):(?P<description>[^:]*)", re.DOTALL
)
_WITHOUT_UNIT = ("VERS", "WRAP", "DLM", "NULL", "WELL")


@dataclass(frozen=True)
class Item:
    """A line of a header section."""

    mnemonic: str
    unit: str
    value: str
    description: str


@dataclass(frozen=True)
class Run:
    """One section of log data."""

    curves: Sequence[Item]
    steps: Sequence[Sequence[str]]
    """At each depth, a value for each curve."""
    rows: Sequence[int]
    """The row of the file at which each step starts."""
    may_slip: bool
    """Its steps are wrapped, and nothing but the count of values shows where each begins."""


@dataclass(frozen=True)
class Las:
    """What a file holds."""

    header: Mapping[str, Item]
    """The version, well and parameter sections, by mnemonic."""
    runs: Sequence[Run]
    unread: Sequence[str]
    """The titles of data sections that are no logs, such as cores or tops."""


@dataclass(frozen=True)
class _Section:
    title: str
    lines: list[tuple[int, str]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return re.split(r"[\s|]", self.title)[0]

    @property
    def items(self) -> list[Item]:
        return [_item(text) for _, text in self.lines]


def read_sections(text: str, source: str) -> Las:
    """Return the header and the logs of a LAS file. Refuse rows that do not fit their curves."""
    sections = _sections(text)
    header: dict[str, Item] = {}
    for start in ("V", "W", "P", "LOG_PAR"):
        for section in sections:
            if section.name.startswith(start) and not _DATA.match(section.name):
                header = {item.mnemonic: item for item in section.items} | header
    _check_one_well(sections, source)
    runs, unread, lone = [], [], False
    for index, section in enumerate(sections):
        if not (_DATA.match(section.name) and section.lines):
            continue
        if not _NO_LOG.match(section.name):
            curves = _definition(section, sections[:index], sections[index:], source)
            lone |= len(curves) < 2
            if len(curves) > 1 and (
                section.name.startswith(("A", "DATA", "LOG")) or curves[0].mnemonic in DEPTH_NAMES
            ):
                runs.append(_run(section, curves, header, source))
                continue
        unread.append(f"~{section.name}")
    if lone and not runs:
        raise InputError(source, "it has no curve beside the depth", EXPORT_AGAIN)
    if not runs:
        raise InputError(source, "it is cut short, or has no section of log data", EXPORT_AGAIN)
    return Las(header, runs, unread)


def _check_one_well(sections: Sequence[_Section], source: str) -> None:
    """Files that were joined would be taken for runs of the first one's borehole."""
    wells = [
        [item for item in section.items if item.mnemonic in ("WELL", "WBN", "UWI", "NULL")]
        for section in sections
        if section.name.startswith("W")
    ]
    if any(other != wells[0] for other in wells):
        cause = "it is several LAS files in one, whose ~Well sections differ"
        raise InputError(source, cause, "Send each as a file of its own")


def _sections(text: str) -> list[_Section]:
    sections = [_Section("")]
    for row, line in enumerate(text.replace("\xa0", " ").split("\n"), 1):
        bare = line.strip(" \t\x1a\0\ufeff")
        if bare.startswith("~"):
            sections.append(_Section(bare[1:].strip().upper()))
        elif bare and not bare.startswith("#"):
            sections[-1].lines.append((row, line.strip(" \x1a\0")))
    return _by_initial(_by_initial(sections, "C", _CURVES), "A", _DATA)


def _by_initial(sections: list[_Section], letter: str, title: re.Pattern[str]) -> list[_Section]:
    """Before version 3.0, only a title's first letter counts. Some files add sections even so."""
    if any(title.match(section.name) for section in sections):
        return sections
    return [
        _Section(letter, s.lines) if s.name.startswith(letter) and "_" not in s.name else s
        for s in sections
    ]


def _item(text: str) -> Item:
    """A line that is no item keeps its place, as a curve's place tells its column."""
    text = text.strip()
    if not (parts := _ITEM.fullmatch(text if ":" in text else f"{text} :")):
        name, _, value = text.partition(":")
        return Item(name.strip().upper(), "", value.strip(), "")
    name, unit, value, description = (part.strip() for part in parts.groups())
    if name.upper() in _WITHOUT_UNIT and not value:  # no space after the dot
        unit, value = "", unit
    # An abbreviation may end in a dot of its own, as in `COND..MS/M` and `DEPT.FT.`.
    return Item(name.upper(), re.sub(r"^\.(?!\d)|\.$", "", unit), value, description)


def _definition(
    data: _Section, before: Sequence[_Section], after: Sequence[_Section], source: str
) -> list[Item]:
    """Return the curves that a section's title names, or else the last that were defined."""
    nearest_first = [*before[::-1], *after]
    named = data.title.partition("|")[2].strip() or data.name.replace("_DATA", "_DEFINITION")
    found = [s for s in nearest_first if s.name == named != data.name] or [
        s for s in nearest_first if _CURVES.match(s.name)
    ]
    if not found:
        raise InputError(source, "it has no ~Curve section to name its columns", EXPORT_AGAIN)
    return found[0].items


def _run(data: _Section, curves: list[Item], header: Mapping[str, Item], source: str) -> Run:
    said = {key: header[key].value.upper() if key in header else "" for key in ("WRAP", "DLM")}
    delimiter, lines = _DELIMITERS.get(said["DLM"]), data.lines
    _check_order(data.title.split()[1:], curves, source)
    for _ in ("names", "units", "a rule"):  # over the columns
        words = re.split(r"[\s,;]+", lines[0][1].strip().upper()) if lines else []
        if words and not re.search(r"\d", words[0]) and not any(map(_NUMBER.fullmatch, words)):
            _check_order(words, curves, source)
            lines = lines[1:]
    rows = [(row, _values(text, delimiter, len(curves))) for row, text in lines]
    starts_alone = len(rows) > 1 and len(rows[0][1]) == 1 < len(rows[1][1]) < len(curves)
    if said["WRAP"].startswith("Y") or starts_alone:
        rows = list(_unwrapped(rows, len(curves), source))
    counts = {len(values) for _, values in rows}
    if len(counts) == 1 and len(curves) not in counts:
        cause = f"it declares {len(curves)} curves, but its data has {min(counts)} columns"
        raise InputError(source, cause, f"List one curve for each column. {EXPORT_AGAIN}")
    for number, (row, values) in enumerate(rows, 1):
        if len(values) != len(curves):
            cause = f"data row {number} (line {row}) has {len(values)} of {len(curves)} values"
            raise InputError(source, cause, f"Write the NULL value in each gap. {EXPORT_AGAIN}")
    may_slip = len(rows) < len(lines) and not starts_alone
    return Run(curves, [values for _, values in rows], [row for row, _ in rows], may_slip)


def _check_order(headings: Sequence[str], curves: Sequence[Item], source: str) -> None:
    names = [curve.mnemonic for curve in curves]
    if headings != names and sorted(headings) == sorted(names):
        cause = f"its data is headed {listed(headings)}, but its curves are listed in another order"
        raise InputError(source, cause, f"List the curves as their columns stand. {EXPORT_AGAIN}")


def _values(text: str, delimiter: str | None, count: int) -> list[str]:
    """Return a row's values. Other ways to part them are taken only if they give all `count`."""
    if delimiter and delimiter in text:
        values = _cells(text, delimiter)
        if len(values) == count or delimiter != "\t":
            return values[:-1] if len(values) != count and not values[-1] else values
    if len(values := text.split()) == count and '"' not in text:
        return values
    values = _WORD.findall(_DAY_AND_TIME.sub(r"\1T\2\3", text))
    # A number that fills its column runs into the minus sign of the next.
    values = [
        n for v in values for n in (re.split(r"(?<=\d)(?=-)", v) if _RUN_ON.fullmatch(v) else [v])
    ]
    if len(values) == 1 or "\t" in text:
        for mark in "\t;,":
            if len(cells := _cells(text, mark)) == count != len(values) and (
                "." in text or mark != ","
            ):
                return cells
    return values


def _cells(text: str, delimiter: str) -> list[str]:
    return [
        cell.strip()
        for cell in next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
    ]


def _unwrapped(
    rows: Sequence[tuple[int, list[str]]], count: int, source: str
) -> Iterator[tuple[int, list[str]]]:
    """Join the lines of each step. It must end with a line, and begin as the first one does."""
    step: list[str] = []
    widths: list[int] = []
    start, usual = 0, None
    for row, values in rows:
        start = start if step else row
        step, widths = [*step, *values], [*widths, len(values)]
        usual = usual or (widths if len(step) >= count else None)
        if len(step) > count or (usual and usual[0] == 1 != widths[0]):
            break
        if len(step) == count:
            yield start, step
            step, widths = [], []
    if step:
        cause = f"the wrapped step at line {start} does not have a value for each of {count} curves"
        raise InputError(source, cause, f"Write the NULL value in each gap. {EXPORT_AGAIN}")
