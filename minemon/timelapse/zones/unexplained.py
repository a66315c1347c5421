"""Stretches whose records have changed with no zone to explain it, followed through time."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np

from minemon.model.arrays import Array
from minemon.model.change import DIMMED, ChangedRecords, Comparison, Stretch, Testimony, Zone
from minemon.timelapse.zones.stretches import runs

# In spreads: rays that reflect this far to the side of a zone still cross it.
REACH_SPREADS = 0.35
DIMMING_PCT = 5.0  # a milder zone does not halve a reflection: something else has happened there


def testimony(comparisons: Sequence[Comparison]) -> Testimony:
    """Return what is kept of a survey's witnesses: their stretches, without their pictures."""
    said = Testimony([], [], [stretch for each in comparisons for stretch in each.doubted])
    for witness in filter(None, (each.witness for each in comparisons)):
        at_m, least_pct = witness.positions_m, witness.strain_pct - 2 * witness.strain_sigma_pct
        for run in runs(witness.signs != ""):
            signs = dict.fromkeys(sign for each in witness.signs[run] for sign in each.split(", "))
            strain_pct = float(np.nanmax([0, *least_pct[run].flat]))
            said.changed.append((*_ends(at_m, run), ", ".join(signs), strain_pct))
        seen = np.isfinite(witness.amplitude).sum(axis=1) > 0
        said.seen.extend(_ends(at_m, run) for run in runs(seen))
    return said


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
