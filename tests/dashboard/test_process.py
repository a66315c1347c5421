"""The dashboard's process under the daemon."""

import subprocess
import sys

PROBE = """
import os
from minemon.web.serving.__main__ import _take_stdin
pipe = _take_stdin()
print(os.read(0, 9), os.read(pipe, 9))
"""


def test_the_pipe_from_the_daemon_is_not_left_as_standard_input():
    shown = subprocess.check_output([sys.executable, "-c", PROBE], input="alive", text=True)
    assert shown.split() == ["b''", "b'alive'"]
