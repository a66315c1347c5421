"""Depth conversion: the models, their fit to the tops, and their errors."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from scipy.cluster.hierarchy import fclusterdata
from scipy.spatial import KDTree

from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.wells import HorizonTimes, Top

# --------------------------------------------------------------------------------------------------
# The size of errors, of which some may be unknown.


def standard_error(errors: ArrayLike) -> float:
    """Return √(Σe² / (K − 1)) over the K errors that are known, or NaN for fewer than two."""
    known = _known(errors)
    return float(np.sqrt(known @ known / (known.size - 1))) if known.size > 1 else np.nan


def rms(errors: ArrayLike) -> float:
    """Return the root mean square of the errors that are known, or NaN for none."""
    known = _known(errors)
    return float(np.sqrt(known @ known / known.size)) if known.size else np.nan


def _known(errors: ArrayLike) -> Array:
    values = np.asarray(errors, float)
    return values[np.isfinite(values)]


# --------------------------------------------------------------------------------------------------
# Tops arranged by horizon and borehole.

# Tops nearer than this share of their depth, or than a metre, lie well inside one Fresnel zone.
SAME_PLACE_SHARE = 0.01
SAME_PLACE_M = 1.0  # a top is not located more exactly
# Their times must agree too, to about the accuracy of a pick.
SAME_TIME_SHARE = 0.005


def find_sites(xy_m: Array, time_s: Array, depth_m: Array) -> Indices:
    """Return a number from 0 for each top of one horizon, which near-coincident tops share."""
    if len(time_s) < 2:
        return np.zeros(len(time_s), dtype=int)
    place_m = max(SAME_PLACE_M, SAME_PLACE_SHARE * float(np.median(depth_m)))
    scaled = np.column_stack([xy_m / place_m, time_s / (SAME_TIME_SHARE * np.median(time_s))])
    return fclusterdata(scaled, 1, "distance", "chebyshev", method="complete") - 1


def site_spacing_m(xy_m: Array, sites: Indices, depth_m: Array) -> float:
    """Return the usual distance from a site to the next; for a lone site, its depth."""
    places_m = np.unique(xy_m[np.unique(sites, return_index=True)[1]], axis=0)
    if len(places_m) < 2:
        return float(np.median(depth_m))
    distances_m, _ = KDTree(places_m).query(places_m, k=2)
    return max(SAME_PLACE_M, float(distances_m[:, 1].mean()))


@dataclass(frozen=True)
class TopsGrid:
    """Arrays are [horizon, borehole], the nearest horizon first. NaN is a missing top."""

    wells: tuple[str, ...]
    times: HorizonTimes
    depth_m: Array
    sites: Indices  # sidetracks share a number; −1 where the top is missing


def arrange(tops: Sequence[Top]) -> TopsGrid:
    """Return the tops as a grid. Each must have its time, and each horizon some depth."""
    wells = {well: column for column, well in enumerate(sorted({top.well for top in tops}))}
    horizons = sorted({top.horizon for top in tops})
    values = np.full((len(horizons), len(wells), 5), np.nan)
    for top in tops:
        drilled_m = top.depth_m if top.depth_m > 0 else np.nan
        cell = (top.place.x_m, top.place.y_m or 0.0, top.time_s, top.stacking_m_s, drilled_m)
        values[horizons.index(top.horizon), wells[top.well]] = cell
    order = nearest_first(values[..., 4])
    xy_m, (time_s, stacking_m_s, depth_m) = (
        values[order, :, :2],
        values[order, :, 2:].transpose(2, 0, 1),
    )
    times = HorizonTimes(tuple(horizons[row] for row in order), xy_m, time_s, stacking_m_s)
    sites = np.array([_sites(*horizon) for horizon in zip(xy_m, time_s, depth_m, strict=True)])
    return TopsGrid(tuple(wells), times, depth_m, sites)


def nearest_first(depth_m: Array) -> Indices:
    """Return the order of the horizons [horizon, place].

    Two horizons are compared where both are known: on a dip, the mean depths of horizons that
    different boreholes reach can be in the wrong order.
    """
    means_m = np.nanmean(depth_m, axis=1)
    below_m = depth_m[:, None] - depth_m[None, :]
    shared = np.isfinite(below_m).any(axis=2)
    below = np.where(shared, np.nansum(below_m, axis=2), means_m[:, None] - means_m) > 0
    return np.lexsort((means_m, below.sum(axis=1)))


def _sites(xy_m: Array, time_s: Array, depth_m: Array) -> Indices:
    known = np.isfinite(depth_m)
    sites = np.full(depth_m.size, -1)
    sites[known] = find_sites(xy_m[known], time_s[known], depth_m[known])
    return sites


# --------------------------------------------------------------------------------------------------
# The depth models of one horizon, and their blend with weights inverse to their variances.
#
# Each is linear in its coefficients: depth = terms · coefficients, to which the two layered
# models add the depth of the horizon above.

# Terms that are proportional to within this cannot be told apart: the times are all alike.
RANK_TOLERANCE = 1e-7

BLEND = "blend"
# Models that fit to a millimetre are equally good; below that, rounding would set the weights.
EXACT_M = 1e-3


@dataclass(frozen=True)
class Predictors:
    """What is known at some points of one horizon. NaN where it is not."""

    time_s: Array
    stacking_m_s: Array
    time_above_s: Array
    depth_above_m: Array

    @property
    def one_way_s(self) -> Array:
        return self.time_s / 2

    @property
    def interval_s(self) -> Array:
        """Return the one-way time from the horizon above."""
        return (self.time_s - self.time_above_s) / 2


@dataclass(frozen=True)
class Model:
    """One way from time to depth."""

    name: str
    terms: Callable[[Predictors], tuple[Array | float, ...]]
    layered: bool = False  # it gives the thickness below the horizon above
    inverted: bool = False  # the misfit is minimised in time, not in depth

    def design(self, known: Predictors) -> Array:
        """Return the terms, as [point, coefficient]."""
        return np.column_stack(np.broadcast_arrays(*self.terms(known)))

    def datum_m(self, known: Predictors) -> Array | float:
        """Return the depth that the model starts from."""
        return known.depth_above_m if self.layered else 0.0


MODELS = (
    Model("average_velocity", lambda p: (p.one_way_s,)),
    Model("velocity_on_time", lambda p: (p.time_s * p.one_way_s, p.one_way_s)),
    Model("depth_on_time", lambda p: (p.time_s, 1.0)),
    Model("time_on_depth", lambda p: (p.time_s, 1.0), inverted=True),
    Model("layers", lambda p: (p.interval_s, 1.0), layered=True),
    Model("layer_velocity", lambda p: (p.time_above_s * p.interval_s, p.interval_s), layered=True),
    Model("stacking_velocity", lambda p: (p.stacking_m_s * p.one_way_s, p.one_way_s)),
    Model("effective_depth", lambda p: (p.stacking_m_s * p.one_way_s, 1.0)),
)


@dataclass(frozen=True)
class Fit:
    """A model with its coefficients."""

    model: Model
    coefficients: Array
    sensitivity: Array  # [coefficient, borehole]; the pseudo-inverse of the design

    def depth_m(self, known: Predictors) -> Array:
        """Return the depth at each point, or NaN where a predictor is missing."""
        return self.model.datum_m(known) + self.model.design(known) @ self.coefficients

    def leverage(self, known: Predictors) -> Array:
        """Return the variance of the fitted depth at each point, over that of one borehole."""
        design = self.model.design(known)
        return np.sum(design @ (self.sensitivity @ self.sensitivity.T) * design, axis=1)


def fit_model(model: Model, known: Predictors, depth_m: Array) -> Fit | None:
    """Return the least-squares fit to the depths, or None if they do not determine one."""
    design, wanted_m = model.design(known), depth_m - model.datum_m(known)
    usable = np.isfinite(design).all(axis=1) & np.isfinite(wanted_m)
    design, wanted_m = design[usable], wanted_m[usable]
    sensitivity = _pseudo_inverse(design)
    if sensitivity is None:
        return None
    coefficients = _inverted(design[:, 0], wanted_m) if model.inverted else sensitivity @ wanted_m
    return None if coefficients is None else Fit(model, coefficients, sensitivity)


def _pseudo_inverse(design: Array) -> Array | None:
    norms = np.linalg.norm(design, axis=0)
    if len(design) < design.shape[1] or not norms.all():
        return None
    left, singular, right = np.linalg.svd(design / norms, full_matrices=False)
    if singular[-1] < RANK_TOLERANCE * singular[0]:
        return None
    return (right.T / singular) @ left.T / norms[:, None]


def _inverted(time_s: Array, depth_m: Array) -> Array | None:
    """Return slope and intercept of depth on time, from the regression of time on depth."""
    (time_variance, covariance), (_, depth_variance) = np.cov(time_s, depth_m)
    level = np.ptp(depth_m) <= RANK_TOLERANCE * depth_m.max()
    if level or covariance**2 <= RANK_TOLERANCE * time_variance * depth_variance:
        return None
    slope_m_s = depth_variance / covariance
    return np.array([slope_m_s, depth_m.mean() - slope_m_s * time_s.mean()])


@dataclass(frozen=True)
class Blend:
    """The fitted models of one horizon. The other fields have one value for each."""

    fits: tuple[Fit, ...]
    sigmas_m: Array
    spare_sites: Indices  # how many more sites it was fitted to than it has coefficients
    weights: Array

    def model_depths_m(self, known: Predictors) -> Array:
        """Return each model's depths, as [model, point]."""
        depths_m = [fit.depth_m(known) for fit in self.fits]
        return np.reshape(depths_m, (len(self.fits), known.time_s.size))

    def by_model_m(self, known: Predictors) -> dict[str, Array]:
        """Return each model's depths by its name, and the blend's."""
        depths_m = {fit.model.name: fit.depth_m(known) for fit in self.fits}
        return depths_m | {BLEND: self.depth_m(known)}

    def mean(self, values: Array) -> Array:
        """Return the weighted mean of [model, point] over the models that reach each point."""
        weights = self.weights[:, None] * np.isfinite(values)
        with np.errstate(invalid="ignore"):
            return np.sum(weights * np.nan_to_num(values), axis=0) / weights.sum(axis=0)

    def depth_m(self, known: Predictors) -> Array:
        """Return the blended depth at each point."""
        return self.mean(self.model_depths_m(known))


def blend_weights(sigmas_m: ArrayLike) -> Array:
    """Return weights that sum to 1 and are inverse to the squares of the errors."""
    precisions = np.fmax(sigmas_m, EXACT_M) ** -2.0
    return precisions / precisions.sum()


def independent_sigma(sigmas_m: ArrayLike) -> float:
    """Return the error that the blend would have if its models' errors were independent."""
    return float(np.linalg.norm(blend_weights(sigmas_m) * np.asarray(sigmas_m)))


def fit_blend(
    drilled: Predictors, known: Predictors, depth_m: Array, sites: Indices, least_spare: int
) -> Blend:
    """Fit every model that the depths determine, and weigh them.

    Thicknesses are fitted to the horizon above as `drilled`. Errors are taken with it as `known`
    between the boreholes, where it is itself predicted.
    A model with fewer than `least_spare` sites to spare gets no weight, but for the average
    velocity, which is what remains when boreholes are few.
    """
    fits = tuple(fit for model in MODELS if (fit := fit_model(model, drilled, depth_m)))
    sigmas_m = np.array([standard_error(fit.depth_m(known) - depth_m) for fit in fits])
    coefficients = np.array([fit.coefficients.size for fit in fits], dtype=int)
    fitted = [np.isfinite(fit.depth_m(drilled) - depth_m) for fit in fits]
    used = np.array([np.unique(sites[tops]).size for tops in fitted], dtype=int)
    blended = (used - coefficients >= least_spare) | (coefficients == 1)
    weights = np.zeros(len(fits))
    weights[blended] = blend_weights(sigmas_m[blended])
    return Blend(fits, sigmas_m, used - coefficients, weights)


# --------------------------------------------------------------------------------------------------
# Depth conversion: fit the models to the tops, and test them on unseen boreholes.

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
