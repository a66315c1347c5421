"""Horizons followed along the stack, from given times or from its strongest ridges."""

import math

import numpy as np
from scipy.signal import hilbert

from minemon.arrays import Array, Indices
from minemon.recipe import Recipe
from minemon.seismic.compiled import kernel
from minemon.seismic.conditioning import Conditioned
from minemon.seismic.grid import running_mean, running_sum
from minemon.seismic.stacking import stack
from minemon.seismic.velocity_field import VelocityField

# A given time may be off, and the horizon may wander, by this many periods or this share of it.
SEARCH_PERIODS, SEARCH_SHARE = 1.5, 0.1
# The steepest dip that is followed, as a sine: beyond it a supergather no longer stacks.
STEEPEST_DIP = 0.3
# What a step at that dip costs, against the strength of a good reflection at one position.
DIP_COST = 1.0
# In spreads: strength is averaged this far along the line, and tracks are smoothed as far.
SMOOTHING_SPREADS = 0.25
# Reflections nearer to each other than this many periods are one.
SEPARATION_PERIODS = 3.0
MOST_HORIZONS = 12


def reflection_strength(data: Conditioned, field: VelocityField, recipe: Recipe) -> Array:
    """Return the stack's envelope [position, time], in units of what noise alone would give."""
    sums, folds = stack(data, field.positions_m, field.velocity_m_s, recipe)
    width = _smoothing_positions(recipe)
    power = running_sum(np.abs(hilbert(sums, axis=1)) ** 2 / 2, width)
    count = running_sum(folds, width)
    # Where the mutes leave a trace or two, an edge would pass for a reflection.
    return np.sqrt(power / (count + 0.05 * count.max(axis=1, keepdims=True) + 1e-30))


def track_horizons(strength: Array, dt_s: float, recipe: Recipe) -> Array:
    """Return the time [horizon, position] of the ridge near each of the recipe's horizons."""
    given_s = np.array([horizon.time_s for horizon in recipe.horizons])
    times_s = dt_s * np.arange(strength.shape[1])
    nearest = np.argmin(np.abs(times_s - given_s[:, None]), axis=0)
    tracks = []
    for index, time_s in enumerate(given_s):
        search_s = max(SEARCH_PERIODS * recipe.period_s, SEARCH_SHARE * time_s)
        likely = np.exp(-0.5 * ((times_s - time_s) / search_s) ** 2) * (nearest == index)
        window = np.flatnonzero(np.abs(times_s - min(time_s, times_s[-1])) < 3 * search_s)
        path = window[0] + _ridge((strength * likely)[:, window], dt_s, recipe)
        tracks.append(dt_s * _centred(path, strength, recipe.period_s / dt_s, recipe))
    return np.array(tracks)


def strongest_ridges(strength: Array, dt_s: float, recipe: Recipe) -> Array:
    """Return the times [ridge, position] of the candidates for horizons, strongest first."""
    left, period_samples = strength.copy(), recipe.period_s / dt_s
    tracks = []
    while len(tracks) < 2 * MOST_HORIZONS and left.any(axis=1).all():
        path = _ridge(left, dt_s, recipe)
        apart = np.abs(np.arange(left.shape[1]) - path[:, None]) / period_samples
        left[apart < SEPARATION_PERIODS] = 0
        tracks.append(dt_s * _centred(path, strength, period_samples, recipe))
    return np.array(tracks).reshape(-1, len(strength))


def _smoothing_positions(recipe: Recipe) -> float:
    return max(1.0, SMOOTHING_SPREADS * recipe.spread_m / recipe.step_m)


def _ridge(strength: Array, dt_s: float, recipe: Recipe) -> Indices:
    steepest = 2 * STEEPEST_DIP * recipe.step_m / recipe.velocity_range_m_s[0] / dt_s
    cost = DIP_COST * float(strength.max(axis=1).mean()) / steepest**2
    return _best_path(np.ascontiguousarray(strength, np.float64), math.ceil(steepest), cost)


def _centred(path: Indices, strength: Array, period_samples: float, recipe: Recipe) -> Array:
    """Return the path moved to the centre of the ridge beneath it, and smoothed."""
    near = path[:, None] + np.arange(-math.ceil(period_samples), math.ceil(period_samples) + 1)
    near = np.clip(near, 0, strength.shape[1] - 1)
    weights = np.take_along_axis(strength, near, axis=1).astype(float) ** 4 + 1e-30
    centres = (near * weights).sum(axis=1) / weights.sum(axis=1)
    return running_mean(centres, np.sqrt(weights.max(axis=1)), _smoothing_positions(recipe))


@kernel
def _best_path(strength: Array, reach: int, cost: float) -> Indices:
    """Return the path with the greatest sum of strength less cost·step² (dynamic programming)."""
    positions, samples = strength.shape
    total, origins = strength[0].copy(), np.zeros((positions, samples), np.int32)
    for p in range(1, positions):
        before = total.copy()
        for i in range(samples):
            total[i] = -np.inf
            for j in range(max(0, i - reach), min(samples, i + reach + 1)):
                arriving = before[j] - cost * (i - j) ** 2 + strength[p, i]
                if arriving > total[i]:
                    total[i], origins[p, i] = arriving, j
    path = np.empty(positions, np.int64)
    path[-1] = np.argmax(total)
    for p in range(positions - 1, 0, -1):
        path[p - 1] = origins[p, path[p]]
    return path
