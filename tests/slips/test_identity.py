"""Only new samples of this line's rock count as a survey of it, and all of those do."""

import shutil
from dataclasses import replace
from unittest.mock import ANY

import numpy as np
import pytest
from scipy import signal

from minemon.demo.simulator import WeakZone
from minemon.model.survey import joined
from tests.sites import add_settings
from tests.slips.pit import (
    OTHER_BEDS,
    ROCK_KINDS,
    SHORT_LINE,
    between,
    day,
    filtered,
    line_settings,
    redated,
    shot,
    undated,
    zipped,
)
from tests.surveys import LINE_NAME, records


def as_integers(whole):
    counts = np.rint(whole.traces * 30_000 / np.abs(whole.traces).max())
    return replace(whole, traces=counts.astype(np.float32))


def moved(whole, which, from_m, to_m):
    xy_m = getattr(whole, which).copy()
    xy_m[xy_m[:, 0] == from_m, 0] = to_m
    return replace(whole, **{which: xy_m})


def with_drop_imposed(whole, visit, zone):
    """Return the same blows and noise, with only the rays through a zone delayed."""
    quiet = {"line": SHORT_LINE, "seed": 0}
    delayed, sound = (records(day(0), zones=zones, **quiet) for zones in ((zone,), ()))
    return redated(
        replace(whole, traces=whole.traces + (delayed.traces - sound.traces)), day(visit)
    )


def test_the_baseline_zipped_under_todays_date_is_no_new_survey(weakened):
    again = shutil.copy(weakened.archived(day(0)), weakened.site.inbox / LINE_NAME)
    zipped(weakened.site.inbox / again, f"{day(3)}.zip")
    weakened.ingest(status=1)
    weakened.assert_notified("survey_held", f"{day(0)}.sgy", "not a new survey")
    weakened.assert_drop_stands()


@pytest.mark.parametrize(
    "wrapped",
    [
        as_integers,
        lambda whole: replace(whole, traces=-3 * whole.traces[:, :-16]),
        lambda whole: between(whole, 40, 129),
        lambda whole: joined([between(whole, 0, 96), between(shot(day(3)), 96, 129)]),
    ],
    ids=["integers", "gain and length", "some shots", "among new shots"],
)
def test_old_samples_in_a_new_wrapping_end_no_alert(weakened, wrapped):
    weakened.deliver(redated(wrapped(shot(day(1))), day(3)), status=1)
    weakened.assert_notified("survey_held", f"{day(1)}.sgy")
    weakened.assert_drop_stands()


@pytest.mark.parametrize("order", [1, -1], ids=["copy first", "exclusion first"])
def test_excluding_a_survey_does_not_make_its_copy_a_new_one(weakened, order):
    steps = (
        lambda: weakened.deliver(redated(shot(day(1)), day(3)), status=1),
        lambda: weakened.decide("exclude", day(1)),
    )
    for step in steps[::order]:
        step()
    weakened.assert_notified("survey_held", "not a new survey")
    weakened.assert_drop_stands()


def resampled(whole):
    traces = signal.resample_poly(whole.traces, 4, 5, axis=1)
    return replace(whole, traces=traces, dt_s=whole.dt_s * 5 / 4)


@pytest.fixture
def watched(sound):
    sound.deliver(shot(day(2), 3))
    assert sound.line()["state"] == "watch"
    return sound


@pytest.mark.parametrize("passed", [filtered, resampled])
def test_an_old_survey_that_was_filtered_or_resampled_clears_no_watch(watched, passed):
    watched.deliver(redated(passed(shot(day(1))), day(3)), status=1)
    watched.assert_notified("survey_held", "Its noise is that of", f"{day(1)}.sgy")
    assert (watched.line()["state"], watched.alerts(ended=True)) == ("watch", [])


def test_a_filtered_copy_stays_held_when_its_original_is_excluded_and_the_line_rebuilt(watched):
    watched.deliver(redated(filtered(shot(day(1))), day(3)), status=1)
    watched.decide("exclude", day(1))
    watched.command("reprocess", status=ANY)
    assert (watched.line()["state"], watched.surveys()[day(3)]) == ("watch", "held")


def test_a_filtered_copy_is_known_when_it_comes_with_its_original(empty):
    for whole in (shot(day(0)), shot(day(1)), shot(day(2), 3)):
        empty.write(whole)
    empty.deliver(redated(filtered(shot(day(1))), day(3)), status=1)
    assert (empty.line()["state"], empty.surveys()[day(3)]) == ("watch", "held")


def test_a_new_survey_that_was_filtered_clears_a_watch(watched):
    watched.deliver(filtered(shot(day(3))))
    assert (watched.line()["state"], watched.alerts()) == ("no drop", [])


def test_drops_imposed_on_one_surveys_records_are_all_told(sound):
    for visit, drop_pct in ((2, 4), (3, 8), (4, 12)):
        zone = WeakZone("H2", 88, 128, drop_pct)
        sound.deliver(with_drop_imposed(shot(day(1)), visit, zone))
    assert set(sound.surveys().values()) == {"ok"}
    sound.assert_drop_stands()


def test_a_survey_that_is_partly_old_raises_its_own_alert_and_ends_no_other(weakened):
    weakened.deliver(with_drop_imposed(shot(day(1)), 3, WeakZone("H3", 10, 40, 8)))
    assert {alert["interval"] for alert in weakened.alerts("velocity_drop")} == {"H2", "H3"}
    weakened.assert_notified("velocity_drop", "in doubt", f"{day(1)}.sgy")
    weakened.assert_drop_stands()


def test_a_new_survey_of_mended_rock_is_noted_and_lets_an_engineer_end_the_alert(weakened):
    weakened.deliver(shot(day(3)))
    weakened.assert_drop_stands()
    (alert,) = weakened.alerts()
    weakened.command("alerts close", alert["id"], "--note", "Grouted", "--by", "engineer")
    assert weakened.line()["state"] == "no drop"


@pytest.mark.parametrize("drop_pct", [20, 35])
def test_a_true_large_drop_of_the_whole_line_is_not_held(sound, drop_pct):
    add_settings(sound.site, line_settings("drift-9"))
    sound.write(shot(day(0), place=2, line=OTHER_BEDS), line="drift-9")
    zones = tuple(WeakZone(name, -50, 200, drop_pct) for name in ("H2", "H3"))
    sound.deliver(records(day(2), line=SHORT_LINE, zones=zones))
    assert sound.surveys()[day(2)] == "ok"
    assert sound.line()["state"] in ("critical", "signal lost")


@pytest.mark.parametrize("also_there", [True, False], ids=["copied", "misfiled"])
@pytest.mark.parametrize("beds", [SHORT_LINE, OTHER_BEDS], ids=["like beds", "other beds"])
def test_another_lines_file_is_held_and_changes_no_alert(weakened, beds, also_there):
    add_settings(weakened.site, line_settings("drift-9"))
    weakened.deliver(shot(day(0), place=2, line=beds), line="drift-9")
    alerts, theirs = weakened.alerts(*ROCK_KINDS), shot(day(3), place=2, line=beds)
    if also_there:
        weakened.write(theirs, line="drift-9")
    weakened.deliver(theirs, status=1)
    weakened.assert_notified("survey_held", "drift-9")
    assert weakened.alerts(*ROCK_KINDS) == alerts
    assert weakened.line("drift-9")["state"] == ("no drop" if also_there else "baseline only")
    weakened.assert_drop_stands()


def test_a_repeat_numbered_from_the_other_end_is_held_as_mirrored(sound):
    right = shot(day(2))
    turned = {k: [128, 0] - getattr(right, k) for k in ("source_xy_m", "receiver_xy_m")}
    sound.deliver(replace(right, **turned), status=1)
    sound.assert_notified("survey_held", "other end")
    assert sound.line()["state"] == "not measured"
    sound.deliver(right)
    assert sound.line()["state"] == "no drop"
    assert not sound.alerts() + sound.alerts(*ROCK_KINDS, ended=True)


@pytest.mark.parametrize(
    "wired",
    [lambda whole: whole.channel > 16, lambda whole: whole.receiver_xy_m > whole.source_xy_m],
    ids=["half the pegs", "half of each spread"],
)
def test_half_a_spread_wired_the_other_way_is_turned_back_and_noted(sound, wired):
    right = shot(day(2))
    signs = np.where(wired(right).reshape(len(right.traces), -1)[:, :1], -1, 1)
    sound.deliver(replace(right, traces=right.traces * signs))
    assert "polarity" in sound.surveys("message")[day(2)]
    assert (sound.line()["state"], sound.alerts()) == ("no drop", [])


@pytest.mark.parametrize("which", ["receiver_xy_m", "source_xy_m"])
@pytest.mark.parametrize("visit", [0, 1], ids=["baseline", "repeat"])
def test_a_stray_coordinate_is_left_out_and_noted(empty, which, visit):
    empty.write(shot(day(1 - visit)))
    empty.deliver(moved(shot(day(visit)), which, 80, 8000))
    assert "8000 m" in empty.surveys("message")[day(visit)]
    assert (empty.line()["state"], empty.alerts()) == ("no drop", [])
    assert empty.table("velocities").position_m.max() <= 130


def test_a_line_under_a_new_name_is_held_until_it_is_renamed(weakened):
    weakened.deliver(undated(shot(day(3), 12)), f"{day(3)}.sgy", "north haulage", status=1)
    weakened.assert_notified("survey_held", "renamed", LINE_NAME)
    weakened.command("lines rename", LINE_NAME, "north haulage")
    weakened.deliver(shot(day(4), 12))  # one crew still uses the old folder
    assert [line["last_survey"] for line in weakened.status()["lines"]] == [day(4)]
    assert set(weakened.surveys(line="north haulage").values()) == {"ok"}
    assert not weakened.alerts("survey_held", "site_fault")
    weakened.assert_drop_stands("north haulage")


def test_a_renamed_folder_that_brings_its_history_along_starts_no_new_baseline(weakened):
    for visit, drop_pct in ((0, 0), (2, 12), (3, 12)):
        weakened.write(shot(day(visit), drop_pct), line="north haulage")
    weakened.ingest(status=1)
    weakened.assert_notified("survey_held", "renamed", LINE_NAME)
    weakened.command("lines rename", LINE_NAME, "north haulage")
    weakened.ingest()
    assert weakened.surveys(line="north haulage") == dict.fromkeys(map(day, range(4)), "ok")
    assert not weakened.alerts("survey_held")
    weakened.assert_drop_stands("north haulage")


def test_a_new_line_in_like_beds_is_no_renaming(weakened):
    weakened.deliver(shot(day(3), place=2), line="north haulage")
    assert weakened.line("north haulage")["state"] == "baseline only"


@pytest.mark.parametrize("place", [0, 1], ids=["flat beds", "scatterers"])
def test_waves_that_all_come_a_quarter_later_on_the_same_pegs_are_not_held(empty, place):
    empty.deliver(shot(day(0), place=place))
    later = shot(day(1), place=place)
    samples = np.arange(later.traces.shape[1])
    slowed = np.array([np.interp(samples / 1.25, samples, trace) for trace in later.traces])
    empty.deliver(replace(later, traces=slowed.astype(np.float32)))
    assert empty.alerts("velocity_drop", "records_changed", "signal_lost")
