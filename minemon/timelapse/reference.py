"""What is kept of a baseline, so that later surveys can be measured against it."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.errors import DataError
from minemon.model.analysis import Layers
from minemon.model.arrays import Array, Complex, Indices, Mask
from minemon.model.recipe import Recipe
from minemon.model.survey import Survey
from minemon.seismic.velocity.layers import THINNEST_PERIODS
from minemon.timelapse.matching.arrivals import (
    clear_events,
    fit_first_arrival,
    neighbour_likeness,
    trigger_delays,
)
from minemon.timelapse.matching.conditioning import condition
from minemon.timelapse.matching.pairing import Layout
from minemon.timelapse.matching.windows import LEAD_PERIODS, SAMPLES_PER_PERIOD

MOST_SLOWING = 0.55  # of slowness: a drop of 35 %. Rock that has lost more no longer reflects
SPARE_PERIODS = 4  # kept after the last reflection, for a late trigger
# These bound the memory of a comparison to about a gigabyte, whatever the surveys' size.
MOST_TRACES, MOST_SAMPLES = 100_000, 30_000_000


@dataclass(frozen=True)
class Moveout:
    """When the baseline's events arrive, in periods. Event 0 is the first arrival."""

    positions_m: Array
    zero_offset: Array  # [horizon, position], with no gaps
    stacking_m: Array  # [horizon, position]; velocity in metres a period
    interval_m: Array  # [horizon]; the line's usual interval velocity, in metres a period
    first_intercept: float = 0.0
    first_slowness: float = 0.0  # periods a metre

    @classmethod
    def of(cls, layers: Layers, period_s: float) -> "Moveout":
        """Return the reflections' moveout, with unpicked stretches bridged."""
        positions_m = layers.positions_m
        picked = np.isfinite(layers.time_s + layers.velocity_m_s)
        if not picked.any():
            raise DataError("No reflection was picked", "Check the line's horizons and velocities")
        times_s = _bridged(positions_m, np.where(picked, layers.time_s, np.nan))
        stacking_m_s = _bridged(positions_m, np.where(picked, layers.velocity_m_s, np.nan))
        interval_m_s = np.where(np.isfinite(layers.interval_m_s), layers.interval_m_s, stacking_m_s)
        usual_m_s = np.median(interval_m_s, axis=1)
        return cls(positions_m, times_s / period_s, stacking_m_s * period_s, usual_m_s * period_s)

    @property
    def wavelength_m(self) -> float:
        """Return the distance that the wave travels in a period."""
        return float(np.median(self.stacking_m))

    def vertical(self, midpoints_m: Array) -> Array:
        """Return the two-way times [trace, horizon] at zero offset."""
        return self._at(midpoints_m, self.zero_offset)

    def thicknesses_m(self, midpoints_m: Array) -> Array:
        """Return the thickness [trace, interval] of each interval."""
        durations = np.diff(self.vertical(midpoints_m), prepend=0)
        return np.maximum(durations, THINNEST_PERIODS) * self.interval_m / 2

    def times(self, layout: Layout) -> Array:
        """Return the arrival times [trace, event]."""
        across = layout.offsets_m[:, None] / self._at(layout.midpoints_m, self.stacking_m)
        first = self.first_intercept + self.first_slowness * layout.offsets_m
        return np.column_stack([first, np.hypot(self.vertical(layout.midpoints_m), across)])

    def _at(self, midpoints_m: Array, values: Array) -> Array:
        return np.column_stack([np.interp(midpoints_m, self.positions_m, row) for row in values])


@dataclass(frozen=True)
class Reference:
    """A baseline, conditioned. Only `comparison.compare` needs to look inside."""

    recipe: Recipe
    layers: Layers
    followed: Mask  # [horizon of the layers]; False for one that was picked nowhere
    moveout: Moveout  # of the followed horizons
    dt_s: float
    layout: Layout  # of all the traces, dead ones too
    kept: Mask  # [trace]; the live ones, thinned if they are very many
    traces: Complex  # [kept trace, sample]
    triggers: Array  # [kept trace]; how late its shot is, in periods
    clear: Mask  # [kept trace, event]; False where something stronger covers the event
    likeness: Array  # [kept trace, event]; of each window with the next receiver's


def prepare(survey: Survey, layers: Layers, recipe: Recipe) -> Reference:
    """Return a baseline, made ready for any number of comparisons.

    Raises DataError if no reflection was picked in it.
    """
    moveout = Moveout.of(layers, recipe.period_s)
    layout = Layout.of(survey)
    latest = moveout.times(layout).max() * (1 + MOST_SLOWING)
    latest = min(latest, survey.times_s[-1] / recipe.period_s) + SPARE_PERIODS
    samples = int((LEAD_PERIODS + latest) * SAMPLES_PER_PERIOD)
    chosen = _thinned(np.flatnonzero(survey.live), samples)
    traces, kept = condition(survey, chosen, recipe, samples), Layout.of(survey, chosen)
    intercept, slowness = fit_first_arrival(
        traces, kept.offsets_m, moveout.times(kept)[:, 1], recipe
    )
    moveout = replace(moveout, first_intercept=intercept, first_slowness=slowness)
    triggers = trigger_delays(traces, moveout.times(kept), kept.shot)
    times = moveout.times(kept) + triggers[:, None]
    return Reference(
        recipe=recipe,
        layers=layers,
        followed=np.isfinite(layers.time_s + layers.velocity_m_s).sum(axis=1) > 0,
        moveout=moveout,
        dt_s=survey.dt_s,
        layout=layout,
        kept=np.isin(np.arange(survey.live.size), chosen),
        traces=traces,
        triggers=triggers,
        clear=clear_events(traces, times, kept, recipe),
        likeness=neighbour_likeness(traces, times, kept),
    )


def _thinned(live: Indices, samples: int) -> Indices:
    """Return the traces to keep: a fixed scatter of them, which favours no offset or shot."""
    most = min(MOST_TRACES, MOST_SAMPLES // samples)
    if live.size <= most:
        return live
    return np.sort(np.random.default_rng(0).choice(live, most, replace=False))


def _bridged(positions_m: Array, values: Array) -> Array:
    """Return the rows that have any value, with their gaps interpolated and lightly smoothed."""
    rows = [
        np.interp(positions_m, positions_m[known], row[known])
        for row, known in zip(values, np.isfinite(values), strict=True)
        if known.any()
    ]
    return gaussian_filter1d(np.array(rows), 1.0, axis=1, mode="nearest")
