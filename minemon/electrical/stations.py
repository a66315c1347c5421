"""Bringing channels that were measured at different stations onto common ones."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from minemon.model.arrays import Array, Mask
from minemon.model.profiles import Channel, Profile, channel_order

# One skipped station is bridged. Two or more are a break, about which nothing is assumed.
BREAK_STEPS = 2.5
# Another channel's station is added where it is this many steps from all that are there.
APART_STEPS = 0.75
# The step is judged from this many gaps on either side, as crews change it along a line.
_NEIGHBOUR_GAPS = 4
_SAME_STATION_M = 1e-6  # rounding alone


def common_stations(profile: Profile) -> Array:
    """Return the stations of the fullest channel, and those of the others where it has none."""
    names = sorted(profile, key=lambda name: (-len(profile[name].values), channel_order(name)))
    stations_m = profile[names[0]].positions_m
    for name in names[1:]:
        own_m = profile[name].positions_m
        step_m = min(_median_step(stations_m), _median_step(own_m))
        apart = _distance_to_nearest(own_m, stations_m) > max(APART_STEPS * step_m, _SAME_STATION_M)
        stations_m = np.union1d(stations_m, own_m[apart])
    return stations_m


def at_stations(channel: Channel, stations_m: Array) -> Array:
    """Return a channel interpolated linearly, with NaN in its breaks and beyond its ends."""
    own_m = channel.positions_m
    unbroken = np.r_[False, ~breaks(own_m), False][np.searchsorted(own_m, stations_m)]
    beside = _distance_to_nearest(stations_m, own_m) <= APART_STEPS * _median_step(stations_m)
    return np.where(unbroken | beside, np.interp(stations_m, own_m, channel.values), np.nan)


def breaks(positions_m: Array) -> Mask:
    """Return which gaps between neighbouring stations are too wide to bridge."""
    return np.diff(positions_m) > BREAK_STEPS * _local_steps(positions_m)


def cell_edges(positions_m: Array) -> tuple[Array, Array]:
    """Return where the stretch that each of two or more stations stands for begins and ends."""
    half_m = _local_steps(positions_m) / 2
    middles_m, broken = (positions_m[:-1] + positions_m[1:]) / 2, breaks(positions_m)
    starts_m = np.where(broken, positions_m[1:] - half_m, middles_m)
    ends_m = np.where(broken, positions_m[:-1] + half_m, middles_m)
    return np.r_[positions_m[0] - half_m[0], starts_m], np.r_[ends_m, positions_m[-1] + half_m[-1]]


def bridged(values: Array) -> Array:
    """Return `[channel, station]` with straight lines across its gaps."""
    stations = np.arange(values.shape[1])
    return np.array(
        [np.interp(stations, stations[np.isfinite(row)], row[np.isfinite(row)]) for row in values]
    )


def widened(stations: Mask, reach: int) -> Mask:
    """Return the stations that are within reach of any of these."""
    return np.convolve(stations, np.ones(2 * reach + 1))[reach : reach + stations.size] > 0


def _local_steps(positions_m: Array) -> Array:
    gaps_m = np.diff(positions_m)
    if not gaps_m.size:
        return gaps_m
    padded = np.pad(gaps_m, _NEIGHBOUR_GAPS, mode="reflect")
    return np.median(sliding_window_view(padded, 2 * _NEIGHBOUR_GAPS + 1), axis=-1)


def _median_step(positions_m: Array) -> float:
    return float(np.median(np.diff(positions_m))) if len(positions_m) > 1 else 0.0


def _distance_to_nearest(positions_m: Array, others_m: Array) -> Array:
    fenced_m = np.r_[-np.inf, others_m, np.inf]
    after = np.searchsorted(fenced_m, positions_m)
    return np.minimum(fenced_m[after] - positions_m, positions_m - fenced_m[after - 1])
