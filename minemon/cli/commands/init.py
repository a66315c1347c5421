"""`minemon init`."""

import typer

from minemon.cli.terminal import SiteArgument, tell


def register(app: typer.Typer) -> None:
    """Add the command."""
    app.command()(init)


def init(folder: SiteArgument) -> None:
    """Create a site: its folders, and a settings file of comments."""
    from minemon.store.creation import create_site

    site = create_site(folder)
    tell(
        f"Created the site {folder}. Its settings are in {site.settings_file}.\n"
        f"Start it with: minemon run {folder}\n"
        f"Then set it up in the dashboard. Surveys go there, or into {site.inbox / '<line>'}."
    )
