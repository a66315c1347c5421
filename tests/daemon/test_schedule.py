import threading
from datetime import UTC, datetime, timedelta

import pytest

from minemon.daemon.service import Job, Schedule
from tests.daemon.rig import PATIENCE_S, wait_until


def test_a_job_that_hangs_holds_up_no_other_and_is_named_at_the_stop():
    released, scans, beats = threading.Event(), [], []

    def hang():
        scans.append(1)
        released.wait()

    schedule = Schedule(
        [Job("scan", hang, lambda: 0.01), Job("beat", lambda: beats.append(1), lambda: 0.01)]
    )
    schedule.start()
    wait_until(lambda: scans and len(beats) > 10)
    unfinished = schedule.stop(patience_s=0.1)
    released.set()
    assert "scan" in unfinished
    assert len(scans) == 1


def test_a_job_runs_at_once_and_follows_an_edited_interval():
    runs, every_s = [], 86_400
    schedule = Schedule([Job("scan", lambda: runs.append(1), lambda: every_s)])
    schedule.start()
    wait_until(lambda: runs)
    every_s = 0.01
    schedule.keep_time()
    wait_until(lambda: len(runs) > 3)
    assert schedule.stop(PATIENCE_S) == []


@pytest.mark.parametrize("days", [1, -20_000], ids=["back", "forward from 1970"])
def test_setting_the_clock_does_not_pause_the_jobs(days):
    runs = []
    schedule = Schedule([Job("scan", lambda: runs.append(1), lambda: 0.01)])
    schedule.start()
    schedule._scheduler.modify_job("scan", next_run_time=datetime.now(UTC) + timedelta(days))
    schedule.keep_time()
    wait_until(lambda: len(runs) > 10)
    assert schedule.stop(PATIENCE_S) == []
