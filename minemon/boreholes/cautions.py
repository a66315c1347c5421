"""What a reader of a depth model's errors must know about the tops behind them."""

from collections.abc import Iterator

import numpy as np

from minemon.boreholes.depth import DepthModel, HorizonFit
from minemon.boreholes.prediction import least_error_share
from minemon.boreholes.tops_grid import TopsGrid

# From shear waves in soft soil to compressional waves in the densest rock.
ROCK_M_S = (40.0, 9000.0)


def cautions(model: DepthModel) -> list[str]:
    """Return sentences on horizons with few boreholes, and on tops that cannot be right."""
    few = [text for horizon in model.horizons for text in _too_few(horizon)]
    return [*_unlike_rock(model.tops), *_out_of_order(model.tops), *few]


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


def _out_of_order(tops: TopsGrid) -> Iterator[str]:
    reversed_pairs = np.diff(tops.depth_m, axis=0) * np.diff(tops.times.time_s, axis=0) < 0
    for row, column in np.argwhere(reversed_pairs):
        upper, lower = tops.times.horizons[row : row + 2]
        yield (
            f"In {tops.wells[column]}, {upper} and {lower} are in one order by depth, "
            "and in the other by time. Check those tops."
        )
