"""The `[electrical]` section."""

from pydantic import PositiveFloat

from minemon.settings.section import Section


class ElectricalSettings(Section):
    """How electrical profiles are scored and set beside the velocities."""

    max_age_days: PositiveFloat = 90
    """An electrical survey corroborates a zone only within this many days of the seismic one."""
