"""Nothing but a measurement ends an alert: not an exclusion, a baseline or a setting."""

import pytest

from minemon.alerts import actions
from minemon.errors import SettingsError
from minemon.store.exports import export_frame
from minemon.store.tables import SurveyRow
from tests.alerts.mine import month, zone


def test_an_alert_keeps_its_zone_when_a_late_survey_renumbers_the_zones(mine):
    mine.shoot(6, number=2)
    actions.acknowledge(mine.store, 1, "Ivanova", "Props set.", mine.now)
    before = [(step.id, step.step, step.note) for step in mine.history]
    mine.shoot(zone(3, 40, 80), number=1)
    assert (mine.alert.state, mine.notified) == ("acknowledged", ["opened warning"])
    assert [(step.id, step.step, step.note) for step in mine.history][:2] == before


def test_excluding_the_survey_leaves_the_alert_open_and_says_why(mine):
    mine.shoot_one_by_one(0, 6)
    mine.set_status(2, "excluded")
    assert (mine.alert.state, mine.alert.caveat) == ("open", "evidence withdrawn")
    assert "15 Mar 2025 is now excluded" in mine.messages[-1].body
    mine.shoot(0)
    assert (mine.alert.state, mine.alert.caveat) == ("open", "latched")


def test_taking_an_exclusion_back_confirms_the_same_alert(one_mine):
    one_mine.shoot(6)
    one_mine.set_status(1, "excluded")
    one_mine.set_status(1, "ok")
    assert one_mine.notified == ["opened warning", "questioned warning", "confirmed warning"]
    assert one_mine.alert.caveat is None


def test_a_level_that_falls_by_an_exclusion_is_not_told_as_a_recovery(one_mine):
    one_mine.shoot_one_by_one(4.5, 11)
    one_mine.set_status(2, "excluded")
    assert one_mine.notified[-1] == "revised critical"
    assert "No recovery has been measured" in one_mine.messages[-1].body


def test_excluding_the_survey_that_cleared_an_alert_raises_it_again(one_mine):
    one_mine.shoot_one_by_one(3, 0)
    one_mine.set_status(2, "excluded")
    assert [alert.state for alert in one_mine.alerts] == ["cleared", "open"]


@pytest.mark.parametrize("baseline", [1, 2], ids=["holding part of the drop", "holding all"])
def test_a_new_baseline_never_passes_for_a_recovery(one_mine, baseline):
    one_mine.shoot(1.3, 2)
    one_mine.baseline = baseline
    one_mine.shoot_one_by_one(2, 2)
    assert (one_mine.alert.state, one_mine.alert.caveat) == ("open", "new baseline")
    assert one_mine.notified == ["opened watch", "questioned watch"]


def test_a_further_drop_against_a_new_baseline_is_told_and_the_old_one_stays(mine):
    mine.shoot(11)
    mine.baseline = 1
    mine.shoot(13)
    assert [(a.level, a.state) for a in mine.alerts] == [("critical", "open"), ("watch", "open")]
    assert "slower than on 15 Feb 2025" in mine.alerts[1].summary
    mine.baseline = 0
    mine.rebuild()
    assert [(a.state, a.change_pct) for a in mine.alerts] == [("open", -13), ("merged", -2)]


def test_a_gained_stretch_is_told_against_its_own_baseline_and_guarded_likewise(one_mine):
    def gained_by(number):
        with one_mine.store.writing() as session:
            for survey in session.query(SurveyRow):
                survey.adds_m = [[200, 400]] if survey.date == month(number) else None

    one_mine.shoot(0)
    gained_by(1)
    one_mine.shoot(6)
    assert "slower than on 15 Feb 2025" in one_mine.alert.summary
    gained_by(2)
    one_mine.shoot(0)
    assert (one_mine.alert.state, one_mine.alert.caveat) == ("open", "new baseline")


@pytest.mark.parametrize("horizons", [{"H1": 0.016, "K2": 0.040}, {"H1": 0.030, "H2": 0.047}])
def test_other_rock_under_new_horizons_does_not_clear_an_alert(one_mine, horizons):
    one_mine.shoot(6)
    one_mine.horizons = horizons
    one_mine.shoot(0)
    assert (one_mine.alert.state, one_mine.alert.caveat) == ("open", "new horizons")


def test_raising_the_thresholds_is_no_recovery(one_mine):
    one_mine.shoot(2)
    one_mine.configure(alerts={"watch_pct": 4})
    one_mine.shoot(2)
    assert (one_mine.alert.state, one_mine.alert.caveat) == ("open", "new thresholds")


def test_lowering_the_thresholds_escalates(one_mine):
    one_mine.shoot(3)
    one_mine.configure(alerts={"warning_pct": 2.5})
    one_mine.rebuild()
    assert one_mine.notified == ["opened watch", "escalated warning"]


def test_an_engineer_can_close_only_what_the_results_no_longer_show(mine):
    mine.shoot(6)
    with pytest.raises(SettingsError, match="while its cause is still there"):
        actions.close(mine.store, 1, "Ivanova", "Looks fine.", mine.now)
    mine.shoot(0, number=1)  # delivered again, corrected
    assert (mine.alert.state, mine.alert.caveat) == ("open", "reprocessed")
    actions.close(mine.store, 1, "Ivanova", "The first file was wrong.", mine.now)
    mine.wait(days=2)
    assert (mine.alert.state, mine.alert.handled_by) == ("closed", "Ivanova")
    assert "Closed by Ivanova: The first file was wrong." in mine.messages[-1].body


@pytest.mark.parametrize("far_s", [0.030, 0.040], ids=["renamed", "renamed and thickened"])
def test_new_names_for_the_beds_neither_double_an_alert_nor_tell_it_again(one_mine, far_s):
    one_mine.shoot(6)
    one_mine.horizons = {"Rock salt": 0.016, "Carnallite": far_s}
    one_mine.rebuild()
    assert (one_mine.alert.interval, one_mine.alert.caveat) == ("Carnallite", None)
    assert one_mine.notified == ["opened warning"]


@pytest.mark.parametrize("watch_pct", [4, 8], ids=["splits the zone", "hides the zone"])
def test_raising_the_thresholds_raises_no_new_alert_about_the_same_rock(one_mine, watch_pct):
    for share in (0.25, 0.5, 0.75, 1):
        humps = {200: 6, 210: 6.5, 220: 2, 230: 2, 240: 6, 250: 6}
        one_mine.shoot({at_m: share * pct for at_m, pct in humps.items()}, sigma_pct=0.05)
    before = [alert.id for alert in one_mine.alerts]
    one_mine.configure(alerts={"watch_pct": watch_pct, "warning_pct": 9, "critical_pct": 12})
    one_mine.rebuild()
    one_mine.rebuild()
    assert [alert.id for alert in one_mine.alerts] == before
    assert one_mine.state == "warning"


def test_a_creep_across_a_moved_baseline_is_told_with_its_total(mine):
    mine.shoot_one_by_one(3.5, 7)
    mine.baseline = 2
    mine.shoot(10.5)
    # This line's changes are differences, so the first survey is 7 % faster: 0.965 / 1.07.
    assert mine.alerts[-1].total_change_pct == pytest.approx(-9.81, abs=0.01)
    (message,) = (each for each in mine.messages if each.alert_id == mine.alerts[-1].id)
    assert "3.5 % (-9.8 % in all)" in message.title
    assert "In total it is 9.8 % slower than on 15 Jan 2025" in message.body
    with mine.store.reading() as session:
        assert export_frame(session, "zones").total_change_pct.round(1).tolist() == [-9.8]
