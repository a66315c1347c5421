"""The eight models of depth from time, fitted to one horizon (Sysoev, 2018).

Each is linear in its coefficients: depth = terms · coefficients, to which the two layered
models add the depth of the horizon above.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from minemon.model.arrays import Array

# Terms that are proportional to within this cannot be told apart: the times are all alike.
RANK_TOLERANCE = 1e-7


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
