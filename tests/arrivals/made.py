"""Stations, and records of straight rays between them, whose times are known exactly."""

import numpy as np

from minemon.model.survey import Picks, Records
from tests.formats.writers import segy_bytes

SPEED_M_S, HZ, DT_S, SAMPLES = 4000.0, 600.0, 1e-4, 300
GRID_M = np.array([52_300.0, 18_700.0, -410.0])


def path(corners, step_m):
    """Return stations [station, 3] along the corners, half a step from the first."""
    corners = np.array([(*corner, 0)[:3] for corner in corners], float)
    gone_m = np.cumsum([0, *np.linalg.norm(np.diff(corners, axis=0), axis=1)])
    at_m = np.arange(step_m / 2, gone_m[-1], step_m)
    return np.transpose([np.interp(at_m, gone_m, each) for each in corners.T])


def every_pair(sources, receivers):
    return np.repeat(sources, len(receivers), axis=0), np.tile(receivers, (len(sources), 1))


def rolled(stations, reach):
    """Return the pairs of stations that are at most so many steps apart."""
    steps = np.arange(len(stations))
    i, j = np.nonzero(np.abs(steps - steps[:, None]) <= reach)
    return stations[i], stations[j]


RIBS = [(0, 0), (30, 0), (30, 30), (0, 30), (0, 0)]
PILLAR = every_pair(path(RIBS, 7.5), path(RIBS, 3))
PANEL = every_pair(path([(0, 0), (80, 0)], 5), path([(0, 50), (80, 50)], 3))
HOLES = every_pair(path([(0, 0, 0), (0, 0, -40)], 2.5), path([(12, 16, 0), (12, 16, -40)], 2))


def disc(centre_m, radius_m, change_pct):
    """Return the velocity of rock that has a round body with a soft edge."""

    def velocity_m_s(points):
        apart = np.linalg.norm(points - (*centre_m, 0)[:3], axis=-1) / radius_m
        return SPEED_M_S * (1 + change_pct / 100 * 0.5**apart**4)

    return velocity_m_s


SOUND = disc((0, 0), 1, 0)


def straight_times_s(ends, velocity_m_s=SOUND):
    sources, receivers = ends
    shares = (np.arange(200) + 0.5)[:, None, None] / 200
    slowness = np.mean(1 / velocity_m_s(sources + shares * (receivers - sources)), axis=0)
    return slowness * np.linalg.norm(receivers - sources, axis=1)


def picks(ends, times_s, sigma_s, seed=0):
    noise_s = np.random.default_rng(seed).normal(0, sigma_s, len(times_s))
    return Picks(*ends, times_s + noise_s, np.full(len(times_s), sigma_s))


def wavelet(times_s):
    """Return a damped sine that starts at each time."""
    cycles = np.maximum(np.arange(SAMPLES) * DT_S - times_s[:, None], 0) * HZ
    return np.sin(2 * np.pi * cycles) * (1 - np.exp(-12 * cycles)) * np.exp(-1.2 * cycles)


def records(ends, times_s, *, noise=0.02, shear=0.0, seed=0):
    """Return records with P at these times, and S, of size `shear`, at 1.8 times them."""
    traces = wavelet(times_s) + shear * wavelet(1.8 * times_s)
    traces += np.random.default_rng(seed).normal(0, noise, traces.shape)
    shot = np.cumsum([1, *np.diff(ends[0], axis=0).any(axis=1)])
    channel = 1 + np.arange(shot.size) - np.searchsorted(shot, shot)
    return Records(
        *(traces.astype(np.float32), DT_S, 0.0, ends[0][:, :2], ends[1][:, :2], shot, channel),
        *(np.ones(shot.size, bool), "made", None),
        elevations_m=np.transpose([ends[0][:, 2], ends[1][:, 2]]),
    )


def write_survey(file, ends, velocity_m_s=SOUND, **more):
    return write_records(file, ends, straight_times_s(ends, velocity_m_s), **more)


def write_records(file, ends, times_s, **more):
    """Write SEG-Y on the mine's grid."""
    made = records([each + GRID_M for each in ends], times_s, **more)
    source_cm, receiver_cm = 100 * made.elevations_m.T
    file.parent.mkdir(parents=True, exist_ok=True)
    fields = {(45, "i4"): source_cm, (41, "i4"): receiver_cm, (69, "i2"): -100}
    file.write_bytes(segy_bytes(made, fields=fields))
    return file
