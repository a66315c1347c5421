import os
import sys

import pytest

from minemon.daemon.scanning import Settler
from minemon.pipeline.inbox import scan
from minemon.settings.schema import DaemonSettings
from tests.sites import new_site
from tests.surveys import LINE_NAME, write_survey

SETTINGS = DaemonSettings(settle_s=30)


class Inbox:
    def __init__(self, root, clock):
        self.site, self.clock, self.chunks_read = new_site(root), clock, 0
        self.folder = self.site.inbox / LINE_NAME
        self.folder.mkdir()
        self.settler = Settler(self.count_chunk, clock)

    def count_chunk(self):
        self.chunks_read += 1

    def at(self, now_s):
        self.clock.now_s = now_s
        return self.settler.sort(scan(self.site), SETTINGS)

    def first_settled_s(self, from_s):
        return next(now_s for now_s in range(from_s, 2000, 10) if self.at(now_s).settled)


@pytest.fixture
def inbox(tmp_path, clock):
    return Inbox(tmp_path / "site", clock)


def test_a_whole_file_is_taken_after_the_settling_time_and_read_only_twice(inbox):
    write_survey(inbox.folder, "2025-01-15")
    assert inbox.first_settled_s(0) == 30
    assert inbox.chunks_read == 2


def test_a_growing_file_waits_and_is_not_read_while_it_grows(inbox):
    path = write_survey(inbox.folder, "2025-01-15")
    content = path.read_bytes()
    for tenth in range(1, 11):
        path.write_bytes(content[: len(content) * tenth // 10])
        assert not inbox.at(100 * tenth).settled
    assert inbox.chunks_read == 1
    assert inbox.first_settled_s(1010) == 1040


def test_new_content_under_the_same_size_and_time_starts_the_wait_again(inbox):
    path = write_survey(inbox.folder, "2025-01-15")
    before = path.stat()
    inbox.at(0)
    write_survey(inbox.folder, "2025-01-15", seed=1)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert inbox.first_settled_s(10) == 60


@pytest.mark.parametrize("filler", [b"", b"\0"], ids=["cut short", "preallocated"])
def test_a_stalled_copy_is_given_longer_but_not_for_ever(inbox, filler):
    path = write_survey(inbox.folder, "2025-01-15")
    content = path.read_bytes()
    path.write_bytes(content[:100_001] + filler * (len(content) - 100_001))
    assert "looks unfinished" in inbox.at(0).waiting[0]
    assert inbox.first_settled_s(10) == 600
    assert inbox.chunks_read == 2


def test_each_new_shot_in_a_folder_starts_the_wait_again(inbox):
    write_survey(inbox.folder / "2025-01-15", "2025-01-15 09:00")
    inbox.at(0)
    write_survey(inbox.folder / "2025-01-15", "2025-01-15 09:01")
    assert inbox.first_settled_s(20) == 60


def test_a_delivery_waits_for_its_lines_log_to_be_whole(inbox):
    write_survey(inbox.folder, "2025-01-15")
    (inbox.folder / "log.csv").write_text("record,source_m\n")
    inbox.at(0)
    (inbox.folder / "log.csv").write_text("record,source_m\n1,0\n")
    assert not inbox.at(30).settled


def test_one_that_waits_holds_up_no_other(inbox):
    write_survey(inbox.folder, "2025-01-15")
    (inbox.folder / "2025-02-14.sgy").write_bytes(bytes(10_000))
    inbox.at(0)
    assert [entry.delivery.name for entry in inbox.at(30).settled] == ["2025-01-15.sgy"]


def test_surveys_that_come_together_are_taken_together(inbox):
    write_survey(inbox.folder, "2025-02-14")
    inbox.at(0)
    write_survey(inbox.folder, "2025-01-15")
    assert inbox.first_settled_s(10) == 40
    assert len(inbox.at(40).settled) == 2


def test_a_steady_stream_of_others_does_not_hold_a_survey_for_long(inbox):
    for day in range(1, 8):
        write_survey(inbox.folder, f"2025-01-0{day}")
        settled = inbox.at(20 * (day - 1)).settled
    assert [entry.delivery.name for entry in settled] == ["2025-01-01.sgy"]


@pytest.mark.skipif(sys.platform != "linux", reason="needs leases")
@pytest.mark.parametrize(("closed", "settled_s"), [(True, 100), (False, 600)])
def test_a_file_that_looks_whole_waits_while_its_writer_has_it_open(inbox, closed, settled_s):
    with write_survey(inbox.folder, "2025-01-15").open("ab") as writer:
        inbox.at(0)
        assert "open for writing" in inbox.at(90).waiting[0]
        if closed:
            writer.close()
        assert inbox.first_settled_s(100) == settled_s


def test_the_same_file_dropped_again_settles_afresh(inbox):
    path = write_survey(inbox.folder, "2025-01-15")
    inbox.first_settled_s(0)
    path.rename(aside := inbox.site.root / path.name)
    inbox.at(40)
    aside.rename(path)
    assert inbox.first_settled_s(50) == 80


def test_a_file_that_stays_unreadable_becomes_a_problem(inbox):
    path = write_survey(inbox.folder, "2025-01-15")
    listed = scan(inbox.site)
    path.unlink()
    assert not inbox.settler.sort(listed, SETTINGS).unreadable
    inbox.clock.now_s = 601
    assert "2025-01-15.sgy cannot be read" in inbox.settler.sort(listed, SETTINGS).unreadable[0]


@pytest.mark.skipif(sys.platform == "win32", reason="needs named pipes")
def test_pipes_and_links_are_never_opened(inbox):
    os.mkfifo(pipe := inbox.folder / "2025-01-15.sgy")
    (inbox.folder / "2025-02-14.sgy").symlink_to(pipe)
    inbox.first_settled_s(0)
    assert inbox.chunks_read == 0


def test_one_that_a_pass_has_left_is_offered_again_after_the_longer_wait(inbox):
    write_survey(inbox.folder, "2025-01-15")
    inbox.at(0)
    (early,) = inbox.at(30).settled
    inbox.settler.put_off({early.label: "has few shots"}, SETTINGS)
    assert "has few shots" in inbox.at(590).waiting[0]
    (late,) = inbox.at(600).settled
    assert (early.may_wait, late.may_wait) == (True, False)


def test_a_file_waits_while_its_downloader_is_at_work(inbox):
    path = write_survey(inbox.folder, "2025-01-15")
    path.with_name(f"{path.name}.aria2").touch()
    assert inbox.first_settled_s(0) == 600
