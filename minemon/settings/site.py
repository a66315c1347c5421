"""The whole of `minemon.toml`."""

import unicodedata
from dataclasses import replace
from typing import Self

from pydantic import Field, SecretStr, model_validator

from minemon.model.levels import Level, LineThresholds, Thresholds
from minemon.settings.alerts import AlertSettings
from minemon.settings.daemon import DaemonSettings
from minemon.settings.dashboard import DashboardSettings
from minemon.settings.electrical import ElectricalSettings
from minemon.settings.line import LineSettings
from minemon.settings.plan import PlanSettings
from minemon.settings.section import Section

_UNLISTED = LineSettings()


def line_key(name: str) -> str:
    """Return what two spellings of one line's name have in common."""
    return " ".join(unicodedata.normalize("NFC", name).casefold().split())


class Settings(Section):
    """A site's settings. These keys stand before the first section."""

    name: str | None = None
    """The mine's name, for pages, reports and messages."""
    simulated: bool = False
    """Labels every page, report and message as showing simulated data."""
    database_url: SecretStr | None = None
    """A PostgreSQL URL; `${NAME}` is taken from the environment. SQLite in the site if absent."""
    lines: dict[str, LineSettings] = Field(default_factory=dict)
    daemon: DaemonSettings = DaemonSettings()
    alerts: AlertSettings = AlertSettings()
    electrical: ElectricalSettings = ElectricalSettings()
    plan: PlanSettings = PlanSettings()
    dashboard: DashboardSettings = DashboardSettings()

    def line(self, name: str) -> LineSettings:
        """Return a line's settings, which are the defaults if it is not listed."""
        if name in self.lines:
            return self.lines[name]
        listed = {line_key(key): line for key, line in self.lines.items()}
        return listed.get(line_key(name), _UNLISTED)

    def thresholds(self, name: str) -> LineThresholds:
        """Return a line's thresholds: its own where it has them, else the site's."""
        line, site = self.line(name), self.alerts
        rock, wall = (
            [getattr(line, key) or getattr(site, key) for key in _threshold_keys(prefix)]
            for prefix in ("", "wall_")
        )
        usual = LineThresholds(rock[0], rock[1], rock[2], Thresholds(*wall), site.rise_pct)
        intervals = tuple(
            (key, replace(usual.for_interval(key.casefold()), **own.model_dump(exclude_none=True)))
            for key, own in line.intervals.items()
        )
        return replace(usual, intervals=intervals)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len({line_key(name) for name in self.lines}) < len(self.lines):
            raise ValueError("two [lines] sections differ only in letter case; keep one")
        for name in ("", *self.lines):
            where, limits = f"lines.{name}" if name else "alerts", self.thresholds(name)
            _require_rising(limits, where, "")
            _require_rising(limits.wall, where, "wall_")
            for interval, own in limits.intervals:
                _require_rising(own, f"{where}.intervals.{interval}", "")
        return self


def _require_rising(limits: Thresholds, section: str, prefix: str) -> None:
    if not limits.watch_pct < limits.warning_pct < limits.critical_pct:
        raise ValueError(
            f"[{section}] needs {' < '.join(_threshold_keys(prefix))}, but they are "
            f"{limits.watch_pct:g}, {limits.warning_pct:g} and {limits.critical_pct:g}"
        )


def _threshold_keys(prefix: str) -> list[str]:
    return [f"{prefix}{level}_pct" for level in Level]
