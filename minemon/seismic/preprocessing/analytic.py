"""Traces made ready for comparison: band-passed, analytic, and on a time axis in periods."""

from functools import lru_cache

import numpy as np
from scipy import fft

from minemon.model.arrays import Array, Complex, Indices
from minemon.model.survey import Survey
from minemon.seismic.preprocessing.filters import faded
from minemon.seismic.preprocessing.windows import LEAD_PERIODS, SAMPLES_PER_PERIOD, energy

CHUNK_SAMPLES = 150_000  # transformed at a time, so that they stay in the processor's cache
BLOCK_SAMPLES = 512  # of a trace, multiplied at a time, which bounds the size of the matrix
PADDING_PERIODS = 8  # of silence, so that the filter's tails do not wrap round
FADE_PERIODS = 1.0  # hum that is cut off sharply at a record's ends would ring through the band
# Gentle flanks: the direct wave is a hundred times a reflection, and steep ones make it ring.
LOW_CUT_ORDER, HIGH_CUT_ORDER = 6, 6


def axis(samples: int) -> Array:
    """Return the time, in periods, of each sample of a conditioned trace."""
    return np.arange(samples) / SAMPLES_PER_PERIOD - LEAD_PERIODS


def analytic_traces(
    survey: Survey, chosen: Indices, band_hz: tuple[float, float], period_s: float, samples: int
) -> Complex:
    """Return the chosen traces [trace, sample] as analytic signals of unit energy.

    They are resampled through their spectra, so that surveys recorded at different sample
    intervals or delays meet on one axis with no error of interpolation.
    """
    times = survey.times_s / period_s
    first, last = np.searchsorted(times, axis(samples)[[0, -1]])
    conditioned = np.zeros((chosen.size, samples), np.complex64)
    if last - first < 2:
        return conditioned
    times = times[first:last]
    length = fft.next_fast_len(samples + PADDING_PERIODS * SAMPLES_PER_PERIOD)
    cycles = np.arange(length // 2) * SAMPLES_PER_PERIOD / length  # per period
    step = survey.dt_s / period_s
    response = _pass_band(cycles / period_s, band_hz) * (cycles < 0.5 / step)
    response = response * np.exp(-2j * np.pi * cycles * (times[0] + LEAD_PERIODS))
    for rows in np.array_split(
        np.arange(chosen.size), 1 + chosen.size * times.size // CHUNK_SAMPLES
    ):
        raw = faded(survey.traces[chosen[rows], first:last], FADE_PERIODS / step)
        spectra = _spectra(raw, cycles[1] * step, cycles.size) * response.astype(np.complex64)
        peaks = np.abs(spectra).max(axis=1, keepdims=True)
        spectra /= np.where(peaks > 0, peaks, 1)
        traces = fft.ifft(spectra, length)[:, :samples]
        conditioned[rows] = traces * (1 / np.maximum(np.sqrt(energy(traces)), 1e-12))[:, None]
    return conditioned


def hilbert(traces: Array, length: int | None = None) -> Complex:
    """Return the analytic signal along the last axis, as scipy.signal does.

    That package takes as long to load as a survey takes to compare.
    """
    length = length or traces.shape[-1]
    spectra = fft.rfft(traces, length)
    spectra[..., 1 : (length + 1) // 2] *= 2
    return fft.ifft(spectra, length)


def advanced(traces: Complex, periods: Array) -> Complex:
    """Return the traces so many periods [trace] earlier, to the nearest sample."""
    shifts = np.rint(SAMPLES_PER_PERIOD * periods).astype(int)
    reach = np.abs(shifts).max()
    padded = np.pad(traces, ((0, 0), (reach, reach)))
    shifted = np.lib.stride_tricks.sliding_window_view(padded, traces.shape[1], axis=1)
    return shifted[np.arange(len(traces)), reach + shifts]


def _spectra(traces: Array, spacing: float, count: int) -> Complex:
    """Return the Fourier sums at `count` frequencies from zero, `spacing` cycles a sample apart."""
    matrix, spectra = _fourier_matrix(spacing, count), np.zeros((len(traces), count), np.complex64)
    for start in range(0, traces.shape[1], BLOCK_SAMPLES):
        block = traces[:, start : start + BLOCK_SAMPLES]
        delay = np.exp(-2j * np.pi * spacing * start * np.arange(count)).astype(np.complex64)
        spectra += (block @ matrix[: block.shape[1]]).view(np.complex64) * delay
    return spectra


@lru_cache(maxsize=2)
def _fourier_matrix(spacing: float, count: int) -> Array:
    """Return [sample, 2 x frequency], with real and imaginary parts by turns."""
    turns = np.outer(np.arange(BLOCK_SAMPLES), spacing * np.arange(count))
    return np.exp(-2j * np.pi * turns).astype(np.complex64).view(np.float32)


def _pass_band(frequencies_hz: Array, band_hz: tuple[float, float]) -> Array:
    """Return a zero-phase response that is one half at the band's edges."""
    low = (frequencies_hz / band_hz[0]) ** LOW_CUT_ORDER
    return low / (1 + low) / (1 + (frequencies_hz / band_hz[1]) ** HIGH_CUT_ORDER)
