"""The surveyor's pegs, which turn positions along a line into places in the mine's grid."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.geometry import WIDTH_M, passes_over_itself
from minemon.model.survey import OPENING_M, Axis, Records, on_path
from minemon.model.wording import span_words


@dataclass(frozen=True)
class Pegs:
    """Points of known place, in order of position. The line runs straight from each to the next."""

    path: tuple[tuple[float, float, float], ...]  # the position, x and y of each
    heights_m: tuple[float, ...] = ()  # none if they were not levelled
    names: tuple[str, ...] = ()  # none if they are known by position alone

    @classmethod
    def of(cls, stored: dict[str, Any]) -> "Pegs":
        """Return pegs from their fields as JSON holds them."""
        path = tuple((at_m, x_m, y_m) for at_m, x_m, y_m in stored["path"])
        return cls(path, tuple(stored["heights_m"]), tuple(stored["names"]))

    @property
    def positions_m(self) -> Array:
        """Return each peg's position."""
        return np.array(self.path)[:, 0]

    @property
    def axis(self) -> Axis:
        """Return the axis whose positions are the pegs' own."""
        if all((x_m, y_m) == (at_m, 0) for at_m, x_m, y_m in self.path):
            return Axis()
        is_stacked = passes_over_itself(self.xyz_m(self.positions_m))
        return Axis(path=self.path, heights_m=self.heights_m if is_stacked else ())

    def xyz_m(self, positions_m: Array) -> Array:
        """Return the places [..., 3] of positions. Beyond its ends the line goes straight on."""
        path = np.array(self.path)
        points_m = np.column_stack([path[:, 1:], self.heights_m or np.zeros(len(path))])
        return on_path(path[:, 0], points_m, positions_m)

    def share_along(self, xy_m: Array) -> float:
        """Return the share of some points [..., 2] that lie in the working between the pegs."""
        axis = Axis(path=self.path)
        return float(np.mean(self._spans(axis.positions_m(xy_m)) & (axis.aside_m(xy_m) < WIDTH_M)))

    def places(self, xy_m: Array) -> bool:
        """Return whether some points [..., 2] are mere positions, with y of 0, for it to place."""
        return not xy_m[..., 1].any() and self._spans(xy_m[..., 0]).mean() >= self.share_along(xy_m)

    def applied(self, ends_m: Array) -> tuple[Array, list[str]]:
        """Return the true places of traces' ends [source or receiver, trace, 3], and warnings.

        Positions gain x, y and z. Coordinates along the pegs keep x and y, and gain z if they lack
        it. A row of geophones across the opening stays as far from the shots as it was.
        """
        if not self.places(ends_m[..., :2]):
            if ends_m[..., 2].any() or not self.share_along(ends_m[..., :2]):
                return ends_m, []
            z_m = self.xyz_m(Axis(path=self.path).positions_m(ends_m[..., :2]))[..., 2:]
            return np.concatenate([ends_m[..., :2], z_m], axis=-1), []
        at_m = ends_m[..., 0]
        true_m = self.xyz_m(at_m)
        if self.heights_m:
            true_m[1, :, 2] += _across_m(at_m, ends_m[..., 2])
        else:
            true_m[..., 2] = ends_m[..., 2]
        if self._spans(at_m).all():
            return true_m, []
        warning = (
            f"The pegs cover {span_words(*self.positions_m[[0, -1]])}, and the stations "
            f"{span_words(at_m.min(), at_m.max())}. Beyond the pegs the line is taken to go "
            "straight on. Add the missing pegs."
        )
        return true_m, [warning]

    def _spans(self, positions_m: Array) -> Mask:
        first_m, last_m = self.positions_m[[0, -1]]
        return (first_m - WIDTH_M <= positions_m) & (positions_m <= last_m + WIDTH_M)


def _across_m(at_m: Array, z_m: Array) -> Array:
    """Return how far each receiver lies above the shots, or 0 if it is on their side."""
    shots_m, first = np.unique(at_m[0], return_index=True)
    above_m = z_m[1] - np.interp(at_m[1], shots_m, z_m[0, first])
    return above_m * ((OPENING_M[0] < np.abs(above_m)) & (np.abs(above_m) < OPENING_M[1]))


def with_pegs(records: Records, pegs: Pegs) -> Records:
    """Return records that came without pegs, at the places that those of their line give.

    Only positions that the pegs place are counted along them. Those from coordinates stay put.
    """
    ends_m, warnings = pegs.applied(records.xyz_m)
    return replace(
        records.at(ends_m),
        warnings=(*records.warnings, *warnings),
        pegs=pegs if pegs.places(records.xyz_m[..., :2]) else None,
    )
