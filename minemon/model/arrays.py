"""The array types in signatures, and ways to read arrays in which NaN is a missing value."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Complex = NDArray[np.complexfloating[Any, Any]]
Indices = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]
Labels = NDArray[np.str_]


def plain(value: Any) -> Any:
    """Return a value as SQL and JSON should have it: no NumPy type, and None for NaN."""
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and math.isnan(value) else value


def read_off(positions_m: Array, values: Array, at_m: Array | float) -> Array:
    """Return values along the line at other positions, across their gaps; NaN if there are none."""
    known = np.isfinite(values)
    if not known.any():
        return np.full(np.shape(at_m), np.nan)
    return np.asarray(np.interp(at_m, positions_m[known], values[known]))


def widened(chosen: Mask, cells: int) -> Mask:
    """Return what lies within so many cells of a chosen one, along the last axis."""
    padded = np.pad(chosen, [(0, 0)] * (chosen.ndim - 1) + [(cells, cells)])
    return np.asarray(np.lib.stride_tricks.sliding_window_view(padded, 2 * cells + 1, -1).any(-1))
