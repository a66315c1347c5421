import hashlib
import os
import shutil
from dataclasses import replace

import pytest
from pandas.testing import assert_frame_equal

from minemon.formats.listing import delivery_at
from minemon.formats.segy_writer import write_records
from minemon.pipeline import archive
from minemon.pipeline.archive import HashedDelivery
from minemon.store.tables import Verdict
from minemon.version import __version__
from tests.pipeline.mine import FEB, JAN, MAR, files_in, write_shots
from tests.surveys import records

RUBBISH = b"Nothing that a recorder would write.\n"


def test_an_original_reaches_the_archive_byte_for_byte(mine_on_each_database):
    mine = mine_on_each_database
    original = mine.drop(JAN).read_bytes()
    mine.run()
    survey = mine.table("surveys").iloc[0]
    assert list(files_in(mine.site.archive).values()) == [original]
    assert not files_in(mine.site.inbox)
    assert survey.sha256 == hashlib.sha256(original).hexdigest()
    assert (survey.status, survey.source, survey.version) == ("ok", f"{JAN}.sgy", __version__)


def test_the_same_bytes_again_change_nothing(mine):
    original = mine.drop(JAN).read_bytes()
    mine.run()
    before = mine.table("surveys"), files_in(mine.site.archive), files_in(mine.site.arrays)
    (mine.folder / f"{JAN}.sgy").write_bytes(original)
    (mine.folder / f"Copy of {JAN}.sgy").write_bytes(original)
    assert not mine.run().refused
    assert_frame_equal(mine.table("surveys"), before[0])
    assert (files_in(mine.site.archive), files_in(mine.site.arrays)) == before[1:]
    assert not files_in(mine.site.inbox)


def test_an_old_survey_under_a_new_date_does_not_pass_for_no_change(mine):
    shutil.copy(mine.drop(JAN), mine.folder / f"{FEB}.sgy")
    (refusal,) = mine.run().refused
    assert "15 Jan 2025" in refusal
    assert mine.statuses() == {JAN: "ok"}


def test_a_wrong_date_is_mended_by_excluding_and_renaming(mine):
    original = mine.drop(JAN).read_bytes()
    mine.run()
    mine.decide(JAN, Verdict.EXCLUDE)
    (mine.folder / f"{FEB}.sgy").write_bytes(original)
    mine.run()
    assert mine.statuses() == {JAN: "excluded", FEB: "ok"}


def test_a_refusal_keeps_the_file_gives_its_reason_and_stops_no_other(mine_on_each_database):
    mine = mine_on_each_database
    (mine.folder / f"{JAN}.sgy").write_bytes(RUBBISH)
    mine.drop(FEB)
    assert len(mine.run().refused) == 1
    kept = files_in(mine.site.rejected)
    assert kept[f"drift-7/{JAN}.sgy"] == RUBBISH
    assert f"{JAN}.sgy".encode() in kept[f"drift-7/{JAN}.sgy.reason.txt"]
    assert mine.statuses() == {FEB: "ok"}
    assert list(mine.table("surveys").status) == ["ok", "rejected"]


def test_a_second_refusal_of_one_name_does_not_write_over_the_first(mine):
    for content in (RUBBISH, 2 * RUBBISH):
        (mine.folder / f"{JAN}.sgy").write_bytes(content)
        mine.run()
    assert {RUBBISH, 2 * RUBBISH} <= set(files_in(mine.site.rejected).values())


def test_a_mended_delivery_ends_its_refusal(mine):
    (mine.folder / f"{JAN}.sgy").write_bytes(RUBBISH)
    mine.run()
    mine.drop(JAN)
    mine.run()
    assert list(mine.table("surveys").status) == ["ok"]
    assert list(mine.table("alerts").state) == ["cleared"]


def test_a_survey_without_a_date_is_refused_rather_than_dated_by_the_clock(mine):
    write_records(mine.folder / "line.sgy", replace(records(JAN), date=None), "")
    (refusal,) = mine.run().refused
    assert "date" in refusal


def test_a_line_can_be_shot_twice_in_a_day(mine):
    mine.drop(f"{JAN}T08:00:00")
    mine.drop(f"{JAN}T16:30:00")
    mine.run()
    assert mine.statuses() == {f"{JAN}T08:00:00": "ok", f"{JAN}T16:30:00": "ok"}


def test_a_folder_in_another_letter_case_is_the_same_line(mine):
    mine.drop(JAN, line_name="DRIFT-7")
    mine.drop(FEB)
    mine.run()
    assert list(mine.table("surveys").line) == ["drift-7", "drift-7"]


@pytest.mark.parametrize("folder", ["", "drift 7", "2025-01-15"])
def test_a_misfiled_delivery_is_told_where_it_belongs(mine, folder):
    mine.drop(JAN, line_name=folder)
    mine.run()
    (reason,) = mine.site.rejected.rglob("*.reason.txt")
    assert "drift-7" in reason.read_text()
    assert mine.statuses() == {}


@pytest.mark.skipif(os.name != "posix", reason="needs links and names in any bytes")
def test_a_link_in_the_inbox_takes_nothing_from_outside(mine, tmp_path):
    outside = tmp_path / "outside"
    outside.mkdir()
    (outside / "notes.txt").write_bytes(RUBBISH)
    (mine.site.inbox / "drift-9").symlink_to(outside)
    (mine.folder / JAN).symlink_to(outside)
    assert len(mine.run().refused) == 2
    assert files_in(outside) == {"notes.txt": RUBBISH}


@pytest.mark.skipif(os.name != "posix", reason="needs links and names in any bytes")
def test_names_in_an_old_code_page_are_taken(mine_on_each_database):
    mine = mine_on_each_database
    path = mine.site.inbox / os.fsdecode(f"Северный штрек/съёмка {JAN}.sgy".encode("cp1251"))
    path.parent.mkdir()
    mine.drop(JAN).rename(path)
    assert f"Северный штрек/съёмка {JAN}.sgy" in mine.run().taken[0]
    assert mine.table("surveys")[["line", "status"]].values.tolist() == [["Северный штрек", "ok"]]


def test_shots_that_come_late_join_their_survey(mine):
    shots = records(JAN)
    write_shots(mine.folder / JAN / "a.sgy", shots, slice(30))
    mine.run()
    write_shots(mine.folder / JAN / "b.sgy", shots, slice(30, None))
    mine.run()
    assert list(mine.table("surveys").traces) == [len(shots.traces)]


def test_two_halves_of_a_line_make_one_survey_and_a_second_whole_replaces_it(mine):
    shots = records(JAN)
    write_shots(mine.folder / f"{JAN} west.sgy", shots, slice(20))
    write_shots(mine.folder / f"{JAN} east.sgy", shots, slice(20, None))
    mine.run()
    assert list(mine.table("surveys").traces) == [len(shots.traces)]
    write_shots(mine.folder / f"{JAN} again.sgy", shots, slice(None))
    mine.run()
    survey = mine.table("surveys").iloc[0]
    assert (survey.source, survey.traces) == (f"{JAN} again.sgy", len(shots.traces))
    assert len(files_in(mine.site.archive)) == 3


def test_what_a_crash_left_of_an_archived_folder_is_cleared_not_taken(mine):
    shots = records(JAN)
    write_shots(mine.folder / JAN / "a.sgy", shots, slice(20))
    write_shots(mine.folder / JAN / "b.sgy", shots, slice(20, None))
    mine.run()
    before = files_in(mine.site.archive)
    write_shots(mine.folder / JAN / "b.sgy", shots, slice(20, None))
    mine.run()
    assert files_in(mine.site.archive) == before
    assert not files_in(mine.site.inbox)


def test_a_fault_of_the_disk_leaves_a_good_file_in_the_inbox(mine):
    path = mine.drop(MAR)
    mine.site.archive.write_text("A file where the folder should be")
    assert not mine.run(faults=1).refused
    assert path.exists()
    mine.site.archive.unlink()
    mine.run()
    assert mine.statuses() == {MAR: "ok"}


def test_a_file_that_changes_while_it_is_taken_stays_for_the_next_pass(mine):
    path = mine.drop(JAN)

    def rewrite_once_hashed(text, done, total):
        if done == 1:
            mine.drop(JAN, seed=1)

    mine.run(rewrite_once_hashed)
    assert path.exists()
    assert mine.statuses() == {}


def test_clearing_spares_a_file_that_was_written_over_meanwhile(mine):
    path = mine.drop(JAN)
    hashed = HashedDelivery.of(delivery_at(path))
    path.write_bytes(RUBBISH)
    archive.clear(hashed.delivery.files, hashed.files)
    assert path.read_bytes() == RUBBISH


def test_a_reason_goes_once_its_files_are_moved_back_and_taken(mine):
    mine.drop(JAN).rename(mine.site.inbox / f"{JAN}.sgy")
    mine.run()
    (mine.site.rejected / f"{JAN}.sgy").rename(mine.folder / f"{JAN}.sgy")
    assert list(files_in(mine.site.rejected)) == [f"{JAN}.sgy.reason.txt"]
    mine.run()
    assert files_in(mine.site.rejected) == {}
