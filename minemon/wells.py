"""What boreholes tell, and the horizons that they are tied to. NaN is a value that is missing."""

from dataclasses import dataclass
from typing import Literal

from minemon.arrays import Array


@dataclass(frozen=True)
class Place:
    """Where a borehole is."""

    x_m: float
    y_m: float | None = None  # None: x is a position along the line


@dataclass(frozen=True)
class Top:
    """Where one borehole meets one horizon."""

    well: str
    horizon: str
    place: Place
    depth_m: float  # from the datum of the times; in a mine, the distance from the working
    time_s: float  # two-way
    stacking_m_s: float = float("nan")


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


def name_key(name: str) -> str:
    """Return what two spellings of a borehole's or a horizon's name have in common."""
    return "".join(name.casefold().split())
