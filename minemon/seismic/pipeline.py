"""The velocity analysis of one survey, step by step."""

import math

from minemon.analysis import Analysis
from minemon.arrays import Array
from minemon.recipe import Recipe
from minemon.seismic import grid
from minemon.seismic.conditioning import Conditioned, condition
from minemon.seismic.evidence import kept_panels, kept_stack
from minemon.seismic.fitness import require_usable
from minemon.seismic.laws import constant_law, cumulative_law
from minemon.seismic.layers import build_layers, read_along
from minemon.seismic.moveout import Reflection, fit_reflection
from minemon.seismic.picking import Picks, pick_velocities
from minemon.seismic.regularisation import regularise, smooth
from minemon.seismic.stacking import stack
from minemon.seismic.supergathers import BASE_SPREADS, WINDOW_PERIODS
from minemon.seismic.tracking import reflection_strength, track_horizons
from minemon.survey import Survey


def analyse(survey: Survey, recipe: Recipe) -> Analysis:
    """Return the survey's horizons, velocities and the evidence for them.

    Raises DataError if the records cannot hold the recipe's horizons. Reflections that are merely
    absent are no error: their intervals get the law's velocity, marked as unresolved.
    """
    require_usable(survey, recipe.band_hz, recipe.horizons)
    data = condition(survey, recipe)
    positions_m = grid.reported_positions(data.midpoints_m, recipe.step_m)
    picks = pick_velocities(data, positions_m, recipe)
    field_m_s = velocity_field(picks, data.dt_s, recipe)
    law_m_s = _law(field_m_s, picks, recipe)
    strength = reflection_strength(*stack(data, positions_m, field_m_s, recipe), recipe)
    tracks_s = track_horizons(strength, data.dt_s, recipe)
    reflections = fit_reflections(data, positions_m, tracks_s, field_m_s, picks, recipe)
    return Analysis(
        layers=build_layers(data, positions_m, reflections, law_m_s, recipe),
        stack=kept_stack(data, positions_m, *stack(data, positions_m, law_m_s, recipe)),
        panels=kept_panels(data, positions_m, (picks.velocity_m_s, field_m_s, law_m_s), recipe),
        fold=grid.median_fold(survey),
    )


def velocity_field(picks: Picks, dt_s: float, recipe: Recipe) -> Array:
    """Return the picks [position, time], regularised and smoothed."""
    window_samples = 2 * WINDOW_PERIODS * recipe.period_s / dt_s
    curves_m_s = regularise(picks.velocity_m_s, picks.weights, window_samples)
    return smooth(curves_m_s, picks.weights, math.sqrt(math.prod(recipe.velocity_range_m_s)))


def fit_reflections(
    data: Conditioned,
    positions_m: Array,
    tracks_s: Array,
    field_m_s: Array,
    picks: Picks,
    recipe: Recipe,
) -> list[Reflection]:
    """Read the velocities along each track, smooth them over a spread, and refine them."""
    weights = read_along(picks.weights, tracks_s, data.dt_s) + 1e-30
    read_m_s = read_along(field_m_s, tracks_s, data.dt_s)
    starts_m_s = grid.running_mean(read_m_s, weights, recipe.spread_m / recipe.step_m, axis=1)
    pairs = zip(tracks_s, starts_m_s, strict=True)
    return [fit_reflection(data, positions_m, *pair, recipe) for pair in pairs]


def _law(field_m_s: Array, picks: Picks, recipe: Recipe) -> Array:
    if recipe.geometry == "surface":
        return cumulative_law(field_m_s, picks.weights)
    return constant_law(field_m_s, picks.weights, BASE_SPREADS * recipe.spread_m / recipe.step_m)
