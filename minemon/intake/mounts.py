"""Whether the inbox is still there, and this site's own.

A lost share's mount point lists without error, and is empty. A copy of a site's folder may lead to
the same share as the real one, and would take its surveys.
"""

import json
import os
import socket
from contextlib import suppress
from pathlib import Path
from typing import Any

from minemon.errors import MinemonError
from minemon.site import Site
from minemon.system.durable import durable_file


class UnmountedError(MinemonError):
    """Crews' deliveries cannot be seen."""


class ForeignInboxError(UnmountedError):
    """The deliveries are another site's, and must be left where they are."""


def claim_inbox(site: Site) -> None:
    """Mark an inbox outside the site's folder as this site's, or raise ForeignInboxError."""
    inbox, root = site.inbox.resolve(), site.root.resolve()
    if not inbox.is_dir() or (inbox.is_relative_to(root) and not os.path.ismount(inbox)):
        return
    mark = inbox / ".minemon-site.json"
    ours = {"site": str(root), "host": socket.gethostname(), "inode": root.stat().st_ino}
    theirs = _last_seen(mark)
    if theirs and not _is_same_site(ours, theirs):
        raise ForeignInboxError(
            f"The inbox {inbox} belongs to the site {theirs.get('site')} on {theirs.get('host')}, "
            f"so {root} takes nothing from it. Give a copy of a site an inbox of its own. If this "
            f"site has taken the other's place, delete {mark}."
        )
    if theirs != ours:
        with suppress(OSError), durable_file(mark) as file:  # a full disk is reported elsewhere
            file.write(json.dumps(ours).encode())


def _is_same_site(ours: dict[str, Any], theirs: dict[str, Any]) -> bool:
    """A container changes its host's name at every start, and a site may be moved or restored."""
    if ours["host"] != theirs.get("host"):
        return (ours["site"], ours["inode"]) == (theirs.get("site"), theirs.get("inode"))
    former = Site(Path(str(theirs.get("site"))))
    return ours["site"] == theirs.get("site") or not former.settings_file.exists()


def check_mounted(site: Site) -> None:
    """Raise UnmountedError if the inbox is not what it was when any process last saw it."""
    inbox, record = site.inbox.resolve(), site.root / "minemon.inbox.json"
    if not inbox.exists():
        raise UnmountedError(
            f"The inbox {inbox} is gone, so no delivery can be seen. Mount its share again or, "
            f"if it was deleted, make the folder again and delete {record}."
        )
    now = {
        "inbox": str(inbox),
        "mount": _own_mount(inbox, site),
        "inode": inbox.stat().st_ino,
        "used": any(inbox.iterdir()),  # a line's folder stays when its deliveries are taken
    }
    before = _last_seen(record)
    if before.get("inbox") == now["inbox"]:
        unmounted = before.get("mount") and not os.path.ismount(before["mount"])
        replaced = before.get("used") and not now["used"] and before.get("inode") != now["inode"]
        if unmounted or replaced:
            raise UnmountedError(
                f"The share at {inbox} is no longer mounted, so no delivery can be seen. Mount it "
                f"again. If the inbox has been replaced on purpose, delete {record}."
            )
    if now != before:
        with suppress(OSError), durable_file(record) as file:  # a full disk is reported elsewhere
            file.write(json.dumps(now).encode())


def _own_mount(inbox: Path, site: Site) -> str | None:
    """Return the mount point that holds the inbox, unless it holds the whole site."""
    mount = next((path for path in (inbox, *inbox.parents) if os.path.ismount(path)), None)
    return None if mount is None or site.root.resolve().is_relative_to(mount) else str(mount)


def _last_seen(record: Path) -> dict[str, Any]:
    try:
        return dict(json.loads(record.read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}
