"""The inbox: what lies in it, which line each folder is for, and whether it is this site's own."""

import json
import os
import re
import socket
import time
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.errors import InputError, MinemonError
from minemon.formats.listing import deliveries_in, delivery_at, is_junk
from minemon.model.delivery import Delivery
from minemon.model.look_alikes import as_latin
from minemon.settings.schema import Settings, line_key
from minemon.site import Site
from minemon.store.queries import find_line
from minemon.store.tables import AlertRow, LineRow
from minemon.system.dates import possible_dates
from minemon.system.files import durable_file, is_link
from minemon.system.text import readable

# --------------------------------------------------------------------------------------------------
# Listing what lies in the inbox.

# What programs call a file while they copy it. rsync's name is the last.
_TEMPORARY_NAME = re.compile(
    r"[^.~].*\.(?:\w*part|partial|te?mp|\w*download|!\w+|bc!)|\.[^_].*\.\w+\.\w{6}", re.IGNORECASE
)
GIVEN_UP_AFTER_S = 86_400  # a copy that has not grown for a day


@dataclass(frozen=True)
class InboxEntry:
    """A delivery in the inbox."""

    folder: str  # the line's folder as it was typed; empty for a delivery outside any
    delivery: Delivery
    may_wait: bool = False  # the daemon will offer it again, and it has not had the longer wait

    @property
    def label(self) -> str:
        """Return its path within the inbox, as a message names it."""
        return readable("/".join(filter(None, (self.folder, self.delivery.name))))


def scan(site: Site, on_fault: Callable[[OSError], None] | None = None) -> list[InboxEntry]:
    """Return the deliveries in the inbox, whole or not. Raises OSError if it cannot be listed.

    With `on_fault`, a line's folder that cannot be listed is reported there and stops no other.
    """
    entries = []
    for path in sorted(site.inbox.iterdir()):
        try:
            entries += [] if is_junk(path.name) else _entries_at(path)
        except FileNotFoundError:
            continue  # renamed while it was being listed; the next scan finds it
        except OSError as error:
            if on_fault is None:
                raise
            on_fault(error)
    return entries


def abandoned_copies(site: Site) -> list[Path]:
    """Return the files that were left in the inbox under a temporary name. Each may be a survey."""
    found = []
    for folder, inner, names in os.walk(site.inbox):
        inner[:] = sorted(n for n in inner if not is_junk(n) or _TEMPORARY_NAME.fullmatch(n))
        within = any(map(_TEMPORARY_NAME.fullmatch, Path(folder).relative_to(site.inbox).parts))
        for name in sorted(n for n in names if within or _TEMPORARY_NAME.fullmatch(n)):
            with suppress(OSError):
                if time.time() - Path(folder, name).lstat().st_mtime > GIVEN_UP_AFTER_S:
                    found.append(Path(folder, name))
    return found


def _entries_at(path: Path) -> list[InboxEntry]:
    # A link is never a line's folder: taking its files would empty a folder outside the inbox.
    if is_link(path) or not path.is_dir():
        return [InboxEntry("", Delivery(path.name, {path.name: path}))]
    if possible_dates(path.name) and not any(map(str.isalpha, path.name.replace("T", ""))):
        survey = delivery_at(path)
        return [InboxEntry("", survey)] if survey.files else []
    return [InboxEntry(readable(path.name), delivery) for delivery in deliveries_in(path)]


# --------------------------------------------------------------------------------------------------
# Whether the inbox is still there, and this site's own.
#
# A lost share's mount point lists without error, and is empty. A copy of a site's folder may lead
# to the same share as the real one, and would take its surveys.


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


# --------------------------------------------------------------------------------------------------
# Which line an inbox folder is for.
#
# A mistyped folder must not start a new line: its survey would become a baseline, and hide a drop.

# Shorter words, such as the letters in `line-a` and `line-b`, differ on purpose.
SHORTEST_MISTYPED_WORD = 4


def line_name(entry: InboxEntry, known: Collection[str]) -> str:
    """Return the name of the line that a delivery is for, whether known or new."""
    name, folder = entry.delivery.name, entry.folder
    if not line_key(folder):
        lines = f" The lines are: {', '.join(sorted(known))}" if known else ""
        raise InputError(
            name,
            "it was put outside any line's folder, so its line is not known",
            f"Put it into inbox/<line>/, making that folder if the line is new.{lines}",
        )
    if same := next((line for line in known if line_key(line) == line_key(folder)), None):
        return same
    if near := next((line for line in known if nearly_same(line, folder)), None):
        raise InputError(
            name,
            f"its folder {folder} is not a known line, but is named almost like the line {near}",
            f"Put it into inbox/{near}/. If {folder} really is a new line, first add "
            f'[lines."{folder}"] to minemon.toml',
        )
    return folder


def present_name(session: Session, settings: Settings, name: str) -> str:
    """Return what a line is called now. A former name leads to it until it is listed anew."""
    if find_line(session, name):
        return name
    listed = set(map(line_key, settings.lines))
    for present, formers in renamings(session).items():
        reused = {line_key(name), line_key(present)} <= listed
        if line_key(name) in map(line_key, formers) and not reused:
            return present
    return name


def give_name(session: Session, line: LineRow, new: str, by: str, now: datetime) -> None:
    """Rename a line and its alerts in the database. Its old name still leads to it."""
    old, record = line.name, {"name": line.name, "by": by, "at": now.isoformat()}
    line.name, line.key, line.fingerprint = new, line_key(new), None
    line.former_names = [*(line.former_names or ()), record]
    for alert in session.scalars(select(AlertRow)):
        if alert.line_id == line.id or line_key(alert.line) == line_key(old):
            alert.line = new
            if alert.summary.startswith(old) and not alert.ended_at:
                alert.summary = new + alert.summary.removeprefix(old)
    session.flush()


def renamings(session: Session) -> dict[str, list[str]]:
    """Return the former names of each line that has any, the latest first."""
    query = select(LineRow.name, LineRow.former_names).where(LineRow.former_names.is_not(None))
    rows = session.execute(query)
    return {name: [each["name"] for each in reversed(formers or ())] for name, formers in rows}


def nearly_same(one: str, other: str) -> bool:
    """Return whether two names differ only by separators, leading zeros or one slip of a key."""
    ours, theirs = _words(one), _words(other)
    if [word for word in ours if word.isdigit()] != [word for word in theirs if word.isdigit()]:
        return False
    if "".join(ours) == "".join(theirs):
        return True
    differing = [pair for pair in zip(ours, theirs, strict=False) if pair[0] != pair[1]]
    return len(ours) == len(theirs) and len(differing) == 1 and _one_slip(*differing[0])


def _words(name: str) -> list[str]:
    words = re.findall(r"\d+|[^\W\d_]+", as_latin(line_key(name)))
    return [word.lstrip("0") or "0" for word in words]


def _one_slip(one: str, other: str) -> bool:
    """Return whether a letter was left out, swapped with the next, or mistyped within the word."""
    short, long = sorted((one, other), key=len)
    if len(short) < SHORTEST_MISTYPED_WORD:
        return False
    if len(short) < len(long):
        return any(long[:k] + long[k + 1 :] == short for k in range(len(long)))
    at = [k for k in range(len(long)) if short[k] != long[k]]
    swapped = len(at) == 2 and at[1] == at[0] + 1 and sorted(short) == sorted(long)
    return swapped or (len(at) == 1 and 0 < at[0] < len(long) - 1)  # not `mainN` and `mainS`
