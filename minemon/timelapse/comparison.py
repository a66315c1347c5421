"""A survey measured against its baseline, step by step."""

import numpy as np

from minemon.model.change import Comparison, Overlay, Repeatability
from minemon.model.survey import Survey
from minemon.timelapse import doubts
from minemon.timelapse.matching.pairs import match
from minemon.timelapse.matching.repeatability import overlay, repeatability
from minemon.timelapse.reference import Reference, prepare
from minemon.timelapse.stitching import unmeasured
from minemon.timelapse.tomography.cells import report
from minemon.timelapse.tomography.solving import invert

__all__ = ["Reference", "compare", "prepare"]


def compare(reference: Reference, survey: Survey) -> Comparison:
    """Return the change of every interval since the baseline. No other survey has any say."""
    period_s = reference.recipe.period_s
    matched = match(reference, survey)
    doubt = doubts.wrong_scale(reference, survey, matched)
    if matched is None:
        return _unpaired(reference, doubt or doubts.ELSEWHERE)
    solution = invert(matched, reference.moveout, reference.recipe.step_m)
    return Comparison(
        report(solution, reference),
        repeatability(matched, solution, period_s),
        overlay(matched, solution, period_s),
        doubt or doubts.wrong_rock(matched, solution, period_s),
    )


def _unpaired(reference: Reference, doubt: str) -> Comparison:
    none, nothing = np.empty(0), np.empty((0, 0))
    return Comparison(
        unmeasured(reference.layers),
        Repeatability(np.nan, np.nan, 0.0, (), np.nan, np.nan),
        Overlay(none, none, none, nothing, nothing),
        doubt,
    )
