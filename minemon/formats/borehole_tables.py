"""Tables of boreholes: logs, collars, tops and horizons."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Literal

import numpy as np

from minemon.errors import InputError
from minemon.formats.tables import (
    FAR_SIDE_WORDS,
    LENGTH_M,
    NEAR_SIDE_WORDS,
    POSITION_WORDS,
    ROCK_WORDS,
    TIME_MS,
    VELOCITY_M_S,
    Column,
    Table,
    columns_in,
    fold,
    read_table,
)
from minemon.model.arrays import Array
from minemon.model.wells import (
    UNPLACED,
    Boreholes,
    Direction,
    HorizonTimes,
    Log,
    Place,
    Surface,
    Top,
    name_key,
    numbered_beds,
)
from minemon.model.wording import listed

# --------------------------------------------------------------------------------------------------
# The columns of borehole tables, and what reading them has in common.

WELL = Column(
    "well",
    (
        *("borehole", "wellbore", "hole", "well name", "well id", "hole id", "скважина", "скв"),
        *("borehole id", "drillhole", "drillhole id", "hole name", "hole no", "bhid", "dhid"),
    ),
    required=True,
)
HORIZON = Column(
    "horizon", ("horizon name", "marker", "surface", "горизонт", "граница"), required=True
)
X = Column("x_m", ("easting", "east", "cdp x", "x collar", "collar x"), LENGTH_M)
Y = Column("y_m", ("northing", "north", "cdp y", "y collar", "collar y"), LENGTH_M)
POSITION = Column("position_m", POSITION_WORDS, LENGTH_M)
PLACE = (X, Y, POSITION)
DEPTH = Column("depth_m", ("tvd", "tvdss", "глубина"), LENGTH_M, required=True)
TIME = Column("time_ms", ("twt", "two way time", "t0", "время"), TIME_MS, required=True)
STACKING = Column(
    "stacking_velocity_m_s", ("vstack", "vrms", "скорость суммирования"), VELOCITY_M_S
)
DEPTH_WORDS = ("depth", "глубина")
Z = Column("z", (*DEPTH_WORDS, "time", "twt", "время"), LENGTH_M | TIME_MS, required=True)
VALUE = Column("value", ("значение",), required=True)
CURVE = Column("curve", ("property", "кривая", "параметр"))
ROCK = Column("rock", (HORIZON.name, *ROCK_WORDS), required=True)
FROM = Column("from_m", NEAR_SIDE_WORDS, LENGTH_M)
TO = Column("to_m", FAR_SIDE_WORDS, LENGTH_M, required=True)
LENGTH = Column(
    "max_depth_m",
    ("total depth", "final depth", "hole depth", "end depth", "eoh", "td", "length", *DEPTH_WORDS),
    LENGTH_M,
)
_DEGREES = dict.fromkeys(("deg", "degrees", "°", "град"), 1.0)
DIP = Column("dip_deg", ("dip", "collar dip", "угол наклона"), _DEGREES)
AZIMUTH = Column("azimuth_deg", ("azimuth", "azi", "bearing", "азимут"), _DEGREES)

TOPS = (WELL, HORIZON, *PLACE, DEPTH, TIME, STACKING)
# A line's own picks give the times.
LINE_TOPS = (WELL, HORIZON, *PLACE, DEPTH, replace(TIME, required=False), STACKING)
TIMES = (HORIZON, *PLACE, TIME, STACKING, replace(WELL, required=False))
LOGS = (WELL, *PLACE, Z, VALUE, CURVE)
INTERVALS = (WELL, ROCK, *PLACE, FROM, TO)
COLLARS = (WELL, *PLACE, LENGTH, DIP, AZIMUTH)
SURFACES = (HORIZON, replace(X, required=True), Y, Z)


def tops_columns(headed: Collection[str], usual: Sequence[Column]) -> Sequence[Column]:
    """Return a table's columns. Without a depth, its distance is that: from the working."""
    if DEPTH.name in headed:
        return usual
    others = tuple(word for word in POSITION.aliases if word != "distance")
    changed = {
        DEPTH.name: replace(DEPTH, aliases=("distance",)),
        POSITION.name: replace(POSITION, aliases=others),
    }
    return [changed.get(column.name, column) for column in usual]


def names_in(table: Table, column: Column) -> list[str]:
    """Return a column of names, each as it was first spelled."""
    first: dict[str, str] = {}
    return [first.setdefault(name_key(name), name) for name in table.texts(column.name)]


def measured(table: Table, column: Column) -> Array:
    """Return a column of numbers that may have gaps or be absent, with NaN for no value."""
    if column.name not in table:
        return np.full(len(table), np.nan)
    return table.measured(column.name)


def places_in(table: Table) -> list[Place | None]:
    """Return each row's place: its coordinates if it has both, else its position on the line."""
    x_m, y_m, position_m = (measured(table, column) for column in PLACE)
    if Y.name not in table:
        position_m = np.where(np.isnan(position_m), x_m, position_m)
    return [
        Place(x, y) if np.isfinite(x + y) else Place(along) if np.isfinite(along) else None
        for x, y, along in zip(x_m.tolist(), y_m.tolist(), position_m.tolist(), strict=True)
    ]


def has_places(table: Table) -> bool:
    """Return whether a table has a column for its rows' places."""
    return X.name in table or POSITION.name in table


def required_place(table: Table, index: int, place: Place | None) -> Place:
    """Return the place of a row that must have one."""
    if place is None:
        raise table.fault(index, "it has no place", "Give x_m and y_m, or position_m")
    return place


def rows_by_name(*columns: list[str]) -> dict[tuple[str, ...], list[int]]:
    """Return the indices of the rows that share their names."""
    rows: dict[tuple[str, ...], list[int]] = {}
    for index, key in enumerate(zip(*columns, strict=True)):
        rows.setdefault(key, []).append(index)
    return rows


# --------------------------------------------------------------------------------------------------
# Tables of logs, of collars, and of the horizons that kriging follows.


def logs_in(table: Table) -> Boreholes:
    """Return a table's logs, each at the mean of its rows' places."""
    wells, places = names_in(table, WELL), places_in(table)
    curves = names_in(table, CURVE) if CURVE.name in table else [VALUE.name] * len(table)
    z, values = table.numbers(Z.name), measured(table, VALUE)
    logs, warnings = [], []
    for (well, curve), rows in rows_by_name(wells, curves).items():
        if np.isnan(values[rows]).all():
            warnings.append(f"{table.source}: {well} has no {curve} at all, and is left out.")
            continue
        own = [place for row in rows if (place := places[row])]
        if len(set(own)) > 1:
            warnings.append(f"{table.source}: {well} is taken as straight, at its mean place.")
        warnings += sign_warnings(z[rows], table.source)
        samples = rising(z[rows], values[rows])
        logs.append(Log(well, curve, _mean_place(own), *samples, _z_unit(table), _unit(table)))
    return Boreholes(logs=tuple(logs), warnings=tuple(dict.fromkeys(warnings)))


def collars_in(table: Table) -> Boreholes:
    """Return where each borehole is, how long, and where it points."""
    places = [required_place(table, *row) for row in enumerate(places_in(table))]
    wells, lengths_m = names_in(table, WELL), measured(table, LENGTH).tolist()
    angles = zip(wells, measured(table, DIP), measured(table, AZIMUTH), strict=True)
    return Boreholes(
        # A level hole crosses no bed, so a dip of 0 stands for one that was not measured.
        directions={well: Direction(dip, azimuth) for well, dip, azimuth in angles if abs(dip) > 0},
        collars=dict(zip(wells, places, strict=True)),
        lengths_m={well: m for well, m in zip(wells, lengths_m, strict=True) if m > 0},
    )


def read_surfaces(path: Path) -> list[Surface]:
    """Return the horizons of a table `horizon, x_m, y_m, z`. Rows without z are passed over."""
    table = read_table(Path(path), SURFACES)
    y_m = table.numbers(Y.name) if Y.name in table else np.full(len(table), np.nan)
    xy_m, z = np.column_stack([table.numbers(X.name), y_m]), measured(table, Z)
    if np.isnan(z).all():
        raise InputError(table.source, "no row has a z", "Fill in the horizons' times or depths")
    z = -z if np.nanmax(z) <= 0 else z
    return [
        Surface(horizon, xy_m[picked], z[picked])
        for (horizon,), rows in rows_by_name(names_in(table, HORIZON)).items()
        if (picked := [row for row in rows if np.isfinite(z[row])])
    ]


def rising(z: Array, values: Array) -> tuple[Array, Array]:
    """Return a log in order of z, which is made positive. Readings at one z give their mean."""
    levels, level = np.unique(-z if (z <= 0).all() else z, return_inverse=True)
    known = np.isfinite(values)
    with np.errstate(invalid="ignore"):
        return levels, np.bincount(level, np.where(known, values, 0)) / np.bincount(level, known)


def sign_warnings(z: Array, source: str) -> list[str]:
    """Return a warning if `rising` will reverse the sign of this z."""
    negative = (z <= 0).all() and z.any()
    return [f"{source}: depths are given negative; their sign was reversed."] if negative else []


def _unit(table: Table) -> str:
    return table.headings[VALUE.name].unit


def _mean_place(places: list[Place]) -> Place | None:
    if on_plan := [(place.x_m, place.y_m) for place in places if place.y_m is not None]:
        return Place(*np.mean(on_plan, axis=0).tolist())
    return Place(float(np.mean([place.x_m for place in places]))) if places else None


def _z_unit(table: Table) -> Literal["m", "ms"] | None:
    heading = table.headings[Z.name]
    if heading.unit:
        return "ms" if fold(heading.unit) in map(fold, TIME_MS) else "m"
    if fold(heading.text) == Z.name:
        return None
    return "m" if fold(heading.text) in map(fold, DEPTH_WORDS) else "ms"


# --------------------------------------------------------------------------------------------------
# Tables of tops, and of the horizon times to convert to depth.


def read_tops(path: Path) -> Boreholes:
    """Return the tops of a table with depths and times, and what was odd about it."""
    headed = columns_in(Path(path), TOPS)
    table = read_table(Path(path), tops_columns(headed, TOPS))
    if not has_places(table):
        raise InputError(table.source, "it has no places", "Give x_m and y_m, or position_m")
    return tops_in(table)


def tops_in(table: Table) -> Boreholes:
    """Return a table's tops. One with a time but no depth still serves the layered models."""
    depth_m, flipped_depths = _positive(table, DEPTH)
    time_ms, flipped_times = _positive(table, TIME)
    stacking_m_s = _stacking_m_s(table)
    wells, horizons = names_in(table, WELL), names_in(table, HORIZON)
    places, by_collar = _places(table), not has_places(table)
    tops = []
    for (well, horizon), rows in rows_by_name(wells, horizons).items():
        if filled := [row for row in rows if depth_m[row] > 0 or time_ms[row] > 0]:
            row = _agreed(table, filled, f"{horizon} in {well}", depth_m, time_ms)
            place = required_place(table, row, places[row])
            depth, time, stacking = (float(each[row]) for each in (depth_m, time_ms, stacking_m_s))
            tops.append(Top(well, horizon, place, depth, time / 1000, stacking, by_collar))
    gaps = _gaps(table, DEPTH, depth_m) + _gaps(table, TIME, time_ms)
    return Boreholes(tuple(tops), warnings=(*flipped_depths, *flipped_times, *gaps))


def interval_tops(table: Table) -> Boreholes:
    """Return the tops in a geologist's log of intervals. A horizon is the far side of its bed."""
    rocks, places = names_in(table, ROCK), _places(table)
    to_m, warnings = _positive(table, TO)
    if np.isnan(to_m).any():
        raise table.no_value(TO.name, int(np.isnan(to_m).argmax()))
    tops = []
    for (well,), rows in rows_by_name(names_in(table, WELL)).items():
        # One bed is often logged in several rows.
        runs = groupby(sorted(rows, key=to_m.__getitem__), key=rocks.__getitem__)
        ends = [[*run][-1] for _, run in runs]
        for row, name in zip(ends, numbered_beds([rocks[row] for row in ends]), strict=True):
            place = required_place(table, row, places[row])
            top = Top(well, name, place, float(to_m[row]), np.nan, along_hole_m=float(to_m[row]))
            tops.append(replace(top, by_collar=not place.is_known, deepest=row == ends[-1]))
    return Boreholes(tuple(tops), warnings=tuple(warnings))


def _places(table: Table) -> Sequence[Place | None]:
    return places_in(table) if has_places(table) else [UNPLACED] * len(table)


def read_times(path: Path) -> HorizonTimes:
    """Return a table of horizon times. The rows of one borehole, or else of one place, align."""
    table = read_table(Path(path), TIMES)
    horizons = names_in(table, HORIZON)
    places = [required_place(table, *row) for row in enumerate(places_in(table))]
    wells = table.texts(WELL.name, gaps=True) if WELL.name in table else [""] * len(table)
    keys = [well or str(place) for well, place in zip(wells, places, strict=True)]
    time_ms, stacking_m_s = _positive(table, TIME)[0], _stacking_m_s(table)
    if np.isnan(time_ms).all():
        raise InputError(table.source, "no row has a time", "Fill in the horizons' two-way times")
    names = tuple(dict.fromkeys(horizons))
    points = {key: point for point, key in enumerate(dict.fromkeys(keys))}
    grid = np.full((len(names), len(points), 4), np.nan)
    for (horizon, key), rows in rows_by_name(horizons, keys).items():
        row = _agreed(table, rows, f"{horizon} at this place", time_ms)
        cell = (places[row].x_m, places[row].y_m or 0.0, time_ms[row] / 1000, stacking_m_s[row])
        grid[names.index(horizon), points[key]] = cell
    return HorizonTimes(names, grid[..., :2], grid[..., 2], grid[..., 3])


def _positive(table: Table, column: Column) -> tuple[Array, list[str]]:
    """Return a column that counts away from the datum, and a warning if its sign was reversed."""
    values = measured(table, column)
    below, above = values > 0, values < 0
    if below.any() and above.any():
        odd = int(min(above, below, key=np.count_nonzero).argmax())
        cause = f"{table.quote(column.name, odd)} differs in sign from other rows"
        raise table.fault(odd, cause, "Measure all from one datum, as positive numbers")
    warning = f"{table.source}: {column.name} is negative throughout; its sign was reversed."
    return np.where(below | above, np.abs(values), np.nan), [warning] if above.any() else []


def _stacking_m_s(table: Table) -> Array:
    velocities_m_s = measured(table, STACKING)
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
