"""The dashboard's process under the daemon: `python -m minemon.web.serving SITE PORT`."""

import os
import signal
import sys
import threading
from pathlib import Path

from minemon.errors import MinemonError
from minemon.settings.load import usable_settings
from minemon.site import Site
from minemon.web.serving.launch import serve


def _take_stdin() -> int:
    """Return the pipe from the daemon, and leave an empty standard input in its place.

    On Windows a library that asks about standard input as it loads, as numpy's does, would wait
    for as long as a thread is reading it.
    """
    pipe = os.dup(0)
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    return pipe


def _end_with_parent(pipe: int) -> None:
    while os.read(pipe, 1):
        pass
    signal.raise_signal(signal.SIGTERM)


def _main(root: str, port: str) -> None:
    threading.Thread(target=_end_with_parent, args=[_take_stdin()], daemon=True).start()
    site = Site(Path(root))
    try:
        serve(site, usable_settings(site).settings, int(port))
    except MinemonError as error:
        print(error, file=sys.stderr)
        sys.exit(error.exit_status)
    except KeyboardInterrupt:
        pass  # Ctrl+C reaches the daemon too, which reports it


if __name__ == "__main__":
    _main(*sys.argv[1:])
