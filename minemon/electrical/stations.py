"""Electrical profiles on common stations, and the change from one to another."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from minemon.model.arrays import Array, Mask
from minemon.model.profiles import SELF_POTENTIAL, Channel, Profile, channel_order

# --------------------------------------------------------------------------------------------------
# Bringing channels that were measured at different stations onto common ones.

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


# --------------------------------------------------------------------------------------------------
# A repeat profile against the line's first: whether it was laid out alike, and its change.

_FEWEST_STATIONS = 12  # a shorter profile matches its mirror image by chance
_OTHER_STEP = 0.1  # as a share; a tape is better than this
# A recorder that is left at another spacing scales the line and its step alike.
_SAME_SCALE = 0.15
# The ground's own pattern must come back clearly when the profile is turned, and far less as is.
_LEAST_CORRELATION, _LEAST_GAIN = 0.7, 0.4
_LEAST_OVERLAP = 0.7  # of the stations, for the same reason


def layout_doubts(first: Profile, repeat: Profile) -> list[str]:
    """Return a warning if a repeat has another electrode spacing, or runs the other way."""
    pairs = _pairs(first, repeat)
    if not pairs:
        return []
    before, after = pairs[0]
    steps_m = [float(np.median(np.diff(channel.positions_m))) for channel in (before, after)]
    scale = steps_m[1] / steps_m[0]
    length = np.ptp(after.positions_m) / np.ptp(before.positions_m)
    if abs(scale - 1) > _OTHER_STEP:
        cause = (
            "The line's length has changed with them: was the recorder left at another spacing? "
            "If so, correct the positions and deliver it again."
            if abs(length / scale - 1) < _SAME_SCALE or abs(length - 1) > _SAME_SCALE
            else "Check the spacing that was set in the recorder."
        )
        return [
            f"Its stations are {steps_m[1]:g} m apart, and those of the line's first survey "
            f"{steps_m[0]:g} m. {cause}"
        ]
    direct, turned = np.mean([_correlations(*pair) for pair in pairs], axis=0)
    if turned > _LEAST_CORRELATION and turned - direct > _LEAST_GAIN:
        return [
            "It matches the line's first survey when its direction is reversed: was the cable laid "
            "from the other end? If so, correct the positions and deliver it again."
        ]
    return []


def resistivity_change_pct(first: Profile, repeat: Profile, stations_m: Array) -> Array:
    """Return `[channel, station]` for the resistivities that both have; NaN in their gaps."""
    ratios = [
        at_stations(repeat[name], stations_m) / at_stations(first[name], stations_m)
        for name in repeat
        if name in first and name != SELF_POTENTIAL
    ]
    return 100 * (np.reshape(ratios, (-1, stations_m.size)) - 1)


def _pairs(first: Profile, repeat: Profile) -> list[tuple[Channel, Channel]]:
    """Pair channels by name, or else the shortest arrays: a name holds the spacing."""
    ours, theirs = _comparable(first), _comparable(repeat)
    shortest = [
        min((name for name in own if name != SELF_POTENTIAL), key=channel_order, default=None)
        for own in (ours, theirs)
    ]
    pairs = [(ours[name], theirs[name]) for name in ours if name in theirs]
    if shortest[0] and shortest[1] and shortest[0] != shortest[1]:
        pairs.insert(0, (ours[shortest[0]], theirs[shortest[1]]))
    return pairs


def _comparable(profile: Profile) -> dict[str, Channel]:
    return {
        name: Channel(own.positions_m, own.values if name == SELF_POTENTIAL else np.log(own.values))
        for name, own in sorted(profile.items(), key=lambda item: channel_order(item[0]))
        if len(own.values) >= _FEWEST_STATIONS
    }


def _correlations(before: Channel, after: Channel) -> tuple[float, float]:
    """Return the correlation of two profiles as they are, and with the later one turned."""
    ends_m = after.positions_m[0] + after.positions_m[-1]
    turned = Channel(ends_m - after.positions_m[::-1], after.values[::-1])
    return _correlation(before, after), _correlation(before, turned)


def _correlation(one: Channel, other: Channel) -> float:
    values: Array = np.interp(one.positions_m, other.positions_m, other.values, np.nan, np.nan)
    shared = np.isfinite(values)
    if shared.mean() < _LEAST_OVERLAP or not (
        np.ptp(values[shared]) and np.ptp(one.values[shared])
    ):
        return 0.0
    return float(np.corrcoef(one.values[shared], values[shared])[0, 1])
