"""Depth conversion: fit the models to the tops, test them on unseen boreholes, and predict."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.special import ndtr, stdtrit

from minemon.arrays import Array, Mask
from minemon.boreholes.blending import Blend, fit_blend, independent_sigma
from minemon.boreholes.depth_models import Predictors, standard_error
from minemon.boreholes.residuals import spread_residuals
from minemon.boreholes.sites import site_spacing_m
from minemon.boreholes.tops_grid import TopsGrid, arrange
from minemon.errors import DataError
from minemon.wells import HorizonTimes, Top, name_key

BLEND = "blend"
# With one site to spare, some model of the eight fits well by luck and would take all the weight.
SPARE_SITES = 2
# Fewer sites than this can agree by chance, so their scatter is not believed on its own.
ENOUGH_SITES = 5
# The least error then, as a share of depth for one site; it falls with their number. It is about
# how far an average velocity wanders over a prospect.
ONE_SITE_ERROR_SHARE = 0.05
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


@dataclass(frozen=True)
class Depths:
    """One horizon at the points asked for. NaN where its time is missing."""

    depth_m: Array  # the blend, made exact at the boreholes
    sigma_m: Array
    disagreement_m: Array  # the models' weighted standard deviation about the blend
    by_model_m: dict[str, Array]


def fit_depths(tops: Sequence[Top]) -> DepthModel:
    """Fit every model that the tops allow, and blend them. Tops without a time are passed over."""
    drilled = {top.horizon for top in tops if top.time_s > 0 and top.depth_m > 0}
    if not drilled:
        raise DataError("no top has both a depth and a time", "Fill in depth_m and time_ms")
    grid = arrange([top for top in tops if top.time_s > 0 and top.horizon in drilled])
    blends = _fit_downward(grid, np.zeros(len(grid.wells), dtype=bool), SPARE_SITES)
    chain = zip(_downward(blends, grid.times), _blind_errors(grid), strict=True)
    horizons = (_scored(grid, row, *fitted, blind) for row, (fitted, blind) in enumerate(chain))
    return DepthModel(tuple(horizons), grid)


def predict_depths(model: DepthModel, times: HorizonTimes) -> dict[str, Depths]:
    """Return the depths of each horizon in `times` that the model knows, by the model's name."""
    blends = [horizon.blend for horizon in model.horizons]
    asked = _in_order_of(model.tops.times.horizons, times)
    chains = zip(_downward(blends, model.tops.times), _downward(blends, asked), strict=True)
    return {
        model.horizons[row].name: _depths(model, row, at_tops, known, asked.xy_m[row])
        for row, ((_, at_tops), (_, known)) in enumerate(chains)
        if np.isfinite(known.time_s).any()
    }


def cautions(model: DepthModel) -> list[str]:
    """Return what a reader of the errors must know about each horizon."""
    return [text for horizon in model.horizons for text in _cautions(horizon)]


def _cautions(horizon: HorizonFit) -> Iterator[str]:
    if horizon.sites < horizon.boreholes:
        yield (
            f"{horizon.name}: some boreholes nearly coincide, so its {horizon.boreholes} "
            f"count as {horizon.sites} in the leave-one-out error."
        )
    least_pct = 100 * ONE_SITE_ERROR_SHARE / horizon.sites
    if horizon.sites == 1:
        yield f"{horizon.name}: one borehole cannot show an error; {least_pct:.0f} % is assumed."
    elif horizon.sites < ENOUGH_SITES:
        yield (
            f"{horizon.name}: {horizon.sites} boreholes can agree by chance, so away from them "
            f"the error is taken as {least_pct:.1f} % at least."
        )


def _predictors(times: HorizonTimes, row: int, depth_above_m: Array) -> Predictors:
    time_above_s = times.time_s[row - 1] if row else np.full_like(depth_above_m, np.nan)
    return Predictors(times.time_s[row], times.stacking_m_s[row], time_above_s, depth_above_m)


def _downward(blends: Sequence[Blend], times: HorizonTimes) -> Iterator[tuple[Blend, Predictors]]:
    """Yield each blend with its predictors, which hold the predicted depth of the one above."""
    above_m = np.full(times.time_s.shape[1], np.nan)
    for row, blend in enumerate(blends):
        known = _predictors(times, row, above_m)
        yield blend, known
        above_m = blend.depth_m(known)


def _fit_downward(grid: TopsGrid, hidden: Mask, least_spare: int) -> list[Blend]:
    """Fit each horizon in turn, without the hidden boreholes."""
    blends = []
    above_m = np.full(len(grid.wells), np.nan)
    for row, depth_m in enumerate(np.where(hidden, np.nan, grid.depth_m)):
        drilled = _predictors(grid.times, row, above_m)
        blends.append(fit_blend(drilled, depth_m, grid.sites[row], least_spare))
        above_m = blends[-1].depth_m(drilled)
    return blends


def _blind_errors(grid: TopsGrid) -> Iterator[dict[str, list[float]]]:
    """Yield each horizon's errors, by model, at boreholes that no horizon's fit or weights saw."""

    @cache
    def without(hidden: tuple[bool, ...]) -> list[tuple[Blend, Predictors]]:
        blends = _fit_downward(grid, np.array(hidden), SPARE_SITES - 1)
        return list(_downward(blends, grid.times))

    for row, sites in enumerate(grid.sites):
        errors_m: dict[str, list[float]] = {}
        for fold in range(min(sites.max() + 1, MOST_FOLDS)):
            hidden = (sites >= 0) & (sites % MOST_FOLDS == fold)
            for name, depth_m in _by_model(*without(tuple(hidden))[row]).items():
                errors_m.setdefault(name, []).extend((depth_m - grid.depth_m[row])[hidden])
        yield errors_m


def _by_model(blend: Blend, known: Predictors) -> dict[str, Array]:
    depths_m = {fit.model.name: fit.depth_m(known) for fit in blend.fits}
    return depths_m | {BLEND: blend.depth_m(known)}


def _scored(
    grid: TopsGrid, row: int, blend: Blend, known: Predictors, blind_m: dict[str, list[float]]
) -> HorizonFit:
    """Score the models that had a site to spare: any other passes through its boreholes."""
    scores = {
        fit.model.name: Score(float(sigma_m), _rms(blind_m.get(fit.model.name, [])), float(weight))
        for fit, sigma_m, weight, spare in zip(
            blend.fits, blend.sigmas_m, blend.weights, blend.spare_sites, strict=True
        )
        if spare > 0
    }
    ranked = dict(sorted(scores.items(), key=lambda item: item[1].leave_one_out_m))
    sigma_m = standard_error(blend.depth_m(known) - grid.depth_m[row]) if scores else np.nan
    ranked[BLEND] = Score(sigma_m, _rms(blind_m[BLEND]), 1.0)
    sites = grid.sites[row]
    name = grid.times.horizons[row]
    return HorizonFit(name, int(np.sum(sites >= 0)), int(sites.max()) + 1, blend, ranked)


def _rms(errors_m: Sequence[float]) -> float:
    known_m = [error for error in errors_m if np.isfinite(error)]
    return float(np.sqrt(np.mean(np.square(known_m)))) if known_m else np.nan


def _in_order_of(horizons: tuple[str, ...], times: HorizonTimes) -> HorizonTimes:
    """Return the times with just these horizons; one that was not given is all NaN."""
    given = {name_key(name): row for row, name in enumerate(times.horizons)}
    rows = [given.get(name_key(name), len(times.horizons)) for name in horizons]
    xy_m, time_s, stacking_m_s = (
        np.concatenate([values, np.full_like(values[:1], np.nan)])[rows]
        for values in (times.xy_m, times.time_s, times.stacking_m_s)
    )
    return HorizonTimes(horizons, xy_m, time_s, stacking_m_s)


def _depths(
    model: DepthModel, row: int, at_tops: Predictors, known: Predictors, xy_m: Array
) -> Depths:
    horizon = model.horizons[row]
    blend = horizon.blend
    by_model_m = blend.model_depths_m(known)
    blended_m = blend.mean(by_model_m)
    disagreement_m = np.sqrt(blend.mean((by_model_m - blended_m) ** 2))
    correction_m, left = _correction(model.tops, row, blend.depth_m(at_tops), xy_m)
    variance_m2 = _variance_m2(horizon, known, blended_m) + disagreement_m**2
    scored = {k: v for k, v in _by_model(blend, known).items() if k in horizon.scores}
    return Depths(blended_m + correction_m, np.sqrt(left * variance_m2), disagreement_m, scored)


def _correction(grid: TopsGrid, row: int, fitted_m: Array, xy_m: Array) -> tuple[Array, Array]:
    drilled = grid.sites[row] >= 0
    tops_xy_m, depth_m = grid.times.xy_m[row, drilled], grid.depth_m[row, drilled]
    range_m = site_spacing_m(tops_xy_m, grid.sites[row, drilled], depth_m)
    return spread_residuals(tops_xy_m, depth_m - fitted_m[drilled], range_m, xy_m)


def _variance_m2(horizon: HorizonFit, known: Predictors, depth_m: Array) -> Array:
    """Return the blind variance, widened for few sites and for times unlike those drilled."""
    leverage = horizon.blend.mean(np.array([fit.leverage(known) for fit in horizon.blend.fits]))
    student = stdtrit(horizon.sites - 1, ndtr(1))
    measured_m2 = (student * horizon.scores[BLEND].leave_one_out_m) ** 2 * (1 + leverage)
    if horizon.sites >= ENOUGH_SITES:
        return measured_m2
    return np.fmax(measured_m2, (ONE_SITE_ERROR_SHARE / horizon.sites * depth_m) ** 2)
