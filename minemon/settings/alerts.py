"""The `[alerts]` section."""

from pydantic import PositiveFloat

from minemon.settings.section import Section


class AlertSettings(Section):
    """When to raise an alert, and whom to tell."""

    watch_pct: PositiveFloat = 1.5
    """The drop at which a zone is watched. A starting value, not a standard."""
    warning_pct: PositiveFloat = 5
    """The drop at which a zone is a warning."""
    critical_pct: PositiveFloat = 10
    """The drop at which a zone is critical."""
