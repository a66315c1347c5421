"""The four algorithms of double kriging, which differ only in the horizons that they follow."""

from enum import StrEnum

from minemon.errors import DataError
from minemon.model.arrays import Array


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
