"""Noticing that the inbox's share is gone. Its mount point lists without error, and is empty."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from minemon.errors import MinemonError
from minemon.site import Site
from minemon.system.durable import durable_file


class UnmountedError(MinemonError):
    """Crews' deliveries cannot be seen."""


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
