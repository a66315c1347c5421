"""Scanning the inbox, and taking each delivery when it is whole."""

import hashlib
import logging
import stat
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from minemon.daemon.health import DaemonHealth, describe
from minemon.daemon.live_site import LiveSite
from minemon.formats.contents import looks_unfinished
from minemon.formats.listing import is_being_downloaded
from minemon.model.delivery import Delivery
from minemon.model.findings import Topic
from minemon.pipeline.audit import IntegrityCheck
from minemon.pipeline.inbox import (
    ForeignInboxError,
    InboxEntry,
    UnmountedError,
    check_mounted,
    claim_inbox,
    scan,
)
from minemon.pipeline.intake import KEPT_FOR_S
from minemon.pipeline.passes import Backlog, report, run_pass
from minemon.pipeline.workers import PassResult, StoppedError, Workers
from minemon.settings.schema import DaemonSettings
from minemon.store.database import Store
from minemon.system.files import is_being_written

# --------------------------------------------------------------------------------------------------
# Deciding when a delivery in the inbox is whole.
#
# Sizes and times prove nothing alone: Windows gives a copy its full size first and its old time
# last. So the content is read too, but only at the two ends of a wait, and not while it grows.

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


# --------------------------------------------------------------------------------------------------
# One scan: list the inbox, take what has settled, and bring results and alerts up to date.

JOB = "scan"
# A listing, or a few megabytes, take far less than this even from a slow share.
READING_PATIENCE_S = 120
NEVER_SETTLED_S = KEPT_FOR_S + 86_400
_TOPICS = Topic.INBOX, Topic.SETTINGS, Topic.STUCK, Topic.UNREAD

log = logging.getLogger(__name__)


def raise_alerts(store: Store, health: DaemonHealth, topics: Sequence[Topic]) -> None:
    """Keep an alert open for each of some topics whose problems last, and clear the others'."""
    for topic in topics:
        if (lasting := health.lasting(topic)) is not None:
            report(store, topic, lasting)


class Scanner:
    """Scans a site again and again."""

    def __init__(self, live: LiveSite, health: DaemonHealth) -> None:
        self._live, self._health = live, health
        self._settler = Settler(self._note_reading)
        self._workers: Workers | None = None
        self._stopping = False
        self._integrity_check, self._backlog = IntegrityCheck(), Backlog()
        self._waits_since_s: dict[str, float] = {}

    def scan(self) -> None:
        """Scan, and again at once if a rebuild has given way to news."""
        while self._scan_once().gave_way and not self._stopping:
            log.info("A rebuild is paused for new work, and continues after it.")

    def _scan_once(self) -> PassResult:
        """A lost inbox does not stop the pass: reminders depend on it too."""
        self._note_reading()
        store = self._live.current_store()
        settled, unread = self._look(store.settings.daemon)
        health = self._health
        if (lost := self._lost_share()) is not None:
            health.note(Topic.INBOX, lost)
        health.note(Topic.UNREAD, [] if lost else unread)
        health.note(Topic.UNREAD, self._endless(store.settings.daemon), "copies")
        try:
            result = self._pass(store, settled)
        except StoppedError:
            raise
        except Exception as error:
            health.note(Topic.STUCK, [describe(error)])
            with suppress(Exception):  # the pass's own fault is the one to show
                raise_alerts(store, health, _TOPICS)
            raise
        self._settler.put_off(result.left, store.settings.daemon)
        health.note(Topic.STUCK, list(map(describe, result.faults)))
        raise_alerts(store, health, _TOPICS)
        if not (unread or lost or result.faults):
            health.last_scan = datetime.now(UTC)
        return result

    def stop(self) -> None:
        """From another thread, break off the pass. The next daemon takes it up again."""
        self._stopping = True
        if workers := self._workers:
            workers.stop()

    def _endless(self, settings: DaemonSettings) -> list[str]:
        """Return the deliveries whose copies have gone on for days."""
        now_s, before = time.monotonic(), self._waits_since_s
        self._waits_since_s = {text: before.get(text, now_s) for text in self._health.waiting}
        due_s = now_s - max(NEVER_SETTLED_S, 2 * (settings.unfinished_wait_s or 0))
        return [f"{text}." for text, since_s in self._waits_since_s.items() if since_s <= due_s]

    def _look(self, settings: DaemonSettings) -> tuple[list[InboxEntry], list[str]]:
        unlisted: list[OSError] = []
        try:
            claim_inbox(self._live.site)
            entries = scan(self._live.site, unlisted.append)
        except (OSError, ForeignInboxError) as error:
            self._health.waiting = ()
            return [], [describe(error)]
        inbox = self._settler.sort(entries, settings)
        self._health.waiting = inbox.waiting
        return inbox.settled, [*map(describe, unlisted), *inbox.unreadable]

    def _lost_share(self) -> list[str] | None:
        """Return the problem of a share that is gone, if it is; None if that cannot be told."""
        try:
            claim_inbox(self._live.site)
            check_mounted(self._live.site)
        except UnmountedError as error:
            return [str(error)]
        except FileNotFoundError as error:
            return [describe(error)]
        except OSError:  # the listing reports it
            return None
        return []

    def _pass(self, store: Store, settled: list[InboxEntry]) -> PassResult:
        settings = store.settings.daemon
        patience_s = settings.job_tries * settings.job_timeout_s + READING_PATIENCE_S

        def note_progress(text: str, done: int, total: int) -> None:
            self._health.step(JOB, f"{text}, step {done} of {total}", patience_s)

        offered = {entry.label for entry in settled}  # any that stays in the inbox is no news

        def has_news() -> bool:
            ready, _ = self._look(settings)
            self._health.step(JOB, "rebuilding results", patience_s)
            offered.intersection_update(self._settler.labels)
            new = any(entry.label not in offered for entry in ready)
            return new or self._live.current_store().settings != store.settings

        backlog = replace(self._backlog, has_news=has_news, look_every_s=settings.scan_every_s)
        self._health.step(JOB, "processing", patience_s)
        with Workers(settings) as self._workers:
            if self._stopping:
                self._workers.stop()
            return run_pass(
                store, settled, self._workers, note_progress, self._integrity_check, backlog
            )

    def _note_reading(self) -> None:
        self._health.step(JOB, "reading the inbox", READING_PATIENCE_S)
