"""One visit's traces and picks: as read, and as placed along the line."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask

if TYPE_CHECKING:
    from minemon.model.pegs import Pegs

# --------------------------------------------------------------------------------------------------
# One visit's seismic traces: as read from the files, and as placed along the line.

# Of their length: points that stray less from an axis are on it, as a crooked drift's are.
ON_AXIS_SHARE = 0.2
# Two blows are at one place if they are within this share of the shots' spacing, and these bounds.
SAME_SHOT_SHARE, SAME_SHOT_M = 0.25, (0.01, 5.0)
# The height of a working. Less is an uneven floor, and more is an elevation that was left blank.
OPENING_M = (1.5, 30.0)
# Of the receivers: with two rows, at least so many lie across the opening from their neighbour.
LEAST_CROSSINGS = 0.2
# Two turns of a ramp lie farther above each other than this, and the stations of one turn do not.
LEVELS_APART_M = 6.0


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
    elevations_m: Array | None = None  # [trace, source or receiver]; None if the files give none
    pegs: "Pegs | None" = None  # the surveyor's, if its positions are counted along them

    @property
    def xyz_m(self) -> Array:
        """Return [source or receiver, trace, 3]. Without elevations, z is 0."""
        z_m = np.zeros((2, self.live.size)) if self.elevations_m is None else self.elevations_m.T
        return np.dstack([[self.source_xy_m, self.receiver_xy_m], z_m])

    def at(self, xyz_m: Array) -> "Records":
        """Return the same traces with their ends at other places, given as `xyz_m` gives them."""
        z_m = xyz_m[..., 2].T.copy() if xyz_m[..., 2].any() else None
        source_m, receiver_m = xyz_m[..., :2].copy()
        return replace(self, source_xy_m=source_m, receiver_xy_m=receiver_m, elevations_m=z_m)

    def only(self, chosen: Indices | Mask) -> "Records":
        """Return some of the traces."""
        per_trace = {name: value for name, value in vars(self).items() if hasattr(value, "shape")}
        return replace(self, **{name: value[chosen] for name, value in per_trace.items()})


def row_numbers(positions_m: Array, elevations_m: Array) -> Indices:
    """Number the rows of receivers. Two rows make a zigzag along the line, and relief does not."""
    stations, station = np.unique(
        np.nan_to_num([positions_m, elevations_m]).T, axis=0, return_inverse=True
    )
    rises_m = np.diff(stations[:, 1])
    crossings = np.sign(rises_m).astype(int) * (np.abs(rises_m) > OPENING_M[0])
    numbers = np.cumsum([0, *crossings])
    two_rows = np.ptp(numbers) == 1 and np.abs(crossings).mean() > LEAST_CROSSINGS
    return numbers[station.ravel()] * two_rows


def shot_again(earlier_xy_m: Array, later_xy_m: Array) -> Mask:
    """Return which of some source points [point, 2] a later delivery has too."""
    earlier, index = np.unique(earlier_xy_m, axis=0, return_inverse=True)
    later = np.unique(later_xy_m, axis=0)
    along = np.argmax(np.ptp(np.vstack([earlier, later]), axis=0))
    fuller = max(earlier, later, key=len)
    steps_m = np.diff(np.unique(fuller[:, along]))
    reach_m = SAME_SHOT_SHARE * np.median(steps_m) if steps_m.size else 0.0
    nearest_m = np.array([np.linalg.norm(later - point, axis=1).min() for point in earlier])
    return (nearest_m <= np.clip(reach_m, *SAME_SHOT_M))[index.ravel()]


def merged(parts: Sequence[Records]) -> Records:
    """Return one date's deliveries, given in order of arrival, with each place's last shot."""
    kept = [parts[-1]]
    for part in parts[-2::-1]:
        stays = ~shot_again(part.source_xy_m, np.vstack([each.source_xy_m for each in kept]))
        kept += [part.only(stays)] if stays.any() else []
    return joined(sorted(kept, key=lambda part: tuple(part.source_xy_m.min(axis=0))))


def joined(parts: Sequence[Records]) -> Records:
    """Return the records of a survey that came in parts, cut to the shortest part's length."""
    first = parts[0]
    if len(parts) == 1:
        return first
    if any((part.dt_s, part.delay_s) != (first.dt_s, first.delay_s) for part in parts):
        raise DataError(
            "The deliveries of this date differ in sample interval or delay",
            "If they are separate surveys, give each a time of day in its name",
        )
    samples = min(part.traces.shape[1] for part in parts)
    shots = [np.unique(part.shot, return_inverse=True)[1] for part in parts]
    starts = np.cumsum([0, *(shot.max() + 1 for shot in shots)])
    elevations_m = [part.elevations_m for part in parts if part.elevations_m is not None]
    return replace(
        first,
        pegs=max((part.pegs for part in parts), key=lambda pegs: len(pegs.path) if pegs else 0),
        elevations_m=np.vstack(elevations_m) if len(elevations_m) == len(parts) else None,
        traces=np.vstack([part.traces[:, :samples] for part in parts]),
        source_xy_m=np.vstack([part.source_xy_m for part in parts]),
        receiver_xy_m=np.vstack([part.receiver_xy_m for part in parts]),
        shot=np.concatenate([shot + start for shot, start in zip(shots, starts, strict=False)]),
        channel=np.concatenate([part.channel for part in parts]),
        live=np.concatenate([part.live for part in parts]),
        warnings=tuple(warning for part in parts for warning in part.warnings),
    )


@dataclass(frozen=True)
class Axis:
    """What positions are measured along: a straight line, or a path. By default, x is the position.

    A path goes straight on beyond its ends. Points are [..., 2], or [..., 3] with their elevation,
    which only tells the turns of a path that passes over itself.
    """

    origin_x_m: float = 0.0
    origin_y_m: float = 0.0
    direction_x: float = 1.0
    direction_y: float = 0.0
    path: tuple[tuple[float, float, float], ...] = ()  # the position, x and y of its ends and bends
    heights_m: tuple[float, ...] = ()  # and their elevations, if it passes over itself

    @classmethod
    def of(cls, stored: dict[str, Any]) -> "Axis":
        """Return an axis from its fields as JSON holds them."""
        axis = cls(**stored)
        path = tuple((at_m, x_m, y_m) for at_m, x_m, y_m in axis.path)
        return replace(axis, path=path, heights_m=tuple(axis.heights_m))

    def positions_m(self, xy_m: Array) -> Array:
        """Return the position of each of the points: where the axis is nearest to it."""
        if not self.path:
            origin = np.array([self.origin_x_m, self.origin_y_m])
            return (xy_m[..., :2] - origin) @ np.array([self.direction_x, self.direction_y])
        path, (stations, station) = np.array(self.path), _distinct(xy_m)
        legs, away = np.diff(path, axis=0), stations[:, None, :2] - path[:-1, 1:]
        shares = (away * legs[:, 1:]).sum(axis=2) / (legs[:, 1:] ** 2).sum(axis=1)
        within = shares.clip(0, 1)
        # The nearest leg is chosen first, since an end that goes on may cross another leg.
        apart_m = np.linalg.norm(away - within[..., None] * legs[:, 1:], axis=2)
        off_level_m = self._off_level_m(stations[:, None], path[:-1, 0] + within * legs[:, 0])
        leg = np.hypot(apart_m, off_level_m).argmin(axis=1)
        least, most = np.where(leg == 0, -np.inf, 0), np.where(leg == len(legs) - 1, np.inf, 1)
        share = shares[np.arange(leg.size), leg].clip(least, most)
        return (path[leg, 0] + share * legs[leg, 0])[station]

    def xy_m(self, positions_m: Array) -> Array:
        """Return the coordinates [..., 2] of positions on the axis."""
        if self.path:
            path = np.array(self.path)
            return on_path(path[:, 0], path[:, 1:], positions_m)
        along = np.multiply.outer(positions_m, [self.direction_x, self.direction_y])
        return along + np.array([self.origin_x_m, self.origin_y_m])

    def aside_m(self, xy_m: Array) -> Array:
        """Return how far each of the points lies from the axis."""
        at_m = self.positions_m(xy_m)
        in_plan_m = np.linalg.norm(xy_m[..., :2] - self.xy_m(at_m), axis=-1)
        return np.hypot(in_plan_m, self._off_level_m(xy_m, at_m))

    def z_m(self, positions_m: Array) -> Array:
        """Return the elevations of positions on a path that passes over itself."""
        return np.interp(positions_m, [at_m for at_m, _, _ in self.path], self.heights_m)

    def _off_level_m(self, points_m: Array, at_m: Array) -> Array | float:
        if not self.heights_m or points_m.shape[-1] == 2:
            return 0.0
        return np.maximum(np.abs(points_m[..., 2] - self.z_m(at_m)) - LEVELS_APART_M / 2, 0)

    def runs_through(self, xy_m: Array) -> bool:
        """Return whether the points lie along this axis."""
        length_m = np.ptp(self.positions_m(xy_m))
        return bool(np.median(self.aside_m(xy_m)) <= ON_AXIS_SHARE * length_m)


def on_path(at_m: Array, points_xy_m: Array, positions_m: Array | float) -> Array:
    """Return the coordinates [..., 2] of positions on a path whose points lie at `at_m`."""
    leg = at_m[1:-1].searchsorted(positions_m)
    share = np.asarray((positions_m - at_m[leg]) / (at_m[leg + 1] - at_m[leg]))
    return points_xy_m[leg] + share[..., None] * (points_xy_m[leg + 1] - points_xy_m[leg])


def _distinct(xy_m: Array) -> tuple[Array, Indices]:
    """Return the distinct points among some, and which of them each one is."""
    points, index = np.unique(xy_m.reshape(-1, xy_m.shape[-1]), axis=0, return_inverse=True)
    return points, index.reshape(xy_m.shape[:-1])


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
    late_s: Array | float = 0.0  # [trace]; how late its trigger was, where that is known
    # [trace]; how far the receiver's row lies under the sources', across the opening. 0 beside them
    across_m: Array | float = 0.0
    # These are [trace, source or receiver]. Until it is put on a datum, a survey counts as level.
    elevations_m: Array | None = None  # as the headers give them
    moved_m: Array | float = 0.0  # how far the station has been raised since the baseline
    heights_m: Array | None = None  # how much nearer to the reflectors it is than the datum
    datum_m_s: float = 0.0  # the selected wave's velocity over those heights

    @property
    def midpoints_m(self) -> Array:
        """Return each trace's position halfway from source to receiver."""
        return (self.source_m + self.receiver_m) / 2

    @property
    def times_s(self) -> Array:
        """Return each sample's time after the shot."""
        return self.delay_s + self.dt_s * np.arange(self.traces.shape[1])

    def rows(self) -> list["Survey"]:
        """Return each row of receivers by itself: the one on the sources' side comes first."""
        heights_m = sorted(np.unique(self.across_m).tolist(), key=abs)
        if len(heights_m) == 1:
            return [replace(self, across_m=heights_m[0])]
        return [replace(self.only(self.across_m == each), across_m=each) for each in heights_m]

    def row_at(self, across_m: float) -> "Survey":
        """Return the row of receivers that lies nearest to so far under the sources."""
        return min(self.rows(), key=lambda row: abs(float(row.across_m) - across_m))

    def in_row(self, across_m: float) -> Mask:
        """Return which traces belong to that row."""
        apart_m = np.broadcast_to(np.abs(self.across_m - across_m), self.live.shape)
        return apart_m <= apart_m.min(initial=np.inf)

    def between(self, from_m: float, to_m: float) -> "Survey":
        """Return the traces whose midpoints lie in a stretch."""
        return self.only((from_m <= self.midpoints_m) & (self.midpoints_m <= to_m))

    def only(self, chosen: Indices | Mask) -> "Survey":
        """Return some of the traces."""
        per_trace = {name: value for name, value in vars(self).items() if np.ndim(value)}
        return replace(self, **{name: value[chosen] for name, value in per_trace.items()})


# --------------------------------------------------------------------------------------------------
# First-arrival times, each with its two stations.

Wave = Literal["P", "S"]
Progress = Callable[[str, int, int], None]  # is told the stage, the steps done and their number


@dataclass(frozen=True)
class Picks:
    """The arrivals of one wave in one survey. Coordinates are x, y and elevation."""

    source_m: Array  # [pick, 3]
    receiver_m: Array  # [pick, 3]
    time_s: Array
    sigma_s: Array  # NaN where no error is stated
    wave: Wave = "P"
    warnings: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.time_s)

    @property
    def offsets_m(self) -> Array:
        """Return the straight distance from each source to its receiver."""
        return np.linalg.norm(self.receiver_m - self.source_m, axis=1)

    def with_error(self, sigma_s: float) -> "Picks":
        """Return the picks with one error for all."""
        return replace(self, sigma_s=np.full(len(self), sigma_s))

    def only(self, chosen: Indices | Mask) -> "Picks":
        """Return some of the picks."""
        return replace(
            self,
            source_m=self.source_m[chosen],
            receiver_m=self.receiver_m[chosen],
            time_s=self.time_s[chosen],
            sigma_s=self.sigma_s[chosen],
        )
