"""Semblance: how well traces agree along the hyperbola t² = t0² + x²/v²."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from minemon.model.arrays import Array, Indices
from minemon.seismic.threads import mapped
from minemon.seismic.velocity import semblance_kernels as kernels

# A float32 gather whose peak is within this factor of one is used as it is, with no copy.
USUAL_PEAK = 1e6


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
        moments = np.zeros((kernels.MOMENTS, samples + kernels.PADDING), np.float32)
        times = np.zeros(samples + kernels.PADDING, np.float32)
        sums = np.zeros((count, 2, samples + kernels.PADDING), np.float32)
        ordered = weights[rows].astype(np.float32)
        kernels.scan_offsets(traces, rows, ordered, bounds, lags, begins, moments, times, sums)
        folds = self._folds(
            np.bincount(classes, weights, offsets_m.size).astype(float), begins, samples
        )
        reach = min(round(self.window_s / self.dt_s) // 2, samples)
        panel = np.empty((count, samples), np.float32)
        kernels.windowed_ratio(sums, folds, reach, np.zeros((2, samples + 2 * reach + 1)), panel)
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
    t² = t0² + x²/v², and the outer ones over a window centred on t0 (Neidell and Taner, 1971).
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
