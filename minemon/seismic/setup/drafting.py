"""A recipe made from a period, a band and a velocity range, to be tried on part of a survey."""

import math
from dataclasses import replace

import numpy as np

from minemon.model.recipe import Geometry, Hints, Recipe, StraightWave
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.setup.straight_waves import (
    band_of,
    coherent_waves,
    geometry_of,
    noise_cone_m_s,
    waves_in,
)

# Five midpoint bins, each half a trace spacing wide.
STEP_SPACINGS = 2.5
# A weak zone above a working is a few tens of metres long, and must span several positions.
WIDEST_UNDERGROUND_STEP_M = 5.0
ROUND_STEPS = (1, 2, 2.5, 4, 5)
# Coordinates are rounded, so a step may be this much wider than the spacing allows.
STEP_SLACK = 1.02


class Drafts:
    """The recipes that a survey could have at one frequency."""

    def __init__(
        self, survey: Survey, hints: Hints, wall: StraightWave | None, frequency_hz: float
    ) -> None:
        self._hints, self._wall, self._period_s = hints, wall, 1 / frequency_hz
        low_hz, high_hz = (rounded(edge_hz, 2) for edge_hz in band_of(self._period_s))
        self._band_hz = hints.band_hz or (low_hz, high_hz)
        self._geometry = hints.geometry or geometry_of(wall)
        self._spacing_m = grid.trace_spacing(survey)
        self._spread_m = float(survey.offsets_m[survey.live].max())
        self.waves = coherent_waves(survey, wall, self._band_hz, self._period_s)
        self._cone_m_s = hints.noise_cone_m_s
        if not self._cone_m_s:
            cone_m_s = noise_cone_m_s(survey, wall, self._band_hz, self._period_s, self.waves)
            self._cone_m_s = cone_m_s and rounded(cone_m_s, 2)

    def recipe(self, range_m_s: tuple[float, float]) -> Recipe:
        """Return the recipe for a range. It mutes the slowest straight wave that the fan passes."""
        wavelength_m = self._period_s * range_m_s[1]
        recipe = Recipe(
            geometry=self._geometry,
            velocity_range_m_s=range_m_s,
            band_hz=self._band_hz,
            noise_cone_m_s=self._cone_m_s,
            horizons=self._hints.horizons or (),
            period_s=self._period_s,
            spread_m=self._spread_m,
            step_m=_step_m(self._spacing_m, wavelength_m, self._geometry),
        )
        recipe = replace(recipe, waves=waves_in(self.waves, self._wall, recipe))
        slowest_m_s = max(range_m_s[0], self._cone_m_s or 0)
        passed = [wave for wave in self.waves if wave.speed_m_s > slowest_m_s]
        if not passed:
            return recipe
        last = min(passed, key=lambda wave: wave.speed_m_s)
        return replace(recipe, first_break_m_s=last.speed_m_s, first_break_s=last.intercept_s)


def middle_part(survey: Survey, most_traces: int) -> Survey:
    """Return whole gathers from the middle of the line: one, and more while they fit."""
    gathers = grid.gathers(survey)
    count = max(1, round(most_traces / np.mean([rows.size for rows in gathers])))
    if count >= len(gathers):
        return survey
    first = (len(gathers) - count) // 2
    return survey.only(np.concatenate(gathers[first : first + count]))


def rounded(value: float, digits: int) -> float:
    """Return a value to so many significant digits, as a person would write it in the settings."""
    return float(f"{value:.{digits}g}")


def _step_m(spacing_m: float, wavelength_m: float, geometry: Geometry) -> float:
    widest_m = min(STEP_SPACINGS * spacing_m, max(wavelength_m, spacing_m))
    if geometry == "underground":
        widest_m = min(widest_m, max(WIDEST_UNDERGROUND_STEP_M, spacing_m / 2))
    widest_m *= STEP_SLACK
    decade = 10.0 ** math.floor(math.log10(widest_m))
    return rounded(max(k * decade for k in ROUND_STEPS if k == 1 or k * decade <= widest_m), 2)
