"""The rock on one side of a line as flat layers, and the rays that reflect in them.

Times are in periods, and velocities in metres a period.
"""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Mask
from minemon.model.parameters import Parameters
from minemon.model.results import Layers
from minemon.seismic.dix import relief_of
from minemon.seismic.grid import bridged
from minemon.seismic.traveltimes import THINNEST_PERIODS, WaveMode, wave_modes

# The model goes on past the last horizon by this share of its distance. What reflects there has
# crossed all the rock that is watched.
BEYOND_SHARE = 0.5
HALVINGS = 24  # of the range of a ray's slowness, which leaves a millimetre in a kilometre


@dataclass(frozen=True)
class Rays:
    """Reflected rays. Legs are [..., down or up, layer]."""

    leg_times: Array
    runs_m: Array  # how far along the line a leg takes the ray
    lengths_m: Array
    slowness: Array  # [...]; along the line, which is the slope of the arrival

    @property
    def times(self) -> Array:
        """Return the arrival times."""
        return self.leg_times.sum(axis=(-2, -1))


@dataclass(frozen=True)
class VelocityModel:
    """Layers from the line outward: the wall, the intervals, and the rock beyond them."""

    far_m: Array  # [layer]; the distance to its far side
    velocities: Array  # [layer]; of the wave that the velocities are picked from
    other_ratio: float | None  # the other type of wave's velocity over that, if it reflects too

    @classmethod
    def of(cls, thickness_m: Array, velocities: Array, parameters: Parameters) -> "VelocityModel":
        """Return the model of some intervals. The wall is cut from the first; a soil is not."""
        far_m = np.cumsum(thickness_m)
        wall_m = parameters.wall_m if parameters.geometry == "underground" else None
        return cls(
            np.array([min(wall_m or 0, far_m[0] / 2), *far_m, (1 + BEYOND_SHARE) * far_m[-1]]),
            np.array([velocities[0], *velocities, np.average(velocities, weights=thickness_m)]),
            parameters.other_ratio,
        )

    @property
    def near_m(self) -> Array:
        """Return the distance to each layer's near side."""
        return np.append(0, self.far_m[:-1])

    @property
    def durations(self) -> Array:
        """Return the two-way time through each layer, at right angles to it."""
        return 2 * (self.far_m - self.near_m) / self.velocities

    @property
    def modes(self) -> list[WaveMode]:
        """Return the way down and up of each type of reflection: pure, pure, and converted."""
        return wave_modes(self.velocities, self.other_ratio)

    @property
    def wavelength_m(self) -> float:
        """Return the slowest wave's usual wavelength."""
        return float(self.velocities[-1] * min(self.other_ratio or 1, 1))

    def rays(self, mode: WaveMode, depths_m: Array, offsets_m: Array) -> Rays:
        """Return the rays to any depths, by Snell's law. The last layer goes on without end."""
        depths_m, offsets_m = np.broadcast_arrays(depths_m, offsets_m)
        bounds_m = np.append(self.far_m[:-1], np.inf)
        heights_m = (np.minimum(depths_m[..., None], bounds_m) - self.near_m).clip(0)[..., None, :]
        speeds = np.array(mode) * (heights_m > 0)
        low, high = np.zeros(depths_m.shape), 1 / speeds.max(axis=(-2, -1))
        for _ in range(HALVINGS):
            slowness = (low + high) / 2
            sines = slowness[..., None, None] * speeds
            runs_m = heights_m * sines / np.sqrt(1 - sines**2)
            short = runs_m.sum(axis=(-2, -1)) < offsets_m
            low, high = np.where(short, slowness, low), np.where(short, high, slowness)
        lengths_m = np.hypot(runs_m, heights_m)
        return Rays(lengths_m / np.array(mode), runs_m, lengths_m, slowness)

    def depths_m(self, mode: WaveMode, times: Array, offset_m: float) -> Array:
        """Return the depths that reflect at some times, or NaN where none does so early."""
        tried_m = np.geomspace(self.far_m[-1] / 100, times.max() * np.max(mode), 80)
        arrivals = self.rays(mode, tried_m, np.array(offset_m)).times
        # Beyond the critical angle a deeper reflection may come first. The shallower one counts.
        return np.interp(times, np.maximum.accumulate(arrivals), tried_m, left=np.nan)


@dataclass(frozen=True)
class Relief:
    """How the horizons' times vary along the line, over their usual times."""

    positions_m: Array
    depths_m: Array  # [horizon]
    ratios: Array  # [horizon, position]
    slownesses: Array  # [wave]; of the rock between the stations and the datum

    def at(self, midpoints_m: Array) -> Array:
        """Return [trace, horizon]."""
        return np.transpose([np.interp(midpoints_m, self.positions_m, r) for r in self.ratios])


def roof_model(
    layers: Layers, followed: Mask, parameters: Parameters
) -> tuple[VelocityModel, Relief]:
    """Return the model of a baseline's followed horizons, which counts from the datum.

    With none followed there is one layer, as deep as half the spread is long.
    """
    period_s, at_m = parameters.period_s, layers.positions_m
    if not followed.any():
        velocity, depth_m = np.array([parameters.mid_range_m_s * period_s]), parameters.spread_m / 2
        model = VelocityModel.of(np.array([depth_m]), velocity, parameters)
        return model, _relief(at_m, np.ones((1, at_m.size)), model, parameters)
    times_s = layers.time_s[followed] + parameters.datum.sooner_s(at_m)
    times = np.array([bridged(row, np.nan) for row in times_s]) / period_s
    times = gaussian_filter1d(times, 1.0, axis=1, mode="nearest")
    usual = np.median(times, axis=1)
    if parameters.other_ratio:  # a pick may follow a thin bed beside its horizon
        usual = np.array([horizon.usual_s for horizon in parameters.merged()]) / period_s
    velocities = np.nanmedian(layers.interval_m_s[followed], axis=1) * period_s
    durations = np.maximum(np.diff(usual, prepend=0), THINNEST_PERIODS)
    model = VelocityModel.of(velocities * durations / 2, velocities, parameters)
    return model, _relief(at_m, relief_of(times, parameters), model, parameters)


def _relief(at_m: Array, ratios: Array, model: VelocityModel, parameters: Parameters) -> Relief:
    """Return the relief. Where the baseline has not timed its datum, the first layer fills it."""
    velocity = parameters.datum.velocity_m_s * parameters.period_s or model.velocities[0]
    modes = wave_modes(np.array([velocity]), model.other_ratio)
    return Relief(at_m, model.far_m[1:-1], ratios, np.mean(1 / np.array(modes), axis=(1, 2)))


def floor_model(parameters: Parameters) -> VelocityModel | None:
    """Return the model of the beds under the floor, if the line has geophones there."""
    if not (beds := parameters.floor):
        return None
    thickness_m = np.diff([0, *(bed.to_m for bed in beds)])
    velocities = np.array([bed.velocity_m_s for bed in beds]) * parameters.period_s
    return VelocityModel.of(thickness_m, velocities, parameters)
