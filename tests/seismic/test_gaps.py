"""Stretches of one line that lie far apart."""

import numpy as np
import pytest

from minemon.seismic.grid import Gaps
from tests.sites import exported, new_site
from tests.surveys import LINE, LINE_SETTINGS, ZONE_FROM_M, ZONE_TO_M, drop_two_stretches


def gaps_of(*rays_m):
    return Gaps.between(*np.array(rays_m, float).T, step_m=2)


def test_only_what_lies_far_from_every_ray_is_taken_out():
    assert gaps_of((0, 20), (50, 30), (120, 140)).spans_m == ()
    assert gaps_of((1001, 1021), (0, 20), (5020, 5000)).spans_m == ((60, 960), (1062, 4960))


def test_distances_within_a_stretch_are_kept_and_positions_come_back():
    gaps, ends_m = gaps_of((0, 20), (1001, 1021), (5000, 5020)), np.array([0, 20, 1001, 5000, 5020])
    assert gaps.closed(ends_m).tolist() == [0, 20, 101, 202, 222]
    assert gaps.opened(gaps.closed(ends_m)).tolist() == ends_m.tolist()


def test_a_zone_beyond_a_gap_is_placed_and_sized_and_the_gap_is_not_measured(ingest, tmp_path):
    site, beyond_m = new_site(tmp_path, LINE_SETTINGS), LINE.length_m + 3000
    for date, drop_pct in (("2025-01-15", 0), ("2025-02-15", 8)):
        drop_two_stretches(site, date, drop_pct, gap_m=3000)
    ingest(site)
    (zone,) = exported(site, "zones").itertuples()
    ends_m = zone.from_m - beyond_m, zone.to_m - beyond_m
    assert ends_m == pytest.approx((ZONE_FROM_M, ZONE_TO_M), abs=8)
    assert zone.change_pct == pytest.approx(-8, abs=2 * zone.change_sigma_pct)
    assert list(exported(site, "alerts").kind) == ["velocity_drop"]
    cells = exported(site, "velocities").query("date > '2025-02'")
    inside = cells[(cells.interval == "H2") & cells.position_m.between(zone.from_m, zone.to_m)]
    assert inside.change_pct.median() == pytest.approx(-8, rel=0.1)
    between = cells.position_m.between(LINE.length_m + 20, beyond_m - 20)
    assert set(cells.quality[between]) == {"not measured"}
    assert cells[~between].change_pct.notna().mean() > 0.7
