"""The compiled loops of semblance. They check nothing: call them through `semblance`.

Indices are unsigned, since numba otherwise tests each for being negative and cannot vectorise.
"""

import numpy as np

from minemon.arrays import Array, Indices
from minemon.seismic.compiled import kernel

# Times scanned together: the samples that they read stay in cache from one velocity to the next.
TILE = 8
# Of a curve's whole energy: what running sums leave behind in a silent window is far smaller.
SILENCE = 1e-13


@kernel
def add_moments(
    traces: Array, rows: Indices, classes: Indices, weights: Array, moments: Array
) -> None:
    """Add weighted traces to [class, 3, sample]: Σa[i], Σa[i]² and Σa[i]·a[i+1].

    These give the stack and the energy of linearly interpolated traces exactly, so traces
    of one offset are moved out once for all.
    """
    last = traces.shape[1] - 1
    for member in range(rows.size):
        trace, weight = traces[rows[member]], np.float32(weights[member])
        sums, squares, products = moments[classes[member]]
        for i in range(last + 1):
            sums[i] += weight * trace[i]
            squares[i] += weight * trace[i] * trace[i]
        following = trace[1:]
        for i in range(last):
            products[i] += weight * trace[i] * following[i]


@kernel
def scan_across_gathers(
    moments: Array, lags: Array, stretch: float, stacks: Array, energies: Array
) -> None:
    """Move out gathers that share their offsets, with the gather as the vector axis.

    `moments` is [class, sample, 3, gather], and `lags` offset over velocity in samples, as
    [velocity, class]. Adds to `stacks` and `energies`, each [velocity, sample, gather].
    """
    classes, samples, _, count = moments.shape
    for start in range(0, samples, TILE):
        for v in range(lags.shape[0]):
            for c in range(classes):
                for i in range(start, min(start + TILE, samples)):
                    time = np.sqrt(i * i + lags[v, c] ** 2)
                    if time > samples - 1 or time > stretch * i:
                        continue
                    j = min(int(time), samples - 2)
                    late, early = np.float32(time - j), np.float32(j + 1 - time)
                    both = np.float32(2) * early * late
                    here, following = moments[c, j], moments[c, j + 1]
                    stack, energy = stacks[v, i], energies[v, i]
                    for g in range(count):
                        stack[g] += early * here[0, g] + late * following[0, g]
                        energy[g] += (
                            early * early * here[1, g]
                            + both * here[2, g]
                            + late * late * following[1, g]
                        )


@kernel
def scan_along_time(
    traces: Array, lags: Array, stretch: float, stacks: Array, energies: Array
) -> None:
    """Move out one gather [trace, sample], with time as the vector axis.

    `lags` is [velocity, trace]. Adds to `stacks` and `energies`, each [velocity, sample].
    """
    samples = traces.shape[1]
    squares = np.arange(samples).astype(np.float32) ** 2
    below, late = np.empty(samples, np.uint32), np.empty(samples, np.float32)
    for k in range(traces.shape[0]):
        trace = traces[k]
        for v in range(lags.shape[0]):
            first, end = _unmuted(lags[v, k], stretch, samples)
            lag_squared = np.float32(lags[v, k] ** 2)
            for i in range(first, end):
                time = np.sqrt(squares[i] + lag_squared)
                whole = min(np.int32(time), np.int32(samples - 2))
                below[i], late[i] = whole, time - np.float32(whole)
            for i in range(first, end):
                early = trace[below[i]]
                late[i] = early + late[i] * (trace[below[i] + np.uint64(1)] - early)
            stack, energy = stacks[v], energies[v]
            for i in range(first, end):
                stack[i] += late[i]
                energy[i] += late[i] * late[i]


@kernel
def _unmuted(lag: float, stretch: float, samples: int) -> tuple[np.uint64, np.uint64]:
    """Return the range of zero-offset samples that are inside the record and the stretch mute."""
    if lag > samples - 1:
        return np.uint64(0), np.uint64(0)
    end = np.floor(np.sqrt((samples - 1) ** 2 - lag**2)) + 1
    return np.uint64(min(np.ceil(lag / np.sqrt(stretch**2 - 1)), end)), np.uint64(end)


@kernel
def windowed_ratio(stacks: Array, energies: Array, folds: Array, reach: int, out: Array) -> None:
    """Fill [gather, velocity, sample] with Σstack² / (fold · Σenergy) over ±`reach` samples."""
    velocities, samples, count = stacks.shape
    above, below, floor = np.empty(count), np.empty(count), np.empty(count)
    ratio = np.empty((samples, count), np.float32)
    for v in range(velocities):
        stack, energy = stacks[v], energies[v]
        above[:], below[:], floor[:] = 0, 0, 1e-300
        for i in range(samples):
            for g in range(count):
                floor[g] += SILENCE * energy[i, g]
        for i in range(-reach, samples):
            if i + reach < samples:
                _slide(above, below, stack[i + reach], energy[i + reach], 1.0)
            if i - reach > 0:
                _slide(above, below, stack[i - reach - 1], energy[i - reach - 1], -1.0)
            if i >= 0:
                for g in range(count):
                    ratio[i, g] = above[g] / (folds[g] * max(below[g], floor[g]) + 1e-300)
        for g in range(count):
            for i in range(samples):
                out[g, v, i] = min(max(ratio[i, g], np.float32(0)), np.float32(1))


@kernel
def _slide(above: Array, below: Array, stack: Array, energy: Array, sign: float) -> None:
    for g in range(above.size):
        above[g] += sign * np.float64(stack[g]) ** 2
        below[g] += sign * energy[g]
