"""Records of rock with one velocity and any shape of beds, by straight rays off gentle dips."""

from collections.abc import Callable, Sequence

import numpy as np

from minemon.model.survey import Survey

DEPTHS_M, SPEED_M_S, FREQUENCY_HZ, DT_S = np.array([20.0, 38.0, 56.0]), 2400.0, 400.0, 0.00025
SETTINGS = {
    "geometry": "underground",
    "velocity_range": [1900, 2900],
    "horizons": [
        {"name": f"H{k}", "time_ms": 2000 * depth_m / SPEED_M_S}
        for k, depth_m in enumerate(DEPTHS_M.tolist(), 1)
    ],
}

Shape = Callable[[np.ndarray], np.ndarray]
"""How much farther each horizon [horizon, place] lies than usual, at some positions."""


def flat(x_m):
    return np.zeros((DEPTHS_M.size, x_m.size))


def survey_of(
    shape: Shape = flat,
    slow: Sequence[tuple[int, float, float, float]] = (),
    length_m: float = 200,
    noise: float = 0.05,
    seed: int = 0,
) -> Survey:
    """Return a survey. `slow` gives each body's bed, its ends, and its drop in per cent."""
    pegs_m = np.arange(0, length_m + 1, 4.0)
    shot, channel = np.nonzero(np.abs(pegs_m - pegs_m[:, None]) <= 40)
    source_m, receiver_m = pegs_m[shot], pegs_m[channel]
    offsets_m, middle_m = np.abs(receiver_m - source_m), (source_m + receiver_m) / 2
    times_s, steps = DT_S * np.arange(320), (np.arange(40) + 0.5) / 40

    def wavelet(at_s):
        phase = (np.pi * FREQUENCY_HZ * (times_s - at_s[:, None])) ** 2
        return (1 - 2 * phase) * np.exp(-phase)

    white = np.random.default_rng(seed).standard_normal((shot.size, times_s.size))
    band = (np.fft.rfftfreq(times_s.size, DT_S) / FREQUENCY_HZ) ** 2
    traces = np.fft.irfft(np.fft.rfft(white) * band * np.exp(-band))
    traces = noise * traces / traces.std() + 5 * wavelet(offsets_m / SPEED_M_S)
    bounds_m = np.append(0, DEPTHS_M)
    for depth_m, strength in zip(DEPTHS_M[:, None] + shape(middle_m), (1, -0.9, 0.8), strict=True):
        z_m, slowness = depth_m[:, None] * steps, np.ones(shot.size)
        for bed, from_m, to_m, drop_pct in slow:
            for end_m in (source_m, receiver_m):
                x_m = end_m[:, None] + steps * (middle_m - end_m)[:, None]
                inside = (from_m <= x_m) & (x_m <= to_m)
                inside &= (bounds_m[bed] <= z_m) & (z_m < bounds_m[bed + 1])
                slowness += inside.mean(axis=1) / 2 * drop_pct / (100 - drop_pct)
        traces += strength * wavelet(np.hypot(2 * depth_m, offsets_m) * slowness / SPEED_M_S)
    live = np.ones(shot.size, bool)
    return Survey(
        traces.astype(np.float32), DT_S, 0.0, source_m, receiver_m, offsets_m, shot, channel, live
    )
