"""From delays to the slowing along the line, together with shot and receiver statics.

No ray is longer than the spread, so with the unknowns in order of position the normal matrix is
banded, and the cost follows the line's length.
"""

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from minemon.model.arrays import Array, Indices
from minemon.seismic.compiled import kernel
from minemon.seismic.groups import group_means
from minemon.timelapse.matching.pairing import Pairs
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.zones.stretches import MEDIAN_TO_SIGMA

LARGEST_SLOWING_SIGMA = 0.3  # holds the nodes that no ray reaches
# Of slowness: a drop of 35 % and a rise of 25 %. Rock that has lost more no longer reflects.
MOST_SLOWING, MOST_QUICKENING = 0.55, 0.2
FEW_STATIONS = 6  # the statics of this many count as much as their expected size
UNKNOWN_STATIC_SIGMA = 0.03  # periods; until the statics have been solved for once
OUTLYING_STATIC_SIGMAS = 3.0  # one loose geophone may be far worse than the rest
COMMON_STATIC_SIGMA = 1.0  # periods; a whole visit may trigger late
REWEIGHTINGS = 3  # of the smoothing, each of which sharpens a zone's edges
# The smoothing allows for the flanks of zones. Other rock is rough by this share of that.
ROUGHNESS_SHARE = 0.5
BLOCK_PAIRS = 6  # neighbouring traces share most of their rays' nodes, and are multiplied together


@dataclass(frozen=True)
class Model:
    """One value for each unknown. Statics are in periods."""

    slowing: Array  # [row, node]; relative change of slowness
    shots: Array  # [shot station]
    receivers: Array  # [receiver station]
    common: Array  # [kind of wave]; the static that all its traces share

    @classmethod
    def starting(cls, slowing: Array, triggers: Array, pairs: Pairs) -> "Model":
        """Return a model whose only statics are the triggers [shot station]."""
        common = np.median(triggers, keepdims=True)
        return cls(slowing, triggers - common, np.zeros(pairs.receiver_station.max() + 1), common)

    @property
    def vector(self) -> Array:
        """Return all the unknowns in one row."""
        return np.concatenate([self.slowing.ravel(), self.shots, self.receivers, self.common])

    def like(self, vector: Array) -> "Model":
        """Return the model of this shape that has the given unknowns."""
        ends = np.cumsum([self.slowing.size, self.shots.size, self.receivers.size])
        slowing, *statics = np.split(vector, ends)
        return Model(slowing.reshape(self.slowing.shape), *statics)

    def statics(self, pairs: Pairs) -> Array:
        """Return each pair's statics together, for the first kind of wave."""
        own = self.shots[pairs.shot_station] + self.receivers[pairs.receiver_station]
        return own + self.common[0]


@dataclass(frozen=True)
class Smoothness:
    """How much the slowing is expected to differ between neighbours."""

    along: Array  # [row]; from node to node
    across: Array  # [row]; from each row to the next, and infinite where they are unrelated
    # [row]; a step's weight falls with this power of its size. At 1 it costs in proportion to it.
    edges: Array


class Inversion:
    """Damped least squares for one set of rays.

    `paths` maps the flattened slowing to the delays, and `pair` and `kind` say whose each delay is.
    """

    def __init__(
        self, paths: sparse.csr_array, pair: Indices, kind: Indices, model: Model, pairs: Pairs,
        nodes: Nodes,
    ) -> None:  # fmt: skip
        stations = pairs.shot_station, pairs.receiver_station
        statics = [_membership(station[pair], station.max() + 1) for station in stations]
        self.rows = sparse.hstack([paths, *statics], format="csr", dtype=float)
        self.pair, self.kind = pair, kind
        self._kinds = _membership(kind, model.common.size)
        positions_m = np.concatenate(
            [
                np.tile(nodes.positions_m, paths.shape[1] // nodes.count),
                group_means(pairs.shot_station, pairs.layout.source_m),
                group_means(pairs.receiver_station, pairs.layout.receiver_m),
            ]
        )
        self._order = np.argsort(positions_m, kind="stable")
        self._rank = np.argsort(self._order).astype(np.int32)
        self._width = _width(self.rows.indptr, self.rows.indices, self._rank)

    def predict(self, model: Model) -> Array:
        """Return the delays of a model."""
        own = model.vector[: self.rows.shape[1]]
        return self.rows @ own + model.common[self.kind]

    def weigh(self, weights: Array) -> None:
        """Take the delays' inverse variances, which hold until the next call."""
        self._band = self._outer(self.rows, self.pair, weights, self._width)
        weighted = self._kinds.toarray() * weights[:, None]
        self._border, self._corner = self.rows.T @ weighted, np.diag(weighted.sum(axis=0))

    def pull(self, forces: Array) -> Array:
        """Return the right-hand sides [unknown, ...] of weighted residuals [delay, ...]."""
        parts = [self.rows.T @ forces, self._kinds.T @ forces]
        return sparse.vstack(parts) if sparse.issparse(forces) else np.concatenate(parts)

    def prior_draws(self, random: np.random.Generator, count: int) -> Array:
        """Return right-hand sides for the statics and the roughness that the priors leave out."""
        steps, weights = self._smoothing
        damping = self.damping.vector[:, None]
        draws = random.standard_normal((damping.size, count)) * np.sqrt(damping)
        rough = random.standard_normal((weights.size, count)) * np.sqrt(weights)[:, None]
        draws[: steps.shape[1]] += ROUGHNESS_SHARE * (steps.T @ rough)
        return draws

    def improve(self, model: Model, forces: Array, smoothness: Smoothness) -> Model:
        """Return the model that best explains the residuals, given times their weights.

        Large steps in the slowing cost far less than their square, so that a
        zone keeps its depth and its edges.
        """
        steps, sigmas, edges = _steps(model, smoothness, self.rows.shape[1])
        start, pulled, better = model.vector, self.pull(forces), model
        self.damping = _damping(model)
        for _ in range(REWEIGHTINGS):
            sizes = steps @ better.vector[: steps.shape[1]] / sigmas
            weights = 1 / sigmas**2 / np.hypot(1, sizes) ** edges
            self._smoothing = steps, weights
            self._factorise(steps, weights)
            held = self.damping.vector * start
            held[: steps.shape[1]] += (weights * (steps @ start[: steps.shape[1]])) @ steps
            better = model.like(start + self.solve(pulled - held))
        # The bounds only keep a survey of some other line from giving a negative slowness.
        np.clip(better.slowing, -2 * MOST_QUICKENING, 2 * MOST_SLOWING, out=better.slowing)
        return better

    def solve(self, right: Array) -> Array:
        """Return the unknowns [unknown, ...] for right-hand sides of the same shape.

        The common statics touch every trace, so they border the band (Schur's complement).
        """
        count = self._rank.size
        own = self._banded(right[:count])
        common = np.linalg.solve(self._schur, right[count:] - self._border.T @ own)
        return np.concatenate([own - self._bordered @ common, common])

    def _factorise(self, steps: sparse.csr_array, weights: Array) -> None:
        width = max(self._width, _width(steps.indptr, steps.indices, self._rank))
        band, damping = self._outer(steps, np.arange(weights.size), weights, width), self.damping
        band[:, : self._width + 1] += self._band
        band[:, 0] += damping.vector[self._order]
        self._factor = linalg.cholesky_banded(band.T, True, lower=True, check_finite=False)
        self._bordered = self._banded(self._border)
        self._schur = self._corner + np.diag(damping.common) - self._border.T @ self._bordered

    def _banded(self, right: Array) -> Array:
        ordered = linalg.cho_solve_banded(
            (self._factor, True), right[self._order], check_finite=False
        )
        return ordered[self._rank]

    def _outer(self, rows: sparse.csr_array, pair: Indices, weights: Array, width: int) -> Array:
        band = np.zeros((self._rank.size, width + 1))
        runs = np.flatnonzero(np.diff(pair // BLOCK_PAIRS, prepend=-1, append=-1))
        matrix = rows.indptr, rows.indices, rows.data
        _accumulate(*matrix, runs, weights.astype(float), self._rank, band)
        return band


def _membership(groups: Indices, count: int) -> sparse.csr_array:
    starts = np.arange(groups.size + 1, dtype=np.int32)
    parts = np.ones(groups.size, np.float32), groups.astype(np.int32), starts
    return sparse.csr_array(parts, shape=(groups.size, count))


def _steps(
    model: Model, smoothness: Smoothness, unknowns: int
) -> tuple[sparse.csr_array, Array, Array]:
    """Return the differences between neighbouring nodes, with the size and the edge of each."""
    number = np.arange(model.slowing.size).reshape(model.slowing.shape)
    joined, nodes = np.flatnonzero(np.isfinite(smoothness.across[:-1])), model.slowing.shape[1]
    firsts = np.append(number[:, :-1], number[joined])
    seconds = np.append(number[:, 1:], number[joined + 1])
    sigmas = np.append(smoothness.along.repeat(nodes - 1), smoothness.across[joined].repeat(nodes))
    parts = (
        np.tile([-1.0, 1.0], firsts.size),
        np.column_stack([firsts, seconds]).ravel().astype(np.int32),
        2 * np.arange(firsts.size + 1, dtype=np.int32),
    )
    return (
        sparse.csr_array(parts, shape=(firsts.size, unknowns)),
        sigmas,
        smoothness.edges[firsts // nodes],
    )


def _damping(model: Model) -> Model:
    """Return the inverse variance of each unknown."""
    return Model(
        np.full(model.slowing.shape, LARGEST_SLOWING_SIGMA**-2),
        _static_weights(model.shots),
        _static_weights(model.receivers),
        np.full(model.common.size, COMMON_STATIC_SIGMA**-2),
    )


def _static_weights(statics: Array) -> Array:
    """Take the statics' usual size from those found so far."""
    usual = MEDIAN_TO_SIGMA * np.median(np.abs(statics)) if statics.any() else UNKNOWN_STATIC_SIGMA
    # A few stations cannot show how small statics are: the slowing would take them up.
    usual = np.sqrt(
        (statics.size * usual**2 + FEW_STATIONS * UNKNOWN_STATIC_SIGMA**2)
        / (statics.size + FEW_STATIONS)
    )
    return 1 / (usual**2 + (statics / OUTLYING_STATIC_SIGMAS) ** 2)


@kernel
def _width(starts: Indices, columns: Indices, rank: Indices) -> int:
    width = 0
    for row in range(starts.size - 1):
        low, high = rank.size, 0
        for entry in range(starts[row], starts[row + 1]):
            low, high = min(low, rank[columns[entry]]), max(high, rank[columns[entry]])
        width = max(width, high - low)
    return width


@kernel
def _accumulate(
    starts: Indices, columns: Indices, values: Array, runs: Indices, weights: Array, rank: Indices,
    band: Array,
) -> None:  # fmt: skip
    """Add the rows' weighted outer products to the band [column, distance below the diagonal].

    The rows of one run share most of their columns, so each run is multiplied as a dense block.
    """
    slots, places = np.zeros(rank.size, np.int64), np.empty(rank.size, np.int64)
    for run in range(runs.size - 1):
        rows = runs[run] + np.flatnonzero(weights[runs[run] : runs[run + 1]])
        low, high, count = rank.size, 0, 0
        for row in rows:
            for entry in range(starts[row], starts[row + 1]):
                place = rank[columns[entry]]
                slots[place], low, high = 1, min(low, place), max(high, place)
        for place in range(low, high + 1):
            if slots[place]:
                slots[place], places[count], count = count, place, count + 1
        block = np.zeros((rows.size, count))
        for index, row in enumerate(rows):
            root = np.sqrt(weights[row])
            for entry in range(starts[row], starts[row + 1]):
                block[index, slots[rank[columns[entry]]]] = root * values[entry]
        products = block.T @ block if count else block
        for first in range(count):
            column, slots[places[first]] = band[places[first]], 0
            for second in range(first, min(count, first + column.size)):
                if products[first, second] != 0:
                    column[places[second] - places[first]] += products[first, second]
