import numpy as np
import pytest

from minemon.errors import InputError
from minemon.formats.picks import number_csv_bytes, pick_columns, read_picks, sgt_bytes
from tests.arrivals import made

SGT = """3 # stations
#x y
0 101.5
2 101
4 100.5
3 # picks
#s g t err
1 2 0.004 0.0005
1 3 0.0075 0.0005
3 1 0.0076 0.001
"""
TABLE = """source_x_m,source_z_m,receiver_x_m,receiver_z_m,time_ms,sigma_ms
0,101.5,2,101,4,0.5
0,101.5,4,100.5,7.5,0.5
4,100.5,0,101.5,7.6,1
"""
SAME = {
    "plain.sgt": SGT,
    "windows.SGT": "\ufeff# Line 1\n\n" + SGT.replace(" ", "\t").replace("\n", "\r\n"),
    "unnamed.sgt": SGT.replace("#x y\n", "").replace("#s g t err\n", ""),
    "commas.sgt": SGT.replace(".", ","),
    "pygimli.sgt": "3\n# x y z\n0 101.5 0\n2 101 0\n4 100.5 0\n4\n# g s err t valid\n"
    "2 1 5e-4 4e-3 1\n3 1 5e-4 7.5e-3 1\n2 3 1 1 0\n1 3 1e-3 7.6e-3 1\n0\n",
    "milliseconds.sgt": SGT.replace("s g t err", "s g t/ms err")
    .replace("0.004", "4")
    .replace("0.007", "7."),
    "plain.csv": TABLE,
    "excel.csv": "Pillar 3\n" + TABLE.replace(",", ";").replace(".", ",") + "0;0;9;0;;\n",
    "seconds.txt": "Shot X\tShot Z\tGeophone X\tGeophone Z\tTime (s)\tError (ms)\tPhase\n"
    "0\t101.5\t2\t101\t0.004\t0.5\tP\n0\t101.5\t4\t100.5\t0.0075\t0.5\tp\n"
    "0\t101.5\t4\t100.5\t0.013\t1\tS\n4\t100.5\t0\t101.5\t0.0076\t1\tP\n",
}
BAD = {
    "station.sgt": (SGT.replace("1 3 0", "1 4 0"), "row 9: '4' in column 'g' is not one of the"),
    "zero.sgt": (SGT.replace("3 1 0", "3 0 0"), "row 10.*from 1 to 3"),
    "word.sgt": (SGT.replace("0.0075", "late"), "row 9: 'late' .* is not a number"),
    "cut.sgt": (SGT[:-17], "ends after 2 of its 3 picks"),
    "more.sgt": (SGT + "2 1 0.004 0.001\n", "row 11: there are more picks"),
    "stations.sgt": (SGT.replace("3 # st", "4 # st"), "row 6 has 1 value, not 2"),
    "fewer.sgt": (SGT.replace("3 # st", "2 # st"), "row 5: the number of picks is expected"),
    "huge.sgt": (SGT.replace("3 # pi", "99999999 # pi"), "over the limit"),
    "empty.sgt": ("", "it has no stations"),
    "error.csv": (TABLE.replace(",1\n", ",-1\n"), "row 4: .* is below zero"),
    "place.csv": (TABLE.replace("4,100.5,0", ",100.5,0"), "row 4: column 'source_x_m' has no"),
    "half.csv": (TABLE.replace("receiver_z_m", "note"), "no column receiver_z_m"),
    "no-times.csv": (TABLE.replace("time_ms", "value"), "no column time_ms"),
}


@pytest.mark.parametrize("name", SAME)
def test_picks_are_the_same_however_they_are_saved(tmp_path, name):
    (tmp_path / name).write_bytes(SAME[name].encode())
    picks = read_picks(tmp_path / name)
    assert picks.source_m.tolist() == [[0, 0, 101.5], [0, 0, 101.5], [4, 0, 100.5]]
    assert picks.receiver_m.tolist() == [[2, 0, 101], [4, 0, 100.5], [0, 0, 101.5]]
    assert picks.time_s == pytest.approx([0.004, 0.0075, 0.0076])
    assert picks.sigma_s == pytest.approx([0.0005, 0.0005, 0.001])


@pytest.mark.parametrize("name", BAD)
def test_a_bad_file_gets_its_row_and_cause(tmp_path, name):
    (tmp_path / name).write_text(BAD[name][0])
    with pytest.raises(InputError, match=f"{name}: .*{BAD[name][1]}"):
        read_picks(tmp_path / name)


@pytest.mark.parametrize("name", ["picks.csv", "picks.sgt"])
@pytest.mark.parametrize("ends", [made.PILLAR, made.HOLES + made.GRID_M], ids=["pillar", "holes"])
def test_written_picks_are_read_back(tmp_path, name, ends):
    picks = made.picks(ends, made.straight_times_s(ends), 1e-5)
    content = sgt_bytes(picks) if name.endswith("sgt") else number_csv_bytes(pick_columns(picks))
    (tmp_path / name).write_bytes(content)
    again = read_picks(tmp_path / name)
    np.testing.assert_allclose([again.source_m, again.receiver_m], ends, atol=1e-3, rtol=0)
    np.testing.assert_allclose(
        [again.time_s, again.sigma_s], [picks.time_s, picks.sigma_s], atol=1e-8
    )
