"""A repeat's traces beside the baseline's, with the crew's differences taken out."""

from dataclasses import dataclass, replace

import numpy as np

from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.survey import Survey
from minemon.timelapse.groups import group_sums
from minemon.timelapse.matching import source, windows
from minemon.timelapse.matching.conditioning import condition
from minemon.timelapse.matching.pairing import Layout, pair
from minemon.timelapse.reference import Reference

FEWEST_PAIRS = 3
ODD_TRIGGER_PERIODS = 0.5  # a shot this far from the usual must show that it is
FARTHEST_WAVELENGTHS = 2.0  # shots further apart than this see other rock, however sparse they are


@dataclass(frozen=True)
class Matched:
    """Pairs of traces over the same rays. Arrays are [pair] or [pair, event]; times in periods."""

    layout: Layout  # where the repeat's traces stood
    paired_pct: float  # of its live traces
    shot_station: Indices
    receiver_station: Indices
    baseline: Complex
    traces: Complex  # the repeat's, with the baseline's source and polarity
    turned: Mask  # True where the polarity was reversed
    windows: Complex  # [pair, event, sample]; the baseline's
    amplitudes: Array  # of those windows
    neighbour_likeness: Array  # of those windows with the next receiver's
    baseline_times: Array
    times: Array  # where the repeat's events would be if nothing had changed
    clear: Mask
    cycles: Array  # [event]; its frequency, in cycles a period
    triggers: Array  # [shot station]; a first estimate of its static

    def correlate(self, delays: Array) -> tuple[Complex, Array]:
        """Return the correlation and the repeat's amplitude, if its events are so much later."""
        return windows.correlate(self.windows, self.traces, self.times + delays)

    def turn(self, pairs: Mask) -> None:
        """Reverse the polarity of some of the repeat's traces."""
        self.traces[pairs] *= -1
        self.turned[pairs] ^= True


def match(reference: Reference, survey: Survey) -> Matched | None:
    """Return the paired traces, conditioned alike, or None if the surveys share too few rays."""
    farthest_m = FARTHEST_WAVELENGTHS * reference.moveout.wavelength_m
    pairs = pair(reference.layout, Layout.of(survey), reference.kept, farthest_m)
    if pairs.repeat.size < FEWEST_PAIRS:
        return None
    kept_share = reference.kept.sum() / reference.layout.live.sum()
    rows = (np.cumsum(reference.kept) - 1)[pairs.baseline]
    layout, old = Layout.of(survey, pairs.repeat), Layout.of(reference.layout, pairs.baseline)
    baseline = reference.traces[rows]
    traces = condition(survey, pairs.repeat, reference.recipe, baseline.shape[1])
    baseline_times, times = (
        reference.moveout.times(each) + reference.triggers[rows, None] for each in (old, layout)
    )
    until = baseline_times[:, :2].max(axis=1) + 2
    source.match_source(baseline, traces, until, layout.offsets_m)
    lags, peaks = source.early_lags(baseline, traces, until)
    lags -= (times - baseline_times)[:, 0]
    weights = np.abs(peaks) ** 2
    agreement = peaks.real / np.maximum(np.abs(peaks), 1e-12)
    signs = source.polarities(agreement, weights, pairs.shot_station, pairs.receiver_station)
    traces[signs < 0] *= -1
    cut, clear = windows.cut(baseline, baseline_times), reference.clear[rows]
    matched = Matched(
        layout=layout,
        paired_pct=min(float(100 * pairs.repeat.size / survey.live.sum() / kept_share), 100.0),
        shot_station=pairs.shot_station,
        receiver_station=pairs.receiver_station,
        baseline=baseline,
        traces=traces,
        turned=signs < 0,
        windows=cut,
        amplitudes=windows.amplitudes(baseline, baseline_times),
        neighbour_likeness=reference.likeness[rows],
        baseline_times=baseline_times,
        times=times,
        clear=clear,
        cycles=windows.mean_frequencies(cut, clear * 1.0),
        triggers=source.shot_lags(lags, weights, layout.offsets_m, pairs.shot_station),
    )
    return replace(matched, triggers=_checked_triggers(matched))


def _checked_triggers(matched: Matched) -> Array:
    """Give the usual trigger to each shot whose events then match better than at its own."""
    own = matched.triggers
    usual = np.full_like(own, np.median(own))
    at_own, at_usual = (
        group_sums(
            matched.shot_station,
            (
                np.abs(matched.correlate(each[matched.shot_station, None])[0].real) * matched.clear
            ).sum(axis=1),
        )
        for each in (own, usual)
    )
    return np.where((np.abs(own - usual) > ODD_TRIGGER_PERIODS) & (at_usual > at_own), usual, own)
