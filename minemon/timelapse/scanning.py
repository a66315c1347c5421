"""A coarse search for each interval's slowing, so that a large change cannot skip a cycle.

Every slowing in a wide range is tried at every node. The best course along the line is then found
by dynamic programming, so that a node with few traces follows its neighbours.
"""

import numpy as np

from minemon.arrays import Array, Indices, Mask
from minemon.seismic.compiled import kernel
from minemon.timelapse import windows
from minemon.timelapse.matching import Matched
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.reference import MOST_SLOWING

MOST_QUICKENING = 0.2  # of slowness: a rise of 25 %
TRIAL_STEP_PERIODS = 0.125
# Costs are in units of a node's mean correlation.
BEND_COST = 1.0  # of a step of one period in one wavelength along the line, which is squared
JUMP_COST = 1.2  # the most that any step costs: a zone may have a sharp edge
CHANGE_COST = 0.06  # of any change, so that noise alone leaves the rock as it was
FEW_TRACES = 2.0  # a node's mean counts by half when it rests on this many


def scan(
    matched: Matched, event: int, chosen: Mask, delays: Array, rates: Array, nodes: Nodes,
) -> Array:  # fmt: skip
    """Return the slowing [node] that best aligns one event of the chosen pairs.

    `delays` [pair] are what is explained already, and `rates` the delay for a slowing of one.
    """
    rows = np.flatnonzero(chosen)
    rate = float(np.quantile(rates[rows], 0.75)) if rows.size else 0.0
    if rate <= 0:
        return np.zeros(nodes.count)
    step = TRIAL_STEP_PERIODS / rate
    trials = step * np.arange(-int(MOST_QUICKENING / step), int(MOST_SLOWING / step) + 1)
    times = (matched.times[rows, event] + delays[rows])[:, None] + rates[rows, None] * trials
    likeness = windows.correlate(matched.windows[rows, event, None], matched.traces[rows], times)[0]
    midpoints_m, blur_m = matched.layout.midpoints_m[rows], nodes.wavelength_m / 4
    counts = nodes.sums(midpoints_m, np.ones((rows.size, 1)), blur_m)
    scores = nodes.sums(midpoints_m, likeness.real, blur_m) / (counts + FEW_TRACES)
    scores -= CHANGE_COST * np.minimum(np.abs(trials) * rate, 1) * (counts > FEW_TRACES / 4)
    per_wavelength = nodes.step_m / nodes.wavelength_m
    bends = BEND_COST * (np.arange(trials.size) * TRIAL_STEP_PERIODS) ** 2 / per_wavelength
    costs = np.minimum(bends, JUMP_COST)
    return trials[_best_course(scores * per_wavelength, costs)]


@kernel
def _best_course(scores: Array, costs: Array) -> Indices:
    """Return the trial at each node that makes the scores, less the steps' costs, the greatest."""
    nodes, trials = scores.shape
    came_from = np.zeros((nodes, trials), np.int64)
    totals = scores[0].copy()
    for node in range(1, nodes):
        before = totals.copy()
        for trial in range(trials):
            best = -np.inf
            for earlier in range(trials):
                total = before[earlier] - costs[abs(trial - earlier)]
                if total > best:
                    best, came_from[node, trial] = total, earlier
            totals[trial] = best + scores[node, trial]
    course = np.empty(nodes, np.int64)
    course[-1] = np.argmax(totals)
    for node in range(nodes - 1, 0, -1):
        course[node - 1] = came_from[node, course[node]]
    return course
