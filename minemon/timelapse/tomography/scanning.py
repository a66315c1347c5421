"""A coarse search for each interval's slowing, so that a large change cannot skip a cycle.

Every slowing in a wide range is tried at every node. The best course along the line is then found
by dynamic programming, so that a node with few traces follows its neighbours.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.seismic.compiled import kernel
from minemon.seismic.preprocessing import windows
from minemon.timelapse.tomography.inversion import MOST_QUICKENING, MOST_SLOWING
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.zones.stretches import runs

TRIAL_STEP_PERIODS = 0.125  # the best trial then lies well within its cycle
# Cracked rock absorbs the high frequencies, and they are the first to skip a cycle. Smoothing over
# this leaves a band about half as high, in which a deep drop still matches.
LOW_BAND_PERIODS, LOW_BAND_SHARE = 0.5, 2 / 3
# Of the usual fold. With less, as at a line's ends, other waves' remains can match at any delay.
FULL_FOLD_SHARES = (0.5, 0.85)
# Costs are in units of the line's usual correlation.
BEND_COST = 1.0  # of a step of one period in one wavelength along the line, which is squared
JUMP_COST = 1.2  # the most that any step costs: a zone may have a sharp edge
CHANGE_COST = 0.06  # of any change, so that noise alone leaves the rock as it was
SIZE_COST = 0.6  # of a slowing of one: of two cycles that fit alike, the nearer is taken
RISE_COST = 3.0  # times that: rock seldom stiffens much
# What bypasses a zone still matches with no delay. Where that match is between these shares of the
# usual, something has changed, and it counts for less against the others: at least this much.
# In elastic rock more bypasses it: multiples, and the floor's reflections.
BYPASS, ELASTIC_BYPASS = ((0.4, 0.8), 0.3), ((0.5, 0.9), 0.1)
STILL_PERIODS = 0.4  # the half width of a correlation's peak
FEW_WINDOWS = 2.0  # a node's mean counts by half when it rests on this many
# A focus is at least so many periods late, and so alike. Noise must not reach it in any trial, and
# the baseline must have nothing like it there, such as the next horizon or a multiple.
FOCUS_PERIODS, FOCUS_LIKENESS, FOCUS_SIGMAS, FOCUS_NOVELTY = 1.0, 0.35, 5.0, 2.0
NOISE_LIKENESS = 0.35  # the RMS correlation of a window with noise
FOCUS_SIGMA_PERIODS = 0.25  # an envelope is timed no better


@dataclass(frozen=True)
class Probes:
    """Windows of the baseline's waves that have crossed one interval. Arrays are [window]."""

    windows: Complex  # [window, 1, sample]
    pair: Indices
    baseline_times: Array
    times: Array  # in the repeat, with the delays that are explained already
    rates: Array  # the delay for a slowing of one
    midpoints_m: Array
    weights: Array


def low_band(traces: Complex) -> Complex:
    """Return the traces' lower frequencies, on a time axis of doubled periods."""
    smooth = gaussian_filter1d(traces, LOW_BAND_PERIODS * windows.SAMPLES_PER_PERIOD, axis=1)
    return smooth[:, ::2].copy()


def in_low_band(probes: Probes, baseline: Complex, rows: Indices) -> Probes:
    """Return the same probes, cut from these rows of a baseline's low band."""
    before, after = ((t - windows.LEAD_PERIODS) / 2 for t in (probes.baseline_times, probes.times))
    cut = windows.cut(baseline, before[:, None], rows)
    return replace(probes, windows=cut, baseline_times=before, times=after, rates=probes.rates / 2)


def scan(
    traces: Complex, probes: Probes, nodes: Nodes, low: tuple[Complex, Probes] | None = None
) -> tuple[Array, float]:
    """Return the slowing [node] that aligns the windows best, and their usual rate.

    In elastic rock, `low` gives the same traces and probes in the low band.
    """
    trials, rate = _trials(probes)
    scores, counts, seen = _scores(traces, probes, trials, nodes)
    if low and seen.any():
        scores = scores + LOW_BAND_SHARE * (_scores(*low, trials, nodes)[0] - scores)
        scores = _without_bypass(scores, trials * rate, *ELASTIC_BYPASS)
        scores *= np.interp(counts / np.median(counts[seen]), FULL_FOLD_SHARES, (0, 1))
    else:
        scores = _without_bypass(scores, trials * rate, *BYPASS)
    scores -= CHANGE_COST * np.minimum(np.abs(trials) * rate, 1) * np.where(seen, 1, 0.01)
    scores -= SIZE_COST * np.maximum(trials, -RISE_COST * trials) * np.where(seen, 1, 0.01)
    per_wavelength = nodes.step_m / nodes.wavelength_m
    steps = np.arange(trials.size) * TRIAL_STEP_PERIODS
    costs = np.minimum(BEND_COST * steps**2 / per_wavelength, JUMP_COST)
    return trials[_best_course(scores * per_wavelength, costs)], rate


def foci(traces: Complex, baseline: Complex, probes: Probes, nodes: Nodes) -> tuple[Array, float]:
    """Return the slowing [node] of a late copy of the windows, or NaN, and its error.

    A narrow zone of much slower rock is a lens. It dims the reflection beneath its flanks and
    gathers it on a few nodes, with its phase turned, so that only its envelope can be timed.
    """
    trials, rate = _trials(probes)
    likeness, counts = _tried(traces, probes.times, trials, probes, nodes)
    before = np.abs(_tried(baseline, probes.baseline_times, trials, probes, nodes)[0])
    noise = NOISE_LIKENESS / np.sqrt(counts + FEW_WINDOWS)
    least = np.maximum(np.maximum(FOCUS_SIGMAS * noise, FOCUS_NOVELTY * before), FOCUS_LIKENESS)
    strength = np.abs(likeness) * ((np.abs(likeness) > least) & (trials * rate > FOCUS_PERIODS))
    slowing = np.full(nodes.count, np.nan)
    for focus in runs(strength.max(axis=1) > 0):
        slowing[focus] = trials[np.argmax(strength[focus].max(axis=0))]
    return slowing, FOCUS_SIGMA_PERIODS / rate


def _scores(
    traces: Complex, probes: Probes, trials: Array, nodes: Nodes
) -> tuple[Array, Array, Mask]:
    """Return the correlations [node, trial] over the usual, their fold, and where that serves."""
    likeness, counts = _tried(traces, probes.times, trials, probes, nodes)
    seen = counts > FEW_WINDOWS / 4
    usual = np.quantile(likeness.real.max(axis=1)[seen[:, 0]], 0.75) if seen.any() else 1
    return likeness.real / max(float(usual), 0.3), counts, seen


def _without_bypass(
    scores: Array, delays: Array, weak: tuple[float, float], weight: float
) -> Array:
    """Return the scores, with less for a weak match at no delay."""
    still = scores[:, np.abs(delays) < 1.5 * TRIAL_STEP_PERIODS].max(axis=1, keepdims=True)
    peak = np.exp(-((delays / STILL_PERIODS) ** 2))
    return scores * (1 - peak * np.interp(still, weak, (1 - weight, 0)))


def _trials(probes: Probes) -> tuple[Array, float]:
    """Return the slowings to try, and the usual delay for a slowing of one."""
    rate = float(np.average(probes.rates, weights=probes.weights))
    step = TRIAL_STEP_PERIODS / rate
    return step * np.arange(-int(MOST_QUICKENING / step), int(MOST_SLOWING / step) + 1), rate


def _tried(
    traces: Complex, times: Array, trials: Array, probes: Probes, nodes: Nodes
) -> tuple[Complex, Array]:
    """Return the windows' mean correlation [node, trial], and how many [node, 1] it rests on."""
    weights = probes.weights[:, None] / np.average(probes.weights, weights=probes.weights)
    later = times[:, None] + probes.rates[:, None] * trials
    likeness = windows.correlate(probes.windows, traces, later, probes.pair)[0]
    counts = nodes.sums(probes.midpoints_m, weights, nodes.wavelength_m / 4)
    sums = nodes.sums(probes.midpoints_m, weights * likeness, nodes.wavelength_m / 4)
    return sums / (counts + FEW_WINDOWS), counts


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
