"""A survey measured against its baseline, step by step."""

import numpy as np

from minemon.model.change import Comparison, Overlay, Repeatability
from minemon.model.survey import Survey
from minemon.timelapse import cells, quality_control
from minemon.timelapse.matching.pairs import match
from minemon.timelapse.matching.repeatability import overlay, repeatability
from minemon.timelapse.reference import Reference, prepare
from minemon.timelapse.rock import measure_rock
from minemon.timelapse.stitching import unmeasured
from minemon.timelapse.time_strain import doubted, witness

__all__ = ["Reference", "compare", "prepare"]


def compare(reference: Reference, survey: Survey) -> Comparison:
    """Return the change of every interval since the baseline. No other survey has any say."""
    rows = match(reference, survey)
    qc_failure = quality_control.wrong_scale(reference, survey, rows)
    if not rows:
        return _unpaired(reference, qc_failure or quality_control.ELSEWHERE)
    matched, rock = rows[0], measure_rock(reference, rows)
    change = cells.report(reference, matched, rock)
    said = witness(reference, matched.nodes, rock) if rock else None
    return Comparison(
        change,
        repeatability(reference, matched),
        overlay(reference, matched),
        qc_failure or quality_control.wrong_records(reference, matched, rock, change),
        said,
        tuple(doubted(said, change, reference.parameters)) if said else (),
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
