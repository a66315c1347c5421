"""One visit's seismic traces: as read from the files, and as placed along the line."""

from dataclasses import dataclass
from datetime import datetime

import numpy as np

from minemon.arrays import Array, Indices, Mask


@dataclass(frozen=True)
class Records:
    """A seismic delivery in SI units, on one time axis, without its auxiliary traces."""

    traces: Array  # float32 [trace, sample]; zero where not live
    dt_s: float
    delay_s: float  # time of the first sample; negative with a pre-trigger
    source_xy_m: Array  # [trace, 2]
    receiver_xy_m: Array  # [trace, 2]
    shot: Indices  # [trace]; the same number for the traces of one record
    channel: Indices  # [trace]; the recorder's number
    live: Mask  # [trace]; False where dead, NaN or badly clipped
    format: str
    date: datetime | None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Axis:
    """The straight line that positions are measured along. By default, x is the position."""

    origin_x_m: float = 0.0
    origin_y_m: float = 0.0
    direction_x: float = 1.0
    direction_y: float = 0.0

    def positions_m(self, xy_m: Array) -> Array:
        """Return the position of each of the points [..., 2]."""
        origin = np.array([self.origin_x_m, self.origin_y_m])
        return (xy_m - origin) @ np.array([self.direction_x, self.direction_y])

    def xy_m(self, positions_m: Array) -> Array:
        """Return the coordinates [..., 2] of positions on the axis."""
        along = np.multiply.outer(positions_m, [self.direction_x, self.direction_y])
        return along + np.array([self.origin_x_m, self.origin_y_m])


@dataclass(frozen=True)
class Survey:
    """Records placed on the line's axis."""

    traces: Array  # float32 [trace, sample]
    dt_s: float
    delay_s: float
    source_m: Array  # [trace] position
    receiver_m: Array  # [trace] position
    offsets_m: Array  # [trace] true distance from source to receiver, unsigned
    shot: Indices
    channel: Indices
    live: Mask

    @property
    def midpoints_m(self) -> Array:
        """Return each trace's position halfway from source to receiver."""
        return (self.source_m + self.receiver_m) / 2

    @property
    def times_s(self) -> Array:
        """Return each sample's time after the shot."""
        return self.delay_s + self.dt_s * np.arange(self.traces.shape[1])
