"""Spreading the misfits at the boreholes, so that a surface passes exactly through them."""

import numpy as np
from scipy.linalg import solve
from scipy.spatial.distance import cdist

from minemon.model.arrays import Array

# Points at a time, which bounds the memory that a large map takes.
CHUNK_POINTS = 20_000


def spread_residuals(
    tops_m: Array, residuals_m: Array, range_m: float, points_m: Array
) -> tuple[Array, Array]:
    """Return the correction at each point, and the share of the error variance that it leaves.

    Simple kriging with the covariance exp(−d / range): exact at a borehole, fading to nothing far
    from all of them, and free of the overshoot that a smoother one has between close sidetracks.
    Tops and points are [point, coordinate]. Tops at the very same point share their mean.
    """
    places_m, place = np.unique(tops_m.round(3), axis=0, return_inverse=True)
    means_m = np.bincount(place.ravel(), residuals_m) / np.bincount(place.ravel())
    between = np.exp(-cdist(places_m, places_m) / range_m)
    corrections_m, left = [], []
    for chunk_m in np.array_split(points_m, len(points_m) // CHUNK_POINTS + 1):
        toward = np.exp(-cdist(places_m, chunk_m.round(3)) / range_m)
        weights = solve(between, toward, assume_a="pos", check_finite=False)
        corrections_m.append(means_m @ weights)
        left.append(1 - np.sum(weights * toward, axis=0))
    return np.concatenate(corrections_m), np.concatenate(left).clip(0, 1)
