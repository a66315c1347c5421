"""A pillar in a site. The records are of straight rays, so the truth is known exactly."""

from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
import pytest
from sqlalchemy import select

from minemon.alerts.attachments import draw
from minemon.formats.picks import number_csv_bytes, pick_columns, sgt_bytes
from minemon.model.survey import Picks
from minemon.presentation.report.document import report_html
from minemon.settings.schema import Settings
from minemon.site import Site
from minemon.store.backup import back_up, restore_site
from minemon.store.database import open_store
from minemon.store.events import add_event
from minemon.store.map_exports import zone_features
from minemon.store.overview import line_states
from minemon.store.tables import AlertRow
from tests.arrivals import made
from tests.arrivals.made import GRID_M, PANEL, PILLAR, SOUND, SPEED_M_S, disc, straight_times_s
from tests.arrivals.test_layout import TWO_LEVELS
from tests.sites import add_settings, exported, new_site

LINE, CORE_M = "pillar-3", (18, 12)
WEAK = disc(CORE_M, 6, -7)


def day(month):
    return f"2025-{month:02}-15"


def shoot(site, *rocks, first=1, ends=PILLAR, **more):
    for month, rock in enumerate(rocks, first):
        made.write_survey(site.inbox / LINE / f"{day(month)}.sgy", ends, rock, seed=month, **more)


def picks_of(rock, ends=PILLAR, seed=0):
    return made.picks([each + GRID_M for each in ends], straight_times_s(ends, rock), 1e-5, seed)


def send(site, name, picks):
    (site.inbox / LINE).mkdir(exist_ok=True)
    content = sgt_bytes(picks) if name.endswith(".sgt") else number_csv_bytes(pick_columns(picks))
    (site.inbox / LINE / name).write_bytes(content)


def both(one, other):
    return lambda points: one(points) * other(points) / SPEED_M_S


def alerts(site, kind):
    with open_store(site) as store, store.reading() as session:
        return session.scalars(select(AlertRow).filter_by(kind=kind).order_by(AlertRow.id)).all()


def state(site):
    with open_store(site) as store, store.reading() as session:
        return line_states(session, store.settings, datetime(2025, 2, 16, tzinfo=UTC))[0].state


def reasons(site):
    return " ".join(file.read_text() for file in site.rejected.rglob("*.reason.txt"))


@pytest.fixture
def plain_site(tmp_path):
    return new_site(tmp_path / "site")


def test_a_pillar_needs_no_setting_and_its_alert_says_where_it_has_slowed(site, ingest):
    shoot(site, SOUND, SOUND)
    ingest(site)
    assert state(site) == "unconfirmed"
    with open_store(site) as store, store.writing() as session:
        blast = datetime(2025, 3, 1), (None, None), "Blast", "A", datetime.now(UTC)
        add_event(session, Settings(), LINE, *blast)
    shoot(site, WEAK, first=3)
    ingest(site)

    (zone,) = exported(site, "zones").itertuples()
    assert (zone.date, zone.interval, zone.level) == (day(3), "rock", "warning")
    assert zone.change_pct == pytest.approx(-7, rel=0.2)
    assert np.linalg.norm(np.array([zone.x_m, zone.y_m, zone.z_m]) - GRID_M - (*CORE_M, 0)) < 2.5
    assert (zone.near_m, zone.far_m) == pytest.approx((6, 18), abs=2)
    cells = exported(site, "tomogram")
    assert set(cells.query(f"date == '{day(1)}'").quality) == {"baseline"}
    assert cells.velocity_m_s.median() == pytest.approx(SPEED_M_S, rel=0.02)
    assert cells.change_pct.min() == zone.change_pct

    (alert,) = alerts(site, "velocity_drop")
    assert f"x {round(zone.x_m, 1):.10g}, y {round(zone.y_m, 1):.10g}" in alert.summary
    assert any("Blast" in sentence for sentence in alert.details)
    with open_store(site) as store, store.reading() as session:
        ((box,), _) = zone_features(session, store.settings)
        assert draw(store, alert).startswith(b"\x89PNG")
        assert "Tomogram on 15 Mar 2025" in report_html(store, None, datetime.now(UTC))
    assert np.ptp(box.points_xy_m, axis=0) == pytest.approx((12, 12), abs=2.5)


def test_two_zones_across_from_each_other_have_each_its_alert_and_its_end(plain_site, ingest):
    near, far = disc((15, 7), 4, -8), disc((15, 23), 4, -8)
    shoot(plain_site, SOUND, both(near, far))
    ingest(plain_site)
    assert len(alerts(plain_site, "velocity_drop")) == 2
    shoot(plain_site, far, first=3)
    ingest(plain_site)
    healed, standing = sorted(alerts(plain_site, "velocity_drop"), key=lambda a: a.across.peak_m)
    assert (healed.level, healed.shown_level, healed.caveat) == ("warning", None, "latched")
    assert (standing.shown_level, standing.since) == ("warning", datetime(2025, 2, 15))


def test_a_zone_in_a_panel_is_said_to_be_smeared_across_it(plain_site, ingest):
    shoot(plain_site, SOUND, disc((50, 25), 10, -8), ends=PANEL)
    ingest(plain_site)
    (alert,) = alerts(plain_site, "velocity_drop")
    assert any("smear it north–south" in sentence for sentence in alert.details)
    assert set(exported(plain_site, "tomogram").wave) == {"P"}


def test_s_is_imaged_where_it_is_clear(plain_site, ingest):
    shoot(plain_site, SOUND, ends=[each * 0.7 for each in PANEL], shear=3.0)
    ingest(plain_site)
    speeds_m_s = exported(plain_site, "tomogram").groupby("wave").velocity_m_s.median()
    assert speeds_m_s.to_dict() == pytest.approx({"P": SPEED_M_S, "S": SPEED_M_S / 1.8}, rel=0.03)


def test_a_steady_fall_has_its_rate_and_loaded_rock_its_alert(tmp_path, ingest):
    site = new_site(tmp_path, "[alerts]\nrise_pct = 2")
    shoot(site, *(both(disc((9, 9), 5, -1.0 * k), disc((22, 21), 5, 1.0 * k)) for k in range(5)))
    ingest(site)
    zone = exported(site, "zones").iloc[-1]
    assert zone.rate_pct_per_year == pytest.approx(-12, rel=0.25)
    assert zone.next_level == "warning"
    (rise,) = alerts(site, "velocity_rise")
    assert (rise.basis["peak_m"], rise.across.peak_m) == pytest.approx((22, 21), abs=2.5)


@pytest.mark.parametrize("cause", ["rock", "shots"])
def test_waves_that_vanish_in_the_rock_are_lost_signal_and_bad_shots_are_not(
    plain_site, ingest, cause
):
    shoot(plain_site, SOUND)
    times_s = straight_times_s(PILLAR)
    crossing = straight_times_s(PILLAR, disc((15, 15), 4, -50)) > 1.1 * times_s
    gone = crossing if cause == "rock" else PILLAR[0][:, 1] == 0
    file = plain_site.inbox / LINE / f"{day(2)}.sgy"
    made.write_records(file, PILLAR, np.where(gone, 1.0, times_s), seed=2)
    ingest(plain_site)
    lost = alerts(plain_site, "signal_lost")
    assert [alert.level for alert in lost] == ["warning"] * (cause == "rock")
    for alert in lost:
        assert alert.from_m < 15 < alert.to_m
        assert alert.across.near_m < 15 < alert.across.far_m
        assert "first arrival" in alert.summary


def test_a_survey_of_another_pillar_is_held(plain_site, ingest):
    shoot(plain_site, SOUND)
    shoot(plain_site, SOUND, first=2, ends=[each + np.array([900, 0, 0]) for each in PILLAR])
    ingest(plain_site)
    held = exported(plain_site, "surveys").iloc[-1]
    assert held.status == "held"
    assert "share both their stations" in held.message


def test_stations_that_fill_a_volume_are_refused_by_name(plain_site, ingest):
    shoot(plain_site, SOUND, ends=TWO_LEVELS)
    ingest(plain_site)
    assert "fill a volume" in reasons(plain_site)


def test_picks_are_surveys_by_themselves_and_old_ones_are_no_new_survey(plain_site, ingest):
    send(plain_site, f"{day(1)}.sgt", picks_of(SOUND))
    send(plain_site, f"{day(2)}.csv", picks_of(WEAK, seed=1))
    send(plain_site, f"{day(3)}.csv", picks_of(SOUND))
    ingest(plain_site)
    assert exported(plain_site, "surveys").status.tolist() == ["ok", "ok", "held"]
    assert exported(plain_site, "zones").change_pct.item() == pytest.approx(-7, rel=0.2)


def test_picks_along_a_straight_line_make_a_refraction_line(plain_site, ingest):
    ends = made.every_pair(
        *(np.outer(x_m, (1, 0, 0)) for x_m in (range(100, 149, 8), range(101, 148, 2)))
    )
    offsets_m = np.abs(ends[0] - ends[1])[:, 0]
    send(plain_site, f"{day(1)}.sgt", made.picks(ends, np.arcsinh(0.06 * offsets_m) / 30, 1e-4))
    ingest(plain_site)
    cells = exported(plain_site, "tomogram").dropna(subset="velocity_m_s")
    assert (cells.position_m == cells.x_m).all()
    assert np.median(np.abs(cells.velocity_m_s / (500 - 60 * cells.z_m) - 1)) < 0.04


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("2025-01-15.csv", "source_x_m,receiver_x_m,time_ms\n0,5,2\n0,9,soon\n", "row 3"),
        ("2025-01-15.csv", "source_x_m,receiver_x_m,time_ms\n0,5,0.002\n", "which no ground has"),
        ("2025-01-15.csv", "source_x_m,receiver_x_m,when\n0,5,2\n", "no column time_ms"),
        (
            "picks.csv",
            "source_x_m,receiver_x_m,time_ms\n0,5,2\n",
            "does not give the survey's date",
        ),
        ("2025-01-15.sgt", "2\n0 0\n5 0\n1\n1 3 0.002\n", "row 5"),
    ],
)
def test_a_bad_file_of_picks_is_refused_with_its_cause(plain_site, ingest, name, content, cause):
    (plain_site.inbox / LINE).mkdir()
    (plain_site.inbox / LINE / name).write_text(content)
    ingest(plain_site)
    assert cause in reasons(plain_site)


def test_peoples_picks_correct_the_records_of_their_day_in_every_rebuild(
    plain_site, ingest, tmp_path
):
    """The records put the rays through the core too late, and a person knows better."""
    shoot(plain_site, SOUND)
    true_s = straight_times_s(PILLAR)
    slow_s = straight_times_s(PILLAR, disc(CORE_M, 6, -25))
    made.write_records(plain_site.inbox / LINE / f"{day(2)}T0930.sgy", PILLAR, slow_s, seed=2)
    ingest(plain_site)
    assert len(exported(plain_site, "zones")) == 1

    wrong = slow_s - true_s > 2e-5
    dropped = Picks(*(each + GRID_M for each in PILLAR), np.nan * true_s, np.nan * true_s)
    moved = replace(dropped, time_s=np.where(slow_s - true_s > 6e-4, true_s, np.nan))
    send(plain_site, f"{day(2)} picks.csv", moved.only(wrong))
    ingest(plain_site)
    surveys, cells = exported(plain_site, "surveys"), exported(plain_site, "tomogram")
    assert surveys.status.tolist() == ["ok", "ok"]
    assert "picks.csv" in surveys.source[1]
    assert exported(plain_site, "zones").empty
    assert not alerts(plain_site, "signal_lost")
    assert alerts(plain_site, "velocity_drop")[0].ended_at is None

    with open_store(plain_site) as store:
        back_up(store, tmp_path / "backup.tar", datetime.now(UTC))
    restore_site(tmp_path / "backup.tar", restored := Site(tmp_path / "restored"))
    assert exported(restored, "tomogram").equals(cells)
    plain_site.sqlite_file.unlink()
    ingest(plain_site)
    assert exported(plain_site, "tomogram").equals(cells)


def test_a_new_baseline_keeps_the_whole_drop_in_sight(plain_site, ingest):
    shoot(plain_site, SOUND, WEAK, disc(CORE_M, 6, -14))
    ingest(plain_site)
    add_settings(plain_site, f"[lines.{LINE}]\nbaseline = {day(2)}")
    ingest(plain_site)
    (zone,) = exported(plain_site, "zones").itertuples()
    assert (zone.change_pct, zone.total_change_pct) == pytest.approx((-7.5, -14), rel=0.2)


def test_a_core_that_was_slow_from_the_start_is_raised_and_is_no_zone(plain_site, ingest):
    shoot(plain_site, *[disc(CORE_M, 6, -14)] * 2)
    ingest(plain_site)
    (alert,) = alerts(plain_site, "low_velocity")
    assert alert.change_pct == pytest.approx(-14, rel=0.25)
    assert (alert.basis["peak_m"], alert.across.peak_m) == pytest.approx(CORE_M, abs=3.5)
    assert "It is worst at x 523" in alert.summary
    assert exported(plain_site, "zones").empty
    with open_store(plain_site) as store:
        assert "Tomogram on" in report_html(store, None, datetime.now(UTC))
