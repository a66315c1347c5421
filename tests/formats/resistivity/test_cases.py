"""The exports of `cases/`, in which ρ is 100 plus the position, and others of their kinds."""

import re
import shutil
from datetime import datetime

import numpy as np
import pytest

import minemon
from tests.electrical.tables import parts_of, values, written
from tests.formats.deliveries import CASES, facts


@pytest.mark.parametrize(
    ("name", "form", "usable"),
    [
        ("prosys_res2dinv_negative_resistance.dat", "Res2DInv", 41),
        ("unsigned_with_one_negative.ohm", "BERT unified", 40),
        ("syscal_text_with_spaces.txt", "Syscal Prosys", 41),
        ("res2dinv_remote_electrodes.dat", "Res2DInv", 45),
        ("res2dinv_geometric_factor_line.dat", "Res2DInv", 39),
        ("bert_words_after_column_names.dat", "BERT unified", 39),
        ("terrameter_ls.txt", "ABEM Terrameter", 39),
        ("syscal_with_row_index.csv", "Syscal Prosys", 41),
        ("ares.2dm", "ARES", 39),
    ],
)
def test_an_export_gives_the_grounds_resistivity(name, form, usable):
    (part,) = parts_of(CASES / name)
    assert part.format == form
    assert sum(len(channel.values) for channel in part.profile.values()) == usable
    for channel in part.profile.values():
        assert channel.values == pytest.approx(100 + channel.positions_m, rel=1e-4)


def test_a_pole_dipole_with_every_rho_negative_is_worked_out_from_its_voltages():
    (part,) = parts_of(CASES / "syscal_pole_dipole_negative_rho.csv")
    assert part.profile["pole_4"].values == pytest.approx(np.arange(102, 143, 2), rel=1e-4)
    assert part.profile["pole_6"].values == pytest.approx(np.arange(103, 142, 2), rel=1e-4)


def test_time_lapse_surveys_are_dated_by_the_files_name(tmp_path):
    with pytest.raises(
        minemon.InputError, match=r"2 time-lapse surveys of 39 readings.*date of each"
    ):
        parts_of(CASES / "res2dinv_time_lapse.dat")
    path = shutil.copy(CASES / "res2dinv_time_lapse.dat", tmp_path / "2025-03-07 2025-04-06.dat")
    first, second = parts_of(path)
    assert (first.date, second.date) == (datetime(2025, 3, 7), datetime(2025, 4, 6))
    assert (values(first)["rho_6"][3], values(second)["rho_6"][3]) == (103, 93)


def test_a_table_that_begins_like_res2dinv_is_told_what_it_lacks():
    with pytest.raises(minemon.InputError, match="no column position_m"):
        facts(CASES / "sp_table_without_positions.csv")


def bert(heading="a b m n rhoa", value="50", first=1, count="9\n", after=""):
    """Nine Wenner readings on twelve electrodes, 2 m apart."""
    sensors = "".join(f"{2 * k} 0\n" for k in range(12))
    rows = "".join(f"{k} {k + 3} {k + 1} {k + 2} {value}\n" for k in range(first, first + 9))
    return f"12\n# x z\n{sensors}{count}# {heading}\n{rows}{after}"


OHMS = 50 / (4 * np.pi)
WENNER = "L\n2\n7\n9\n1\n0\n" + "".join(f"{x} 2 1 50\n" for x in range(3, 21, 2))
EXPORT_FORMS = {
    "microvolts": bert("a b m n u/uV i/mA", f"{OHMS * 1e3} 1"),
    "microamperes": bert("a b m n u/V i/uA", f"{OHMS} 1e6"),
    "rho_a": bert("a b m n rho_a/Ohmm"),
    "an impedance": bert("A B M N Z", OHMS),
    "electrodes counted from 0": bert(first=0),
    "topography under a label": WENNER + "Topography in separate list\n2\n2\n0 100\n22 101\n1\n",
    "rho in ohm-metres": bert("a b m n rho/Ohmm"),
    "comments after semicolons": WENNER.replace("\n9\n", "\n;Number of readings\n9\n"),
    "an array type with decimals": WENNER.replace("\n7\n", "\n7.0\n"),
    "commas, one with a space": WENNER.replace(" ", ",").replace("5,2", "5, 2"),
    "four closing zeros": WENNER + "0,0,0,0\n",
}


@pytest.mark.parametrize("form", EXPORT_FORMS)
def test_exports_are_read_in_their_units_and_with_their_endings(tmp_path, form):
    (part,) = parts_of(written(tmp_path, EXPORT_FORMS[form], "a.dat"))
    assert values(part) == {"rho_6": dict.fromkeys(range(3, 21, 2), 50)}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (bert(count=""), "the number of readings is missing"),
        (bert(after="1 7 3 5 50\n"), "more readings than the 9 declared"),
        (bert(first=297), "names an electrode that is not listed"),
        (bert("a b m n r/S"), "the unit 's' of column r"),
    ],
)
def test_a_mistake_in_a_bert_file_is_named(tmp_path, text, words):
    with pytest.raises(minemon.InputError, match=words):
        parts_of(written(tmp_path, text, "a.dat"))


def test_a_remote_electrode_may_be_numbered_minus_1(tmp_path):
    text = "3\n# x z\n0 0\n2 0\n4 0\n1\n# a b m n r\n1 -1 2 3 1\n"
    (part,) = parts_of(written(tmp_path, text, "a.dat"))
    assert part.profile["pole_4"].values == pytest.approx([8 * np.pi])


def test_a_bert_column_rho_is_said_to_be_read_as_resistance(tmp_path):
    (part,) = parts_of(written(tmp_path, bert("a b m n rho", OHMS), "a.dat"))
    assert part.profile["rho_6"].values == pytest.approx(50)
    assert "read as resistance" in part.warnings[0]


def test_a_bert_pole_array_needs_no_column_for_its_remote_electrode(tmp_path):
    text = "3\n# x z\n0 0\n2 0\n4 0\n1\n# a m n r\n1 2 3 1\n"
    (part,) = parts_of(written(tmp_path, text, "a.dat"))
    assert part.profile["pole_4"].values == pytest.approx([8 * np.pi])


def test_a_separation_of_1_33_is_four_thirds(tmp_path):
    (part,) = parts_of(written(tmp_path, "L\n2\n3\n2\n0\n0\n0 6 1.33 50\n0 2 1 60\n"))
    assert values(part) == {"dipole_6": {3: 60}, "dipole_20": {10: 50}}


@pytest.mark.parametrize("placeholder", [0, -1])
def test_a_remote_electrode_that_is_written_as_0_adds_nothing_to_the_factor(tmp_path, placeholder):
    rows = "".join(f"{x},{placeholder},{x + 2},{x + 4},1\n" for x in range(2, 20, 2))
    (part,) = parts_of(written(tmp_path, f"A(x),B(x),M(x),N(x),R(Ohm)\n{rows}"))
    assert part.profile["pole_4"].values == pytest.approx([8 * np.pi] * 9)
    assert "electrode B stays" in part.warnings[0]


@pytest.mark.parametrize("pair", ["{},-500", "-500,{}", "9999999,{}", "{},-15"])
def test_either_current_electrode_may_be_the_one_that_is_left_standing(tmp_path, pair):
    rows = "".join(f"{pair.format(x)},{x + 2},{x + 4},50\n" for x in range(0, 20, 2))
    (part,) = parts_of(written(tmp_path, f"Spa.1,Spa.2,Spa.3,Spa.4,Rho\n{rows}"))
    assert values(part) == {"pole_4": dict.fromkeys(range(2, 22, 2), 50)}


@pytest.mark.parametrize("code", ["-9999", "-999.25", "99999"])
def test_a_code_for_no_value_is_missing_and_noted(tmp_path, code):
    (part,) = parts_of(written(tmp_path, f"position_m,sp_mv\n0,1\n2,{code}\n4,3\n"))
    assert values(part) == {"sp_mv": {0: 1, 4: 3}}
    assert "missing value (row 3)" in part.warnings[0]


def export(header, row, mark="\t"):
    """Nine Wenner readings of 50 ohm-m. `{places}` are A, B, M and N."""
    places = (f"{x}|{x + 6}|{x + 2}|{x + 4}" for x in range(0, 18, 2))
    rows = [row.format(places=each, ohms=OHMS) for each in places]
    return "\n".join([header, *rows]).replace("|", mark)


TERRAMETER = "Time|MeasID|DPID|Channel|A(x)|B(x)|M(x)|N(x)|Note|R(O)|Var(%)|Rho-a(Om)|Cycles"
TERRAMETER_ROW = "2025-03-07 09:00:00|73|7|1|{places}||{ohms}|0.2|50|1"
PROSYS_III = (
    "El-array|xA (m)|xB (m)|xM (m)|xN (m)|Global xA (m)|Global xB (m)|Global xM (m)|Global xN (m)"
    "|Rho (Ohm.m)|Dev. M|Dev. Rho (%)|M (mV/V)|VMN (mV)|IAB (mA)|Coef. k (m)|Metal factor|zA (m)"
)
PROSYS_III_ROW = "Wenner|{places}|{places}|50|0.1|0|3|{ohms}|1|12.57|34|0"
TABLE_FORMS = {
    "Terrameter": export(TERRAMETER, TERRAMETER_ROW),
    "Terrameter with spaces": export(TERRAMETER, TERRAMETER_ROW, " "),
    "Terrameter with a doubled tab": export(TERRAMETER.replace("%)|", "%)||"), TERRAMETER_ROW),
    "a column without a heading": export("xA|xB|xM|xN||Rho|Note", "{places}|7|50|"),
    "Prosys III": export(PROSYS_III, PROSYS_III_ROW, ","),
    "Prosys III with spaces": export(PROSYS_III, PROSYS_III_ROW, " "),
}


@pytest.mark.parametrize("form", TABLE_FORMS)
def test_each_value_of_an_export_is_read_under_its_own_heading(tmp_path, form):
    (part,) = parts_of(written(tmp_path, TABLE_FORMS[form]))
    assert (values(part), part.warnings) == ({"rho_6": dict.fromkeys(range(3, 21, 2), 50)}, ())


@pytest.mark.parametrize("cell", ["-nan", "inf", "-1.#IND00"])
def test_a_reading_without_current_costs_only_itself(tmp_path, cell):
    text = TABLE_FORMS["Terrameter"].replace("\t50\t", f"\t{cell}\t", 1)
    (part,) = parts_of(written(tmp_path, text))
    assert values(part) == {"rho_6": dict.fromkeys(range(5, 21, 2), 50)}


@pytest.mark.parametrize(("stated", "is_doubted"), [(50, False), (100, False), (25, True)])
def test_a_resistivity_is_held_against_the_half_space_and_the_whole(tmp_path, stated, is_doubted):
    text = export("xA|xB|xM|xN|R|Rho", f"{{places}}|{{ohms}}|{stated}")
    (part,) = parts_of(written(tmp_path, text))
    assert part.profile["rho_6"].values == pytest.approx(stated)
    assert ("0.5 times what its own readings" in " ".join(part.warnings)) == is_doubted


def test_a_sounding_is_not_blamed_on_its_contacts(tmp_path):
    with pytest.raises(minemon.InputError, match="as in a sounding"):
        parts_of(written(tmp_path, "Spa.1,Spa.2,Spa.3,Spa.4,Rho\n3,0.5,0,0,50\n5,0.5,0,0,60\n"))


def test_an_exports_date_may_be_a_count_of_days_and_is_never_guessed(tmp_path):
    def dated(cell, **settings):
        text = export("xA|xB|xM|xN|Rho|Date", f"{{places}}|50|{cell}")
        return facts(written(tmp_path, text), **settings)

    assert (
        dated("45723.4")["date"] == dated("7/3/25 9:00", date_order="dmy")["date"] == "2025-03-07"
    )
    assert "may be 7 Mar 2025 or 3 Jul 2025" in dated("7/3/25 9:00")["warnings"][0]


def test_a_date_cell_may_name_its_month(tmp_path):
    rows = "".join(f"6 Apr 2026,{x},1\n" for x in range(9))
    (part,) = parts_of(written(tmp_path, f"date,position_m,sp_mv\n{rows}"))
    assert part.date == datetime(2026, 4, 6)


def test_a_table_of_500001_rows_is_over_the_limit(tmp_path):
    with pytest.raises(minemon.InputError, match=r"over the limit.*500,000 rows"):
        facts(written(tmp_path, "position_m,sp_mv\n" + "1,2\n" * 500_001))


def test_a_table_whose_first_stations_have_no_value_is_no_export(tmp_path):
    (part,) = parts_of(written(tmp_path, "position_m,sp_mv\n2,\n4,5\n6,7\n8,9\n"))
    assert values(part) == {"sp_mv": {4: 5, 6: 7, 8: 9}}


def test_ares_leaves_out_joined_electrodes_and_knows_remote_ones(tmp_path):
    rows = "0\tinf\t1\t2\t50\n1\tinf\t2\t3\t60\n2*1\tinf\t4\t5\t70\n"
    header = "Electrode distance: 2 m\nC1[el]\tC2[el]\tP1[el]\tP2[el]\tAppRes[Ohmm]\n"
    (part,) = parts_of(written(tmp_path, header + rows, "a.2dm"))
    assert values(part) == {"pole_4": {2: 50, 4: 60}}
    assert "left out (row 5)" in part.warnings[0]


def test_readings_are_left_out_for_their_own_cause_and_an_unknown_table_is_named(tmp_path):
    rows = [f"{a} {a + 3} {a + 1} {a + 2} 100" for a in range(1, 6)]
    rows += ["1 1 2 2 55", "1 4 2 2 55", "0 0 2 3 55", "1 7 3 5 -4"]
    text = "8\n# x z\n" + "".join(f"{2 * k} 0\n" for k in range(8)) + "9\n# a b m n rhoa\n"
    written(tmp_path, text + "\n".join(rows), "line.ohm")
    written(tmp_path, "0 -12.5\n2 -13\n4 -11\n", "sp.txt")
    written(tmp_path, "Dry, 12 degrees.\nCrew of 3.", "notes.txt")
    (part,) = parts_of(tmp_path)
    assert [re.sub(r"\S*/(line.ohm: )?", "", warning) for warning in part.warnings] == [
        "2 of 9 readings have two electrodes at one place and were left out (row 18, 19).",
        "1 of 9 readings lack a current or a potential electrode on the line and were left out "
        "(row 20).",
        "1 of 9 readings have no positive resistivity and were left out (row 21).",
        "Not read: sp.txt is a table whose columns minemon does not know.",
    ]
