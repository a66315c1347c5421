"""Semblance, and the supergathers that it is computed on."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Parameters
from minemon.seismic import lanes
from minemon.seismic.compiled import kernel, mapped
from minemon.seismic.filters import MAX_STRETCH, Conditioned, ramp
from minemon.seismic.lanes import WIDTH, add_to, take

# --------------------------------------------------------------------------------------------------
# Semblance: how well traces agree along the hyperbola t² = t0² + x²/v².
#
# A trace read a fraction g before its sample j is a − g·d, where a is that sample and d its rise
# from the one before. So traces of one offset have the sum Σa − g·Σd and the energy
# Σa² − g·Σ2ad + g²·Σd², exactly, and are moved out once for all from those five moments.

MOMENTS = 5  # sums of a sample, its rise, and their three products; see `_add_moments`
GROUP_OFFSETS = 8  # moved out together, while one velocity's sums are in the processor's cache
# Zeros after every row, which the last lanes read and write in place of a test.
PADDING = 3 * lanes.WIDEST
# Of a gather's peak. Smaller samples count as zero: their squares would be denormal, and slow.
NEGLIGIBLE = 1e-15
# Of a curve's whole energy: what running sums leave behind in a silent window is far smaller.
SILENCE = 1e-13

# A float32 gather whose peak is within this factor of one is used as it is, with no copy.
USUAL_PEAK = 1e6

# The times of this step and of the next, and the vertical times of the one after. A root is slow,
# so it is taken well before it is needed.
Ahead = tuple[Any, Any, Any]


@kernel
def scan_offsets(
    traces: Array,
    rows: Indices,
    weights: Array,
    bounds: Indices,
    lags: Array,
    begins: Indices,
    moments: Array,
    sums: Array,
) -> None:
    """Add the moved-out traces, and their energy, to `sums` [velocity, 2, padded sample].

    The traces of offset k are rows[bounds[k] : bounds[k + 1]]. `lags` is offset over velocity in
    samples, and `begins` the first sample clear of the stretch mute, both [offset, velocity].
    `moments` [offset of a group, MOMENTS, padded sample] is zeros to work in.
    """
    last = traces.shape[1] - 1
    for first in range(0, lags.shape[0], len(moments)):
        group = range(first, min(first + len(moments), lags.shape[0]))
        for k in group:
            own = moments[k - first]
            for moment in range(MOMENTS):
                for j in range(last + 1):
                    own[moment, j] = 0
            for member in range(bounds[k], bounds[k + 1]):
                _add_moments(traces[rows[member]], weights[member], own)
        for v in range(lags.shape[1]):
            for k in group:
                if lags[k, v] > last:
                    continue
                end = int(math.sqrt(last**2 - lags[k, v] ** 2)) + 1
                lag_squared, own = np.float32(lags[k, v] ** 2), moments[k - first]
                if bounds[k + 1] - bounds[k] == 1 and weights[bounds[k]] == 1:
                    _add_trace(own, lag_squared, begins[k, v], end, sums[v])
                else:
                    _add_offset(own, lag_squared, begins[k, v], end, sums[v])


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
def _add_offset(moments: Array, lag_squared: np.float32, begin: int, end: int, sums: Array) -> None:
    ahead = _started(begin, lag_squared)
    for i in range(begin, end, WIDTH):
        j, after, early = _crossings(ahead[0])
        ahead = _moved_on(ahead, lag_squared)
        falling = take(moments, 3, j, after) - early * take(moments, 4, j, after)
        add_to(sums, 0, i, take(moments, 0, j, after) - early * take(moments, 1, j, after))
        add_to(sums, 1, i, take(moments, 2, j, after) - early * falling)


@kernel
def _add_trace(moments: Array, lag_squared: np.float32, begin: int, end: int, sums: Array) -> None:
    """Add an offset that has a single trace, whose energy is just the square of its sum."""
    ahead = _started(begin, lag_squared)
    for i in range(begin, end, WIDTH):
        j, after, early = _crossings(ahead[0])
        ahead = _moved_on(ahead, lag_squared)
        total = take(moments, 0, j, after) - early * take(moments, 1, j, after)
        add_to(sums, 0, i, total)
        add_to(sums, 1, i, total * total)


@kernel
def _started(begin: int, lag_squared: np.float32) -> Ahead:
    vertical = lanes.filled(begin) + lanes.counting()
    return _moved_on(_moved_on((vertical, vertical, vertical), lag_squared), lag_squared)


@kernel
def _moved_on(ahead: Ahead, lag_squared: np.float32) -> Ahead:
    _, time, vertical = ahead
    later = lanes.sqrt(vertical * vertical + lanes.filled(lag_squared))
    return time, later, vertical + lanes.filled(WIDTH)


@kernel
def _crossings(time: Any) -> tuple[int, Any, Any]:
    """Return times as j + after − early, with `after` whole and below WIDTH."""
    later = lanes.ceil(time)
    j = lanes.first(later)
    return int(j), lanes.minimum(later - lanes.filled(j), lanes.filled(WIDTH - 1)), later - time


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


@dataclass(frozen=True)
class Scan:
    """The trial velocities and the window, on traces whose first sample is at time zero."""

    dt_s: float
    velocities_m_s: Array
    window_s: float
    max_stretch: float = math.inf  # the largest t / t0 that is used
    least_fold: float = 0.0  # the share of the traces that counts, however many stretch mutes

    def panel(self, traces: Array, weights: Array, classes: Indices, offsets_m: Array) -> Array:
        """Return [velocity, sample] for float32 [trace, sample].

        Each trace has a weight and a class, and `offsets_m` gives the offset of each class.
        """
        count, samples = self.velocities_m_s.size, traces.shape[1]
        lags = offsets_m[:, None] / (self.velocities_m_s * self.dt_s)
        begins = np.ceil(lags / math.sqrt(self.max_stretch**2 - 1)).clip(0, samples).astype(int)
        rows = np.argsort(classes, kind="stable")
        bounds = np.searchsorted(classes[rows], np.arange(offsets_m.size + 1))
        moments = np.zeros((GROUP_OFFSETS, MOMENTS, samples + PADDING), np.float32)
        sums = np.zeros((count, 2, samples + PADDING), np.float32)
        ordered = weights[rows].astype(np.float32)
        scan_offsets(traces, rows, ordered, bounds, lags, begins, moments, sums)
        folds = self._folds(
            np.bincount(classes, weights, offsets_m.size).astype(float), begins, samples
        )
        reach = min(round(self.window_s / self.dt_s) // 2, samples)
        panel = np.empty((count, samples), np.float32)
        windowed_ratio(sums, folds, reach, np.zeros((2, samples + 2 * reach + 1)), panel)
        return panel

    def _folds(self, weights: Array, begins: Indices, samples: int) -> Array:
        """Return [velocity, sample]: the weight of the traces that the stretch mute leaves."""
        if not begins.any():
            return np.full((begins.shape[1], samples), weights.sum(), np.float32)
        joining = np.zeros((begins.shape[1], samples + 1), np.float32)
        np.add.at(joining, (np.arange(begins.shape[1]), begins), weights[:, None].astype("f4"))
        return np.maximum(joining[:, :-1].cumsum(axis=1), self.least_fold * float(weights.sum()))


def semblance(
    traces: ArrayLike,
    offsets_m: ArrayLike,
    dt_s: float,
    velocities_m_s: ArrayLike,
    window_s: float,
    *,
    max_stretch: float | None = None,
    threads: int | None = None,
) -> Array:
    """Return the semblance [..., velocity, sample] of gathers [..., trace, sample], from 0 to 1.

    S = Σ(Σa)² / (N·ΣΣa²), where the inner sums run over the N traces, interpolated linearly at
    t² = t0² + x²/v², and the outer ones over a window centred on t0.
    The first sample is at time zero. A silent window gives 0.

    `offsets_m` is [trace], or [..., trace] where the gathers differ; its sign is ignored.
    `max_stretch` mutes what lies beyond that t / t0, such as 1.5; N then counts the traces left.
    `threads` share the gathers out; the default is OMP_NUM_THREADS, or one for each core.

    Raises ValueError for shapes that do not fit and for values that are not finite.
    """
    data, offsets = _checked_gathers(traces, offsets_m)
    scan = _checked_scan(dt_s, velocities_m_s, window_s, max_stretch)
    if threads is not None and threads < 1:
        raise ValueError("threads must be at least 1")
    leading = data.shape[:-2]
    panels = np.empty((*leading, scan.velocities_m_s.size, data.shape[-1]), np.float32)

    def fill(gather: tuple[int, ...]) -> None:
        distinct_m, classes = np.unique(offsets[gather], return_inverse=True)
        weights = np.ones(classes.size)
        panels[gather] = scan.panel(_scaled(data[gather]), weights, classes, distinct_m)

    mapped(fill, list(np.ndindex(leading)), threads)
    return panels


def _scaled(gather: Array) -> Array:
    """Return float32 of a size whose squares can neither overflow nor vanish."""
    peak = max(float(gather.max()), -float(gather.min()))
    if not math.isfinite(peak):
        raise ValueError("traces hold NaN or infinity; set dead traces to zero or leave them out")
    if peak and not 1 / USUAL_PEAK < peak < USUAL_PEAK:
        gather = gather / np.float64(peak)
    return np.require(gather, np.float32, ["C", "A", "E"])


def _checked_gathers(traces: ArrayLike, offsets_m: ArrayLike) -> tuple[Array, Array]:
    data, offsets = np.asarray(traces), np.abs(np.asarray(offsets_m, float))
    if data.dtype.kind not in "fiu":
        raise ValueError(f"traces must be real numbers, not {data.dtype}")
    if data.ndim < 2 or data.shape[-2] < 1 or data.shape[-1] < 2:
        raise ValueError(f"traces must be [..., trace, sample], not of shape {data.shape}")
    if offsets.shape not in (data.shape[-2:-1], data.shape[:-1]):
        raise ValueError(
            f"offsets_m has shape {offsets.shape}, but traces of shape {data.shape} "
            "need one offset each"
        )
    if not np.isfinite(offsets).all():
        raise ValueError("offsets_m holds NaN or infinity")
    return data, np.broadcast_to(offsets, data.shape[:-1])


def _checked_scan(
    dt_s: float, velocities_m_s: ArrayLike, window_s: float, max_stretch: float | None
) -> Scan:
    velocities = np.asarray(velocities_m_s, float)
    if velocities.ndim != 1 or not velocities.size or not (velocities > 0).all():
        raise ValueError("velocities_m_s must be a list of positive velocities")
    for name, value in (("dt_s", dt_s), ("window_s", window_s)):
        if not 0 < value < math.inf:
            raise ValueError(f"{name} must be a positive number of seconds, not {value}")
    if max_stretch is not None and not max_stretch > 1:
        raise ValueError(f"max_stretch is a ratio t / t0 above 1, not {max_stretch}")
    return Scan(float(dt_s), velocities, float(window_s), float(max_stretch or math.inf))


# --------------------------------------------------------------------------------------------------
# Supergathers: the traces around each position, summed by offset, and their semblance.

BASE_SPREADS = 0.5  # a supergather's width: enough to hold every offset several times
WINDOW_PERIODS = 2.0  # semblance is summed over one wavelet
# In wavelengths: offsets this close are moved out as one, off by a sixteenth period at most.
CLASS_WAVELENGTHS = 1 / 8
# From one trial velocity to the next, the farthest trace moves by no more than this many periods.
VELOCITY_STEP_PERIODS = 1 / 5
FEWEST_VELOCITIES, MOST_VELOCITIES = 41, 201  # enough to draw a panel, and a bound on the cost
# Of a supergather: the few traces that stretch leaves at early times agree too easily.
LEAST_FOLD = 0.5


def trial_velocities(parameters: Parameters) -> Array:
    """Return velocities across the range, in equal ratios fine enough for the spread."""
    low, high = parameters.velocity_range_m_s
    moveout_periods = parameters.spread_m / parameters.mid_range_m_s / parameters.period_s
    count = math.log(high / low) * moveout_periods / VELOCITY_STEP_PERIODS
    return np.geomspace(low, high, int(np.clip(count, FEWEST_VELOCITIES, MOST_VELOCITIES)))


def offset_classes(offsets_m: Array, width_m: float) -> tuple[Array, Indices]:
    """Return the mean offset of each class, and each trace's class.

    Classes part at the gaps between offsets, so a regular layout keeps its own exactly.
    """
    order = np.argsort(offsets_m)
    ordered_m = offsets_m[order]
    opens = np.diff(ordered_m, prepend=-np.inf) > width_m / 2
    run_start_m = ordered_m[opens][np.cumsum(opens) - 1]
    opens |= np.diff((ordered_m - run_start_m) // width_m, prepend=0) > 0
    classes = np.empty(order.size, np.int64)
    classes[order] = np.cumsum(opens) - 1
    return np.bincount(classes, offsets_m) / np.bincount(classes), classes


def members(data: Conditioned, position_m: float, parameters: Parameters) -> tuple[Indices, Array]:
    """Return the traces of the supergather at a position, and their weights.

    Its edges are a step wide, so that no trace enters or leaves by the rounding of a coordinate.
    """
    reach_m = (BASE_SPREADS * parameters.spread_m + parameters.step_m) / 2
    rows = np.arange(*np.searchsorted(data.midpoints_m, position_m + np.array([-1, 1]) * reach_m))
    return rows, ramp((reach_m - np.abs(data.midpoints_m[rows] - position_m)) / parameters.step_m)


def semblance_panel(data: Conditioned, position_m: float, parameters: Parameters) -> Array:
    """Return the semblance [velocity, time] of the supergather at a position."""
    window_s, stretch = WINDOW_PERIODS * parameters.period_s, MAX_STRETCH[parameters.geometry]
    scan = Scan(data.dt_s, trial_velocities(parameters), window_s, stretch, LEAST_FOLD)
    rows, weights = members(data, position_m, parameters)
    if not rows.size:
        return np.zeros((scan.velocities_m_s.size, data.traces.shape[1]), np.float32)
    wavelength_m = parameters.mid_range_m_s * parameters.period_s
    offsets_m, classes = offset_classes(data.offsets_m[rows], CLASS_WAVELENGTHS * wavelength_m)
    return scan.panel(data.traces[rows].astype(np.float32), weights, classes, offsets_m)
