"""The LAS files of `cases/`, and others as logging programs write them."""

import re

import numpy as np
import pytest

import minemon
from tests.electrical.tables import written
from tests.formats.deliveries import CASES

DEPTHS_M = np.arange(10.0, 15)
FIRST_VALUES = {"DT": 210, "RHOB": 2510, "GR": 50}


@pytest.mark.parametrize(
    ("name", "curves", "unit_m"),
    [
        ("feet_only_in_well_section", "DT RHOB", 0.3048),
        ("date_column", "DT RHOB", 1),
        ("wrapped_even_lines", "DT RHOB GR CALI SP", 1),
        ("wrapped_one_curve", "DT", 1),
        ("las3_commas", "DT RHOB", 1),
        ("las3_upper_case_sections", "DT RHOB", 1),
        ("las3_two_runs", "DT RHOB GR", 1),
        ("metre_in_cyrillic", "DT RHOB", 1),
    ],
)
def test_each_las_curve_has_its_own_values(name, curves, unit_m):
    logs = minemon.read_logs(CASES / f"{name}.las").logs
    assert [log.curve for log in logs] == curves.split()
    for log in logs[:3]:
        assert (log.z, log.z_unit) == (pytest.approx(unit_m * DEPTHS_M), "m")
        assert log.values == pytest.approx(FIRST_VALUES[log.curve] + np.arange(5))


@pytest.mark.parametrize(
    ("name", "words"),
    [("short_rows", "data row 2 (line 16)"), ("column_missing", "4 curves, but its data has 3")],
)
def test_las_values_that_do_not_fit_their_curves_are_refused(name, words):
    with pytest.raises(minemon.InputError, match=re.escape(words)):
        minemon.read_logs(CASES / f"{name}.las")


def las(index="DEPT.M", curve="GR.API", data="120 5\n240 6\n", version="2.0", well="WELL. A :"):
    return f"~V\nVERS. {version} :\nWRAP. NO :\n~W\n{well}\n~C\n{index} :\n{curve} :\n~A\n{data}"


LAS_FORMS = {
    "tenths of an inch": (las("TDEP  ..1IN"), 0.00254),
    "a dot before the mnemonic": (las(curve=".GR.API"), 1),
    "a dot after the unit": (las("DEPT.FT."), 0.3048),
    "an end-of-file mark": (las(data="120 5\n240 6\n\x1a"), 1),
    "words in a column": (las(curve="ROCK. :\nGR.API", data='120 "rock salt" 5\n240 clay 6\n'), 1),
    "a date and a time in one column": (
        las(curve="AT. :\nGR.API", data="120 2025-03-07 09:00 5\n240 2025-03-07 09:01 6\n"),
        1,
    ),
    "numbers that run together": (
        las(curve="GR.API :\nSP.MV", data="120 5.0-999.25\n240 6.0-999.25\n"),
        1,
    ),
    "the unit in the description": (las("DEPT. : depth (ft)\n#"), 0.3048),
    "sections that are no logs": (
        las().replace("~A", "~Comments\nWet.\nCold.\n~A") + "~Tops_Data | Tops_Definition\nH1 5\n",
        1,
    ),
    "wrapped, though it says not": (
        las(curve="GR.API :\nA. :\nB.", data="120\n5 -\n-\n240\n6 -\n-\n"),
        1,
    ),
    "words before the depth": (las("ROCK. :\nDEPT.M", data="salt 120 5\nclay 240 6\n"), 1),
    "the unit in the depth's name": (las("Depth(ft)."), 0.3048),
    "US survey feet": (las("DEPT.ftUS"), 1200 / 3937),
    "names and units over the columns": (las(data="DEPT GR\nM API\n-- --\n120 5\n240 6\n"), 1),
    "titles that only begin right": (las().replace("~C", "~Channels").replace("~A", "~All"), 1),
    "a hole's number for its name": (las(version="1.2", well="HOLE NUMBER :A"), 1),
    "version 1.2": (las(version="1.2", well="WELL. WELL : A"), 1),
}


@pytest.mark.parametrize("form", LAS_FORMS)
def test_las_is_read_as_logging_programs_write_it(tmp_path, form):
    text, unit_m = LAS_FORMS[form]
    (log,) = minemon.read_logs(written(tmp_path, text, "a.las")).logs
    assert (log.well, log.curve, log.values.tolist()) == ("A", "GR", [5, 6])
    assert log.z == pytest.approx([120 * unit_m, 240 * unit_m])


@pytest.mark.parametrize(
    ("first", "values"), [("INDEX.", (1, 2)), ("ETIM.S", (1, 2)), ("TIME.S", (600, 601))]
)
def test_a_count_or_a_clock_before_the_depth_is_not_the_depth(tmp_path, first, values):
    text = las(f"{first} :\nDEPT.M", data="{} 120 5\n{} 240 6\n".format(*values))
    found = minemon.read_logs(written(tmp_path, text, "a.las"))
    assert (found.logs[-1].z.tolist(), found.logs[-1].z_unit) == ([120, 240], "m")
    assert "so DEPT is taken" in found.warnings[0]


def test_a_log_against_travel_time_may_carry_its_depths(tmp_path):
    text = las("TWT.S :\nDEPT.M", data="0.1 120 5\n0.2 240 6\n")
    log = minemon.read_logs(written(tmp_path, text, "a.las")).logs[-1]
    assert (log.z.tolist(), log.z_unit) == ([100, 200], "ms")


@pytest.mark.parametrize(
    ("null", "cell", "is_told"),
    [("-999.25", "-999.3", False), ("****", "*****", False), ("-999.25", "5.x", True)],
)
def test_a_rounded_null_is_a_gap_and_a_garbled_value_is_named(tmp_path, null, cell, is_told):
    text = las(well=f"NULL. {null} :", data=f"120 5\n180 {cell}\n240 6\n")
    found = minemon.read_logs(written(tmp_path, text, "a.las"))
    assert found.logs[0].values == pytest.approx([5, np.nan, 6], nan_ok=True)
    assert ("line 11" in " ".join(found.warnings)) == is_told


@pytest.mark.parametrize(
    ("header", "place"),
    [
        ("X. 512000 m :\nY. 6 580 000,5 :", minemon.Place(512_000, 6_580_000.5)),
        ("X.ftUS 3937 :\nY.ftUS 0 :", minemon.Place(1200, 0)),
        ("X.DEG 56.1 :\nY.DEG 59.2 :", None),
        ("X. 512000 :\nY. 59 12'N :", None),
    ],
)
def test_a_las_files_coordinates_are_lengths_or_no_place(tmp_path, header, place):
    found = minemon.read_logs(written(tmp_path, las(well=header), "a.las"))
    assert found.logs[0].place == place
    assert ("is not a length" in " ".join(found.warnings)) == (place is None)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (las() + las(well="WELL. B :"), "several LAS files in one"),
        (las(curve="GR.API :\nSP.MV", data="DEPT SP GR\n120 50 5\n"), "in another order"),
        (las(curve="A. :\nB.", data="120 5 6\n").replace("~A\n", "~A DEPT B A\n"), "another order"),
    ],
)
def test_las_values_that_may_be_anothers_are_refused(tmp_path, text, words):
    with pytest.raises(minemon.InputError, match=words):
        minemon.read_logs(written(tmp_path, text, "a.las"))


def test_runs_of_one_curve_are_spliced(tmp_path):
    text = las() + "~C\nDEPT.M :\nGR.API :\n~A\n360 7\n"
    (log,) = minemon.read_logs(written(tmp_path, text, "a.las")).logs
    assert log.values.tolist() == [5, 6, 7]


@pytest.mark.parametrize(
    "header",
    [
        "Скважина;Горизонт;Расстояние, м;Глубина, м",
        "well;horizon;distance;depth",
        "well;horizon;position;distance",
    ],
)
def test_a_distance_beside_a_depth_is_a_position(tmp_path, header):
    (top,) = minemon.read_tops(written(tmp_path, f"{header};time_ms\nA;H1;40;20;16\n")).tops
    assert (top.place, top.depth_m) == (minemon.Place(40), 20)


def only_log(tmp_path, text):
    found = minemon.read_logs(written(tmp_path, text, "a.las"))
    return *found.logs, " ".join(found.warnings)


@pytest.mark.parametrize(
    ("null", "depths", "kept"),
    [
        (999.25, "999 999.25 999.5", [999, 999.25, 999.5]),
        (999.25, "998.75 999 999.25", [998.75, 999, 999.25]),
        (0, "0 1 2", [0, 1, 2]),
        (-999.25, "-998.75 -999 -999.25 -999.5", [998.75, 999, 999.25, 999.5]),
        (-999.25, "10 -999.25 12", [10, 12]),
        (999.25, "990 999.25 992 1000", [990, 992, 1000]),
    ],
)
def test_a_depth_that_equals_null_is_kept_where_it_is_in_turn(tmp_path, null, depths, kept):
    data = "".join(f"{depth} 5\n" for depth in depths.split())
    assert only_log(tmp_path, las(well=f"NULL. {null} :", data=data))[0].z.tolist() == kept


@pytest.mark.parametrize(
    ("index", "first", "second"),
    [
        ("TIME.s", 1741341600, 1741341610),
        ("TIME.", 45723.41, 45723.42),
        ("ETIM.S", 1, 2),
        ("DATE.", "2025-03-07", "2025-03-08"),
        ("DEPT.M", 120, 120),
    ],
)
def test_a_log_by_the_clock_or_at_one_place_has_no_depth(tmp_path, index, first, second):
    text = las(index, data=f"{first} 5\n{second} 6\n")
    with pytest.raises(minemon.InputError, match="it has no depth"):
        only_log(tmp_path, text)
    log, said = only_log(tmp_path, text + "~C\nDEPT.M :\nGR.API :\n~A\n1 7\n2 8\n")
    assert (log.values.tolist(), "has no depth" in said) == ([7, 8], True)


@pytest.mark.parametrize("step", ["{} 5 - -\n\n", "{} 5 - -\r\r\n", "{}\n5 - -\n"])
def test_a_log_down_and_up_again_is_read_however_its_rows_are_spaced(tmp_path, step):
    text = las(curve="GR.API :\nA. :\nB.", data="".join(map(step.format, (10, 11, 12, 11))))
    assert only_log(tmp_path, text)[0].z.tolist() == [10, 11, 12]


@pytest.mark.parametrize("first", [False, True])
def test_a_section_of_depths_alone_leaves_the_others_readable(tmp_path, first):
    lone = "~Curve\nMD.M :\n~Ascii\n11\n13\n"
    log, said = only_log(tmp_path, las().replace("~C", lone + "~C") if first else las() + lone)
    assert (log.values.tolist(), "~ASCII is not a log" in said) == ([5, 6], True)


def test_a_file_of_curves_and_data_alone_is_read_under_its_own_name(tmp_path):
    log, said = only_log(tmp_path, "~C" + las().partition("~C")[2])
    assert (log.well, log.z.tolist(), "~Well" in said) == ("a", [120, 240], True)
    with pytest.raises(minemon.InputError, match="no ~Curve section"):
        only_log(tmp_path, "~A\n120 5\n")


@pytest.mark.parametrize("well", ["WELL. BH-1 : well", "WELL. WELL : BH-1"])
def test_the_well_is_named_without_a_version(tmp_path, well):
    assert only_log(tmp_path, las(well=well).replace("VERS. 2.0 :\n", ""))[0].well == "BH-1"
