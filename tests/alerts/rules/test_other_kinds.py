"""Steady declines, lost signal, and surveys that are late, held, refused or thin."""

import re
from datetime import UTC, datetime

import pytest

from minemon.alerts import actions
from minemon.store.tables import DeliveryRow, LineRow

GONE_M = range(200, 281)


def start_declining(mine):
    for drop_pct in (0.3, 0.6, 0.9, 1.2):
        mine.shoot(drop_pct, sigma_pct=0.05)


def test_a_steady_decline_is_told_before_it_is_a_zone(mine):
    mine.now = mine.now.replace(2025, 5, 16)
    start_declining(mine)
    assert (mine.alert.kind, mine.notified) == ("steady_decline", ["opened watch"])
    # 1.2 % in 120 days is 3.65 % a year, and reaches 1.5 % some 30 days after 15 May.
    course = r"falling by 3\.[67] ± .* watch level about 1[345] Jun 2025"
    assert re.search(course, " ".join(mine.alert.details))


def test_a_decline_that_becomes_a_zone_hands_over_in_one_message(one_mine):
    start_declining(one_mine)
    one_mine.shoot(1.6, sigma_pct=0.05)
    states = [(alert.kind, alert.state) for alert in one_mine.alerts]
    assert states == [("steady_decline", "merged"), ("velocity_drop", "open")]
    assert one_mine.notified == ["opened watch", "opened watch"]


def test_a_decline_ends_when_surveys_show_that_it_has_stopped_not_when_they_miss_it(one_mine):
    start_declining(one_mine)
    one_mine.shoot(0, 0, unseen=GONE_M)
    assert one_mine.alert.state == "open"
    one_mine.shoot(0, 0, sigma_pct=0.05)
    assert one_mine.notified == ["opened watch", "cleared watch"]


def test_lost_signal_latches_and_notes_when_the_stretch_is_measured_again(mine):
    mine.shoot(0, lost=GONE_M)
    mine.shoot(0, lost=GONE_M)
    mine.shoot(0, unseen=GONE_M)
    assert (mine.alert.kind, mine.notified) == ("signal_lost", ["opened warning"])
    assert mine.alert.summary.startswith("drift-7, 200-280 m, interval H2: the reflection")
    mine.shoot(0)
    assert (mine.alert.closable, mine.notified[-1]) == (True, "improved warning")


def test_a_baseline_without_the_reflection_does_not_clear_lost_signal(one_mine):
    one_mine.shoot(0, lost=GONE_M)
    one_mine.baseline = 1
    one_mine.shoot(0, lost=GONE_M)
    assert (one_mine.alert.state, one_mine.alert.caveat) == ("open", "new baseline")


def test_a_survey_is_overdue_after_its_day_and_a_warning_when_two_are_missed(mine):
    mine.configure(lines={"drift-7": {"expected_every_days": 30}})
    mine.configure(alerts={"remind_every_hours": 9999})
    mine.now = datetime(2025, 2, 14, 12).astimezone(UTC)
    mine.rebuild()
    assert mine.alerts == []
    mine.wait(days=1)
    assert "a survey was due on 14 Feb 2025" in mine.alert.summary
    mine.wait(days=30)
    mine.shoot(0, number=2)
    assert mine.notified == ["opened watch", "escalated warning", "cleared warning"]


def test_a_listed_line_that_is_never_shot_becomes_overdue(mine):
    mine.configure(lines={"drift-8": {"expected_every_days": 7}})
    mine.wait()
    mine.wait(days=7)
    assert mine.alerts == []
    mine.wait(days=1)
    assert (mine.alert.line, mine.alert.kind) == ("drift-8", "survey_overdue")


@pytest.mark.parametrize("status", ["held", "failed"])
def test_a_survey_without_results_is_told_until_someone_decides(one_mine, status):
    one_mine.shoot(0)
    one_mine.set_status(1, status)
    assert (one_mine.alert.kind, one_mine.alert.level) == ("survey_held", "warning")
    assert "15 Feb 2025" in one_mine.alert.summary
    assert "Its clock is wrong." in one_mine.alert.summary
    one_mine.set_status(1, "excluded")
    assert one_mine.alert.state == "cleared"


def test_a_batch_of_refusals_is_one_message_and_a_later_one_is_news(mine):
    for number in range(30):
        mine.refuse(f"{number}.sgy")
    mine.wait()
    assert mine.alert.summary.startswith("drift-7: 30 deliveries were refused. 29.sgy was refused")
    actions.acknowledge(mine.store, 1, "Ivanova", "", mine.now)
    mine.refuse("late.sgy")
    mine.wait()
    mine.change(DeliveryRow, status="mended")
    assert mine.notified == ["opened warning", "repeated warning", "cleared warning"]


def test_a_closed_refusal_stays_closed_until_the_file_is_dropped_again(mine):
    mine.refuse("photo.jpg", folder="")
    mine.wait()
    actions.close(mine.store, 1, "Ivanova", "Not a survey.", mine.now)
    mine.wait(days=2)
    assert mine.alert.state == "closed"
    mine.change(DeliveryRow, taken_at=mine.now)
    assert [alert.state for alert in mine.alerts] == ["closed", "open"]


@pytest.mark.parametrize(
    ("columns", "level", "words"),
    [
        ({"measured_pct": 40}, "watch", "measured only 40 % of the line"),
        ({"measured_pct": 0}, "warning", "measured only 0 % of the line"),
        ({"problem": "No survey is of that date."}, "warning", "No survey is of that date."),
    ],
)
def test_a_line_that_was_not_measured_is_told(one_mine, columns, level, words):
    one_mine.shoot(0)
    one_mine.change(LineRow, **columns)
    assert (one_mine.alert.kind, one_mine.alert.level) == ("not_measured", level)
    assert words in one_mine.alert.summary
    one_mine.change(LineRow, measured_pct=90, problem=None)
    assert one_mine.alert.state == "cleared"
