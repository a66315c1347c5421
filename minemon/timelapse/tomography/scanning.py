"""A coarse search for each interval's slowing, so that a large change cannot skip a cycle.

Every slowing in a wide range is tried at every node. The best course along the line is then found
by dynamic programming, so that a node with few traces follows its neighbours.
"""

from typing import Any

import numpy as np

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.seismic.compiled import kernel
from minemon.timelapse.matching import windows
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.reference import MOST_SLOWING
from minemon.timelapse.tomography.audibility import NOISE_LIKENESS
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.zones.stretches import runs

MOST_QUICKENING = 0.2  # of slowness: a rise of 25 %
TRIAL_STEP_PERIODS = 0.125
# Costs are in units of a node's mean correlation.
BEND_COST = 1.0  # of a step of one period in one wavelength along the line, which is squared
JUMP_COST = 1.2  # the most that any step costs: a zone may have a sharp edge
CHANGE_COST = 0.06  # of any change, so that noise alone leaves the rock as it was
FEW_TRACES = 2.0  # a node's mean counts by half when it rests on this many
# A focus is at least so many periods late, and so alike. Noise must not reach it in any trial, and
# the baseline must have nothing like it there, such as the next horizon or a multiple.
FOCUS_PERIODS, FOCUS_LIKENESS, FOCUS_SIGMAS, FOCUS_NOVELTY = 1.0, 0.35, 5.0, 2.0
FOCUS_SIGMA_PERIODS = 0.25


class Scan:
    """One event of the chosen pairs, tried at every slowing.

    `delays` [pair] are what is explained already, and `rates` the delay for a slowing of one.
    Some pair must be chosen, and each chosen one must have a rate above zero.
    """

    def __init__(
        self, matched: Matched, event: int, chosen: Mask, delays: Array, rates: Array, nodes: Nodes
    ) -> None:
        self._matched, self._event, self._nodes = matched, event, nodes
        self._rows = rows = np.flatnonzero(chosen)
        self._rate = float(np.quantile(rates[rows], 0.75))
        step = TRIAL_STEP_PERIODS / self._rate
        self._trials = step * np.arange(-int(MOST_QUICKENING / step), int(MOST_SLOWING / step) + 1)
        self._lags = rates[rows, None] * self._trials
        self._counts = self._sums(np.ones((rows.size, 1)))
        self._likeness = self._tried(matched.traces, matched.times[:, event] + delays)

    def course(self) -> Array:
        """Return the slowing [node] that aligns the event best along the whole line."""
        changes = np.minimum(np.abs(self._trials) * self._rate, 1) * (self._counts > FEW_TRACES / 4)
        scores = self._likeness.real - CHANGE_COST * changes
        per_wavelength = self._nodes.step_m / self._nodes.wavelength_m
        steps = np.arange(self._trials.size) * TRIAL_STEP_PERIODS
        costs = np.minimum(BEND_COST * steps**2 / per_wavelength, JUMP_COST)
        return self._trials[_best_course(scores * per_wavelength, costs)]

    def foci(self) -> tuple[Array, float]:
        """Return the slowing [node] of a late copy of the event, or NaN, and its error.

        A narrow zone of much slower rock is a lens. It dims the reflection beneath its flanks and
        gathers it on a few nodes, with its phase turned, so that only its envelope can be timed.
        """
        matched, strength = self._matched, np.abs(self._likeness)
        before = np.abs(self._tried(matched.baseline, matched.baseline_times[:, self._event]))
        noise = NOISE_LIKENESS / np.sqrt(self._counts + FEW_TRACES)
        least = np.maximum(np.maximum(FOCUS_SIGMAS * noise, FOCUS_NOVELTY * before), FOCUS_LIKENESS)
        plain = (strength > least) & (self._trials * self._rate > FOCUS_PERIODS)
        slowing = np.full(self._nodes.count, np.nan)
        for focus in runs(plain.sum(axis=1) > 0):
            slowing[focus] = self._trials[np.argmax((strength * plain)[focus].max(axis=0))]
        return slowing, FOCUS_SIGMA_PERIODS / self._rate

    def _tried(self, traces: Complex, times: Array) -> Complex:
        """Return the mean correlation [node, trial] of the baseline's event with the traces."""
        rows = self._rows
        event = self._matched.windows[rows, self._event, None]
        likeness = windows.correlate(event, traces[rows], times[rows, None] + self._lags)[0]
        return self._sums(likeness) / (self._counts + FEW_TRACES)

    def _sums(self, values: Any) -> Any:
        midpoints_m = self._matched.layout.midpoints_m[self._rows]
        return self._nodes.sums(midpoints_m, values, self._nodes.wavelength_m / 4)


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
