"""A pass over a site: from the inbox to the archive, to results, to alerts."""

import sqlite3
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime

from sqlalchemy import select
from sqlalchemy.exc import SQLAlchemyError

from minemon.alerts.lifecycle import open_journal
from minemon.alerts.problems import report_problems
from minemon.alerts.review import review, review_waiting
from minemon.errors import SettingsError
from minemon.model.delivery import Kind
from minemon.model.findings import TOPICS, Problem, Topic
from minemon.pipeline.archive import write_ledger
from minemon.pipeline.audit import IntegrityCheck, Report, ask_for_repair, report_damage
from minemon.pipeline.inbox import InboxEntry, UnmountedError, check_mounted, claim_inbox, scan
from minemon.pipeline.intake import Intake
from minemon.pipeline.lines import Job, Priority, stale_lines, under_present_names, update_line
from minemon.pipeline.lock import database_lock, writer_lock
from minemon.pipeline.plan import Staged
from minemon.pipeline.screening import Screening
from minemon.pipeline.workers import PassResult, Progress, RunReport, Workers, log_if_own
from minemon.settings.load import Usable, load_settings, usable_settings
from minemon.site import Site
from minemon.store.alerts import routing_gaps
from minemon.store.database import BUSY_TIMEOUT_S, Store, database_url, open_store
from minemon.store.settings_record import note_edits
from minemon.store.tables import SurveyRow, SurveyStatus
from minemon.system.faults import fault_in_words
from minemon.system.files import keep_private

# --------------------------------------------------------------------------------------------------
# One pass: from the inbox to the archive, to results, to alerts.


def ingest(
    site: Site, progress: Progress | None = None, integrity_check: IntegrityCheck | None = None
) -> PassResult:
    """Take all that is in the inbox now, and try once to send the alerts that follow."""
    usable = usable_settings(site, check=database_url)
    settings = usable.settings
    with writer_lock(site, "ingest"), open_store(site, settings) as store, database_lock(store):
        entries, faults = _look(site)
        faults[Topic.SETTINGS] = [SettingsError(settings_problem(usable))] if usable.fault else []
        with Workers(settings.daemon) as workers:
            result = run_pass(store, entries, workers, progress, integrity_check, Backlog(_deliver))
        faults[Topic.STUCK], faults[Topic.HUNG] = result.faults, []  # no daemon runs now
        result.faults = [fault for own in faults.values() for fault in own]
        for topic, own in faults.items():
            with suppress(OSError, SQLAlchemyError):  # the pass has met it too, and reports it
                report(store, topic, list(map(fault_in_words, own)))
        notes, unsent = _deliver(store)
    for fault in unsent:
        log_if_own(fault)
    result.notes += notes
    result.faults += unsent
    return result


def _look(site: Site) -> tuple[list[InboxEntry], dict[Topic, list[Exception]]]:
    """Return the inbox's deliveries, and what keeps any from being seen."""
    entries: list[InboxEntry] = []
    faults: dict[Topic, list[Exception]] = {Topic.INBOX: [], Topic.UNREAD: []}
    try:
        claim_inbox(site)
        with suppress(FileNotFoundError):  # the next line says what to do
            entries = scan(site, faults[Topic.UNREAD].append)
        check_mounted(site)
    except UnmountedError as error:
        faults[Topic.INBOX].append(error)
    return entries, faults


def settings_problem(usable: Usable) -> str:
    """Return what is wrong with the settings file, and what is done meanwhile."""
    return f"{usable.fault} The last good settings stay in use."


def report(store: Store, topic: Topic, sentences: Sequence[str]) -> None:
    """Keep one alert open while a topic has problems, and clear it when it has none."""
    summary = " ".join([TOPICS[topic].opening, *list(dict.fromkeys(sentences))[:3]]).lstrip()
    with open_journal(store, datetime.now(UTC)) as journal:
        report_problems(journal, topic, [Problem(topic, summary)] if sentences else [])


def _deliver(store: Store) -> tuple[Sequence[str], Sequence[Exception]]:
    """Send what waits, and return what is in its way, and any faults."""
    if not store.settings.alerts.recipients:
        with store.writing() as session:
            return (), review_waiting(session, store.settings, datetime.now(UTC))
    from minemon.alerts.dispatcher import Dispatcher  # Apprise is slow to load

    done = Dispatcher(store.site).deliver(store)
    with store.reading() as session:
        return [*done.problems, *routing_gaps(session, store.settings)], done.faults


@dataclass
class Backlog:
    """How a pass treats long work, and what it keeps of that for the next pass."""

    before: Callable[[Store], object] = lambda store: None  # called once the news has been raised
    has_news: Callable[[], bool] = lambda: False  # if so, the pass ends and leaves the rest
    look_every_s: float | None = None
    staged: defaultdict[int, Staged] = field(default_factory=lambda: defaultdict(dict))  # by line


def run_pass(
    store: Store,
    entries: Sequence[InboxEntry],
    workers: Workers,
    progress: Progress | None = None,
    integrity_check: IntegrityCheck | None = None,
    backlog: Backlog | None = None,
) -> PassResult:
    """Take the deliveries, update every line that needs it, and review the alerts.

    The caller holds the writer's lock. Stopped at any instant, the next pass carries on.
    """
    run_report, integrity_check, backlog = (
        RunReport(progress),
        integrity_check or IntegrityCheck(),
        backlog or Backlog(),
    )
    note_edits(store)
    if on_round := bool(entries) or integrity_check.is_due() or bool(stale_lines(store)):
        integrity_check.run(
            under_present_names(store), workers, run_report, {a.folder for a in entries}
        )
    Intake(under_present_names(store), workers, run_report).take(entries)
    with run_report.surviving():
        Screening(under_present_names(store), workers, run_report).run()

    def notify(unfinished: Collection[int]) -> None:
        with run_report.surviving():
            notes = run_report.result.notes
            notes += [text for text in report_damage(store) if text not in notes]
        with run_report.surviving():
            review(under_present_names(store), datetime.now(UTC), _loading(store, unfinished))
        if integrity_check.has_compared and on_round:
            with run_report.surviving():
                write_ledger(store)

    stale = stale_lines(under_present_names(store))
    news = [Job(Priority.NEWS, line_id, mark) for line_id, mark in stale.items()]
    left = _run_jobs(store, news, workers, run_report, backlog)
    if left:
        notify([job.line_id for job in left])
        backlog.before(store)
        rest = [replace(job, priority=Priority.BACKLOG) for job in left]
        left = _run_jobs(store, rest, workers, run_report, backlog)
    notify([job.line_id for job in left])
    run_report.result.gave_way = bool(left)
    keep_private(store.site)
    return run_report.result


def _loading(store: Store, line_ids: Collection[int]) -> set[int]:
    """Return those of some lines whose history is still being loaded. It is told as one state."""
    untried = select(SurveyRow.line_id).filter_by(
        kind=Kind.SEISMIC, status=SurveyStatus.WAITING, fingerprint=None
    )
    with store.reading() as session:
        return set(session.scalars(untried.where(SurveyRow.line_id.in_(line_ids))))


def _run_jobs(
    store: Store, jobs: Sequence[Job], workers: Workers, run_report: RunReport, backlog: Backlog
) -> list[Job]:
    """Work lines side by side, and return the jobs that are not complete.

    A line's alerts are raised when it is done, not when all are.
    """
    left, may_give_way = list(jobs), all(job.priority == Priority.BACKLOG for job in jobs)
    stale = stale_lines(under_present_names(store)) if jobs and may_give_way else {}
    with ThreadPoolExecutor(workers.count, "line") as threads:
        busy = {
            threads.submit(
                update_line, store, job, workers, run_report, backlog.staged[job.line_id]
            ): job
            for job in jobs
        }
        try:
            while busy:
                done, _ = wait(busy, backlog.look_every_s, FIRST_COMPLETED)
                for update in done:
                    job = busy.pop(update)
                    with run_report.surviving() as faults:
                        complete = update.result()
                    if faults or complete:
                        left.remove(job)
                if done and busy:
                    at_work = {job.line_id for job in busy.values()}
                    at_work |= _loading(store, [job.line_id for job in left])
                    with run_report.surviving():
                        review(under_present_names(store), datetime.now(UTC), at_work)
                if busy and may_give_way and _has_news(store, stale, backlog):
                    workers.stop()
                    break
        except BaseException:  # Ctrl-C must not wait for the other lines
            workers.stop()
            raise
    return left


def _has_news(store: Store, stale: dict[int, str], backlog: Backlog) -> bool:
    """Return whether the caller has new deliveries, or an engineer has decided on a line."""
    if backlog.look_every_s is None:
        return False
    now = stale_lines(under_present_names(store))
    return backlog.has_news() or not now.items() <= stale.items()


# --------------------------------------------------------------------------------------------------
# Checking a whole site on demand, and repairing it.


def check(site: Site) -> Report:
    """Return what is wrong with a site. It may be running."""
    if damage := _database_damage(site):
        return Report(rebuildable=[f"{site.sqlite_file.name} is damaged: {damage}."])
    with open_store(site) as store:
        return IntegrityCheck().look(store)


def repair(site: Site, progress: Progress | None = None) -> tuple[PassResult, Report]:
    """Rebuild all that can be, and return what was done and what is still wrong."""
    notes = []
    if _database_damage(site):
        with writer_lock(site, "check --repair"):
            aside = f"{site.sqlite_file.name}.damaged-{datetime.now():%Y%m%d-%H%M%S}"
            for suffix in ("", "-journal"):
                if (path := site.root / f"{site.sqlite_file.name}{suffix}").exists():
                    path.rename(site.root / f"{aside}{suffix}")
        notes.append(f"The damaged database is kept as {aside}.")
    result = ingest(site, progress, IntegrityCheck(thorough=True))
    return replace(result, notes=[*notes, *result.notes]), check(site)


def leave_to_daemon(site: Site) -> None:
    """Have the site's writer hash the whole archive, and remake the arrays that are damaged."""
    if not _database_damage(site):
        with open_store(site) as store:
            ask_for_repair(store)


def _database_damage(site: Site) -> str | None:
    """Return what SQLite finds wrong with its file. A PostgreSQL server looks after its own."""
    if load_settings(site).database_url is not None or not site.sqlite_file.exists():
        return None
    try:
        with closing(sqlite3.connect(site.sqlite_file, timeout=BUSY_TIMEOUT_S)) as database:
            (verdict,) = database.execute("PRAGMA integrity_check(1)").fetchone()
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorcode not in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise OSError(0, str(error), str(site.sqlite_file)) from error
        return str(error)
    return None if verdict == "ok" else " ".join(verdict.split())
