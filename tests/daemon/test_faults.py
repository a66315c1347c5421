import shutil

import pytest

from benchmarks.faults import fault_run


@pytest.mark.skipif(not shutil.which("prlimit"), reason="needs prlimit to stand for a full disk")
def test_kills_slow_copies_bad_receivers_and_a_full_disk_lose_nothing(tmp_path, database_setting):
    moments, verdicts = fault_run(tmp_path, 5, surveys=3, seed=0, database_setting=database_setting)
    assert moments.total() == 5
    assert [promise for promise, kept in verdicts.items() if not kept] == []
