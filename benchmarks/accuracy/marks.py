"""A measured change beside the true one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from minemon.model.parameters import WALL
from minemon.model.results import Cell, Change, Extent, Zone
from minemon.settings.schema import Settings
from minemon.timelapse.zones import follow_zones

THRESHOLDS = Settings().thresholds("")
SOUND_PCT = 0.5  # rock that has changed by less is sound
SIZED_PCT = 2.0  # a change of this much has its size marked
CORE_SHARE = 0.8  # of the largest change: the core, over which the size is averaged
SLACK_M = 8.0  # on the ends of a zone


def in_rock(change: Change) -> Change:
    """Return the change of the intervals beyond the wall."""
    rows = [name != WALL for name in change.intervals]
    grids = {name: getattr(change, name)[rows] for name in ("change_pct", "sigma_pct", "cells")}
    return replace(change, intervals=change.intervals[: sum(rows)], **grids)


def zones_in(change: Change, extents: Sequence[Extent] = ()) -> list[Zone]:
    """Return the zones that a survey raises by itself, at the default thresholds."""
    return follow_zones([], change, datetime(2025, 1, 1), THRESHOLDS, 1, extents)[0]


def full_fold(reference, positions_m):
    """Return which positions lie where the spread has rolled on in full; for one shot, all."""
    layout = reference.rows[0].layout
    taper_m = layout.offsets_m.max() / 2 if np.ptp(layout.source_m) else 0
    first_m, last_m = layout.midpoints_m.min() + taper_m, layout.midpoints_m.max() - taper_m
    return (first_m <= positions_m) & (positions_m <= last_m)


@dataclass(frozen=True)
class Marks:
    """One survey's figures. Arrays are [interval, position]."""

    change: Change
    true_pct: np.ndarray
    marked: np.ndarray  # [position]
    extents: Sequence[Extent]

    @property
    def zones(self) -> list[Zone]:
        return zones_in(self.change, self.extents)

    @property
    def measured_share(self) -> float:
        return float((self.change.cells[:, self.marked] == Cell.MEASURED).mean())

    @property
    def sound_pct(self):
        """Return the changes that were measured in sound rock."""
        values = self.change.change_pct[self.marked & (np.abs(self.true_pct) < SOUND_PCT)]
        return values[np.isfinite(values)]

    def recovered(self, change_pct=None) -> list[float]:
        """Return measured over true change in the core of each interval that has changed."""
        change_pct = self.change.change_pct if change_pct is None else change_pct
        shares = []
        for found, true in zip(
            change_pct[:, self.marked], self.true_pct[:, self.marked], strict=True
        ):
            if np.abs(true).max() >= SIZED_PCT:
                core = (np.abs(true) >= CORE_SHARE * np.abs(true).max()) & np.isfinite(found)
                shares.append(found[core].sum() / true[core].sum() if core.any() else 0.0)
        return shares

    @property
    def core_covered(self) -> float:
        """Return the share of the deepest zone's core whose truth is within two sigma."""
        core = self.marked & (self.true_pct <= CORE_SHARE * self.true_pct.min())
        errors_pct = np.abs(self.change.change_pct - self.true_pct)
        return float((errors_pct < 2 * self.change.sigma_pct)[core].mean())

    @property
    def false_zones(self) -> int:
        return sum(self._true_under(zone).min() > -SOUND_PCT for zone in self.zones)

    def found(self, interval: int) -> bool:
        """Return whether a zone lies over the rock that has slowed in an interval."""
        zones = (z for z in self.zones if z.interval == self.change.intervals[interval])
        return any(self._true_under(zone).min() <= -SOUND_PCT for zone in zones)

    def _true_under(self, zone: Zone):
        positions_m = self.change.positions_m
        under = (zone.from_m - SLACK_M <= positions_m) & (positions_m <= zone.to_m + SLACK_M)
        return self.true_pct[self.change.intervals.index(zone.interval), under]
