"""Each loss is told or rebuilt, and each recipe of docs/operations.md fixes it."""

import os
import shutil
import tomllib

import pytest
from sqlalchemy import MetaData, create_engine

from minemon.site import Site
from tests.sites import add_settings
from tests.slips.pit import Pit, between, day, hashes_in, line_settings, shot, spoil
from tests.surveys import LINE_NAME
from tests.terminal import run


def close_all(pit, kind):
    for alert in pit.alerts(kind):
        pit.command("alerts close", alert["id"], "--note", "Checked")


@pytest.mark.parametrize("harm", [spoil, lambda path: shutil.rmtree(path.parent)])
def test_a_harmed_baseline_is_told_and_mended_by_sending_it_again(weakened, harm):
    harm(weakened.archived(day(0)))
    assert f"{day(0)}.sgy" in weakened.command("check", status=1)
    weakened.deliver(shot(day(3), 12), status=1)
    weakened.assert_notified("site_fault", f"{day(0)}.sgy", f"inbox/{LINE_NAME}/")
    assert weakened.line()["state"] == "critical"
    assert "Put back" in weakened.deliver(shot(day(0)))
    assert weakened.line()["last_survey"] == day(3)
    assert not weakened.alerts("site_fault", "survey_held", "not_measured")
    assert "sound" in weakened.command("check")
    weakened.assert_drop_stands()


def test_a_baseline_overwritten_with_a_later_survey_ends_no_alert(weakened):
    baseline = weakened.archived(day(0))
    original = baseline.read_bytes()
    shutil.copyfile(weakened.archived(day(2)), baseline)
    weakened.command("reprocess", status=1)
    weakened.assert_notified("site_fault", "has changed")
    baseline.write_bytes(original)  # from a backup
    weakened.ingest()
    assert not weakened.alerts("site_fault")
    weakened.assert_drop_stands()


def test_a_lost_original_that_comes_again_before_it_is_missed_is_kept(weakened):
    shutil.rmtree(weakened.site.archive)
    for visit, drop_pct in enumerate((0, 0, 12)):
        weakened.write(shot(day(visit), drop_pct))
    weakened.ingest()
    assert not weakened.alerts("site_fault")
    weakened.assert_drop_stands()


def test_a_baseline_of_which_no_copy_exists_is_written_off(sound):
    sound.archived(day(0)).unlink()
    sound.ingest()
    assert sound.line()["state"] == "not measured"
    sound.decide("exclude", day(0))
    close_all(sound, "site_fault")
    sound.deliver(shot(day(2)))
    assert (sound.line()["state"], sound.line()["baseline"]) == ("no drop", day(1))
    assert not sound.alerts()
    assert "sound" in sound.command("check")


def test_a_deleted_inbox_is_told_until_it_is_made_again(sound):
    shutil.rmtree(sound.site.inbox)
    sound.ingest(status=2)
    sound.assert_notified("site_fault", "is gone", "minemon.inbox.json")
    sound.site.inbox.mkdir()
    (sound.site.root / "minemon.inbox.json").unlink()
    sound.ingest()
    assert not sound.alerts()


def test_lost_arrays_are_made_again_unasked(weakened):
    before = weakened.table("velocities")
    shutil.rmtree(weakened.site.arrays)
    assert "--repair" in weakened.command("check", status=1)
    assert "arrays/" in weakened.deliver(shot(day(3), 12))
    assert weakened.line()["last_survey"] == day(3)
    assert weakened.table("velocities")[: len(before)].equals(before)
    assert "sound" in weakened.command("check")
    weakened.assert_drop_stands()


def test_repair_remakes_an_array_that_is_damaged_within(weakened):
    for path in weakened.site.arrays.rglob("*.npz"):
        content = path.read_bytes()
        path.write_bytes(content[:5000] + bytes(100) + content[5100:])
    weakened.command("check", status=1)
    assert "sound" in weakened.command("check", "--repair")
    weakened.assert_drop_stands()


@pytest.mark.parametrize("loss", ["emptied", "deleted", "old"])
def test_a_database_that_knows_less_than_its_archive_is_rebuilt_and_told(weakened, sound, loss):
    before, database = weakened.table("velocities"), weakened.site.sqlite_file
    database.write_bytes(sound.site.sqlite_file.read_bytes() if loss == "old" else b"")
    if loss == "deleted":
        database.unlink()
    weakened.ingest()
    weakened.assert_notified("site_fault", "backup")
    weakened.assert_drop_stands()
    assert weakened.table("velocities").equals(before)
    close_all(weakened, "site_fault")
    weakened.ingest()
    assert not weakened.alerts("site_fault")


def test_what_an_emptied_database_had_retired_can_be_retired_again(
    tmp_path, workers, database_setting
):
    pit = Pit(tmp_path / "site", workers, database_setting + line_settings(every_days=35))
    pit.write(shot(day(3)))
    pit.deliver(between(shot(day(6)), 0, 50))
    sealed = LINE_NAME, "--from", 56, "--to", 128, "--reason", "Sealed"
    pit.command("lines retire", *sealed)
    assert pit.line()["state"] == "no drop"
    before = pit.table("velocities")
    if database_setting:
        engine = create_engine(tomllib.loads(database_setting)["database_url"])
        (tables := MetaData()).reflect(engine)
        tables.drop_all(engine)
        engine.dispose()
    else:
        pit.site.sqlite_file.write_bytes(b"")
    pit.ingest()
    pit.assert_notified("site_fault", "backup")
    assert pit.line()["state"] != "no drop"
    pit.command("lines retire", *sealed)
    close_all(pit, "site_fault")
    pit.ingest()
    assert pit.line()["state"] == "no drop"
    assert pit.table("velocities").equals(before)


@pytest.mark.parametrize("with_ledger", [True, False])
def test_a_database_from_before_a_renaming_does_not_split_the_line(weakened, sound, with_ledger):
    weakened.command("lines rename", LINE_NAME, "north haulage")
    weakened.ingest()
    weakened.site.sqlite_file.write_bytes(sound.site.sqlite_file.read_bytes())
    if not with_ledger:
        weakened.site.ledger_file.unlink()
    weakened.ingest()
    assert [line["name"] for line in weakened.status()["lines"]] == ["north haulage"]
    weakened.assert_notified("site_fault", f"{LINE_NAME} is now north haulage")
    weakened.deliver(shot(day(3), 12))  # one crew still uses the old folder
    assert weakened.line("north haulage")["last_survey"] == day(3)
    weakened.assert_drop_stands("north haulage")


def test_a_damaged_file_is_named_where_it_lies_after_a_renaming(sound):
    spoil(sound.archived(day(1)))
    sound.ingest()
    sound.command("lines rename", LINE_NAME, "north haulage")
    sound.ingest()
    place = sound.archived(day(1), "north haulage").relative_to(sound.site.root)
    sound.assert_notified("site_fault", place.as_posix())


def test_a_rebuilt_database_takes_no_held_or_excluded_survey_for_the_baseline(weakened):
    weakened.write(shot(day(-2), 12))
    weakened.write(shot(day(0), 12, blow=1))
    weakened.deliver(shot(day(-1), 12), status=1)
    weakened.decide("exclude", day(-1))
    weakened.site.sqlite_file.unlink()
    weakened.ingest(status=1)
    weakened.assert_drop_stands()


def test_a_baseline_that_only_a_lost_ledger_held_back_is_no_green(weakened):
    weakened.deliver(shot(day(-1), 12), status=1)
    weakened.site.sqlite_file.unlink()
    weakened.site.ledger_file.unlink()
    weakened.ingest()
    weakened.assert_notified("site_fault", "check the baseline")
    close_all(weakened, "low_velocity")  # the drop in the wrong baseline is seen there too
    assert weakened.line()["state"] == "not measured"
    weakened.decide("exclude", day(-1))
    close_all(weakened, "site_fault")
    assert (weakened.line()["state"], weakened.line()["baseline"]) == ("critical", day(0))


@pytest.mark.parametrize("depth", [0, 1], ids=["beside a survey", "in the line's folder"])
def test_a_survey_put_straight_into_the_archive_is_told_until_it_is_moved(sound, depth):
    path = sound.write(shot(day(2), 12))
    stray = path.rename(sound.archived(day(1)).parents[depth] / path.name)
    stray.with_name("notes.txt").write_text("No survey")
    assert path.name in sound.command("check", status=1)
    sound.ingest()
    sound.assert_notified("site_fault", path.name, "inbox")
    assert sound.line()["state"] == "not measured"
    stray.rename(path)
    sound.ingest()
    assert not sound.alerts("site_fault")
    sound.assert_drop_stands()


def test_a_baseline_that_is_lost_with_the_database_is_named_until_it_is_written_off(sound):
    sound.archived(day(0)).unlink()
    sound.site.sqlite_file.unlink()
    sound.deliver(shot(day(2)))
    sound.assert_notified("site_fault", f"the site has lost the delivery {day(0)}.sgy")
    assert sound.line()["state"] == "not measured"
    close_all(sound, "site_fault")
    sound.deliver(shot(day(3)))
    assert not sound.alerts("site_fault")


@pytest.mark.parametrize("harm", [spoil, os.unlink])
def test_a_lost_survey_keeps_its_line_from_green_however_often_the_database_is_lost(sound, harm):
    harm(sound.archived(day(1)))
    for visit in (2, 3):
        sound.site.sqlite_file.unlink()
        sound.deliver(shot(day(visit)))
        sound.assert_notified("site_fault", day(1))
        assert sound.line()["state"] == "not measured"


def test_an_alert_that_only_the_lost_database_knew_keeps_its_line_from_green(weakened):
    add_settings(weakened.site, f"baseline = {day(2)}")
    weakened.deliver(shot(day(3), 12))
    weakened.site.sqlite_file.unlink()
    weakened.ingest()
    weakened.assert_notified("site_fault", "the open alert", "interval H2")
    close_all(weakened, "low_velocity")  # the drop in the new baseline is seen there too
    assert weakened.line()["state"] == "not measured"


def test_repair_sets_a_corrupt_database_aside_and_rebuilds_it(weakened):
    weakened.site.sqlite_file.write_bytes(b"not a database" * 1000)
    assert "--repair" in weakened.ingest(status=2)
    assert "damaged" in weakened.command("check", status=1)
    assert "kept as" in weakened.command("check", "--repair")
    weakened.assert_drop_stands()


def test_a_backup_with_the_newer_archive_copied_in_has_every_survey(sound, tmp_path, workers):
    sound.command("backup", "--out", tmp_path / "backup.zip")
    sound.deliver(shot(day(2), 12))
    new = Site(tmp_path / "restored")
    run("restore", tmp_path / "backup.zip", new.root)
    shutil.copytree(sound.site.archive, new.archive, dirs_exist_ok=True)
    shutil.copy(sound.site.ledger_file, new.ledger_file)
    restored = Pit(new.root, workers)
    assert "sound" in restored.command("check", "--repair")
    assert hashes_in(new.archive) == sound.delivered
    restored.assert_drop_stands()
