import io

import numpy as np
import pandas as pd
import pytest

from minemon.errors import DataError, InputError
from minemon.formats.borehole_files import describe, read_boreholes, read_logs, recognises
from minemon.formats.borehole_tables import read_times, read_tops
from minemon.model.wells import Place, Top, joined
from tests.boreholes.made import las_text, saved

HEADER = "well,horizon,x_m,y_m,depth_m,time_ms\n"
VOLVE_LAS = "volve/STAT1990__30-1__15-9-19_SR__COMPOSITE__1.LAS"


def test_tops_from_a_russian_spreadsheet_read_as_clean_ones(tmp_path):
    text = (
        "Отбивки\n\nСкважина;Горизонт;X;Y;Глубина, м;Время, с;Vrms\n12;Б;10,5;20;2400,5;1,9;2700\n"
    )
    (tmp_path / "t.csv").write_bytes(text.encode("cp1251"))
    assert read_tops(tmp_path / "t.csv").tops == (
        Top("12", "Б", Place(10.5, 20), 2400.5, 1.9, 2700),
    )


def test_negative_depths_are_reversed_with_a_warning_and_a_null_is_a_missing_top(tmp_path):
    rows = "A,H,0,0,-1200,1000\nB,H,9,0,-1300,1100\nC,H,20,0,-999.25,1050\nD,H,,,,\n"
    found = read_tops(saved(tmp_path, "t.csv", HEADER + rows))
    assert [top.depth_m for top in found.tops] == pytest.approx([1200, 1300, np.nan], nan_ok=True)
    assert "sign was reversed" in found.warnings[0]
    assert "no depth_m in row 4, 5" in found.warnings[1]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("A,H,0,0,12,10\nB,H,9,0,-13,11\nC,H,20,0,14,12\n", "row 3.*differs in sign"),
        ("A,H,0,0,12,10\na,h,0,0,15,10\n", "row 3.*differently from row 2"),
        ("A,H,,0,12,10\n", "row 2: it has no place"),
        ("A,H,0,0,deep,10\n", "row 2.*not a number"),
    ],
)
def test_tops_that_contradict_themselves_are_refused_by_row(tmp_path, rows, words):
    with pytest.raises(InputError, match=words):
        read_tops(saved(tmp_path, "t.csv", HEADER + rows))


def test_times_of_one_place_line_up_across_horizons(tmp_path):
    text = "horizon,x_m,y_m,time_ms\nA,0,0,100\nA,5,0,110\nB,5,0,210\n"
    times = read_times(saved(tmp_path, "t.csv", text))
    assert times.time_s == pytest.approx(np.array([[0.1, 0.11], [np.nan, 0.21]]), nan_ok=True)


def test_the_volve_las_file_is_read(shared):
    found = read_logs(shared(VOLVE_LAS))
    assert [log.curve for log in found.logs] == ["AC", "CALI", "DEN", "GR", "NEU", "RDEP", "RMED"]
    (gamma,) = found.logs_of("gr")
    assert (gamma.well, gamma.z_unit, gamma.unit) == ("15/9-19 SR", "m", "GAPI")
    assert (gamma.z[0], gamma.z[-1], gamma.values[0]) == pytest.approx((102.1568, 4636.514, 5.3274))
    assert np.isnan(found.logs[0].values[0])
    with pytest.raises(DataError, match=r"AC, CALI.*--curve"):
        found.logs_of()


def test_a_las_log_in_feet_and_logged_upward_comes_in_rising_metres(tmp_path):
    text = las_text("B-1", [30, 20, 10], [3, -999.25, 1], "X.M 500 :\nY.M 70.5 :", unit="F")
    (log,) = read_logs(saved(tmp_path, "b.las", text)).logs
    assert (log.well, log.place) == ("B-1", Place(500, 70.5))
    assert log.z == pytest.approx([3.048, 6.096, 9.144])
    assert log.values == pytest.approx([1, np.nan, 3], nan_ok=True)


def test_las_logs_are_placed_by_a_table_of_collars_or_by_their_tops(tmp_path):
    for well in ("007", "B 2"):
        saved(tmp_path, f"{well}.las", las_text(well, [1, 2], [5, 6]))
    saved(tmp_path, "collars.csv", "well,x_m,y_m\n007,10,20\n")
    saved(tmp_path, "tops.csv", HEADER + "b2,H2,33,44,20,\nb2,H1,30,40,10,\n")
    saved(tmp_path, "notes.txt", "Drilled in May.")
    assert [log.place for log in read_logs(tmp_path).logs_of()] == [Place(10, 20), Place(30, 40)]


@pytest.mark.parametrize("cut", [12, 75, -30])
def test_a_las_file_that_is_cut_short_is_refused(tmp_path, cut):
    text = las_text("B", [1, 2], [5, 6])
    with pytest.raises(InputError, match="Export it again"):
        read_logs(saved(tmp_path, "b.las", text[:cut]))


def test_a_workbook_may_hold_tops_and_logs_on_two_sheets(tmp_path):
    tops = pd.DataFrame({"well": ["A"], "horizon": "H1", "position_m": 40, "depth_m": 20})
    logs = pd.DataFrame({"well": "A", "time (s)": [0.002, 0.001], "value (API)": [6, 5]})
    with pd.ExcelWriter(tmp_path / "b.xlsx") as workbook:
        tops.to_excel(workbook, sheet_name="Tops", index=False)
        logs.to_excel(workbook, sheet_name="Logs", index=False)
    files = {"b.xlsx": tmp_path / "b.xlsx"}
    (log,) = read_boreholes(files).placed_logs()
    assert (log.place, log.z_unit, log.unit) == (Place(40), "ms", "API")
    assert [*log.z, *log.values] == pytest.approx([1, 2, 5, 6])
    assert describe(files, read_boreholes(files))["tops"] == 1


@pytest.mark.parametrize(
    ("header", "known"),
    [
        (HEADER, True),
        ("well,x_m,y_m,z,value", True),
        ("position_m,sp_mv,rho_100", False),
        ("file,source_m,first_receiver_m,receiver_step_m", False),
    ],
)
def test_borehole_tables_are_told_from_others_by_content(tmp_path, header, known):
    assert recognises(saved(tmp_path, "2025-03-07.csv", f"{header}\n1,2,3\n")) is known


def test_logs_without_a_value_column_are_not_mistaken_for_collars(tmp_path):
    path = saved(tmp_path, "l.csv", "well,x_m,y_m,z,GR\nA,0,0,1,5\nA,0,0,2,6\n")
    with pytest.raises(InputError, match=r"no column horizon .* or value"):
        read_logs(path)


COLLARS = "HOLE_ID,EASTING,NORTHING,RL,MAX_DEPTH\nD1,5010,8003,-310,60\nD2,5110,8033,-311,40\n"
INTERVALS = (
    "HOLE_ID,FROM,TO,LITHOLOGY\nD1,0,9,Salt\nD1,19.2,37.4,Marl\nD1,9,19.2,Salt\nD1,37.4,50,Salt\n"
    "D2,0,18.7,Salt\nD2,18.7,40,Marl\n"
)
# The bed in which D2 ends has no far side there.
FAR_SIDES = [("D1", "Salt", 19.2), ("D1", "Marl", 37.4), ("D1", "Salt 2", 50), ("D2", "Salt", 18.7)]


def delivered(folder, **texts):
    return read_boreholes({name: saved(folder, f"{name}.csv", t) for name, t in texts.items()})


def assert_far_sides(found):
    assert [(top.well, top.horizon, top.depth_m) for top in found.tops] == FAR_SIDES
    assert [top.place for top in found.tops] == [Place(5010, 8003)] * 3 + [Place(5110, 8033)]


@pytest.mark.parametrize(
    "heading",
    ["HOLE_ID,FROM,TO,LITHOLOGY", "BHID,Depth From (m),Depth To (m),Rock", "Скважина,От,До,Порода"],
)
def test_collars_and_intervals_give_the_far_side_of_each_bed(tmp_path, heading):
    intervals = INTERVALS.replace("HOLE_ID,FROM,TO,LITHOLOGY", heading)
    found = delivered(tmp_path, collar=COLLARS, geology=intervals)
    assert_far_sides(found)
    assert found.warnings == ()


@pytest.mark.parametrize("heading", ["DIP,AZIMUTH", "Dip (deg),Azimuth (°)"])
def test_an_inclined_hole_gives_its_tops_where_it_meets_them(tmp_path, heading):
    collars = f"HOLE_ID,EASTING,NORTHING,MAX_DEPTH,{heading}\nD1,100,200,60,-30,90\n"
    intervals = "HOLE_ID,FROM,TO,LITHOLOGY\nD1,0,40,Salt\nD1,40,60,Marl\n"
    found = delivered(tmp_path, collar=collars, geology=intervals)
    (top,) = joined([found]).tops
    assert (top.place.x_m, top.place.y_m, top.depth_m) == pytest.approx((134.641, 200, 20))


def test_collars_may_come_in_a_later_delivery(tmp_path):
    first = delivered(tmp_path, geology=INTERVALS)
    assert "D1, D2 came without a place" in first.warnings[0]
    assert "max_depth_m" in first.warnings[1]
    assert_far_sides(joined([first, delivered(tmp_path, collar=COLLARS)]))


def test_tops_without_places_take_their_collars(tmp_path):
    found = delivered(tmp_path, collar=COLLARS, tops="hole,horizon,depth\nd2,H1,20\n")
    assert [top.place for top in found.tops] == [Place(5110, 8033)]


def test_no_table_or_sheet_is_passed_over_in_silence(tmp_path):
    sheets = {
        "Collar": COLLARS,
        "Geology": INTERVALS,
        "Assay": "HOLE_ID,FROM,TO,KCl\nD1,0,9,31\n",
        "Survey": "HOLE_ID,DEPTH,DIP\nD1,0,90\nD1,30,89\n",
        "Odd": "p,q\n1,2\n3,4\n",
    }
    with pd.ExcelWriter(book := tmp_path / "b.xlsx") as workbook:
        for name, text in (sheets | {"Note": "Drilled in May"}).items():
            pd.read_csv(io.StringIO(text)).to_excel(workbook, sheet_name=name, index=False)
    for found in delivered(tmp_path, **sheets), read_boreholes({"b.xlsx": book}):
        assert_far_sides(found)
        named = [name for name in [*sheets, "Note"] if name in " ".join(found.warnings)]
        assert named == ["Assay", "Survey", "Odd"]
