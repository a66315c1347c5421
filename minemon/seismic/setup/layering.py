"""The layered velocities along which P, S and converted reflections all stack best.

One wave's hyperbola can be precise and wrong: its phase turns with offset, and other waves cross
it. Here every horizon and every type of wave has a say in one model, and its error is the
whole range of models that stack about as well. Times are in periods, and velocities in metres a
period.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Complex
from minemon.model.parameters import Wave
from minemon.seismic.preprocessing.mutes import ramp
from minemon.seismic.setup.amplitudes import reflection_amplitudes
from minemon.seismic.setup.gathers import FEW_TRACES, Supergathers
from minemon.seismic.velocity.traveltimes import reflection_times, ways_of

STEP_PERIODS = 0.4  # between the reflectors that are stacked
WINDOW_PERIODS = np.array([-0.5, 0, 0.5])  # a horizon's own wavelet, and few thin beds
THICK_PERIODS = 0.6  # so far beyond a horizon, a window still holds the rays of the bed before
TRIALS = np.linspace(-3, 3, 25)  # standard deviations from an interval's expected velocity
ROUNDS = 2  # in the second, each interval is fitted with all the others in place
# A stack that has lost this share of its energy is one standard error off: a third of the
# loss that Maréchal's criterion allows.
LOSS_SIGMA = 0.07
# Where a horizon's depth is known and not its time, it may lie a period from where it is looked
# for. So wide a window takes in thin beds, and a loss in it says less.
WIDE_WINDOW_PERIODS, WIDE_LOSS_SIGMA = np.linspace(-1.2, 1.2, 5), 2 * LOSS_SIGMA
# Multiples and the floor's reflections stack at the nearest rock's velocity, whatever their time.
# On elastic records that leaves this error, as a share.
STRAY_SHARE = 0.09
ACROSS_WEIGHT = 0.2  # across an opening, as much of what stacks has come from the floor


@dataclass(frozen=True)
class Layering:
    """Flat layers, in terms of the selected wave. Arrays are [interval]."""

    durations: Array  # two-way
    velocities: Array
    other_ratio: float | None  # the other wave's velocity over the selected one's, if it is seen
    stretch: float  # the largest ratio of a reflection's time to its zero-offset time
    delay: float = 0.0  # of the source's peak after the trigger
    by_depth: bool = False  # the layers' thicknesses are known, and not their times

    def curves(self, vertical: Array, offsets_m: Array) -> list[tuple[Array, Array]]:
        """Return each wave's times and weights [reflector, offset], given vertical times."""
        thickness_m, own = self.durations * self.velocities / 2, self.velocities
        ends, far = np.cumsum([0, *self.durations]), 10 * vertical.max()
        depths_m = np.cumsum([0, *thickness_m, far * own[-1] / 2])
        vertical = np.maximum(vertical, 1e-3)  # a window round a thin first bed reaches the wall
        depths_m = np.interp(vertical, np.append(ends, ends[-1] + far), depths_m)
        found = []
        for down, up in ways_of(own, self.other_ratio):
            times = reflection_times(thickness_m, down, up, depths_m, np.append(0, offsets_m))
            stretch = times[:, 1:] / times[:, :1]
            weights = ramp((self.stretch - stretch) / (0.4 * (self.stretch - 1)))
            found.append((times[:, 1:] + self.delay, weights))
        return found

    def matched_curves(self, vertical: Array, offsets_m: Array) -> list[tuple[Array, Complex]]:
        """Return the curves, with weights that undo each reflection's turn of phase with offset.

        The gathers are balanced, so a weight grows only as the root of the amplitude.
        """
        curves, ratio = self.curves(vertical, offsets_m), self.other_ratio
        if not ratio or offsets_m.size < 2:
            return [(times, weights + 0j) for times, weights in curves]
        own: Wave = "S" if ratio > 1 else "P"
        other: Wave = "P" if ratio > 1 else "S"
        vp, vp_over_vs = self.velocities * max(ratio, 1), max(ratio, 1 / ratio)
        beds = np.searchsorted(np.cumsum(self.durations)[:-1] + THICK_PERIODS, vertical)
        found = []
        for waves, (times, weights) in zip(
            ((own, own), (other, other), (own, other)), curves, strict=True
        ):
            slowness = np.abs(np.gradient(times, offsets_m, axis=1))
            amplitudes = reflection_amplitudes(waves, slowness, vp[0], vp[beds, None], vp_over_vs)
            sizes = np.abs(amplitudes) + 1e-12
            scale = np.sqrt(sizes * sizes.mean(axis=1, keepdims=True))
            found.append((times, weights * amplitudes.conj() / scale))
        return found

    def separated(self, gathers: Supergathers) -> list[Supergathers]:
        """Return the gathers once for each type of wave, free of the others."""
        thickness_m = self.durations * self.velocities / 2
        return gathers.separated(thickness_m, ways_of(self.velocities, self.other_ratio))

    @property
    def step(self) -> float:
        """Return the selected wave's time between reflectors that the slowest wave tells apart."""
        return STEP_PERIODS * min(self.other_ratio or 1, 1)


def stack_power(
    waves: list[Supergathers], curves: Sequence[tuple[Array, Array | Complex]]
) -> Array:
    """Return [wave, reflector] the mean power of the stacks, where noise gives one."""
    found = []
    for wave, own in zip(waves, curves, strict=True):
        sums, power = wave.stacks(*own)
        found.append((np.abs(sums.sum(axis=1)) ** 2 / (power.sum(axis=1) + FEW_TRACES)).mean(1))
    return np.array(found)


def fit_layers(
    gathers: Supergathers, prior: Layering, shares: Array, across: bool
) -> tuple[Layering, Array]:
    """Return the mean of the layers that stack well, and its error as a share of each velocity.

    The prior's velocities are unsure by `shares`. `across` is for geophones across the opening.
    """
    waves, layering, errors = prior.separated(gathers), prior, np.empty(shares.size)
    for _ in range(ROUNDS):
        for interval, share in enumerate(shares):
            velocities = prior.velocities[interval] * np.exp(share * TRIALS)
            trials = (_with(layering, interval, velocity) for velocity in velocities)
            merit = np.array([_merit(waves, trial, interval) for trial in trials])
            merit = merit * (ACROSS_WEIGHT if across else 1) - TRIALS**2 / 2
            odds = np.exp(merit - merit.max())
            mean = np.average(TRIALS, weights=odds)
            errors[interval] = share * np.sqrt(np.average((TRIALS - mean) ** 2, weights=odds))
            layering = _with(layering, interval, prior.velocities[interval] * np.exp(share * mean))
    # The records leave nothing less sure than it was without them, unless they hold two answers.
    return layering, np.minimum(np.hypot(errors, STRAY_SHARE), np.maximum(errors, shares))


def _merit(waves: list[Supergathers], layering: Layering, interval: int) -> float:
    """Return the log-likelihood of the horizons whose rays cross an interval.

    The waves add by amplitude, so that one loud wave with little moveout does not drown the rest.
    """
    window = WIDE_WINDOW_PERIODS if layering.by_depth else WINDOW_PERIODS
    loss = WIDE_LOSS_SIGMA if layering.by_depth else LOSS_SIGMA
    vertical = np.cumsum(layering.durations)[interval:, None] + window
    curves = layering.matched_curves(vertical.ravel(), waves[0].offsets_m)
    power = stack_power(waves, curves).reshape(-1, *vertical.shape)
    amplitude = np.sqrt(power.mean(axis=2)).sum(axis=0)
    return float(np.log(amplitude + 1e-9).sum() / loss)


def _with(layering: Layering, interval: int, velocity: float) -> Layering:
    velocities, durations = layering.velocities.copy(), layering.durations.copy()
    if layering.by_depth:
        durations[interval] *= velocities[interval] / velocity
    velocities[interval] = velocity
    return replace(layering, velocities=velocities, durations=durations)
