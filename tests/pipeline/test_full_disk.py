import subprocess
import sys

import pytest

from tests.pipeline.mine import JAN, files_in

resource = pytest.importorskip("resource")


def test_a_disk_that_takes_no_more_refuses_nothing_and_is_waited_out(mine):
    path = mine.drop(JAN)
    original, most_bytes = path.read_bytes(), path.stat().st_size // 2
    done = subprocess.run(
        [sys.executable, "-m", "minemon", "ingest", mine.site.root],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (most_bytes, most_bytes)),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, "Traceback" in done.stderr) == (2, False)
    assert path.read_bytes() == original
    assert files_in(mine.site.rejected) == files_in(mine.site.archive) == {}
    mine.run()
    assert list(files_in(mine.site.archive).values()) == [original]
    assert mine.statuses() == {JAN: "ok"}
