"""Short windows cut from analytic traces, and their normalised correlation.

Time is counted in periods of the reflections, here and throughout the tomography, so that the
same constants serve a laboratory tank and a land line.
"""

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices
from minemon.seismic.compiled import kernel

SAMPLES_PER_PERIOD = 8  # cubic interpolation then errs by about a thousandth of a period
LEAD_PERIODS = 4  # kept before the shot, so that an early trigger cuts nothing off
# An analytic signal needs few samples. The window holds a wavelet and little of its neighbours.
WINDOW_PERIODS = np.linspace(-1, 1, 7)
TAPER = np.cos(np.pi * WINDOW_PERIODS / 2.8).astype(np.float32)


def cut(traces: Complex, times: Array, rows: Indices | None = None) -> Complex:
    """Return tapered windows [trace, event, sample] of unit energy about times [trace, event]."""
    windows = samples_at(traces, times[..., None] + WINDOW_PERIODS, rows) * TAPER
    return windows / np.maximum(np.sqrt(energy(windows)), np.float32(1e-12))[..., None]


def smoothed(traces: Complex, periods: float) -> Complex:
    """Return the traces under a Gaussian whose standard deviation is so many periods."""
    return (
        gaussian_filter1d(traces, periods * SAMPLES_PER_PERIOD, truncate=3) if periods else traces
    )


def amplitudes(traces: Complex, times: Array) -> Array:
    """Return the root of the energy [trace, event] in the windows about the times."""
    return np.sqrt(energy(samples_at(traces, times[..., None] + WINDOW_PERIODS) * TAPER))


def energy(windows: Complex) -> Array:
    """Return the sum of squares along the last axis."""
    parts = windows.view(windows.real.dtype)
    return np.einsum("...k,...k->...", parts, parts)


def correlate(
    baseline: Complex, traces: Complex, times: Array, rows: Indices | None = None
) -> tuple[Complex, Array]:
    """Return the correlation [trace, event] of the baseline's windows with those at `times`.

    Its modulus is the likeness of the two, and its angle grows as the trace comes later. The
    amplitude of the trace's own windows is returned with it. `rows` picks the traces.
    """
    correlation, amplitude = np.empty(times.shape, np.complex64), np.empty(times.shape)
    baseline = np.broadcast_to(baseline, (*times.shape, TAPER.size))
    rows = np.arange(len(times)) if rows is None else rows
    _correlate(baseline, traces, rows, np.ascontiguousarray(times, float), correlation, amplitude)
    return correlation, amplitude


def samples_at(traces: Complex, times: Array, rows: Indices | None = None) -> Complex:
    """Return each trace's values at its times [trace, ...]; zero outside the record."""
    flat = np.ascontiguousarray(times, float).reshape(len(times), -1)
    values = np.empty(flat.shape, np.complex64)
    _sample(traces, np.arange(len(times)) if rows is None else rows, flat, values)
    return values.reshape(times.shape)


@kernel
def value_at(trace: Complex, time: float) -> complex:
    """Interpolate by Lagrange's cubic."""
    place = (time + LEAD_PERIODS) * SAMPLES_PER_PERIOD
    if not 1 <= place < trace.size - 2:
        return 0j
    index = int(place)
    u = place - index
    w0, w1 = -u * (u - 1) * (u - 2) / 6, (u + 1) * (u - 1) * (u - 2) / 2
    w2, w3 = -(u + 1) * u * (u - 2) / 2, (u + 1) * u * (u - 1) / 6
    a, b, c, d = trace[index - 1], trace[index], trace[index + 1], trace[index + 2]
    real = w0 * a.real + w1 * b.real + w2 * c.real + w3 * d.real
    return complex(real, w0 * a.imag + w1 * b.imag + w2 * c.imag + w3 * d.imag)


@kernel
def _sample(traces: Complex, rows: Indices, times: Array, values: Complex) -> None:
    for row in range(times.shape[0]):
        trace = traces[rows[row]]
        for column in range(times.shape[1]):
            values[row, column] = value_at(trace, times[row, column])


@kernel
def _correlate(
    baseline: Complex, traces: Complex, rows: Indices, times: Array, correlation: Complex,
    amplitude: Array,
) -> None:  # fmt: skip
    for row in range(times.shape[0]):
        trace = traces[rows[row]]
        for event in range(times.shape[1]):
            product, power = 0j, 1e-24
            for k in range(TAPER.size):
                value = TAPER[k] * value_at(trace, times[row, event] + WINDOW_PERIODS[k])
                product += baseline[row, event, k] * value.conjugate()
                power += value.real**2 + value.imag**2
            amplitude[row, event] = np.sqrt(power)
            correlation[row, event] = product * (1 / amplitude[row, event])
