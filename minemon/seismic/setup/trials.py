"""Trial parameters, and the search for the frequency and velocity range that stack best.

A record's own spectrum is no guide, since ground roll, hum or hiss is often its strongest part.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array
from minemon.model.parameters import Geometry, Hints, LinearEvent, Parameters
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.compiled import mapped
from minemon.seismic.filters import CONDITIONED_SAMPLES_PER_PERIOD, condition
from minemon.seismic.grid import find_peaks
from minemon.seismic.horizons import EARLIEST_PERIODS, SEPARATION_PERIODS
from minemon.seismic.linear_events import (
    FirstBreaks,
    band_of,
    coherent_waves,
    geometry_of,
    noise_cone_m_s,
    waves_in,
)
from minemon.seismic.velocity_field import pick

# Five midpoint bins, each half a trace spacing wide.
STEP_SPACINGS = 2.5
# A weak zone above a working is a few tens of metres long, and must span several positions.
WIDEST_UNDERGROUND_STEP_M = 5.0
ROUND_STEPS = (1, 2, 2.5, 4, 5)  # times a power of ten, so that positions are easy to read out
# Coordinates are rounded, so a step may be this much wider than the spacing allows.
STEP_SLACK = 1.02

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


class Trials:
    """The parameters that a survey could have at one frequency."""

    def __init__(
        self, survey: Survey, hints: Hints, wall: LinearEvent | None, frequency_hz: float
    ) -> None:
        self._hints, self._wall, self._period_s = hints, wall, 1 / frequency_hz
        low_hz, high_hz = (rounded(edge_hz, 2) for edge_hz in band_of(self._period_s))
        self._band_hz = hints.band_hz or (low_hz, high_hz)
        self._geometry = hints.geometry or geometry_of(wall)
        self._across_m = float(survey.across_m) * (self._geometry == "underground")
        self._spacing_m = grid.trace_spacing(survey)
        self._spread_m = float(survey.offsets_m[survey.live].max())
        self.waves = coherent_waves(survey, wall, self._band_hz, self._period_s)
        self._cone_m_s = hints.noise_cone_m_s
        if not self._cone_m_s:
            cone_m_s = noise_cone_m_s(survey, wall, self._band_hz, self._period_s, self.waves)
            self._cone_m_s = cone_m_s and rounded(cone_m_s, 2)

    def parameters(self, range_m_s: tuple[float, float]) -> Parameters:
        """Return the parameters for a range. They mute the slowest linear event in the fan."""
        wavelength_m = self._period_s * range_m_s[1]
        parameters = Parameters(
            geometry=self._geometry,
            velocity_range_m_s=range_m_s,
            band_hz=self._band_hz,
            noise_cone_m_s=self._cone_m_s,
            horizons=self._hints.horizons or (),
            period_s=self._period_s,
            spread_m=self._spread_m,
            step_m=_step_m(self._spacing_m, wavelength_m, self._geometry),
        )
        waves = waves_in(self.waves, self._wall, parameters, self._across_m)
        parameters = replace(parameters, waves=waves)
        slowest_m_s = max(range_m_s[0], self._cone_m_s or 0)
        passed = [wave for wave in self.waves if wave.speed_m_s > slowest_m_s]
        if not passed:
            return parameters
        last = min(passed, key=lambda wave: wave.speed_m_s)
        return replace(parameters, first_break_m_s=last.speed_m_s, first_break_s=last.intercept_s)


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


@dataclass(frozen=True)
class _Trial:
    clarity: float
    frequency_hz: float
    velocity_m_s: float
    range_m_s: tuple[float, float]


def best_trial(
    survey: Survey, hints: Hints, wall: LinearEvent | None, breaks: FirstBreaks | None
) -> tuple[float, tuple[float, float]]:
    """Return the frequency at which reflections are clearest, and a velocity range for them."""
    frequencies_hz = _frequencies_hz(survey, hints)
    if len(frequencies_hz) == 1 and hints.velocity_range_m_s:
        return frequencies_hz[0], hints.velocity_range_m_s
    trials = _trials(
        survey, hints, wall, _ranges_m_s(hints), None if hints.velocity_range_m_s else breaks
    )
    best = max(trials, key=lambda trial: trial.clarity)
    low, high = (
        rounded(ratio * best.velocity_m_s, 2)
        for ratio in RANGE_RATIOS[hints.geometry or geometry_of(wall)]
    )
    octaves = np.log2([trial.frequency_hz for trial in trials])
    votes = [trial.clarity**4 + 1e-30 for trial in trials]
    return float(2 ** np.average(octaves, weights=votes)), hints.velocity_range_m_s or (low, high)


def clearest(
    survey: Survey, hints: Hints, wall: LinearEvent | None, ranges_m_s: list[tuple[float, float]]
) -> tuple[float, float]:
    """Return the range in which reflections stack best."""
    return max(_trials(survey, hints, wall, ranges_m_s), key=lambda trial: trial.clarity).range_m_s


def _trials(
    survey: Survey,
    hints: Hints,
    wall: LinearEvent | None,
    ranges_m_s: list[tuple[float, float]],
    breaks: FirstBreaks | None = None,
) -> list[_Trial]:
    part = middle_part(survey, TRACES)
    trial_parameters = [
        trials.parameters(range_m_s)
        for trials in (Trials(part, hints, wall, each) for each in _frequencies_hz(survey, hints))
        for range_m_s in ranges_m_s
    ]

    def suits_the_rock(parameters: Parameters) -> bool:
        time_s, geometry = EARLIEST_PERIODS * parameters.period_s, parameters.geometry
        return not breaks or parameters.velocity_range_m_s[1] > breaks.slowest_m_s(time_s, geometry)

    for likely in (suits_the_rock, _outruns_cone, _has_moveout):
        trial_parameters = list(filter(likely, trial_parameters)) or trial_parameters
    return mapped(lambda each: _tried(part, each), trial_parameters)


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


def _outruns_cone(parameters: Parameters) -> bool:
    return parameters.velocity_range_m_s[0] > (parameters.noise_cone_m_s or 0)


def _has_moveout(parameters: Parameters) -> bool:
    wavelength_m = parameters.mid_range_m_s * parameters.period_s
    return SHORTEST_SPREAD < parameters.spread_m / wavelength_m < LONGEST_SPREAD


def _tried(survey: Survey, parameters: Parameters) -> _Trial:
    """Return how far the best peaks of one supergather's semblance stand above its edges."""
    data = condition(survey, parameters)
    velocity_m_s, weights = pick(data, float(np.median(data.midpoints_m)), parameters)
    weights[data.times_s < EARLIEST_PERIODS * parameters.period_s] = 0
    peaks = _highest_peaks(weights)
    centre_m_s = parameters.mid_range_m_s
    if peaks.size:
        centre_m_s = float(np.average(velocity_m_s[peaks], weights=weights[peaks]))
    return _Trial(
        float(np.sqrt(weights[peaks]).sum()),
        1 / parameters.period_s,
        centre_m_s,
        parameters.velocity_range_m_s,
    )


def _highest_peaks(weights: Array) -> np.ndarray:
    peaks = find_peaks(weights, distance=SEPARATION_PERIODS * CONDITIONED_SAMPLES_PER_PERIOD)
    return peaks[np.argsort(weights[peaks])[-PEAKS:]]
