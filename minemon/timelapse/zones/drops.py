"""Zones: stretches whose drop passes a threshold and is significant, followed through time."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import count

import numpy as np
from scipy.ndimage import binary_dilation

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.change import PLAIN_DROP_PCT, Cell, Change, Extent, Stretch, Zone
from minemon.model.levels import Thresholds
from minemon.model.parameters import WALL
from minemon.timelapse.zones.stretches import cells_of, runs, significant_sigmas

# A zone that already stands is one test, not a search of the whole line.
STANDING_SIGMAS = 2.0
# Dips that the rock between does not separate by this share of the watch level are one zone.
JOINED_SHARE = 2 / 3
FLANK_CELLS = 4  # a drop of unknown bed reaches so far past its ends, at most
ALL_ALONG_SHARE = 0.75  # of the measured cells: a wall's loosening over more is no one zone's flank


def follow_zones(
    standing: Sequence[Zone],
    change: Change,
    date: datetime,
    thresholds: Thresholds,
    next_number: int,
    extents: Sequence[Extent] = (),
) -> tuple[list[Zone], list[Zone]]:
    """Return the zones that a survey shows, and all that stand after it.

    A zone takes the number and first date of the oldest standing zone that it overlaps, and new
    ones are numbered from `next_number`. A zone ends only where its rock is measured as sound,
    and it stands as it was if the survey missed its core and saw only a milder flank.

    A drop whose bed is not known is one zone, with its mean change over all the beds that it may
    lie in. Its level is that of its best explanation, so a wide range does not lower it.
    """
    extents = [_named_as_before(extent, standing) for extent in extents]
    change, found = _gathered(change, extents), []
    for zone in _found(standing, change, date, thresholds):
        times = extent.concentration if (extent := extent_of(zone, extents)) else 1
        found.append(
            replace(zone, change_pct=zone.change_pct / times, sigma_pct=zone.sigma_pct / times)
        )
    shown = _identified(found, standing, count(next_number))
    unseen = [zone for zone in standing if _outlasts(zone, shown, change)]
    kept = {zone.number for zone in unseen}
    return shown, [zone for zone in shown if zone.number not in kept] + unseen


def _named_as_before(extent: Extent, standing: Sequence[Zone]) -> Extent:
    """Return an extent under the interval of a zone that stands within it, so that this goes on."""
    names = (zone.interval for zone in standing if extent_of(zone, [extent]))
    return replace(extent, interval=next(names, extent.interval))


def _gathered(change: Change, extents: Sequence[Extent]) -> Change:
    """Return the change with each drop of unknown bed in one interval, as deep as explained."""
    change_pct, sigma_pct = change.change_pct.copy(), change.sigma_pct.copy()
    for extent in extents[::-1]:
        rows = np.array([change.intervals.index(name) for name in extent.possible])
        mean_pct = extent.shares @ np.nan_to_num(change.change_pct[rows])
        inside = (extent.from_m <= change.positions_m) & (change.positions_m <= extent.to_m)
        slow = inside | (np.nan_to_num(change.change_pct[rows]).min(axis=0) < -PLAIN_DROP_PCT)
        slow &= binary_dilation(inside, iterations=FLANK_CELLS)
        own = np.concatenate([[], *(run for run in runs(slow) if inside[run].any())]).astype(int)
        own = own[np.isfinite(change.change_pct[np.ix_(rows, own)]).any(axis=0)]
        change_pct[np.ix_(rows, own)] *= 0
        named = change.intervals.index(extent.interval), own
        change_pct[named] = extent.concentration * mean_pct[own]
        sigma_pct[named] = extent.concentration * extent.sigma_pct
    return replace(change, change_pct=change_pct, sigma_pct=sigma_pct)


def extent_of(zone: Stretch, extents: Sequence[Extent]) -> Extent | None:
    """Return where a zone may lie, if its bed or its side is not known."""
    along = (each for each in extents if each.from_m <= zone.to_m and zone.from_m <= each.to_m)
    return next((each for each in along if zone.interval in each.possible), None)


def _found(
    standing: Sequence[Zone], change: Change, date: datetime, line: Thresholds
) -> Iterator[Zone]:
    """Yield the survey's zones, not yet numbered."""
    new_sigmas = significant_sigmas(int(np.isfinite(change.change_pct).sum()))
    for row, interval in enumerate(change.intervals):
        thresholds = line.for_interval(interval)
        drop_pct, sigma_pct = -change.change_pct[row], change.sigma_pct[row]
        hidden = _hidden_cores(change, drop_pct, thresholds.watch_pct)
        for run in _slow_runs(drop_pct, hidden, thresholds.watch_pct, interval):
            cells = run[drop_pct[run] >= thresholds.watch_pct]
            if not cells.size:
                continue
            stretch = Stretch(interval, *map(float, change.positions_m[cells[[0, -1]]]))
            sigmas = STANDING_SIGMAS if any(map(stretch.overlaps, standing)) else new_sigmas
            sure = cells[drop_pct[cells] >= sigmas * sigma_pct[cells]]
            if sure.size:
                peak = sure[np.argmax((drop_pct - sigma_pct)[sure])]  # its ends are the least sure
                level = thresholds.level(-drop_pct[peak])
                assert level is not None
                at_peak = change.positions_m[peak], -drop_pct[peak], sigma_pct[peak]
                peak_m, change_pct, peak_sigma_pct = map(float, at_peak)
                yield Zone(
                    interval, stretch.from_m, stretch.to_m, peak_m, change_pct, peak_sigma_pct,
                    level, number=0, since=date,
                )  # fmt: skip


def _hidden_cores(change: Change, drop_pct: Array, watch_pct: float) -> Mask:
    """Return the unmeasured cells between two flanks of a zone that has absorbed the waves."""
    hidden, beside = np.zeros(drop_pct.size, bool), np.pad(drop_pct, 1)
    for run in runs(np.isnan(drop_pct)):
        absorbed = run.size == 1 or (change.cells[:, run] == Cell.LOST_SIGNAL).any()
        hidden[run] = absorbed and min(beside[run[0]], beside[run[-1] + 2]) >= watch_pct
    return hidden


def _slow_runs(drop_pct: Array, hidden: Mask, watch_pct: float, interval: str) -> list[Indices]:
    """Return the runs of cells that may be zones.

    A wall loosens all along the line with age. A stretch that is worse by the watch level again is
    a run of its own, or its alert would name the whole line.
    """
    slow = hidden | (drop_pct >= JOINED_SHARE * watch_pct)
    worse = np.zeros_like(slow)
    if interval == WALL and slow.sum() > ALL_ALONG_SHARE * np.isfinite(drop_pct).sum():
        excess_pct = drop_pct - np.nanmedian(drop_pct)
        for run in runs(excess_pct >= JOINED_SHARE * watch_pct):
            worse[run] = excess_pct[run].max() >= watch_pct
    return sorted([*runs(worse), *runs(slow & ~worse)], key=min)


def _identified(found: list[Zone], standing: Sequence[Zone], numbers: Iterator[int]) -> list[Zone]:
    """Number the zones. Where one has split, its deepest part keeps the number."""
    unclaimed = sorted(standing, key=lambda zone: (zone.since, zone.number))
    named = {}
    for zone in sorted(found, key=lambda zone: zone.change_pct):
        if earlier := next(filter(zone.overlaps, unclaimed), None):
            unclaimed.remove(earlier)
            named[zone] = replace(zone, number=earlier.number, since=earlier.since)
    return [named.get(zone) or replace(zone, number=next(numbers)) for zone in found]


def _outlasts(zone: Zone, shown: Sequence[Zone], change: Change) -> bool:
    """Return whether a survey says too little of a standing zone to replace or end it."""
    successors_pct = [new.change_pct for new in shown if zone.overlaps(new)]
    if successors_pct:
        return min(successors_pct) > zone.change_pct and not _core_measured(zone, change)
    return not (_core_measured(zone, change) and _mostly_measured(zone, change))


def _core_measured(zone: Zone, change: Change) -> bool:
    """Return whether a survey saw a zone's deepest point, sharply enough to have shown it.

    Where any reflection has gone within it, a zone that seems to have healed may have deepened: by
    a whole cycle, or until only unchanged waves are left to time, such as the floor's.
    """
    if not cells_of(zone, change).size:
        return False
    row = change.intervals.index(zone.interval)
    peak = np.argmin(np.abs(change.positions_m - zone.peak_m))
    sharp = 2 * STANDING_SIGMAS * change.sigma_pct[row, peak] < -zone.change_pct
    lost = (change.cells[:, cells_of(zone, change)] == Cell.LOST_SIGNAL).any()
    healed = change.change_pct[row, peak] > zone.change_pct / 2
    return bool(change.cells[row, peak] == Cell.MEASURED and sharp and not (lost and healed))


def _mostly_measured(zone: Zone, change: Change) -> bool:
    row = change.intervals.index(zone.interval)
    seen = change.cells[row, cells_of(zone, change)] == Cell.MEASURED
    return bool(2 * seen.sum() > seen.size)


def follow_rises(
    standing: Sequence[Zone], change: Change, date: datetime, thresholds: Thresholds
) -> tuple[list[Zone], list[Zone]]:
    """Return the rises that a survey shows, and all that stand after it, by the rules of drops."""
    mirrored = replace(change, change_pct=-change.change_pct)
    next_number = 1 + max((rise.number for rise in standing), default=0)
    shown, after = follow_zones(_mirrored(standing), mirrored, date, thresholds, next_number)
    return _mirrored(shown), _mirrored(after)


def _mirrored(zones: Sequence[Zone]) -> list[Zone]:
    return [replace(zone, change_pct=-zone.change_pct) for zone in zones]
