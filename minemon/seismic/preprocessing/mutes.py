"""Which part of a record can hold reflections."""

import numpy as np

from minemon.model.arrays import Array
from minemon.model.recipe import Recipe

# The largest t / t0. Underground the rock is nearly uniform, so moveout stays hyperbolic to
# wide angles, and the nearest horizon has no others.
MAX_STRETCH = {"underground": 2.0, "surface": 1.5}
# Periods from the first break's peak until its filtered tail is weaker than a reflection.
# Underground it is the direct wave; at the surface, a far weaker head wave.
FIRST_BREAK_PERIODS = {"underground": 1.0, "surface": 0.25}


def mute_weights(offsets_m: Array, times_s: Array, recipe: Recipe) -> Array:
    """Return 0 in the first breaks and the noise cone, rising to 1 over a period."""
    speed_m_s = recipe.first_break_m_s or recipe.velocity_range_m_s[1]
    start_s = offsets_m / speed_m_s
    if recipe.first_break_m_s:
        start_s = (
            start_s + recipe.first_break_s + FIRST_BREAK_PERIODS[recipe.geometry] * recipe.period_s
        )
    else:
        start_s = start_s - recipe.period_s
    periods = (times_s - start_s) / recipe.period_s
    if recipe.noise_cone_m_s:
        periods = np.minimum(
            periods, (offsets_m / recipe.noise_cone_m_s - times_s) / recipe.period_s
        )
    return ramp(periods)


def stretch_weights(times_s: Array, zero_offset_s: Array, recipe: Recipe) -> Array:
    """Return 1 for a reflection that moveout stretches little, falling to 0 at the limit."""
    limit = MAX_STRETCH[recipe.geometry]
    return ramp((limit * zero_offset_s - times_s) / (0.2 * (limit - 1) * zero_offset_s + 1e-30))


def ramp(values: Array) -> Array:
    """Return a smooth step from 0 at 0 to 1 at 1."""
    clipped = np.clip(values, 0, 1)
    return clipped * clipped * (3 - 2 * clipped)
