from dataclasses import replace

import numpy as np
import pytest

from minemon.boreholes.depth import blend_weights, fit_depths, independent_sigma
from minemon.boreholes.prediction import cautions, predict_depths
from minemon.errors import DataError
from minemon.formats.borehole_tables import read_tops
from minemon.model.wells import Place
from tests.boreholes.made import times_of, tops_of

RANDOM = np.random.default_rng(1)
ABOVE_S = RANDOM.uniform(0.8, 1.0, 12)
TIME_S = ABOVE_S + RANDOM.uniform(0.5, 0.7, 12)
STACKING_M_S = RANDOM.uniform(2500, 2800, 12)
NOISE_M = RANDOM.normal(0, 8, 12)
ABOVE_M = 1000 * ABOVE_S
EXACT = {
    "average_velocity": 2400 * TIME_S / 2,
    "velocity_on_time": (600 * TIME_S + 1500) * TIME_S / 2,
    "depth_on_time": 1500 * TIME_S - 400,
    "time_on_depth": (TIME_S - 0.3) / 0.0007,
    "layers": ABOVE_M + 1600 * (TIME_S - ABOVE_S) + 30,
    "layer_velocity": ABOVE_M + (2000 * ABOVE_S + 1200) * (TIME_S - ABOVE_S) / 2,
    "stacking_velocity": (0.7 * STACKING_M_S + 600) * TIME_S / 2,
    "effective_depth": 0.65 * STACKING_M_S * TIME_S / 2 + 720,
}


def two_horizons(depth_m):
    return tops_of("B", TIME_S, depth_m, STACKING_M_S) + tops_of("A", ABOVE_S, ABOVE_M)


def only_horizon(tops):
    (horizon,) = fit_depths(tops).horizons
    return horizon


def test_the_papers_errors_of_11_7_and_9_8_m_blend_to_7_5_m():
    assert independent_sigma([11.7, 9.8]) == pytest.approx(7.5, abs=0.05)
    assert blend_weights([11.7, 9.8]) == pytest.approx(
        np.array([9.8**2, 11.7**2]) / (9.8**2 + 11.7**2)
    )


@pytest.mark.parametrize(("k", "gradient_m_s"), [(0, 1000), (-1, 0), (1e5, 1500), (-1.4, -6000)])
def test_two_layers_give_the_papers_gradient_of_depth_on_time(k, gradient_m_s):
    swing_m = np.sin(np.arange(9)) * 100 / max(1, abs(k))
    first_m, second_m = 1000 + swing_m, 1000 + k * swing_m
    time_s = 2 * (first_m / 2000 + second_m / 3000)
    model = fit_depths(tops_of("B", time_s, first_m + second_m))
    depths = predict_depths(model, times_of("B", [0, 1], np.array([1.6, 1.7])))["B"]
    assert np.diff(depths.by_model_m["depth_on_time"]) / 0.1 == pytest.approx(gradient_m_s, abs=0.1)


@pytest.mark.parametrize("name", EXACT)
def test_each_of_the_eight_models_is_exact_on_rock_that_obeys_it(name):
    above, below = fit_depths(two_horizons(EXACT[name])).horizons
    assert (above.name, set(below.scores)) == ("A", {*EXACT, "blend"})
    assert below.scores[name].leave_one_out_m == pytest.approx(0, abs=1e-6)
    assert below.scores["blend"].sigma_m < 0.01
    assert max(score.sigma_m for score in below.scores.values()) > 5


def test_errors_match_numpys_own_regressions():
    depth_m = EXACT["depth_on_time"] + NOISE_M
    scores = only_horizon(tops_of("B", TIME_S, depth_m)).scores
    errors_m = np.polyval(np.polyfit(TIME_S, depth_m, 1), TIME_S) - depth_m
    blind_m = [
        np.polyval(np.polyfit(np.delete(TIME_S, k), np.delete(depth_m, k), 1), TIME_S[k]) - drilled
        for k, drilled in enumerate(depth_m)
    ]
    slope, intercept = np.polyfit(depth_m, TIME_S, 1)
    inverted_m = (TIME_S - intercept) / slope - depth_m
    assert scores["depth_on_time"].sigma_m == pytest.approx(np.sqrt(errors_m @ errors_m / 11))
    assert scores["depth_on_time"].leave_one_out_m == pytest.approx(
        np.sqrt(np.mean(np.square(blind_m)))
    )
    assert scores["time_on_depth"].sigma_m == pytest.approx(np.sqrt(inverted_m @ inverted_m / 11))
    assert set(scores) == {*list(EXACT)[:4], "blend"}


def test_volve_gives_its_published_standard_errors(shared):
    model = fit_depths(read_tops(shared("volve/tops.csv")).tops)
    sigmas_m = {each.name: each.scores["depth_on_time"].sigma_m for each in model.horizons}
    assert list(sigmas_m) == ["Ty", "Shetland", "Hod", "Draupne"]
    assert (sigmas_m["Ty"], sigmas_m["Hod"]) == pytest.approx((13.53, 25.61), abs=0.005)
    at_tops = predict_depths(model, model.tops.times)
    depths_m = np.array([each.depth_m for each in at_tops.values()])
    assert depths_m == pytest.approx(model.tops.depth_m, abs=1e-6, nan_ok=True)


@pytest.mark.parametrize("stacking_m_s", [STACKING_M_S, np.nan])
def test_depths_are_exact_at_the_boreholes_whatever_inputs_are_given(stacking_m_s):
    depth_m = EXACT["layers"] + NOISE_M
    times = times_of("b", 500.0 * np.arange(12), TIME_S, stacking_m_s)
    depths = predict_depths(fit_depths(two_horizons(depth_m)), times)["B"]
    assert depths.depth_m == pytest.approx(depth_m)
    assert depths.sigma_m == pytest.approx(0, abs=1e-5)


def test_the_error_grows_when_the_best_model_lacks_its_input():
    model = fit_depths(two_horizons(EXACT["stacking_velocity"] + NOISE_M / 8))
    times = times_of("B", [250, 250], 1.5, np.array([2650, np.nan]))
    with_it_m, without_m = predict_depths(model, times)["B"].sigma_m
    assert without_m > 10 * with_it_m


def test_models_disagree_and_errors_grow_beyond_the_drilled_times():
    model = fit_depths(tops_of("B", TIME_S, EXACT["depth_on_time"] + NOISE_M))
    depths = predict_depths(model, times_of("B", [9000, 9000], np.array([1.5, 3.0])))["B"]
    assert depths.disagreement_m[1] > 10 * depths.disagreement_m[0]
    assert depths.sigma_m[1] > 3 * depths.sigma_m[0]


@pytest.mark.parametrize("boreholes", [3, 8])
def test_about_two_thirds_of_blind_depths_lie_within_their_error(boreholes):
    random, within = np.random.default_rng(0), []
    for _ in range(40):
        time_s = random.uniform(1.3, 1.7, boreholes + 20)
        depth_m = 1300 * time_s - 100 + random.normal(0, 40, time_s.size)
        model = fit_depths(tops_of("B", time_s[:boreholes], depth_m[:boreholes]))
        depths = predict_depths(model, times_of("B", np.full(20, -3000), time_s[boreholes:]))["B"]
        within += list(np.abs(depths.depth_m - depth_m[boreholes:]) < depths.sigma_m)
    assert 0.6 < np.mean(within) < 0.88


def test_two_boreholes_get_only_the_average_velocity_and_a_caution():
    model = fit_depths(tops_of("B", np.array([1.0, 1.1]), np.array([1200, 1320])))
    assert list(model.horizons[0].scores) == ["average_velocity", "blend"]
    assert "2 boreholes can agree by chance" in cautions(model)[0]
    depths = predict_depths(model, times_of("B", 9000, 1.05))["B"]
    assert (depths.depth_m[0], depths.sigma_m[0]) == pytest.approx((1260, 0.025 * 1260))


def test_one_borehole_gives_a_depth_but_claims_no_measured_error():
    model = fit_depths(tops_of("B", np.array([1.0]), 1200))
    score = model.horizons[0].scores["blend"]
    assert np.isnan([score.sigma_m, score.leave_one_out_m]).all()
    depths = predict_depths(model, times_of("B", 90_000, 1.5))["B"]
    assert (depths.depth_m[0], depths.sigma_m[0]) == pytest.approx((1800, 90))


@pytest.mark.parametrize("parents", [2, 6])
def test_sidetracks_do_not_flatter_the_errors(parents):
    tops = tops_of("B", TIME_S, EXACT["depth_on_time"] + NOISE_M)[:parents]
    sidetracks = [
        replace(t, well=f"{t.well} T2", place=Place(t.place.x_m + 0.5, 0), depth_m=t.depth_m + 0.02)
        for t in tops
    ]
    alone, doubled = only_horizon(tops), only_horizon(tops + sidetracks)
    assert (doubled.boreholes, doubled.sites) == (2 * parents, parents)
    assert set(doubled.scores) == set(alone.scores)
    expected_m = alone.scores["blend"].leave_one_out_m
    assert doubled.scores["blend"].leave_one_out_m == pytest.approx(expected_m, rel=0.01)


def test_sidetracks_that_disagree_do_not_make_the_surface_overshoot():
    tops = tops_of("B", TIME_S, 1200 * TIME_S)
    tops.append(replace(tops[3], well="T2", place=Place(1500.3, 0), depth_m=tops[3].depth_m + 10))
    depths = predict_depths(fit_depths(tops), times_of("B", np.arange(1000, 2000.0), 1.5))["B"]
    assert np.abs(depths.depth_m - 1800).max() < 10.5


def test_a_missing_top_costs_only_that_top():
    tops = two_horizons(EXACT["layers"])
    tops[0], tops[13] = replace(tops[0], depth_m=np.nan), replace(tops[13], time_s=np.nan)
    above, below = fit_depths(tops[:-1]).horizons
    assert (above.boreholes, below.boreholes) == (10, 11)
    assert below.scores["layers"].sigma_m == pytest.approx(0, abs=1e-6)


def test_equal_times_leave_out_the_models_that_need_a_slope():
    scores = only_horizon(tops_of("B", 1.5, 1800 + NOISE_M)).scores
    assert list(scores) == ["average_velocity", "blend"]
    assert scores["blend"].sigma_m == pytest.approx(NOISE_M.std(ddof=1))


def test_times_in_seconds_and_crossed_tops_draw_a_caution():
    assert "times in ms" in cautions(fit_depths(tops_of("B", TIME_S / 1000, 1200 * TIME_S)))[0]
    tops = two_horizons(np.append(500, EXACT["layers"][1:]))
    assert "In W00, A and B are in one order" in cautions(fit_depths(tops))[0]


def test_tops_without_times_are_refused():
    with pytest.raises(DataError, match="both a depth and a time"):
        fit_depths(tops_of("B", np.nan, ABOVE_M))
