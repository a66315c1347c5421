import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    ("module", "slow_to_load"),
    [
        ("cli.passes", {"scipy", "numba", "pandas", "alembic"}),  # it only hands out the work
        ("pipeline.workers", {"numpy"}),  # a worker first limits the threads that numpy starts
        ("pipeline.inspection", {"scipy", "numba", "pandas"}),
        ("presentation.report.document", {"scipy", "numba", "pandas"}),
        ("pipeline.measure", {"scipy.signal", "scipy.stats", "pandas", "sqlalchemy"}),
    ],
)
def test_a_process_loads_no_large_library_that_it_does_not_use(module, slow_to_load):
    script = f"import sys, minemon.{module}; print(*sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    loaded = set(done.stdout.split())
    assert f"minemon.{module}" in loaded
    assert not loaded & slow_to_load
