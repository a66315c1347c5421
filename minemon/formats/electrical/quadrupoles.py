"""Four-electrode readings, which all instrument exports come down to."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from minemon.model.arrays import Array

# Instruments give an electrode "at infinity" a coordinate such as 9999999.
REMOTE_BEYOND_M = 50_000


@dataclass(frozen=True)
class Quadrupoles:
    """A multi-electrode survey."""

    format: str
    electrodes_m: Array
    """`[reading, electrode, axis]`: A, B, M and N; x, y and z. NaN for one at infinity."""
    resistivity_ohm_m: Array
    rows: Sequence[int]
    """Each reading's row in the file."""
    date: datetime | None = None


def geometric_factor_m(electrodes_m: Array) -> Array:
    """Return k = 2π / (1/AM − 1/BM − 1/AN + 1/BN), for the surface of a half-space."""
    distances_m = np.linalg.norm(electrodes_m[:, :2, None] - electrodes_m[:, None, 2:], axis=-1)
    with np.errstate(divide="ignore", invalid="ignore"):
        inverse = np.where(np.isnan(distances_m), 0, 1 / distances_m)
        return 2 * np.pi / (inverse * [[1, -1], [-1, 1]]).sum(axis=(1, 2))


def apparent_resistivity(resistance_ohm: Array, factor_m: Array) -> Array:
    """Return ρ = k·R. Where no resistance is negative, the instrument has dropped their signs."""
    with np.errstate(invalid="ignore"):
        return resistance_ohm * (factor_m if (resistance_ohm < 0).any() else np.abs(factor_m))


def resistance(voltage: Array, current: Array) -> Array:
    """Return R = U / I, or NaN where no current flowed."""
    return voltage / np.where(current == 0, np.nan, current)


def without_remote(electrodes_m: Array) -> Array:
    """Return the electrodes with NaN for those that the instrument put at infinity."""
    centre_m = np.median(electrodes_m[:, [0, 2]], axis=(0, 1))
    remote = (np.abs(electrodes_m - centre_m) > REMOTE_BEYOND_M).any(axis=-1, keepdims=True)
    return np.where(remote, np.nan, electrodes_m)


def on_x_axis(positions_m: Array) -> Array:
    """Return positions along a level line as x, y and z."""
    return positions_m[..., None] * np.array([1.0, 0, 0])
