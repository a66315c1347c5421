"""Folded rock whose property is known everywhere, with its seismic, horizons and boreholes."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import convolve1d, gaussian_filter1d

from minemon.boreholes.kriging import Volume
from minemon.model.arrays import Array, Indices
from minemon.model.wells import Log, Place, Surface

TRACE_STEP_M = 25.0
STEP_MS = 2.0
WAVELET_HZ = 35.0
# Where the horizons lie before folding, and how far the folds lift them, as shares of the record.
HORIZON_SHARES = (0.25, 0.5, 0.75)
FOLD_SHARE = 0.08
THICKENING_SHARE = 0.04
# The beds change along the layers by this share of their contrast.
FACIES_SHARE = 0.5


@dataclass(frozen=True)
class FoldedRock:
    """The property has a mean of 10 and varies by about 1."""

    truth: Array  # [trace, sample]
    attribute: Volume
    horizons: Array  # [horizon, trace]
    drilled: Indices

    @property
    def logs(self) -> list[Log]:
        xy_m, z = self.attribute.xy_m, self.attribute.z
        return [Log(f"W{k}", "value", Place(*xy_m[k]), z, self.truth[k]) for k in self.drilled]

    @property
    def surfaces(self) -> list[Surface]:
        return [Surface(f"H{k}", self.attribute.xy_m, z) for k, z in enumerate(self.horizons, 1)]

    def error(self, values: Array) -> float:
        """Return the RMS error of a model at the traces without a borehole."""
        return float(np.sqrt(np.nanmean(np.delete(values - self.truth, self.drilled, axis=0) ** 2)))


def folded_rock(
    shape: tuple[int, int, int], boreholes: int, noise: float = 0.1, seed: int = 0
) -> FoldedRock:
    """Return a cube of inlines by crosslines by samples. The noise is a share of the seismic."""
    random = np.random.default_rng(seed)
    cells = np.indices(shape[:2]).reshape(2, -1).T
    x, y = (cells / max(shape[:2])).T
    z = STEP_MS * np.arange(shape[2])
    flat = z[-1] * np.array(HORIZON_SHARES)
    fold = FOLD_SHARE * np.sin(7 * x + 3 * y)
    thickening = THICKENING_SHARE * np.array([np.sin(5 * x - 4 * y + 2 * k) for k in range(3)])
    horizons = flat[:, None] + z[-1] * (fold + thickening)
    unfolded = np.array([z + np.interp(z, own, flat - own) for own in horizons.T])
    facies = np.array([np.ones_like(x), *FACIES_SHARE * np.array([np.sin(4 * x), np.cos(5 * y)])])
    truth = 10 + sum(share[:, None] * _beds(unfolded, random) for share in facies)
    seismic = _band_limited(np.gradient(truth, axis=1))
    seismic += noise * _band_limited(random.normal(size=truth.shape))
    attribute = Volume(TRACE_STEP_M * cells, z, seismic.astype(np.float32))
    drilled = np.sort(random.choice(len(cells), boreholes, replace=False))
    return FoldedRock(truth, attribute, horizons, drilled)


def _beds(z: Array, random: np.random.Generator) -> Array:
    nodes = np.arange(z.min(), z.max() + STEP_MS, STEP_MS / 4)
    values = gaussian_filter1d(random.normal(size=nodes.size), 8)
    return np.interp(z, nodes, values / values.std())


def _band_limited(traces: Array) -> Array:
    phase = (np.pi * WAVELET_HZ * STEP_MS / 1000 * np.arange(-20, 21)) ** 2
    filtered = convolve1d(traces, (1 - 2 * phase) * np.exp(-phase), axis=1)
    return filtered / filtered.std()
