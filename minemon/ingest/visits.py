"""What the workers are told of a line's seismic surveys, and what they answer."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from minemon.analysis import Layers
from minemon.delivery import Delivery
from minemon.recipe import Recipe
from minemon.store.array_files import SurveyArrays
from minemon.survey import Axis
from minemon.velocities import Span, Velocities


@dataclass(frozen=True)
class Visit:
    """One survey's files in the archive."""

    date: datetime
    deliveries: tuple[Delivery, ...]
    released: bool  # an engineer has looked, so a doubt does not hold it


@dataclass(frozen=True)
class Reference:
    """A survey that later ones are measured against, over the stretches that it covered first."""

    fingerprint: str
    visit: Visit
    layers: Layers
    spans_m: tuple[Span, ...]


@dataclass(frozen=True)
class Frame:
    """What a line's baseline fixes for all its surveys."""

    axis: Axis
    recipe: Recipe


@dataclass(frozen=True)
class Measurement:
    """All that one survey gives."""

    frame: Frame
    velocities: Velocities
    arrays: SurveyArrays
    adds_m: tuple[Span, ...]  # the stretches that it becomes the reference for
    quality: dict[str, Any]
    warnings: tuple[str, ...]
