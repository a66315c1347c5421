from dataclasses import replace

import numpy as np
import pytest

from minemon.boreholes.kriging import Volume, double_krige, filled, horizons_at_traces
from minemon.errors import DataError
from minemon.model.wells import Log, Place, Surface

X_M = 10.0 * np.arange(21)
Z = np.arange(40.0)
ALIKE = Volume(X_M[:, None] * [1, 0], Z, np.tile(np.sin(Z), (21, 1)))


def log(x_m, values, z=Z, y_m=0.0, **more):
    return Log(f"W{x_m:g}", "value", Place(x_m, y_m), z, np.full(z.size, values, float), **more)


def surface(x_m, z):
    return Surface("H", np.array(x_m, float)[:, None] * [1, 0], np.full(len(x_m), z, float))


@pytest.mark.parametrize("values", [ALIKE.values, ALIKE.values * (Z > 20), ALIKE.values * 0 + 3])
def test_identical_muted_or_constant_traces_fall_back_on_distance(values):
    result = double_krige(replace(ALIKE, values=values), [log(0, 1), log(100, 2), log(200, 3)])
    assert result.values == pytest.approx(np.tile(1 + X_M[:, None] / 100, Z.size), abs=0.04)
    assert result.values[[0, 10, 20], 5] == pytest.approx([1, 2, 3])


def test_a_trace_takes_after_the_borehole_that_it_resembles_not_the_nearest():
    values = np.where(X_M[:, None] < 30, np.sin(Z), -np.sin(Z))
    result = double_krige(replace(ALIKE, values=values), [log(0, 1), log(200, 5)])
    assert result.values[[2, 3], 20] == pytest.approx([1, 5])


def test_a_dead_trace_at_a_borehole_is_no_trouble():
    values = ALIKE.values.copy()
    values[[0, 7]] = [[np.nan], [0]]
    result = double_krige(replace(ALIKE, values=values), [log(0, 1), log(200, 3)])
    assert result.values[[0, 7], 20] == pytest.approx([1, 1.7], abs=0.02)


@pytest.mark.parametrize("rows_missing", [False, True])
def test_in_a_gap_the_other_boreholes_speak_and_beside_it_the_log_is_honoured(rows_missing):
    gap = (Z > 9) & (Z < 20)
    broken = log(0, 1, Z[~gap]) if rows_missing else log(0, np.where(gap, np.nan, 1))
    result = double_krige(ALIKE, [broken, log(200, 3)], [surface([0, 200], [5.3, 5.3])])
    assert result.values[0] == pytest.approx(np.where(gap, 3, 1))


def test_levels_that_no_log_reaches_are_unknown_and_are_filled_from_their_own_trace():
    result = double_krige(ALIKE, [log(0, 1, Z[:30]), log(200, 3, Z[:30])])
    assert np.isnan(result.values[:, 30:]).all()
    assert result.unreached_pct == 25
    assert filled(result.values)[:, -1] == pytest.approx(result.values[:, 29])


def test_a_fine_log_is_averaged_over_a_sample_and_does_not_alias():
    z = np.arange(-1, 41, 0.02)
    result = double_krige(ALIKE, [log(0, 5 + np.cos(2 * np.pi * z), z)])
    assert result.values == pytest.approx(5, abs=0.01)
    assert np.isnan(result.leave_one_out)


@pytest.mark.parametrize("base_x_m", [X_M, X_M[:11]], ids=["crossing", "not picked beyond"])
def test_a_layer_that_pinches_out_keeps_its_own_rock_and_stays_shut(base_x_m):
    top = 15.2 - X_M / 40
    base = top + 10 - X_M / 10
    truth = np.where(top[:, None] > Z, 1, np.where(base[:, None] > Z, 9, 2))
    logs = []
    for k in (0, 20):
        edges = np.array([top[k], max(top[k], base[k])])
        z = np.unique([*np.arange(-20, 60, 0.5), *(edges - 1e-9), *(edges + 1e-9)])
        logs.append(log(X_M[k], np.where(z < edges[0], 1, np.where(z < edges[1], 9, 2)), z))
    horizons = [surface(X_M, top), surface(base_x_m, base[: base_x_m.size])]
    assert double_krige(ALIKE, logs, horizons).values == pytest.approx(truth)


def test_sparse_horizon_points_are_interpolated_on_a_slanting_line_and_in_a_cube():
    slanting = replace(ALIKE, xy_m=X_M[:, None] * [0.6, 0.8] + [435_000, 6_478_000])
    ends = Surface("H", slanting.xy_m[[0, -1]], np.array([10.0, 30.0]))
    assert horizons_at_traces([ends], slanting)[0] == pytest.approx(10 + X_M / 10)
    xy_m = 10.0 * np.indices((5, 5)).reshape(2, -1).T
    corners_m = np.array([[-5.0, -5], [50, -5], [-5, 50], [50, 50]])
    plane = Surface("H", corners_m, corners_m @ [0.1, 0.2])
    assert horizons_at_traces([plane], Volume(xy_m, Z, np.ones((25, 40))))[0] == pytest.approx(
        xy_m @ [0.1, 0.2]
    )


def test_sidetracks_on_one_trace_are_averaged_and_left_out_together():
    result = double_krige(ALIKE, [log(0, 1), log(0.5, 2), log(200, 4)])
    assert result.values[0] == pytest.approx(1.5)
    assert result.leave_one_out == pytest.approx(2.5)
    assert result.notes == ("W0 + W0.5 share a trace, and are averaged.",)


def test_logs_that_lie_elsewhere_are_left_out_by_name():
    logs = [log(0, 1), log(50, 9, y_m=900), log(90, 9, Z + 500), replace(log(70, 9), place=None)]
    result = double_krige(ALIKE, logs)
    assert result.values == pytest.approx(1)
    assert [note.split(" is left out")[0] for note in result.notes] == ["W50", "W90", "W70"]


@pytest.mark.parametrize(
    ("attribute", "logs", "horizons", "words"),
    [
        (ALIKE, [log(9000, 1)], [], "8800 m from the nearest trace"),
        (ALIKE, [log(0, 1)], [surface([5000, 6000], 9)], "horizon H lies 4800 m"),
        (ALIKE, [log(0, 1, z_unit="m"), log(50, 1, z_unit="ms")], [], "some in ms"),
        (ALIKE, [log(0, 1, unit="m/s"), log(50, 1, unit="km/s")], [], "km/s and m/s"),
        (replace(ALIKE, xy_m=0 * ALIKE.xy_m), [log(0, 1)], [], "at one place"),
        (replace(ALIKE, values=0 * ALIKE.values), [log(0, 1)], [], "zero throughout"),
        (replace(ALIKE, xy_m=X_M[:, None] * [1, 1]), [log(0, 1, y_m=None)], [], "y_m"),
    ],
)
def test_what_cannot_be_kriged_is_refused_with_its_cause(attribute, logs, horizons, words):
    with pytest.raises(DataError, match=words):
        double_krige(attribute, logs, horizons)
