"""One step of the least squares for slowing and statics, and the errors of its result."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from minemon.arrays import Array
from minemon.timelapse.banded import NormalEquations
from minemon.timelapse.delays import MEDIAN_TO_SIGMA, Residuals
from minemon.timelapse.groups import group_means
from minemon.timelapse.matching import Matched
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.rays import Paths, trace_rays

# How much slowness is expected to wander over one wavelength along the line.
ROUGHNESS = 0.0012
# Whatever the noise, the result is smoothed over a length between these, in wavelengths.
SMOOTHING_WAVELENGTHS = (0.4, 2.0)
EDGE_SIGMAS = 1.0  # a step between nodes that is larger than this is smoothed less
LARGEST_SLOWING_SIGMA = 0.3  # holds the nodes that no ray reaches
LEAST_STATIC_SIGMA = 0.004  # periods
OUTLYING_STATIC_SIGMAS = 3.0
DRAWS = 96  # of noise, for the errors: each is then right to 7 % before smoothing


@dataclass(frozen=True)
class Model:
    """What is solved for. Statics are in periods."""

    slowing: Array  # [event, node]; relative change of slowness: along the working, then intervals
    shots: Array  # [shot station]
    receivers: Array  # [receiver station]

    @property
    def vector(self) -> Array:
        """Return all the unknowns in one row."""
        return np.concatenate([self.slowing.ravel(), self.shots, self.receivers])

    def like(self, vector: Array) -> "Model":
        """Return the model of this shape that has the given unknowns."""
        slowing, shots, receivers = np.split(
            vector, np.cumsum([self.slowing.size, self.shots.size])
        )
        return Model(slowing.reshape(self.slowing.shape), shots, receivers)


@dataclass(frozen=True)
class Linearised:
    """The delays of one model, and how they change near it."""

    model: Model
    rows: sparse.csr_array  # from the unknowns to the flattened delays
    delays: Array  # [pair, event]

    @classmethod
    def at(cls, model: Model, paths: Paths, matched: Matched) -> "Linearised":
        """Trace the rays through a model."""
        rays, delays = trace_rays(paths, model.slowing)
        events = delays.shape[1]
        ones, starts = np.ones(delays.size), np.arange(delays.size + 1)
        statics = [
            sparse.csr_array((ones, np.repeat(station, events), starts))
            for station in (matched.shot_station, matched.receiver_station)
        ]
        static = model.shots[matched.shot_station] + model.receivers[matched.receiver_station]
        return cls(model, sparse.hstack([rays, *statics], format="csr"), delays + static[:, None])

    def predict(self, model: Model) -> Array:
        """Return the delays [pair, event] of a model that is near this one."""
        return self.delays + (self.rows @ (model.vector - self.model.vector)).reshape(
            self.delays.shape
        )


class Inversion:
    """The normal equations about one model."""

    def __init__(
        self, model: Model, linearised: Linearised, residuals: Residuals, matched: Matched,
        nodes: Nodes, wavelength_m: float,
    ) -> None:  # fmt: skip
        self._model, self._rows, self._residuals = model, linearised.rows, residuals
        positions_m = _positions_m(model, matched, nodes)
        information = _information(model, linearised.rows, residuals.weights)
        self._steps, self._step_weights = _smoothing(
            model, information, nodes.step_m / wavelength_m
        )
        self._damping = _damping(model, positions_m)
        blocks = [
            (linearised.rows, residuals.weights.ravel()),
            (self._steps, self._step_weights),
            (sparse.eye_array(positions_m.size, format="csr"), self._damping),
        ]
        self._equations = NormalEquations(blocks, positions_m)
        # Shots are damped toward their own mean, which is free: a whole visit may trigger late.
        is_shot = model.like(np.zeros(positions_m.size))
        self._pull = (
            self._damping * Model(is_shot.slowing, is_shot.shots + 1, is_shot.receivers).vector
        )
        self._pulled = self._equations.solve(self._pull)

    def improved(self) -> Model:
        """Return the model that best explains the delays."""
        unknowns, residuals = self._model.vector, self._residuals
        gradient = (residuals.weights * residuals.delays).ravel() @ self._rows
        gradient -= (self._step_weights * (self._steps @ unknowns)) @ self._steps
        gradient -= (
            self._damping * unknowns - self._pull * (self._pull @ unknowns) / self._pull.sum()
        )
        return self._model.like(unknowns + self._solve(gradient))

    def sigmas(self) -> Array:
        """Return the standard error [event, node] that noise gives the slowing.

        The residuals are given random signs and inverted again (a wild bootstrap).
        """
        residuals, slowing = self._residuals, self._model.slowing
        answer = residuals.slopes.sum(axis=0) / np.maximum(residuals.weights.sum(axis=0), 1e-30)
        forces = (residuals.weights * residuals.delays / np.maximum(answer, 0.3)).ravel()
        count = np.count_nonzero(forces)
        fitted = min(
            self._model.shots.size + self._model.receivers.size + slowing.size / 3, count / 2
        )
        random = np.random.default_rng(0)
        squares = np.zeros(slowing.size)
        for _ in range(DRAWS // 32):
            signs = 2.0 * random.integers(0, 2, (forces.size, 32), np.int8) - 1
            draws = self._solve(self._rows.T @ (forces[:, None] * signs))[: slowing.size]
            squares += (draws**2).sum(axis=1)
        return np.sqrt(squares / DRAWS * count / max(count - fitted, 1)).reshape(slowing.shape)

    def _solve(self, right: Array) -> Array:
        held = self._equations.solve(right)
        freedom = self._pull.sum() * (1 + 1e-9) - self._pull @ self._pulled
        return held + np.multiply.outer(self._pulled, self._pull @ held) / freedom


def _positions_m(model: Model, matched: Matched, nodes: Nodes) -> Array:
    return Model(
        np.tile(nodes.positions_m, (len(model.slowing), 1)),
        group_means(matched.shot_station, matched.layout.source_m),
        group_means(matched.receiver_station, matched.layout.receiver_m),
    ).vector


def _information(model: Model, rows: sparse.csr_array, weights: Array) -> Array:
    """Return, for each event, the weight that its own delays put on a usual node of its field."""
    events, nodes = model.slowing.shape
    information = np.zeros(events)
    for event in np.flatnonzero(weights.any(axis=0)):
        field = np.zeros(rows.shape[1])
        field[event * nodes : (event + 1) * nodes] = 1
        own = weights * (np.arange(events) == event)
        by_node = ((own.ravel() * (rows @ field)) @ rows)[field > 0]
        information[event] = (by_node @ by_node) / max(by_node.sum(), 1e-30)
    return information


def _smoothing(model: Model, information: Array, step: float) -> tuple[sparse.csr_array, Array]:
    """Return the differences between neighbouring nodes, and their weights."""
    events, nodes = model.slowing.shape
    left = (nodes * np.arange(events)[:, None] + np.arange(nodes - 1)).ravel()
    steps = sparse.csr_array(
        (
            np.tile([-1.0, 1.0], left.size),
            np.column_stack([left, left + 1]).ravel(),
            2 * np.arange(left.size + 1),
        ),
        shape=(left.size, model.vector.size),
    )
    least, most = (information * (length / step) ** 2 for length in SMOOTHING_WAVELENGTHS)
    weights = np.maximum(np.clip(1 / (ROUGHNESS**2 * step), least, most), 1.0)[:, None]
    sizes = np.abs(np.diff(model.slowing)) * np.sqrt(weights) / EDGE_SIGMAS
    return steps, (weights / np.sqrt(1 + sizes**2)).ravel()


def _damping(model: Model, positions_m: Array) -> Array:
    where = model.like(positions_m)
    return Model(
        np.full(model.slowing.shape, LARGEST_SLOWING_SIGMA**-2),
        _static_weights(model.shots - np.median(model.shots), where.shots),
        _static_weights(model.receivers, where.receivers),
    ).vector


def _static_weights(statics: Array, positions_m: Array) -> Array:
    """Return inverse variances, from how much neighbouring statics differ."""
    steps = np.diff(statics[np.argsort(positions_m, kind="stable")])
    sigma = MEDIAN_TO_SIGMA * np.median(np.abs(steps)) / np.sqrt(2) if steps.any() else 0.03
    return 1 / (max(sigma, LEAST_STATIC_SIGMA) ** 2 + (statics / OUTLYING_STATIC_SIGMAS) ** 2)
