"""Asking Linux whether a file is still open for writing.

A copy that stalls between two traces looks whole. If it were taken, the rest would be written to
a file that no longer has a name. Windows needs no such check: it will not remove an open file.
"""

import os
import signal
import sys
from contextlib import suppress
from pathlib import Path

from minemon.system.links import is_link

# These refuse a lease for reasons of their own, so that a refusal there proves nothing.
_SHARES = ("nfs", "cifs", "smb")


def is_being_written(path: Path) -> bool | None:
    """Tell whether a process has a file open for writing; None where that cannot be known.

    Such a file is refused a read lease. Only its owner, or one with CAP_LEASE, may ask for one.
    """
    if is_link(path) or not path.is_file():
        return False
    if sys.platform != "linux":
        return False if sys.platform == "win32" else None
    import fcntl

    with path.open("rb") as file:
        try:
            # A writer that came during the lease would send SIGIO, which ends a process.
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
        except OSError as error:
            return True if isinstance(error, BlockingIOError) and not _is_on_share(path) else None
        with suppress(OSError):  # a worker being forked may hold the handle beyond our close
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_UNLCK)
    return False


def _is_on_share(path: Path) -> bool:
    device = path.stat().st_dev
    number = f"{os.major(device)}:{os.minor(device)}"
    mounts = Path("/proc/self/mountinfo").read_text(errors="replace").splitlines()
    return any(
        mount.split()[2] == number and mount.partition(" - ")[2].startswith(_SHARES)
        for mount in mounts
    )
