"""A shot is known by when and where it was recorded, and none is replaced unmeasured."""

from dataclasses import replace
from datetime import UTC, datetime
from unittest.mock import ANY

import numpy as np
import pytest
from scipy.signal import resample_poly
from sqlalchemy import select

from minemon.model.survey import joined
from minemon.pipeline import trial
from minemon.pipeline.archive import file_sha256
from minemon.pipeline.trial import compare_surveys
from minemon.store.database import open_store
from minemon.store.queries import named_line
from minemon.store.tables import SurveyRow, UploadRow
from minemon.system.dates import possible_dates
from tests.sites import add_settings
from tests.slips.pit import OTHER_BEDS, between, day, line_settings, log_of, redated, shifted, shot
from tests.surveys import LINE_NAME

BEFORE, AFTER = (lambda: shot(day(2), blow=1)), (lambda: shot(day(2), 12))


def sent_by_a_viewer(pit, path):
    with open_store(pit.site) as store, store.writing() as session:
        file = {"folder": LINE_NAME, "name": path.name, "sha256": file_sha256(path)}
        session.add(UploadRow(at=datetime.now(UTC), by="a viewer", may_replace=False, **file))


@pytest.mark.parametrize("order", ["together", "sound first", "sound last"])
@pytest.mark.parametrize(
    ("sound_name", "weak_name"),
    [(" before blast", " after blast"), (" 0900", ""), ("", " 1430"), ("", " retake")],
)
def test_of_two_recordings_of_one_day_the_worse_stands(sound, sound_name, weak_name, order):
    steps = [(BEFORE(), sound_name), (AFTER(), weak_name)]
    for records, name in steps[:: -1 if order == "sound last" else 1]:
        sound.write(records, f"{day(2)}{name}.sgy")
        if order != "together":
            sound.ingest()
    sound.ingest()
    assert sound.line()["worst_change_pct"] == pytest.approx(-12, abs=2.5)
    sound.assert_drop_stands()


@pytest.mark.parametrize("one_file", [False, True], ids=["folder", "file"])
def test_two_runs_in_one_delivery_are_not_stacked_if_they_disagree(sound, one_file):
    if one_file:
        sound.write(joined([AFTER(), BEFORE()]))
    else:
        sound.write(BEFORE(), f"{day(2)}/before.sgy")
        sound.write(AFTER(), f"{day(2)}/after.sgy")
    sound.ingest()
    assert sound.line()["worst_change_pct"] == pytest.approx(-12, abs=2.5)
    sound.assert_notified("survey_held", "run 1", "run 2")
    sound.assert_drop_stands()


def test_two_runs_that_agree_ask_nothing_of_anyone(sound):
    sound.deliver(joined([BEFORE(), shot(day(2))]))
    assert (sound.line()["state"], sound.alerts()) == ("no drop", [])


def test_a_wrong_recording_stands_until_an_engineer_withdraws_it(sound):
    sound.deliver(BEFORE())
    sound.deliver(AFTER(), f"{day(2)} wrong.sgy")
    sound.deliver(BEFORE())
    sound.assert_notified("survey_held", f"{day(2)} wrong.sgy shows worse rock")
    sound.command("withdraw", LINE_NAME, f"{day(2)} wrong.sgy", "--reason", "Another day's")
    assert (sound.line()["zones"], sound.alerts("survey_held")) == (0, [])
    assert not sound.lost_files()


def test_including_a_survey_whose_recordings_disagree_keeps_the_worse(sound):
    sound.write(AFTER(), f"{day(2)} after.sgy")
    sound.deliver(BEFORE(), f"{day(2)} before.sgy")
    sound.decide("include", day(2))
    assert (sound.line()["zones"], sound.alerts("survey_held")) == (1, [])


def test_of_two_recordings_of_a_baseline_the_faster_is_taken(empty):
    empty.write(shot(day(0)), f"{day(0)} a.sgy")
    empty.deliver(shot(day(0), 12, blow=1), f"{day(0)} b.sgy")
    empty.assert_notified("survey_held", "b.sgy shows slower rock")
    empty.deliver(shot(day(2), 12))
    empty.assert_drop_stands()


def test_records_under_wrong_positions_give_way_when_the_right_ones_come_again(weakened):
    right = weakened.surveys("sha256")[day(2)]
    weakened.deliver(shifted(AFTER(), [0.5, 0]))  # too little to be held as shifted
    assert weakened.surveys("sha256")[day(2)] != right
    weakened.deliver(AFTER())
    assert weakened.surveys("sha256")[day(2)] == right


@pytest.mark.parametrize(
    "names",
    [("_0001", "_0002"), ("_1000Hz", "_2000Hz"), (" 0100-0250", " 0250-0400"), ("_1001", "_1002")],
)
def test_halves_of_one_day_are_one_survey_whatever_numbers_their_names_hold(sound, names):
    sound.write(between(AFTER(), 0, 64), f"{day(2)}{names[0]}.sgy")
    sound.deliver(between(AFTER(), 64, 129), f"{day(2)}{names[1]}.sgy")
    assert list(sound.surveys("shots").values()) == [17, 17, 17]
    sound.assert_drop_stands()


@pytest.mark.parametrize(
    ("ending", "time"),
    [
        *((text, "14:30") for text in (" 1430", "_1430_east", "T1430Z", " 14-30", " 1430h.sgy")),
        *((text, "00:00") for text in ("_0002", "_1000Hz", "_1200 m", " 0100-0250", "_0400ms")),
        ("T0030", "00:30"),
    ],
)
def test_four_digits_after_a_date_are_a_time_unless_they_count_something(ending, time):
    (date,) = possible_dates(f"2025-03-07{ending}")
    assert f"{date:%H:%M}" == time


def test_compare_and_the_trial_use_the_same_retake_as_the_pass(sound):
    sound.deliver(BEFORE())
    sound.deliver(AFTER(), f"{day(2)} again.sgy")
    stored_pct = sound.line()["worst_change_pct"]
    with open_store(sound.site) as store:
        with store.reading() as session:
            line, ids = named_line(session, LINE_NAME), session.scalars(select(SurveyRow.id)).all()
        compared = compare_surveys(store, min(ids), max(ids))
        history, settings = trial.history_of(store, line), store.settings.line(LINE_NAME)
        baseline = trial.preview(history, settings).measured
        (zone,) = trial.outlook(store, line, history, settings, baseline).after
    assert np.nanmin(compared.change.change_pct) == pytest.approx(stored_pct, abs=0.1)
    assert zone.change_pct == pytest.approx(stored_pct, abs=0.1)


def test_a_folder_that_is_taken_in_the_midst_of_its_copy_stays_and_is_no_green(sound):
    first = sound.write(between(AFTER(), 0, 64), f"{day(2)}/a.sgy")
    sound.ingest()
    assert first.parent.is_dir()
    assert sound.line()["state"] != "no drop"
    sound.deliver(between(AFTER(), 64, 129), f"{day(2)}/b.sgy")
    assert not first.parent.exists()
    assert sound.surveys("shots")[day(2)] == 17


def test_two_thirds_of_the_usual_shots_are_no_green(sound):
    sound.deliver(between(shot(day(2)), 0, 84))
    assert sound.line()["state"] == "not measured"
    sound.deliver(between(shot(day(2)), 84, 129), f"{day(2)} rest.sgy")
    assert (sound.line()["state"], sound.alerts()) == ("no drop", [])


@pytest.mark.parametrize(
    "altered",
    [
        lambda old: replace(old, traces=old.traces + np.roll(old.traces, 1, axis=1)),
        lambda old: replace(old, traces=resample_poly(old.traces, 2, 1, axis=1), dt_s=old.dt_s / 2),
    ],
    ids=["filtered", "resampled"],
)
def test_an_old_survey_in_disguise_ends_no_alert(weakened, altered):
    weakened.write(redated(altered(shot(day(1))), day(3)))
    weakened.ingest(status=ANY)
    weakened.assert_drop_stands()


def test_a_survey_from_300_m_to_the_side_is_not_measured(weakened):
    weakened.deliver(shifted(shot(day(3)), [0, 300]), status=1)
    weakened.assert_notified("survey_held", "moved by 300 m in y")
    weakened.assert_drop_stands()


def test_a_survey_whose_headers_contradict_the_lines_log_is_not_measured(weakened):
    (weakened.site.inbox / LINE_NAME / "log.csv").write_text(log_of(shot(day(3))))
    weakened.deliver(shot(day(3), 12))
    weakened.deliver(shifted(shot(day(4)), [160, 0]), status=1)
    weakened.assert_notified("survey_held", "log.csv", "160 m")
    weakened.assert_drop_stands()


def test_a_new_line_that_is_listed_is_never_taken_for_a_renamed_one(empty):
    empty.write(shot(day(0), place=0))
    empty.deliver(shot(day(1), place=0))
    add_settings(empty.site, line_settings("drift-9"))
    empty.deliver(shot(day(2), place=0), line="drift-9")
    assert empty.line("drift-9")["state"] == "baseline only"


@pytest.mark.parametrize("listed", [True, False])
def test_an_old_name_that_is_used_for_a_new_line_is_not_measured_as_the_old_one(sound, listed):
    sound.command("lines rename", LINE_NAME, "north haulage")
    add_settings(sound.site, line_settings() if listed else "")
    sound.deliver(shot(day(2), place=2, line=OTHER_BEDS), status=0 if listed else 1)
    assert sound.line("north haulage")["last_survey"] == day(1)
    if listed:
        assert sound.line()["state"] == "baseline only"
    else:
        sound.assert_notified("survey_held", "former name")


def test_a_viewer_may_add_a_survey_but_a_replacement_waits_for_an_engineer(sound):
    sent_by_a_viewer(sound, sound.write(BEFORE()))
    sound.ingest()
    assert sound.line()["last_survey"] == day(2)
    sent_by_a_viewer(sound, sound.write(AFTER()))
    sound.ingest(status=1)
    sound.assert_notified("survey_held", "a viewer")
    sound.decide("include", day(2))
    sound.assert_drop_stands()


def test_wrong_tops_can_be_replaced_by_the_right_ones_again_or_withdrawn(weakened):
    def send(far_m, by_a_viewer=False):
        rows = [
            f"W{at_m},{name},{depth_m},{at_m}"
            for at_m in (20, 60, 110)
            for name, depth_m in (("H1", 20), ("H2", far_m), ("H3", 60))
        ]
        path = weakened.site.inbox / LINE_NAME / "tops.csv"
        path.write_text("\n".join(["well,horizon,depth_m,position_m", *rows]))
        if by_a_viewer:
            sent_by_a_viewer(weakened, path)
        weakened.ingest(status=ANY)
        return weakened.table("zones").iloc[-1]

    assert [round(send(far_m).far_m) for far_m in (39, 43, 39)] == [39, 43, 39]
    weakened.command("withdraw", LINE_NAME, "tops.csv", "--reason", "Another drift's")
    assert weakened.table("zones").iloc[-1].distance_from == "velocity law"
    send(39)
    assert round(send(44, by_a_viewer=True).far_m) == 39
    weakened.assert_notified("survey_held", "tops.csv", "a viewer")
