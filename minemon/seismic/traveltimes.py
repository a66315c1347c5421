"""The times, amplitudes and phases of reflections in flat layers."""

import numpy as np

from minemon.model.arrays import Array, Complex
from minemon.model.parameters import Wave
from minemon.seismic.compiled import kernel

# --------------------------------------------------------------------------------------------------
# Reflections of P, S and converted waves in flat layers, by Snell's law.

THINNEST_PERIODS = 0.5  # horizons that meet still leave a layer for rays to cross


WaveMode = tuple[Array, Array]
"""A reflection's velocity in each layer on its way down, and on its way up."""


def wave_modes(velocities: Array, other_ratio: float | None) -> list[WaveMode]:
    """Return the selected wave's mode and, if the other type is seen, its and the converted one."""
    if other_ratio is None:
        return [(velocities, velocities)]
    other = other_ratio * velocities
    return [(velocities, velocities), (other, other), (velocities, other)]


def reflection_times(
    thickness_m: Array, down: Array, up: Array, depths_m: Array, offsets_m: Array
) -> Array:
    """Return the times [depth, offset] of reflections from any depths. The last layer goes on."""
    times = np.empty((depths_m.size, offsets_m.size))
    _times(1.0 * thickness_m, np.array([down, up], float), 1.0 * depths_m, 1.0 * offsets_m, times)
    return times


@kernel
def _times(
    thickness_m: Array, velocities: Array, depths_m: Array, offsets_m: Array, times: Array
) -> None:
    """Solve for the tangent in the fastest leg, in which Newton's method converges from below."""
    heights_m = np.empty(thickness_m.size)
    for row, depth_m in enumerate(depths_m):
        left_m, count, fastest = depth_m, 0, 0.0
        while left_m > 1e-6 * depth_m and count < thickness_m.size:
            last = count == thickness_m.size - 1
            heights_m[count] = left_m if last else min(left_m, thickness_m[count])
            fastest = max(fastest, velocities[0, count], velocities[1, count])
            left_m, count = left_m - heights_m[count], count + 1
        for column, offset_m in enumerate(offsets_m):
            tangent = offset_m / (2 * depth_m)
            for _ in range(20):
                reach_m, rate_m, time = 0.0, 0.0, 0.0
                for way in range(2):
                    for layer in range(count):
                        ratio = min(velocities[way, layer] / fastest, 1.0)
                        root = 1 / np.sqrt(1 + tangent**2 * (1 - ratio**2))
                        reach_m += heights_m[layer] * ratio * tangent * root
                        rate_m += heights_m[layer] * ratio * root**3
                        time += heights_m[layer] * root / velocities[way, layer]
                secant = np.sqrt(1 + tangent**2)
                times[row, column] = (
                    time * secant + (offset_m - reach_m) * tangent / secant / fastest
                )
                if offset_m - reach_m <= 1e-2 * offset_m:
                    break
                tangent += (offset_m - reach_m) / rate_m


# --------------------------------------------------------------------------------------------------
# The time of a reflection at stations that stand off the datum.


@kernel
def off_datum(time: float, radius: float, offset: float, source: float, receiver: float) -> float:
    """Return when a reflection that takes `time` on the datum reaches the stations, or 0.

    Near the line its wavefront is a circle round an image of the source, of radius ρ = t·V²/v².
    With the offset x, and the stations a and b nearer to the reflector, it arrives at

        t - ρ + √((√(ρ² - x²) - a - b)² + x² - (a - b)²)

    All lengths are given as times at the velocity v beside the line; V is the stacking velocity.
    That is exact for a plane reflector in uniform rock, and keeps to Snell's law in layers.
    """
    radius = max(radius, offset)
    vertical = np.sqrt(max(radius**2 - offset**2, 0.0)) - source - receiver
    skew = source - receiver
    if vertical < abs(skew):  # a station has passed through the reflector
        return 0.0
    return time - radius + np.sqrt(vertical**2 + max(offset**2 - skew**2, 0.0))


def times_off_datum(times: Array, ratios: Array, offsets: Array, heights: Array) -> Array:
    """Return `off_datum` for times [trace, ...], with V²/v² as `ratios`, and heights [trace, 2]."""
    flat, radii = (
        np.array(each, float, order="C").reshape(len(times), -1) for each in (times, times * ratios)
    )
    _move_off_datum(flat, radii, offsets.astype(float), np.ascontiguousarray(heights, float))
    return flat.reshape(times.shape)


@kernel
def _move_off_datum(times: Array, radii: Array, offsets: Array, heights: Array) -> None:
    for row in range(times.shape[0]):
        offset, source, receiver = offsets[row], heights[row, 0], heights[row, 1]
        for k in range(times.shape[1]):
            times[row, k] = off_datum(times[row, k], radii[row, k], offset, source, receiver)


# --------------------------------------------------------------------------------------------------
# How a reflection's amplitude and phase vary with offset, in elastic rock behind a free wall.
#
# An S reflection changes sign near 25°, and the wall turns its phase again at the critical angle.
# A plain stack takes both for moveout. The wall responds as a free surface, and the reflection
# coefficients are the linearised (Aki-Richards) ones.

DENSITY_SHARE = 0.5  # of a bed's contrast in velocity; the phases hardly depend on it
LOSS = 0.02  # rounds the critical angle, as a finite wavelength does
STEEPEST = 0.8  # the squared sine beyond which the linearised coefficients do not hold


def reflection_amplitudes(
    waves: tuple[Wave, Wave], slowness: Array, wall_vp: float, bed_vp: Array, vp_over_vs: float
) -> Complex:
    """Return the amplitudes, up to a factor, of rays with these slownesses along the line.

    `waves` are the types down and up. Blow and geophones point into the rock; along the line the
    phases are the same, but for S waves beyond the critical angle.
    """
    down, up = (_wall_response(wave, slowness * wall_vp, vp_over_vs) for wave in waves)
    return down * up * _coefficient(waves, slowness * bed_vp, vp_over_vs)


def _wall_response(wave: Wave, p_sine: Array, vp_over_vs: float) -> Complex:
    """Return how far a wave moves the wall or, by reciprocity, how strongly a blow sends it."""
    sine = p_sine / vp_over_vs
    p_steepness = np.sqrt((1 - 1j * LOSS) / vp_over_vs**2 - sine**2)
    s_steepness = np.sqrt(1 - 1j * LOSS - sine**2)
    rayleigh = (1 - 2 * sine**2) ** 2 + 4 * sine**2 * p_steepness * s_steepness
    return p_steepness * (1 - 2 * sine**2 if wave == "P" else 2 * sine * s_steepness) / rayleigh


def _coefficient(waves: tuple[Wave, Wave], p_sine: Array, vp_over_vs: float) -> Array:
    """Return the reflection coefficient of a small contrast, which P and S waves share."""
    p2, s2 = np.minimum(p_sine**2, STEEPEST), np.minimum((p_sine / vp_over_vs) ** 2, STEEPEST)
    if waves[0] == waves[1]:
        own = p2 if waves[0] == "P" else s2
        return DENSITY_SHARE * (1 - 4 * s2) / 2 + 1 / (2 * (1 - own)) - 4 * s2
    cosines = np.sqrt((1 - p2) * (1 - s2)) / vp_over_vs
    contrast = DENSITY_SHARE * (1 - 2 * s2 + 2 * cosines) + 4 * (cosines - s2)
    return np.sqrt(p2 / (1 - s2)) * contrast / 2
