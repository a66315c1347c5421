"""The layered velocities along which P, S and converted reflections all stack best.

One wave's hyperbola can be precise and wrong: its phase turns with offset, and other waves cross
it. Here every thin bed and every type of wave has a say in one model, and its error is the
whole range of models that stack about as well. Times are in periods, and velocities in metres a
period.
"""

from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array
from minemon.seismic.peaks import peak_position
from minemon.seismic.preprocessing.mutes import ramp
from minemon.seismic.setup.gathers import FEW_TRACES, Supergathers
from minemon.seismic.velocity.traveltimes import reflection_times, ways_of

STEP_PERIODS = 0.4  # between the reflectors that are stacked
MARGIN_PERIODS = 1.0  # a horizon's wavelet reaches this far beyond it
TRIALS = np.linspace(-3, 3, 25)  # standard deviations from an interval's expected velocity
ROUNDS = 2  # the waves are separated anew by the velocities of the first
# A stack that has lost a twentieth of its energy is one standard error off, or a quarter of the
# loss that Maréchal's criterion allows.
LOSS_SIGMA = 0.05
# Multiples and the floor's reflections stack at the nearest rock's velocity, whatever their time.
# On elastic records that leaves this error, as a share, in the intervals beyond it.
STRAY_SHARE = 0.08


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
        depths_m = np.interp(vertical, np.append(ends, ends[-1] + far), depths_m)
        found = []
        for down, up in ways_of(own, self.other_ratio):
            times = reflection_times(thickness_m, down, up, depths_m, np.append(0, offsets_m))
            stretch = times[:, 1:] / times[:, :1]
            weights = ramp((self.stretch - stretch) / (0.4 * (self.stretch - 1)))
            found.append((times[:, 1:] + self.delay, weights))
        return found

    def separated(self, gathers: Supergathers) -> list[Supergathers]:
        """Return the gathers once for each type of wave, free of the others."""
        thickness_m = self.durations * self.velocities / 2
        return gathers.separated(thickness_m, ways_of(self.velocities, self.other_ratio))

    @property
    def step(self) -> float:
        """Return the selected wave's time between reflectors that the slowest wave tells apart."""
        return STEP_PERIODS * min(self.other_ratio or 1, 1)


def stack_power(waves: list[Supergathers], layering: Layering, vertical: Array) -> Array:
    """Return [reflector] the mean power of the waves' stacks, where noise gives one each."""
    total = np.zeros(vertical.size)
    for wave, curves in zip(waves, layering.curves(vertical, waves[0].offsets_m), strict=True):
        sums, power = wave.stacks(*curves)
        total += (np.abs(sums.sum(axis=1)) ** 2 / (power.sum(axis=1) + FEW_TRACES)).mean(axis=1)
    return total


def fit_layers(gathers: Supergathers, prior: Layering, shares: Array) -> tuple[Layering, Array]:
    """Return the best layers, and the error of their velocities as a share of each.

    The prior's velocities are unsure by `shares`.
    """
    layering, errors = prior, np.empty(shares.size)
    for _ in range(ROUNDS):
        waves = layering.separated(gathers)
        for interval, share in enumerate(shares):
            trials = prior.velocities[interval] * np.exp(share * TRIALS)
            power = np.array([_power(waves, layering, interval, trial) for trial in trials])
            merit = (power / max(power.max(), 1e-9) - 1) / LOSS_SIGMA / 2 - TRIALS**2 / 2
            best = np.interp(peak_position(merit), np.arange(TRIALS.size), TRIALS)
            errors[interval] = share * np.sqrt(
                np.average((TRIALS - best) ** 2, None, np.exp(merit))
            )
            layering = _with(layering, interval, prior.velocities[interval] * np.exp(share * best))
    # The records leave nothing less sure than it was without them, unless they hold two answers.
    errors[1:] = np.minimum(np.hypot(errors, STRAY_SHARE), np.maximum(errors, shares))[1:]
    return layering, errors


def _power(waves: list[Supergathers], layering: Layering, interval: int, velocity: float) -> float:
    """Return how well an interval's farther half stacks at a velocity."""
    trial = _with(layering, interval, velocity)
    end, duration = trial.durations[: interval + 1].sum(), trial.durations[interval]
    count = 2 + int((layering.durations[interval] / 2 + MARGIN_PERIODS) / layering.step)
    margin = MARGIN_PERIODS * layering.step / STEP_PERIODS
    return float(
        stack_power(waves, trial, np.linspace(end - duration / 2, end + margin, count)).sum()
    )


def _with(layering: Layering, interval: int, velocity: float) -> Layering:
    velocities, durations = layering.velocities.copy(), layering.durations.copy()
    if layering.by_depth:
        durations[interval] *= velocities[interval] / velocity
    velocities[interval] = velocity
    return replace(layering, velocities=velocities, durations=durations)
