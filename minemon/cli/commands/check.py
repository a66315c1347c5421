"""`minemon check`."""

from typing import Annotated

import typer

from minemon.cli.terminal import SiteArgument, printable, tell
from minemon.errors import InputError, SiteBusyError
from minemon.model.wording import counted
from minemon.site import Site
from minemon.system.faults import fault_in_words

RepairOption = Annotated[bool, typer.Option("--repair", help="Rebuild what can be rebuilt.")]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(check)


def check(folder: SiteArgument, repair: RepairOption = False) -> None:
    """Hold the archive, the database and the arrays against each other."""
    from minemon.cli.terminal import shown_progress
    from minemon.processing import checking

    site, report, faults = Site(folder), None, []
    if repair:
        try:
            with shown_progress() as progress:
                result, report = checking.repair(site, progress)
            faults = list(dict.fromkeys(map(fault_in_words, result.faults)))
            for sentence in (*result.notes, *result.refused, *result.held, *faults):
                tell(sentence)
        except SiteBusyError:
            checking.leave_to_daemon(site)
            tell("Another process holds the site. Its next pass repairs what can be repaired.")
    report = report or checking.check(site)
    for sentence in (*report.misplaced, *report.damaged, *report.rebuildable):
        print(printable(sentence))
    if report.damaged:
        print("Drop each original into its line's inbox folder again, or copy it from a backup.")
    if report.rebuildable and not repair:
        print(f"To rebuild what can be rebuilt: minemon check {folder} --repair")
    if report.misplaced or report.damaged or report.rebuildable or faults:
        raise typer.Exit(InputError.exit_status)
    print(f"The site is sound: {counted(report.files, 'archived file')} verified.")
