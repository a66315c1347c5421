"""Exports with a row for each reading: Syscal Prosys II and III, ABEM Terrameter, and ARES."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from itertools import takewhile
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.cells import (
    ZIP_MARK,
    Row,
    Sheet,
    is_blank,
    parse_number,
    read_limited,
    text_sheet,
)
from minemon.formats.resistivity.profile_table import AMPERES, OHM, OHM_M, VOLTS
from minemon.formats.resistivity.readings import (
    EXPORT_AGAIN,
    Quadrupoles,
    apparent_resistivity,
    geometric_factor_m,
    is_float,
    left_standing,
    on_x_axis,
    resistance,
    without_remote,
)
from minemon.formats.tables import (
    LENGTH_M,
    Column,
    Table,
    as_text,
    columns_in,
    find_header,
    fold,
    read_table,
    table_in,
)
from minemon.model.arrays import Array
from minemon.system.dates import DateOrder, dates_in_cell
from minemon.system.text import decode

# Prosys II numbers the coordinates: Spa.1-4 are x, Spa.5-8 are y and Spa.9-12 are z.
_PLACES = [
    Column(f"{axis}{electrode}", (f"spa {4 * k + j + 1}", f"{electrode}({axis})"), LENGTH_M)
    for k, axis in enumerate("xyz")
    for j, electrode in enumerate("ABMN")
]
# ARES counts electrodes from 0, and gives their spacing above the table.
_NUMBERS = [Column(f"{name}[el]") for name in ("C1", "C2", "P1", "P2")]
# `Sp` and `EP` are the offset that is taken off each reading, not a self-potential profile.
_COLUMNS = (
    *_PLACES,
    *_NUMBERS,
    Column("Rho", ("rhoa", "App.R", "AppRes"), OHM_M),
    Column("R", units=OHM),
    Column("Vp", ("vmn", "voltage", "U", "V"), VOLTS | {"": 1e-3}),
    Column("In", ("iab", "I", "current"), AMPERES | {"": 1e-3}),
    Column("Date", ("time",)),
)
_FIRST_HEADING = r"(?:\bspa\W?1\b|\bxa\b|\ba ?\(x\)|\bc1 ?\[el\])"
_LAST_HEADING = r"(?:\bspa\W?4\b|\bxn\b|\bn ?\(x\)|\bp2 ?\[el\])"
_HEADER = re.compile(rf"^.*?({_FIRST_HEADING}).*{_LAST_HEADING}.*", re.IGNORECASE | re.MULTILINE)
_AFTER_READINGS = re.compile(r"^\W*(?:-{5}|measurement log)", re.IGNORECASE | re.MULTILINE)
# Prosys III has headings of two words. In Prosys II, `Dev.` and `M` are two columns.
_FIRST_WORD = r"(?:Global|Coef\.|Metal|Dev\.(?= Rho| M Dev\.)) "
_HEADING = re.compile(rf"(?:{_FIRST_WORD})?\S+(?: [(\[]\S*[)\]])?", re.IGNORECASE)
_FEW_ROWS = 2  # of one width: more are a run that the instrument wrote so
_COUNTERS = ("n", "no", "time", "measid", "dpid", "channel")
_FREE_TEXT = ("name", "date", "array", "pn", "latitude")
_DATE = re.compile(r"\d{1,4}([-./])\d\d?\1\d{2,4}")
_DATE_ABOVE = re.compile(r"\bdate(?: ?(?:and|&) ?time)?\W+(\S+)", re.IGNORECASE)
_SPACING_ABOVE = re.compile(r"electrode distance\W+(\d[\d.,]*\d|\d) ?([a-z]*)", re.IGNORECASE)
_INFINITY = re.compile(r"[-+]?(?:inf\w*|∞|rem\w*)", re.IGNORECASE)
# What C's printf gives for a division by zero, on Linux and on Windows.
_NOT_A_NUMBER = re.compile(r"[-+]?(?:nan|inf|1\.#(?:inf|ind|qnan)0*)", re.IGNORECASE)
_PLACEHOLDERS_M = (0, -1)  # what people write for the place of a remote electrode
# The factor of a half-space, and that of the whole space around a working.
_FACTOR_RATIOS, _FACTOR_TOLERANCE = np.array([1, 2]), 0.2


def is_electrode_table(path: Path, head: str) -> bool:
    """Return whether a file has columns that place four electrodes."""
    if _HEADER.search(head):
        return True
    names = columns_in(path, _COLUMNS)
    return any(all(c.name in names for c in four) for four in (_PLACES[:4], _NUMBERS))


def read_electrode_table(path: Path, source: str, order: DateOrder | None) -> Quadrupoles:
    """Return the readings of such an export."""
    table = _table(path, source)
    is_ares = _NUMBERS[0].name in table
    for column in _NUMBERS if is_ares else _PLACES[:4]:
        if column.name not in table:
            raise InputError(source, f"it has no column {column.name}", "Export it again")
    if is_ares:
        name, electrodes_m = "ARES", _numbered_electrodes_m(table)
    else:
        is_abem = fold(table.headings["xA"].text).startswith("ax")
        name = "ABEM Terrameter" if is_abem else "Syscal Prosys"
        places_m = [_coordinates(table, column) for column in _PLACES]
        electrodes_m = np.reshape(places_m, (3, 4, -1)).T
        electrodes_m[np.isnan(electrodes_m).any(axis=-1)] = np.nan
        electrodes_m = without_remote(electrodes_m)
    placeholders = left_standing(electrodes_m) & np.isin(electrodes_m[..., 0], _PLACEHOLDERS_M)
    warnings = [
        f"{source}: electrode {electrode} stays at 0 or -1 m, and is taken as remote."
        for index, electrode in enumerate("ABMN")
        if placeholders[:, index].any()
    ]
    electrodes_m[placeholders] = np.nan
    values, doubts = _resistivity(table, electrodes_m)
    dates = _dates(table, order)
    return Quadrupoles(name, electrodes_m, values, table.rows, dates, (*warnings, *doubts))


def _table(path: Path, source: str) -> Table:
    """Return the readings, without the settings above them and the log below."""
    raw = read_limited(path, source)
    text = "" if raw.startswith(ZIP_MARK) else decode(raw).replace("\xa0", " ")
    header = _HEADER.search(text)
    if header is None:
        return read_table(path, _COLUMNS, source)
    above, end = text[: header.start()], _AFTER_READINGS.search(text, header.end())
    text = "\n" * above.count("\n") + text[header.start() : end.start() if end else None]
    if re.search(r"[\t;,|]", header[0]):
        sheet = text_sheet(text, source, lambda rows: len(find_header(rows, _COLUMNS).names))
        sheet = _without_doubled_tabs(sheet)
    else:
        sheet = Sheet(list(_spaced_rows(text, header.start(1) - header.start())))
    table = table_in(sheet, _COLUMNS, source)
    _check_widths(sheet, table)
    return replace(table, title=above)


def _without_doubled_tabs(sheet: Sheet) -> Sheet:
    """Some Terrameter exports have an empty heading that stands over no column."""
    header, *body = sheet.rows
    named = [index for index, cell in enumerate(header.cells) if cell != ""]
    closed = [*header.cells[: named[0]], *(header.cells[index] for index in named)]
    width = max((len(row.cells) for row in body), default=0)
    if len(closed) <= width <= named[-1]:
        return replace(sheet, rows=[Row(header.number, closed), *body])
    return sheet


def _spaced_rows(text: str, start: int) -> Iterator[Row]:
    """Yield rows from their first electrode on. Spaces part the cells, and stand in names too."""
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip()]
    (number, header), *body = lines
    headings = [*takewhile(lambda h: fold(h) not in _FREE_TEXT, _HEADING.findall(header[start:]))]
    if headings[0].lower().startswith("c1"):  # in ARES each name is one word
        headings = _HEADING.findall(header[start:])
    counters = sum(fold(h) in _COUNTERS for h in _HEADING.findall(header[:start]))
    rows = [_spaced_cells(line, counters) for _, line in body]
    if "name" in header.lower():
        rows = [[*takewhile(_is_value, cells)][: len(headings)] for cells in rows]
    if all(len(cells) < len(headings) for cells in rows):  # an empty note leaves no trace
        headings = [heading for heading in headings if fold(heading) != "note"]
    yield Row(number, ["Date", *headings])
    for (number, line), cells in zip(body, rows, strict=True):
        date = _DATE.search(line)
        yield Row(number, [date[0] if date else "", *cells])


def _spaced_cells(line: str, counters: int) -> list[str]:
    cells = _DATE.sub("", line).split()
    if counters:
        return [cell for cell in cells if fold(cell) not in ("am", "pm")][counters:]
    is_value = [_is_value(cell) or bool(_INFINITY.fullmatch(cell)) for cell in cells]
    return cells[next((k for k in range(len(cells)) if all(is_value[k : k + 4])), 0) :]


def _is_value(cell: str) -> bool:
    return is_float(cell.replace(",", "."))


def _check_widths(sheet: Sheet, table: Table) -> None:
    """An instrument writes long runs of rows alike, so a lone other has lost or gained a value."""
    numbers = set(table.rows)
    widths = [len(row.cells) for row in sheet.rows if row.number in numbers]
    counts = Counter(widths)
    usual = max(counts, key=lambda width: (counts[width], width))
    for index, width in enumerate(widths):
        if width != usual and (counts[width] <= _FEW_ROWS or sheet.delimiter is None):
            raise table.fault(index, f"it has {width} cells, and others {usual}", EXPORT_AGAIN)


def _coordinates(table: Table, column: Column) -> Array:
    """Return NaN for an electrode at infinity: so called, or left out of every row."""
    if column.name not in table:
        return np.zeros(len(table))
    cells = table.cells[column.name]
    remote = [bool(_INFINITY.fullmatch(as_text(cell))) for cell in cells]
    if all(map(is_blank, cells)):
        return np.full(len(table), 0.0 if column.name[0] in "yz" else np.nan)
    placed = [0.0 if is_remote else cell for cell, is_remote in zip(cells, remote, strict=True)]
    values = replace(table, cells={**table.cells, column.name: placed}).numbers(column.name)
    return np.where(remote, np.nan, values)


def _numbered_electrodes_m(table: Table) -> Array:
    """Electrodes that were joined, as in `14*1`, have no one place, and their reading none."""
    stated = _SPACING_ABOVE.search(table.title)
    spacing = stated and parse_number(stated[1])
    if not (stated and spacing and stated[2].lower() in LENGTH_M):
        cause = "its header does not give the distance between electrodes"
        raise InputError(table.source, cause, "Restore its line: Electrode distance: 2 m")
    spacing_m = min(spacing.by_mark.values()) * LENGTH_M[stated[2].lower()]
    joined = np.any([["*" in as_text(c) for c in table.cells[n.name]] for n in _NUMBERS], axis=0)
    cells = {
        n.name: ["inf" if j else c for c, j in zip(table.cells[n.name], joined, strict=True)]
        for n in _NUMBERS
    }
    table = replace(table, cells={**table.cells, **cells})
    return on_x_axis(spacing_m * np.column_stack([_coordinates(table, n) for n in _NUMBERS]))


def _resistivity(table: Table, electrodes_m: Array) -> tuple[Array, list[str]]:
    """The instrument's own value is taken, unless its sign shows that its factor is wrong."""
    stated = _measured(table, "Rho") if "Rho" in table else np.zeros(len(table))
    if np.count_nonzero(stated > 0) > np.count_nonzero(stated < 0):
        return stated, _factor_doubts(table, electrodes_m, stated)
    if (worked_out := _worked_out(table, electrodes_m)) is not None:
        return worked_out, []
    if not np.nan_to_num(stated).any():
        cause = "it gives neither resistivity (Rho) nor voltage and current (Vp, In)"
        raise InputError(table.source, cause, "Export it with those columns")
    return stated, []


def _worked_out(table: Table, electrodes_m: Array) -> Array | None:
    if "Vp" in table and "In" in table:
        ohms = resistance(_measured(table, "Vp"), _measured(table, "In"))
    elif "R" in table:
        ohms = _measured(table, "R")
    else:
        return None
    return apparent_resistivity(ohms, geometric_factor_m(electrodes_m))


def _measured(table: Table, name: str) -> Array:
    cells = ["" if _NOT_A_NUMBER.fullmatch(as_text(cell)) else cell for cell in table.cells[name]]
    return replace(table, cells={**table.cells, name: cells}).measured(name)


def _factor_doubts(table: Table, electrodes_m: Array, stated: Array) -> list[str]:
    """Notice columns that have slipped, and positions that were rescaled without their values."""
    try:
        worked_out = _worked_out(table, electrodes_m)
    except InputError:  # in a column that is not needed
        return []
    if worked_out is None or not (known := np.isfinite(worked_out) & (worked_out != 0)).any():
        return []
    ratios = np.abs(stated[known] / worked_out[known])
    agree = (np.abs(ratios[:, None] / _FACTOR_RATIOS - 1) < _FACTOR_TOLERANCE).any(axis=1)
    if 2 * agree.sum() >= np.isfinite(ratios).sum():
        return []
    return [
        f"{table.source}: its resistivities, which are used, are {np.nanmedian(ratios):.3g} times "
        "what its own readings and positions give. Check the electrode spacing, and that each "
        "heading stands over its column."
    ]


def _dates(table: Table, order: DateOrder | None) -> list[datetime]:
    above = _DATE_ABOVE.search(table.title)
    texts = table.texts("Date", gaps=True)[:1] if "Date" in table else []
    found = (dates_in_cell(text, order) for text in (*texts, above[1] if above else ""))
    surest = min(filter(None, found), key=len, default=[])
    return [datetime(*date.timetuple()[:3]) for date in surest]
