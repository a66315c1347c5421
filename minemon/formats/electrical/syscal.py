"""Syscal readings, as Prosys II and III export them for a spreadsheet."""

from datetime import datetime
from pathlib import Path

import numpy as np

from minemon.errors import InputError
from minemon.formats.dates import possible_dates
from minemon.formats.electrical.columns import OHM_M
from minemon.formats.electrical.quadrupoles import (
    Quadrupoles,
    apparent_resistivity,
    geometric_factor_m,
    resistance,
    without_remote,
)
from minemon.formats.tables.columns import LENGTH_M, Column
from minemon.formats.tables.reading import Table, read_table
from minemon.model.arrays import Array
from minemon.settings.reading import DateOrder

# Prosys II numbers the coordinates: Spa.1-4 are x, Spa.5-8 are y and Spa.9-12 are z.
_PLACES = [
    Column(f"{axis}{electrode}", (f"spa {4 * k + j + 1}",), LENGTH_M, required=axis == "x")
    for k, axis in enumerate("xyz")
    for j, electrode in enumerate("ABMN")
]
# Its `Sp` is the offset that the instrument takes off each reading, not a self-potential profile.
COLUMNS = (
    *_PLACES,
    Column("Rho", ("rhoa",), OHM_M),
    Column("Vp", ("vmn",), {"mv": 1e-3, "v": 1.0, "": 1e-3}),
    Column("In", ("iab",), {"ma": 1e-3, "a": 1.0, "": 1e-3}),
    Column("Date"),
)


def is_syscal(names: set[str]) -> bool:
    """Return whether these of `COLUMNS` place four electrodes."""
    return all(column.name in names for column in COLUMNS if column.required)


def read_syscal(path: Path, source: str, order: DateOrder | None) -> Quadrupoles:
    """Return the readings of a Prosys export."""
    table = read_table(path, COLUMNS, source)
    places_m = [table.numbers(c.name) if c.name in table else np.zeros(len(table)) for c in _PLACES]
    electrodes_m = without_remote(np.reshape(places_m, (3, 4, -1)).T)
    values = _resistivity(table, electrodes_m)
    return Quadrupoles("Syscal Prosys", electrodes_m, values, table.rows, _date(table, order))


def _resistivity(table: Table, electrodes_m: Array) -> Array:
    if "Rho" in table and np.nan_to_num(values := table.numbers("Rho", gaps=True)).any():
        return values
    if "Vp" not in table or "In" not in table:
        cause = "it gives neither resistivity (Rho) nor voltage and current (Vp, In)"
        raise InputError(table.source, cause, "Export it from Prosys with those columns")
    ohms = resistance(table.numbers("Vp", gaps=True), table.numbers("In", gaps=True))
    return apparent_resistivity(ohms, geometric_factor_m(electrodes_m))


def _date(table: Table, order: DateOrder | None) -> datetime | None:
    dates = possible_dates(table.texts("Date", gaps=True)[0], order) if "Date" in table else []
    return datetime(*dates[0].timetuple()[:3]) if len(dates) == 1 else None
