"""How a survey's positions or coordinates differ from those of its line's baseline."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from minemon.model.arrays import Array
from minemon.model.wording import metres

LEAST_NAMED_DEG, LEAST_NAMED_M = 0.05, 0.05  # less is the rounding of the coordinates


@dataclass(frozen=True)
class Shift:
    """A change of the grid, or of the zero of the positions.

    The default is an engineer's word that a survey has none.
    """

    along_m: float = 0.0  # its positions are higher than the baseline's by this much
    own_m: tuple[float, ...] = (0.0, 0.0, 0.0)  # x, y and z of one of its shots
    baseline_m: tuple[float, ...] = (0.0, 0.0, 0.0)  # and of that shot in the baseline's grid
    turn_deg: float = 0.0  # anticlockwise, from the baseline's stations to its own
    swapped: bool = False  # x and y have changed places, which mirrors the plan

    @classmethod
    def of(cls, stored: dict[str, Any]) -> "Shift":
        """Return a shift from its fields as JSON holds them."""
        shift = cls(**stored)
        return replace(shift, own_m=tuple(shift.own_m), baseline_m=tuple(shift.baseline_m))

    @property
    def changes_grid(self) -> bool:
        """Return whether it is more than a shift along the line."""
        return self.own_m != self.baseline_m or bool(self.turn_deg) or self.swapped

    def in_baselines_grid(self, xyz_m: Array) -> Array:
        """Return the baseline's coordinates of the survey's points [..., 3]."""
        x_m, y_m, z_m = np.moveaxis(xyz_m - np.array(self.own_m), -1, 0)
        plan_m = y_m + 1j * x_m if self.swapped else x_m + 1j * y_m
        plan_m = plan_m * np.exp(-1j * np.radians(self.turn_deg))
        return np.stack([plan_m.real, plan_m.imag, z_m], axis=-1) + np.array(self.baseline_m)

    @property
    def text(self) -> str:
        """Return how the survey differs, as the words that follow "its"."""
        side = "higher" if self.along_m > 0 else "lower"
        along = f"positions are {metres(abs(self.along_m))} m {side} than the baseline's"
        if not self.changes_grid:
            return along if self.along_m else "positions and coordinates are right as they stand"
        moves = [
            f"{metres(own_m - old_m)} m in {name}"
            for name, own_m, old_m in zip("xyz", self.own_m, self.baseline_m, strict=True)
            if abs(own_m - old_m) >= LEAST_NAMED_M
        ]
        way = "anticlockwise" if self.turn_deg > 0 else "clockwise"
        changes = [
            *[f"moved by {' and '.join(moves)}"] * bool(moves),
            *[f"turned {abs(self.turn_deg):.1f}° {way}"] * (abs(self.turn_deg) >= LEAST_NAMED_DEG),
            *["with x and y exchanged"] * self.swapped,
        ]
        grid = f"stations are those of the baseline in another grid: {', '.join(changes)}"
        return f"{grid}; and its {along}" if self.along_m else grid
