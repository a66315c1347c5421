"""Where along the line each horizon's reflection is detected again, and where it has gone."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.reference import Reflections
from minemon.timelapse.tomography.solving import Solution
from minemon.timelapse.zones.stretches import runs

POOLED_WAVELENGTHS = 0.5  # windows are judged together over this much line to either side
POOLED_TRACES = 10  # or over more, where the fold is too low to give this many
WIDER = (1, 2, 4)  # and over so many times that, if the reflection is faint all along the line
USUAL_SIGMAS = 8.0  # a reflection that stands so far above the noise is not faint
# Neighbouring samples share their noise, which widens the error of a sum by this factor.
SHARED_NOISE = 1.2
NOISE_FIT = 1.5  # times the share of noise that one wave's curves can fit: several are at work
DETECTED_SIGMAS = 3.5  # the search for a delay lifts noise by about two
# Multiples and scatter leave less than this share of a reflection's amplitude where it has gone.
LEAST_GAIN = 0.3
LOST_GAIN = 0.4  # a lost reflection is weaker than this by two sigmas, so noise is not to blame
DIM_GAIN = 0.8  # sound rock seldom dims a reflection below this
PLAIN_SLOWING = 0.015  # a smaller change may be noise
LEAST_USUAL_SHARE = 0.4  # a line that has faded as a whole is not measured against itself
# Cracked rock absorbs, and its edges spread the rays. Within so many wavelengths of a slowing this
# large, a reflection is detected down to this share of its amplitude.
DIMMING_SLOWING, DIMMED_WAVELENGTHS, DIMMED_GAIN = 0.04, 3.0, 0.1


@dataclass(frozen=True)
class Detection:
    """Arrays are [horizon, node]."""

    expected: Mask  # the baseline has the reflection here, and the repeat has traces over it
    detected: Mask  # the repeat has it too
    lost: Mask  # the repeat would have shown it, and does not


def detect(
    solution: Solution, matched: Matched, reflections: Reflections, slowing: Array
) -> Detection:
    """Judge the windows round each horizon, at the delays of the intervals' slowing."""
    found, own, rows, nodes = solution.projection, reflections.own, matched.rows, matched.nodes
    weights = solution.used / (found.noise + own.noise[rows])
    before = own.left[rows].real + own.energy[rows]
    terms = [
        (found.left.real + solution.gains * found.energy) * weights,
        before * weights,
        (before - NOISE_FIT * reflections.fitted_share * own.misfit[rows]) * weights,
        found.energy * found.noise * weights**2,
    ]
    beside = _levels_beside(reflections)
    by_pair = np.stack([term.sum(axis=1) @ beside.T for term in terms], axis=1)
    (after, fitted, signal, variance), reached = _pooled(matched, by_pair)
    sigma = SHARED_NOISE * np.sqrt(np.maximum(variance, 0)) + 1e-12
    expected = reached & (signal > DETECTED_SIGMAS * sigma) & (signal > fitted / 2)
    sound = _usual_share(after, signal, expected) * np.maximum(signal, 0)
    alike = reached & (after > DETECTED_SIGMAS * sigma)
    detected = alike & (after > LEAST_GAIN * sound)
    dimming = nodes.largest_nearby((slowing * detected).max(axis=0), DIMMED_WAVELENGTHS)
    detected |= alike & (dimming > DIMMING_SLOWING) & (after > DIMMED_GAIN * sound)
    lost = expected & ~detected & (after + 2 * sigma < LOST_GAIN * sound)
    if reflections.wavefield.strata.elastic:
        lost |= skipped_cycles(after / (sound + 1e-12), expected, lost, slowing)
    return Detection(expected, detected & ~lost, lost)


def skipped_cycles(gain: Array, expected: Mask, lost: Mask, slowing: Array) -> Mask:
    """Return the dim stretches that read as sound or stiffer, though a reflection fades in them.

    Beneath a deep drop of a whole period, what is left matches at no delay: a multiple, or the
    reflection's own next cycle. Only the flanks, at half a period, lose it altogether.
    """
    dim = expected & (gain < DIM_GAIN)
    faded = lost | dim & (gain < LOST_GAIN) & (slowing < -PLAIN_SLOWING)
    skipped = np.zeros_like(dim)
    for horizon, row in enumerate(dim):
        for stretch in runs(row):
            skipped[horizon, stretch] = faded[horizon, stretch].any()
    return skipped & (np.maximum.accumulate(slowing) < PLAIN_SLOWING)


def _levels_beside(reflections: Reflections) -> Array:
    """Return [horizon, level]: its own level, and those on either side that are no horizon's."""
    strata = reflections.wavefield.strata
    apart = np.abs(np.arange(strata.interval.size) - strata.horizon_levels[:, None])
    return 1.0 * ((apart == 0) | (apart == 1) & (apart.min(axis=0) > 0))


def _pooled(matched: Matched, terms: Array) -> tuple[Array, Mask]:
    """Return the sums [term, horizon, node], and which nodes have a reflection point near them."""
    nodes, layout = matched.nodes, matched.pairs.layout
    near_m = max(POOLED_WAVELENGTHS * nodes.wavelength_m, nodes.step_m / 2)
    reach_m = max(near_m, layout.receiver_step_m / 2)
    counts = nodes.sums(layout.midpoints_m, 1.0 * (terms[:, 3] > 0), reach_m).T
    reached, sums = counts > 0.5, np.zeros((*terms.shape[1:], nodes.count))
    for horizon in np.flatnonzero(reached.any(axis=1)):
        own = reached[horizon]
        blur_m = near_m * max(POOLED_TRACES / np.median(counts[horizon, own]), 1)
        for wider in WIDER:
            found = nodes.sums(layout.midpoints_m, terms[..., horizon], wider * blur_m).T
            if np.median(found[2, own] / np.sqrt(found[3, own] + 1e-30)) > USUAL_SIGMAS:
                break
        sums[:, horizon] = found
    return sums, reached


def _usual_share(after: Array, signal: Array, expected: Mask) -> float:
    """Return the share of the baseline's amplitude that this visit gets in sound rock.

    Another source lowers it for all reflections alike, so the best one sets it.
    """
    shares = [
        np.quantile(new[seen] / old[seen], 0.75)
        for new, old, seen in zip(after, signal, expected, strict=True)
        if seen.any()
    ]
    return float(np.clip(max(shares, default=0), LEAST_USUAL_SHARE, 1))
