"""A survey measured against its baseline, step by step."""

import numpy as np

from minemon.model.change import Comparison, Overlay, Repeatability
from minemon.model.survey import Survey
from minemon.timelapse import quality_control
from minemon.timelapse.matching.pairs import match
from minemon.timelapse.matching.repeatability import overlay, repeatability
from minemon.timelapse.reference import Reference, prepare
from minemon.timelapse.stitching import unmeasured
from minemon.timelapse.tomography import cells
from minemon.timelapse.tomography.solving import invert
from minemon.timelapse.witness import doubted, witness

__all__ = ["Reference", "compare", "prepare"]


def compare(reference: Reference, survey: Survey) -> Comparison:
    """Return the change of every interval since the baseline. No other survey has any say."""
    matched = match(reference, survey)
    qc_failure = quality_control.wrong_scale(reference, survey, matched)
    if matched is None:
        return _unpaired(reference, qc_failure or quality_control.ELSEWHERE)
    reflections = reference.reflections
    solution = invert(matched, reflections) if reflections.followed.any() else None
    rock = cells.in_rock(solution, matched, reflections) if solution else None
    wall = cells.in_wall(matched.wall, matched) if matched.wall else None
    change, said = cells.report(reference, matched.nodes, rock, wall), witness(reference, matched)
    return Comparison(
        change,
        repeatability(reference, matched, solution),
        overlay(reference, matched, solution),
        qc_failure or quality_control.wrong_rock(reference, matched, rock, wall),
        said,
        tuple(doubted(said, change, reference.parameters)),
    )


def _unpaired(reference: Reference, qc_failure: str) -> Comparison:
    none, nothing = np.empty(0), np.empty((0, 0))
    return Comparison(
        unmeasured(reference.layers),
        Repeatability(np.nan, np.nan, 0.0, (), np.nan, np.nan),
        Overlay(none, none, none, nothing, nothing),
        qc_failure,
    )
