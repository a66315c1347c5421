"""Stations, midpoint bins and the positions that results are reported at."""

import math
from typing import Any

import numpy as np
from scipy.ndimage import convolve1d

from minemon.model.arrays import Array, Indices
from minemon.model.survey import Survey

# Regular layouts put midpoints exactly halfway between positions. With the edge a little off
# the half, rounded coordinates cannot move them from one bin to the next.
BIN_EDGE = 0.47
# A gather needs this many traces before it shows a slope.
FEWEST_GATHER_TRACES = 6


def groups(labels: Indices) -> list[Indices]:
    """Return the indices of each distinct label, in order of label."""
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def evenly(count: int, most: int) -> Indices:
    """Return up to `most` indices below `count`, evenly spread from the first to the last."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int)


def bin_numbers(positions_m: Array, width_m: float) -> Indices:
    """Return the multiple of the width that each position is nearest to."""
    return np.floor(positions_m / width_m + 1 - BIN_EDGE).astype(np.int64)


def reported_positions(midpoints_m: Array, step_m: float) -> Array:
    """Return the consecutive multiples of the step that cover the midpoints."""
    numbers = bin_numbers(midpoints_m, step_m)
    return np.round(step_m * np.arange(numbers.min(), numbers.max() + 1), 9)


def signed_offsets(survey: Survey) -> Array:
    """Return the true offsets, negative where the receiver is behind the source."""
    return np.where(survey.receiver_m < survey.source_m, -survey.offsets_m, survey.offsets_m)


def gathers(survey: Survey) -> list[Indices]:
    """Return the live traces of each shot, re-sorted by signed offset.

    Where shots hold a trace or two each, as in a midpoint gather, all count as one gather.
    """
    live: Indices = np.flatnonzero(survey.live)
    live = live[np.argsort(signed_offsets(survey)[live], kind="stable")]
    shots = [live[rows] for rows in groups(survey.shot[live])]
    if np.median([rows.size for rows in shots]) < FEWEST_GATHER_TRACES:
        return [live] if np.ptp(survey.midpoints_m[live]) < np.ptp(survey.offsets_m) else shots
    return sorted(shots, key=lambda rows: survey.source_m[rows[0]])


def trace_spacing(survey: Survey) -> float:
    """Return the usual distance in metres between neighbouring traces of a gather."""
    offsets_m = signed_offsets(survey)
    steps_m = np.concatenate([np.diff(offsets_m[rows]) for rows in gathers(survey)])
    steps_m = steps_m[steps_m > 1e-4 * survey.offsets_m.max()]
    return float(np.median(steps_m) if steps_m.size else np.ptp(survey.offsets_m))


def median_fold(survey: Survey) -> float:
    """Return the median number of live traces in a midpoint bin, half a trace spacing wide."""
    numbers = bin_numbers(survey.midpoints_m[survey.live], trace_spacing(survey) / 2)
    return float(np.median(np.unique(numbers, return_counts=True)[1]))


def running_sum(values: Array, width: float, axis: int = 0) -> Array:
    """Return sums under a bell that is `width` samples wide at half its height."""
    reach = math.ceil(width)
    bell = np.cos(np.pi / 2 * np.clip(np.arange(-reach, reach + 1) / width, -1, 1)) ** 2
    return convolve1d(values, bell, axis=axis, mode="constant")


def running_mean(values: Array, weights: Array, width: float, axis: int = 0) -> Array:
    """Return weighted means under that bell; NaN where it holds no weight."""
    total = running_sum(np.where(weights > 0, values * weights, 0), width, axis)
    weight = running_sum(weights, width, axis)
    return total / np.where(weight > 0, weight, np.nan)


class Bell:
    """Carries values between the traces, by their midpoints, and the reported positions."""

    def __init__(self, midpoints_m: Array, positions_m: Array, step_m: float) -> None:
        place = np.clip((midpoints_m - positions_m[0]) / step_m, 0, positions_m.size - 1)
        self._before, self._share = place.astype(int), place % 1
        self._count, self._step_m = positions_m.size, step_m

    def sum(self, values: Any, width_m: float) -> Any:
        """Return [position]: the traces' values summed under a bell of this width."""
        sums = np.zeros(self._count + 1, values.dtype)
        np.add.at(sums, self._before, values * (1 - self._share))
        np.add.at(sums, self._before + 1, values * self._share)
        return running_sum(sums[:-1], max(1.0, width_m / self._step_m))

    def at_traces(self, values: Any) -> Any:
        """Return [trace]: the positions' values, interpolated."""
        return np.interp(self._before + self._share, np.arange(self._count), values)


def read_along(curves: Array, samples: Array) -> Array:
    """Return curves [position, sample] at the fractional samples [horizon, position]."""
    whole = np.arange(curves.shape[1])
    pairs = zip(samples.T, curves, strict=True)
    return np.transpose([np.interp(at, whole, curve) for at, curve in pairs])


def bridged(values: Array, otherwise: float) -> Array:
    """Return a curve with its NaNs interpolated, or `otherwise` if it has nothing else."""
    known = np.flatnonzero(np.isfinite(values))
    if not known.size:
        return np.full(values.shape, otherwise)
    return np.interp(np.arange(values.size), known, values[known])
