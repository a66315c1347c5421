"""Each step from picks to interval velocities, against its closed form."""

import numpy as np
import pytest

from minemon.seismic.dix import dix_velocities, interval_velocities
from minemon.seismic.linear_events import vp_over_vs
from minemon.seismic.marechal import marechal_bounds
from minemon.seismic.velocity_field import constant_law, cumulative_law, regularise
from tests.seismic.synthetic import TIMES_S, ricker, rms_velocities

TIMES = np.arange(300)


@pytest.mark.parametrize("intervals_m_s", [[1800.0, 2400, 3100], [2600.0, 2300, 1900]])
def test_dix_undoes_the_rms_average_whether_velocity_rises_or_falls(intervals_m_s):
    stacking_m_s = rms_velocities(TIMES_S, np.array(intervals_m_s))
    assert dix_velocities(TIMES_S, stacking_m_s) == pytest.approx(intervals_m_s)


def test_an_imaginary_interval_gets_the_law_with_a_wide_error_and_is_marked():
    times_s, stacking_m_s = np.array([[0.02], [0.022]]), np.array([[2500.0], [2300.0]])
    law_m_s, sigma_m_s = np.full((2, 1), 2450.0), np.full((2, 1), 5.0)
    found = interval_velocities(times_s, stacking_m_s, sigma_m_s, law_m_s, "underground", 3)
    assert np.isnan(dix_velocities(times_s, stacking_m_s)[1, 0])
    assert found.resolved.ravel().tolist() == [True, False]
    assert found.velocity_m_s.ravel() == pytest.approx([2500, 2450], abs=1)
    assert found.sigma_m_s[1, 0] > 200


def test_the_underground_law_is_the_reflections_mean_velocity_at_every_time():
    falling_m_s, weights = np.tile(2600.0 - TIMES, (5, 1)), np.zeros((5, 300))
    weights[:, [100, 200]] = 1
    assert constant_law(falling_m_s, weights, 2) == pytest.approx(np.full((5, 300), 2450))


def test_the_surface_law_restores_a_straight_rise_that_averaging_halves():
    rising_m_s = (1500.0 + 3 * TIMES)[None]
    assert cumulative_law(rising_m_s, np.ones((1, 300))) == pytest.approx(rising_m_s)


def test_the_surface_law_never_falls_even_through_a_slow_multiple():
    picks_m_s = 1500.0 + 3 * TIMES - 400 * (np.abs(TIMES - 150) < 15)
    law_m_s = cumulative_law(picks_m_s[None], np.ones((1, 300)))[0]
    assert (np.diff(law_m_s) >= 0).all()
    assert law_m_s == pytest.approx(1500 + 3 * TIMES, rel=0.05)


def test_regularisation_drops_wild_picks_and_a_second_pass_barely_changes_it():
    random, true_m_s = np.random.default_rng(0), 2500.0 - TIMES
    wild = random.random(300) < 0.1
    picks_m_s = np.where(wild, random.uniform(1900, 2900, 300), random.normal(true_m_s, 15))
    once = regularise(picks_m_s[None], np.ones((1, 300)), 40)
    twice = regularise(once, np.ones((1, 300)), 40)
    assert once[0] == pytest.approx(true_m_s, rel=0.012)
    assert np.abs(twice - once).mean() < 0.1 * np.abs(once - picks_m_s).mean()
    assert twice == pytest.approx(once, rel=0.005)


def bounds(spread_m, time_s=2.0):
    """The paper's case: 20 Hz, and a split spread with a receiver every 20 m."""
    offsets_m = np.abs(np.arange(-spread_m, spread_m + 1, 20.0))
    pick = np.array([time_s]), np.array([2500.0]), offsets_m, np.ones((1, offsets_m.size))
    return offsets_m, np.ravel(marechal_bounds(*pick, period_s=1 / 20))


def test_stacking_at_either_marechal_bound_loses_about_a_tenth_of_the_amplitude():
    offsets_m, both_m_s = bounds(2000)
    for bound_m_s in both_m_s:
        errors_s = np.hypot(2, offsets_m / 2500) - np.hypot(2, offsets_m / bound_m_s)
        assert abs(np.exp(2j * np.pi * 20 * errors_s).mean()) == pytest.approx(0.9, abs=0.01)
        wavelets = ricker(0.1 + errors_s, frequency_hz=20, dt_s=0.0005)
        assert wavelets.mean(axis=0).max() == pytest.approx(0.9, abs=0.05)


def test_halving_the_spread_widens_the_band_three_to_fourfold():
    assert 3 < np.ptp(bounds(1000)[1]) / np.ptp(bounds(2000)[1]) < 4.1


def test_a_short_spread_has_no_upper_bound():
    assert bounds(200)[1][1] == np.inf


# The roots of Rayleigh's equation, as the textbooks tabulate them.
@pytest.mark.parametrize(("poisson", "surface_over_s"), [(0, 0.874), (0.25, 0.9194), (0.4, 0.9422)])
def test_the_two_straight_waves_give_poissons_ratio(poisson, surface_over_s):
    ratio = np.sqrt((2 - 2 * poisson) / (1 - 2 * poisson))
    assert vp_over_vs(ratio / surface_over_s) == pytest.approx(ratio, rel=1e-3)


def test_a_p_wave_measured_slower_than_any_rock_allows_gives_the_least_ratio():
    assert vp_over_vs(1.56) == pytest.approx(np.sqrt(2), rel=1e-3)
