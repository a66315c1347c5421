"""What the velocity analysis of one survey gives. NaN is a value that was not measured."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Complex, Mask
from minemon.model.parameters import WALL


@dataclass(frozen=True)
class Layers:
    """Each horizon's picks, and the interval that ends at it. Arrays are [horizon, position]."""

    names: tuple[str, ...]
    positions_m: Array  # [position]; consecutive multiples of the line's step
    time_s: Array  # two-way, at zero offset
    velocity_m_s: Array  # stacking velocity
    velocity_min_m_s: Array  # Maréchal bounds
    velocity_max_m_s: Array  # may be infinite
    average_velocity_m_s: Array  # of the law, from the line to the horizon
    coherence: Array
    interval_m_s: Array
    interval_sigma_m_s: Array
    resolved: Mask  # False where the interval's velocity is only the law's
    # [position]; the wall's wave has no horizon, and is None where the line has no such wave
    wall_m_s: Array | None = None
    wall_sigma_m_s: Array | None = None

    @property
    def intervals(self) -> tuple[str, ...]:
        """Return the names of all that is measured, the wall last."""
        return self.names if self.wall_m_s is None else (*self.names, WALL)

    def velocities(self) -> tuple[Array, Array, Mask]:
        """Return each of the intervals' velocity, its error, and whether it is resolved."""
        if self.wall_m_s is None or self.wall_sigma_m_s is None:
            return self.interval_m_s, self.interval_sigma_m_s, self.resolved
        return (
            np.vstack([self.interval_m_s, self.wall_m_s]),
            np.vstack([self.interval_sigma_m_s, self.wall_sigma_m_s]),
            np.vstack([self.resolved, np.isfinite(self.wall_m_s)]),
        )

    @property
    def distance_m(self) -> Array:
        """Return each horizon's distance from the line, by the velocity law."""
        return self.average_velocity_m_s * self.time_s / 2


@dataclass(frozen=True)
class Stack:
    """The stacked section."""

    positions_m: Array
    times_s: Array
    amplitudes: Array  # [position, time]


@dataclass(frozen=True)
class Panels:
    """The semblance at a few positions along the line, with the curves drawn from it."""

    positions_m: Array  # [panel]
    times_s: Array
    velocities_m_s: Array
    semblance: Array  # [panel, velocity, time]
    raw_m_s: Array  # [panel, time]
    regularised_m_s: Array  # [panel, time]
    law_m_s: Array  # [panel, time]
    band_min_m_s: Array  # [panel, time]; Maréchal bounds of the regularised curve
    band_max_m_s: Array


@dataclass(frozen=True)
class Analysis:
    """One survey's velocities and the evidence for them."""

    layers: Layers
    stack: Stack
    panels: Panels
    fold: float  # median number of live traces in a midpoint bin


@dataclass(frozen=True)
class Decomposition:
    """The fit that separates a survey's waves, from which they are quickly made again."""

    digest: str  # of all that it was fitted to
    shares: Array  # [offset class, curve]; of the power
    coefficients: Complex  # [gather and knot, curve of a reflection]


@dataclass(frozen=True)
class ShotRecords:
    """A few shots as recorded, each trace scaled to its own peak."""

    times_s: Array
    source_m: Array  # [trace]; it tells the shots apart
    receiver_m: Array  # [trace]
    amplitudes: Array  # [trace, time]
