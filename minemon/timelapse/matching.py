"""A repeat's traces beside the baseline's, with the crew's differences taken out."""

from dataclasses import dataclass

import numpy as np

from minemon.arrays import Array, Complex, Indices, Mask
from minemon.survey import Survey
from minemon.timelapse import source, windows
from minemon.timelapse.conditioning import condition
from minemon.timelapse.pairing import Layout, Pairs
from minemon.timelapse.reference import Reference


@dataclass(frozen=True)
class Matched:
    """Pairs of traces over the same rays. Arrays are [pair] or [pair, event]; times in periods."""

    layout: Layout  # where the repeat's traces stood
    rows: Indices  # of the partners, in the reference's traces
    shot_station: Indices
    receiver_station: Indices
    traces: Complex  # the repeat's, with the baseline's source and polarity
    turned: Mask  # True where the polarity was reversed
    windows: Complex  # [pair, event, sample]; the baseline's
    amplitudes: Array  # of those windows
    baseline_times: Array
    times: Array  # where the repeat's events would be if nothing had changed
    clear: Mask
    cycles: Array  # [event]; its frequency, in cycles a period
    triggers: Array  # [shot station]; a first estimate of its static

    def correlate(self, delays: Array) -> tuple[Complex, Array]:
        """Return the correlation and the repeat's amplitude, if its events are so much later."""
        return windows.correlate(self.windows, self.traces, self.times + delays)


def match(reference: Reference, survey: Survey, pairs: Pairs) -> Matched:
    """Return the paired traces, conditioned alike."""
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
    return Matched(
        layout=layout,
        rows=rows,
        shot_station=pairs.shot_station,
        receiver_station=pairs.receiver_station,
        traces=traces,
        turned=signs < 0,
        windows=cut,
        amplitudes=windows.amplitudes(baseline, baseline_times),
        baseline_times=baseline_times,
        times=times,
        clear=clear,
        cycles=windows.mean_frequencies(cut, clear * 1.0),
        triggers=source.shot_lags(lags, weights, layout.offsets_m, pairs.shot_station),
    )
