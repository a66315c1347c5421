"""Least squares for unknowns that lie along a line, at a cost in proportion to its length.

No ray is longer than the spread, so with the unknowns in order of position the normal matrix is
banded.
"""

import numpy as np
from scipy import linalg, sparse

from minemon.model.arrays import Array, Indices
from minemon.seismic.compiled import kernel


class NormalEquations:
    """The factorised matrix Σ AᵀWA of several blocks of weighted equations."""

    def __init__(self, blocks: list[tuple[sparse.csr_array, Array]], positions: Array) -> None:
        self._order = np.argsort(positions, kind="stable")
        rank = np.argsort(self._order).astype(np.int32)
        width = max(_width(rows.indptr, rows.indices, rank) for rows, _ in blocks)
        band = np.zeros((rank.size, width + 1))
        for rows, weights in blocks:
            _accumulate(rows.indptr, rows.indices, rows.data, weights, rank, band)
        self._factor = linalg.cholesky_banded(band.T, True, lower=True, check_finite=False)

    def solve(self, right: Array) -> Array:
        """Return the unknowns [unknown, ...] for right-hand sides of the same shape."""
        solution = np.empty_like(right)
        solution[self._order] = linalg.cho_solve_banded(
            (self._factor, True), right[self._order], check_finite=False
        )
        return solution


@kernel
def _width(starts: Indices, columns: Indices, rank: Indices) -> int:
    width = 0
    for row in range(starts.size - 1):
        low, high = rank.size, 0
        for entry in range(starts[row], starts[row + 1]):
            low, high = min(low, rank[columns[entry]]), max(high, rank[columns[entry]])
        width = max(width, high - low)
    return width


@kernel
def _accumulate(
    starts: Indices, columns: Indices, values: Array, weights: Array, rank: Indices, band: Array
) -> None:
    """Add the rows' weighted outer products to the band [column, distance below the diagonal]."""
    places, sizes = np.empty(rank.size, np.uint32), np.empty(rank.size)
    for row in range(weights.size):
        if weights[row] == 0:
            continue
        count = 0
        for entry in range(starts[row], starts[row + 1]):  # an insertion sort, by position
            slot, place = count, rank[columns[entry]]
            while slot and places[slot - 1] > place:
                places[slot], sizes[slot] = places[slot - 1], sizes[slot - 1]
                slot -= 1
            places[slot], sizes[slot] = place, values[entry]
            count += 1
        for first in range(count):
            column, scaled = band[places[first]], weights[row] * sizes[first]
            for second in range(first, count):
                column[places[second] - places[first]] += scaled * sizes[second]
