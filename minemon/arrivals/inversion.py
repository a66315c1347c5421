"""Linear Bayesian inversion with robust weights. It knows nothing of what the data are.

    d = Σ Gₖ aₖ + e,    aₖ ~ N(0, τₖ² I),    eᵢ ~ Student's t with scale β σᵢ

Each term k is a smooth field, written in a basis, or a set of statics. All terms are solved
together. The sizes τₖ and the noise factor β are those that make the data most probable (evidence
maximisation), within bounds that the caller gives.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from minemon.model.arrays import Array, Indices

DEGREES_OF_FREEDOM = 4.0  # of Student's t: the usual choice where there are outliers
SCALE_TO_SIGMA = (DEGREES_OF_FREEDOM / (DEGREES_OF_FREEDOM - 2)) ** 0.5
_LEAST_VARIANCE = 2e-3  # of the strongest basis function's. Weaker ones are left out.

Bounds = tuple[float, float]


@dataclass(frozen=True)
class Term:
    """A group of unknowns that share one prior standard deviation."""

    design: Array  # [datum, unknown]
    size: Bounds  # of that standard deviation; equal bounds fix it


@dataclass(frozen=True)
class Posterior:
    """The most probable unknowns, and how well they are known."""

    values: Array  # [unknown], term after term
    root: Array  # [unknown, unknown]; the covariance is root @ root.T
    columns: Mapping[str, slice]  # each term's place among the unknowns
    sizes: Mapping[str, float]  # each term's prior standard deviation
    noise: float  # by how much the stated errors are multiplied
    weights: Array  # [datum]; about 1 for a sound datum, and near 0 for an outlier
    residuals: Array  # [datum]

    @property
    def prior(self) -> Array:
        """Return each unknown's prior standard deviation."""
        return _for_each_unknown(self.sizes, self.columns)

    def field(self, bases: Mapping[str, Array]) -> Array:
        """Return the sum of some terms, given the basis [point, unknown] of each."""
        return np.sum([b @ self.values[self.columns[name]] for name, b in bases.items()], axis=0)

    def field_sigma(self, bases: Mapping[str, Array]) -> Array:
        """Return the standard deviation of that sum, with all other terms left free."""
        roots = sum(basis @ self.root[self.columns[name]] for name, basis in bases.items())
        return np.linalg.norm(roots, axis=1)

    def resolution(self, name: str, basis: Array, points: Indices) -> Array:
        """Return the fit's image [body, point] of a term's smallest body at each of some points."""
        root, bodies = self.root[self.columns[name]], basis[points]
        return (bodies - bodies @ root @ root.T / self.sizes[name] ** 2) @ basis.T


def invert(
    terms: Mapping[str, Term],
    data: Array,
    sigma: Array,
    noise: Bounds,
    *,
    rounds: int,
    start: Posterior | None = None,
) -> Posterior:
    """Return the posterior, after so many rounds of learning the weights and the sizes.

    `start` is the posterior of a like problem with the same data, whose learning is continued.
    """
    design = np.hstack([term.design for term in terms.values()])
    ends = np.cumsum([term.design.shape[1] for term in terms.values()]).tolist()
    columns = dict(zip(terms, map(slice, [0, *ends], ends), strict=False))
    learned = start.sizes if start else {}
    sizes = {name: float(np.clip(learned.get(name, np.inf), *t.size)) for name, t in terms.items()}
    factor = start.noise if start else float(np.clip(1.0, *noise))
    weights = start.weights if start else np.ones(len(data))
    for _ in range(rounds):
        prior = _for_each_unknown(sizes, columns)
        values, root = _solve(design, data, np.sqrt(weights) / (factor * sigma), prior)
        residuals = data - design @ values
        resolved = 1 - np.einsum("ij,ij->i", root, root) / prior**2
        # A fit takes up part of the noise, so residuals are smaller than errors.
        squares = (residuals / sigma) ** 2 / max(1 - resolved.sum() / len(data), 1 / len(data))
        factor, weights = _robust_scale(squares, factor, noise)
        for name, term in terms.items():
            own = columns[name]
            variance = np.sum(values[own] ** 2) / max(resolved[own].sum(), 1e-9)
            sizes[name] = float(np.clip(np.sqrt(variance), *term.size))
    return Posterior(values, root, columns, sizes, factor, weights, residuals)


def robust_cost(residuals: Array) -> float:
    """Return minus twice the log-likelihood of residuals that are given in their scales."""
    return float((DEGREES_OF_FREEDOM + 1) * np.log1p(residuals**2 / DEGREES_OF_FREEDOM).sum())


def static_design(groups: Indices) -> Array:
    """Return the design [datum, group] of one unknown for each group, such as each source."""
    return (groups[:, None] == np.arange(groups.max() + 1)).astype(float)


def smooth_basis(rows: Array, columns: Array) -> Array:
    """Return a basis [row × column, unknown] for a smooth field of unit variance on a grid.

    Its covariance is exp(-r²/2), where the rows and columns are given in correlation lengths.
    """
    (down, by_row), (along, by_column) = (
        np.linalg.eigh(np.exp(-0.5 * np.subtract.outer(each, each) ** 2))
        for each in (rows, columns)
    )
    variances = np.outer(down, along)
    i, j = np.nonzero(variances > _LEAST_VARIANCE * variances.max())
    basis = by_row[:, None, i] * by_column[None, :, j] * np.sqrt(variances[i, j])
    return basis.reshape(-1, i.size)


def _for_each_unknown(sizes: Mapping[str, float], columns: Mapping[str, slice]) -> Array:
    return np.concatenate([np.full(c.stop - c.start, sizes[name]) for name, c in columns.items()])


def _solve(design: Array, data: Array, scales: Array, prior: Array) -> tuple[Array, Array]:
    """Return the posterior mean, and a square root of its covariance."""
    whitened = design * scales[:, None]
    normal = whitened.T @ whitened * np.outer(prior, prior)
    normal.flat[:: len(prior) + 1] += 1
    inverse, _ = lapack.dtrtri(np.linalg.cholesky(normal).T)
    root = inverse * prior[:, None]
    return root @ ((data * scales) @ whitened @ root), root


def _robust_scale(squares: Array, factor: float, bounds: Bounds) -> tuple[float, Array]:
    """Return the scale of Student's t for these squared errors, and the weight of each."""
    for _ in range(10):
        weights = (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + squares / factor**2)
        factor = float(np.clip(np.sqrt(weights @ squares / weights.sum()), *bounds))
    return factor, weights
