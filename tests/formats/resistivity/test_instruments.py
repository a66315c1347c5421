import re
from datetime import datetime
from math import pi

import numpy as np
import pytest
from numpy.testing import assert_allclose

from minemon.electrical.stations import layout_doubts
from minemon.errors import InputError
from minemon.formats.resistivity.readings import geometric_factor_m
from minemon.formats.resistivity.sting import read_sting
from minemon.model.profiles import Channel
from tests.electrical.tables import parts_of, values, written

# One Wenner reading, a = 2 m about 13 m, of 5 ohms: ρ = 2πaR.
WENNER_OHM_M = round(2 * pi * 2 * 5, 6)
SENSORS = "4# Number of sensors\n#x z\n10 0\n12 0\n14 0\n16 0\n"
RESISTANCE = "Type of measurement (0=app. resistivity,1=resistance)\n1"
STING = "Advanced Geosciences, Inc. SuperSting R8\nSurvey period: 20250307 Records: 1\nUnit: {}\n"
WENNER = {
    "res2dinv by midpoint": f"Line\n2\n1\n1\n1\n0\n13 2 {WENNER_OHM_M}\n0\n0\n",
    "res2dinv by first electrode": f"Line\n2\n1\n1\n0\n0\n10, 2, {WENNER_OHM_M}\n0,0,0,0\n",
    "res2dinv untitled": f"\n2\n1\n1\n0\n0\n10 2 {WENNER_OHM_M}\n",
    "res2dinv with decimal commas": f"7\n2,0\n1\n1\n0\n0\n10,0\t2,0\t{WENNER_OHM_M}".replace(
        ".", ","
    ),
    "res2dinv with IP": f"L\n2\n7\n1\n1\n1\nChargeability\nmV/V\n0.1,1\n13 2 1 {WENNER_OHM_M} 4\n",
    "res2dinv resistances": f"Line\n2\n1\n{RESISTANCE}\n1\n0\n0\n10 2 5\n",
    "res2dinv general": f"Line\n2\n11\n0\n{RESISTANCE}\n1\n1\n0\n4 10 0 16 0 12 0 14 0 5\n",
    "bert resistances": f"{SENSORS}1\n#a b m n R\n1 4 2 3 5\n",
    "bert reciprocal": f"{SENSORS}1\n#a b m n r rhoa\n2 3 1 4 5 0\n0\n",
    "bert voltages": f"{SENSORS}1\n# a b m n u/mV i/A\n1 4 3 2 -500 0.1\n",
    "bert without headings": f"4\n10 0\n12 0\n14 0\n16 0\n1\n1 4 2 3 {WENNER_OHM_M}\n",
    "syscal": f",El-array,Spa.1,Spa.2,Spa.3,Spa.4,Rho ,M,Sp\n"
    f",Wenner,10,16,12,14,{WENNER_OHM_M},0,3\n",
    "syscal voltages": "xA(m);xB(m);xM(m);xN(m);VMN (mV);IAB (mA)\n10;16;12;14;62,5;12,5\n",
    "sting": STING.format("meter")
    + f"1,USER,20250307,09:08:26,5,0,300,{WENNER_OHM_M},,10,0,0,16,0,0,12,0,0,14,0,0,Cmd=1\n",
}


@pytest.mark.parametrize("form", WENNER)
def test_each_format_gives_the_same_wenner_reading(tmp_path, form):
    (part,) = parts_of(written(tmp_path, WENNER[form], "export.dat"))
    assert values(part) == {"rho_6": {13: WENNER_OHM_M}}


@pytest.mark.parametrize(
    ("array", "row", "channel", "factor_m"),
    [
        (2, "0 2", "pole_2", 2 * pi * 2),
        (3, "0 2 3", "dipole_10", pi * 3 * 4 * 5 * 2),
        (4, "0 2", "dipole_6", 6 * pi * 2),
        (5, "0 2", "gamma_6", 3 * pi * 2),
        (6, "0 2 3", "pole_8", 2 * pi * 3 * 4 * 2),
        (6, "0 2 -3", "pole_8", 2 * pi * 3 * 4 * 2),
        (7, "0 2 3", "rho_14", pi * 3 * 4 * 2),
    ],
)
def test_one_ohm_gives_each_arrays_textbook_factor(tmp_path, array, row, channel, factor_m):
    (part,) = parts_of(written(tmp_path, f"Line\n2\n{array}\n{RESISTANCE}\n1\n0\n0\n{row} 1\n"))
    assert_allclose(part.profile[channel].values, factor_m)


def test_an_electrode_at_9999999_is_at_infinity(tmp_path):
    (part,) = parts_of(written(tmp_path, "Spa.1,Spa.2,Spa.3,Spa.4,Vp,In\n0,9999999,2,4,1,1\n"))
    assert values(part) == {"pole_4": {2: round(8 * pi, 6)}}


def test_feet_become_metres(tmp_path):
    (part,) = parts_of(written(tmp_path, WENNER["sting"].replace("meter", "feet")))
    ((name, channel),) = part.profile.items()
    assert name == "rho_1.83"
    assert_allclose([*channel.positions_m, *channel.values], [3.962, 0.3048 * WENNER_OHM_M], 1e-3)
    assert part.date == datetime(2025, 3, 7)


def wenner_section(tmp_path, resistivity=lambda x_m, a_m: 10 * a_m):
    """41 electrodes, 1 m apart."""
    rows = [f"{x} {a} {resistivity(x, a)}" for a in range(1, 14) for x in range(41 - 3 * a)]
    return written(tmp_path, "\n".join(["Line\n1\n1", str(len(rows)), "0\n0", *rows]))


def test_three_spacings_are_spread_over_those_that_cover_the_line(tmp_path):
    (part,) = parts_of(wenner_section(tmp_path))
    # a = 6 m is the last with 60 % of the 38 stations of a = 1 m.
    found = {name: set(own.values()) for name, own in values(part).items()}
    assert found == {"rho_3": {10}, "rho_6": {20}, "rho_18": {60}}


def test_configured_spacings_are_taken_and_a_missing_one_is_told(tmp_path):
    (part,) = parts_of(wenner_section(tmp_path), [9, 30, 100])
    assert list(part.profile) == ["rho_9", "rho_30", "rho_39"]
    (warning,) = part.warnings
    assert "no spacing of 100 m" in warning


def test_a_negative_reading_is_left_out_and_reported_with_its_row(tmp_path):
    (part,) = parts_of(wenner_section(tmp_path, lambda x, a: -4 if (x, a) == (2, 1) else 50))
    assert 3.5 not in values(part)["rho_3"]
    assert "(row 9)" in part.warnings[0]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("Line\n2\n1\n3\n1\n0\n13 2 50\n15 2 60\n", "ends before reading 3 of 3"),
        ("Line\n2\n1\n2\n1\n0\n13 2 50\n0\n0\n", "row 8: reading 2 of 2 needs 3 numbers"),
        ("Line\n2\n1\n1\n1\n0\n13 2 50\n15 2 60\n", "row 8: there are more readings"),
        ("Line\n2\n1\n1\n1\n0\n13 2 high\n", "row 7: 'high' is not a number"),
        ("Line\n2\n1\n0\n1\n0\n", "no reading"),
        ("Line\n2\n12\n1\n1\n0\n", "array type 12"),
        (f"{SENSORS}1\n#a b m n R\n1 5 2 3 5\n", "row 9: it names an electrode that is not listed"),
        (f"{SENSORS}1\n#a b m n\n1 4 2 3\n", "neither resistivity"),
        ("4\n#x y z\n0 0 0\n9 0 0\n0 1 0\n9 1 0\n1\n1 2 3 4 50\n", "not lie along one line"),
        ("4\n#x y z\n0 0 0\n.1 1 0\n9 0 0\n9.1 1 0\n1\n1 2 3 4 50\n", "not lie along one line"),
        (f"{SENSORS}1\n#a b m n R\n1 4 2 3 1e308\n", "row 9: 1e+308 is too large"),
        ("4\n10 0\n12 0\n14 1e308\n16 0\n1\n1 4 2 3 50\n", "row 4: 1e+308 is too large"),
        (STING.format("meter"), "ends before reading 1"),
        (WENNER["sting"][:-30], "row 4: a reading needs 12 coordinates"),
    ],
)
def test_a_damaged_export_is_refused_with_the_cause(tmp_path, text, fault):
    with pytest.raises(InputError, match=re.escape(fault)):
        parts_of(written(tmp_path, text))


@pytest.mark.parametrize(
    ("pattern", "files", "readings"),
    [
        ("mulda/*", 24, 784),
        ("aichig/*Wenner*", 1, 2326),
        ("aichig/*Dipol*", 1, 2233),
        ("instruments/res2dinv-ga.dat", 1, 540),
        ("instruments/sting_2D_noIP.stg", 1, 712),
        ("instruments/syscal-prosys.csv", 1, 344),
        ("instruments/syscal-new-format.csv", 1, 142),
        ("instruments/BERT_2D_topo.ohm", 1, 222),
        ("instruments/l10_gbalo.xlsx", 1, 20),
    ],
)
def test_public_files_have_their_published_reading_counts(shared, pattern, files, readings):
    folder, name = pattern.split("/")
    paths = shared(f"electrical/{folder}").glob(name)
    assert [parts_of(p)[0].readings for p in paths] == [readings] * files


def test_our_geometric_factor_gives_the_superstings_own_resistivities(shared):
    text = shared("electrical/instruments/sting_2D_noIP.stg").read_text()
    resistances = np.array([row.split(",")[4] for row in text.splitlines()[3:]], float)
    (data,) = read_sting(text, "")
    ours = geometric_factor_m(data.electrodes_m) * resistances
    assert_allclose(ours, data.resistivity_ohm_m, rtol=1e-3)


def test_no_mulda_repeat_is_doubted_unless_it_is_turned_round(shared):
    paths = sorted(shared("electrical/mulda").iterdir())
    first, *repeats = (parts_of(path)[0].profile for path in paths[::4])
    turned = {name: Channel(c.positions_m, c.values[::-1]) for name, c in repeats[0].items()}
    assert not any(layout_doubts(first, repeat) for repeat in repeats)
    assert "other end" in layout_doubts(first, turned)[0]
