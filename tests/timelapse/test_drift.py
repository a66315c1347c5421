"""A small drift in three dimensions, with blows on the roof, through a real pass over the inbox.

The rock is alike all along the line, so three shots serve: sound rock, and a drop on either side.
They are kept on disk. The roof's cases are one test, so that one worker simulates their shots.
"""

import shutil
from dataclasses import replace

import numpy as np
import pytest

import minemon
from benchmarks.accuracy.waves import analysed, line_of
from benchmarks.simulators import driftsim
from benchmarks.simulators.elastic_earth import CARNALLITE, SALT, Zone
from benchmarks.simulators.rocksim import Campaign
from minemon.seismic.placement import fit_axis, place
from minemon.timelapse.comparison import compare
from minemon.timelapse.zones import summarise_time_strain
from tests.sites import exported, new_site

DRIFT = driftsim.Drift(floor_horizons_m=(22.0, 24.0), side_m=24.0)
MINE = replace(
    driftsim.ROOM,
    horizons_m=(20.0, 36.0),
    rocks=(SALT, CARNALLITE, SALT),
    samples=230,
    shots=30,
    offsets_m=driftsim.ROOM.offsets_m[:32],
)
MIDDLE_M, DROP_PCT = 82, 8
IN_THE_ROOF = Zone(20, 36, MIDDLE_M, driftsim.ALONG, (0, DROP_PCT))
UNDER_THE_FLOOR = Zone(-6, -22, MIDDLE_M, driftsim.ALONG, (0, DROP_PCT))


def over_the_middle(rows):
    return rows[(rows.from_m <= MIDDLE_M) & (rows.to_m >= MIDDLE_M)]


@pytest.fixture
def told(ingest, tmp_path_factory):
    """Returns a function that gives the zones and alerts of one repeat, at a site with a column."""

    def after_a_repeat(geophones, *zones):
        records = tmp_path_factory.mktemp("drift")
        driftsim.write_campaign(records, Campaign(MINE, zones, epochs=2), DRIFT, geophones)
        site = new_site(tmp_path_factory.mktemp("site"), (records / "column.toml").read_text())
        shutil.copytree(records / MINE.line, site.inbox / MINE.line)
        ingest(site)
        assert list(exported(site, "surveys").status) == ["ok", "ok"]
        if not zones:  # silence proves nothing unless the rock was measured
            assert exported(site, "velocities").query("interval == 'H2'").change_pct.any()
        return exported(site, "zones"), exported(site, "alerts")

    return after_a_repeat


def assert_alerted_with_no_side(zones, alerts):
    assert {"velocity_drop", "records_changed"} & set(over_the_middle(alerts).kind)
    assert set(zones.side) <= {"either"}
    messages = alerts[alerts.kind == "velocity_drop"].message
    assert len(messages) == len(zones)
    assert all("over the roof or under the floor" in message for message in messages)


def test_each_layout_tells_what_it_can_of_the_roof_and_no_more(told, subtests):
    with subtests.test("one row on the floor raises nothing in unchanged rock"):
        zones, alerts = told("floor")
        assert zones.empty
        assert alerts.empty

    with subtests.test("two rows place and size a drop in a bed of the roof"):
        zones, _ = told("both", IN_THE_ROOF)
        assert set(zones.side) == {"roof"}
        (zone,) = over_the_middle(zones).itertuples()
        assert zone.near_m < 28 < zone.far_m
        # A delay measures drop times thickness. These are the limits of score_places.
        size = -zone.change_pct * (zone.far_m - zone.near_m) / (DROP_PCT * 16)
        assert 0.75 <= size <= 1.3

    with subtests.test("one row on the floor alerts to that drop, and names no side"):
        assert_alerted_with_no_side(*told("floor", IN_THE_ROOF))


def test_two_rows_place_a_drop_under_the_floor(told):
    zones, _ = told("both", UNDER_THE_FLOOR)
    assert set(zones.side) == {"floor"}
    assert len(over_the_middle(zones))


def test_one_row_on_the_floor_alerts_to_a_drop_under_it_and_names_no_side(told):
    assert_alerted_with_no_side(*told("floor", UNDER_THE_FLOOR))


def test_a_wave_along_the_floor_that_is_later_than_any_trigger_is_changed_records(tmp_path):
    """Slow rock under the geophones delays that wave, and so the reflections seem to come early."""
    driftsim.write_campaign(tmp_path, Campaign(MINE, epochs=2), DRIFT, "floor")
    records = [minemon.read_records(path) for path in sorted(tmp_path.glob("*/*.sgy"))]
    baseline, repeat = (place(each, fit_axis(each)) for each in records)
    reference = analysed(baseline, line_of((tmp_path / "column.toml").read_text()))
    times_s = repeat.times_s
    late_s = 0.0005 * np.clip((repeat.offsets_m[:, None] / 2400 + 0.014 - times_s) / 0.004, 0, 1)
    traces = [
        np.interp(times_s - k, times_s, x) for k, x in zip(late_s, repeat.traces, strict=True)
    ]
    delayed = replace(repeat, traces=np.array(traces, np.float32))
    assert not summarise_time_strain([compare(reference, repeat)]).changed
    assert summarise_time_strain([compare(reference, delayed)]).changed
