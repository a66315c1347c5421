"""Sums and medians over numbered groups of traces, such as shots."""

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from minemon.model.arrays import Array, Indices


def group_sums(group: Indices, values: NDArray) -> NDArray:
    """Return the sums [group, ...] of values [trace, ...]."""
    ones = np.ones(group.size, np.float32)
    return sparse.csr_array((ones, (group, np.arange(group.size)))) @ values


def group_means(group: Indices, values: Array) -> Array:
    """Return the mean of each group's values."""
    return np.bincount(group, values) / np.bincount(group)


def group_medians(group: Indices, values: Array, weights: Array | None = None) -> Array:
    """Return the weighted median of each group's values. No group may be empty."""
    weights = np.ones(group.size) if weights is None else weights + 1e-6 * weights.max() + 1e-12
    order = np.lexsort((values, group))
    shares = (weights / np.bincount(group, weights)[group])[order]
    return values[order][np.searchsorted(np.cumsum(shares), np.arange(group.max() + 1) + 0.5)]
