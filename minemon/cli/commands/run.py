"""`minemon run`."""

from typing import Annotated

import typer

from minemon.cli.commands.dashboard import PortOption
from minemon.cli.terminal import SiteArgument

NoDashboardOption = Annotated[
    bool, typer.Option("--no-dashboard", help="Do not serve the dashboard.")
]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(run)


def run(
    folder: SiteArgument, port: PortOption = None, no_dashboard: NoDashboardOption = False
) -> None:
    """Watch the inbox, send alerts and serve the dashboard, until stopped."""
    from minemon.daemon.service import run_daemon
    from minemon.site import Site

    run_daemon(Site(folder), port, with_dashboard=not no_dashboard)
