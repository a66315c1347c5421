"""How low a score, and how large a distance, a featureless line reaches by chance."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from minemon.electrical.classes import general_distances
from minemon.electrical.rarity import relative_frequencies
from minemon.model.arrays import Array, Mask

# Fixed, so that one profile always gets the same flags.
SEED = 1973
# Values in one batch: few enough to stay in the processor's cache.
_BATCH_VALUES = 15_000

# A covariance needs this many stations for each feature.
LEAST_STATIONS_A_FEATURE = 2


def surrogates(values: Array, count: int, measured: Mask | None = None) -> Iterator[Array]:
    """Yield `count` lines like `[channel, station]`, in batches along a new first axis.

    Each has the line's spectrum with random phases. The channels share the phases, and so keep
    their correlation. Each keeps the line's gaps, and its straight trend, which the Fourier
    transform would take for a step between the line's ends. `measured` gives it other gaps.
    """
    stations = values.shape[-1]
    trends = np.array([_trend(channel) for channel in values])
    spectrum = np.fft.rfft([_bridged(channel) for channel in values - trends])
    rng = np.random.default_rng(SEED)
    batch = max(1, _BATCH_VALUES // values.size)
    for done in range(0, count, batch):
        phases = rng.random((min(batch, count - done), 1, spectrum.shape[-1]))
        lines = trends + np.fft.irfft(spectrum * np.exp(2j * np.pi * phases), stations)
        yield np.where(np.isfinite(values) if measured is None else measured, lines, np.nan)


def _trend(channel: Array) -> Array:
    known = np.flatnonzero(np.isfinite(channel))
    return np.polyval(np.polyfit(known, channel[known], 1), np.arange(len(channel)))


def _bridged(channel: Array) -> Array:
    known = np.flatnonzero(np.isfinite(channel))
    return np.interp(np.arange(len(channel)), known, channel[known], period=len(channel))


@dataclass(frozen=True)
class Group:
    """Stations that have the same features. A mean of few features strays further than one of
    many, so each group has limits of its own."""

    features: Mask
    members: Mask
    peers: Mask
    """The stations that have at least those features, from which its limits are drawn."""
    share: float
    """The peers, as a share of all stations that have a score."""

    def of(self, values: Array) -> Array:
        """Return its features at its peers, from `[..., feature, station]`."""
        return values[..., self.features, :][..., self.peers]

    def distances(self, features: Array, clear: Mask) -> Array:
        """Return its peers' general distances from a background among the `clear` stations."""
        enough = (clear & self.peers).sum() >= LEAST_STATIONS_A_FEATURE * self.features.sum()
        return general_distances(self.of(features), clear[self.peers] if enough else None)

    @property
    def has_distances(self) -> bool:
        """Whether it has enough peers for a general distance."""
        return bool(self.peers.sum() >= LEAST_STATIONS_A_FEATURE * self.features.sum())


def station_groups(features: Array) -> list[Group]:
    """Return the groups among the stations of `[feature, station]`."""
    present = np.isfinite(features)
    groups = []
    for pattern in filter(np.any, np.unique(present, axis=1).T):
        members, peers = (pattern == present.T).all(axis=1), present[pattern].all(axis=0)
        groups.append(Group(pattern, members, peers, peers.sum() / present.any(axis=0).sum()))
    return groups


def score_limits(batches: Iterable[Array], groups: Sequence[Group], chance: float) -> list[float]:
    """Return for each group the score that featureless lines go below with this chance.

    `batches` holds their features, as `[line, feature, station]`.
    """
    lowest = np.hstack(
        [
            [group.of(frequencies).mean(axis=1).min(axis=1) for group in groups]
            for frequencies in map(relative_frequencies, batches)
        ]
    )
    return [_lower_limit(own, chance * g.share) for g, own in zip(groups, lowest, strict=True)]


def distance_limits(
    batches: Iterable[Array], groups: Sequence[Group], clear: Mask, chance: float
) -> list[float]:
    """Return for each group the distance that featureless lines exceed with this chance."""
    farthest = np.hstack(
        [[group.distances(features, clear).max(axis=1) for group in groups] for features in batches]
    )
    return [-_lower_limit(-own, chance * g.share) for g, own in zip(groups, farthest, strict=True)]


def _lower_limit(extremes: Array, chance: float) -> float:
    """One more draw falls below the k-th lowest of n with a chance of k / (n + 1)."""
    rank = max(1, int(chance * (len(extremes) + 1)))
    return float(np.sort(extremes)[rank - 1])
