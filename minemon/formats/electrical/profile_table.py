"""Profile tables: wide, with a column a channel, or long, with a row a position and spacing."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.electrical.columns import (
    COLUMNS,
    SPACED,
    is_channel,
    may_be_channel,
    spacing_of,
)
from minemon.formats.electrical.date_column import survey_dates
from minemon.formats.electrical.long_tables import widened
from minemon.formats.electrical.parts import Part
from minemon.formats.electrical.positions import read_positions
from minemon.formats.electrical.spacings import choose_spacings
from minemon.formats.tables.numbers import is_null
from minemon.formats.tables.reading import Table, read_tables
from minemon.model.arrays import Array
from minemon.model.profiles import SELF_POTENTIAL, Channel
from minemon.model.wording import listed
from minemon.settings.reading import Reading
from minemon.system.dates import possible_dates

# A table with more spacings than this is a set of soundings, of which three are taken.
MOST_SPACINGS = 6
_LARGEST_SP_MV = 5000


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
    several = len({part.date for part in parts} - {None}) > 1
    return [replace(part, one_of_several=several) for part in parts]


def _parts(table: Table, reading: Reading, spacings_m: Sequence[float] | None) -> Iterator[Part]:
    positions_m, warnings = read_positions(table, reading.peg_spacing_m)
    warnings += [
        f"{table.source}: column {heading!r} is not read. Head it sp_mv, or rho_100 and the like."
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
        remedy = "Head each resistivity with its AB in metres, as rho_100"
        raise InputError(source, "it has a resistivity at a spacing of 0 m", remedy)
    if len(spaced) <= (len(wanted_m) if wanted_m else MOST_SPACINGS):
        return profile, []
    chosen_m, warnings = choose_spacings(spaced, wanted_m, source)
    others = {name: channel for name, channel in profile.items() if not name.startswith("rho_")}
    return others | {f"rho_{spacing_m:g}": spaced[spacing_m] for spacing_m in chosen_m}, warnings
