"""Elevations in the headers, and the rows of geophones that they tell apart."""

from dataclasses import replace

import numpy as np
import pytest

from minemon import read_records
from minemon.model.survey import joined
from tests.formats.writers import FOOT_M, segy_bytes
from tests.seismic.synthetic import placed, shoot, straight

FLAT = shoot([straight(2400)], shots_m=range(0, 40, 4), offsets_m=range(6, 54, 2), noise=0.01)
SOURCE_M, RECEIVER_M = FLAT.source_xy_m[:, 0], FLAT.receiver_xy_m[:, 0]


def with_heights(records, source_z_m, receiver_z_m):
    return replace(records, elevations_m=np.column_stack([source_z_m, receiver_z_m]))


def written(tmp_path, records, unit_m=1.0, depth_m=0.0):
    source_m, receiver_m = records.elevations_m.T
    heights = {41: receiver_m, 45: source_m + depth_m, 49: depth_m}
    fields = {(byte, "i4"): 100 * z_m / unit_m for byte, z_m in heights.items()}
    path = tmp_path / "2025-01-15.sgy"
    path.write_bytes(segy_bytes(records, unit_m=unit_m, fields=fields | {(69, "i2"): -100}))
    return read_records(path)


@pytest.mark.parametrize("unit_m", [1.0, FOOT_M])
def test_elevations_are_read_in_metres_less_the_depth_of_the_source(tmp_path, unit_m):
    true = with_heights(FLAT, -140 + SOURCE_M / 10, -139 + RECEIVER_M / 10)
    found = written(tmp_path, true, unit_m, depth_m=2.0)
    assert found.elevations_m == pytest.approx(true.elevations_m, abs=0.011)


@pytest.mark.parametrize("height_m", [0, 3.2])
@pytest.mark.parametrize(
    "floor",
    [lambda x: 0 * x - 140, lambda x: x / 5, lambda x: 1.5 * np.sin(x / 15)],
    ids=["level", "ramp", "rolling"],
)
def test_an_opening_is_told_from_the_relief_of_the_floor(floor, height_m):
    (row,) = placed(with_heights(FLAT, floor(SOURCE_M) + height_m, floor(RECEIVER_M))).rows()
    # The rolling floor curves 0.4 m away from its tangent over the 11 m to the nearest receivers.
    assert row.across_m == pytest.approx(height_m, abs=0.45)


def test_receivers_whose_elevation_was_left_blank_stand_beside_the_sources():
    (row,) = placed(with_heights(FLAT, 0 * SOURCE_M - 140, 0 * RECEIVER_M)).rows()
    assert row.across_m == 0


def test_a_row_on_the_roof_and_one_on_the_floor_are_one_survey(tmp_path):
    roof = with_heights(FLAT, 0 * SOURCE_M + 3, 0 * SOURCE_M + 3)
    floor = replace(with_heights(FLAT, 0 * SOURCE_M + 3, 0 * SOURCE_M), channel=FLAT.channel + 24)
    floor = replace(floor, traces=np.roll(FLAT.traces, 10, axis=1))
    both = replace(joined([roof, floor]), shot=np.tile(FLAT.shot + 1, 2))
    both = replace(both, channel=both.channel + 1).only(np.argsort(both.shot, kind="stable"))
    rows = placed(written(tmp_path, both)).rows()
    assert [(row.across_m, row.live.sum()) for row in rows] == [(0, 240), (3, 240)]
