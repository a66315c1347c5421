"""Sliding-window statistics of a profile's channels."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from minemon.model.arrays import Array
from minemon.settings.electrical import Statistic

# Fewer values than this have no spread or shape to speak of.
LEAST_IN_WINDOW = 3
# Channels are standardised, so a spread below this is only rounding.
FLAT = 1e-7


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
