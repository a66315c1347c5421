"""Tops arranged by horizon and borehole."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.cluster.hierarchy import fclusterdata
from scipy.spatial import KDTree

from minemon.model.arrays import Array, Indices
from minemon.model.wells import HorizonTimes, Top

# Tops nearer than this share of their depth, or than a metre, lie well inside one Fresnel zone.
SAME_PLACE_SHARE = 0.01
SAME_PLACE_M = 1.0  # a top is not located more exactly
# Their times must agree too, to about the accuracy of a pick.
SAME_TIME_SHARE = 0.005


def find_sites(xy_m: Array, time_s: Array, depth_m: Array) -> Indices:
    """Return a number from 0 for each top of one horizon, which near-coincident tops share."""
    if len(time_s) < 2:
        return np.zeros(len(time_s), dtype=int)
    place_m = max(SAME_PLACE_M, SAME_PLACE_SHARE * float(np.median(depth_m)))
    scaled = np.column_stack([xy_m / place_m, time_s / (SAME_TIME_SHARE * np.median(time_s))])
    return fclusterdata(scaled, 1, "distance", "chebyshev", method="complete") - 1


def site_spacing_m(xy_m: Array, sites: Indices, depth_m: Array) -> float:
    """Return the usual distance from a site to the next; for a lone site, its depth."""
    places_m = np.unique(xy_m[np.unique(sites, return_index=True)[1]], axis=0)
    if len(places_m) < 2:
        return float(np.median(depth_m))
    distances_m, _ = KDTree(places_m).query(places_m, k=2)
    return max(SAME_PLACE_M, float(distances_m[:, 1].mean()))


@dataclass(frozen=True)
class TopsGrid:
    """Arrays are [horizon, borehole], the nearest horizon first. NaN is a missing top."""

    wells: tuple[str, ...]
    times: HorizonTimes
    depth_m: Array
    sites: Indices  # sidetracks share a number; −1 where the top is missing


def arrange(tops: Sequence[Top]) -> TopsGrid:
    """Return the tops as a grid. Each must have its time, and each horizon some depth."""
    wells = {well: column for column, well in enumerate(sorted({top.well for top in tops}))}
    horizons = sorted({top.horizon for top in tops})
    values = np.full((len(horizons), len(wells), 5), np.nan)
    for top in tops:
        drilled_m = top.depth_m if top.depth_m > 0 else np.nan
        cell = (top.place.x_m, top.place.y_m or 0.0, top.time_s, top.stacking_m_s, drilled_m)
        values[horizons.index(top.horizon), wells[top.well]] = cell
    order = nearest_first(values[..., 4])
    xy_m, (time_s, stacking_m_s, depth_m) = (
        values[order, :, :2],
        values[order, :, 2:].transpose(2, 0, 1),
    )
    times = HorizonTimes(tuple(horizons[row] for row in order), xy_m, time_s, stacking_m_s)
    sites = np.array([_sites(*horizon) for horizon in zip(xy_m, time_s, depth_m, strict=True)])
    return TopsGrid(tuple(wells), times, depth_m, sites)


def nearest_first(depth_m: Array) -> Indices:
    """Return the order of the horizons [horizon, place].

    Two horizons are compared where both are known: on a dip, the mean depths of horizons that
    different boreholes reach can be in the wrong order.
    """
    means_m = np.nanmean(depth_m, axis=1)
    below_m = depth_m[:, None] - depth_m[None, :]
    shared = np.isfinite(below_m).any(axis=2)
    below = np.where(shared, np.nansum(below_m, axis=2), means_m[:, None] - means_m) > 0
    return np.lexsort((means_m, below.sum(axis=1)))


def _sites(xy_m: Array, time_s: Array, depth_m: Array) -> Indices:
    known = np.isfinite(depth_m)
    sites = np.full(depth_m.size, -1)
    sites[known] = find_sites(xy_m[known], time_s[known], depth_m[known])
    return sites
