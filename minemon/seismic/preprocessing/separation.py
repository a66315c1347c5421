"""Wave separation: a gather as the sum of waves that differ in their moveout.

This is a least-squares Radon transform along each wave's own travel-time curves. A reflection's
strength and phase change with offset, so its coefficient is complex and free at knots along the
spread. Where two waves have the same slope, no transform can tell them apart, and they share the
energy as they do nearby. Those shares are learnt from the line itself, by reweighting.

Traces are analytic, on the time axis of `windows`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Indices
from minemon.seismic.compiled import kernel
from minemon.seismic.grid import evenly
from minemon.seismic.groups import group_sums
from minemon.seismic.preprocessing.analytic import axis
from minemon.seismic.preprocessing.bands import UsualRecord
from minemon.seismic.preprocessing.windows import LEAD_PERIODS, SAMPLES_PER_PERIOD
from minemon.seismic.velocity.traveltimes import Way, reflection_times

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
    gathers: Gathers, thickness_m: Array, ways: Sequence[Way], straight_m: float | None
) -> Complex:
    """Return the reflections [way, trace, sample] for each way down and up.

    What follows a straight wave of `straight_m` a period, forward or back, is left out of all.
    """
    transform = _Transform(gathers, *_curves(gathers, thickness_m, ways, straight_m))
    every = _Chunk.of(gathers, range(len(gathers.members)))
    for _ in range(LEARNING_ROUNDS):
        transform.learn(every)
    waves = np.zeros((len(ways), *gathers.traces.shape), np.complex64)
    waves[:, every.rows] = transform.waves(every, transform.fit(every), len(ways))
    return waves


def _curves(
    gathers: Gathers, thickness_m: Array, ways: Sequence[Way], straight_m: float | None
) -> tuple[list[Array], list[Array]]:
    """Return each wave's times [class, curve], and how strong it is first expected to be."""
    offsets_m, latest = gathers.usual.offsets_m, axis(gathers.traces.shape[1])[-1]
    curves, strengths = [], []
    for down, up in ways:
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
        for total, wave in zip(power, self.waves(chunk, self.fit(chunk), len(power)), strict=True):
            sums = group_sums(classes, np.abs(wave) ** 2 * self._weights[classes])
            total[: len(sums)] = sums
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
            answer = gathered(self._traces(chunk, direction, 0, self._ends[-1])) + direction
            length = size / inner(direction, answer)
            model, residual = model + length * direction, residual - length * answer
            size, before = inner(residual, residual), size
            direction = residual + size / before * direction
        return model

    def waves(self, chunk: _Chunk, model: Complex, count: int) -> Complex:
        """Return the first few [wave, trace, sample] of some gathers, from their coefficients."""
        spans = zip(self._ends[:count], self._ends[1:], strict=False)
        samples = self._gathers.traces.shape[1]
        return np.array([self._traces(chunk, model, *span)[:, :samples] for span in spans])

    def _traces(self, chunk: _Chunk, model: Complex, first: int, end: int) -> Complex:
        spikes = np.zeros((chunk.rows.size, self._wavelet.size), np.complex64)
        _spread(model, *chunk.places, self._index, self._scaled, int(first), int(end), spikes)
        return self._shaped(spikes)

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
