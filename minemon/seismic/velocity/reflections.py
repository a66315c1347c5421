"""Timing the reflections, finding the statics and fitting the hyperbolas, in turn."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.recipe import Recipe
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.preprocessing.mutes import mute_weights, stretch_weights
from minemon.seismic.preprocessing.statics import residual_statics
from minemon.seismic.threads import mapped
from minemon.seismic.velocity.arrivals import Arrivals, time_arrivals
from minemon.seismic.velocity.moveout import Moveout, fit_moveout

# Rounds before the statics and with them. Each brings the windows nearer to the arrivals.
PLAIN_ROUNDS, STATIC_ROUNDS = 3, 3
# Standard errors by which a stack must stand above zero to be a reflection. Noise reaches about
# half of this, since the fit lines it up as well as it can.
SEEN_SIGMAS = 5.0


@dataclass(frozen=True)
class Reflection:
    """One horizon along the line."""

    moveout: Moveout
    sigma_m_s: Array  # [position]; of the stacking velocity
    arrivals: Arrivals
    weights: Array  # [trace]; how much each is clear of the mutes

    @property
    def time_s(self) -> float:
        """Return the horizon's usual time at zero offset."""
        return float(np.median(self.moveout.time_s))

    @property
    def seen(self) -> Mask:
        """Return the positions that have a reflection, and not only noise."""
        return self.arrivals.significance >= SEEN_SIGMAS


def fit_reflections(
    data: Conditioned, starts: Sequence[Moveout], recipe: Recipe
) -> list[Reflection]:
    """Return the hyperbolas that stack best, from the tracks and velocities of the semblance."""

    def fit(start: Moveout) -> Reflection:
        moveout = start
        for _ in range(PLAIN_ROUNDS):
            reflection = _refit(data, moveout, start, np.zeros(data.offsets_m.size), recipe)
            centred_s = reflection.moveout.time_s + reflection.arrivals.centre_s
            moveout = replace(reflection.moveout, time_s=centred_s)
        return reflection

    return mapped(fit, starts)


def with_statics(
    data: Conditioned, reflections: Sequence[Reflection], recipe: Recipe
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
        statics_s = residual_statics(data, events, recipe)
        current = [
            _refit(data, each.moveout, start.moveout, statics_s, recipe)
            for each, start in zip(current, reflections, strict=True)
        ]
    return current, statics_s


def _refit(
    data: Conditioned, moveout: Moveout, start: Moveout, statics_s: Array, recipe: Recipe
) -> Reflection:
    zero_offset_s, expected_s = moveout.at(data)
    weights = _clear(data, expected_s, zero_offset_s, recipe)
    arrivals = time_arrivals(data, start.positions_m, expected_s + statics_s, weights, recipe)
    times_s = arrivals.times_s - statics_s
    return Reflection(
        *fit_moveout(data, times_s, arrivals.precision, start, recipe), arrivals, weights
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
