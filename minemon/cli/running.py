"""The commands that make and run a site."""

import sys
import threading
from datetime import date, datetime
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import LineOption, SiteArgument, print_message
from minemon.errors import SettingsError
from minemon.site import Site


def init(folder: SiteArgument) -> None:
    """Create a site: its folders, and a settings file that explains each setting."""
    from minemon.store.settings_record import create_site

    site = create_site(folder)
    print_message(
        f"Created the site {folder}. Its settings are in {site.settings_file}.\n"
        f"Start it with: minemon run {folder}\n"
        f"Then set it up in the dashboard. Surveys go there, or into {site.inbox / '<line>'}."
    )


RereadOption = Annotated[
    datetime | None,
    typer.Option(
        formats=["%Y-%m-%d"],
        metavar="DATE",
        help="Read the surveys from this date on with the present reading settings. Otherwise "
        "each keeps those that it was first read with.",
    ),
]


def ingest(folder: SiteArgument) -> None:
    """Process what is in the inbox now, without waiting for files to stop changing."""
    from minemon.cli.passes import ingest_and_report

    ingest_and_report(Site(folder))


def reprocess(
    folder: SiteArgument, line: LineOption = None, reread_from: RereadOption = None
) -> None:
    """Rebuild results from the archive. A line keeps its old results until all are rebuilt."""
    from minemon.cli.passes import update_or_leave_to_daemon
    from minemon.store.database import open_store
    from minemon.store.decisions import ask_rebuild, ask_rereading

    with open_store(Site(folder)) as store, store.writing() as session:
        ask_rebuild(session, line)
        if reread_from:
            ask_rereading(session, line, reread_from)
    update_or_leave_to_daemon(Site(folder))


PortOption = Annotated[
    int | None,
    typer.Option(min=1, max=65535, help="Use this port in place of the one in the settings."),
]


def dashboard(folder: SiteArgument, port: PortOption = None) -> None:
    """Serve the dashboard alone, without watching the inbox."""
    from minemon.settings.load import usable_settings
    from minemon.site import Site
    from minemon.web.serving.launch import address_of, serve

    site = Site(folder)
    settings = usable_settings(site).settings
    print_message(
        f"Starting the dashboard at {address_of(settings.dashboard, port)} (Ctrl+C stops it)."
    )
    serve(site, settings, port)


NoDashboardOption = Annotated[
    bool, typer.Option("--no-dashboard", help="Do not serve the dashboard.")
]


CreateOption = Annotated[
    bool, typer.Option("--create", help="Create the site first, if the folder is not a site yet.")
]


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
    from minemon.store.settings_record import create_site

    lacks = f"{site.root} is not a minemon site: it has no minemon.toml."
    if site.sqlite_file.exists() or any(site.archive.glob("*")):
        copy = site.last_good_file
        source = f"its last good copy, {copy}" if copy.exists() else "a backup"
        raise SettingsError(f"{lacks} It was a site before, so put the file back from {source}.")
    at_terminal = sys.stdin is not None and sys.stdin.isatty()
    if not (agreed or (at_terminal and typer.confirm(f"{lacks} Make a new site there?", err=True))):
        raise SettingsError(
            f"{lacks} Check the path, or make a new site there with --create, or with: "
            f"minemon init {site.root}"
        )
    create_site(site.root)
    print_message(f"Created the site {site.root}. Set it up in the dashboard.")


DemoArgument = Annotated[
    Path, typer.Argument(metavar="SITE", help="A new folder, or that of an earlier demo.")
]
NoServeOption = Annotated[bool, typer.Option("--no-serve", help="Do not open the dashboard.")]


def demo(
    folder: DemoArgument = Path("demo-site"),
    port: PortOption = None,
    no_serve: NoServeOption = False,
) -> None:
    """Run a simulated mine with its dashboard, while a year of files arrives."""
    from minemon.cli.passes import ingest_and_report
    from minemon.daemon.service import run_daemon
    from minemon.demo.site import deliver_year, prepare_demo
    from minemon.settings.load import load_settings
    from minemon.web.serving.launch import address_of, listen, open_in_browser

    print_message(f"Preparing a simulated mine in {folder}. None of its data is real.")
    site = prepare_demo(folder, date.today())
    if no_serve:
        deliver_year(site, date.today())
        ingest_and_report(site)
        print_message(f"To look at it: minemon run {folder}")
        return
    access = load_settings(site).dashboard
    listen(access, port).close()  # the daemon would go on without its dashboard
    print_message(f"Opening the dashboard at {address_of(access, port)} (Ctrl+C stops it).")
    open_in_browser(access, port)
    threading.Thread(target=deliver_year, args=(site, date.today()), daemon=True).start()
    run_daemon(site, port, with_dashboard=True)
