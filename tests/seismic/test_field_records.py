"""Public field records. Their velocities were picked by a model from a plain semblance."""

import io
import shutil
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import minemon as library
from minemon.formats.segy_writer import write_records
from tests.sites import exported, minemon, new_site

EAST_TEXAS = [(644, 1910), (936, 2080), (1346, 2410), (1744, 2470), (2014, 2595)]  # ms, m/s
EAST_TEXAS_M = 1274


def at(table, position_m):
    distances_m = (table.position_m - position_m).abs()
    return table[distances_m == distances_m.min()]


def reflections_found(path, *options):
    text = minemon("velan", path, "--velocity-range", 1400, 3600, *options).stdout
    picks = at(pd.read_csv(io.StringIO(text)), EAST_TEXAS_M)[["time_ms", "velocity_m_s"]]
    return sum((np.abs(picks / np.array(each) - 1) < 0.05).all(axis=1).any() for each in EAST_TEXAS)


def test_soda_lakes_goes_from_raw_shots_to_stored_velocities(shared, tmp_path):
    site = new_site(tmp_path, shared("soda-lakes-repeat/line.toml").read_text())
    shots = site.inbox / "soda" / "2021-07-27"
    shots.mkdir(parents=True)
    for path in shared("soda-lakes/2021-07-27").iterdir():
        shutil.copyfile(path, shots / path.name)
    minemon("ingest", site.root)
    pick = at(exported(site, "picks").query("horizon == 'H1'"), 47).iloc[0]
    cell = at(exported(site, "velocities").query("interval == 'H1'"), 47).iloc[0]
    assert pick.time_ms == pytest.approx(62, abs=6)
    assert [pick.velocity_m_s, cell.velocity_m_s] == pytest.approx([1710, 1710], rel=0.06)


@pytest.mark.parametrize("options", [(), ("--geometry", "surface")])
def test_east_texas_reflections_are_found_with_no_horizons_given(shared, options):
    assert reflections_found(shared("east-texas/east-texas.sgy"), *options) >= 4


def test_a_single_gather_of_fifteen_traces_gives_the_two_strongest(shared, tmp_path):
    records = library.read_records(shared("east-texas/east-texas.sgy"))
    midpoints_m = (records.source_xy_m + records.receiver_xy_m)[:, 0] / 2
    own = np.abs(midpoints_m - midpoints_m[np.argmin(np.abs(midpoints_m - EAST_TEXAS_M))]) < 5
    gather = {k: v[own] for k, v in vars(records).items() if isinstance(v, np.ndarray)}
    write_records(tmp_path / "gather.sgy", replace(records, **gather), "One gather")
    assert reflections_found(tmp_path / "gather.sgy", "--geometry", "surface") >= 2
