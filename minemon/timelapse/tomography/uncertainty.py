"""The standard error of the slowing: from noise, and from what rays cannot describe."""

import numpy as np
from scipy import sparse
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Indices
from minemon.timelapse.matching.arrivals import offset_bins
from minemon.timelapse.matching.pairs import Matched
from minemon.timelapse.tomography.inversion import Inversion
from minemon.timelapse.tomography.nodes import Nodes

DRAWS = 64  # each error is then right to 9 %, and to about 5 % once smoothed along the line
POOLED_WAVELENGTHS = 1.5
FEWEST_STATIONS = 12  # fewer cannot show whether their traces err together
LEAST_ANSWER = 0.3  # of the weights: see `_forces`
# Against wave-equation records, a change is missized by about this share of itself, and this
# share of it turns up in other intervals, within so many wavelengths along the line.
OWN_SHARE, LEAKED_SHARE, LEAK_WAVELENGTHS = 0.08, 0.03, 2.0


def noise_sigmas(inversion: Inversion, matched: Matched, nodes: Nodes) -> Array:
    """Return the error [event, node] that noise and unknown statics give the slowing.

    The residuals are given random signs and inverted again: a wild bootstrap. Real traces of one
    shot, geophone or offset err together, so each of those is also tried with one sign for all.
    """
    random = np.random.default_rng(0)
    forces = _forces(inversion)

    def variance(right: Array) -> Array:
        slowing = inversion.model.slowing
        squares = (inversion.solve(right)[: slowing.size] ** 2).mean(axis=1).reshape(slowing.shape)
        blur = POOLED_WAVELENGTHS * nodes.wavelength_m / nodes.step_m
        return np.exp(gaussian_filter1d(np.log(squares + 1e-30), blur, axis=1, mode="nearest"))

    def resampled(station: Indices) -> Array:
        return variance(_signed_sums(inversion.rows, forces, station, random))

    alone = resampled(np.arange(len(forces)))
    together = [
        resampled(station)
        for station in (
            matched.shot_station,
            matched.receiver_station,
            offset_bins(matched.layout.offsets_m),
        )
        if station.max() >= FEWEST_STATIONS
    ]
    return np.sqrt(np.max([alone, *together], axis=0) + variance(_static_draws(inversion, random)))


def with_model_error(sigmas: Array, slowing: Array, nodes: Nodes) -> Array:
    """Return the errors [interval, node] with those that grow with the change itself."""
    nearby = nodes.largest_nearby(np.abs(slowing / (1 + slowing)).max(axis=0), LEAK_WAVELENGTHS)
    return np.sqrt(sigmas**2 + (OWN_SHARE * slowing) ** 2 + (LEAKED_SHARE * nearby) ** 2)


def _forces(inversion: Inversion) -> Array:
    """Return how hard each residual [pair, event] pulls on the model.

    Robust weights answer a shift less than in full, and a fit's residuals are smaller than its
    noise. Both would make the errors too small, and both are allowed for.
    """
    residuals, model = inversion.residuals, inversion.model
    answer = residuals.slopes.sum(axis=0) / np.maximum(residuals.weights.sum(axis=0), 1e-30)
    forces = residuals.weights * residuals.delays / np.maximum(answer, LEAST_ANSWER)
    count = max(int(np.count_nonzero(forces)), 1)
    fitted = min(model.shots.size + model.receivers.size + model.slowing.size / 3, count / 2)
    return forces * np.sqrt(count / (count - fitted))


def _signed_sums(
    rows: sparse.csr_array, forces: Array, station: Indices, random: np.random.Generator
) -> Array:
    """Return right-hand sides [unknown, draw], with one random sign for each station."""
    starts = np.arange(0, forces.size + 1, forces.shape[1])
    by_pair = sparse.csr_array((forces.ravel(), np.arange(forces.size), starts)) @ rows
    signs = random.choice([-1.0, 1.0], (station.max() + 1, DRAWS))
    return by_pair.T @ signs[station]


def _static_draws(inversion: Inversion, random: np.random.Generator) -> Array:
    """Return right-hand sides for the statics that damping leaves in the delays."""
    damping = inversion.damping
    draws = random.standard_normal((damping.vector.size, DRAWS)) * np.sqrt(damping.vector)[:, None]
    draws[: damping.slowing.size] = 0
    shots = draws[damping.slowing.size :][: damping.shots.size]
    shots -= np.outer(damping.shots / damping.shots.sum(), shots.sum(axis=0))
    return draws
