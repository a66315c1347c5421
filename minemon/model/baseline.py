"""What a baseline shows by itself. NaN is a value that was not measured."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import groupby, product
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Mask, widened
from minemon.model.findings import Thresholds
from minemon.model.mesh import Across
from minemon.model.results import Span, Stretch


@dataclass(frozen=True)
class SlowStretch(Stretch):
    """A stretch that is slower than the rest of its bed, or of its pillar."""

    peak_m: float
    change_pct: float  # of its velocity, against that rest; negative
    change_sigma_pct: float
    # The rest are known only of reflections, whose delay a thicker bed would give too.
    beds: Sequence[str] = ()  # that it fills, the nearest first
    possible: Sequence[str] = ()  # those, and any others that the records do not rule out
    thicker_m: float | None = None  # by which sound beds would have to thicken
    by_moveout: bool = False  # the delay grows with offset, as only slow rock makes it
    # Of the waves that have crossed it, against the rest of the line. None unless it is plain.
    dimming_pct: float | None = None
    lowering_pct: float | None = None

    @classmethod
    def stored(cls, values: dict[str, Any]) -> "SlowStretch":
        """Return one from its fields, as JSON has them."""
        slow = cls(**values)
        return replace(slow, across=Across(*slow.across)) if slow.across else slow


class Cause(StrEnum):
    """What keeps a smaller drop from raising a zone."""

    THRESHOLD = "threshold"  # the records would show it, but it is under the watch level
    NOISE = "noise"  # at the offsets that see the interval best
    MISSING = "missing"  # some of those offsets have few traces here, or none


@dataclass(frozen=True)
class DetectionLimit(Stretch):
    """The smallest drop that would raise a zone anywhere in a stretch."""

    drop_pct: float | None  # None where even the largest that is stated would be lost
    length_m: float  # of that drop
    cause: Cause
    offsets_m: Span  # the part of the spread that is missing, or else that the interval rests on


# Smallest drops are stated in these steps, so that like stretches join. Where the last would be
# lost in noise, a larger drop may skip a cycle, and none is promised.
STATED_PCT = (0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
HOLE_CELLS = 2


@dataclass(frozen=True)
class Sensitivity:
    """How small a drop a repeat of the baseline would show. Arrays are [interval, position]."""

    names: tuple[str, ...]
    positions_m: Array
    length_m: float  # of the drop
    recovery: Array  # [interval]; the least share of a drop's true size that it is measured at
    noise_pct: Array  # the smallest drop that stands out of the noise
    # The part of the spread that limits it, and whether that part is short of traces.
    nearest_m: Array
    farthest_m: Array
    missing: Mask

    def smallest_pct(self, thresholds: Thresholds) -> Array:
        """Return the smallest drop that would raise a zone: past the noise and the watch level."""
        smallest_pct = np.hypot(self.noise_pct, self._watch_pct(thresholds))
        return np.where(smallest_pct <= STATED_PCT[-1], smallest_pct, np.nan)

    def limits(self, thresholds: Thresholds, spans_m: Sequence[Span]) -> Iterator[DetectionLimit]:
        """Yield the stretches within some spans that are alike, each with its worst place."""
        steps = np.searchsorted(STATED_PCT, self.smallest_pct(thresholds))  # NaN sorts last
        unseen = _without_holes(steps == len(STATED_PCT))
        noisy = _without_holes(unseen | (self.noise_pct > self._watch_pct(thresholds)))
        classes = unseen.astype(int) + noisy
        for (row, name), (from_m, to_m) in product(enumerate(self.names), spans_m):
            inside = np.flatnonzero((from_m <= self.positions_m) & (self.positions_m <= to_m))
            for _, alike in groupby(inside.tolist(), classes[row].__getitem__):
                columns = list(alike)
                at = row, columns[np.argmax(steps[row, columns])]
                cause = Cause.MISSING if self.missing[at] else Cause.NOISE
                yield DetectionLimit(
                    name,
                    float(self.positions_m[columns[0]]),
                    float(self.positions_m[columns[-1]]),
                    drop_pct=None if unseen[at] else STATED_PCT[steps[at]],
                    length_m=self.length_m,
                    cause=cause if noisy[at] else Cause.THRESHOLD,
                    offsets_m=(float(self.nearest_m[at]), float(self.farthest_m[at])),
                )

    def _watch_pct(self, thresholds: Thresholds) -> Array:
        watch_pct = [thresholds.for_interval(name).watch_pct for name in self.names]
        return (np.array(watch_pct) / self.recovery)[:, None]


def _without_holes(worse: Mask) -> Mask:
    """Return the worse places, and the few better ones between them, which are not worth a row."""
    return worse | ~widened(~widened(worse, HOLE_CELLS), HOLE_CELLS)
