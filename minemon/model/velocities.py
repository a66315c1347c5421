"""A survey's interval velocities as they are stored."""

from dataclasses import dataclass

from minemon.model.arrays import Array, Mask
from minemon.model.change import Change

Span = tuple[float, float]
"""From and to, in metres along the line."""


@dataclass(frozen=True)
class Velocities:
    """The reference's velocities times (1 + change). Arrays are [interval, position]."""

    change: Change
    velocity_m_s: Array
    sigma_m_s: Array
    resolved: Mask  # False where the reference's velocity is only the law's
