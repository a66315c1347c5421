"""The best velocity at every time and position."""

from dataclasses import dataclass

import numpy as np

from minemon.arrays import Array
from minemon.recipe import Recipe
from minemon.seismic.conditioning import Conditioned
from minemon.seismic.peaks import peak_position
from minemon.seismic.supergathers import semblance_panel, trial_velocities
from minemon.seismic.threads import mapped


@dataclass(frozen=True)
class Picks:
    """Raw continuous picks. Arrays are [position, time]."""

    velocity_m_s: Array
    semblance: Array
    weights: Array  # 0 on the edge of the scanned range; large at a clear reflection


def pick_velocities(data: Conditioned, positions_m: Array, recipe: Recipe) -> Picks:
    """Return the velocity of greatest semblance at every time of every supergather."""
    velocities_m_s = trial_velocities(recipe)

    def pick(position_m: float) -> Array:
        panel = semblance_panel(data, position_m, recipe)
        return np.array(best_velocities(panel, velocities_m_s), np.float32)

    return Picks(*np.stack(mapped(pick, positions_m.tolist()), axis=1))


def best_velocities(panels: Array, velocities_m_s: Array) -> tuple[Array, Array, Array]:
    """Return the fields of `Picks` for semblance [..., velocity, time].

    A pick weighs the square of its height above both edges of the range, which brings the
    weight smoothly to zero as the pick nears an edge.
    """
    index = peak_position(np.moveaxis(panels, -2, -1))
    best = panels.max(axis=-2)
    height = best - np.maximum(panels[..., 0, :], panels[..., -1, :])
    return np.interp(index, np.arange(velocities_m_s.size), velocities_m_s), best, height**2
