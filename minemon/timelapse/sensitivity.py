"""The forward model: how much each window is delayed by a slowing of each layer at each node.

A window holds several reflectors and, where their slopes are alike, several types of wave. So its
sensitivity is the mean of all their rays', weighted by their energy, and each ray is as wide as its
Fresnel zone and its beam together. Times are in periods.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Indices
from minemon.seismic.traveltimes import WaveMode
from minemon.seismic.velocity_model import VelocityModel
from minemon.timelapse.beams import HOP_SAMPLES, TAPER, Beams, window_count, window_samples
from minemon.timelapse.nodes import Nodes

WIDEST_STRETCH = 2.2  # of a reflection's time over that at zero offset; beyond, its path is unsure
FRESNEL_SHARE = 0.2  # of the Fresnel radius: the standard deviation of what a wave feels
LEAST_SIGNAL = 0.5  # times its noise, along the line; a fainter event is not worth its cost
DECONVOLUTIONS = 6  # of the beams' power; more would sharpen its noise
LEAST_SHARE = 0.25  # of a beam's power is its own wave's, or another beam has the better view
WAVELET_PERIODS = 0.9  # half the length of one
# A blow or a geophone favours P waves along its axis, and S waves across it. This much of the most
# is left in the other direction, and S waves are so many times the stronger.
OFF_AXIS, S_OVER_P = 0.2, 2.3
# A horizon's reflection has this power over that of the thin beds, within so long of its time.
HORIZON_POWER, HORIZON_PERIODS = 8.0, 0.6


@dataclass(frozen=True)
class Events:
    """What is known of each event of one row of geophones. Arrays are [event]."""

    wave: Indices
    group: Indices
    number: Indices  # of its window
    depths_m: Array  # of its own wave's reflectors, weighted by their energy
    shares: Array  # [wave, event]; of its power. What is left has run along the wall
    reflectivity: Array  # [roof or floor, event]; expected at its time, over that of thin beds
    roof: Array  # [wave, event, layer, node]; the delay for a slowing of one, round the beam
    floor: Array | None
    statics: Array  # [event, node]; for a delay of one at the sources and receivers

    @property
    def mean_roof(self) -> Array:
        """Return the roof's kernel [event, layer, node], averaged over the waves."""
        return np.einsum("we,weln->eln", self.shares / self.shares.sum(axis=0), self.roof)

    @property
    def multiple(self) -> Array:
        """Return the kernel [event, layer, node] of the wall's first multiple at an event's time.

        It has gone half as deep as the primary, twice. So it feels a drop in the near rock
        doubly, and one in the far rock not at all.
        """
        times = self.roof.sum(axis=3)
        left = times.sum(axis=2, keepdims=True) / 2 - (np.cumsum(times, axis=2) - times)
        crossings = 2 * np.clip(left / (times + 1e-30), 0, 1)
        weights = crossings * (self.shares / self.shares.sum(axis=0))[..., None]
        return np.einsum("wel,weln->eln", weights, self.roof)


def reach_of(spread_m: float, nodes: Nodes) -> int:
    """Return how many nodes a ray reaches to either side of its midpoint."""
    return int(np.ceil((spread_m / 2 + 2 * nodes.wavelength_m) / nodes.step_m))


def events_of(
    beams: Beams, roof: VelocityModel, floor: VelocityModel | None, nodes: Nodes, reach: int
) -> Events:
    """Return the events that are worth timing."""
    moveouts, waves = beams.moveouts, len(roof.modes)
    samples = window_samples(np.arange(window_count(beams)))
    signal, noise = _along_the_line(beams)
    useful = moveouts.times < WIDEST_STRETCH * moveouts.vertical
    useful &= moveouts.depths_m < roof.far_m[-1]
    given = _shares(beams, signal, roof)
    heard, own, whole, usual_noise = (
        each[..., samples] @ TAPER
        for each in (signal * useful, np.einsum("wwgt->wgt", given) * signal, signal, noise)
    )
    strong = (heard > LEAST_SIGNAL / 2 * usual_noise) & (own > LEAST_SHARE * whole)
    middles = samples[:, HOP_SAMPLES // 2 : -HOP_SAMPLES // 2]
    wave, group, number = np.nonzero(strong & useful[..., middles].all(axis=-1))
    at = wave[:, None], group[:, None], samples[number]
    weights = (signal * useful)[at] * TAPER
    weights /= weights.sum(axis=1, keepdims=True)
    parts = given[:waves, *at] * weights + 1e-9  # [wave, event, tap]
    shares = parts.sum(axis=2)
    away_m = nodes.step_m * np.arange(-reach, reach + 1)
    beam_m = beams.stride * nodes.step_m / np.sqrt(6)  # the standard deviation of a triangle

    def sensitivity(model: VelocityModel) -> Array:
        found = []
        for other, mode in enumerate(model.modes):
            depths_m = _toward_horizons(_depths_m(beams, roof, model, other), model, mode)
            legs = _legs(model, mode, depths_m, beams, other, beam_m, away_m)[at[1:]]
            found.append(np.einsum("ek,ekln->eln", parts[other] / shares[other, :, None], legs))
        return np.array(found, np.float32)

    def reflectivity(model: VelocityModel) -> Array:
        depths_m = np.array([_depths_m(beams, roof, model, other) for other in range(waves)])
        return (_reflectivity(depths_m, model)[:, *at[1:]] * parts).sum((0, 2)) / shares.sum(axis=0)

    offsets_m = (beams.offsets_m[at] * weights).sum(axis=1)
    ends_m = np.hypot(beam_m, (beams.apertures_m[at] * weights).sum(axis=1) / 2)
    return Events(
        wave, group, number, np.nan_to_num(moveouts.depths_m[at] * weights).sum(axis=1),
        shares,
        np.array([reflectivity(roof), reflectivity(floor) if floor else np.ones(wave.size)]),
        sensitivity(roof), sensitivity(floor) if floor else None,
        _both_ends(away_m, offsets_m / 2, ends_m),
    )  # fmt: skip


def _along_the_line(beams: Beams) -> tuple[Array, Array]:
    """Return [wave, group, time] the usual power of the baseline's signal, and of the noise."""
    recorded = np.asarray(beams.noise.any(axis=(0, 3)))  # [group, place]
    weights = recorded / (recorded.sum(axis=1, keepdims=True) + 1e-9)
    power = np.einsum("wgnt,gn->wgt", np.abs(beams.baseline) ** 2, weights)
    each = (beams.noise[:, k][:, own | ~own.any()] for k, own in enumerate(recorded))
    noise = np.stack([np.median(group, axis=1) for group in each], axis=1)
    return np.maximum(power - noise / 2, 0), noise


def _shares(beams: Beams, signal: Array, model: VelocityModel) -> Array:
    """Return [wave, beam's wave, group, time]: the share of a beam's power that each wave gives.

    A beam passes a wave whose slope differs by Δp with the gain exp(-(2π·Δp·σ)²) in power, where σ
    is its aperture. The waves' own powers follow from the beams' by Richardson-Lucy's steps. Where
    slopes are alike, the first guess stands: that of the radiation pattern which fits best.
    """
    apart = beams.moveouts.slopes[:, None] - beams.moveouts.slopes
    passed = np.exp(-((2 * np.pi * apart * beams.apertures_m) ** 2)) + 0.01
    seen = gaussian_filter1d(signal, 2.0, axis=2) + 1e-30

    def misfit(power: Array) -> float:
        expected = (passed * power[:, None]).sum(axis=0) + 1e-30
        return -float((seen / seen.sum(axis=0) * np.log(expected / expected.sum(axis=0))).sum())

    own = min((_radiated(beams, model, along) for along in (False, True)), key=misfit)
    for _ in range(DECONVOLUTIONS):
        expected = (passed * own[:, None]).sum(axis=0) + 1e-30
        own *= (passed * seen / expected).sum(axis=1) / passed.sum(axis=1)
    given = passed * own[:, None]
    return given / (given.sum(axis=0) + 1e-30)


def _radiated(beams: Beams, model: VelocityModel, along: bool) -> Array:
    """Return the power [wave, group, time] expected of blows into the rock, or `along` the line."""
    moveouts = beams.moveouts
    power = np.ones(moveouts.slopes.shape)
    for wave, mode in enumerate(model.modes if model.other_ratio else ()):
        speeds = np.array(mode)[:, 0, None, None]
        sines = np.minimum(speeds * np.hypot(moveouts.slopes[wave], OFF_AXIS / speeds.max()), 1)
        is_s = speeds < model.velocities[0] * np.sqrt(model.other_ratio or 1)
        favoured = np.where(is_s == along, np.sqrt(1 - sines**2), sines)
        amplitude = (np.hypot(favoured, OFF_AXIS) * np.where(is_s, S_OVER_P, 1)).prod(axis=0)
        if is_s.any() and not is_s.all():  # nothing converts at normal incidence
            amplitude *= np.minimum(2 * sines.max(axis=0), 1)
        power[wave] = (
            amplitude**2 * _reflectivity(moveouts.depths_m[: len(model.modes)], model)[wave]
        )
    return power


def _reflectivity(depths_m: Array, model: VelocityModel) -> Array:
    """Return [wave, group, time] the power that is expected to reflect, over that of thin beds."""
    wavelengths_m = np.array([np.mean(mode, axis=0)[-1] for mode in model.modes])[:, None, None]
    apart = 2 * np.abs(depths_m[..., None] - model.far_m[1:-1]).min(axis=-1) / wavelengths_m
    return np.nan_to_num(1 + HORIZON_POWER * np.exp(-((apart / HORIZON_PERIODS) ** 2) / 2))


def _depths_m(beams: Beams, roof: VelocityModel, model: VelocityModel, wave: int) -> Array:
    """Return [group, time]: the depth in a model that reflects when the beam's own depth does."""
    depths_m = np.nan_to_num(beams.moveouts.depths_m[wave], nan=roof.far_m[-1] / 100)
    if model is roof:
        return depths_m
    offsets_m = beams.moveouts.centres_m
    times = roof.rays(roof.modes[wave], depths_m, offsets_m[:, None]).times
    found_m = [
        model.depths_m(model.modes[wave], *each) for each in zip(times, offsets_m, strict=True)
    ]
    return np.nan_to_num(found_m, nan=roof.far_m[-1] / 100)


def _toward_horizons(depths_m: Array, model: VelocityModel, mode: WaveMode) -> Array:
    """Return the depths that have reflected. Within a wavelet of a horizon, that is the horizon."""
    beyond_m = depths_m[..., None] - model.far_m[1:-1]
    beyond_m = np.take_along_axis(beyond_m, np.abs(beyond_m).argmin(axis=-1)[..., None], -1)[..., 0]
    periods = 2 * beyond_m / np.mean(mode, axis=0)[-1]
    return depths_m - beyond_m * np.exp(-((periods / WAVELET_PERIODS) ** 4))


def _legs(
    model: VelocityModel, mode: WaveMode, depths_m: Array, beams: Beams, wave: int, beam_m: float,
    away_m: Array,
) -> Array:  # fmt: skip
    """Return [group, time, layer, node]: the time that a ray spends beside each node."""
    offsets_m = np.maximum(beams.offsets_m[wave], 1e-6)
    rays = model.rays(mode, depths_m, offsets_m)
    from_end_m = np.cumsum(rays.lengths_m, axis=-1) - rays.lengths_m / 2
    path_m = rays.lengths_m.sum(axis=(-2, -1), keepdims=True)
    fresnel_m2 = np.array(mode) * from_end_m * (1 - from_end_m / path_m).clip(0)
    half_m, aperture_m = offsets_m[..., None, None] / 2, beams.apertures_m[wave, ..., None, None]
    centres_m = half_m - (np.cumsum(rays.runs_m, axis=-1) - rays.runs_m / 2)
    widths_m = np.sqrt(
        beam_m**2
        + rays.runs_m**2 / 12
        + FRESNEL_SHARE**2 * fresnel_m2
        + (aperture_m / 2 * np.minimum(np.abs(centres_m) / half_m, 1)) ** 2
    )
    return np.einsum("gtwl,gtwln->gtln", rays.leg_times, _both_ends(away_m, centres_m, widths_m))


def _both_ends(away_m: Array, centres_m: Array, widths_m: Array) -> Array:
    """Return [..., node] two bells that sum to one: a ray may run either way along the line."""
    scaled = ((away_m - centres_m[..., None]) / widths_m[..., None]).astype(np.float32)
    bell = np.exp(-np.minimum(scaled**2 / 2, 30))
    bell += bell[..., ::-1]
    return bell / bell.sum(axis=-1, keepdims=True)


@dataclass(frozen=True)
class Forward:
    """Delays [path, event, place] from unknowns [row, node].

    What a window holds has come by one of several paths, each with a delay of its own. Nodes go on
    for `reach` past both ends of the line.
    """

    kernels: Array  # [path, event, row, node]
    chances: Array  # [path, event]; that it came by that path
    slack: Array  # [event]
    purity: Array  # [event]; the share of its power that has not run along the wall
    stride: int
    places: int

    @property
    def reach(self) -> int:
        """Return how many nodes a kernel reaches to either side."""
        return self.kernels.shape[3] // 2

    @property
    def shape(self) -> tuple[int, int]:
        """Return that of the unknowns."""
        return self.kernels.shape[2], self.stride * (self.places - 1) + self.kernels.shape[3]

    def smoothed(self, rows: int, nodes: float) -> "Forward":
        """Return the model of unknowns whose first rows are blurred over so many nodes."""
        kernels = self.kernels.copy()
        kernels[:, :, :rows] = gaussian_filter1d(kernels[:, :, :rows], nodes)
        return replace(self, kernels=kernels)

    def delays(self, unknowns: Array) -> Array:
        """Return the delays of every window."""
        near = np.lib.stride_tricks.sliding_window_view(unknowns, self.kernels.shape[3], axis=1)
        each = near[:, :: self.stride].astype(np.float32)
        return np.tensordot(self.kernels, each, ([2, 3], [0, 2])).astype(float)

    def adjoint(self, values: Array) -> Array:
        """Return [row, node, ...] for values [path, event, place, ...]."""
        each = np.tensordot(self.kernels, values.astype(np.float32), ([0, 1], [0, 1]))
        total = np.zeros((*self.shape, *values.shape[3:]))
        for node in range(self.kernels.shape[3]):
            total[:, node : node + self.stride * self.places : self.stride] += each[:, node]
        return total
