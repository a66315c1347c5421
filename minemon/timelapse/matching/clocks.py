"""Seams between two recorders whose clocks disagree.

A clock's error is a step between two neighbouring geophones, which may differ from shot to shot.
An open crack in the wall also puts a step in the wave along it. But only a clock puts the same step
in the reflections, so that is the rival which a seam must beat.
"""

from dataclasses import replace

import numpy as np
from scipy.ndimage import median_filter

from minemon.model.arrays import Array, Complex, Indices
from minemon.timelapse.matching.pairing import Pairs
from minemon.timelapse.matching.polarity import LAGS_A_CYCLE, cross_spectra

SIDE_TRACES = 3  # on each side of a seam are summed, as one trace's reflections are faint
# Taking the step out must raise the reflections' correlation across the seam by this much, in the
# mean over the shots, and by so many standard errors. Few will do, as a crack would lower it.
LEAST_GAIN, LEAST_SIGMAS = 0.1, 2.5


def split_at_seams(baseline: Complex, repeat: Complex, clear: Array, pairs: Pairs) -> Pairs:
    """Return the pairs with a shot station of its own for each recorder's part of a shot.

    `clear` [pair, sample] are weights that leave only the reflections.
    """
    layout = pairs.layout
    order = np.lexsort((layout.receiver_m, layout.shot))
    gains = _gains(baseline[order], repeat[order], clear[order], layout.shot[order])
    inside = np.flatnonzero(np.diff(layout.shot[order]) == 0)
    parts = np.zeros(order.size, int)
    # A second recorder keeps either its pegs or its channels.
    for keys in (np.floor(layout.receiver_m / layout.receiver_step_m + 0.25), layout.channel):
        after = np.maximum(keys[order][1:], keys[order][:-1])[inside]
        for seam in _seams(after, gains[inside]):
            parts = 2 * parts + (keys >= seam)
    stations = np.unique([pairs.shot_station, parts], axis=1, return_inverse=True)[1].ravel()
    return replace(pairs, shot_station=stations)


def _gains(baseline: Complex, repeat: Complex, clear: Array, shot: Indices) -> Array:
    """Return how much better reflections agree across each gap, less its strong wave's step."""
    cross, bins = cross_spectra(baseline, repeat)
    reflections = cross_spectra(baseline * clear, repeat * clear, bins)[0]
    bins = bins // max(np.gcd.reduce(bins), 1)
    size = LAGS_A_CYCLE * int(bins.max() + 1)
    lags = np.fft.fftfreq(size)
    turns = np.exp(2j * np.pi * np.outer(bins, lags)).astype(np.complex64)
    steps = lags[np.argmax(((cross[1:] * cross[:-1].conj()) @ turns).real, axis=1)]
    steps -= median_filter(steps, 2 * SIDE_TRACES + 1)  # slow rock gives a slope, and no step
    rows = np.arange(steps.size)[:, None] + np.arange(1 - SIDE_TRACES, 1 + SIDE_TRACES)
    rows = rows.clip(0, steps.size)
    own = reflections[rows] * (shot[rows] == shot[:-1, None])[..., None]
    before, after = own[:, :SIDE_TRACES].sum(axis=1), own[:, SIDE_TRACES:].sum(axis=1)
    norms = np.linalg.norm(before, axis=1) * np.linalg.norm(after, axis=1) + 1e-30
    moved = np.exp(2j * np.pi * np.outer(steps, bins)) - 1
    return (after * before.conj() * moved).real.sum(axis=1) / norms


def _seams(keys: Array, gains: Array) -> Array:
    """Return the keys at which the gains are plain."""
    names, index, counts = np.unique(keys, return_inverse=True, return_counts=True)
    means = np.bincount(index, gains) / counts
    variances = np.bincount(index, (gains - means[index]) ** 2) / counts + LEAST_GAIN**2
    return names[means > np.maximum(LEAST_GAIN, LEAST_SIGMAS * np.sqrt(variances / counts))]
