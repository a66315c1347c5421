"""A line as its baseline shows it: what boreholes are tied to."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from minemon.model.analysis import Analysis, Stack
from minemon.model.arrays import Array
from minemon.model.survey import Axis
from minemon.model.wells import Place


@dataclass(frozen=True)
class Profile:
    """Arrays are [horizon, position], with NaN where a horizon was not picked."""

    horizons: tuple[str, ...]
    positions_m: Array
    time_s: Array
    stacking_m_s: Array
    law_m: Array  # distance by the velocity law
    stack: Stack  # at the same positions
    axis: Axis
    reach_m: float  # a borehole this near to a pick meets the same rock

    def along_and_across(self, place: Place) -> tuple[float, float]:
        """Return a place's position on the line, and how far it lies to its left."""
        if place.y_m is None:
            return place.x_m, 0.0
        xy_m = np.array([place.x_m, place.y_m])
        along_m = float(self.axis.positions_m(xy_m))
        here, ahead = self.axis.xy_m(np.array([along_m, along_m + 1]))
        side = np.sign(np.linalg.det([ahead - here, xy_m - here]))
        return along_m, float(side * np.linalg.norm(xy_m - here))

    def off_m(self, row: int, place: Place) -> float:
        """Return the distance from a place to a horizon's nearest pick."""
        along_m, across_m = self.along_and_across(place)
        picked_m = self.positions_m[np.isfinite(self.time_s[row])]
        return float(np.hypot(np.abs(picked_m - along_m).min(initial=np.inf), across_m))


def profile_of(references: Sequence[Analysis], axis: Axis, reach_m: float) -> Profile:
    """Return the line from its baseline and the surveys that added to it. The earlier one holds."""
    first = references[0]
    positions_m = np.unique(np.concatenate([r.layers.positions_m for r in references]).round(6))
    picks = np.full((3, len(first.layers.names), positions_m.size), np.nan)
    amplitudes = np.zeros((positions_m.size, first.stack.times_s.size))
    for reference in references:
        layers = reference.layers
        columns = np.searchsorted(positions_m, layers.positions_m.round(6))
        own = np.array([layers.time_s, layers.velocity_m_s, layers.distance_m])
        picks[..., columns] = np.where(np.isnan(picks[0][:, columns]), own, picks[..., columns])
        for column in columns[~amplitudes[columns].any(axis=1)]:
            amplitudes[column] = _trace(reference.stack, positions_m[column], first.stack.times_s)
    stack = Stack(positions_m, first.stack.times_s, amplitudes)
    time_s, stacking_m_s, law_m = picks
    return Profile(
        first.layers.names, positions_m, time_s, stacking_m_s, law_m, stack, axis, reach_m
    )


def _trace(stack: Stack, position_m: float, times_s: Array) -> Array:
    trace = stack.amplitudes[np.abs(stack.positions_m - position_m).argmin()]
    return np.interp(times_s, stack.times_s, np.nan_to_num(trace), left=0, right=0)
