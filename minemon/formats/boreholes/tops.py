"""Tables of tops, and of the horizon times to convert to depth."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.boreholes import columns
from minemon.formats.boreholes.columns import DEPTH, HORIZON, ROCK, STACKING, TIME, TO, WELL
from minemon.formats.tables.columns import Column
from minemon.formats.tables.reading import Table, columns_in, read_table
from minemon.model.arrays import Array
from minemon.model.wells import UNPLACED, Boreholes, HorizonTimes, Place, Top, numbered_beds
from minemon.model.wording import listed


def read_tops(path: Path) -> Boreholes:
    """Return the tops of a table with depths and times, and what was odd about it."""
    headed = columns_in(Path(path), columns.TOPS)
    table = read_table(Path(path), columns.tops_columns(headed, columns.TOPS))
    if not columns.has_places(table):
        raise InputError(table.source, "it has no places", "Give x_m and y_m, or position_m")
    return tops_in(table)


def tops_in(table: Table) -> Boreholes:
    """Return a table's tops. One with a time but no depth still serves the layered models."""
    depth_m, flipped_depths = _positive(table, DEPTH)
    time_ms, flipped_times = _positive(table, TIME)
    stacking_m_s = _stacking_m_s(table)
    wells, horizons = columns.names(table, WELL), columns.names(table, HORIZON)
    places, by_collar = _places(table), not columns.has_places(table)
    tops = []
    for (well, horizon), rows in columns.rows_by_name(wells, horizons).items():
        if filled := [row for row in rows if depth_m[row] > 0 or time_ms[row] > 0]:
            row = _agreed(table, filled, f"{horizon} in {well}", depth_m, time_ms)
            place = columns.required_place(table, row, places[row])
            depth, time, stacking = (float(each[row]) for each in (depth_m, time_ms, stacking_m_s))
            tops.append(Top(well, horizon, place, depth, time / 1000, stacking, by_collar))
    gaps = _gaps(table, DEPTH, depth_m) + _gaps(table, TIME, time_ms)
    return Boreholes(tuple(tops), warnings=(*flipped_depths, *flipped_times, *gaps))


def interval_tops(table: Table) -> Boreholes:
    """Return the tops in a geologist's log of intervals. A horizon is the far side of its bed."""
    rocks, places = columns.names(table, ROCK), _places(table)
    to_m, warnings = _positive(table, TO)
    if np.isnan(to_m).any():
        raise table.no_value(TO.name, int(np.isnan(to_m).argmax()))
    tops = []
    for (well,), rows in columns.rows_by_name(columns.names(table, WELL)).items():
        # One bed is often logged in several rows.
        runs = groupby(sorted(rows, key=to_m.__getitem__), key=rocks.__getitem__)
        ends = [[*run][-1] for _, run in runs]
        for row, name in zip(ends, numbered_beds([rocks[row] for row in ends]), strict=True):
            place = columns.required_place(table, row, places[row])
            top = Top(well, name, place, float(to_m[row]), np.nan)
            tops.append(replace(top, by_collar=not place.is_known, deepest=row == ends[-1]))
    return Boreholes(tuple(tops), warnings=tuple(warnings))


def _places(table: Table) -> Sequence[Place | None]:
    return columns.places(table) if columns.has_places(table) else [UNPLACED] * len(table)


def read_times(path: Path) -> HorizonTimes:
    """Return a table of horizon times. The rows of one borehole, or else of one place, align."""
    table = read_table(Path(path), columns.TIMES)
    horizons = columns.names(table, HORIZON)
    places = [columns.required_place(table, *row) for row in enumerate(columns.places(table))]
    wells = table.texts(WELL.name, gaps=True) if WELL.name in table else [""] * len(table)
    keys = [well or str(place) for well, place in zip(wells, places, strict=True)]
    time_ms, stacking_m_s = _positive(table, TIME)[0], _stacking_m_s(table)
    if np.isnan(time_ms).all():
        raise InputError(table.source, "no row has a time", "Fill in the horizons' two-way times")
    names = tuple(dict.fromkeys(horizons))
    points = {key: point for point, key in enumerate(dict.fromkeys(keys))}
    grid = np.full((len(names), len(points), 4), np.nan)
    for (horizon, key), rows in columns.rows_by_name(horizons, keys).items():
        row = _agreed(table, rows, f"{horizon} at this place", time_ms)
        cell = (places[row].x_m, places[row].y_m or 0.0, time_ms[row] / 1000, stacking_m_s[row])
        grid[names.index(horizon), points[key]] = cell
    return HorizonTimes(names, grid[..., :2], grid[..., 2], grid[..., 3])


def _positive(table: Table, column: Column) -> tuple[Array, list[str]]:
    """Return a column that counts away from the datum, and a warning if its sign was reversed."""
    values = columns.measured(table, column)
    below, above = values > 0, values < 0
    if below.any() and above.any():
        odd = int(min(above, below, key=np.count_nonzero).argmax())
        cause = f"{table.quote(column.name, odd)} differs in sign from other rows"
        raise table.fault(odd, cause, "Measure all from one datum, as positive numbers")
    warning = f"{table.source}: {column.name} is negative throughout; its sign was reversed."
    return np.where(below | above, np.abs(values), np.nan), [warning] if above.any() else []


def _stacking_m_s(table: Table) -> Array:
    velocities_m_s = columns.measured(table, STACKING)
    return np.where(velocities_m_s > 0, velocities_m_s, np.nan)


def _agreed(table: Table, rows: Sequence[int], what: str, *values: Array) -> int:
    """Return the first of some rows that give the same thing, if they do not differ."""
    first, *others = rows
    for row in others:
        if not all(np.allclose(each[row], each[first], equal_nan=True) for each in values):
            cause = f"it gives {what} differently from row {table.rows[first]}"
            raise table.fault(row, cause, "Keep one of the two, or give a sidetrack its own name")
    return first


def _gaps(table: Table, column: Column, values: Array) -> list[str]:
    rows = [row for row, value in zip(table.rows, values, strict=True) if np.isnan(value)]
    if not rows or column.name not in table or not table.headings[column.name].column.required:
        return []
    return [f"{table.source}: no {column.name} in row {listed(rows)}; such tops are not fitted."]
