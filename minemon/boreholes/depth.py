"""Depth conversion: fit the models to the tops, and test them on unseen boreholes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from minemon.boreholes.depth_models import BLEND, Blend, Predictors, fit_blend, independent_sigma
from minemon.boreholes.misfit import rms, standard_error
from minemon.boreholes.tops_grid import TopsGrid, arrange
from minemon.errors import DataError
from minemon.model.arrays import Array, Mask
from minemon.model.wells import HorizonTimes, Top

# With one site to spare, some model of the eight fits well by luck and would take all the weight.
SPARE_SITES = 2
# Beyond this many sites they are left out in groups, which hardly alters the error.
MOST_FOLDS = 50


@dataclass(frozen=True)
class Score:
    """How well one model, or the blend, gives one horizon. NaN where boreholes are too few."""

    sigma_m: float
    leave_one_out_m: float
    weight: float


@dataclass(frozen=True)
class HorizonFit:
    """One horizon's models."""

    name: str
    boreholes: int
    sites: int  # boreholes, with near-coincident ones counted once
    blend: Blend
    scores: dict[str, Score]  # the least leave-one-out error first, and the blend last

    @property
    def independent_sigma_m(self) -> float:
        """Return the blend's error if the models erred independently, which they rarely do."""
        return independent_sigma(self.blend.sigmas_m[self.blend.weights > 0])


@dataclass(frozen=True)
class DepthModel:
    """The fitted horizons, the nearest first, and the tops that they pass through."""

    horizons: tuple[HorizonFit, ...]
    tops: TopsGrid


def fit_depths(tops: Sequence[Top]) -> DepthModel:
    """Fit every model that the tops allow, and blend them. Tops without a time are passed over."""
    drilled = {top.horizon for top in tops if top.time_s > 0 and top.depth_m > 0}
    if not drilled:
        raise DataError("no top has both a depth and a time", "Fill in depth_m and time_ms")
    grid = arrange([top for top in tops if top.time_s > 0 and top.horizon in drilled])
    blends = _fit_downward(grid, np.zeros(len(grid.wells), dtype=bool), SPARE_SITES)
    chain = zip(downward(blends, grid.times), _blind_errors(grid), strict=True)
    horizons = (_scored(grid, row, *fitted, blind) for row, (fitted, blind) in enumerate(chain))
    return DepthModel(tuple(horizons), grid)


def _predictors(times: HorizonTimes, row: int, depth_above_m: Array) -> Predictors:
    time_above_s = times.time_s[row - 1] if row else np.full_like(depth_above_m, np.nan)
    return Predictors(times.time_s[row], times.stacking_m_s[row], time_above_s, depth_above_m)


def downward(blends: Sequence[Blend], times: HorizonTimes) -> Iterator[tuple[Blend, Predictors]]:
    """Yield each blend with its predictors, which hold the predicted depth of the one above."""
    above_m = np.full(times.time_s.shape[1], np.nan)
    for row, blend in enumerate(blends):
        known = _predictors(times, row, above_m)
        yield blend, known
        above_m = blend.depth_m(known)


def _fit_downward(grid: TopsGrid, hidden: Mask, least_spare: int) -> list[Blend]:
    """Fit each horizon in turn, without the hidden boreholes."""
    blends = []
    drilled_m = predicted_m = np.full(len(grid.wells), np.nan)
    for row, depth_m in enumerate(np.where(hidden, np.nan, grid.depth_m)):
        drilled, known = (_predictors(grid.times, row, each) for each in (drilled_m, predicted_m))
        blends.append(fit_blend(drilled, known, depth_m, grid.sites[row], least_spare))
        drilled_m, predicted_m = depth_m, blends[-1].depth_m(known)
    return blends


def _blind_errors(grid: TopsGrid) -> Iterator[dict[str, list[float]]]:
    """Yield each horizon's errors, by model, at boreholes that no horizon's fit or weights saw."""

    @cache
    def without(hidden: tuple[bool, ...]) -> list[tuple[Blend, Predictors]]:
        blends = _fit_downward(grid, np.array(hidden), SPARE_SITES - 1)
        return list(downward(blends, grid.times))

    for row, sites in enumerate(grid.sites):
        errors_m: dict[str, list[float]] = {}
        for fold in range(min(sites.max() + 1, MOST_FOLDS)):
            hidden = (sites >= 0) & (sites % MOST_FOLDS == fold)
            blend, known = without(tuple(hidden))[row]
            for name, depth_m in blend.by_model_m(known).items():
                errors_m.setdefault(name, []).extend((depth_m - grid.depth_m[row])[hidden])
        yield errors_m


def _scored(
    grid: TopsGrid, row: int, blend: Blend, known: Predictors, blind_m: dict[str, list[float]]
) -> HorizonFit:
    """Score the models that had a site to spare: any other passes through its boreholes."""
    scores = {
        fit.model.name: Score(float(sigma_m), rms(blind_m.get(fit.model.name, [])), float(weight))
        for fit, sigma_m, weight, spare in zip(
            blend.fits, blend.sigmas_m, blend.weights, blend.spare_sites, strict=True
        )
        if spare > 0
    }
    ranked = dict(
        sorted(scores.items(), key=lambda item: np.nan_to_num(item[1].leave_one_out_m, nan=np.inf))
    )
    sigma_m = standard_error(blend.depth_m(known) - grid.depth_m[row]) if scores else np.nan
    ranked[BLEND] = Score(sigma_m, rms(blind_m[BLEND]), 1.0)
    sites = grid.sites[row]
    name = grid.times.horizons[row]
    return HorizonFit(name, int(np.sum(sites >= 0)), int(sites.max()) + 1, blend, ranked)
