"""The Maréchal criterion: which velocities a stack cannot tell apart."""

import numpy as np

from minemon.model.arrays import Array
from minemon.seismic.compiled import kernel

# At this scatter of times, in periods, a stack keeps 80 % of its energy and 90 % of its amplitude.
TOLERANCE_PERIODS = 1 / 14
# The search runs down to a hundredth of the velocity, and halves its bracket this often.
LARGEST_SLOWNESS_RATIO, BISECTIONS = 100.0, 24


@np.errstate(divide="ignore", invalid="ignore")
def marechal_bounds(
    time_s: Array, velocity_m_s: Array, offsets_m: Array, weights: Array, period_s: float
) -> tuple[Array, Array]:
    """Return the lowest and highest velocity [pick] that stack as well as each pick's own.

    At either, the true minus the assumed travel time has a standard deviation of period / 14
    over the offsets, weighted by `weights` [pick, offset]. The upper bound can be infinite, and
    the lower one is zero where the offsets say nothing.
    """
    velocity_m_s = np.asarray(velocity_m_s, float)
    lags_s = np.asarray(offsets_m) / velocity_m_s[:, None]
    time_s, weights = (np.array(each, float, order="C") for each in (time_s, weights))
    true_s, ratios = np.sqrt(time_s[:, None] ** 2 + lags_s**2), np.empty((2, time_s.size))
    _bounds(time_s, lags_s, true_s, weights, TOLERANCE_PERIODS * period_s, ratios)
    return velocity_m_s / ratios[0], velocity_m_s / ratios[1]


@kernel
def _bounds(
    time_s: Array, lags_s: Array, true_s: Array, weights: Array, tolerance_s: float, ratios: Array
) -> None:
    """Fill [2, pick] with the largest and the smallest slowness, over the pick's own."""
    for k in range(time_s.size):
        for side, (far, unbounded) in enumerate(((LARGEST_SLOWNESS_RATIO, np.inf), (0.0, 0.0))):
            pick = time_s[k], lags_s[k], true_s[k], weights[k]
            ratios[side, k] = _slowness_ratio(*pick, tolerance_s, far, unbounded)


@kernel
def _slowness_ratio(
    time_s: float, lags_s: Array, true_s: Array, weights: Array, tolerance_s: float, far: float,
    unbounded: float,
) -> float:  # fmt: skip
    """Return the ratio between 1 and `far` at which the scatter reaches the tolerance."""
    near = 1.0
    if not _scatter(time_s, lags_s, true_s, weights, far) > tolerance_s:
        return unbounded
    for _ in range(BISECTIONS):
        middle = (near + far) / 2
        if _scatter(time_s, lags_s, true_s, weights, middle) > tolerance_s:
            far = middle
        else:
            near = middle
    return (near + far) / 2


@kernel
def _scatter(time_s: float, lags_s: Array, true_s: Array, weights: Array, ratio: float) -> float:
    total = first = second = 0.0
    for j in range(lags_s.size):
        error_s = true_s[j] - np.sqrt(time_s**2 + (ratio * lags_s[j]) ** 2)
        total += weights[j]
        first += weights[j] * error_s
        second += weights[j] * error_s**2
    return np.sqrt(max(second / total - (first / total) ** 2, 0.0)) if total > 0 else 0.0
