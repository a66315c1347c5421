"""The dashboard's process under the daemon: `python -m minemon.web.serving SITE PORT`."""

import os
import signal
import sys
import threading
from pathlib import Path

from minemon.errors import MinemonError
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.web.serving.launch import serve


def _end_with_parent() -> None:
    while os.read(sys.stdin.fileno(), 1):
        pass
    signal.raise_signal(signal.SIGTERM)


def _main(root: str, port: str) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    site = Site(Path(root))
    try:
        serve(site, load_settings(site), int(port))
    except MinemonError as error:
        print(error, file=sys.stderr)
        sys.exit(error.exit_status)
    except KeyboardInterrupt:
        pass  # Ctrl+C reaches the daemon too, which reports it


if __name__ == "__main__":
    _main(*sys.argv[1:])
