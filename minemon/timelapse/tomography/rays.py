"""Rays through the layers, and the time that each spends beside each node of the line.

A delay is the sum, over the nodes a ray passes, of that time times the relative change of
slowness there. Rays bend by Snell's law, at the slower rock too: straight ones would overstate the
wide-angle delays of a 20 % drop by a tenth, and push the excess into the other intervals. At the
edge of a deep drop they also reflect a little to the side, where that is quicker.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from minemon.model.arrays import Array, Indices
from minemon.seismic.compiled import kernel

BENDINGS = 2  # each takes the slowness along the path that the last one found
# A wave feels the rock to either side of its ray, over about this share of its Fresnel radius.
FRESNEL_SHARE = 0.5
# Reflection points are tried out to where the detour alone costs this, in periods.
DETOUR_PERIODS, DETOURS = 0.3, 4
# The rows of one ray's table, which has a column for each leg, out and back.
HEIGHT_M, SOUND, SLOWED, SHARE = range(4)


@dataclass(frozen=True)
class Paths:
    """The geometry of the pairs' rays. Lengths along the line are in node spacings."""

    source: Array  # [pair]
    receiver: Array  # [pair]
    offsets_m: Array  # [pair]
    thickness_m: Array  # [pair, interval], at the midpoint
    slowness: Array  # [event], in periods a metre: along the working, then in each interval
    node_step_m: float


def trace_rays(paths: Paths, slowing: Array) -> tuple[sparse.csr_array, Array]:
    """Return the delays' derivatives, and the delays [pair, event] of a slowing [event, node].

    The derivatives are a matrix from the flattened slowing to the flattened delays.
    """
    pairs, events = paths.offsets_m.size, paths.slowness.size
    left, right = np.sort([paths.source, paths.receiver], axis=0)
    path_m = 2 * paths.thickness_m.sum(axis=1).max() + paths.offsets_m.max()
    per_leg = 2 * np.sqrt(path_m / paths.slowness.min()) / paths.node_step_m + 4
    room = int(events * (right - left).sum() + pairs * events**2 * per_leg)
    starts = np.zeros(pairs * events + 1, np.int32)
    columns, times = np.empty(room, np.int32), np.empty(room)
    delays = np.empty((pairs, events))
    _trace(
        left, right, paths.offsets_m, paths.thickness_m, paths.slowness, paths.node_step_m,
        slowing, starts, columns, times, delays,
    )  # fmt: skip
    used = starts[-1]
    shape = (pairs * events, slowing.size)
    return sparse.csr_array((times[:used], columns[:used], starts), shape=shape), delays


@kernel
def _trace(
    left: Array, right: Array, offsets_m: Array, thickness_m: Array, slowness: Array,
    node_step_m: float, slowing: Array, starts: Indices, columns: Indices, times: Array,
    delays: Array,
) -> None:  # fmt: skip
    events, nodes = slowing.shape
    beside, used = np.zeros(nodes), 0
    table, places = np.empty((4, 2 * events)), np.empty(2 * events)
    for pair in range(left.size):
        for event in range(events):
            legs, delay = table[:, : 2 * event], 0.0
            places[0], places[2 * event] = left[pair], right[pair]
            if event:
                for leg in range(2 * event):
                    field = _field(leg, legs)
                    legs[HEIGHT_M, leg] = thickness_m[pair, field - 1]
                    legs[SOUND, leg] = slowness[field]
                delay = _route(legs, places, offsets_m[pair], node_step_m, slowing)
            for field in range(min(event, 1), event + 1):
                if event:
                    low, high = _cross(legs, places, field, offsets_m[pair], node_step_m, beside)
                else:
                    low, high = _spread(left[pair], right[pair], 0.0, offsets_m[pair], beside)
                for node in range(low, high):
                    if beside[node] != 0:
                        columns[used] = field * nodes + node
                        times[used] = beside[node] * slowness[field]
                        delay += times[used] * slowing[field, node]
                        used, beside[node] = used + 1, 0
            delays[pair, event] = delay
            starts[pair * events + event + 1] = used


@kernel
def _field(leg: int, legs: Array) -> int:
    """Return the row of the slowing that a leg passes through."""
    return min(leg, legs.shape[1] - 1 - leg) + 1


@kernel
def _route(
    legs: Array, places: Array, offset_m: float, node_step_m: float, slowing: Array
) -> float:
    """Fill in where the legs meet, and return how much longer that way is in sound rock."""
    count = legs.shape[1]
    before = _snell(legs, SOUND, offset_m)
    _join(legs, places)
    if _slow(legs, places, 0.0, slowing, offset_m) == 0:
        return 0.0
    for bending in range(BENDINGS):
        if bending:
            _slow(legs, places, 0.0, slowing, offset_m)
        _snell(legs, SLOWED, offset_m)
        _join(legs, places)
    depth_m = legs[HEIGHT_M].sum() / 2
    path_m = np.hypot(offset_m, 2 * depth_m)
    detour = before * (4 * depth_m * node_step_m / path_m**2) ** 2 / 2  # for one node aside
    aside = _quickest(legs, places, offset_m, detour, slowing)
    time, risen_m = detour * aside**2, 0.0
    for leg in range(count):
        time += legs[SOUND, leg] * _length_m(legs, leg, offset_m)
        places[leg] += aside * risen_m / depth_m
        risen_m += legs[HEIGHT_M, leg] * (1 if leg < count // 2 else -1)
    return time - before


@kernel
def _quickest(legs: Array, places: Array, offset_m: float, detour: float, slowing: Array) -> float:
    """Return by how many nodes the reflection point moves aside."""
    step = np.sqrt(DETOUR_PERIODS / detour) / DETOURS
    best, least = 0.0, _slow(legs, places, 0.0, slowing, offset_m)
    for trial in range(-DETOURS, DETOURS + 1):
        extra = detour * (trial * step) ** 2
        if trial and extra < abs(least):
            time = extra + _slow(legs, places, trial * step, slowing, offset_m)
            if time < least:
                best, least = trial * step, time
    return best


@kernel
def _slow(legs: Array, places: Array, aside: float, slowing: Array, offset_m: float) -> float:
    """Fill in the slowness that each leg meets, and return the delay that it gives."""
    count, depth_m = legs.shape[1], legs[HEIGHT_M].sum() / 2
    delay, risen_m, start = 0.0, 0.0, places[0]
    for leg in range(count):
        risen_m += legs[HEIGHT_M, leg] * (1 if leg < count // 2 else -1)
        end, field = places[leg + 1] + aside * risen_m / depth_m, slowing[_field(leg, legs)]
        mean = (_at(field, start) + 4 * _at(field, (start + end) / 2) + _at(field, end)) / 6
        legs[SLOWED, leg], start = legs[SOUND, leg] * (1 + mean), end
        delay += mean * legs[SOUND, leg] * _length_m(legs, leg, offset_m)
    return delay


@kernel
def _join(legs: Array, places: Array) -> None:
    """Put the legs end to end between the ray's two ends."""
    count = legs.shape[1]
    for leg in range(count - 1):
        places[leg + 1] = places[leg] + legs[SHARE, leg] * (places[count] - places[0])


@kernel
def _length_m(legs: Array, leg: int, offset_m: float) -> float:
    return np.sqrt(legs[HEIGHT_M, leg] ** 2 + (legs[SHARE, leg] * offset_m) ** 2)


@kernel
def _at(field: Array, place: float) -> float:
    place = min(max(place, 0.0), field.size - 1.0)
    node = min(int(place), field.size - 2)
    return field[node] + (place - node) * (field[node + 1] - field[node])


@kernel
def _snell(legs: Array, slowness: int, offset_m: float) -> float:
    """Return the ray's time at one row of slownesses, and fill in each leg's share of the offset.

    Newton's method on the tangent in the fastest leg, in which the offset is concave, converges
    from below at any angle.
    """
    least = legs[slowness].min()
    tangent = max(offset_m, 1e-9 * legs[HEIGHT_M, 0]) / legs[HEIGHT_M].sum()
    reach_m = 0.0
    for _ in range(12):
        reach_m, rate_m = 0.0, 0.0
        for leg in range(legs.shape[1]):
            ratio = least / legs[slowness, leg]
            root = 1 / np.sqrt(1 + tangent**2 * (1 - ratio**2))
            legs[SHARE, leg] = legs[HEIGHT_M, leg] * ratio * tangent * root
            reach_m += legs[SHARE, leg]
            rate_m += legs[HEIGHT_M, leg] * ratio * root**3
        if offset_m - reach_m <= 1e-2 * offset_m:
            break
        tangent += (offset_m - reach_m) / rate_m
    time = 0.0
    for leg in range(legs.shape[1]):
        legs[SHARE, leg] /= reach_m
        time += legs[slowness, leg] * _length_m(legs, leg, offset_m)
    return time


@kernel
def _cross(
    legs: Array, places: Array, field: int, offset_m: float, node_step_m: float, beside: Array
) -> tuple[int, int]:
    """Add both legs through one interval to the nodes beside them, and return their range."""
    out, back = field - 1, legs.shape[1] - field
    height_m = legs[HEIGHT_M].sum()
    along = (legs[HEIGHT_M, :out].sum() + legs[HEIGHT_M, out] / 2) / height_m
    fresnel_m = np.sqrt(along * (1 - along) * np.hypot(offset_m, height_m) / legs[SOUND, out])
    blur = FRESNEL_SHARE * fresnel_m / node_step_m
    first = _spread(places[out], places[out + 1], blur, _length_m(legs, out, offset_m), beside)
    second = _spread(places[back], places[back + 1], blur, _length_m(legs, back, offset_m), beside)
    return min(first[0], second[0]), max(first[1], second[1])


@kernel
def _spread(
    start: float, end: float, blur: float, length_m: float, beside: Array
) -> tuple[int, int]:
    """Add a leg's length to the nodes beside it, and return the range of those nodes."""
    middle, half = (start + end) / 2, max(np.sqrt(((end - start) / 2) ** 2 + blur**2), 1e-3)
    low, high = int(np.floor(middle - half)), int(np.floor(middle + half)) + 2
    last = beside.size - 1
    for node in range(low, high):
        part = _hat_integral(middle + half - node) - _hat_integral(middle - half - node)
        beside[min(max(node, 0), last)] += length_m * part / (2 * half)
    return min(max(low, 0), last), min(max(high, 1), last + 1)


@kernel
def _hat_integral(place: float) -> float:
    """Return the integral, from 0, of the triangle that interpolates between nodes."""
    place = min(max(place, -1.0), 1.0)
    return place - place * abs(place) / 2
