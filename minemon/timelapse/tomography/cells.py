"""From the tomography's solution to what is reported of each cell."""

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.change import Cell, Change
from minemon.timelapse.reference import Reference
from minemon.timelapse.stitching import unmeasured
from minemon.timelapse.tomography.solving import Solution
from minemon.timelapse.tomography.uncertainty import with_model_error

# With a wider error than this even a critical drop might raise no zone.
WIDEST_SIGMA = 0.02
# A drop this plain is shown even where the cell would otherwise count as not measured.
PLAIN_SIGMAS, PLAIN_SLOWING = 5.0, 0.015


def report(solution: Solution, reference: Reference) -> Change:
    """Return the change on the baseline's positions.

    An interval is measured where both of its horizons are heard. Where only the farther one is,
    a drop may lie in either interval beside the missing horizon, but it is not hidden for that.
    """
    nodes, audibility = solution.nodes, solution.audibility
    slowing = solution.model.slowing[1:]
    sigmas = with_model_error(solution.sigmas[1:], slowing, nodes)
    heard = audibility.heard[1:]
    bounded = np.vstack([np.ones(nodes.count, bool), heard[:-1]])
    plain = slowing > np.maximum(PLAIN_SIGMAS * sigmas, PLAIN_SLOWING)
    measured = heard & (bounded & (solution.sigmas[1:] < WIDEST_SIGMA) | plain)

    layers = reference.layers
    at = nodes.nearest(layers.positions_m)
    inside = (at >= 0) & (at < nodes.count)

    def placed(values: Array | Mask) -> Array:
        grid = np.zeros(layers.time_s.shape)
        grid[np.ix_(reference.followed, inside)] = values[:, at[inside]]
        return grid

    shown = (placed(measured) > 0) & np.isfinite(layers.interval_m_s)
    cells = np.where(placed(audibility.lost[1:]), Cell.LOST_SIGNAL.value, unmeasured(layers).cells)
    return Change(
        layers.names,
        layers.positions_m,
        np.where(shown, placed(100 * (1 / (1 + slowing) - 1)), np.nan),
        np.where(shown, placed(100 * sigmas / (1 + slowing) ** 2), np.nan),
        np.where(shown, Cell.MEASURED.value, cells),
    )
