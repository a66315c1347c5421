"""A quick seismic simulator: rays through flat layers, for the demo and the tests.

Rays obey Snell's law in the sound rock. A weak zone delays a ray by the time it spends inside,
but neither bends nor scatters it, so these records are kinder than real ones.
"""

from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import WALL
from minemon.model.survey import Axis, Records

# A Ricker wavelet has fallen below a millionth of its peak this many periods away.
WAVELET_HALF_LENGTH_PERIODS = 1.3
# Slow noise, such as the wave in the working's air, rings lower than the rock's own waves.
SLOW_NOISE_FREQUENCY_SHARE = 0.4
# With this many, interpolating between rays is exact to well below a microsecond.
RAYS_IN_FAN = 2000
# The record outlasts the last reflection at the largest offset by this many periods.
TAIL_PERIODS = 4
SURFACE_OVER_SHEAR = 0.92  # a surface wave's speed, by Rayleigh's equation
DIRECT_P_SHARE = 0.15  # of the surface wave's amplitude
P_SHARE = 0.7  # of an S reflection's amplitude


@dataclass(frozen=True)
class Layer:
    """An interval, named after the horizon that ends it."""

    name: str
    thickness_m: float
    velocity_m_s: float
    reflection: float = 1.0  # of its horizon; negative reverses the wavelet


@dataclass(frozen=True)
class Line:
    """A line of geophones and the rock that it looks into."""

    layers: tuple[Layer, ...]
    length_m: float = 160.0
    start_m: float = 0.0
    receiver_step_m: float = 2.0
    shot_step_m: float = 4.0
    spread_m: float = 40.0  # each shot is recorded this far to both sides
    frequency_hz: float = 400.0
    dt_s: float = 0.00025
    shots_m: tuple[float, ...] | None = None  # in place of one every shot_step_m
    axis: Axis = Axis()  # noqa: RUF009 (frozen)
    start_z_m: float = 0.0  # the elevation at position zero
    climb: float = 0.0  # of the working and of its beds alike, for each metre
    vp_over_vs: float | None = None  # the layers' velocities are then of S, and P reflects too

    def xyz_m(self, positions_m: Array) -> Array:
        """Return the places [station, 3] of positions along it."""
        z_m = self.start_z_m + self.climb * positions_m
        return np.column_stack([self.axis.xy_m(positions_m), z_m])

    @property
    def horizon_times_s(self) -> Array:
        """Return each horizon's two-way time at zero offset, in sound rock."""
        return np.cumsum([2 * layer.thickness_m / layer.velocity_m_s for layer in self.layers])


@dataclass(frozen=True)
class WeakZone:
    """A stretch of one interval, or of the `wall`, that is slower through its whole thickness."""

    interval: str
    from_m: float
    to_m: float
    drop_pct: float


@dataclass(frozen=True)
class LostStretch:
    """Midpoints from which a horizon, and all beyond it, no longer reflect."""

    horizon: str
    from_m: float
    to_m: float


@dataclass(frozen=True)
class Crew:
    """What spoils a visit's records. Amplitudes are shares of a reflection of strength 1."""

    noise: float = 0.05  # RMS, in the wavelet's band
    trigger_jitter_s: float = 0.0  # standard deviation from shot to shot
    dead_channels: tuple[int, ...] = ()  # channel 1 stands at the line's start
    reversed_channels: tuple[int, ...] = ()
    direct_wave: float = 0.0
    slow_noise: float = 0.0
    slow_noise_m_s: float = 340.0
    surface_wave: float = 0.0  # with it comes a direct P wave, where the line has P waves


@dataclass(frozen=True)
class _Traces:
    shot: Indices
    channel: Indices
    source_m: Array
    receiver_m: Array
    offsets_m: Array  # round a bend, they are shorter than the way along the line

    @property
    def midpoints_m(self) -> Array:
        return (self.source_m + self.receiver_m) / 2


@dataclass(frozen=True)
class _Arrival:
    times_s: Array  # [trace]
    amplitudes: Array | float
    frequency_hz: float


def simulate(
    line: Line,
    date: datetime | None = None,
    *,
    zones: tuple[WeakZone, ...] = (),
    lost: tuple[LostStretch, ...] = (),
    crew: Crew = Crew(),
    seed: int = 0,
) -> Records:
    """Return one visit's records. The same arguments give the same samples."""
    random = np.random.default_rng(seed)
    layout = _lay_out(line)
    late_s = random.normal(0, crew.trigger_jitter_s, layout.shot.max() + 1)[layout.shot]
    traces = crew.noise * _noise(random, line, len(layout.shot))
    for arrival in _reflections(line, layout, zones, lost) + _linear(line, layout, zones, crew):
        _add_wavelets(traces, line.dt_s, arrival, late_s)
    live = ~np.isin(layout.channel, crew.dead_channels)
    traces[np.isin(layout.channel, crew.reversed_channels)] *= -1
    traces[~live] = 0
    z_m = line.start_z_m + line.climb * np.column_stack([layout.source_m, layout.receiver_m])
    return Records(
        traces=traces.astype(np.float32),
        dt_s=line.dt_s,
        delay_s=0.0,
        source_xy_m=line.axis.xy_m(layout.source_m),
        receiver_xy_m=line.axis.xy_m(layout.receiver_m),
        shot=layout.shot,
        channel=layout.channel,
        live=live,
        format="simulated",
        date=date,
        elevations_m=z_m if z_m.any() else None,
    )


def _lay_out(line: Line) -> _Traces:
    def every(step_m: float) -> Array:
        return line.start_m + np.arange(0, line.length_m + step_m / 2, step_m)

    stations_m = every(line.receiver_step_m)
    shots_m = every(line.shot_step_m) if line.shots_m is None else np.array(line.shots_m, float)
    shot, station = np.nonzero(np.abs(stations_m - shots_m[:, None]) <= line.spread_m)
    ends_m = shots_m[shot], stations_m[station]
    offsets_m = np.linalg.norm(line.xyz_m(ends_m[1]) - line.xyz_m(ends_m[0]), axis=1)
    return _Traces(shot + 1, station + 1, *ends_m, offsets_m)


def _reflections(
    line: Line, layout: _Traces, zones: tuple[WeakZone, ...], lost: tuple[LostStretch, ...]
) -> list[_Arrival]:
    arrivals = []
    heard = np.ones(len(layout.shot), bool)
    for count, layer in enumerate(line.layers, start=1):
        for stretch in (stretch for stretch in lost if stretch.horizon == layer.name):
            heard &= (layout.midpoints_m < stretch.from_m) | (layout.midpoints_m > stretch.to_m)
        times_s = _reflection_times_s(line.layers[:count], layout, zones)
        arrivals.append(_Arrival(times_s, layer.reflection * heard, line.frequency_hz))
        if line.vp_over_vs:  # the same rays, since all the layers have one ratio
            amplitudes = P_SHARE * layer.reflection * heard
            arrivals.append(_Arrival(times_s / line.vp_over_vs, amplitudes, line.frequency_hz))
    return arrivals


def _reflection_times_s(
    layers: tuple[Layer, ...], layout: _Traces, zones: tuple[WeakZone, ...]
) -> Array:
    """Return the time of the reflection from the last of the layers, out and back."""
    times_s = np.zeros(len(layout.shot))
    out_m = np.minimum(layout.source_m, layout.receiver_m)
    back_m = np.maximum(layout.source_m, layout.receiver_m)
    for layer, run_m in zip(layers, _runs_m(layers, layout.offsets_m), strict=True):
        leg_s = np.hypot(run_m, layer.thickness_m) / layer.velocity_m_s
        times_s += leg_s * _slowness_change(layer, zones, out_m, out_m + run_m)
        times_s += leg_s * _slowness_change(layer, zones, back_m - run_m, back_m)
        out_m, back_m = out_m + run_m, back_m - run_m
    return times_s


def _runs_m(layers: tuple[Layer, ...], offsets_m: Array) -> list[Array]:
    """Return how far along the line each ray moves while it crosses each layer once."""
    velocities_m_s = np.array([[layer.velocity_m_s] for layer in layers])
    angles = np.linspace(0, np.pi / 2, RAYS_IN_FAN, endpoint=False)
    sines = np.sin(angles) * velocities_m_s / velocities_m_s.max()
    fan_m = np.array([[layer.thickness_m] for layer in layers]) * np.tan(np.arcsin(sines))
    return [np.interp(offsets_m, 2 * fan_m.sum(axis=0), runs_m) for runs_m in fan_m]


def _slowness_change(
    layer: Layer, zones: tuple[WeakZone, ...], from_m: Array, to_m: Array
) -> Array:
    """Return a straight leg's time over its time in sound rock."""
    slowness_change = np.ones(len(from_m))
    for zone in (zone for zone in zones if zone.interval == layer.name):
        inside_m = np.clip(to_m, zone.from_m, zone.to_m) - np.clip(from_m, zone.from_m, zone.to_m)
        upright = ((zone.from_m <= from_m) & (from_m < zone.to_m)).astype(float)
        share = np.divide(inside_m, to_m - from_m, out=upright, where=to_m > from_m)
        slowness_change += share * zone.drop_pct / (100 - zone.drop_pct)
    return slowness_change


def _linear(line: Line, layout: _Traces, zones: tuple[WeakZone, ...], crew: Crew) -> list[_Arrival]:
    """Return the waves along the line. They feel the nearest interval's zones and the wall's."""
    nearest, offsets_m = line.layers[0], layout.offsets_m
    ends_m = layout.midpoints_m - offsets_m / 2, layout.midpoints_m + offsets_m / 2
    direct_s = offsets_m / nearest.velocity_m_s * _slowness_change(nearest, zones, *ends_m)
    direct_s *= _slowness_change(replace(nearest, name=WALL), zones, *ends_m)
    fading = 1 / np.sqrt(1 + offsets_m / nearest.thickness_m)
    slow_hz = SLOW_NOISE_FREQUENCY_SHARE * line.frequency_hz
    arrivals = [
        _Arrival(direct_s, crew.direct_wave * fading, line.frequency_hz),
        _Arrival(offsets_m / crew.slow_noise_m_s, crew.slow_noise * fading, slow_hz),
    ]
    if strength := crew.surface_wave:
        arrivals.append(
            _Arrival(direct_s / SURFACE_OVER_SHEAR, strength * fading, line.frequency_hz)
        )
    if strength and line.vp_over_vs:
        amplitudes = DIRECT_P_SHARE * strength * fading
        arrivals.append(_Arrival(direct_s / line.vp_over_vs, amplitudes, line.frequency_hz))
    return arrivals


def _add_wavelets(traces: Array, dt_s: float, arrival: _Arrival, late_s: Array) -> None:
    """Add a Ricker wavelet to each trace, at its exact time and not the nearest sample's."""
    times_s = (arrival.times_s + late_s)[:, None]
    reach = int(np.ceil(WAVELET_HALF_LENGTH_PERIODS / arrival.frequency_hz / dt_s))
    samples = np.rint(times_s / dt_s).astype(int) + np.arange(-reach, reach + 1)
    phase = (np.pi * arrival.frequency_hz * (samples * dt_s - times_s)) ** 2
    values = np.reshape(arrival.amplitudes, (-1, 1)) * (1 - 2 * phase) * np.exp(-phase)
    recorded = (samples >= 0) & (samples < traces.shape[1])
    traces[np.nonzero(recorded)[0], samples[recorded]] += values[recorded]


def _noise(random: np.random.Generator, line: Line, count: int) -> Array:
    """Return [trace, sample] of unit RMS, with the wavelet's spectrum so that no filter helps."""
    slowest_m_s = min(layer.velocity_m_s for layer in line.layers)
    last_s = np.hypot(line.horizon_times_s[-1], line.spread_m / slowest_m_s)
    samples = 32 * int(np.ceil((last_s + TAIL_PERIODS / line.frequency_hz) / line.dt_s / 32))
    relative = (np.fft.rfftfreq(samples, line.dt_s) / line.frequency_hz) ** 2
    white = np.fft.rfft(random.standard_normal((count, samples)))
    coloured = np.fft.irfft(white * relative * np.exp(-relative), samples)
    return coloured / coloured.std()
