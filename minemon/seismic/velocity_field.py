"""The stacking velocity at every position and time: picked, regularised, and held to a law."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter

from minemon.model.arrays import Array
from minemon.model.parameters import Parameters
from minemon.seismic import grid
from minemon.seismic.compiled import mapped
from minemon.seismic.filters import Conditioned, ramp
from minemon.seismic.grid import bridged, peak_position, running_mean
from minemon.seismic.nmo import Moveout
from minemon.seismic.semblance import WINDOW_PERIODS, semblance_panel, trial_velocities

SMOOTHING_POINTS = 5  # in time and along the line: neighbouring picks share their traces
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


@dataclass(frozen=True)
class VelocityField:
    """Continuous picks. Arrays are [position, time]."""

    positions_m: Array
    dt_s: float
    raw_m_s: Array
    velocity_m_s: Array  # regularised and smoothed
    weights: Array  # 0 on the edge of the scanned range; large at a clear reflection

    def along(self, tracks_s: Array, parameters: Parameters) -> list[Moveout]:
        """Return the velocities on each track [horizon, position], smoothed over a spread."""
        weights = grid.read_along(self.weights, tracks_s / self.dt_s) + 1e-30
        read_m_s = grid.read_along(self.velocity_m_s, tracks_s / self.dt_s)
        smooth_m_s = grid.running_mean(
            read_m_s, weights, parameters.spread_m / parameters.step_m, axis=1
        )
        pairs = zip(np.maximum(tracks_s, parameters.period_s), smooth_m_s, strict=True)
        return [Moveout(self.positions_m, *pair) for pair in pairs]


def velocity_field(data: Conditioned, parameters: Parameters) -> VelocityField:
    """Return the velocity of greatest semblance at every time of every supergather."""
    positions_m = grid.reported_positions(data.midpoints_m, parameters.step_m)
    picks = mapped(lambda position_m: pick(data, position_m, parameters), positions_m.tolist())
    raw_m_s, weights = np.stack(picks, axis=1)
    curves_m_s = regularise(raw_m_s, weights, 2 * WINDOW_PERIODS * parameters.period_s / data.dt_s)
    smooth_m_s = smooth(curves_m_s, weights, parameters.mid_range_m_s)
    return VelocityField(positions_m, data.dt_s, raw_m_s, smooth_m_s, weights)


def pick(data: Conditioned, position_m: float, parameters: Parameters) -> Array:
    """Return [2, time]: one supergather's best velocities, and their weights.

    A pick weighs the square of its height above both edges of the range, which brings the
    weight smoothly to zero as the pick nears an edge.
    """
    panel, trials_m_s = semblance_panel(data, position_m, parameters), trial_velocities(parameters)
    velocity_m_s = np.interp(peak_position(panel.T), np.arange(trials_m_s.size), trials_m_s)
    height = panel.max(axis=0) - np.maximum(panel[0], panel[-1])
    return np.array([velocity_m_s, height**2], np.float32)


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
    from scipy.optimize import isotonic_regression  # slow to load, and no working needs it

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
