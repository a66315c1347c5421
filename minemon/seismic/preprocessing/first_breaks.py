"""The waves that run straight from source to receiver: direct, refracted, or of the other type."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Complex
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.compiled import kernel
from minemon.seismic.peaks import find_peaks, peak_position
from minemon.seismic.preprocessing import filters
from minemon.seismic.preprocessing.analytic import hilbert
from minemon.seismic.preprocessing.conditioning import LONGEST_PERIODS, SAMPLES_PER_PERIOD

SHOTS = 12  # spread along the line; straight waves are strong, and more would add nothing
SPEEDS_M_S = np.geomspace(100, 9000, 600)  # from soft soil to beyond any rock
# A trigger can be a little early, and a source takes a while to reach its peak.
EARLIEST_INTERCEPT_PERIODS, LATEST_INTERCEPT_PERIODS = -1, 3
BALANCE_PERIODS = 4  # short, so that a faint first break counts beside a loud later wave
# A line must hold this share of the power of the traces along it. The flank of a reflection,
# straight over part of the spread only, holds less.
LEAST_COHERENCE = 0.3
_FIRST_LAG = EARLIEST_INTERCEPT_PERIODS * SAMPLES_PER_PERIOD
_LAGS = LATEST_INTERCEPT_PERIODS * SAMPLES_PER_PERIOD - _FIRST_LAG


@dataclass(frozen=True)
class LinearWave:
    """An arrival at intercept + offset / speed."""

    speed_m_s: float
    intercept_s: float


def linear_waves(survey: Survey, band_hz: tuple[float, float], period_s: float) -> list[LinearWave]:
    """Return the straight arrivals that start near time zero, fastest first."""
    gathers = grid.gathers(survey)
    panels = []
    for index in grid.evenly(len(gathers), SHOTS):
        rows = gathers[index]
        sampling_s = period_s / SAMPLES_PER_PERIOD, LONGEST_PERIODS * period_s
        traces, dt_s = filters.band_passed(survey, rows, band_hz, *sampling_s)
        even = filters.balanced(traces, np.ones_like(traces), BALANCE_PERIODS * period_s / dt_s)
        panels.append(_coherence(even, survey.offsets_m[rows] / dt_s))
    # Each shot counts at its own best intercept, whatever its trigger did.
    coherence = np.mean([panel.max(axis=1) for panel in panels], axis=0)
    peaks = find_peaks(coherence, height=LEAST_COHERENCE, prominence=LEAST_COHERENCE / 2)
    intercepts_s = dt_s * (peak_position(np.mean(panels, axis=0)) + _FIRST_LAG)
    grid_points = np.arange(SPEEDS_M_S.size)
    between = [peak - 1 + peak_position(coherence[peak - 1 : peak + 2]) for peak in peaks[::-1]]
    return [
        LinearWave(
            *(float(np.interp(at, grid_points, each)) for each in (SPEEDS_M_S, intercepts_s))
        )
        for at in between
    ]


def _coherence(traces: Array, offsets: Array) -> Array:
    """Return [speed, intercept]: the power of slant stacks, about 1 for a lone straight wave."""
    analytic = hilbert(traces).astype(np.complex64, order="C")
    sums = np.zeros((SPEEDS_M_S.size, _LAGS), np.complex64)
    _add_slant_stacks(analytic, offsets / SPEEDS_M_S[:, None] + _FIRST_LAG, sums)
    return np.abs(sums / len(traces)) ** 2 / BALANCE_PERIODS


@kernel
def _add_slant_stacks(traces: Complex, lags: Array, sums: Complex) -> None:
    """Add to [line, sample] the traces from `lags` [line, trace] samples on."""
    for line in range(lags.shape[0]):
        for k in range(traces.shape[0]):
            start = int(np.floor(lags[line, k]))
            late = np.float32(lags[line, k] - start)
            for i in range(max(0, -start), min(sums.shape[1], traces.shape[1] - 1 - start)):
                early = traces[k, start + i]
                sums[line, i] += early + late * (traces[k, start + i + 1] - early)
