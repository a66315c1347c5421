"""Listing what lies in the inbox."""

import os
import re
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from minemon.formats.listing import deliveries_in, delivery_at, is_junk
from minemon.model.delivery import Delivery
from minemon.site import Site
from minemon.system.dates import possible_dates
from minemon.system.links import is_link
from minemon.system.text import readable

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
