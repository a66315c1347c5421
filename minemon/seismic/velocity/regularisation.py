"""Statistical regularisation of continuous picks, and the smoothing that follows it."""

import numpy as np
from scipy.ndimage import uniform_filter

from minemon.model.arrays import Array
from minemon.seismic.grid import bridged, running_mean
from minemon.seismic.preprocessing.mutes import ramp

SMOOTHING_POINTS = 5
# Of the velocity: picks that agree this well are never outliers of each other.
SMALLEST_DEVIATION = 0.002


def regularise(velocity_m_s: Array, weights: Array, window_samples: float) -> Array:
    """Return curves [position, time] through the picks within one deviation of their local mean.

    Picks of no weight, as on the edge of the range, are discarded first. The limit is soft, from
    one deviation to one and a half. A curve without any pick is NaN.
    """
    weights = weights.astype(float)
    mean = running_mean(velocity_m_s, weights, window_samples, axis=-1)
    square = running_mean(velocity_m_s.astype(float) ** 2, weights, window_samples, axis=-1)
    deviation = np.sqrt(np.maximum(square - mean**2, (SMALLEST_DEVIATION * mean) ** 2))
    kept = np.nan_to_num(ramp(3 - 2 * np.abs(velocity_m_s - mean) / deviation))
    curves = running_mean(velocity_m_s, weights * kept, window_samples / 2, axis=-1)
    return np.array([bridged(curve, np.nan) for curve in curves])


def smooth(velocity_m_s: Array, weights: Array, otherwise_m_s: float) -> Array:
    """Return the weighted mean over 5 times by 5 positions, carried across missing curves."""
    # The least weight keeps a stretch without reflections at its own regularised values.
    weights = np.isfinite(velocity_m_s) * (weights + 1e-6 * weights.max() + 1e-30).astype(float)
    total = uniform_filter(np.nan_to_num(velocity_m_s) * weights, SMOOTHING_POINTS)
    mean = np.where(np.isfinite(velocity_m_s), total, np.nan) / uniform_filter(
        weights, SMOOTHING_POINTS
    )
    return np.transpose([bridged(along, otherwise_m_s) for along in mean.T])
