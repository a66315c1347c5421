"""The proof that a horizon is a reflection, whether it was given or found.

It must stack along its hyperbola in two halves of the shots alike, do so along most of the line,
and stack better there than along any straight wave's slope. Any type of wave may give the proof.
"""

import numpy as np

from minemon.model.arrays import Array
from minemon.seismic.quality_control import FEWEST_OFFSETS
from minemon.seismic.setup.gathers import FEW_TRACES, Supergathers
from minemon.seismic.setup.layering import Layering

WINDOW_PERIODS = np.linspace(-1, 1, 7)  # a wavelet, and room for a given time to be off
# In noise, the halves' agreement in one gather has a mean of zero and about this deviation.
NOISE_AGREEMENT = 0.6
LEAST_SIGMAS = 4.0  # high, since every horizon is tried with every type of wave
# Of the best horizon's agreement: a reflector that shows in one type of wave only, and is weaker
# than this, is the rock's grain.
LEAST_SHARE = 0.02
# It must show in this share of the gathers, with this share of its mean agreement.
CONTINUITY, SHOWING_SHARE = 0.5, 0.25
# A soil rings, and alike in every shot, so a search at the surface always finds something. What it
# finds must show at near and far offsets both: the geometric mean of the two, by so many sigmas. It
# must also stack twice as well as along a known wave, or it may be that wave's next cycle.
SEARCH_SIGMAS, SEARCH_MARGIN = 10.0, 0.5
# Statics and a soil's delay move a reflection off its hyperbola, so its chord may stack as well. A
# wave that nothing else has shown must stack better by this factor.
UNKNOWN_WAVE_MARGIN = 1.1

HIDDEN = "stronger waves along the line cover it"
NOISE = "alternate shots do not agree on a reflection there"
BROKEN = "it shows on only a small part of the line"
STRAIGHT = "what arrives there runs along the line, as a first break or ground roll does"
PARTIAL = "it is too faint at the near or the far offsets"
SLOW = "it stacks far more slowly than the first breaks run in the ground above it"
EARLY = "it would arrive before the first break"
_WORST_FIRST = (HIDDEN, NOISE, BROKEN, STRAIGHT, PARTIAL, None)


def flaws(
    gathers: Supergathers,
    layering: Layering,
    slownesses: list[float],
    least_slowness: float,
    doubted: bool,
) -> list[str | None]:
    """Return why each horizon fails, or None.

    `slownesses` are the known straight waves', in periods. No other has under `least_slowness`.
    `doubted` horizons come from a search at the surface.
    """
    curves = layering.curves(np.cumsum(layering.durations), gathers.offsets_m)
    agreements = np.array(
        [[_agreement(gathers, *each) for each in zip(*wave, strict=True)] for wave in curves]
    )
    least = _noise(gathers)
    if len(curves) == 1:
        least = max(least, LEAST_SHARE * agreements.mean(axis=2).max())
    # Where several types of wave reflect, one of them fits almost any line for a stretch. Then
    # only the slope of the strongest straight wave is a rival.
    known = [(slowness, SEARCH_MARGIN if doubted else 1.0) for slowness in slownesses]
    rivals = (known, least_slowness) if len(curves) == 1 else (known[:1], np.inf)
    return [
        max(
            (
                _flaw(gathers, times[k], weights[k], own[k], least)
                or _straightness(gathers, times[k], weights[k], *rivals)
                or (PARTIAL if doubted and _is_partial(gathers, times[k], weights[k]) else None)
                for (times, weights), own in zip(curves, agreements, strict=True)
            ),
            key=_WORST_FIRST.index,
        )
        for k in range(layering.durations.size)
    ]


def _flaw(
    gathers: Supergathers, times: Array, weights: Array, agreement: Array, least: float
) -> str | None:
    if (weights * gathers.clear(times)).sum() < FEWEST_OFFSETS:
        return HIDDEN
    if agreement.mean() < least:
        return NOISE
    if np.mean(agreement > SHOWING_SHARE * agreement.mean()) < CONTINUITY:
        return BROKEN
    return None


def _straightness(
    gathers: Supergathers,
    times: Array,
    weights: Array,
    known: list[tuple[float, float]],
    least: float,
) -> str | None:
    """Return the flaw of an arrival that follows a line better than its hyperbola.

    A rival is a slowness, with the share of the hyperbola's agreement at which it wins.
    An unknown wave is a rival only where the hyperbola is as steep as such a wave could be. A
    flatter one hardly bends, and statics alone may make its chord the better fit.
    """
    weights, offsets_m = weights * gathers.clear(times), gathers.offsets_m
    middle_m, middle = (np.average(each, weights=weights) for each in (offsets_m, times))
    rivals = list(known)
    if np.gradient(times, offsets_m)[weights > 0].max() >= least:
        # A line that only touches the hyperbola shows in one half of the offsets. Half of one
        # gather is too little to ask that of.
        if gathers.count > 1 and _near_and_far(gathers, times, weights).min() < _noise(gathers) / 2:
            return STRAIGHT
        chord = np.polyfit(offsets_m, times, 1, w=np.sqrt(weights))[0]
        rivals += [(chord, UNKNOWN_WAVE_MARGIN), (float(middle / middle_m), 1.0)]
    own = _agreement(gathers, times, weights).mean()
    for slowness, margin in rivals:
        line = middle + slowness * (offsets_m - middle_m)
        if _agreement(gathers, line, weights).mean() > margin * own:
            return STRAIGHT
    return None


def _is_partial(gathers: Supergathers, times: Array, weights: Array) -> bool:
    """Return whether the near and the far offsets fail to confirm each other."""
    # Half of a single gather has too few traces to reach the search's limit.
    least = _noise(gathers, SEARCH_SIGMAS if gathers.count > 1 else LEAST_SIGMAS / 2)
    halves = _near_and_far(gathers, times, weights * gathers.clear(times))
    return bool(np.maximum(halves, 0).prod() < least**2)


def _near_and_far(gathers: Supergathers, times: Array, weights: Array) -> Array:
    """Return the mean agreement of the near offsets, and that of the far ones."""
    near = gathers.offsets_m <= np.average(gathers.offsets_m, weights=weights)
    return np.array([_agreement(gathers, times, weights * half).mean() for half in (near, ~near)])


def _noise(gathers: Supergathers, sigmas: float = LEAST_SIGMAS) -> float:
    """Return the mean agreement that noise does not reach."""
    return float(sigmas * NOISE_AGREEMENT / np.sqrt(gathers.count))


def _agreement(gathers: Supergathers, times: Array, weights: Array) -> Array:
    """Return [gather] the product of the two halves' stacks along a curve, over that of noise."""
    sums, power = gathers.stacks(times + WINDOW_PERIODS[:, None], weights)
    noise = np.sqrt((power + FEW_TRACES / 2).prod(axis=1))
    return ((sums[:, 0] * sums[:, 1].conj()).real / noise).mean(axis=0)
