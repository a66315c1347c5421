"""A line or a cube of traces, and which trace stands for a place."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.fft import rfft, rfftfreq
from scipy.spatial import KDTree

from minemon.errors import DataError
from minemon.model.arrays import Array, Indices

# Enough traces for a steady spectrum.
SPECTRUM_TRACES = 500
# A place this many trace spacings from its nearest trace still lies among the traces.
AMONG_SPACINGS = 2.0
# A borehole beside a line is projected on it from up to this share of the line's length.
REACH_SHARE = 0.1


@dataclass(frozen=True)
class Volume:
    """Traces in any order on one vertical axis, in ms or in m."""

    xy_m: Array  # [trace, 2]
    z: Array  # [sample]; evenly spaced and rising
    values: Array  # [trace, sample]

    @property
    def step(self) -> float:
        return float(self.z[-1] - self.z[0]) / (self.z.size - 1)

    @cached_property
    def extent_m(self) -> float:
        return float(np.hypot(*np.ptp(self.xy_m, axis=0)))

    @cached_property
    def among_m(self) -> float:
        """Return how far from its nearest trace a place among the traces can be."""
        return AMONG_SPACINGS * float(self._tree.query(self.xy_m, k=2)[0][:, 1].max())

    @property
    def reach_m(self) -> float:
        """Return how far from its nearest trace a place can be, and still be shown there."""
        return max(self.among_m, REACH_SHARE * self.extent_m)

    def nearest(self, xy_m: Array) -> tuple[Array, Indices]:
        """Return the distance from each point to its nearest trace, and that trace."""
        return self._tree.query(self.completed(xy_m))

    def completed(self, xy_m: Array) -> Array:
        """Return points with their y, which may be NaN if the traces all have the same."""
        if not np.isnan(xy_m).any():
            return xy_m
        if np.ptp(self.xy_m[:, 1]) > 0:
            raise DataError("the traces differ in y, but a table gives none", "Add the column y_m")
        return np.where(np.isnan(xy_m), self.xy_m[0], xy_m)

    @cached_property
    def _tree(self) -> KDTree:
        return KDTree(self.xy_m)


def usable(attribute: Volume) -> Volume:
    """Return the attribute with each dead trace replaced by the nearest live one."""
    if attribute.z.size < 2 or attribute.values.shape != (len(attribute.xy_m), attribute.z.size):
        raise DataError("the attribute is not traces of two samples or more", "Give a section")
    if attribute.extent_m == 0:
        raise DataError("all its traces stand at one place", "Write their CDP X and Y")
    values = np.nan_to_num(attribute.values, nan=0, posinf=0, neginf=0)
    live = values.any(axis=1)
    if not live.any():
        raise DataError("the attribute is zero throughout", "Check the file")
    _, nearest = KDTree(attribute.xy_m[live]).query(attribute.xy_m[~live])
    values[~live] = values[np.flatnonzero(live)[nearest]]
    return replace(attribute, values=values)


def wavelength(attribute: Volume) -> float:
    """Return the attribute's period along z, at the centre of its power spectrum."""
    traces = attribute.values[:: len(attribute.values) // SPECTRUM_TRACES + 1].astype(float)
    slopes, intercepts = np.polyfit(attribute.z, traces.T, 1)
    traces -= np.outer(slopes, attribute.z) + intercepts[:, None]
    power = np.sum(np.abs(rfft(traces * np.hanning(attribute.z.size))) ** 2, axis=0)
    moment = power @ rfftfreq(attribute.z.size, attribute.step)
    length = float(attribute.z[-1] - attribute.z[0])
    return min(length, float(power.sum() / moment)) if moment > 0 else length
