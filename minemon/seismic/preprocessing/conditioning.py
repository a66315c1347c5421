"""Raw traces made ready for velocity analysis."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Parameters
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.preprocessing import filters
from minemon.seismic.preprocessing.mutes import mute_weights
from minemon.seismic.threads import mapped

# Linear interpolation then loses about 3 % of the amplitude.
SAMPLES_PER_PERIOD = 10
# Long enough that a reflection stands out of its own window.
BALANCE_PERIODS = 10
# Traces converted to float32 at a time: this bounds the memory, whatever the survey's size.
CHUNK_TRACES = 2048
# Recorders often run far longer than anything returns. A record is cut at twice the last
# horizon's time at the largest offset, and at this many periods if the horizons are not known.
LONGEST_PERIODS = 250


@dataclass(frozen=True)
class Conditioned:
    """The live traces, in order of midpoint, with the first sample at time zero."""

    traces: Array  # float16 [trace, sample]: balanced amplitudes need no more
    dt_s: float
    midpoints_m: Array
    offsets_m: Array
    shots: Indices  # [trace]; the same number for the traces of one shot
    receivers: Indices  # and of one receiver station

    @property
    def times_s(self) -> Array:
        """Return each sample's time."""
        return self.dt_s * np.arange(self.traces.shape[1])

    def chunks(self) -> Iterator[tuple[slice, Array]]:
        """Yield runs of rows with their traces as float32."""
        for start in range(0, len(self.traces), CHUNK_TRACES):
            rows = slice(start, start + CHUNK_TRACES)
            yield rows, self.traces[rows].astype(np.float32)


def condition(survey: Survey, parameters: Parameters) -> Conditioned:
    """Drop dead traces, band-pass, mute, balance, and remove slow linear noise."""
    gathers, spacing_m = grid.gathers(survey), grid.trace_spacing(survey)
    offsets_m, midpoints_m = grid.signed_offsets(survey), survey.midpoints_m
    live = np.concatenate(gathers)
    order = live[np.argsort(midpoints_m[live], kind="stable")]
    places = np.empty(survey.live.size, int)
    places[order] = np.arange(order.size)
    end_s = _useful_end_s(parameters)

    def band_passed(rows: Indices) -> tuple[Array, float]:
        dt_s = parameters.period_s / SAMPLES_PER_PERIOD
        return filters.band_passed(survey, rows, parameters.band_hz, dt_s, end_s)

    def fill(rows: Indices) -> None:
        gather, _ = band_passed(rows)
        traces[places[rows]] = _cleaned(gather, offsets_m[rows], spacing_m, dt_s, parameters)

    blank, dt_s = band_passed(live[:1])
    traces = np.empty((order.size, blank.shape[1]), np.float16)
    mapped(fill, gathers)
    traces[:, [0, -1]] = 0
    stations = survey.shot[order], grid.bin_numbers(survey.receiver_m[order], spacing_m / 2)
    return Conditioned(traces, dt_s, midpoints_m[order], survey.offsets_m[order], *stations)


def _useful_end_s(parameters: Parameters) -> float:
    if not parameters.horizons:
        return LONGEST_PERIODS * parameters.period_s
    last_s = 2 * parameters.horizons[-1].time_s + BALANCE_PERIODS * parameters.period_s
    return math.hypot(last_s, parameters.spread_m / parameters.velocity_range_m_s[0])


def _cleaned(
    gather: Array, offsets_m: Array, spacing_m: float, dt_s: float, parameters: Parameters
) -> Array:
    times_s = dt_s * np.arange(gather.shape[1], dtype=np.float32)
    weights = mute_weights(np.abs(offsets_m, dtype=np.float32)[:, None], times_s, parameters)
    even = filters.balanced(gather, weights, BALANCE_PERIODS * parameters.period_s / dt_s)
    slowest_m_s = parameters.velocity_range_m_s[0]
    return filters.fan_filtered(even, offsets_m, spacing_m, dt_s, slowest_m_s) * (weights > 0)
