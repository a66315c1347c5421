"""The two velocity laws. Each maps curves [position, time] to curves of the same shape."""

import numpy as np
from scipy.optimize import isotonic_regression

from minemon.model.arrays import Array
from minemon.seismic.grid import bridged, running_mean


def constant_law(velocity_m_s: Array, weights: Array, base_positions: float) -> Array:
    """Return one average velocity for the whole record at each position: the underground law.

    Times count by their weight, so the reflections decide and not the noise between them.
    """
    total = weights.sum(axis=1, dtype=float)
    each = (velocity_m_s * weights).sum(axis=1) / np.where(total > 0, total, np.nan)
    along = bridged(running_mean(each, total, base_positions), velocity_m_s.mean())
    return np.broadcast_to(along[:, None], velocity_m_s.shape)


def cumulative_law(velocity_m_s: Array, weights: Array) -> Array:
    """Return curves that never fall with time: the surface law.

    Each value becomes the weighted mean of all up to its time. That lowers late values, so the
    difference between the straight trends before and after is added back. Any fall that is left
    is levelled.
    """
    weights = weights.astype(float) + 1e-6 * weights.max() + 1e-30
    averaged = np.cumsum(velocity_m_s * weights, axis=1) / np.cumsum(weights, axis=1)
    restored = averaged + _trend(velocity_m_s - averaged, weights)
    restored = np.clip(restored, *np.quantile(velocity_m_s, [0, 1], axis=1, keepdims=True))
    pairs = zip(restored, weights, strict=True)
    return np.array([isotonic_regression(curve, weights=each).x for curve, each in pairs])


def _trend(curves: Array, weights: Array) -> Array:
    """Return each curve's weighted least-squares straight line."""
    weights = weights / weights.sum(axis=1, keepdims=True)
    time = np.arange(curves.shape[1]) - weights @ np.arange(curves.shape[1])[:, None]
    mean, covariance, variance = (
        (weights * term).sum(axis=1, keepdims=True) for term in (curves, curves * time, time**2)
    )
    return mean + time * covariance / variance
