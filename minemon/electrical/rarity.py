"""The method of rare combinations (Borovko, 1973): how common each station's values are."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from minemon.model.arrays import Array
from minemon.settings.electrical import Statistic

# Fewer values than this have no spread or shape to speak of.
LEAST_IN_WINDOW = 3
# Channels are standardised, so a spread below this is only rounding.
FLAT = 1e-7

# A value on a bin's edge goes to the upper bin, whatever rounding a change of unit brings.
_EDGE_TOLERANCE = 1e-7


def window_features(values: Array, window: int, statistics: Sequence[Statistic]) -> Array:
    """Map `[..., channel, station]` to `[..., channel, statistic, station]`.

    Windows are centred, and cut short by the line's ends and by NaN. A station that has no
    value has no feature. Moments are those of the population, and a gradient is per station.
    """
    windows = _Windows(values, window)
    features = np.stack([getattr(windows, statistic) for statistic in statistics], axis=-2)
    measured = np.isfinite(values) & (windows.count >= min(LEAST_IN_WINDOW, window // 2 + 1))
    return np.where(measured[..., None, :], features, np.nan)


class _Windows:
    """Each statistic is a sum over the window's shifts, so no array holds all the windows."""

    def __init__(self, values: Array, window: int) -> None:
        reach, stations = window // 2, values.shape[-1]
        padding = [(0, 0)] * (values.ndim - 1) + [(reach, reach)]
        present = np.pad(np.isfinite(values), padding).astype(float)
        filled = np.pad(np.nan_to_num(values), padding)
        self._shifts = [
            (shift, present[..., shift : shift + stations], filled[..., shift : shift + stations])
            for shift in range(window)
        ]
        self.count = np.maximum(1, sum(weight for _, weight, _ in self._shifts))

    @cached_property
    def mean(self) -> Array:
        return sum(values for _, _, values in self._shifts) / self.count

    @cached_property
    def std(self) -> Array:
        return np.sqrt(self._moment(2))

    @property
    def gradient(self) -> Array:
        centre = sum(shift * weight for shift, weight, _ in self._shifts) / self.count
        rise = sum((shift - centre) * values for shift, _, values in self._shifts)
        run = sum((shift - centre) ** 2 * weight for shift, weight, _ in self._shifts)
        return rise / np.maximum(run, FLAT)

    @property
    def skewness(self) -> Array:
        return self._shape(3)

    @property
    def kurtosis(self) -> Array:
        return self._shape(4)

    def _shape(self, power: int) -> Array:
        ratio = self._moment(power) / np.maximum(self.std, FLAT) ** power
        return np.where(self.std > FLAT, ratio, 0)

    def _moment(self, power: int) -> Array:
        terms = (weight * (values - self.mean) ** power for _, weight, values in self._shifts)
        return sum(terms) / self.count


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
