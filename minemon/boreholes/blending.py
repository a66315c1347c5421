"""Blending the depth models of one horizon, with weights inverse to their error variance."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from minemon.boreholes.depth_models import MODELS, Fit, Predictors, fit_model
from minemon.boreholes.misfit import standard_error
from minemon.model.arrays import Array, Indices

BLEND = "blend"
# Models that fit to a millimetre are equally good; below that, rounding would set the weights.
EXACT_M = 1e-3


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
