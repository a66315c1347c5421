"""Noise-free records of an elastic earth, by finite differences. Shots are kept in $WAVESIM_CACHE.

The solver is 2-D P-SV, staggered, of fourth order, with one relaxation mechanism, and the working
is a free surface.
"""

from dataclasses import replace

import numba
import numpy as np
from numba import uint64
from scipy.signal import hilbert

from benchmarks.simulators.elastic_earth import MARGIN, MARL, SALT, SPONGE, Drops, Mine, Rock, earth
from benchmarks.simulators.shots import cached_shot, ricker

TOP = 2  # rows of images beyond the free surface
C1, C2 = np.float32(9 / 8), np.float32(-1 / 24)
TINY = np.float32(1e-18)  # keeps the fields clear of denormals
# All fields lie in one array, at distances that the compiler knows, so that its loops vectorise.
WIDEST, FIELDS, LANES = 1072, 15, 8
ROW = FIELDS * WIDEST
VX, VZ, XX, ZZ, XZ, RXX, RZZ, RXZ, BX, BZ, STIFF, LAME, RIGID, LOSS, DAMPING = range(0, ROW, WIDEST)
TOGETHER, LAG = 4, 4  # steps follow each other down the grid, so many rows apart, to share a cache

compiled = numba.njit(fastmath=True, cache=True)


@compiled
def _slope(grid, at, step):
    """Return the difference halfway between `at` and the next cell, which is `step` further."""
    inner = grid[uint64(at + step)] - grid[uint64(at)]
    return C1 * inner + C2 * (grid[uint64(at + 2 * step)] - grid[uint64(at - step)])


@compiled
def _push(grid, at, velocity, buoyancy, force):
    pushed = grid[uint64(at + velocity)] + grid[uint64(at + buoyancy)] * force
    grid[uint64(at + velocity)] = grid[uint64(at + DAMPING)] * pushed + TINY


@compiled
def _relax(grid, at, stress, memory, keep, work):
    old = grid[uint64(at + memory)]
    new = keep * old - grid[uint64(at + LOSS)] * work
    grid[uint64(at + memory)] = new + TINY
    loaded = grid[uint64(at + stress)] + work + np.float32(0.5) * (new + old)
    grid[uint64(at + stress)] = grid[uint64(at + DAMPING)] * loaded


@compiled
def _velocities(grid, row, cells):
    for at in range(row * ROW + 2, row * ROW + 2 + cells):
        _push(grid, at, VX, BX, _slope(grid, at + XX, 1) + _slope(grid, at + XZ - ROW, ROW))
        _push(grid, at, VZ, BZ, _slope(grid, at + XZ - 1, 1) + _slope(grid, at + ZZ, ROW))


@compiled
def _stresses(grid, row, cells, keep):
    for at in range(row * ROW + 2, row * ROW + 2 + cells):
        along, across = _slope(grid, at + VX - 1, 1), _slope(grid, at + VZ - ROW, ROW)
        shear = _slope(grid, at + VZ, 1) + _slope(grid, at + VX, ROW)
        stiff, lame = grid[uint64(at + STIFF)], grid[uint64(at + LAME)]
        _relax(grid, at, XX, RXX, keep, stiff * along + lame * across)
        _relax(grid, at, ZZ, RZZ, keep, stiff * across + lame * along)
        _relax(grid, at, XZ, RXZ, keep, grid[uint64(at + RIGID)] * shear)


@compiled
def _propagate(medium, keep, wavelet, every, along, source, receivers, out):
    known, nz, nx = medium.shape
    cells = (nx - 4 + LANES - 1) // LANES * LANES
    if cells + 4 > WIDEST:
        raise ValueError("The spread is too long for the grid: use larger cells.")
    fields = np.zeros((nz, FIELDS, WIDEST), np.float32)
    fields[:, -known:, : nx - 2] = medium[:, :, : nx - 2].transpose(1, 0, 2)
    grid = fields.reshape(-1)
    vx, vz, zz, xz = fields[:, 0], fields[:, 1], fields[:, 3], fields[:, 4]
    moved = vx if along else vz
    for first in range(0, wavelet.size, TOGETHER):
        for front in range(TOP, nz + LAG * TOGETHER):
            for step in range(first, min(first + TOGETHER, wavelet.size)):
                row = front - LAG * (step - first)
                if row == TOP:
                    if step % every == 0:
                        for k in range(receivers.size):
                            out[k, step // every] = moved[TOP, receivers[k]]
                    for j in range(nx):
                        zz[TOP, j], zz[TOP - 1, j] = 0, -zz[TOP + 1, j]
                        xz[TOP - 1, j], xz[TOP - 2, j] = -xz[TOP, j], -xz[TOP + 1, j]
                if TOP <= row < nz - 2:
                    _velocities(grid, row, cells)
                if row == TOP + 2:
                    moved[TOP, source] += wavelet[step]
                    for j in range(nx):
                        vx[TOP - 1, j], vz[TOP - 1, j] = vx[TOP + 1, j], vz[TOP, j]
                        vz[TOP - 2, j] = vz[TOP + 1, j]
                if TOP <= row - 2 < nz - 2:
                    _stresses(grid, row - 2, cells, keep)


def shoot(mine: Mine, rock: np.ndarray, source: int) -> np.ndarray:
    """Return one shot [channel, sample] from a window of rock; time zero is the wavelet's peak."""
    shape = (
        mine.component,
        mine.frequency_hz,
        mine.cell_m,
        mine.dt_s,
        mine.samples,
        mine.offsets_m,
        source,
    )
    inputs = repr(shape).encode() + np.log(rock).round(4).tobytes()
    return cached_shot("rock", inputs, lambda: _solved(mine, rock, source))


def _solved(mine: Mine, rock: np.ndarray, source: int) -> np.ndarray:
    fastest = 1.15 * max(r.vp for r in mine.rocks)
    every = int(np.ceil(mine.dt_s * fastest / (0.6 * mine.cell_m)))
    step_s, lead = mine.dt_s / every, round(1.5 / mine.frequency_hz / mine.dt_s)
    vp, vs, density, inverse_q = np.pad(rock, ((0, 0), (TOP, 0), (0, 0)), "edge")
    share = (
        2 * inverse_q / (1 + inverse_q)
    )  # of the modulus that relaxes; velocities hold at the peak frequency
    stiff, rigid = (density * v**2 / (1 - share / 2) * step_s / mine.cell_m / 1e7 for v in (vp, vs))
    lame = stiff - 2 * rigid
    stiff[TOP], lame[TOP] = stiff[TOP] - lame[TOP] ** 2 / stiff[TOP], 0
    turn = 2 * np.pi * mine.frequency_hz * step_s

    def between(values: np.ndarray, *axes: int) -> np.ndarray:
        for axis in axes:
            values = (
                values
                + np.take(
                    values,
                    np.minimum(np.arange(values.shape[axis]) + 1, values.shape[axis] - 1),
                    axis,
                )
            ) / 2
        return values

    nz, nx = vp.shape
    inside = (
        np.clip(np.arange(nz)[:, None] - (nz - SPONGE), 0, None) ** 3
        + np.clip(np.abs(np.arange(nx) - nx / 2) - (nx / 2 - SPONGE), 0, None) ** 3
    )
    medium = np.array(
        [
            1e7 * step_s / mine.cell_m / between(density, 1),
            1e7 * step_s / mine.cell_m / between(density, 0),
            stiff,
            lame,
            1 / between(1 / rigid, 0, 1),
            share * turn / (1 + turn / 2),
            np.exp(-0.14 * inside / SPONGE**3),
        ],
        np.float32,
    )
    out = np.zeros((len(mine.offsets_m), mine.samples + lead), np.float32)
    cells = source + np.rint(np.array(mine.offsets_m) / mine.cell_m).astype(np.int64)
    wavelet = ricker(mine.frequency_hz, step_s, (mine.samples + lead) * every, lead * every)
    _propagate(
        medium,
        np.float32((1 - turn / 2) / (1 + turn / 2)),
        wavelet,
        every,
        mine.component == "x",
        source,
        cells,
        out,
    )
    return out[:, lead:]


def _shots(mine: Mine, rock: np.ndarray) -> np.ndarray:
    source = SPONGE + MARGIN - round(min(0.0, *mine.offsets_m) / mine.cell_m)
    width = source + round(max(0.0, *mine.offsets_m) / mine.cell_m) + SPONGE + MARGIN
    lefts = [round(shot * mine.shot_step_m / mine.cell_m) for shot in range(mine.shots)]
    return np.array([shoot(mine, rock[:, :, left : left + width], source) for left in lefts])


def wavefield(mine: Mine, drops: Drops, skin_pct: float = 0.0) -> np.ndarray:
    """Return noise-free records [shot, channel, sample], spread as from a point source."""
    records = _shots(mine, earth(mine, drops, skin_pct)[3])
    if mine.floor:  # a bed of clay under the floor: its reflections alone, which never change
        depth_m = 0.5 * (mine.horizons_m[0] + mine.horizons_m[1])
        floor = replace(
            mine, shots=1, bedding=0.0, crosscuts_m=(), horizons_m=(depth_m, depth_m + 1.5)
        )
        with_clay, without = (replace(floor, rocks=(SALT, bed, SALT)) for bed in (MARL, SALT))
        records = records + mine.floor * (
            _shots(with_clay, earth(with_clay, [])[3]) - _shots(without, earth(without, [])[3])
        )
    return records / np.sqrt(1 + np.arange(mine.samples) * mine.dt_s * mine.frequency_hz)


def check() -> None:
    """Print the surface wave's speed and loss, and a P reflection's time, beside theory."""
    rock = Rock(4330, 2500, 2200, 50)  # a Poisson solid
    plain = Mine(rocks=(rock,) * 4, bedding=0, skin_pct=0, crosscuts_m=(), shots=1)
    record = _shots(plain, earth(plain, [])[3])[0]
    near, far = (np.fft.rfft(record[k], 5000)[400] for k in (23, 47))  # at 400 Hz, 48 m apart
    cycles = (
        round(48 * 400 / 2298 + np.angle(far / near) / 2 / np.pi) - np.angle(far / near) / 2 / np.pi
    )
    print(
        f"Rayleigh wave {48 * 400 / cycles:.0f} m/s (2298), "
        f"Q {np.pi * cycles / np.log(abs(near / far)):.0f} (50)"
    )
    bedded = replace(plain, rocks=(rock, rock, MARL, MARL))
    x, _, horizons, layers = earth(bedded, [])
    echo = np.abs(hilbert(_shots(bedded, layers)[0, 0] - record[0], 4096))
    print(
        f"P reflection {200e-3 * echo.argmax():.1f} ms "
        f"({2000 * np.interp(0, x, horizons[1]) / rock.vp:.1f})"
    )
    print(
        f"Echo of the edges {np.abs(record[:12, 150:]).max() / np.abs(record[11]).max():.1e} "
        "of the surface wave"
    )
