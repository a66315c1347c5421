"""What the velocity analysis of one survey gives. NaN is a value that was not measured."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Mask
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
    # [bed, position]; the beds under the floor have no picks either, and few lines watch them
    floor_names: tuple[str, ...] | None = None
    floor_m_s: Array | None = None
    floor_sigma_m_s: Array | None = None

    @property
    def intervals(self) -> tuple[str, ...]:
        """Return the names of all that is measured: the roof's beds, the floor's, and the wall."""
        return (*self.names, *(self.floor_names or ()), *[WALL] * (self.wall_m_s is not None))

    def velocities(self) -> tuple[Array, Array, Mask]:
        """Return each of the intervals' velocity, its error, and whether it is resolved."""
        parts = [(self.interval_m_s, self.interval_sigma_m_s, self.resolved)]
        if self.floor_m_s is not None and self.floor_sigma_m_s is not None:
            parts += [(self.floor_m_s, self.floor_sigma_m_s, np.zeros(self.floor_m_s.shape, bool))]
        if self.wall_m_s is not None and self.wall_sigma_m_s is not None:
            parts += [(self.wall_m_s, self.wall_sigma_m_s, np.isfinite(self.wall_m_s))]
        velocity_m_s, sigma_m_s, resolved = map(np.vstack, zip(*parts, strict=True))
        return velocity_m_s, sigma_m_s, resolved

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
class ShotRecords:
    """A few shots as recorded, each trace scaled to its own peak."""

    times_s: Array
    source_m: Array  # [trace]; it tells the shots apart
    receiver_m: Array  # [trace]
    amplitudes: Array  # [trace, time]
