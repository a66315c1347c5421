"""Every way of giving a station's x, y and z."""

from dataclasses import replace

import numpy as np
import pytest

import minemon
from minemon.formats.segy_writer import write_records
from tests.formats.seismic.spreads import DAY, fixed_spread, said
from tests.formats.writers import log_text, put, seg2_files, segy_bytes, sps_files

PLAIN = fixed_spread(range(0, 49, 6), [(x, 0) for x in range(0, 48, 2)])
ORIGIN_M = np.array([512_000, 6_600_000, -140])


def true_m(at_m):
    """A drift that runs east for 24 m, then bears left on a 3-4-5 slope, and climbs 1 in 10."""
    beyond_m = np.maximum(at_m - 24, 0)
    return ORIGIN_M + np.stack([at_m - 0.2 * beyond_m, 0.6 * beyond_m, at_m / 10], axis=-1)


TRUE = true_m(PLAIN.xyz_m[..., 0])


def table(heading, first_column, at_m=(0, 24, 48)):
    places = true_m(np.array(at_m))
    rows = (f"{first},{x},{y},{z}" for first, (x, y, z) in zip(first_column, places, strict=True))
    return "\n".join([heading, *rows]).encode()


PEGS = table("position_m,x_m,y_m,z_m", [0, 24, 48])


@pytest.mark.parametrize(
    ("content", "names"),
    [
        (PEGS, ()),
        (table("Peg,Easting,Northing,RL", [0, 1, 2]), ("0", "1", "2")),
        (table("ПК,X,Y,Отметка", ["ПК0", "ПК1", "ПК2"]), ("ПК0", "ПК1", "ПК2")),
        (table("peg,chainage,x,y,z", ["C,48", "A,0", "B,24"], (48, 0, 24)), ("A", "B", "C")),
    ],
    ids=["positions", "numbers", "Russian", "names in no order"],
)
def test_pegs_beside_a_log_give_every_station_its_place(read, content, names):
    found = read(seg2_files(PLAIN) | {"pegs.csv": content})
    assert found.xyz_m == pytest.approx(TRUE, abs=1e-6)
    assert found.pegs.names == names


@pytest.mark.parametrize("name", ["pegs.csv", f"{DAY} pegs.csv"])
def test_pegs_in_a_lines_folder_place_the_positions_in_headers(tmp_path, name):
    folder = put(tmp_path / "inbox/drift-7", {f"{DAY}.sgy": segy_bytes(PLAIN), name: PEGS})
    assert minemon.read_records(folder / f"{DAY}.sgy").xyz_m == pytest.approx(TRUE, abs=1e-6)


def test_a_log_may_give_the_coordinates_of_its_shot_points(read):
    heading, *rows = log_text(PLAIN).splitlines()
    places = true_m(np.arange(0, 49, 6))
    rows = [f"{row},{x},{y},{z}" for row, (x, y, z) in zip(rows, places, strict=True)]
    log = "\n".join([f"{heading},source_x_m,source_y_m,source_z_m", *rows])
    assert read(seg2_files(PLAIN) | {"log.csv": log.encode()}).xyz_m == pytest.approx(
        TRUE, abs=1e-6
    )


def test_sps_files_give_elevations(read):
    climbing = PLAIN.at(PLAIN.xyz_m + TRUE * [0, 0, 1])
    shots = {name: each for name, each in seg2_files(PLAIN).items() if name != "log.csv"}
    assert read(shots | sps_files(climbing)).xyz_m == pytest.approx(climbing.xyz_m, abs=0.05)


def test_seg2_locations_give_elevations(read):
    ends = ([" ".join(map(str, place)) for place in each] for each in TRUE)
    strings = dict(zip(("SOURCE_LOCATION", "RECEIVER_LOCATION"), ends, strict=True))
    shots = seg2_files(PLAIN, strings=strings)
    del shots["log.csv"]
    assert read(shots).xyz_m == pytest.approx(TRUE, abs=1e-6)


def test_coordinates_without_elevations_take_those_of_the_pegs(tmp_path):
    folder = put(tmp_path / DAY, {"pegs.csv": PEGS})
    write_records(folder / "line.sgy", PLAIN.at(TRUE * [1, 1, 0]), "Test")
    assert minemon.read_records(folder).xyz_m == pytest.approx(TRUE, abs=0.01)


def test_geophones_on_the_floor_stay_under_the_pegs_of_the_roof(tmp_path):
    folder = put(tmp_path / DAY, {"pegs.csv": PEGS})
    across = replace(PLAIN, elevations_m=np.tile([3.0, 0.0], (PLAIN.live.size, 1)))
    write_records(folder / "line.sgy", across, "Test")
    expected_m = TRUE[..., 2].T - [0, 3]
    assert minemon.read_records(folder).elevations_m == pytest.approx(expected_m, abs=0.01)


def test_stations_beyond_the_last_peg_go_straight_on_with_a_warning(read):
    short = table("position_m,x_m,y_m,z_m", [0, 24, 30], (0, 24, 30))
    found = read(seg2_files(PLAIN) | {"pegs.csv": short})
    assert found.xyz_m == pytest.approx(TRUE, abs=1e-6)
    assert "The pegs cover 0–30 m, and the stations 0–48 m" in said(found)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (PEGS.replace(b"512024", b"512042"), "row 3: by its coordinates it lies 42.1 m from"),
        (PEGS.replace(b"-137.6", b"137.6"), "row 3: by its coordinates it lies 278.6 m from"),
        (PEGS.replace(b"position_m", b"note"), "no column position_m or peg"),
        (b"position_m,x_m\n0,5\n10,15", "no column x_m or y_m"),
        (b"position_m,x_m,y_m\n0,5,7\n10,,", "fewer than two of its pegs"),
    ],
    ids=["digits swapped", "sign lost", "no position", "no y", "one peg"],
)
def test_pegs_that_cannot_be_right_are_refused(read, content, words):
    with pytest.raises(minemon.InputError, match=f"pegs.csv.*{words}"):
        read(seg2_files(PLAIN) | {"pegs.csv": content})
