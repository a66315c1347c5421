"""What "the same level" means at two traces, by horizons that are spread to every trace.

Outside the outermost horizons it is the same distance from the nearer one, and between two the
same fraction of the way. Levels are numbered so that no trace has them over half a sample apart.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import KDTree

from minemon.boreholes.tops_grid import nearest_first
from minemon.boreholes.volume import Volume
from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.wells import Surface

# Points whose width is under this share of their length lie on a line, and make no triangles.
LINE_WIDTH_SHARE = 0.02
# A point this near to a trace is that trace's own pick.
SAME_PLACE_M = 0.01

# Weights are interpolated between levels. At half a sample, that errs far less than the method.
LEVELS_PER_SAMPLE = 2
# A layer thinner than this share of a sample has pinched out.
PINCHED_SAMPLES = 1e-3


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


@dataclass(frozen=True)
class Layer:
    """The rock between two horizons, or beyond the last. Arrays are [trace], in z."""

    top: Array
    base: Array
    origin: Array  # of level 0
    spacing: Array  # from one level to the next

    def z(self, traces: Indices, levels: Array | float) -> Array:
        """Return where the levels cross the traces."""
        return self.origin[traces] + levels * self.spacing[traces]

    def holds(self, traces: Indices) -> Mask:
        """Return at which of the traces the layer has not pinched out."""
        return self.spacing[traces] > 0

    def slices(self, traces: Indices, z: Array) -> Iterator[tuple[Indices, Indices, Array]]:
        """Yield the samples from each level to the next, in rising order of level.

        Each has its index among `traces`, its index in `z`, and its level.
        """
        rows, samples = np.nonzero((z >= self.top[traces, None]) & (z < self.base[traces, None]))
        levels = (z[samples] - self.origin[traces][rows]) / self.spacing[traces][rows]
        order = np.argsort(levels)
        starts = np.flatnonzero(np.diff(np.floor(levels[order]))) + 1
        for part in np.split(order, starts) if order.size else ():
            yield rows[part], samples[part], levels[part]


def layers_between(horizons: Array, z: Array) -> list[Layer]:
    """Return the layers that ordered horizons [horizon, trace] make. With none, levels are flat."""
    step = float(z[1] - z[0])
    endless = np.full(horizons.shape[1], np.inf)
    even = np.full(horizons.shape[1], step / LEVELS_PER_SAMPLE)
    if not len(horizons):
        return [Layer(-endless, endless, np.full_like(even, z[0]), even)]
    tops = [horizons[0]]
    for base in horizons[1:]:
        tops.append(np.where(base - tops[-1] > PINCHED_SAMPLES * step, base, tops[-1]))
    between = [
        Layer(top, base, top, (base - top) / max(1, np.ceil((base - top).max() / even[0])))
        for top, base in pairwise(tops)
    ]
    above, below = Layer(-endless, tops[0], tops[0], even), Layer(tops[-1], endless, tops[-1], even)
    return [above, *between, below]
