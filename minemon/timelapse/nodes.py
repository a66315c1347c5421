"""The evenly spaced positions at which the change is solved for."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices
from minemon.seismic.grid import Gaps, group_sums


@dataclass(frozen=True)
class Nodes:
    """Consecutive whole multiples of a step, but for long gaps in the line."""

    first: int
    count: int
    step_m: float
    wavelength_m: float  # the scale of all that is smoothed or pooled along the line
    gaps: Gaps

    @classmethod
    def spanning(
        cls, source_m: Array, receiver_m: Array, step_m: float, wavelength_m: float
    ) -> "Nodes":
        """Return the nodes that reach past some rays at both ends."""
        gaps = Gaps.between(source_m, receiver_m, step_m)
        places = gaps.closed(np.append(source_m, receiver_m)) / step_m
        first = int(np.floor(places.min())) - 1
        return cls(first, int(np.ceil(places.max())) + 2 - first, step_m, wavelength_m, gaps)

    @property
    def positions_m(self) -> Array:
        """Return each node's position."""
        return self.gaps.opened(self.step_m * (self.first + np.arange(self.count)))

    def places(self, positions_m: Array) -> Array:
        """Return positions as fractional node numbers."""
        return self.gaps.closed(positions_m) / self.step_m - self.first

    def nearest(self, positions_m: Array) -> Indices:
        """Return the number of the node nearest to each position."""
        return np.floor(self.places(positions_m) + 0.5).astype(int)

    def sums(self, positions_m: Array, values: Array | Complex, blur_m: float) -> Any:
        """Return sums [node, ...] of the values [trace, ...] about each node.

        Weights are Gaussian, with a standard deviation of `blur_m` and a peak of about one.
        """
        found = group_sums(self.nearest(positions_m), values.reshape(len(values), -1))
        totals = np.zeros((self.count, *values.shape[1:]), found.dtype)
        totals[: len(found)] = found.reshape(-1, *values.shape[1:])
        blur = max(blur_m / self.step_m, 1e-3)
        scale = max(np.sqrt(2 * np.pi) * blur, 1.0)
        return scale * gaussian_filter1d(totals, blur, axis=0, mode="constant")
