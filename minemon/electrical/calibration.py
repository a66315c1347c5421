"""How low a score, and how large a distance, a featureless line reaches by chance."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from minemon.electrical.classes import general_distances
from minemon.electrical.rarity import relative_frequencies
from minemon.model.arrays import Array, Mask

# A covariance needs this many stations for each feature.
LEAST_STATIONS_A_FEATURE = 2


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
    batches: Iterable[Array], groups: Sequence[Group], chance: float
) -> list[float]:
    """Return for each group the distance that featureless lines exceed with this chance."""
    farthest = np.hstack(
        [
            [general_distances(group.of(features)).max(axis=1) for group in groups]
            for features in batches
        ]
    )
    return [-_lower_limit(-own, chance * g.share) for g, own in zip(groups, farthest, strict=True)]


def _lower_limit(extremes: Array, chance: float) -> float:
    """One more draw falls below the k-th lowest of n with a chance of k / (n + 1)."""
    rank = max(1, int(chance * (len(extremes) + 1)))
    return float(np.sort(extremes)[rank - 1])
