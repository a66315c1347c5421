"""The change between two surveys: the delays of their arrivals, the velocities and the zones."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import gaussian_filter

from minemon.arrivals.inversion import Bounds, Posterior, Term, invert, static_design
from minemon.arrivals.layout import stations_of
from minemon.arrivals.picking import PER_PERIOD, Arrivals, path_numbers
from minemon.arrivals.rays import Grid
from minemon.arrivals.tomography import (
    KNOWN,
    Tomogram,
    covered,
    field_basis,
    near_ribs,
    station_terms,
)
from minemon.errors import DataError
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.mesh import BODY_SIGMAS, WALL, Mesh
from minemon.model.survey import Picks, Progress
from minemon.seismic.grid import peak_position

# --------------------------------------------------------------------------------------------------
# By how much each arrival of a repeat survey is later than the baseline's.

LEAST_PAIRED = 0.2  # of the smaller survey's picks
# In periods from the onset. The first cycle gives the delay, as later ones have taken other paths.
# One cycle looks like the next, so the longer train tells which peak to take, and the polarity.
FIRST_CYCLE, WAVE_TRAIN = (-0.5, 0.75), (-1.0, 3.0)
LEAST_MISMATCH = 0.005  # no two blows are more alike than this
LEAST_CORRELATION = 0.7


@dataclass(frozen=True)
class Delays:
    """The delays on the paths that two surveys share."""

    pairs: Indices  # of each, the baseline's pick
    delay_s: Array
    sigma_s: Array
    # The baseline's picks whose traces were recorded again, and no longer show that arrival.
    lost: Indices = field(default_factory=lambda: np.zeros(0, int))
    by_hand: Mask | None = None  # [delay]; it rests on a person's pick, and not on the waveforms


def between(picks: Picks, waveforms: Arrivals | None, repeat: Arrivals | Picks) -> Delays:
    """Return the delays on a tomogram's picks: from waveforms, if both surveys have them."""
    if waveforms and isinstance(repeat, Arrivals):
        return between_waveforms(waveforms, repeat)
    return between_picks(picks, repeat.picks if isinstance(repeat, Arrivals) else repeat)


def between_picks(baseline: Picks, repeat: Picks) -> Delays:
    """Return the differences of the picks. A repeat that states no errors has the baseline's."""
    first, later, moved_s = _paired(baseline, repeat)
    delay_s = repeat.time_s[later] - baseline.time_s[first] - moved_s
    old_s, new_s = baseline.sigma_s[first], repeat.sigma_s[later]
    return Delays(first, delay_s, np.hypot(old_s, np.where(np.isnan(new_s), old_s, new_s)))


def between_waveforms(baseline: Arrivals, repeat: Arrivals) -> Delays:
    """Return the lags at which the first cycles match best, which are far finer than picks.

    The search is centred on the repeat's own pick, so a delay of several periods is found too.
    With correlation ρ at angular frequency ω, the error is proportional to √(1/ρ² − 1) / ω.
    A person's pick is refined by less than a quarter of a period, or else stands as it is.
    """
    first, later, moved_s = _paired(baseline.picks, repeat.picks)
    first_s, later_s = baseline.picks.time_s[first], repeat.picks.time_s[later]
    point_s, lags = baseline.period_s / PER_PERIOD, np.arange(-PER_PERIOD, PER_PERIOD + 1)

    def correlation(window: tuple[float, float]) -> Array:
        start, end = (round(PER_PERIOD * each) for each in window)
        points, reached = np.arange(start, end), np.arange(start + lags[0], end + lags[-1])
        old = baseline.windows(first, first_s[:, None] + point_s * points)
        return _correlation(old, repeat.windows(later, later_s[:, None] + point_s * reached))

    match: Array = correlation(FIRST_CYCLE)
    guide: Array = match + correlation(WAVE_TRAIN)
    # On one visit a geophone may be wired the other way round, or a blow come from the other side.
    for ends_m in (repeat.picks.receiver_m, repeat.picks.source_m):
        station = stations_of(ends_m[later])[1]
        signs = np.copysign(1, np.bincount(station, guide.max(axis=1) + guide.min(axis=1)))
        match, guide = (signs[station, None] * each for each in (match, guide))
    by_hand = repeat.by_hand[later]
    centres = np.where(by_hand, 0, lags[guide.argmax(axis=1)])
    match[np.abs(lags - centres[:, None]) > PER_PERIOD / 4] = np.nan
    match = np.nan_to_num(match, nan=np.nanmin(match, axis=1, keepdims=True))
    best, lag = match.max(axis=1).clip(1e-3, 1), peak_position(match) + lags[0]
    sigma_s = baseline.period_s / (4 * np.pi) * np.sqrt(1 / best**2 - 1 + LEAST_MISMATCH)
    matches = best > LEAST_CORRELATION
    as_picked = by_hand & ~(matches & (np.abs(lag) < PER_PERIOD / 4 - 1))
    delay_s = later_s - first_s - moved_s + point_s * np.where(as_picked, 0, lag)
    picked_s = np.hypot(baseline.picks.sigma_s[first], repeat.picks.sigma_s[later])
    sigma_s, kept = np.where(as_picked, picked_s, sigma_s), matches | as_picked
    _require_enough(int(kept.sum()), baseline.picks, repeat.picks, "match the baseline's waveforms")
    lost = np.flatnonzero(np.isin(*path_numbers(baseline.picks, repeat.unclear)))
    lost = np.union1d(lost, first[~kept])
    return Delays(first[kept], delay_s[kept], sigma_s[kept], lost, as_picked[kept])


def _correlation(old: Array, new: Array) -> Array:
    """Return the correlation coefficient [trace, lag] of each window with its longer partner."""
    taper = np.minimum(1, 3 * np.sin(np.linspace(0, np.pi, old.shape[1] + 2)[1:-1]) ** 2)
    taper /= taper.sum()
    old = old - (old @ taper)[:, None]
    plain, squared = (sliding_window_view(each, old.shape[1], axis=1) for each in (new, new**2))
    variances = (old**2 @ taper)[:, None] * (squared @ taper - (plain @ taper) ** 2)
    return np.einsum("tp,tlp->tl", old * taper, plain) / np.sqrt(np.maximum(variances, 1e-300))


def _paired(baseline: Picks, repeat: Picks) -> tuple[Indices, Indices, Array]:
    """Return the picks of each survey on shared paths, and the delay due to moved stations."""
    old, new = path_numbers(baseline, repeat)
    paths, first = np.unique(old, return_index=True)
    later = np.flatnonzero(np.isin(new, paths) & (repeat.offsets_m > 0))
    first = first[np.searchsorted(paths, new[later])]
    _require_enough(later.size, baseline, repeat, "share both their stations with the baseline")
    return (
        first,
        later,
        repeat.time_s[later] * (1 - baseline.offsets_m[first] / repeat.offsets_m[later]),
    )


def _require_enough(count: int, baseline: Picks, repeat: Picks, what: str) -> None:
    if count < max(LEAST_PAIRED * min(len(baseline), len(repeat)), 12):
        raise DataError(
            f"only {count} of its {len(repeat)} picks {what}",
            "Check that both are surveys of one place, in the same coordinates",
        )


# --------------------------------------------------------------------------------------------------
# The change of velocity between two surveys, and its zones.
#
#     delay = ∫ s δ dl + change of trigger + change of receiver static + delay of the whole survey
#
# Here s is the baseline's slowness, δ its relative change, and the path is the baseline's ray. The
# statics are solved together with δ: subtracted first, they would take most of a body's delays with
# them. A smooth fit comes first. The prior is then widened where that fit found change, and
# narrowed elsewhere, so that a body keeps its size and its edges (a compact inversion).

BODY_CELLS, RIB_CELLS = 3.5, 6.0  # correlation lengths
# Prior standard deviations of δ for the smooth fit. Coarse delays can show only larger changes, so
# the first is taken with which enough of the cells that rays cross are measured.
UNITS, ENOUGH = (0.02, 0.04, 0.08, 0.16), 0.7
DRIFT = (0.01, 0.5)  # of a typical time
# In that unit: the prior where the fit found nothing, and the δ that is mostly noise.
QUIET, FAINT = 0.15, 0.5
BLUR_CELLS = 1.5  # the prior is widened a little beyond a body, or each round would shrink it
ROUNDS = 5
NOISE = (0.1, 1000.0)  # the factor on the delays' errors
# Rays are not waves. That costs these shares of a cell's own change, and of the largest anywhere.
OWN_ERROR, STRAY_ERROR = 0.1, 0.05
DELAY_ERROR = 0.1  # and this share of a body's largest delay, on every ray
# A zone's peak passes this. At a rib the change must be twice as large, as replanting mimics it.
ZONE_PCT = 1.5
SMEARED_SIGMAS = 2.0  # a cell that has changed by less is the peak of no zone
# Rock has absorbed the waves where it has lost this share of its rays, from so many sources to as
# many receivers. A station that has lost the second share is the crew's trouble, and has no say.
ABSORBED_SHARE, ABSORBED_STATIONS, FAILED_STATION_SHARE = 0.75, 3, 0.9


@dataclass(frozen=True)
class Zone:
    """Rock that changed. It reaches as far as the change is half of that at its peak."""

    x_m: float  # of its peak
    y_m: float
    z_m: float
    change_pct: float
    sigma_pct: float
    area_m2: float
    at_rib: bool
    smear_azimuth_deg: float  # the direction in which the rays blur it most, clockwise from y
    smear_plunge_deg: float
    smear_ratio: float  # how many times longer than wide a small round body would look there


@dataclass(frozen=True)
class Change:
    """The change at the nodes of the baseline's grid. It is NaN where it is not measured."""

    change_pct: Array
    sigma_pct: Array
    zones: tuple[Zone, ...]  # drops and rises, the deepest drop first
    delays: Delays
    residuals_s: Array  # [delay], after the statics
    statics_s: Array  # [delay]
    smear: Array  # [node, 3], as in Zone; NaN where the change is not significant
    absorbed: Mask  # [node]; the waves that used to cross it have gone


class _Problem:
    """The delays, and all that can explain them."""

    def __init__(self, baseline: Tomogram, delays: Delays) -> None:
        grid, picks = baseline.grid, baseline.picks.only(delays.pairs)
        typical_s = float(np.median(picks.time_s))
        self.delay_s, self.sensitivity = (
            delays.delay_s,
            baseline.rays.sensitivity(grid)[delays.pairs],
        )
        self.stations = station_terms(
            picks, typical_s, triggers=(1e-4, 0.5), statics=(1e-4, 0.05), common=0.5
        )
        self.stations |= _drifts(picks, typical_s)
        if (by_hand := delays.by_hand) is not None and by_hand.any():
            # A person puts all onsets earlier or later than minemon does, by about a pick's error.
            error_s = np.median(delays.sigma_s[by_hand])
            self.stations["people"] = Term(error_s * by_hand[:, None], (1.0, 1.0))
        self.ribs = {"ribs": near_ribs(baseline.mesh) * field_basis(grid, RIB_CELLS)}

    def inner(self, bodies: Array) -> dict[str, Array]:
        """Return the bases of the change away from the ribs: bodies, and the rock as a whole."""
        return {"bodies": bodies, "all": np.ones((len(bodies), 1))}

    def fit(
        self, bodies: Array, unit: float, sigma_s: Array, noise: Bounds, start: Posterior | None
    ) -> Posterior:
        sizes = {"bodies": (unit, unit), "all": (unit / 20, 0.3), "ribs": (unit / 2, 0.3)}
        bases = self.inner(bodies) | self.ribs
        terms = {name: Term(self.sensitivity @ basis, sizes[name]) for name, basis in bases.items()}
        rounds = 2 if start else 5
        return invert(
            terms | self.stations, self.delay_s, sigma_s, noise, rounds=rounds, start=start
        )


def change(baseline: Tomogram, delays: Delays, progress: Progress = lambda *_: None) -> Change:
    """Return the change that explains the delays on the baseline's picks."""
    grid, problem = baseline.grid, _Problem(baseline, delays)
    basis = bodies = field_basis(grid, BODY_CELLS)
    smooth, measured = _smooth_fit(baseline, problem, basis, delays.sigma_s)
    largest_s = np.abs(problem.sensitivity @ smooth.field({"bodies": basis})).max()
    sigma_s = np.hypot(smooth.noise * delays.sigma_s, DELAY_ERROR * largest_s)
    fit, unit = replace(smooth, noise=1.0), smooth.sizes["bodies"]
    for done in range(ROUNDS):
        progress("Fitting the change", done, ROUNDS)
        bodies = _prior_width(grid, fit.field({"bodies": bodies}) / unit)[:, None] * basis
        fit = problem.fit(bodies, unit, sigma_s, (1.0, NOISE[1]), fit)
    inner = problem.inner(bodies)
    change_pct = np.where(measured, _percent(fit.field(inner | problem.ribs)), np.nan)
    fit_pct = 100 * fit.field_sigma(inner | problem.ribs) * (1 + change_pct / 100) ** 2
    stray_pct = STRAY_ERROR * np.abs(_percent(fit.field(inner))).max()
    sigma_pct = np.sqrt(fit_pct**2 + (OWN_ERROR * change_pct) ** 2 + stray_pct**2)
    changed = np.flatnonzero(np.abs(change_pct) >= SMEARED_SIGMAS * sigma_pct)
    smear = np.full((change_pct.size, 3), np.nan)
    smear[changed] = _smear(baseline, smooth.resolution("bodies", basis, changed))
    found = _zones(baseline.mesh, change_pct, sigma_pct, smear)
    zones = tuple(sorted(found, key=lambda zone: zone.change_pct))
    statics_s = fit.field({name: term.design for name, term in problem.stations.items()})
    fitted = delays, fit.residuals, statics_s
    return Change(change_pct, sigma_pct, zones, *fitted, smear, _absorbed(baseline, delays))


def _smooth_fit(
    baseline: Tomogram, problem: _Problem, basis: Array, sigma_s: Array
) -> tuple[Posterior, Mask]:
    """Return the fit with one prior for all nodes, and the nodes that it measures."""
    fit = None
    for unit in UNITS:
        fit = problem.fit(basis, unit, sigma_s, NOISE, fit)
        crossed = covered(baseline.grid, problem.sensitivity, fit)
        measured = crossed & (fit.field_sigma(problem.inner(basis)) < KNOWN * unit)
        if measured.sum() > ENOUGH * np.sum(crossed & baseline.measured):
            break
    if fit is None or not measured.any():
        raise DataError(
            "its delays against the baseline are too few or too scattered to measure any cell",
            "Check that both are surveys of one place, and that their first arrivals are clear",
        )
    return fit, measured


def _percent(slowness_change: Array) -> Array:
    """Return the change of velocity for a relative change of slowness."""
    return 100 / np.maximum(1 + slowness_change, 0.1) - 100


def _drifts(picks: Picks, typical_s: float) -> dict[str, Term]:
    """Return terms for triggers and statics that creep along the rows, as through a shift."""
    terms = {}
    for name, ends_m in (("source drift", picks.source_m), ("receiver drift", picks.receiver_m)):
        centred = ends_m - ends_m.mean(axis=0)
        terms[name] = Term(typical_s * centred / np.linalg.norm(centred.std(axis=0)), DRIFT)
    return terms


def _prior_width(grid: Grid, found: Array) -> Array:
    """Return the prior standard deviation at each node. It is level inside a body."""
    size = np.abs(gaussian_filter(found.reshape(grid.shape), BLUR_CELLS, mode="nearest").ravel())
    size *= size**2 / (size**2 + FAINT**2)
    level = size.max() / 2 + 1e-12
    return np.hypot(QUIET, level / 2 * np.tanh(size / level))


def _zones(mesh: Mesh, change_pct: Array, sigma_pct: Array, smear: Array) -> Iterator[Zone]:
    """Yield the rock that has become slower, then that which has become faster."""
    change_pct, sigma_pct = change_pct.reshape(mesh.shape), sigma_pct.reshape(mesh.shape)
    at_rib = mesh.intervals == WALL
    least_pct = np.maximum(np.where(at_rib, 2, 1) * ZONE_PCT, BODY_SIGMAS * sigma_pct)
    for size_pct in (-change_pct, change_pct):
        for peak, inside in mesh.bodies(size_pct, size_pct >= least_pct):
            x_m, y_m, z_m = mesh.plane.xyz_m(mesh.centres[peak]).tolist()
            size_of = float(change_pct[peak]), float(sigma_pct[peak])
            area_m2, stretched = mesh.areas_m2[inside].sum(), smear.reshape(*mesh.shape, 3)[peak]
            yield Zone(
                x_m, y_m, z_m, *size_of, float(area_m2), bool(at_rib[peak]), *stretched.tolist()
            )


def _smear(baseline: Tomogram, images: Array) -> Array:
    """Return [image, 3]: the azimuth, the plunge and the elongation of the images of points."""
    nodes, weights = (
        baseline.grid.nodes,
        np.maximum(images, 0) ** 2 * baseline.mesh.areas_m2.ravel(),
    )
    weights /= weights.sum(axis=1, keepdims=True)
    middles = weights @ nodes
    spread = weights @ np.abs(nodes) ** 2 - np.abs(middles) ** 2  # the sum of the two variances
    excess = weights @ nodes**2 - middles**2  # their difference, at twice the larger one's angle
    longest = np.exp(0.5j * np.angle(excess))
    east, north, up = baseline.mesh.plane.axes.T @ [longest.real, longest.imag]
    azimuth_deg = np.degrees(np.arctan2(east, north)) + 180 * (up > 0)
    plunge_deg = np.degrees(np.arcsin(np.minimum(np.abs(up), 1)))
    ratio = np.sqrt((spread + np.abs(excess)) / (spread - np.abs(excess)))
    return np.transpose([azimuth_deg % np.where(plunge_deg > 10, 360, 180), plunge_deg, ratio])


def _absorbed(baseline: Tomogram, delays: Delays) -> Mask:
    """Return the nodes whose rays have vanished, although their stations work."""
    picks, sensitivity = baseline.picks, baseline.rays.sensitivity(baseline.grid)
    lost, kept = (np.isin(np.arange(len(picks)), each) for each in (delays.lost, delays.pairs))
    ends = [static_design(stations_of(each)[1]) for each in (picks.source_m, picks.receiver_m)]
    failed = sum(
        each @ (lost @ each > FAILED_STATION_SHARE * ((lost | kept) @ each)) for each in ends
    )
    lost &= failed == 0
    stations = np.min([((each.T * lost) @ sensitivity > 0).sum(axis=0) for each in ends], axis=0)
    mostly = lost @ sensitivity > ABSORBED_SHARE * ((lost | kept) @ sensitivity)
    return mostly & (stations >= ABSORBED_STATIONS)
