"""The wave that runs along the wall: its slowing, and the crew's statics and polarities.

Its arrival is followed outward from the shots, a few periods at a time. Each stage predicts the
next, so that no cycle is skipped however much the whole path has slowed. Times are in periods.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.ndimage import gaussian_filter1d
from scipy.sparse.linalg import SuperLU, splu

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.seismic.filters import energy, samples_at
from minemon.seismic.grid import group_sums
from minemon.timelapse.inversion import DRAWS, LEAST_SIGMA
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.pairing import Layout, Pairs
from minemon.timelapse.zones import MEDIAN_TO_SIGMA

STAGE_PERIODS, STAGE_SHARE = 2.0, 0.25  # a stage adds this much travel, or this share if more
LAST_STEPS = 3  # with all the traces, so that weights and polarities settle
# The slowing is expected to wander by this over one wavelength of line, and by this share of its
# range. That is taken on its broad shape, or else its own noise would loosen it further.
ROUGHNESS, ROUGHNESS_SHARE = 0.002, 0.15
# A wave finds a way round slow rock that no ray describes: its delay is unsure by this share.
STRAYING_SHARE = 0.05
OUTLIER_SIGMAS = 2.4  # such a residual counts by half (Cauchy's weights, 95 % efficient)
# Statics are expected to be this large until so many stations have shown their own size.
UNKNOWN_STATIC, FEW_STATIONS = 0.03, 6
REVERSED_VOTE = -0.4  # a station is reversed when its traces say so by this majority
LEAST_CORRELATION = 0.4  # of the rays that pass a node, or the wall is not measured there


@dataclass(frozen=True)
class Arrival:
    """One linear event on each pair of traces. Arrays are [pair]."""

    baseline_times: Array
    times: Array  # in the repeat, had nothing changed
    travel: Array  # how long it has been on its way
    clear: Mask
    reach: float  # of its window, to either side


@dataclass(frozen=True)
class WallFit:
    """The wave's delays [pair], and what explains them."""

    arrival: Arrival
    slowness_change: Array  # [node]; the relative change of slowness
    sigmas: Array
    repeats: Mask  # [node]; where the wave is alike in both surveys
    shots: Array  # [shot station]; its static, with that of the whole visit
    receivers: Array  # [receiver station]
    delays: Array
    correlation: Array  # of the two windows, at the model's delay
    turned: Mask  # where the repeat's polarity was reversed

    def statics(self, pairs: Pairs) -> Array:
        """Return each pair's statics together."""
        return self.shots[pairs.shot_station] + self.receivers[pairs.receiver_station]


def fit_wall(
    baseline: Complex, repeat: Complex, arrival: Arrival, triggers: Array, pairs: Pairs,
    nodes: Nodes,
) -> WallFit:  # fmt: skip
    """Return the fit, starting from `triggers` [shot station]. Reversed traces are turned over."""
    lags = np.linspace(-1, 1, 1 + round(6 * arrival.reach)) * arrival.reach
    taper = np.cos(np.pi * lags / arrival.reach / 2.8).astype(np.float32)
    old = _windows(baseline, arrival.baseline_times, lags, taper)
    turn = np.angle(np.vdot(old[arrival.clear, :-1], old[arrival.clear, 1:])) % (2 * np.pi)
    radians = max(turn / (lags[1] - lags[0]), 1.0)  # a period
    system = _System(arrival, triggers, pairs, nodes)
    signs: Array = np.ones(arrival.times.size)
    for used in _stages(arrival):
        predicted = system.rows @ system.model
        new = _windows(repeat, arrival.times + predicted, lags, taper)
        correlation = np.einsum("pk,pk->p", old, new.conj())
        signs = _polarities(correlation * used, signs, pairs)
        correlation *= signs
        delays = predicted + np.angle(correlation) / radians
        system.improve(delays, used, np.clip(np.abs(correlation) ** 2, 1e-6, 1))
    repeat[signs < 0] *= -1
    slowness_change, shots, receivers, common = system.parts()
    weights = arrival.clear / np.maximum(arrival.travel, 1) ** 2
    repeats = (weights * (correlation.real - LEAST_CORRELATION)) @ system.paths > 0
    ends_m = pairs.layout.receiver_m  # beyond them, a delay may as well be a trigger
    repeats &= (ends_m.min() <= nodes.positions_m) & (nodes.positions_m <= ends_m.max())
    return WallFit(
        arrival, slowness_change, system.sigmas(delays), repeats, shots + common, receivers, delays,
        correlation.real, signs < 0,
    )  # fmt: skip


class _System:
    """Damped least squares for the slowing, the shots' and receivers' statics, and a common one."""

    _weights: Array
    _prior: sparse.csr_array
    _factor: SuperLU

    def __init__(self, arrival: Arrival, triggers: Array, pairs: Pairs, nodes: Nodes) -> None:
        self._arrival, self._pairs, self._nodes = arrival, pairs, nodes
        self.paths = _paths(pairs.layout, arrival.travel, nodes)
        stations = pairs.shot_station, pairs.receiver_station, 0 * pairs.shot_station
        blocks = [self.paths, *map(_membership, stations)]
        self.rows = sparse.hstack(blocks, format="csr")
        self._ends = np.cumsum([block.shape[1] for block in blocks])
        self.model = np.zeros(self._ends[-1])
        _, shots, _, common = self.parts()
        common[:] = np.median(triggers)
        shots[:] = triggers - common

    def parts(self) -> list[Array]:
        """Return views of the four kinds of unknown."""
        return np.split(self.model, self._ends[:-1])

    def improve(self, delays: Array, used: Mask, alike: Array) -> None:
        """Take one step toward the delays, whose windows have these squared correlations."""
        residuals, variance = delays - self.rows @ self.model, (1 - alike) / alike + 1e-3
        scale = MEDIAN_TO_SIGMA * np.median((np.abs(residuals) / np.sqrt(variance))[used])
        straying = STRAYING_SHARE * (self.paths @ self.parts()[0])
        variance = scale**2 * variance + LEAST_SIGMA**2 + straying**2
        self._weights = used / (variance + (residuals / OUTLIER_SIGMAS) ** 2)
        rows = self.rows[used]
        normal = rows.T @ rows.multiply(self._weights[used, None]).tocsr()
        right = (self._weights * delays) @ self.rows
        for _ in range(2):  # the prior follows the model, so that a zone keeps its edges
            self._prior = self._whitening()
            matrix = (normal + self._prior.T @ self._prior).tocsc()
            self._factor = splu(matrix, "MMD_AT_PLUS_A", 0, options={"SymmetricMode": True})
            self.model = self._factor.solve(right)

    def _whitening(self) -> sparse.csr_array:
        """Return the matrix that turns the unknowns into independent draws of the prior."""
        slowness_change, shots, receivers, _ = self.parts()
        broad = gaussian_filter1d(
            slowness_change, self._nodes.wavelength_m / self._nodes.step_m / 2
        )
        step = np.hypot(ROUGHNESS, ROUGHNESS_SHARE * np.ptp(broad))
        step *= np.sqrt(self._nodes.step_m / self._nodes.wavelength_m)
        # A large step costs in proportion to its size, and not to its square.
        steps = np.sqrt(step * np.hypot(step, np.diff(slowness_change)))
        sigmas = np.concatenate([1 + 0 * slowness_change, _sizes(shots), _sizes(receivers), [1]])
        shape = steps.size, sigmas.size
        differences = sparse.diags_array([-1 / steps, 1 / steps], offsets=[0, 1], shape=shape)
        return sparse.vstack([sparse.diags_array(1 / sigmas), differences], format="csr")

    def sigmas(self, delays: Array) -> Array:
        """Return the slowing's error: the widest wild bootstrap, the prior's, and the wave's own.

        Where all rays run one way, statics that drift along the line pass for a slowing. A crew's
        habits change on the way, so they may drift by as much as they scatter.
        """
        random, pairs, layout = np.random.default_rng(0), self._pairs, self._pairs.layout
        residuals, (slowness_change, _, receivers, _) = (
            delays - self.rows @ self.model,
            self.parts(),
        )

        def variance(right: Array) -> Array:
            draws = self._factor.solve(right)[: slowness_change.size]
            return np.exp(gaussian_filter1d(np.log(np.mean(draws**2, axis=1) + 1e-30), 2.0))

        def resampled(group: Indices) -> Array:
            signs = random.choice([-1.0, 1.0], (group.max() + 1, DRAWS))[group]
            return variance(self.rows.T @ ((self._weights * residuals)[:, None] * signs))

        groups = pairs.shot_station, pairs.receiver_station, layout.offset_bins(DRAWS)
        noise = np.max([resampled(group) for group in groups], axis=0)
        prior = variance(self._prior.T @ random.standard_normal((self._prior.shape[0], DRAWS)))
        clear, one_way = self._arrival.clear, np.sign(layout.receiver_m - layout.source_m).mean()
        scatter = np.median(np.abs(receivers[pairs.receiver_station] + residuals)[clear])
        drift = one_way * MEDIAN_TO_SIGMA * scatter / max(np.median(self._arrival.travel[clear]), 1)
        return np.sqrt(noise + prior + drift**2 + (STRAYING_SHARE * slowness_change) ** 2)


def _sizes(statics: Array) -> Array:
    """Return how large each static is expected to be. One loose geophone may be far the worst."""
    usual = MEDIAN_TO_SIGMA * np.median(np.abs(statics)) if statics.any() else UNKNOWN_STATIC
    squares = statics.size * usual**2 + FEW_STATIONS * UNKNOWN_STATIC**2
    return np.sqrt(squares / (statics.size + FEW_STATIONS) + (statics / OUTLIER_SIGMAS) ** 2)


def _membership(groups: Indices) -> sparse.csr_array:
    return sparse.csr_array((np.ones(groups.size), (np.arange(groups.size), groups)))


def _paths(layout: Layout, travel: Array, nodes: Nodes) -> sparse.csr_array:
    """Return [pair, node]: the time that the wave spends beside each node."""
    first, last = np.sort(nodes.places(np.array([layout.source_m, layout.receiver_m])), axis=0)
    last = np.maximum(last, first + 1e-3)
    columns = first.astype(int)[:, None] + np.arange(int((last - first).max()) + 3)
    # The integral of the triangle that interpolates between nodes, at each end of the path.
    begun, ended = (np.clip(end[:, None] - columns, -1, 1) for end in (first, last))
    shares = ended - begun - (ended * np.abs(ended) - begun * np.abs(begun)) / 2
    pair, _ = crossed = np.nonzero(shares)
    times = shares[crossed] * (travel / (last - first))[pair]
    return sparse.csr_array((times, (pair, columns[crossed])), (travel.size, nodes.count))


def _stages(arrival: Arrival) -> list[Mask]:
    travel = arrival.travel[arrival.clear]
    limits = [travel.min() + STAGE_PERIODS]
    while limits[-1] < travel.max():
        limits.append(limits[-1] + max(STAGE_PERIODS, STAGE_SHARE * limits[-1]))
    limits = [limits[0], *limits, *[np.inf] * LAST_STEPS]
    return [arrival.clear & (arrival.travel <= limit) for limit in limits]


def _windows(traces: Complex, times: Array, lags: Array, taper: Array) -> Complex:
    cut = samples_at(traces, times[:, None] + lags) * taper
    return cut / np.maximum(np.sqrt(energy(cut)), np.float32(1e-12))[:, None]


def _polarities(correlation: Complex, signs: Array, pairs: Pairs) -> Array:
    """Return -1 for each trace that is reversed against its partner, else 1."""
    for station in (pairs.shot_station, pairs.receiver_station):
        votes = group_sums(station, signs * correlation.real * np.abs(correlation))
        voters = group_sums(station, np.abs(correlation) ** 2) + 0.5
        signs = signs * np.where(votes < REVERSED_VOTE * voters, -1, 1)[station]
    return signs
