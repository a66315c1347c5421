"""The life of a `low_velocity` alert in a site, and the waves in the `velocities` table."""

import re
from dataclasses import replace
from datetime import UTC, datetime

import pytest

from benchmarks.simulators.raysim import LINES, Disc
from minemon.presentation.report.document import report_html
from minemon.store.database import open_store
from tests.sites import add_settings
from tests.slips.pit import Pit, day, line_settings, shot
from tests.surveys import LINE_NAME

BORN_WEAK = LINES["born-weak"][0]  # H2 is 15 % slow at 60-100 m, in rock of 2400 m/s
SETTINGS = line_settings(times_ms=(16.7, 31.7, 46.7))


def report_text(pit):
    with open_store(pit.site) as store:
        return report_html(store, None, datetime.now(UTC))


@pytest.fixture(scope="module")
def born_weak(tmp_path_factory, workers):
    pit = Pit(tmp_path_factory.mktemp("born-weak") / "site", workers, SETTINGS)
    pit.write(BORN_WEAK.records(day(0)))
    pit.deliver(BORN_WEAK.records(day(1)))
    return pit


@pytest.fixture
def pit(tmp_path, born_weak):
    return born_weak.copy(tmp_path / "site")


def close(pit):
    (alert,) = pit.alerts()
    pit.command("alerts close", alert["id"], "--note", "A lens of carnallite", "--by", "Geologist")


def test_a_bed_that_is_slow_from_the_start_raises_a_watch_and_no_drop(born_weak):
    (alert,) = born_weak.alerts()

    assert (alert["kind"], alert["level"], alert["interval"]) == ("low_velocity", "watch", "H2")
    assert (alert["from_m"], alert["to_m"]) == pytest.approx((60, 100), abs=12)
    assert 0.75 < alert["change_pct"] / -15 < 1.3
    assert "more likely slow rock" in alert["message"]
    assert born_weak.line()["state"] == "watch"
    assert born_weak.table("zones").empty
    cells = born_weak.table("velocities").query("interval == 'H2' and 70 <= position_m <= 90")
    assert cells.velocity_m_s.to_numpy() == pytest.approx(2040, rel=0.04)


def test_known_geology_is_drawn_and_outlasts_a_rebuild_and_a_new_baseline(pit):
    close(pit)
    assert pit.line()["state"] == "no drop"

    pit.command("reprocess")
    add_settings(pit.site, f'baseline = "{day(1)}"')
    pit.deliver(BORN_WEAK.records(day(2)))

    assert (pit.line()["baseline"], pit.line()["state"]) == (day(1), "no drop")
    assert pit.alerts() == []
    text = report_text(pit)
    assert "closed by Geologist" in text
    assert len(re.findall(r'"name":\s*"Known geology"', text)) >= 1
    assert "Smallest drop that would show" in text


def test_known_geology_that_slows_further_raises_a_drop(pit):
    close(pit)
    pit.deliver(replace(BORN_WEAK, body=Disc(22)).records(day(2)))

    assert [alert["kind"] for alert in pit.alerts()] == ["velocity_drop"]


def test_an_open_alert_goes_on_under_a_new_baseline(pit):
    (before,) = pit.alerts()
    add_settings(pit.site, f'baseline = "{day(1)}"')
    pit.ingest()

    assert [(alert["id"], alert["caveat"]) for alert in pit.alerts()] == [(before["id"], None)]


@pytest.mark.parametrize(("far_m", "verdict"), [(38, "the rock is slow"), (41, "explains most")])
def test_boreholes_tell_a_thick_bed_from_slow_rock(pit, far_m, verdict):
    holes = ("A", 20, 38, 31.7), ("B", 80, far_m, 34.3), ("C", 140, 38, 31.7)
    rows = [f"{well},H1,{x},0,20,16.7\n{well},H2,{x},0,{m},{ms}" for well, x, m, ms in holes]
    tops = "\n".join(["well,horizon,x_m,y_m,depth_m,time_ms", *rows])
    (pit.site.inbox / LINE_NAME / "tops.csv").write_text(tops)
    pit.ingest()

    pit.assert_notified("low_velocity", f"In borehole B the bed is {far_m - 20}.0 m thick", verdict)


def test_a_drop_that_a_new_baseline_holds_is_not_told_a_second_time(tmp_path, workers):
    pit = Pit(tmp_path / "site", workers, line_settings())
    pit.write(shot(day(0), place=0))
    pit.deliver(shot(day(1), 15, place=0))
    add_settings(pit.site, f'baseline = "{day(1)}"')
    pit.ingest()

    assert [alert["kind"] for alert in pit.alerts()] == ["velocity_drop"]
    assert "An earlier drop" in report_text(pit)


def test_velocities_are_of_p_and_s_where_both_reflect(tmp_path, workers):
    pit = Pit(tmp_path / "site", workers, SETTINGS)
    elastic = replace(BORN_WEAK, body=None, vp_over_vs=1.8)
    pit.deliver(elastic.records(day(0)))

    cells = pit.table("velocities").dropna(subset="velocity_m_s")
    beds = cells.query("interval != 'wall'")
    assert set(beds.wave) == {"S"}
    assert (beds.vs_m_s == beds.velocity_m_s).all()
    assert (beds.vp_m_s / beds.vs_m_s).to_numpy() == pytest.approx(1.8, rel=0.05)
    assert cells.query("interval == 'wall'")[["wave", "vp_m_s", "vs_m_s"]].isna().all(axis=None)


def test_velocities_show_what_a_reflection_has_lost(pit):
    repeat = BORN_WEAK.records(day(2))
    middle_m = (repeat.source_xy_m[:, :1] + repeat.receiver_xy_m[:, :1]) / 2
    repeat.traces[:, 168:] *= 1 - 0.3 * (abs(middle_m - 30) < 20)  # from 42 ms on, so H3 alone
    pit.deliver(repeat)

    cells = pit.table("velocities")
    there = cells[(cells.date == day(2)) & (cells.position_m == 30)].set_index("interval")[:3]
    assert there.amplitude_change_pct[["H1", "H3"]].tolist() == pytest.approx([0, -30], abs=10)
    assert there.frequency_change_pct.to_numpy() == pytest.approx(0, abs=3)


def test_one_type_of_wave_gives_no_second_velocity(born_weak):
    assert born_weak.table("velocities")[["wave", "vp_m_s", "vs_m_s"]].isna().all(axis=None)
