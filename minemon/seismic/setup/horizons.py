"""Which ridges of the stack are reflections worth following."""

import numpy as np

from minemon.model.recipe import Recipe
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.velocity.reflections import Reflection, fit_reflections
from minemon.seismic.velocity.tracking import (
    EARLIEST_PERIODS,
    reflection_strength,
    strongest_ridges,
)
from minemon.seismic.velocity.velocity_field import VelocityField

MOST_HORIZONS = 12
CANDIDATES = 20
# A horizon is seen along at least this share of the line.
LEAST_SEEN = 0.5
# Of the best reflection's semblance. Multiples and scattering from the rock's grain are weaker.
LEAST_COHERENCE = 0.25
# Fits that end nearer to each other than this many periods have found the same reflection.
SAME_PERIODS = 2.0


def found_reflections(data: Conditioned, field: VelocityField, recipe: Recipe) -> list[Reflection]:
    """Return the line's clearest reflections, in order of time."""
    strength = reflection_strength(data, field, recipe)
    tracks_s = strongest_ridges(strength, CANDIDATES, data.dt_s, recipe)
    fits = fit_reflections(data, field.along(tracks_s, recipe), recipe)
    fits = sorted((fit for fit in fits if _is_reflection(fit, recipe)), key=_coherence)[::-1]
    kept: list[Reflection] = []
    for fit in fits:
        apart = all(abs(fit.time_s - k.time_s) > SAME_PERIODS * recipe.period_s for k in kept)
        if apart and _coherence(fit) > LEAST_COHERENCE * _coherence(fits[0]):
            kept.append(fit)
    return sorted(kept[:MOST_HORIZONS], key=lambda fit: fit.time_s)


def _is_reflection(fit: Reflection, recipe: Recipe) -> bool:
    """Tell a reflection from noise, and from a straight wave, which a slow hyperbola can touch."""
    slowest_m_s, fastest_m_s = recipe.velocity_range_m_s
    return bool(
        fit.seen.mean() >= LEAST_SEEN
        and fit.time_s >= EARLIEST_PERIODS * recipe.period_s
        and slowest_m_s < np.median(fit.moveout.velocity_m_s) < fastest_m_s
    )


def _coherence(fit: Reflection) -> float:
    return float(np.median(fit.arrivals.coherence))
