"""Traces by place: stations, groups, bins and gaps, and the positions that results are given at."""

import math
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.ndimage import convolve1d

from minemon.model.arrays import Array, Indices
from minemon.model.results import Analysis, ShotRecords
from minemon.model.survey import Survey

# --------------------------------------------------------------------------------------------------
# Maxima: which there are, and where one lies between the samples.


def find_peaks(
    values: Array, height: float = -math.inf, *, distance: float = 1, prominence: float = 0
) -> Indices:
    """Return the indices of the local maxima, as scipy.signal.find_peaks does.

    That package takes longer to load than a survey takes to analyse. Of two maxima that are less
    than `distance` apart, the higher stays. `prominence` is the least rise from the higher of the
    valleys that part a maximum from higher values.
    """
    steps = np.flatnonzero(np.diff(values))
    before, after = values[steps], values[steps + 1]
    tops = (before < after)[:-1] & (before > after)[1:]
    peaks = ((steps[:-1] + 1 + steps[1:]) // 2)[tops]  # the middle of a flat top
    peaks, kept = peaks[values[peaks] >= height], list[int]()
    for peak in peaks[np.argsort(values[peaks])[::-1]]:
        if all(abs(peak - other) >= distance for other in kept):
            kept.append(peak)

    def depth(onward: Array) -> float:
        return onward[0] - onward[np.maximum.accumulate(onward) <= onward[0]].min()

    plain = (k for k in kept if min(depth(values[k:]), depth(values[k::-1])) >= prominence)
    return np.array(sorted(plain), np.int64)


def peak_position(values: Array) -> Array:
    """Return the fractional index of the maximum along the last axis, by a parabola.

    A maximum at either end is returned as that end.
    """
    last = values.shape[-1] - 1
    best = np.argmax(values, axis=-1)
    around = np.clip(best[..., None] + np.array([-1, 0, 1]), 0, last)
    before, top, after = np.moveaxis(np.take_along_axis(values, around, -1), -1, 0)
    bend = before - 2 * top + after
    inside = (best > 0) & (best < last) & (bend < 0)
    return best + np.where(inside, (before - after) / (2 * np.where(inside, bend, 1)), 0)


# --------------------------------------------------------------------------------------------------
# Sums and medians over numbered groups of traces, such as shots.


def group_sums(group: Indices, values: NDArray) -> NDArray:
    """Return the sums [group, ...] of values [trace, ...]."""
    ones = np.ones(group.size, np.float32)
    return sparse.csr_array((ones, (group, np.arange(group.size)))) @ values


def group_means(group: Indices, values: Array) -> Array:
    """Return the mean of each group's values."""
    return np.bincount(group, values) / np.bincount(group)


def group_medians(group: Indices, values: Array, weights: Array | None = None) -> Array:
    """Return the weighted median of each group's values. No group may be empty."""
    weights = np.ones(group.size) if weights is None else weights + 1e-6 * weights.max() + 1e-12
    order = np.lexsort((values, group))
    shares = (weights / np.bincount(group, weights)[group])[order]
    return values[order][np.searchsorted(np.cumsum(shares), np.arange(group.max() + 1) + 0.5)]


# --------------------------------------------------------------------------------------------------
# Stations, midpoint bins and the positions that results are reported at.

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


# --------------------------------------------------------------------------------------------------
# Long stretches of a line that no ray crosses, taken out so that cost follows the traces.

# So much of a gap stays at each of its ends that no smoothing along the line reaches across it:
# in longest rays, or in steps if that is more.
KEPT_RAYS, KEPT_STEPS = 2, 10


@dataclass(frozen=True)
class Gaps:
    """The stretches that are taken out. Their ends are whole multiples of the line's step."""

    spans_m: tuple[tuple[float, float], ...] = ()

    @classmethod
    def between(cls, source_m: Array, receiver_m: Array, step_m: float) -> "Gaps":
        """Return the gaps between some rays."""
        begins_m, ends_m = np.sort([source_m, receiver_m], axis=0)
        kept_m = max(KEPT_RAYS * (ends_m - begins_m).max(), KEPT_STEPS * step_m)
        from_m = step_m * np.ceil((np.sort(ends_m)[:-1] + kept_m) / step_m)
        to_m = step_m * np.floor((np.sort(begins_m)[1:] - kept_m) / step_m)
        return cls(tuple((from_m[k], to_m[k]) for k in np.flatnonzero(from_m < to_m)))

    def closed(self, positions_m: Array) -> Array:
        """Return positions as they are without the gaps. One inside a gap goes to its seam."""
        return positions_m - sum(np.clip(positions_m, *span) - span[0] for span in self.spans_m)

    def opened(self, closed_m: Array) -> Array:
        """Return the true positions again."""
        for from_m, to_m in self.spans_m:
            closed_m = closed_m + (closed_m > from_m) * (to_m - from_m)
        return closed_m


def without_gaps(survey: Survey, step_m: float) -> tuple[Survey, Gaps]:
    """Return a survey with its stretches moved together, and what was taken out between them."""
    gaps = Gaps.between(survey.source_m, survey.receiver_m, step_m)
    source_m, receiver_m = gaps.closed(survey.source_m), gaps.closed(survey.receiver_m)
    return replace(survey, source_m=source_m, receiver_m=receiver_m), gaps


def with_gaps(analysis: Analysis, gaps: Gaps, step_m: float) -> Analysis:
    """Return an analysis at the true positions. The layers in a gap are its seam's: blank."""
    if not gaps.spans_m:
        return analysis
    layers, stack, panels = analysis.layers, analysis.stack, analysis.panels
    positions_m = reported_positions(gaps.opened(layers.positions_m), step_m)
    columns = np.rint((gaps.closed(positions_m) - layers.positions_m[0]) / step_m).astype(int)
    values = {field.name: getattr(layers, field.name) for field in fields(layers)}
    spread: dict[str, Any] = {k: v[..., columns] for k, v in values.items() if hasattr(v, "shape")}
    spread["positions_m"] = positions_m
    return replace(
        analysis,
        layers=replace(layers, **spread),
        stack=replace(stack, positions_m=gaps.opened(stack.positions_m)),
        panels=replace(panels, positions_m=gaps.opened(panels.positions_m)),
    )


# --------------------------------------------------------------------------------------------------
# A few raw shots, small enough to keep with every survey.

SHOTS = 3  # the ends of the line and its middle
MOST_TRACES = 96  # of one shot; a screen shows no more
MOST_SAMPLES = 512  # likewise


def sample_shots(survey: Survey) -> ShotRecords:
    """Return shots from along the line, each trace scaled to its own peak."""
    shots = sorted(groups(survey.shot), key=lambda rows: survey.source_m[rows[0]])
    chosen = [shots[index] for index in evenly(len(shots), SHOTS)]
    ordered = [rows[np.argsort(survey.receiver_m[rows], kind="stable")] for rows in chosen]
    rows = np.concatenate([rows[evenly(rows.size, MOST_TRACES)] for rows in ordered])
    # Block means, so that what is too quick for the coarser sampling does not alias.
    starts = np.arange(0, survey.times_s.size, -(-survey.times_s.size // MOST_SAMPLES))
    sizes = np.diff(starts, append=survey.times_s.size)
    amplitudes = np.add.reduceat(survey.traces[rows], starts, axis=1) / sizes
    peaks = np.abs(amplitudes).max(axis=1, keepdims=True)
    return ShotRecords(
        times_s=np.add.reduceat(survey.times_s, starts) / sizes,
        source_m=survey.source_m[rows],
        receiver_m=survey.receiver_m[rows],
        amplitudes=(amplitudes / np.where(peaks > 0, peaks, 1)).astype(np.float32),
    )
