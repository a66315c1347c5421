"""`minemon backup` and `minemon restore`."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

import typer

from minemon.cli.terminal import SiteArgument, tell
from minemon.errors import SettingsError
from minemon.site import Site

OutOption = Annotated[Path, typer.Option(metavar="F.zip", help="The file to write.")]
BackupArgument = Annotated[Path, typer.Argument(metavar="BACKUP", help="A file from `backup`.")]
NewSiteArgument = Annotated[Path, typer.Argument(metavar="SITE", help="A new or empty folder.")]
UrlOption = Annotated[
    str | None,
    typer.Option(metavar="URL", help="Restore into this empty PostgreSQL database."),
]
SqliteOption = Annotated[
    bool, typer.Option("--sqlite", help="Restore into SQLite, whatever the site used.")
]


def register(app: typer.Typer) -> None:
    """Add the commands."""
    app.command()(backup)
    app.command()(restore)


def backup(folder: SiteArgument, out: OutOption) -> None:
    """Copy a site, running or not, into one file."""
    from minemon.store.backups.making import back_up
    from minemon.store.database import open_store

    with open_store(Site(folder)) as store:
        done = back_up(store, out, datetime.now(UTC))
    for sentence in (*done.notes, *done.damage):
        tell(sentence)
    tell(f"Wrote {out}: {done.manifest.extent}. It holds the settings, with any secret in them.")
    if done.damage:
        raise typer.Exit(1)


def restore(
    file: BackupArgument,
    folder: NewSiteArgument,
    database_url: UrlOption = None,
    sqlite: SqliteOption = False,
) -> None:
    """Check a backup, and make a site from it. Nothing is ever overwritten."""
    from minemon.processing.patrol import report_restored
    from minemon.store.backups.restoring import restore_site
    from minemon.store.database import open_store

    if sqlite and database_url is not None:
        raise SettingsError("Give --sqlite or --database-url, not both.")
    manifest = restore_site(file, Site(folder), "" if sqlite else database_url)
    with open_store(Site(folder)) as store:
        report_restored(store, manifest.made_at)
    made = f"{manifest.made_at.astimezone():%Y-%m-%d %H:%M}"
    tell(f"Restored {folder} as it was at {made}: {manifest.extent}, all checked.")
    tell("Send again what was delivered since. No line is green until you close the alert on it.")
