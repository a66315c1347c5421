"""Where things lie: chainage along a working, and the mine's plan. All is in metres."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.survey import LEVELS_APART_M, Axis, Records, on_path

# --------------------------------------------------------------------------------------------------
# Chainage: distance along a working, round its bends, from the places of its stations.

# Stations on both walls of one working lie this far apart, or this share of a short line.
WIDTH_M, WIDTH_SHARE = 10.0, 0.2
GENTLE_SHARE = 0.9  # a line whose ends are this share of its length apart has a plain bearing
ROW_SHARE = 0.15  # a way from station to station that is longer by more zigzags between two rows
CORNER_WIDTHS = 0.01  # a corner that stands out by less than so many widths is left out
LEG_GAP_M = 40.0  # a leg that starts this near to the end of a line is its next one
# A leg that moves less far than this along a straight axis, for each metre, is square to it.
SQUARE_SHARE = 0.1
MOST_PEGS = 400  # bounds the cost
# In spreads: shots that lie farther from the baseline's see other rock.
SIDE_SPREADS = 0.25


def stations_m(records: Records, axis: Axis | None = None) -> Array:
    """Return the receivers that an axis is to follow, with elevations if it passes over itself."""
    sources_m, receivers_m = records.xyz_m
    is_stacked = (axis and axis.heights_m) or passes_over_itself(sources_m)
    return np.unique(receivers_m if is_stacked else receivers_m[:, :2], axis=0)


def passes_over_itself(xyz_m: Array) -> bool:
    """Return whether some points [point, 3] along a working lie above others, as in a spiral."""
    if np.ptp(xyz_m[:, 2]) <= LEVELS_APART_M:
        return False
    points = np.unique(xyz_m, axis=0)
    points = points[:: 1 + len(points) // MOST_PEGS]
    away_m = points[:, None] - points
    in_plan_m, above_m = np.linalg.norm(away_m[..., :2], axis=2), away_m[..., 2]
    # A steep drift climbs as it goes on, and one such point is a mistyped elevation.
    is_over = (in_plan_m < WIDTH_M) & (above_m > LEVELS_APART_M + in_plan_m / 2)
    # Headers have 0 for an elevation that was left blank.
    is_over &= np.outer(points[:, 2], points[:, 2]) != 0
    return bool(min(is_over.any(axis=0).sum(), is_over.any(axis=1).sum()) > 1)


def bent_along(
    straight: Axis, stations_xy_m: Array, sources_xy_m: Array, receivers_xy_m: Array | None = None
) -> Axis:
    """Return an axis round the bends of some stations, or the straight one if they have none.

    It runs from the first shot or, if its bends are gentle, the way of the straight one. Position
    zero is at the first source along it.
    With each source's receiver, the ends of a ring are found too.
    """
    if _lies_along(straight, stations_xy_m, _width_m(stations_xy_m) / 2):
        return straight
    corners = _corners(stations_xy_m)
    if len(corners) == 2:
        return straight
    if receivers_xy_m is not None and corners.shape[1] == 2:
        corners = _opened(corners, np.array([sources_xy_m, receivers_xy_m])[..., :2])
    at_m = straight.positions_m(corners)
    ahead_m = at_m[-1] - at_m[0]
    if abs(ahead_m) < GENTLE_SHARE * distances_along_m(corners)[-1]:
        ahead_m = np.diff(np.linalg.norm(corners[[0, -1], :2] - sources_xy_m[0, :2], axis=1))[0]
    corners = corners if ahead_m > 0 else corners[::-1]
    from_the_end = _through(straight, distances_along_m(corners), corners)
    first_m = from_the_end.positions_m(sources_xy_m).min()
    return _through(straight, distances_along_m(corners) - first_m, corners)


def extended(axis: Axis, stations_xy_m: Array, span_m: tuple[float, float] | None = None) -> Axis:
    """Return an axis that follows stations where they turn off it. Its own positions stay put.

    With the `span_m` that the line has so far, they may also start round a corner at either end.
    """
    if lies_along(axis, stations_xy_m):
        return axis
    corners = _corners(stations_xy_m)
    on = np.flatnonzero(axis.aside_m(corners) <= _width_m(stations_xy_m) / 2)
    at_m, along_m = axis.positions_m(corners), distances_along_m(corners)
    if corners.shape[1] == 3:  # a further turn of a spiral lies on the axis too, seen from above
        leaps = np.abs(np.abs(np.diff(at_m[on])) - np.diff(along_m[on])) > WIDTH_M
        runs = np.split(on, np.flatnonzero(leaps) + 1)
        on = max(runs[0], runs[-1], key=len)  # a line grows from one end
    if on.size < 2:
        return _with_leg(axis, corners, span_m) if span_m and corners.shape[1] == 2 else axis
    if at_m[on[0]] > at_m[on[-1]]:
        corners, at_m, on = corners[::-1], at_m[::-1], len(corners) - 1 - on[::-1]
        along_m = distances_along_m(corners)
    first, last = on[0], on[-1]
    start_m = at_m[first] if first else -np.inf
    end_m = at_m[last] if last < len(corners) - 1 else np.inf
    kept_m = np.array([*at_m[[first, last]], *(each for each, _, _ in axis.path)])
    kept_m = np.unique(kept_m[(start_m <= kept_m) & (kept_m <= end_m)])
    before_m = at_m[first] + along_m[:first] - along_m[first]
    after_m = at_m[last] + along_m[last + 1 :] - along_m[last]
    kept = axis.xy_m(kept_m)
    if corners.shape[1] == 3:
        z_m = axis.z_m(kept_m) if axis.heights_m else np.interp(kept_m, at_m[on], corners[on, 2])
        kept = np.column_stack([kept, z_m])
    points = np.vstack([corners[:first], kept, corners[last + 1 :]])
    return _through(axis, np.concatenate([before_m, kept_m, after_m]), points)


def _with_leg(axis: Axis, corners: Array, span_m: tuple[float, float]) -> Axis:
    """Return an axis with a further leg at one end. Stations elsewhere are another line's."""
    apart_m = np.linalg.norm(axis.xy_m(np.array(span_m))[:, None] - corners[[0, -1]], axis=2)
    end, near = np.unravel_index(apart_m.argmin(), apart_m.shape)
    if apart_m.min() > LEG_GAP_M:
        return axis
    way, leg = 1 if end else -1, corners[::-1] if near else corners
    turn_m = way * max(way * float(axis.positions_m(leg[0])), way * span_m[end])
    kept_m = np.unique([span_m[1 - end], turn_m, *(at_m for at_m, _, _ in axis.path)])
    kept_m = kept_m[way * kept_m <= way * turn_m]
    at_m = turn_m + way * distances_along_m(np.vstack([axis.xy_m(np.array([turn_m])), leg]))[1:]
    at_m, first = np.unique(np.append(kept_m, at_m).round(2), return_index=True)
    return _through(axis, at_m, np.vstack([axis.xy_m(kept_m), leg])[first])


def lies_along(axis: Axis, stations_xy_m: Array) -> bool:
    """Return whether all the stations are within a working's width of an axis."""
    if stations_xy_m.shape[1] == 3 and not axis.heights_m:
        return False
    return _lies_along(axis, stations_xy_m, _width_m(stations_xy_m))


def restated(
    old: Axis, new: Axis, from_m: float, to_m: float, *, sparing: bool = False
) -> tuple[float, float]:
    """Return a stretch of the axis that a bent line was measured along, in its new positions.

    Where the line doubles back, the stretch lies on both legs, and the longer part is returned.
    All of a leg that is square to the old axis had one position. If `sparing`, it is left out of a
    stretch that holds other rock too.
    """
    first_m, last_m = new.path[0][0], new.path[-1][0]
    along_m, step_m = np.linspace(2 * first_m - last_m, 2 * last_m - first_m, 30_001, retstep=True)
    at_m = old.positions_m(new.xy_m(along_m))
    outside_m = np.abs(at_m - np.clip(at_m, from_m, to_m))
    is_inside = outside_m <= outside_m.min() + step_m / 2
    is_sure = is_inside & (np.abs(np.gradient(at_m, step_m)) > SQUARE_SHARE)
    inside = np.flatnonzero(is_sure if sparing and is_sure.any() else is_inside)
    parts = np.split(along_m[inside], np.flatnonzero(np.diff(inside) > 1) + 1)
    part = max(parts, key=lambda each: np.ptp(each.clip(first_m, last_m)))
    # The last leg goes on for ever, and so would a stretch on a square one.
    ends_m = part[[0, -1]].clip(min(first_m, from_m), max(last_m, to_m))
    return round(float(ends_m[0]), 1), round(float(ends_m[1]), 1)


def _lies_along(axis: Axis, stations_xy_m: Array, within_m: float) -> bool:
    return not (within_m > 0 and axis.aside_m(stations_xy_m).max() > within_m)


def _width_m(stations_xy_m: Array) -> float:
    extent_m = float(np.ptp(stations_xy_m, axis=0).max()) if stations_xy_m.size else 0.0
    return max(min(WIDTH_M, WIDTH_SHARE * extent_m), extent_m / MOST_PEGS)


def distances_along_m(points: Array) -> Array:
    """Return how far each of the points lies along the way through them, seen from above."""
    return np.cumsum([0, *np.linalg.norm(np.diff(points[:, :2], axis=0), axis=1)])


def _through(axis: Axis, at_m: Array, points: Array) -> Axis:
    path = tuple(map(tuple, np.column_stack([at_m, points[:, :2]]).tolist()))
    return replace(axis, path=path, heights_m=tuple(points[:, 2:].ravel().tolist()))


def distances_m(points: Array, others: Array) -> Array:
    """Return the straight distance [point, other] between each two."""
    return np.sqrt(
        sum(np.subtract.outer(a, b) ** 2 for a, b in zip(points.T, others.T, strict=True))
    )


def thinned(stations: Array, apart_m: float) -> Array:
    """Return stations that lie a working's width apart, so that two rows in it make one chain."""
    pegs = stations[:1]
    for station in stations:
        if np.linalg.norm(pegs - station, axis=1).min() > apart_m:
            pegs = np.vstack([pegs, station])
    return pegs


def ways_between_m(pegs: Array) -> Array:
    """Return the way [peg, peg] between each two, along the shortest chain that joins them all."""
    # This is slow to load, and a straight line does not need it.
    from scipy.sparse.csgraph import minimum_spanning_tree, shortest_path

    return np.asarray(shortest_path(minimum_spanning_tree(distances_m(pegs, pegs)), directed=False))


def _corners(stations_xy_m: Array) -> Array:
    """Return the ends and the corners [corner, 2] of the longest way through some stations."""
    stations, width_m = np.unique(stations_xy_m, axis=0), _width_m(stations_xy_m)
    pegs = thinned(stations, 1.2 * width_m)
    nearest = distances_m(stations, pegs).argmin(axis=1)
    middles = np.array([stations[nearest == each].mean(axis=0) for each in range(len(pegs))])
    ways_m = ways_between_m(middles)
    start, end = np.unravel_index(ways_m.argmax(), ways_m.shape)
    on_the_way = np.isclose(ways_m[start] + ways_m[end], ways_m[start, end])
    middles = middles[on_the_way][np.argsort(ways_m[start, on_the_way])]
    rough = _through(Axis(), distances_along_m(middles), middles)
    at_m = rough.positions_m(stations)
    row = stations[np.argsort(at_m)]
    if distances_along_m(row)[-1] < (1 + ROW_SHARE) * np.ptp(at_m):
        return _simplified(row, CORNER_WIDTHS * width_m)
    first, last = on_path(distances_along_m(middles), middles, np.array([at_m.min(), at_m.max()]))
    return _simplified(np.vstack([first, middles[1:-1], last]), width_m / 4)


def _opened(corners: Array, ends_m: Array) -> Array:
    """Return the corners of a line that nearly closes, from the gap that no trace spans.

    Its stations alone do not show that gap. `ends_m` are [source or receiver, trace, 2].
    """
    length_m = distances_along_m(corners)[-1]
    ring = _through(Axis(), distances_along_m(corners), corners)
    low_m, high_m = np.sort(ring.positions_m(ends_m), axis=0)
    is_round = high_m - low_m > length_m / 2  # the short way between its ends is across the cut
    stations = np.unique(ends_m.reshape(-1, 2), axis=0)
    at_m, first = np.unique(ring.positions_m(stations), return_index=True)
    gaps_m = (at_m[1:, None] + at_m[:-1, None]) / 2
    if not is_round.any() or np.linalg.norm(corners[0] - corners[-1]) > LEG_GAP_M:
        return corners
    is_open = ~(((low_m < gaps_m) & (gaps_m < high_m)) != is_round).any(axis=1)
    if not is_open.any():
        return corners
    row = np.roll(stations[first], -1 - int(is_open.argmax()), axis=0)
    return _simplified(row, CORNER_WIDTHS * _width_m(stations))


def _simplified(points: Array, within_m: float) -> Array:
    """Return few of the points, so that the others lie near the way through them.

    This is the Ramer-Douglas-Peucker algorithm.
    """
    ends = points[[0, -1], :2]
    if np.ptp(ends, axis=0).any():
        aside_m = _through(Axis(), distances_along_m(ends), ends).aside_m(points)
    else:  # whole turns of a spiral
        aside_m = np.linalg.norm(points[:, :2] - ends[0], axis=1)
    if aside_m[farthest := int(aside_m.argmax())] <= within_m:
        return points[[0, -1]]
    before, after = points[: farthest + 1], points[farthest:]
    return np.vstack([_simplified(before, within_m)[:-1], _simplified(after, within_m)])


# --------------------------------------------------------------------------------------------------
# The mine from above: its own drawing, and where each line runs. All is in metres.

# Shots are fired beside the geophones. Nearer to the axis than this, they show no bend.
STRAIGHT_WITHIN_M = 0.25
# A tape and a surveyor's coordinates agree on a line's length to within this share.
SAME_LENGTH_SHARE = 0.02
# Shots may lie this share of a line's length beyond its ends.
OFF_END_SHARE = 0.1


@dataclass(frozen=True)
class Course:
    """Where one survey ran. JSON can hold it."""

    axis: Axis  # the line's, carried round the corners by which it had grown
    shots_m: list[list[float]]  # the position, x, y and z of each, if it is a baseline of anything
    pegs: list[tuple[float, str]] | None  # the position and the name of each

    @classmethod
    def of(cls, records: Records, axis: Axis, *, with_shots: bool) -> "Course":
        """Return the course of records that are placed on an axis."""
        xyz_m = np.unique(records.xyz_m[0], axis=0)
        shots_m = np.column_stack([axis.positions_m(xyz_m), xyz_m]).round(3).tolist()
        named = None
        if (pegs := records.pegs) and pegs.names:
            places_m = pegs.xyz_m(pegs.positions_m)
            at_m, is_on = axis.positions_m(places_m), axis.aside_m(places_m) < WIDTH_M
            rows = zip(at_m.round(1).tolist(), pegs.names, is_on, strict=True)
            named = sorted((each_m, name) for each_m, name, on in rows if name and on) or None
        return cls(axis, shots_m if with_shots else [], named)


@dataclass(frozen=True)
class Track:
    """Where a line runs: straight from point to point, and straight on beyond its ends."""

    positions_m: Array  # [point], rising
    points_xy_m: Array  # [point, 2]
    note: str = ""  # what had to be assumed to place it
    heights_m: Array | None = None  # [shot, position or elevation], rising; None if not levelled

    def z_m(self, positions_m: Array | float) -> Array:
        """Return the working's elevation at positions along the line; 0 if it is not known."""
        heights_m = np.zeros((1, 2)) if self.heights_m is None else self.heights_m
        return np.asarray(np.interp(positions_m, heights_m[:, 0], heights_m[:, 1]))

    def xy_m(self, positions_m: Array | float) -> Array:
        """Return the coordinates [..., 2] of positions along the line."""
        return on_path(self.positions_m, self.points_xy_m, positions_m)

    def path_xy_m(self, from_m: float, to_m: float) -> Array:
        """Return the points [point, 2] of a stretch, with every bend in it."""
        bends_m = self.positions_m[(from_m < self.positions_m) & (self.positions_m < to_m)]
        return self.xy_m(np.concatenate([[from_m], bends_m, [to_m]]))


ALONG_X = Track(np.array([0.0, 1.0]), np.array([[0.0, 0.0], [1.0, 0.0]]))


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
