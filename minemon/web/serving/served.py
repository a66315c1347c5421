"""What this process serves. The server sets it once, and the pages read it."""

from dataclasses import dataclass

from minemon.errors import SettingsError
from minemon.settings.dashboard import DashboardSettings
from minemon.site import Site


@dataclass(frozen=True)
class Served:
    """A site, and the access rules that its port was opened under.

    They stay as they were: taking sign-in out of the settings must not leave that port unguarded.
    """

    site: Site
    access: DashboardSettings


_served: Served | None = None


def set_served(site: Site, access: DashboardSettings) -> None:
    """Name the site that the pages show."""
    global _served
    _served = Served(site, access)


def served() -> Served:
    """Return the site that the pages show."""
    if _served is None:
        raise SettingsError("These pages are started by the command `minemon dashboard`.")
    return _served
