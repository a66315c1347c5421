"""Measuring a survey against its baseline, with its repeatability and its checks."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from minemon.model.arrays import Array
from minemon.model.results import Change, Comparison, Overlay, Repeatability
from minemon.model.survey import Survey
from minemon.seismic import filters
from minemon.seismic.filters import axis
from minemon.seismic.grid import evenly, group_means
from minemon.timelapse import cells
from minemon.timelapse.equalisation import Matched, match
from minemon.timelapse.levelling import in_true_beds, with_movements
from minemon.timelapse.pairing import Layout
from minemon.timelapse.reference import Reference, prepare, unmeasured
from minemon.timelapse.rock import Rock, measure_rock
from minemon.timelapse.time_strain import doubted, measure_time_strain

# --------------------------------------------------------------------------------------------------
# How well a survey repeats its baseline, in figures and as traces to look at.

COMPARED_PAIRS = 1000  # their median correlation is as good as that of all
OVERLAID_PAIRS = 24  # more wiggles cannot be told apart on a screen
OVERLAID_OFFSET_SHARE = 0.25  # of the pairs that hold reflections lie nearer than those shown


def repeatability(reference: Reference, matched: Matched) -> Repeatability:
    """Return the median NRMS and correlation of the reflections, once statics are taken out.

    NRMS = 200·RMS(a - b) / (RMS(a) + RMS(b)), here for traces scaled to the same RMS.
    """
    pairs, period_s = matched.pairs, reference.parameters.period_s
    usual = min(record_correlation(reference, matched), 1.0)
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


def record_correlation(reference: Reference, matched: Matched) -> float:
    """Return the median correlation round the horizons, or of whole traces if there are none."""
    row, some = matched.row, evenly(matched.rows.size, COMPARED_PAIRS)
    rows, usual = matched.rows[some], row.usual
    if reference.followed.any():
        old, new = (
            (times[some, :, None] + filters.WINDOW_PERIODS).reshape(rows.size, -1)
            for times in _horizon_times(reference, matched)
        )
        clear = usual.clear.astype(np.complex64)
        weights = filters.samples_at(clear, old, usual.classes[rows]).real
    else:
        old = new = np.tile(axis(matched.traces.shape[1]), (rows.size, 1))
        weights = np.ones(old.shape)
    before = filters.samples_at(row.band.traces, old, rows) * weights
    after = filters.samples_at(matched.traces, new, some) * weights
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
    repeat = filters.samples_at(matched.traces, times[shown] + later[:, None], some).real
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


# --------------------------------------------------------------------------------------------------
# Whether a survey plainly is not this line, or has a wrong scale of time or length.
#
# A held survey raises no zone until a person has looked, so each rule needs evidence that slower
# rock cannot give. However large or wide a drop is, its size alone is never a reason.

SAME_SCALE = 0.01  # sample intervals or spacings that differ by less are the same
# A rescaled survey is the right one if its reflections correlate this much better.
BETTER_CORRELATION = 0.2
LEAST_REPEATING_SHARE = 0.25  # of the line; less is no match
# A beam of noise has the power of its traces' difference, or less. One with a wave has this much.
LEAST_COHERENCE = 2.0
UNIFORM_SPREAD = 0.25  # of a stretch of time: all events agree on it within this share
IMPLAUSIBLE_RISE = 0.03  # rock does not stiffen so much along a whole line between visits
AIR_M_S = 340.0  # at 15 °C
LEAST_AIR_PERIODS = 8  # sooner than this, a stretch does not move the air wave far enough
SIGNIFICANT_AIR = 1.5  # times the amplitude to either side of it
# Of the traces: reflections beside it hide it on many, and without it they mimic it on a few.
LEAST_AIR_SHARE = 1 / 3

ELSEWHERE = (
    "Its shots and receivers do not stand where the baseline's did. "
    "Check that it is in the right line's folder, and its coordinates and their unit."
)
_CHECK_LINE = "Check that it is in the right line's folder, and its positions and sample interval."


def wrong_scale(reference: Reference, survey: Survey, rows: list[Matched]) -> str | None:
    """Return why a survey fits the baseline far better on the baseline's scales than on its own."""
    for rescaled, reason in _rescalings(reference, survey):
        rival = match(reference, rescaled)
        if (
            _first_row_correlation(reference, rival)
            > _first_row_correlation(reference, rows) + BETTER_CORRELATION
        ):
            return reason
    return None


def wrong_records(
    reference: Reference, matched: Matched, rock: Rock | None, change: Change
) -> str | None:
    """Return why the records cannot be those of a working recorder in changed rock."""
    wall_repeats = matched.wall and matched.wall.repeats.mean() > LEAST_REPEATING_SHARE
    if (rock or matched.wall) and not (wall_repeats or (rock and _holds_waves(rock))):
        return f"Neither its first arrivals nor its reflections match the baseline's. {_CHECK_LINE}"
    measured = (row[np.isfinite(row)] for row in change.change_pct)
    usual_pct = np.array([np.median(row) for row in measured if row.size])
    stretch = _uniform_stretch(1 / (1 + usual_pct / 100) - 1)
    if stretch and _clock_is_wrong(reference, matched, stretch):
        return (
            f"All its waves take {1 + stretch:.3f} times as long as the baseline's, as they do "
            "when the sample interval is wrong. Check the recorder's setting against the headers."
        )
    return None


def _holds_waves(rock: Rock) -> bool:
    """Return whether the repeat stacks along the reflections' curves, at any delay."""
    filters = rock.windows
    clear = filters.energy > LEAST_COHERENCE * filters.noise
    loudest = filters.repeat_energy.max(axis=2)[clear] / filters.noise[clear]
    return bool(loudest.size and np.median(loudest) > LEAST_COHERENCE)


def _rescalings(reference: Reference, survey: Survey) -> Iterator[tuple[Survey, str]]:
    """Yield the survey with the baseline's sample interval or spacing, where its own differ."""
    if abs(survey.dt_s / reference.dt_s - 1) > SAME_SCALE:
        yield (
            replace(survey, dt_s=reference.dt_s),
            f"Its headers give a sample interval of {1e6 * survey.dt_s:g} µs, but its waves match "
            f"the baseline's at {1e6 * reference.dt_s:g} µs. Correct the sample interval.",
        )
    row = survey.row_at(reference.parameters.across_m)
    new_m, old_m = Layout.of(row).receiver_step_m, reference.rows[0].layout.receiver_step_m
    if abs(new_m / old_m - 1) <= SAME_SCALE:
        return
    reason = (
        f"Its receivers are given as {new_m:.4g} m apart, but its waves match the baseline's at "
        f"{old_m:.4g} m. Correct the coordinates, their unit or the log."
    )
    ratio, source_m = old_m / new_m, survey.source_m
    ahead_m, offsets_m = ratio * (survey.receiver_m - source_m), ratio * survey.offsets_m
    for moved_m in (ratio * source_m, source_m):
        rescaled = replace(
            survey, source_m=moved_m, receiver_m=moved_m + ahead_m, offsets_m=offsets_m
        )
        yield rescaled, reason


def _first_row_correlation(reference: Reference, rows: list[Matched]) -> float:
    """Return how well the traces correlate, if only the statics have changed."""
    return max(float(np.nan_to_num(record_correlation(reference, rows[0]))), 0) if rows else 0.0


def _uniform_stretch(usual: Array) -> float:
    """Return the share by which every event is later, or zero if they differ."""
    stretch = float(np.median(usual)) if usual.size > 1 else 0.0
    uniform = abs(stretch) > SAME_SCALE and np.ptp(usual) < 2 * UNIFORM_SPREAD * abs(stretch)
    return stretch if uniform else 0.0


def _clock_is_wrong(reference: Reference, matched: Matched, stretch: float) -> bool:
    """Ask the wave in the air, which no rock slows. Without one, only a rise is suspect."""
    air = (matched.pairs.layout.offsets_m / (AIR_M_S * reference.parameters.period_s))[:, None]
    traces = matched.row.band.traces[matched.rows]
    before, at, after = filters.amplitudes(traces, air + np.array([-2.5, 0, 2.5])).T
    late = (air[:, 0] > LEAST_AIR_PERIODS) & (after > 0)
    plain = late & (at > SIGNIFICANT_AIR * np.maximum(before, after))
    if plain.sum() <= LEAST_AIR_SHARE * late.sum():
        return stretch < -IMPLAUSIBLE_RISE
    times = air * [1, 1 + stretch]
    baseline = filters.cut(traces[plain], air[plain])
    kept, stretched = filters.correlate(baseline, matched.traces[plain], times[plain])[0].real.mean(
        axis=0
    )
    return bool(stretched > max(kept, 0) + 2 * BETTER_CORRELATION)


# --------------------------------------------------------------------------------------------------
# A survey measured against its baseline, step by step.

__all__ = ["Reference", "compare", "prepare"]


def compare(reference: Reference, survey: Survey) -> Comparison:
    """Return the change of every interval since the baseline. No other survey has any say."""
    survey = with_movements(reference, survey)
    rows = match(reference, survey)
    qc_failure = wrong_scale(reference, survey, rows)
    if not rows:
        return _unpaired(reference, qc_failure or ELSEWHERE)
    matched, rock = rows[0], measure_rock(reference, rows)
    rock = rock and in_true_beds(reference, rock, matched.nodes.positions_m)
    change = cells.report(reference, matched, rock)
    check = measure_time_strain(reference, matched.nodes, rock) if rock else None
    return Comparison(
        change,
        repeatability(reference, matched),
        overlay(reference, matched),
        qc_failure or wrong_records(reference, matched, rock, change),
        check,
        tuple(doubted(check, change, reference.parameters)) if check else (),
        tuple(cells.extents(reference, matched, rock)) if rock else (),
    )


def _unpaired(reference: Reference, qc_failure: str) -> Comparison:
    none, nothing = np.empty(0), np.empty((0, 0))
    return Comparison(
        unmeasured(reference.layers),
        Repeatability(np.nan, np.nan, 0.0, (), np.nan, np.nan),
        Overlay(none, none, none, nothing, nothing),
        qc_failure,
    )
