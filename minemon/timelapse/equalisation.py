"""Making a repeat's traces sound like the baseline's."""

from dataclasses import dataclass

import numpy as np
from scipy import fft

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.survey import Survey
from minemon.seismic import filters
from minemon.seismic.datum import on_datum
from minemon.seismic.filters import SAMPLES_PER_PERIOD
from minemon.seismic.grid import group_sums
from minemon.seismic.radon import Band, levelled, outside_cone, train_times
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.pairing import Layout, Pairs, pair, rewired, split_at_seams
from minemon.timelapse.reference import Reference, Row
from minemon.timelapse.wall import Arrival, WallFit, fit_wall

# --------------------------------------------------------------------------------------------------
# Cross-equalisation: what the crew did differently, taken out frequency by frequency.
#
# Another blow sounds different, and a geophone that is planted anew is another filter. Both are
# measured on one strong arrival, which every trace has. Times are in periods.

CHUNK_TRACES = 250  # filtered at a time, so that they stay in the processor's cache
LAGS = np.arange(-5, 5.01, 1 / 8)  # of a trigger; further on lie other waves
# A shot keeps the usual trigger unless its arrival matches this much better at another.
OWN_TRIGGER_GAIN = 1.02
# Over this many periods of travel, slower rock adds too little to be taken for a trigger.
NEAR_PERIODS = 3.0
# The filters are as long as this window, and so cannot move one arrival on to another.
WINDOW_PERIODS = np.arange(-2.5, 2.51, 1 / 4)
TAPER = np.clip((2.75 - np.abs(WINDOW_PERIODS)) / 1.5, 0, 1).astype(np.float32)
CYCLES = np.arange(32) / 8  # a period: the frequencies of that window's spectrum
FEW_TRACES = 2.0  # a filter counts by half when it rests on this many clean ones
QUIET_SHARE = 0.01  # of the strongest frequency's power; weaker ones are left as they are
OFFSET_BINS = 24  # each holds many shots and receivers, so that theirs average out


def nearness(travel: Array, clear: Array) -> Array:
    """Return weights [pair] that favour the arrivals which have travelled least."""
    return clear / (1 + (travel / NEAR_PERIODS) ** 4)


def trigger_lags(
    baseline: Complex, repeat: Complex, times: tuple[Array, Array], weights: Array, shot: Indices,
    reach: float,
) -> Array:  # fmt: skip
    """Return how late each shot is, from the envelope of correlations, which skips no cycle."""
    half, step = round(reach * SAMPLES_PER_PERIOD), 1 / SAMPLES_PER_PERIOD
    within = step * np.arange(-half, half + 1)
    around = step * np.arange(-half - LAGS.size // 2, half + LAGS.size // 2 + 1)
    taper = np.clip(2 * (1 - np.abs(within) / reach), 0, 1).astype(np.float32)
    old = filters.samples_at(baseline, times[0][:, None] + within) * taper
    new = filters.samples_at(repeat, times[1][:, None] + around)
    length = fft.next_fast_len(around.size)
    cross = fft.ifft(fft.fft(new, length) * fft.fft(old * taper, length).conj())[:, : LAGS.size]
    power = fft.ifft(fft.fft(np.abs(new) ** 2, length) * fft.fft(taper**2, length).conj())
    power = power.real[:, : LAGS.size]
    # Normalised, so that a louder wave beside it does not draw the lag, but not in silence.
    strength = np.abs(cross) / np.sqrt(
        np.abs(power) + QUIET_SHARE * power.max(axis=1, keepdims=True) + 1e-30
    )
    strength /= np.maximum(strength.max(axis=1, keepdims=True), 1e-12)
    scores = group_sums(shot, weights[:, None] * strength**2)
    best = np.argmax(scores, axis=1)
    usual = np.argmax((scores / np.maximum(scores.max(axis=1, keepdims=True), 1e-30)).sum(axis=0))
    return LAGS[np.where(scores.max(axis=1) > OWN_TRIGGER_GAIN * scores[:, usual], best, usual)]


def source_response(
    baseline: Complex, repeat: Complex, times: tuple[Array, Array], weights: Array
) -> Complex:
    """Return [1, frequency]: how this visit's source and recorder differ from the baseline's."""
    old, new = _spectra(baseline, times[0]), _spectra(repeat, times[1])
    # Up to half of the spread may be wired the other way, so signs are settled first.
    products = np.einsum("pf,pf->p", new, old.conj())
    signs = np.sign((products * np.exp(-0.5j * np.angle(weights @ products**2))).real)
    signs *= 1 if weights @ signs >= 0 else -1
    return _responses(old, new * signs[:, None], weights, np.zeros(len(old), int))


def station_responses(
    baseline: Complex, repeat: Complex, times: tuple[Array, Array], weights: Array, pairs: Pairs
) -> Complex:
    """Return [pair, frequency]: how its shot and its receiver differ, apart from their statics.

    What follows the offset is the rock's doing, and is left in the traces.
    """
    old, new = _spectra(baseline, times[0]), _spectra(repeat, times[1])
    bins = pairs.layout.offset_bins(OFFSET_BINS)
    new /= _responses(old, new, weights, bins)[bins]
    found = np.ones_like(old)
    for station in (pairs.shot_station, pairs.receiver_station):
        found *= _responses(old, new / found, weights, station)[station]
    return found


def equalise(traces: Complex, responses: Complex, late: Array | float = 0.0) -> None:
    """Divide the traces, in place, by their responses, and bring them `late` [pair] earlier."""
    length = fft.next_fast_len(traces.shape[1] + 8 * SAMPLES_PER_PERIOD)
    cycles = np.arange(length) * SAMPLES_PER_PERIOD / length
    between = np.array([np.interp(cycles, CYCLES, row) for row in np.eye(CYCLES.size)], np.float32)
    inverse = np.broadcast_to(1 / responses, (len(traces), CYCLES.size)).astype(np.complex64)
    turns = (2 * np.pi * np.broadcast_to(late, len(traces))).astype(np.float32)
    for start in range(0, len(traces), CHUNK_TRACES):
        rows = slice(start, start + CHUNK_TRACES)
        spectra = fft.fft(traces[rows], length)
        spectra *= inverse[rows] @ between
        if turns.any():
            angles = turns[rows, None] * cycles.astype(np.float32)
            spectra *= np.cos(angles) + 1j * np.sin(angles)
        traces[rows] = fft.ifft(spectra, overwrite_x=True)[:, : traces.shape[1]]


def _spectra(traces: Complex, times: Array) -> Complex:
    cut = filters.samples_at(traces, times[:, None] + WINDOW_PERIODS) * TAPER
    spectra = fft.fft(cut, CYCLES.size)
    return spectra / np.maximum(np.linalg.norm(spectra, axis=1, keepdims=True), 1e-12)


def _responses(old: Complex, new: Complex, weights: Array, group: Indices) -> Complex:
    """Return [group, frequency], drawn toward one where the two surveys do not cohere."""
    weights = (weights / max(weights.max(), 1e-30))[:, None]
    cross = group_sums(group, weights * new * old.conj())
    before, after = (group_sums(group, weights * np.abs(each) ** 2) for each in (old, new))
    count = group_sums(group, weights)
    quiet = QUIET_SHARE * np.maximum(before, after).max(axis=1, keepdims=True) + 1e-12
    coherence = np.abs(cross) ** 2 / ((before + quiet) * (after + quiet))
    trust = count * coherence / (count * coherence + FEW_TRACES * (1 - coherence))
    gain = np.sqrt((after + quiet) / (before + quiet))
    turned = trust * np.exp(1j * np.angle(cross)) + 1 - trust
    return (gain ** (trust * coherence) * np.exp(1j * np.angle(turned))).astype(np.complex64)


# --------------------------------------------------------------------------------------------------
# A repeat's traces, paired with the baseline's and made to sound like them.

FEWEST_PAIRS = 3  # two give a trigger and a slope, and nothing to check them by
LEAST_TRAIN_SHARE = 0.4  # of a trace's energy; with less, the surface wave is lost in noise
FARTHEST_WAVELENGTHS = 2.0  # shots further apart than this see other rock, however sparse they are
# A first break is timed in a short window, as reflections follow it. Ground roll is a long train.
BREAK_PERIODS, TRAIN_PERIODS = 1.0, 2.0


@dataclass(frozen=True)
class Matched:
    """Pairs of traces over the same rays. Arrays are [pair]; times are in periods."""

    row: Row  # of the baseline's geophones
    pairs: Pairs
    rows: Indices  # of the baseline's kept traces
    paired_pct: float  # of the repeat's live traces
    nodes: Nodes
    traces: Complex  # the repeat's, with the baseline's source, geophones and polarity
    turned: Mask  # True where the polarity was reversed
    triggers: Array  # [shot station]; a first estimate of its static
    advanced: Array  # how much earlier the traces have been brought
    straight: WallFit | None  # of the strongest wave along the line, in the reflections' band
    wall: WallFit | None  # in its own band and periods
    end: float  # of the shorter of the two surveys' records


def match(reference: Reference, survey: Survey) -> list[Matched]:
    """Return each row of geophones that shares rays with the baseline's, conditioned alike.

    A row that has changed sides has no partner: its rays and its waves are others.
    """
    found, wavelength_m = [], reference.roof.wavelength_m
    for row in reference.rows if survey.live.any() else ():
        own = on_datum(survey.row_at(row.parameters.across_m), reference.parameters.datum)
        pairs = pair(row.layout, Layout.of(own), row.kept, FARTHEST_WAVELENGTHS * wavelength_m)
        moved = np.ndim(survey.across_m) and bool(own.across_m) != bool(row.parameters.across_m)
        if pairs.repeat.size >= FEWEST_PAIRS and not (
            moved and row.parameters.geometry != "surface"
        ):
            found.append((row, own, pairs))
    if not found:
        return []
    ends_m = np.hstack([[pairs.layout.source_m, pairs.layout.receiver_m] for *_, pairs in found])
    nodes = Nodes.spanning(ends_m[0], ends_m[1], reference.parameters.step_m, wavelength_m)
    return [_matched(reference, *each, nodes) for each in found]


def _matched(reference: Reference, row: Row, survey: Survey, pairs: Pairs, nodes: Nodes) -> Matched:
    rows = (np.cumsum(row.kept) - 1)[pairs.baseline]
    end_s, band = min(reference.end_s, survey.times_s[-1]), row.band
    baseline, traces = band.traces[rows], band.conditioned(survey, pairs.repeat)
    blocks = rewired(baseline, traces, pairs)
    traces[blocks] *= -1
    arrival = _arrival(band, pairs, end_s)
    if arrival:
        clear = (row.usual.clear / np.sqrt(row.usual.power)).astype(np.float32)
        pairs = split_at_seams(baseline, traces, clear[row.usual.classes[rows]], pairs)
    guide = arrival or _first_reflection(reference, row, pairs)
    triggers = _cross_equalise(baseline, traces, guide, pairs)
    straight, turned = None, blocks
    advanced = triggers[pairs.shot_station]
    if arrival:
        straight = fit_wall(baseline, traces, arrival, triggers, pairs, nodes)
        turned, advanced = blocks ^ straight.turned, straight.statics(pairs)
        _match_stations(baseline, traces, straight, pairs, advanced)
        traces = levelled(traces, arrival.times + straight.delays - advanced)
    else:
        equalise(traces, np.ones((1, 1), np.complex64), advanced)

    wall = straight
    if row.wall is not band:
        wall = _wall(row.wall, survey, rows, pairs, blocks, nodes, end_s)
    kept_share = row.kept.sum() / row.layout.live.sum()
    paired_pct = min(float(100 * rows.size / survey.live.sum() / kept_share), 100.0)
    return Matched(
        row, pairs, rows, paired_pct, nodes, traces, turned, triggers, advanced, straight, wall,
        end_s / band.period_s,
    )  # fmt: skip


def _wall(
    band: Band | None, survey: Survey, rows: Indices, pairs: Pairs, turned: Mask, nodes: Nodes,
    end_s: float,
) -> WallFit | None:  # fmt: skip
    """Return the fit of a surface wave that has a band of its own."""
    if band is None or band.wave is None:
        return None
    baseline, old_m, new_m = (
        band.traces[rows],
        pairs.baseline_layout.offsets_m,
        pairs.layout.offsets_m,
    )
    times, shares = train_times(baseline, band.wave, old_m)
    clear = (
        (shares > LEAST_TRAIN_SHARE) & (times + TRAIN_PERIODS < end_s / band.period_s) & (new_m > 0)
    )
    if clear.sum() < FEWEST_PAIRS:
        return None
    # Scaling all the velocities stretches a trace in time, so a delay follows the group time.
    start = np.clip(np.median((times - band.travel(old_m))[clear]), 0, band.times(np.zeros(1))[0])
    travel = np.maximum(times - start, band.travel(new_m) / 3)
    arrival = Arrival(times, times + band.travel(new_m - old_m), travel, clear, TRAIN_PERIODS)
    traces = band.conditioned(survey, pairs.repeat)
    traces[turned] *= -1
    triggers = _cross_equalise(baseline, traces, arrival, pairs)
    return fit_wall(baseline, traces, arrival, triggers, pairs, nodes)


def _arrival(band: Band, pairs: Pairs, end_s: float) -> Arrival | None:
    """Return where the band's linear event is, if enough of the pairs hold it."""
    if band.wave is None:
        return None
    old, new = (band.times(each.offsets_m) for each in (pairs.baseline_layout, pairs.layout))
    offsets_m, reach = pairs.layout.offsets_m, BREAK_PERIODS
    clear = outside_cone(band, offsets_m, new + 2 * reach) & (new + reach < end_s / band.period_s)
    clear &= offsets_m > 0
    if clear.sum() < FEWEST_PAIRS:
        return None
    return Arrival(old, new, band.travel(offsets_m), clear, reach)


def _first_reflection(reference: Reference, row: Row, pairs: Pairs) -> Arrival | None:
    """Return the nearest horizon's reflection, which must serve where no linear event does."""
    if not reference.followed.any():
        return None
    layouts = pairs.baseline_layout, pairs.layout
    old, new = (reference.horizon_times(row, layout)[:, 0] for layout in layouts)
    classes = row.usual.classes[(np.cumsum(row.kept) - 1)[pairs.baseline]]
    clear = filters.samples_at(row.usual.clear.astype(np.complex64), old, classes).real > 0.5
    return Arrival(old, new, new - new.min(), clear, BREAK_PERIODS)


def _cross_equalise(
    baseline: Complex, traces: Complex, guide: Arrival | None, pairs: Pairs
) -> Array:
    """Give the traces, in place, the baseline's source. Return how late each shot station is."""
    shot = pairs.shot_station
    if guide is None:
        return np.zeros(shot.max() + 1)
    weights = nearness(guide.travel, guide.clear * 1.0)
    times = guide.baseline_times, guide.times
    triggers = trigger_lags(baseline, traces, times, weights, shot, 2 * guide.reach)
    times = guide.baseline_times, guide.times + triggers[shot]
    equalise(traces, source_response(baseline, traces, times, weights))
    return triggers


def _match_stations(
    baseline: Complex, traces: Complex, fit: WallFit, pairs: Pairs, statics: Array
) -> None:
    """Give the traces, in place, the baseline's shots and geophones, with their timing."""
    times = fit.arrival.baseline_times, fit.arrival.times + fit.delays
    weights = fit.arrival.clear * np.maximum(fit.correlation, 0) ** 2
    responses = station_responses(baseline, traces, times, weights, pairs)
    equalise(traces, responses, statics)
