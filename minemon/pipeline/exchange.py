"""What workers are told of a delivery, what they answer, and what is kept of that."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from typing import TYPE_CHECKING, Any

import numpy as np

from minemon.model.baseline import DetectionLimit, SlowStretch
from minemon.model.delivery import Delivery, Kind
from minemon.model.findings import Thresholds
from minemon.model.geometry import Course
from minemon.model.holds import Hold
from minemon.model.parameters import Parameters
from minemon.model.profiles import Profile
from minemon.model.results import (
    Analysis,
    Change,
    Comparison,
    Image,
    Layers,
    Span,
    TimeStrainSummary,
    Velocities,
)
from minemon.model.shifts import Shift
from minemon.model.survey import Axis, Picks, Records, shot_again
from minemon.pipeline.dating import Dated
from minemon.settings.schema import LineSettings
from minemon.store.array_files import RayArrays, SurveyArrays

if TYPE_CHECKING:
    from minemon.store.tables import DeliveryRow

# --------------------------------------------------------------------------------------------------
# What is kept of a seismic delivery, to compare it with others without reading it again.

NEAR_M = 500.0  # the parts of one line may lie this far apart, or as far as the longer is long


@dataclass(frozen=True)
class DeliverySummary:
    """A seismic delivery's source points, and what else screening needs."""

    sources_xy_m: list[list[float]]
    layout: str | None = None  # a hash of all its positions and its time axis
    time_axis: str | None = None
    recorded: list[str] | None = None  # the dates that its headers may mean
    signature: float | None = None  # identity.Fit's, against the line's baseline
    by_headers_m: list[float] | None = None  # the middle of its sources, if its headers place them
    corrects: list[int] | None = None  # the deliveries whose samples it gives other places or times
    screened: str | None = None  # the state of the engineers' decisions when it was judged
    recovered: bool = False  # its verdict is that of a database that has been lost
    picks: str | None = None  # a hash of them, if it is picks alone
    pegs: dict[str, Any] | None = None  # model.pegs.Pegs, if it came with any

    @classmethod
    def of(cls, records: Records, recorded: list[datetime]) -> "DeliverySummary":
        """Return the summary of records, to the millimetre."""
        rays_m = np.hstack([records.source_xy_m, records.receiver_xy_m]).round(2) + 0.0
        axis = f"{records.dt_s:.6g} {records.delay_s + 0.0:.6g}"
        return cls(
            np.unique(records.source_xy_m.round(3), axis=0).tolist(),
            hashlib.sha256(np.unique(rays_m, axis=0).tobytes() + axis.encode()).hexdigest(),
            axis,
            [date.isoformat() for date in recorded],
            pegs=asdict(records.pegs) if records.pegs else None,
        )

    @classmethod
    def of_picks(cls, files: Sequence[Picks]) -> "DeliverySummary":
        """Return the summary of picks. Their hash is the same in any format, and in any order."""
        rows = np.vstack(
            [np.column_stack([p.source_m, p.receiver_m, 1000 * p.time_s]) for p in files]
        )
        timed = np.unique(rows[np.isfinite(rows[:, -1])].round(6) + 0.0, axis=0)
        sources_xy_m = np.unique(rows[:, :2].round(3), axis=0).tolist()
        return cls(sources_xy_m, picks=hashlib.sha256(timed.tobytes()).hexdigest())

    @classmethod
    def stored(cls, row: "DeliveryRow") -> "DeliverySummary":
        """Return a seismic delivery's summary."""
        return cls(**row.summary or {"sources_xy_m": []})

    @property
    def middle_m(self) -> list[float]:
        """Return the middle of its source points."""
        points_m = np.array(self.sources_xy_m)
        return ((points_m.min(axis=0) + points_m.max(axis=0)) / 2).tolist()

    def with_(self, **changes: Any) -> dict[str, Any]:
        """Return it as it is stored, with some fields changed."""
        return asdict(replace(self, **changes))

    def share_of(self, earlier: "DeliverySummary") -> float:
        """Return the share of an earlier delivery's source points that this one has too."""
        if not (self.sources_xy_m and earlier.sources_xy_m):
            return 0.0
        return float(shot_again(np.array(earlier.sources_xy_m), np.array(self.sources_xy_m)).mean())

    def comes_near(self, other: "DeliverySummary") -> bool:
        """Return whether the two lie near enough to be of one line."""
        if not (self.sources_xy_m and other.sources_xy_m):
            return False
        ours, theirs = np.array(self.sources_xy_m), np.array(other.sources_xy_m)
        apart_m = np.maximum(
            ours.min(axis=0) - theirs.max(axis=0), theirs.min(axis=0) - ours.max(axis=0)
        )
        return bool(apart_m.max() <= max(NEAR_M, *np.ptp(ours, axis=0), *np.ptp(theirs, axis=0)))


def dated(row: "DeliveryRow") -> Dated:
    """Return what is known of when a seismic delivery was shot."""
    assert row.date is not None
    recorded = [datetime.fromisoformat(date) for date in DeliverySummary.stored(row).recorded or ()]
    return Dated(row.date, recorded, row.taken_at.astimezone().replace(tzinfo=None))


# --------------------------------------------------------------------------------------------------
# What the workers are told of deliveries and surveys, and what they answer.


@dataclass(frozen=True)
class Examined:
    """What a readable delivery holds."""

    kind: Kind
    dates: tuple[datetime, ...]  # of its surveys; boreholes have none
    warnings: tuple[str, ...]
    summary: DeliverySummary | None = None
    profiles: tuple[Profile, ...] = ()  # of an electrical delivery, one for each date
    marks: tuple[int, ...] = ()  # of a seismic one: independence.lowest_marks


@dataclass(frozen=True)
class ArchivedDelivery:
    """A seismic delivery in the archive, and how to read it."""

    key: str  # the same for the same records
    line: str
    delivery: Delivery
    settings: LineSettings


@dataclass(frozen=True)
class Placing:
    """Where a delivery's records belong, by the baselines that they were compared with."""

    signature: float | None = None  # against its own line's, if they share enough rays
    better: str | None = None  # a line that they plainly fit better
    mirrored: bool = False  # they fit their own only from its other end
    recognised: bool = True  # they are like their own line's, or that cannot be told
    accepted: int = 0  # which of their line's accepted shifts they have
    shift: Shift | None = None  # a new one that they seem to have
    proved: bool = False  # by their samples, and not by their layout alone
    shifted_signature: float | None = None  # once that shift is undone


@dataclass(frozen=True)
class ArchivedSurvey:
    """One survey's files in the archive."""

    date: datetime
    deliveries: tuple[Delivery, ...]  # in order of arrival
    released: bool  # an engineer has looked, so a doubt does not hold it
    holds: tuple[Hold, ...] = ()  # from screening
    readings: tuple[dict[str, Any] | None, ...] = ()  # each delivery's own: Reading.read_as
    numbers: tuple[int, ...] = ()  # and its number, which tells two of one name apart
    take: int = 0  # which of its recordings its results are of, once it has any


@dataclass(frozen=True)
class Reference:
    """A survey that later ones are measured against, over the stretches that it covered first."""

    fingerprint: str | None  # by which a worker keeps it prepared; None for a single use
    files: ArchivedSurvey
    layers: Layers | None  # None for a tomogram, which is made again from the files
    spans_m: tuple[Span, ...]


@dataclass(frozen=True)
class Frame:
    """What a line's baseline fixes for all its surveys."""

    axis: Axis
    parameters: Parameters


@dataclass(frozen=True)
class Measurement:
    """All that one survey gives."""

    frame: Frame
    velocities: Velocities
    arrays: SurveyArrays | RayArrays
    adds_m: tuple[Span, ...]  # the stretches that it becomes the reference for
    quality: dict[str, Any]
    warnings: tuple[str, ...]
    time_strain: TimeStrainSummary | None = None
    take: int = 0  # see ArchivedSurvey
    doubt: Hold | None = None  # it counts, but an engineer must look
    comparison: Comparison | None = None  # with the reference that it shares most with
    recorded_on: datetime | None = None  # as its files give it
    images: tuple[Image, ...] = ()  # its tomograms, P first
    course: Course | None = None  # of a reflection survey
    slow: tuple[SlowStretch, ...] = ()  # within the stretches that it adds

    @property
    def analysis(self) -> Analysis:
        """Return the velocity analysis of a reflection survey."""
        assert isinstance(self.arrays, SurveyArrays)
        return self.arrays.analysis

    @property
    def layers(self) -> Layers | None:
        """Return its horizons and intervals, unless it is a tomogram."""
        return None if self.images else self.analysis.layers

    @property
    def change(self) -> Change:
        """Return the change in which zones are sought."""
        return self.images[0].change if self.images else self.velocities.change

    def limits(self, thresholds: Thresholds) -> list[DetectionLimit]:
        """Return the smallest drops that would show, where it is the baseline."""
        stated = self.arrays.sensitivity if isinstance(self.arrays, SurveyArrays) else None
        return list(stated.limits(thresholds, self.adds_m)) if stated else []

    def as_reference(self, fingerprint: str | None, files: ArchivedSurvey) -> Reference:
        """Return it as later surveys are measured against it."""
        return Reference(fingerprint, replace(files, take=self.take), self.layers, self.adds_m)


@dataclass(frozen=True)
class Compared:
    """One take of a survey against its line's references, by whichever method."""

    take: int
    changes: Sequence[Change]  # against each reference
    finish: Callable[[], Measurement]  # does the rest, once the take is chosen
    records_changed: bool = False  # by the time-strain check
    failure: Hold | None = None  # an assumption of the method that does not hold
