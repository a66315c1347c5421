"""How well a survey repeats its baseline, in figures and as traces to look at."""

import numpy as np

from minemon.model.change import Overlay, Repeatability
from minemon.timelapse.groups import group_means
from minemon.timelapse.matching import windows
from minemon.timelapse.matching.conditioning import axis
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.tomography.solving import Solution

OVERLAID_PAIRS = 24
OVERLAID_RECORD = 1.25  # times the last reflection's: room for its delay
OVERLAID_OFFSET_SHARE = 0.25  # of the pairs lie nearer than the offset that is shown


def repeatability(matched: Matched, solution: Solution, period_s: float) -> Repeatability:
    """Return the median NRMS and correlation of the reflections, once statics are taken out.

    NRMS = 200·RMS(a - b) / (RMS(a) + RMS(b)), here for traces scaled to the same RMS.
    """
    correlation, amplitudes = matched.correlate(solution.model.statics(matched)[:, None])
    old, new = (each[:, 1:] * matched.clear[:, 1:] for each in (matched.amplitudes, amplitudes))
    norms = np.linalg.norm(old, axis=1) * np.linalg.norm(new, axis=1)
    by_pair = (old * new * correlation[:, 1:].real).sum(axis=1)[norms > 0] / norms[norms > 0]
    usual = min(float(np.median(by_pair)), 1.0) if by_pair.size else np.nan
    turned = group_means(matched.receiver_station, matched.turned * 1.0) > 0.5
    pegs_m = group_means(matched.receiver_station, matched.layout.receiver_m)
    return Repeatability(
        nrms_pct=float(100 * np.sqrt(2 * (1 - usual))),
        correlation=usual,
        paired_pct=matched.paired_pct,
        reversed_receivers_m=tuple(np.unique(np.round(pegs_m[turned], 6)).tolist()),
        shot_statics_s=float(np.sqrt(np.mean(solution.model.shots**2)) * period_s),
        receiver_statics_s=float(np.sqrt(np.mean(solution.model.receivers**2)) * period_s),
    )


def overlay(matched: Matched, solution: Solution, period_s: float) -> Overlay:
    """Return pairs of one offset from all along the line, each scaled to its reflections."""
    layout = matched.layout
    first_m, last_m = np.quantile(layout.midpoints_m, [0.02, 0.98])
    wanted_m = np.linspace(first_m, last_m, OVERLAID_PAIRS)
    off_m = np.abs(layout.offsets_m - np.quantile(layout.offsets_m, OVERLAID_OFFSET_SHARE))
    rows = np.unique([np.argmin(np.abs(layout.midpoints_m - x_m) + off_m / 4) for x_m in wanted_m])
    rows = rows[np.argsort(layout.midpoints_m[rows], kind="stable")]
    times = axis(matched.traces.shape[1])
    times = times[(times >= 0) & (times <= OVERLAID_RECORD * matched.times[rows].max())]
    moved = (matched.times - matched.baseline_times)[rows, 1:].mean(axis=1)
    later = (solution.model.statics(matched)[rows] + moved)[:, None]
    baseline = windows.samples_at(matched.baseline[rows], times + 0 * later).real
    repeat = windows.samples_at(matched.traces[rows], times + later).real
    scale = np.maximum(np.median(matched.amplitudes[rows, 1:], axis=1, keepdims=True), 1e-12)
    return Overlay(
        times * period_s,
        layout.midpoints_m[rows],
        layout.offsets_m[rows],
        baseline / scale,
        repeat / scale,
    )
