"""The beds beyond a working, with thin bedding, a loosened skin, crosscuts and cracked zones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter, gaussian_filter1d

SPONGE, MARGIN = 56, 8  # cells that absorb, and cells between them and the spread


@dataclass(frozen=True)
class Rock:
    vp: float
    vs: float
    density: float
    q: float


SALT = Rock(4400, 2480, 2170, 90)
SYLVINITE = Rock(4200, 2360, 2050, 70)
CARNALLITE = Rock(3850, 2100, 1800, 50)
MARL = Rock(3300, 1800, 2300, 35)


@dataclass(frozen=True)
class Zone:
    """Cracked rock between two distances from the working. It slows P and S alike."""

    near_m: float
    far_m: float
    centre_m: float
    width_m: float  # at half its depth
    drop_pct: tuple[float, ...]  # per epoch; the last value holds from then on
    loss: float = 0.4  # 1/Q grows by this times the fraction of velocity lost


@dataclass(frozen=True)
class Mine:
    """The beds beyond a working, and the spread that is rolled along it."""

    line: str = "drift-7"
    geometry: str = "underground"
    horizons_m: tuple[float, ...] = (20.0, 36.0, 54.0)
    rocks: tuple[Rock, ...] = (SALT, CARNALLITE, SALT, MARL)
    bedding: float = 0.03  # RMS of the thin beds' velocity, as a fraction
    skin_pct: float = 10.0  # how much slower the rock is at the wall
    skin_m: float = 1.2
    crosscuts_m: tuple[float, ...] = (70.0, 170.0, 270.0)
    floor: float = 0.4  # how loud the other side of the working is
    wave: str = "S"  # the one that line.toml selects and truth.csv gives
    component: str = "z"  # of the blow and of the geophones: z into the rock, x along the line
    frequency_hz: float = 400.0
    cell_m: float = 0.5
    dt_s: float = 0.0002
    samples: int = 450
    shots: int = 70
    shot_step_m: float = 4.0
    offsets_m: tuple[float, ...] = tuple(2.0 * k for k in range(1, 49))
    geology_seed: int = 1
    relief: float = 1.0  # scales the folds and the grain; at 0 the beds are alike along the line


Drops = list[tuple[Zone, float]]  # each zone, with the % that it has lost


def loosen(rock: np.ndarray, wall: np.ndarray, mine: Mine, skin_pct: float) -> None:
    """Slow the rock and add to its loss, by the share `wall` of what happens at the wall itself."""
    rock[:2] *= (1 - mine.skin_pct / 100 * wall) * (1 - skin_pct / 100 * wall)
    rock[3] += 0.2 * (mine.skin_pct + max(skin_pct, 0)) / 100 * wall


def earth(mine: Mine, drops: Drops, skin_pct: float = 0.0):
    """Return x, z (m), the horizons [horizon, x], and vp, vs, density and 1/Q as [4, z, x]."""
    margin = (SPONGE + MARGIN) * mine.cell_m
    end = (mine.shots - 1) * mine.shot_step_m + max(0.0, *mine.offsets_m) + margin
    x = np.arange(min(0.0, *mine.offsets_m) - margin, end + mine.cell_m, mine.cell_m)
    z = np.arange(0, mine.horizons_m[-1] * 1.1 + margin, mine.cell_m)[:, None]
    rng = np.random.default_rng(mine.geology_seed)
    turns = 2 * np.pi * x / rng.uniform(260, 340) + rng.uniform(0, 6)
    fold = 1 + mine.relief * 0.025 * np.sin(turns)
    horizons = np.outer(mine.horizons_m, fold)
    beyond = 0.5 * (1 + np.tanh(2 * (z[None] - horizons[:, None]) / mine.cell_m))
    table = np.array([(r.vp, r.vs, r.density, 1 / r.q) for r in mine.rocks])
    rock = table[0][:, None, None] + np.tensordot(np.diff(table, axis=0).T, beyond, 1)
    levels = np.arange(0, 2 * z.max(), 0.1)
    beds = rng.standard_normal(levels.size)[np.cumsum(rng.random(levels.size) < 0.1 / 1.5)]
    beds = np.interp(z / fold, levels, gaussian_filter1d(beds, 2))
    grain = gaussian_filter(rng.standard_normal(beds.shape), (2, 8))
    rock[:3] *= 1 + mine.bedding * (beds + mine.relief * 0.3 * grain / grain.std())
    loosen(rock, np.exp(-z / mine.skin_m), mine, skin_pct)
    for at_m in mine.crosscuts_m:
        rock[:3] *= 1 - 0.2 * np.exp(-(((x - at_m) / 2) ** 4) - (z / 2) ** 4)
    for zone, pct in drops:
        along = np.exp(-np.log(2) * (2 * (x - zone.centre_m) / zone.width_m) ** 4)
        edges = [
            0.5 * (1 + np.tanh((z - h * fold) / mine.cell_m)) if h else 1.0
            for h in (zone.near_m, zone.far_m)
        ]
        lost = pct / 100 * along * (edges[0] - edges[1])
        rock[:2] *= 1 - lost
        rock[3] += zone.loss * np.maximum(lost, 0)
    return x, z[:, 0], horizons, rock


def interval_times(mine: Mine, drops: Drops, skin_pct: float = 0.0):
    """Return x (m), and thickness (m) and one-way vertical time (s) as [interval, x]."""
    x, z, horizons, rock = earth(mine, drops, skin_pct)
    slowness = 1 / rock["PS".index(mine.wave)]
    elapsed = (np.cumsum(slowness, axis=0) - (slowness + slowness[0]) / 2) * mine.cell_m
    bounds = np.vstack([np.zeros_like(x), horizons])
    times = [np.interp(bounds[:, j], z, elapsed[:, j]) for j in range(x.size)]
    return x, np.diff(bounds, axis=0), np.diff(np.transpose(times), axis=0)
