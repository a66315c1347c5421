"""What the crew did differently: the source's sound, its trigger, and reversed wiring.

These first estimates come from the strongest early arrival. Its envelope gives the lag with no
risk of a skipped cycle, and its phase at that lag then gives the polarity.
"""

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices
from minemon.timelapse.groups import group_medians, group_sums
from minemon.timelapse.matching.conditioning import axis
from minemon.timelapse.matching.windows import SAMPLES_PER_PERIOD

CHUNK_TRACES = 4000
MATCHED_TRACES = 1000  # the most that the matching filter is averaged over
# Smoothing, in cycles a period, which keeps the matching filter about two periods long.
MATCH_SMOOTHING = 0.08
# A station is reversed when its traces say so by this majority; in doubt it is left as wired.
REVERSED_VOTE = -0.3
LATEST_LAG = 3.0  # periods; searching further would find the ground roll


def match_source(baseline: Complex, repeat: Complex, until: Array, offsets_m: Array) -> None:
    """Give the repeat's traces, in place, the phase spectrum of the baseline's source.

    Horizons differ in their spectra, so a source of another phase would delay each by its own
    amount. Every trace is aligned by itself first, so that no delay of the rock enters the filter.
    """
    near = np.flatnonzero(offsets_m <= np.median(offsets_m))
    near = near[:: 1 + near.size // MATCHED_TRACES]
    spectra = _cross_spectra(baseline[near], repeat[near], until[near])
    lags, peaks = _envelope_peaks(spectra)
    cycles = fft.fftfreq(spectra.shape[1], 1 / SAMPLES_PER_PERIOD)
    rotation = np.exp(0.5j * np.angle((peaks**2 * np.abs(peaks) ** 2).sum()))
    votes = (peaks / rotation).real * np.abs(peaks) ** 2
    votes *= 1 if votes.sum() >= 0 else -1
    mean = votes @ (spectra * np.exp(2j * np.pi * cycles * lags[:, None]))
    mean = gaussian_filter1d(mean, MATCH_SMOOTHING / cycles[1], mode="wrap")
    response = np.exp(-1j * np.angle(mean)).astype(np.complex64)
    for start in range(0, len(repeat), CHUNK_TRACES):
        chunk = repeat[start : start + CHUNK_TRACES]
        chunk[:] = fft.ifft(fft.fft(chunk, response.size) * response)[:, : chunk.shape[1]]


def early_lags(baseline: Complex, repeat: Complex, until: Array) -> tuple[Array, Complex]:
    """Return how late each trace's strongest arrival before `until` is, and its correlation."""
    chunks = [slice(start, start + CHUNK_TRACES) for start in range(0, len(repeat), CHUNK_TRACES)]
    found = [_envelope_peaks(_cross_spectra(baseline[c], repeat[c], until[c])) for c in chunks]
    return np.concatenate([lags for lags, _ in found]), np.concatenate([peak for _, peak in found])


def shot_lags(lags: Array, weights: Array, offsets_m: Array, shot: Indices) -> Array:
    """Return each shot's lag at zero offset, where slower rock adds nothing to it."""
    near_m = group_medians(shot, offsets_m)[shot]
    weights = weights * (offsets_m <= near_m)
    inner = offsets_m <= group_medians(shot, offsets_m, weights)[shot]
    (inner_lag, inner_m), (outer_lag, outer_m) = (
        [group_medians(shot, values, weights * half) for values in (lags, offsets_m)]
        for half in (inner, ~inner)
    )
    slopes = (outer_lag - inner_lag) / np.where(outer_m > inner_m, outer_m - inner_m, np.inf)
    slopes *= np.bincount(shot) >= 8
    return group_medians(shot, lags - slopes[shot] * offsets_m, weights)


def polarities(agreement: Array, weights: Array, *stations: Indices) -> Array:
    """Return -1 for each trace that is reversed against its partner, else 1."""
    signs = np.ones(agreement.size)
    for station in stations:
        votes = group_sums(station, weights * agreement * signs)
        signs *= np.where(votes < REVERSED_VOTE * group_sums(station, weights), -1, 1)[station]
    return signs


def _cross_spectra(baseline: Complex, repeat: Complex, until: Array) -> Complex:
    """Return the spectra of the correlations, scaled so that a perfect match peaks near one."""
    times = axis(baseline.shape[1]).astype(np.float32)
    early = baseline * np.clip(until.astype(np.float32)[:, None] - times, 0, 1)
    early /= np.maximum(np.linalg.norm(early, axis=1, keepdims=True), 1e-12)
    length = fft.next_fast_len(baseline.shape[1] + 8 * SAMPLES_PER_PERIOD)
    reached = repeat * np.clip(until.astype(np.float32)[:, None] + LATEST_LAG - times, 0, 1)
    return fft.fft(reached, length) * fft.fft(early, length).conj()


def _envelope_peaks(spectra: Complex) -> tuple[Array, Complex]:
    """Return the lag, in periods, and the value of each correlation's largest modulus."""
    correlation = fft.ifft(spectra)
    length, rows = correlation.shape[1], np.arange(len(correlation))
    peak = np.argmax(np.abs(correlation), axis=1)
    before, at, after = (correlation[rows, (peak + step) % length] for step in (-1, 0, 1))
    curvature = np.abs(before) + np.abs(after) - 2 * np.abs(at)
    shift = 0.5 * (np.abs(before) - np.abs(after)) / np.minimum(curvature, -1e-12)
    turn = np.angle(after * at.conj() + at * before.conj())
    lags = ((peak + length // 2) % length - length // 2 + shift) / SAMPLES_PER_PERIOD
    return lags, at * np.exp(1j * turn * shift)
