"""Whether a survey is an earlier one that was filtered or resampled, told by the noise they share.

Two blows can give nearly the same signal, but never the same noise. So the earlier traces are
passed through the one filter that makes them most like the new ones (Wiener's), and the two are
compared where the new ones are quietest. A real repeat is unlike them there. A copy is not.
"""

import zlib
from collections.abc import Iterator

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.results import ShotRecords
from minemon.model.survey import Survey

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
