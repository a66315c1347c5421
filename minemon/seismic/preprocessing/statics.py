"""Residual statics: how late each shot's trigger and each geophone are.

A trigger that is a tenth of a period late bends the hyperbolas of every gather that it enters.
On a short spread that, and not noise, limits the velocities.
"""

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Parameters
from minemon.seismic.grid import running_mean
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.velocity.moveout import Moveout

# A station with fewer traces cannot tell its static from their noise, and gets none.
FEWEST_TRACES = 6
# The statics are first expected to be this large, in periods. Then their own size is used.
USUAL_PERIODS, SMALLEST_PERIODS = 0.15, 0.01
ROUNDS = 3  # each takes the statics' size from the one before
# Velocity may depart by this share from its mean over a few spreads, at knots a spread apart.
# What changes faster along the line and follows the stations is a static.
VELOCITY_FREEDOM, MEAN_SPREADS, KNOT_SPREADS = 0.02, 2.0, 1.0

Event = tuple[Moveout, Array, Array]
"""A reflection's hyperbolas, its times [trace] and their precisions."""


def residual_statics(data: Conditioned, events: Sequence[Event], parameters: Parameters) -> Array:
    """Return how late each trace is, by its shot and its receiver together.

    By least squares, each time is a hyperbola's plus shot + receiver + structure + residual
    moveout. The last two are the horizon's own, and vary with the midpoint.
    """
    kinds = [_stations(numbers) for numbers in (data.shots, data.receivers)]
    stations = sparse.hstack(kinds, format="csr")
    if not stations.shape[1]:
        return np.zeros(data.offsets_m.size)
    normal, right = _normal_equations(data, stations, events, parameters)
    counts = [kind.shape[1] for kind in kinds]
    usual = np.full(2, USUAL_PERIODS)
    for _ in range(ROUNDS):
        prior = np.pad(np.repeat(usual**-2, counts), (0, right.size - sum(counts)))
        solution = spsolve((normal + sparse.diags_array(prior)).tocsc(), right, "MMD_AT_PLUS_A")
        parts = np.split(solution[: sum(counts)], counts[:1])
        usual = np.hypot(
            [np.sqrt(part @ part / max(part.size, 1)) for part in parts], SMALLEST_PERIODS
        )
    return parameters.period_s * (stations @ solution[: sum(counts)])


def _stations(numbers: Indices) -> sparse.csr_array:
    """Return [trace, station], which is 1 where a trace has that station's static."""
    _, station, counts = np.unique(numbers, return_inverse=True, return_counts=True)
    every = sparse.csr_array((np.ones(station.size), (np.arange(station.size), station)))
    return every[:, (counts >= FEWEST_TRACES) & (counts < station.size)]


def _normal_equations(
    data: Conditioned, stations: sparse.csr_array, events: Sequence[Event], parameters: Parameters
) -> tuple[sparse.csr_array, Array]:
    """Return the system for the statics, then each event's own terms. Times are in periods."""
    structure = _knots(data.midpoints_m, parameters.step_m)
    velocity = _knots(data.midpoints_m, KNOT_SPREADS * parameters.spread_m)
    total, weighted, crosses, owns, rights = 0, 0, [], [], []
    for moveout, times_s, precision in events:
        zero_offset_s, smooth_s = _with_smooth_velocity(moveout, parameters).at(data)
        weights = sparse.diags_array(precision * parameters.period_s**2)
        late = weights @ (times_s - smooth_s) / parameters.period_s
        per_share = (smooth_s - zero_offset_s**2 / smooth_s) / parameters.period_s
        own = sparse.hstack(
            [
                sparse.diags_array(zero_offset_s / smooth_s) @ structure,
                sparse.diags_array(VELOCITY_FREEDOM * per_share) @ velocity,
            ],
            format="csr",
        )
        total, weighted = weights + total, late + weighted
        crosses.append(stations.T @ (weights @ own))
        owns.append(own.T @ (weights @ own) + sparse.eye_array(own.shape[1]))
        rights.append(own.T @ late)
    cross = sparse.hstack(crosses)
    blocks = [[stations.T @ (total @ stations), cross], [cross.T, sparse.block_diag(owns)]]
    return sparse.block_array(blocks, format="csr"), np.hstack([stations.T @ weighted, *rights])


def _with_smooth_velocity(moveout: Moveout, parameters: Parameters) -> Moveout:
    width = MEAN_SPREADS * parameters.spread_m / parameters.step_m
    velocity_m_s = running_mean(moveout.velocity_m_s, np.ones_like(moveout.time_s), width)
    return Moveout(moveout.positions_m, moveout.time_s, velocity_m_s)


def _knots(midpoints_m: Array, spacing_m: float) -> sparse.csr_array:
    """Return [trace, knot], which interpolates linearly between evenly spaced knots."""
    place = (midpoints_m - midpoints_m[0]) / spacing_m
    rows, before, share = np.arange(place.size), place.astype(int), place % 1
    where = np.hstack([rows, rows]), np.hstack([before, before + 1])
    return sparse.csr_array((np.hstack([1 - share, share]), where))
