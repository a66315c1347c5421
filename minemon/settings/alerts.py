"""The `[alerts]` section."""

from typing import Annotated

from pydantic import Field, SecretStr

from minemon.model.alert_kind import AlertKind
from minemon.model.levels import Level
from minemon.settings.section import Section, Threshold, any_spelling


class Actions(Section):
    """The site's trigger action response plan. A velocity drop's message quotes its level's."""

    watch: str | None = None
    """What to do at the watch level."""
    warning: str | None = None
    """What to do at the warning level."""
    critical: str | None = None
    """What to do at the critical level."""


class Recipient(Section):
    """Someone to tell."""

    url: SecretStr
    """Any Apprise URL; `${NAME}` is taken from the environment. The Settings page writes
    `secret:NAME`, and keeps the URL in `secrets.toml`."""
    name: str | None = None
    """What `status` and the logs call this recipient. Its place in the list if absent."""
    min_level: Annotated[Level, any_spelling()] = Level.WATCH
    """The mildest level to tell of: watch, warning or critical."""
    kinds: tuple[AlertKind, ...] | None = Field(None, min_length=1)
    """The kinds of alert to tell of, such as `["velocity_drop", "signal_lost"]`. All if absent."""
    lines: tuple[str, ...] | None = Field(None, min_length=1)
    """The lines to tell of. All if absent."""
    after_minutes: float | None = Field(None, ge=0, le=1_000_000)
    """Hears only of alerts that no one has acknowledged after this long. At once if absent."""
    pictures: bool = True
    """Adds a picture of the zone and its history, where the service takes one."""
    weekly_summary: bool = False
    """Also gets the state of every line once a week, which shows that the route still works."""
    report_every_days: float | None = Field(None, ge=1, le=366)
    """Also gets the report on the last so many days, this often, as an attached file."""


class AlertSettings(Section):
    """When to raise an alert, and whom to tell."""

    watch_pct: Threshold = 1.5
    """The drop at which a zone is watched. A starting value, not a standard."""
    warning_pct: Threshold = 5
    """The drop at which a zone is a warning."""
    critical_pct: Threshold = 10
    """The drop at which a zone is critical."""
    wall_watch_pct: Threshold = 3
    """The drop at which a zone in the wall is watched. A wall loosens everywhere with age."""
    wall_warning_pct: Threshold = 7.5
    """The drop at which a zone in the wall is a warning."""
    wall_critical_pct: Threshold = 15
    """The drop at which a zone in the wall is critical."""
    rise_pct: Threshold | None = None
    """Also alert on rock that has become this much faster: watch, and a warning at twice this.
    Off if absent."""
    remind_every_hours: float = Field(24, ge=0.05)
    """Hours between reminders of an alert that no one has acknowledged. At least 0.05."""
    actions: Actions = Actions()
    recipients: tuple[Recipient, ...] = ()
