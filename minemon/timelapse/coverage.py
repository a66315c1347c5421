"""Which stretches of a line a survey could be the baseline for, by its geometry alone."""

from collections.abc import Sequence

import numpy as np

from minemon.model.parameters import Parameters
from minemon.model.survey import Survey
from minemon.model.velocities import Span
from minemon.timelapse.zones.stretches import runs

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
