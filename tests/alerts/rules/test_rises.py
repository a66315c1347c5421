"""Rock that has become faster is raised and ended in the same way as a drop."""

import pytest

from minemon.alerts import actions
from minemon.store.overview import line_states
from tests.alerts.mine import zone


def rise(pct):
    return zone(-pct)


@pytest.fixture
def watched(one_mine):
    one_mine.configure(alerts={"rise_pct": 4})
    return one_mine


def state(mine):
    with mine.store.reading() as session:
        return line_states(session, mine.store.settings, mine.now)[0].state


def test_a_rise_is_told_only_where_the_site_asks_and_even_after_the_survey(mine):
    mine.shoot(rise(5))
    assert mine.alerts == []
    mine.configure(alerts={"rise_pct": 4})
    mine.rebuild()
    alert = mine.alert
    assert (alert.kind, alert.from_m, alert.to_m, alert.change_pct) == (
        "velocity_rise",
        220,
        260,
        5,
    )
    assert "5.0 ± 0.2 % faster than on 15 Jan 2025" in alert.summary
    assert "velocity rise of 5.0 %" in mine.messages[0].title
    assert state(mine) == "rising"


@pytest.mark.parametrize(("pct", "sigma_pct"), [(3.5, 0.2), (5, 2)])
def test_a_rise_under_the_threshold_or_within_the_noise_is_no_alert(watched, pct, sigma_pct):
    watched.shoot(rise(pct), sigma_pct=sigma_pct)
    assert watched.alerts == []


def test_a_rise_grows_past_an_acknowledgement_and_latches_as_a_warning(watched):
    watched.shoot(rise(5))
    actions.acknowledge(watched.store, watched.alert.id, "engineer", "", watched.now)
    watched.shoot(rise(9))
    assert (watched.alert.state, watched.alert.level) == ("open", "warning")
    watched.shoot(rise(3.8))
    assert (watched.alert.ended_at, watched.alert.shown_level) == (None, "watch")
    watched.shoot(rise(0.5))
    assert watched.notified == ["opened watch", "escalated warning", *2 * ["improved warning"]]
    assert "0.5 ± 0.2 % faster" in watched.history[-1].note


def test_a_rise_outlasts_a_survey_that_missed_it_and_the_setting_that_raised_it(watched):
    watched.shoot(rise(5))
    watched.shoot({}, unseen=range(200, 290, 10))
    assert (watched.alert.state, watched.alert.caveat) == ("open", None)
    watched.configure(alerts={"rise_pct": None})
    watched.rebuild()
    assert (watched.alert.state, watched.alert.caveat) == ("open", "new thresholds")
    assert state(watched) == "rising"


def test_a_rise_that_gives_way_to_a_drop_is_told_as_a_drop(watched):
    watched.shoot_one_by_one(rise(5), zone(6))
    assert {a.kind: a.state for a in watched.alerts} == {
        "velocity_rise": "cleared",
        "velocity_drop": "open",
    }
