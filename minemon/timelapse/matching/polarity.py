"""Parts of a spread, or runs of shots, that are wired the other way than in the baseline.

A few reversed geophones stand out from the rest, and are turned over when the straight wave is
timed. Half a spread leaves no rest to stand out from, and would be fitted as a delay of half a
period. But rock changes a trace much as it changes the next, and only wiring turns one over whole.
"""

import numpy as np
from scipy import fft, sparse

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.timelapse.matching.pairing import Pairs

NEIGHBOURS = 4  # that vote on a station, so that one bad trace does not turn all beyond it
INERTIA = 0.25  # of the votes, in which a faultless neighbour has about 0.5
LEAST_SHARE = 0.1  # of the traces; fewer stand out from the rest
WHITENED_FLOOR = 0.05  # of the strongest cross-power; weaker frequencies are mostly noise
MOST_FREQUENCIES, LAGS_A_CYCLE = 48, 8  # bounds the cost; enough lags to meet every peak
CHANCE_PAIRS = 1.0  # so many pairs' worth of agreement may be chance


def rewired(baseline: Complex, repeat: Complex, pairs: Pairs) -> Mask:
    """Return which of the repeat's analytic traces [pair, time] are reversed, in blocks."""
    cross, bins = cross_spectra(baseline, repeat)
    bins = bins // max(np.gcd.reduce(bins), 1)
    layout, shot = pairs.layout, pairs.shot_station
    step_m = layout.receiver_step_m
    pegs, offsets = (
        np.floor(at_m / step_m + 0.25)
        for at_m in (layout.receiver_m, layout.receiver_m - layout.source_m)
    )
    signs = np.ones(shot.size, np.float32)
    for stations, gathers in (
        (pegs, shot),
        (layout.channel, shot),
        (offsets, shot),
        (layout.shot, pegs),
    ):
        station, gather = (np.unique(key, return_inverse=True)[1] for key in (stations, gathers))
        found = _signs(_votes(cross * signs[:, None], bins, station, gather))
        if _lesser_share(found[station]) >= LEAST_SHARE:
            signs *= found[station]
    # Which part is the reversed one matters only to whoever mends the cable.
    halved = _lesser_share(signs) > 1 / 3
    return signs * (signs @ _leaning(cross, bins) if halved else signs.sum()) < 0


def _lesser_share(signs: Array) -> float:
    return float(1 - abs(signs.mean())) / 2


def cross_spectra(
    baseline: Complex, repeat: Complex, bins: Indices | None = None
) -> tuple[Complex, Indices]:
    """Return each pair's whitened cross-spectrum, of unit norm, and the bins that it is at."""
    length = fft.next_fast_len(baseline.shape[1])
    new, old = (fft.fft(each, length)[:, : length // 2] for each in (repeat, baseline))
    cross = new * old.conj()
    sizes = np.abs(cross)
    sizes /= np.linalg.norm(sizes, axis=1, keepdims=True) + 1e-30
    usual = sizes.mean(axis=0)
    if bins is None:
        bins = np.flatnonzero(usual >= WHITENED_FLOOR * usual.max())
        bins = bins[bins % -(-bins.size // MOST_FREQUENCIES) == 0]
    cross = cross[:, bins] / (np.sqrt(sizes[:, bins] * usual[bins]) + 1e-30)
    return cross / (np.linalg.norm(cross, axis=1, keepdims=True) + 1e-30), bins


def _votes(cross: Complex, bins: Indices, station: Indices, gather: Indices) -> Array:
    """Return [station, neighbour before it], positive where the two have changed alike.

    Within a gather the source and the trigger cancel, and what is left is the stations' own.
    """
    count = station.max() + 1
    rows = np.full((gather.max() + 1, NEIGHBOURS + count), -1)
    rows[gather, NEIGHBOURS + station] = np.arange(station.size)
    votes = np.zeros((count, NEIGHBOURS))
    for back in range(NEIGHBOURS):
        other = rows[gather, NEIGHBOURS + station - back - 1]
        own = np.flatnonzero(other >= 0)
        members = np.ones(own.size, np.float32), (station[own], np.arange(own.size))
        pooled = sparse.csr_array(members, (count, own.size)) @ (
            cross[own] * cross[other[own]].conj()
        )
        sizes = np.bincount(station[own], minlength=count) + CHANCE_PAIRS
        votes[:, back] = _leaning(pooled, bins) / sizes
    return votes


def _leaning(spectra: Complex, bins: Indices) -> Array:
    """Return by how much a correlation's highest peak outdoes its deepest trough, at any lag."""
    size = fft.next_fast_len(LAGS_A_CYCLE * int(bins.max(initial=0) + 1))
    whole = np.zeros((len(spectra), size // 2 + 1), np.complex64)
    whole[:, bins] = spectra
    correlations = fft.irfft(whole, size) * size / 2
    return correlations.max(axis=1) + correlations.min(axis=1)


def _signs(votes: Array) -> Array:
    """Give each station in turn the sign that those before it vote for."""
    signs = np.ones(NEIGHBOURS + len(votes), np.float32)
    for station, own in enumerate(votes):
        before = signs[station : station + NEIGHBOURS][::-1]
        usual = np.sign(before.sum() + before[0] / 2)
        signs[station + NEIGHBOURS] = 1 if own @ before + INERTIA * usual >= 0 else -1
    return signs[NEIGHBOURS:]
