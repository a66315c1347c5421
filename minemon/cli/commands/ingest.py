"""`minemon ingest` and `minemon reprocess`."""

import typer

from minemon.cli.terminal import LineOption, SiteArgument
from minemon.site import Site


def register(app: typer.Typer) -> None:
    """Add the commands."""
    app.command()(ingest)
    app.command()(reprocess)


def ingest(folder: SiteArgument) -> None:
    """Take what is in the inbox now, without waiting for it to settle."""
    from minemon.cli.passes import ingest_and_tell

    ingest_and_tell(Site(folder))


def reprocess(folder: SiteArgument, line: LineOption = None) -> None:
    """Rebuild results from the archive. A line keeps its old ones until the new are whole."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import ask_rebuild

    with open_store(Site(folder)) as store, store.writing() as session:
        ask_rebuild(session, line)
    update_or_leave_to_daemon(Site(folder))
