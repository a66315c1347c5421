"""Beams: both surveys stacked over a few traces, along the moveout of each type of reflection.

A beam belongs to a type of wave, a group of offsets and a place along the line. It passes what has
its slope, and weakens the other waves, the echoes from crosscuts and the noise. The two surveys get
the same weights, so whatever else a beam passes is the same in both.

Times are in periods. A beam's time is that at the middle of its group.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import fft

from minemon.model.arrays import Array, Complex, Indices
from minemon.seismic.compiled import kernel
from minemon.seismic.filters import LEAD_PERIODS, SAMPLES_PER_PERIOD, value_at
from minemon.seismic.radon import UsualRecord
from minemon.seismic.traveltimes import off_datum
from minemon.seismic.velocity_model import Relief, VelocityModel
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.pairing import Pairs

BEAM_SAMPLES = 4  # to a period, which is enough for an analytic signal
LAG_SAMPLES = 16  # to a period
# Groups lie this far apart, and are twice as wide: wide enough to tell P from S by its slope.
GROUP_WAVELENGTHS, GROUPS = 4.0, (4, 9)
LEAST_FOLD = 0.3  # of its group's usual: a beam of fewer traces, at a line's end, passes any wave
BEAM_TRACES, MOST_STRIDE = 12, 3  # beams lie up to so many nodes apart, to hold so many traces
# Noise is told by the difference of two envelopes, which a delay hardly adds to. The noise's power
# is twice that of this difference beside a strong wave, and 4.7 times with no wave at all.
ENVELOPE_NOISE = 3.0
MOST_NOISE = (
    1.5  # times an event's usual: where its envelopes differ by more, the rock has dimmed it
)
MUTED_SHARE = 0.01  # of an event's usual energy: a window with less lies in a mute
LEAST_MISFIT = 0.1  # of its energy: no window repeats better, whatever its noise
MOST_RADIUS = 100.0  # times its path: a wavefront that is flatter still counts as a plane
HOP_SAMPLES = 6  # between windows, which are twice as long and so hold one wavelet
TAPS = np.arange(1 - HOP_SAMPLES, HOP_SAMPLES)
TAPER = np.cos(np.pi * TAPS / HOP_SAMPLES / 2) ** 2


@dataclass(frozen=True)
class Moveouts:
    """The curves that are stacked along. Arrays are [wave, group, time].

    At an offset d from its group's middle, a curve has the time √(t² + 2·t·p·d + q·d²). The last
    wave runs along the wall: it is stacked only to learn how much of it the other beams hold.
    """

    centres_m: Array  # [group]
    spacing_m: float
    depths_m: Array  # of the reflector; NaN where the wave cannot have arrived
    vertical: Array  # the reflection's time at zero offset
    slopes: Array  # p
    bends: Array  # q

    @classmethod
    def of(
        cls, model: VelocityModel, offsets_m: Array, latest: float, lag: float, wall: float | None
    ) -> "Moveouts":
        """Return the curves of reflections that come `lag` after their rays.

        `wall` is the speed of the wave along the wall, if it is too strong for a mute alone.
        """
        span_m = max(float(np.ptp(offsets_m)), model.wavelength_m)
        gaps = int(np.clip(1 + span_m / (GROUP_WAVELENGTHS * model.wavelength_m), *GROUPS)) - 1
        centres_m = offsets_m.min() + np.linspace(0, span_m, gaps + 1)
        times = np.arange(0, latest, 1 / BEAM_SAMPLES)
        depths_m, vertical, slopes, bends = np.zeros(
            (4, len(model.modes) + 1, gaps + 1, times.size)
        )
        at_m = np.maximum(centres_m, span_m / 100)[:, None]
        for wave, mode in enumerate(model.modes):
            depths_m[wave] = [model.depths_m(mode, times - lag, x_m) for x_m in at_m[:, 0]]
            known_m = np.nan_to_num(depths_m[wave], nan=model.far_m[-1] / 100)
            slopes[wave] = model.rays(mode, known_m, at_m).slowness
            bends[wave] = slopes[wave] * times / at_m
            vertical[wave] = 2 * np.interp(known_m, *_time_depth(model, mode))
        depths_m[-1] = np.nan
        slopes[-1] = 1 / (wall or np.inf)
        bends[-1] = slopes[-1] ** 2
        waves = slice(None if wall else -1)
        parts = (each[waves] for each in (depths_m, vertical, slopes, bends))
        return cls(centres_m, span_m / gaps, *parts)

    @property
    def times(self) -> Array:
        """Return the beams' time axis."""
        return np.arange(self.slopes.shape[2]) / BEAM_SAMPLES


def _time_depth(model: VelocityModel, mode: tuple[Array, Array]) -> tuple[Array, Array]:
    """Return depths, and half of a wave's two-way time to them at zero offset."""
    thickness_m = np.diff([0, *model.far_m[:-1], 100 * model.far_m[-1]])
    steps = thickness_m * np.mean(1 / np.array(mode), axis=0)
    return np.cumsum([0, *thickness_m]), np.cumsum([0, *steps])


@dataclass(frozen=True)
class Beams:
    """Arrays are [wave, group, place, time], or [wave, group, time] for the whole line."""

    moveouts: Moveouts
    stride: int  # nodes from place to place; the first is at the first node
    baseline: Complex
    repeat: Complex
    noise: Array  # the power of their difference, if their traces differed by noise alone
    offsets_m: Array  # the weighted mean of the traces' offsets
    apertures_m: Array  # and their standard deviation


def stride_for(traces: int, groups: int, nodes: Nodes) -> int:
    """Return how many nodes apart beams must lie to hold enough traces."""
    return int(np.clip(np.ceil(BEAM_TRACES * groups * nodes.count / traces / 2), 1, MOST_STRIDE))


def form_beams(
    baseline: Complex, repeat: Complex, pairs: Pairs, usual: UsualRecord, moveouts: Moveouts,
    relief: Relief, nodes: Nodes, stride: int,
) -> Beams:  # fmt: skip
    """Stack the paired traces [pair, sample]. `usual` holds the baseline's record of each pair."""
    waves, groups, samples = moveouts.slopes.shape
    shape = waves, groups, (nodes.count - 1) // stride + 2, samples
    sums, noise = np.zeros((2, *shape), np.complex64), np.zeros(shape, np.float32)
    moments, folds = np.zeros((3, waves, groups, samples)), np.zeros(shape[1:3])
    layouts = pairs.baseline_layout, pairs.layout
    horizons = np.interp(
        np.nan_to_num(moveouts.depths_m), relief.depths_m, np.arange(relief.depths_m.size)
    )
    raised = np.array([relief.at(each.midpoints_m) ** 2 - 1 for each in layouts])
    heights_m, slownesses = np.zeros((2, len(baseline), 2)), np.zeros(waves)
    for own_m, layout in zip(heights_m, layouts, strict=True):
        if layout.heights_m is not None:  # the wave along the wall keeps a slowness of zero
            own_m[:], slownesses[: relief.slownesses.size] = layout.heights_m, relief.slownesses
    ratios = (slownesses[:, None, None] ** 2 / (moveouts.bends + 1e-30)).clip(None, MOST_RADIUS)
    _stack(
        baseline, repeat, (usual.clear / np.sqrt(usual.power)).astype(np.float32), usual.classes,
        _trust(baseline, repeat, usual), np.array([each.offsets_m for each in layouts]),
        nodes.places(pairs.layout.midpoints_m) / stride, np.pad(raised, ((0, 0), (0, 0), (0, 1))),
        horizons, moveouts.centres_m, moveouts.spacing_m, moveouts.vertical**2, moveouts.slopes,
        moveouts.bends, heights_m, slownesses, ratios, sums, noise, moments, folds,
    )  # fmt: skip
    usual_fold = (folds**2).sum(axis=1, keepdims=True) / (folds.sum(axis=1, keepdims=True) + 1e-30)
    for each in (sums, noise):
        each[..., folds <= LEAST_FOLD * usual_fold, :] = 0
    mean_m, square_m2 = moments[1:] / (moments[0] + 1e-30)
    offsets_m = moveouts.centres_m[:, None] + mean_m
    apertures_m = np.sqrt(np.abs(square_m2 - mean_m**2))
    return Beams(moveouts, stride, sums[0], sums[1], noise, offsets_m, apertures_m)


def _trust(baseline: Complex, repeat: Complex, usual: UsualRecord) -> Array:
    """Return weights [pair] that are lower where either trace is louder than its offset's usual."""
    weights = (usual.clear / usual.power).astype(np.float32)[usual.classes]
    loudness = np.einsum("ps,ps->p", np.abs(baseline) ** 2 + np.abs(repeat) ** 2, weights)
    loudness /= usual.clear.sum(axis=1)[usual.classes] + 1e-9
    return np.minimum(np.quantile(loudness, 0.75) / (loudness + 1e-30), 1).astype(float)


@kernel
def _stack(
    baseline: Complex, repeat: Complex, gains: Array, classes: Indices, trust: Array,
    offsets_m: Array, places: Array, raised: Array, horizons: Array, centres_m: Array,
    spacing_m: float, vertical2: Array, slopes: Array, bends: Array, heights_m: Array,
    slownesses: Array, ratios: Array, sums: Complex, noise: Array, moments: Array, folds: Array,
) -> None:  # fmt: skip
    waves, groups, samples = slopes.shape
    # Each step runs along a whole trace before the next, as short loops are far faster.
    times, values = np.empty((2, samples)), np.empty((2, samples), np.complex64)
    for pair in range(places.size):
        place, beyond = int(places[pair]), places[pair] % 1
        for group in range(groups):
            old_m = offsets_m[0, pair] - centres_m[group]
            if abs(old_m) >= spacing_m:
                continue
            taper = trust[pair] * np.cos(np.pi / 2 * old_m / spacing_m) ** 2
            folds[group, place] += (1 - beyond) * taper
            folds[group, place + 1] += beyond * taper
            for wave in range(waves):
                at, slowness = (wave, group), slownesses[wave]
                for survey in range(2):
                    own, away_m = times[survey], offsets_m[survey, pair] - centres_m[group]
                    curve = slopes[at], bends[at], vertical2[at], horizons[at]
                    _arrivals(*curve, raised[survey, pair], away_m, own)
                    for k in range(samples if slowness else 0):
                        ratio = ratios[wave, group, k]
                        own[k] = _recorded(
                            own[k], ratio, slowness, offsets_m, heights_m, survey, pair
                        )
                _read(baseline[pair], repeat[pair], gains[classes[pair]], taper, times, values)
                _add(values, np.float32(beyond), old_m, wave, group, place, sums, noise, moments)


@kernel
def _arrivals(
    slopes: Array, bends: Array, vertical2: Array, horizons: Array, raised: Array, away_m: float,
    times: Array,
) -> None:  # fmt: skip
    """Fill in when each of a beam's samples arrives, so far from the middle of its group."""
    for k in range(times.size):
        level = np.uint32(horizons[k])
        times[k] = raised[level] + (horizons[k] - level) * (raised[level + 1] - raised[level])
    for k in range(times.size):
        time, relief = k / BEAM_SAMPLES, vertical2[k] * times[k]
        square = time**2 + away_m * (2 * time * slopes[k] + bends[k] * away_m) + relief
        times[k] = np.sqrt(max(square, 0.0))


@kernel
def _read(
    baseline: Complex, repeat: Complex, gains: Array, taper: float, times: Array, values: Complex
) -> None:
    """Fill [survey, sample] with a pair's weighted values at its times [survey, sample]."""
    for k in range(times.shape[1]):
        index = np.uint32((times[0, k] + LEAD_PERIODS) * SAMPLES_PER_PERIOD + 0.5)
        if index < gains.size and gains[index]:
            weight = np.float32(taper) * gains[index]
            values[0, k] = weight * value_at(baseline, times[0, k])
            values[1, k] = weight * value_at(repeat, times[1, k])
        else:
            values[0, k] = values[1, k] = 0


@kernel
def _add(
    values: Complex, beyond: np.float32, away_m: float, wave: int, group: int, place: int,
    sums: Complex, noise: Array, moments: Array,
) -> None:  # fmt: skip
    """Share a pair's values out between the beams at a place and at the next one."""
    for node, part in ((place, np.float32(1) - beyond), (place + 1, beyond)):
        for survey in range(2):
            beam, own = (
                sums[survey, wave, group, node].view(np.float32),
                values[survey].view(np.float32),
            )
            for k in range(own.size):
                beam[k] += part * own[k]
        power = noise[wave, group, node]
        for k in range(power.size):
            differs = part * (_size(values[1, k]) - _size(values[0, k]))
            power[k] += np.float32(ENVELOPE_NOISE) * differs * differs
    for order in range(3):
        moment, factor = moments[order, wave, group], away_m**order
        for k in range(moment.size):
            moment[k] += factor * _size(values[0, k])


@kernel
def _size(value: complex) -> float:
    return np.sqrt(value.real * value.real + value.imag * value.imag)


@kernel
def _recorded(
    time: float, ratio: float, slowness: float, offsets_m: Array, heights_m: Array, survey: int,
    pair: int,
) -> float:  # fmt: skip
    source, receiver = slowness * heights_m[survey, pair, 0], slowness * heights_m[survey, pair, 1]
    return max(
        off_datum(time, ratio * time, slowness * offsets_m[survey, pair], source, receiver), 0
    )


@dataclass(frozen=True)
class Windows:
    """Short windows of the beams, each compared with the repeat at every lag.

    An *event* is one wave, group and time, all along the line. Arrays are [event, place, ...].
    """

    lags: Array  # [lag]; evenly spaced, with zero among them
    products: Complex  # Σ taper·conj(baseline)·repeat; its angle grows with lag - delay
    repeat_energy: Array  # at each lag
    overlaps: Array  # the real part of the repeat's product with itself, at each lag
    energy: Array  # of the baseline
    noise: Array
    turn: Complex  # the baseline's product with itself a sample later, whose angle is its frequency

    @classmethod
    def joined(cls, parts: list["Windows"]) -> "Windows":
        """Return the events of several rows of geophones as one list."""
        names = "products", "repeat_energy", "overlaps", "energy", "noise", "turn"
        return cls(parts[0].lags, *(np.concatenate([vars(p)[k] for p in parts]) for k in names))

    @cached_property
    def weights(self) -> Array:
        """Return each window's inverse misfit where nothing has changed."""
        return (self.energy > 0) / (self.noise + LEAST_MISFIT * self.energy + 1e-30)

    @cached_property
    def radians(self) -> Array:
        """Return [event, 1]: how far its phase turns in a period."""
        turns = np.angle(self.turn.sum(axis=1, keepdims=True)) % (2 * np.pi)
        return np.maximum(BEAM_SAMPLES * turns, 1)

    @cached_property
    def usual_gain(self) -> float:
        """Return the repeat's amplitude over the baseline's, which another source changes."""
        clear = self.energy > 2 * self.noise
        ratios = self.repeat_energy[..., np.argmin(np.abs(self.lags))][clear] / self.energy[clear]
        return float(np.sqrt(np.median(ratios))) if ratios.size else 1.0

    def at(self, delays: Array) -> tuple[Complex, Array]:
        """Return the products and the repeat's energy at some delays; zero beyond the lags."""
        place = (delays - self.lags[0]) * LAG_SAMPLES
        index = np.clip(np.rint(place), 0, self.lags.size - 1).astype(int)
        product, energy = (
            np.take_along_axis(each, index[..., None], axis=2)[..., 0] * (abs(place - index) < 1)
            for each in (self.products, self.repeat_energy)
        )
        return product * np.exp(1j * self.radians * (place - index) / LAG_SAMPLES), energy


def window_samples(centres: Indices) -> Indices:
    """Return the beams' samples [..., tap] in the windows of some numbers."""
    return HOP_SAMPLES * (centres[..., None] + 1) + TAPS


def window_count(beams: Beams) -> int:
    """Return how many windows a beam holds."""
    return beams.noise.shape[3] // HOP_SAMPLES - 1


def correlated(beams: Beams, events: tuple[Indices, ...], lags: Array) -> Windows:
    """Return the windows of some events, given as their waves, groups and numbers."""
    wave, group, number = events
    finer, first = LAG_SAMPLES // BEAM_SAMPLES, round(lags[0] * LAG_SAMPLES)
    length = fft.next_fast_len(beams.noise.shape[3] + lags.size // finer + 1)
    repeat = finer * fft.ifft(fft.fft(beams.repeat, length), finer * length)
    samples = window_samples(number)
    baseline, noise = (
        np.moveaxis(each[wave[:, None], group[:, None], :, samples], 1, 2)
        for each in (beams.baseline, beams.noise)
    )
    products = np.zeros((*baseline.shape[:2], lags.size), np.complex64)
    energy, overlaps = np.zeros((2, *products.shape), np.float32)
    _correlate(
        (baseline.conj() * TAPER).astype(np.complex64, order="C"), np.roll(repeat, -first, axis=3),
        wave, group, finer * samples, -first, products, energy, overlaps,
    )  # fmt: skip
    turn = (baseline[..., :-1].conj() * baseline[..., 1:]) @ (TAPER[:-1] + TAPER[1:])
    own, noise = np.abs(baseline) ** 2 @ TAPER, noise @ TAPER
    usual, usual_noise = (
        np.ma.median(np.ma.masked_equal(each, 0), axis=1, keepdims=True).filled(np.inf)
        for each in (own, noise)
    )
    louder = np.maximum(own, energy[..., -first]) / usual
    noise = np.minimum(noise, MOST_NOISE * usual_noise * np.maximum(louder, 1))
    for each in (products, energy, overlaps, turn, noise, own):
        each[own <= MUTED_SHARE * usual] = 0
    return Windows(lags, products, energy, overlaps, own, noise, turn)


@kernel
def _correlate(
    baseline: Complex, repeat: Complex, wave: Indices, group: Indices, starts: Indices,
    zero: int, products: Complex, energy: Array, overlaps: Array,
) -> None:  # fmt: skip
    for event in range(wave.size):
        for place in range(baseline.shape[1]):
            product, power = products[event, place], energy[event, place]
            overlap = overlaps[event, place]
            for tap in range(TAPER.size):
                later = repeat[wave[event], group[event], place, starts[event, tap] :]
                old, taper = baseline[event, place, tap], np.float32(TAPER[tap])
                new = taper * later[zero]
                for lag in range(product.size):
                    product[lag] += old * later[lag]
                    power[lag] += taper * (later[lag].real ** 2 + later[lag].imag ** 2)
                    overlap[lag] += new.real * later[lag].real + new.imag * later[lag].imag
