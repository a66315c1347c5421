from dataclasses import replace

import numpy as np
import pytest

from minemon.boreholes.section import krige_sections
from minemon.boreholes.tie import Profile, tie_line
from minemon.errors import DataError
from minemon.model.results import Stack
from minemon.model.survey import Axis
from minemon.model.wells import UNPLACED, Log, Place, Top

AXIS = Axis(5000, 8000, 0.6, 0.8)
POSITIONS_M = np.arange(0, 201.0, 10)
TRUE_M = np.array([[20], [40], [60]]) + 3 * np.sin(POSITIONS_M / 40)
TIME_S = 2 * TRUE_M / 2400
TIMES_S = np.arange(0, 0.07, 0.0005)
STACK = Stack(POSITIONS_M, TIMES_S, np.sinc((TIMES_S - TIME_S[..., None]) / 0.002).sum(axis=0))
# The law is 10 % too fast.
PROFILE = Profile(
    ("H1", "H2", "H3"),
    POSITIONS_M,
    TIME_S,
    np.full_like(TIME_S, 2640),
    1.1 * TRUE_M,
    STACK,
    AXIS,
    20,
)


def place(column):
    return Place(*AXIS.xy_m(POSITIONS_M[column]))


def tops(columns=(2, 9, 17), rows=(0, 1, 2)):
    return [
        Top(f"B{column}", f"H{row + 1}", place(column), TRUE_M[row, column], np.nan)
        for column in columns
        for row in rows
    ]


def test_tops_correct_a_law_that_is_too_fast():
    distances = tie_line(PROFILE, tops()).distances
    assert distances.distance_m == pytest.approx(TRUE_M)
    assert distances.sigma_m[:, [2, 9, 17]] == pytest.approx(0, abs=1e-4)
    assert (distances.sigma_m[:, 5] > 0.1).all()


def test_names_match_in_any_case_or_alphabet_and_places_may_be_positions():
    given = [
        replace(top, horizon="н 1", place=Place(10.0 * int(top.well[1:]))) for top in tops(rows=[0])
    ]
    assert tie_line(PROFILE, given).distances.distance_m[0] == pytest.approx(TRUE_M[0])


def test_a_horizon_that_no_borehole_reaches_follows_the_others_with_a_wider_error():
    tie = tie_line(PROFILE, tops(rows=(0, 1)))
    assert tie.distances.distance_m[2] == pytest.approx(TRUE_M[2])
    assert (tie.distances.sigma_m[2] >= 2 - 1e-6).all()
    assert any(note.startswith("H3 has tops in fewer than 2") for note in tie.notes)


def test_where_a_horizon_was_not_picked_it_has_no_distance():
    time_s = TIME_S.copy()
    time_s[1, 5] = np.nan
    distance_m = tie_line(replace(PROFILE, time_s=time_s), tops()).distances.distance_m
    assert distance_m == pytest.approx(np.where(np.isnan(time_s), np.nan, TRUE_M), nan_ok=True)


def test_a_borehole_far_from_the_line_counts_only_with_its_own_time():
    far = Top("Far", "H1", Place(4000, 8000), 24, np.nan)
    assert "Far is left out: it is 1000 m" in tie_line(PROFILE, [*tops(), far]).notes[0]
    assert tie_line(PROFILE, [*tops(), replace(far, time_s=0.02)]).model.horizons[0].boreholes == 4


def test_a_top_from_another_datum_is_left_out_by_name():
    tie = tie_line(PROFILE, [*tops(), Top("Deep", "H2", place(5), 340, np.nan)])
    assert tie.distances.distance_m == pytest.approx(TRUE_M)
    assert tie.notes[0].startswith("H2 in Deep is left out: it is at 340 m")


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ([], "no tops"),
        (tops(columns=[2]), "2 separate boreholes"),
        ([*tops([2]), *(replace(top, well="T2") for top in tops([2]))], "2 separate boreholes"),
        ([replace(top, horizon="Salt") for top in tops()], "name Salt, but .* H1, H2, H3"),
        ([replace(top, depth_m=top.depth_m / 0.3048) for top in tops()], "in metres"),
    ],
)
def test_a_tie_that_cannot_be_made_says_why(given, words):
    with pytest.raises(DataError, match=words):
        tie_line(PROFILE, given)


@pytest.mark.parametrize(("z_unit", "per_metre"), [(None, 1), ("ms", 2000 / 2400)])
def test_the_kriged_section_bends_with_the_horizons(z_unit, per_metre):
    z_m = np.arange(0, 90, 0.25)
    logs = [
        Log(
            f"B{k}", "Clay", place(k), per_metre * z_m, 1.0 * TRUE_M[:, k].searchsorted(z_m), z_unit
        )
        for k in (2, 9, 17)
    ]
    (section,), notes = krige_sections(PROFILE, TRUE_M, logs)
    truth = np.array([horizons_m.searchsorted(section.distances_m) for horizons_m in TRUE_M.T])
    assert np.mean(np.abs(section.values - truth) < 0.1) > 0.98
    assert (list(section.wells_m), notes) == (pytest.approx([20, 90, 170]), [])


@pytest.mark.parametrize("typed_m", [None, 34.6, 46.3])
def test_one_mistyped_top_is_pointed_out_with_the_depth_that_the_others_give(typed_m):
    errors = 1 + 0.01 * np.random.default_rng(0).standard_normal(15)
    drilled = tops((1, 4, 9, 13, 18))
    given = [replace(top, depth_m=top.depth_m * e) for top, e in zip(drilled, errors, strict=True)]
    assert (given[4].well, given[4].horizon, round(drilled[4].depth_m, 1)) == ("B4", "H2", 42.5)
    given[4] = replace(given[4], depth_m=typed_m or given[4].depth_m)
    told = [note for note in tie_line(PROFILE, given).notes if "typing mistake" in note]
    start = f"H2 in B4 is at {typed_m} m, but the other boreholes put it at 42."
    assert [note.startswith(start) for note in told] == ([True] if typed_m else [])


def test_a_top_whose_collar_is_not_known_is_left_out_by_name():
    tie = tie_line(PROFILE, [*tops(), Top("B0", "H1", UNPLACED, 20, np.nan, by_collar=True)])
    assert "B0 is left out: no table of collars gives its place." in tie.notes
