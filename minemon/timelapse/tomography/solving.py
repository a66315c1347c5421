"""Delay tomography: from matched traces to the slowing of each interval along the line."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy import sparse

from minemon.model.arrays import Array, Complex, Mask
from minemon.seismic.preprocessing import windows
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.reference import Reflections
from minemon.timelapse.tomography import straight
from minemon.timelapse.tomography.delays import Projection, Residuals, robust, tilted
from minemon.timelapse.tomography.inversion import Inversion, Model, Smoothness
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.rays import reflection_paths, straight_paths
from minemon.timelapse.tomography.scanning import Probes, in_low_band, low_band, scan
from minemon.timelapse.tomography.strata import Strata

# Beyond this ratio of its time to its zero-offset time, a ray's path is too unsure.
WIDEST_STRETCH = 2.0
NEAR_SHARE = 0.5  # of the weight is scanned: those rays stay close to their midpoints
PROBES_A_NODE = 60  # windows, drawn at random, are enough for a scan
FAINT_SHARE = 0.04  # of the weight lies in windows too faint to be worth their cost
LARGE_DELAY_PERIODS = 0.2  # an interval that adds more is settled before the next is scanned
ROUGH_STEPS, MOST_STEPS = 2, 5  # after a large delay is scanned; and at the end, if none settles
DEEPER_LEVELS = 2  # beyond its horizon, and short of the next, also settle an interval
PROBED_LEVELS = 1  # and fewer are scanned, or a drop just beyond the horizon is taken for its own
SETTLED_PERIODS = 0.01  # no step is needed once 99 % of the delays move by less
# The slowing is expected to wander by this over a wavelength of line, or by so many times the
# noise of one node if that is more, up to a limit. From layer to layer it may step more freely.
# Thin layers, as of elastic rock, each hold more of a step than a whole interval does.
ROUGHNESS = {False: 0.002, True: 0.004}
NOISE_ROUGHNESS, ROUGHEST, LAYERING = 2.5, 0.02, 5.0
EDGE = {False: 1.0, True: 1.4}  # there a large step costs less, so that a zone keeps its depth
# Of a delay: what rays cannot describe of a wave. In elastic rock, `_trust` allows for most of it.
RAY_SHARE = {False: 0.2, True: 0.05}
POOLED_WAVELENGTHS = 1.0  # windows are judged together over this much line to either side
GAINS = (0.2, 1.5)  # the least and the most that a wave is scaled by
# A group of windows is astray if it misses by this share of the whole delay, or by this many
# periods in unchanged rock. Rock has changed where the whole delay is this large.
STRAY_SHARE, STRAY_PERIODS, CHANGED_PERIODS = 0.04, 0.015, 0.05
# A reflection from the floor, a multiple or a wave of another type has not crossed the slow rock
# that its time suggests. So a group that falls short of its delay keeps only this of its weight.
SHORT_WEIGHT = 0.08


@dataclass(frozen=True)
class Solution:
    """The model that best explains the delays. Its rows are the strata's layers."""

    model: Model
    inversion: Inversion
    residuals: Residuals
    used: Mask  # [pair, mode, level]; the windows, in the order of the first residuals
    near: Mask  # the nearer half of them
    times: Array  # [pair, mode, level]; of the repeat's reflections, by the model
    gains: Array
    projection: Projection
    band_misfit: Array  # of each residual: how far the two halves of the band disagree on it
    probes: dict[int, Probes]  # by interval: the windows that it was scanned with


def invert(matched: Matched, reflections: Reflections) -> Solution:
    """Find the slowing coarsely, from the working outward, and then refine all of it together."""
    fit, strata = _Fit(matched, reflections), reflections.wavefield.strata
    bounds = np.append(strata.horizon_levels, strata.interval.size - 1)
    for interval, (level, next_level) in enumerate(pairwise(bounds)):
        so_far = np.arange(strata.interval.size) <= min(level + DEEPER_LEVELS, next_level - 1)
        if fit.search(interval, so_far):
            for step in range(ROUGH_STEPS):
                fit.step(fit.near & so_far, reweigh=not step)
            fit.step(fit.used & so_far, wary=True)
    fit.step(fit.used)
    for step in range(MOST_STEPS):
        if fit.step(fit.used, wary=True, reweigh=step % 2 == 0) < SETTLED_PERIODS:
            break
    return fit.solution


class _Fit:
    """A model on its way to the solution."""

    solution: Solution

    def __init__(self, matched: Matched, reflections: Reflections) -> None:
        self._matched, self._wavefield = matched, reflections.wavefield
        strata, layout, nodes = self._wavefield.strata, matched.pairs.layout, matched.nodes
        own, rows = reflections.own, matched.rows
        self._times = strata.times(layout.midpoints_m, layout.offsets_m)
        self._own_left, self._own_earlier, self._own_noise = (
            own.left[rows],
            own.earlier[rows],
            own.noise[rows],
        )
        vertical = np.array([mode.rays.times[:, 0] for mode in strata.modes])
        self._worth = own.energy[rows] / self._own_noise * (self._times < WIDEST_STRETCH * vertical)
        self.used = self._worth > _weighted_quantile(self._worth, self._worth, FAINT_SHARE)
        offsets_m = np.broadcast_to(layout.offsets_m[:, None, None], self.used.shape)
        farthest_m = [
            _weighted_quantile(offsets_m[..., level], self._worth[..., level], NEAR_SHARE)
            for level in range(strata.interval.size)
        ]
        self.near = self.used & (offsets_m <= farthest_m)
        self._paths = reflection_paths(strata, layout, nodes)
        self._random = np.random.default_rng(0).random(self.used.shape, np.float32)
        self._gains: Array = np.ones(self.used.shape)
        self._radians = _mean_radians(self._wavefield.waves[0])
        self._probes: dict[int, Probes] = {}
        self._layers = strata.interval.size
        self._waves = np.array([mode.wave for mode in strata.modes])
        self._smoothness = _smoothness(strata, self._worth, self._radians, nodes)
        paths, pair = self._paths[np.flatnonzero(self.used)], np.nonzero(self.used)[0]
        kind, slowing = np.zeros_like(pair), np.zeros((self._layers, nodes.count))
        if fit := matched.straight:  # it runs in the wall; a surface wave has its own common static
            own_paths = straight_paths(layout, fit.arrival.travel, nodes)
            own_paths.resize(rows.size, paths.shape[1])
            paths = sparse.vstack([paths, own_paths], format="csr")
            pair, kind = (
                np.append(pair, np.arange(rows.size)),
                np.append(kind, np.full_like(rows, not strata.direct)),
            )
            slowing[0] = fit.model.slowing[0]
            self._model = replace(fit.model, slowing=slowing, common=fit.model.common.repeat(2))
        else:
            self._model = Model.starting(slowing, matched.triggers, matched.pairs)
        self._inversion = Inversion(paths, pair, kind, self._model, matched.pairs, nodes)

    def search(self, interval: int, so_far: Mask) -> bool:
        """Scan one interval, given the nearer ones. Take its slowing and say so, if it is large."""
        matched, wavefield = self._matched, self._wavefield
        unit = np.zeros_like(self._model.slowing)
        layers = np.flatnonzero(wavefield.strata.interval == interval)
        unit[layers] = 1
        rates = self._rock_delays(unit)
        beyond = np.arange(self._layers) - layers[-1]
        chosen = self.near & so_far & (beyond >= 0) & (beyond <= PROBED_LEVELS)
        if not chosen.any():
            return False
        most = PROBES_A_NODE * matched.nodes.count
        chosen &= self._random < most / np.count_nonzero(chosen)
        pair, mode, _ = np.nonzero(chosen)
        traces = wavefield.waves.reshape(-1, wavefield.waves.shape[2])
        at = self._waves[mode] * wavefield.waves.shape[1] + matched.rows[pair]
        times = wavefield.times[matched.rows][chosen]
        old = windows.cut(traces, times[:, None], at)
        probes = self._probes[interval] = Probes(
            old, pair, times, self._predicted()[chosen], rates[chosen],
            matched.pairs.layout.midpoints_m[pair], np.sqrt(self._worth[chosen]),
        )  # fmt: skip
        low = None
        if wavefield.strata.elastic:
            low = self._low_traces, in_low_band(probes, wavefield.low_waves, at)
        found, rate = scan(matched.traces, probes, matched.nodes, low)
        if large := bool(np.abs(found).max() * rate > LARGE_DELAY_PERIODS):
            self._model.slowing[layers] += found
        return large

    def step(self, chosen: Mask, wary: bool = False, reweigh: bool = True) -> float:
        """Improve the model once by some of the windows. Return how far most delays moved."""
        matched, inversion = self._matched, self._inversion
        before, times, gains = inversion.predict(self._model), self._predicted(), self._gains
        found = self._wavefield.project(matched.rows, matched.traces, times, gains)
        residuals, band_misfit = self._residuals(found, chosen, wary)
        if fit := matched.straight:
            rest = fit.delays - before[residuals.delays.size :]
            residuals = residuals.joined(replace(fit.residuals, delays=rest))
            band_misfit = np.append(band_misfit, fit.band_misfit)
        if reweigh:  # the normal matrix is costly, and one that is a step old serves as well
            inversion.weigh(residuals.weights)
        self._model = inversion.improve(self._model, residuals.forces, self._smoothness)
        moved = inversion.predict(self._model) - before
        residuals = replace(residuals, delays=residuals.delays - moved)
        self.solution = Solution(
            self._model, inversion, residuals, self.used, self.near, times, gains, found,
            band_misfit, self._probes,
        )  # fmt: skip
        return float(np.quantile(np.abs(moved), 0.99))

    @cached_property
    def _low_traces(self) -> Complex:
        return low_band(self._matched.traces)

    def _residuals(self, found: Projection, chosen: Mask, wary: bool) -> tuple[Residuals, Array]:
        """Return the delays that are left. Each is linear in the noise, however faint its wave."""
        noise, used = found.noise + self._own_noise, self.used
        # The baseline leaves something of itself too, which is no change.
        left = found.left - self._gains * self._own_left
        tilt = tilted(left, found.earlier - self._gains * self._own_earlier, self._radians)
        self._gains, gains = self._pooled_gains(found, 1 / noise)
        scale = (gains * self._radians * found.energy)[used] + 1e-12
        precision = scale * (gains * self._radians * chosen / noise)[used]
        rock = self._rock_delays(self._model.slowing)
        residuals = robust(
            np.clip(left.imag[used] / scale, -1, 1),
            precision,
            RAY_SHARE[self._wavefield.strata.elastic] * rock[used],
        )
        if wary and self._wavefield.strata.elastic:
            residuals = residuals.scaled(self._trust(residuals, rock)[used])
        return residuals, np.clip(tilt.imag[used] / scale, -1, 1)

    def _trust(self, residuals: Residuals, rock: Array) -> Array:
        """Return how far each window belongs to a group that agrees with the others."""
        whole = np.take_along_axis(rock, np.abs(rock).argmax(axis=2, keepdims=True), axis=2)
        trust, forces, weights = np.zeros((3, *rock.shape))
        forces[self.used], weights[self.used] = residuals.forces, residuals.weights
        for half in (self.near, ~self.near):
            weight = self._pooled(weights * half) + 1e-9
            mean = self._pooled(forces * half) / weight
            allowed = (STRAY_SHARE * whole) ** 2 + STRAY_PERIODS**2 + 4 / weight
            changed = whole**2 / (whole**2 + CHANGED_PERIODS**2)
            short = changed * (mean * whole < 0) * mean**2 / (mean**2 + allowed / 4)
            usual = (weight**2).sum(axis=(1, 2), keepdims=True) / weight.sum(
                axis=(1, 2), keepdims=True
            )
            flat = (2 * usual / (usual + 3 * weight)) ** (changed / 2)  # no group decides alone
            trust += half * flat * (1 - (1 - SHORT_WEIGHT) * short) / np.sqrt(1 + mean**2 / allowed)
        return trust

    def _pooled_gains(self, found: Projection, weights: Array) -> tuple[Array, Array]:
        """Return how strong each wave is in the repeat: in phase with the model, and at all."""
        energy = found.energy * weights
        products = self._pooled(found.left * weights + self._gains * energy)
        gains = (products + 1) / (self._pooled(energy) + 1)
        return np.clip(gains.real, 0, GAINS[1]), np.clip(np.abs(gains), *GAINS)

    def _pooled(self, values: np.ndarray) -> np.ndarray:
        """Return each window's sum with those of the same mode and level that reflect nearby."""
        nodes, midpoints_m = self._matched.nodes, self._matched.pairs.layout.midpoints_m
        sums = nodes.sums(midpoints_m, values, POOLED_WAVELENGTHS * nodes.wavelength_m)
        return sums[nodes.nearest(midpoints_m)]

    def _predicted(self) -> Array:
        """Return the times [pair, mode, level] of the repeat's reflections, by the model."""
        model, matched = self._model, self._matched
        statics = model.statics(matched.pairs) - matched.advanced
        return self._times + self._rock_delays(model.slowing) + statics[:, None, None]

    def _rock_delays(self, slowing: Array) -> Array:
        flat = slowing.ravel().astype(np.float32)
        return (self._paths @ flat).reshape(self.used.shape)


def _smoothness(strata: Strata, worth: Array, radians: float, nodes: Nodes) -> Smoothness:
    """Return what is expected of the slowing.

    Poor data must give a noisy answer with a wide error, and not a flat one with a narrow error.
    So the rock is allowed to be at least as rough as its own windows could show.
    """
    vertical = np.array([2 * strata.thickness_m / mode.down for mode in strata.modes])
    inside = strata.interval == strata.interval[:, None]
    by_level = (worth.sum(axis=0) * (radians * vertical @ inside) ** 2).sum(axis=0)
    information = inside @ by_level / inside.sum(axis=1) / nodes.count
    step = nodes.step_m / nodes.wavelength_m
    along = np.maximum(
        ROUGHNESS[strata.elastic] * np.sqrt(step), NOISE_ROUGHNESS / np.sqrt(information + 1e-9)
    )
    along = np.minimum(along, ROUGHEST)
    along[0] = straight.smoothness(nodes).along[0]
    across = np.where(np.diff(strata.interval, append=-2) == 0, LAYERING * along, np.inf)
    edges = np.append(straight.EDGE, np.full(along.size - 1, EDGE[strata.elastic]))
    return Smoothness(along, across, edges)


def _weighted_quantile(values: Array, weights: Array, share: float) -> float:
    order = np.argsort(values, axis=None)
    sums = np.cumsum(weights.ravel()[order], dtype=float)
    return float(values.ravel()[order[np.searchsorted(sums, share * sums[-1])]])


def _mean_radians(traces: Complex) -> float:
    """Return how far the traces' phase turns in a period."""
    turn = np.angle(np.vdot(traces[:, :-1], traces[:, 1:]))
    return max(float(turn) * windows.SAMPLES_PER_PERIOD, 1.0)
