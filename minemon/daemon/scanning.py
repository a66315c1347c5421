"""One scan: list the inbox, take what has settled, and bring results and alerts up to date."""

import logging
import time
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime

from minemon.daemon.live_site import LiveSite
from minemon.daemon.settling import Settler
from minemon.daemon.vitals import Vitals, describe
from minemon.intake.completeness import KEPT_FOR_S
from minemon.intake.inbox import InboxEntry, scan
from minemon.intake.mounts import ForeignInboxError, UnmountedError, check_mounted, claim_inbox
from minemon.intake.outcome import PassResult
from minemon.intake.workers import StoppedError, Workers
from minemon.model.problems import Topic
from minemon.processing.patrol import Patrol
from minemon.processing.pipeline import Backlog, report, run_pass
from minemon.settings.daemon import DaemonSettings
from minemon.store.database import Store

JOB = "scan"
# A listing, or a few megabytes, take far less than this even from a slow share.
READING_PATIENCE_S = 120
STUCK_AFTER_S = 60  # a share or a database that restarts is back by then
NEVER_SETTLED_S = KEPT_FOR_S + 86_400

log = logging.getLogger(__name__)


class Scanner:
    """Scans a site again and again."""

    def __init__(self, live: LiveSite, vitals: Vitals) -> None:
        self._live, self._vitals = live, vitals
        self._settler = Settler(self._note_reading)
        self._workers: Workers | None = None
        self._stopping = False
        self._patrol, self._backlog = Patrol(), Backlog()
        self._since_s: dict[str, float] = {}  # when each problem, or each wait, was first seen

    def scan(self) -> None:
        """Scan, and again at once if a rebuild has given way to news."""
        while self._scan_once().gave_way and not self._stopping:
            log.info("A rebuild gives way to new work, and goes on after it.")

    def _scan_once(self) -> PassResult:
        """A lost inbox does not stop the pass: reminders depend on it too."""
        self._note_reading()
        store = self._live.current_store()
        settled, unread = self._look(store.settings.daemon)
        lost = self._lost_share()
        try:
            result = self._pass(store, settled)
        except StoppedError:
            raise
        except Exception as error:
            with suppress(Exception):  # the pass's own fault is the one to show
                self._note_stuck(store, [describe(error)], unread)
            raise
        self._settler.put_off(result.left, store.settings.daemon)
        if lost is not None:
            report(store, Topic.INBOX, lost)
        report(store, Topic.SETTINGS, self._live.problems)
        faults = list(map(describe, result.faults))
        problems = [*unread, *(lost or ()), *faults]
        self._vitals.set_problems("inbox", problems)
        self._note_stuck(store, faults, [text for text in unread if text not in (lost or ())])
        if not problems:
            self._vitals.last_scan = datetime.now(UTC)
        return result

    def stop(self) -> None:
        """From another thread, break off the pass. The next daemon takes it up again."""
        self._stopping = True
        if workers := self._workers:
            workers.stop()

    def _note_stuck(self, store: Store, faults: list[str], unread: list[str]) -> None:
        """Raise an alert for problems that outlast a few tries, and for copies that never end."""
        now_s, waiting = time.monotonic(), self._vitals.waiting
        self._since_s = {t: self._since_s.get(t, now_s) for t in (*faults, *unread, *waiting)}
        longest_s = max(NEVER_SETTLED_S, 2 * (store.settings.daemon.unfinished_wait_s or 0))
        endless = [f"{text}." for text in waiting if now_s - self._since_s[text] >= longest_s]
        for topic, texts, more in ((Topic.STUCK, faults, []), (Topic.UNREAD, unread, endless)):
            lasting = [text for text in texts if now_s - self._since_s[text] >= STUCK_AFTER_S]
            if lasting or more or not texts:
                report(store, topic, lasting + more)

    def _look(self, settings: DaemonSettings) -> tuple[list[InboxEntry], list[str]]:
        unlisted: list[OSError] = []
        try:
            claim_inbox(self._live.site)
            entries = scan(self._live.site, unlisted.append)
        except (OSError, ForeignInboxError) as error:
            self._vitals.waiting = ()
            return [], [describe(error)]
        inbox = self._settler.sort(entries, settings)
        self._vitals.waiting = inbox.waiting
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
            self._vitals.step(JOB, f"{text}, step {done} of {total}", patience_s)

        offered = {entry.label for entry in settled}  # any that stays in the inbox is no news

        def has_news() -> bool:
            ready, _ = self._look(settings)
            self._vitals.step(JOB, "rebuilding results", patience_s)
            offered.intersection_update(self._settler.labels)
            new = any(entry.label not in offered for entry in ready)
            return new or self._live.current_store().settings != store.settings

        backlog = replace(self._backlog, has_news=has_news, look_every_s=settings.scan_every_s)
        self._vitals.step(JOB, "processing", patience_s)
        with Workers(settings) as self._workers:
            if self._stopping:
                self._workers.stop()
            return run_pass(store, settled, self._workers, note_progress, self._patrol, backlog)

    def _note_reading(self) -> None:
        self._vitals.step(JOB, "reading the inbox", READING_PATIENCE_S)
