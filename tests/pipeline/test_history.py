"""A line's results depend on what was delivered, not on when or in what order."""

from dataclasses import replace
from datetime import UTC, datetime

import pytest
from pandas.testing import assert_frame_equal

from minemon.demo.simulator import WeakZone
from minemon.formats.segy_writer import write_records
from minemon.store.database import open_store
from minemon.store.decisions import ask_rebuild, decide_delivery, named_delivery
from minemon.store.tables import Verdict
from tests.pipeline.mine import APR, FEB, JAN, MAR, Mine, files_in
from tests.sites import add_settings
from tests.surveys import LINE, LINE_NAME, records

DROPS_PCT = {JAN: 0, FEB: 0, MAR: 3, APR: 7}
RESULTS = ("picks", "velocities", "zones")


@pytest.fixture(scope="module")
def clean(tmp_path_factory, workers):
    mine = Mine(tmp_path_factory.mktemp("clean"), workers)
    drop_all(mine)
    return mine


def drop_all(mine, dates=DROPS_PCT):
    for date in dates:
        mine.drop(date, DROPS_PCT[date])
    mine.run()


def assert_same_results(mine, other):
    for table in RESULTS:
        assert_frame_equal(mine.table(table), other.table(table), check_exact=True)


def test_a_zone_keeps_its_number_as_it_deepens(clean):
    zones = clean.table("zones")
    assert zones[["date", "interval", "level", "zone", "since", "standing"]].values.tolist() == [
        [MAR, "H2", "watch", 1, MAR, False],
        [APR, "H2", "warning", 1, MAR, True],
    ]
    assert list(zones.change_pct) == pytest.approx([-3, -7], rel=0.2)
    assert zones.rate_pct_per_year.iloc[-1] < -12  # at least 3 % in the three months


def test_a_zone_is_placed_between_its_horizons(clean):
    zone = clean.table("zones").iloc[-1]
    assert (zone.near_m, zone.far_m) == pytest.approx((20, 38), rel=0.04)
    assert zone.distance_from == "velocity law"


def test_a_distance_that_the_geologists_column_gives_says_so(mine):
    beds = (
        f'{{ name = "H{k}", to_m = {m}, vp_m_s = 2400 }}' for k, m in enumerate((21, 39, 57), 1)
    )
    mine.site.settings_file.write_text(f"[lines.{LINE_NAME}]\nbeds = [{', '.join(beds)}]")
    mine.drop(JAN)
    mine.drop(FEB, 12)
    mine.run()
    zone = mine.table("zones").iloc[-1]
    assert (zone.distance_from, round(zone.far_m)) == ("geologist's column", 39)


def test_the_baseline_has_velocities_and_no_change(clean):
    first = clean.table("velocities").query("date == @JAN and interval == 'H2'")
    assert first.velocity_m_s.median() == pytest.approx(2400, rel=0.02)
    assert first.change_pct.isna().all()


def test_any_order_of_arrival_gives_the_clean_results(mine_on_each_database, clean):
    for date in (APR, FEB, JAN, MAR):
        drop_all(mine_on_each_database, [date])
    assert_same_results(mine_on_each_database, clean)
    assert len(files_in(mine_on_each_database.site.arrays)) == len(DROPS_PCT)


def test_a_withdrawn_file_leaves_no_trace_but_in_the_archive(mine, clean):
    mine.drop(FEB, 12)
    drop_all(mine, [JAN, MAR, APR])
    drop_all(mine, [FEB])
    with open_store(mine.site) as store, store.writing() as session:
        wrong = named_delivery(session, LINE_NAME, "2")
        decide_delivery(session, wrong, Verdict.EXCLUDE, "engineer", "wrong", datetime.now(UTC))
    mine.run()
    assert_same_results(mine, clean)
    assert len(files_in(mine.site.archive)) == 5


def test_an_excluded_survey_counts_for_nothing_until_it_is_included(mine, clean):
    drop_all(mine)
    mine.decide(APR, Verdict.EXCLUDE, "wrong charge")
    mine.run()
    assert APR not in set(mine.table("velocities").date)
    assert "wrong charge" in mine.table("surveys").message.iloc[-1]
    assert list(mine.table("zones").level) == ["watch"]
    assert mine.line()["state"] == "warning"  # until an engineer closes the alert
    mine.decide(APR, Verdict.INCLUDE)
    mine.run()
    assert_same_results(mine, clean)


def test_excluding_the_baseline_makes_the_next_survey_the_baseline(mine):
    drop_all(mine, [JAN, MAR, APR])
    mine.decide(JAN, Verdict.EXCLUDE)
    mine.run()
    assert mine.line()["baseline"] == MAR
    assert mine.change_pct(APR) == pytest.approx(100 * (0.93 / 0.97 - 1), rel=0.2)


def test_sound_rock_before_a_named_baseline_is_no_zone(mine):
    add_settings(mine.site, f"baseline = {MAR}")
    drop_all(mine, [JAN, MAR])
    assert mine.change_pct(JAN) == pytest.approx(100 * (1 / 0.97 - 1), rel=0.2)
    assert mine.table("zones").empty


def test_a_baseline_that_does_not_exist_keeps_the_old_results_and_says_so(mine):
    drop_all(mine, [JAN, MAR])
    before = mine.table("velocities")
    add_settings(mine.site, f"baseline = {FEB}")
    drop_all(mine, [APR])
    assert_frame_equal(mine.table("velocities"), before)
    assert "15 Feb 2025" in mine.line()["problem"]
    assert mine.statuses()[APR] == "held"
    drop_all(mine, [FEB])
    assert set(mine.statuses().values()) == {"ok"}
    assert (mine.line()["problem"], mine.line()["baseline"]) == (None, FEB)


def test_a_rebuild_that_is_cut_off_leaves_the_old_results_whole(mine_on_each_database, clean):
    mine = mine_on_each_database
    drop_all(mine)
    add_settings(mine.site, f"baseline = {MAR}")

    def fail_at_the_third(text, done, total):
        if done == 3:
            raise OSError("the share has gone")

    mine.run(fail_at_the_third, faults=1)
    assert_same_results(mine, clean)


def test_reprocessing_makes_the_same_results_anew(mine, clean):
    drop_all(mine)
    before = files_in(mine.site.arrays)
    with open_store(mine.site) as store, store.writing() as session:
        ask_rebuild(session, None)
    mine.run()
    assert_same_results(mine, clean)
    assert not before.keys() & files_in(mine.site.arrays).keys()


def test_new_thresholds_redraw_the_zones_and_analyse_nothing(mine):
    drop_all(mine, [JAN, MAR])
    add_settings(mine.site, "watch_pct = 1\nwarning_pct = 2")
    steps = []
    mine.run(lambda *step: steps.append(step))
    assert list(mine.table("zones").level) == ["warning"]
    assert not steps


def test_a_stretch_that_the_line_gains_is_measured_against_its_first_survey(mine):
    longer = replace(LINE, length_m=320)
    mine.drop(JAN)
    mine.drop(FEB, line=longer)
    mine.drop(MAR, line=longer, zones=(WeakZone("H2", 220, 260, 6),))
    mine.run()
    gained = mine.table("velocities").query("date == @FEB and 200 < position_m < 300")
    assert gained.quality.str.startswith("baseline").all()
    assert mine.change_pct(MAR, 240) == pytest.approx(-6, rel=0.2)
    assert mine.change_pct(MAR, 80) == pytest.approx(0, abs=0.5)


def test_a_survey_to_the_wrong_scale_is_held_until_an_engineer_releases_it(mine):
    mine.drop(JAN)
    right = records(FEB)
    write_records(mine.folder / f"{FEB}.sgy", replace(right, dt_s=2 * right.dt_s), "")
    assert len(mine.run().held) == 1
    assert mine.statuses() == {JAN: "ok", FEB: "held"}
    assert mine.line()["state"] == "not measured"
    assert mine.table("zones").empty
    mine.decide(FEB, Verdict.INCLUDE)
    mine.run()
    assert mine.statuses()[FEB] == "ok"
