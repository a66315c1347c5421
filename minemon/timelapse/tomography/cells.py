"""From the tomography's solutions to what is reported of each interval at each position."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.change import Cell, Change
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.reference import Reference, Reflections
from minemon.timelapse.stitching import unmeasured
from minemon.timelapse.tomography.detection import PLAIN_SLOWING, Detection, detect
from minemon.timelapse.tomography.inversion import MOST_QUICKENING
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.scanning import foci
from minemon.timelapse.tomography.solving import Solution
from minemon.timelapse.tomography.straight import StraightFit
from minemon.timelapse.tomography.strata import Strata
from minemon.timelapse.tomography.uncertainty import (
    drift_sigma,
    noise_sigmas,
    wall_leak_sigmas,
    with_model_error,
)
from minemon.timelapse.zones.stretches import runs

# With a wider error than this even a critical drop might raise no zone.
WIDEST_SIGMA, WIDEST_WALL_SIGMA = 0.025, 0.035
# A drop this plain is shown even where the cell would otherwise count as not measured.
PLAIN_SIGMAS = 5.0
# A window straddles its level, so a delay shows in full only some layers beyond the rock that
# gave it. Their excess goes back to the interval before, up to this share of its own delay.
FRINGE_LAYERS, FRINGE_SHARE = 2, 0.6
# Waves that missed the slow rock cast a shadow of it on all the next interval. A slowing there
# that is under the first ratio of the nearer one's is taken for that, up to this share; over the
# second, it is not.
SHADOW_SHARES, SHADOW_RATIOS = {False: 0.08, True: 0.25}, (0.5, 0.75)
SHADOW_PERIODS = (0.4, 0.9)  # over these delays the two part, and no longer mix
LEANING_RATIOS = (1.0, 1.5)  # of the farther delay to the nearer: which side holds the body
QUIET_SLOWING = 0.007  # a smaller one is noise, and takes nothing from its neighbour
# Waves resolve nothing narrower than this, so a sharper peak is an overshoot of the inversion.
# It is wider where P waves take part.
BLUR_WAVELENGTHS = {False: 0.55, True: 0.75}
LEAST_WALL_LIKENESS = 0.4  # of the rays that pass a node


@dataclass(frozen=True)
class Slowing:
    """The relative change of slowness in some intervals. Arrays are [interval, node]."""

    values: Array
    sigmas: Array
    measured: Mask
    detection: Detection


def in_rock(solution: Solution, matched: Matched, reflections: Reflections) -> Slowing:
    """Return the slowing of the followed horizons' intervals.

    An interval is measured where both of its horizons are detected. Where only the farther one is,
    a drop may lie in either interval beside the missing horizon, but it is not hidden for that.
    Nor is a plain drop before a horizon too faint to judge, if a farther one has timed it.
    In elastic rock that holds for a lost horizon too, as the layers beside it are timed as well.
    """
    strata, model = reflections.wavefield.strata, solution.model
    times = strata.thickness_m / strata.modes[0].down
    slowing = _by_interval(model.slowing, times, strata)[:-1]
    nodes, elastic = matched.nodes, strata.elastic
    blur = BLUR_WAVELENGTHS[elastic] * nodes.wavelength_m / nodes.step_m
    slowing = gaussian_filter1d(slowing, blur, axis=1, mode="nearest")
    means = (strata.interval == np.arange(len(slowing))[:, None]) * times
    durations = means.sum(axis=1)
    means /= durations[:, None]
    if elastic and matched.wall:
        slowing = _without_wall_swing(slowing, durations, matched.wall, matched)
    noise = noise_sigmas(
        solution.inversion, model, solution.residuals, solution.band_misfit, means, matched.pairs,
        nodes, [_splits(solution, strata)], blur,
    )  # fmt: skip
    sigmas = with_model_error(noise, slowing, durations, nodes, elastic)
    if elastic and matched.wall:
        sigmas = np.hypot(sigmas, wall_leak_sigmas(matched.wall, matched.pairs, nodes, slowing))
    detection = detect(solution, matched, reflections, slowing)
    bounded = np.vstack([np.ones(matched.nodes.count, bool), detection.detected[:-1]])
    plain = slowing > np.maximum(PLAIN_SIGMAS * sigmas, PLAIN_SLOWING)
    measured = detection.detected & (bounded & (noise < WIDEST_SIGMA) | plain)
    timed = np.logical_or.accumulate(detection.detected[::-1])[::-1]
    measured |= plain & timed & (elastic | ~detection.lost)
    return _with_foci(Slowing(slowing, sigmas, measured, detection), solution, matched, reflections)


def in_wall(fit: StraightFit, matched: Matched) -> Slowing:
    """Return the slowing along the wall, which is measured where its wave repeats."""
    nodes, slowing = matched.nodes, fit.model.slowing
    noise = noise_sigmas(
        fit.inversion, fit.model, fit.residuals, fit.band_misfit, np.eye(1), matched.pairs, nodes
    )
    noise = np.hypot(noise, drift_sigma(fit, matched.pairs))
    sigmas = with_model_error(noise, slowing, np.ones(1), nodes, False)
    paths = fit.inversion.rows[:, : nodes.count]
    weights = fit.arrival.clear / np.maximum(fit.arrival.travel, 1) ** 2
    crossed = (weights @ paths)[None]
    repeats = (fit.likeness * weights) @ paths > LEAST_WALL_LIKENESS * crossed
    plain = slowing > np.maximum(PLAIN_SIGMAS * sigmas, PLAIN_SLOWING)
    receivers_m = matched.pairs.layout.receiver_m  # beyond them, a delay may as well be a trigger
    repeats &= (receivers_m.min() <= nodes.positions_m) & (nodes.positions_m <= receivers_m.max())
    measured = repeats & ((noise < WIDEST_WALL_SIGMA) | plain) & ~skipped_in_wall(slowing[0])
    return Slowing(slowing, sigmas, measured, Detection(crossed > 0, repeats, repeats & False))


def report(
    reference: Reference, nodes: Nodes, rock: Slowing | None, wall: Slowing | None
) -> Change:
    """Return the change on the baseline's positions."""
    layers, change = reference.layers, unmeasured(reference.layers)
    at = nodes.nearest(layers.positions_m)
    inside = (at >= 0) & (at < nodes.count)
    values, sigmas, measured, lost = np.zeros((4, *change.cells.shape))
    for slowing, rows in (
        (rock, np.flatnonzero(reference.reflections.followed)),
        (wall, np.array([len(layers.names)])),
    ):
        if slowing:
            parts = slowing.values, slowing.sigmas, slowing.measured, slowing.detection.lost
            for grid, part in zip((values, sigmas, measured, lost), parts, strict=True):
                grid[np.ix_(rows, inside)] = part[:, at[inside]]
    shown = (measured > 0) & np.isfinite(layers.velocities()[0])
    cells = np.where(lost, Cell.LOST_SIGNAL.value, change.cells)
    return replace(
        change,
        change_pct=np.where(shown, 100 * (1 / (1 + values) - 1), np.nan),
        sigma_pct=np.where(shown, 100 * sigmas / (1 + values) ** 2, np.nan),
        cells=np.where(shown, Cell.MEASURED.value, cells),
    )


def _with_foci(
    rock: Slowing, solution: Solution, matched: Matched, reflections: Reflections
) -> Slowing:
    """Add, in place, the drops that rays cannot fit, where a reflection has gone.

    Beyond a lens every horizon is late, so only the nearest one that has gone counts. In elastic
    rock a late copy may be another wave, so a farther horizon that is timed has the better word.
    """
    detected, lost = rock.detection.detected, rock.detection.lost
    asked = len(detected) if reflections.wavefield.strata.elastic else 1
    for interval, probes in solution.probes.items():
        nearest = detected[:interval].all(axis=0) & ~detected[interval:][:asked].any(axis=0)
        if (nearest & lost[interval]).any():
            baseline = reflections.wavefield.waves[:, matched.rows].sum(axis=0)
            late, sigma = foci(matched.traces, baseline, probes, matched.nodes)
            own = nearest & np.isfinite(late)
            rock.values[interval, own], rock.sigmas[interval, own] = late[own], sigma
            rock.measured[interval, own], lost[interval, own] = True, False
    return rock


def _by_interval(slowing: Array, times: Array, strata: Strata) -> Array:
    """Return each interval's slowing, from that of its layers and their vertical times.

    What a body of slow rock spills across a horizon goes back to the side that holds most of it.
    """
    members = [np.flatnonzero(strata.interval == k) for k in range(strata.interval[-1] + 1)]
    durations = np.array([times[layers].sum() for layers in members])
    delays = np.array([times[layers] @ slowing[layers] for layers in members])
    slowest = 2 * strata.modes[0].down[0] / min(mode.down[0] for mode in strata.modes)
    for near, far in pairwise(range(len(members))):
        sizes = np.abs(delays[[near, far]])
        sizes *= sizes**2 / (sizes**2 + (QUIET_SLOWING * durations[[near, far], None]) ** 2)
        near_sign, far_sign = np.sign(delays[[near, far]])
        behind = near_sign * delays[far]
        ratio = behind / durations[far] / (sizes[0] / durations[near] + 1e-12)
        shadow = np.minimum(behind, SHADOW_SHARES[strata.elastic] * sizes[0])
        shadow *= np.interp(ratio, SHADOW_RATIOS, (1, 0))
        shadow *= np.interp(slowest * sizes[0], SHADOW_PERIODS, (1, 0))
        fringe = _excess(near_sign * slowing, times, members[far], FRINGE_LAYERS)
        inward = np.minimum(np.maximum(shadow, fringe), behind)
        # Only a P wave's window, the longer one, reaches ahead of its level into the next layer.
        outward = strata.elastic * _excess(far_sign * slowing, times, members[near][::-1], 1)
        # Nothing is given to the rock beyond the last horizon, where it would not be reported.
        leaning = np.interp(sizes[1] / (sizes[0] + 1e-12), LEANING_RATIOS, (0, 1))
        leaning *= far < len(members) - 1
        moved = (1 - leaning) * near_sign * np.clip(inward, 0, FRINGE_SHARE * sizes[0])
        moved -= leaning * far_sign * np.clip(outward, 0, FRINGE_SHARE * sizes[1])
        delays[near] += moved
        delays[far] -= moved
    return delays / durations[:, None]


def _without_wall_swing(
    slowing: Array, durations: Array, wall: StraightFit, matched: Matched
) -> Array:
    """Take from the nearest interval the delay that the next gives back all along the line.

    Rock that has slowed delays every later reflection. A loosened wall delays the first one most,
    as its rays are the widest.
    """
    if len(slowing) < 2:
        return slowing
    at = matched.nodes.nearest(matched.pairs.layout.midpoints_m)
    near, far = np.median(slowing[:2, at], axis=1) * durations[:2]
    if np.median(wall.model.slowing[0, at]) * near <= 0:
        return slowing
    moved = np.zeros((len(slowing), 1))
    moved[:2, 0] = np.clip(-far / near, 0, FRINGE_SHARE) * near * np.array([-1, 1])
    return slowing + moved / durations[:, None]


def skipped_in_wall(slowing: Array) -> Mask:
    """Return where a wave reads faster than any rock becomes, between two slow flanks.

    It has skipped a cycle there, in the core of a deep drop.
    """
    skipped, slow = np.zeros(slowing.size, bool), np.pad(slowing > PLAIN_SLOWING, 1)
    for run in runs(slowing <= PLAIN_SLOWING):
        flanked = slow[run[0]] and slow[run[-1] + 2]
        skipped[run] = flanked and slowing[run].min() < -MOST_QUICKENING
    return skipped


def _excess(slowing: Array, times: Array, layers: Indices, count: int) -> Array:
    """Return how much more the first few of some layers delay than the rest would have them."""
    fringe, rest = np.split(layers, [min(count, layers.size - 1)])
    usual = np.maximum(slowing[rest].mean(axis=0), 0)
    return times[fringe] @ (slowing[fringe] - usual)


def _splits(solution: Solution, strata: Strata) -> Indices:
    """Number the delays by type of wave, by near and far offsets, and by interval."""
    _, mode, level = np.nonzero(solution.used)
    wave = np.array([each.wave for each in strata.modes])[mode]
    groups = ((strata.interval[level] + 1) * 3 + wave) * 2 + solution.near[solution.used]
    return np.pad(groups + 1, (0, solution.residuals.delays.size - groups.size))
