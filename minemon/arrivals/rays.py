"""Rays through a grid of slowness: shortest paths on a graph, then bent smooth.

A place in the plane is the complex number u + iv, in metres.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import solveh_banded
from scipy.sparse.csgraph import dijkstra

from minemon.model.arrays import Array, Complex, Indices
from minemon.model.mesh import Mesh

NODES = 1000  # about so many in the grid of a transmission survey
MOST_COLUMNS, COLUMNS_PER_OFFSET = 300, 100  # of a refraction line, and within its longest ray
DEPTH_PER_OFFSET = 0.4  # no first arrival of a refraction line turns deeper than this
ROW_GROWTH = 1.15  # under a refraction line, each row is so much thicker than the one above
_REACH = 3  # each node is joined to those within so many rows and columns
_BENDS = 4


@dataclass(frozen=True)
class Grid:
    """Nodes [row, column] at depths below an upper edge, which may follow the topography.

    The logarithm of slowness varies bilinearly between them. No ray leaves the grid.
    """

    u_m: Array  # [column], in equal steps
    depth_m: Array  # [row]
    edge_u_m: Array  # the corners of the upper edge
    edge_v_m: Array

    @classmethod
    def of(cls, mesh: Mesh) -> "Grid":
        """Return the grid whose nodes are the centres of a mesh's cells."""
        return cls(*map(np.array, (mesh.positions_m, mesh.across_m, *mesh.edge_m)))

    @classmethod
    def between(cls, stations: Complex) -> "Grid":
        """Return a grid of square cells over the rectangle that holds the stations."""
        u, v = stations.real, stations.imag
        step_m = math.sqrt(np.ptp(u) * np.ptp(v) / NODES)
        columns, rows = (max(round(np.ptp(each) / step_m), 2) + 1 for each in (u, v))
        u_m, depth_m = np.linspace(u.min(), u.max(), columns), np.linspace(0, np.ptp(v), rows)
        return cls(u_m, depth_m, u_m[:1], np.array([v.min()]))

    @classmethod
    def below(cls, sources: Complex, receivers: Complex) -> "Grid":
        """Return a grid under the ground that the receivers, and sources beyond them, stand on."""
        first_m, last_m = receivers.real.min(), receivers.real.max()
        beyond = sources[(sources.real < first_m) | (sources.real > last_m)]
        ground = np.unique(np.concatenate([receivers, beyond]))  # by u, and the highest first
        ground = ground[np.unique(ground.real.round(2), return_index=True)[1]]
        length_m, longest_m = np.ptp(ground.real), np.abs(receivers - sources).max()
        steps_m = np.median(np.diff(ground.real)) / 2, longest_m / COLUMNS_PER_OFFSET
        step_m = max(*steps_m, length_m / MOST_COLUMNS)
        step_m = float(f"{min(step_m, length_m / 8):.2g}")
        first, last = np.round(ground.real[[0, -1]] / step_m, 6)
        u_m = step_m * np.arange(math.floor(first), math.ceil(last) + 1)
        bottom_m = DEPTH_PER_OFFSET * longest_m
        rows = math.log1p((ROW_GROWTH - 1) * bottom_m / (step_m / 2)) / math.log(ROW_GROWTH)
        depths = ROW_GROWTH ** np.arange(max(math.ceil(rows), 4) + 1) - 1
        return cls(u_m, bottom_m * depths / depths[-1], ground.real, ground.imag)

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and columns."""
        return len(self.depth_m), len(self.u_m)

    @property
    def step_m(self) -> float:
        """The distance between two columns."""
        return float(self.u_m[1] - self.u_m[0])

    @cached_property
    def nodes(self) -> Complex:
        """The places of the nodes, row after row."""
        return (self.u_m + 1j * (self.top_m(self.u_m) + self.depth_m[:, None])).ravel()

    def top_m(self, u_m: Array) -> Array:
        """Return v at the upper edge."""
        return np.interp(u_m, self.edge_u_m, self.edge_v_m)

    def inside(self, places: Complex) -> Complex:
        """Return the places, with those outside the grid moved to its edge."""
        u_m = places.real.clip(self.u_m[0], self.u_m[-1])
        top_m = self.top_m(u_m)
        return u_m + 1j * places.imag.clip(top_m, top_m + self.depth_m[-1])

    def locate(self, places: Complex) -> tuple[Indices, Array, Array]:
        """Return the first node of each place's cell, and how far down and along the cell it is."""
        rows, columns = self.shape
        row = np.interp(places.imag - self.top_m(places.real), self.depth_m, np.arange(rows))
        column = ((places.real - self.u_m[0]) / self.step_m).clip(0, columns - 1)
        i, j = np.minimum(row.astype(int), rows - 2), np.minimum(column.astype(int), columns - 2)
        return i * columns + j, row - i, column - j

    def sample(self, values: Array, places: Complex) -> tuple[Array, Complex]:
        """Return a field of the nodes at these places, and its gradient ∂/∂u + i ∂/∂v."""
        node, down, along = self.locate(places)
        columns = self.shape[1]
        first, below = values[node], values[node + columns]
        upper, lower = values[node + 1] - first, values[node + columns + 1] - below
        rise = below - first + along * (lower - upper)
        by_v = rise / np.repeat(np.diff(self.depth_m), columns)[node]
        tilt = np.resize(np.diff(self.top_m(self.u_m), append=0), values.size)[node]
        by_u = (upper + down * (lower - upper) - by_v * tilt) / self.step_m
        return first + along * upper + down * rise, by_u + 1j * by_v

    def spread(self, places: Complex, amounts: Array) -> sparse.csr_array:
        """Return the sums [row, node] of amounts [row, point], each shared among four nodes."""
        node, down, along = self.locate(places)
        columns, lower = self.shape[1], amounts * down
        upper = amounts - lower
        shares = np.hstack([upper * (1 - along), upper * along, lower * (1 - along), lower * along])
        nodes = np.hstack([node, node + 1, node + columns, node + columns + 1])
        starts = np.arange(len(shares) + 1) * shares.shape[1]
        summed = sparse.csr_array(
            (shares.ravel(), nodes.ravel(), starts), (len(shares), self.nodes.size)
        )
        summed.sum_duplicates()
        return summed

    @cached_property
    def edges(self) -> tuple[Indices, Indices, sparse.csr_array]:
        """The graph: the two nodes of each edge, and its length [edge, node] near each node."""
        rows, columns = self.shape
        i, j = np.divmod(np.arange(rows * columns), columns)
        pairs = [
            (
                node := np.flatnonzero((i + a < rows) & (j + b >= 0) & (j + b < columns)),
                node + a * columns + b,
            )
            for a in range(_REACH + 1)
            for b in range(-_REACH, _REACH + 1)
            if math.gcd(a, b) == 1 and (a, b) > (0, 0)
        ]
        first, last = np.hstack(pairs)
        shares = np.linspace(0, 1, _REACH + 1)
        points = self.inside(
            np.outer(self.nodes[first], 1 - shares) + np.outer(self.nodes[last], shares)
        )
        return first, last, self.spread(_middles(points), np.abs(np.diff(points)))


@dataclass(frozen=True)
class Rays:
    """Paths of least time."""

    paths: Complex  # [ray, point], from the source to the receiver
    steps_s: Array  # [ray, segment]: the time spent on each segment

    @property
    def times_s(self) -> Array:
        """Return each ray's travel time."""
        return self.steps_s.sum(axis=1)

    def sensitivity(self, grid: Grid) -> sparse.csr_array:
        """Return ∂t/∂(ln slowness) [ray, node]."""
        return grid.spread(_middles(self.paths), self.steps_s)


def trace(grid: Grid, log_slowness: Array, sources: Complex, receivers: Complex) -> Rays:
    """Return the first-arrival ray from each source to its receiver."""
    first, last, lengths_m = grid.edges
    size = grid.nodes.size
    ends = np.array([first, last], np.int32)  # SciPy 1.14 takes no wider numbers in a graph
    graph = sparse.csr_array((lengths_m @ np.exp(log_slowness), tuple(ends)), (size, size))
    starts, start_of = np.unique(_nearest(grid, sources), return_inverse=True)
    before = dijkstra(graph, directed=False, indices=starts, return_predecessors=True)[1]
    before[np.arange(starts.size), starts] = starts
    chain = [_nearest(grid, receivers)]
    while (chain[-1] != starts[start_of]).any():
        chain.append(before[start_of, chain[-1]])
    nodes = np.transpose([*chain, chain[-1]])
    # The stations take the places of the nodes that stood for them.
    corners = np.where(nodes == nodes[:, -1:], grid.inside(sources)[:, None], grid.nodes[nodes])
    corners[:, 0] = grid.inside(receivers)
    points = min(max(grid.shape), 40)
    return _bend(grid, log_slowness, grid.inside(_resampled(corners[:, ::-1], max(points, 24))))


def _nearest(grid: Grid, places: Complex) -> Indices:
    node, down, along = grid.locate(places)
    return node + grid.shape[1] * (down > 0.5) + (along > 0.5)


def _middles(paths: Complex) -> Complex:
    return (paths[:, 1:] + paths[:, :-1]) / 2


def _unit(vectors: Complex) -> Complex:
    return vectors / (np.abs(vectors) + 1e-12)


def _resampled(corners: Complex, points: int) -> Complex:
    """Return paths of so many points. They lie closer at the ends, where the rock varies most."""
    even = np.linspace(0, 1, points)
    wanted = even - 0.8 * np.sin(2 * np.pi * even) / (2 * np.pi)
    gone = np.cumsum(np.abs(np.diff(corners, prepend=corners[:, :1])) + 1e-9, axis=1)
    apart = 2 * np.arange(len(corners))[:, None]  # so that one call interpolates all the paths
    return np.interp(
        wanted + apart, ((gone - 1e-9) / (gone[:, -1:] - 1e-9) + apart).ravel(), corners.ravel()
    )


def _bend(grid: Grid, log_slowness: Array, paths: Complex) -> Rays:
    """Move each path sideways to its least time, by damped Newton steps (Fermat's principle).

    A path on the graph has only a few directions, and is up to 1 % too long.
    """

    def along(paths: Complex) -> tuple[Array, Complex, Array]:
        values, gradient = grid.sample(log_slowness, _middles(paths))
        slowness = np.exp(values)
        return slowness, gradient, slowness * np.abs(np.diff(paths))

    slowness, gradient, steps_s = along(paths)
    damping = np.ones((len(paths), 1))
    for _ in range(_BENDS):
        segments, normal = np.diff(paths), 1j * _unit(paths[:, 2:] - paths[:, :-2])
        pull, drift = slowness * _unit(segments), steps_s * gradient / 2
        force = ((np.diff(pull) - drift[:, 1:] - drift[:, :-1]) * normal.conj()).real
        tension = slowness / (np.abs(segments) + 1e-6)
        stiffness = np.abs(drift) * (damping / grid.step_m + np.abs(gradient)) / 2
        diagonal = (tension + stiffness)[:, 1:] + (tension + stiffness)[:, :-1]
        beside = -tension[:, :-1] * (np.arange(force.shape[1]) > 0)
        shift = solveh_banded([beside.ravel(), diagonal.ravel()], force.ravel(), check_finite=False)
        moved = paths.copy()
        moved[:, 1:-1] = grid.inside(paths[:, 1:-1] + shift.reshape(force.shape) * normal)
        found = along(moved)
        sooner = found[2].sum(axis=1) < steps_s.sum(axis=1)
        for kept, new in zip((paths, slowness, gradient, steps_s), (moved, *found), strict=True):
            kept[sooner] = new[sooner]
        damping *= np.where(sooner, 0.25, 8)[:, None]
    return Rays(paths, steps_s)
