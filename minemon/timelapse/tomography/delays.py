"""The delay that is left in each window, and how far it can be trusted."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Complex, Mask
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.zones.stretches import MEDIAN_TO_SIGMA

# No delay is taken to be surer than this, in periods: sources and couplings differ by as much.
LEAST_SIGMA = 0.004
# A delay this many sigmas off counts by half (Cauchy's weights, 95 % efficient on normal errors).
OUTLIER_SIGMAS = 2.4
# The variance of a window's delay, in periods², is about this times its noise over its signal.
VARIANCE_SHARE = 0.006


@dataclass(frozen=True)
class Residuals:
    """What a model leaves unexplained. Arrays are [pair, event]; times are in periods."""

    delays: Array
    weights: Array  # inverse variances, lowered for outliers
    slopes: Array  # how each weighted delay answers a small shift: less than its weight

    def less_sure(self, event: int, sigmas: Array) -> "Residuals":
        """Return the residuals with a further error [pair] in one event's delays."""
        shares = np.ones_like(self.weights)
        shares[:, event] = 1 / (1 + self.weights[:, event] * sigmas**2)
        return Residuals(self.delays, shares * self.weights, shares * self.slopes)


def measure(matched: Matched, predicted: Array, used: Mask) -> Residuals:
    """Return the delays that are left once each window is centred on its predicted delay."""
    correlation, amplitudes = matched.correlate(predicted)
    delays = np.angle(correlation) / (2 * np.pi * matched.cycles)
    used = used & (amplitudes > 1e-9)
    variances = _variances(matched, correlation, amplitudes)
    for event in np.flatnonzero(used.any(axis=0)):
        rows = used[:, event]
        sizes = np.abs(delays[rows, event]) / np.sqrt(variances[rows, event])
        scale = MEDIAN_TO_SIGMA * np.median(sizes)
        variances[:, event] = np.maximum(variances[:, event] * scale**2, LEAST_SIGMA**2)
    squares = delays**2 / variances / OUTLIER_SIGMAS**2
    weights = used / variances / (1 + squares)
    return Residuals(delays, weights, weights * (1 - squares) / (1 + squares))


def _variances(matched: Matched, correlation: Complex, amplitudes: Array) -> Array:
    """Return each delay's variance, up to a factor for its event.

    One window is too short to tell its own noise, so that is pooled over the trace's reflections.
    """
    power = matched.amplitudes * amplitudes + 1e-24
    likeness = np.minimum(np.abs(correlation), 1)
    unlike = power * (1 - likeness**2)
    clear = matched.clear[:, 1:]
    noise = (unlike[:, 1:] * clear).sum(axis=1) / np.maximum(clear.sum(axis=1), 1)
    noise = np.maximum(noise[:, None], 0.5 * (noise[:, None] + unlike))
    return VARIANCE_SHARE * noise / (power * likeness + 1e-24) + LEAST_SIGMA**2
