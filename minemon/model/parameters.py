"""How a line is processed: what its settings give, and the same with nothing left open."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from minemon.model.arrays import Array
from minemon.model.mesh import ROCK, Mesh
from minemon.model.mesh import WALL as WALL

Geometry = Literal["underground", "surface"]
Wave = Literal["P", "S"]
Side = Literal["roof", "floor", "either"]

FLOOR = "floor"
"""The interval under the floor, where geophones stand there and no column gives its beds."""


@dataclass(frozen=True)
class Horizon:
    """A reflection and its approximate two-way time at zero offset."""

    name: str
    time_s: float
    flaw: str | None = None  # why it failed validation; it then measures nothing
    found_s: float | None = None  # its usual time in the baseline
    # The interval that ends at it, in the layered model of the whole line.
    velocity_m_s: float | None = None
    sigma_m_s: float | None = None
    # What the geologist's column, if there is one, predicted.
    predicted_s: float | None = None
    predicted_m_s: float | None = None
    predicted_m: float | None = None
    # Why its own reflection failed validation, although the thin beds round it time its interval.
    doubt: str | None = None

    @property
    def usual_s(self) -> float:
        """Return its time as found in the baseline or, failing that, as given."""
        return self.found_s or self.time_s


@dataclass(frozen=True)
class Bed:
    """One bed of the geologist's column. Every figure is approximate."""

    name: str
    to_m: float
    vp_m_s: float | None = None
    vs_m_s: float | None = None

    def velocity_m_s(self, wave: Wave) -> float | None:
        """Return the velocity of one type of wave, if the column gives it."""
        return self.vp_m_s if wave == "P" else self.vs_m_s


@dataclass(frozen=True)
class FloorBed:
    """An interval under the floor. It has no picked horizon, so its velocity is the column's."""

    name: str
    to_m: float
    velocity_m_s: float
    sigma_m_s: float


@dataclass(frozen=True)
class LinearEvent:
    """A wave along the line, whose envelope peaks at intercept + offset / speed."""

    speed_m_s: float
    intercept_s: float
    period_s: float


@dataclass(frozen=True)
class Waves:
    """What one row of geophones records beside the reflections that velocities are picked from."""

    straight: tuple[LinearEvent, ...] = ()  # in the reflections' band, the strongest first
    wall: LinearEvent | None = None  # the strongest in any band: a surface or a direct wave
    selected: Wave | None = None  # the type of the picked reflections, if two types are seen
    vp_over_vs: float | None = None
    across_m: float = 0.0  # how far the row lies under the sources, across the opening
    # How long after its ray a reflection peaks: the source's delay, and the way round the opening.
    lag_s: float = 0.0


@dataclass(frozen=True)
class Datum:
    """The profile of a line, and the surface parallel to the beds that reflections are timed from.

    The tuples are elevations at `positions_m`. They are empty for a level line.
    """

    positions_m: tuple[float, ...] = ()
    sources_m: tuple[float, ...] = ()
    receivers_m: tuple[float, ...] = ()  # less the height of any opening between the two
    beds_m: tuple[float, ...] = ()  # that surface; empty where the line itself is parallel to them
    side: int = 1  # 1 if the reflectors lie above the line, and -1 if they lie below
    velocity_m_s: float = 0.0  # of the selected wave, between the stations and that surface

    @property
    def is_level(self) -> bool:
        """Return whether the line has no relief that is used."""
        return not self.sources_m

    @property
    def working_m(self) -> Array:
        """Return the line's own elevation at each of the positions."""
        return np.add(self.sources_m, self.receivers_m) / 2

    def read(self, values_m: tuple[float, ...], positions_m: Array) -> Array:
        """Return one of the profiles at any positions. It goes on level beyond its ends."""
        return np.interp(positions_m, self.positions_m, values_m) if values_m else 0 * positions_m

    def heights_m(self, positions_m: Array) -> Array:
        """Return how much nearer to the reflectors the line is than the surface."""
        if not self.beds_m:
            return 0 * positions_m
        return self.side * np.interp(positions_m, self.positions_m, self.working_m - self.beds_m)

    def sooner_s(self, positions_m: Array) -> Array:
        """Return how much sooner a reflection returns to the line than to the surface."""
        return 2 * self.heights_m(positions_m) / (self.velocity_m_s or math.inf)


@dataclass(frozen=True)
class Hints:
    """What is known of a line beforehand. None is to be estimated from its baseline."""

    geometry: Geometry | None = None
    velocity_range_m_s: tuple[float, float] | None = None
    band_hz: tuple[float, float] | None = None
    noise_cone_m_s: float | None = None
    horizons: tuple[Horizon, ...] | None = None
    beds: tuple[Bed, ...] | None = None
    floor_beds: tuple[Bed, ...] | None = None


@dataclass(frozen=True)
class Parameters:
    """Fixed from the baseline, so that every survey of a line is treated alike."""

    geometry: Geometry
    velocity_range_m_s: tuple[float, float]
    band_hz: tuple[float, float]
    noise_cone_m_s: float | None  # None: no mute
    horizons: tuple[Horizon, ...]  # in order of time; none if the line has no reflection
    period_s: float  # of the reflections, within the band
    spread_m: float  # the largest offset
    step_m: float  # every reported position is a whole multiple of this
    estimated: tuple[str, ...] = ()  # the settings that were not given, to be shown for checking
    first_break_m_s: float | None = None  # of the last direct wave before the reflections, if any
    first_break_s: float = 0.0  # when its envelope peaks at zero offset
    waves: Waves | None = None  # None in parameters that release 1.0 stored
    accepted: bool = False  # an engineer has confirmed what was estimated
    second_row: Waves | None = None  # across the opening, where `waves` are on the sources' side
    floor: tuple[FloorBed, ...] = ()  # only where a row of geophones lies across the opening
    mesh: Mesh | None = None  # of a line that is imaged by its first arrivals, and has no horizons
    datum: Datum = Datum()

    @property
    def rows(self) -> list["Parameters"]:
        """Return the parameters of each row of geophones by itself."""
        return [self, replace(self, waves=self.second_row)] if self.second_row else [self]

    @property
    def across_m(self) -> float:
        """Return how far the geophones lie under the sources, where an opening parts them."""
        return self.waves.across_m if self.waves else 0.0

    @property
    def usual_times_s(self) -> Array:
        """Return the time at which each horizon usually lies."""
        return np.array([horizon.usual_s for horizon in self.horizons])

    def merged(self) -> tuple[Horizon, ...]:
        """Return the proven horizons. One that failed leaves its rock to the next interval."""
        kept, near_s, spans = [], 0.0, []
        for horizon in self.horizons:
            far_s = horizon.usual_s
            spans.append((max(far_s - near_s, 1e-9), horizon))
            near_s = far_s
            if horizon.flaw:
                continue
            if len(spans) > 1:
                total_s = sum(span_s for span_s, _ in spans)
                speed_m_s = sum(span_s * (h.velocity_m_s or 0) for span_s, h in spans) / total_s
                sigma_m_s = sum(span_s * (h.sigma_m_s or 0) for span_s, h in spans) / total_s
                horizon = replace(horizon, velocity_m_s=speed_m_s, sigma_m_s=sigma_m_s)
            kept.append(horizon)
            spans = []
        return tuple(kept)

    @property
    def intervals(self) -> list[str]:
        """Return the names of all that the line reports, the wall last."""
        if self.mesh:
            return [ROCK, WALL] if self.mesh.ribs else [ROCK]
        names = [horizon.name for horizon in self.horizons] + [bed.name for bed in self.floor]
        return names + [WALL] * bool(self.wall_m)

    def blind_spots(self) -> list[str]:
        """Return, in sentences, what the line cannot see although it might be thought to."""
        failed = [
            f"Horizon {horizon.name} is not a proven reflection, and measures nothing: "
            f"{horizon.flaw}."
            for horizon in self.horizons
            if horizon.flaw
        ]
        if self.merged() or self.mesh:
            return failed
        own = "the soil" if self.geometry == "surface" else "the rock beside the working"
        return [f"No usable reflection: the line measures {own}, and sees nothing beyond.", *failed]

    @property
    def mid_range_m_s(self) -> float:
        """Return the geometric middle of the velocity range."""
        return math.sqrt(math.prod(self.velocity_range_m_s))

    @property
    def wall_wave(self) -> LinearEvent | None:
        """Return the wave that measures the wall, if the line has one."""
        return self.waves.wall if self.waves else None

    @property
    def wall_m(self) -> float | None:
        """Return how far the wall reaches: half its wave's length, as in surface-wave sounding."""
        wall = self.wall_wave
        return wall.speed_m_s * wall.period_s / 2 if wall else None

    @property
    def rock_from_m(self) -> float:
        """Return where the first interval starts: behind the wall, if a surface wave times that."""
        return (self.wall_m or 0.0) if self.other_ratio else 0.0

    @property
    def other_ratio(self) -> float | None:
        """Return the other type of wave's velocity over the selected one's, if it reflects too.

        At the surface, shear waves lie within the ground roll's cone.
        """
        if not self.waves or not self.waves.vp_over_vs or self.geometry == "surface":
            return None
        return self.waves.vp_over_vs ** (1 if self.waves.selected == "S" else -1)

    @property
    def direct_m_s(self) -> float:
        """Return the selected wave's velocity beside the working, where both types are seen."""
        assert self.waves
        assert self.waves.vp_over_vs
        fastest_m_s = max(wave.speed_m_s for wave in self.waves.straight)
        return fastest_m_s / (self.waves.vp_over_vs if self.waves.selected == "S" else 1)

    @property
    def reference_arrival(self) -> LinearEvent | None:
        """Return the strongest linear event in the band, by which the triggers are timed."""
        return self.waves.straight[0] if self.waves and self.waves.straight else None
