"""Runs of cells along a line, and how many sigmas make one stand out from the rest."""

from statistics import NormalDist

import numpy as np

from minemon.model.arrays import Indices, Mask
from minemon.model.change import Change, OpenEnds, Stretch

# The chance that noise alone passes anywhere in one survey: once in a thousand surveys.
FALSE_ALARM_CHANCE = 0.001
# The standard deviation of normal errors, over the median of their sizes.
MEDIAN_TO_SIGMA = 1 / NormalDist().inv_cdf(0.75)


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
