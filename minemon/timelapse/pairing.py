"""Pairing a repeat's traces with the baseline's, and finding changed wiring and clocks."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import fft, sparse
from scipy.ndimage import median_filter
from scipy.spatial import KDTree

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.survey import Survey

# --------------------------------------------------------------------------------------------------
# Which trace of the baseline each trace of a repeat is compared with.

# A peg halfway between two of the baseline's still has a partner; one a whole spacing off has not.
REACH_SPACINGS = 0.65
# Halfway pegs all lean to one side, so that a shot is compared with one shot and not with two.
LEAN_SPACINGS = 0.05
SAME_PEG_SPACINGS = 0.25  # positions closer than this differ only by how they were surveyed


@dataclass(frozen=True)
class Layout:
    """Where a survey's traces were recorded. Arrays are [trace]."""

    source_m: Array
    receiver_m: Array
    offsets_m: Array
    shot: Indices
    channel: Indices
    live: Mask
    heights_m: Array | None = None  # [trace, source or receiver]; over the datum

    @classmethod
    def of(cls, survey: "Survey | Layout", chosen: Indices | slice = slice(None)) -> "Layout":
        """Return the layout of some of a survey's traces."""
        values = {name: getattr(survey, name) for name in cls.__dataclass_fields__}
        return cls(**{name: each[chosen] for name, each in values.items() if each is not None})

    @property
    def midpoints_m(self) -> Array:
        """Return each trace's position halfway from source to receiver."""
        return (self.source_m + self.receiver_m) / 2

    def offset_bins(self, count: int) -> Indices:
        """Return each trace's offset in equal steps, of which the longest has so many."""
        return np.rint(count * self.offsets_m / max(self.offsets_m.max(), 1e-9)).astype(int)

    @property
    def receiver_step_m(self) -> float:
        """Return the usual distance between neighbouring receivers of one shot."""
        order = np.lexsort((self.receiver_m, self.shot))
        steps_m = np.diff(self.receiver_m[order])[np.diff(self.shot[order]) == 0]
        return _usual(steps_m) or _usual(np.diff(np.unique(self.receiver_m))) or 1.0

    @property
    def shot_step_m(self) -> float:
        """Return the usual distance between shots; for one fixed shot, that of the receivers."""
        return max(_usual(np.diff(np.unique(self.source_m))), self.receiver_step_m)


@dataclass(frozen=True)
class Pairs:
    """Traces of two surveys over the same rays. Arrays are [pair].

    A station is a shot or a receiver of the repeat together with its partner in the baseline:
    the traces that share one static and one polarity.
    """

    baseline: Indices  # the trace in each survey
    repeat: Indices
    baseline_layout: Layout
    layout: Layout  # where the repeat's traces stood
    shot_station: Indices  # numbered from 0
    receiver_station: Indices


def pair(baseline: Layout, repeat: Layout, usable: Mask, farthest_m: float) -> Pairs:
    """Pair each live trace of the repeat with the baseline's over the nearest ray.

    Source and receiver may have changed places, since the ray is then the same. A trace whose
    nearest partner is not `usable`, or lies further off than `farthest_m`, has no pair.
    """
    receiver_step_m = baseline.receiver_step_m
    steps_m = np.array([min(baseline.shot_step_m, farthest_m), receiver_step_m])
    tree = KDTree(np.column_stack([baseline.source_m, baseline.receiver_m]) / steps_m)
    ends_m = np.column_stack([repeat.source_m, repeat.receiver_m])
    (gap, same), (swapped_gap, swapped) = (
        tree.query(ends / steps_m - LEAN_SPACINGS) for ends in (ends_m, ends_m[:, ::-1])
    )
    reciprocal = swapped_gap + SAME_PEG_SPACINGS < gap
    partner = np.where(reciprocal, swapped, same)
    partner_m = np.column_stack([baseline.source_m, baseline.receiver_m])[partner]
    moved_m = np.where(reciprocal[:, None], ends_m[:, ::-1], ends_m) - partner_m
    near = (np.abs(moved_m) <= REACH_SPACINGS * steps_m).all(axis=1)
    kept = np.flatnonzero(near & repeat.live & usable[partner])
    partner, reciprocal = partner[kept], reciprocal[kept]
    old_shot, old_peg = baseline.shot[partner], _pegs(baseline.receiver_m, receiver_step_m)[partner]
    new_peg = _pegs(repeat.receiver_m, repeat.receiver_step_m)[kept]
    return Pairs(
        baseline=partner,
        repeat=kept,
        baseline_layout=Layout.of(baseline, partner),
        layout=Layout.of(repeat, kept),
        shot_station=_numbered(
            repeat.shot[kept], reciprocal, np.where(reciprocal, old_peg, old_shot)
        ),
        receiver_station=_numbered(new_peg, reciprocal, np.where(reciprocal, old_shot, old_peg)),
    )


def _usual(steps_m: Array) -> float:
    steps_m = steps_m[steps_m > 0]
    return float(np.median(steps_m)) if steps_m.size else 0.0


def _pegs(positions_m: Array, step_m: float) -> Indices:
    """Number positions so that those of one peg share a number."""
    unique_m, index = np.unique(positions_m, return_inverse=True)
    numbers, first_m = np.zeros(unique_m.size, int), unique_m[0]
    for k in range(1, unique_m.size):
        apart = unique_m[k] - first_m > SAME_PEG_SPACINGS * step_m
        numbers[k], first_m = numbers[k - 1] + apart, unique_m[k] if apart else first_m
    return numbers[index]


def _numbered(*keys: Indices | Mask) -> Indices:
    return np.unique(np.column_stack(keys), axis=0, return_inverse=True)[1].ravel()


# --------------------------------------------------------------------------------------------------
# Parts of a spread, or runs of shots, that are wired the other way than in the baseline.
#
# A few reversed geophones stand out from the rest, and are turned over when the linear event is
# timed. Half a spread leaves no rest to stand out from, and would be fitted as a delay of half a
# period. But rock changes a trace much as it changes the next, and only wiring turns one over
# whole.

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
    # Which part is the reversed one matters only to whoever fixes the cable.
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


# --------------------------------------------------------------------------------------------------
# Seams between two recorders whose clocks disagree.
#
# A clock's error is a step between two neighbouring geophones, which may differ from shot to shot.
# An open crack in the wall also puts a step in the wave along it. But only a clock puts the same
# step in the reflections, so that is the rival which a seam must beat.

SIDE_TRACES = 3  # on each side of a seam are summed, as one trace's reflections are faint
# Taking the step out must raise the reflections' correlation across the seam by this much, in the
# mean over the shots, and by so many standard errors. Few will do, as a crack would lower it.
LEAST_GAIN, LEAST_SIGMAS = 0.1, 2.5


def split_at_seams(baseline: Complex, repeat: Complex, clear: Array, pairs: Pairs) -> Pairs:
    """Return the pairs with a shot station of its own for each recorder's part of a shot.

    `clear` [pair, sample] are weights that leave only the reflections.
    """
    layout = pairs.layout
    order = np.lexsort((layout.receiver_m, layout.shot))
    gains = _gains(baseline[order], repeat[order], clear[order], layout.shot[order])
    inside = np.flatnonzero(np.diff(layout.shot[order]) == 0)
    parts = np.zeros(order.size, int)
    # A second recorder keeps either its pegs or its channels.
    for keys in (np.floor(layout.receiver_m / layout.receiver_step_m + 0.25), layout.channel):
        after = np.maximum(keys[order][1:], keys[order][:-1])[inside]
        for seam in _seams(after, gains[inside]):
            parts = 2 * parts + (keys >= seam)
    stations = np.unique([pairs.shot_station, parts], axis=1, return_inverse=True)[1].ravel()
    return replace(pairs, shot_station=stations)


def _gains(baseline: Complex, repeat: Complex, clear: Array, shot: Indices) -> Array:
    """Return how much better reflections agree across each gap, less its strong wave's step.

    A clock leaves that wave's shape as it is. So a step counts as far as the wave is alike across
    the gap: one that has gone round slow rock is not.
    """
    cross, bins = cross_spectra(baseline, repeat)
    reflections = cross_spectra(baseline * clear, repeat * clear, bins)[0]
    bins = bins // max(np.gcd.reduce(bins), 1)
    size = LAGS_A_CYCLE * int(bins.max() + 1)
    lags = np.fft.fftfreq(size)
    turns = np.exp(2j * np.pi * np.outer(bins, lags)).astype(np.complex64)
    alike = ((cross[1:] * cross[:-1].conj()) @ turns).real
    steps = lags[np.argmax(alike, axis=1)]
    steps -= median_filter(steps, 2 * SIDE_TRACES + 1)  # slow rock gives a slope, and no step
    rows = np.arange(steps.size)[:, None] + np.arange(1 - SIDE_TRACES, 1 + SIDE_TRACES)
    rows = rows.clip(0, steps.size)
    own = reflections[rows] * (shot[rows] == shot[:-1, None])[..., None]
    before, after = own[:, :SIDE_TRACES].sum(axis=1), own[:, SIDE_TRACES:].sum(axis=1)
    norms = np.linalg.norm(before, axis=1) * np.linalg.norm(after, axis=1) + 1e-30
    moved = np.exp(2j * np.pi * np.outer(steps, bins)) - 1
    shapes = np.minimum(alike.max(axis=1) / (np.median(alike.max(axis=1)) + 1e-30), 1)
    return shapes * (after * before.conj() * moved).real.sum(axis=1) / norms


def _seams(keys: Array, gains: Array) -> Array:
    """Return the keys at which the gains are plain."""
    names, index, counts = np.unique(keys, return_inverse=True, return_counts=True)
    means = np.bincount(index, gains) / counts
    variances = np.bincount(index, (gains - means[index]) ** 2) / counts + LEAST_GAIN**2
    return names[means > np.maximum(LEAST_GAIN, LEAST_SIGMAS * np.sqrt(variances / counts))]
