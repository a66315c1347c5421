"""How well a survey repeats its baseline, in figures and as traces to look at."""

import numpy as np

from minemon.model.change import Overlay, Repeatability
from minemon.seismic.grid import evenly
from minemon.seismic.groups import group_means
from minemon.seismic.preprocessing import windows
from minemon.seismic.preprocessing.analytic import axis
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.reference import Reference

COMPARED_PAIRS = 1000  # their median correlation is as good as that of all
OVERLAID_PAIRS = 24  # more wiggles cannot be told apart on a screen
OVERLAID_OFFSET_SHARE = 0.25  # of the pairs that hold reflections lie nearer than those shown


def repeatability(reference: Reference, matched: Matched) -> Repeatability:
    """Return the median NRMS and correlation of the reflections, once statics are taken out.

    NRMS = 200·RMS(a - b) / (RMS(a) + RMS(b)), here for traces scaled to the same RMS.
    """
    pairs, period_s = matched.pairs, reference.parameters.period_s
    usual = min(likeness(reference, matched), 1.0)
    turned = group_means(pairs.receiver_station, matched.turned * 1.0) > 0.75
    pegs_m = group_means(pairs.receiver_station, pairs.layout.receiver_m)
    fit = matched.straight
    shots = fit.shots if fit else matched.triggers
    receivers = fit.receivers if fit else np.full(1, np.nan)
    return Repeatability(
        nrms_pct=float(100 * np.sqrt(2 * (1 - usual))),
        correlation=usual,
        paired_pct=matched.paired_pct,
        reversed_receivers_m=tuple(np.unique(np.round(pegs_m[turned], 6)).tolist()),
        shot_statics_s=float(np.sqrt(np.mean(shots**2)) * period_s),
        receiver_statics_s=float(np.sqrt(np.mean(receivers**2)) * period_s),
        reversed_pct=float(100 * matched.turned.mean()),
    )


def likeness(reference: Reference, matched: Matched) -> float:
    """Return the median correlation round the horizons, or of whole traces if there are none."""
    row, some = matched.row, evenly(matched.rows.size, COMPARED_PAIRS)
    rows, usual = matched.rows[some], row.usual
    if reference.followed.any():
        old, new = (
            (times[some, :, None] + windows.WINDOW_PERIODS).reshape(rows.size, -1)
            for times in _horizon_times(reference, matched)
        )
        clear = usual.clear.astype(np.complex64)
        weights = windows.samples_at(clear, old, usual.classes[rows]).real
    else:
        old = new = np.tile(axis(matched.traces.shape[1]), (rows.size, 1))
        weights = np.ones(old.shape)
    before = windows.samples_at(row.band.traces, old, rows) * weights
    after = windows.samples_at(matched.traces, new, some) * weights
    norms = np.linalg.norm(before, axis=1) * np.linalg.norm(after, axis=1)
    by_pair = (before * after.conj()).real.sum(axis=1)[norms > 0] / norms[norms > 0]
    return float(np.median(by_pair)) if by_pair.size else np.nan


def overlay(reference: Reference, matched: Matched) -> Overlay:
    """Return pairs of one offset from all along the line, each scaled to its reflections."""
    layout, row = matched.pairs.layout, matched.row
    clear = row.usual.clear[row.usual.classes[matched.rows]]
    first_m, last_m = np.quantile(layout.midpoints_m, [0.02, 0.98])
    offset_m = np.quantile(
        layout.offsets_m,
        OVERLAID_OFFSET_SHARE,
        weights=clear.sum(axis=1) + 1e-9,
        method="inverted_cdf",
    )
    off_m = np.abs(layout.offsets_m - offset_m) / 4
    wanted_m = np.linspace(first_m, last_m, OVERLAID_PAIRS)
    some = np.unique([np.argmin(np.abs(layout.midpoints_m - x_m) + off_m) for x_m in wanted_m])
    some = some[np.argsort(layout.midpoints_m[some], kind="stable")]
    rows, times = matched.rows[some], axis(matched.traces.shape[1])
    old, new = (each[some] for each in _horizon_times(reference, matched))
    shown, later = (times >= 0) & (times <= row.moveouts.times[-1]), (new - old).mean(axis=1)
    baseline = row.band.traces[rows][:, shown].real
    repeat = windows.samples_at(matched.traces, times[shown] + later[:, None], some).real
    # The waves along the line are far louder than the reflections, and would hide them.
    weights = clear[some][:, shown] if reference.followed.any() else 1.0
    scale = 3 * np.sqrt(np.mean((baseline * weights) ** 2, axis=1, keepdims=True)) + 1e-12
    return Overlay(
        times[shown] * reference.parameters.period_s,
        layout.midpoints_m[some],
        layout.offsets_m[some],
        (baseline * weights / scale).astype(np.float32),
        (repeat * weights / scale).astype(np.float32),
    )


def _horizon_times(reference: Reference, matched: Matched) -> list[np.ndarray]:
    """Return [pair, horizon] for the baseline's traces and for the repeat's."""
    layouts = matched.pairs.baseline_layout, matched.pairs.layout
    return [reference.horizon_times(matched.row, layout) for layout in layouts]
