"""Fills in what a line's settings leave open, from its first survey."""

import math
from dataclasses import replace

import numpy as np
from scipy import fft

from minemon.errors import DataError
from minemon.recipe import Hints, Horizon, Recipe
from minemon.seismic import grid
from minemon.seismic.conditioning import condition
from minemon.seismic.first_breaks import linear_waves
from minemon.seismic.fitness import require_usable
from minemon.seismic.reflections import fit_reflections
from minemon.seismic.tracking import MOST_HORIZONS, reflection_strength, strongest_ridges
from minemon.seismic.velocity_field import velocity_field
from minemon.survey import Survey


def plan(survey: Survey, hints: Hints) -> Recipe:
    """Return the recipe for a line. Raises DataError if the survey cannot give one."""
    require_usable(survey, hints.band_hz, hints.horizons)
    power = np.abs(fft.rfft(np.diff(survey.traces[survey.live][:2000]))).mean(axis=0) ** 2
    peak_hz = float(fft.rfftfreq(survey.traces.shape[1] - 1, survey.dt_s) @ power / power.sum())
    band_hz = hints.band_hz or (0.4 * peak_hz, 1.7 * peak_hz)
    period_s = 1 / math.sqrt(math.prod(band_hz))
    waves = linear_waves(survey, band_hz, period_s)
    speed = waves[0].speed_m_s if waves else 2500.0
    low, high = hints.velocity_range_m_s or (0.7 * speed, 1.3 * speed)
    waves = [wave for wave in waves if wave.speed_m_s > low]
    step_m = min(2.5 * grid.trace_spacing(survey), period_s * high)
    decade = 10 ** math.floor(math.log10(step_m * 1.02))
    recipe = Recipe(
        hints.geometry,
        (low, high),
        band_hz,
        hints.noise_cone_m_s,
        hints.horizons or (),
        period_s,
        float(survey.offsets_m[survey.live].max()),
        float(max(k * decade for k in (1, 2, 2.5, 4, 5) if k * decade <= step_m * 1.02)),
        first_break_m_s=waves[-1].speed_m_s if waves else None,
        first_break_s=waves[-1].intercept_s if waves else 0.0,
    )
    return recipe if hints.horizons else replace(recipe, horizons=_found(survey, recipe))


def _found(survey: Survey, recipe: Recipe) -> tuple[Horizon, ...]:
    data = condition(survey, recipe)
    field = velocity_field(data, recipe)
    tracks_s = strongest_ridges(reflection_strength(data, field, recipe), data.dt_s, recipe)
    fits = fit_reflections(data, field.along(tracks_s, recipe), recipe)
    best = max(np.median(fit.arrivals.coherence) for fit in fits)
    good = [f for f in fits if f.seen.mean() > 0.5 and np.median(f.arrivals.coherence) > 0.3 * best]
    if not good:
        raise DataError("no reflection was found", "Give the line's horizons in its settings")
    times_s = sorted(float(np.median(fit.moveout.time_s)) for fit in good[:MOST_HORIZONS])
    return tuple(Horizon(f"H{n}", time_s) for n, time_s in enumerate(times_s, 1))
