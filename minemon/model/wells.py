"""What boreholes tell, and the horizons that they are tied to. NaN is a value that is missing."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from math import cos, inf, isnan, radians, sin
from typing import Literal

from minemon.errors import DataError
from minemon.model.arrays import Array
from minemon.model.look_alikes import as_latin

# Geologists round depths to a decimetre.
SAME_DEPTH_M = 0.11


@dataclass(frozen=True)
class Place:
    """Where a borehole is."""

    x_m: float
    y_m: float | None = None  # None: x is a position along the line

    @property
    def is_known(self) -> bool:
        """Whether it is anywhere at all."""
        return not isnan(self.x_m)


UNPLACED = Place(float("nan"))


@dataclass(frozen=True)
class Direction:
    """Where a straight borehole points."""

    dip_deg: float = 90  # from the level; up or down
    azimuth_deg: float = float("nan")  # clockwise from the grid's north

    def reached(self, collar: Place, along_m: float) -> tuple[Place, float]:
        """Return the place and the depth that the hole has reached after so many metres."""
        dip, azimuth = radians(self.dip_deg), radians(self.azimuth_deg)
        depth_m, aside_m = along_m * abs(sin(dip)), along_m * round(cos(dip), 9)
        if collar.y_m is None or isnan(azimuth):
            return collar, depth_m
        x_m, y_m = collar.x_m + aside_m * sin(azimuth), collar.y_m + aside_m * cos(azimuth)
        return Place(x_m, y_m), depth_m


@dataclass(frozen=True)
class Top:
    """Where one borehole meets one horizon."""

    well: str
    horizon: str
    place: Place
    depth_m: float  # from the datum of the times; in a mine, the distance from the working
    time_s: float  # two-way
    stacking_m_s: float = float("nan")
    by_collar: bool = False  # its table has no places; until its collar is known, it is UNPLACED
    deepest: bool = False  # its bed is the last that was logged, and may end only with the hole
    along_hole_m: float | None = None  # from the collar, if it was logged so


@dataclass(frozen=True)
class Log:
    """One property along one borehole."""

    well: str
    curve: str
    place: Place | None
    z: Array  # rising
    values: Array  # NaN in a gap
    z_unit: Literal["m", "ms"] | None = None  # None: the file does not say
    unit: str = ""  # of the values


@dataclass(frozen=True)
class Boreholes:
    """All that some files tell."""

    tops: tuple[Top, ...] = ()
    logs: tuple[Log, ...] = ()
    collars: Mapping[str, Place] = field(default_factory=dict)  # by the borehole's name
    warnings: tuple[str, ...] = ()
    lengths_m: Mapping[str, float] = field(default_factory=dict)  # of the holes, by name
    directions: Mapping[str, Direction] = field(default_factory=dict)  # likewise

    def placed_logs(self) -> list[Log]:
        """Return the logs. One without a place takes its collar's, or its nearest top's."""
        farthest_first = sorted(
            (t for t in self.tops if t.place.is_known), key=lambda top: -top.depth_m
        )
        places = {name_key(top.well): top.place for top in farthest_first}
        places |= {name_key(well): place for well, place in self.collars.items()}
        return [
            replace(log, place=log.place or places.get(name_key(log.well))) for log in self.logs
        ]

    def logs_of(self, curve: str | None = None) -> list[Log]:
        """Return the placed logs of one curve, which need not be named if it is the only one."""
        curves = {name_key(log.curve): log.curve for log in self.logs}
        if not curves:
            raise DataError("there is no log", "Give LAS files, or well, x_m, y_m, z and value")
        wanted = name_key(curve) if curve else next(iter(curves))
        if wanted not in curves or (not curve and len(curves) > 1):
            cause = f"the logs have the curves {', '.join(curves.values())}"
            raise DataError(cause, "Name one of them, as in --curve " + next(iter(curves.values())))
        return [log for log in self.placed_logs() if name_key(log.curve) == wanted]


@dataclass(frozen=True)
class Surface:
    """Scattered points on one horizon, with z on the vertical axis of a section."""

    horizon: str
    xy_m: Array  # [point, 2]
    z: Array


@dataclass(frozen=True)
class HorizonTimes:
    """Points at which depths are wanted. Arrays are [horizon, point]."""

    horizons: tuple[str, ...]
    xy_m: Array  # [horizon, point, 2]; a deviated borehole meets each horizon elsewhere
    time_s: Array
    stacking_m_s: Array


@dataclass(frozen=True)
class Distances:
    """A line's horizons as its boreholes place them. Arrays are [horizon, position]."""

    horizons: tuple[str, ...]
    positions_m: Array  # [position]
    distance_m: Array  # from the working; NaN where the horizon was not picked
    sigma_m: Array


@dataclass(frozen=True)
class KrigedSection:
    """One logged property beside a line."""

    curve: str
    unit: str
    positions_m: Array
    distances_m: Array  # from the working
    values: Array  # [position, distance]; NaN on a level that no log reaches
    wells: tuple[str, ...]
    wells_m: Array  # their positions
    leave_one_out: float  # RMS, in the property's unit


def name_key(name: str) -> str:
    """Return what two spellings of a borehole's or a horizon's name have in common."""
    return "".join(as_latin(name).split())  # a Cyrillic Н1 is the H1 of the settings


def numbered_beds(names: Sequence[str]) -> list[str]:
    """Return `Salt, Marl, Salt 2`: a rock may come twice in a column, but a name may not."""
    keys = [name_key(name) for name in names]
    counts = (keys[: index + 1].count(key) for index, key in enumerate(keys))
    return [name if n == 1 else f"{name} {n}" for name, n in zip(names, counts, strict=True)]


def joined(parts: Iterable[Boreholes]) -> Boreholes:
    """Return the parts as one. A later top, log or collar replaces an earlier of the same name.

    Tops without a place take their collar's, and follow the hole from there. The end of a hole
    is no top.
    """
    parts = list(parts)
    tops = {(name_key(t.well), name_key(t.horizon)): t for part in parts for t in part.tops}
    logs = {(name_key(g.well), name_key(g.curve)): g for part in parts for g in part.logs}
    collars = {well: place for part in parts for well, place in part.collars.items()}
    warnings = tuple(warning for part in parts for warning in part.warnings)
    lengths_m = {name_key(well): m for part in parts for well, m in part.lengths_m.items()}
    places = {name_key(well): place for well, place in collars.items()}
    directions = {name_key(well): d for part in parts for well, d in part.directions.items()}
    kept = []
    for (well, _), top in tops.items():
        if top.deepest and (top.along_hole_m or 0) >= lengths_m.get(well, inf) - SAME_DEPTH_M:
            continue
        place, depth_m = places.get(well, top.place), top.depth_m
        if top.along_hole_m and well in directions:
            place, depth_m = directions[well].reached(place, top.along_hole_m)
        kept.append(replace(top, place=place if top.by_collar else top.place, depth_m=depth_m))
    return Boreholes(tuple(kept), tuple(logs.values()), collars, warnings, lengths_m, directions)


# --------------------------------------------------------------------------------------------------
# The four algorithms of double kriging, which differ only in the horizons that they follow.


class Algorithm(StrEnum):
    """In order of the least number of horizons that gives each by default."""

    FLAT = "flat"  # none
    CONFORMABLE = "conformable"  # the nearest
    PROPORTIONAL = "proportional"  # the nearest and the farthest
    UNIVERSAL = "universal"  # all


def horizons_for(asked: Algorithm | str | None, horizons: Array) -> tuple[Algorithm, Array]:
    """Return the algorithm, and those of the ordered horizons [horizon, trace] that it follows."""
    algorithms = list(Algorithm)
    algorithm = Algorithm(asked or algorithms[min(len(horizons), len(algorithms) - 1)])
    if algorithm is Algorithm.UNIVERSAL:
        return algorithm, horizons
    needed = algorithms.index(algorithm)
    if len(horizons) < needed:
        cause = f"the {algorithm} algorithm needs {needed} horizon(s), and has {len(horizons)}"
        raise DataError(cause, "Give more horizons, or let the algorithm follow from their number")
    return algorithm, horizons[[0, -1][:needed]]
