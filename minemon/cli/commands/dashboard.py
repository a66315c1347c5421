"""`minemon dashboard`."""

from typing import Annotated

import typer

from minemon.cli.terminal import SiteArgument, tell

PortOption = Annotated[
    int | None, typer.Option(min=1, max=65535, help="In place of the port in the settings.")
]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(dashboard)


def dashboard(folder: SiteArgument, port: PortOption = None) -> None:
    """Serve the dashboard alone, without watching the inbox."""
    from minemon.settings.last_good import usable_settings
    from minemon.site import Site
    from minemon.web.serving.launch import address_of, serve

    site = Site(folder)
    settings = usable_settings(site).settings
    tell(f"Starting the dashboard at {address_of(settings.dashboard, port)} (Ctrl+C stops it).")
    serve(site, settings, port)
