"""The method of rare combinations (Borovko, 1973): how common each station's values are."""

import numpy as np

from minemon.electrical.features import FLAT
from minemon.model.arrays import Array

# A value on a bin's edge goes to the upper bin, whatever rounding a change of unit brings.
_EDGE_TOLERANCE = 1e-7


def relative_frequencies(features: Array) -> Array:
    """Return, along the last axis, the share of the stations that fall in each one's bin.

    The bins are equal, span the feature's range, and number ⌈log₂ n⌉ + 1 (Sturges).
    """
    present = np.isfinite(features)
    stations = np.maximum(1, present.sum(axis=-1, keepdims=True))
    bins = np.ceil(np.log2(stations)) + 1
    low = np.fmin.reduce(features, axis=-1, keepdims=True)
    span = np.fmax.reduce(features, axis=-1, keepdims=True) - low
    place = (features - low) * (bins / np.where(span > FLAT, span, np.inf))
    spare = int(bins.max())  # the bin of the stations that have no value
    index = np.where(present, np.minimum(place + _EDGE_TOLERANCE, bins - 1), spare).astype(int)
    index += (spare + 1) * np.arange(stations.size).reshape(stations.shape)
    return np.where(present, np.bincount(index.ravel())[index] / stations, np.nan)


def rare_score(frequencies: Array) -> Array:
    """Return the mean of `[feature, station]` over the features that each station has."""
    count = np.isfinite(frequencies).sum(axis=0)
    return np.nansum(frequencies, axis=0) / np.where(count > 0, count, np.nan)


def rarity_shares(frequencies: Array) -> Array:
    """Return each feature's part in a station's rarity: log(commonest / own), over their sum.

    The parts add up to 1, except at a station that is in every feature's commonest bin.
    """
    surprise = np.log(np.fmax.reduce(frequencies, axis=-1, keepdims=True) / frequencies)
    total = np.nansum(surprise, axis=0)
    return surprise / np.where(total > 0, total, 1)
