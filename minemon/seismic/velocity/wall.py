"""The speed of the wall's wave along the line, from its envelope's slope between receivers."""

from dataclasses import replace

import numpy as np

from minemon.model.analysis import Layers
from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Parameters, StraightWave
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.preprocessing.analytic import analytic_traces
from minemon.seismic.preprocessing.bands import TRAIN_SHARE, sample_count, train_times
from minemon.seismic.setup.straight_waves import band_of

MOST_GATHERS = 200  # bounds the cost on a long line
LEAST_SHARE = 0.3  # of a trace's energy must lie in the wave
BASE_TRACES = 6  # a slope is taken between receivers this far apart
POOLED_SPREADS = 0.25  # one slope is noisy, so those along this much line are averaged
# A surface wave is dispersive, so its speed depends on the band that it is seen in.
DISPERSION_SHARE = 0.03
ROUNDING_M = 0.01  # a receiver that was placed in feet may fall this short of its station
WIDEST_RATIO = 3.0  # of a local slowness to the line's; beyond it lies another wave


def with_wall(layers: Layers, survey: Survey, parameters: Parameters) -> Layers:
    """Return the layers with the wall's group velocity, if the line has a wave along it."""
    wave = parameters.wall_wave
    if not wave:
        return layers
    gathers = grid.gathers(survey)
    found = [_slopes(survey, gathers[k], wave) for k in grid.evenly(len(gathers), MOST_GATHERS)]
    places_m, ratios = np.hstack(found)
    bell = grid.Bell(places_m, layers.positions_m, parameters.step_m)
    count, first, second = (
        bell.sum(ratios**n, POOLED_SPREADS * parameters.spread_m) for n in range(3)
    )
    # With few slopes nearby, the line's own speed and scatter stand in.
    scatter = ratios.var() if ratios.size > 1 else 0.0
    mean = (first + 1) / (count + 1)
    variance = (second + 1 + scatter) / (count + 1) - mean**2
    share = np.sqrt(np.maximum(variance, 0) * BASE_TRACES / (count + BASE_TRACES)) / mean
    speed_m_s = wave.speed_m_s / mean
    ends_m = np.sort([survey.source_m[survey.live], survey.receiver_m[survey.live]], axis=0)
    ends_m[1] += ROUNDING_M
    begun, ended = (np.searchsorted(np.sort(each), layers.positions_m) for each in ends_m)
    speed_m_s = np.where(begun > ended, speed_m_s, np.nan)
    sigma_m_s = speed_m_s * np.hypot(share, DISPERSION_SHARE)
    return replace(layers, wall_m_s=speed_m_s, wall_sigma_m_s=sigma_m_s)


def _slopes(survey: Survey, rows: Indices, wave: StraightWave) -> Array:
    """Return [2, slope]: where each was measured, and its slowness over the line's."""
    travel = survey.offsets_m[rows] / wave.speed_m_s / wave.period_s
    samples = sample_count(survey, wave.period_s, (1 + TRAIN_SHARE) * travel.max())
    traces = analytic_traces(survey, rows, band_of(wave.period_s), wave.period_s, samples)
    times, shares = train_times(traces, wave, survey.offsets_m[rows])
    one, other = slice(None, -BASE_TRACES), slice(BASE_TRACES, None)
    side, places_m = np.sign(grid.signed_offsets(survey)[rows]), survey.receiver_m[rows]
    recorded = (times + 2 < survey.times_s[-1] / wave.period_s) & (shares > LEAST_SHARE)
    apart = travel[other] - travel[one]
    usable = (side[one] == side[other]) & recorded[one] & recorded[other] & (apart != 0)
    ratios = (times[other] - times[one])[usable] / apart[usable]
    ratios = np.clip(ratios, 1 / WIDEST_RATIO, WIDEST_RATIO)
    return np.array([(places_m[one] + places_m[other])[usable] / 2, ratios])
