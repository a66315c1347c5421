"""The time that each ray spends beside each node of the line.

A delay is the sum, over the nodes that a ray passes in each layer, of that time times the relative
change of slowness there.
"""

import numpy as np
from scipy import sparse

from minemon.model.arrays import Array, Indices
from minemon.seismic.compiled import kernel
from minemon.timelapse.matching.pairing import Layout
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.strata import Strata

# A wave feels the rock to either side of its ray, over about this share of its Fresnel radius.
FRESNEL_SHARE = 0.5


def reflection_paths(strata: Strata, layout: Layout, nodes: Nodes) -> sparse.csr_array:
    """Return the matrix from the slowing [layer, node] to the delays [pair, mode, level]."""
    runs_m = np.array([mode.rays.runs_m for mode in strata.modes])
    times = np.array([mode.rays.leg_times for mode in strata.modes])
    lengths_m = np.hypot(runs_m, strata.thickness_m) * (times > 0)
    path_m = lengths_m.sum(axis=(3, 4), keepdims=True)
    from_end_m = np.cumsum(lengths_m, axis=4) - lengths_m / 2
    wavelengths_m = np.array([[mode.down, mode.up] for mode in strata.modes])[:, None, None]
    fresnel_m = np.sqrt(np.maximum(wavelengths_m * from_end_m * (1 - from_end_m / path_m), 0))
    reach_m = np.maximum(runs_m.sum(axis=(3, 4), keepdims=True), 1e-9)
    centres = (np.cumsum(runs_m, axis=4) - runs_m / 2) / reach_m
    halves = np.hypot(runs_m / 2, FRESNEL_SHARE * fresnel_m) / nodes.step_m
    table = np.rint(np.interp(layout.offsets_m, strata.offsets_m, np.arange(strata.offsets_m.size)))
    table = table.astype(np.int64)
    widths = ((2 * halves + 3) * (times > 0)).sum(axis=(0, 1, 3, 4))
    starts = np.zeros(table.size * runs_m.shape[0] * runs_m.shape[1] + 1, np.int32)
    room = int(widths[table].sum()) + 1
    columns, values = np.empty(room, np.int32), np.empty(room, np.float32)
    ends = nodes.places(np.column_stack([layout.source_m, layout.receiver_m]))
    _trace(ends, table, centres, halves, times, nodes.count, starts, columns, values)
    shape = (starts.size - 1, strata.interval.size * nodes.count)
    return sparse.csr_array((values[: starts[-1]], columns[: starts[-1]], starts), shape=shape)


def straight_paths(layout: Layout, times: Array, nodes: Nodes) -> sparse.csr_array:
    """Return the matrix from a slowing [node] to the delays of a wave that takes so long [pair]."""
    first, last = np.sort(nodes.places(np.array([layout.source_m, layout.receiver_m])), axis=0)
    starts = np.zeros(times.size + 1, np.int32)
    room = int((last - first + 4).sum())
    columns, values = np.empty(room, np.int32), np.empty(room, np.float32)
    _trace_straight(first, last, times, nodes.count, starts, columns, values)
    parts = values[: starts[-1]], columns[: starts[-1]], starts
    return sparse.csr_array(parts, shape=(times.size, nodes.count))


@kernel
def _trace(
    ends: Array, table: Indices, centres: Array, halves: Array, times: Array, nodes: int,
    starts: Indices, columns: Indices, values: Array,
) -> None:  # fmt: skip
    beside, used, row = np.zeros(nodes), 0, 0
    for pair in range(table.size):
        for mode in range(times.shape[0]):
            for level in range(times.shape[1]):
                for layer in range(level + 1):
                    low, high = nodes, 0
                    for way in range(2):
                        leg = (mode, level, table[pair], way, layer)
                        start, end = ends[pair, way], ends[pair, 1 - way]
                        middle = start + centres[leg] * (end - start)
                        first, last = _share_out(middle, halves[leg], times[leg], beside)
                        low, high = min(low, first), max(high, last)
                    used = _emit(beside, low, high, layer * nodes, used, columns, values)
                row += 1
                starts[row] = used


@kernel
def _trace_straight(
    first: Array, last: Array, times: Array, nodes: int, starts: Indices, columns: Indices,
    values: Array,
) -> None:  # fmt: skip
    beside, used = np.zeros(nodes), 0
    for pair in range(times.size):
        half = max((last[pair] - first[pair]) / 2, 1e-3)
        low, high = _share_out((first[pair] + last[pair]) / 2, half, times[pair], beside)
        used = _emit(beside, low, high, 0, used, columns, values)
        starts[pair + 1] = used


@kernel
def _share_out(middle: float, half: float, time: float, beside: Array) -> tuple[int, int]:
    """Add a leg's time to the nodes beside it, and return the range of those nodes."""
    low, high = int(np.floor(middle - half)), int(np.floor(middle + half)) + 2
    last = beside.size - 1
    for node in range(low, high):
        part = _hat_integral(middle + half - node) - _hat_integral(middle - half - node)
        beside[min(max(node, 0), last)] += time * part / (2 * half)
    return min(max(low, 0), last), min(max(high, 1), last + 1)


@kernel
def _hat_integral(place: float) -> float:
    """Return the integral, from 0, of the triangle that interpolates between nodes."""
    place = min(max(place, -1.0), 1.0)
    return place - place * abs(place) / 2


@kernel
def _emit(
    beside: Array, low: int, high: int, first_column: int, used: int, columns: Indices,
    values: Array,
) -> int:  # fmt: skip
    """Move the nodes' times into the matrix, and return how many entries it then has."""
    for node in range(low, high):
        if beside[node] != 0:
            columns[used], values[used] = first_column + node, beside[node]
            used, beside[node] = used + 1, 0
    return used
