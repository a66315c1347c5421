"""When the first strong wave reaches each trace: rough, but free of any geometry or velocity."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from minemon.formats.seismic.catalogue import Shot
from minemon.formats.seismic.loading import Samples, blocks
from minemon.model.arrays import Array

_ONSET = 0.3  # of the trace's peak
# The peak over the RMS of the quietest part. The onset is then 3.6 deviations above the noise.
_CLEAR = 12
_PARTS = 8
_FEWEST_SAMPLES = 8 * _PARTS
_NEAR_SHARE = 0.3  # of the spread: further out, refractions and ground roll take turns to be first
_NEAR_BINS = 12  # of offset: enough for a line, with several breaks in each
_FEWEST_BINS = 4  # two for each half whose slopes are compared
# A direct or refracted wave does not slow down with offset. The top of a reflection's hyperbola
# has a third of the slope in its near half that it has in its far half.
_LEAST_SLOPE_RATIO = 0.6
_MOST_SCATTER = 0.15  # of the rise in time over the near traces
_NEAREST_TRACES = 24  # they give the period, before the ground has dulled it
# The trigger's crosstalk is over within a few samples, and no wave follows it.
_SPIKE, _AFTER_SPIKE, _QUIET = 3, 8, 0.15
# A wave weakens on its way. What comes first at this share of the later traces' size is no wave.
_FAINT = 0.03


@dataclass(frozen=True)
class DirectWave:
    """The first breaks near the source, which lie on intercept + offset / speed."""

    intercept_s: float
    speed_m_s: float
    period_s: float
    gap: float
    """From the source to the nearest receiver, as a share of the largest offset."""


def pick(samples: Samples) -> Array:
    """Return each trace's first break after the shot, or NaN where none stands clear."""
    traces = samples.traces
    if traces.shape[1] < _FEWEST_SAMPLES:
        return np.full(len(traces), np.nan)
    onsets = np.concatenate([_onsets(traces[block]) for block in blocks(*traces.shape)])
    return samples.delay_s + samples.dt_s * onsets


def _onsets(traces: Array) -> Array:
    sizes = np.abs(traces - traces.mean(axis=1, keepdims=True))
    peaks = sizes.max(axis=1, keepdims=True)
    sizes /= np.where(peaks > 0, peaks, 1)
    parts = sizes[:, : sizes.shape[1] // _PARTS * _PARTS].reshape(len(sizes), _PARTS, -1)
    noise = np.einsum("tps,tps->tp", parts, parts).min(axis=1) / parts.shape[2]
    clear = (peaks[:, 0] > 0) & (noise < 1 / _CLEAR**2)
    onsets = np.argmax(sizes > _ONSET, axis=1)
    following = (onsets[:, None] + np.arange(_SPIKE + _AFTER_SPIKE)).clip(max=sizes.shape[1] - 1)
    start = np.take_along_axis(sizes, following, axis=1)
    is_spike = start[:, _SPIKE:].max(axis=1) < _QUIET * start[:, :_SPIKE].max(axis=1)
    return np.where(clear & ~is_spike, onsets, np.nan)


def without_faint(breaks_s: Array, peaks: Array, shots: Sequence[Shot]) -> Array:
    """Return the first breaks, but for those of channels that have no geophone."""
    breaks_s = breaks_s.copy()
    for shot in shots:
        rows = shot.rows[~np.isnan(breaks_s[shot.rows])]
        early, late = np.array_split(rows[np.argsort(breaks_s[rows])], 2)
        if late.size:
            breaks_s[early[peaks[early] < _FAINT * np.sort(peaks[late])[late.size // 2]]] = np.nan
    return breaks_s


def direct_wave(samples: Samples, breaks_s: Array, offsets_m: Array) -> DirectWave | None:
    """Return the wave that runs straight from the source, if the first breaks show one."""
    clear = np.flatnonzero(~np.isnan(breaks_s))
    reach_m = offsets_m.min() + _NEAR_SHARE * np.ptp(offsets_m)
    near = clear[offsets_m[clear] <= reach_m]
    if not near.size or not np.ptp(offsets_m[near]):
        return None
    bins = np.rint(
        (_NEAR_BINS - 1) * (offsets_m[near] - offsets_m.min()) / (reach_m - offsets_m.min())
    )
    members = [near[bins == each] for each in np.unique(bins)]
    if len(members) < _FEWEST_BINS:
        return None
    x_m, t_s = np.transpose([(np.median(offsets_m[m]), np.median(breaks_s[m])) for m in members])
    slope = median_slope(x_m, t_s)
    if not _is_straight(x_m, t_s, slope):
        return None
    # The nearest traces tell the intercept best, unless something else has reached them sooner.
    intercepts_s = t_s - slope * x_m
    is_odd = np.abs(intercepts_s - np.median(intercepts_s)) > slope * np.ptp(x_m) / 2
    first = int(is_odd.argmin())
    period_s = _period(samples.traces[members[first][:_NEAREST_TRACES]]) * samples.dt_s
    return DirectWave(intercepts_s[first], 1 / slope, period_s, x_m[0] / offsets_m.max())


def median_slope(x: Array, y: Array) -> float:
    """Return the median slope between any two points (Theil, 1950), or 0 if x never changes."""
    run, rise = np.subtract.outer(x, x), np.subtract.outer(y, y)
    return float(np.median(rise[run > 0] / run[run > 0])) if (run > 0).any() else 0.0


def _is_straight(x_m: Array, t_s: Array, slope: float) -> bool:
    middle = len(x_m) // 2
    near = median_slope(x_m[: middle + 1], t_s[: middle + 1])
    far = median_slope(x_m[middle:], t_s[middle:])
    residuals_s = t_s - slope * x_m
    scatter_s = np.median(np.abs(residuals_s - np.median(residuals_s)))
    rises = far > 0 and near >= _LEAST_SLOPE_RATIO * far
    return bool(rises and scatter_s < _MOST_SCATTER * slope * np.ptp(x_m))


def _period(traces: Array) -> float:
    """Return the period in samples, from how much the traces change between samples."""
    centred = traces.astype(float) - traces.mean(axis=1, keepdims=True)
    return float(np.median(2 * np.pi * centred.std(axis=1) / np.diff(centred).std(axis=1)))
