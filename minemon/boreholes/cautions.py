"""What a reader of a depth model's errors must know about the tops behind them."""

from collections.abc import Iterator

import numpy as np
from scipy import special

from minemon.boreholes.depth import DepthModel, HorizonFit
from minemon.boreholes.prediction import least_error_share
from minemon.boreholes.tops_grid import TopsGrid
from minemon.model.arrays import Array

# From shear waves in soft soil to compressional waves in the densest rock.
ROCK_M_S = (40.0, 9000.0)
# A top is pointed out if so large a misfit has less than this chance among its horizon's tops,
OUTLIER_CHANCE = 0.05
# and is at least this share of its depth: velocities differ by a few per cent along any line.
LEAST_OUTLIER_SHARE = 0.05
# From this many other boreholes, velocity may change with time.
LEAST_FOR_A_TREND = 5
_TINY = 1e-9  # made-up tops may fit exactly


def cautions(model: DepthModel) -> list[str]:
    """Return sentences on horizons with few boreholes, and on tops that cannot be right."""
    few = [text for horizon in model.horizons for text in _too_few(horizon)]
    return [*_unlike_rock(model.tops), *_out_of_order(model.tops), *_outliers(model.tops), *few]


def _too_few(horizon: HorizonFit) -> Iterator[str]:
    if horizon.sites < horizon.boreholes:
        yield (
            f"{horizon.name}: some boreholes nearly coincide, so its {horizon.boreholes} "
            f"count as {horizon.sites} in the leave-one-out error."
        )
    least_pct = 100 * least_error_share(horizon.sites)
    if horizon.sites == 1:
        yield f"{horizon.name}: one borehole cannot show an error; {least_pct:.0f} % is assumed."
    elif least_pct:
        yield (
            f"{horizon.name}: {horizon.sites} boreholes can agree by chance, so away from them "
            f"the error is taken as {least_pct:.1f} % at least."
        )


def _unlike_rock(tops: TopsGrid) -> Iterator[str]:
    velocities_m_s = 2 * tops.depth_m / tops.times.time_s
    odd = np.argwhere((velocities_m_s < ROCK_M_S[0]) | (velocities_m_s > ROCK_M_S[1]))
    for row, column in odd[:1]:
        yield (
            f"{tops.times.horizons[row]} in {tops.wells[column]} gives a velocity of "
            f"{velocities_m_s[row, column]:.0f} m/s. Check that depths are in m, and times in ms."
        )


def _outliers(tops: TopsGrid) -> Iterator[str]:
    """Name each horizon's top that the other boreholes contradict, as a mistyped one is."""
    for row, horizon in enumerate(tops.times.horizons):
        known = np.flatnonzero(tops.sites[row] >= 0)
        depth_m, time_s = tops.depth_m[row, known], tops.times.time_s[row, known]
        sites = np.unique(tops.sites[row, known]).size
        if sites < 3:
            continue
        chances, misfits = _deleted_residuals(np.log(depth_m / time_s), time_s, sites)
        worst = int(chances.argmin())
        if sites * chances[worst] < OUTLIER_CHANCE and abs(misfits[worst]) >= LEAST_OUTLIER_SHARE:
            yield (
                f"{horizon} in {tops.wells[known[worst]]} is at {depth_m[worst]:g} m, but the "
                f"other boreholes put it at {depth_m[worst] / np.exp(misfits[worst]):.1f} m. "
                "Check that top for a typing mistake: it is used as it is given."
            )


def _deleted_residuals(values: Array, time_s: Array, sites: int) -> tuple[Array, Array]:
    """Return each value's chance by Student's t, and its misfit, against a fit to the others."""
    terms = 2 if sites > LEAST_FOR_A_TREND else 1
    design = np.vander(time_s - time_s.mean(), terms)
    hat = design @ np.linalg.pinv(design)
    residuals, left = values - hat @ values, np.maximum(1 - hat.diagonal(), _TINY)
    freedom = sites - terms - 1
    variances = np.maximum(residuals @ residuals - residuals**2 / left, _TINY) / freedom
    t = np.abs(residuals) / np.sqrt(variances * left)
    return 2 * special.stdtr(freedom, -t), residuals / left


def _out_of_order(tops: TopsGrid) -> Iterator[str]:
    reversed_pairs = np.diff(tops.depth_m, axis=0) * np.diff(tops.times.time_s, axis=0) < 0
    for row, column in np.argwhere(reversed_pairs):
        upper, lower = tops.times.horizons[row : row + 2]
        yield (
            f"In {tops.wells[column]}, {upper} and {lower} are in one order by depth, "
            "and in the other by time. Check those tops."
        )
