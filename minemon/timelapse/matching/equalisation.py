"""Cross-equalisation: what the crew did differently, taken out frequency by frequency.

Another blow sounds different, and a geophone that is planted anew is another filter. Both are
measured on one strong arrival, which every trace has. Times are in periods.
"""

import numpy as np
from scipy import fft

from minemon.model.arrays import Array, Complex, Indices
from minemon.seismic.groups import group_sums
from minemon.seismic.preprocessing import windows
from minemon.seismic.preprocessing.windows import SAMPLES_PER_PERIOD
from minemon.timelapse.matching.pairing import Pairs

CHUNK_TRACES = 250  # filtered at a time, so that they stay in the processor's cache
LAGS = np.arange(-5, 5.01, 1 / 8)  # of a trigger; further on lie other waves
# A shot keeps the usual trigger unless its arrival matches this much better at another.
OWN_TRIGGER_GAIN = 1.02
# Over this many periods of travel, slower rock adds too little to be taken for a trigger.
NEAR_PERIODS = 3.0
# The filters are as long as this window, and so cannot move one arrival on to another.
WINDOW_PERIODS = np.arange(-2.5, 2.51, 1 / 4)
TAPER = np.clip((2.75 - np.abs(WINDOW_PERIODS)) / 1.5, 0, 1).astype(np.float32)
CYCLES = np.arange(32) / 8  # a period: the frequencies of that window's spectrum
FEW_TRACES = 2.0  # a filter counts by half when it rests on this many clean ones
QUIET_SHARE = 0.01  # of the strongest frequency's power; weaker ones are left as they are
OFFSET_BINS = 24  # each holds many shots and receivers, so that theirs average out


def nearness(travel: Array, clear: Array) -> Array:
    """Return weights [pair] that favour the arrivals which have travelled least."""
    return clear / (1 + (travel / NEAR_PERIODS) ** 4)


def trigger_lags(
    baseline: Complex, repeat: Complex, times: tuple[Array, Array], weights: Array, shot: Indices,
    reach: float,
) -> Array:  # fmt: skip
    """Return how late each shot is, from the envelope of correlations, which skips no cycle."""
    half, step = round(reach * SAMPLES_PER_PERIOD), 1 / SAMPLES_PER_PERIOD
    within = step * np.arange(-half, half + 1)
    around = step * np.arange(-half - LAGS.size // 2, half + LAGS.size // 2 + 1)
    taper = np.clip(2 * (1 - np.abs(within) / reach), 0, 1).astype(np.float32)
    old = windows.samples_at(baseline, times[0][:, None] + within) * taper
    new = windows.samples_at(repeat, times[1][:, None] + around)
    length = fft.next_fast_len(around.size)
    cross = fft.ifft(fft.fft(new, length) * fft.fft(old * taper, length).conj())[:, : LAGS.size]
    power = fft.ifft(fft.fft(np.abs(new) ** 2, length) * fft.fft(taper**2, length).conj())
    power = power.real[:, : LAGS.size]
    # Normalised, so that a louder wave beside it does not draw the lag, but not in silence.
    strength = np.abs(cross) / np.sqrt(
        np.abs(power) + QUIET_SHARE * power.max(axis=1, keepdims=True) + 1e-30
    )
    strength /= np.maximum(strength.max(axis=1, keepdims=True), 1e-12)
    scores = group_sums(shot, weights[:, None] * strength**2)
    best = np.argmax(scores, axis=1)
    usual = np.argmax((scores / np.maximum(scores.max(axis=1, keepdims=True), 1e-30)).sum(axis=0))
    return LAGS[np.where(scores.max(axis=1) > OWN_TRIGGER_GAIN * scores[:, usual], best, usual)]


def source_response(
    baseline: Complex, repeat: Complex, times: tuple[Array, Array], weights: Array
) -> Complex:
    """Return [1, frequency]: how this visit's source and recorder differ from the baseline's."""
    old, new = _spectra(baseline, times[0]), _spectra(repeat, times[1])
    # Up to half of the spread may be wired the other way, so signs are settled first.
    products = np.einsum("pf,pf->p", new, old.conj())
    signs = np.sign((products * np.exp(-0.5j * np.angle(weights @ products**2))).real)
    signs *= 1 if weights @ signs >= 0 else -1
    return _responses(old, new * signs[:, None], weights, np.zeros(len(old), int))


def station_responses(
    baseline: Complex, repeat: Complex, times: tuple[Array, Array], weights: Array, pairs: Pairs
) -> Complex:
    """Return [pair, frequency]: how its shot and its receiver differ, apart from their statics.

    What follows the offset is the rock's doing, and is left in the traces.
    """
    old, new = _spectra(baseline, times[0]), _spectra(repeat, times[1])
    bins = pairs.layout.offset_bins(OFFSET_BINS)
    new /= _responses(old, new, weights, bins)[bins]
    found = np.ones_like(old)
    for station in (pairs.shot_station, pairs.receiver_station):
        found *= _responses(old, new / found, weights, station)[station]
    return found


def equalise(traces: Complex, responses: Complex, late: Array | float = 0.0) -> None:
    """Divide the traces, in place, by their responses, and bring them `late` [pair] earlier."""
    length = fft.next_fast_len(traces.shape[1] + 8 * SAMPLES_PER_PERIOD)
    cycles = np.arange(length) * SAMPLES_PER_PERIOD / length
    between = np.array([np.interp(cycles, CYCLES, row) for row in np.eye(CYCLES.size)], np.float32)
    inverse = np.broadcast_to(1 / responses, (len(traces), CYCLES.size)).astype(np.complex64)
    turns = (2 * np.pi * np.broadcast_to(late, len(traces))).astype(np.float32)
    for start in range(0, len(traces), CHUNK_TRACES):
        rows = slice(start, start + CHUNK_TRACES)
        spectra = fft.fft(traces[rows], length)
        spectra *= inverse[rows] @ between
        if turns.any():
            angles = turns[rows, None] * cycles.astype(np.float32)
            spectra *= np.cos(angles) + 1j * np.sin(angles)
        traces[rows] = fft.ifft(spectra, overwrite_x=True)[:, : traces.shape[1]]


def _spectra(traces: Complex, times: Array) -> Complex:
    cut = windows.samples_at(traces, times[:, None] + WINDOW_PERIODS) * TAPER
    spectra = fft.fft(cut, CYCLES.size)
    return spectra / np.maximum(np.linalg.norm(spectra, axis=1, keepdims=True), 1e-12)


def _responses(old: Complex, new: Complex, weights: Array, group: Indices) -> Complex:
    """Return [group, frequency], drawn toward one where the two surveys do not cohere."""
    weights = (weights / max(weights.max(), 1e-30))[:, None]
    cross = group_sums(group, weights * new * old.conj())
    before, after = (group_sums(group, weights * np.abs(each) ** 2) for each in (old, new))
    count = group_sums(group, weights)
    quiet = QUIET_SHARE * np.maximum(before, after).max(axis=1, keepdims=True) + 1e-12
    coherence = np.abs(cross) ** 2 / ((before + quiet) * (after + quiet))
    trust = count * coherence / (count * coherence + FEW_TRACES * (1 - coherence))
    gain = np.sqrt((after + quiet) / (before + quiet))
    turned = trust * np.exp(1j * np.angle(cross)) + 1 - trust
    return (gain ** (trust * coherence) * np.exp(1j * np.angle(turned))).astype(np.complex64)
