"""Zones of different lines that lie in the same rock, where the lines cross or run side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from minemon.model.arrays import Array
from minemon.model.geometry import Track
from minemon.store.overview import LineState
from minemon.store.tables import ZoneRow

# A line sees about 15 m to either side at the usual depths and frequencies (its Fresnel zone).
REACH_M = 30.0
# Of the thinner zone's height. Neighbouring beds overlap by less, through their distances' errors.
LEAST_SHARED_HEIGHT = 1 / 3
_STEP_M = 2.0


@dataclass(frozen=True, eq=False)
class Part:
    """One line's view of a body."""

    line: str
    zone: ZoneRow
    track: Track

    @cached_property
    def points_xy_m(self) -> Array:
        """Return points all along the zone."""
        from_m, to_m = self.zone.from_m, self.zone.to_m
        return self.track.xy_m(np.linspace(from_m, to_m, 2 + int((to_m - from_m) / _STEP_M)))

    def meets(self, other: "Part") -> bool:
        """Return whether another line's zone is near it on the plan, and at the same height."""
        if other.line == self.line:
            return False
        apart_m = np.linalg.norm(self.points_xy_m[:, None] - other.points_xy_m, axis=2)
        if apart_m.min() > REACH_M:
            return False
        # Without elevations, the two workings are taken to be on one level.
        is_levelled = self.track.heights_m is not None and other.track.heights_m is not None
        ours, theirs = self._heights_m(is_levelled), other._heights_m(is_levelled)
        if not (ours and theirs):
            return self.zone.interval == other.zone.interval
        return any(
            min(a[1], b[1]) - max(a[0], b[0]) >= LEAST_SHARED_HEIGHT * min(np.ptp(a), np.ptp(b))
            for a in ours
            for b in theirs
        )

    def _heights_m(self, is_levelled: bool) -> list[list[float]]:
        """Return the bottom and the top of its rock, on each side of the working that it may be."""
        zone = self.zone
        if zone.near_m is None or zone.far_m is None:
            return []
        z_m = float(self.track.z_m(zone.peak_m)) if is_levelled else 0.0
        ways = {"roof": [1], "either": [1, -1]}.get(zone.side or "", [-1])
        return [sorted([z_m + way * zone.near_m, z_m + way * zone.far_m]) for way in ways]


def bodies(lines: Sequence[LineState], tracks: Mapping[int, Track]) -> list[list[Part]]:
    """Return the standing zones that more than one line sees, body by body."""
    found: list[list[Part]] = []
    for line in lines:
        track = tracks.get(line.row.id) if line.row else None
        for part in (Part(line.name, z, track) for z in line.zones if track and not z.across):
            met = [body for body in found if any(map(part.meets, body))]
            found = [body for body in found if body not in met]
            found.append([*(each for body in met for each in body), part])
    return [body for body in found if len(body) > 1]
