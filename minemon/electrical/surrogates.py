"""Featureless lines that are otherwise like a measured one."""

from collections.abc import Iterator

import numpy as np

from minemon.arrays import Array

# Fixed, so that one profile always gets the same flags.
SEED = 1973
# Values in one batch: few enough to stay in the processor's cache.
_BATCH_VALUES = 40_000


def surrogates(values: Array, count: int) -> Iterator[Array]:
    """Yield `count` lines like `[channel, station]`, in batches along a new first axis.

    Each has the line's spectrum with random phases. The channels share the phases, and so keep
    their correlation (Prichard and Theiler, 1994). Each has the line's gaps too.
    """
    stations = values.shape[-1]
    spectrum = np.fft.rfft([_bridged(channel) for channel in values])
    rng = np.random.default_rng(SEED)
    batch = max(1, _BATCH_VALUES // values.size)
    for done in range(0, count, batch):
        phases = rng.random((min(batch, count - done), 1, spectrum.shape[-1]))
        lines = np.fft.irfft(spectrum * np.exp(2j * np.pi * phases), stations)
        yield np.where(np.isfinite(values), lines, np.nan)


def _bridged(channel: Array) -> Array:
    known = np.flatnonzero(np.isfinite(channel))
    return np.interp(np.arange(len(channel)), known, channel[known], period=len(channel))
