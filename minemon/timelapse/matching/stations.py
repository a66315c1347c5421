"""A second look at each shot and receiver whose traces still do not match.

The first estimates of trigger and polarity come from one arrival. Once the rock's delays are
known, all the events can vote, and a static that is a cycle out is put right.
"""

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.timelapse.groups import group_sums
from minemon.timelapse.matching import windows
from minemon.timelapse.matching.pairs import Matched

POOR_SHARE = 0.5  # of the usual station's likeness
LAGS = np.linspace(-2.5, 2.5, 41)  # periods
# A reversed geophone and half a period's delay look much alike, so each must earn its place.
LAG_COST, TURN_COST, LEAST_GAIN = 0.1, 0.05, 0.2


def mend(matched: Matched, delays: Array, station: Indices, used: Mask) -> tuple[Array, Mask]:
    """Return what to add to each station's static, and which pairs to turn over."""
    counts = np.maximum(group_sums(station, used.sum(axis=1)), 1)
    likeness = group_sums(station, (matched.correlate(delays)[0].real * used).sum(axis=1)) / counts
    rows = np.flatnonzero((likeness < POOR_SHARE * np.median(likeness))[station])
    scores = np.zeros((counts.size, LAGS.size))
    if rows.size:
        old, new, times = (
            matched.windows[rows],
            matched.traces[rows],
            (matched.times + delays)[rows],
        )
        by_pair = [
            (windows.correlate(old, new, times + lag)[0].real * used[rows]).sum(axis=1)
            for lag in LAGS
        ]
        np.add.at(scores, station[rows], np.transpose(by_pair) / counts[station[rows], None])
    merits = np.abs(scores) - LAG_COST * np.abs(LAGS) - TURN_COST * (scores < 0)
    best = np.argmax(merits, axis=1)
    score = scores[np.arange(best.size), best]
    enough = max(POOR_SHARE * np.median(likeness), LEAST_GAIN)
    mended = np.abs(score) > np.maximum(likeness + LEAST_GAIN, enough)
    return np.where(mended, LAGS[best], 0), (mended & (score < 0))[station]
