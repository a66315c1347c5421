"""Tying a line to its boreholes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.boreholes.depth import DepthModel, fit_depths
from minemon.boreholes.prediction import cautions, predict_depths
from minemon.errors import DataError
from minemon.model.arrays import Array, Mask, read_off
from minemon.model.results import Analysis, Stack
from minemon.model.survey import Axis
from minemon.model.wells import Distances, HorizonTimes, Place, Top, name_key

# --------------------------------------------------------------------------------------------------
# A line as its baseline shows it: what boreholes are tied to.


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


# --------------------------------------------------------------------------------------------------
# Tying a line to its boreholes: each horizon's distance from the working, with its error.

# The law is good to a few per cent. A top that is off by this factor has another datum or unit,
# or belongs to another horizon.
MOST_MISFIT = 1.4
# Beyond this share, a given time and the line's pick are unlikely to be the same reflection.
MOST_TIME_MISFIT = 0.1

# One borehole cannot be checked against anything.
LEAST_SITES = 2
# The error of a horizon without tops, as a share of its distance from the nearest that has them:
# about how far an interval's velocity strays from the law.
UNDRILLED_ERROR_SHARE = 0.1


def match_tops(profile: Profile, tops: Sequence[Top]) -> tuple[list[Top], list[str]]:
    """Return the tops that can be tied, in the line's frame, and why the others cannot."""
    if not tops:
        raise DataError("no tops have been handed in", "Add a table of well, horizon and depth_m")
    rows = {name_key(name): row for row, name in enumerate(profile.horizons)}
    named = [top for top in tops if name_key(top.horizon) in rows]
    strange = ", ".join(dict.fromkeys(t.horizon for t in tops if name_key(t.horizon) not in rows))
    mismatch = f"The tops name {strange}, but the line's horizons are {', '.join(profile.horizons)}"
    if not named:
        raise DataError(mismatch, "Use the same names in the tops and in the line's settings")
    spellings = {name_key(top.well): top.well for top in named}
    matched, notes = [], [f"{mismatch}; those tops are left out."] if strange else []
    for top in named:
        well = spellings[name_key(top.well)]
        timed, note = _timed(profile, rows[name_key(top.horizon)], replace(top, well=well))
        matched += [timed] if timed else []
        notes += [note] if note and note not in notes else []
    return matched, notes


def _timed(profile: Profile, row: int, top: Top) -> tuple[Top | None, str | None]:
    if not top.place.is_known:
        return None, f"{top.well} is left out: no table of collars gives its place."
    along_m, across_m = profile.along_and_across(top.place)
    name, off_m = profile.horizons[row], profile.off_m(row, top.place)
    time_s, stacking_m_s, law_m = (
        float(read_off(profile.positions_m, values[row], along_m))
        for values in (profile.time_s, profile.stacking_m_s, profile.law_m)
    )
    if np.isnan(time_s):
        return None, f"{name} was not picked on the line, so its tops are left out."
    if off_m <= profile.reach_m:
        timed = Top(top.well, name, Place(along_m, 0.0), top.depth_m, time_s, stacking_m_s)
    elif top.time_s > 0:
        timed = Top(top.well, name, Place(along_m, across_m), top.depth_m, top.time_s)
    else:
        return None, f"{top.well} is left out: it is {off_m:.0f} m from the picks, without time_ms."
    expected_m = law_m * timed.time_s / time_s
    if top.depth_m > MOST_MISFIT * expected_m or top.depth_m < expected_m / MOST_MISFIT:
        return None, (
            f"{name} in {top.well} is left out: it is at {top.depth_m:g} m, but the velocity law "
            f"gives {expected_m:.0f} m. Depths count from the line, in metres."
        )
    if abs(top.time_s / timed.time_s - 1) > MOST_TIME_MISFIT:
        return timed, (
            f"{name} in {top.well} is given at {1000 * top.time_s:g} ms, but picked at "
            f"{1000 * time_s:.1f} ms, which is used. Check that it is the same horizon."
        )
    return timed, None


@dataclass(frozen=True)
class Tie:
    """A line's distances, and the models behind them."""

    distances: Distances
    law_m: Array  # [horizon, position]; what it corrects
    model: DepthModel  # x is the position on the line, and y the distance to its left
    by_model_m: dict[str, dict[str, Array]]  # by horizon, then by model: [position]
    notes: tuple[str, ...]


def tie_line(profile: Profile, tops: Sequence[Top]) -> Tie:
    """Return the tie, or raise DataError with the reason why there is none."""
    matched, notes = match_tops(profile, tops)
    model = _fitted(matched, notes)
    shape = profile.time_s.shape
    xy_m = np.broadcast_to(profile.positions_m[:, None] * [1, 0], (*shape, 2))
    times = HorizonTimes(profile.horizons, xy_m, profile.time_s, profile.stacking_m_s)
    depths = predict_depths(model, times)
    tied = np.array([name in depths for name in profile.horizons])
    if not tied.any():
        raise DataError("the horizons that have tops were not picked", "Check the line's horizons")
    distance_m, sigma_m = np.full((2, *shape), np.nan)
    for name, found in depths.items():
        row = profile.horizons.index(name)
        distance_m[row], sigma_m[row] = found.depth_m, found.sigma_m
    for row in np.flatnonzero(~tied).tolist():
        distance_m[row], sigma_m[row] = _carried(profile, row, tied, distance_m, sigma_m)
        notes.append(
            f"{profile.horizons[row]} has tops in fewer than {LEAST_SITES} boreholes: it is "
            "placed by the velocity law, scaled to the tied horizons, with a wider error."
        )
    ordered_m = np.where(np.isnan(distance_m), np.nan, np.fmax.accumulate(distance_m))
    return Tie(
        Distances(profile.horizons, profile.positions_m, ordered_m, sigma_m),
        profile.law_m,
        model,
        {name: found.by_model_m for name, found in depths.items()},
        (*notes, *cautions(model)),
    )


def _fitted(tops: Sequence[Top], notes: Sequence[str]) -> DepthModel:
    """Return the model of the horizons that have enough boreholes."""
    if any(top.depth_m > 0 for top in tops):
        model = fit_depths(tops)
        enough = {horizon.name for horizon in model.horizons if horizon.sites >= LEAST_SITES}
        if len(enough) == len(model.horizons):
            return model
        if enough:
            return fit_depths([top for top in tops if top.horizon in enough])
    cause = f"no horizon has tops in {LEAST_SITES} separate boreholes on the line."
    raise DataError(" ".join([cause, *notes[:3]]), "Hand in more tops, or correct these")


def _carried(
    profile: Profile, row: int, tied: Mask, distance_m: Array, sigma_m: Array
) -> tuple[Array, Array]:
    """Return an undrilled horizon, by the law stretched between its tied neighbours."""
    positions_m, law_m = profile.positions_m, profile.law_m[row]
    laws_m, distances_m, sigmas_m = (
        np.array([read_off(positions_m, each, positions_m) for each in values[tied]]).T
        for values in (profile.law_m, distance_m, sigma_m)
    )
    scale, share = (
        np.array([np.interp(*column) for column in zip(law_m, laws_m, ratios, strict=True)])
        for ratios in (distances_m / laws_m, sigmas_m / distances_m)
    )
    beyond_m = np.abs(laws_m - law_m[:, None]).min(axis=1)
    return scale * law_m, scale * np.hypot(share * law_m, UNDRILLED_ERROR_SHARE * beyond_m)
