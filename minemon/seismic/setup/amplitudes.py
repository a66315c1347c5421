"""How a reflection's amplitude and phase vary with offset, in elastic rock behind a free wall.

An S reflection changes sign near 25°, and the wall turns its phase again at the critical angle.
A plain stack takes both for moveout. The wall's response and the linearised reflection
coefficients are those of Aki and Richards, Quantitative Seismology, chapter 5.
"""

import numpy as np

from minemon.model.arrays import Array, Complex
from minemon.model.parameters import Wave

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
