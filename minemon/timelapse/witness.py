"""A second witness of change that needs no horizon: time strain, amplitude and frequency.

Time strain is the growth of delay down a trace, dτ/dt, and is about the drop in velocity. It is a
difference of phases on the same traces, so triggers and statics cancel. Cracked rock also absorbs,
which dims what has crossed it and lowers its frequency. None of this rests on a pick, a ray or an
inversion, so it checks the tomography and watches the rock beyond the last horizon.
"""

from collections.abc import Iterator

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Complex, Mask
from minemon.model.change import DIMMED, LOWERED, SAME_PLACE_M, STRAINED, Change, Stretch, Witness
from minemon.model.parameters import Parameters
from minemon.seismic.preprocessing.windows import SAMPLES_PER_PERIOD, samples_at
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.reference import Reference
from minemon.timelapse.zones.stretches import runs

STEP_PERIODS, WINDOW_PERIODS = 0.5, 2.0  # a window holds one wavelet, and four steps
LAG_PERIODS = 4.0  # between the two windows whose delays are compared
WIDEST_STRETCH = 1.4  # rays at wider angles stray too far from their midpoints
POOLED_WAVELENGTHS, POOLED_TRACES = 0.75, 30  # to either side; whichever is more
SEEN_SIGMAS = 6.0  # the baseline's reflections must stand this far above the noise
# A strain or a dimming counts from this size. Every sign needs so many sigmas and wavelengths.
LEAST_STRAIN, LEAST_DIMMING = 0.02, 0.55
PLAIN_SIGMAS, LEAST_WAVELENGTHS = 5.0, 1.5
# Of a window's amplitude: what repeats of sound rock differ by, however clean the records.
LEAST_SIGMA = 0.03
MATCHING_SHARE = 0.7  # of the usual amplitude; with less, the records may be a cycle late
# A drop is doubted if all that has crossed it is delayed by less than this share of what it should
# be. A P wave feels little more than half of an S wave's delay, and wide rays pass beside a zone.
DOUBTING_SHARE = 0.25
CHUNK_TRACES = 500  # pooled at a time, so that they stay in the processor's cache


def witness(reference: Reference, matched: Matched) -> Witness:
    """Return how the records have changed at each position and zero-offset time."""
    nodes, parameters = matched.nodes, reference.parameters
    times = np.arange(0, reference.band.traces.shape[1] / SAMPLES_PER_PERIOD, STEP_PERIODS)
    after, before, after_turn, before_turn, variance, spurious = _pooled(reference, matched, times)
    signal = np.abs(before) - spurious.real
    noise = np.sqrt(np.abs(variance)) + 1e-12
    seen = (signal > SEEN_SIGMAS * noise) & (signal > np.abs(before) / 2)
    ratio = np.where(seen, after / np.where(seen, before, 1), np.nan)
    sigma = np.hypot(noise / np.where(seen, np.abs(before), np.nan), LEAST_SIGMA)

    turn = np.angle(before_turn.sum()) or 1.0  # over one sample
    radians = turn * SAMPLES_PER_PERIOD * LAG_PERIODS
    half = round(LAG_PERIODS / STEP_PERIODS / 2)
    phase_sigma = sigma / np.maximum(np.abs(ratio), 1e-6)
    strain, strain_sigma = np.full((2, *ratio.shape), np.nan)
    strain[:, half:-half] = np.angle(ratio[:, 2 * half :] * ratio[:, : -2 * half].conj()) / radians
    strain_sigma[:, half:-half] = (
        np.hypot(phase_sigma[:, 2 * half :], phase_sigma[:, : -2 * half]) / radians
    )

    size = np.abs(after) / np.where(seen, signal, np.nan)
    usual = np.maximum(_usual(size), 1e-6)
    # A cross-spectrum's centre lies halfway between the two surveys' own, hence the two.
    frequency = 2 * (np.angle(after_turn * after) - np.angle(before_turn * before)) / turn
    frequency[~seen] = np.nan
    frequency += 1 - _usual(frequency)
    plain = {
        STRAINED: strain > np.maximum(LEAST_STRAIN, PLAIN_SIGMAS * strain_sigma),
        DIMMED: 1 - size / usual > np.maximum(LEAST_DIMMING, PLAIN_SIGMAS * sigma / usual),
        LOWERED: 1 - frequency > PLAIN_SIGMAS * phase_sigma,
    }
    least = LEAST_WAVELENGTHS * nodes.wavelength_m / nodes.step_m
    shown = {sign: _long_runs(_lasting(where), least) for sign, where in plain.items()}
    signs = [", ".join(sign for sign in shown if shown[sign][k]) for k in range(nodes.count)]
    kept = slice(np.flatnonzero(seen.any(axis=0)).max(initial=0) + 1)
    delay = (np.abs(np.angle(ratio)) + 2 * phase_sigma) / (turn * SAMPLES_PER_PERIOD)
    delay_s = np.where(size / usual < MATCHING_SHARE, np.inf, delay * parameters.period_s)

    def picture(values: Array) -> Array:
        return values[:, kept].astype(np.float32)

    return Witness(
        positions_m=nodes.positions_m,
        times_s=times[kept] * parameters.period_s,
        strain_pct=picture(100 * strain),
        strain_sigma_pct=picture(100 * strain_sigma),
        amplitude=picture(size / usual),
        frequency=picture(frequency),
        longest_delay_s=picture(delay_s),
        signs=np.array(signs),
    )


def doubted(said: Witness, change: Change, parameters: Parameters) -> Iterator[Stretch]:
    """Yield the stretches whose drop would have delayed the later reflections, and has not."""
    columns = np.searchsorted(said.positions_m, change.positions_m - SAME_PLACE_M)
    delays_s, near_s = said.longest_delay_s[columns.clip(0, said.positions_m.size - 1)], 0.0
    for horizon in parameters.merged():
        far_s = horizon.usual_s
        drop_pct = -change.change_pct[change.intervals.index(horizon.name)]
        allowed_s = np.fmax.reduce(delays_s[:, said.times_s >= far_s], axis=1, initial=np.nan)
        for run in runs(allowed_s < DOUBTING_SHARE * drop_pct / 100 * (far_s - near_s)):
            yield Stretch(horizon.name, *change.positions_m[run[[0, -1]]].tolist())
        near_s = far_s


def _pooled(reference: Reference, matched: Matched, times: Array) -> Complex:
    """Return [term, node, time]: the sums that compare the reflections with both surveys' traces.

    The baseline's separated reflections stand for it, since echoes along the wall move with it.
    """
    wavefield, nodes, pairs = reference.reflections.wavefield, matched.nodes, matched.pairs
    usual, strata = wavefield.usual, wavefield.strata
    velocity = np.average(strata.modes[0].down, weights=strata.thickness_m)
    per_wavelength = matched.rows.size * nodes.wavelength_m / (nodes.count * nodes.step_m)
    blur_m = nodes.wavelength_m * max(POOLED_WAVELENGTHS, POOLED_TRACES / per_wavelength / 2.5)
    sums = np.zeros((nodes.count, 6, times.size), complex)
    for start in range(0, matched.rows.size, CHUNK_TRACES):
        part = slice(start, start + CHUNK_TRACES)
        rows = matched.rows[part]
        old, new = (
            np.hypot(times, layout.offsets_m[part, None] / velocity)
            for layout in (pairs.baseline_layout, pairs.layout)
        )
        waves = wavefield.waves[:, rows].sum(axis=0)
        weights = samples_at(
            (usual.clear / usual.power).astype(np.complex64), old, usual.classes[rows]
        )
        weights = (
            np.maximum(weights.real, 0) * (old < WIDEST_STRETCH * times) * usual.trust[rows, None]
        )
        wave, earlier = (samples_at(waves, old - k / SAMPLES_PER_PERIOD) for k in (0, 1))
        before, after = (
            samples_at(reference.band.traces, old, rows),
            samples_at(matched.traces[part], new),
        )
        rest, changed = np.abs(before - wave) ** 2, np.abs(after - wave) ** 2
        noise = ((rest + changed) * weights).sum(axis=1, keepdims=True)
        noise /= np.count_nonzero(weights, axis=1, keepdims=True) + 1
        trust = np.minimum(2 * np.median(noise) / (noise + 1e-30), 1)
        weights *= trust
        terms = [
            weights * wave * after.conj(),
            weights * wave * before.conj(),
            weights * earlier.conj() * after,
            weights * earlier.conj() * before,
            weights * np.abs(wave) ** 2 * noise * trust / 2,
            weights * rest * reference.reflections.fitted_share,
        ]
        sums += nodes.sums(pairs.layout.midpoints_m[part], np.stack(terms, axis=1), blur_m)
    width = WINDOW_PERIODS / STEP_PERIODS / 2.5
    return np.moveaxis(2.5 * width * gaussian_filter1d(sums, width, axis=2, mode="constant"), 1, 0)


def _usual(values: Array) -> Array:
    """Return the median along the line at each time."""
    return np.ma.median(np.ma.masked_invalid(values), axis=0).filled(np.nan)


def _lasting(where: Mask) -> Mask:
    """Return the nodes at which a sign holds for a whole window."""
    steps = round(WINDOW_PERIODS / STEP_PERIODS)
    return (
        np.lib.stride_tricks.sliding_window_view(where, steps, axis=1).all(axis=2).sum(axis=1) > 0
    )


def _long_runs(chosen: Mask, least: float) -> Mask:
    kept = np.zeros_like(chosen)
    for run in runs(chosen):
        kept[run] = run.size >= least
    return kept
