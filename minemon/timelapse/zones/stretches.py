"""Stretches of a line, followed through time: of lost signal, and of change with no zone."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from statistics import NormalDist

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.change import (
    DIMMED,
    PLAIN_DROP_PCT,
    PLAIN_SIGMAS,
    Cell,
    Change,
    ChangedRecords,
    Comparison,
    OpenEnds,
    Stretch,
    Testimony,
    Witness,
    Zone,
)

# The chance that noise alone passes anywhere in one survey: once in a thousand surveys.
FALSE_ALARM_CHANCE = 0.001
# The standard deviation of normal errors, over the median of their sizes.
MEDIAN_TO_SIGMA = 1 / NormalDist().inv_cdf(0.75)

# In spreads: rays that reflect this far to the side of a zone still cross it.
REACH_SPREADS = 0.5
DIMMING_PCT = 5.0  # a milder zone does not halve a reflection: something else has happened there


def significant_sigmas(cells: int) -> float:
    """Return the sigmas that noise passes in none of so many cells (Bonferroni, one-sided)."""
    return -NormalDist().inv_cdf(FALSE_ALARM_CHANCE / max(cells, 1))


def runs(chosen: Mask) -> list[Indices]:
    """Return the indices of each unbroken run of True."""
    indices = np.flatnonzero(chosen)
    return np.split(indices, np.flatnonzero(np.diff(indices) > 1) + 1) if indices.size else []


def cells_of(stretch: Stretch, change: Change) -> Indices:
    """Return the indices of a survey's positions within a stretch; none for another interval."""
    inside = (stretch.from_m <= change.positions_m) & (change.positions_m <= stretch.to_m)
    return np.flatnonzero(inside & (stretch.interval in change.intervals))


def open_ends(stretch: Stretch, change: Change) -> OpenEnds | None:
    """Return the ends of a stretch next to which a survey measured nothing."""
    inside = cells_of(stretch, change)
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
        if not any(map(old.overlaps, losses)) and not _measured(old, change)
    }
    return losses | unseen


def _lost(change: Change) -> list[Stretch]:
    return [
        Stretch(interval, float(change.positions_m[run[0]]), float(change.positions_m[run[-1]]))
        for interval, cells in zip(change.intervals, change.cells, strict=True)
        for run in runs(_without_holes(cells))
    ]


def _without_holes(cells: np.ndarray) -> Mask:
    """Return the lost cells, and any single unmeasured one that would split their alert."""
    lost = cells == Cell.LOST_SIGNAL
    lost[1:-1] |= lost[:-2] & lost[2:] & (cells[1:-1] == Cell.NOT_MEASURED)
    return lost


def _measured(stretch: Stretch, change: Change) -> bool:
    cells = cells_of(stretch, change)
    if not cells.size:
        return False
    row = change.intervals.index(stretch.interval)
    return bool((change.cells[row, cells] == Cell.MEASURED).mean() > 0.5)


def testimony(comparisons: Sequence[Comparison]) -> Testimony:
    """Return what is kept of a survey's witnesses: their stretches, without their pictures."""
    said = Testimony([], [], [stretch for each in comparisons for stretch in each.doubted])
    said.extents.extend(extent for each in comparisons for extent in each.extents)
    for witness in filter(None, (each.witness for each in comparisons)):
        at_m, least_pct = witness.positions_m, witness.strain_pct - 2 * witness.strain_sigma_pct
        for run in runs(witness.signs != ""):
            signs = dict.fromkeys(sign for each in witness.signs[run] for sign in each.split(", "))
            strain_pct = float(np.nanmax([0, *least_pct[run].flat]))
            said.changed.append((*_ends(at_m, run), ", ".join(signs), strain_pct))
            said.figures.append(_figures(witness, run))
        seen = np.isfinite(witness.amplitude).sum(axis=1) > 0
        said.seen.extend(_ends(at_m, run) for run in runs(seen))
    return said


def _figures(witness: Witness, run: Indices) -> tuple[float, float, float]:
    """Return a stretch's delay in ms, and its losses of amplitude and frequency in %.

    Each is the median along the stretch, at the time where that is greatest.
    """
    assert witness.delay_s is not None
    pictures = 1000 * witness.delay_s, 100 * (1 - witness.amplitude), 100 * (1 - witness.frequency)
    medians = (np.ma.median(np.ma.masked_invalid(each[run]), axis=0).filled(0) for each in pictures)
    delay_ms, dimming_pct, lowering_pct = (float(each.max(initial=0)) for each in medians)
    return delay_ms, dimming_pct, lowering_pct


def support(witness: Witness, zone: Stretch, doubted: Sequence[Stretch]) -> bool | None:
    """Return whether the time strain shows a zone too, or None where it cannot tell."""
    away_m = np.abs(witness.positions_m - (zone.from_m + zone.to_m) / 2)
    inside = away_m <= max((zone.to_m - zone.from_m) / 4, away_m.min())  # flanks mix two arrivals
    plain = witness.strain_pct > np.maximum(PLAIN_SIGMAS * witness.strain_sigma_pct, PLAIN_DROP_PCT)
    if 2 * plain[inside].any(axis=1).sum() > inside.sum():
        return True
    return False if any(map(zone.overlaps, doubted)) else None


def follow_unexplained(
    standing: Sequence[ChangedRecords], said: Testimony, explained: Sequence[Stretch],
    spread_m: float, date: datetime,
) -> list[ChangedRecords]:  # fmt: skip
    """Return the changes that stand after a survey. `explained` are the rock's zones and losses.

    A change ends when a zone explains it, or when most of its stretch is seen without it.
    """
    reach_m = REACH_SPREADS * spread_m
    found = [ChangedRecords(*each, date, date) for each in said.changed]
    found = [part for each in found for part in _beside(each, explained, reach_m)]
    unseen = [
        part
        for old in standing
        if not any(map(old.overlaps, found)) and not said.sees(old.from_m, old.to_m)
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
