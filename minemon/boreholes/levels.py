"""What "the same level" means at two traces.

Outside the outermost horizons it is the same distance from the nearer one, and between two the
same fraction of the way. Levels are numbered so that no trace has them over half a sample apart.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from minemon.model.arrays import Array, Indices, Mask

# Weights are interpolated between levels. At half a sample, that errs far less than the method.
LEVELS_PER_SAMPLE = 2
# A layer thinner than this share of a sample has pinched out.
PINCHED_SAMPLES = 1e-3


@dataclass(frozen=True)
class Layer:
    """The rock between two horizons, or beyond the last. Arrays are [trace], in z."""

    top: Array
    base: Array
    origin: Array  # of level 0
    spacing: Array  # from one level to the next

    def z(self, traces: Indices, levels: Array | float) -> Array:
        """Return where the levels cross the traces."""
        return self.origin[traces] + levels * self.spacing[traces]

    def holds(self, traces: Indices) -> Mask:
        """Return at which of the traces the layer has not pinched out."""
        return self.spacing[traces] > 0

    def slices(self, traces: Indices, z: Array) -> Iterator[tuple[Indices, Indices, Array]]:
        """Yield the samples from each level to the next, in rising order of level.

        Each has its index among `traces`, its index in `z`, and its level.
        """
        rows, samples = np.nonzero((z >= self.top[traces, None]) & (z < self.base[traces, None]))
        levels = (z[samples] - self.origin[traces][rows]) / self.spacing[traces][rows]
        order = np.argsort(levels)
        starts = np.flatnonzero(np.diff(np.floor(levels[order]))) + 1
        for part in np.split(order, starts) if order.size else ():
            yield rows[part], samples[part], levels[part]


def layers_between(horizons: Array, z: Array) -> list[Layer]:
    """Return the layers that ordered horizons [horizon, trace] make. With none, levels are flat."""
    step = float(z[1] - z[0])
    endless = np.full(horizons.shape[1], np.inf)
    even = np.full(horizons.shape[1], step / LEVELS_PER_SAMPLE)
    if not len(horizons):
        return [Layer(-endless, endless, np.full_like(even, z[0]), even)]
    tops = [horizons[0]]
    for base in horizons[1:]:
        tops.append(np.where(base - tops[-1] > PINCHED_SAMPLES * step, base, tops[-1]))
    between = [
        Layer(top, base, top, (base - top) / max(1, np.ceil((base - top).max() / even[0])))
        for top, base in pairwise(tops)
    ]
    above, below = Layer(-endless, tops[0], tops[0], even), Layer(tops[-1], endless, tops[-1], even)
    return [above, *between, below]
