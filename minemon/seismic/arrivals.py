"""When one reflection arrives on every trace, measured against the reflection's own stack."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.signal import hilbert

from minemon.arrays import Array
from minemon.recipe import Recipe
from minemon.seismic.compiled import kernel
from minemon.seismic.conditioning import SAMPLES_PER_PERIOD, Conditioned

# The window reaches this many periods to either side, where its taper comes to zero.
REACH_PERIODS = 1.5


@dataclass(frozen=True)
class Match:
    """Each trace's window compared with the pilot, which is the stack of them all."""

    correlation: Array  # complex [trace]; its phase over `angular_hz` is how late the trace is
    energy: Array  # [trace]; a trace shaped like the pilot has this for |correlation|²
    angular_hz: float  # the pilot's mean frequency, in radians a second
    centre_s: float  # how far the pilot's envelope lies after the middle of the window


def match_pilot(data: Conditioned, times_s: Array, weights: Array, recipe: Recipe) -> Match:
    """Compare an unstretched window of each trace, at the given time, with the pilot."""
    reach = math.ceil(REACH_PERIODS * SAMPLES_PER_PERIOD)
    lags_s = data.dt_s * np.arange(-reach, reach + 1)
    taper = np.cos(np.pi / 2 * np.clip(lags_s / (REACH_PERIODS * recipe.period_s), -1, 1))
    windows = _windows(data, times_s / data.dt_s - reach, lags_s.size) * taper.astype(np.float32)
    pilot = hilbert(weights.astype(np.float32) @ windows, 4 * lags_s.size)[: lags_s.size]
    power = np.abs(pilot).astype(float) ** 2
    if not power.any():
        nothing = np.zeros(times_s.size)
        return Match(nothing + 0j, nothing, 2 * np.pi / recipe.period_s, 0.0)
    pilot /= np.linalg.norm(pilot.real)
    turn = np.angle(np.vdot(pilot[:-1], pilot[1:]))
    return Match(
        correlation=(windows @ pilot.real + 1j * (windows @ pilot.imag)).astype(complex),
        energy=np.einsum("ts,ts->t", windows, windows).astype(float),
        angular_hz=max(float(turn) / data.dt_s, np.pi / 2 / recipe.period_s),
        centre_s=float(lags_s @ power**2 / np.sum(power**2)),
    )


def _windows(data: Conditioned, starts: Array, length: int) -> Array:
    """Return `length` samples of each trace from a fractional sample on; zero off the record."""
    whole = np.floor(starts).astype(np.int64)
    cut = _cut(data.traces.view(np.uint16), whole, length + 1).view(np.float16).astype(np.float32)
    late = (starts - whole).astype(np.float32)[:, None]
    return cut[:, :-1] * (1 - late) + cut[:, 1:] * late


@kernel
def _cut(bits: np.ndarray, starts: np.ndarray, length: int) -> np.ndarray:
    """Copy windows as bit patterns, since numba knows no float16."""
    out = np.zeros((bits.shape[0], length), np.uint16)
    for k in range(bits.shape[0]):
        for i in range(max(0, -starts[k]), min(length, bits.shape[1] - starts[k])):
            out[k, i] = bits[k, starts[k] + i]
    return out
