"""Whether records are new, or a copy of an earlier survey."""

import hashlib
import zlib
from collections.abc import Iterator

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.results import ShotRecords
from minemon.model.survey import Records, Survey

# --------------------------------------------------------------------------------------------------
# The same samples in another wrapping, told by a mark of each trace.
#
# A copy keeps its marks through any change of format, gain, polarity, order, coordinates or record
# length.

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


# --------------------------------------------------------------------------------------------------
# A copy that was filtered or resampled, told by the noise that it shares.
#
# Two blows can give nearly the same signal, but never the same noise. So the earlier traces are
# passed through the one filter that makes them most like the new ones (Wiener's), and the two are
# compared where the new ones are quietest. A real repeat is unlike them there. A copy is not.

# These bound what is kept of each survey, and the time to compare it with a line's whole history.
KEPT_TRACES, KEPT_SAMPLES = 48, 1024
FEWEST_TRACES = 10  # a filter that is fitted to n traces explains 1/n of any noise by itself
FEWEST_SAMPLES = 64  # with fewer, the quiet part is too short to correlate
QUIET_SHARE = 0.2  # of a trace: before the first break, and between or after the reflections
ENVELOPE_SHARE = 1 / 16  # of a trace; long enough to bridge the zero crossings of a wave
FITTING_STEPS = 3  # turns of the filter and of each trace's gain
# Simulated and real repeats gave up to 0.2, and 0.55 if one was filtered. Copies gave 0.77 to 1.
COPY_CORRELATION = 0.7


def noise_sample(survey: Survey) -> ShotRecords:
    """Return a few traces as recorded. Any survey on the same pegs gives the same ones.

    They are those whose places have the lowest hashes, so that a part shares its own (MinHash).
    """
    live = np.flatnonzero(survey.live)
    hashes = _place_hashes(survey.source_m[live], survey.receiver_m[live])
    rows = live[np.unique(hashes, return_index=True)[1][:KEPT_TRACES]]
    traces = survey.traces[rows, :KEPT_SAMPLES]
    peaks = np.abs(traces).max(axis=1, keepdims=True, initial=np.finfo(np.float32).tiny)
    return ShotRecords(
        survey.times_s[:KEPT_SAMPLES],
        survey.source_m[rows],
        survey.receiver_m[rows],
        (traces / peaks).astype(np.float16),
    )


def shares_noise(new: ShotRecords, earlier: ShotRecords) -> bool:
    """Return whether the samples of two surveys come from the same blows."""
    return noise_correlation(new, earlier) >= COPY_CORRELATION


def noise_correlation(new: ShotRecords, earlier: ShotRecords) -> float:
    """Return the median correlation of the traces' quiet parts, or 0 if too few can be paired."""
    new_hashes, old_hashes = (
        _place_hashes(each.source_m, each.receiver_m) for each in (new, earlier)
    )
    _, ours, theirs = np.intersect1d(new_hashes, old_hashes, return_indices=True)
    common = (earlier.times_s[0] <= new.times_s) & (new.times_s <= earlier.times_s[-1])
    if ours.size < FEWEST_TRACES or common.sum() < FEWEST_SAMPLES:
        return 0.0
    traces = new.amplitudes[ours][:, common].astype(float)
    quiet = _quietest(traces)
    olds = _resampled(
        earlier.amplitudes[theirs].astype(float), earlier.times_s, new.times_s[common]
    )
    return max(_median_correlation(traces, _matched(old, traces), quiet) for old in olds)


def _place_hashes(source_m: Array, receiver_m: Array) -> Array:
    decimetres = np.rint(10 * np.column_stack([source_m, receiver_m])).astype("<i4")
    return np.array([zlib.crc32(place.tobytes()) for place in decimetres])


def _quietest(traces: Array) -> Mask:
    """Return the samples of each trace where its envelope is lowest. Muted ones hold no noise."""
    half = max(round(ENVELOPE_SHARE * traces.shape[1] / 2), 1)
    sums = np.cumsum(np.pad(traces**2, [(0, 0), (half + 1, half)], "reflect"), axis=1)
    power = np.where(traces == 0, np.inf, sums[:, 2 * half + 1 :] - sums[:, : -2 * half - 1])
    limits = np.quantile(power, QUIET_SHARE, axis=1, keepdims=True, method="lower")
    return (power <= limits) & np.isfinite(power)


def _resampled(traces: Array, times_s: Array, new_times_s: Array) -> Iterator[Array]:
    """Yield traces at other times in both usual ways: by interpolation, and without aliasing."""
    yield np.array([np.interp(new_times_s, times_s, trace) for trace in traces])
    old_dt_s, new_dt_s = times_s[1] - times_s[0], new_times_s[1] - new_times_s[0]
    if not np.isclose(old_dt_s / new_dt_s, 1):
        yield traces @ np.sinc((new_times_s - times_s[:, None]) / max(old_dt_s, new_dt_s))


def _matched(old: Array, new: Array) -> Array:
    """Return old traces through the filter that makes them most like the new, each at its gain.

    H(f) = Σ g N(f) O*(f) / Σ g² |O(f)|², summed over the traces, whose gains g are fitted in turn.
    """
    samples = new.shape[1]
    olds, news = (
        np.fft.rfft(each - each.mean(axis=1, keepdims=True), 2 * samples) for each in (old, new)
    )
    cross, power, gains = news * olds.conj(), np.abs(olds) ** 2, np.ones(len(old))
    for _ in range(FITTING_STEPS):
        response = gains @ cross / (gains**2 @ power + 1e-30)
        gains = (cross @ response.conj()).real / (power @ np.abs(response) ** 2 + 1e-30)
    return np.fft.irfft(gains[:, None] * response * olds)[:, :samples]


def _median_correlation(ones: Array, others: Array, chosen: Mask) -> float:
    counts = np.maximum(chosen.sum(axis=1, keepdims=True), 1)
    one, other = (
        chosen * (each - (chosen * each).sum(axis=1, keepdims=True) / counts)
        for each in (ones, others)
    )
    sizes = np.linalg.norm(one, axis=1) * np.linalg.norm(other, axis=1)
    return float(np.median((one * other).sum(axis=1) / (sizes + 1e-30)))
