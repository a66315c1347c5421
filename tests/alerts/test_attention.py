"""Reminding, acknowledging and shelving."""

from datetime import datetime, timedelta

import pytest

from minemon.alerts import actions
from minemon.errors import SettingsError
from minemon.store.tables import OutboxRow


def raise_and_send(mine, drop_pct=6):
    mine.shoot(drop_pct)
    mine.change(OutboxRow, state="sent")


def test_an_alert_reminds_until_it_is_acknowledged(mine):
    raise_and_send(mine)
    mine.wait(hours=23)
    assert mine.notified == ["opened warning"]
    mine.wait(hours=1)
    mine.change(OutboxRow, state="sent")
    actions.acknowledge(mine.store, 1, "Иванова", "Крепь\0 усилена", mine.now)
    mine.wait(days=9)
    assert mine.notified == ["opened warning", "reminded warning"]
    assert (mine.history[-1].by, mine.history[-1].note) == ("Иванова", "Крепь  усилена")


def test_reminders_do_not_pile_up_for_a_recipient_who_is_down(one_mine):
    one_mine.shoot(6)
    for _ in range(3):
        one_mine.wait(days=1)
    assert one_mine.notified == ["opened warning"]


def test_a_clock_that_was_ahead_does_not_silence_reminders(one_mine):
    raise_and_send(one_mine)
    one_mine.wait(days=-3650)
    assert one_mine.notified[-1] == "reminded warning"


def test_an_acknowledged_alert_asks_again_when_it_escalates(one_mine):
    raise_and_send(one_mine, 2)
    actions.acknowledge(one_mine.store, 1, "Ivanova", "", one_mine.now)
    one_mine.shoot(3)
    assert one_mine.alert.state == "acknowledged"
    one_mine.shoot(6)
    assert (one_mine.alert.state, one_mine.alert.handled_by) == ("open", None)


def test_a_shelved_alert_is_silent_until_its_date(mine):
    raise_and_send(mine)
    actions.shelve(mine.store, 1, mine.now + timedelta(days=10), "Ivanova", "Bolting", mine.now)
    mine.shoot(2)
    mine.wait(days=9)
    assert mine.notified == ["opened warning"]
    mine.wait(days=1)
    assert (mine.alert.state, mine.notified[1:]) == ("open", ["reopened warning"])


def test_a_higher_level_breaks_through_the_shelf(one_mine):
    raise_and_send(one_mine)
    actions.shelve(
        one_mine.store, 1, one_mine.now + timedelta(days=90), "Ivanova", "Bolting", one_mine.now
    )
    one_mine.shoot_one_by_one(8, 10.5)
    assert one_mine.notified == ["opened warning", "escalated critical"]
    assert (one_mine.alert.state, one_mine.alert.shelved_until) == ("open", None)


def test_what_cannot_be_done_is_refused_and_leaves_no_trace(mine):
    mine.shoot(6)
    for until in (datetime(2025, 1, 1), datetime(2062, 1, 1), datetime.min, datetime.max):
        with pytest.raises(SettingsError, match="within the next year"):
            actions.shelve(mine.store, 1, until, "Ivanova", "", mine.now)
    for number in (2, -1, 10**30):
        with pytest.raises(SettingsError, match="There is no alert"):
            actions.acknowledge(mine.store, number, "Ivanova", "", mine.now)
    with pytest.raises(SettingsError, match="your name"):
        actions.acknowledge(mine.store, 1, " \t", "", mine.now)
    mine.shoot(0)
    actions.close(mine.store, 1, "Ivanova", "Grouted.", mine.now)
    with pytest.raises(SettingsError, match="already closed"):
        actions.acknowledge(mine.store, 1, "Ivanova", "", mine.now)
    assert [step.step for step in mine.history] == ["opened", "improved", "closed"]


@pytest.mark.parametrize("by_hand", [True, False], ids=["ended", "expired"])
@pytest.mark.parametrize("acknowledged", [True, False], ids=["acknowledged", "open"])
def test_an_alert_leaves_the_shelf_as_it_came(one_mine, acknowledged, by_hand):
    mine = one_mine
    raise_and_send(mine)
    if acknowledged:
        actions.acknowledge(mine.store, 1, "Petrov", "", mine.now)
    with pytest.raises(SettingsError, match="reason"):
        actions.shelve(mine.store, 1, mine.now + timedelta(days=2), "Ivanova", " ", mine.now)
    for days in (1, 2):
        actions.shelve(mine.store, 1, mine.now + timedelta(days), "Ivanova", "Bolting", mine.now)
    if by_hand:
        actions.unshelve(mine.store, 1, "Ivanova", "", mine.now)
    else:
        mine.wait(days=2)
    expected = ("acknowledged", "Petrov") if acknowledged else ("open", None)
    assert (mine.alert.state, mine.alert.handled_by, mine.alert.shelved_until) == (*expected, None)
