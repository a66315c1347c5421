"""Whether a survey plainly is not this line, or has a wrong scale of time or length.

A held survey raises no zone until a person has looked, so each rule needs evidence that slower
rock cannot give. However large or wide a drop is, its size alone is never a reason.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from minemon.model.arrays import Array
from minemon.model.change import Change
from minemon.model.survey import Survey
from minemon.seismic.preprocessing import windows
from minemon.timelapse.matching.pairing import Layout
from minemon.timelapse.matching.pairs import Matched, match
from minemon.timelapse.matching.repeatability import likeness
from minemon.timelapse.reference import Reference
from minemon.timelapse.rock import Rock

SAME_SCALE = 0.01  # sample intervals or spacings that differ by less are the same
# A rescaled survey is the right one if its reflections correlate this much better.
BETTER_LIKENESS = 0.2
LEAST_REPEATING_SHARE = 0.25  # of the line; less is no match
# A beam of noise has the power of its traces' difference, or less. One with a wave has this much.
LEAST_COHERENCE = 2.0
UNIFORM_SPREAD = 0.25  # of a stretch of time: all events agree on it within this share
IMPLAUSIBLE_RISE = 0.03  # rock does not stiffen so much along a whole line between visits
AIR_M_S = 340.0  # at 15 °C
LEAST_AIR_PERIODS = 8  # sooner than this, a stretch does not move the air wave far enough
PLAIN_AIR = 1.5  # times the amplitude to either side of it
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
        if _likeness(reference, rival) > _likeness(reference, rows) + BETTER_LIKENESS:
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
    windows = rock.windows
    clear = windows.energy > LEAST_COHERENCE * windows.noise
    loudest = windows.repeat_energy.max(axis=2)[clear] / windows.noise[clear]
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


def _likeness(reference: Reference, rows: list[Matched]) -> float:
    """Return how well the traces correlate, if only the statics have changed."""
    return max(float(np.nan_to_num(likeness(reference, rows[0]))), 0) if rows else 0.0


def _uniform_stretch(usual: Array) -> float:
    """Return the share by which every event is later, or zero if they differ."""
    stretch = float(np.median(usual)) if usual.size > 1 else 0.0
    uniform = abs(stretch) > SAME_SCALE and np.ptp(usual) < 2 * UNIFORM_SPREAD * abs(stretch)
    return stretch if uniform else 0.0


def _clock_is_wrong(reference: Reference, matched: Matched, stretch: float) -> bool:
    """Ask the wave in the air, which no rock slows. Without one, only a rise is suspect."""
    air = (matched.pairs.layout.offsets_m / (AIR_M_S * reference.parameters.period_s))[:, None]
    traces = matched.row.band.traces[matched.rows]
    before, at, after = windows.amplitudes(traces, air + np.array([-2.5, 0, 2.5])).T
    late = (air[:, 0] > LEAST_AIR_PERIODS) & (after > 0)
    plain = late & (at > PLAIN_AIR * np.maximum(before, after))
    if plain.sum() <= LEAST_AIR_SHARE * late.sum():
        return stretch < -IMPLAUSIBLE_RISE
    times = air * [1, 1 + stretch]
    baseline = windows.cut(traces[plain], air[plain])
    kept, stretched = windows.correlate(baseline, matched.traces[plain], times[plain])[0].real.mean(
        axis=0
    )
    return bool(stretched > max(kept, 0) + 2 * BETTER_LIKENESS)
