"""Which boreholes count as one: a sidetrack repeats its parent, and proves nothing about it."""

import numpy as np
from scipy.cluster.hierarchy import fclusterdata
from scipy.spatial import KDTree

from minemon.model.arrays import Array, Indices

# Tops nearer than this share of their depth, or than a metre, lie well inside one Fresnel zone.
SAME_PLACE_SHARE = 0.01
SAME_PLACE_M = 1.0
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
