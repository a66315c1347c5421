"""A zone's distance from the working: by boreholes, the geologist's column or the velocity law."""

from collections.abc import Iterable, Mapping

import numpy as np

from minemon.model.arrays import Array, plain, read_off
from minemon.model.parameters import WALL, Parameters
from minemon.model.wells import Distances
from minemon.store.tables.results import ZoneRow

BOREHOLES = "boreholes"
COLUMN = "geologist's column"
LAW = "velocity law"
WAVELENGTH = "wavelength"

Curves = Mapping[str, tuple[Array, Array]]
"""Positions and values of each horizon, the nearest first."""


def place_by_boreholes(zones: Iterable[ZoneRow], tied: Distances) -> None:
    """Set each zone's distances at its peak. Its error is the larger of its two horizons'."""
    distances_m, sigmas_m = (
        {name: (tied.positions_m, row) for name, row in zip(tied.horizons, values, strict=True)}
        for values in (tied.distance_m, tied.sigma_m)
    )
    for zone in zones:
        near_m, far_m = _at_edges(distances_m, zone)
        if np.isfinite(far_m):
            zone.near_m, zone.far_m, zone.distance_from = plain(near_m), far_m, BOREHOLES
            zone.distance_sigma_m = plain(np.fmax.reduce(_at_edges(sigmas_m, zone)))


def place_by_law(zones: Iterable[ZoneRow], law_m: Curves, parameters: Parameters | None) -> None:
    """Set each zone's distances at its peak. The law, even scaled to a column, gives no error."""
    scaled = parameters is not None and all(each.predicted_m for each in parameters.horizons)
    for zone in zones:
        zone.near_m, zone.far_m = map(plain, _at_edges(law_m, zone))
        zone.distance_sigma_m, zone.distance_from = None, COLUMN if scaled else LAW
        if parameters and parameters.wall_m and zone.interval == WALL:
            zone.near_m, zone.far_m, zone.distance_from = 0.0, parameters.wall_m, WAVELENGTH
        elif parameters and zone.near_m == 0:
            zone.near_m = parameters.rock_from_m


def _at_edges(curves: Curves, zone: ZoneRow) -> list[float]:
    """Return the values at the near and the far horizon of a zone; 0 at the working.

    A horizon that was picked nowhere bounds nothing.
    """
    curves = {name: curve for name, curve in curves.items() if np.isfinite(curve[1]).any()}
    if zone.interval not in curves:
        return [np.nan, np.nan]
    values = [0.0, *(float(read_off(*curve, zone.peak_m)) for curve in curves.values())]
    return values[list(curves).index(zone.interval) :][:2]
