"""The change that minemon measures, beside the difference of two surveys' Dix velocities."""

from dataclasses import replace

import numpy as np

from benchmarks.accuracy.marks import Marks, full_fold, in_rock
from benchmarks.accuracy.waves import Drop, Mine, SimulatedSurvey
from minemon.model.results import Change
from minemon.seismic.analysis import analyse
from minemon.seismic.dix import dix_velocities
from minemon.timelapse.comparison import compare

STANDARD = SimulatedSurvey(Mine())


def against_dix(seeds: int):
    """Measure the same records by delay tomography and by subtracting Dix velocities."""
    references = [STANDARD.as_baseline(seed) for seed in range(seeds)]
    for pct in (0, 2.5, 6, 12):
        visit = STANDARD.with_drops(Drop(1, 240, 40, pct)) if pct else STANDARD
        marks = [_marked(STANDARD, visit, each, seed) for seed, each in enumerate(references)]
        by_dix = [
            replace(each, change=_dix_change(references[seed], visit.shoot(seed, 1), each.change))
            for seed, each in enumerate(marks)
        ]
        for method, results in (("delays", marks), ("Dix", by_dix)):
            sound_pct = np.concatenate([each.sound_pct for each in results])
            shares = [share for each in results for share in each.recovered()]
            yield {
                "drop, %": pct,
                "method": method,
                "recovered": f"{np.mean(shares):.2f}" if shares else "",
                "sound rock, RMS %": f"{_rms(sound_pct):.2f}",
                "sound rock, worst %": f"{sound_pct.min():.1f}",
            }


def _marked(baseline: SimulatedSurvey, repeat: SimulatedSurvey, reference, seed: int) -> Marks:
    comparison = compare(reference, repeat.shoot(seed, 1))
    change = in_rock(comparison.change)
    true_pct = repeat.change_pct(baseline, change.positions_m)
    return Marks(change, true_pct, full_fold(reference, change.positions_m))


def _dix_change(reference, survey, like: Change) -> Change:
    before, after = (
        dix_velocities(layers.time_s, layers.velocity_m_s)
        for layers in (reference.layers, analyse(survey, reference.parameters).layers)
    )
    return replace(like, change_pct=100 * (after / before - 1))


def _rms(values) -> float:
    return float(np.sqrt(np.nanmean(values**2)))
