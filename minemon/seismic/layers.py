"""The fitted reflections put together as layers, with their bounds and interval velocities."""

from collections.abc import Sequence

import numpy as np

from minemon.analysis import Layers
from minemon.arrays import Array
from minemon.recipe import Recipe
from minemon.seismic import intervals
from minemon.seismic.conditioning import Conditioned
from minemon.seismic.grid import read_along
from minemon.seismic.marechal import marechal_bounds
from minemon.seismic.reflections import Reflection
from minemon.seismic.supergathers import members

# Horizons that meet are held this many periods apart, so that every interval has a thickness.
THINNEST_PERIODS = 0.1


def build_layers(
    data: Conditioned,
    reflections: Sequence[Reflection],
    law_m_s: Array,
    recipe: Recipe,
) -> Layers:
    """Return the layers. A position with no trace within half a supergather is NaN throughout."""
    positions_m = reflections[0].moveout.positions_m
    time_s = _in_order(np.array([each.moveout.time_s for each in reflections]), recipe)
    velocity_m_s = np.array([np.where(r.seen, r.moveout.velocity_m_s, np.nan) for r in reflections])
    sigma_m_s = np.array([each.sigma_m_s for each in reflections])
    law_intervals_m_s = intervals.dix_velocities(time_s, read_along(law_m_s, time_s / data.dt_s))
    found = intervals.interval_velocities(
        time_s, velocity_m_s, sigma_m_s, law_intervals_m_s, recipe.geometry
    )
    low_m_s, high_m_s, blank = _bounds(data, positions_m, reflections, recipe)
    return Layers(
        names=tuple(horizon.name for horizon in recipe.horizons),
        positions_m=positions_m,
        time_s=time_s + blank,
        velocity_m_s=velocity_m_s + blank,
        velocity_min_m_s=np.where(np.isnan(velocity_m_s), np.nan, low_m_s) + blank,
        velocity_max_m_s=np.where(np.isnan(velocity_m_s), np.nan, high_m_s) + blank,
        average_velocity_m_s=intervals.average_velocities(time_s, law_intervals_m_s) + blank,
        coherence=np.array([each.arrivals.coherence for each in reflections]) + blank,
        interval_m_s=found.velocity_m_s + blank,
        interval_sigma_m_s=found.sigma_m_s + blank,
        resolved=found.resolved & np.isfinite(blank),
    )


def _in_order(time_s: Array, recipe: Recipe) -> Array:
    gaps_s = THINNEST_PERIODS * recipe.period_s * np.arange(len(time_s))[:, None]
    return np.maximum.accumulate(time_s - gaps_s, axis=0) + gaps_s


def _bounds(
    data: Conditioned, positions_m: Array, reflections: Sequence[Reflection], recipe: Recipe
) -> tuple[Array, Array, Array]:
    """Return the Maréchal bounds, from the offsets that really contributed."""
    bounds = np.empty((2, len(reflections), positions_m.size))
    blank = np.zeros(positions_m.size)
    for index, position_m in enumerate(positions_m):
        rows, weights = members(data, position_m, recipe)
        blank[index] = 0 if rows.size else np.nan
        bounds[:, :, index] = marechal_bounds(
            np.array([each.moveout.time_s[index] for each in reflections]),
            np.array([each.moveout.velocity_m_s[index] for each in reflections]),
            data.offsets_m[rows],
            np.array([each.weights[rows] * weights for each in reflections]),
            recipe.period_s,
        )
    return bounds[0], bounds[1], blank
