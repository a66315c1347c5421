"""A line's set-up agrees with its first breaks, and with itself from one blow to the next."""

from dataclasses import replace

import numpy as np
import pytest

import minemon as library
from minemon.model.parameters import Hints, Horizon, LinearEvent
from minemon.seismic.linear_events import LinearWave, first_breaks_of, waves_in
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.settings.edit import estimates
from minemon.settings.schema import LineSettings
from tests.seismic.synthetic import hyperbolas, placed, shoot, straight
from tests.surveys import records

SOIL_M_S, ROCK_M_S, SOIL_M = 500.0, 2500.0, 2.5
INTERCEPT_S = 2 * SOIL_M * np.sqrt(SOIL_M_S**-2 - ROCK_M_S**-2)
SODA_LAKES = Hints(
    "surface",
    (1000, 2600),
    (80, 250),
    360,
    (Horizon("H1", 0.062), Horizon("H2", 0.125), Horizon("H3", 0.154)),
)


def refracted(_, x):
    return 0.002 + np.minimum(x / SOIL_M_S, INTERCEPT_S + x / ROCK_M_S)


def short_line(events):
    return placed(shoot(events, shots_m=range(0, 48, 4), offsets_m=range(1, 49), noise=0.02))


def cut(survey, end_s):
    return replace(survey, traces=survey.traces[:, survey.times_s < end_s])


def test_first_breaks_give_the_soil_and_the_rock():
    breaks = first_breaks_of(short_line([refracted]))
    assert breaks.in_soil
    assert breaks.speeds_m_s[[0, -1]] == pytest.approx([SOIL_M_S, ROCK_M_S], rel=0.1)
    in_soil_s = 2 * SOIL_M / SOIL_M_S
    rms_m_s = np.sqrt((SOIL_M_S**2 * in_soil_s + ROCK_M_S**2 * (0.04 - in_soil_s)) / 0.04)
    assert breaks.stacking_m_s(0.04) == pytest.approx(rms_m_s, rel=0.05)


def test_neither_a_late_direct_wave_nor_a_reflection_is_taken_for_a_soil():
    assert not first_breaks_of(short_line([lambda _, x: 0.006 + x / 2500])).in_soil
    assert first_breaks_of(short_line(hyperbolas())) is None


def test_a_refraction_line_with_no_ground_roll_is_a_surface_line_and_keeps_its_reflection():
    found = estimate_parameters(
        short_line([refracted, *hyperbolas([0.04], np.array([2200]))]), Hints()
    )
    assert found.geometry == "surface"
    assert found.usual_times_s == pytest.approx([0.04], rel=0.03)
    assert "geometry" in found.estimated
    confirmed = estimates(found, LineSettings())
    assert confirmed["geometry"] == "surface"
    assert "geometry" in confirmed["accepted"]


def test_a_hyperbola_far_slower_than_the_rock_is_no_horizon():
    slow = hyperbolas([0.03], np.array([1100]))
    assert not estimate_parameters(short_line([(straight(5000), 3), *slow]), Hints()).horizons


@pytest.mark.parametrize("end_s", [0.2, 2.0])
def test_a_real_refraction_line_is_a_surface_line_with_no_horizon(shared, end_s):
    records = library.read_records(shared("first-breaks/refrapy/2013-02-02"))
    survey = cut(placed(records), end_s)
    # The authors' picks from the shot at -20 m, at their least and greatest offsets.
    breaks = first_breaks_of(survey)
    picked_s = np.interp([20, 112], breaks.offsets_m, breaks.times_s)
    assert picked_s == pytest.approx([0.054, 0.096], abs=0.008)
    found = estimate_parameters(survey, Hints())
    assert (found.geometry, found.horizons) == ("surface", ())


@pytest.mark.parametrize("blow", range(1, 6))
def test_every_blow_on_one_line_gets_the_same_set_up(shared, blow):
    records = library.read_records(shared(f"wghs-blows/blow-{blow}"))
    found = estimate_parameters(placed(records), Hints())
    assert (found.geometry, found.intervals) == ("surface", ["wall"])


@pytest.mark.parametrize("shots", [slice(24), slice(24, None), slice(None, None, 4)])
def test_a_part_of_soda_lakes_proves_its_first_horizon_given_or_found(shared, shots):
    survey = placed(library.read_records(shared("soda-lakes/2021-07-27")))
    survey = survey.only(np.isin(survey.shot, np.unique(survey.shot)[shots]))
    for hints in (SODA_LAKES, Hints()):
        first = estimate_parameters(survey, hints).merged()[0]
        assert first.usual_s == pytest.approx(0.0625, abs=0.003)


def test_a_guided_wall_wave_whose_crests_outrun_it_still_gives_both_types_of_wave():
    parameters = estimate_parameters(placed(records("2025-01-15")), Hints())
    wall = LinearEvent(1950, 0, parameters.period_s)
    waves = waves_in([LinearWave(4400, 0), LinearWave(2300, 0)], wall, parameters, 0.0)
    assert waves.wall.speed_m_s == 2300
    assert waves.vp_over_vs == pytest.approx(1.77, abs=0.02)  # Rayleigh's equation
