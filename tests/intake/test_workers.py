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


def crash(tally):
    with tally.open("a") as file:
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


def test_a_job_that_hangs_is_ended():
    with (
        Workers(DaemonSettings(workers=1, job_tries=1, job_timeout_s=0.2)) as workers,
        pytest.raises(CrashError, match="job_timeout_s"),
    ):
        workers.submit(time.sleep, 600).result()


def test_bad_input_and_faults_of_the_disk_are_not_crashes(workers, tmp_path):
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
