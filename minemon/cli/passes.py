"""Running a pass over the inbox at the terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

import typer

from minemon.cli.terminal import tell
from minemon.errors import InputError, MinemonError, SiteBusyError
from minemon.intake.outcome import Progress
from minemon.processing.pipeline import ingest
from minemon.site import Site
from minemon.system.faults import fault_in_words


def ingest_and_tell(site: Site) -> None:
    """Run one pass with progress, say what it did, and set the exit status."""
    with shown_progress() as progress:
        result = ingest(site, progress)
    faults = dict.fromkeys(map(fault_in_words, result.faults))
    for sentence in (*result.notes, *result.refused, *result.held, *faults):
        tell(sentence)
    tell(f"Taken: {len(result.taken)}. Refused: {len(result.refused)}. Held: {len(result.held)}.")
    if faults:
        raise typer.Exit(MinemonError.exit_status)
    if result.refused or result.held:
        raise typer.Exit(InputError.exit_status)


def update_or_leave_to_daemon(site: Site) -> None:
    """Act on a request that is in the store already, unless the site's writer will."""
    try:
        ingest_and_tell(site)
    except SiteBusyError:
        tell("Noted. Another process holds the site; its next pass brings the results up to date.")


@contextmanager
def shown_progress() -> Iterator[Progress]:
    """Yield what shows progress: a bar at a terminal, and else a line a step."""
    if not sys.stderr.isatty():
        yield lambda text, done, total: tell(f"[{done}/{total}] {text}")
        return
    # Slow to load, and a scheduled command has no terminal.
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, TextColumn, TimeElapsedColumn
    from rich.progress import Progress as ProgressBar

    text_column = TextColumn("{task.description}", markup=False)
    columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn(), text_column
    with ProgressBar(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Starting", total=None)
        yield lambda text, done, total: bar.update(
            task, description=text, completed=done, total=total
        )
