"""Which part of a record can hold reflections."""

import numpy as np

from minemon.model.arrays import Array
from minemon.model.parameters import Parameters, StraightWave

# The largest t / t0. Underground the rock is nearly uniform, so moveout stays hyperbolic to
# wide angles, and the nearest horizon has no others.
MAX_STRETCH = {"underground": 2.0, "surface": 1.5}
# Periods from the first break's peak until its filtered tail is weaker than a reflection.
# Underground it is the direct wave; at the surface, a far weaker head wave.
FIRST_BREAK_PERIODS = {"underground": 1.0, "surface": 0.25}
# A straight wave lengthens by this share of its travel time, and a loosened wall moves it as much.
DISPERSION = 0.04


def mute_weights(offsets_m: Array, times_s: Array, parameters: Parameters) -> Array:
    """Return 0 in the first breaks and the noise cone, rising to 1 over a period."""
    if speed_m_s := parameters.first_break_m_s:
        tail_s = FIRST_BREAK_PERIODS[parameters.geometry] * parameters.period_s
        start_s = offsets_m / speed_m_s + parameters.first_break_s + tail_s
    else:
        start_s = offsets_m / parameters.velocity_range_m_s[1] - parameters.period_s
    periods = (times_s - start_s) / parameters.period_s
    if parameters.other_ratio and (wall := parameters.clock):  # too strong for a fan to remove
        apart = np.abs(_after(wall, offsets_m, times_s)) - _half(wall, offsets_m, parameters)
        periods = np.minimum(periods, apart)
    return ramp(_short_of_cone(periods, offsets_m, times_s, parameters))


def stretch_weights(times_s: Array, zero_offset_s: Array, parameters: Parameters) -> Array:
    """Return 1 for a reflection that moveout stretches little, falling to 0 at the limit."""
    limit = MAX_STRETCH[parameters.geometry]
    return ramp((limit * zero_offset_s - times_s) / (0.2 * (limit - 1) * zero_offset_s + 1e-30))


def ramp(values: Array) -> Array:
    """Return a smooth step from 0 at 0 to 1 at 1."""
    clipped = np.clip(values, 0, 1)
    return clipped * clipped * (3 - 2 * clipped)


def clear_of_straight_waves(offsets_m: Array, times_s: Array, parameters: Parameters) -> Array:
    """Return 0 on the waves along the line, before the first of them and in the noise cone.

    Unlike `mute_weights`, this keeps the fast reflections that outrun a slow surface wave.
    """
    straight = parameters.waves.straight if parameters.waves else ()
    if not straight:
        return mute_weights(offsets_m, times_s, parameters)
    periods = np.full(np.broadcast_shapes(offsets_m.shape, times_s.shape), np.inf)
    fastest = max(straight, key=lambda wave: wave.speed_m_s)
    for wave in straight:
        after = _after(wave, offsets_m, times_s)
        apart = after if wave is fastest else np.abs(after)
        periods = np.minimum(periods, apart - _half(wave, offsets_m, parameters))
    return ramp(_short_of_cone(periods, offsets_m, times_s, parameters))


def _short_of_cone(
    periods: Array, offsets_m: Array, times_s: Array, parameters: Parameters
) -> Array:
    """Return the periods to the nearest mute, once the noise cone counts as one."""
    if not parameters.noise_cone_m_s:
        return periods
    before_cone_s = offsets_m / parameters.noise_cone_m_s - times_s
    return np.minimum(periods, before_cone_s / parameters.period_s)


def _after(wave: StraightWave, offsets_m: Array, times_s: Array) -> Array:
    """Return how many periods after a wave's peak each time is."""
    return (times_s - wave.intercept_s - offsets_m / wave.speed_m_s) / wave.period_s


def _half(wave: StraightWave, offsets_m: Array, parameters: Parameters) -> Array:
    """Return how many periods a wave covers to either side of its peak."""
    travel = offsets_m / wave.speed_m_s / wave.period_s
    return FIRST_BREAK_PERIODS[parameters.geometry] + DISPERSION * travel
