"""The comparison of ray-traced records, whose change is known exactly."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter1d, shift

from benchmarks.accuracy import mishaps
from benchmarks.accuracy.awkward_lines import awkward_line
from benchmarks.accuracy.marks import in_rock, zones_in
from benchmarks.accuracy.waves import analysed
from minemon.demo.simulator import LostStretch, WeakZone, simulate
from minemon.model.parameters import Hints, Horizon
from minemon.model.results import Cell, Stretch
from minemon.seismic.analysis import analyse
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.timelapse.comparison import compare, prepare
from minemon.timelapse.zones import support
from tests.seismic.synthetic import placed, ricker, scaled
from tests.surveys import CREW, LINE

DENSE = replace(LINE, receiver_step_m=2)
NOISY = replace(CREW, noise=0.2, trigger_jitter_s=2e-4, direct_wave=3, slow_noise=2)
H2_DROP = WeakZone("H2", 60, 100, 6)


def shoot(*zones, line=DENSE, seed=1, crew=NOISY, **more):
    return simulate(line, zones=zones, crew=crew, seed=seed, **more)


def baseline(records, length=1.0, time=1.0):
    horizons = (Horizon(f"H{n}", time * t) for n, t in enumerate(LINE.horizon_times_s.tolist(), 1))
    speeds_m_s = (1900 * length / time, 2900 * length / time)
    survey = placed(scaled(records, length, time))
    parameters = estimate_parameters(
        survey, Hints(velocity_range_m_s=speeds_m_s, horizons=tuple(horizons))
    )
    return prepare(survey, analyse(survey, parameters).layers, parameters)


@pytest.fixture(scope="module")
def reference():
    return baseline(shoot(seed=0))


def measured(reference, survey):
    comparison = compare(reference, survey)
    assert comparison.qc_failure is None
    return in_rock(comparison.change)


def between(change, from_m, to_m):
    return (from_m <= change.positions_m) & (change.positions_m <= to_m)


def core_pct(change):
    """Return each interval's mean change in the middle of the line."""
    return change.change_pct[:, between(change, 70, 90)].mean(axis=1)


def test_unchanged_rock_raises_no_zone_and_its_errors_are_true(reference):
    changes = [measured(reference, placed(shoot(seed=seed))) for seed in range(1, 13)]
    inner = between(changes[0], 20, 140)
    pct, sigma_pct = np.stack([[c.change_pct, c.sigma_pct] for c in changes], axis=1)[..., inner]
    assert not any(map(zones_in, changes))
    assert np.sqrt(np.mean(pct**2)) < 0.1
    assert 0.9 < np.mean(np.abs(pct) < 2 * sigma_pct) < 0.995  # 95 % for normal errors


@pytest.mark.parametrize("drop_pct", [2.5, 20])
@pytest.mark.parametrize("interval", range(3))
def test_a_drop_is_sized_and_stays_in_its_interval(reference, interval, drop_pct):
    name = LINE.layers[interval].name
    change = measured(reference, placed(shoot(WeakZone(name, 60, 100, drop_pct))))
    assert core_pct(change) == pytest.approx(-drop_pct * np.eye(3)[interval], abs=0.15 * drop_pct)
    zone = min(zones_in(change), key=lambda zone: zone.change_pct)
    assert zone.interval == name
    assert (zone.from_m, zone.to_m) == pytest.approx((60, 100), abs=10)


def test_two_zones_are_told_apart(reference):
    survey = placed(shoot(WeakZone("H1", 30, 60, 4), WeakZone("H3", 90, 130, 8)))
    zones = zones_in(measured(reference, survey))
    assert [zone.interval for zone in zones] == ["H1", "H3"]
    assert [zone.change_pct for zone in zones] == pytest.approx([-4, -8], rel=0.2)


@pytest.mark.parametrize("name", ["H1", "H2"])
def test_a_change_along_the_whole_line_is_no_static(reference, name):
    change = measured(reference, placed(shoot(WeakZone(name, -100, 300, 4))))
    assert core_pct(change) == pytest.approx(-4 * (np.array(change.intervals) == name), abs=0.3)


def test_a_rise_is_measured_and_is_no_zone(reference):
    change = measured(reference, placed(shoot(replace(H2_DROP, drop_pct=-6))))
    assert core_pct(change)[1] == pytest.approx(6, rel=0.15)
    assert zones_in(change) == []


REPEATS = {
    "late triggers": lambda: placed(shoot(H2_DROP, crew=replace(NOISY, trigger_jitter_s=2e-3))),
    "dead channels": lambda: placed(shoot(H2_DROP, crew=replace(NOISY, dead_channels=(38, 39)))),
    "another source": lambda: mishaps.other_source(150, 70)(placed(shoot(H2_DROP))),
    "missed shots": lambda: mishaps.only(lambda s: s.shot % 3 > 0)(placed(shoot(H2_DROP))),
    "another sample interval": lambda: placed(shoot(H2_DROP, line=replace(DENSE, dt_s=1e-4))),
    "pegs moved": lambda: placed(shoot(H2_DROP, line=replace(DENSE, start_m=1))),
    "a longer line": lambda: placed(shoot(H2_DROP, line=replace(DENSE, length_m=240))),
}


@pytest.mark.parametrize("how", REPEATS)
def test_what_a_crew_does_differently_is_not_taken_for_rock(reference, how):
    change = measured(reference, REPEATS[how]())
    assert core_pct(change) == pytest.approx([0, -6, 0], abs=0.7)
    assert [zone.interval for zone in zones_in(change)] == ["H2"]


@pytest.mark.parametrize("zones", [(), (H2_DROP,)], ids=["sound", "a drop across the seam"])
@pytest.mark.parametrize(("step_s", "drift_s"), [(5e-4, 0), (0, 2e-3)], ids=["step", "drift"])
def test_a_second_recorder_with_its_own_clock_is_not_rock(reference, zones, step_s, drift_s):
    survey = placed(shoot(*zones))
    late_s = (survey.receiver_m > 81) * (step_s + drift_s * survey.source_m / LINE.length_m)
    pairs = zip(survey.traces, late_s, strict=True)
    traces = np.array([shift(trace, each / survey.dt_s) for trace, each in pairs])
    change = measured(reference, replace(survey, traces=traces))
    assert [zone.interval for zone in zones_in(change)] == [zone.interval for zone in zones]
    assert core_pct(change) == pytest.approx([0, -6 * len(zones), 0], abs=0.9)


def test_the_time_strain_of_a_drop_of_over_half_a_cycle_is_no_rise(reference):
    said = compare(reference, placed(shoot(WeakZone("H3", 60, 100, 12)))).time_strain
    near_s, far_s = LINE.horizon_times_s[1:]
    delay_s = said.delay_s[said.positions_m == 80, np.abs(said.times_s - far_s).argmin()]
    assert delay_s == pytest.approx((far_s - near_s) * 12 / 88, rel=0.15)
    assert support(said, Stretch("H3", 65, 95), ())


def test_reversed_geophones_are_named_and_do_no_harm(reference):
    comparison = compare(reference, placed(shoot(crew=replace(NOISY, reversed_channels=(11, 41)))))
    assert comparison.repeatability.reversed_receivers_m == (20, 80)
    assert zones_in(comparison.change) == []


def test_a_reflection_that_has_gone_is_lost_signal_and_never_no_change(reference):
    change = measured(reference, placed(shoot(lost=(LostStretch("H2", 60, 100),))))
    gone = between(change, 66, 94)
    assert (change.cells[1:, gone] == Cell.LOST_SIGNAL).all()
    assert np.isnan(change.change_pct[1:, gone]).all()
    assert (change.cells[0, gone] == Cell.MEASURED).all()


def test_a_reflection_that_a_narrow_zone_has_focused_and_turned_is_never_sound_rock(reference):
    survey = placed(shoot(lost=(LostStretch("H2", 64, 96),)))
    near_s, far_s = LINE.horizon_times_s[:2]
    late_s = np.hypot(near_s + (far_s - near_s) / 0.8, survey.offsets_m / 2200)
    wavelets = ricker(late_s, dt_s=survey.dt_s, samples=survey.times_s.size)
    focus = 2 * wavelets * (np.abs(survey.midpoints_m - 80) < 4)[:, None]
    change = measured(reference, replace(survey, traces=survey.traces + focus))
    near = between(change, 70, 90)
    lost, critical = change.cells[1, near] == Cell.LOST_SIGNAL, change.change_pct[1, near] < -10
    assert lost.any() or critical.any()
    assert not (change.change_pct[1, near] > -5).any()


def test_a_narrow_deep_drop_is_critical(reference):
    (zone,) = zones_in(measured(reference, placed(shoot(WeakZone("H2", 72, 88, 20)))))
    assert (zone.interval, zone.level) == ("H2", "critical")
    assert zone.change_pct == pytest.approx(-20, rel=0.25)


@pytest.mark.parametrize("seed", [1001, 1024], ids=["no direct wave", "three shots"])
def test_a_slight_drop_in_all_the_rock_of_an_awkward_line_is_no_warning(seed):
    _, first, settings, repeats = awkward_line(seed)
    said = compare(analysed(first, settings), dict(repeats)["a slight drop in all"])
    assert np.nanmin(said.change.change_pct) > -3
    assert {zone.level for zone in zones_in(said.change, said.extents)} <= {"watch"}


@pytest.mark.parametrize("smoothing_s", [0.0003, 0.0006])
def test_a_lowered_frequency_is_shown_at_its_size(reference, smoothing_s):
    survey = placed(shoot(crew=replace(NOISY, noise=0.02)))
    dull = 2 * gaussian_filter1d(survey.traces, smoothing_s / survey.dt_s, axis=1)
    late = survey.times_s > np.hypot(0.024, survey.offsets_m[:, None] / 2400)
    behind = late & (np.abs(survey.midpoints_m[:, None] - 80) < 20)
    said = compare(
        reference, replace(survey, traces=np.where(behind, dull, survey.traces))
    ).time_strain

    # The mean frequency of a Ricker wavelet's power within the band, before and after smoothing.
    hertz = np.linspace(*reference.parameters.band_hz)
    power = hertz**4 * np.exp(-2 * (hertz / LINE.frequency_hz) ** 2)
    left = np.exp(-((2 * np.pi * hertz * smoothing_s) ** 2))
    ratio = np.average(hertz, weights=power * left) / np.average(hertz, weights=power)
    found = np.nanmedian(said.frequency[np.ix_(said.positions_m == 80, said.times_s > 0.027)])
    assert found == pytest.approx(ratio, abs=0.03)


def test_a_stretch_that_was_not_shot_is_not_measured(reference):
    change = measured(reference, placed(shoot(line=replace(DENSE, length_m=80))))
    assert (change.cells[:, between(change, 95, 160)] == Cell.NOT_MEASURED).all()


@pytest.mark.parametrize(("length", "time"), [(0.005, 0.01), (1, 1), (30, 30)])
def test_one_fixed_shot_is_a_survey_at_any_scale(length, time):
    line = replace(DENSE, shots_m=(80.0,), receiver_step_m=1, spread_m=60)
    first = baseline(shoot(line=line, seed=0, crew=CREW), length, time)
    later = shoot(WeakZone("H2", -100, 300, 5), line=line, crew=CREW)
    change = measured(first, placed(scaled(later, length, time)))
    assert np.nanmedian(change.change_pct, axis=1) == pytest.approx([0, -5, 0], abs=0.7)


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (mishaps.wrong_interval(1.04), "sample interval"),
        (mishaps.wrong_unit(1 / 0.3048), "unit"),
        (mishaps.noise_only, "match the baseline"),
        (lambda s: replace(s, source_m=s.source_m + 900, receiver_m=s.receiver_m + 900), "stand"),
    ],
)
def test_a_wrong_scale_or_line_is_held_with_the_reason(reference, spoil, reason):
    assert reason in compare(reference, spoil(placed(shoot()))).qc_failure


@pytest.mark.parametrize("slow_noise", [0, 3], ids=["no air wave", "air wave"])
def test_all_the_rock_slowing_alike_is_a_drop_and_no_wrong_clock(slow_noise):
    crew, zones = (
        replace(NOISY, slow_noise=slow_noise),
        [WeakZone(f"H{n}", -99, 299, 4) for n in "123"],
    )
    change = measured(baseline(shoot(seed=0, crew=crew)), placed(shoot(*zones, crew=crew)))
    assert core_pct(change) == pytest.approx([-4, -4, -4], abs=0.4)


def test_a_recorder_that_runs_fast_is_given_away_by_the_air_wave():
    crew = replace(NOISY, slow_noise=3)
    fast = mishaps.resampled(26, 25, header_knows=False)(placed(shoot(crew=crew)))
    assert "1.04" in compare(baseline(shoot(seed=0, crew=crew)), fast).qc_failure
