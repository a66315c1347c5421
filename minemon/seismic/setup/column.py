"""The geologist's column: which wave to follow, and when its reflections should arrive."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from minemon.model.arrays import Array
from minemon.model.parameters import FLOOR, Bed, FloorBed, Horizon, Parameters, Wave

USUAL_VP_OVER_VS = math.sqrt(3)  # of a Poisson solid, for a column that gives one type of wave
RANGE_RATIOS = (0.8, 1.2)  # of the slowest and the fastest stacking velocity
# How far a bed's velocity is expected to lie from the column's, and from the nearest rock's.
COLUMN_SHARE, RANGE_SHARE = 0.06, 0.13


def bed_velocities_m_s(beds: Sequence[Bed], wave: Wave, vp_over_vs: float | None) -> Array:
    """Return each bed's velocity, from the other wave's where need be; NaN where it has none."""
    ratio = (vp_over_vs or USUAL_VP_OVER_VS) ** (1 if wave == "P" else -1)
    other: Wave = "S" if wave == "P" else "P"
    return np.array(
        [bed.velocity_m_s(wave) or ratio * (bed.velocity_m_s(other) or np.nan) for bed in beds]
    )


def velocity_range_m_s(beds: Sequence[Bed], velocities_m_s: Array) -> tuple[float, float]:
    """Return a range that holds the stacking velocity of every bed's far side."""
    times_s = np.diff([0, *(bed.to_m for bed in beds)]) / velocities_m_s
    stacking_m_s = np.sqrt(np.cumsum(velocities_m_s**2 * times_s) / np.cumsum(times_s))
    return RANGE_RATIOS[0] * float(stacking_m_s.min()), RANGE_RATIOS[1] * float(stacking_m_s.max())


def predicted_horizons(
    beds: Sequence[Bed], velocities_m_s: Array, delay_s: float
) -> tuple[Horizon, ...]:
    """Return each bed's far side as a horizon, whose reflection is late by the given delay."""
    times_s = delay_s + 2 * np.cumsum(np.diff([0, *(bed.to_m for bed in beds)]) / velocities_m_s)
    return tuple(
        Horizon(bed.name, time_s, predicted_s=time_s, predicted_m_s=speed, predicted_m=bed.to_m)
        for bed, time_s, speed in zip(beds, times_s.tolist(), velocities_m_s.tolist(), strict=True)
    )


def floor_beds(beds: Sequence[Bed] | None, parameters: Parameters) -> tuple[FloorBed, ...]:
    """Return the intervals under the floor. A bed thinner than a wavelength joins the one before.

    Without a column, they are one bed like the roof's first, half as deep as the roof is watched.
    """
    roof = parameters.merged()
    usual_m_s = roof[0].velocity_m_s if roof else None
    usual_m_s = usual_m_s or parameters.mid_range_m_s
    watched_m = usual_m_s * roof[-1].usual_s / 2 if roof else parameters.spread_m / 2
    beds = beds or [Bed(FLOOR, round(watched_m / 2))]
    vp_over_vs = parameters.waves.vp_over_vs if parameters.waves else None
    given_m_s = min(
        (bed_velocities_m_s(beds, wave, vp_over_vs) for wave in ("P", "S")),
        key=lambda each: np.nansum(np.abs(np.log(each / usual_m_s))),
    )
    kept: list[FloorBed] = []
    for bed, speed_m_s in zip(beds, given_m_s.tolist(), strict=True):
        share = RANGE_SHARE if math.isnan(speed_m_s) else COLUMN_SHARE
        speed_m_s = usual_m_s if math.isnan(speed_m_s) else speed_m_s
        if kept and bed.to_m - kept[-1].to_m < speed_m_s * parameters.period_s:
            kept[-1] = replace(kept[-1], to_m=bed.to_m)
        else:
            kept.append(FloorBed(bed.name, bed.to_m, speed_m_s, share * speed_m_s))
    return tuple(kept)
