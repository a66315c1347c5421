"""What an alert says of events, of its extent and of its future."""

import pytest

from minemon.store.exports import export_frame
from minemon.store.tables import OutboxRow
from tests.alerts.mine import zone
from tests.sites import add_settings, exported, new_site
from tests.terminal import run


def note(mine, date, text, *options, status=0):
    arguments = mine.store.site.root, mine.line, date, "--text", text, *options
    return run("events", "add", *arguments, status=status)


def test_an_alert_mentions_recent_events_nearby_and_is_raised_all_the_same(mine):
    mine.shoot({})
    note(mine, "2025-03-01", "Blast in room 4", "--from", 200, "--to", 215, "--by", "Иванова")
    note(mine, "2025-03-02", "Ventilation changed")
    note(mine, "2025-03-03", "Far away", "--from", 20)
    note(mine, "2024-06-01", "Long ago", "--from", 240)
    mine.shoot(11)
    (message,) = mine.messages
    assert (mine.alert.level, mine.alert.state) == ("critical", "open")
    assert '1 Mar 2025, 200–215 m: "Blast in room 4"' in message.body
    assert "Ventilation" in message.body
    assert "Far away" not in message.body
    assert "Long ago" not in message.body
    with mine.store.reading() as session:
        row = export_frame(session, "events").iloc[1].tolist()
    assert row[:6] == ["drift-7", "2025-03-01", 200, 215, "Blast in room 4", "Иванова"]


def test_new_support_changes_nothing_of_an_open_alert_but_its_words(one_mine):
    one_mine.shoot(6)
    one_mine.change(OutboxRow, state="sent")
    note(one_mine, "2025-03-01", "Roof bolted", "--from", 220, "--to", 260)
    one_mine.wait(hours=25)
    assert one_mine.notified == ["opened warning", "reminded warning"]
    assert "Roof bolted" in one_mine.messages[-1].body
    run("events", "withdraw", one_mine.store.site.root, 1)
    one_mine.wait()
    assert "Roof bolted" not in " ".join(one_mine.alert.details)
    assert exported(one_mine.store.site, "events").empty


@pytest.mark.parametrize(
    "wrong",
    [
        ("yesterday", "Blast"),
        ("9025-01-01", "Blast"),
        ("2025-01-01", " "),
        ("2025-01-01", 501 * "x"),
        ("2025-01-01", "Blast", "--from", 90, "--to", 10),
        ("2025-01-01", "Blast", "--from", "nan"),
    ],
)
def test_a_wrong_event_is_refused_and_not_kept(one_mine, wrong):
    one_mine.shoot({})
    note(one_mine, *wrong, status=2)
    assert exported(one_mine.store.site, "events").empty


def test_a_listed_line_takes_events_before_its_first_survey_and_an_unknown_one_none(tmp_path):
    site = new_site(tmp_path)
    add_settings(site, "[lines.Drift-7]")
    run("events", "add", site.root, "drift-7", "2025-01-01", "--text", "=1+1")
    run("events", "add", site.root, "drift-8", "2025-01-01", "--text", "Blast", status=2)
    assert exported(site, "events")[["line", "text"]].values.tolist() == [["Drift-7", "'=1+1"]]


@pytest.mark.parametrize(
    ("drops", "unseen", "edge"),
    [
        (zone(6, 280, 320), (), "320 m"),
        (zone(6), [210], "220 m"),
        (zone(6), [210, 270], "both ends"),
    ],
)
def test_a_zone_at_the_edge_of_what_was_measured_is_at_least_so_long(one_mine, drops, unseen, edge):
    one_mine.shoot(drops, unseen=unseen)
    assert "at least 40 m long" in one_mine.alert.message
    assert f"the edge of what was measured, at {edge}." in one_mine.alert.message


def test_a_single_step_within_sound_rock_gets_no_rate_no_date_and_no_open_end(one_mine):
    one_mine.shoot({}, 8)
    said = one_mine.messages[0].body
    assert "came in one step" in said
    assert "a year" not in said
    assert "at least" not in said
    row = exported(one_mine.store.site, "zones").iloc[0]
    assert row[["rate_pct_per_year", "next_level_date", "open_ends"]].isna().all()


def test_a_forecast_has_a_range_and_is_not_given_once_its_date_has_passed(one_mine):
    one_mine.now = one_mine.now.replace(2025, 6, 16)
    one_mine.shoot(0.7, 1.4, 2.1, 2.8, 3.5, sigma_pct=0.05)
    # 0.7 % a month reaches 5 % in a little over two months.
    assert " Aug 2025 (between " in " ".join(one_mine.alert.details)
    one_mine.wait(days=120)
    said = " ".join(one_mine.alert.details)
    assert "may be at the warning level by now" in said
    assert "Aug 2025" not in said
