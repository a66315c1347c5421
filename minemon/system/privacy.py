"""Keeping a site's own files from the machine's other accounts."""

import os
import stat
from contextlib import suppress

from minemon.site import Site


def keep_private(site: Site) -> None:
    """Leave to its owner each of a site's files and folders that anyone at all could open.

    The inbox and the refused files are the crews' too. What an administrator has opened to a
    group alone stays as it is.
    """
    if os.name != "posix":  # Windows gives a file the rights of its folder
        return
    own = site.secrets_file, site.last_good_file, site.archive, site.arrays, site.logs
    for path in (*own, site.heartbeat_file, *site.root.glob("minemon.*")):
        with suppress(OSError):
            status = path.stat()
            # A file of another account may be the daemon's only through its rights for all.
            if status.st_mode & stat.S_IRWXO and status.st_uid == site.root.stat().st_uid:
                path.chmod(status.st_mode & stat.S_IRWXU)
