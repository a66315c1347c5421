"""Whether records are new, or the samples of an earlier survey in another wrapping.

Two blows never share their noise, however alike they are. A copy shares it through any change of
format, gain, polarity, order, coordinates or record length.
"""

import hashlib

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.survey import Records

# Samples after a trace's peak, as shares of it, make its mark. The step is far above what 16 bits
# round away, and below what noise moves.
MARKED_SAMPLES = np.array([1, 2, 3, 5, 8, 12, 17, 23])
MARK_STEP = 1e-3
PEAK_SHARE = 0.98  # the first sample this near the peak stands for it, since clipping makes ties
# Of a trace's RMS. Integers of 16 bits lose less; the most repeatable source differs by more.
COPY_MISFIT = 1e-3
KEPT_MARKS = 128  # a tenth of a survey, or one rounded to few bits, still shares a dozen
MOST_COMPARED = 2000  # traces
CHUNK_SAMPLES = 100_000  # marked at a time, which bounds the memory


def trace_marks(records: Records) -> Indices:
    """Return a number for each trace that a copy of it nearly always shares; 0 if it is dead."""
    marks = np.zeros(len(records.traces), np.int64)
    live, last = np.flatnonzero(records.live), records.traces.shape[1] - 1
    for rows in np.array_split(live, 1 + live.size * last // CHUNK_SAMPLES):
        traces = records.traces[rows]
        at = np.minimum(_peaks(traces)[:, None] + np.append(0, MARKED_SAMPLES), last)
        samples = np.take_along_axis(traces, at, axis=1)
        steps = np.rint(samples[:, 1:] / samples[:, :1] / MARK_STEP).astype("<i2")
        digests = (hashlib.blake2b(each.tobytes(), digest_size=7).digest() for each in steps)
        marks[rows] = list(map(int.from_bytes, digests))
    return marks


def lowest_marks(records: Records) -> tuple[int, ...]:
    """Return a few marks that any copy, or any large part of one, will have among its own few.

    The marks are hashes, so the lowest are a random choice that both make alike (MinHash).
    """
    marks = np.unique(trace_marks(records))
    return tuple(marks[marks > 0][:KEPT_MARKS].tolist())


def repeated(records: Records, earlier: Records) -> Mask:
    """Return which of an even sample of the live traces are, end to end, traces of `earlier`.

    Rounding spoils some marks. Those traces are found by the order that the others keep.
    """
    marks, known = trace_marks(records), trace_marks(earlier)
    partners = {mark: row for row, mark in enumerate(known.tolist()) if mark}
    found = np.array([partners.get(mark, -1) for mark in marks.tolist()])
    anchors, live = np.flatnonzero(found >= 0), np.flatnonzero(records.live)
    compared = live[:: max(-(-live.size // MOST_COMPARED), 1)]
    if not anchors.size:
        return np.zeros(max(compared.size, 1), bool)
    lag = int(
        np.median([_peaks(earlier.traces[found[k]]) - _peaks(records.traces[k]) for k in anchors])
    )
    ours, theirs = records.traces[:, max(-lag, 0) :], earlier.traces[:, max(lag, 0) :]
    samples, same = min(ours.shape[1], theirs.shape[1]), []
    for row in compared:
        at = np.searchsorted(anchors, row)
        near = anchors[max(at - 1, 0) : at + 1]
        guesses = {*(found[near] + (row - near)), *(found[near] - (row - near))}
        others = (theirs[k, :samples] for k in guesses if 0 <= k < known.size and known[k])
        same.append(any(_is_copy(ours[row, :samples], other) for other in others))
    return np.array(same)


def _peaks(traces: Array) -> Indices:
    sizes = np.abs(traces)
    return np.argmax(sizes >= PEAK_SHARE * sizes.max(axis=-1, keepdims=True), axis=-1)


def _is_copy(trace: Array, other: Array) -> bool:
    """Return whether two traces differ by no more than a gain and their rounding."""
    if not (trace.any() and other.any()):
        return False
    one, two = (each / np.sqrt(np.mean(np.square(each, dtype=float))) for each in (trace, other))
    misfit = np.sqrt(np.mean((one - np.sign(one @ two) * two) ** 2))
    return bool(misfit <= COPY_MISFIT or misfit <= (_rounding(one) + _rounding(two)) / 2)


def _rounding(trace: Array) -> float:
    """Return the step between a trace's levels: next to nothing, unless it held integers."""
    return float(np.diff(np.unique(trace)).min(initial=np.abs(trace).max()))
