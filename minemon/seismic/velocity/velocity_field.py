"""The best velocity at every time and position: picked, regularised and smoothed."""

import math
from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array
from minemon.model.recipe import Recipe
from minemon.seismic import grid
from minemon.seismic.peaks import peak_position
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.threads import mapped
from minemon.seismic.velocity.moveout import Moveout
from minemon.seismic.velocity.regularisation import regularise, smooth
from minemon.seismic.velocity.supergathers import WINDOW_PERIODS, semblance_panel, trial_velocities


@dataclass(frozen=True)
class VelocityField:
    """Continuous picks. Arrays are [position, time]."""

    positions_m: Array
    dt_s: float
    raw_m_s: Array
    velocity_m_s: Array  # regularised and smoothed
    weights: Array  # 0 on the edge of the scanned range; large at a clear reflection

    def along(self, tracks_s: Array, recipe: Recipe) -> list[Moveout]:
        """Return the velocities on each track [horizon, position], smoothed over a spread."""
        weights = grid.read_along(self.weights, tracks_s / self.dt_s) + 1e-30
        read_m_s = grid.read_along(self.velocity_m_s, tracks_s / self.dt_s)
        smooth_m_s = grid.running_mean(read_m_s, weights, recipe.spread_m / recipe.step_m, axis=1)
        pairs = zip(np.maximum(tracks_s, recipe.period_s), smooth_m_s, strict=True)
        return [Moveout(self.positions_m, *pair) for pair in pairs]


def velocity_field(data: Conditioned, recipe: Recipe) -> VelocityField:
    """Return the velocity of greatest semblance at every time of every supergather."""
    positions_m = grid.reported_positions(data.midpoints_m, recipe.step_m)
    picks = mapped(lambda position_m: pick(data, position_m, recipe), positions_m.tolist())
    raw_m_s, weights = np.stack(picks, axis=1)
    curves_m_s = regularise(raw_m_s, weights, 2 * WINDOW_PERIODS * recipe.period_s / data.dt_s)
    smooth_m_s = smooth(curves_m_s, weights, math.sqrt(math.prod(recipe.velocity_range_m_s)))
    return VelocityField(positions_m, data.dt_s, raw_m_s, smooth_m_s, weights)


def pick(data: Conditioned, position_m: float, recipe: Recipe) -> Array:
    """Return [2, time]: one supergather's best velocities, and their weights.

    A pick weighs the square of its height above both edges of the range, which brings the
    weight smoothly to zero as the pick nears an edge.
    """
    panel, trials_m_s = semblance_panel(data, position_m, recipe), trial_velocities(recipe)
    velocity_m_s = np.interp(peak_position(panel.T), np.arange(trials_m_s.size), trials_m_s)
    height = panel.max(axis=0) - np.maximum(panel[0], panel[-1])
    return np.array([velocity_m_s, height**2], np.float32)
