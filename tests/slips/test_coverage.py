"""Green needs all the watched rock, and one part that fails does not blind the rest."""

from dataclasses import replace

import pytest

from minemon.model.survey import joined
from tests.slips.pit import ROCK_KINDS, Pit, between, day, line_settings, shot
from tests.surveys import LINE_NAME


def shots_in(pit, when):
    return pit.surveys("shots")[when]


def test_a_stretch_left_out_for_months_is_not_measured_until_it_is_retired(tmp_path, workers):
    pit = Pit(tmp_path / "site", workers, line_settings(every_days=35))
    pit.write(shot(day(2)))
    for visit in range(3, 7):
        pit.write(between(shot(day(visit), 12), 0, 44))
    pit.ingest()
    assert pit.line()["state"] == "not measured"
    (alert,) = pit.alerts("not_measured")
    assert alert["from_m"] < 92 < alert["to_m"]
    pit.command("lines retire", LINE_NAME, "--from", 56, "--to", 128, "--reason", "Sealed")
    assert (pit.line()["state"], pit.alerts()) == ("no drop", [])


def test_sealing_off_an_end_closes_its_alert_on_the_record(weakened):
    stretch = "--from", 64, "--to", 128
    weakened.command("lines retire", LINE_NAME, *stretch, "--reason", "Sealed", "--by", "engineer")
    weakened.deliver(between(shot(day(3), 12), 0, 60))
    assert (weakened.line()["state"], weakened.alerts()) == ("no drop", [])
    assert [alert["state"] for alert in weakened.alerts(ended=True)] == ["closed"]
    assert "Sealed" in weakened.command("alerts history")
    assert not weakened.table("zones").empty


@pytest.mark.parametrize("ending", [".sgy", " again.sgy"])
def test_part_of_a_line_shot_again_replaces_only_its_own_shots(weakened, ending):
    weakened.deliver(between(shot(day(2), 12, blow=1), 0, 40), day(2) + ending)
    assert shots_in(weakened, day(2)) == 17
    assert weakened.line()["zones"] == 1
    weakened.assert_drop_stands()


def test_a_survey_sent_again_with_one_new_shot_is_measured_again(weakened):
    before, parts = weakened.surveys("sha256")[day(2)], (shot(day(2), 12, blow=1), shot(day(2), 12))
    weakened.deliver(joined([between(parts[0], 0, 8), between(parts[1], 8, 129)]))
    assert weakened.surveys("sha256")[day(2)] != before
    assert shots_in(weakened, day(2)) == 17


def test_a_short_test_shot_does_not_cut_the_days_survey_to_its_length(sound):
    test = between(shot(day(2), 12, blow=1), 0, 8)
    sound.write(replace(test, traces=test.traces[:, :100]), f"{day(2)}_test.sgy")
    sound.deliver(shot(day(2), 12))
    assert "shorter records" in sound.surveys("message")[day(2)]
    sound.assert_drop_stands()


def test_without_a_stated_cadence_a_line_falls_overdue_by_its_history(empty):
    empty.site.settings_file.write_text(line_settings().replace("expected_every_days = 400", ""))
    empty.write(shot(day(-60)))
    empty.deliver(shot(day(-59)))
    line = empty.line()
    assert (line["state"], line["cadence_days"]) == ("overdue", 45)


@pytest.mark.parametrize(
    ("name", "state"),
    [
        (f"{day(2)}.sgy", "not measured"),
        ("survey.zip", "not measured"),
        (f"{day(0)}.sgy", "no drop"),
        (f"{day(2)}.csv", "no drop"),
    ],
)
def test_a_refused_delivery_that_may_be_the_newest_survey_is_no_green(sound, name, state):
    (sound.site.inbox / LINE_NAME / name).write_text("Nothing that can be read\n" * 200)
    sound.ingest(status=1)
    assert sound.line()["state"] == state
    (alert,) = sound.alerts()
    sound.command("alerts close", alert["id"], "--note", "Not a survey")
    assert sound.line()["state"] == "no drop"


def test_two_crews_halves_under_one_name_add_up(sound):
    sound.deliver(between(shot(day(2), 12), 64, 129))
    sound.deliver(between(shot(day(2), 12), 0, 64))
    assert shots_in(sound, day(2)) == 17
    sound.assert_drop_stands()


def test_signal_lost_in_half_a_survey_goes_on_as_the_zone_that_the_whole_shows(empty):
    empty.deliver(shot(day(1), noise="2026-06-24"))  # with this noise, half a survey loses signal
    whole = shot(day(2), 12, noise="2026-08-05")
    empty.deliver(between(whole, 0, 64))
    lost = [alert["id"] for alert in empty.alerts("signal_lost")]
    assert lost
    empty.deliver(between(whole, 64, 129))
    assert [(a["kind"], a["level"]) for a in empty.alerts(*ROCK_KINDS)] == [
        ("velocity_drop", "critical")
    ]
    ended = empty.alerts(*ROCK_KINDS, ended=True)
    assert {a["id"]: a["state"] for a in ended} == dict.fromkeys(lost, "merged")


@pytest.mark.parametrize("times_ms", [(16, 31, 47, 58), (16, 31, 39, 47), (16, 31, 47, 300)])
def test_a_horizon_that_never_reflects_blinds_no_other_interval(tmp_path, workers, times_ms):
    pit = Pit(tmp_path / "site", workers, line_settings(times_ms=times_ms))
    pit.write(shot(day(0), place=0))
    pit.deliver(shot(day(1), place=0))
    assert pit.line()["state"] == "not measured"
    pit.assert_notified("not_measured", "H3" if 39 in times_ms else "H4")
    pit.deliver(shot(day(2), 12, place=0))
    pit.assert_drop_stands()


def test_a_repeat_that_ends_before_the_last_horizon_measures_the_nearer_ones(sound):
    whole = shot(day(2), 12)
    sound.deliver(replace(whole, traces=whole.traces[:, : round(0.044 / whole.dt_s)]))
    assert "Horizon H3 is not measured" in sound.surveys("message")[day(2)]
    cells = sound.table("velocities").query("interval == 'H3'")
    assert cells[cells.date == day(2)].change_pct.isna().all()
    assert [alert["kind"] for alert in sound.alerts()] == ["velocity_drop"]
    sound.assert_drop_stands()
