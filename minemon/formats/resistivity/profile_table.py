"""Tables of electrical profiles."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.cells import Cell, is_null, read_sheets
from minemon.formats.pegs import PEG, positions_of_pegs
from minemon.formats.resistivity.readings import Part, choose_spacings
from minemon.formats.tables import (
    LENGTH_M,
    POSITION_WORDS,
    Column,
    Heading,
    Table,
    fold,
    read_tables,
    understand,
)
from minemon.model.arrays import Array
from minemon.model.profiles import SELF_POTENTIAL, Channel
from minemon.model.wording import listed
from minemon.settings.schema import Reading
from minemon.system.dates import DateOrder, ambiguous_date, dates_in_cell, possible_dates

# --------------------------------------------------------------------------------------------------
# How crews head the columns of a profile table, in English, Russian and German.

_OHM_M = ("ohm m", "ohms m", "om m", "Ом м", "Ω m", "Ω м", "ohm metres", "ohm meters", "ohm", "Ом")
OHM_M = dict.fromkeys(_OHM_M, 1.0) | {f"k{unit}": 1e3 for unit in _OHM_M}
OHM = dict.fromkeys(("ohm", "ohms", "O", "Ом", "Ω"), 1.0) | {"kohm": 1e3, "kΩ": 1e3}
VOLTS = {"V": 1.0, "mV": 1e-3, "µV": 1e-6, "uV": 1e-6}
AMPERES = {"A": 1.0, "mA": 1e-3, "µA": 1e-6, "uA": 1e-6}
_MV = {"mV": 1.0, "мВ": 1.0, "millivolts": 1.0, "V": 1e3, "В": 1e3, "volts": 1e3, "µV": 1e-3}
_MV |= {"uV": 1e-3, "мкВ": 1e-3}

_RESISTIVITY = (
    *("rho", "rho a", "rho app", "rho s", "ρк", "КС", "КС ρк", "ro", "rok", "ро", "рок", "Rк"),
    *("resistivity", "apparent resistivity", "app resistivity", "app res", "res"),
    *("сопротивление", "кажущееся сопротивление", "УЭС", "Widerstand"),
)
# Before a spacing these can mean nothing else. Windows-1251 has no ρ, so crews type the
# Cyrillic р in its place, and Excel saves it as a question mark.
_SPOILED_RHO = ("рк", "?к", "pa", "p")
_QUANTITY = "|".join(map(fold, (*_RESISTIVITY, *_SPOILED_RHO)))
_UNIT = "|".join(map(fold, _OHM_M))
_WITH_SPACING = (
    rf"(?!ab2m?$)(?:(?:{_QUANTITY})(?:{_UNIT})?(?:ab|at|atab|{fold('при АВ')})?|ab)"
    rf"(\d+(?:\.\d+)?)m?(?:{_QUANTITY})?"
)
_HALF_SPACING = re.compile(r"/\s*2\D+(\d+(?:[.,]\d+)?)")

_SELF_POTENTIAL = (
    *("self potential", "spontaneous potential", "ЕП", "U ЕП", "ΔU ЕП", "dU ЕП", "потенциал ЕП"),
    *("естественное поле", "потенциал", "EP", "Eigenpotential", "Eigenpotenzial"),
)
_SPACING = ("spacing", "AB spacing", "spacing AB", "разнос", "разнос АВ")

SPACED = Column("rho_{}", units=OHM_M, pattern=_WITH_SPACING)
COLUMNS = (
    Column("position_m", POSITION_WORDS, LENGTH_M),
    PEG,
    Column("x_m", ("easting",), LENGTH_M),
    Column("y_m", ("northing",), LENGTH_M),
    Column("sp_mv", _SELF_POTENTIAL, _MV),
    Column("ab_m", _SPACING, LENGTH_M),
    Column("half_ab_m", ("AB/2", "полуразнос"), LENGTH_M),
    Column("rho", _RESISTIVITY, OHM_M),
    SPACED,
    Column("channel", ("quantity", "parameter", "канал", "параметр")),
    Column("value", ("reading", "значение")),
    Column("date", ("survey date", "date time", "дата", "дата съёмки", "дата измерения", "Datum")),
)
# A borehole's log may hold self-potential and resistivity too.
BOREHOLE = Column("well", ("borehole", "hole", "скважина", "скв"))


def is_channel(name: str) -> bool:
    """Return whether the column of this name holds measured values."""
    return name == "sp_mv" or name.startswith("rho")


def may_be_channel(heading: str) -> bool:
    """Return whether a heading that was not understood begins like a measured quantity's."""
    words = (*_RESISTIVITY, *_SELF_POTENTIAL, "sp", "AB")
    return fold(heading).startswith(tuple(map(fold, words)))


def spacing_of(heading: Heading) -> float:
    """Return AB in metres from a heading of `SPACED`, which may give it as `AB/2 = 50`."""
    if half := _HALF_SPACING.search(heading.text):
        return 2 * float(half[1].replace(",", "."))
    return float(heading.name.removeprefix("rho_"))


# --------------------------------------------------------------------------------------------------
# Where a profile table's rows lie along the line.

_DECIMALS = 6


def read_positions(table: Table, peg_spacing_m: float | None) -> tuple[Array, list[str]]:
    """Return each row's position in metres, and warnings."""
    positions_m, warnings = _positions(table, peg_spacing_m)
    return positions_m.round(_DECIMALS), warnings


def _positions(table: Table, peg_spacing_m: float | None) -> tuple[Array, list[str]]:
    if "position_m" in table:
        positions_m = table.measured("position_m")
        if np.isnan(positions_m).any():
            raise table.no_value("position_m", int(np.isnan(positions_m).argmax()))
        return positions_m, []
    if "peg" in table and table.headings["peg"].unit:
        return table.numbers("peg"), []
    if "x_m" in table and ("y_m" not in table or np.ptp(table.numbers("y_m")) == 0):
        return table.numbers("x_m"), []
    if "peg" in table:
        return positions_of_pegs(table, peg_spacing_m)
    remedy = "Add a column position_m, with each station's distance along the line"
    raise InputError(table.source, "it has no column position_m", remedy)


# --------------------------------------------------------------------------------------------------
# Profile tables: wide, with a column a channel, or long, with a row a position and spacing.

_LONG = ("ab_m", "half_ab_m", "channel")
_PLACES = ("position_m", "peg", "x_m", "y_m")

# A long line takes some days to walk. Dates this close, with no station in common, are one survey.
LONGEST_WALK = timedelta(days=3)
_LEAST_ROWS_A_VISIT = 3  # with fewer, the times are those of readings and not of surveys

# A table with more spacings than this is a set of soundings, of which three are taken.
MOST_SPACINGS = 6
_LARGEST_SP_MV = 5000  # no ground gives this, so a 9999 beyond it is a code for no reading


def widened(table: Table) -> Table:
    """Return the table with a position in every row, and a column for each channel it names."""
    if not any(name in table for name in _LONG):
        return table
    places = {name: _filled_down(table.cells[name]) for name in _PLACES if name in table}
    table = replace(table, cells={**table.cells, **places})
    return _by_channel(table) if "channel" in table and "value" in table else table


def _filled_down(cells: Sequence[Cell]) -> list[Cell]:
    """A station's position is often written once, or merged down its rows."""
    filled: list[Cell] = []
    for cell in cells:
        filled.append(filled[-1] if cell == "" and filled else cell)
    return filled


def _by_channel(table: Table) -> Table:
    headings, cells = dict(table.headings), {name: list(own) for name, own in table.cells.items()}
    for index, text in enumerate(table.texts("channel")):
        heading = understand(text, COLUMNS)
        known = heading and is_channel(heading.name) and heading.column.factor(heading.unit)
        if not (heading and known):
            cause = f"{table.quote('channel', index)} is not a known channel"
            raise table.fault(index, cause, "Write sp_mv, or rho_100 for an AB of 100 m")
        first = headings.setdefault(heading.name, heading)
        if first.column.factor(first.unit) != known:
            cause = f"{text!r} is in another unit than {first.text!r}"
            raise table.fault(index, cause, "Give each channel in one unit")
        cells.setdefault(heading.name, [""] * len(table))[index] = table.cells["value"][index]
    return replace(table, headings=headings, cells=cells)


def survey_dates(
    table: Table, readings: Sequence[set[Hashable]], order: DateOrder | None
) -> list[datetime]:
    """Return the date of each row's survey. `readings` names what each row measured, and where."""
    stamps = _stamps(table, order)
    if len(set(stamps)) * _LEAST_ROWS_A_VISIT > len(stamps):  # each reading has its own time
        stamps = [datetime.combine(stamp, time()) for stamp in stamps]
    measured: dict[datetime, set[Hashable]] = {}
    for stamp, reading in zip(stamps, readings, strict=True):
        measured.setdefault(stamp, set()).update(reading)
    starts: dict[datetime, datetime] = {}
    start = min(measured)
    for stamp in sorted(measured):
        if stamp - start > LONGEST_WALK or measured[start] & measured[stamp]:
            start = stamp
        measured[start] |= measured[stamp]
        starts[stamp] = start
    return [starts[stamp] for stamp in stamps]


def _stamps(table: Table, order: DateOrder | None) -> list[datetime]:
    """A date that is written once, or merged down, holds for the rows beneath it."""
    texts = table.texts("date", gaps=True)
    order = order or _order_shown(set(texts))
    dates = {text: dates_in_cell(text, order) for text in set(texts)}
    named = {date.date() for date in possible_dates(table.source, order)}
    for text, either in dates.items():
        dates[text] = [date for date in either if date.date() in named] or either
    stamps: list[datetime] = []
    for index, text in enumerate(texts):
        if len(dates[text]) > 1:
            what = f"row {table.rows[index]}: the date {text}"
            raise ambiguous_date(table.source, what, dates[text])
        if not dates[text] and (text or not stamps):
            cause = f"{table.quote('date', index)} is not a date"
            raise table.fault(index, cause, "Write it as 2025-03-07")
        stamps.append(dates[text][0] if text else stamps[-1])
    return stamps


def _order_shown(texts: set[str]) -> DateOrder | None:
    """Return the order that a date such as 25/03/2025 proves for its whole column."""
    shown: set[DateOrder] = set()
    for text in texts:
        dates, first = possible_dates(text), text.replace("-", "/").partition("/")[0]
        if len(dates) == 1 and first.isdecimal() and dates[0].day > 12 and len(first) <= 2:
            shown.add("dmy" if int(first) == dates[0].day else "mdy")
    return shown.pop() if len(shown) == 1 else None


@dataclass(frozen=True)
class _Value:
    index: int
    channel: str
    position_m: float
    value: float


def read_profile_table(
    path: Path, source: str, reading: Reading, spacings_m: Sequence[float] | None
) -> list[Part]:
    """Return what each sheet holds for each date."""
    tables = [widened(table) for table in read_tables(path, COLUMNS, source)]
    tables = [table for table in tables if any(map(is_channel, table.cells))]
    parts = [part for table in tables for part in _parts(table, reading, spacings_m)]
    if not parts:
        remedy = "Give its values under sp_mv, or under rho_100 for an AB of 100 m"
        raise InputError(source, "it holds no self-potential and no resistivity", remedy)
    unread = [
        f"Not read: sheet {sheet.name!r} of {source} has no columns that minemon knows."
        for sheet in read_sheets(path, source, len, head_only=True)
        if sheet.has_figures and sheet.name not in {table.sheet for table in tables}
    ]
    parts[0] = replace(parts[0], warnings=(*parts[0].warnings, *unread))
    several = len({part.date for part in parts} - {None}) > 1
    return [replace(part, one_of_several=several) for part in parts]


def _parts(table: Table, reading: Reading, spacings_m: Sequence[float] | None) -> Iterator[Part]:
    positions_m, warnings = read_positions(table, reading.peg_spacing_m)
    warnings += [
        f"{table.source}: column {heading!r} is not read. Give it a name such as sp_mv or rho_100."
        for heading in filter(may_be_channel, table.unread)
    ]
    warnings += _null_warnings(table)
    values = list(_values(table, positions_m))
    dates = _row_dates(table, values, reading)
    by_date = defaultdict(list)
    for value in values:
        by_date[dates[value.index]].append(value)
    for date, own in by_date.items():
        profile, remarks = _thinned(_profile(table, own), spacings_m, table.source)
        said = (*warnings, *remarks)
        yield Part(table.source, "profile table", profile, dates.count(date), date, warnings=said)


def _measured(table: Table, name: str) -> Array:
    """No ground has a self-potential of ten volts, so for that the codes have either sign."""
    values = table.measured(name)
    beyond = is_null(-values) & (values > _LARGEST_SP_MV) & (name == SELF_POTENTIAL)
    return np.where(beyond, np.nan, values)


def _null_warnings(table: Table) -> Iterator[str]:
    for name in filter(is_channel, table.cells):
        coded = np.isnan(_measured(table, name)) & ~np.isnan(table.numbers(name, gaps=True))
        if coded.any():
            rows = listed(table.rows[index] for index in np.flatnonzero(coded).tolist())
            code = table.quote(name, int(coded.argmax()))
            yield f"{table.source}: {code} stands for a missing value (row {rows})."


def _values(table: Table, positions_m: Array) -> Iterator[_Value]:
    for name in filter(is_channel, table.cells):
        numbers = _measured(table, name)
        if name != SELF_POTENTIAL and (numbers <= 0).any():
            index = int((numbers <= 0).argmax())
            cause = f"{table.quote(name, index)} is not a positive resistivity"
            raise table.fault(index, cause, "Correct it, or leave the cell empty if it is unknown")
        channels = _channels(table, name, numbers)
        for index in np.flatnonzero(np.isfinite(numbers)).tolist():
            yield _Value(index, channels[index], positions_m[index], numbers[index])


def _channels(table: Table, name: str, numbers: Array) -> list[str]:
    """Return the channel that each row of a column belongs to."""
    if table.headings[name].column is SPACED:
        return [f"rho_{spacing_of(table.headings[name]):g}"] * len(table)
    column = next((column for column in ("ab_m", "half_ab_m") if column in table), None)
    if name == SELF_POTENTIAL or column is None:
        return [name] * len(table)
    spacings_m = table.numbers(column, gaps=True) * (1 if column == "ab_m" else 2)
    if (unusable := np.isfinite(numbers) & ~(spacings_m > 0)).any():
        index = int(unusable.argmax())
        cause = f"{table.quote(column, index)} is not a spacing"
        raise table.fault(index, cause, "Give each resistivity its spacing in metres")
    return [f"rho_{spacing_m:g}" for spacing_m in spacings_m]


def _row_dates(table: Table, values: Sequence[_Value], reading: Reading) -> list[datetime | None]:
    if "date" in table and any(table.texts("date", gaps=True)):
        readings: list[set[Hashable]] = [set() for _ in table.rows]
        for value in values:
            readings[value.index].add((value.channel, value.position_m))
        return [*survey_dates(table, readings, reading.date_order)]
    found = (possible_dates(text, reading.date_order) for text in (table.sheet or "", table.title))
    return [next((dates[0] for dates in found if len(dates) == 1), None)] * len(table)


def _profile(table: Table, values: Sequence[_Value]) -> dict[str, Channel]:
    long = "ab_m" in table or "half_ab_m" in table
    stations: dict[str, dict[float, _Value]] = defaultdict(dict)
    for value in values:
        first = stations[value.channel].setdefault(value.position_m, value)
        # A long table repeats a station's self-potential beside each of its spacings.
        copied = long and value.channel == SELF_POTENTIAL and value.value == first.value
        if first is not value and not copied:
            cause = (
                f"the station at {value.position_m:g} m is repeated: "
                f"row {table.rows[first.index]} already gives its {value.channel}"
            )
            raise table.fault(value.index, cause, "Keep one of the two, or correct the position")
    return {
        name: Channel(np.array(sorted(own)), np.array([own[at_m].value for at_m in sorted(own)]))
        for name, own in stations.items()
    }


def _thinned(
    profile: dict[str, Channel], wanted_m: Sequence[float] | None, source: str
) -> tuple[dict[str, Channel], list[str]]:
    spaced = {float(name[4:]): c for name, c in profile.items() if name.startswith("rho_")}
    if 0 in spaced:
        remedy = "Put the AB in metres into the name of each resistivity column, as in rho_100"
        raise InputError(source, "it has a resistivity at a spacing of 0 m", remedy)
    if len(spaced) <= (len(wanted_m) if wanted_m else MOST_SPACINGS):
        return profile, []
    chosen_m, warnings = choose_spacings(spaced, wanted_m, source)
    others = {name: channel for name, channel in profile.items() if not name.startswith("rho_")}
    return others | {f"rho_{spacing_m:g}": spaced[spacing_m] for spacing_m in chosen_m}, warnings
