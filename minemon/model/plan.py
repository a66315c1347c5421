"""The mine from above: its own drawing, and where each line runs. All is in metres."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.chainage import distances_along_m
from minemon.model.survey import Axis, on_path

# Shots are fired beside the geophones. Nearer to the axis than this, they show no bend.
STRAIGHT_WITHIN_M = 0.25
# A tape and a surveyor's coordinates agree on a line's length to within this share.
SAME_LENGTH_SHARE = 0.02
# Shots may lie this share of a line's length beyond its ends.
OFF_END_SHARE = 0.1


@dataclass(frozen=True)
class Track:
    """Where a line runs: straight from point to point, and straight on beyond its ends."""

    positions_m: Array  # [point], rising
    points_xy_m: Array  # [point, 2]
    note: str = ""  # what had to be assumed to place it

    def xy_m(self, positions_m: Array | float) -> Array:
        """Return the coordinates [..., 2] of positions along the line."""
        return on_path(self.positions_m, self.points_xy_m, positions_m)

    def path_xy_m(self, from_m: float, to_m: float) -> Array:
        """Return the points [point, 2] of a stretch, with every bend in it."""
        bends_m = self.positions_m[(from_m < self.positions_m) & (self.positions_m < to_m)]
        return self.xy_m(np.concatenate([[from_m], bends_m, [to_m]]))


def track_of_shots(axis: Axis, shots_xy_m: Array) -> Track:
    """Return a line through its shot points [shot, 2], whose positions are those on its axis."""
    at_m = axis.positions_m(shots_xy_m)
    if axis.path:
        path = np.array(axis.path)
        return Track(path[:, 0], path[:, 1:])
    aside_m = axis.aside_m(shots_xy_m)
    _, station = np.unique(at_m.round(), return_inverse=True)
    if station.max(initial=0) == 0 or aside_m.max() < STRAIGHT_WITHIN_M:
        ends_m = np.array([at_m.min(initial=0), at_m.max(initial=0) + 1])
        return Track(ends_m, axis.xy_m(ends_m))
    sums = np.column_stack([np.bincount(station, values) for values in shots_xy_m.T])
    points = sums / np.bincount(station)[:, None]
    # The last two shots may stand side by side, and would send the line off askew.
    count = min(len(points) - 1, 4)
    points = np.vstack([2 * points[0] - points[count], points, 2 * points[-1] - points[-1 - count]])
    return Track(axis.positions_m(points), points)


def track_of_ends(
    points_xy_m: Array, ends_at_m: tuple[float, float] | None, shots_m: tuple[float, float]
) -> Track:
    """Return a line through given points. `shots_m` are its baseline's first and last shot."""
    along_m = distances_along_m(points_xy_m)
    length_m, (first_m, last_m) = along_m[-1], shots_m
    if ends_at_m or abs(last_m - first_m - length_m) <= SAME_LENGTH_SHARE * length_m:
        start_m, end_m = ends_at_m or shots_m
        return Track(start_m + (end_m - start_m) * along_m / length_m, points_xy_m)
    from_zero = first_m >= -OFF_END_SHARE * length_m and last_m <= (1 + OFF_END_SHARE) * length_m
    start_m = 0 if from_zero else (first_m + last_m - length_m) / 2
    note = (
        f"Its ends_xy_m are {length_m:.0f} m apart, but its shots span {last_m - first_m:.0f} m. "
        f"The first point was taken for position {start_m:.0f} m; if it is not, set ends_at_m."
    )
    return Track(start_m + along_m, points_xy_m, note)


@dataclass(frozen=True)
class Label:
    """A text in a drawing."""

    x_m: float
    y_m: float
    text: str
    layer: str


@dataclass(frozen=True)
class Drawing:
    """A drawing as strokes of the pen."""

    points_xy_m: Array  # [point, 2]; a row of NaN ends each stroke
    layer_of: Indices  # [point]; into `layers`
    layers: tuple[str, ...]
    switched_off: frozenset[str]
    labels: tuple[Label, ...]
    notes: tuple[str, ...]  # on what was assumed or left out

    def on_layers(self, names: frozenset[str]) -> Mask:
        """Return which points lie on those layers."""
        return np.array([name in names for name in self.layers], bool)[self.layer_of]


@dataclass(frozen=True)
class Feature:
    """A stretch of a line, for CAD or GIS."""

    points_xy_m: Array
    on_plan: bool  # else x is the position along the line, and y is zero
    properties: dict[str, Any]
