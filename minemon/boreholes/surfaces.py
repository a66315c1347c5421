"""Horizons from scattered points to every trace."""

from collections.abc import Sequence

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import KDTree

from minemon.boreholes.tops_grid import nearest_first
from minemon.boreholes.volume import Volume
from minemon.errors import DataError
from minemon.model.arrays import Array
from minemon.model.wells import Surface

# Points whose width is under this share of their length lie on a line, and make no triangles.
LINE_WIDTH_SHARE = 0.02
# A point this near to a trace is that trace's own pick.
SAME_PLACE_M = 0.01


def horizons_at_traces(surfaces: Sequence[Surface], volume: Volume) -> Array:
    """Return z as [horizon, trace], the nearest horizon first. Where two cross, they meet."""
    if not surfaces:
        return np.empty((0, len(volume.xy_m)))
    z = np.array([_interpolated(surface, volume) for surface in surfaces])
    z = z[nearest_first(z)]
    widest_first = np.argsort(np.isnan(z).sum(axis=1), kind="stable")
    for done, row in enumerate(widest_first):
        guides = z[widest_first[:done]] if done else np.zeros_like(z[:1])
        z[row] = _extended(z[row], guides, volume.xy_m)
    return np.maximum.accumulate(z)


def _interpolated(surface: Surface, volume: Volume) -> Array:
    """Return z at the traces, with NaN beyond the points."""
    points_m = volume.completed(surface.xy_m)
    distances_m, traces = volume.nearest(points_m)
    centre_m = points_m.mean(axis=0)
    near, own = distances_m <= volume.reach_m, distances_m <= SAME_PLACE_M
    z = np.full(len(volume.xy_m), np.nan)
    z[traces[own]] = surface.z[own]
    if (between := np.isnan(z)).any():
        z[between] = _linear(points_m - centre_m, surface.z, volume.xy_m[between] - centre_m)
    # A few points may enclose no trace at all.
    lone = near & np.isnan(z[traces])
    z[traces[lone]] = surface.z[lone]
    if np.isnan(z).all() or (_is_line(points_m - centre_m) and not near.any()):
        cause = f"horizon {surface.horizon} lies {distances_m.min():.0f} m from the nearest trace"
        raise DataError(cause, "Give it in the traces' coordinates")
    return z


def _is_line(points_m: Array) -> bool:
    width_m2, length_m2 = np.linalg.eigvalsh(points_m.T @ points_m)
    return bool(width_m2 <= LINE_WIDTH_SHARE**2 * length_m2)


def _linear(points_m: Array, z: Array, xy_m: Array) -> Array:
    if not _is_line(points_m):
        return LinearNDInterpolator(points_m, z)(xy_m)
    direction = np.linalg.eigh(points_m.T @ points_m)[1][:, -1]
    along_m = points_m @ direction
    order = np.argsort(along_m)
    return np.interp(xy_m @ direction, along_m[order], z[order], left=np.nan, right=np.nan)


def _extended(z: Array, guides: Array, xy_m: Array) -> Array:
    """Carry a horizon on parallel to the guide nearest its edge, so that a pinch-out stays shut."""
    known, beyond = np.flatnonzero(np.isfinite(z)), np.flatnonzero(np.isnan(z))
    edge = known[KDTree(xy_m[known]).query(xy_m[beyond])[1]]
    guide = np.abs(guides[:, edge] - z[edge]).argmin(axis=0)
    extended = z.copy()
    extended[beyond] = z[edge] + guides[guide, beyond] - guides[guide, edge]
    return extended
