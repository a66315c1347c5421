"""Semblance: how well traces agree along the hyperbola t² = t0² + x²/v²."""

import math
import os
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from minemon.arrays import Array
from minemon.seismic import semblance_kernels as kernels

# Gathers scanned together: enough to fill the vector units, and few enough to stay in cache.
BATCH = 64
# Sharing the moveout pays once this many traces, over all gathers, have each offset.
FEWEST_SHARING = 12
NO_STRETCH_MUTE = 1e9


@dataclass(frozen=True)
class Scan:
    """The trial velocities and the window, on traces whose first sample is at time zero."""

    dt_s: float
    velocities_m_s: Array
    window_s: float
    max_stretch: float = NO_STRETCH_MUTE  # the largest t / t0 that is used

    def of_moments(self, moments: Array, offsets_m: Array, folds: Array) -> Array:
        """Return [gather, velocity, sample] from [gather, offset, 3, sample] moments."""
        count, _, _, samples = moments.shape
        stacks, energies = np.zeros((2, self.velocities_m_s.size, samples, count), np.float32)
        across = np.ascontiguousarray(moments.transpose(1, 3, 2, 0))
        lags = self._lags(offsets_m)
        kernels.scan_across_gathers(across, lags, self.max_stretch, stacks, energies)
        return self._ratio(stacks, energies, folds)

    def of_traces(self, traces: Array, offsets_m: Array, fold: float) -> Array:
        """Return [velocity, sample] for one gather [trace, sample]."""
        stacks, energies = np.zeros((2, self.velocities_m_s.size, traces.shape[1]), np.float32)
        kernels.scan_along_time(traces, self._lags(offsets_m), self.max_stretch, stacks, energies)
        return self._ratio(stacks[..., None], energies[..., None], np.array([fold]))[0]

    def _lags(self, offsets_m: Array) -> Array:
        return np.abs(offsets_m) / (self.velocities_m_s[:, None] * self.dt_s)

    def _ratio(self, stacks: Array, energies: Array, folds: Array) -> Array:
        velocities, samples, count = stacks.shape
        panels = np.empty((count, velocities, samples), np.float32)
        reach = min(round(self.window_s / self.dt_s) // 2, samples)
        kernels.windowed_ratio(stacks, energies, folds.astype(float), reach, panels)
        return panels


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
    t² = t0² + x²/v², and the outer ones over a window centred on t0 (Neidell and Taner, 1971).
    The first sample is at time zero. A silent window gives 0.

    `offsets_m` is [trace], or [..., trace] where the gathers differ; its sign is ignored.
    `max_stretch` mutes what lies beyond that t / t0, such as 1.5.
    `threads` share the gathers out; the default is one for each core.

    Raises ValueError for shapes that do not fit and for values that are not finite.
    """
    data, offsets = _checked_gathers(traces, offsets_m)
    scan = _checked_scan(dt_s, velocities_m_s, window_s, max_stretch)
    if threads is not None and threads < 1:
        raise ValueError("threads must be at least 1")
    gathers = data.reshape(-1, *data.shape[-2:])
    offsets = offsets.reshape(gathers.shape[:2])
    panels = np.empty((len(gathers), scan.velocities_m_s.size, data.shape[-1]), np.float32)
    workers = threads or os.cpu_count() or 1
    size = min(BATCH, max(1, math.ceil(len(gathers) / workers)))

    def fill(start: int) -> None:
        batch = slice(start, start + size)
        panels[batch] = _scan_batch(gathers[batch], offsets[batch], scan)

    with ThreadPoolExecutor(workers) as pool:
        list(pool.map(fill, range(0, len(gathers), size)))
    return panels.reshape(*data.shape[:-2], *panels.shape[1:])


def _scan_batch(gathers: Array, offsets_m: Array, scan: Scan) -> Array:
    count, fold, samples = gathers.shape
    distinct_m, classes = np.unique(offsets_m, return_inverse=True)
    if count * fold < FEWEST_SHARING * distinct_m.size or distinct_m.size > 2 * fold:
        pairs = zip(gathers, offsets_m, strict=True)
        return np.array([scan.of_traces(_scaled(gather), x, fold) for gather, x in pairs])
    moments = np.zeros((count, distinct_m.size, 3, samples), np.float32)
    for gather, members, sums in zip(gathers, classes.reshape(count, fold), moments, strict=True):
        kernels.add_moments(_scaled(gather), np.arange(fold), members, np.ones(fold), sums)
    return scan.of_moments(moments, distinct_m, np.full(count, fold))


def _scaled(gather: Array) -> Array:
    """Return float32 with a peak of one, whose squares can neither overflow nor vanish."""
    peak = max(float(gather.max()), -float(gather.min()))
    if not math.isfinite(peak):
        raise ValueError("traces hold NaN or infinity; set dead traces to zero or leave them out")
    return np.ascontiguousarray(gather / (peak or 1.0), np.float32)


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
    stretch = min(float(max_stretch or math.inf), NO_STRETCH_MUTE)
    return Scan(float(dt_s), velocities, float(window_s), stretch)
