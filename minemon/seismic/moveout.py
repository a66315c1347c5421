"""A horizon's stacking velocity along the line, fitted to the arrivals on every trace.

Semblance takes a reflector as flat across a supergather, and its peak is broad. Starting from
it, this fit allows for dip and curvature, uses each trace's true offset, and gives an error.
"""

from dataclasses import dataclass

import numpy as np

from minemon.arrays import Array, Mask
from minemon.recipe import Recipe
from minemon.seismic.arrivals import match_pilot
from minemon.seismic.compiled import kernel
from minemon.seismic.conditioning import Conditioned
from minemon.seismic.grid import running_sum
from minemon.seismic.mutes import mute_weights, stretch_weights

ITERATIONS = 6
# The fit's bell is this many spreads wide at half its height.
BASE_SPREADS = 0.5
# Over this many spreads the traces share one amplitude and one departure from the fitted time.
LOCAL_SPREADS = 0.125
# What is expected before the traces are heard. With one fixed shot, dip and curvature cannot be
# told from velocity, and these then set its error.
USUAL_DIP = 0.05  # radians
USUAL_DIP_CHANGE = 0.05  # radians across half a spread
VELOCITY_FREEDOM = 0.15  # share of the velocity that semblance gave
# No trace is timed better than this many periods: its statics are unknown.
BEST_TIMING_PERIODS = 0.02
# Standard errors by which a stack must stand above zero to be a reflection. Noise reaches about
# half of this, since the fit lines it up as well as it can.
SEEN_SIGMAS = 5.0


@dataclass(frozen=True)
class Reflection:
    """One horizon along the line. Arrays are [position], but for the weights."""

    time_s: Array
    velocity_m_s: Array
    sigma_m_s: Array
    coherence: Array  # semblance along the fitted times
    significance: Array  # the stack over its standard error
    weights: Array  # [trace]; how much each is clear of the mutes

    @property
    def seen(self) -> Mask:
        """Return where there is a reflection, and not only noise."""
        return self.significance >= SEEN_SIGMAS


@dataclass(frozen=True)
class _Timing:
    """Arrival times [trace], and how the traces agree around each position."""

    times_s: Array
    precision: Array  # one over the variance
    departure_s: Array  # [position]
    coherence: Array
    significance: Array


def fit_reflection(
    data: Conditioned, positions_m: Array, track_s: Array, start_m_s: Array, recipe: Recipe
) -> Reflection:
    """Return the hyperbolas that stack best, starting from a track and its semblance velocities."""
    track_s = np.maximum(track_s, recipe.period_s)
    time_s, velocity_m_s = track_s, start_m_s
    for _ in range(ITERATIONS):
        zero_s, speed_m_s = (
            np.interp(data.midpoints_m, positions_m, v) for v in (time_s, velocity_m_s)
        )
        expected_s = np.hypot(zero_s, data.offsets_m / speed_m_s)
        weights = _clear(data, expected_s, zero_s, recipe)
        timing = _time_arrivals(data, positions_m, expected_s, weights, recipe)
        time_s, velocity_m_s, sigma_m_s = _fit(
            data, positions_m, timing, track_s, start_m_s, recipe
        )
    return Reflection(
        time_s, velocity_m_s, sigma_m_s, timing.coherence, timing.significance, weights
    )


def _clear(data: Conditioned, times_s: Array, zero_offset_s: Array, recipe: Recipe) -> Array:
    """Return how far the whole of each wavelet is clear of the mutes and the record's end."""
    half_s = recipe.period_s / 2
    return (
        mute_weights(data.offsets_m, times_s - half_s, recipe)
        * mute_weights(data.offsets_m, times_s + half_s, recipe)
        * stretch_weights(times_s, zero_offset_s, recipe)
        * np.clip((data.times_s[-1] - times_s) / recipe.period_s, 0, 1)
    )


def _time_arrivals(
    data: Conditioned, positions_m: Array, expected_s: Array, weights: Array, recipe: Recipe
) -> _Timing:
    """Return the arrival times, linear in each trace's noise so that weak ones add up truly."""

    def around(values: Array, spreads: float) -> Array:
        return _summed(values * weights, data.midpoints_m, positions_m, spreads, recipe)

    def at_traces(values: Array) -> Array:
        return np.interp(data.midpoints_m, positions_m, values)

    match = match_pilot(data, expected_s, weights, recipe)
    local = around(match.correlation, LOCAL_SPREADS)
    phase = np.angle(at_traces(local))
    aligned = match.correlation * np.exp(-1j * phase)
    count = around(np.ones(weights.size), BASE_SPREADS) + 1e-9
    amplitude = np.maximum(around(aligned.real, BASE_SPREADS) / count, 1e-9)
    noise = around(aligned.imag**2, BASE_SPREADS) / count + 1e-9
    variance = (
        noise / (amplitude * match.angular_hz) ** 2 + (BEST_TIMING_PERIODS * recipe.period_s) ** 2
    )
    late_s = (phase + aligned.imag / at_traces(amplitude)) / match.angular_hz
    plain = np.abs(around(match.correlation, BASE_SPREADS)) / count
    return _Timing(
        times_s=expected_s
        + match.centre_s
        + np.clip(late_s, -2 * recipe.period_s, 2 * recipe.period_s),
        precision=weights * at_traces(1 / variance),
        departure_s=np.angle(local) / match.angular_hz,
        coherence=np.minimum(plain**2 / (around(match.energy, BASE_SPREADS) / count + 1e-9), 1),
        significance=plain * np.sqrt(np.maximum(count - 2, 0) / noise),
    )


def _summed(
    values: Array, midpoints_m: Array, positions_m: Array, spreads: float, recipe: Recipe
) -> Array:
    """Return the sum of the traces' values under a bell at each position."""
    place = np.clip((midpoints_m - positions_m[0]) / recipe.step_m, 0, positions_m.size - 1)
    cells, share = place.astype(int), place % 1
    sums = np.zeros(positions_m.size + 1, values.dtype)
    np.add.at(sums, cells, values * (1 - share))
    np.add.at(sums, cells + 1, values * share)
    return running_sum(sums[:-1], max(1.0, spreads * recipe.spread_m / recipe.step_m))


def _fit(
    data: Conditioned,
    positions_m: Array,
    timing: _Timing,
    track_s: Array,
    start_m_s: Array,
    recipe: Recipe,
) -> tuple[Array, Array, Array]:
    """Return time, velocity and its error from t² = a + b·d + c·d² + (x/v)² around each position.

    d is the midpoint's distance from the position, in bases. Times are in periods, offsets in
    spreads, which keeps the equations well scaled from a laboratory tank to a land line.
    """
    base_m, period_s = BASE_SPREADS * recipe.spread_m, recipe.period_s
    times = np.maximum(timing.times_s / period_s, 1)
    normal, right = _normal_equations(
        data.midpoints_m / base_m,
        (data.offsets_m / recipe.spread_m) ** 2,
        times**2,
        timing.precision
        * (period_s / (2 * np.interp(data.midpoints_m, positions_m, track_s / period_s))) ** 2
        / (
            1
            + (data.offsets_m / np.interp(data.midpoints_m, positions_m, start_m_s * track_s)) ** 2
        ),
        positions_m / base_m,
    )
    track, moveout = track_s / period_s, (recipe.spread_m / start_m_s / period_s) ** 2
    per_radian = 4 * track * base_m / start_m_s / period_s
    expected = np.stack([track**2, 0 * track, 0 * track, moveout], axis=1)
    freedom = np.stack(
        [
            2 * track,
            USUAL_DIP * per_radian,
            USUAL_DIP_CHANGE * per_radian / 2,
            2 * VELOCITY_FREEDOM * moveout,
        ],
        axis=1,
    )
    covariance = np.linalg.inv(normal + np.eye(4) / freedom[:, None] ** 2)
    solution = np.einsum("pij,pj->pi", covariance, right + expected / freedom**2)
    fitted = np.clip(solution[:, 3], moveout / 4, moveout * 4)
    velocity_m_s = start_m_s * np.sqrt(moveout / fitted)
    sigma_m_s = velocity_m_s * np.sqrt(covariance[:, 3, 3]) / (2 * fitted)
    return period_s * np.sqrt(np.maximum(solution[:, 0], 1)), velocity_m_s, sigma_m_s


@kernel
def _normal_equations(
    midpoints: Array, offsets_squared: Array, times_squared: Array, weights: Array, positions: Array
) -> tuple[Array, Array]:
    normal, right = np.zeros((positions.size, 4, 4)), np.zeros((positions.size, 4))
    for p in range(positions.size):
        first = np.searchsorted(midpoints, positions[p] - 1)
        for k in range(first, np.searchsorted(midpoints, positions[p] + 1)):
            d = midpoints[k] - positions[p]
            weight, terms = weights[k] * (1 - d * d) ** 2, (1.0, d, d * d, offsets_squared[k])
            for i in range(4):
                right[p, i] += weight * terms[i] * times_squared[k]
                for j in range(4):
                    normal[p, i, j] += weight * terms[i] * terms[j]
    return normal, right
