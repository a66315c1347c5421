"""Maxima: which there are, and where one lies between the samples."""

import numpy as np

from minemon.model.arrays import Array, Indices


def find_peaks(values: Array, height: float | None = None, **limits: float) -> Indices:
    """Return the indices of the local maxima that pass scipy.signal's limits."""
    from scipy import signal  # slow to load, and only a line's set-up needs it

    return signal.find_peaks(values, height, **limits)[0]


def peak_position(values: Array) -> Array:
    """Return the fractional index of the maximum along the last axis, by a parabola.

    A maximum at either end is returned as that end.
    """
    last = values.shape[-1] - 1
    best = np.argmax(values, axis=-1)
    around = np.clip(best[..., None] + np.array([-1, 0, 1]), 0, last)
    before, top, after = np.moveaxis(np.take_along_axis(values, around, -1), -1, 0)
    bend = before - 2 * top + after
    inside = (best > 0) & (best < last) & (bend < 0)
    return best + np.where(inside, (before - after) / (2 * np.where(inside, bend, 1)), 0)
