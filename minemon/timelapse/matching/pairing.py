"""Which trace of the baseline each trace of a repeat is compared with."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.survey import Survey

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

    @classmethod
    def of(cls, survey: "Survey | Layout", chosen: Indices | slice = slice(None)) -> "Layout":
        """Return the layout of some of a survey's traces."""
        return cls(*(getattr(survey, name)[chosen] for name in cls.__dataclass_fields__))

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
