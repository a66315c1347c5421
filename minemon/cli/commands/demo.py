"""`minemon demo`."""

import threading
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.commands.dashboard import PortOption
from minemon.cli.terminal import tell

DemoArgument = Annotated[
    Path, typer.Argument(metavar="SITE", help="A new folder, or that of an earlier demo.")
]
NoServeOption = Annotated[bool, typer.Option("--no-serve", help="Do not open the dashboard.")]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(demo)


def demo(
    folder: DemoArgument = Path("demo-site"),
    port: PortOption = None,
    no_serve: NoServeOption = False,
) -> None:
    """Run a simulated mine with its dashboard, while a year of files arrives."""
    from minemon.cli.passes import ingest_and_tell
    from minemon.daemon.service import run_daemon
    from minemon.demo.site import deliver_year, prepare_demo
    from minemon.settings.load import load_settings
    from minemon.web.serving.launch import address_of, listen, open_in_browser

    tell(f"Preparing a simulated mine in {folder}. None of its data is real.")
    site = prepare_demo(folder, date.today())
    if no_serve:
        deliver_year(site, date.today())
        ingest_and_tell(site)
        tell(f"To look at it: minemon run {folder}")
        return
    access = load_settings(site).dashboard
    listen(access, port).close()  # the daemon would go on without its dashboard
    tell(f"Opening the dashboard at {address_of(access, port)} (Ctrl+C stops it).")
    open_in_browser(access, port)
    threading.Thread(target=deliver_year, args=(site, date.today()), daemon=True).start()
    run_daemon(site, port, with_dashboard=True)
