"""One writer a site. The system drops the lock when its holder dies, so none is ever stale."""

import os
import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime

from filelock import FileLock, Timeout

from minemon.errors import SiteBusyError
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.postgres import WriterClaim


@contextmanager
def writer_lock(site: Site, purpose: str) -> Iterator[None]:
    """Hold the site for `minemon <purpose>`, or say who does."""
    lock = FileLock(site.root / "minemon.lock", thread_local=False)
    holder = site.root / "minemon.lock.txt"  # Windows lets no one read the locked file itself
    try:
        lock.acquire(blocking=False)
    except Timeout:
        who = "another process"
        with suppress(OSError):
            who = holder.read_text(encoding="utf-8").strip() or who
        raise SiteBusyError(
            f"{site.root} is in use by {who}. Wait for it or stop it; a running daemon takes what "
            "is in the inbox by itself."
        ) from None
    try:
        with suppress(OSError):  # a full disk must not stop the daemon from starting
            holder.write_text(
                f"minemon {purpose} (process {os.getpid()} on {socket.gethostname()}, "
                f"since {datetime.now():%Y-%m-%d %H:%M})\n",
                encoding="utf-8",
            )
        yield
    finally:
        lock.release()


@contextmanager
def database_lock(store: Store) -> Iterator[None]:
    """Hold the database too, which a copy of the site's folder could also name."""
    claim = WriterClaim(store.engine, store.site)
    claim.hold()
    try:
        yield
    finally:
        claim.release()
