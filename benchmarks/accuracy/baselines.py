"""What a first survey shows by itself: rock that is slow already, and the smallest drop."""

import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np

import minemon
from benchmarks.accuracy.awkward_lines import awkward_survey
from benchmarks.accuracy.elastic_mines import PLACES, random_campaign
from benchmarks.accuracy.marks import THRESHOLDS, zones_in
from benchmarks.accuracy.waves import line_of
from benchmarks.simulators import rocksim
from benchmarks.simulators.wavesim import write_segy
from minemon.baseline.assessment import Assessment, assess
from minemon.demo.simulator import WeakZone
from minemon.errors import DataError
from minemon.model.parameters import Parameters
from minemon.model.results import Stretch
from minemon.model.survey import Survey
from minemon.seismic.analysis import analyse
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.settings.schema import LineSettings
from minemon.timelapse.comparison import compare, prepare

SLOW_PCT, SLOW_M = 15, 50


def assessed(survey: Survey, settings: dict) -> tuple[Assessment, Parameters]:
    """Return what a baseline shows, with a line's settings."""
    parameters = estimate_parameters(survey, LineSettings(**settings).hints())
    return assess(survey, analyse(survey, parameters).layers, parameters), parameters


def slow_mines(count: int, first: int):
    """Yield what is found in random elastic mines that have 50 m of rock that is 15 % slow."""
    for campaign in map(random_campaign, range(first, first + count)):
        zone = replace(campaign.zones[0], width_m=SLOW_M)
        found, _ = assessed(_survey(campaign, 0, (zone, SLOW_PCT)), _settings(campaign))
        from_m, to_m = zone.centre_m - SLOW_M / 2, zone.centre_m + SLOW_M / 2
        bounds_m = campaign.mine.horizons_m
        beds = [f"H{k}" for k, far_m in enumerate(bounds_m, 1) if zone.near_m < far_m <= zone.far_m]
        there = any(each.shares_place(Stretch("", from_m, to_m)) for each in found.slow)
        yield {
            "mine": campaign.seed,
            "truth": f"{'+'.join(beds)} ({PLACES[campaign.seed % 4]}), {from_m:g}-{to_m:g} m",
            "raised": "yes" if there else "no",
            "found": _in_words(found),
        }


def sound_mines(count: int, first: int):
    """Yield what is found in the first surveys of random elastic mines, which are sound."""
    for campaign in map(random_campaign, range(first, first + count)):
        found, _ = assessed(_survey(campaign, 0), _settings(campaign))
        yield {"mine": campaign.seed, "found": _in_words(found)}


def limits_of_mines(count: int, first: int):
    """Yield whether a drop of the stated size raises a zone, in one bed of each elastic mine."""
    for campaign in map(random_campaign, range(first, first + count)):
        bounds_m, zone = (0.0, *campaign.mine.horizons_m), campaign.zones[0]
        bed = bounds_m.index(zone.near_m)
        zone = replace(zone, far_m=bounds_m[bed + 1])

        def repeat(length_m, drop_pct, campaign=campaign, zone=zone):
            return _survey(campaign, 1, (replace(zone, width_m=length_m), drop_pct))

        name = f"H{bed + 1}"
        stated_pct, raised = tried_at_the_limit(
            _survey(campaign, 0), _settings(campaign), name, zone.centre_m, repeat
        )
        yield {"mine": campaign.seed, "bed": name, "stated, %": f"{stated_pct:.1f}", "zone": raised}


def limits_of_awkward_lines(count: int, first: int):
    """Yield how often a drop of the stated size raises a zone on lines that no one would plan.

    Their rock is sound and even, so any slow stretch in a baseline is false.
    """
    counts = Counter()
    for seed in range(first, first + count):
        line, _, settings, shot = awkward_survey(seed)

        def repeat(length_m, drop_pct, shot=shot):
            return shot(WeakZone("H2", 60 - length_m / 2, 60 + length_m / 2, drop_pct))

        baseline = shot()
        try:
            found, parameters = assessed(baseline, settings)
        except DataError:
            counts["the baseline is refused"] += 1
            continue
        counts["a false slow stretch"] += bool(found.slow)
        # A limit is of a whole interval, so the line must have this very bed as one.
        times_s = np.array([0, *(horizon.usual_s for horizon in parameters.merged())])
        near, far = (np.abs(times_s - each_s) for each_s in line.horizon_times_s[:2])
        if far.argmin() != near.argmin() + 1 or max(near.min(), far.min()) > parameters.period_s:
            counts["the bed is no interval of the line"] += 1
            continue
        name = parameters.merged()[far.argmin() - 1].name
        stated_pct, raised = tried_at_the_limit(baseline, settings, name, 60, repeat)
        outcome = f"the stated drop raises {'a' if raised else 'no'} zone"
        counts[outcome if np.isfinite(stated_pct) else "no drop is said to show"] += 1
    for outcome, lines in sorted(counts.items()):
        yield {"outcome": outcome, "lines": lines}


def tried_at_the_limit(
    baseline: Survey,
    settings: dict,
    interval: str,
    position_m: float,
    repeat: Callable[[float, float], Survey],
    share: float = 1,
) -> tuple[float, bool]:
    """Return the smallest drop that is stated for a place, and whether a share of it raises a zone.

    `repeat` shoots the line with a drop there, of some length and per cent.
    """
    found, parameters = assessed(baseline, settings)
    stated = found.sensitivity
    if stated is None or interval not in stated.names:
        return np.nan, False
    at = stated.names.index(interval), np.abs(stated.positions_m - position_m).argmin()
    if not np.isfinite(drop_pct := float(stated.smallest_pct(THRESHOLDS)[at])):
        return np.nan, False
    reference = prepare(baseline, found.layers, parameters)
    said = compare(reference, repeat(stated.length_m, share * drop_pct))
    there = Stretch("", position_m - stated.length_m / 2, position_m + stated.length_m / 2)
    return drop_pct, any(map(there.shares_place, zones_in(said.change, said.extents)))


def _settings(campaign: rocksim.Campaign) -> dict:
    return line_of(rocksim.line_settings(campaign.mine))


def _survey(campaign: rocksim.Campaign, epoch: int, *drops) -> Survey:
    mine = campaign.mine
    clean = rocksim.wavefield(mine, list(drops), 0.0)
    traces = rocksim.as_recorded(clean, rocksim.late_level(mine, clean), campaign, epoch)
    with tempfile.TemporaryDirectory() as folder:
        write_segy(path := Path(folder, "survey.sgy"), traces, mine, date(2025, 1, 15))
        records = minemon.read_records(path)
    return place(records, fit_axis(records))


def _in_words(found: Assessment) -> str:
    words = (
        f"{'+'.join(each.beds)}, {each.from_m:g}-{each.to_m:g} m, "
        f"{-each.change_pct:.0f} ± {each.change_sigma_pct:.0f} %"
        for each in found.slow
    )
    return "; ".join(words) or "nothing"
