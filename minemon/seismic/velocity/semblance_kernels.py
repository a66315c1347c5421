"""The compiled loops of semblance. They check nothing: call them through `semblance.Scan`.

A trace read a fraction g before its sample j is a − g·d, where a is that sample and d its rise
from the one before. So traces of one offset have the sum Σa − g·Σd and the energy
Σa² − g·Σ2ad + g²·Σd², exactly, and are moved out once for all from those five moments.
"""

import math
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Indices
from minemon.seismic.compiled import kernel
from minemon.seismic.velocity import lanes
from minemon.seismic.velocity.lanes import WIDTH, add_to, take

MOMENTS = 5
# Zeros after every row, which the last lanes read and write in place of a test.
PADDING = 2 * WIDTH
# Of a gather's peak. Smaller samples count as zero: their squares would be denormal, and slow.
NEGLIGIBLE = 1e-15
# Of a curve's whole energy: what running sums leave behind in a silent window is far smaller.
SILENCE = 1e-13


@kernel
def scan_offsets(
    traces: Array,
    rows: Indices,
    weights: Array,
    bounds: Indices,
    lags: Array,
    begins: Indices,
    moments: Array,
    times: Array,
    sums: Array,
) -> None:
    """Add the moved-out traces, and their energy, to `sums` [velocity, 2, padded sample].

    The traces of offset k are rows[bounds[k] : bounds[k + 1]]. `lags` is offset over velocity in
    samples, and `begins` the first sample clear of the stretch mute, both [offset, velocity].
    `moments` [MOMENTS, padded sample] and `times` [padded sample] are zeros to work in.
    """
    last = traces.shape[1] - 1
    for k in range(lags.shape[0]):
        for moment in range(MOMENTS):
            for j in range(last + 1):
                moments[moment, j] = 0
        for member in range(bounds[k], bounds[k + 1]):
            _add_moments(traces[rows[member]], weights[member], moments)
        alone = bounds[k + 1] - bounds[k] == 1 and weights[bounds[k]] == 1
        for v in range(lags.shape[1]):
            if lags[k, v] > last:
                continue
            end = int(math.sqrt(last**2 - lags[k, v] ** 2)) + 1
            lag_squared = np.float32(lags[k, v] ** 2)
            for i in range(end + WIDTH):
                times[i] = np.sqrt(np.float32(np.int32(i)) ** 2 + lag_squared)
            if alone:
                _add_trace(moments, times, begins[k, v], end, sums[v])
            else:
                _add_offset(moments, times, begins[k, v], end, sums[v])


@kernel
def _add_moments(trace: Array, weight: np.float32, moments: Array) -> None:
    moments[0, 0] += weight * trace[0]
    moments[2, 0] += weight * trace[0] * trace[0]
    for j in range(trace.size - 1):
        before = trace[j] if abs(trace[j]) > np.float32(NEGLIGIBLE) else np.float32(0)
        sample = trace[j + 1] if abs(trace[j + 1]) > np.float32(NEGLIGIBLE) else np.float32(0)
        rise = sample - before
        moments[0, j + 1] += weight * sample
        moments[1, j + 1] += weight * rise
        moments[2, j + 1] += weight * sample * sample
        moments[3, j + 1] += weight * sample * (rise + rise)
        moments[4, j + 1] += weight * rise * rise


@kernel
def _add_offset(moments: Array, times: Array, begin: int, end: int, sums: Array) -> None:
    for i in range(begin, end, WIDTH):
        j, after, early = _crossings(times, i)
        falling = take(moments, 3, j, after) - early * take(moments, 4, j, after)
        add_to(sums, 0, i, take(moments, 0, j, after) - early * take(moments, 1, j, after))
        add_to(sums, 1, i, take(moments, 2, j, after) - early * falling)


@kernel
def _add_trace(moments: Array, times: Array, begin: int, end: int, sums: Array) -> None:
    """Add an offset that has a single trace, whose energy is just the square of its sum."""
    for i in range(begin, end, WIDTH):
        j, after, early = _crossings(times, i)
        total = take(moments, 0, j, after) - early * take(moments, 1, j, after)
        add_to(sums, 0, i, total)
        add_to(sums, 1, i, total * total)


@kernel
def _crossings(times: Array, start: int) -> tuple[int, Any, Any]:
    """Return the times from `start` on as j + after − early, with `after` whole and below WIDTH."""
    j = np.ceil(times[start])
    time = lanes.load(times, start) - lanes.filled(j)
    after = lanes.minimum(lanes.ceil(time), lanes.filled(WIDTH - 1))
    return min(int(j), times.size - WIDTH), after, after - time


@kernel
def windowed_ratio(sums: Array, folds: Array, reach: int, running: Array, panel: Array) -> None:
    """Fill [velocity, sample] with Σstack² / Σ(fold · energy) over ±`reach` samples.

    `folds` is [velocity, sample], and `running` [2, sample + 2·reach + 1] zeros to work in.
    """
    samples, width = panel.shape[1], 2 * reach + 1
    for v in range(panel.shape[0]):
        above = below = 0.0
        for i in range(samples + reach):
            if i < samples:
                above += np.float64(sums[v, 0, i]) ** 2
                below += np.float64(sums[v, 1, i]) * folds[v, i]
            running[0, i + reach + 1], running[1, i + reach + 1] = above, below
        floor = SILENCE * abs(below) + 1e-300
        ahead = running[:, width:]
        for i in range(samples):
            ratio = (ahead[0, i] - running[0, i]) / max(ahead[1, i] - running[1, i], floor)
            panel[v, i] = min(max(ratio, 0.0), 1.0)
