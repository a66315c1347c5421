"""Making a new site."""

from pathlib import Path

from minemon.errors import SettingsError
from minemon.settings.reference import template
from minemon.site import Site
from minemon.system.privacy import keep_private


def create_site(root: Path, settings_text: str = "") -> Site:
    """Create a site's folders and its settings file, which `settings_text` opens.

    The database is made on first use, since the settings may yet name another.
    """
    site = Site(root)
    if site.settings_file.exists():
        raise SettingsError(f"{root} is a site already. Nothing was changed; choose a new folder.")
    for folder in (site.inbox, site.archive, site.rejected):
        folder.mkdir(parents=True, exist_ok=True)
    site.settings_file.write_text(f"{settings_text}\n{template()}".lstrip(), encoding="utf-8")
    keep_private(site)
    return site
