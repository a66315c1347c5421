"""The `[dashboard]` section."""

from pydantic import Field

from minemon.settings.section import Section


class DashboardSettings(Section):
    """Where the dashboard listens, and who may do what."""

    port: int = Field(8501, ge=1, le=65535)
    """The port to listen on."""
