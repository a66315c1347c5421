"""What is assumed of a model where the delays say little: smooth rock, and small statics."""

import numpy as np
from scipy import sparse

from minemon.model.arrays import Array
from minemon.timelapse.tomography.model import Model
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.zones.stretches import MEDIAN_TO_SIGMA

ROUGHNESS = 0.002  # how much the slowing is expected to wander over one wavelength of line
# Whatever the noise, the smoothing length lies between these, in wavelengths. Poor data must give
# a noisy answer with a wide error, not a flat one with a narrow error.
SMOOTHING_WAVELENGTHS = (0.4, 1.5)
EDGE_SIGMAS = 1.0  # a step between nodes that is larger than this is smoothed less
LARGEST_SLOWING_SIGMA = 0.3  # holds the nodes that no ray reaches
LEAST_STATIC_SIGMA = 0.004  # periods
UNKNOWN_STATIC_SIGMA = 0.03  # periods; until the statics have been solved for once
OUTLYING_STATIC_SIGMAS = 3.0  # one loose geophone may be far worse than the rest


def smoothing(model: Model, information: Array, nodes: Nodes) -> tuple[sparse.csr_array, Array]:
    """Return the differences between neighbouring nodes, and their weights.

    `information` [event] is the weight that the delays put on a usual node. Large steps cost in
    proportion to their size and not its square, so that a zone keeps its depth and its edges.
    """
    firsts = np.arange(model.slowing.size).reshape(model.slowing.shape)[:, :-1].ravel()
    steps = sparse.csr_array(
        (
            np.tile([-1.0, 1.0], firsts.size),
            np.column_stack([firsts, firsts + 1]).ravel().astype(np.int32),
            2 * np.arange(firsts.size + 1, dtype=np.int32),
        ),
        shape=(firsts.size, model.vector.size),
    )
    step = nodes.step_m / nodes.wavelength_m
    least, most = (information * (length / step) ** 2 for length in SMOOTHING_WAVELENGTHS)
    # The direct wave's weight is spread along its whole path. Smoothed by that much, it would pass
    # a zone's delay to the statics, and they would take it from the nearest interval.
    least[0] = 0
    weights = np.maximum(np.clip(1 / (ROUGHNESS**2 * step), least, most), 1.0)[:, None]
    sizes = np.diff(model.slowing) * np.sqrt(weights) / EDGE_SIGMAS
    return steps, (weights / np.hypot(1, sizes)).ravel()


def damping(model: Model) -> Model:
    """Return the inverse variance of each unknown. That of a shot is about the mean of them all."""
    return Model(
        np.full(model.slowing.shape, LARGEST_SLOWING_SIGMA**-2),
        _static_weights(model.shots - np.median(model.shots)),
        _static_weights(model.receivers),
    )


def _static_weights(statics: Array) -> Array:
    """Take the statics' usual size from those found so far."""
    usual = MEDIAN_TO_SIGMA * np.median(np.abs(statics)) if statics.any() else UNKNOWN_STATIC_SIGMA
    return 1 / (max(usual, LEAST_STATIC_SIGMA) ** 2 + (statics / OUTLYING_STATIC_SIGMAS) ** 2)
