"""The cells of a tomogram: where they lie in the mine, and the bodies that they show.

A cell has a position along the line and a distance across it. Under a refraction line, or between
boreholes, that distance is a depth. In a pillar or a panel it counts from one side of the block.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from minemon.model.arrays import Array, Complex, Labels, Mask

SurveyKind = Literal["reflection", "transmission", "refraction"]

WALL = "wall"
"""The interval that the waves along the line measure: the rock beside a working, or the soil."""
ROCK = "rock"
"""The interval of all of a tomogram's cells that are not in a wall."""

STEEP = 0.7  # the sine of 45 degrees
WALL_CELLS = 2  # a rib's loosening has fallen to a twentieth so many cells from it
# A new body's peak passes this. Its error has the method's own share, and neighbours are alike, so
# the search of a whole tomogram needs no more.
BODY_SIGMAS = 3.0
WORSE_WALL = 1.25  # times the rock behind it: more than the error of a size
_NEIGHBOURS = np.ones((3, 3))


class Across(NamedTuple):
    """How far from a tomogram's first row of cells something lies."""

    near_m: float
    far_m: float
    peak_m: float
    is_depth: bool = False  # the tomogram is a section, so the distance counts downward


@dataclass(frozen=True)
class Plane:
    """The plane of a tomogram. A point in it is the complex number u + iv, in metres."""

    origin_m: Array  # [3]; u is the position along the line
    axes: Array  # [2, 3]: the directions of u and v. In a steep plane, v points downward.
    is_refraction: bool  # the stations lie along its upper edge

    @property
    def is_steep(self) -> bool:
        """Return whether it is seen in section, and not in plan."""
        return bool(abs(self.axes[1, 2]) >= STEEP)

    def project(self, xyz_m: Array) -> Complex:
        """Return the places in the plane of points [..., 3]."""
        return (xyz_m - self.origin_m) @ (self.axes[0] + 1j * self.axes[1])

    def xyz_m(self, places: Complex) -> Array:
        """Return the coordinates [..., 3] of places in the plane."""
        return self.origin_m + np.stack([places.real, places.imag], axis=-1) @ self.axes


@dataclass(frozen=True)
class Mesh:
    """Cells [row, position], as a baseline fixes them for all its repeats. JSON can hold it."""

    survey: SurveyKind
    origin_m: list[float]
    axes: list[list[float]]
    positions_m: list[float]  # consecutive multiples of one step
    across_m: list[float]  # of each row, from the first
    edge_m: list[list[float]]  # u and v of the corners of the first row, which follows the ground
    ribs: list[list[int]]  # each side that faces an opening: 0 and a row, or 1 and a column

    @property
    def plane(self) -> Plane:
        return Plane(np.array(self.origin_m), np.array(self.axes), self.survey == "refraction")

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.across_m), len(self.positions_m)

    @property
    def step_m(self) -> float:
        return self.positions_m[1] - self.positions_m[0]

    @property
    def areas_m2(self) -> Array:
        """Return the area of each cell."""
        return np.outer(np.gradient(self.across_m), np.full(self.shape[1], self.step_m))

    @property
    def from_rib(self) -> Array:
        """Return how many cells lie between each cell and the nearest rib."""
        cells = np.indices(self.shape)
        inward = [np.abs(cells[axis] - side) for axis, side in self.ribs]
        return np.min([np.full(self.shape, np.inf), *inward], axis=0)

    @property
    def intervals(self) -> Labels:
        """Return the interval of each cell."""
        return np.where(self.from_rib < WALL_CELLS, WALL, ROCK)

    def places(self, position_m: Any, across_m: Any) -> Complex:
        """Return places in the plane. The two arguments are broadcast against each other."""
        return np.asarray(
            position_m + 1j * (np.interp(position_m, self.edge_m[0], self.edge_m[1]) + across_m)
        )

    @property
    def centres(self) -> Complex:
        """Return the place of each cell."""
        return self.places(np.array(self.positions_m), np.array(self.across_m)[:, None])

    def outline(
        self, from_m: float = -np.inf, to_m: float = np.inf, across: Across | None = None
    ) -> Complex:
        """Return a closed path round the cells of a box, or round all of them."""
        half_m, (first_m, *_, last_m) = self.step_m / 2, self.positions_m
        at_m = np.clip([from_m - half_m, to_m + half_m], first_m, last_m)
        at_m = np.union1d(at_m, np.clip(self.edge_m[0], at_m[0], at_m[1]))
        sides_m = [across.near_m - half_m, across.far_m + half_m] if across else [-np.inf, np.inf]
        near, far = self.places(at_m, np.clip(sides_m, 0, self.across_m[-1])[:, None])
        return np.concatenate([near, far[::-1], near[:1]])

    def drawn_at(self, places: Complex) -> tuple[Array, Array]:
        """Return where places are drawn: a plan in the mine's grid, or else in section."""
        x_m, y_m, z_m = np.moveaxis(self.plane.xyz_m(places), -1, 0)
        return (places.real, z_m) if self.plane.is_steep else (x_m, y_m)

    @property
    def axis_titles(self) -> tuple[str, str]:
        """Return what the two coordinates of `drawn_at` are."""
        return ("Position (m)", "Elevation (m)") if self.plane.is_steep else ("x (m)", "y (m)")

    def nearest(self, position_m: float, across_m: float) -> tuple[int, int]:
        """Return the row and the column of the cell in which a place lies."""
        row = np.abs(np.subtract(self.across_m, across_m)).argmin()
        return int(row), int(np.abs(np.subtract(self.positions_m, position_m)).argmin())

    def within(self, from_m: float, to_m: float, across: Across | None) -> Mask:
        """Return the cells in a box."""
        near_m, far_m = across[:2] if across else (-np.inf, np.inf)
        along_m, across_m = np.array(self.positions_m), np.array(self.across_m)[:, None]
        return (from_m <= along_m) & (along_m <= to_m) & (near_m <= across_m) & (across_m <= far_m)

    def across(self, cells: Mask, peak_row: int) -> Across:
        """Return how far across some cells reach."""
        near, far = np.flatnonzero(cells.any(axis=1))[[0, -1]]
        return Across(
            self.across_m[near], self.across_m[far], self.across_m[peak_row], self.plane.is_steep
        )

    def regions(self, chosen: Mask) -> Iterator[Mask]:
        """Yield each connected group of some cells. None reaches from one interval to another."""
        from scipy.ndimage import label  # slow to load, and `status` does not need it

        for interval in (ROCK, WALL):
            labels, count = label(chosen & (self.intervals == interval), _NEIGHBOURS)
            yield from (labels == number for number in range(1, count + 1))

    def bodies(self, size: Array, significant: Mask) -> Iterator[tuple[tuple[int, int], Mask]]:
        """Yield the peak and the cells of each body: those in the rock, then those in a wall.

        A body reaches as far as its size is half of that at its peak. A peak is significant, and is
        no shoulder of a larger body. Rock beside a wall counts if it has half of the wall's size,
        since a loosened rib fades faster than that. A wall that is no worse is part of its body.
        """
        from scipy.ndimage import label, maximum_filter

        size, is_rock, window = np.nan_to_num(size), self.intervals == ROCK, 2 * WALL_CELLS + 1
        sure, taken = np.where(significant, size, 0), np.zeros(self.shape, bool)
        for own in (is_rock, ~is_rock):
            tops = significant & own & (sure >= maximum_filter(sure * own, window))
            tops &= ~taken & (size >= maximum_filter(size, window) / 2)
            of_this_interval = np.zeros(self.shape, bool)
            for row, column in np.argwhere(tops)[np.argsort(-size[tops])].tolist():
                peak = size[row, column]
                reached = own | (~is_rock & (size <= WORSE_WALL * peak))
                labels = label(reached & (size >= peak / 2), _NEIGHBOURS)[0]
                if not of_this_interval[inside := labels == labels[row, column]].any():
                    of_this_interval |= inside
                    yield (row, column), inside
            taken |= of_this_interval
