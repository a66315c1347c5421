"""The depth models of one horizon, and their blend with weights inverse to their variances.

Each is linear in its coefficients: depth = terms · coefficients, to which the two layered
models add the depth of the horizon above.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from minemon.boreholes.misfit import standard_error
from minemon.model.arrays import Array, Indices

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
