"""Sizing the chosen explanation: one robust Bayesian inversion of the delays, and its error.

The bodies are the prior's mean. The unknowns may depart from it smoothly along the line: far within
and beside a body, and a little elsewhere, which lets a change show that is too small to be a body.
No ray is longer than the spread, so the normal matrix is banded, and its cost follows the line's
length.
"""

from dataclasses import dataclass

import numpy as np
from scipy import linalg
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Indices
from minemon.timelapse.beams import Windows
from minemon.timelapse.explanations import EVENT_VOTES, OUTLIER_SHARE
from minemon.timelapse.sensitivity import Forward
from minemon.timelapse.zones import MEDIAN_TO_SIGMA

STEPS = 4  # of Gauss-Newton; the bodies start it within a fraction of a cycle
LEAST_SIGMA = 0.004  # periods: sources and couplings differ by as much
DEGREES = 4  # of freedom of the residuals' law, whose tails are long
DRAWS = 48  # each error is then right to 10 %, and better once smoothed along the line
# Neighbouring windows share samples and traces, so the bootstrap's error is too small by this.
OVERLAP = 1.4
# No resampling shows what rays get wrong. Against the wave equation that is this share of a change,
# and this share of what departs from the bodies: it has beaten no other explanation.
RAY_SHARE, DEPARTURE_SHARE = 0.1, 0.3


@dataclass(frozen=True)
class Prior:
    """Each row is a Markov process along the line. Arrays are [row, node]."""

    mean: Array
    sigmas: Array
    lengths: Array  # in nodes, over which its correlation falls to 1/e

    def whitening(self) -> tuple[Array, Array]:
        """Return the factors of a node's departure, and of the one before, in independent steps."""
        kept = np.exp(-1 / self.lengths) * (np.arange(self.mean.shape[1]) > 0)
        fresh = np.sqrt(1 - kept**2)
        return 1 / (fresh * self.sigmas), -kept / (fresh * np.roll(self.sigmas, 1, axis=1))


@dataclass(frozen=True)
class Solution:
    """The unknowns and their errors [row, node], and their delays [path, event, place]."""

    unknowns: Array
    sigmas: Array
    delays: Array


def invert(windows: Windows, blocks: Indices, forward: Forward, prior: Prior) -> Solution:
    """Return the best unknowns. Events of one of the `blocks` share samples, and err alike."""
    unknowns, (own, before) = prior.mean, prior.whitening()
    expected = forward.delays(prior.mean)
    for step in range(STEPS):
        delays = forward.delays(unknowns)
        residuals, weights = _residuals(windows, forward, delays, expected)
        if step % 2 == 0 or step == STEPS - 1:  # a normal matrix that is a step old serves as well
            factor = _factorised(forward, weights, own, before)
        departure = unknowns - prior.mean
        steps = own * departure + before * np.roll(departure, 1, axis=1)
        held = own * steps + np.roll(before * steps, -1, axis=1)
        unknowns = unknowns + _solved(factor, forward.adjoint(weights * residuals) - held)
    fitted = forward.delays(unknowns)
    forces = weights * (residuals - (fitted - delays))
    unsure = np.hypot(RAY_SHARE * unknowns, DEPARTURE_SHARE * (unknowns - prior.mean))
    unsure = np.hypot(unsure, np.gradient(prior.mean, axis=1) / 2)  # an end may lie half a node off
    sigmas = np.hypot(_sigmas(factor, forward, prior, forces, weights, blocks), unsure)
    return Solution(unknowns, sigmas, fitted)


def _residuals(
    windows: Windows, forward: Forward, delays: Array, expected: Array
) -> tuple[Array, Array]:
    """Return what is left of each delay, and its weight.

    Residuals follow Student's law. A weight also holds the chance that a window took that path.
    `expected` are the delays that the bodies alone give.
    """
    products = np.array([windows.at(path)[0] for path in delays])
    residuals = -np.angle(products) / windows.radians
    variance = (windows.noise + 1e-30) / (np.abs(products) + 1e-60) / windows.radians**2
    likeliest = forward.chances.argmax(axis=0), np.arange(delays.shape[1])
    clear = np.abs(products[likeliest]) > windows.noise
    if not clear.any():
        return residuals, np.zeros(residuals.shape)
    scatter = MEDIAN_TO_SIGMA * np.median((np.abs(residuals) / np.sqrt(variance))[likeliest][clear])
    variance = min(scatter, 1) ** 2 * variance + LEAST_SIGMA**2
    strays = (forward.slack[:, None] * delays) ** 2
    width = DEGREES * (variance + strays)
    # Two arrivals, of which one is not delayed, have half the delay. They count for little.
    single, double = (
        (1 + each**2 / width) ** (-(DEGREES + 1) / 2) / np.sqrt(2 * np.pi * width / DEGREES)
        for each in (residuals, residuals + expected / 2)
    )
    density = np.maximum(single, double) + OUTLIER_SHARE
    # An event keeps to its path from one place to the next, so its neighbours have a say.
    pooled = gaussian_filter1d(np.log(density), 1.5, axis=2, mode="nearest")
    odds = forward.chances[..., None] * np.exp(EVENT_VOTES * pooled)
    chances = odds / odds.sum(axis=0) * single / density
    # A window on the near side of slow rock may be placed wrongly by much of the whole delay.
    whole = np.quantile(np.abs(delays[likeliest]), 0.75, axis=0)
    # An event strays alike at all the places that are delayed, so their number proves nothing.
    # But it cannot stray by more than the delay itself.
    places = (whole**2).sum() / (whole.max() ** 2 + 1e-30)
    shares = np.minimum(places / EVENT_VOTES * forward.slack[:, None] ** 2, 1)
    width += DEGREES * shares * (delays**2 + whole**2)
    return residuals, chances * (DEGREES + 1) / (width + residuals**2) * (products != 0)


def _factorised(forward: Forward, weights: Array, own: Array, before: Array) -> Array:
    """Return the Cholesky factor of the normal matrix, with the unknowns in order of node."""
    rows, nodes = forward.shape
    weights = weights.reshape(-1, forward.places)
    kernels = np.swapaxes(forward.kernels, 2, 3).reshape(len(weights), -1)
    size = kernels.shape[1]
    band, block = np.zeros((rows * nodes, size)), np.zeros((size + 1, size), np.float32)
    diagonals = np.lib.stride_tricks.as_strided(block, (size, size), (4 * (size + 1), 4))
    for place in np.flatnonzero(weights.any(axis=0)):
        own_weights = weights[:, place]
        used = own_weights > 1e-3 * own_weights.mean()
        scaled = kernels[used] * np.sqrt(own_weights[used, None]).astype(np.float32)
        block[:size] = np.triu(scaled.T @ scaled)
        first = rows * forward.stride * place
        band[first : first + size] += diagonals
    band[:, 0] *= 1 + 1e-5  # single precision must not make it indefinite
    band[:, 0] += (own**2 + np.roll(before, -1, axis=1) ** 2).T.ravel()
    band[:-rows, rows] += (own * before).T.ravel()[rows:]
    return linalg.cholesky_banded(band.T, overwrite_ab=True, lower=True, check_finite=False)


def _solved(factor: Array, right: Array) -> Array:
    """Return the unknowns [row, node, ...] for right-hand sides of that shape."""
    ordered = np.swapaxes(right, 0, 1)
    flat = linalg.cho_solve_banded(
        (factor, True), ordered.reshape(factor.shape[1], -1), check_finite=False
    )
    return np.swapaxes(flat.reshape(ordered.shape), 0, 1)


def _sigmas(
    factor: Array, forward: Forward, prior: Prior, forces: Array, weights: Array, blocks: Indices
) -> Array:
    """Return the errors: a wild bootstrap by blocks and draws of the prior, over the resolution.

    The resolution is the share of a broad change of a row that the inversion would give back.
    Where the records say little, it is small, and the error grows beyond the prior's own.
    """
    random, (own, before) = np.random.default_rng(0), prior.whitening()
    rows = forward.shape[0]
    signs = random.choice([-OVERLAP, OVERLAP], (blocks.max() + 1, DRAWS))[blocks]
    steps = random.standard_normal((*forward.shape, DRAWS))
    right = forward.adjoint(forces[..., None] * signs[:, None])
    right += own[..., None] * steps + np.roll(before[..., None] * steps, -1, axis=1)
    variance = np.mean(_solved(factor, right) ** 2, axis=2)
    broad = forward.adjoint(weights[..., None] * forward.kernels.sum(axis=3)[:, :, None])
    resolution = _solved(factor, broad)[np.arange(rows), :, np.arange(rows)]
    smooth = np.exp(gaussian_filter1d(np.log(variance), 1.0, axis=1, mode="nearest") / 2)
    return smooth / np.clip(resolution, 1e-3, 1)
