"""What the workers are told of deliveries and surveys, and what they answer."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from minemon.intake.summary import DeliverySummary
from minemon.model.analysis import Layers
from minemon.model.change import Comparison, Testimony
from minemon.model.delivery import Delivery, Kind
from minemon.model.holds import Hold
from minemon.model.parameters import Parameters
from minemon.model.profiles import Profile
from minemon.model.survey import Axis
from minemon.model.velocities import Span, Velocities
from minemon.settings.line import LineSettings
from minemon.store.array_files import SurveyArrays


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
    recognised: bool = True  # they are like their own line's, or that cannot be told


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
    layers: Layers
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
    arrays: SurveyArrays
    adds_m: tuple[Span, ...]  # the stretches that it becomes the reference for
    quality: dict[str, Any]
    warnings: tuple[str, ...]
    witness: Testimony | None = None
    take: int = 0  # see ArchivedSurvey
    doubt: Hold | None = None  # it counts, but an engineer must look
    comparison: Comparison | None = None  # with the reference that it shares most with
    recorded_on: datetime | None = None  # as its files give it
