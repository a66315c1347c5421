"""What a baseline shows by itself. NaN is a value that was not measured."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import groupby

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.findings import Thresholds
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


class Cause(StrEnum):
    """What keeps a smaller drop from raising a zone."""

    THRESHOLD = "threshold"  # the records would show it, but it is under the watch level
    NOISE = "noise"  # at the offsets that see the interval best
    MISSING = "missing"  # some of those offsets have few traces here, or none
    UNSEEN = "unseen"  # no drop would be measured


@dataclass(frozen=True)
class DetectionLimit(Stretch):
    """The smallest drop that would raise a zone anywhere in a stretch."""

    drop_pct: float | None  # None where it is unseen
    cause: Cause
    offsets_m: Span  # the part of the spread that is missing, or else that the interval rests on


# Smallest drops are stated in these steps, so that like stretches join. Where the last would be
# lost in noise, a larger drop may skip a cycle, and none is promised.
STATED_PCT = (0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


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
        """Yield the stretches within some spans that are alike, interval by interval."""
        steps = np.searchsorted(STATED_PCT, self.smallest_pct(thresholds))  # NaN sorts last
        noisy = self.noise_pct > self._watch_pct(thresholds)
        causes = np.where(
            noisy, np.where(self.missing, Cause.MISSING, Cause.NOISE), Cause.THRESHOLD
        )
        causes = np.where(steps < len(STATED_PCT), causes, Cause.UNSEEN)
        for row, name in enumerate(self.names):
            for from_m, to_m in spans_m:
                inside = np.flatnonzero((from_m <= self.positions_m) & (self.positions_m <= to_m))
                for cause, alike in groupby(inside.tolist(), causes[row].__getitem__):
                    columns = list(alike)
                    at = row, columns[np.argmax(steps[row, columns])]
                    yield DetectionLimit(
                        name,
                        *self.positions_m[[columns[0], columns[-1]]].tolist(),
                        drop_pct=None if cause == Cause.UNSEEN else STATED_PCT[steps[at]],
                        cause=Cause(cause),
                        offsets_m=(float(self.nearest_m[at]), float(self.farthest_m[at])),
                    )

    def _watch_pct(self, thresholds: Thresholds) -> Array:
        watch_pct = [thresholds.for_interval(name).watch_pct for name in self.names]
        return (np.array(watch_pct) / self.recovery)[:, None]
