"""Depths and their errors from horizon times, and what a reader must know of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import special
from scipy.linalg import solve
from scipy.spatial.distance import cdist
from scipy.special import ndtr, stdtrit

from minemon.boreholes.depth import (
    BLEND,
    Blend,
    DepthModel,
    HorizonFit,
    Predictors,
    TopsGrid,
    downward,
    site_spacing_m,
)
from minemon.model.arrays import Array, Mask
from minemon.model.wells import HorizonTimes, name_key

# --------------------------------------------------------------------------------------------------
# Depths and their errors from horizon times, exact at the boreholes.

# Points at a time, which bounds the memory that a large map takes.
CHUNK_POINTS = 20_000

# Fewer sites than this can agree by chance, so their scatter is not believed on its own.
ENOUGH_SITES = 5
# The least error then, as a share of depth for one site; it falls with their number. It is about
# how far an average velocity wanders over a prospect.
ONE_SITE_ERROR_SHARE = 0.05


def spread_residuals(
    tops_m: Array, residuals_m: Array, range_m: float, points_m: Array
) -> tuple[Array, Array]:
    """Return the correction at each point, and the share of the error variance that it leaves.

    Simple kriging with the covariance exp(−d / range): exact at a borehole, fading to nothing far
    from all of them, and free of the overshoot that a smoother one has between close sidetracks.
    Tops and points are [point, coordinate]. Tops at the very same point share their mean.
    """
    places_m, place = np.unique(tops_m.round(3), axis=0, return_inverse=True)
    means_m = np.bincount(place.ravel(), residuals_m) / np.bincount(place.ravel())
    between = np.exp(-cdist(places_m, places_m) / range_m)
    corrections_m, left = [], []
    for chunk_m in np.array_split(points_m, len(points_m) // CHUNK_POINTS + 1):
        toward = np.exp(-cdist(places_m, chunk_m.round(3)) / range_m)
        weights = solve(between, toward, assume_a="pos", check_finite=False)
        corrections_m.append(means_m @ weights)
        left.append(1 - np.sum(weights * toward, axis=0))
    return np.concatenate(corrections_m), np.concatenate(left).clip(0, 1)


@dataclass(frozen=True)
class Depths:
    """One horizon at the points asked for. NaN where its time is missing."""

    xy_m: Array
    time_s: Array
    depth_m: Array  # the blend, made exact at the boreholes
    sigma_m: Array
    disagreement_m: Array  # the models' weighted standard deviation about the blend
    by_model_m: dict[str, Array]


def predict_depths(model: DepthModel, times: HorizonTimes) -> dict[str, Depths]:
    """Return the depths of each horizon in `times` that the model knows, by the model's name."""
    asked = _in_order_of(model.tops.times.horizons, times)
    corrections_m, left = _corrections(model, asked)
    chain = downward([horizon.blend for horizon in model.horizons], asked)
    return {
        horizon.name: _depths(horizon, known, asked.xy_m[row], corrections_m[row], left[row])
        for row, (horizon, (_, known)) in enumerate(zip(model.horizons, chain, strict=True))
        if np.isfinite(known.time_s).any()
    }


def least_error_share(sites: int) -> float:
    """Return the error, as a share of depth, below which so few sites are not believed."""
    return ONE_SITE_ERROR_SHARE / sites if sites < ENOUGH_SITES else 0.0


def _in_order_of(horizons: tuple[str, ...], times: HorizonTimes) -> HorizonTimes:
    """Return the times with just these horizons; one that was not given is all NaN."""
    given = {name_key(name): row for row, name in enumerate(times.horizons)}
    rows = [given.get(name_key(name), len(times.horizons)) for name in horizons]
    xy_m, time_s, stacking_m_s = (
        np.concatenate([values, np.full(values[:1].shape, np.nan)])[rows]
        for values in (times.xy_m, times.time_s, times.stacking_m_s)
    )
    return HorizonTimes(horizons, xy_m, time_s, stacking_m_s)


def _corrections(model: DepthModel, asked: HorizonTimes) -> Array:
    """Return the spread residuals and the share of variance that they leave: [2, horizon, point].

    A point that lacks some input gets a blend of fewer models. To be exact at a borehole, it needs
    the residuals of that same blend.
    """
    blends, tops = [horizon.blend for horizon in model.horizons], model.tops
    given = np.isfinite([asked.time_s, asked.stacking_m_s])
    patterns, pattern_of = np.unique(given, axis=2, return_inverse=True)
    spread = np.full(given.shape, np.nan)
    points_m = _in_space(blends, asked)
    for number, (timed, stacked) in enumerate(np.moveaxis(patterns, 2, 0)):
        points = pattern_of.ravel() == number
        tops_m = _in_space(blends, _only(tops.times, timed, stacked))
        for row in np.flatnonzero(timed).tolist():
            spread[:, row, points] = _correction(tops, row, tops_m[row], points_m[row, points])
    return spread


def _in_space(blends: Sequence[Blend], times: HorizonTimes) -> Array:
    """Return x, y and the blended depth, which tells apart two tops that share their x and y."""
    depths_m = [blend.depth_m(known) for blend, known in downward(blends, times)]
    return np.dstack([times.xy_m, np.array(depths_m)])


def _only(times: HorizonTimes, timed: Mask, stacked: Mask) -> HorizonTimes:
    return replace(
        times,
        time_s=np.where(timed[:, None], times.time_s, np.nan),
        stacking_m_s=np.where(stacked[:, None], times.stacking_m_s, np.nan),
    )


def _correction(grid: TopsGrid, row: int, tops_m: Array, points_m: Array) -> tuple[Array, Array]:
    drilled = grid.sites[row] >= 0
    fitted_m, depth_m = tops_m[drilled], grid.depth_m[row, drilled]
    range_m = site_spacing_m(fitted_m[:, :2], grid.sites[row, drilled], depth_m)
    return spread_residuals(fitted_m, depth_m - fitted_m[:, 2], range_m, points_m)


def _depths(
    horizon: HorizonFit, known: Predictors, xy_m: Array, correction_m: Array, left: Array
) -> Depths:
    blend = horizon.blend
    models_m = blend.model_depths_m(known)
    blended_m = blend.mean(models_m)
    disagreement_m = np.sqrt(blend.mean((models_m - blended_m) ** 2))
    least_m = least_error_share(horizon.sites) * blended_m
    variance_m2 = np.fmax(_blind_variance_m2(horizon, known, models_m), least_m**2)
    return Depths(
        xy_m=xy_m,
        time_s=known.time_s,
        depth_m=blended_m + correction_m,
        sigma_m=np.sqrt(left * (variance_m2 + disagreement_m**2)),
        disagreement_m=disagreement_m,
        by_model_m={k: v for k, v in blend.by_model_m(known).items() if k in horizon.scores},
    )


def _blind_variance_m2(horizon: HorizonFit, known: Predictors, models_m: Array) -> Array:
    """Return the leave-one-out variance, widened for few sites and for times unlike those drilled.

    Where some of the blend's models lack their input, the others' own errors count instead.
    """
    blend, scores = horizon.blend, horizon.scores
    names = [fit.model.name for fit in blend.fits]
    own_m = np.array([scores.get(name, scores[BLEND]).leave_one_out_m for name in names])
    reaches = np.isfinite(models_m)
    remaining_m = blend.mean(np.where(reaches, own_m[:, None], np.nan))
    lacking = ~reaches[blend.weights > 0].all(axis=0)
    blind_m = np.fmax(scores[BLEND].leave_one_out_m, np.where(lacking, remaining_m, np.nan))
    leverage = blend.mean(np.array([fit.leverage(known) for fit in blend.fits]))
    student = stdtrit(horizon.sites - 1, ndtr(1))
    return (student * blind_m) ** 2 * (1 + leverage)


# --------------------------------------------------------------------------------------------------
# What a reader of a depth model's errors must know about the tops behind them.

# From shear waves in soft soil to compressional waves in the densest rock.
ROCK_M_S = (40.0, 9000.0)
# A top is pointed out if so large a misfit has less than this chance among its horizon's tops,
OUTLIER_CHANCE = 0.05
# and is at least this share of its depth: velocities differ by a few per cent along any line.
LEAST_OUTLIER_SHARE = 0.05
# From this many other boreholes, velocity may change with time.
LEAST_FOR_A_TREND = 5
_TINY = 1e-9  # made-up tops may fit exactly


def cautions(model: DepthModel) -> list[str]:
    """Return sentences on horizons with few boreholes, and on tops that cannot be right."""
    few = [text for horizon in model.horizons for text in _too_few(horizon)]
    return [*_unlike_rock(model.tops), *_out_of_order(model.tops), *_outliers(model.tops), *few]


def _too_few(horizon: HorizonFit) -> Iterator[str]:
    if horizon.sites < horizon.boreholes:
        yield (
            f"{horizon.name}: some boreholes nearly coincide, so its {horizon.boreholes} "
            f"count as {horizon.sites} in the leave-one-out error."
        )
    least_pct = 100 * least_error_share(horizon.sites)
    if horizon.sites == 1:
        yield f"{horizon.name}: one borehole cannot show an error; {least_pct:.0f} % is assumed."
    elif least_pct:
        yield (
            f"{horizon.name}: {horizon.sites} boreholes can agree by chance, so away from them "
            f"the error is taken as at least {least_pct:.1f} %."
        )


def _unlike_rock(tops: TopsGrid) -> Iterator[str]:
    velocities_m_s = 2 * tops.depth_m / tops.times.time_s
    odd = np.argwhere((velocities_m_s < ROCK_M_S[0]) | (velocities_m_s > ROCK_M_S[1]))
    for row, column in odd[:1]:
        yield (
            f"{tops.times.horizons[row]} in {tops.wells[column]} gives a velocity of "
            f"{velocities_m_s[row, column]:.0f} m/s. Check that depths are in m, and times in ms."
        )


def _outliers(tops: TopsGrid) -> Iterator[str]:
    """Name each horizon's top that the other boreholes contradict, as a mistyped one is."""
    for row, horizon in enumerate(tops.times.horizons):
        known = np.flatnonzero(tops.sites[row] >= 0)
        depth_m, time_s = tops.depth_m[row, known], tops.times.time_s[row, known]
        sites = np.unique(tops.sites[row, known]).size
        if sites < 3:
            continue
        chances, misfits = _deleted_residuals(np.log(depth_m / time_s), time_s, sites)
        worst = int(chances.argmin())
        if sites * chances[worst] < OUTLIER_CHANCE and abs(misfits[worst]) >= LEAST_OUTLIER_SHARE:
            yield (
                f"{horizon} in {tops.wells[known[worst]]} is at {depth_m[worst]:g} m, but the "
                f"other boreholes put it at {depth_m[worst] / np.exp(misfits[worst]):.1f} m. "
                "Check that top for a typing mistake: it is used as it is given."
            )


def _deleted_residuals(values: Array, time_s: Array, sites: int) -> tuple[Array, Array]:
    """Return each value's chance by Student's t, and its misfit, against a fit to the others."""
    terms = 2 if sites > LEAST_FOR_A_TREND else 1
    design = np.vander(time_s - time_s.mean(), terms)
    hat = design @ np.linalg.pinv(design)
    residuals, left = values - hat @ values, np.maximum(1 - hat.diagonal(), _TINY)
    freedom = sites - terms - 1
    variances = np.maximum(residuals @ residuals - residuals**2 / left, _TINY) / freedom
    t = np.abs(residuals) / np.sqrt(variances * left)
    return 2 * special.stdtr(freedom, -t), residuals / left


def _out_of_order(tops: TopsGrid) -> Iterator[str]:
    reversed_pairs = np.diff(tops.depth_m, axis=0) * np.diff(tops.times.time_s, axis=0) < 0
    for row, column in np.argwhere(reversed_pairs):
        upper, lower = tops.times.horizons[row : row + 2]
        yield (
            f"In {tops.wells[column]}, {upper} and {lower} are in one order by depth, "
            "and in the other by time. Check those tops."
        )
