"""A wrong date moves no baseline and hides no drop."""

from datetime import date, datetime, timedelta
from unittest import mock

import pytest

from minemon.model.dates import day_in_words
from tests.slips.pit import day, redated, shot, undated
from tests.surveys import LINE_NAME


def in_words(when):
    return day_in_words(datetime.fromisoformat(when))


def days_from(when, days):
    return str(date.fromisoformat(when) + timedelta(days))


def years_from(when, years):
    return f"{int(when[:4]) + years}{when[4:7]}-15"


def test_a_survey_named_far_ahead_is_held_and_later_drops_are_told(sound):
    sound.deliver(shot(day(2)), "2062-03-15.sgy", status=1)
    sound.assert_notified("survey_held", "15 Mar 2062", in_words(day(2)))
    assert sound.line()["state"] == "not measured"
    assert "cannot count yet" in sound.decide("include", "2062-03-15", status=2)
    sound.deliver(shot(day(3), 12))
    sound.assert_drop_stands()


@pytest.mark.parametrize("headers", [lambda whole: whole, undated], ids=["dated", "undated"])
def test_a_survey_named_ten_years_early_is_held_until_it_is_named_rightly(weakened, headers):
    later, wrong = headers(shot(day(3), 12)), years_from(day(3), -10)
    weakened.deliver(later, f"{wrong}.sgy", status=1)
    weakened.assert_notified("survey_held", in_words(wrong))
    weakened.assert_drop_stands()
    weakened.deliver(later, f"{day(3)}.sgy")
    assert weakened.line()["last_survey"] == day(3)
    assert not weakened.alerts("survey_held")
    weakened.assert_drop_stands()


@pytest.mark.parametrize("days", [40, 365], ids=["before the last", "before the baseline"])
def test_a_drop_that_only_its_name_puts_in_the_past_is_held_until_it_is_renamed(sound, days):
    weak, wrong = undated(shot(day(2), 12)), date.fromisoformat(day(2)) - timedelta(days)
    sound.deliver(weak, f"{wrong}.sgy", status=1)
    sound.assert_notified("survey_held", in_words(str(wrong)), "dated before")
    assert sound.line()["state"] == "not measured"
    sound.deliver(weak, f"{day(2)}.sgy")
    assert not sound.alerts("survey_held")
    sound.assert_drop_stands()


def test_a_backdated_survey_is_held_only_for_more_than_the_drop_that_stands(sound):
    sound.deliver(shot(day(2), 4))
    sound.deliver(undated(shot(day(2), 4, blow=1)), f"{days_from(day(2), -20)}.sgy")
    deeper = undated(shot(day(3), 12))
    sound.deliver(deeper, f"{days_from(day(2), -10)}.sgy", status=1)
    sound.assert_notified("survey_held", "dated before")
    sound.deliver(deeper, f"{day(3)}.sgy")
    sound.assert_drop_stands()


def test_a_drop_that_a_slow_clock_puts_in_the_past_is_held_once_the_line_is_loaded(sound):
    wrong = days_from(day(1), -15)
    weak = redated(shot(day(2), 12), wrong)
    with mock.patch("minemon.pipeline.screening.LOADING", timedelta()):
        sound.deliver(weak, status=1)
    sound.assert_notified("survey_held", in_words(wrong), "recorder's date")
    assert sound.line()["state"] == "not measured"
    sound.deliver(redated(weak, day(2)), status=1)
    sound.decide("include", day(2))
    sound.decide("exclude", wrong)
    assert not sound.alerts("survey_held")
    sound.assert_drop_stands()


def test_a_few_days_slip_in_a_name_does_not_pass_a_later_survey(weakened):
    earlier = shot(days_from(day(2), -3))
    weakened.deliver(earlier, f"{days_from(day(2), 3)}.sgy", status=1)
    weakened.assert_notified("survey_held", "other side", in_words(day(2)))
    weakened.deliver(earlier)
    assert not weakened.alerts("survey_held")
    weakened.assert_drop_stands()


def test_a_late_survey_without_a_drop_is_taken_on_its_name(sound):
    late = date.fromisoformat(day(1)) - timedelta(10)
    sound.deliver(undated(shot(day(2))), f"{late}.sgy")
    assert (sound.line()["state"], sound.alerts()) == ("no drop", [])


def test_a_misnamed_survey_in_a_first_load_does_not_become_the_baseline(empty):
    empty.write(shot(day(0)))
    empty.write(shot(day(2), 12))
    empty.deliver(shot(day(1), 12), f"{years_from(day(1), -1)}.sgy", status=1)
    empty.assert_notified("survey_held", in_words(day(1)))
    empty.assert_drop_stands()


def test_an_earlier_survey_becomes_the_baseline_only_by_an_engineers_word(weakened):
    weakened.deliver(shot(day(-1)), status=1)
    weakened.assert_notified("survey_held", "before the baseline")
    weakened.assert_drop_stands()
    weakened.decide("include", day(-1))
    assert (weakened.line()["baseline"], weakened.line()["state"]) == (day(-1), "critical")


@pytest.mark.parametrize("ending", [".sgy", " (conflicted copy).sgy"])
@pytest.mark.parametrize("headers", [lambda whole: whole, undated], ids=["dated", "undated"])
def test_other_content_under_the_baselines_date_is_held_apart(weakened, ending, headers):
    before = weakened.table("velocities")
    weakened.deliver(headers(shot(day(3), 12)), day(0) + ending, status=1)
    weakened.assert_notified("survey_held", day(0) + ending)
    weakened.assert_drop_stands()
    weakened.decide("exclude", day(0))
    assert not weakened.alerts("survey_held")
    assert weakened.table("velocities").equals(before)


def test_a_baseline_that_an_engineer_replaces_ends_no_alert(weakened):
    weakened.deliver(shot(day(0), 12, blow=1), status=1)
    weakened.decide("include", day(0))
    weakened.assert_notified("survey_held", "(number 1). The faster one is the baseline")
    weakened.command("withdraw", LINE_NAME, 1, "--reason", "Shot before the drift was finished")
    weakened.deliver(shot(day(3), 12))
    assert weakened.line()["zones"] == 0
    weakened.assert_drop_stands()


@pytest.mark.parametrize("clock", [lambda visit: "2001-01-01", lambda visit: day(visit - 14)])
def test_a_recorder_whose_clock_is_always_wrong_contradicts_nothing(empty, clock):
    for visit, drop_pct in enumerate((0, 0, 12)):
        empty.deliver(redated(shot(day(visit), drop_pct), clock(visit)), f"{day(visit)}.sgy")
    empty.assert_drop_stands()


def test_headers_that_repeat_the_last_surveys_date_keep_back_no_drop(sound):
    sound.deliver(redated(shot(day(2), 12), day(1)), f"{day(2)}.sgy")
    sound.assert_drop_stands()


def test_an_old_days_spare_blows_under_a_new_name_end_no_alert(weakened):
    weakened.deliver(shot(day(1), blow=1), f"{day(3)}.sgy", status=1)
    weakened.assert_notified("survey_held", in_words(day(1)), in_words(day(3)))
    weakened.assert_drop_stands()
