"""The measurements. Each yields the rows of one table."""

from dataclasses import replace

import numpy as np

from benchmarks.accuracy.campaigns import random_visit
from benchmarks.accuracy.cases import CASES, SHORT, STANDARD, Case
from benchmarks.accuracy.marks import Marks, full_fold, in_rock, zones_in
from benchmarks.accuracy.repeats import REPEATS_A_BASELINE
from benchmarks.accuracy.waves import Drop, SimulatedSurvey
from minemon.model.results import Cell, Change
from minemon.seismic.analysis import analyse
from minemon.seismic.dix import dix_velocities
from minemon.timelapse.comparison import compare

RECOVERED = (0.75, 1.25)
FLAGGED_PCT = -2.9  # a drop of this much must raise a zone
SMALL_PCT = 3
WIDTHS_M = (10, 20, 40, 80)
TRIED_DROPS_PCT = (1.6, 1.8, 2, 2.5, 3, 4, 5, 6, 8, 10)


def cases(seeds: int, named: str = ""):
    """Mark every case whose name holds the given text, on so many draws of noise."""
    for case in (case for case in CASES if named in case.name):
        results = [_tried(case, seed) for seed in range(seeds)]
        marks = [each for _, each in results if each]
        shares = [share for each in marks for share in each.recovered()]
        sound_pct = np.concatenate([each.sound_pct for each in marks] or [[]])
        yield {
            "case": case.name,
            "right": f"{sum(right for right, _ in results)}/{seeds}",
            "measured": f"{np.mean([m.measured_share for m in marks]):.0%}" if marks else "",
            "recovered": f"{min(shares):.2f}-{max(shares):.2f}" if shares else "",
            "sound rock, RMS %": f"{_rms(sound_pct):.2f}" if sound_pct.size else "",
        }


def quiet(surveys: int):
    """Measure unchanged rock, against a new baseline every few surveys."""
    for noise in (1, 2):
        visit, changes, held, zones = replace(STANDARD, crew={"noise": noise}), [], 0, 0
        for number in range(surveys):
            seed, epoch = divmod(number, REPEATS_A_BASELINE)
            if not epoch:
                reference = visit.as_baseline(seed)
            comparison = compare(reference, visit.shoot(seed, epoch + 1))
            changes.append(
                (in_rock(comparison.change), full_fold(reference, comparison.change.positions_m))
            )
            zones += len(zones_in(in_rock(comparison.change), comparison.extents))
            held += bool(comparison.qc_failure)
        change_pct = np.concatenate([c.change_pct[:, marked].ravel() for c, marked in changes])
        sigma_pct = np.concatenate([c.sigma_pct[:, marked].ravel() for c, marked in changes])
        yield {
            "noise": noise,
            "surveys": surveys,
            "RMS %": f"{_rms(change_pct):.3f}",
            "within two sigma": f"{np.mean(np.abs(change_pct) < 2 * sigma_pct):.1%}",
            "false zones": zones,
            "with lost signal": sum((c.cells == Cell.LOST_SIGNAL).any() for c, _ in changes),
            "held": held,
        }


def smallest(seeds: int = 10):
    """Find the smallest drop in H2 that raises a zone nine times in ten, for each width."""
    references = [SHORT.as_baseline(seed) for seed in range(seeds)]

    def usually_found(visit: SimulatedSurvey) -> bool:
        found = [_marked(SHORT, visit, each, seed).found(1) for seed, each in enumerate(references)]
        return np.mean(found) >= 0.9

    for width_m in WIDTHS_M:
        drops = (Drop(1, 160, width_m, pct) for pct in TRIED_DROPS_PCT)
        least = next((drop.pct for drop in drops if usually_found(SHORT.with_drops(drop))), None)
        yield {"width, m": width_m, "smallest drop, %": least or f"over {TRIED_DROPS_PCT[-1]}"}


def sizes(count: int, first: int = 0):
    """Size a small drop in random mines, and the larger one that each was drawn with."""
    small, larger = [], []
    for seed in range(first, first + count):
        visit = random_visit(seed)
        sound, (drop,) = visit.with_drops(), visit.drops
        reference = sound.as_baseline(seed)
        slight = visit.with_drops(replace(drop, pct=SMALL_PCT))
        small.append((drop.interval, _marked(sound, slight, reference, seed)))
        if drop.pct > SMALL_PCT:
            larger.append((drop.interval, _marked(sound, visit, reference, seed)))
    for name, results in ((f"{SMALL_PCT} %", small), ("larger", larger)):
        shares = [share for _, marks in results for share in marks.recovered()]
        yield {
            "drop": name,
            "found": f"{sum(marks.found(k) for k, marks in results)}/{len(results)}",
            "false zones": sum(marks.false_zones for _, marks in results),
            "recovered": f"{min(shares):.2f}-{max(shares):.2f}, median {np.median(shares):.2f}",
            "core within two sigma": f"{np.mean([m.core_covered for _, m in results]):.0%}",
        }


def dix(seeds: int):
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


def _marked(
    baseline: SimulatedSurvey, repeat: SimulatedSurvey, reference, seed: int, comparison=None
) -> Marks:
    comparison = comparison or compare(reference, repeat.shoot(seed, 1))
    change = in_rock(comparison.change)
    true_pct = repeat.change_pct(baseline, change.positions_m)
    return Marks(change, true_pct, full_fold(reference, change.positions_m), comparison.extents)


def _tried(case: Case, seed: int) -> tuple[bool, Marks | None]:
    """Return whether a case came out right, and its marks unless it was held."""
    reference = case.baseline.as_baseline(seed)
    comparison = compare(reference, case.repeat.shoot(seed, 1))
    if comparison.qc_failure or case.held:
        return bool(comparison.qc_failure) == case.held, None
    marks = _marked(case.baseline, case.repeat, reference, seed, comparison)
    dropped = np.flatnonzero(marks.true_pct[:, marks.marked].min(axis=1) <= FLAGGED_PCT)
    sized = all(RECOVERED[0] <= share <= RECOVERED[1] for share in marks.recovered())
    found = all(map(marks.found, dropped)) and not marks.false_zones
    return sized and found and _lost_as_expected(marks, case.lost), marks


def _lost_as_expected(marks: Marks, lost) -> bool:
    cells, positions_m = marks.change.cells, marks.change.positions_m
    if lost is None:
        return not (cells == Cell.LOST_SIGNAL).any()
    interval, from_m, to_m = lost
    inside = marks.marked & (positions_m > from_m + 5) & (positions_m < to_m - 5)
    outside = (positions_m < from_m - 10) | (positions_m > to_m + 10)
    gone = cells[interval, inside]
    shown = (gone != Cell.MEASURED).all() and (gone == Cell.LOST_SIGNAL).mean() > 0.8
    return bool(shown and not (cells[:, outside] == Cell.LOST_SIGNAL).any())


def _dix_change(reference, survey, like: Change) -> Change:
    before, after = (
        dix_velocities(layers.time_s, layers.velocity_m_s)
        for layers in (reference.layers, analyse(survey, reference.parameters).layers)
    )
    return replace(like, change_pct=100 * (after / before - 1))


def _rms(values) -> float:
    return float(np.sqrt(np.nanmean(values**2)))
