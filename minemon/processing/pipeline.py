"""One pass: from the inbox to the archive, to results, to alerts."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from datetime import UTC, datetime

from minemon.alerts.delivery.outbox import deliver, retry_now
from minemon.alerts.review import review
from minemon.intake.emptying import Intake
from minemon.intake.inbox import Arrival, scan
from minemon.intake.outcome import PassResult, Progress, Tally
from minemon.intake.workers import Workers
from minemon.processing.lines import stale_lines, update_line
from minemon.processing.lock import writer_lock
from minemon.settings.load import load_settings
from minemon.site import Site
from minemon.store.database import Store, open_store

__all__ = ["PassResult", "ingest", "run_pass"]


def ingest(site: Site, progress: Progress | None = None) -> PassResult:
    """Take all that is in the inbox now, and try once to send the alerts that follow."""
    settings = load_settings(site)
    with writer_lock(site, "ingest"), open_store(site, settings) as store:
        unlisted: list[OSError] = []
        arrivals = scan(site, unlisted.append)
        with Workers(settings.daemon) as workers:
            result = run_pass(store, arrivals, workers, progress)
        result.faults += unlisted
        retry_now(store)
        result.notes += deliver(store, datetime.now(UTC)).problems
    return result


def run_pass(
    store: Store, arrivals: Sequence[Arrival], workers: Workers, progress: Progress | None = None
) -> PassResult:
    """Take the arrivals, update every line that needs it, and review the alerts.

    The caller holds the writer's lock. Stopped at any instant, the next pass carries on.
    """
    tally = Tally(progress)
    Intake(store, workers, tally).take(arrivals)
    _update_lines(store, workers, tally)
    review(store, datetime.now(UTC))
    return tally.result


def _update_lines(store: Store, workers: Workers, tally: Tally) -> None:
    """Work lines side by side. A line's alerts go out when it is done, not when all are."""
    with ThreadPoolExecutor(workers.count, "line") as threads:
        busy = {
            threads.submit(update_line, store, line_id, mark, workers, tally): line_id
            for line_id, mark in stale_lines(store).items()
        }
        try:
            for update in as_completed(busy):
                del busy[update]
                with tally.surviving():
                    update.result()
                    if busy:
                        review(store, datetime.now(UTC), busy=set(busy.values()))
        except BaseException:  # Ctrl-C must not wait for the other lines
            workers.stop()
            raise
