"""Traces that hold no usable signal: dead, not numbers, or clipped."""

from dataclasses import dataclass

import numpy as np

from minemon.formats.seismic.loading import blocks
from minemon.formats.seismic.trace_file import Headers, Role
from minemon.model.arrays import Array, Mask
from minemon.model.wording import counted, listed

# Beside the source the first wave often clips, and the reflections after it are sound. A trace
# is given up only when this share of its samples lies flat at its peak.
_BADLY_CLIPPED = 0.05
_FLAT_RUN = 3  # two equal samples straddle many an honest peak
_AT_PEAK = 0.9999  # a two's complement converter clips one count further below than above
_LARGEST_AMPLITUDE = 1e30  # beyond this a sample is damage, and sums of such overflow


@dataclass(frozen=True)
class Screening:
    """The state of each trace."""

    live: Mask
    amplitude_max: float | None
    warnings: tuple[str, ...]


def screen(traces: Array, headers: Headers) -> Screening:
    """Find the unusable traces, and set them to zero in place."""
    high, low = traces.max(axis=1), traces.min(axis=1)
    peaks = np.maximum(high, -low)
    broken = ~(peaks < _LARGEST_AMPLITUDE)
    dead = ~broken & ((high == low) | (headers["role"] == Role.DEAD))
    flat = np.concatenate([_flat_share(traces[b], peaks[b]) for b in blocks(*traces.shape)])
    flat[dead | broken] = 0
    clipped = flat >= _BADLY_CLIPPED
    live = ~(dead | broken | clipped)
    traces[~live] = 0
    states = {
        "Left out as dead": dead,
        "Left out for NaN or infinite samples": broken,
        "Left out as badly clipped": clipped,
        "Slightly clipped, and used": (flat > 0) & ~clipped,
    }
    warnings = [
        f"{state}: {counted(which.sum(), 'trace')}, on channel "
        f"{listed(np.unique(headers['channel'][which]))}."
        for state, which in states.items()
        if which.any()
    ]
    largest = None if broken.all() else abs(float(peaks[~broken].max()))
    return Screening(live, largest, tuple(warnings))


def _flat_share(traces: Array, peaks: Array) -> Array:
    """Return the share of each trace's samples at its peak, or 0 if it has no flat top."""
    at_peak = np.abs(traces) >= _AT_PEAK * peaks[:, None]
    share = np.zeros(len(traces))
    counts = np.count_nonzero(at_peak, axis=1)
    for row in np.flatnonzero((counts >= _FLAT_RUN) & (peaks > 0)):
        places = np.flatnonzero(at_peak[row])
        has_run = (places[_FLAT_RUN - 1 :] - places[: 1 - _FLAT_RUN] == _FLAT_RUN - 1).any()
        if has_run or places.size > _FLAT_RUN**2:
            share[row] = places.size / traces.shape[1]
    return share
