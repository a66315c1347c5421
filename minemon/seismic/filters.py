"""Mutes and filters, which make raw traces ready for analysis and for comparison."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d, uniform_filter1d

from minemon.model.arrays import Array, Complex, Indices
from minemon.model.parameters import LinearEvent, Parameters
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.compiled import kernel, mapped
from minemon.seismic.traveltimes import times_off_datum

# --------------------------------------------------------------------------------------------------
# Which part of a record can hold reflections.

# The largest t / t0. Underground the rock is nearly uniform, so moveout stays hyperbolic to
# wide angles, and the nearest horizon has no others.
MAX_STRETCH = {"underground": 2.0, "surface": 1.5}
# Periods from the first break's peak until its filtered tail is weaker than a reflection.
# Underground it is the direct wave; at the surface, a far weaker head wave.
FIRST_BREAK_PERIODS = {"underground": 1.0, "surface": 0.25}
# A linear event lengthens by this share of its travel time, and a loosened wall moves it as much.
DISPERSION = 0.04


def mute_weights(offsets_m: Array, times_s: Array, parameters: Parameters) -> Array:
    """Return 0 in the first breaks and the noise cone, rising to 1 over a period."""
    if speed_m_s := parameters.first_break_m_s:
        tail_s = FIRST_BREAK_PERIODS[parameters.geometry] * parameters.period_s
        start_s = offsets_m / speed_m_s + parameters.first_break_s + tail_s
    else:
        start_s = offsets_m / parameters.velocity_range_m_s[1] - parameters.period_s
    periods = (times_s - start_s) / parameters.period_s
    # The wave along the wall is too strong for a fan to remove.
    if parameters.other_ratio and (wall := parameters.reference_arrival):
        apart = np.abs(_after(wall, offsets_m, times_s)) - _half(wall, offsets_m, parameters)
        periods = np.minimum(periods, apart)
    return ramp(_short_of_cone(periods, offsets_m, times_s, parameters))


def stretch_weights(times_s: Array, zero_offset_s: Array, parameters: Parameters) -> Array:
    """Return 1 for a reflection that moveout stretches little, falling to 0 at the limit."""
    limit = MAX_STRETCH[parameters.geometry]
    return ramp((limit * zero_offset_s - times_s) / (0.2 * (limit - 1) * zero_offset_s + 1e-30))


def ramp(values: Array) -> Array:
    """Return a smooth step from 0 at 0 to 1 at 1."""
    clipped = np.clip(values, 0, 1)
    return clipped * clipped * (3 - 2 * clipped)


def clear_of_linear_events(offsets_m: Array, times_s: Array, parameters: Parameters) -> Array:
    """Return 0 on the waves along the line, before the first of them and in the noise cone.

    Unlike `mute_weights`, this keeps the fast reflections that outrun a slow surface wave.
    """
    straight = parameters.waves.straight if parameters.waves else ()
    if not straight:
        return mute_weights(offsets_m, times_s, parameters)
    periods = np.full(np.broadcast_shapes(offsets_m.shape, times_s.shape), np.inf)
    fastest = max(straight, key=lambda wave: wave.speed_m_s)
    for wave in straight:
        after = _after(wave, offsets_m, times_s)
        apart = after if wave is fastest else np.abs(after)
        periods = np.minimum(periods, apart - _half(wave, offsets_m, parameters))
    return ramp(_short_of_cone(periods, offsets_m, times_s, parameters))


def _short_of_cone(
    periods: Array, offsets_m: Array, times_s: Array, parameters: Parameters
) -> Array:
    """Return the periods to the nearest mute, once the noise cone counts as one."""
    if not parameters.noise_cone_m_s:
        return periods
    before_cone_s = offsets_m / parameters.noise_cone_m_s - times_s
    return np.minimum(periods, before_cone_s / parameters.period_s)


def _after(wave: LinearEvent, offsets_m: Array, times_s: Array) -> Array:
    """Return how many periods after a wave's peak each time is."""
    return (times_s - wave.intercept_s - offsets_m / wave.speed_m_s) / wave.period_s


def _half(wave: LinearEvent, offsets_m: Array, parameters: Parameters) -> Array:
    """Return how many periods a wave covers to either side of its peak."""
    travel = offsets_m / wave.speed_m_s / wave.period_s
    return FIRST_BREAK_PERIODS[parameters.geometry] + DISPERSION * travel


# --------------------------------------------------------------------------------------------------
# Filters on [trace, sample]: band-pass with resampling, amplitude balance, and the f-k fan.

# Steep enough to stop ground roll an octave below the band, and no steeper: it would ring.
BUTTERWORTH_ORDER = 4
# Of a trace's mean power: keeps the balance from raising silence to the level of signal.
QUIETEST_POWER = 1e-4
# The fan passes all that is faster than the slowest reflection, and nothing below this share of it.
FAN_STOP = 0.7


def band_passed(
    survey: Survey, rows: Indices, band_hz: tuple[float, float], dt_s: float, end_s: float
) -> tuple[Array, float]:
    """Return the traces up to `end_s`, filtered with zero phase, and their sample interval.

    That is close to `dt_s`. The pre-trigger is cut off first, so it cannot sway the result.
    """
    first = max(0, math.ceil(-survey.delay_s / survey.dt_s - 0.01))
    end = max(first + 2, int(np.searchsorted(survey.times_s, end_s)))
    start_s, end_s = survey.times_s[first:end][[0, -1]]
    traces = faded(survey.traces[rows, first:end], 0.5 / band_hz[0] / survey.dt_s)
    length = fft.next_fast_len(math.ceil((end_s + 3 / band_hz[0]) / survey.dt_s), real=True)
    new_length = fft.next_fast_len(round(length * survey.dt_s / dt_s), real=True)
    hertz = fft.rfftfreq(length, survey.dt_s)[: new_length // 2 + 1]
    late_s, shot = np.unique(np.broadcast_to(survey.late_s, survey.live.size)[rows], False, True)
    turns = hertz * (start_s - late_s[:, None])
    response = (_butterworth(hertz, band_hz) * np.exp(-2j * np.pi * turns)).astype(np.complex64)
    spectra = fft.rfft(traces, length)[:, : hertz.size] * response[shot]
    new_dt_s = length * survey.dt_s / new_length
    return fft.irfft(spectra, new_length)[:, : int(end_s / new_dt_s) + 1], new_dt_s


def faded(traces: Array, taper_samples: float) -> Array:
    """Return traces with a peak of one and no step at their end, which hum would leave."""
    centred = traces - traces.mean(axis=1, keepdims=True)
    peaks = np.abs(centred).max(axis=1, keepdims=True)
    taper = ramp(np.arange(traces.shape[1])[::-1] / taper_samples).astype(np.float32)
    return (centred / np.where(peaks > 0, peaks, 1) * taper).astype(np.float32, copy=False)


def _butterworth(hertz: Array, band_hz: tuple[float, float]) -> Array:
    low, high = ((hertz / corner) ** (2 * BUTTERWORTH_ORDER) for corner in band_hz)
    return np.sqrt(low / (1 + low) / (1 + high))


def balanced(traces: Array, weights: Array, window_samples: float) -> Array:
    """Return weighted traces with unit power in every window, counting only what has weight."""
    muted = traces * weights
    power, share = muted**2, weights**2
    for _ in range(2):  # a triangular window, so that the gain has no steps
        power, share = (
            uniform_filter1d(values, int(window_samples / 2) | 1, mode="constant")
            for values in (power, share)
        )
    floor = QUIETEST_POWER * np.mean(power, axis=1, keepdims=True) + np.float32(1e-30)
    return muted * np.sqrt(np.maximum(share, 0) / (np.maximum(power, 0) + floor))


def fan_filtered(
    gather: Array, offsets_m: Array, spacing_m: float, dt_s: float, slowest_m_s: float
) -> Array:
    """Return a gather, in order of signed offset, without what crosses it slower than given.

    Each trace goes to its nearest slot, and gaps are filled with zeros. A gather with two traces
    to a slot, or that is mostly gaps, is left as it is.
    """
    steps = np.rint(np.diff(offsets_m) / spacing_m).astype(int)
    slots = np.concatenate([[0], np.cumsum(steps)])
    if not steps.size or steps.min() < 1 or slots[-1] > 4 * slots.size:
        return gather
    samples = gather.shape[1]
    shape = fft.next_fast_len(slots[-1] + 9), fft.next_fast_len(samples + 32, real=True)
    regular = np.zeros(shape, np.float32)
    regular[slots, :samples] = gather
    per_metre = np.abs(fft.fftfreq(shape[0], spacing_m))[:, None] + 1e-30
    speed = fft.rfftfreq(shape[1], dt_s) / per_metre / slowest_m_s
    fan = ramp((speed - FAN_STOP) / (1 - FAN_STOP)).astype(np.float32)
    return fft.irfft2(fft.rfft2(regular) * fan, shape)[slots, :samples]


# --------------------------------------------------------------------------------------------------
# Short windows cut from analytic traces, and their normalised correlation.
#
# Time is counted in periods of the reflections, here and throughout the tomography, so that the
# same constants serve a laboratory tank and a land line.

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

    Its modulus is the correlation of the two, and its angle grows as the trace comes later. The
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
def value_at(trace: Complex, time: float) -> np.complex64:
    """Interpolate by Lagrange's cubic."""
    place = (time + LEAD_PERIODS) * SAMPLES_PER_PERIOD
    if not 1 <= place < trace.size - 2:
        return np.complex64(0)
    index = np.uint32(place)
    u, one, two = np.float32(place - index), np.float32(1), np.float32(2)
    outer, inner = u * (u - one) * np.float32(1 / 6), (u + one) * (u - two) / two
    w0, w1, w2, w3 = outer * (two - u), inner * (u - one), -inner * u, outer * (u + one)
    a, b, c, d = trace[index - 1], trace[index], trace[index + 1], trace[index + 2]
    real = w0 * a.real + w1 * b.real + w2 * c.real + w3 * d.real
    return np.complex64(complex(real, w0 * a.imag + w1 * b.imag + w2 * c.imag + w3 * d.imag))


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


# --------------------------------------------------------------------------------------------------
# Traces made ready for comparison: band-passed, analytic, and on a time axis in periods.

CHUNK_SAMPLES = 150_000  # transformed at a time, so that they stay in the processor's cache
BLOCK_SAMPLES = 512  # of a trace, multiplied at a time, which bounds the size of the matrix
PADDING_PERIODS = 8  # of silence, so that the filter's tails do not wrap round
FADE_PERIODS = 1.0  # hum that is cut off sharply at a record's ends would ring through the band
# Gentle flanks: the direct wave is a hundred times a reflection, and steep ones make it ring.
LOW_CUT_ORDER, HIGH_CUT_ORDER = 6, 6


def axis(samples: int) -> Array:
    """Return the time, in periods, of each sample of a conditioned trace."""
    return np.arange(samples) / SAMPLES_PER_PERIOD - LEAD_PERIODS


def analytic_traces(
    survey: Survey, chosen: Indices, band_hz: tuple[float, float], period_s: float, samples: int
) -> Complex:
    """Return the chosen traces [trace, sample] as analytic signals of unit energy.

    They are resampled through their spectra, so that surveys recorded at different sample
    intervals or delays meet on one axis with no error of interpolation.
    """
    times = survey.times_s / period_s
    first, last = np.searchsorted(times, axis(samples)[[0, -1]])
    conditioned = np.zeros((chosen.size, samples), np.complex64)
    if last - first < 2:
        return conditioned
    times = times[first:last]
    length = fft.next_fast_len(samples + PADDING_PERIODS * SAMPLES_PER_PERIOD)
    cycles = np.arange(length // 2) * SAMPLES_PER_PERIOD / length  # per period
    step = survey.dt_s / period_s
    response = _pass_band(cycles / period_s, band_hz) * (cycles < 0.5 / step)
    response = response * np.exp(-2j * np.pi * cycles * (times[0] + LEAD_PERIODS))
    for rows in np.array_split(
        np.arange(chosen.size), 1 + chosen.size * times.size // CHUNK_SAMPLES
    ):
        raw = faded(survey.traces[chosen[rows], first:last], FADE_PERIODS / step)
        spectra = _spectra(raw, cycles[1] * step, cycles.size) * response.astype(np.complex64)
        peaks = np.abs(spectra).max(axis=1, keepdims=True)
        spectra /= np.where(peaks > 0, peaks, 1)
        traces = fft.ifft(spectra, length)[:, :samples]
        conditioned[rows] = traces * (1 / np.maximum(np.sqrt(energy(traces)), 1e-12))[:, None]
    return conditioned


def hilbert(traces: Array, length: int | None = None) -> Complex:
    """Return the analytic signal along the last axis, as scipy.signal does.

    That package takes as long to load as a survey takes to compare.
    """
    length = length or traces.shape[-1]
    spectra = fft.rfft(traces, length)
    spectra[..., 1 : (length + 1) // 2] *= 2
    return fft.ifft(spectra, length)


def advanced(traces: Complex, periods: Array) -> Complex:
    """Return the traces so many periods [trace] earlier, to the nearest sample."""
    shifts = np.rint(SAMPLES_PER_PERIOD * periods).astype(int)
    reach = np.abs(shifts).max()
    padded = np.pad(traces, ((0, 0), (reach, reach)))
    shifted = np.lib.stride_tricks.sliding_window_view(padded, traces.shape[1], axis=1)
    return shifted[np.arange(len(traces)), reach + shifts]


def _spectra(traces: Array, spacing: float, count: int) -> Complex:
    """Return the Fourier sums at `count` frequencies from zero, `spacing` cycles a sample apart."""
    matrix, spectra = _fourier_matrix(spacing, count), np.zeros((len(traces), count), np.complex64)
    for start in range(0, traces.shape[1], BLOCK_SAMPLES):
        block = traces[:, start : start + BLOCK_SAMPLES]
        delay = np.exp(-2j * np.pi * spacing * start * np.arange(count)).astype(np.complex64)
        spectra += (block @ matrix[: block.shape[1]]).view(np.complex64) * delay
    return spectra


@lru_cache(maxsize=2)
def _fourier_matrix(spacing: float, count: int) -> Array:
    """Return [sample, 2 x frequency], with real and imaginary parts by turns."""
    turns = np.outer(np.arange(BLOCK_SAMPLES), spacing * np.arange(count))
    angles = (2 * np.pi * (np.rint(turns) - turns)).astype(np.float32)
    return np.stack([np.cos(angles), np.sin(angles)], axis=2).reshape(BLOCK_SAMPLES, -1)


def _pass_band(frequencies_hz: Array, band_hz: tuple[float, float]) -> Array:
    """Return a zero-phase response that is one half at the band's edges."""
    low = (frequencies_hz / band_hz[0]) ** LOW_CUT_ORDER
    return low / (1 + low) / (1 + (frequencies_hz / band_hz[1]) ** HIGH_CUT_ORDER)


# --------------------------------------------------------------------------------------------------
# Raw traces made ready for velocity analysis.

# Linear interpolation then loses about 3 % of the amplitude.
CONDITIONED_SAMPLES_PER_PERIOD = 10
# Long enough that a reflection stands out of its own window.
BALANCE_PERIODS = 10
# Traces converted to float32 at a time: this bounds the memory, whatever the survey's size.
CHUNK_TRACES = 2048
# Recorders often run far longer than anything returns. A record is cut at twice the last
# horizon's time at the largest offset, and at this many periods if the horizons are not known.
LONGEST_PERIODS = 250


@dataclass(frozen=True)
class Conditioned:
    """The live traces, in order of midpoint, with the first sample at time zero."""

    traces: Array  # float16 [trace, sample]: balanced amplitudes need no more
    dt_s: float
    midpoints_m: Array
    offsets_m: Array
    shots: Indices  # [trace]; the same number for the traces of one shot
    receivers: Indices  # and of one receiver station
    heights_m: Array | None = None  # as the survey's. The traces have been moved to the datum
    datum_m_s: float = 0.0

    @property
    def times_s(self) -> Array:
        """Return each sample's time."""
        return self.dt_s * np.arange(self.traces.shape[1])

    def chunks(self) -> Iterator[tuple[slice, Array]]:
        """Yield runs of rows with their traces as float32."""
        for start in range(0, len(self.traces), CHUNK_TRACES):
            rows = slice(start, start + CHUNK_TRACES)
            yield rows, self.traces[rows].astype(np.float32)


def condition(survey: Survey, parameters: Parameters) -> Conditioned:
    """Drop dead traces, band-pass, mute, balance, move to the datum, and remove slow noise."""
    gathers, spacing_m = grid.gathers(survey), grid.trace_spacing(survey)
    offsets_m, midpoints_m = grid.signed_offsets(survey), survey.midpoints_m
    live = np.concatenate(gathers)
    order = live[np.argsort(midpoints_m[live], kind="stable")]
    places = np.empty(survey.live.size, int)
    places[order] = np.arange(order.size)
    slowest_m_s = parameters.velocity_range_m_s[0]

    def fill(rows: Indices) -> None:
        gather, weights, _ = muted_and_balanced(survey, rows, parameters)
        if survey.heights_m is not None:
            times_s = np.broadcast_to(dt_s * np.arange(gather.shape[1]), gather.shape)
            samples = as_recorded(times_s, survey.only(rows), parameters) / dt_s
            gather, weights = resampled(gather, samples), resampled(weights, samples)
        gather = fan_filtered(gather, offsets_m[rows], spacing_m, dt_s, slowest_m_s)
        traces[places[rows]] = gather * (weights > 0)

    blank, _, dt_s = muted_and_balanced(survey, live[:1], parameters)
    traces = np.empty((order.size, blank.shape[1]), np.float16)
    mapped(fill, gathers)
    traces[:, [0, -1]] = 0
    stations = survey.shot[order], grid.bin_numbers(survey.receiver_m[order], spacing_m / 2)
    heights_m = None if survey.heights_m is None else survey.heights_m[order]
    places_m = midpoints_m[order], survey.offsets_m[order]
    return Conditioned(traces, dt_s, *places_m, *stations, heights_m, survey.datum_m_s)


def _useful_end_s(parameters: Parameters) -> float:
    if not parameters.horizons:
        return LONGEST_PERIODS * parameters.period_s
    last_s = 2 * parameters.horizons[-1].time_s + BALANCE_PERIODS * parameters.period_s
    return math.hypot(last_s, parameters.spread_m / parameters.velocity_range_m_s[0])


def muted_and_balanced(
    survey: Survey, rows: Indices, parameters: Parameters
) -> tuple[Array, Array, float]:
    """Return some band-passed traces with even power, their mutes, and their sample interval."""
    dt_s = parameters.period_s / CONDITIONED_SAMPLES_PER_PERIOD
    traces, dt_s = band_passed(survey, rows, parameters.band_hz, dt_s, _useful_end_s(parameters))
    times_s = dt_s * np.arange(traces.shape[1], dtype=np.float32)
    weights = mute_weights(survey.offsets_m[rows, None].astype(np.float32), times_s, parameters)
    return balanced(traces, weights, BALANCE_PERIODS * parameters.period_s / dt_s), weights, dt_s


def as_recorded(
    times_s: Array, stations: Survey | Conditioned, parameters: Parameters, slowness: float = 1.0
) -> Array:
    """Return when reflections reach the stations, from their times [trace, ...] on the datum.

    `slowness` is that of their type of wave, over the selected one's.
    """
    if stations.heights_m is None:
        return times_s
    near_m_s, horizons = stations.datum_m_s, parameters.horizons
    stacking_m2_s2 = np.array(near_m_s**2)
    if horizons and all(horizon.velocity_m_s for horizon in horizons):
        usual_s = parameters.usual_times_s
        sums = np.cumsum(
            [(h.velocity_m_s or 0) ** 2 for h in horizons] * np.diff(usual_s, prepend=0)
        )
        stacking_m2_s2 = np.interp(times_s / slowness, usual_s, sums / usual_s)
    elif parameters.geometry == "surface":
        stacking_m2_s2 = np.maximum(parameters.mid_range_m_s, near_m_s) ** 2
    lag_s, s_per_m = parameters.waves.lag_s if parameters.waves else 0.0, slowness / near_m_s
    lengths_s = stations.offsets_m * s_per_m, stations.heights_m * s_per_m
    return lag_s + times_off_datum(times_s - lag_s, stacking_m2_s2 / near_m_s**2, *lengths_s)


def resampled(traces: Array, samples: Array) -> Array:
    """Return real traces at the fractional samples [trace, ...]; zero outside the record."""
    times = samples / SAMPLES_PER_PERIOD - LEAD_PERIODS
    return samples_at(traces.astype(np.complex64), times).real
