"""How late each shot's trigger was, from the strong waves beside the source.

Shots that differ by a third of a period no longer stack, and then no reflection is seen from which
residual statics could be found.
"""

from dataclasses import replace

import numpy as np

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Geometry
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.peaks import peak_position
from minemon.seismic.preprocessing.analytic import hilbert

NEAR_TRACES = 10  # of each shot: the rock has had little way in which to delay their waves
FEWEST_SHOTS = 5  # at an offset, to tell its usual time
# A trigger delays all of a shot's traces alike. So shots must differ this many times as much as the
# traces within one do, and each shot's delay must be this many times its own traces' scatter.
LINE_CONTRAST, SHOT_CONTRAST = 4.0, 2.0


def with_triggers(survey: Survey, geometry: Geometry) -> Survey:
    """Return the survey with each shot's delay after the usual one, where that is plain.

    At the surface the strongest near wave is ground roll, which varies more than any trigger.
    """
    if geometry != "underground" or len(gathers := grid.gathers(survey)) < FEWEST_SHOTS:
        return survey
    near = [rows[np.argsort(survey.offsets_m[rows])[:NEAR_TRACES]] for rows in gathers]
    lags_s = _lags_s(survey, near)
    known = [lags_s[rows][np.isfinite(lags_s[rows])] for rows in near]
    late_s, scatter_s = np.transpose([_median_and_scatter(each) for each in known])
    if not np.abs(late_s).mean() > LINE_CONTRAST * np.median(scatter_s):
        return survey
    by_trace_s = np.zeros(survey.shot.size)
    for rows, own_s, doubt_s in zip(gathers, late_s, scatter_s, strict=True):
        by_trace_s[rows] = own_s if abs(own_s) > SHOT_CONTRAST * doubt_s else 0
    return replace(survey, late_s=by_trace_s)


def _lags_s(survey: Survey, near: list[Indices]) -> Array:
    """Return [trace] how much later its envelope peaks than is usual at its offset, or NaN."""
    peaks_s = np.concatenate([_peaks_s(survey.traces[rows], survey.dt_s) for rows in near])
    rows, lags_s = np.concatenate(near), np.full(survey.shot.size, np.nan)
    offsets = grid.bin_numbers(survey.offsets_m[rows], grid.trace_spacing(survey) / 2)
    for alike in grid.groups(offsets):
        if np.unique(survey.shot[rows[alike]]).size >= FEWEST_SHOTS:
            lags_s[rows[alike]] = peaks_s[alike] - np.median(peaks_s[alike])
    return lags_s


def _peaks_s(traces: Array, dt_s: float) -> Array:
    centred = traces - traces.mean(axis=1, keepdims=True, dtype=float)
    return dt_s * peak_position(np.abs(hilbert(centred, 2 * traces.shape[1])))


def _median_and_scatter(lags_s: Array) -> tuple[float, float]:
    if lags_s.size < NEAR_TRACES / 2:
        return 0.0, np.inf
    median_s = float(np.median(lags_s))
    return median_s, float(np.median(np.abs(lags_s - median_s)))
