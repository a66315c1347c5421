"""One shot inside a drift, by 3-D finite differences. Shots are kept in $WAVESIM_CACHE.

The solver is staggered and of fourth order, with a vacuum for the opening and a mirror down its
middle. Absorption is right at the dominant frequency alone, and the wave on a wall is 4 % slow.
The ends of the grid return a weak echo of that wave, as a crosscut would.
"""

from dataclasses import replace

import numba
import numpy as np
from scipy.signal import hilbert

from benchmarks.simulators.elastic_earth import Mine
from benchmarks.simulators.elastic_solver import C1, C2, TINY
from benchmarks.simulators.shots import cached_shot, ricker

SPONGE, MARGIN = 20, 6  # cells that absorb, and cells between them and the spread
GHOST = 2  # rows beyond the mirror
CHUNK = 1024  # cells that are advanced together, to stay in the processor's cache
VZ, VY, VX, ZZ, YY, XX, YX, ZX, ZY = range(9)  # a shear stress lacks the axis of its place in three

compiled = numba.njit(fastmath=True, cache=True)


@compiled
def _slope(field, at, stride, out):
    """Write the differences halfway between the cells from `at` and those `stride` further."""
    a, b, c, d = field[at - stride :], field[at:], field[at + stride :], field[at + 2 * stride :]
    for n in range(out.size):
        out[n] = C1 * (c[n] - b[n]) + C2 * (d[n] - a[n])


@compiled
def _add(field, damping, factor, first, second):
    for n in range(first.size):
        field[n] = damping[n] * (field[n] + factor[n] * (first[n] + second[n])) + TINY


@compiled
def _velocities(fields, medium, strides, at, size, work):
    p, q, r = work[0, :size], work[1, :size], work[2, :size]
    for a in range(3):
        b, c = (a + 1) % 3, (a + 2) % 3
        _slope(fields[ZZ + a], at, strides[a], p)
        _slope(fields[YX + c], at - strides[b], strides[b], q)
        _slope(fields[YX + b], at - strides[c], strides[c], r)
        for n in range(size):
            q[n] += r[n]
        _add(fields[a, at:], medium[8, at:], medium[a, at:], p, q)


@compiled
def _stresses(fields, medium, strides, at, size, work):
    p, q, r, pressure = work[0, :size], work[1, :size], work[2, :size], work[3, :size]
    twice_rigid, lame, damping = medium[6, at:], medium[7, at:], medium[8, at:]
    for a in range(3):
        b, c = (a + 1) % 3, (a + 2) % 3
        _slope(fields[b], at, strides[c], p)
        _slope(fields[c], at, strides[b], q)
        _add(fields[YX + a, at:], damping, medium[3 + a, at:], p, q)
    for a in range(3):
        _slope(fields[a], at - strides[a], strides[a], work[a, :size])
    for n in range(size):
        pressure[n] = lame[n] * (p[n] + q[n] + r[n])
    for a in range(3):
        stress, strain = fields[ZZ + a, at:], work[a, :size]
        for n in range(size):
            stress[n] = damping[n] * (stress[n] + pressure[n] + twice_rigid[n] * strain[n]) + TINY


@compiled
def _mirror(fields, which, plane, nx):
    """Fill a plane's rows beyond the mirror, for the fields that are differenced across it."""
    for k in which:
        odd = k in (VY, YX, ZY)
        for row in range(1, GHOST + 1):
            image = fields[k, plane + (GHOST - row) * nx :]
            real = fields[k, plane + (GHOST + row - odd) * nx :]
            for n in range(nx):
                image[n] = -real[n] if odd else real[n]


@compiled
def _propagate(medium, shape, wavelet, every, source, taps, fields, work, out):
    """Axes are z, y, x. `medium` is three buoyancies, three rigidities, 2μ, λ and the damping."""
    nz, ny, nx = shape
    strides = ny * nx, nx, 1
    for step in range(wavelet.size):
        if step % every == 0:
            for k in range(taps.shape[0]):
                out[k, step // every] = fields[taps[k, 0], taps[k, 1]]
        for half in range(2):
            for plane in range(2 * ny * nx, (nz - 2) * ny * nx, ny * nx):
                end = plane + (ny - 2) * nx
                for at in range(plane + GHOST * nx, end, CHUNK):
                    if half == 0:
                        _velocities(fields, medium, strides, at, min(CHUNK, end - at), work)
                    else:
                        _stresses(fields, medium, strides, at, min(CHUNK, end - at), work)
                if half == 0 and plane <= source < plane + ny * nx:
                    fields[VZ, source] += wavelet[step]
                _mirror(fields, (VZ, VY, VX) if half == 0 else (YY, YX, ZY), plane, nx)


def shoot(mine: Mine, rock: np.ndarray, roof: int, floor: int, source: int) -> np.ndarray:
    """Return one shot as [roof or floor, z or x, channel, sample], from rock [4, z, y, x], z up.

    `roof` and `floor` are the rows of rock that face the opening. Time zero is the wavelet's peak.
    """
    layout = mine.frequency_hz, mine.cell_m, mine.dt_s, mine.samples, mine.offsets_m
    inputs = repr((*layout, roof, floor, source)).encode() + np.log1p(1e3 * rock).round(3).tobytes()
    return cached_shot("drift", inputs, lambda: _solved(mine, rock, roof, floor, source))


def _solved(mine: Mine, rock: np.ndarray, roof: int, floor: int, source: int) -> np.ndarray:
    rock = np.pad(rock, ((0, 0), (0, 0), (GHOST, 0), (0, 0)), "reflect")
    shape = rock.shape[1:]
    every = int(np.ceil(mine.dt_s * rock[0].max() / (0.485 * mine.cell_m)))
    step_s, lead = mine.dt_s / every, round(1.25 / mine.frequency_hz / mine.dt_s)
    cells = source + np.rint(np.array(mine.offsets_m) / mine.cell_m).astype(int)
    faces = (VZ, roof - 1), (VX, roof), (VZ, floor), (VX, floor)
    taps = [(k, np.ravel_multi_index((z, GHOST, x), shape)) for k, z in faces for x in cells]
    out = np.zeros((len(taps), mine.samples + lead), np.float32)
    _propagate(
        _medium(mine, rock, step_s),
        shape,
        ricker(mine.frequency_hz, step_s, (mine.samples + lead) * every, lead * every),
        every,
        int(np.ravel_multi_index((roof - 1, GHOST, source), shape)),
        np.array(taps),
        np.zeros((9, rock[0].size + CHUNK), np.float32),
        np.zeros((4, CHUNK), np.float32),
        out,
    )
    return out[:, lead:].reshape(2, 2, len(cells), -1)


def _medium(mine: Mine, rock: np.ndarray, step_s: float) -> np.ndarray:
    vp, vs, density, inverse_q = rock
    stiff, rigid = (density * v**2 * step_s / mine.cell_m / 1e7 for v in (vp, vs))
    z, y, x = np.ogrid[: vp.shape[0], : vp.shape[1], : vp.shape[2]]
    edges = np.minimum(z, z.max() - z), y.max() - y, np.minimum(x, x.max() - x)
    inside = sum(np.clip(1 - cells / SPONGE, 0, None) ** 2 for cells in edges)
    with np.errstate(divide="ignore"):  # the opening has neither mass nor rigidity
        lightness = [1e7 * step_s / mine.cell_m / _between(density, a) for a in range(3)]
        shear = [1 / _between(1 / rigid, (a + 1) % 3, (a + 2) % 3) for a in range(3)]
    buoyancy = np.nan_to_num(lightness, posinf=0)
    damping = np.exp(-0.16 * inside - np.pi * mine.frequency_hz * step_s * inverse_q)
    parts = [*buoyancy, *shear, 2 * rigid, stiff - 2 * rigid, damping]
    return np.array(parts, np.float32).reshape(9, -1)


def _between(values: np.ndarray, *axes: int) -> np.ndarray:
    """Return the means of neighbours. The grid is one flat array, so its ends meet."""
    for axis in axes:
        values = (values + np.roll(values, -1, axis)) / 2
    return values


def check(mine: Mine) -> None:
    """Print a wave's speed and spreading in solid rock, and on a plane face, beside theory."""
    mine, channels = replace(mine, samples=180), [23, 47]
    apart_m = np.ptp(np.array(mine.offsets_m)[channels])
    for name, hollow, theory in (
        ("S wave", 0, "2500 m/s, as 1/r^1.0"),
        ("Rayleigh wave", 45, "2298 m/s, as 1/r^0.5"),
    ):
        rock = np.ones((4, 90, 50, 148), "f4")
        rock *= np.array([4330, 2500, 2200, 0], "f4")[:, None, None, None]  # a Poisson solid
        rock[:, :hollow] = 0
        near, far = np.abs(hilbert(shoot(mine, rock, 45, 10, 26)[0, 0, channels], 4096))
        peaks = (np.clip(each - 0.8 * each.max(), 0, None) for each in (near, far))
        near_s, far_s = (np.average(np.arange(4096), weights=each) * mine.dt_s for each in peaks)
        spreading = np.log2(near.max() / far.max())
        print(f"{name}: {apart_m / (far_s - near_s):.0f} m/s, as 1/r^{spreading:.2f} ({theory})")
