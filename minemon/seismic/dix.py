"""From fitted reflections to layers and their interval velocities."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.parameters import Geometry, Parameters
from minemon.model.results import Layers
from minemon.seismic.filters import Conditioned
from minemon.seismic.grid import read_along, running_mean
from minemon.seismic.horizons import Reflection, split_error, usurped
from minemon.seismic.marechal import marechal_bounds
from minemon.seismic.semblance import members

# --------------------------------------------------------------------------------------------------
# Interval velocities by Urupov-Dix. Arrays are [horizon, position], in order of time.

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

    Dix's formula is v² = Δ(V²t) / Δt, for flat layers and a short spread.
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


# --------------------------------------------------------------------------------------------------
# The fitted reflections put together as layers, with their bounds and interval velocities.

# Horizons that meet are held this many periods apart, so that every interval has a thickness.
THINNEST_PERIODS = 0.1
REGION_SPREADS = 3.0  # holds several independent measurements of each bed
# Moveout is never quite a hyperbola, and no fold averages that away. As a share of the lower
# Maréchal bound's distance: seen on full-wave simulations, and between halves of a surface line.
MODEL_ERROR = {"underground": 0.15, "surface": 1.0}
# A first break within this share of the nearest horizon's velocity is the direct wave.
SAME_WAVE = 0.15


def build_layers(
    data: Conditioned, reflections: Sequence[Reflection], law_m_s: Array, parameters: Parameters
) -> Layers:
    """Return the layers. A position with no trace within half a supergather is NaN throughout."""
    positions_m, strayed = reflections[0].moveout.positions_m, usurped(reflections, parameters)
    low_m_s, high_m_s, blank = _bounds(data, positions_m, reflections, parameters)
    unseen = np.where([each.seen for each in reflections] & ~strayed[:, None], blank, np.nan)
    time_s = np.array([each.moveout.time_s for each in reflections])
    for row in np.flatnonzero(strayed):
        time_s[row] *= parameters.usual_times_s[row] / np.median(time_s[row])
    time_s = _in_order(time_s, parameters)
    velocity_m_s = np.array([each.moveout.velocity_m_s for each in reflections]) + unseen
    law_intervals_m_s = dix_velocities(time_s, read_along(law_m_s, time_s / data.dt_s))
    if parameters.other_ratio:
        found = _layered(parameters, time_s.shape)
    else:
        found = _by_dix(
            data, reflections, time_s, velocity_m_s, low_m_s, law_intervals_m_s, parameters
        )
    average_m_s = average_velocities(time_s, law_intervals_m_s)
    if parameters.other_ratio or all(horizon.predicted_m for horizon in parameters.horizons):
        average_m_s = 2 * _distances_m(parameters)[:, None] * relief_of(time_s, parameters) / time_s
    return Layers(
        names=tuple(horizon.name for horizon in parameters.horizons),
        positions_m=positions_m,
        time_s=time_s + blank,
        velocity_m_s=velocity_m_s,
        velocity_min_m_s=low_m_s + unseen,
        velocity_max_m_s=high_m_s + unseen,
        average_velocity_m_s=average_m_s + blank,
        coherence=np.array([each.arrivals.coherence for each in reflections]) + blank,
        interval_m_s=found.velocity_m_s + blank,
        interval_sigma_m_s=found.sigma_m_s + blank,
        resolved=found.resolved,
    )


def with_failed(layers: Layers | None, positions_m: Array, parameters: Parameters) -> Layers:
    """Return the proven horizons' layers, with a blank row for each horizon that failed."""
    proven = np.array([not horizon.flaw for horizon in parameters.horizons], bool)
    rows: dict[str, Any] = {}
    for name in [field.name for field in fields(Layers) if field.default is not None][2:]:
        rows[name] = np.full(
            (proven.size, positions_m.size), False if name == "resolved" else np.nan
        )
        if layers:
            rows[name][proven] = getattr(layers, name)
    return Layers(tuple(horizon.name for horizon in parameters.horizons), positions_m, **rows)


def with_floor(layers: Layers, parameters: Parameters) -> Layers:
    """Return the layers with the beds under the floor, wherever the line reaches."""
    if not parameters.floor:
        return layers
    reached = np.where(np.isfinite(layers.velocities()[0]).any(axis=0), 1, np.nan)
    return replace(
        layers,
        floor_names=tuple(bed.name for bed in parameters.floor),
        floor_m_s=np.outer([bed.velocity_m_s for bed in parameters.floor], reached),
        floor_sigma_m_s=np.outer([bed.sigma_m_s for bed in parameters.floor], reached),
    )


def relief_of(time_s: Array, parameters: Parameters) -> Array:
    """Return the horizons' times [horizon, position] over their usual times.

    Among P and S waves a pick may follow a thin bed, so the horizons share one smooth relief.
    Across an opening a pick may follow the floor's reflections, and says nothing of the roof.
    """
    relief = time_s / np.median(time_s, axis=1, keepdims=True)
    if parameters.across_m:
        return np.ones_like(relief)
    if not parameters.other_ratio:
        return relief
    shared, width = np.median(relief, axis=0), parameters.spread_m / parameters.step_m
    return np.broadcast_to(running_mean(shared, np.ones(shared.size), width), relief.shape)


def _by_dix(
    data: Conditioned, reflections: Sequence[Reflection], time_s: Array, velocity_m_s: Array,
    low_m_s: Array, law_m_s: Array, parameters: Parameters,
) -> Intervals:  # fmt: skip
    """Return the intervals of one type of wave, as departures from the line's layered model."""
    prior_sigma_m_s = None
    if all(horizon.velocity_m_s for horizon in parameters.horizons):
        layered = _layered(parameters, time_s.shape)
        law_m_s, prior_sigma_m_s = layered.velocity_m_s, layered.sigma_m_s
    bound_share = MODEL_ERROR[parameters.geometry] * (1 - low_m_s / velocity_m_s)
    split_share = np.array([[split_error(data, each, parameters)] for each in reflections])
    found = interval_velocities(
        *_without_source_delay(data, time_s, velocity_m_s, reflections, parameters),
        np.array([each.sigma_m_s for each in reflections]),
        law_m_s,
        parameters.geometry,
        REGION_SPREADS * parameters.spread_m / parameters.step_m,
        split_share,
        prior_sigma_m_s,
    )
    bound_m_s = np.where(found.resolved, bound_share * found.velocity_m_s, 0)
    return replace(found, sigma_m_s=np.hypot(found.sigma_m_s, bound_m_s))


def _layered(parameters: Parameters, shape: tuple[int, ...]) -> Intervals:
    """Return the whole line's layered model at every position."""
    pairs = [(horizon.velocity_m_s, horizon.sigma_m_s) for horizon in parameters.horizons]
    velocity_m_s, sigma_m_s = np.array(pairs, float).T[..., None] * np.ones(shape)
    usual = USUAL_DEPARTURE[parameters.geometry]
    return Intervals(velocity_m_s, sigma_m_s, sigma_m_s < usual * velocity_m_s)


def _distances_m(parameters: Parameters) -> Array:
    """Return each horizon's usual distance: by the column, or else by the layered model."""
    if all(horizon.predicted_m for horizon in parameters.horizons):
        return np.array([horizon.predicted_m for horizon in parameters.horizons])
    velocities_m_s = np.array([horizon.velocity_m_s for horizon in parameters.horizons], float)
    return np.cumsum(velocities_m_s * np.diff(parameters.usual_times_s, prepend=0)) / 2


def _without_source_delay(
    data: Conditioned,
    time_s: Array,
    velocity_m_s: Array,
    reflections: Sequence[Reflection],
    parameters: Parameters,
) -> tuple[Array, Array]:
    """Return times and velocities as they would be had the source peaked at time zero.

    Underground the direct wave's intercept tells when it did. A delay τ leaves the slope of a
    hyperbola as it is, so v²·t stays the same at the traces that were fitted, while t falls by τ.
    """
    nearest_m_s = np.median(reflections[0].moveout.velocity_m_s)
    direct = abs((parameters.first_break_m_s or 0) / nearest_m_s - 1) < SAME_WAVE
    delay_s = parameters.first_break_s
    if parameters.geometry != "underground" or not direct or delay_s > time_s.min() / 2:
        return time_s, velocity_m_s
    squares_m2 = [np.average(data.offsets_m**2, weights=r.weights + 1e-30) for r in reflections]
    fitted_s = np.hypot(time_s, np.sqrt(squares_m2)[:, None] / velocity_m_s)
    return time_s - delay_s, velocity_m_s * np.sqrt(fitted_s / (fitted_s - delay_s))


def _in_order(time_s: Array, parameters: Parameters) -> Array:
    gaps_s = THINNEST_PERIODS * parameters.period_s * np.arange(len(time_s))[:, None]
    return np.maximum.accumulate(time_s - gaps_s, axis=0) + gaps_s


def _bounds(
    data: Conditioned, positions_m: Array, reflections: Sequence[Reflection], parameters: Parameters
) -> tuple[Array, Array, Array]:
    """Return the Maréchal bounds, from the offsets that really contributed."""
    bounds = np.empty((2, len(reflections), positions_m.size))
    blank = np.zeros(positions_m.size)
    for index, position_m in enumerate(positions_m):
        rows, weights = members(data, position_m, parameters)
        blank[index] = 0 if rows.size else np.nan
        bounds[:, :, index] = marechal_bounds(
            np.array([each.moveout.time_s[index] for each in reflections]),
            np.array([each.moveout.velocity_m_s[index] for each in reflections]),
            data.offsets_m[rows],
            np.array([each.weights[rows] * weights for each in reflections]),
            parameters.period_s,
        )
    return bounds[0], bounds[1], blank
