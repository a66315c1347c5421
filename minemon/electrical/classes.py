"""Classification by general distance: a second opinion that uses no histogram."""

import numpy as np

from minemon.electrical.rarity import FLAT
from minemon.model.arrays import Array, Mask

# The background is the nearest four fifths of the stations, so anomalies do not widen it.
BACKGROUND_SHARE = 0.8
_REFITS = 2  # the first fit includes the anomalies, which widen it
# Added to the variances. Channels that nearly repeat one another then still have an inverse.
RIDGE = 0.02
# Departures whose directions are within 60 degrees of each other are of one class.
SAME_CLASS_COSINE = 0.5


def standardised(features: Array) -> Array:
    """Return features, along the last axis, less their median and over their deviation."""
    spread = np.nanstd(features, axis=-1, keepdims=True)
    centred = features - np.nanmedian(features, axis=-1, keepdims=True)
    return centred / np.where(spread > FLAT, spread, np.inf)


def general_distances(features: Array, clear: Mask | None = None) -> Array:
    """Return the Mahalanobis distance from the background, for `[..., feature, station]`.

    d² = (x − m)ᵀ C⁻¹ (x − m), with m and C refitted to the stations that are nearest by it.
    Only stations that are `clear` of known anomalies can be background.
    """
    clear = np.ones(features.shape[-1], bool) if clear is None else clear
    spread = features[..., clear].std(axis=-1, keepdims=True)
    scaled = features - np.median(features[..., clear], axis=-1, keepdims=True)
    scaled /= np.where(spread > FLAT, spread, np.inf)
    squared = (scaled**2).sum(axis=-2, keepdims=True)
    for _ in range(_REFITS):
        limit = np.quantile(squared[..., clear], BACKGROUND_SHARE, -1, keepdims=True)
        inside = clear & (squared.round(9) <= limit)
        weights = inside / np.maximum(1, inside.sum(axis=-1, keepdims=True))
        centred = scaled - (scaled * weights).sum(axis=-1, keepdims=True)
        covariance = (centred * weights) @ centred.swapaxes(-1, -2)
        precision = np.linalg.inv(covariance + RIDGE * np.eye(features.shape[-2]))
        squared = (centred * (precision @ centred)).sum(axis=-2, keepdims=True)
    return np.sqrt(squared[..., 0, :])


def distance_classes(features: Array, distances: Array, outside: Mask) -> Array:
    """Return 0 for the background, and 1, 2, ... for the stations `outside` it.

    The farthest station founds class 1 and takes all that depart in a like direction. The
    farthest of the rest founds class 2, and so on. A station without a distance has NaN.
    """
    departures = np.nan_to_num(standardised(features))
    directions = departures / np.maximum(np.linalg.norm(departures, axis=0), FLAT)
    classes = np.where(np.isfinite(distances), 0.0, np.nan)
    waiting = outside.copy()
    while waiting.any():
        founder = np.where(waiting, distances, -1).argmax()
        members = waiting & (directions[:, founder] @ directions >= SAME_CLASS_COSINE)
        members[founder] = True
        classes[members] = np.nanmax(classes) + 1
        waiting &= ~members
    return classes
