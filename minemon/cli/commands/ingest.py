"""`minemon ingest` and `minemon reprocess`."""

from datetime import datetime
from typing import Annotated

import typer

from minemon.cli.terminal import LineOption, SiteArgument
from minemon.site import Site

RereadOption = Annotated[
    datetime | None,
    typer.Option(
        formats=["%Y-%m-%d"],
        metavar="DATE",
        help="Read the surveys from this date on with the present settings, not their own.",
    ),
]


def register(app: typer.Typer) -> None:
    """Add the commands."""
    app.command()(ingest)
    app.command()(reprocess)


def ingest(folder: SiteArgument) -> None:
    """Take what is in the inbox now, without waiting for it to settle."""
    from minemon.cli.passes import ingest_and_tell

    ingest_and_tell(Site(folder))


def reprocess(
    folder: SiteArgument, line: LineOption = None, reread_from: RereadOption = None
) -> None:
    """Rebuild results from the archive. A line keeps its old ones until the new are whole."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import ask_rebuild, ask_rereading

    with open_store(Site(folder)) as store, store.writing() as session:
        ask_rebuild(session, line)
        if reread_from:
            ask_rereading(session, line, reread_from)
    update_or_leave_to_daemon(Site(folder))
