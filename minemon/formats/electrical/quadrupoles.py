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
_FIXED_SHARE, _FEWEST_FIXED = 0.9, 4  # a remote electrode stands while others move


@dataclass(frozen=True)
class Quadrupoles:
    """A multi-electrode survey."""

    format: str
    electrodes_m: Array
    """`[reading, electrode, axis]`: A, B, M and N; x, y and z. NaN for one at infinity."""
    resistivity_ohm_m: Array
    rows: Sequence[int]
    """Each reading's row in the file."""
    dates: Sequence[datetime] = ()
    """When it was measured: several dates where day and month can be read either way."""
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
    # Any of the four may be remote, but not the one that visits most places.
    near_m = max((_places_m(electrodes_m[:, index]) for index in (2, 0, 3, 1)), key=len)
    centre_m = np.median(near_m, axis=0) if near_m.size else np.zeros(3)
    remote = (np.abs(electrodes_m - centre_m) > REMOTE_BEYOND_M).any(axis=-1, keepdims=True)
    return np.where(remote, np.nan, electrodes_m)


def without_fixed_remote(electrodes_m: Array) -> Array:
    """Return the electrodes with NaN for one that is left standing, as a pole array's is."""
    return np.where(left_standing(electrodes_m)[..., None], np.nan, electrodes_m)


def left_standing(electrodes_m: Array) -> Mask:
    """Return `[reading, electrode]`: it stays put, while its pair's other one walks the line.

    A B or an N that lies a line's length from the rest need only stay put.
    """
    standing = np.zeros(electrodes_m.shape[:2], bool)
    line_m = _places_m(electrodes_m[:, [0, 2]])
    if len(electrodes_m) < _FEWEST_FIXED or not line_m.size:
        return standing
    for own, other in ((0, 1), (1, 0), (2, 3), (3, 2)):
        place_m = electrodes_m[len(electrodes_m) // 2, own]
        fixed = (electrodes_m[:, own] == place_m).all(axis=1)
        is_far = np.linalg.norm(line_m - place_m, axis=1).min() > np.ptp(line_m, axis=0).max()
        is_left = len(_places_m(electrodes_m[fixed, other])) >= _FEWEST_FIXED
        standing[:, own] = fixed & (fixed.mean() >= _FIXED_SHARE and (is_far or is_left))
    return standing


def _places_m(electrodes_m: Array) -> Array:
    points_m = electrodes_m.reshape(-1, 3)
    return np.unique(points_m[np.isfinite(points_m).all(axis=1)], axis=0)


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
