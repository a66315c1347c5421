"""Where along the line each event is heard again, and where it has gone."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.tomography.nodes import Nodes

POOLED_WAVELENGTHS = 0.5  # windows are judged together over this much line to either side
POOLED_WINDOWS = 10  # or over more, where the fold is too low to give this many
# The mean correlation of n windows of noise has this standard deviation, divided by √n.
NOISE_LIKENESS = 0.35
HEARD_SIGMAS = 3.5  # the search for a delay lifts noise by about two
# Multiples and scatter leave less than this share of a reflection's amplitude where it has gone.
LEAST_GAIN = 0.3
LOST_GAIN = 0.4  # a lost reflection is weaker than this by two sigmas, so noise is not to blame
LEAST_LIKENESS = 0.2
LEAST_USUAL_SHARE = 0.4  # a line that has faded as a whole is not measured against itself
DEFOCUSING_SLOWING, DEFOCUSED_WAVELENGTHS = 0.08, 3.0


@dataclass(frozen=True)
class Audibility:
    """Arrays are [event, node]."""

    expected: Mask  # the baseline has the event here, and the repeat has traces over it
    heard: Mask  # the repeat has it too
    lost: Mask  # the repeat would have shown it, and does not


def listen(matched: Matched, delays: Array, slowing: Array, used: Mask, nodes: Nodes) -> Audibility:
    """Judge the used windows [pair, event], each centred on the delay that the slowing predicts."""
    correlation, amplitudes = matched.correlate(delays)
    # Capped, so that no window beside running machinery outweighs the rest.
    ratios = np.minimum(amplitudes / np.maximum(matched.amplitudes, 1e-12), 1)
    terms = [
        np.ones(used.shape),
        correlation.real,
        matched.neighbour_likeness,
        ratios * correlation.real,
        ratios,
    ]
    sums, reached = _pooled(matched, np.stack(terms, axis=-1) * used[..., None], nodes)
    count = sums[0] + 1e-30
    likeness, before, gain, loudness = sums[1:] / count
    sigma = NOISE_LIKENESS / np.sqrt(count)
    least = np.maximum(HEARD_SIGMAS * sigma, LEAST_LIKENESS)
    expected, alike = reached & (before > least), reached & (likeness > least)
    sound = _usual_share(gain, before, expected) * np.maximum(before, 0)
    heard = alike & (gain > LEAST_GAIN * sound)
    heard |= alike & _defocused(slowing * heard, nodes)
    faded = gain + 2 * sigma * loudness < LOST_GAIN * sound
    return Audibility(expected, heard, expected & faded & ~heard)


def _defocused(slowing: Array, nodes: Nodes) -> Mask:
    """Return the nodes beside a large drop, whose edges spread the rays and so dim a reflection."""
    return nodes.largest_nearby(slowing.max(axis=0), DEFOCUSED_WAVELENGTHS) > DEFOCUSING_SLOWING


def _pooled(matched: Matched, terms: Array, nodes: Nodes) -> tuple[Array, Mask]:
    """Return the sums [term, event, node], and which nodes have a reflection point near them."""
    midpoints_m = matched.layout.midpoints_m
    near_m = max(POOLED_WAVELENGTHS * nodes.wavelength_m, nodes.step_m / 2)
    sums = nodes.sums(midpoints_m, terms, near_m).T
    reached = (
        nodes.sums(midpoints_m, terms[..., 0], max(near_m, matched.layout.receiver_step_m / 2)).T
        > 0.5
    )
    for event in np.flatnonzero(reached.any(axis=1)):
        wider = POOLED_WINDOWS / max(np.median(sums[0, event, reached[event]]), 1.0)
        if wider > 1:
            sums[:, event] = nodes.sums(midpoints_m, terms[:, event], wider * near_m).T
    return sums, reached


def _usual_share(gain: Array, before: Array, expected: Mask) -> Array:
    """Return [event, 1] the share of the baseline's likeness that this visit gets in sound rock.

    More noise or another source lowers it for all reflections alike, so the best one sets it.
    """
    shares = np.zeros(len(gain))
    for event in np.flatnonzero(expected.any(axis=1)):
        seen = expected[event]
        shares[event] = np.quantile(gain[event, seen] / before[event, seen], 0.75)
    shares[1:] = shares[1:].max()
    return np.clip(shares, LEAST_USUAL_SHARE, 1)[:, None]
