from dataclasses import replace

import numpy as np
import pytest

from minemon.arrivals.change import between_picks, between_waveforms, change
from minemon.arrivals.layout import stations_of
from minemon.arrivals.picking import pick
from minemon.arrivals.tomography import tomogram
from minemon.errors import DataError
from tests.arrivals import made
from tests.arrivals.made import (
    PANEL,
    PILLAR,
    SOUND,
    SPEED_M_S,
    disc,
    every_pair,
    path,
    straight_times_s,
)


def triggers_s(ends, seed, size_s=2e-4):
    source = stations_of(ends[0])[1]
    return np.random.default_rng(seed).normal(0, size_s, source.max() + 1)[source]


def visit(ends, rock=SOUND, seed=0):
    return made.records(ends, straight_times_s(ends, rock) + triggers_s(ends, seed), seed=seed)


@pytest.fixture(scope="module")
def pillar():
    arrivals = pick(visit(PILLAR))
    return arrivals, tomogram(arrivals.picks)


def change_of(baseline, records):
    return change(baseline[1], between_waveforms(baseline[0], pick(records)))


def test_a_slow_core_is_imaged_in_spite_of_triggers_and_wrong_picks():
    rock = disc((17, 13), 7, -6)
    times_s = straight_times_s(PILLAR, rock) + triggers_s(PILLAR, 0)
    times_s[::25] += 0.002
    found = tomogram(made.picks(PILLAR, times_s, 2e-5))
    errors = found.velocity_m_s / rock(found.xyz_m) - 1
    assert found.measured.all()
    assert np.median(np.abs(errors)) < 0.005
    assert np.mean(np.abs(errors) < 2 * found.relative_sigma) > 0.95
    assert found.velocity_m_s.min() == pytest.approx(0.94 * SPEED_M_S, rel=0.015)


def test_a_velocity_that_grows_with_depth_is_found_under_a_slope():
    along = np.array([0.6, 0.8, 0.1]) / np.hypot(1, 0.1)
    ends = every_pair(*(np.outer(each, along) for each in (np.arange(-1, 50, 10), range(0, 48, 2))))
    offsets_m = np.linalg.norm(ends[0] - ends[1], axis=1)
    picks = made.picks(ends, 2 / 60 * np.arcsinh(60 * offsets_m / (2 * 500)), 2e-4)
    found = tomogram(replace(picks, sigma_s=picks.sigma_s * np.nan))
    depth_m = (found.xyz_m[:, :2] @ (0.06, 0.08) - found.xyz_m[:, 2]) / np.hypot(1, 0.1)
    assert depth_m.min() == pytest.approx(0, abs=0.01)
    assert np.nanmedian(np.abs(found.velocity_m_s / (500 + 60 * depth_m) - 1)) < 0.03
    assert not found.measured.reshape(found.grid.shape)[-1, [0, -1]].any()
    assert found.picks.sigma_s[0] == pytest.approx(2e-4, rel=0.3)


def test_rock_that_no_ray_crosses_is_not_measured():
    ends = every_pair(path([(0, 0), (40, 0)], 4), path([(0, 0), (0, 40)], 2))
    found = tomogram(made.picks(ends, straight_times_s(ends), 2e-5))
    reach_m = found.xyz_m[:, :2].sum(axis=1)
    assert np.isnan(found.velocity_m_s[reach_m > 46]).all()
    assert found.measured[(reach_m > 10) & (reach_m < 30)].mean() > 0.95


@pytest.mark.parametrize(
    ("scale", "count", "cause"), [(1000, 500, "no ground has"), (1, 30, "too few")]
)
def test_picks_that_can_make_no_tomogram_are_refused(scale, count, cause):
    with pytest.raises(DataError, match=cause):
        tomogram(made.picks(PILLAR, scale * straight_times_s(PILLAR), 1e-6).only(np.arange(count)))


def test_a_survey_that_would_not_fit_in_memory_is_refused():
    ends = every_pair(path([(0, 0), (80, 0)], 0.4), path([(0, 50), (80, 50)], 0.4))
    with pytest.raises(DataError, match="40,000 picks at 400 stations"):
        tomogram(made.picks(ends, np.full(len(ends[0]), 0.015), 1e-5))


def test_new_triggers_wiring_and_pegs_are_no_change(pillar):
    sources, receivers = PILLAR
    moved = sources, receivers + np.array([0.4, 0, 0]) * (receivers[:, 1:2] == 0)
    records = made.records(moved, straight_times_s(moved) + triggers_s(moved, 1) + 0.001, seed=1)
    records.traces[records.channel % 9 == 0] *= -1
    found = change_of(pillar, records)
    assert not found.zones
    assert np.sqrt(np.mean(found.change_pct**2)) < 0.2


@pytest.mark.parametrize("change_pct", [-3, -30, 6])
def test_a_body_is_placed_and_sized(pillar, change_pct):
    (zone,) = change_of(pillar, visit(PILLAR, disc((18, 12), 6, change_pct), seed=2)).zones
    assert zone.change_pct == pytest.approx(change_pct, rel=0.2)
    assert np.hypot(zone.x_m - 18, zone.y_m - 12) < 2.5
    assert zone.area_m2 == pytest.approx(np.pi * 6**2, rel=0.3)


def test_a_pillar_that_slows_as_a_whole_is_not_taken_for_late_triggers(pillar):
    found = change_of(pillar, visit(PILLAR, disc((15, 15), 1000, -10), seed=3))
    assert np.median(found.change_pct) == pytest.approx(-10, rel=0.05)
    assert found.zones[0].area_m2 > 800


def test_picks_alone_show_a_drop_that_is_smeared_across_a_panel():
    first, later = (
        made.picks(PANEL, straight_times_s(PANEL, rock) + triggers_s(PANEL, seed), 1e-4, seed)
        for seed, rock in enumerate([SOUND, disc((50, 25), 10, -15)])
    )
    baseline = tomogram(first)
    (zone,) = change(baseline, between_picks(baseline.picks, later)).zones
    assert zone.change_pct == pytest.approx(-15, rel=0.25)
    assert np.hypot(zone.x_m - 50, zone.y_m - 25) < 4
    assert abs(np.sin(np.radians(zone.smear_azimuth_deg))) < 0.3
    assert zone.smear_ratio > 1.3


def test_a_survey_of_another_place_is_no_repeat(pillar):
    with pytest.raises(DataError, match="share both their stations"):
        change_of(pillar, visit([ends + np.array([200, 0, 0]) for ends in PILLAR]))
