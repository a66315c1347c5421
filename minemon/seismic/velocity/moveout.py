"""A horizon's hyperbolas along the line, fitted to its arrivals on every trace.

Semblance takes a reflector as flat across a supergather, and its peak is broad. Starting from
it, this fit allows for dip and curvature, uses each trace's true offset, and gives an error.
"""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array
from minemon.model.recipe import Recipe
from minemon.seismic.preprocessing.conditioning import Conditioned

# The fit's bell reaches this many spreads to either side.
BASE_SPREADS = 0.5
# What is expected before the traces are heard. With one fixed shot, dip and curvature cannot be
# told from velocity, and these then set its error.
USUAL_DIP = 0.05  # radians
USUAL_DIP_CHANGE = 0.05  # radians across half a spread
VELOCITY_FREEDOM = 0.15  # share of the velocity that semblance gave
# A fit to noise is held within this factor of that velocity.
WILDEST_RATIO = 2.0


@dataclass(frozen=True)
class Moveout:
    """The hyperbola t² = t0² + x²/v² at each position."""

    positions_m: Array
    time_s: Array
    velocity_m_s: Array

    def at(self, data: Conditioned) -> tuple[Array, Array]:
        """Return each trace's time at zero offset, and at its own."""
        zero_offset_s = np.interp(data.midpoints_m, self.positions_m, self.time_s)
        velocity_m_s = np.interp(data.midpoints_m, self.positions_m, self.velocity_m_s)
        return zero_offset_s, np.hypot(zero_offset_s, data.offsets_m / velocity_m_s)


def fit_moveout(
    data: Conditioned, times_s: Array, precision: Array, start: Moveout, recipe: Recipe
) -> tuple[Moveout, Array]:
    """Return the hyperbolas through the times [trace], and the error of their velocities.

    Around each position t² = a + b·d + c·d² + (x/v)², where d is the midpoint's distance from it.
    Times are in periods, d in bases and x in spreads, which keeps the equations well scaled from
    a laboratory tank to a land line.
    """
    base_m, period_s = BASE_SPREADS * recipe.spread_m, recipe.period_s
    normal, right = _normal_equations(
        data.midpoints_m / base_m,
        (data.offsets_m / recipe.spread_m) ** 2,
        np.maximum(times_s / period_s, 1) ** 2,
        precision * (period_s**2 / (2 * start.at(data)[1])) ** 2,
        start.positions_m / base_m,
    )
    expected, freedom = _expectations(start, recipe)
    covariance = np.linalg.inv(normal + np.eye(4) / freedom[:, None] ** 2)
    solution = np.einsum("pij,pj->pi", covariance, right + expected / freedom**2)
    moveout = expected[:, 3]
    fitted = np.clip(solution[:, 3], moveout / WILDEST_RATIO**2, moveout * WILDEST_RATIO**2)
    time_s = period_s * np.sqrt(np.maximum(solution[:, 0], 1))
    velocity_m_s = start.velocity_m_s * np.sqrt(moveout / fitted)
    sigma_m_s = velocity_m_s * np.sqrt(np.abs(covariance[:, 3, 3])) / (2 * fitted)
    return Moveout(start.positions_m, time_s, velocity_m_s), sigma_m_s


def _expectations(start: Moveout, recipe: Recipe) -> tuple[Array, Array]:
    """Return the prior mean and standard deviation [position, 4] of the fit's terms."""
    time = start.time_s / recipe.period_s
    spread = recipe.spread_m / start.velocity_m_s / recipe.period_s
    per_radian, level = 4 * time * BASE_SPREADS * spread, np.zeros_like(time)
    shape = (USUAL_DIP * per_radian, USUAL_DIP_CHANGE * per_radian / 2)
    return (
        np.column_stack([time**2, level, level, spread**2]),
        np.column_stack([2 * time, *shape, 2 * VELOCITY_FREEDOM * spread**2]),
    )


def _normal_equations(
    midpoints: Array, offsets_squared: Array, times_squared: Array, weights: Array, positions: Array
) -> tuple[Array, Array]:
    """Return [position, 4, 4] and [position, 4], from the traces within a base of each."""
    products = np.empty((positions.size, 4, 5))
    reaches = np.searchsorted(midpoints, positions[:, None] + np.array([-1, 1]))
    for index, (first, end) in enumerate(reaches):
        near, d = slice(first, end), midpoints[first:end] - positions[index]
        terms = np.array([np.ones(d.size), d, d * d, offsets_squared[near], times_squared[near]])
        products[index] = (terms[:4] * (weights[near] * (1 - terms[2]) ** 2)) @ terms.T
    return products[..., :4], products[..., 4]
