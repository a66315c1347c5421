"""What the stored results say is wrong. Rules turn findings into alerts."""

from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any

from minemon.model.alert_kind import AlertKind
from minemon.model.change import Stretch
from minemon.model.levels import Level, Thresholds
from minemon.store.tables.alerts import AlertRow


@dataclass(frozen=True)
class Basis:
    """What the figures for a stretch of rock rest on. A rebuild of the line can change any."""

    peak_m: float
    baseline_date: datetime  # of the survey that this stretch is measured against
    times_s: tuple[float, float]  # two-way times of the interval's near and far side
    thresholds: Thresholds
    baseline_sha256: str | None = None  # of that survey's files; release 1.0 kept none

    def stored(self) -> dict[str, Any]:
        """Return it as JSON has it."""
        plain = {"baseline_date": self.baseline_date.isoformat(), "times_s": list(self.times_s)}
        return asdict(self) | plain


@dataclass(frozen=True)
class Finding:
    """One thing that is wrong now."""

    kind: AlertKind
    line: str
    line_id: int | None
    level: Level
    summary: str
    details: list[str] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)  # a new one is news
    since: datetime | None = None
    survey_date: datetime | None = None

    def columns(self) -> dict[str, Any]:
        """Return the values that an alert takes from it."""
        return dict(vars(self))

    def write_to(self, alert: AlertRow) -> AlertRow:
        """Make an alert say what this says."""
        for name, value in self.columns().items():
            setattr(alert, name, value)
        return alert


@dataclass(frozen=True, kw_only=True)
class StretchFinding(Finding):
    """Something wrong with the surveys of one stretch."""

    interval: str | None  # None for several
    from_m: float
    to_m: float


@dataclass(frozen=True, kw_only=True)
class RockFinding(Finding):
    """Something wrong with a stretch of rock."""

    stretch: Stretch
    basis: Basis
    change_pct: float | None = None
    change_sigma_pct: float | None = None

    def columns(self) -> dict[str, Any]:
        columns = super().columns() | asdict(self.stretch) | {"basis": self.basis.stored()}
        del columns["stretch"]
        return columns


def stretch_of(alert: AlertRow) -> Stretch:
    """Return the rock that an alert is about."""
    assert alert.interval is not None
    assert alert.from_m is not None
    assert alert.to_m is not None
    return Stretch(alert.interval, alert.from_m, alert.to_m)


def basis_of(alert: AlertRow) -> Basis:
    """Return what the figures of an alert about rock rested on when they were measured."""
    assert alert.basis is not None
    return Basis(
        peak_m=alert.basis["peak_m"],
        baseline_date=datetime.fromisoformat(alert.basis["baseline_date"]),
        times_s=tuple(alert.basis["times_s"]),
        thresholds=Thresholds(**alert.basis["thresholds"]),
        baseline_sha256=alert.basis.get("baseline_sha256"),
    )
