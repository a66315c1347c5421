"""Featureless lines that are otherwise like a measured one."""

from collections.abc import Iterator

import numpy as np

from minemon.model.arrays import Array

# Fixed, so that one profile always gets the same flags.
SEED = 1973
# Values in one batch: few enough to stay in the processor's cache.
_BATCH_VALUES = 15_000


def surrogates(values: Array, count: int) -> Iterator[Array]:
    """Yield `count` lines like `[channel, station]`, in batches along a new first axis.

    Each has the line's spectrum with random phases. The channels share the phases, and so keep
    their correlation. Each keeps the line's gaps, and its straight trend, which the Fourier
    transform would take for a step between the line's ends.
    """
    stations = values.shape[-1]
    trends = np.array([_trend(channel) for channel in values])
    spectrum = np.fft.rfft([_bridged(channel) for channel in values - trends])
    rng = np.random.default_rng(SEED)
    batch = max(1, _BATCH_VALUES // values.size)
    for done in range(0, count, batch):
        phases = rng.random((min(batch, count - done), 1, spectrum.shape[-1]))
        lines = trends + np.fft.irfft(spectrum * np.exp(2j * np.pi * phases), stations)
        yield np.where(np.isfinite(values), lines, np.nan)


def _trend(channel: Array) -> Array:
    known = np.flatnonzero(np.isfinite(channel))
    return np.polyval(np.polyfit(known, channel[known], 1), np.arange(len(channel)))


def _bridged(channel: Array) -> Array:
    known = np.flatnonzero(np.isfinite(channel))
    return np.interp(np.arange(len(channel)), known, channel[known], period=len(channel))
