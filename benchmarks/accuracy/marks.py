"""A measured change beside the true one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from minemon.model.parameters import WALL
from minemon.model.results import Change, Extent, Zone
from minemon.settings.schema import Settings
from minemon.timelapse.zones import follow_zones

THRESHOLDS = Settings().thresholds("")
SOUND_PCT = 0.5  # rock that has changed by less is sound
SIZED_PCT = 2.0  # a change of this much has its size marked
CORE_SHARE = 0.8  # of the largest change: the core, over which the size is averaged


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

    @property
    def sound_pct(self):
        """Return the changes that were measured in sound rock."""
        values = self.change.change_pct[self.marked & (np.abs(self.true_pct) < SOUND_PCT)]
        return values[np.isfinite(values)]

    def recovered(self) -> list[float]:
        """Return measured over true change in the core of each interval that has changed."""
        shares = []
        for found, true in zip(
            self.change.change_pct[:, self.marked], self.true_pct[:, self.marked], strict=True
        ):
            if np.abs(true).max() >= SIZED_PCT:
                core = (np.abs(true) >= CORE_SHARE * np.abs(true).max()) & np.isfinite(found)
                shares.append(found[core].sum() / true[core].sum() if core.any() else 0.0)
        return shares
