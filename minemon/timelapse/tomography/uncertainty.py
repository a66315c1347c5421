"""The standard error of the slowing: from noise, and from what rays cannot describe."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.ndimage import gaussian_filter, gaussian_filter1d

from minemon.model.arrays import Array, Indices
from minemon.timelapse.matching.pairing import Pairs
from minemon.timelapse.tomography.delays import Residuals
from minemon.timelapse.tomography.inversion import Inversion, Model
from minemon.timelapse.tomography.nodes import Nodes
from minemon.timelapse.tomography.straight import StraightFit
from minemon.timelapse.zones.stretches import MEDIAN_TO_SIGMA

DRAWS = 64  # each error is then right to 9 %, and to about 5 % once smoothed along the line
POOLED_WAVELENGTHS = 1.5  # the draws' errors are smoothed over this much line
MISFIT_WAVELENGTHS = 4.0  # a disagreement between bands over less line than this is noise
OFFSET_BINS = 48  # about one for each channel of a usual spread
FEWEST_GROUPS = 4  # fewer cannot show whether their delays err together
LEAST_ANSWER = 0.3  # of the weights: see `_forces`
# Against wave-equation records, a change is missized by about this share of itself.
OWN_SHARE = 0.08
# Within so many wavelengths along the line, a share of it turns up in the other intervals, and a
# share of its delay in each that lies behind it. Both are larger where P and S waves mix.
LEAK_WAVELENGTHS = 2.0
NEARER_SHARES, FARTHER_SHARES = {False: 0.03, True: 0.05}, {False: 0.03, True: 0.07}
# Multiples cross a zone twice, and can outweigh a weak horizon that is more than twice as far. Of
# the zone's delay this share may then turn up there; half as much if the rock between is as slow.
MULTIPLE_SHARE = 0.3
# Separated waves share their noise across a gather, which no resampled group holds. In simulated
# elastic rock that has not changed, the errors are this much larger than the resampling finds.
SEPARATION_FACTOR = 1.5
# A wall that has loosened all along the line delays wide rays more than steep ones, which passes
# for a lesser slowing of all the nearest interval. At these ratios of the two, the error is these
# shares of the wall's. Rock that has slowed as much as its wall has slowed itself.
WALL_LEAK_RATIOS, WALL_LEAK_SHARES = (0.2, 0.65, 0.9), (0.1, 0.33, 0.1)
WIDE_RAYS_LEAK_SHARE = 0.7  # in any interval, where a line's end leaves only the widest rays


def noise_sigmas(
    inversion: Inversion, model: Model, residuals: Residuals, band_misfit: Array, means: Array,
    pairs: Pairs, nodes: Nodes, splits: Sequence[Indices] = (), blur: float = 0.0,
) -> Array:  # fmt: skip
    """Return the error [interval, node] of the slowing's `means` [interval, row].

    They are smoothed along the line over `blur` nodes, as the slowing itself is.

    The residuals are given random signs and inverted again: a wild bootstrap. Real delays of one
    shot, geophone or offset err together, and so do those in each of the `splits`. So each is
    also tried with one sign for a whole group, and the widest error stands. To it is added the
    slowing that the misfit between two bands would give, where that holds along the line.
    """
    random, forces = np.random.default_rng(0), _forces(residuals, model)

    def variance(right: Array) -> Array:
        draws = inversion.solve(right)[: model.slowing.size].reshape(*model.slowing.shape, -1)
        draws = gaussian_filter(np.tensordot(means, draws, 1), (0, blur, 0), mode="nearest")
        logs = np.log((draws**2).mean(axis=2) + 1e-30)
        pooled = POOLED_WAVELENGTHS * nodes.wavelength_m / nodes.step_m
        return np.exp(gaussian_filter1d(logs, pooled, axis=1, mode="nearest"))

    def resampled(group: Indices) -> Array:
        group = np.unique(group, return_inverse=True)[1]
        count = group.max() + 1
        members = sparse.csr_array((forces, (np.arange(group.size), group)))
        signs = random.choice([-1.0, 1.0], (count, DRAWS))
        # A fit takes up about two groups' worth of what they disagree by.
        return variance(inversion.pull(members) @ signs) * count / max(count - 2, 1)

    bins = pairs.layout.offset_bins(OFFSET_BINS)
    by_pair = np.arange(bins.size), pairs.shot_station, pairs.receiver_station, bins
    groups = [*(each[inversion.pair] for each in by_pair), *splits]
    found = [resampled(g) for n, g in enumerate(groups) if not n or np.ptp(g) >= FEWEST_GROUPS - 1]
    pulled = inversion.solve(inversion.pull(residuals.weights * band_misfit))
    apart = means @ pulled[: model.slowing.size].reshape(model.slowing.shape)
    lasting = MISFIT_WAVELENGTHS * nodes.wavelength_m / nodes.step_m
    apart = gaussian_filter1d(apart, lasting, axis=1, mode="nearest")
    return np.sqrt(
        np.max(found, axis=0) + variance(inversion.prior_draws(random, DRAWS)) + apart**2
    )


def drift_sigma(fit: StraightFit, pairs: Pairs) -> float:
    """Return the error in the slowing of a straight wave, from statics that drift along the line.

    Where all rays run one way, such a drift cannot be told from a slowing. The fit takes statics as
    unrelated, but a crew's habits change on the way, so they may drift as much as delays scatter.
    """
    one_way = abs(np.sign(pairs.layout.receiver_m - pairs.layout.source_m).mean())
    unexplained = fit.model.receivers[pairs.receiver_station] + fit.residuals.delays
    clear = fit.arrival.clear
    scatter = MEDIAN_TO_SIGMA * np.median(np.abs(unexplained[clear]))
    return float(one_way * scatter / max(np.median(fit.arrival.travel[clear]), 1))


def wall_leak_sigmas(fit: StraightFit, pairs: Pairs, nodes: Nodes, slowing: Array) -> Array:
    """Return the error [interval, node] that the wall's loosening gives to the rock behind it."""
    offsets_m, at = pairs.layout.offsets_m, nodes.nearest(pairs.layout.midpoints_m)
    shortest_m = np.full(nodes.count, offsets_m.max())
    np.minimum.at(shortest_m, at, offsets_m)
    shortest_m = -nodes.largest_nearby(-shortest_m, 1)
    missing = (shortest_m - np.median(shortest_m[at])).clip(0) / offsets_m.max()
    shares = np.tile(WIDE_RAYS_LEAK_SHARE * missing, (len(slowing), 1))
    wall, nearest = np.median([fit.model.slowing[0, at], slowing[0, at]], axis=1)
    shares[0] += np.interp(nearest / (wall or 1), WALL_LEAK_RATIOS, WALL_LEAK_SHARES)
    return shares * abs(wall)


def with_model_error(
    sigmas: Array, slowing: Array, durations: Array, nodes: Nodes, elastic: bool
) -> Array:
    """Return the errors [interval, node] with those that grow with the change itself."""
    sizes = np.abs(slowing / (1 + slowing))
    nearby = np.array([nodes.largest_nearby(row, LEAK_WAVELENGTHS) for row in sizes])
    delays = nearby * durations[:, None]
    behind = (np.cumsum(delays, axis=0) - delays) / durations[:, None]
    leaked = np.maximum(
        NEARER_SHARES[elastic] * nearby.max(axis=0), FARTHER_SHARES[elastic] * behind
    )
    if elastic:
        sigmas, leaked = (
            SEPARATION_FACTOR * sigmas,
            np.maximum(leaked, _multiples(nearby, durations)),
        )
    return np.sqrt(sigmas**2 + (OWN_SHARE * slowing) ** 2 + leaked**2)


def _multiples(sizes: Array, durations: Array) -> Array:
    """Return the error [interval, node] from the multiples of each nearer interval."""
    ends = np.cumsum(durations)
    reached = np.clip(2 * (ends[:, None] - 2 * ends) / durations[:, None], 0, 1)  # [own, nearer]
    before = np.roll(sizes, 1, axis=0)[:, None]
    delays = reached[..., None] * (sizes - before / 2) * durations[:, None]
    return MULTIPLE_SHARE * delays.max(axis=1) / durations[:, None]


def _forces(residuals: Residuals, model: Model) -> Array:
    """Return how hard each residual pulls on the model.

    Robust weights answer a shift less than in full, and a fit's residuals are smaller than its
    noise. Both would make the errors too small, and both are allowed for.
    """
    answer = residuals.slopes.sum() / max(residuals.weights.sum(), 1e-30)
    count = max(int(np.count_nonzero(residuals.forces)), 1)
    fitted = min(model.shots.size + model.receivers.size + model.slowing.size / 3, count / 2)
    return residuals.forces / max(answer, LEAST_ANSWER) * np.sqrt(count / (count - fitted))
