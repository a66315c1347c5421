"""The weights of double kriging on one level.

They solve Σⱼ cᵢⱼ wⱼ + μ = cᵢ₀ with Σ wⱼ = 1, where c is the mean product of two traces in a
window. The matrix is the same for every target on the level, so it is inverted once.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.spatial.distance import cdist

from minemon.boreholes.volume import Volume
from minemon.model.arrays import Array, Indices

# The attribute must tell every mix of boreholes from every other by this share of its variance.
# Smaller differences are mostly noise, which the weights would chase.
LEAST_CONTRAST = 0.3
# The variance in a muted or featureless window is taken as this share of the whole attribute's.
SILENCE = 1e-6
LEAST_HALF_WINDOW_SAMPLES = 2


class Windows:
    """The attribute in a window around any z of any trace. Past its ends a trace stays level."""

    def __init__(self, attribute: Volume, length: float) -> None:
        half = round(min(length / attribute.step, attribute.z.size) / 2)
        half = max(LEAST_HALF_WINDOW_SAMPLES, half)
        # Weights that sum to 1 do not notice the attribute's mean or its unit.
        values = attribute.values - attribute.values.mean()
        values /= np.abs(values).max() or 1
        self.size = 2 * half + 1
        self.variance = float(values.var()) or 1.0
        padded = np.pad(values, ((0, 0), (self.size, self.size + 1)), mode="edge")
        self._views = sliding_window_view(padded, self.size + 1, axis=1)
        self._step = attribute.step
        self._first_z = attribute.z[0] - (half + 1) * attribute.step

    def at(self, traces: Indices, z: Array) -> Array:
        """Return the windows, as [point, sample]."""
        start = np.clip((z - self._first_z) / self._step, 0, self._views.shape[1] - 1)
        whole = start.astype(int)
        samples = self._views[traces, whole]
        return samples[:, :-1] + (start - whole)[:, None] * np.diff(samples, axis=1)


@dataclass(frozen=True)
class System:
    """One level's solution: the weights are linear in the target's window and nearness."""

    from_window: Array  # [sample, borehole]
    from_nearness: Array  # [borehole, borehole]
    constant: Array  # [borehole]

    def weights(self, windows: Array, nearness: Array) -> Array:
        """Return the weights of targets, as [target, borehole]."""
        return windows @ self.from_window + nearness @ self.from_nearness + self.constant


def nearness(xy_m: Array, boreholes_xy_m: Array, range_m: float) -> Array:
    """Return exp(−distance / range), as [point, borehole]."""
    return np.exp(-cdist(xy_m, boreholes_xy_m) / range_m)


def factorise(windows: Array, nearness: Array, variance: float) -> System:
    """Return the system of boreholes with these windows [borehole, sample].

    A window holds few independent numbers, so the matrix is often singular or nearly so. What it
    lacks is made up with a covariance that falls with distance. Unlike a nugget, that keeps the
    result exact at the boreholes, and where traces are alike it prefers the nearer one.
    """
    count, size = windows.shape
    covariances = windows @ windows.T / size
    floor = LEAST_CONTRAST * max(float(windows.var()), SILENCE * variance)
    shortfall = max(0.0, floor - _least_contrast(windows))
    matrix = np.ones((count + 1, count + 1))
    matrix[:count, :count], matrix[count, count] = covariances + shortfall * nearness, 0
    inverse = np.linalg.inv(matrix)
    solved = inverse[:count, :count]
    return System(windows.T @ solved / size, shortfall * solved, inverse[count, :count])


def _least_contrast(windows: Array) -> float:
    """Return the matrix's least eigenvalue among the changes that keep the weights' sum."""
    centred = windows - windows.mean(axis=0)
    eigenvalues = np.linalg.eigvalsh(centred @ centred.T / windows.shape[1])
    return float(eigenvalues[1]) if len(windows) > 1 else np.inf
