"""Following horizons along the line, and fitting their reflections."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import maximum_filter1d

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.parameters import Parameters
from minemon.seismic.compiled import mapped
from minemon.seismic.filters import (
    CONDITIONED_SAMPLES_PER_PERIOD,
    Conditioned,
    as_recorded,
    hilbert,
    mute_weights,
    stretch_weights,
)
from minemon.seismic.grid import running_mean, running_sum
from minemon.seismic.nmo import Arrivals, Moveout, fit_moveout, stack, time_arrivals
from minemon.seismic.statics import residual_statics
from minemon.seismic.velocity_field import VelocityField

# --------------------------------------------------------------------------------------------------
# Horizons followed along the stack, from given times or from its strongest ridges.

# A given time may be off, and the horizon may wander, by this many periods or this share of it.
SEARCH_PERIODS, SEARCH_SHARE = 1.5, 0.1
# Where P and S reflections of thin beds fill the record, a wider search would find another.
BEDDED_SEARCH_PERIODS = 0.5
# The horizons together may lie this share of their mean time off, where the beds dip.
STRUCTURE_SHARE = 0.3
# The steepest dip that is followed, as a sine: beyond it a supergather no longer stacks.
STEEPEST_DIP = 0.3
# What a step at that dip costs, against the strength of a good reflection at one position.
DIP_COST = 1.0
# In spreads: strength is averaged this far along the line, and tracks are smoothed as far.
SMOOTHING_SPREADS = 0.25
# Reflections nearer to each other than this many periods are one.
SEPARATION_PERIODS = 3.0
# What peaks sooner than this many periods after the shot belongs to the first breaks.
EARLIEST_PERIODS = 3.5


def reflection_strength(data: Conditioned, field: VelocityField, parameters: Parameters) -> Array:
    """Return the stack's envelope [position, time], in units of what noise alone would give."""
    sums, folds = stack(data, field.positions_m, field.velocity_m_s, parameters)
    width = _smoothing_positions(parameters)
    power = running_sum(np.abs(hilbert(sums)) ** 2 / 2, width)
    count = running_sum(folds, width)
    # Where the mutes leave a trace or two, an edge would pass for a reflection.
    return np.sqrt(power / (count + 0.05 * count.max(axis=1, keepdims=True) + 1e-30))


def track_horizons(strength: Array, dt_s: float, parameters: Parameters) -> Array:
    """Return the time [horizon, position] of the ridge near each of the line's horizons."""
    given = parameters.usual_times_s / dt_s
    period, crests = parameters.period_s / dt_s, _crests(strength)
    structure = _structure(crests, given, dt_s, parameters)
    tracks = []
    for index, sample in enumerate(given):
        search = max(SEARCH_PERIODS * period, SEARCH_SHARE * sample)
        if parameters.other_ratio:
            search = BEDDED_SEARCH_PERIODS * period
        near = np.rint(sample + np.arange(-3 * search, 3 * search)).astype(int)
        nearest = np.argmin(np.abs(near - given[:, None]), axis=0) == index
        likely = np.exp(-0.5 * ((near - sample) / search) ** 2) * nearest
        window = _read(crests, near + structure[:, None]) * likely
        # A slight pull to the given time holds a horizon there when nothing reflects.
        path = near[_ridge(window + 1e-3 * likely, dt_s, parameters)] + structure
        tracks.append(dt_s * _centred(path, crests, period, parameters))
    return np.array(tracks)


def strongest_ridges(strength: Array, count: int, dt_s: float, parameters: Parameters) -> Array:
    """Return the times [ridge, position] of the candidates for horizons, strongest first."""
    left, period_samples = _crests(strength), parameters.period_s / dt_s
    left[:, : int(EARLIEST_PERIODS * period_samples) - 1] = 0
    tracks: list[Array] = []
    while len(tracks) < count and left.any():
        path = _ridge(left, dt_s, parameters)
        apart = np.abs(np.arange(left.shape[1]) - path[:, None]) / period_samples
        left[apart < SEPARATION_PERIODS] = 0
        tracks.append(dt_s * _centred(path, strength, period_samples, parameters))
    return np.array(tracks).reshape(-1, len(strength))


def _crests(strength: Array) -> Array:
    """Return the strength with flanks suppressed, or a strong ridge would claim its neighbour."""
    highest = maximum_filter1d(strength, 2 * CONDITIONED_SAMPLES_PER_PERIOD + 1, axis=1)
    return strength * (strength / (highest + 1e-30)) ** 4


def _structure(strength: Array, given: Array, dt_s: float, parameters: Parameters) -> Indices:
    """Return by how many samples [position] all horizons together lie later than is usual."""
    reach = STRUCTURE_SHARE * given.mean()
    shifts = np.arange(-math.ceil(2 * reach), math.ceil(2 * reach) + 1)
    comb = sum(_read(strength, shifts[None] + round(sample)) for sample in given)
    path = _ridge(comb * np.exp(-0.5 * (shifts / reach) ** 2), dt_s, parameters)
    smooth = running_mean(path.astype(float), np.ones(path.size), _smoothing_positions(parameters))
    return np.rint(smooth - np.median(smooth)).astype(int)


def _read(strength: Array, samples: Indices) -> Array:
    """Return the strength at [position, sample], and zero off the record."""
    inside = np.clip(samples, 0, strength.shape[1] - 1)
    return np.take_along_axis(strength, inside, axis=1) * (inside == samples)


def _smoothing_positions(parameters: Parameters) -> float:
    return max(1.0, SMOOTHING_SPREADS * parameters.spread_m / parameters.step_m)


def _ridge(strength: Array, dt_s: float, parameters: Parameters) -> Indices:
    steepest = 2 * STEEPEST_DIP * parameters.step_m / parameters.velocity_range_m_s[0] / dt_s
    cost = DIP_COST * float(strength.max(axis=1).mean()) / steepest**2
    return _best_path(strength, math.ceil(steepest), cost)


def _centred(
    path: Indices, strength: Array, period_samples: float, parameters: Parameters
) -> Array:
    """Return the path moved to the centre of the ridge beneath it, and smoothed."""
    near = path[:, None] + np.arange(-math.ceil(period_samples), math.ceil(period_samples) + 1)
    weights = _read(strength, near).astype(float) ** 4 + 1e-30
    centres = (near * weights).sum(axis=1) / weights.sum(axis=1)
    return running_mean(centres, np.sqrt(weights.max(axis=1)), _smoothing_positions(parameters))


def _best_path(strength: Array, reach: int, cost: float) -> Indices:
    """Return the path with the greatest sum of strength less cost·step² (dynamic programming)."""
    steps, samples = np.arange(-reach, reach + 1), np.arange(strength.shape[1])
    sources = np.clip(samples[:, None] + steps, 0, samples[-1])
    costs = cost * (sources - samples[:, None]) ** 2
    total, origins = strength[0].astype(float), []
    for here in strength[1:]:
        arriving = total[sources] - costs
        best = arriving.argmax(axis=1)
        total = here + arriving[samples, best]
        origins.append(sources[samples, best])
    path = [total.argmax()]
    for origin in reversed(origins):
        path.append(origin[path[-1]])
    return np.array(path[::-1])


# --------------------------------------------------------------------------------------------------
# Timing the reflections, finding the statics and fitting the hyperbolas, in turn.

# Rounds before the statics and with them. Each brings the windows nearer to the arrivals.
PLAIN_ROUNDS, STATIC_ROUNDS = 3, 3
# Standard errors by which a stack must stand above zero to be a reflection. Noise reaches about
# half of this, since the fit lines it up as well as it can.
SEEN_SIGMAS = 5.0
# Fits that end nearer to each other than this many periods have found the same reflection.
SAME_PERIODS = 2.0
SPLIT_SHARE = 0.6  # of the offsets are in each of the two halves, near and far


@dataclass(frozen=True)
class Reflection:
    """One horizon along the line."""

    moveout: Moveout
    sigma_m_s: Array  # [position]; of the stacking velocity
    arrivals: Arrivals
    weights: Array  # [trace]; how much each is clear of the mutes
    times_s: Array  # [trace]; its arrivals, less the statics

    @property
    def time_s(self) -> float:
        """Return the horizon's usual time at zero offset."""
        return float(np.median(self.moveout.time_s))

    @property
    def seen(self) -> Mask:
        """Return the positions that have a reflection, and not only noise."""
        return self.arrivals.significance >= SEEN_SIGMAS


def fit_reflections(
    data: Conditioned, starts: Sequence[Moveout], parameters: Parameters
) -> list[Reflection]:
    """Return the hyperbolas that stack best, from the tracks and velocities of the semblance."""

    def fit(start: Moveout) -> Reflection:
        moveout = start
        for _ in range(PLAIN_ROUNDS):
            reflection = _refit(data, moveout, start, np.zeros(data.offsets_m.size), parameters)
            centred_s = reflection.moveout.time_s + reflection.arrivals.centre_s
            moveout = replace(reflection.moveout, time_s=centred_s)
        return reflection

    return mapped(fit, starts)


def with_statics(
    data: Conditioned, reflections: Sequence[Reflection], parameters: Parameters
) -> tuple[list[Reflection], Array]:
    """Return the reflections fitted again with residual statics, and those statics [trace].

    Only what was seen without statics may set them, or they would line noise up into a horizon.
    """
    trusted = [np.interp(data.midpoints_m, r.moveout.positions_m, r.seen) for r in reflections]
    current = list(reflections)
    statics_s: Array = np.zeros(data.offsets_m.size)
    for _ in range(STATIC_ROUNDS):
        events = [
            (each.moveout, each.arrivals.times_s, each.arrivals.precision * trust)
            for each, trust in zip(current, trusted, strict=True)
        ]
        statics_s = residual_statics(data, events, parameters)
        current = [
            _refit(data, each.moveout, start.moveout, statics_s, parameters)
            for each, start in zip(current, reflections, strict=True)
        ]
    return current, statics_s


def usurped(reflections: Sequence[Reflection], parameters: Parameters) -> Mask:
    """Return the horizons whose fit has strayed to the reflection of a neighbour."""
    given_s = parameters.usual_times_s
    fitted_s = np.array([each.time_s for each in reflections])
    strayed_s, near_s = np.abs(fitted_s - given_s), SAME_PERIODS * parameters.period_s
    met = (np.abs(fitted_s - fitted_s[:, None]) < near_s) & (strayed_s < strayed_s[:, None])
    return met.any(axis=1) & (strayed_s > near_s / 2)


def split_error(data: Conditioned, reflection: Reflection, parameters: Parameters) -> float:
    """Return, as a share, by how much near and far offsets disagree on the stacking velocity.

    A phase that turns with offset, or another wave in the window, bends the hyperbola alike all
    along the line. No fold averages that away, and the fit's own error does not show it.
    """
    arrivals, offsets_m = reflection.arrivals, data.offsets_m
    if not (reflection.seen.any() and arrivals.precision.any()):
        return 0.0
    shares = 1 - SPLIT_SHARE, SPLIT_SHARE
    inner_m, outer_m = np.quantile(
        offsets_m, shares, weights=arrivals.precision, method="inverted_cdf"
    )
    (near, _), (far, _) = (
        fit_moveout(
            data, reflection.times_s, arrivals.precision * half, reflection.moveout, parameters
        )
        for half in (offsets_m <= outer_m, offsets_m >= inner_m)
    )
    apart_m_s = np.median((near.velocity_m_s - far.velocity_m_s)[reflection.seen])
    return float(abs(apart_m_s) / 2 / np.median(reflection.moveout.velocity_m_s))


def _refit(
    data: Conditioned, moveout: Moveout, start: Moveout, statics_s: Array, parameters: Parameters
) -> Reflection:
    zero_offset_s, expected_s = moveout.at(data)
    weights = _clear(data, expected_s, zero_offset_s, parameters)
    arrivals = time_arrivals(data, start.positions_m, expected_s + statics_s, weights, parameters)
    times_s = arrivals.times_s - statics_s
    return Reflection(
        *fit_moveout(data, times_s, arrivals.precision, start, parameters),
        arrivals,
        weights,
        times_s,
    )


def _clear(
    data: Conditioned, times_s: Array, zero_offset_s: Array, parameters: Parameters
) -> Array:
    """Return how far the whole of each wavelet is clear of the mutes and the record's end."""
    half_s, recorded_s = parameters.period_s / 2, as_recorded(times_s, data, parameters)
    return (
        mute_weights(data.offsets_m, recorded_s - half_s, parameters)
        * mute_weights(data.offsets_m, recorded_s + half_s, parameters)
        * stretch_weights(times_s, zero_offset_s, parameters)
        * np.clip((data.times_s[-1] - np.maximum(times_s, recorded_s)) / parameters.period_s, 0, 1)
    )
