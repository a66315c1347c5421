"""A survey that is shifted along its line, or lies in another grid, keeps the old baseline."""

from dataclasses import replace

import numpy as np
import pytest

from minemon.timelapse.identity import portray
from minemon.timelapse.shifts import find_shift, undone
from tests.slips.pit import ROCK_KINDS, ZONE_M, between, day, shot
from tests.surveys import LINE_NAME

NATIONAL_M = (512_000, 6_600_000, 0)


def moved(records, by_m, turn_deg=0, *, swapped=False):
    """Return the same blows, with coordinates that are turned about the origin and then moved."""
    x_m, y_m, z_m = np.moveaxis(records.xyz_m, -1, 0)
    cos, sin = np.cos(np.radians(turn_deg)), np.sin(np.radians(turn_deg))
    plan_m = [cos * x_m - sin * y_m, sin * x_m + cos * y_m][:: -1 if swapped else 1]
    return records.at(np.stack([*plan_m, z_m], axis=-1) + by_m)


def assert_zone(pit, date):
    (zone,) = pit.table("zones").query("date == @date").itertuples()
    assert (zone.interval, zone.level) == ("H2", "critical")
    assert (zone.from_m, zone.to_m) == pytest.approx(ZONE_M, abs=12)
    assert 0.75 <= -zone.change_pct / 12 <= 1.3


def include(pit, date, *options, status=0):
    return pit.command("include", LINE_NAME, date, "--reason", "Checked", *options, status=status)


def test_a_zero_peg_that_has_moved_is_held_named_and_accepted_for_later_surveys_too(sound):
    sound.write(moved(shot(day(2)), (20, 0, 0)))
    sound.deliver(moved(shot(day(3)), (20, 0, 0)), status=1)
    sound.assert_notified("survey_held", "positions are 20 m higher than the baseline's")
    assert (sound.line()["state"], sound.alerts(*ROCK_KINDS)) == ("not measured", [])
    assert "The shift is accepted" in include(sound, day(2))
    assert set(sound.surveys().values()) == {"ok"}
    assert (sound.line()["state"], sound.alerts()) == ("no drop", [])
    sound.deliver(shot(day(4)))  # one crew still counts from the old peg
    sound.deliver(moved(shot(day(5), 12), (20, 0, 0)))
    assert_zone(sound, day(5))
    sound.assert_drop_stands()


@pytest.mark.parametrize(
    ("place", "by_m", "turn_deg", "words"),
    [
        (1, NATIONAL_M, 130, "moved by 512000 m in x and 6600000 m in y, turned 130.0°"),
        (0, (0, 0, 0), 30, "turned 30.0° anticlockwise"),
        (0, (1000, 0, 0), 0, "moved by 1000 m in x"),
    ],
    ids=["scatterers", "flat beds, turned", "flat beds, moved along"],
)
def test_a_drop_that_comes_with_a_new_grid_is_told(empty, place, by_m, turn_deg, words):
    empty.write(shot(day(0), place=place))
    empty.deliver(moved(shot(day(1), 12, place=place), by_m, turn_deg), status=1)
    empty.assert_notified("survey_held", words)
    include(empty, day(1))
    assert_zone(empty, day(1))
    empty.deliver(moved(shot(day(2), 12, place=place), by_m, turn_deg))
    assert_zone(empty, day(2))
    empty.assert_drop_stands()


def test_an_accepted_shift_outlives_the_database(sound):
    sound.deliver(moved(shot(day(2), 12), NATIONAL_M, 130), status=1)
    include(sound, day(2))
    sound.site.sqlite_file.unlink()
    sound.ingest()
    assert_zone(sound, day(2))


def test_a_release_makes_no_new_stretch_of_stations_that_fit_nowhere(sound):
    sound.deliver(moved(between(shot(day(2), 12), 72, 112), NATIONAL_M, 130), status=1)
    include(sound, day(2), status=1)
    assert (sound.surveys()[day(2)], sound.line()["state"]) == ("held", "not measured")
    sound.assert_notified("survey_held", "do not lie on this line", "--no-shift")


def test_an_engineer_may_say_that_a_like_layout_is_a_new_stretch(empty):
    empty.write(shot(day(0), place=0))
    empty.deliver(moved(shot(day(1), place=0), (1000, 0, 0)), status=1)
    include(empty, day(1), "--no-shift")
    empty.deliver(moved(shot(day(2), 12, place=0), (1000, 0, 0)))
    (alert,) = empty.alerts("velocity_drop")
    assert (alert["from_m"] - 1000, alert["to_m"] - 1000) == pytest.approx(ZONE_M, abs=12)


def test_an_engineer_may_give_a_shift_that_flat_beds_do_not_show(empty):
    empty.write(shot(day(0), place=0))
    empty.write(moved(shot(day(1), place=0), (20, 0, 0)))
    empty.deliver(moved(shot(day(2), 12, place=0), (20, 0, 0)))
    include(empty, day(1), "--shift-m", 20)
    assert_zone(empty, day(2))


def stretch(records, from_m, to_m):
    at_m = records.xyz_m[..., 0]
    return records.only(((from_m <= at_m) & (at_m <= to_m)).all(axis=0))


@pytest.mark.parametrize("place", [0, 1], ids=["flat beds", "scatterers"])
@pytest.mark.parametrize("drop_pct", [0, 12])
@pytest.mark.parametrize("ends_m", [(0, 96), (0, 128), (32, 128)], ids=["same", "grown", "rolled"])
def test_a_line_that_stays_or_advances_has_no_shift(place, drop_pct, ends_m):
    portrait = portray(stretch(shot(day(0), place=place), 0, 96))
    repeat = stretch(shot(day(1), drop_pct, place=place), *ends_m)
    assert find_shift(repeat, portrait) == (None, False)


def test_the_next_stretch_of_flat_beds_is_no_shift_although_it_is_laid_out_alike():
    portrait = portray(shot(day(0), place=0))
    assert find_shift(moved(shot(day(1), place=0), (136, 0, 0)), portrait) == (None, False)


def test_a_reversed_geophone_in_each_survey_is_no_mark_of_the_rock():
    def rewired(records, at_m):
        signs = np.where(records.receiver_xy_m[:, :1] == at_m, -1, 1)
        return replace(records, traces=records.traces * signs)

    portrait = portray(rewired(shot(day(0), place=0), 48))
    assert find_shift(rewired(shot(day(1), place=0), 72), portrait) == (None, False)


def test_a_crew_that_tapes_from_the_wrong_peg_is_told_by_the_rock_alone():
    portrait = portray(stretch(shot(day(0)), 0, 104))
    shift, proved = find_shift(moved(stretch(shot(day(1)), 24, 128), (-24, 0, 0)), portrait)
    assert (shift.along_m, proved) == (-24, True)


@pytest.mark.parametrize("place", [0, 1], ids=["flat beds", "scatterers"])
@pytest.mark.parametrize(
    "change",
    [
        {"by_m": NATIONAL_M, "turn_deg": -97.3},
        {"by_m": NATIONAL_M, "turn_deg": 12, "swapped": True},
        {"by_m": (0, 40, 250)},
    ],
    ids=["turned", "x and y exchanged", "moved aside and up"],
)
def test_a_bent_and_climbing_line_is_put_back_on_its_pegs(place, change):
    def bent(records):
        at_m = records.xyz_m[..., 0]
        angle = (at_m - 64) / 400
        return records.at(np.stack([400 * np.sin(angle), 400 * np.cos(angle), at_m / 20 - 90], -1))

    repeat = bent(between(shot(day(1), 12, place=place), 0, 113))  # with its last shots lost
    sent = moved(repeat, **change)
    shift, _ = find_shift(sent, portray(bent(shot(day(0), place=place))))
    assert undone(sent, shift).xyz_m == pytest.approx(repeat.xyz_m, abs=0.01)
