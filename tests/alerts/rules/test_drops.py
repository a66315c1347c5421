"""The life of a velocity drop's alert, as surveys come in. Thresholds: 1.5, 5 and 10 %."""

import pytest

from minemon.alerts import actions
from minemon.alerts.review import review
from tests.alerts.mine import Mine, month, zone

CORE_M = range(230, 401)


def test_sound_rock_raises_nothing(one_mine):
    one_mine.shoot_one_by_one(0, 0.4, -0.3, 0)
    assert one_mine.alerts == []


def test_one_alert_follows_a_zone_up_through_the_levels_and_back(mine):
    mine.shoot_one_by_one(2, 3, 6, 12, 6, 0)
    assert mine.told == [
        "opened watch",
        "escalated warning",
        "escalated critical",
        "eased warning",
        "cleared warning",
    ]
    assert (mine.alert.state, mine.alert.since) == ("cleared", month(1))


def test_reviewing_again_changes_nothing(mine):
    for drop in (2, 6, 4.5, 1.3, 0):
        mine.shoot(drop)
        steps, told = len(mine.history), mine.told
        mine.wait(minutes=1)
        mine.rebuild()
        assert (len(mine.history), mine.told) == (steps, told)


def test_years_of_history_are_told_once_as_they_stand(one_mine):
    one_mine.shoot(*[zone(6, 40, 80), {}] * 12, 2, 6, 11)
    assert one_mine.told == ["opened critical"]
    assert one_mine.alert.since == month(25)


def test_a_line_that_is_still_being_worked_is_left_alone(one_mine):
    one_mine.shoot(6)
    one_mine.refuse("a.sgy")
    review(one_mine.store, one_mine.now.replace(year=2027), busy={one_mine.alert.line_id})
    assert one_mine.told == ["opened warning"]


@pytest.mark.parametrize(
    ("drops", "level"), [((1.7, 1.3, 1.6, 1.2, 1.8), "watch"), ((5.2, 4.7, 5.1, 4.4), "warning")]
)
def test_a_drop_that_hovers_at_a_threshold_is_told_once(one_mine, drops, level):
    one_mine.shoot_one_by_one(*drops)
    assert one_mine.told == [f"opened {level}"]
    assert (one_mine.alert.state, one_mine.alert.level) == ("open", level)


def test_a_near_recovery_eases_the_alert_but_does_not_end_it(one_mine):
    one_mine.shoot_one_by_one(11, 1.3)
    assert one_mine.told == ["opened critical", "eased watch"]
    assert "1.3 ± 0.2 % slower" in one_mine.alert.caveat_text
    one_mine.shoot(0.2)
    assert one_mine.alert.state == "cleared"


def test_a_drop_that_returns_after_a_recovery_is_a_new_alert(one_mine):
    one_mine.shoot_one_by_one(6, 0, 6)
    assert [alert.state for alert in one_mine.alerts] == ["cleared", "open"]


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
    assert (mine.alert.level, mine.alert.to_m, mine.told) == ("critical", 260, ["opened critical"])
    mine.shoot(0, unseen=CORE_M)
    assert (mine.alert.level, mine.alert.state) == ("critical", "open")


def test_a_survey_that_sees_the_peak_and_little_else_does_not_ease_the_alert(one_mine):
    one_mine.shoot(zone(11, 200, 300) | {240: 12})
    one_mine.shoot(zone(3, 200, 300), unseen=[*range(230), *range(251, 401)])
    assert (one_mine.alert.level, one_mine.told) == ("critical", ["opened critical"])


def test_a_critical_drop_that_deepens_much_is_told_again(one_mine):
    one_mine.shoot(10.5)
    actions.acknowledge(one_mine.store, 1, "Ivanova", "", one_mine.now)
    one_mine.shoot_one_by_one(13, 16)
    assert one_mine.told == ["opened critical", "worsened critical"]
    assert one_mine.alert.state == "open"


def test_a_zone_that_spreads_far_is_told_again(one_mine):
    one_mine.shoot_one_by_one(zone(6), zone(6, 210, 270), zone(6, 150, 300))
    assert one_mine.told == ["opened warning", "worsened warning"]


def test_zones_that_grow_together_keep_one_alert_and_lose_no_attention(mine):
    mine.shoot(zone(6, 200, 220) | zone(2, 250, 260))
    actions.acknowledge(mine.store, 1, "Ivanova", "", mine.now)
    mine.shoot(zone(6, 200, 260))
    assert [(alert.id, alert.state) for alert in mine.alerts] == [(1, "open"), (2, "merged")]


def test_a_zone_that_splits_leaves_its_alert_with_the_deeper_part(one_mine):
    one_mine.shoot_one_by_one(zone(6, 200, 300), zone(3, 200, 220) | zone(7, 270, 300))
    assert [(a.from_m, a.level) for a in one_mine.alerts] == [(270, "warning"), (200, "watch")]


def test_a_line_has_its_own_thresholds_and_its_own_alerts(one_mine):
    one_mine.configure(lines={"shaft": {"watch_pct": 0.5, "warning_pct": 1, "critical_pct": 2}})
    one_mine.shoot(3)
    shaft = Mine(one_mine.store, "shaft")
    shaft.shoot(3)
    assert [(a.line, a.level) for a in shaft.alerts] == [
        ("drift-7", "watch"),
        ("shaft", "critical"),
    ]
