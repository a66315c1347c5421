"""The life of a velocity drop's alert, as surveys come in. Thresholds: 1.5, 5 and 10 %."""

import pytest

from minemon.alerts import actions
from minemon.alerts.review import review
from minemon.pipeline.administration import closed_by_retiring, retire
from minemon.store.tables import LineRow
from tests.alerts.mine import Mine, month, zone

CORE_M = range(230, 401)


def test_sound_rock_raises_nothing(one_mine):
    one_mine.shoot_one_by_one(0, 0.4, -0.3, 0)
    assert one_mine.alerts == []


def test_one_alert_follows_a_zone_up_and_keeps_its_highest_level_until_it_is_closed(mine):
    mine.shoot_one_by_one(2, 3, 6, 12, 6, 0, 0)
    assert mine.notified == [
        "opened watch",
        "escalated warning",
        "escalated critical",
        "improved critical",
        "improved critical",
    ]
    assert (mine.alert.state, mine.alert.since, mine.alert.shown_level) == ("open", month(1), None)
    assert "Looks better, still CRITICAL" in mine.messages[-1].title
    assert "On 15 Jul 2025 it measured" in mine.messages[-1].body
    assert mine.state == "critical"
    actions.close(mine.store, 1, "engineer", "Grouted.", mine.now)
    mine.wait()
    assert mine.alert.state == "closed"
    assert mine.state != "critical"


def test_a_watch_clears_by_itself(one_mine):
    one_mine.shoot_one_by_one(2, 0)
    assert one_mine.notified == ["opened watch", "cleared watch"]


def test_closing_a_latched_alert_over_a_milder_zone_leaves_an_alert_of_that_zone(one_mine):
    one_mine.shoot_one_by_one(12, 3)
    actions.close(one_mine.store, 1, "engineer", "Bolted.", one_mine.now)
    one_mine.wait()
    states = [(alert.level, alert.state) for alert in one_mine.alerts]
    assert states == [("critical", "closed"), ("watch", "open")]


def test_reviewing_again_changes_nothing(mine):
    for drop in (2, 6, 4.5, 1.3, 0):
        mine.shoot(drop)
        steps, notified = len(mine.history), mine.notified
        mine.wait(minutes=1)
        mine.rebuild()
        assert (len(mine.history), mine.notified) == (steps, notified)


def test_years_of_history_are_told_once_as_they_stand(one_mine):
    one_mine.shoot(*[zone(6, 40, 80), {}] * 12, 2, 6, 11)
    assert one_mine.notified == ["opened critical"]
    assert one_mine.alert.since == month(25)


def test_a_line_that_is_still_being_worked_is_left_alone(one_mine):
    one_mine.shoot(6)
    one_mine.refuse("a.sgy")
    review(one_mine.store, one_mine.now.replace(year=2027), busy={one_mine.alert.line_id})
    assert one_mine.notified == ["opened warning"]


@pytest.mark.parametrize(
    ("drops", "level"), [((1.7, 1.3, 1.6, 1.2, 1.8), "watch"), ((5.2, 4.7, 5.1, 4.4), "warning")]
)
def test_a_drop_that_hovers_at_a_threshold_is_told_once(one_mine, drops, level):
    one_mine.shoot_one_by_one(*drops)
    assert one_mine.notified == [f"opened {level}"]
    assert (one_mine.alert.state, one_mine.alert.level) == ("open", level)


def test_a_near_recovery_does_not_end_a_watch(one_mine):
    one_mine.shoot_one_by_one(3, 1.3)
    assert one_mine.notified == ["opened watch"]
    assert "1.3 ± 0.2 % slower" in one_mine.alert.caveat_text
    one_mine.shoot(0.2)
    assert one_mine.alert.state == "cleared"


def test_a_watch_that_returns_after_a_recovery_is_a_new_alert(one_mine):
    one_mine.shoot_one_by_one(3, 0, 3)
    assert [alert.state for alert in one_mine.alerts] == ["cleared", "open"]


@pytest.mark.parametrize("again_pct", [2, 6, 12])
def test_a_drop_that_returns_under_a_latched_alert_asks_for_attention_again(one_mine, again_pct):
    one_mine.shoot_one_by_one(12, 0)
    actions.acknowledge(one_mine.store, 1, "engineer", "", one_mine.now)
    one_mine.shoot(again_pct)
    assert (one_mine.alert.state, one_mine.notified[-1]) == ("open", "confirmed critical")


@pytest.mark.parametrize(
    "survey",
    [{"unseen": range(401)}, {"unseen": [240]}, {"sigma_pct": 4}, {"lost": range(200, 281)}],
    ids=["not shot", "its peak not shot", "too noisy", "signal lost"],
)
def test_lack_of_data_neither_clears_nor_eases(one_mine, survey):
    one_mine.shoot(6)
    one_mine.shoot(0, **survey)
    alert = one_mine.alerts[0]
    assert (alert.state, alert.level, alert.change_pct) == ("open", "warning", -6)
    assert "of 15 Mar 2025, could not measure it" in " ".join(alert.details)


def test_a_survey_that_sees_only_the_flank_does_not_ease_the_alert(mine):
    bell = {220: 2, 230: 8, 240: 12, 250: 8, 260: 2}
    mine.shoot(bell)
    mine.shoot(bell, unseen=CORE_M)
    assert (mine.alert.level, mine.alert.to_m, mine.notified) == (
        "critical",
        260,
        ["opened critical"],
    )
    mine.shoot(0, unseen=CORE_M)
    assert (mine.alert.level, mine.alert.state) == ("critical", "open")


def test_a_survey_that_sees_the_peak_and_little_else_does_not_ease_the_alert(one_mine):
    one_mine.shoot(zone(11, 200, 300) | {240: 12})
    one_mine.shoot(zone(3, 200, 300), unseen=[*range(230), *range(251, 401)])
    assert (one_mine.alert.level, one_mine.notified) == ("critical", ["opened critical"])


def test_a_critical_drop_that_deepens_much_is_told_again(one_mine):
    one_mine.shoot(10.5)
    actions.acknowledge(one_mine.store, 1, "Ivanova", "", one_mine.now)
    one_mine.shoot_one_by_one(13, 16)
    assert one_mine.notified == ["opened critical", "worsened critical"]
    assert one_mine.alert.state == "open"


def test_a_zone_that_spreads_far_is_told_again(one_mine):
    one_mine.shoot_one_by_one(zone(6), zone(6, 210, 270), zone(6, 150, 300))
    assert one_mine.notified == ["opened warning", "worsened warning"]


def test_zones_that_grow_together_keep_one_alert_and_lose_no_attention(mine):
    mine.shoot(zone(6, 200, 220) | zone(2, 250, 260))
    actions.acknowledge(mine.store, 1, "Ivanova", "", mine.now)
    mine.shoot(zone(6, 200, 260))
    assert [(alert.id, alert.state) for alert in mine.alerts] == [(1, "open"), (2, "merged")]


def test_a_zone_that_splits_keeps_one_alert_that_names_both_parts(one_mine):
    one_mine.shoot_one_by_one(zone(6, 200, 300), zone(3, 200, 220) | zone(7, 270, 300))
    alert = one_mine.alert
    assert (alert.from_m, alert.to_m, alert.change_pct) == (200, 300, -7)
    assert "270-300 m" in alert.summary
    assert "200-220 m" in alert.details[0]


def test_a_line_has_its_own_thresholds_and_its_own_alerts(one_mine):
    one_mine.configure(lines={"shaft": {"watch_pct": 0.5, "warning_pct": 1, "critical_pct": 2}})
    one_mine.shoot(3)
    shaft = Mine(one_mine.store, "shaft")
    shaft.shoot(3)
    assert [(a.line, a.level) for a in shaft.alerts] == [
        ("drift-7", "watch"),
        ("shaft", "critical"),
    ]


def test_an_interval_has_its_own_thresholds(one_mine):
    one_mine.configure(lines={"drift-7": {"intervals": {"h2": {"warning_pct": 3}}}})
    one_mine.shoot(3.5)
    assert one_mine.notified == ["opened warning"]
    assert one_mine.store.settings.thresholds("drift-7").for_interval("H1").warning_pct == 5


def test_retiring_closes_only_alerts_with_no_watched_rock_left_and_says_so_first(mine):
    mine.shoot(zone(6, 60, 100) | zone(6, 120, 150))
    mine.change(LineRow, from_m=0, to_m=320)
    with mine.store.reading() as session:
        foreseen = [(a.id, a.from_m) for a in closed_by_retiring(session, mine.line, (70, 160))]
    closed = retire(mine.store, mine.line, (70, 160), "engineer", "Sealed", mine.now)
    mine.wait()
    assert foreseen == [(*closed, 120)]
    assert {a.from_m: a.state for a in mine.alerts} == {60: "open", 120: "closed"}
    assert mine.state == "warning"
