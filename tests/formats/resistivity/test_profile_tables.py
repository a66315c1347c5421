from datetime import datetime

import pandas as pd
import pytest
from openpyxl import Workbook

from minemon.errors import InputError
from minemon.formats.resistivity.files import recognises
from minemon.formats.resistivity.frames import read_profiles
from tests.electrical.tables import parts_of, values, written
from tests.formats.deliveries import facts

EXPECTED = {"sp_mv": {0: -1.5, 10: 2}, "rho_100": {0: 80, 10: 90.5}, "rho_200": {0: 120}}
FORMS = {
    "plain": "position_m,sp_mv,rho_100,rho_200\n0,-1.5,80,120\n10,2,90.5,\n",
    "walked backwards": "position_m\tsp_mv\trho_100\trho_200\n10\t2\t90.5\t-\n0\t-1.5\t80\t120\n",
    "other units": "Distance (km),SP (V),Rho 100 (kohm-m),rho_200_ohm_m\n"
    "0,-0.0015,0.08,120\n0.01,0.002,0.0905,n/a\n",
    "russian": "Профиль 7\n\nПК;ЕП, мВ;ρк АВ=100;КС (АВ=200 м)\n0;-1,5;80;120\n1;2;90,5;\n",
    "units before the spacing": "Пикет;ЕП;ρк, Ом·м (АВ=100);АВ=200\n0;-1,5;80;120\n1;2;90,5;\n",
    "rho lost in saving": "Пикет;ЕП;?к АВ=100;рк 200\n0;-1,5;80;120\n1;2;90,5;\n",
    "merged heading": "ПК;ЕП;ρк, Ом·м;\n;;АВ=100;АВ=200\n0;-1,5;80;120\n1;2;90,5;\n",
    "half spacings": "x,SP,AB/2=50,AB/2 = 100 m\n0,-1.5,80,120\n10,2,90.5,\n",
    "long": "position_m,ab_m,rho,sp_mv\n0,100,80,-1.5\n0,200,120,-1.5\n10,100,90.5,2\n",
    "long by half spacing": "ПК;АВ/2, м;ρк;ЕП\n0;50;80;-1,5\n0;100;120;\n1;50;90,5;\n1;;;2\n",
    "long with merged positions": "position_m,AB,rho_ohm_m,sp_mv\n0,100,80,-1.5\n,200,120,\n"
    "10,100,90.5,2\n",
    "long by channel": "position_m,channel,value\n0,sp_mv,-1.5\n10,SP,2\n0,rho_100,80\n"
    "10,rho_100,90.5\n0,AB=200,120\n",
    "pegs and metres": "ПК;ЕП;АВ=100;АВ=200\nПК0+0;-1,5;80;120\nПК 0+10;2;90,5;\n",
    "pegs beside coordinates": "PK,X,Y,sp,rho100,rho200\n"
    "0,500,900,-1.5,80,120\n1,506,908,2,90.5,\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_way_of_writing_a_table_gives_the_same_profile(tmp_path, form):
    (part,) = parts_of(written(tmp_path, FORMS[form]), peg_spacing_m=10)
    assert values(part) == EXPECTED


@pytest.mark.parametrize(
    ("rows", "fault"),
    [
        ("0,1,80\n10,2,0", "row 3: '0' in column 'rho_100' is not a positive resistivity"),
        ("0,1,-80\n10,2,90", "row 2: '-80' in column 'rho_100' is not a positive"),
        ("0,1,80\n\n10,wet,90", "row 4: 'wet' in column 'sp_mv' is not a number"),
        ("0,1,80\n10,2,90\n0,3,85", "row 4: the station at 0 m is repeated: row 2"),
        ("0,1,80\n,2,90", "row 3: column 'position_m' has no value"),
        ("0,,\n10,,", "holds no self-potential and no resistivity"),
    ],
)
def test_bad_input_is_refused_with_its_row(tmp_path, rows, fault):
    with pytest.raises(InputError, match=fault):
        parts_of(written(tmp_path, f"position_m,sp_mv,rho_100\n{rows}\n"))


def test_a_resistivity_column_that_is_not_understood_is_not_dropped_in_silence(tmp_path):
    (part,) = parts_of(written(tmp_path, "position_m,sp_mv,rho deep,notes\n0,1,80,wet\n"))
    (warning,) = part.warnings
    assert "'rho deep'" in warning


def test_pegs_are_not_taken_for_metres(tmp_path):
    path = written(tmp_path, "ПК;ЕП\n1;5\n2;6\n")
    with pytest.raises(InputError, match="peg_spacing_m"):
        parts_of(path)
    summary = facts(path)
    assert summary["readings"] == 2
    assert "peg_spacing_m" in summary["warnings"][0]


def test_coordinates_give_the_peg_spacing_with_a_warning(tmp_path):
    (part,) = parts_of(written(tmp_path, FORMS["pegs beside coordinates"]))
    assert values(part) == EXPECTED
    assert "is 10 m" in part.warnings[0]


@pytest.mark.parametrize(
    ("first", "second"),
    [("2025-03-07", "2025-04-25"), ("03/07/2025", "04/25/2025"), ("45723", "25.04.2025")],
)
def test_a_date_column_with_several_dates_gives_several_surveys(tmp_path, first, second):
    text = f"date,position_m,sp_mv\n{first},0,1\n,10,2\n{second},0,3\n{second},10,4\n"
    parts = parts_of(written(tmp_path, text, "sent 2025-05-01.csv"))
    assert {part.date: values(part)["sp_mv"] for part in parts} == {
        datetime(2025, 3, 7): {0: 1, 10: 2},
        datetime(2025, 4, 25): {0: 3, 10: 4},
    }


def test_a_line_walked_over_two_days_is_one_survey(tmp_path):
    text = "date,position_m,sp_mv\n2025-03-07 16:10,0,1\n2025-03-08 08:05,10,2\n"
    (part,) = parts_of(written(tmp_path, text))
    assert (part.date, part.readings) == (datetime(2025, 3, 7), 2)


def test_a_line_walked_twice_in_a_day_is_two_surveys(tmp_path):
    rows = [f"2025-03-07 {hour}:00,{x},1" for hour in (9, 15) for x in (0, 5, 10)]
    parts = parts_of(written(tmp_path, "\n".join(["date,position_m,sp_mv", *rows])))
    assert [part.date.hour for part in parts] == [9, 15]


def test_a_date_that_can_be_read_two_ways_needs_the_setting_or_a_dated_name(tmp_path):
    text = "date,position_m,sp_mv\n03/07/2025,0,1\n"
    with pytest.raises(InputError, match=r"row 2.*date_order"):
        parts_of(written(tmp_path, text))
    assert parts_of(written(tmp_path, text), date_order="dmy")[0].date == datetime(2025, 7, 3)
    assert parts_of(written(tmp_path, text, "2025-03-07.csv"))[0].date == datetime(2025, 3, 7)


def test_the_name_wins_over_the_title_and_the_difference_is_told(tmp_path):
    text = "Дата: 07.03.2025\nposition_m,sp_mv\n0,1\n"
    assert parts_of(written(tmp_path, text))[0].date == datetime(2025, 3, 7)
    (part,) = parts_of(written(tmp_path, text, "20250309.csv"))
    assert part.date == datetime(2025, 3, 9)
    assert "2025-03-07" in part.warnings[0]


def test_sheets_may_hold_separate_channels_and_dates(tmp_path):
    workbook = Workbook()
    workbook.active.append(["Notes: the pump was running"])
    for title, heading in [("ЕП 07.03.2025", "ЕП"), ("КС 07.03.2025", "КС"), ("2025-06-01", "ЕП")]:
        sheet = workbook.create_sheet(title)
        sheet.append(["ПК", heading])
        sheet.append([2, 30])
    workbook.save(tmp_path / "book.xlsx")
    table = read_profiles(tmp_path / "book.xlsx", peg_spacing_m=20).fillna(-1)
    assert table.astype({"date": str}).to_numpy().tolist() == [
        ["2025-03-07", 40, 30, 30],
        ["2025-06-01", 40, 30, -1],
    ]


def test_files_of_one_date_add_stretches_and_the_later_holds_where_they_overlap(tmp_path):
    written(tmp_path, "position_m,sp_mv\n0,1\n10,2\n20,3\n", "a.csv")
    written(tmp_path, "position_m,sp_mv\n20,7\n30,8\n", "b.csv")
    assert read_profiles(tmp_path).sp_mv.tolist() == [1, 2, 7, 8]
    assert "b.csv: its sp_mv replaced" in facts(tmp_path)["warnings"][0]


def test_soundings_are_thinned_to_three_spacings(tmp_path):
    rows = [f"0,{2**k},50" for k in range(1, 10)]
    path = written(tmp_path, "\n".join(["position_m,ab_m,rho", *rows]))
    assert list(parts_of(path)[0].profile) == ["rho_2", "rho_32", "rho_512"]
    assert list(parts_of(path, [8, 64])[0].profile) == ["rho_8", "rho_64"]


@pytest.mark.parametrize(
    "text",
    [
        "well,x_m,y_m,z,sp,resistivity\nA,0,0,5,1,2\n",
        "well,x_m,y_m,z,value\nA,0,0,5,1\n",
        "file,record,source_m,first_receiver_m,receiver_step_m\na.sg2,1,0,2,2\n",
        "Notes\nSP\nwas not measured today\n",
        "",
    ],
)
def test_other_tables_and_notes_are_not_taken_for_profiles(tmp_path, text):
    assert not recognises(written(tmp_path, text))


def test_a_sheet_of_figures_that_is_not_read_is_named(tmp_path):
    sheets = {"SP": ["position_m", "sp_mv"], "Repeat": ["p", "q"]}
    with pd.ExcelWriter(tmp_path / "a.xlsx") as workbook:
        for name, heading in sheets.items():
            table = pd.DataFrame([[0, -12], [2, -13]], columns=heading)
            table.to_excel(workbook, sheet_name=name, index=False)
    (part,) = parts_of(tmp_path / "a.xlsx")
    assert ["Not read: sheet 'Repeat'" in warning for warning in part.warnings] == [True]
