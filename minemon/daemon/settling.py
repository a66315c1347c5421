"""Deciding when a delivery in the inbox is whole.

Sizes and times prove nothing alone: Windows gives a copy its full size first and its old time
last. So the content is read too, but only at the two ends of a wait, and not while it grows.
"""

import hashlib
import stat
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from minemon.formats.contents import looks_unfinished
from minemon.formats.listing import is_being_downloaded
from minemon.intake.inbox import InboxEntry
from minemon.model.delivery import Delivery
from minemon.settings.daemon import DaemonSettings
from minemon.system.open_files import is_being_written

# Ten minutes by default: longer than a network takes to come back or to give up on a copy.
UNFINISHED_WAIT_SETTLES = 20
# Deliveries that come together are taken together, so that a history gives one message and not
# one a survey. None waits longer than this for the others.
TOGETHER_WAIT_SETTLES = 4
CHUNK_BYTES = 1 << 22
SETTLING = "settling"

Listing = dict[Path, tuple[int, int]]  # each file's size and modification time


@dataclass
class _Watched:
    listing: Listing
    digest: bytes | None = None  # None while the listing changes
    unfinished: bool = False
    same_since_s: float = 0.0
    read_at_s: float = 0.0
    put_off: tuple[float, str] | None = None  # by the pass: until when, and why


@dataclass(frozen=True)
class Sorted:
    """The inbox at one scan."""

    settled: list[InboxEntry]
    waiting: list[str]  # each with why
    unreadable: list[str]  # for longer than a copy in progress would explain


class Settler:
    """Remembers the inbox from scan to scan. `progress` is called as large files are read."""

    def __init__(
        self, progress: Callable[[], None], clock_s: Callable[[], float] = time.monotonic
    ) -> None:
        self._progress, self._clock_s = progress, clock_s
        self._watched: dict[str, _Watched] = {}
        self._unreadable_since_s: dict[str, float] = {}

    def sort(self, entries: Sequence[InboxEntry], settings: DaemonSettings) -> Sorted:
        """Return which of the inbox's entries may be taken now."""
        present = {entry.label: entry for entry in entries}
        self._watched = {k: v for k, v in self._watched.items() if k in present}
        reasons = self._reasons_to_wait(present, settings)
        filling = {present[label].folder for label in present if reasons[label] == SETTLING}
        for label, entry in present.items():
            if not reasons[label] and entry.folder in filling and self._is_new(label, settings):
                reasons[label] = "waiting for others that came with it"
        return Sorted(
            settled=[
                replace(entry, may_wait=self._may_wait(label, settings))
                for label, entry in present.items()
                if not reasons[label]
            ],
            waiting=[f"{label}: {reason}" for label, reason in reasons.items() if reason],
            unreadable=[
                f"{label} {reasons[label]}. Check its permissions."
                for label, since_s in self._unreadable_since_s.items()
                if self._clock_s() - since_s > _long_wait_s(settings)
            ],
        )

    @property
    def labels(self) -> list[str]:
        """Return those of the deliveries that were in the inbox at the last look."""
        return list(self._watched)

    def put_off(self, left: Mapping[str, str], settings: DaemonSettings) -> None:
        """Give the longer wait to those that a pass has left in the inbox, each with its reason."""
        for label, reason in left.items():
            if watched := self._watched.get(label):
                from_s = (
                    watched.same_since_s if self._may_wait(label, settings) else self._clock_s()
                )
                watched.put_off = from_s + _long_wait_s(settings), reason

    def _may_wait(self, label: str, settings: DaemonSettings) -> bool:
        return self._clock_s() - self._watched[label].same_since_s < _long_wait_s(settings)

    def _reasons_to_wait(
        self, present: dict[str, InboxEntry], settings: DaemonSettings
    ) -> dict[str, str]:
        """Return each delivery's reason, which is empty if it is whole."""
        failing_s, self._unreadable_since_s = self._unreadable_since_s, {}
        reasons = {}
        for label, entry in present.items():
            try:
                reasons[label] = self._reason_to_wait(label, entry.delivery, settings)
            except OSError as error:
                reasons[label] = f"cannot be read ({error.strerror or error})"
                self._watched.pop(label, None)
                self._unreadable_since_s[label] = failing_s.get(label, self._clock_s())
        return reasons

    def _is_new(self, label: str, settings: DaemonSettings) -> bool:
        stood_s = self._clock_s() - self._watched[label].same_since_s
        return stood_s < TOGETHER_WAIT_SETTLES * settings.settle_s

    def _reason_to_wait(self, label: str, delivery: Delivery, settings: DaemonSettings) -> str:
        listing = _listing(delivery)
        watched = self._watched.setdefault(label, _Watched(listing))
        if watched.listing != listing:
            self._watched[label] = _Watched(listing)
            return "still being copied"
        if watched.put_off and self._clock_s() < watched.put_off[0]:
            return watched.put_off[1]
        if self._is_due(watched, settings):
            self._read(watched, delivery)
        stood_s = watched.read_at_s - watched.same_since_s
        if stood_s < _wait_s(watched, settings):
            return "looks unfinished; waiting for the rest" if watched.unfinished else SETTLING
        if stood_s < _long_wait_s(settings) and any(map(is_being_written, _plain_files(listing))):
            return "still open for writing"
        if stood_s < _long_wait_s(settings) and any(map(is_being_downloaded, listing)):
            return "still being downloaded"
        return ""

    def _is_due(self, watched: _Watched, settings: DaemonSettings) -> bool:
        now_s = self._clock_s()
        waited = now_s - watched.same_since_s >= _wait_s(watched, settings)
        return watched.digest is None or (waited and now_s - watched.read_at_s >= settings.settle_s)

    def _read(self, watched: _Watched, delivery: Delivery) -> None:
        # Content is known to have stood from the end of one reading to the start of the next.
        watched.read_at_s = self._clock_s()
        digest = self._digest(_plain_files(watched.listing))
        if digest != watched.digest:
            watched.digest, watched.unfinished = digest, _looks_unfinished(delivery)
            watched.same_since_s = self._clock_s()

    def _digest(self, paths: Sequence[Path]) -> bytes:
        digest = hashlib.sha256()
        for path in paths:
            with path.open("rb") as file:
                while chunk := file.read(CHUNK_BYTES):
                    digest.update(chunk)
                    self._progress()
        return digest.digest()


def _listing(delivery: Delivery) -> Listing:
    """Include the line's default files: half an observer's log would misplace the shots."""
    facts = {path: path.lstat() for path in (*delivery.files.values(), *delivery.defaults.values())}
    return {path: (fact.st_size, fact.st_mtime_ns) for path, fact in facts.items()}


def _plain_files(listing: Listing) -> list[Path]:
    """Leave out links, which are not followed, and pipes, which would block."""
    return [path for path in sorted(listing) if stat.S_ISREG(path.lstat().st_mode)]


def _looks_unfinished(delivery: Delivery) -> bool:
    """A file that trips the check must not stop every scan: a worker will refuse it."""
    try:
        return looks_unfinished(delivery)
    except OSError:
        raise
    except Exception:
        return True


def _wait_s(watched: _Watched, settings: DaemonSettings) -> float:
    return _long_wait_s(settings) if watched.unfinished else settings.settle_s


def _long_wait_s(settings: DaemonSettings) -> float:
    if settings.unfinished_wait_s is None:
        return UNFINISHED_WAIT_SETTLES * settings.settle_s
    return max(settings.unfinished_wait_s, settings.settle_s)
