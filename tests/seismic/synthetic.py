"""Records whose every arrival is written down in closed form."""

from dataclasses import replace

import numpy as np

from minemon.model.parameters import Hints, Horizon
from minemon.model.survey import Records
from minemon.seismic.analysis import analyse
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.setup.estimation import estimate_parameters

FREQUENCY_HZ, DT_S, SAMPLES = 400.0, 0.0002, 400
TIMES_S, INTERVALS_M_S = np.array([0.016, 0.031, 0.047]), np.array([2500.0, 2350.0, 2250.0])
HINTS = Hints(
    velocity_range_m_s=(1900, 2900),
    band_hz=(200, 800),
    horizons=tuple(Horizon(f"H{n}", time_s) for n, time_s in enumerate(TIMES_S.tolist(), 1)),
)


def ricker(arrivals_s, frequency_hz=FREQUENCY_HZ, dt_s=DT_S, samples=SAMPLES):
    """Return [trace, sample] with a wavelet at each arrival."""
    phase = (np.pi * frequency_hz * (dt_s * np.arange(samples) - arrivals_s[:, None])) ** 2
    return (1 - 2 * phase) * np.exp(-phase)


def rms_velocities(times_s, intervals_m_s):
    return np.sqrt(np.cumsum(intervals_m_s**2 * np.diff(times_s, prepend=0)) / times_s)


def hyperbolas(times_s=TIMES_S, intervals_m_s=INTERVALS_M_S):
    """Return the flat layers' reflections, each a function of midpoint and offset."""
    pairs = zip(times_s, rms_velocities(times_s, intervals_m_s), strict=True)
    return [lambda _, x, t=t, v=v: np.hypot(t, x / v) for t, v in pairs]


def straight(speed_m_s):
    return lambda _, x: x / speed_m_s


def shoot(
    events=None,
    *,
    shots_m=range(0, 120, 4),
    offsets_m=range(2, 62, 2),
    noise=0.1,
    jitter_s=0.0,
    late_s=0.0,
    sideways_m=lambda x: 0 * x,
    dt_s=DT_S,
    samples=SAMPLES,
    seed=0,
):
    """Return a spread rolled along x. An event is a travel time, or one with its amplitude."""
    random = np.random.default_rng(seed)
    shot, channel = np.indices((len(shots_m), len(offsets_m))).reshape(2, -1)
    source_m = np.array(shots_m, float)[shot]
    receiver_m = source_m + np.array(offsets_m, float)[channel]
    source, receiver = (np.column_stack([x, sideways_m(x)]) for x in (source_m, receiver_m))
    distances_m = np.linalg.norm(receiver - source, axis=1)
    triggers_s = random.normal(late_s, jitter_s, len(shots_m))[shot]
    traces = random.normal(0, noise, (shot.size, samples))
    for event in hyperbolas() if events is None else events:
        times, amplitude = event if isinstance(event, tuple) else (event, 1)
        arrivals_s = times((source_m + receiver_m) / 2, distances_m) + triggers_s
        traces += amplitude * ricker(arrivals_s, dt_s=dt_s, samples=samples)
    live = np.ones(shot.size, bool)
    return Records(
        traces.astype(np.float32), dt_s, 0.0, source, receiver, shot, channel, live, "test", None
    )


def scaled(records, length, time):
    """Return the same experiment with every distance and every time multiplied."""
    return replace(
        records,
        dt_s=records.dt_s * time,
        source_xy_m=records.source_xy_m * length,
        receiver_xy_m=records.receiver_xy_m * length,
    )


def placed(records):
    return place(records, fit_axis(records))


def analysed(records, hints=HINTS):
    survey = placed(records)
    return analyse(survey, estimate_parameters(survey, hints))


def middle(values):
    """Return each horizon's median along the line."""
    return np.nanmedian(values, axis=1)
