"""Separating waves by their moveout."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.parameters import LinearEvent, Parameters
from minemon.model.survey import Survey
from minemon.seismic import filters
from minemon.seismic.compiled import kernel
from minemon.seismic.filters import (
    LEAD_PERIODS,
    SAMPLES_PER_PERIOD,
    advanced,
    analytic_traces,
    axis,
    clear_of_linear_events,
)
from minemon.seismic.grid import evenly, group_sums
from minemon.seismic.semblance import CLASS_WAVELENGTHS, offset_classes
from minemon.seismic.traveltimes import WaveMode, reflection_times

# --------------------------------------------------------------------------------------------------
# A survey in one band: lined up by a linear event, and compared with its usual trace.

SPARE_PERIODS = 5  # kept after the last arrival, for a late trigger
TRIGGER_REACH_PERIODS = 3.0  # how far a trigger or a slow source may move a wave off its line
TRAIN_SHARE = 0.6  # of its travel time: how far a dispersive wave may lie from its line
USUAL_TRACES = 24  # the usual power at an offset is the median of about this many or more
QUIETEST_POWER = 1e-3  # of the clear records' mean: silence must not count as certainty
LOUDEST = 2.0  # a trace with more times the usual power is noisy, and counts for less


@dataclass(frozen=True)
class Band:
    """Analytic traces, and the linear event that times them."""

    band_hz: tuple[float, float]
    period_s: float
    traces: Complex  # [trace, sample]
    wave: LinearEvent | None  # the one that is timed in this band
    cone_m_s: float | None  # all that is slower is muted

    def conditioned(self, survey: Survey, chosen: Indices) -> Complex:
        """Return another survey's traces, in the same band and on the same axis."""
        return analytic_traces(survey, chosen, self.band_hz, self.period_s, self.traces.shape[1])

    def travel(self, offsets_m: Array) -> Array:
        """Return how many periods the wave takes."""
        assert self.wave
        return offsets_m / self.wave.speed_m_s / self.period_s

    def times(self, offsets_m: Array) -> Array:
        """Return when the wave arrives, in periods."""
        assert self.wave
        return self.wave.intercept_s / self.period_s + self.travel(offsets_m)


@dataclass(frozen=True)
class UsualRecord:
    """What the traces of about one offset, which make a class, have in common."""

    classes: Indices  # [trace]
    offsets_m: Array  # [class]
    clear: Array  # [class, sample]; 0 where a linear event or the noise cone is, up to 1
    power: Array  # [class, sample]
    trust: Array  # [trace]; 1 for a usual trace, and less for a noisy one


def usual_record(
    band: Band, offsets_m: Array, wavelength_m: float, end_s: float, parameters: Parameters,
    periods: float = 1.0,
) -> UsualRecord:  # fmt: skip
    """Return the mutes and the power over so many periods, for records that end at `end_s`."""
    class_m, classes = offset_classes(offsets_m, CLASS_WAVELENGTHS * wavelength_m)
    times_s = axis(band.traces.shape[1]) * band.period_s
    clear = clear_of_linear_events(class_m[:, None], times_s, parameters)
    clear *= np.clip((min(end_s, times_s[-1]) - times_s) / band.period_s - 1, 0, 1)
    power = _usual_power(band.traces, classes, clear, periods)
    loudness = (np.abs(band.traces) ** 2 * (clear / power)[classes]).sum(axis=1)
    trust = np.minimum(LOUDEST * clear.sum(axis=1)[classes] / np.maximum(loudness, 1e-9), 1)
    return UsualRecord(classes, class_m, clear, power, trust)


def sample_count(survey: Survey, period_s: float, latest: float) -> int:
    """Return the length of analytic traces that hold an arrival after so many periods."""
    latest = min(latest, survey.times_s[-1] / period_s) + SPARE_PERIODS
    return int((LEAD_PERIODS + latest) * SAMPLES_PER_PERIOD)


def banded(survey: Survey, chosen: Indices, samples: int, parameters: Parameters) -> Band:
    """Return the traces, scaled to their linear event and, underground, lined up by it.

    In a soil that wave rings, and its peak may come a period or two after its onset. That is no
    trigger, so there the traces keep the times at which the horizons were picked.
    """
    band_hz, period_s, wave = parameters.band_hz, parameters.period_s, parameters.reference_arrival
    traces = analytic_traces(survey, chosen, band_hz, period_s, samples)
    band = Band(band_hz, period_s, traces, wave, parameters.noise_cone_m_s)
    if wave is None:
        return band
    offsets_m, shot = survey.offsets_m[chosen], np.unique(survey.shot[chosen], False, True)[1]
    times, reach = band.times(offsets_m), TRIGGER_REACH_PERIODS
    lags = np.arange(-reach, reach, 1 / SAMPLES_PER_PERIOD)
    power = np.abs(filters.samples_at(traces, times[:, None] + lags)) ** 2
    power *= outside_cone(band, offsets_m, times + reach)[:, None]
    by_shot = group_sums(shot, power / np.maximum(power.sum(axis=1, keepdims=True), 1e-30))
    lags = np.where(by_shot.any(axis=1), lags[np.argmax(by_shot, axis=1)], 0)
    if parameters.geometry == "underground":
        traces = advanced(traces, lags[shot])
    else:
        lag = float(np.median(lags))
        band = replace(band, wave=replace(wave, intercept_s=wave.intercept_s + lag * period_s))
        times += lag
    return replace(band, traces=levelled(traces, times))


def train_times(traces: Complex, wave: LinearEvent, offsets_m: Array) -> tuple[Array, Array]:
    """Return when a surface wave's energy arrives on each trace, and what share of it that is.

    A soil spreads the wave into a train that keeps to no line, so each trace is asked by itself.
    """
    times = axis(traces.shape[1]).astype(np.float32)
    travel = (offsets_m[:, None] / wave.speed_m_s / wave.period_s).astype(np.float32)
    apart = np.abs(times - wave.intercept_s / wave.period_s - travel)
    power = gaussian_filter1d(np.abs(traces) ** 2, SAMPLES_PER_PERIOD / 2, axis=1)
    near = power * (apart < TRIGGER_REACH_PERIODS + TRAIN_SHARE * travel)
    weights = (near / (near.max(axis=1, keepdims=True) + 1e-30)) ** 2
    centres = weights @ times / (weights.sum(axis=1) + 1e-30)
    own = power * (np.abs(times - centres[:, None]) < TRIGGER_REACH_PERIODS)
    return centres.astype(float), own.sum(axis=1) / (power.sum(axis=1) + 1e-30)


def outside_cone(band: Band, offsets_m: Array, times: Array) -> Mask:
    """Return which times, in periods, come before the noise cone."""
    return times < (offsets_m / band.cone_m_s / band.period_s if band.cone_m_s else np.inf)


def levelled(traces: Complex, times: Array) -> Complex:
    """Return the traces scaled to their arrival at the times, which takes out their coupling."""
    loud = filters.amplitudes(traces, times[:, None])
    return traces * (1 / np.maximum(loud, 1e-3 * np.median(loud) + 1e-12)).astype(np.float32)


def _usual_power(traces: Complex, classes: Indices, clear: Array, periods: float) -> Array:
    """Return the median power [class, sample], over so many periods and enough traces."""
    order, counts = np.argsort(classes, kind="stable"), np.bincount(classes)
    ends = np.cumsum(counts)
    power = np.empty(clear.shape)
    for index, (count, end) in enumerate(zip(counts, ends, strict=True)):
        more = min(max(USUAL_TRACES - count, 0) // 2, 2 * count)
        rows = order[max(end - count - more, 0) : end + more]
        each = gaussian_filter1d(np.abs(traces[rows]) ** 2, SAMPLES_PER_PERIOD / 4, axis=1)
        each.sort(axis=0)  # several times as fast as np.median
        power[index] = (each[(rows.size - 1) // 2] + each[rows.size // 2]) / 2
    power = gaussian_filter1d(power * (clear + 1e-6), periods * SAMPLES_PER_PERIOD, axis=1)
    power /= gaussian_filter1d(clear + 1e-6, periods * SAMPLES_PER_PERIOD, axis=1)
    level = (power * clear).sum(axis=1, keepdims=True) / (clear.sum(axis=1, keepdims=True) + 1e-9)
    return power + QUIETEST_POWER * level + 1e-12


# --------------------------------------------------------------------------------------------------
# Wave separation: a gather as the sum of waves that differ in their moveout.
#
# This is a least-squares Radon transform along each wave's own travel-time curves. A reflection's
# strength and phase change with offset, so its coefficient is complex and free at knots along the
# spread. Where two waves have the same slope, no transform can tell them apart, and they share the
# energy as they do nearby. Those shares are learnt from the line itself, by reweighting.
#
# Traces are analytic, on the time axis of `windows`.

CURVE_STEP_PERIODS = 0.4  # between the curves of one wave: enough for a band of two octaves
# Of the records' power: what no wave is expected to explain. It keeps the waves from fitting noise.
NOISE_SHARE = 0.15
LEARNING_ROUNDS = 3  # of the shares
SHARE_PERIODS = 1.0  # the shares are smoothed over this long
LEAST_SHARE = 0.01  # no wave is ruled out for good
STEPS = 8  # of conjugate gradients; more would only fit noise
WAVELET_TRACES = 500  # their mean spectrum is then good to a few per cent
# With knots nearer than either, one wave could imitate another's slope.
KNOT_WAVELENGTHS, KNOT_TRACES = 4.0, 6
WIDEST_STRETCH = 3.0  # a curve later than this many times its zero-offset time is a direct wave
ECHO_STRENGTH = 0.3  # of a reflection's


@dataclass(frozen=True)
class Gathers:
    """A survey's traces, shot by shot."""

    traces: Complex  # [trace, sample]
    members: Sequence[Indices]  # the traces of each gather
    knots: Array  # [trace]; its signed offset, in knot spacings
    usual: UsualRecord


def knot_spacing_m(wavelength_m: float, trace_spacing_m: float) -> float:
    """Return over how much offset a reflection's strength and phase are free to change."""
    return max(KNOT_WAVELENGTHS * wavelength_m, KNOT_TRACES * trace_spacing_m)


def separate(
    gathers: Gathers, thickness_m: Array, modes: Sequence[WaveMode], straight_m: float | None
) -> Complex:
    """Return the reflections [mode, trace, sample] of each wave mode.

    What follows a linear event of `straight_m` a period, forward or back, is left out of all.
    """
    transform = _Transform(gathers, *_curves(gathers, thickness_m, modes, straight_m))
    every = _Chunk.of(gathers, range(len(gathers.members)))
    for _ in range(LEARNING_ROUNDS):
        transform.learn(every)
    waves = np.zeros((len(modes), *gathers.traces.shape), np.complex64)
    for own, found in zip(waves, transform.waves(every, transform.fit(every)), strict=False):
        own[every.rows] = found
    return waves


def _curves(
    gathers: Gathers, thickness_m: Array, modes: Sequence[WaveMode], straight_m: float | None
) -> tuple[list[Array], list[Array]]:
    """Return each wave's times [class, curve], and how strong it is first expected to be."""
    offsets_m, latest = gathers.usual.offsets_m, axis(gathers.traces.shape[1])[-1]
    curves, strengths = [], []
    for down, up in modes:
        speed = np.average(2 / (1 / down + 1 / up), weights=thickness_m)
        depths_m = speed / 2 * np.arange(1, latest, CURVE_STEP_PERIODS)
        times = reflection_times(thickness_m, down, up, depths_m, np.append(0, offsets_m)).T
        stretch = times[1:] / times[0]
        # Nothing converts at normal incidence.
        converted = 1 if np.array_equal(down, up) else np.minimum(8 * (stretch - 1), 1)
        curves.append(times[1:])
        strengths.append(np.clip(WIDEST_STRETCH - stretch, 0, 1) * converted)
    if straight_m:
        travel = offsets_m[:, None] / straight_m
        curves.append(np.arange(0, latest, CURVE_STEP_PERIODS) + travel)
        curves.append(np.arange(0, latest + travel.max(), CURVE_STEP_PERIODS) - travel)
        strengths += [np.full(each.shape, ECHO_STRENGTH) for each in curves[-2:]]
    return curves, strengths


@dataclass(frozen=True)
class _Chunk:
    """Some gathers that are solved for together. Their knots are numbered in one run."""

    rows: Indices  # [trace]
    classes: Indices  # [trace]
    slots: Indices  # [trace]; the knot before it
    later: Array  # [trace]; its share of the next one
    owners: Indices  # [knot]; its gather

    @classmethod
    def of(cls, gathers: Gathers, chosen: Iterable[int]) -> "_Chunk":
        members = [gathers.members[k] for k in chosen]
        places = [gathers.knots[rows] - gathers.knots[rows].min() for rows in members]
        counts = [int(each.max()) + 2 for each in places]
        starts = np.cumsum([0, *counts[:-1]])
        place = np.concatenate([each + start for each, start in zip(places, starts, strict=True)])
        rows, owners = np.concatenate(members), np.repeat(np.arange(len(members)), counts)
        slots, later = place.astype(np.int64), (place % 1).astype(np.float32)
        return cls(rows, gathers.usual.classes[rows], slots, later, owners)

    @property
    def places(self) -> tuple[Indices, Array, Indices]:
        """Return where the kernels find each trace's coefficients and curves."""
        return self.slots, self.later, self.classes


class _Transform:
    """From coefficients [gather and knot, curve] to traces, and back."""

    def __init__(
        self, gathers: Gathers, curves: Sequence[Array], strengths: Sequence[Array]
    ) -> None:
        self._gathers = gathers
        samples = gathers.traces.shape[1]
        self._ends = np.cumsum([0, *(each.shape[1] for each in curves)])
        places = (np.hstack(list(curves)) + LEAD_PERIODS) * SAMPLES_PER_PERIOD
        self._index = np.clip(np.floor(places), 0, samples - 2).astype(np.uint32)
        late = places - self._index
        # Linear interpolation of the envelope, with the carrier's phase exact.
        self._taps = np.stack(
            [
                share * np.exp(2j * np.pi * (tap - late) / SAMPLES_PER_PERIOD)
                for tap, share in enumerate((1 - late, late))
            ],
            axis=-1,
        )
        steps = np.hstack([np.abs(np.gradient(each, axis=1)) for each in curves])
        self._strengths = np.hstack(list(strengths)) * (late >= 0) * (late <= 1)
        self._unit = steps * np.take_along_axis(gathers.usual.power, self._index, axis=1)
        self._weights = (gathers.usual.clear / (NOISE_SHARE * gathers.usual.power)).astype(
            np.float32
        )
        self._wavelet = _wavelet(gathers)
        self.expect(self._strengths / len(curves))

    def expect(self, shares: Array) -> None:
        """Give each [class, curve] its share of the power."""
        self._scaled = (self._taps * np.sqrt(self._unit * shares)[..., None]).astype(np.complex64)

    def learn(self, chunk: _Chunk) -> None:
        """Give each wave the share of the power that it has taken in some gathers."""
        classes = chunk.classes
        power = np.zeros((len(self._ends) - 1, *self._weights.shape))
        for total, wave in zip(power, self.waves(chunk, self.fit(chunk)), strict=True):
            sums = group_sums(classes, np.abs(wave) ** 2)
            total[: len(sums)] = sums * self._weights[: len(sums)]
        power = gaussian_filter1d(power, SHARE_PERIODS * SAMPLES_PER_PERIOD, axis=2)
        power = gaussian_filter1d(power, 1.0, axis=1, mode="nearest") + 1e-12
        shares = np.maximum(power / power.sum(axis=0), LEAST_SHARE)
        by_curve = [
            np.take_along_axis(share, self._index[:, first:end], axis=1)
            for share, first, end in zip(shares, self._ends, self._ends[1:], strict=False)
        ]
        self.expect(np.hstack(by_curve) * (self._strengths > 0))

    def fit(self, chunk: _Chunk) -> Complex:
        """Return the coefficients of some gathers, by damped least squares."""
        gathers, rows, owners = self._gathers, chunk.rows, chunk.owners
        samples = gathers.traces.shape[1]
        # Traces are padded to the transform's length once, and then worked on in place.
        weights, records = np.zeros((2, rows.size, self._wavelet.size), np.complex64)
        weights[:, :samples] = self._weights[chunk.classes] * gathers.usual.trust[rows, None]
        records[:, :samples] = gathers.traces[rows]

        def gathered(traces: Complex) -> Complex:
            model = np.zeros((owners.size, self._ends[-1]), np.complex64)
            shaped = self._shaped(np.multiply(traces, weights, out=traces))
            _gather(shaped, *chunk.places, self._index, self._scaled, model)
            return model

        def inner(a: Complex, b: Complex) -> Array:
            sums = np.einsum("sk,sk->s", a.view(np.float32), b.view(np.float32))
            return (np.bincount(owners, sums)[owners, None] + 1e-20).astype(np.float32)

        residual = gathered(records)
        model, direction, size = 0 * residual, residual, inner(residual, residual)
        for _ in range(STEPS):
            answer = (
                gathered(self._traces(chunk, direction, 0, self._ends[-1], records)) + direction
            )
            length = size / inner(direction, answer)
            model, residual = model + length * direction, residual - length * answer
            size, before = inner(residual, residual), size
            direction = residual + size / before * direction
        return model

    def waves(self, chunk: _Chunk, model: Complex) -> Iterator[Complex]:
        """Yield each wave [trace, sample] of some gathers, in one array that the next replaces."""
        space = np.empty((chunk.rows.size, self._wavelet.size), np.complex64)
        for span in pairwise(self._ends):
            yield self._traces(chunk, model, *span, space)[:, : self._gathers.traces.shape[1]]

    def _traces(self, chunk: _Chunk, model: Complex, first: int, end: int, out: Complex) -> Complex:
        out[:] = 0  # fresh memory for each step would cost as much as the step
        _spread(model, *chunk.places, self._index, self._scaled, int(first), int(end), out)
        return self._shaped(out)

    def _shaped(self, traces: Complex) -> Complex:
        spectra = fft.fft(traces, overwrite_x=True)
        spectra *= self._wavelet
        return fft.ifft(spectra, overwrite_x=True)


def _wavelet(gathers: Gathers) -> Complex:
    """Return the amplitude spectrum of the clear records, as a wavelet one period in energy."""
    some = evenly(len(gathers.traces), WAVELET_TRACES)
    weights = (gathers.usual.clear / np.sqrt(gathers.usual.power))[gathers.usual.classes[some]]
    length = fft.next_fast_len(gathers.traces.shape[1] + 2 * SAMPLES_PER_PERIOD)
    power = (np.abs(fft.fft(gathers.traces[some] * weights, length)) ** 2).mean(axis=0)
    power = gaussian_filter1d(power, 0.1 * length / SAMPLES_PER_PERIOD, mode="wrap") + 1e-30
    return np.sqrt(SAMPLES_PER_PERIOD * power / power.mean()).astype(np.complex64)


@kernel
def _spread(
    model: Complex, slots: Indices, later: Array, classes: Indices, index: Indices,
    taps: Complex, first: int, end: int, spikes: Complex,
) -> None:  # fmt: skip
    for trace in range(slots.size):
        before, after = model[slots[trace], first:end], model[slots[trace] + 1, first:end]
        at, tap = index[classes[trace], first:end], taps[classes[trace], first:end]
        out, share = spikes[trace], later[trace]
        for curve in range(at.size):
            value = before[curve] + share * (after[curve] - before[curve])
            out[at[curve]] += value * tap[curve, 0]
            out[at[curve] + 1] += value * tap[curve, 1]


@kernel
def _gather(
    traces: Complex, slots: Indices, later: Array, classes: Indices, index: Indices,
    taps: Complex, model: Complex,
) -> None:  # fmt: skip
    for trace in range(slots.size):
        before, after, share = model[slots[trace]], model[slots[trace] + 1], later[trace]
        at, tap, samples = index[classes[trace]], taps[classes[trace]], traces[trace]
        for curve in range(at.size):
            value = samples[at[curve]] * tap[curve, 0].conjugate()
            value += samples[at[curve] + 1] * tap[curve, 1].conjugate()
            before[curve] += value - share * value
            after[curve] += share * value
