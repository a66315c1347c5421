"""numba's cache, in a copy of the package that each run starts anew."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from minemon.seismic import compiled

HEAD = "from minemon.seismic.compiled import kernel\n"
HELPER = HEAD + "@kernel\ndef inner():\n    return {}\n"
OUTER = HEAD + "from .helper import inner\n@kernel\ndef outer():\n    return inner()\n"
RUN = "from minemon.seismic.outer import outer; print(outer())"


def test_the_cache_follows_a_helper_and_survives_damage(tmp_path):
    package, cache = tmp_path / "minemon" / "seismic", tmp_path / "cache"
    package.mkdir(parents=True)
    (package.parent / "__init__.py").touch()
    shutil.copy(Path(compiled.__file__), package)
    shutil.copytree(Path(compiled.__file__).parents[1] / "system", package.parent / "system")
    (package / "outer.py").write_text(OUTER)

    def result_and_hits():
        environment = os.environ | {"NUMBA_CACHE_DIR": str(cache), "PYTHONPATH": str(tmp_path)}
        command = [sys.executable, "-B", "-c", RUN]
        environment["NUMBA_DEBUG_CACHE"] = "1"
        said = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
        return [said.split()[-1], str(said.count("data loaded"))]

    for value in ("1", "2"):
        (package / "helper.py").write_text(HELPER.format(value))
        assert result_and_hits() == [value, "0"]
    (index,) = cache.rglob("*.nbi")
    index.write_bytes(b"")
    assert result_and_hits() == ["2", "0"]
    index.mkdir(parents=True)  # it can now be neither read nor written
    assert result_and_hits() == ["2", "0"]
    assert [result_and_hits(), result_and_hits()] == [["2", "0"], ["2", "1"]]


PANEL = """
import sys, numpy as np
from minemon.seismic.semblance import semblance
traces = np.random.default_rng(0).normal(size=(24, 300))
panel = semblance(traces, np.arange(24) // 2 * 5.0, 0.001, [1500, 2000, 2500], 0.01)
sys.stdout.buffer.write(panel.tobytes())
"""


def test_a_kernel_gives_the_same_bits_just_compiled_as_loaded(tmp_path):
    command, environment = [sys.executable, "-c", PANEL], {"NUMBA_CACHE_DIR": str(tmp_path)}
    fresh = subprocess.check_output(command, env=os.environ | environment)
    assert any(tmp_path.rglob("*.nbc"))
    assert subprocess.check_output(command, env=os.environ | environment) == fresh
