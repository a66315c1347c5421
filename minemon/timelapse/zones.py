"""Stretches of a line, followed through time: zones, lost signal and coverage."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import count
from statistics import NormalDist

import numpy as np

from minemon.model.arrays import Array, Indices, Mask, widened
from minemon.model.findings import Thresholds
from minemon.model.mesh import BODY_SIGMAS, Mesh
from minemon.model.parameters import WALL, Parameters
from minemon.model.results import (
    DIMMED,
    SIGNIFICANT_DROP_PCT,
    SIGNIFICANT_SIGMAS,
    Cell,
    Change,
    ChangedRecords,
    Comparison,
    Extent,
    OpenEnds,
    Span,
    Stretch,
    TimeStrain,
    TimeStrainSummary,
    Zone,
)
from minemon.model.survey import Survey

# --------------------------------------------------------------------------------------------------
# Stretches of a line, followed through time: of lost signal, and of change with no zone.

# The chance that noise alone passes anywhere in one survey: once in a thousand surveys.
FALSE_ALARM_CHANCE = 0.001
# The standard deviation of normal errors, over the median of their sizes.
MEDIAN_TO_SIGMA = 1 / NormalDist().inv_cdf(0.75)

# In spreads: rays that reflect this far to the side of a zone still cross it.
REACH_SPREADS = 0.5
DIMMING_PCT = 5.0  # a milder zone does not halve a reflection: something else has happened there

Peak = tuple[int, int]
"""The row and the column of a cell."""


def significant_sigmas(cells: int) -> float:
    """Return the sigmas that noise passes in none of so many cells (Bonferroni, one-sided)."""
    return -NormalDist().inv_cdf(FALSE_ALARM_CHANCE / max(cells, 1))


def runs(chosen: Mask) -> list[Indices]:
    """Return the indices of each unbroken run of True."""
    indices = np.flatnonzero(chosen)
    return np.split(indices, np.flatnonzero(np.diff(indices) > 1) + 1) if indices.size else []


def stretches(change: Change, chosen: Mask, size: Array) -> Iterator[tuple[Stretch, Peak]]:
    """Yield each unbroken group of some cells, with the cell in which a size is largest."""
    rows, columns = np.indices(chosen.shape)
    in_rows = (
        (rows == k) & np.isin(columns, run) for k, row in enumerate(chosen) for run in runs(row)
    )
    for cells in change.mesh.regions(chosen) if change.mesh else in_rows:
        row, column = np.argwhere(cells)[np.argmax(size[cells])].tolist()
        yield _spanning(change, cells, (row, column)), (row, column)


def _spanning(change: Change, cells: Mask, peak: Peak) -> Stretch:
    across = change.mesh.across(cells, peak[0]) if change.mesh else None
    ends_m = _ends(change.positions_m, np.flatnonzero(cells.any(axis=0)))
    return Stretch(str(change.cell_intervals[peak]), *ends_m, across=across)


def of_cells(change: Change, value_of: Callable[[str], float]) -> Array:
    """Return for each cell a value that depends on its interval, such as a threshold."""
    names, index = np.unique(change.cell_intervals, return_inverse=True)
    return np.array([value_of(str(name)) for name in names])[index].reshape(change.cells.shape)


def open_ends(stretch: Stretch, change: Change) -> OpenEnds | None:
    """Return the ends of a stretch next to which a survey measured nothing. A box has none."""
    if change.mesh:
        return None
    inside = np.flatnonzero(change.within(stretch).any(axis=0))
    measured = np.pad(np.isfinite(change.change_pct[change.intervals.index(stretch.interval)]), 1)
    before, after = measured[inside[0]], measured[inside[-1] + 2]
    if before:
        return None if after else OpenEnds.TO
    return OpenEnds.FROM if after else OpenEnds.BOTH


def follow_losses(
    standing: Mapping[Stretch, datetime], change: Change, date: datetime
) -> dict[Stretch, datetime]:
    """Return the stretches of lost signal that stand after a survey, each with its first date.

    A loss ends only when most of its rock is measured again, not when the crew leaves it out.
    """
    losses = {
        stretch: min(
            (since for old, since in standing.items() if old.overlaps(stretch)), default=date
        )
        for stretch in _lost(change)
    }
    unseen = {
        old: since
        for old, since in standing.items()
        if not any(map(old.overlaps, losses)) and not _mostly_measured(old, change)
    }
    return losses | unseen


def _lost(change: Change) -> list[Stretch]:
    """A single unmeasured cell between lost ones must not split their alert."""
    lost = change.cells == Cell.LOST_SIGNAL
    if not lost.any():
        return []
    from scipy.ndimage import distance_transform_cdt  # slow to load, and seldom needed

    lost[:, 1:-1] |= lost[:, :-2] & lost[:, 2:] & (change.cells[:, 1:-1] == Cell.NOT_MEASURED)
    return [
        stretch
        for stretch, _ in stretches(
            change, lost, distance_transform_cdt(np.pad(lost, 1))[1:-1, 1:-1]
        )
    ]


def _mostly_measured(stretch: Stretch, change: Change) -> bool:
    seen = change.cells[change.within(stretch)] == Cell.MEASURED
    return bool(2 * seen.sum() > seen.size)


def summarise_time_strain(comparisons: Sequence[Comparison]) -> TimeStrainSummary:
    """Return what is kept of a survey's time-strain checks: the stretches, not the images."""
    check = TimeStrainSummary([], [], [stretch for each in comparisons for stretch in each.doubted])
    check.extents.extend(extent for each in comparisons for extent in each.extents)
    for time_strain in filter(None, (each.time_strain for each in comparisons)):
        at_m, least_pct = (
            time_strain.positions_m,
            time_strain.strain_pct - 2 * time_strain.strain_sigma_pct,
        )
        for run in runs(time_strain.signs != ""):
            signs = dict.fromkeys(
                sign for each in time_strain.signs[run] for sign in each.split(", ")
            )
            strain_pct = float(np.nanmax([0, *least_pct[run].flat]))
            check.changed.append((*_ends(at_m, run), ", ".join(signs), strain_pct))
            check.figures.append(_figures(time_strain, run))
        seen = np.isfinite(time_strain.amplitude).sum(axis=1) > 0
        check.seen.extend(_ends(at_m, run) for run in runs(seen))
    return check


def _figures(time_strain: TimeStrain, run: Indices) -> tuple[float, float, float]:
    """Return a stretch's delay in ms, and its losses of amplitude and frequency in %.

    Each is the median along the stretch, at the time where that is greatest.
    """
    assert time_strain.delay_s is not None
    pictures = (
        1000 * time_strain.delay_s,
        100 * (1 - time_strain.amplitude),
        100 * (1 - time_strain.frequency),
    )
    medians = (np.ma.median(np.ma.masked_invalid(each[run]), axis=0).filled(0) for each in pictures)
    delay_ms, dimming_pct, lowering_pct = (float(each.max(initial=0)) for each in medians)
    return delay_ms, dimming_pct, lowering_pct


def support(time_strain: TimeStrain, zone: Stretch, doubted: Sequence[Stretch]) -> bool | None:
    """Return whether the time strain shows a zone too, or None where it cannot tell."""
    away_m = np.abs(time_strain.positions_m - (zone.from_m + zone.to_m) / 2)
    inside = away_m <= max((zone.to_m - zone.from_m) / 4, away_m.min())  # flanks mix two arrivals
    significant = time_strain.strain_pct > np.maximum(
        SIGNIFICANT_SIGMAS * time_strain.strain_sigma_pct, SIGNIFICANT_DROP_PCT
    )
    if 2 * significant[inside].any(axis=1).sum() > inside.sum():
        return True
    return False if any(map(zone.overlaps, doubted)) else None


def follow_unexplained(
    standing: Sequence[ChangedRecords], check: TimeStrainSummary, explained: Sequence[Stretch],
    spread_m: float, date: datetime,
) -> list[ChangedRecords]:  # fmt: skip
    """Return the changes that stand after a survey. `explained` are the rock's zones and losses.

    A change ends when a zone explains it, or when most of its stretch is seen without it.
    """
    reach_m = REACH_SPREADS * spread_m
    found = [ChangedRecords(*each, date, date) for each in check.changed]
    found = [part for each in found for part in _beside(each, explained, reach_m)]
    unseen = [
        part
        for old in standing
        if not any(map(old.overlaps, found)) and not check.sees(old.from_m, old.to_m)
        for part in _beside(old, explained, reach_m)
    ]
    dated = [
        replace(new, since=min((old.since for old in standing if old.overlaps(new)), default=date))
        for new in found
    ]
    return dated + unseen


def _beside(
    change: ChangedRecords, explained: Sequence[Stretch], reach_m: float
) -> list[ChangedRecords]:
    """Return the parts of a change that lie out of reach of all the stretches."""
    parts = [change]
    for stretch in explained:
        if (
            DIMMED in change.signs
            and isinstance(stretch, Zone)
            and -stretch.change_pct < DIMMING_PCT
        ):
            continue
        before = [replace(p, to_m=min(p.to_m, stretch.from_m - reach_m)) for p in parts]
        after = [replace(p, from_m=max(p.from_m, stretch.to_m + reach_m)) for p in parts]
        parts = [part for part in before + after if part.from_m < part.to_m]
    return parts


def _ends(positions_m: Array, run: np.ndarray) -> tuple[float, float]:
    return float(positions_m[run[0]]), float(positions_m[run[-1]])


# --------------------------------------------------------------------------------------------------
# Zones: stretches whose drop passes a threshold and is significant, followed through time.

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
        slow = inside | (np.nan_to_num(change.change_pct[rows]).min(axis=0) < -SIGNIFICANT_DROP_PCT)
        slow &= widened(inside, FLANK_CELLS)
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
    if change.mesh:
        yield from _bodies(standing, change, change.mesh, date, line)
        return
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


def _bodies(
    standing: Sequence[Zone], change: Change, mesh: Mesh, date: datetime, line: Thresholds
) -> Iterator[Zone]:
    """Yield the zones of a tomogram."""
    sigmas = np.full(mesh.shape, BODY_SIGMAS)
    for zone in standing:
        sigmas[change.within(zone)] = STANDING_SIGMAS
    watch_pct = of_cells(change, lambda interval: line.for_interval(interval).watch_pct)
    significant = -change.change_pct >= np.maximum(watch_pct, sigmas * change.sigma_pct)
    for peak, cells in mesh.bodies(-change.change_pct, significant):
        box = _spanning(change, cells, peak)
        figures = mesh.positions_m[peak[1]], change.change_pct[peak], change.sigma_pct[peak]
        peak_m, change_pct, sigma_pct = map(float, figures)
        level = line.for_interval(box.interval).level(change_pct)
        assert level is not None
        yield Zone(
            **vars(box), peak_m=peak_m, change_pct=change_pct, sigma_pct=sigma_pct, level=level,
            number=0, since=date,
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
    if not (inside := change.within(zone)).any():
        return False
    peak = change.peak_of(zone)
    sharp = 2 * STANDING_SIGMAS * change.sigma_pct[peak] < -zone.change_pct
    lost = (change.cells[:, inside.any(axis=0)] == Cell.LOST_SIGNAL).any()
    healed = change.change_pct[peak] > zone.change_pct / 2
    return bool(change.cells[peak] == Cell.MEASURED and sharp and not (lost and healed))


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


# --------------------------------------------------------------------------------------------------
# Which stretches of a line a survey could be the baseline for, by its geometry alone.

# The ends of a line, where the fold tapers off, are better left to a survey that goes on past them.
LEAST_FOLD_SHARE = 0.5
# Fold is counted over this share of the spread, which bridges a few missed shots.
COUNTED_SPREADS = 0.25
# Less new line than this share of the spread is a crew's ordinary scatter, not an advance.
LEAST_GAIN_SPREADS = 0.25


def covered(survey: Survey, parameters: Parameters) -> list[Span]:
    """Return the stretches where the survey has at least half of its usual fold."""
    midpoints_m = np.sort(survey.midpoints_m[survey.live])
    if not midpoints_m.size:
        return []
    first, last = np.rint(midpoints_m[[0, -1]] / parameters.step_m)
    positions_m = parameters.step_m * np.arange(first, last + 1)
    reach_m = max(COUNTED_SPREADS * parameters.spread_m / 2, parameters.step_m)
    before, through = np.searchsorted(midpoints_m, [positions_m - reach_m, positions_m + reach_m])
    fold = through - before
    enough = fold >= LEAST_FOLD_SHARE * np.median(fold[fold > 0])
    return [(float(positions_m[run[0]]), float(positions_m[run[-1]])) for run in runs(enough)]


def gained(
    covered_now: Sequence[Span], covered_before: Sequence[Span], parameters: Parameters
) -> list[Span]:
    """Return what a survey covers that none before it did, leaving out slivers."""
    spans = list(covered_now)
    for old_from_m, old_to_m in covered_before:
        below = [(from_m, min(to_m, old_from_m - parameters.step_m)) for from_m, to_m in spans]
        above = [(max(from_m, old_to_m + parameters.step_m), to_m) for from_m, to_m in spans]
        spans = [(from_m, to_m) for from_m, to_m in below + above if from_m <= to_m]
    least_m = LEAST_GAIN_SPREADS * parameters.spread_m
    return sorted((from_m, to_m) for from_m, to_m in spans if to_m - from_m >= least_m)
