"""Interval velocities by Urupov-Dix. Arrays are [horizon, position], in order of time."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.parameters import Geometry
from minemon.seismic.grid import running_mean

# How far an interval may be expected to lie from the law, as a share of it. The beds of a salt
# sequence differ far less than soil does from bedrock. A Dix velocity less sure than this says
# less than the law does.
USUAL_DEPARTURE = {"underground": 0.1, "surface": 0.25}
# As a share: a bed is expected to vary at least this much along the line.
LEAST_VARIATION = 0.005


@dataclass(frozen=True)
class Intervals:
    """The velocity of the rock that ends at each horizon."""

    velocity_m_s: Array
    sigma_m_s: Array
    resolved: Mask  # False where the velocity is only the law's


def dix_velocities(times_s: Array, stacking_m_s: Array) -> Array:
    """Return the velocity of each interval, or NaN where none is real.

    v² = Δ(V²t) / Δt, for flat layers and a short spread (Dix, 1955).
    """
    squares = _steps(stacking_m_s**2 * times_s) / _durations(times_s)
    return np.sqrt(np.where(squares > 0, squares, np.nan))


def dix_sigmas(times_s: Array, stacking_m_s: Array, sigma_m_s: Array) -> Array:
    """Return the error of each Dix velocity, from independent errors of the stacking velocities."""
    below = (stacking_m_s * times_s * sigma_m_s) ** 2
    above = np.concatenate([np.zeros_like(below[:1]), below[:-1]])
    return np.sqrt(above + below) / (dix_velocities(times_s, stacking_m_s) * _durations(times_s))


def average_velocities(times_s: Array, interval_m_s: Array) -> Array:
    """Return distance over time from the line to each horizon."""
    return np.cumsum(interval_m_s * _steps(times_s), axis=0) / times_s


def interval_velocities(
    times_s: Array,
    stacking_m_s: Array,
    sigma_m_s: Array,
    law_m_s: Array,
    geometry: Geometry,
    region: float,
    model_share: Array | None = None,
    prior_sigma_m_s: Array | None = None,
) -> Intervals:
    """Return Dix velocities where the data resolve them, and elsewhere the law's intervals.

    Underground they are departures from the law, damped toward it by their uncertainty.
    A stacking velocity is NaN where its reflection was not seen. `region` is the number of
    positions over which a bed's velocity is taken as known if the local one is unsure.
    `model_share` is an error of each stacking velocity that is the same all along the line, and
    `prior_sigma_m_s` the law's own error, where it has been measured.
    """
    dix_m_s = dix_velocities(times_s, stacking_m_s)
    dix_sigma_m_s = dix_sigmas(times_s, stacking_m_s, sigma_m_s)
    usual = USUAL_DEPARTURE[geometry]
    resolved = dix_sigma_m_s < usual * np.minimum(law_m_s, dix_m_s)
    dix_m_s, dix_sigma_m_s = _steadied(dix_m_s, np.where(resolved, dix_sigma_m_s, np.nan), region)
    # Rock that is seen to keep less well to the law widens the law's error.
    seen = np.sqrt(np.mean((dix_m_s / law_m_s - 1)[resolved] ** 2)) if resolved.any() else 0.0
    law_sigma_m_s = max(usual, seen) * law_m_s
    if model_share is not None:
        model_m_s = dix_sigmas(times_s, stacking_m_s, model_share * stacking_m_s)
        dix_sigma_m_s = np.hypot(dix_sigma_m_s, model_m_s)
    if prior_sigma_m_s is not None:
        law_sigma_m_s = prior_sigma_m_s * np.ones_like(law_m_s)
    trust = np.ones_like(law_m_s)
    if geometry == "underground" or prior_sigma_m_s is not None:
        trust = law_sigma_m_s**2 / (law_sigma_m_s**2 + dix_sigma_m_s**2)
    # Both come from the same records, so together they are no surer than the better one.
    sigma_m_s = np.minimum(dix_sigma_m_s, law_sigma_m_s)
    return Intervals(
        np.where(resolved, law_m_s + trust * (dix_m_s - law_m_s), law_m_s),
        np.where(resolved, sigma_m_s, law_sigma_m_s),
        resolved,
    )


def _steadied(velocity_m_s: Array, sigma_m_s: Array, region: float) -> tuple[Array, Array]:
    """Return velocities drawn toward their region's mean, as far as their scatter is only error."""
    weights = np.nan_to_num(sigma_m_s**-2)

    def mean(values: Array) -> Array:
        return running_mean(values, weights, region, axis=1)

    regional_m_s = mean(velocity_m_s)
    real = mean((velocity_m_s - regional_m_s) ** 2 - sigma_m_s**2)
    real = np.maximum(real, (LEAST_VARIATION * regional_m_s) ** 2)
    trust = real / (real + sigma_m_s**2)
    # The region's mean is given no credit for being surer than its members.
    variance = trust * sigma_m_s**2 + (1 - trust) ** 2 * np.minimum(
        mean(sigma_m_s**2), sigma_m_s**2
    )
    return regional_m_s + trust * (velocity_m_s - regional_m_s), np.sqrt(variance)


def _steps(values: Array) -> Array:
    return np.diff(values, axis=0, prepend=0)


def _durations(times_s: Array) -> Array:
    steps_s = _steps(times_s)
    return np.where(steps_s > 0, steps_s, np.nan)
