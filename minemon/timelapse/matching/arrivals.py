"""Where the baseline's first arrival lies, and which reflections stand clear of stronger waves."""

import numpy as np

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.recipe import Recipe
from minemon.timelapse.groups import group_medians, group_sums
from minemon.timelapse.matching.pairing import Layout
from minemon.timelapse.matching.windows import TAPER, WINDOW_PERIODS, cut, energy, samples_at

FITTED_TRACES = 300  # enough to place a straight line
# The first arrival may be a little outside the velocities that are scanned for reflections.
VELOCITY_MARGIN = 1.25
TRIAL_STEP_PERIODS = 0.25
TRIGGER_REACH_PERIODS = 3.0
# A first arrival is plain when it is this many times the energy of the reflections.
PLAIN_ENERGY = 4.0
# A reflection nearer than this to the first arrival or to the noise cone shares its window.
CLEARANCE_PERIODS = 1.5
# A window with this many times the usual energy of its reflection holds some other wave.
COVERED_ENERGY = 4.0
OFFSET_BINS = 48
REVERSED_LIKENESS = -0.5  # over all events: a neighbour so unlike is wired the other way round


def fit_first_arrival(
    traces: Complex, offsets_m: Array, first_reflection: Array, recipe: Recipe
) -> tuple[float, float]:
    """Return the intercept and slowness of the strongest straight event before the reflections."""
    some = np.unique(np.linspace(0, len(traces) - 1, FITTED_TRACES).astype(int))
    traces, offsets_m, latest = traces[some], offsets_m[some], first_reflection[some, None]
    slow_m, fast_m = np.array(recipe.velocity_range_m_s) * recipe.period_s
    step = TRIAL_STEP_PERIODS / max(offsets_m.max(), slow_m)
    slownesses = np.arange(1 / (fast_m * VELOCITY_MARGIN), VELOCITY_MARGIN / slow_m + step, step)
    intercepts = np.arange(-2, max(0.7 * latest.min(), 0), TRIAL_STEP_PERIODS)
    strength = np.empty((slownesses.size, intercepts.size))
    for row, slowness in enumerate(slownesses):
        times = intercepts + slowness * offsets_m[:, None]
        strength[row] = (np.abs(samples_at(traces, times)) * (times < latest)).sum(axis=0)
    best = np.unravel_index(np.argmax(strength), strength.shape)
    return float(intercepts[best[1]]), float(slownesses[best[0]])


def trigger_delays(traces: Complex, times: Array, shot: Indices) -> Array:
    """Return how much later than usual each trace's shot is; zero where it is not plain."""
    shot = np.unique(shot, return_inverse=True)[1]
    lags = np.arange(-TRIGGER_REACH_PERIODS, TRIGGER_REACH_PERIODS, TRIAL_STEP_PERIODS / 2)
    first = group_sums(shot, np.abs(samples_at(traces, times[:, :1] + lags)) ** 2)
    reflected = group_sums(shot, np.abs(samples_at(traces, times[:, 1:])) ** 2).mean(axis=1)
    plain = first.max(axis=1) > PLAIN_ENERGY * reflected
    if plain.mean() < 0.5:
        return np.zeros(shot.size)
    delays = lags[np.argmax(first, axis=1)]
    return np.where(plain, delays - np.median(delays[plain]), 0)[shot]


def clear_events(traces: Complex, times: Array, layout: Layout, recipe: Recipe) -> Mask:
    """Return which windows [trace, event] hold their own event rather than a stronger wave.

    Waves along the working repeat perfectly whatever the rock above does, so a window that they
    fill would report no change with great confidence.
    """
    power = energy(samples_at(traces, times[..., None] + WINDOW_PERIODS) * TAPER)
    clear = power > 0
    clear[:, 1:] &= times[:, 1:] > times[:, :1] + CLEARANCE_PERIODS
    if recipe.noise_cone_m_s:
        cone = layout.offsets_m / (recipe.noise_cone_m_s * recipe.period_s)
        clear[:, 1:] &= times[:, 1:] < cone[:, None] - CLEARANCE_PERIODS
    clear[:, 1:] &= ~_covered(power[:, 1:], clear[:, 1:], layout.offsets_m)
    return clear


def neighbour_likeness(traces: Complex, times: Array, layout: Layout) -> Array:
    """Return the correlation [trace, event] of each window with that of the next receiver.

    Its local mean is what a repeat over unchanged rock can be expected to reach.
    """
    order = np.lexsort((layout.receiver_m, layout.shot))
    neighbour = np.empty_like(order)
    neighbour[order] = np.roll(order, -1)
    windows = cut(traces, times)
    likeness = np.einsum("tek,tek->te", windows, windows[neighbour].conj()).real
    reversed_ = likeness.sum(axis=1, keepdims=True) < REVERSED_LIKENESS * likeness.shape[1]
    return np.where(reversed_, -likeness, likeness)


def offset_bins(offsets_m: Array) -> Indices:
    """Number the traces so that those of about one offset share a number."""
    rounded = np.rint(OFFSET_BINS * offsets_m / max(offsets_m.max(), 1e-9))
    return np.unique(rounded, return_inverse=True)[1]


def _covered(power: Array, clear: Mask, offsets_m: Array) -> Mask:
    """Return the windows at offsets where a horizon is far louder than is usual for it."""
    bins = offset_bins(offsets_m)
    level = np.log(np.maximum(power, 1e-30))
    level -= np.quantile(level, 0.25, axis=1, method="lower", keepdims=True)  # the trace's gain
    covered = np.zeros(power.shape, bool)
    for horizon in np.flatnonzero(clear.any(axis=0)):
        by_offset = group_medians(bins, level[:, horizon])[bins]
        usual = np.quantile(by_offset[clear[:, horizon]], 0.3)
        covered[:, horizon] = by_offset > usual + np.log(COVERED_ENERGY)
    return covered
