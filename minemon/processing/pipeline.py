"""One pass: from the inbox to the archive, to results, to alerts."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from datetime import UTC, datetime

from sqlalchemy.exc import SQLAlchemyError

from minemon.alerts.journal import Journal
from minemon.alerts.review import review, review_waiting
from minemon.alerts.rules.site_faults import SiteFault, report_faults
from minemon.intake.archive.ledger import write_ledger
from minemon.intake.emptying import Intake
from minemon.intake.inbox import InboxEntry, scan
from minemon.intake.mounts import UnmountedError, check_mounted
from minemon.intake.outcome import PassResult, Progress, Tally, log_if_own
from minemon.intake.screening.steps import Screening
from minemon.intake.workers import Workers
from minemon.processing.head_start import foresee_baselines
from minemon.processing.lines import stale_lines, under_present_names, update_line
from minemon.processing.lock import database_lock, writer_lock
from minemon.processing.patrol import Patrol, report_damage
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store.alerts import routing_gaps
from minemon.store.database import Store, open_store
from minemon.store.settings_record import note_edits
from minemon.system.faults import fault_in_words

__all__ = ["PassResult", "ingest", "report_share", "report_stuck", "run_pass"]


def ingest(
    site: Site, progress: Progress | None = None, patrol: Patrol | None = None
) -> PassResult:
    """Take all that is in the inbox now, and try once to send the alerts that follow."""
    settings = load_settings(site)
    with writer_lock(site, "ingest"), open_store(site, settings) as store, database_lock(store):
        unlisted: list[Exception] = []
        entries = []
        try:
            with suppress(FileNotFoundError):  # the next line says what to do
                entries = scan(site, unlisted.append)
            check_mounted(site)
        except UnmountedError as error:
            unlisted.append(error)
        with Workers(settings.daemon) as workers:
            result = run_pass(store, entries, workers, progress, patrol)
        result.faults += unlisted
        with suppress(OSError, SQLAlchemyError):  # the pass has met it too, and reports it
            report_share(store, [str(e) for e in unlisted if isinstance(e, UnmountedError)])
            stuck = (fault for fault in result.faults if not isinstance(fault, UnmountedError))
            report_stuck(store, list(map(fault_in_words, stuck)))
        notes, faults = _deliver(store)
    for fault in faults:
        log_if_own(fault)
    result.notes += notes
    result.faults += faults
    return result


def report_share(store: Store, problems: Sequence[str]) -> None:
    """Raise an alert while the inbox's share is lost, and clear it when it is back."""
    with store.writing() as session:
        journal = Journal(session, store.settings, datetime.now(UTC))
        report_faults(journal, "inbox", [SiteFault("share", text) for text in problems])


def report_stuck(store: Store, problems: Sequence[str]) -> None:
    """Raise one alert while a pass cannot finish its work, and clear it when one does."""
    summary = f"Deliveries or results are stuck. {' '.join(list(dict.fromkeys(problems))[:3])}"
    with store.writing() as session:
        journal = Journal(session, store.settings, datetime.now(UTC))
        report_faults(journal, "pass", [SiteFault("stuck", summary)] if problems else [])


def _deliver(store: Store) -> tuple[Sequence[str], Sequence[Exception]]:
    """Send what waits, and return what is in its way, and any faults."""
    if not store.settings.alerts.recipients:
        with store.writing() as session:
            return (), review_waiting(session, store.settings, datetime.now(UTC))
    from minemon.alerts.outbox.dispatcher import Dispatcher  # Apprise is slow to load

    done = Dispatcher(store.site).deliver(store)
    with store.reading() as session:
        return [*done.problems, *routing_gaps(session, store.settings)], done.faults


def run_pass(
    store: Store,
    entries: Sequence[InboxEntry],
    workers: Workers,
    progress: Progress | None = None,
    patrol: Patrol | None = None,
) -> PassResult:
    """Take the deliveries, update every line that needs it, and review the alerts.

    The caller holds the writer's lock. Stopped at any instant, the next pass carries on.
    """
    tally, patrol = Tally(progress), patrol or Patrol()
    note_edits(store)
    if on_round := bool(entries) or patrol.is_due() or bool(stale_lines(store)):
        patrol.run(under_present_names(store), workers, tally, {a.folder for a in entries})
    Intake(under_present_names(store), workers, tally).take(entries)
    with tally.surviving():
        foresee_baselines(under_present_names(store), workers)
    with tally.surviving():
        Screening(under_present_names(store), workers, tally).run()
    _update_lines(store, workers, tally)
    with tally.surviving():
        tally.result.notes += report_damage(store)
    with tally.surviving():
        review(under_present_names(store), datetime.now(UTC))
    if patrol.has_compared and on_round:
        with tally.surviving():
            write_ledger(store)
    return tally.result


def _update_lines(store: Store, workers: Workers, tally: Tally) -> None:
    """Work lines side by side. A line's alerts go out when it is done, not when all are."""
    stale = stale_lines(under_present_names(store))
    with ThreadPoolExecutor(workers.count, "line") as threads:
        busy = {
            threads.submit(update_line, store, line_id, mark, workers, tally): line_id
            for line_id, mark in stale.items()
        }
        try:
            for update in as_completed(busy):
                del busy[update]
                with tally.surviving():
                    update.result()
                    if busy:
                        review(
                            under_present_names(store), datetime.now(UTC), busy=set(busy.values())
                        )
        except BaseException:  # Ctrl-C must not wait for the other lines
            workers.stop()
            raise
