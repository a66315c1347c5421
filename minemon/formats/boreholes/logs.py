"""Tables of logs, of collars, and of the horizons that kriging follows."""

from pathlib import Path
from typing import Literal

import numpy as np

from minemon.errors import InputError
from minemon.formats.boreholes import columns
from minemon.formats.boreholes.columns import CURVE, HORIZON, VALUE, WELL, X, Y, Z
from minemon.formats.tables.columns import TIME_MS, fold
from minemon.formats.tables.reading import Table, read_table
from minemon.model.arrays import Array
from minemon.model.wells import Boreholes, Log, Place, Surface


def logs_in(table: Table) -> Boreholes:
    """Return a table's logs, each at the mean of its rows' places."""
    wells, places = columns.names(table, WELL), columns.places(table)
    curves = columns.names(table, CURVE) if CURVE.name in table else [VALUE.name] * len(table)
    z, values = table.numbers(Z.name), columns.measured(table, VALUE)
    logs, warnings = [], []
    for (well, curve), rows in columns.rows_by_name(wells, curves).items():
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
    """Return where each borehole is, and how long."""
    places = [columns.required_place(table, *row) for row in enumerate(columns.places(table))]
    wells, lengths_m = columns.names(table, WELL), columns.measured(table, columns.LENGTH).tolist()
    return Boreholes(
        collars=dict(zip(wells, places, strict=True)),
        lengths_m={well: m for well, m in zip(wells, lengths_m, strict=True) if m > 0},
    )


def read_surfaces(path: Path) -> list[Surface]:
    """Return the horizons of a table `horizon, x_m, y_m, z`. Rows without z are passed over."""
    table = read_table(Path(path), columns.SURFACES)
    y_m = table.numbers(Y.name) if Y.name in table else np.full(len(table), np.nan)
    xy_m, z = np.column_stack([table.numbers(X.name), y_m]), columns.measured(table, Z)
    if np.isnan(z).all():
        raise InputError(table.source, "no row has a z", "Fill in the horizons' times or depths")
    z = -z if np.nanmax(z) <= 0 else z
    return [
        Surface(horizon, xy_m[picked], z[picked])
        for (horizon,), rows in columns.rows_by_name(columns.names(table, HORIZON)).items()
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
    return "m" if fold(heading.text) in map(fold, columns.DEPTH_WORDS) else "ms"
