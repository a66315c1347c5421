"""Fills in what a line's settings leave open, from its first survey."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from minemon.errors import DataError
from minemon.model.recipe import Hints, Horizon, Recipe
from minemon.model.survey import Survey
from minemon.seismic.fitness import require_usable
from minemon.seismic.preprocessing.conditioning import condition
from minemon.seismic.preprocessing.triggers import with_triggers
from minemon.seismic.setup.drafting import Drafts, middle_part, rounded
from minemon.seismic.setup.horizons import found_reflections
from minemon.seismic.setup.scouting import frequency_limits_hz, scout
from minemon.seismic.velocity.reflections import Reflection, fit_reflections
from minemon.seismic.velocity.tracking import reflection_strength, track_horizons
from minemon.seismic.velocity.velocity_field import velocity_field

# A few spreads of the line tell as much as all of it, and bound the cost.
TRACES = 3000
# Of the frequency at which reflections are clearest. In lossy ground their energy lies lower
# still, where they merge with each other and with the first breaks.
LOWEST_FREQUENCY = 0.75


def plan(survey: Survey, hints: Hints) -> Recipe:
    """Return the recipe for a line. Raises DataError if the survey cannot give one."""
    require_usable(survey, hints.band_hz, hints.horizons)
    survey = with_triggers(survey, hints.geometry)
    part = middle_part(survey, TRACES)
    frequency_hz, range_m_s = scout(part, hints)
    reflections = _reflections(part, Drafts(part, hints, frequency_hz).recipe(range_m_s))
    if reflections:
        frequency_hz = max(_frequency_hz(reflections), LOWEST_FREQUENCY * frequency_hz)
    frequency_hz = rounded(np.clip(frequency_hz, *frequency_limits_hz(survey, hints)), 3)
    drafts = Drafts(survey, hints, frequency_hz)
    if not reflections and not (hints.horizons and drafts.waves):
        raise _no_reflection(hints)
    found = (Horizon(f"H{n}", rounded(each.time_s, 3)) for n, each in enumerate(reflections, 1))
    horizons = hints.horizons or tuple(found)
    return replace(drafts.recipe(range_m_s), horizons=horizons, estimated=_left_open(hints))


def _reflections(survey: Survey, recipe: Recipe) -> list[Reflection]:
    """Return those of the recipe's horizons that are seen or, if it has none, those found."""
    data = condition(survey, recipe)
    field = velocity_field(data, recipe)
    if not recipe.horizons:
        return found_reflections(data, field, recipe)
    tracks_s = track_horizons(reflection_strength(data, field, recipe), data.dt_s, recipe)
    fits = fit_reflections(data, field.along(tracks_s, recipe), recipe)
    return [fit for fit in fits if fit.seen.any()]


def _frequency_hz(reflections: Sequence[Reflection]) -> float:
    each_hz = [each.arrivals.frequency_hz for each in reflections]
    weights = [np.mean(each.arrivals.significance**2) for each in reflections]
    return float(np.average(each_hz, weights=weights))


def _left_open(hints: Hints) -> tuple[str, ...]:
    """Return the names, as in the settings, of what was estimated."""
    given = {
        "velocity_range": hints.velocity_range_m_s,
        "band_hz": hints.band_hz,
        "horizons": hints.horizons,
    }
    return tuple(name for name, value in given.items() if not value)


def _no_reflection(hints: Hints) -> DataError:
    if hints.horizons:
        return DataError(
            "the records show neither a reflection at the line's horizons nor a first arrival",
            "Check that the source fired and that the geometry is right, then the line's "
            "velocity range and band",
        )
    return DataError(
        "no reflection was found",
        "Check the geometry and the velocity range. If they are right, give the band and the "
        "horizons' times in the line's settings",
    )
