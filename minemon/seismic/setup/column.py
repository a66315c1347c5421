"""The geologist's column: which wave to follow, and when its reflections should arrive."""

import math
from collections.abc import Sequence

import numpy as np

from minemon.model.arrays import Array
from minemon.model.parameters import Bed, Horizon, Wave

USUAL_VP_OVER_VS = math.sqrt(3)  # of a Poisson solid, for a column that gives one type of wave
RANGE_RATIOS = (0.8, 1.2)  # of the slowest and the fastest stacking velocity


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
