"""First-arrival times, each with its two stations."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from minemon.model.arrays import Array, Indices, Mask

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
