import os
import threading
import time
from pathlib import Path

import pytest

from minemon.errors import InputError, SiteBusyError
from minemon.pipeline.lock import writer_lock
from minemon.pipeline.workers import CrashError, StoppedError, Workers
from minemon.settings.schema import DaemonSettings
from minemon.site import Site


def crash(run_report):
    with run_report.open("a") as file:
        file.write("x")
    os._exit(1)


def refuse():
    raise InputError("a.sgy", "it is a photo", "Send the records")


def test_a_job_that_crashes_is_tried_a_bounded_number_of_times_and_blocks_no_other(tmp_path):
    with Workers(DaemonSettings(workers=1, job_tries=2)) as workers:
        crashing, sound = workers.submit(crash, tmp_path / "tries"), workers.submit(abs, -3)
        with pytest.raises(CrashError, match="crashed"):
            crashing.result()
        assert sound.result() == 3
    assert (tmp_path / "tries").read_text() == "xx"


def process_after(seconds):
    time.sleep(seconds)
    return os.getpid()


@pytest.mark.parametrize(("jobs", "processes"), [(3, 1), (8, 2)])
def test_a_second_process_is_started_only_for_more_than_a_few_jobs(jobs, processes, monkeypatch):
    monkeypatch.setattr("minemon.pipeline.workers.PATIENCE_S", 60)
    with Workers(DaemonSettings(workers=2)) as workers:
        assert len(set(workers.map(process_after, [0.05] * jobs))) == processes


def test_a_job_does_not_wait_long_behind_one_that_hangs(monkeypatch):
    monkeypatch.setattr("minemon.pipeline.workers.PATIENCE_S", 0.1)
    with Workers(DaemonSettings(workers=2)) as workers:
        workers.submit(time.sleep, 600)
        assert workers.submit(abs, -3).result(timeout=60) == 3


def test_a_job_that_hangs_is_ended():
    with (
        Workers(DaemonSettings(workers=1, job_tries=1, job_timeout_s=0.2)) as workers,
        pytest.raises(CrashError, match="job_timeout_s"),
    ):
        workers.submit(time.sleep, 600).result()


def test_bad_input_and_faults_of_the_disk_are_not_crashes(tmp_path):
    with Workers(DaemonSettings(workers=1)) as workers:
        with pytest.raises(InputError, match="photo"):
            workers.submit(refuse).result()
        with pytest.raises(FileNotFoundError):
            workers.submit(Path.read_bytes, tmp_path / "gone").result()


def test_stopping_abandons_the_running_job():
    with Workers(DaemonSettings(workers=1)) as workers:
        job = workers.submit(time.sleep, 600)
        threading.Timer(0.5, workers.stop).start()
        with pytest.raises(StoppedError):
            job.result()


def test_a_second_writer_is_told_who_holds_the_site(tmp_path):
    site = Site(tmp_path)
    busy = pytest.raises(SiteBusyError, match=rf"minemon run \(process {os.getpid()}")
    with writer_lock(site, "run"), busy, writer_lock(site, "ingest"):
        pass
