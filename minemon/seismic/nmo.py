"""Normal moveout: timing a horizon's arrivals, fitting hyperbolas, and stacking."""

import math
from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Complex, Indices
from minemon.model.parameters import Parameters
from minemon.seismic.compiled import kernel
from minemon.seismic.filters import (
    CONDITIONED_SAMPLES_PER_PERIOD,
    MAX_STRETCH,
    Conditioned,
    hilbert,
)
from minemon.seismic.grid import Bell, bin_numbers

# --------------------------------------------------------------------------------------------------
# A horizon's arrivals on every trace, and the hyperbolas that fit them along the line.
#
# Semblance takes a reflector as flat across a supergather, and its peak is broad. Starting from
# it, this fit allows for dip and curvature, uses each trace's true offset, and gives an error.

# The window reaches this many periods to either side, where its taper comes to zero.
REACH_PERIODS = 1.5
# Over this many spreads the traces share one departure from the expected time, and over this
# many one amplitude and one level of noise.
DEPARTURE_SPREADS, AMPLITUDE_SPREADS = 0.125, 0.5
# No trace is timed better than this many periods, however clean: the rock is not that smooth.
BEST_TIMING_PERIODS = 0.02
# The pilot's frequency is held above this share of the line's, which bounds every delay.
LOWEST_FREQUENCY = 0.25
_TINY = 1e-9  # balanced amplitudes are near one

# The fit's bell reaches this many spreads to either side.
BASE_SPREADS = 0.5
# What is expected before the traces are heard. With one fixed shot, dip and curvature cannot be
# told from velocity, and these then set its error.
USUAL_DIP = 0.05  # radians
USUAL_DIP_CHANGE = 0.05  # radians across half a spread
VELOCITY_FREEDOM = 0.15  # share of the velocity that semblance gave
# A fit to noise is held within this factor of that velocity.
WILDEST_RATIO = 2.0


@dataclass(frozen=True)
class Arrivals:
    """A reflection's time on each trace, and how well the traces agree around each position."""

    times_s: Array  # [trace]
    precision: Array  # [trace]; one over the variance, and 0 where muted
    coherence: Array  # [position]; semblance along the expected times
    significance: Array  # [position]; the stack over its standard error
    frequency_hz: float  # the mean of the stacked wavelet's spectrum
    centre_s: float  # how far that wavelet's envelope peaks after the times


@dataclass(frozen=True)
class _Match:
    """Each trace's window compared with the pilot, which is the stack of them all."""

    correlation: Complex  # [trace]; its phase over `angular_hz` is how late the trace is
    energy: Array  # [trace]; a trace shaped like the pilot has this for |correlation|²
    angular_hz: float  # the pilot's mean frequency, in radians a second
    centre_s: float  # how far the pilot's envelope lies after the middle of the window


def time_arrivals(
    data: Conditioned, positions_m: Array, expected_s: Array, weights: Array, parameters: Parameters
) -> Arrivals:
    """Return the arrivals near the expected times [trace].

    A time is linear in its trace's noise, so that traces too weak to pick still add up truly.
    """
    bell = Bell(data.midpoints_m, positions_m, parameters.step_m)
    base_m = AMPLITUDE_SPREADS * parameters.spread_m
    count = bell.sum(weights, base_m) + _TINY

    def mean(values: Array | Complex) -> Array:
        return bell.sum(values * weights, base_m) / count

    match = _match_pilot(data, expected_s, weights, parameters)
    nearby = bell.sum(match.correlation * weights, DEPARTURE_SPREADS * parameters.spread_m)
    phase = np.angle(bell.at_traces(nearby))
    aligned = match.correlation * np.exp(-1j * phase)
    amplitude, noise = np.maximum(mean(aligned.real), _TINY), mean(aligned.imag**2) + _TINY
    late = np.clip(phase + aligned.imag / bell.at_traces(amplitude), -4 * np.pi, 4 * np.pi)
    variance = noise / (amplitude * match.angular_hz) ** 2
    variance += (BEST_TIMING_PERIODS * parameters.period_s) ** 2
    stacked = np.abs(mean(match.correlation))
    return Arrivals(
        times_s=expected_s + late / match.angular_hz,
        precision=weights * bell.at_traces(1 / variance),
        coherence=np.minimum(stacked**2 / (mean(match.energy) + _TINY), 1),
        significance=stacked * np.sqrt(np.maximum(count - 2, 0) / noise),
        centre_s=match.centre_s,
        frequency_hz=match.angular_hz / (2 * np.pi),
    )


def _match_pilot(
    data: Conditioned, times_s: Array, weights: Array, parameters: Parameters
) -> _Match:
    """Compare an unstretched window of each trace, at the given time, with the pilot."""
    reach = math.ceil(REACH_PERIODS * CONDITIONED_SAMPLES_PER_PERIOD)
    lags_s = data.dt_s * np.arange(-reach, reach + 1)
    taper = np.cos(np.pi / 2 * np.clip(lags_s / (REACH_PERIODS * parameters.period_s), -1, 1))
    windows = _windows(data, times_s / data.dt_s - reach, lags_s.size) * taper.astype(np.float32)
    pilot = hilbert(weights.astype(np.float32) @ windows, 4 * lags_s.size)[: lags_s.size]
    power, usual = np.abs(pilot).astype(float) ** 2, 2 * np.pi / parameters.period_s
    if not power.sum() > _TINY:
        nothing = np.zeros(times_s.size)
        return _Match(nothing.astype(complex), nothing, usual, 0.0)
    pilot /= np.linalg.norm(pilot.real)
    turn = float(np.angle(np.vdot(pilot[:-1], pilot[1:])))
    return _Match(
        correlation=(windows @ pilot.real + 1j * (windows @ pilot.imag)).astype(complex),
        energy=np.einsum("ts,ts->t", windows, windows).astype(float),
        angular_hz=max(turn / data.dt_s, LOWEST_FREQUENCY * usual),
        centre_s=float(lags_s @ power**2 / np.sum(power**2)),
    )


def _windows(data: Conditioned, starts: Array, length: int) -> Array:
    """Return `length` samples of each trace from a fractional sample on.

    Off the record they repeat its first or last sample, which conditioning has brought to zero.
    """
    count, samples = data.traces.shape
    whole = np.floor(starts).astype(np.int64)
    columns = np.clip(whole[:, None] + np.arange(length + 1), 0, samples - 1)
    columns += samples * np.arange(count)[:, None]
    cut = data.traces.take(columns).astype(np.float32)
    late = (starts - whole).astype(np.float32)[:, None]
    return cut[:, :-1] + late * (cut[:, 1:] - cut[:, :-1])


@dataclass(frozen=True)
class Moveout:
    """The hyperbola t² = t0² + x²/v² at each position."""

    positions_m: Array
    time_s: Array
    velocity_m_s: Array

    def at(self, data: Conditioned) -> tuple[Array, Array]:
        """Return each trace's time at zero offset, and at its own."""
        zero_offset_s = np.interp(data.midpoints_m, self.positions_m, self.time_s)
        velocity_m_s = np.interp(data.midpoints_m, self.positions_m, self.velocity_m_s)
        return zero_offset_s, np.hypot(zero_offset_s, data.offsets_m / velocity_m_s)


def fit_moveout(
    data: Conditioned, times_s: Array, precision: Array, start: Moveout, parameters: Parameters
) -> tuple[Moveout, Array]:
    """Return the hyperbolas through the times [trace], and the error of their velocities.

    Around each position t² = a + b·d + c·d² + (x/v)², where d is the midpoint's distance from it.
    Times are in periods, d in bases and x in spreads, which keeps the equations well scaled from
    a laboratory tank to a land line.
    """
    base_m, period_s = BASE_SPREADS * parameters.spread_m, parameters.period_s
    normal, right = _normal_equations(
        data.midpoints_m / base_m,
        (data.offsets_m / parameters.spread_m) ** 2,
        np.maximum(times_s / period_s, 1) ** 2,
        precision * (period_s**2 / (2 * start.at(data)[1])) ** 2,
        start.positions_m / base_m,
    )
    expected, freedom = _expectations(start, parameters)
    covariance = np.linalg.inv(normal + np.eye(4) / freedom[:, None] ** 2)
    solution = np.einsum("pij,pj->pi", covariance, right + expected / freedom**2)
    moveout = expected[:, 3]
    fitted = np.clip(solution[:, 3], moveout / WILDEST_RATIO**2, moveout * WILDEST_RATIO**2)
    time_s = period_s * np.sqrt(np.maximum(solution[:, 0], 1))
    velocity_m_s = start.velocity_m_s * np.sqrt(moveout / fitted)
    sigma_m_s = velocity_m_s * np.sqrt(np.abs(covariance[:, 3, 3])) / (2 * fitted)
    return Moveout(start.positions_m, time_s, velocity_m_s), sigma_m_s


def _expectations(start: Moveout, parameters: Parameters) -> tuple[Array, Array]:
    """Return the prior mean and standard deviation [position, 4] of the fit's terms."""
    time = start.time_s / parameters.period_s
    spread = parameters.spread_m / start.velocity_m_s / parameters.period_s
    per_radian, level = 4 * time * BASE_SPREADS * spread, np.zeros_like(time)
    shape = (USUAL_DIP * per_radian, USUAL_DIP_CHANGE * per_radian / 2)
    return (
        np.column_stack([time**2, level, level, spread**2]),
        np.column_stack([2 * time, *shape, 2 * VELOCITY_FREEDOM * spread**2]),
    )


def _normal_equations(
    midpoints: Array, offsets_squared: Array, times_squared: Array, weights: Array, positions: Array
) -> tuple[Array, Array]:
    """Return [position, 4, 4] and [position, 4], from the traces within a base of each."""
    products = np.zeros((positions.size, 4, 5))
    reaches = np.searchsorted(midpoints, positions[:, None] + np.array([-1, 1]))
    _add_products(midpoints, offsets_squared, times_squared, weights, positions, reaches, products)
    return products[..., :4], products[..., 4]


@kernel
def _add_products(
    midpoints: Array, offsets_squared: Array, times_squared: Array, weights: Array,
    positions: Array, reaches: Indices, products: Array,
) -> None:  # fmt: skip
    for index in range(positions.size):
        for trace in range(reaches[index, 0], reaches[index, 1]):
            d = midpoints[trace] - positions[index]
            terms = 1.0, d, d * d, offsets_squared[trace], times_squared[trace]
            weight = weights[trace] * (1 - d * d) ** 2
            for row in range(4):
                for column in range(5):
                    products[index, row, column] += weight * terms[row] * terms[column]


# --------------------------------------------------------------------------------------------------
# Moveout and the stack.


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
