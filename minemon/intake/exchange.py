"""What the workers are told of deliveries and surveys, and what they answer."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from minemon.errors import MinemonError
from minemon.intake.summary import DeliverySummary
from minemon.model.analysis import Decomposition, Layers
from minemon.model.change import Testimony
from minemon.model.delivery import Delivery, Kind
from minemon.model.parameters import Parameters
from minemon.model.profiles import Profile
from minemon.model.survey import Axis
from minemon.model.velocities import Span, Velocities
from minemon.settings.line import LineSettings
from minemon.store.array_files import SurveyArrays


class QualityControlError(MinemonError):
    """A survey may not be of this line, or not to its scale."""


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
    """Where a delivery's records belong, by the baselines that they were held against."""

    signature: float | None = None  # against its own line's, if they share enough rays
    better: str | None = None  # a line that they plainly fit better
    mirrored: bool = False  # they fit their own only from its other end
    alike: tuple[str, ...] = ()  # for a line's first survey: the lines with the same beds


@dataclass(frozen=True)
class ArchivedSurvey:
    """One survey's files in the archive."""

    date: datetime
    deliveries: tuple[Delivery, ...]  # in order of arrival
    released: bool  # an engineer has looked, so a doubt does not hold it
    suspicion: str | None = None  # holds it, unless it shows a change
    backdated: str | None = None  # holds it, if it shows a drop
    known_drops: tuple[tuple[float, ...], ...] = ()  # other than these: from_m, to_m, change_pct


@dataclass(frozen=True)
class Reference:
    """A survey that later ones are measured against, over the stretches that it covered first."""

    fingerprint: str
    files: ArchivedSurvey
    layers: Layers
    spans_m: tuple[Span, ...]
    decomposition: Decomposition | None = None  # of a baseline, if it was kept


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
    arrays: SurveyArrays
    adds_m: tuple[Span, ...]  # the stretches that it becomes the reference for
    quality: dict[str, Any]
    warnings: tuple[str, ...]
    witness: Testimony | None = None
    decomposition: Decomposition | None = None  # of a baseline, to be kept for its repeats
