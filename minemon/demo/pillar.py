"""The demo's pillar: a square of salt that is shot all round, and whose core has begun to crack.

Rays are straight, and a weak core only delays them, so these records are kinder than real ones.
"""

from datetime import datetime

import numpy as np

from minemon.model.arrays import Array, Complex
from minemon.model.survey import Records

NAME = "pillar-4"
EVERY_VISITS = 3  # of the drifts' visits
# Places on the plan are x + iy. The pillar stands by the main haulage, square to the drifts.
CORNER_M, BEARING, SIDE_M, ELEVATION_M = 4920.8 + 8039.4j, 0.96 + 0.28j, 30.0, -412.0
SOURCE_STEP_M, RECEIVER_STEP_M = 7.5, 3.0
VELOCITY_M_S, FREQUENCY_HZ, DT_S, SAMPLES = 4400.0, 700.0, 1e-4, 200
CORE_M, CORE_RADIUS_M = 18 + 12j, 6.0  # from the corner, along the sides
CORE_DROPS_PCT = (0, 0, 1.8, 3.6)  # one a survey
NOISE, TRIGGER_JITTER_S = 0.04, 5e-5
_POINTS_ON_RAY = 60


def on_plan(places: Complex) -> Array:
    """Return x and y [..., 2] of places that are given from the pillar's corner."""
    turned = CORNER_M + BEARING * places
    return np.stack([turned.real, turned.imag], axis=-1)


def shoot(survey: int, day: datetime, seed: int) -> Records:
    """Return the records of one survey, counted from 0: every blow into every geophone."""
    random = np.random.default_rng(seed)
    blows, geophones = _round_the_ribs(SOURCE_STEP_M), _round_the_ribs(RECEIVER_STEP_M)
    shot, channel = np.indices((blows.size, geophones.size)).reshape(2, -1)
    sources, receivers = blows[shot], geophones[channel]
    apart = np.abs(np.linspace(sources, receivers, _POINTS_ON_RAY) - CORE_M) / CORE_RADIUS_M
    slowness = (
        np.mean(1 / (1 - CORE_DROPS_PCT[survey] / 100 * 0.5**apart**4), axis=0) / VELOCITY_M_S
    )
    times_s = slowness * np.abs(receivers - sources)
    times_s += random.normal(0, TRIGGER_JITTER_S, blows.size)[shot]
    cycles = FREQUENCY_HZ * np.maximum(DT_S * np.arange(SAMPLES) - times_s[:, None], 0)
    traces = np.sin(2 * np.pi * cycles) * (1 - np.exp(-12 * cycles)) * np.exp(-1.2 * cycles)
    return Records(
        traces=(traces + random.normal(0, NOISE, traces.shape)).astype(np.float32),
        dt_s=DT_S,
        delay_s=0.0,
        source_xy_m=on_plan(sources),
        receiver_xy_m=on_plan(receivers),
        shot=shot + 1,
        channel=channel + 1,
        live=np.ones(shot.size, bool),
        format="simulated",
        date=day,
        elevations_m=np.full((shot.size, 2), ELEVATION_M),
    )


def _round_the_ribs(step_m: float) -> Complex:
    corners = SIDE_M * np.array([0, 1, 1 + 1j, 1j, 0])
    return np.interp(np.arange(step_m / 2, 4 * SIDE_M, step_m), SIDE_M * np.arange(5), corners)
