"""By how much each arrival of a repeat survey is later than the baseline's."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.spatial import KDTree

from minemon.arrivals.layout import stations_of
from minemon.arrivals.picking import PER_PERIOD, Arrivals
from minemon.errors import DataError
from minemon.model.arrays import Array, Indices
from minemon.model.picks import Picks
from minemon.seismic.peaks import peak_position

SAME_STATION = 0.4  # of the distance between the baseline's stations
LEAST_PAIRED = 0.2  # of the smaller survey's picks
# In periods from the onset. The first cycle gives the delay, as later ones have taken other paths.
# One cycle looks like the next, so the longer train tells which peak to take, and the polarity.
FIRST_CYCLE, WAVE_TRAIN = (-0.5, 0.75), (-1.0, 3.0)
LEAST_MISMATCH = 0.005  # no two blows are more alike than this
LEAST_CORRELATION = 0.7


@dataclass(frozen=True)
class Delays:
    """The delays on the paths that two surveys share."""

    pairs: Indices  # of each, the baseline's pick
    delay_s: Array
    sigma_s: Array


def between_picks(baseline: Picks, repeat: Picks) -> Delays:
    """Return the differences of the picks. A repeat that states no errors has the baseline's."""
    first, later, moved_s = _paired(baseline, repeat)
    delay_s = repeat.time_s[later] - baseline.time_s[first] - moved_s
    old_s, new_s = baseline.sigma_s[first], repeat.sigma_s[later]
    return Delays(first, delay_s, np.hypot(old_s, np.where(np.isnan(new_s), old_s, new_s)))


def between_waveforms(baseline: Arrivals, repeat: Arrivals) -> Delays:
    """Return the lags at which the first cycles match best, which are far finer than picks.

    The search is centred on the repeat's own pick, so a delay of several periods is found too.
    With correlation ρ at angular frequency ω, the error is proportional to √(1/ρ² − 1) / ω.
    """
    first, later, moved_s = _paired(baseline.picks, repeat.picks)
    first_s, later_s = baseline.picks.time_s[first], repeat.picks.time_s[later]
    point_s, lags = baseline.period_s / PER_PERIOD, np.arange(-PER_PERIOD, PER_PERIOD + 1)

    def correlation(window: tuple[float, float]) -> Array:
        start, end = (round(PER_PERIOD * each) for each in window)
        points, reached = np.arange(start, end), np.arange(start + lags[0], end + lags[-1])
        old = baseline.windows(first, first_s[:, None] + point_s * points)
        return _correlation(old, repeat.windows(later, later_s[:, None] + point_s * reached))

    match: Array = correlation(FIRST_CYCLE)
    guide: Array = match + correlation(WAVE_TRAIN)
    # On one visit a geophone may be wired the other way round, or a blow come from the other side.
    for ends_m in (repeat.picks.receiver_m, repeat.picks.source_m):
        station = stations_of(ends_m[later])[1]
        signs = np.copysign(1, np.bincount(station, guide.max(axis=1) + guide.min(axis=1)))
        match, guide = (signs[station, None] * each for each in (match, guide))
    match[np.abs(lags - lags[guide.argmax(axis=1), None]) > PER_PERIOD / 4] = np.nan
    match = np.nan_to_num(match, nan=np.nanmin(match, axis=1, keepdims=True))
    best = match.max(axis=1).clip(1e-3, 1)
    delay_s = later_s - first_s - moved_s + point_s * (peak_position(match) + lags[0])
    sigma_s = baseline.period_s / (4 * np.pi) * np.sqrt(1 / best**2 - 1 + LEAST_MISMATCH)
    kept = best > LEAST_CORRELATION
    _require_enough(int(kept.sum()), baseline.picks, repeat.picks, "match the baseline's waveforms")
    return Delays(first[kept], delay_s[kept], sigma_s[kept])


def _correlation(old: Array, new: Array) -> Array:
    """Return the correlation coefficient [trace, lag] of each window with its longer partner."""
    taper = np.minimum(1, 3 * np.sin(np.linspace(0, np.pi, old.shape[1] + 2)[1:-1]) ** 2)
    taper /= taper.sum()
    old = old - (old @ taper)[:, None]
    plain, squared = (sliding_window_view(each, old.shape[1], axis=1) for each in (new, new**2))
    variances = (old**2 @ taper)[:, None] * (squared @ taper - (plain @ taper) ** 2)
    return np.einsum("tp,tlp->tl", old * taper, plain) / np.sqrt(np.maximum(variances, 1e-300))


def _paired(baseline: Picks, repeat: Picks) -> tuple[Indices, Indices, Array]:
    """Return the picks of each survey on shared paths, and the delay due to moved stations."""
    old, new = np.zeros(len(baseline), int), np.zeros(len(repeat), int)
    is_near = np.ones(len(repeat), bool)
    for before_m, after_m in (
        (baseline.source_m, repeat.source_m),
        (baseline.receiver_m, repeat.receiver_m),
    ):
        stations, station = stations_of(before_m)
        tree = KDTree(stations)
        apart_m, nearest = tree.query(after_m)
        is_near &= apart_m <= SAME_STATION * np.median(tree.query(stations, 2)[0][:, 1])
        old, new = old * len(stations) + station, new * len(stations) + nearest
    paths, first = np.unique(old, return_index=True)
    later = np.flatnonzero(is_near & np.isin(new, paths) & (repeat.offsets_m > 0))
    first = first[np.searchsorted(paths, new[later])]
    _require_enough(later.size, baseline, repeat, "share both their stations with the baseline")
    return (
        first,
        later,
        repeat.time_s[later] * (1 - baseline.offsets_m[first] / repeat.offsets_m[later]),
    )


def _require_enough(count: int, baseline: Picks, repeat: Picks, what: str) -> None:
    if count < max(LEAST_PAIRED * min(len(baseline), len(repeat)), 12):
        raise DataError(
            f"only {count} of its {len(repeat)} picks {what}",
            "Check that both are surveys of one place, in the same coordinates",
        )
