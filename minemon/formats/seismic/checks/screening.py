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
# Clipped before the anti-alias filter, a flat top rings: it overshoots its rail by up to a fifth,
# and then keeps close to it. A wave's own crest holds a third as many samples as its shoulders.
_TOP, _AT_RAIL, _SHOULDER = 0.75, 0.03, 0.6
_FEWEST_AT_RAIL = 10  # samples; fewer lie level by chance
# No recorder spans this range, from the peak that most traces stay below to that of another.
_USUAL_SHARE, _WIDEST_RANGE = 0.9, 1e9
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
    usual = np.quantile(peaks[~broken], _USUAL_SHARE, method="lower") if not broken.all() else 0
    wild = (np.where(broken, 0, peaks) / _WIDEST_RANGE > usual) & (usual > 0)
    broken |= wild
    damaged = headers["role"] == Role.DAMAGED  # and reported as such
    dead = ~broken & ((high == low) | (headers["role"] == Role.DEAD) | damaged)
    with np.errstate(invalid="ignore"):
        flat = np.concatenate([_flat_share(traces[b], peaks[b]) for b in blocks(*traces.shape)])
    flat[dead | broken] = 0
    clipped = flat >= _BADLY_CLIPPED
    live = ~(dead | broken | clipped)
    traces[~live] = 0
    states = {
        "Left out as dead": dead & ~damaged,
        "Left out for NaN or infinite samples": broken & ~damaged & ~wild,
        "Left out for samples far beyond all others": wild & ~damaged,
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
    sizes, share = np.abs(traces), np.zeros(len(traces))
    tops = np.count_nonzero(sizes >= _TOP * peaks[:, None], axis=1)
    rows = np.flatnonzero(tops >= max(_FEWEST_AT_RAIL, _BADLY_CLIPPED * traces.shape[1]))
    rails = np.sort(sizes[rows])[np.arange(rows.size), -(tops[rows] // 2)]
    share[rows] = _ringing_share(traces[rows], rails[:, None])
    at_peak = sizes >= _AT_PEAK * peaks[:, None]
    counts = np.count_nonzero(at_peak, axis=1)
    for row in np.flatnonzero((counts >= _FLAT_RUN) & (peaks > 0)):
        places = np.flatnonzero(at_peak[row])
        has_run = (places[_FLAT_RUN - 1 :] - places[: 1 - _FLAT_RUN] == _FLAT_RUN - 1).any()
        exact = places.size / traces.shape[1]
        if (has_run or places.size > _FLAT_RUN**2) and 2 * exact > share[row]:
            share[row] = exact
    return share


def _ringing_share(traces: Array, rails: Array) -> Array:
    """Return the share of samples at a rail just below the peak, if both half-waves meet it."""
    sizes = np.abs(traces)
    at_rail = np.abs(sizes - rails) <= _AT_RAIL * rails
    shoulders = (_SHOULDER * rails < sizes) & (sizes < (1 - _AT_RAIL) * rails)
    counts = np.count_nonzero(at_rail, axis=1)
    is_flat = counts >= np.count_nonzero(shoulders, axis=1).clip(min=_FEWEST_AT_RAIL)
    is_flat &= (at_rail & (traces > 0)).any(axis=1) & (at_rail & (traces < 0)).any(axis=1)
    return is_flat * counts / traces.shape[1]
