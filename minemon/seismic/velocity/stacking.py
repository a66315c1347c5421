"""Moveout and the stack."""

import numpy as np

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Parameters
from minemon.seismic.compiled import kernel
from minemon.seismic.grid import bin_numbers
from minemon.seismic.preprocessing.conditioning import Conditioned
from minemon.seismic.preprocessing.mutes import MAX_STRETCH


def stack(
    data: Conditioned,
    positions_m: Array,
    velocity_m_s: Array,
    parameters: Parameters,
    statics_s: Array | float = 0.0,
) -> tuple[Array, Array]:
    """Return the sum of the moved-out traces nearest each position, and how many are in it.

    The velocities and both results are [position, time]. The statics say how late each trace is.
    """
    sums, folds = np.zeros((2, *velocity_m_s.shape), np.float32)
    cells = bin_numbers(data.midpoints_m - positions_m[0], parameters.step_m)
    cells = np.clip(cells, 0, positions_m.size - 1)
    samples_per_m = (1 / (velocity_m_s * data.dt_s)).astype(np.float32, order="C")
    stretch = MAX_STRETCH[parameters.geometry]
    late = np.full(cells.size, statics_s / data.dt_s)
    for rows, traces in data.chunks():
        _add_moved_out(
            traces,
            data.offsets_m[rows],
            late[rows],
            cells[rows],
            samples_per_m,
            stretch,
            sums,
            folds,
        )
    return sums, folds


@kernel
def _add_moved_out(
    traces: Array,
    offsets_m: Array,
    late: Array,
    cells: Indices,
    samples_per_m: Array,
    stretch: float,
    sums: Array,
    folds: Array,
) -> None:
    samples = traces.shape[1]
    for k in range(traces.shape[0]):
        trace, cell = traces[k], cells[k]
        for i in range(samples):
            time = np.sqrt(i * i + (offsets_m[k] * samples_per_m[cell, i]) ** 2)
            stretched, time = time > stretch * i, time + late[k]
            if 0 <= time < samples - 1 and not stretched:
                j = int(time)
                sums[cell, i] += trace[j] + (time - j) * (trace[j + 1] - trace[j])
                folds[cell, i] += trace[j] != 0
