"""What the stored results say is wrong. Rules turn findings into alerts."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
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
    baseline_sha256: str | None = None  # of that survey's files

    def stored(self) -> dict[str, Any]:
        """Return it as JSON has it."""
        plain = {"baseline_date": self.baseline_date.isoformat(), "times_s": list(self.times_s)}
        return asdict(self) | plain


@dataclass(frozen=True)
class Finding:
    """One thing that is wrong now. Its fields are the columns that an alert takes from it."""

    kind: AlertKind
    line: str
    line_id: int | None
    level: Level
    summary: str
    details: list[str] = field(default_factory=list)
    subjects: list[str] = field(default_factory=list)  # a new one is news
    since: datetime | None = None
    survey_date: datetime | None = None
    interval: str | None = None  # None for several
    from_m: float | None = None  # both None for the whole line
    to_m: float | None = None
    basis: Basis | None = None  # of a finding about rock
    change_pct: float | None = None
    change_sigma_pct: float | None = None
    total_change_pct: float | None = None
    not_for: str | None = None  # a subject that keeps its alert from one recipient

    def write_to(self, alert: AlertRow) -> AlertRow:
        """Make an alert say what this says."""
        columns = vars(self) | {"basis": self.basis and self.basis.stored()}
        columns["subjects"] = [*self.subjects, *filter(None, [columns.pop("not_for")])]
        for name, value in (columns | {"shown_level": self.level}).items():
            setattr(alert, name, value)
        return alert

    def with_parts(self, others: Sequence["Finding"]) -> "Finding":
        """Return one finding for several in one alert's stretch. This one is the worst."""
        if not others:
            return self
        parts = (self, *others)
        ends_m = [at_m for part in parts for at_m in (part.from_m, part.to_m) if at_m is not None]
        return replace(
            self,
            level=max((part.level for part in parts), key=lambda level: level.rank),
            details=[*(f"Also in this stretch: {part.summary}" for part in others), *self.details],
            from_m=min(ends_m, default=None),
            to_m=max(ends_m, default=None),
        )


def share_line(one: AlertRow | Finding, other: AlertRow | Finding) -> bool:
    """Return whether two stretches overlap along the line, in whatever intervals."""
    if one.from_m is None or one.to_m is None or other.from_m is None or other.to_m is None:
        return False
    return one.from_m <= other.to_m and other.from_m <= one.to_m


def stretch_of(alert: AlertRow | Finding) -> Stretch:
    """Return the rock that an alert or a finding is about."""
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
