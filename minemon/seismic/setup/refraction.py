"""The first breaks' travel-time curve, and what it says of the ground under a line.

Nothing arrives before the first break, and it has taken the fastest way. So its time rises ever
more slowly with offset, and its slope is the slowness of the deepest rock that it has reached.
"""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Geometry
from minemon.model.survey import Survey

FASTEST_M_S = 6500.0  # P in hard rock
FASTEST_SOIL_M_S = 1200.0  # P above the water table. In loosened rock or in coal it is faster.
LEAST_SPEED_UP = 1.5  # from a soil to the water table or the rock under it
# A first break has this many times the power of all that came before it, and this share of its
# trace's peak power. What is fainter is crosstalk.
LEAST_RISE, FAINTEST = 10.0, 1e-6
KNOTS = (0.04, 0.1, 0.2, 0.4, 1.0)  # quantiles of offset at which the curve may bend
EARLY_SHARE = 0.25  # of the picks lie before the curve: a wrong pick is nearly always a later wave
# Of the RMS velocity that the first breaks show: no reflection stacks more slowly. Underground the
# first break is P and a reflection may be S. At the surface, S lies within the ground roll.
SLOWEST_SHARE = {"underground": 0.4, "surface": 0.6}
LEAST_AGREEING = 1 / 3  # of the traces break within half a period of a curve that is believed


@dataclass(frozen=True)
class FirstBreaks:
    """A travel-time curve of straight pieces, from the nearest offset to the farthest."""

    offsets_m: Array
    times_s: Array

    @property
    def speeds_m_s(self) -> Array:
        """Return the speed along each piece."""
        return 1 / np.maximum(np.diff(self.times_s) / np.diff(self.offsets_m), 1 / FASTEST_M_S)

    @property
    def intercepts_s(self) -> Array:
        """Return each piece's time at zero offset."""
        return self.times_s[:-1] - self.offsets_m[:-1] / self.speeds_m_s

    @property
    def in_soil(self) -> bool:
        """Return whether the first breaks start at a soil's speed, and then find faster ground."""
        nearest_m_s, farthest_m_s = self.speeds_m_s[[0, -1]]
        return bool(nearest_m_s < min(FASTEST_SOIL_M_S, farthest_m_s / LEAST_SPEED_UP))

    def stacking_m_s(self, time_s: float) -> float:
        """Return the RMS velocity of the ground down to a two-way time: V² = Σv²Δt / t.

        Under slower ground, a refractor's two-way time is a little more than its intercept.
        """
        tops_s = np.clip([0, *self.intercepts_s[1:], time_s], 0, time_s)
        return float(np.sqrt(self.speeds_m_s**2 @ np.diff(tops_s) / time_s))

    def slowest_m_s(self, time_s: float, geometry: Geometry) -> float:
        """Return the lowest stacking velocity that a reflection at a two-way time can have."""
        return SLOWEST_SHARE[geometry] * self.stacking_m_s(time_s)


def first_breaks(survey: Survey, rows: Indices, period_s: float) -> FirstBreaks | None:
    """Return the curve of some traces, or None if no wave runs to them from the source."""
    from scipy.optimize import nnls  # slow to load, and only a line's set-up needs it

    picks_s = _picks_s(survey, rows, period_s)
    offsets_m, picks_s = survey.offsets_m[rows][picks_s > 0], picks_s[picks_s > 0]
    if picks_s.size < LEAST_AGREEING * rows.size or not np.ptp(offsets_m):
        return None
    knots_m = np.unique(np.quantile(offsets_m, [0, *KNOTS]).round(3))
    # Sums of these ramps, with no negative weight, are the curves that rise ever more slowly.
    ramps = np.column_stack([np.ones(picks_s.size), np.minimum.outer(offsets_m, knots_m[1:])])
    weights = np.ones(picks_s.size)
    for _ in range(40):  # quantile regression, by reweighted least squares
        sizes = nnls(ramps * weights[:, None], picks_s * weights)[0]
        late = (picks_s - ramps @ sizes) / period_s
        weights = np.sqrt(np.where(late > 0, EARLY_SHARE, 1 - EARLY_SHARE) / (np.abs(late) + 0.02))
    curve = FirstBreaks(knots_m, sizes[0] + np.minimum.outer(knots_m, knots_m[1:]) @ sizes[1:])
    agreeing = np.count_nonzero(np.abs(late) < 0.5) >= LEAST_AGREEING * rows.size
    # Where the first thing to arrive is a reflection, it is late even beside the source.
    return curve if agreeing and curve.intercepts_s[0] < np.ptp(curve.times_s) / 2 else None


def _picks_s(survey: Survey, rows: Indices, period_s: float) -> Array:
    """Return when each trace's power first rises far above all before it, or NaN."""
    width = max(round(period_s / 8 / survey.dt_s), 1)
    # A short difference drops the slow noise, and unlike a band-pass it does not ring in advance.
    smooth = uniform_filter1d(survey.traces[rows].astype(float), width, axis=1)
    power, times_s = (smooth[:, width:] - smooth[:, :-width]) ** 2, survey.times_s[width:]
    power /= power.max(axis=1, keepdims=True) + 1e-300
    after = uniform_filter1d(power, 2 * width + 1, axis=1, origin=-width)
    # Before the record began, there was noise like that of its quietest part.
    quiet = 4 * width * np.quantile(after, 0.25, axis=1, keepdims=True)
    before = (np.cumsum(power, axis=1) - power + quiet) / (np.arange(times_s.size) + 4 * width)
    times_s = times_s + width * survey.dt_s
    clear = after > LEAST_RISE * (before + FAINTEST)
    clear &= times_s > survey.offsets_m[rows, None] / FASTEST_M_S
    return np.where(clear.any(axis=1), times_s[clear.argmax(axis=1)], np.nan)
