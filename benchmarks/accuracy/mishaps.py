"""What may happen to a repeat survey. Each returns a function from a survey to a survey."""

from dataclasses import replace

import numpy as np
from scipy import fft, signal


def only(wanted):
    """Keep the traces for which `wanted(survey)` is true."""

    return lambda survey: survey.only(wanted(survey))


def resampled(up, down, header_knows=True):
    """Record at `down / up` times the sample interval."""

    def spoil(survey):
        traces = signal.resample_poly(survey.traces, up, down, axis=1)
        return replace(survey, traces=traces, dt_s=survey.dt_s * (down / up if header_knows else 1))

    return spoil


def wrong_interval(ratio):
    """Write a wrong sample interval into the headers."""
    return lambda survey: replace(survey, dt_s=ratio * survey.dt_s)


def wrong_unit(ratio):
    """Scale every coordinate."""
    lengths = ("source_m", "receiver_m", "offsets_m")
    return lambda survey: replace(survey, **{n: ratio * getattr(survey, n) for n in lengths})


def other_source(centre_hz, degrees):
    """Give the source another phase, and a spectrum that leans toward another frequency."""

    def spoil(survey):
        samples = survey.traces.shape[1]
        relative = fft.rfftfreq(2 * samples, survey.dt_s) / centre_hz
        response = np.exp(1j * np.radians(degrees)) * 1j * relative / (1 + 1j * relative) ** 2
        traces = fft.irfft(fft.rfft(survey.traces, 2 * samples) * response)[:, :samples]
        return replace(survey, traces=traces.astype(np.float32))

    return spoil


def noise_only(survey):
    """Record no shot at all."""
    noise = np.random.default_rng(0).standard_normal(survey.traces.shape, np.float32)
    return replace(survey, traces=noise)
