"""What only wave-equation records show."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import minemon
from benchmarks.accuracy.campaigns import scored
from benchmarks.accuracy.elastic_mines import random_campaign
from benchmarks.accuracy.waves import Drop, Mine, SimulatedSurvey, analysed, line_of
from benchmarks.simulators import elastic_earth, rocksim
from benchmarks.simulators.elastic_earth import CARNALLITE, SALT, Zone
from minemon.seismic.placement import fit_axis, place
from minemon.timelapse.comparison import compare


@cache
def in_the_nearest_rock(drop_pct):
    """Return the true change in a zone's core, and that of four repeats with loose triggers."""
    # A spread far longer than the zone, so that the direct wave crosses all of it.
    mine = Mine(
        horizons_m=(26.0, 52.0), velocities=(4300.0, 4200.0, 4050.0), frequency_hz=450.0,
        velocity_range=(3400.0, 5100.0), cell_m=1.0, dt_s=0.0002, samples=280, shots=44,
        shot_step_m=8.0, offsets_m=tuple(4.0 * k for k in range(1, 41)),
    )  # fmt: skip
    sound = SimulatedSurvey(mine, crew={"noise": 2, "trigger_jitter_s": 0.0006})
    weakened, reference = sound.with_drops(Drop(0, 210, 56, drop_pct)), sound.as_baseline(0)
    positions_m = reference.layers.positions_m
    core = np.abs(positions_m - 210) <= 15
    found = [compare(reference, weakened.shoot(0, epoch)).change for epoch in range(1, 5)]
    true_pct = weakened.change_pct(sound, positions_m)[0, core].mean()
    return true_pct, np.array([change.change_pct[0, core] for change in found])


@pytest.mark.parametrize(("drop_pct", "tolerance"), [(3, 0.25), (20, 0.1)])
def test_statics_do_not_take_a_drop_from_the_nearest_rock(drop_pct, tolerance):
    true_pct, found_pct = in_the_nearest_rock(drop_pct)
    assert found_pct.mean() == pytest.approx(true_pct, rel=tolerance)


def test_a_drop_that_the_direct_wave_goes_round_is_still_critical():
    assert (np.nanmin(in_the_nearest_rock(20)[1], axis=1) < -10).all()


def test_multiples_that_have_not_crossed_the_last_bed_do_not_shrink_its_drop(tmp_path):
    campaign = random_campaign(113)  # strong horizons in front of a weak one
    mine = replace(campaign.mine, relief=0.0, crosscuts_m=(), shots=16)
    zone = Zone(*mine.horizons_m[-2:], 0, 1e5, (0, 6))
    campaign = replace(campaign, mine=mine, zones=(zone,), skin_pct=(0,), epochs=2)
    rocksim.write_campaign(tmp_path, campaign)
    records = [minemon.read_records(path) for path in sorted(tmp_path.glob("*/*.sgy"))]
    before, after = (place(each, fit_axis(records[0])) for each in records)
    change = compare(analysed(before, line_of(rocksim.line_settings(mine))), after).change
    assert np.nanmedian(change.change_pct[:3], axis=1) == pytest.approx([0, 0, -6], abs=1.3)


def test_in_elastic_rock_a_drop_is_sized_behind_a_loosening_wall(tmp_path):
    mine = elastic_earth.Mine(
        horizons_m=(20.0, 36.0), rocks=(SALT, CARNALLITE, SALT),
        crosscuts_m=(60.0,), frequency_hz=300.0, cell_m=0.75, dt_s=0.00025, samples=240, shots=24,
        shot_step_m=6.0, offsets_m=tuple(3.0 * k for k in range(1, 25)),
    )  # fmt: skip
    zone = Zone(20, 36, 88, 50, (0, 8))
    rocksim.write_campaign(tmp_path, rocksim.Campaign(mine, (zone,), skin_pct=(0, 5), epochs=2))
    marks = scored("score_places", tmp_path, "--given", "column")
    assert marks["passed"] == "yes", marks["marks"]
