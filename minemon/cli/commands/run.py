"""`minemon run`."""

import sys
from typing import Annotated

import typer

from minemon.cli.commands.dashboard import PortOption
from minemon.cli.terminal import SiteArgument, tell
from minemon.errors import SettingsError
from minemon.site import Site

NoDashboardOption = Annotated[
    bool, typer.Option("--no-dashboard", help="Do not serve the dashboard.")
]


CreateOption = Annotated[
    bool, typer.Option("--create", help="Make the site first, if the folder is none yet.")
]


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(run)


def run(
    folder: SiteArgument,
    port: PortOption = None,
    no_dashboard: NoDashboardOption = False,
    create: CreateOption = False,
) -> None:
    """Watch the inbox, send alerts and serve the dashboard, until stopped."""
    from minemon.daemon.service import run_daemon

    if not Site(folder).settings_file.exists():
        _offer_a_site(Site(folder), create)
    run_daemon(Site(folder), port, with_dashboard=not no_dashboard)


def _offer_a_site(site: Site, agreed: bool) -> None:
    """Never unasked: a mistyped path or a lost disk would become a site that watches nothing."""
    from minemon.store.creation import create_site

    lacks = f"{site.root} is not a minemon site: it has no minemon.toml."
    if site.sqlite_file.exists() or any(site.archive.glob("*")):
        copy = site.last_good_file
        source = f"its last good copy, {copy}" if copy.exists() else "a backup"
        raise SettingsError(f"{lacks} It has been one, so put the file back from {source}.")
    at_terminal = sys.stdin is not None and sys.stdin.isatty()
    if not (agreed or (at_terminal and typer.confirm(f"{lacks} Make a new site there?", err=True))):
        raise SettingsError(
            f"{lacks} Check the path, or make a new site there with --create, or with: "
            f"minemon init {site.root}"
        )
    create_site(site.root)
    tell(f"Created the site {site.root}. Set it up in the dashboard.")
