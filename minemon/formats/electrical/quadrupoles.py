"""Four-electrode readings, which all instrument exports come down to."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from minemon.model.arrays import Array, Mask

# Instruments give an electrode "at infinity" a coordinate such as 9999999.
REMOTE_BEYOND_M = 50_000
# Bad contacts turn a few readings over. A convention turns nearly all that are laid out alike.
_REVERSED_SHARE, _FEWEST_REVERSED = 0.7, 3
_FIXED_SHARE, _FEWEST_FIXED = 0.9, 4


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
    warnings: tuple[str, ...] = ()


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
    near_m = electrodes_m[:, [0, 2]].reshape(-1, 3)
    near_m = near_m[np.isfinite(near_m).all(axis=1)]
    centre_m = np.median(near_m, axis=0) if near_m.size else np.zeros(3)
    remote = (np.abs(electrodes_m - centre_m) > REMOTE_BEYOND_M).any(axis=-1, keepdims=True)
    return np.where(remote, np.nan, electrodes_m)


def without_fixed_remote(electrodes_m: Array) -> Array:
    """Return the electrodes with NaN for a B or N that stays put, a line's length from the rest."""
    electrodes_m = electrodes_m.copy()
    line_m = electrodes_m[:, [0, 2]].reshape(-1, 3)
    line_m = line_m[np.isfinite(line_m).all(axis=1)]
    if len(electrodes_m) < _FEWEST_FIXED or not line_m.size:
        return electrodes_m
    for own_m in (electrodes_m[:, 1], electrodes_m[:, 3]):
        fixed = (own_m == own_m[len(own_m) // 2]).all(axis=1)
        distance_m = np.linalg.norm(line_m - own_m[len(own_m) // 2], axis=1).min()
        if fixed.mean() >= _FIXED_SHARE and distance_m > np.ptp(line_m, axis=0).max():
            own_m[fixed] = np.nan
    return electrodes_m


def reversed_by_convention(data: Quadrupoles) -> Mask:
    """Return the readings of each layout whose resistivities are negative almost throughout.

    Programs differ in the order of the electrodes, and in whether k and R keep their signs.
    """
    values, remote = data.resistivity_ohm_m, np.isnan(data.electrodes_m[..., 0]).sum(axis=1)
    layouts = 2 * remote + (geometric_factor_m(data.electrodes_m) < 0)
    negative, positive = (np.bincount(layouts, which) for which in (values < 0, values > 0))
    turned = (negative >= _FEWEST_REVERSED) & (negative > _REVERSED_SHARE * (negative + positive))
    return turned[layouts]


def on_x_axis(positions_m: Array) -> Array:
    """Return positions along a level line as x, y and z."""
    return positions_m[..., None] * np.array([1.0, 0, 0])
