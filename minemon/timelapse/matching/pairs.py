"""A repeat's traces, paired with the baseline's and made to sound like them."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.survey import Survey
from minemon.seismic.preprocessing import windows
from minemon.seismic.preprocessing.bands import Band, levelled, outside_cone, train_times
from minemon.timelapse.matching import equalisation
from minemon.timelapse.matching.pairing import Layout, Pairs, pair
from minemon.timelapse.matching.polarity import rewired
from minemon.timelapse.reference import Reference
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.straight import Arrival, StraightFit, fit_straight_wave

FEWEST_PAIRS = 3  # two give a trigger and a slope, and nothing to check them by
LEAST_TRAIN_SHARE = 0.4  # of a trace's energy; with less, the surface wave is lost in noise
FARTHEST_WAVELENGTHS = 2.0  # shots further apart than this see other rock, however sparse they are
# A first break is timed in a short window, as reflections follow it. Ground roll is a long train.
BREAK_PERIODS, TRAIN_PERIODS = 1.0, 2.0


@dataclass(frozen=True)
class Matched:
    """Pairs of traces over the same rays. Arrays are [pair]; times are in periods."""

    pairs: Pairs
    rows: Indices  # of the baseline's kept traces
    paired_pct: float  # of the repeat's live traces
    nodes: Nodes
    traces: Complex  # the repeat's, with the baseline's source, geophones and polarity
    turned: Mask  # True where the polarity was reversed
    triggers: Array  # [shot station]; a first estimate of its static
    advanced: Array  # how much earlier the traces have been brought
    straight: StraightFit | None  # of the strongest wave along the line, in the reflections' band
    wall: StraightFit | None  # in its own band and periods


def match(reference: Reference, survey: Survey) -> Matched | None:
    """Return the paired traces, conditioned alike, or None if the surveys share too few rays."""
    farthest_m = FARTHEST_WAVELENGTHS * reference.wavelength_m
    pairs = pair(reference.layout, Layout.of(survey), reference.kept, farthest_m)
    if pairs.repeat.size < FEWEST_PAIRS:
        return None
    rows = (np.cumsum(reference.kept) - 1)[pairs.baseline]
    kept_share = reference.kept.sum() / reference.layout.live.sum()
    ends_m = pairs.layout.source_m, pairs.layout.receiver_m
    nodes = Nodes.spanning(*ends_m, reference.parameters.step_m, reference.wavelength_m)
    end_s = min(reference.end_s, survey.times_s[-1])

    band = reference.band
    baseline, traces = band.traces[rows], band.conditioned(survey, pairs.repeat)
    blocks = rewired(baseline, traces, pairs)
    traces[blocks] *= -1
    arrival = _arrival(band, pairs, end_s)
    guide = arrival or _first_reflection(reference, rows, pairs)
    triggers = _cross_equalise(baseline, traces, guide, pairs)
    straight, turned = None, blocks
    advanced = triggers[pairs.shot_station]
    if arrival:
        straight = fit_straight_wave(baseline, traces, arrival, triggers, pairs, nodes)
        turned, advanced = blocks ^ straight.turned, straight.model.statics(pairs)
        _match_stations(baseline, traces, straight, pairs, advanced)
        traces = levelled(traces, arrival.times + straight.delays - advanced)
    else:
        equalisation.equalise(traces, np.ones((1, 1), np.complex64), advanced)

    wall = straight
    if reference.wall is not band:
        wall = _wall(reference.wall, survey, rows, pairs, blocks, nodes, end_s)
    paired_pct = min(float(100 * rows.size / survey.live.sum() / kept_share), 100.0)
    return Matched(
        pairs, rows, paired_pct, nodes, traces, turned, triggers, advanced, straight, wall
    )


def _wall(
    band: Band | None, survey: Survey, rows: Indices, pairs: Pairs, turned: Mask, nodes: Nodes,
    end_s: float,
) -> StraightFit | None:  # fmt: skip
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
    return fit_straight_wave(baseline, traces, arrival, triggers, pairs, nodes)


def _arrival(band: Band, pairs: Pairs, end_s: float) -> Arrival | None:
    """Return where the band's straight wave is, if enough of the pairs hold it."""
    if band.wave is None:
        return None
    old, new = (band.times(each.offsets_m) for each in (pairs.baseline_layout, pairs.layout))
    offsets_m, reach = pairs.layout.offsets_m, BREAK_PERIODS
    clear = outside_cone(band, offsets_m, new + 2 * reach) & (new + reach < end_s / band.period_s)
    clear &= offsets_m > 0
    if clear.sum() < FEWEST_PAIRS:
        return None
    return Arrival(old, new, band.travel(offsets_m), clear, reach)


def _first_reflection(reference: Reference, rows: Indices, pairs: Pairs) -> Arrival | None:
    """Return the nearest horizon's reflection, which must serve where no straight wave does."""
    if not reference.reflections.followed.any():
        return None
    wavefield, layout = reference.reflections.wavefield, pairs.layout
    level = wavefield.strata.horizon_levels[0]
    old = wavefield.times[rows, 0, level]
    new = wavefield.strata.times(layout.midpoints_m, layout.offsets_m)[:, 0, level]
    clear = windows.amplitudes(wavefield.waves[0, rows], old[:, None])[:, 0] > 0
    return Arrival(old, new, new - new.min(), clear, BREAK_PERIODS)


def _cross_equalise(
    baseline: Complex, traces: Complex, guide: Arrival | None, pairs: Pairs
) -> Array:
    """Give the traces, in place, the baseline's source. Return how late each shot station is."""
    shot = pairs.shot_station
    if guide is None:
        return np.zeros(shot.max() + 1)
    weights = equalisation.nearness(guide.travel, guide.clear * 1.0)
    times = guide.baseline_times, guide.times
    triggers = equalisation.trigger_lags(baseline, traces, times, weights, shot, 2 * guide.reach)
    times = guide.baseline_times, guide.times + triggers[shot]
    equalisation.equalise(traces, equalisation.source_response(baseline, traces, times, weights))
    return triggers


def _match_stations(
    baseline: Complex, traces: Complex, fit: StraightFit, pairs: Pairs, statics: Array
) -> None:
    """Give the traces, in place, the baseline's shots and geophones, with their timing."""
    times = fit.arrival.baseline_times, fit.arrival.times + fit.delays
    weights = fit.arrival.clear * np.maximum(fit.likeness, 0) ** 2
    responses = equalisation.station_responses(baseline, traces, times, weights, pairs)
    equalisation.equalise(traces, responses, statics)
