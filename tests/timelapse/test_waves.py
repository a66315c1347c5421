"""What only wave-equation records show."""

from functools import cache

import numpy as np
import pytest

from benchmarks.accuracy.campaigns import scored
from benchmarks.accuracy.waves import Drop, Mine, SimulatedSurvey
from benchmarks.simulators import elastic_earth, rocksim
from benchmarks.simulators.elastic_earth import CARNALLITE, SALT, Zone
from minemon.timelapse.comparison import compare

SHORT = pytest.mark.xfail(
    strict=True, reason="the direct wave goes round the zone, and shot statics take part of it"
)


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


@pytest.mark.parametrize(("drop_pct", "tolerance"), [(3, 0.25), pytest.param(20, 0.1, marks=SHORT)])
def test_statics_do_not_take_a_drop_from_the_nearest_rock(drop_pct, tolerance):
    true_pct, found_pct = in_the_nearest_rock(drop_pct)
    assert found_pct.mean() == pytest.approx(true_pct, rel=tolerance)


def test_a_drop_that_the_direct_wave_goes_round_is_still_critical():
    assert (np.nanmin(in_the_nearest_rock(20)[1], axis=1) < -10).all()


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
