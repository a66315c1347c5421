"""Rays through the layers, and the time that each spends beside each node of the line.

A delay is the sum, over the nodes a ray passes, of that time times the relative change of
slowness there. Rays bend by Snell's law, at the slower rock too: straight ones would overstate the
wide-angle delays of a 20 % drop by a tenth, and push the excess into the other intervals.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from minemon.arrays import Array, Indices
from minemon.seismic.compiled import kernel

BENDINGS = 2  # each takes the slowness along the path that the last one found
# A wave feels the rock to either side of its ray, over about this share of its Fresnel radius.
FRESNEL_SHARE = 0.5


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
    """Return the delays [pair, event] of a slowing [event, node], and their derivatives.

    The derivatives are a matrix from the flattened slowing to the flattened delays.
    """
    pairs, events = paths.offsets_m.size, paths.slowness.size
    depth_m = paths.thickness_m.sum(axis=1).max()
    width = 2 * FRESNEL_SHARE * np.sqrt((depth_m + paths.offsets_m.max()) / paths.slowness.min())
    per_leg = width / paths.node_step_m + 4
    room = events * np.abs(paths.receiver - paths.source).sum() + pairs * events**2 * per_leg
    starts = np.zeros(pairs * events + 1, np.int32)
    columns, times = np.empty(int(room), np.int32), np.empty(int(room))
    delays = np.empty((pairs, events))
    _trace(
        paths.source, paths.receiver, paths.offsets_m, paths.thickness_m, paths.slowness,
        paths.node_step_m, slowing, starts, columns, times, delays,
    )  # fmt: skip
    used = starts[-1]
    shape = (pairs * events, slowing.size)
    return sparse.csr_array((times[:used], columns[:used], starts), shape=shape), delays


@kernel
def _trace(
    source: Array, receiver: Array, offsets_m: Array, thickness_m: Array, slowness: Array,
    node_step_m: float, slowing: Array, starts: Indices, columns: Indices, times: Array,
    delays: Array,
) -> None:  # fmt: skip
    events, nodes = slowing.shape
    legs = np.empty((4, 2 * events))  # of one ray: thickness, slowness, slowed, share of offset
    beside = np.zeros(nodes)
    used = 0
    for pair in range(source.size):
        left, right = min(source[pair], receiver[pair]), max(source[pair], receiver[pair])
        offset_m = offsets_m[pair]
        for event in range(events):
            count = 2 * event
            height_m, sound, slowed, share = (
                legs[0, :count],
                legs[1, :count],
                legs[2, :count],
                legs[3, :count],
            )
            for leg in range(count):
                interval = min(leg, count - 1 - leg)
                height_m[leg], sound[leg] = thickness_m[pair, interval], slowness[interval + 1]
            delay, path_m = 0.0, offset_m
            if event:
                before = _snell(height_m, sound, offset_m, share)
                _bend(height_m, sound, slowed, share, offset_m, left, right, slowing)
                path_m = np.hypot(offset_m, height_m.sum())
                delay = -before
            passed, gone_m = 0.0, 0.0
            for field in range(1 if event else 0, event + 1):
                if event:
                    down, up = field - 1, count - field
                    lengths = (
                        np.hypot(height_m[down], share[down] * offset_m),
                        np.hypot(height_m[up], share[up] * offset_m),
                    )
                    middle_m = gone_m + lengths[0] / 2
                    fresnel_m = np.sqrt(
                        max(middle_m * (1 - middle_m / path_m), 0) / slowness[field]
                    )
                    blur = FRESNEL_SHARE * fresnel_m / node_step_m
                    start = left + passed * (right - left)
                    end = left + share[: up + 1].sum() * (right - left)
                    low, _ = _spread(
                        start, start + share[down] * (right - left), blur, lengths[0], beside
                    )
                    _, high = _spread(
                        end - share[up] * (right - left), end, blur, lengths[1], beside
                    )
                    passed, gone_m = passed + share[down], gone_m + lengths[0]
                    delay += (lengths[0] + lengths[1]) * slowness[field]
                else:
                    low, high = _spread(left, right, 0.0, offset_m, beside)
                for node in range(low, high):
                    if beside[node] != 0:
                        columns[used], times[used] = (
                            field * nodes + node,
                            beside[node] * slowness[field],
                        )
                        delay += times[used] * slowing[field, node]
                        used += 1
                        beside[node] = 0
            delays[pair, event] = delay
            starts[pair * events + event + 1] = used


@kernel
def _bend(
    height_m: Array, sound: Array, slowed: Array, share: Array, offset_m: float, left: float,
    right: float, slowing: Array,
) -> None:  # fmt: skip
    """Share the offset among the legs anew, for the slowing that each leg meets."""
    for _ in range(BENDINGS):
        start = left
        for leg in range(share.size):
            end = start + share[leg] * (right - left)
            field = slowing[min(leg, share.size - 1 - leg) + 1]
            mean = (_at(field, start) + 4 * _at(field, (start + end) / 2) + _at(field, end)) / 6
            slowed[leg], start = sound[leg] * (1 + mean), end
        _snell(height_m, slowed, offset_m, share)


@kernel
def _at(field: Array, place: float) -> float:
    node = min(max(int(place), 0), field.size - 2)
    return field[node] + (place - node) * (field[node + 1] - field[node])


@kernel
def _snell(height_m: Array, slowness: Array, offset_m: float, share: Array) -> float:
    """Return the time of the ray through flat legs, and fill in each leg's share of the offset.

    Newton's method on the tangent in the fastest leg, in which the offset is concave, converges
    from below at any angle.
    """
    least = slowness.min()
    tangent = max(offset_m, 1e-9 * height_m[0]) / height_m.sum()
    reach_m = 0.0
    for _ in range(12):
        reach_m, rate_m = 0.0, 0.0
        for leg in range(share.size):
            ratio = least / slowness[leg]
            root = 1 / np.sqrt(1 + tangent**2 * (1 - ratio**2))
            share[leg] = height_m[leg] * ratio * tangent * root
            reach_m += share[leg]
            rate_m += height_m[leg] * ratio * root**3
        if offset_m - reach_m <= 1e-2 * offset_m:
            break
        tangent += (offset_m - reach_m) / rate_m
    time = 0.0
    for leg in range(share.size):
        share[leg] /= reach_m
        time += slowness[leg] * np.sqrt(height_m[leg] ** 2 + (share[leg] * offset_m) ** 2)
    return time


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
