"""A rough frequency and velocity for a line that gives neither: those that stack best.

A record's own spectrum is no guide, since ground roll, hum or hiss is often its strongest part.
"""

import math
from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array
from minemon.model.recipe import Hints, Recipe, StraightWave
from minemon.model.survey import Survey
from minemon.seismic.peaks import find_peaks
from minemon.seismic.preprocessing.conditioning import SAMPLES_PER_PERIOD, condition
from minemon.seismic.setup.drafting import Drafts, middle_part, rounded
from minemon.seismic.setup.straight_waves import geometry_of
from minemon.seismic.threads import mapped
from minemon.seismic.velocity.tracking import EARLIEST_PERIODS, SEPARATION_PERIODS
from minemon.seismic.velocity.velocity_field import pick

TRACES = 500  # enough for a supergather that shows a reflection weaker than the noise
# The frequencies tried give a record at least this many periods, and a period this many samples.
FEWEST_PERIODS, FEWEST_SAMPLES = 8, 4
# The velocities tried, in m/s: from shear waves in soil to compression waves in hard rock.
CENTRES_M_S = np.geomspace(170, 6300, 13)
# Spreads, in wavelengths, on which moveout can be seen and is not hopelessly aliased.
SHORTEST_SPREAD, LONGEST_SPREAD = 1.5, 60
# A range, as ratios to its centre. Underground it must leave out the other type of wave, which
# is 1.7 times as fast or slow. At the surface, velocity rises a long way with depth.
TRIAL_RATIOS = (0.72, 1.35)
RANGE_RATIOS = {"underground": (0.75, 1.25), "surface": (0.6, 2.0)}
# A given band that is narrower than this ratio tells the frequency: its centre.
NARROW_BAND = 6.0
PEAKS = 3  # a trial is judged by its clearest few reflections


@dataclass(frozen=True)
class _Trial:
    clarity: float
    frequency_hz: float
    velocity_m_s: float
    range_m_s: tuple[float, float]


def scout(
    survey: Survey, hints: Hints, wall: StraightWave | None
) -> tuple[float, tuple[float, float]]:
    """Return the frequency at which reflections are clearest, and a velocity range for them."""
    frequencies_hz = _frequencies_hz(survey, hints)
    if len(frequencies_hz) == 1 and hints.velocity_range_m_s:
        return frequencies_hz[0], hints.velocity_range_m_s
    trials = _trials(survey, hints, wall, _ranges_m_s(hints))
    best = max(trials, key=lambda trial: trial.clarity)
    low, high = (
        rounded(ratio * best.velocity_m_s, 2)
        for ratio in RANGE_RATIOS[hints.geometry or geometry_of(wall)]
    )
    octaves = np.log2([trial.frequency_hz for trial in trials])
    votes = [trial.clarity**4 + 1e-30 for trial in trials]
    return float(2 ** np.average(octaves, weights=votes)), hints.velocity_range_m_s or (low, high)


def clearest(
    survey: Survey, hints: Hints, wall: StraightWave | None, ranges_m_s: list[tuple[float, float]]
) -> tuple[float, float]:
    """Return the range in which reflections stack best."""
    return max(_trials(survey, hints, wall, ranges_m_s), key=lambda trial: trial.clarity).range_m_s


def _trials(
    survey: Survey, hints: Hints, wall: StraightWave | None, ranges_m_s: list[tuple[float, float]]
) -> list[_Trial]:
    part = middle_part(survey, TRACES)
    recipes = [
        drafts.recipe(range_m_s)
        for drafts in (Drafts(part, hints, wall, each) for each in _frequencies_hz(survey, hints))
        for range_m_s in ranges_m_s
    ]
    for likely in (_outruns_cone, _has_moveout):
        recipes = list(filter(likely, recipes)) or recipes
    return mapped(lambda each: _tried(part, each), recipes)


def frequency_limits_hz(survey: Survey, hints: Hints) -> tuple[float, float]:
    """Return the lowest and highest dominant frequency that the records and the band allow."""
    low_hz, high_hz = FEWEST_PERIODS / survey.times_s[-1], 1 / (FEWEST_SAMPLES * survey.dt_s)
    if hints.band_hz:
        bottom_hz, top_hz = hints.band_hz[0], min(hints.band_hz[1], 0.5 / survey.dt_s)
        if top_hz < NARROW_BAND * bottom_hz:
            return (math.sqrt(bottom_hz * top_hz),) * 2
        low_hz, high_hz = max(low_hz, bottom_hz), min(high_hz, top_hz)
    return float(min(low_hz, high_hz)), float(high_hz)


def _frequencies_hz(survey: Survey, hints: Hints) -> list[float]:
    low_hz, high_hz = frequency_limits_hz(survey, hints)
    return np.geomspace(low_hz, high_hz, 1 + math.ceil(math.log2(high_hz / low_hz))).tolist()


def _ranges_m_s(hints: Hints) -> list[tuple[float, float]]:
    if hints.velocity_range_m_s:
        return [hints.velocity_range_m_s]
    return [(TRIAL_RATIOS[0] * each, TRIAL_RATIOS[1] * each) for each in CENTRES_M_S.tolist()]


def _outruns_cone(recipe: Recipe) -> bool:
    return recipe.velocity_range_m_s[0] > (recipe.noise_cone_m_s or 0)


def _has_moveout(recipe: Recipe) -> bool:
    wavelength_m = math.sqrt(math.prod(recipe.velocity_range_m_s)) * recipe.period_s
    return SHORTEST_SPREAD < recipe.spread_m / wavelength_m < LONGEST_SPREAD


def _tried(survey: Survey, recipe: Recipe) -> _Trial:
    """Return how far the best peaks of one supergather's semblance stand above its edges."""
    data = condition(survey, recipe)
    velocity_m_s, weights = pick(data, float(np.median(data.midpoints_m)), recipe)
    weights[data.times_s < EARLIEST_PERIODS * recipe.period_s] = 0
    peaks = _highest_peaks(weights)
    centre_m_s = math.sqrt(math.prod(recipe.velocity_range_m_s))
    if peaks.size:
        centre_m_s = float(np.average(velocity_m_s[peaks], weights=weights[peaks]))
    return _Trial(
        float(np.sqrt(weights[peaks]).sum()),
        1 / recipe.period_s,
        centre_m_s,
        recipe.velocity_range_m_s,
    )


def _highest_peaks(weights: Array) -> np.ndarray:
    peaks = find_peaks(weights, distance=SEPARATION_PERIODS * SAMPLES_PER_PERIOD)
    return peaks[np.argsort(weights[peaks])[-PEAKS:]]
