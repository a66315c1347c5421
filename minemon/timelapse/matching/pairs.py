"""A repeat's traces, paired with the baseline's and made to sound like them."""

from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.survey import Survey
from minemon.seismic.preprocessing import windows
from minemon.seismic.preprocessing.bands import Band, levelled, outside_cone, train_times
from minemon.timelapse.matching import equalisation
from minemon.timelapse.matching.clocks import split_at_seams
from minemon.timelapse.matching.pairing import Layout, Pairs, pair
from minemon.timelapse.matching.polarity import rewired
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.reference import Reference, Row
from minemon.timelapse.wall import Arrival, WallFit, fit_wall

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
        own = survey.row_at(row.parameters.across_m)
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
        equalisation.equalise(traces, np.ones((1, 1), np.complex64), advanced)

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


def _first_reflection(reference: Reference, row: Row, pairs: Pairs) -> Arrival | None:
    """Return the nearest horizon's reflection, which must serve where no straight wave does."""
    if not reference.followed.any():
        return None
    layouts = pairs.baseline_layout, pairs.layout
    old, new = (reference.horizon_times(row, layout)[:, 0] for layout in layouts)
    classes = row.usual.classes[(np.cumsum(row.kept) - 1)[pairs.baseline]]
    clear = windows.samples_at(row.usual.clear.astype(np.complex64), old, classes).real > 0.5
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
    baseline: Complex, traces: Complex, fit: WallFit, pairs: Pairs, statics: Array
) -> None:
    """Give the traces, in place, the baseline's shots and geophones, with their timing."""
    times = fit.arrival.baseline_times, fit.arrival.times + fit.delays
    weights = fit.arrival.clear * np.maximum(fit.likeness, 0) ** 2
    responses = equalisation.station_responses(baseline, traces, times, weights, pairs)
    equalisation.equalise(traces, responses, statics)
