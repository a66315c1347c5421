"""The columns of borehole tables, and what reading them has in common."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from minemon.formats.tables.columns import (
    FAR_SIDE_WORDS,
    LENGTH_M,
    NEAR_SIDE_WORDS,
    POSITION_WORDS,
    ROCK_WORDS,
    TIME_MS,
    VELOCITY_M_S,
    Column,
)
from minemon.formats.tables.reading import Table
from minemon.model.arrays import Array
from minemon.model.wells import Place, name_key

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

TOPS = (WELL, HORIZON, *PLACE, DEPTH, TIME, STACKING)
# A line's own picks give the times.
LINE_TOPS = (WELL, HORIZON, *PLACE, DEPTH, replace(TIME, required=False), STACKING)
TIMES = (HORIZON, *PLACE, TIME, STACKING, replace(WELL, required=False))
LOGS = (WELL, *PLACE, Z, VALUE, CURVE)
INTERVALS = (WELL, ROCK, *PLACE, FROM, TO)
COLLARS = (WELL, *PLACE, LENGTH)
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


def names(table: Table, column: Column) -> list[str]:
    """Return a column of names, each as it was first spelled."""
    first: dict[str, str] = {}
    return [first.setdefault(name_key(name), name) for name in table.texts(column.name)]


def measured(table: Table, column: Column) -> Array:
    """Return a column of numbers that may have gaps or be absent, with NaN for no value."""
    if column.name not in table:
        return np.full(len(table), np.nan)
    return table.measured(column.name)


def places(table: Table) -> list[Place | None]:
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
