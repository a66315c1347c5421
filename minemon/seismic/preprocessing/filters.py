"""Filters on [trace, sample]: band-pass with resampling, amplitude balance, and the f-k fan."""

import math

import numpy as np
from scipy import fft
from scipy.ndimage import uniform_filter1d

from minemon.model.arrays import Array, Indices
from minemon.model.survey import Survey
from minemon.seismic.preprocessing.mutes import ramp

# Steep enough to stop ground roll an octave below the band, and no steeper: it would ring.
BUTTERWORTH_ORDER = 4
# Of a trace's mean power: keeps the balance from raising silence to the level of signal.
QUIETEST_POWER = 1e-4
# The fan passes all that is faster than the slowest reflection, and nothing below this share of it.
FAN_STOP = 0.7


def band_passed(
    survey: Survey, rows: Indices, band_hz: tuple[float, float], dt_s: float, end_s: float
) -> tuple[Array, float]:
    """Return the traces up to `end_s`, filtered with zero phase, and their sample interval.

    That is close to `dt_s`. The pre-trigger is cut off first, so it cannot sway the result.
    """
    first = max(0, math.ceil(-survey.delay_s / survey.dt_s - 0.01))
    end = max(first + 2, int(np.searchsorted(survey.times_s, end_s)))
    start_s, end_s = survey.times_s[first:end][[0, -1]]
    traces = faded(survey.traces[rows, first:end], 0.5 / band_hz[0] / survey.dt_s)
    length = fft.next_fast_len(math.ceil((end_s + 3 / band_hz[0]) / survey.dt_s), real=True)
    new_length = fft.next_fast_len(round(length * survey.dt_s / dt_s), real=True)
    hertz = fft.rfftfreq(length, survey.dt_s)[: new_length // 2 + 1]
    late_s, shot = np.unique(np.broadcast_to(survey.late_s, survey.live.size)[rows], False, True)
    turns = hertz * (start_s - late_s[:, None])
    response = (_butterworth(hertz, band_hz) * np.exp(-2j * np.pi * turns)).astype(np.complex64)
    spectra = fft.rfft(traces, length)[:, : hertz.size] * response[shot]
    new_dt_s = length * survey.dt_s / new_length
    return fft.irfft(spectra, new_length)[:, : int(end_s / new_dt_s) + 1], new_dt_s


def faded(traces: Array, taper_samples: float) -> Array:
    """Return traces with a peak of one and no step at their end, which hum would leave."""
    centred = traces - traces.mean(axis=1, keepdims=True)
    peaks = np.abs(centred).max(axis=1, keepdims=True)
    taper = ramp(np.arange(traces.shape[1])[::-1] / taper_samples).astype(np.float32)
    return (centred / np.where(peaks > 0, peaks, 1) * taper).astype(np.float32, copy=False)


def _butterworth(hertz: Array, band_hz: tuple[float, float]) -> Array:
    low, high = ((hertz / corner) ** (2 * BUTTERWORTH_ORDER) for corner in band_hz)
    return np.sqrt(low / (1 + low) / (1 + high))


def balanced(traces: Array, weights: Array, window_samples: float) -> Array:
    """Return weighted traces with unit power in every window, counting only what has weight."""
    muted = traces * weights
    power, share = muted**2, weights**2
    for _ in range(2):  # a triangular window, so that the gain has no steps
        power, share = (
            uniform_filter1d(values, int(window_samples / 2) | 1, mode="constant")
            for values in (power, share)
        )
    floor = QUIETEST_POWER * np.mean(power, axis=1, keepdims=True) + np.float32(1e-30)
    return muted * np.sqrt(np.maximum(share, 0) / (np.maximum(power, 0) + floor))


def fan_filtered(
    gather: Array, offsets_m: Array, spacing_m: float, dt_s: float, slowest_m_s: float
) -> Array:
    """Return a gather, in order of signed offset, without what crosses it slower than given.

    Each trace goes to its nearest slot, and gaps are filled with zeros. A gather with two traces
    to a slot, or that is mostly gaps, is left as it is.
    """
    steps = np.rint(np.diff(offsets_m) / spacing_m).astype(int)
    slots = np.concatenate([[0], np.cumsum(steps)])
    if not steps.size or steps.min() < 1 or slots[-1] > 4 * slots.size:
        return gather
    samples = gather.shape[1]
    shape = fft.next_fast_len(slots[-1] + 9), fft.next_fast_len(samples + 32, real=True)
    regular = np.zeros(shape, np.float32)
    regular[slots, :samples] = gather
    per_metre = np.abs(fft.fftfreq(shape[0], spacing_m))[:, None] + 1e-30
    speed = fft.rfftfreq(shape[1], dt_s) / per_metre / slowest_m_s
    fan = ramp((speed - FAN_STOP) / (1 - FAN_STOP)).astype(np.float32)
    return fft.irfft2(fft.rfft2(regular) * fan, shape)[slots, :samples]
