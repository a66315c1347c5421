"""How a line is processed: what its settings give, and the same with nothing left open."""

from dataclasses import dataclass
from typing import Literal

Geometry = Literal["underground", "surface"]


@dataclass(frozen=True)
class Horizon:
    """A reflection and its approximate two-way time at zero offset."""

    name: str
    time_s: float


@dataclass(frozen=True)
class Hints:
    """What is known of a line beforehand. None is to be estimated from its baseline."""

    geometry: Geometry = "underground"
    velocity_range_m_s: tuple[float, float] | None = None
    band_hz: tuple[float, float] | None = None
    noise_cone_m_s: float | None = None
    horizons: tuple[Horizon, ...] | None = None


@dataclass(frozen=True)
class Recipe:
    """Fixed from the baseline, so that every survey of a line is treated alike."""

    geometry: Geometry
    velocity_range_m_s: tuple[float, float]
    band_hz: tuple[float, float]
    noise_cone_m_s: float | None  # None: no mute
    horizons: tuple[Horizon, ...]  # in order of time
    period_s: float  # of the reflections, within the band
    spread_m: float  # the largest offset
    step_m: float  # every reported position is a whole multiple of this
    estimated: tuple[str, ...] = ()  # the settings that were not given, to be shown for checking
    first_break_m_s: float | None = None  # of the last direct wave before the reflections, if any
    first_break_s: float = 0.0  # when its envelope peaks at zero offset
