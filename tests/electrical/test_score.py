from datetime import datetime

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy import stats
from scipy.spatial.distance import mahalanobis

from benchmarks.electrical import CASES, IN_SOME_CHANNELS, WIDTHS
from minemon.demo import mine
from minemon.demo.site import RESISTIVITIES_OHM_M, SELF_POTENTIAL_MV, write_electrical
from minemon.electrical import scoring
from minemon.electrical.background import robust_background
from minemon.electrical.frames import rare_combinations
from minemon.electrical.scoring import relative_frequencies, surrogates, window_features
from minemon.errors import DataError, SettingsError
from tests.electrical.tables import walked


def flagged_m(result):
    return result.position_m[result.anomalous.fillna(False)].to_numpy()


def test_a_case_worked_by_hand_gives_the_exact_score_and_shares():
    """20 stations, so 6 bins; windows of 3. All is level but for SP at station 5 and a
    resistivity that is ten times higher from station 15 on.

    SP mean and deviation: stations 4-6 share the top bin (3/20), the rest the lowest (17/20).
    Mean of log resistivity, as a share of the step: 0 up to station 13 (14/20), 1/3 at 14 and
    2/3 at 15 (1/20 each), 1 from 16 on (4/20). Its deviation: 14 and 15 (2/20), the rest (18/20).
    """
    station = np.arange(20)
    table = {
        "position_m": 10.0 * station,
        "sp_mv": np.where(station == 5, -30, 0),
        "rho_100": np.where(station >= 15, 1000, 100),
    }
    result = rare_combinations(table, window_stations=3)
    counts = np.full(20, 17 + 17 + 14 + 18)
    counts[4:7] = 3 + 3 + 14 + 18
    counts[14:16] = 17 + 17 + 1 + 2
    counts[16:] = 17 + 17 + 4 + 18
    assert result.rare_score.tolist() == (counts / 80).tolist()
    shares = result[["sp_mv mean", "sp_mv std", "rho_100 mean", "rho_100 std"]]
    assert_allclose(shares.loc[5], [0.5, 0.5, 0, 0])
    assert_allclose(shares.loc[14], np.log([1, 1, 14, 9]) / np.log(14 * 9))


@pytest.mark.parametrize("rounded", [False, True], ids=["as measured", "in whole numbers"])
def test_units_and_the_order_of_rows_and_columns_change_nothing(rounded):
    table = walked([100]).round(0 if rounded else 9)
    other = table.assign(sp_mv=table.sp_mv / 1000 + 0.25, rho_100=table.rho_100 / 1000)
    result, again = rare_combinations(table), rare_combinations(other.iloc[::-1, ::-1])
    exact = ["position_m", "rare_score", "threshold", "anomalous", "distance_class"]
    pd.testing.assert_frame_equal(result[exact], again[exact], check_exact=True)
    pd.testing.assert_frame_equal(result, again)


def test_window_statistics_agree_with_scipy():
    values = np.random.default_rng(0).standard_normal(12)
    names = ["mean", "std", "gradient", "skewness", "kurtosis"]
    features = window_features(values[None], 7, names)[0]
    for station in range(12):
        seen = values[max(0, station - 3) : station + 4]
        slope = stats.linregress(np.arange(len(seen)), seen).slope
        expected = [seen.mean(), seen.std(), slope, stats.skew(seen), stats.kurtosis(seen) + 3]
        assert_allclose(features[:, station], expected)


def test_frequencies_agree_with_numpys_histogram_by_sturges_rule():
    values = np.random.default_rng(0).lognormal(size=150)
    counts, edges = np.histogram(values, "sturges")
    expected = counts[np.digitize(values, edges[1:-1])] / 150
    assert_allclose(relative_frequencies(np.r_[values, np.nan]), np.r_[expected, np.nan])


def test_general_distance_is_the_mahalanobis_distance_from_the_background(monkeypatch):
    monkeypatch.setattr(scoring, "RIDGE", 0)
    background = np.random.default_rng(0).multivariate_normal([0, 0], [[1, 0.9], [0.9, 1]], 80)
    stations = np.vstack([background, np.full((20, 2), [40, -25])])
    precision = np.linalg.inv(np.cov(background.T, ddof=0))
    expected = [mahalanobis(point, background.mean(axis=0), precision) for point in stations]
    assert_allclose(scoring.general_distances(stations.T), expected)


def test_surrogates_keep_the_channels_correlation_and_their_gaps():
    common, own = np.random.default_rng(0).standard_normal((2, 201))
    values = np.array([common, 0.8 * common + 0.6 * own])
    values[0, 200] = np.nan
    lines = np.vstack(list(surrogates(values, 50)))
    assert (np.isnan(lines) == np.isnan(values)).all()
    assert_allclose([np.corrcoef(line[:, :200])[0, 1] for line in lines], 0.8, atol=0.06)


def test_few_featureless_lines_are_flagged():
    assert CASES["smooth background"].rates_pct(120, planted=False)[0] <= 3


@pytest.mark.parametrize("case", ["smooth background", "resistivities correlated at 0.8"])
def test_nine_in_ten_planted_anomalies_are_found(case):
    assert CASES[case].rates_pct(30, planted=True)[0] >= 90


def test_opposite_anomalies_fall_in_different_classes_and_the_rest_in_class_zero():
    table = walked([60])
    table.loc[table.position_m.between(174, 186), "sp_mv"] += 60
    by_place = rare_combinations(table).set_index("position_m").distance_class
    assert 0 != by_place[60] != by_place[180] != 0
    assert (by_place.loc[80:160] == 0).all()


def test_the_shares_name_the_channel_that_is_unusual():
    table = walked()
    table.loc[table.position_m.between(94, 106), "rho_200"] *= 5
    shares = rare_combinations(table).set_index("position_m").filter(like=" ").loc[100]
    assert shares.idxmax() == "rho_200 mean"
    assert shares.sum() == pytest.approx(1)


def test_channels_on_different_stations_and_with_gaps_still_show_the_anomaly():
    table = walked([100])
    potential = table[["position_m", "sp_mv"]].drop(index=range(90, 100))
    resistivity = table.drop(columns="sp_mv").iloc[::2].eval("position_m = position_m + 0.7")
    result = rare_combinations(pd.concat([potential, resistivity]))
    assert flagged_m(result).size
    assert np.abs(flagged_m(result) - 100).max() <= 12
    in_gap = result[result.position_m.between(182, 196)]
    assert in_gap["sp_mv mean"].isna().all()
    assert in_gap.rare_score.notna().tolist() == [True] * 3


def test_no_window_reaches_across_a_break_in_the_line():
    positions_m = np.r_[0:15, 100:115]
    table = {"position_m": positions_m, "sp_mv": np.where(positions_m < 50, 0, 40)}
    # Half the stations share each level, and no window has any deviation.
    assert (rare_combinations(table).rare_score == (0.5 + 1) / 2).all()


@pytest.mark.parametrize("stations", [1, 2, 19])
def test_a_short_profile_has_no_score_and_says_why(stations):
    result = rare_combinations(walked(stations=stations))
    assert len(result) == stations
    assert result.drop(columns="position_m").isna().all(axis=None)
    assert f"It has {stations} station" in result.attrs["notes"][0]


def test_a_short_or_dead_channel_is_left_out_and_named():
    table = walked([100])
    result = rare_combinations(table.assign(rho_200=table.rho_200[:5], rho_400=99))
    expected = rare_combinations(table[["position_m", "sp_mv", "rho_100"]])
    assert result.rare_score.equals(expected.rare_score)
    assert [note.split()[0] for note in result.attrs["notes"]] == ["rho_200", "rho_400"]


def test_a_steady_slope_is_no_anomaly():
    assert not rare_combinations({"position_m": range(60), "sp_mv": range(60)}).anomalous.any()


def test_all_five_statistics_can_be_asked_for():
    statistics = ["mean", "std", "gradient", "skewness", "kurtosis"]
    result = rare_combinations(walked([100]), statistics=statistics)
    assert len(result.filter(like=" ").columns) == 20
    assert abs(result.position_m[result.rare_score.idxmin()] - 100) <= 10


@pytest.mark.parametrize(
    ("column", "value", "fault"),
    [("rho_100", 0, "positive"), ("sp_mv", "x", "not a number"), ("position_m", 0, "repeats")],
)
def test_a_bad_table_is_refused_with_its_row(column, value, fault):
    table = walked().astype(object)
    table.loc[7, column] = value
    with pytest.raises(DataError, match=f"Row 7 .*{fault}"):
        rare_combinations(table)


def test_an_even_window_is_refused():
    with pytest.raises(SettingsError, match="odd"):
        rare_combinations(walked(), window_stations=4)


@pytest.mark.parametrize("bell", [False, True], ids=["box", "bell"])
@pytest.mark.parametrize("width", WIDTHS)
def test_an_anomaly_is_reported_over_its_whole_width_and_little_more(width, bell):
    for seed, case in enumerate(["smooth background", "a tenth of the readings missing"]):
        covered, reported = CASES[case].extent(100 + seed, width, bell)
        assert covered >= 0.8
        assert reported < 1.5


def test_two_bodies_stay_two_and_each_is_flagged_in_its_middle():
    table = walked(stations=200)
    bodies = table.position_m.between(60, 110) | table.position_m.between(200, 230)
    table.loc[bodies, ["rho_100", "rho_200", "rho_400"]] /= 4
    assert flagged_m(rare_combinations(table)).tolist() == table.position_m[bodies].tolist()


@pytest.mark.parametrize("bell", [False, True], ids=["box", "bell"])
@pytest.mark.parametrize("case", ["smooth background", "a tenth of the readings missing"])
def test_several_anomalies_do_not_hide_each_other(case, bell):
    trials = [CASES[case].several(seed, 80, bell) for seed in range(3)]
    assert all(all(hits) and not false for hits, false in trials)


@pytest.mark.parametrize("bell", [False, True], ids=["box", "bell"])
def test_several_anomalies_are_found_in_self_potential_alone(bell):
    case = IN_SOME_CHANNELS["in self-potential alone"]
    hits = np.concatenate([case.several(seed, 80, bell)[0] for seed in range(10)])
    assert hits.mean() >= 0.95


@pytest.mark.parametrize(
    ("centre_m", "width_m", "everywhere"),
    [
        *((61, 44, True), (95, 25, True), (269, 60, True), (61, 44, False), (95, 25, False)),
        pytest.param(
            *(269, 60, False),
            marks=pytest.mark.xfail(strict=True, reason="so broad in one channel, it is a swell"),
        ),
    ],
)
def test_a_second_anomaly_on_the_demos_line_hides_neither(tmp_path, centre_m, width_m, everywhere):
    day = datetime(2025, 6, 1)
    first = (mine.ZONE_CENTRE_M, mine.ZONE_WIDTH_M, day)
    write_electrical(tmp_path, [day], mine.WEAKENING.line.length_m, first, seed=0)
    table = pd.read_csv(next(tmp_path.iterdir()))
    # A Gaussian, which is none of the shapes that are fitted.
    sigmas = 7 * np.exp(-8 * ((table.position_m - centre_m) / width_m) ** 2)
    table["sp_mv"] -= SELF_POTENTIAL_MV[1] * sigmas
    for name, (_, spread) in RESISTIVITIES_OHM_M.items():
        table[name] *= np.exp(-spread * sigmas * everywhere)
    distances_m = np.abs(flagged_m(rare_combinations(table))[:, None] - [first[0], centre_m])
    assert distances_m.min(axis=0).max() <= 1
    assert (distances_m <= [first[1], width_m]).any(axis=1).all()


@pytest.mark.parametrize("count", [3, 12])
def test_anomalies_on_a_third_of_the_line_are_found_by_both_methods(count):
    centres_m = 42 * np.arange(count) + 20
    result = rare_combinations(walked(centres_m, stations=21 * count))
    planted = np.abs(result.position_m.to_numpy()[:, None] - centres_m).min(axis=1) <= 6
    assert result.anomalous.tolist() == planted.tolist()
    assert (result.set_index("position_m").distance_class[centres_m] > 0).all()


def test_a_tall_anomaly_does_not_hide_a_low_one():
    table = walked([60], stations=200)
    table.loc[table.position_m.between(280, 310), "sp_mv"] -= 4000
    found_m = flagged_m(rare_combinations(table))
    assert found_m.tolist() == [*range(54, 67, 2), *range(280, 311, 2)]


def test_one_bad_reading_is_no_body():
    values = np.random.default_rng(0).standard_normal((4, 100))
    values[1, 40] = 9
    assert not robust_background(values, 0.025, 3).bodies.any()


@pytest.mark.parametrize("end_m", [0, 238])
def test_an_anomaly_that_runs_off_an_end_is_found_beside_another(end_m):
    table = walked([120])
    from_end_m = (table.position_m - end_m).abs()
    for name in "rho_100", "rho_200", "rho_400":
        table[name] *= 0.5 ** np.exp(-((from_end_m / 12) ** 2))
    assert {end_m, 120} <= set(flagged_m(rare_combinations(table)))
