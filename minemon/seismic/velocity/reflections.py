"""Timing the reflections, finding the statics and fitting the hyperbolas, in turn."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.parameters import Parameters
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.preprocessing.mutes import mute_weights, stretch_weights
from minemon.seismic.preprocessing.statics import residual_statics
from minemon.seismic.threads import mapped
from minemon.seismic.velocity.moveout import Arrivals, Moveout, fit_moveout, time_arrivals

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
    half_s = parameters.period_s / 2
    return (
        mute_weights(data.offsets_m, times_s - half_s, parameters)
        * mute_weights(data.offsets_m, times_s + half_s, parameters)
        * stretch_weights(times_s, zero_offset_s, parameters)
        * np.clip((data.times_s[-1] - times_s) / parameters.period_s, 0, 1)
    )
