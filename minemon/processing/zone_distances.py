"""A zone's distance from the working: by boreholes, the geologist's column or the velocity law."""

from collections.abc import Iterable, Mapping

import numpy as np

from minemon.model.arrays import Array, plain, read_off
from minemon.model.change import Stretch
from minemon.model.parameters import WALL, Parameters, Side
from minemon.model.wells import Distances
from minemon.store.rows import extents_of
from minemon.store.tables.results import ZoneRow
from minemon.timelapse.zones.drops import extent_of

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
        if np.isfinite(far_m) and zone.side != "either":  # boreholes place the roof alone
            zone.near_m, zone.far_m, zone.distance_from = plain(near_m), far_m, BOREHOLES
            zone.distance_sigma_m = plain(np.fmax.reduce(_at_edges(sigmas_m, zone)))


def place_by_law(zones: Iterable[ZoneRow], law_m: Curves, parameters: Parameters | None) -> None:
    """Set each zone's side, and its distances at its peak. The law gives those no error."""
    scaled = parameters is not None and all(each.predicted_m for each in parameters.horizons)
    for zone in zones:
        zone.near_m, zone.far_m = map(plain, _at_edges(law_m, zone))
        zone.distance_sigma_m, zone.distance_from = None, COLUMN if scaled else LAW
        if parameters is None:
            continue
        names, near_m = _intervals(zone), 0.0
        for bed in parameters.floor:
            if bed.name in names:
                zone.near_m = float(np.fmin(np.nan if zone.near_m is None else zone.near_m, near_m))
                zone.far_m = max(zone.far_m or 0, bed.to_m)
            near_m = bed.to_m
        zone.side = _side(names, parameters)
        if parameters.wall_m and zone.interval == WALL:
            zone.near_m, zone.far_m, zone.distance_from = 0.0, parameters.wall_m, WAVELENGTH
        elif zone.near_m == 0:
            zone.near_m = parameters.rock_from_m


def _intervals(zone: ZoneRow) -> list[str]:
    """Return the intervals that a zone may lie in."""
    stretch = Stretch(zone.interval, zone.from_m, zone.to_m)
    extent = extent_of(stretch, extents_of(zone.survey.witness))
    return extent.possible if extent else [zone.interval]


def _side(intervals: list[str], parameters: Parameters) -> Side | None:
    """Return the side of the working that some intervals lie on."""
    if parameters.geometry == "surface":
        return None
    opposite = {name in (bed.name for bed in parameters.floor) for name in intervals}
    if len(opposite) > 1 or parameters.across_m:
        return "either"
    # With two rows, the line's own beds are those that the blows go into.
    looks_down = bool(parameters.second_row and parameters.second_row.across_m < 0)
    return "floor" if opposite.pop() != looks_down else "roof"


def _at_edges(curves: Curves, zone: ZoneRow) -> list[float]:
    """Return the values at the near and the far horizon of a zone; 0 at the working.

    A horizon that was picked nowhere bounds nothing.
    """
    curves = {name: curve for name, curve in curves.items() if np.isfinite(curve[1]).any()}
    own = [list(curves).index(name) for name in _intervals(zone) if name in curves]
    if not own:
        return [np.nan, np.nan]
    values = [0.0, *(float(read_off(*curve, zone.peak_m)) for curve in curves.values())]
    return [values[min(own)], values[max(own) + 1]]
