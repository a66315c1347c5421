"""How bad a drop is."""

from dataclasses import dataclass
from enum import StrEnum

from minemon.model.parameters import WALL

NEVER_PCT = 1e9  # a threshold that nothing reaches. JSON has no infinity


class Level(StrEnum):
    """The levels of a zone or an alert, mildest first. Compare them by `rank`."""

    WATCH = "watch"
    WARNING = "warning"
    CRITICAL = "critical"

    @property
    def rank(self) -> int:
        """Return 1 for watch, up to 3 for critical."""
        return list(Level).index(self) + 1


@dataclass(frozen=True)
class Thresholds:
    """The drop, as a positive percentage, at which each level starts."""

    watch_pct: float
    warning_pct: float
    critical_pct: float

    def of(self, level: Level) -> float:
        """Return the drop at which a level starts."""
        return (self.watch_pct, self.warning_pct, self.critical_pct)[level.rank - 1]

    def level(self, change_pct: float) -> Level | None:
        """Return the highest level that a change reaches; a drop is negative."""
        return next((level for level in reversed(Level) if -change_pct >= self.of(level)), None)

    def for_interval(self, interval: str) -> "Thresholds":
        """Return the thresholds of one interval."""
        return self


@dataclass(frozen=True)
class LineThresholds(Thresholds):
    """The rock's thresholds, with the wall's own: it loosens everywhere with age."""

    wall: Thresholds
    rise_pct: float | None = None
    intervals: tuple[tuple[str, Thresholds], ...] = ()  # those that have their own, by name

    @property
    def rise(self) -> Thresholds | None:
        """Return the thresholds of a rise, if rises are watched. None is critical: it is a sign of
        load, not yet of damage."""
        return Thresholds(self.rise_pct, 2 * self.rise_pct, NEVER_PCT) if self.rise_pct else None

    def for_interval(self, interval: str) -> Thresholds:
        rock = Thresholds(self.watch_pct, self.warning_pct, self.critical_pct)
        own = (each for name, each in self.intervals if name.casefold() == interval.casefold())
        return next(own, self.wall if interval == WALL else rock)
