"""One step of the least squares for slowing and statics."""

import numpy as np
from scipy import sparse

from minemon.model.arrays import Array
from minemon.timelapse.groups import group_means
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.tomography import priors
from minemon.timelapse.tomography.banded import NormalEquations
from minemon.timelapse.tomography.delays import Residuals
from minemon.timelapse.tomography.model import Model
from minemon.timelapse.tomography.nodes import Nodes


class Inversion:
    """The normal equations about one model."""

    def __init__(
        self, model: Model, rows: sparse.csr_array, rates: Array, residuals: Residuals,
        matched: Matched, nodes: Nodes,
    ) -> None:  # fmt: skip
        self.model, self.rows, self.residuals = model, rows, residuals
        positions_m = _positions_m(model, matched, nodes)
        by_node = nodes.sums(matched.layout.midpoints_m, residuals.weights * rates**2, 0)
        information = (by_node**2).sum(axis=0) / np.maximum(by_node.sum(axis=0), 1e-30)
        self._steps, self._step_weights = priors.smoothing(model, information, nodes)
        self.damping = priors.damping(model)
        blocks = [
            (rows, residuals.weights.ravel()),
            (self._steps, self._step_weights),
            (sparse.eye_array(rows.shape[1], format="csr"), self.damping.vector),
        ]
        self._equations = NormalEquations(blocks, positions_m.vector)
        pull = model.zeros()
        pull.shots[:] = self.damping.shots
        self._pull = pull.vector
        self._pulled = self._equations.solve(self._pull)

    def improved(self) -> Model:
        """Return the model that best explains the delays."""
        unknowns, residuals = self.model.vector, self.residuals
        mean_shot = self._pull @ unknowns / self._pull.sum()
        gradient = (residuals.weights * residuals.delays).ravel() @ self.rows
        gradient -= (self._step_weights * (self._steps @ unknowns)) @ self._steps
        gradient -= self.damping.vector * unknowns - self._pull * mean_shot
        return self.model.like(unknowns + self.solve(gradient))

    def solve(self, right: Array) -> Array:
        """Return the unknowns [unknown, ...] for right-hand sides of the same shape.

        A whole visit may trigger late, so the shots' mean is free. That would fill the banded
        matrix, and is added to its solution instead (Sherman and Morrison's formula).
        """
        held = self._equations.solve(right)
        freedom = self._pull.sum() * (1 + 1e-9) - self._pull @ self._pulled
        return held + np.multiply.outer(self._pulled, self._pull @ held) / freedom


def _positions_m(model: Model, matched: Matched, nodes: Nodes) -> Model:
    return Model(
        np.tile(nodes.positions_m, (len(model.slowing), 1)),
        group_means(matched.shot_station, matched.layout.source_m),
        group_means(matched.receiver_station, matched.layout.receiver_m),
    )
