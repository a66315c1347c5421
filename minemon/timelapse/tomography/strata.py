"""The baseline's rock as the rays see it: thin layers, and the waves that reflect in them.

Every layer's far side is a *level*. Horizons are levels, but bedded rock reflects everywhere, so
the levels between them are timed too. Times are in periods, and velocities in metres a period.
"""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.analysis import Layers
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.parameters import Parameters
from minemon.seismic.velocity.traveltimes import (
    THINNEST_PERIODS,
    Rays,
    Way,
    reflected_rays,
    ways_of,
)

LAYER_PERIODS = 2.0  # of the slowest wave's two-way time: a window's length
MOST_LAYERS = 16  # which bounds the cost; a deep line gets thicker ones
# Layers go on past the last horizon by this share of its distance. What reflects there has
# crossed all the rock that is watched.
BEYOND_SHARE = 0.3
TABLE_OFFSETS = 97  # rays are traced at so many, and interpolated


@dataclass(frozen=True)
class Mode:
    """One way down and up. A converted wave has two, which arrive together."""

    wave: int  # which of the separated waves it is
    share: float  # of that wave
    down: Array  # [layer] velocity
    up: Array
    rays: Rays


@dataclass(frozen=True)
class Strata:
    """Flat layers for the rays' paths, with the beds' real relief in their times."""

    thickness_m: Array  # [layer]
    interval: Indices  # [layer]; -1 for the wall, then by followed horizon, then the rock beyond
    modes: tuple[Mode, ...]  # the first is the wave that the velocities were picked from
    offsets_m: Array  # of the rays' tables
    positions_m: Array
    relief: Array  # [level, position]; its time over its usual time
    direct: bool  # the straight wave leaves the source with the reflections, and shares statics

    @classmethod
    def of(
        cls, layers: Layers, followed: Mask, parameters: Parameters, longest_m: float
    ) -> "Strata":
        """Return the strata of the followed horizons, for offsets up to the longest.

        With none followed, there is only the rock beyond, as deep as the spread is long.
        """
        if followed.any():
            times = _bridged(layers.positions_m, layers.time_s[followed]) / parameters.period_s
            usual = np.median(times, axis=1)
            own_m_s = _bridged(layers.positions_m, layers.interval_m_s[followed])
            velocities = np.median(own_m_s, axis=1) * parameters.period_s
            beds = times / usual[:, None]
        else:
            velocities = np.array([parameters.mid_range_m_s]) * parameters.period_s
            usual, beds = parameters.spread_m / velocities, np.ones((1, layers.positions_m.size))
        if parameters.other_ratio and followed.any():  # a pick may follow a thin bed beside it
            usual = np.array([h.usual_s for h in parameters.merged()]) / parameters.period_s
            beds = np.broadcast_to(np.median(beds, axis=0), beds.shape)
        durations = np.maximum(np.diff(usual, prepend=0), THINNEST_PERIODS)
        velocities = np.append(velocities, np.average(velocities, weights=durations))
        durations = np.append(durations, BEYOND_SHARE * usual[-1])
        ratio = parameters.other_ratio
        step = max(LAYER_PERIODS * min(ratio or 1, 1), durations.sum() / MOST_LAYERS)
        counts = np.maximum(np.rint(durations / step), 1).astype(int)
        # One type of wave shows little but the horizons, which are then taken for beds' bounds.
        # At the surface, those that were only found may hold several beds.
        if not ratio and (
            parameters.geometry == "underground" or "horizons" not in parameters.estimated
        ):
            counts[:] = 1
        interval = np.repeat(np.arange(counts.size), counts)
        own, thickness_m = velocities[interval], (velocities * durations / 2 / counts)[interval]
        # The wall is a layer of its own, cut from the first. A soil is in the statics instead.
        depth_m = (
            parameters.wall_m if parameters.geometry == "underground" and parameters.clock else None
        )
        wall_m = min(depth_m or 1e-3 * thickness_m[0], thickness_m[0] / 2)
        thickness_m[0] -= wall_m
        own, thickness_m = np.append(own[0], own), np.append(wall_m, thickness_m)
        interval = np.append(-1, interval * followed.any())
        levels = np.cumsum(2 * thickness_m / own)
        relief = np.transpose([np.interp(levels, usual, column) for column in beds.T])
        offsets_m = np.linspace(0, longest_m, TABLE_OFFSETS)
        ways = [(wave, 1.0, *way) for wave, way in enumerate(ways_of(own, ratio))]
        if ratio:
            wave, _, down, up = ways.pop()
            ways += [(wave, 0.5, down, up), (wave, 0.5, up, down)]
        modes = (Mode(*way, reflected_rays(thickness_m, *way[2:], offsets_m)) for way in ways)
        # A first break crosses the soil as the reflections do. Ground roll stays in it.
        refracted = bool(parameters.waves and parameters.clock != parameters.waves.wall)
        return cls(
            thickness_m,
            interval,
            tuple(modes),
            offsets_m,
            layers.positions_m,
            relief,
            not ratio and (parameters.geometry == "underground" or refracted),
        )

    @property
    def wavelength_m(self) -> float:
        """Return the slowest wave's usual wavelength."""
        return min(float(np.average(mode.down, weights=self.thickness_m)) for mode in self.modes)

    @property
    def elastic(self) -> bool:
        """Return whether both types of wave reflect."""
        return len(self.modes) > 1

    @property
    def horizon_levels(self) -> Indices:
        """Return the level of each followed horizon."""
        return np.flatnonzero(np.diff(self.interval))[1:]

    def times(self, midpoints_m: Array, offsets_m: Array) -> Array:
        """Return the arrival times [trace, mode, level], which never fall with the level."""
        relief = np.transpose([np.interp(midpoints_m, self.positions_m, r) for r in self.relief])
        times = np.empty((offsets_m.size, len(self.modes), self.interval.size))
        for index, mode in enumerate(self.modes):
            table = mode.rays.times
            flat = np.transpose([np.interp(offsets_m, self.offsets_m, row) for row in table])
            times[:, index] = np.sqrt(flat**2 + table[:, 0] ** 2 * (relief**2 - 1))
        return np.maximum.accumulate(times, axis=2)

    @property
    def ways(self) -> list[Way]:
        """Return one way down and up for each of the waves."""
        return [(mode.down, mode.up) for mode in self.modes[:3]]


def _bridged(positions_m: Array, values: Array) -> Array:
    """Return the rows with their gaps interpolated, and lightly smoothed."""
    rows = [
        np.interp(positions_m, positions_m[known], row[known])
        for row, known in zip(values, np.isfinite(values), strict=True)
    ]
    return gaussian_filter1d(np.array(rows), 1.0, axis=1, mode="nearest")
