"""Running a pass over the inbox at the terminal."""

import typer

from minemon.cli.terminal import print_message, shown_progress
from minemon.errors import InputError, MinemonError, SiteBusyError
from minemon.pipeline.passes import ingest
from minemon.site import Site
from minemon.system.faults import fault_in_words


def ingest_and_report(site: Site) -> None:
    """Run one pass with progress, say what it did, and set the exit status."""
    with shown_progress() as progress:
        result = ingest(site, progress)
    faults = dict.fromkeys(map(fault_in_words, result.faults))
    for sentence in (*result.notes, *result.refused, *result.held, *faults):
        print_message(sentence)
    print_message(
        f"Taken: {len(result.taken)}. Refused: {len(result.refused)}. Held: {len(result.held)}."
    )
    if faults:
        raise typer.Exit(MinemonError.exit_status)
    if result.refused or result.held:
        raise typer.Exit(InputError.exit_status)


def update_or_leave_to_daemon(site: Site) -> None:
    """Act on a request that is in the store already, unless the site's writer will."""
    try:
        ingest_and_report(site)
    except SiteBusyError:
        print_message(
            "Noted. Another process is using the site; its next pass brings the results up to date."
        )
