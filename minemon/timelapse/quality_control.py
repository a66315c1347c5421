"""Whether a survey plainly is not this line, or has a wrong scale of time or length.

A held survey raises no zone until a person has looked, so each rule needs evidence that slower
rock cannot give. However large or wide a drop is, its size alone is never a reason.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from minemon.model.arrays import Array, Mask
from minemon.model.survey import Survey
from minemon.seismic.preprocessing import windows
from minemon.timelapse.matching.pairing import Layout
from minemon.timelapse.matching.pairs import Matched, match
from minemon.timelapse.matching.repeatability import likeness
from minemon.timelapse.reference import Reference
from minemon.timelapse.tomography.cells import Slowing

SAME_SCALE = 0.01  # sample intervals or spacings that differ by less are the same
# A rescaled survey is the right one if its reflections correlate this much better.
BETTER_LIKENESS = 0.2
LEAST_DETECTED_SHARE = 0.25  # of an event's stretch; less is no match
UNIFORM_SPREAD = 0.25  # of a stretch of time: all events agree on it within this share
IMPLAUSIBLE_RISE = 0.03  # rock does not stiffen so much along a whole line between visits
RISE_SIGMAS = 3.0  # on noisy records an apparent rise must not hold a real drop beside it
UNISON_SLOWING, UNISON_SHARE = 0.01, 0.1  # of the line, in all intervals at once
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


def wrong_scale(reference: Reference, survey: Survey, matched: Matched | None) -> str | None:
    """Return why a survey fits the baseline far better on the baseline's scales than on its own."""
    for rescaled, reason in _rescalings(reference, survey):
        if (
            _likeness(reference, match(reference, rescaled))
            > _likeness(reference, matched) + BETTER_LIKENESS
        ):
            return reason
    return None


def wrong_rock(
    reference: Reference, matched: Matched, rock: Slowing | None, wall: Slowing | None
) -> str | None:
    """Return why the slowing cannot be a change of this line's rock."""
    parts = [part for part in (rock, wall) if part]
    if not parts:
        return None
    slowing = np.vstack([part.values for part in parts])
    expected = np.vstack([part.detection.expected for part in parts])
    detected = np.vstack([part.detection.detected for part in parts])
    matching = (detected & expected).sum(axis=1) > LEAST_DETECTED_SHARE * expected.sum(axis=1)
    if expected.any() and not matching.any():
        return f"Neither its first arrivals nor its reflections match the baseline's. {_CHECK_LINE}"
    usual = _medians(slowing, detected)
    stretch = _uniform_stretch(usual[matching])
    if stretch and _clock_is_wrong(reference, matched, stretch):
        return (
            f"All its waves take {1 + stretch:.3f} times as long as the baseline's, as they do "
            "when the sample interval is wrong. Check the recorder's setting against the headers."
        )
    if rock and _other_layers(rock):
        return f"Its horizons lie at other distances than the baseline's. {_CHECK_LINE}"
    return None


def _rescalings(reference: Reference, survey: Survey) -> Iterator[tuple[Survey, str]]:
    """Yield the survey with the baseline's sample interval or spacing, where its own differ."""
    if abs(survey.dt_s / reference.dt_s - 1) > SAME_SCALE:
        yield (
            replace(survey, dt_s=reference.dt_s),
            f"Its headers give a sample interval of {1e6 * survey.dt_s:g} µs, but its waves match "
            f"the baseline's at {1e6 * reference.dt_s:g} µs. Correct the sample interval.",
        )
    new_m, old_m = Layout.of(survey).receiver_step_m, reference.layout.receiver_step_m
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


def _likeness(reference: Reference, matched: Matched | None) -> float:
    """Return how well the traces correlate, if only the statics have changed."""
    return max(float(np.nan_to_num(likeness(reference, matched))), 0) if matched else 0.0


def _uniform_stretch(usual: Array) -> float:
    """Return the share by which every event is later, or zero if they differ."""
    stretch = float(np.median(usual)) if usual.size > 1 else 0.0
    uniform = abs(stretch) > SAME_SCALE and np.ptp(usual) < 2 * UNIFORM_SPREAD * abs(stretch)
    return stretch if uniform else 0.0


def _clock_is_wrong(reference: Reference, matched: Matched, stretch: float) -> bool:
    """Ask the wave in the air, which no rock slows. Without one, only a rise is suspect."""
    air = (matched.pairs.layout.offsets_m / (AIR_M_S * reference.parameters.period_s))[:, None]
    traces = reference.band.traces[matched.rows]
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


def _medians(values: Array, detected: Mask) -> Array:
    pairs = zip(values, detected, strict=True)
    return np.array([np.median(row[seen]) if seen.any() else np.nan for row, seen in pairs])


def _other_layers(rock: Slowing) -> bool:
    """Return whether the rock has stiffened as widely as it has slowed.

    Either whole intervals move in opposite ways, or all rise on one stretch and fall on another.
    """
    usual, sigmas = (_medians(each, rock.detection.detected) for each in (rock.values, rock.sigmas))
    risen = usual + RISE_SIGMAS * sigmas < -IMPLAUSIBLE_RISE
    if risen.any() and (usual > IMPLAUSIBLE_RISE).any():
        return True
    slowing = rock.values[:, rock.measured.all(axis=0)]
    if len(slowing) < 2 or not slowing.size:
        return False
    shares = ((sign * slowing > UNISON_SLOWING).all(axis=0).mean() for sign in (1, -1))
    return bool(min(shares) > UNISON_SHARE)
