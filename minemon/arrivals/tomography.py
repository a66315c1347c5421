"""One survey's velocities, from its picks.

    t = ∫ exp(m) dl + trigger of the source + static of the receiver + delay of the whole survey

The logarithm of slowness, m, is a trend plus smooth fields of several scales. Rays and the fit are
renewed in turn (Gauss-Newton).
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import sparse

from minemon.arrivals.inversion import (
    SCALE_TO_SIGMA,
    Bounds,
    Posterior,
    Term,
    invert,
    robust_cost,
    smooth_basis,
    static_design,
)
from minemon.arrivals.layout import plane_of, stations_of
from minemon.arrivals.rays import Grid, Rays, trace
from minemon.errors import DataError
from minemon.model.arrays import Array, Mask
from minemon.model.baseline import SlowStretch
from minemon.model.mesh import BODY_SIGMAS, ROCK, STEEP, Mesh, Plane, SurveyKind
from minemon.model.survey import Picks, Progress

FEWEST_PICKS, FEWEST_STATIONS = 12, 2
MOST_PICKS, MOST_STATIONS = 30_000, 1500  # the matrices are dense, and then take gigabytes
SPEEDS_M_S = (50.0, 10_000.0)  # from the loosest soil to beyond any rock
UNSTATED_ERROR = 0.03  # of the median time. It is only where the estimate starts.
# The factor on stated errors. Neighbouring picks err alike, so a closer fit would image errors.
NOISE = (0.5, 100.0)
MOST_ITERATIONS, CONVERGED = 15, 0.02  # the fall of the cost, for each pick, that ends them
# Of the velocity. Rock of Q = 100 is so much faster at an onset than at the wave's main frequency.
SYSTEMATIC = 0.01
STEPS = (1.0, 0.4, 0.15)  # rays move with the model, so a whole step may overshoot
OUTLIER = 0.3  # the weight of a pick that is 3.5 errors off
WORST_SIGMA = 0.2  # of the velocity: a cell that is less sure is not measured
KNOWN = 0.87  # a measured cell has at most this share of its prior sigma: 3/4 of the variance
SLOW_PCT = 8.0  # than the rest of a block. Sound rock that varies by 2.5 % is imaged at up to 7 %.
_MEDIAN_TO_SIGMA = 1.4826  # of normal errors

Bases = Mapping[str, Array]


@dataclass(frozen=True)
class Tomogram:
    """Velocities at the nodes of a grid, and how they fit the picks."""

    picks: Picks  # with the errors that were used
    mesh: Mesh
    grid: Grid
    log_slowness: Array  # [node]
    relative_sigma: Array  # [node]
    measured: Mask  # [node]
    rays: Rays
    residuals_s: Array  # [pick], after the statics
    statics_s: Array  # [pick]

    @property
    def xyz_m(self) -> Array:
        """Return the coordinates [node, 3] of the cells' centres."""
        return self.mesh.plane.xyz_m(self.grid.nodes)

    @property
    def velocity_m_s(self) -> Array:
        """Return each cell's velocity, or NaN where it is not measured."""
        return np.where(self.measured, np.exp(-self.log_slowness), np.nan)


def mesh_for(picks: Picks, stated: SurveyKind | None = None) -> Mesh:
    """Return the cells in which picks are imaged.

    A rib is a side of the mesh that has stations, and is not steep, as a borehole is.
    """
    picks = _usable(picks)
    plane = plane_of(picks.source_m, picks.receiver_m, stated)
    ends = plane.project(picks.source_m), plane.project(picks.receiver_m)
    grid = Grid.below(*ends) if plane.is_refraction else Grid.between(np.concatenate(ends))
    node, down, along = grid.locate(np.unique(ends))
    stations = np.add(np.divmod(node, grid.shape[1]), [down, along])  # [row or column, station]
    ribs = [
        [axis, side]
        for axis in (0, 1)
        for side in (0, grid.shape[axis] - 1)
        if abs(plane.axes[axis, 2]) < STEEP and np.sum(np.abs(stations[axis] - side) < 0.5) > 2
    ]
    in_metres = grid.u_m, grid.depth_m, [grid.edge_u_m, grid.edge_v_m]
    positions_m, across_m, edge_m = ((np.round(each, 9) + 0.0).tolist() for each in in_metres)
    survey: SurveyKind = "refraction" if plane.is_refraction else "transmission"
    placed = plane.origin_m.tolist(), plane.axes.tolist()
    return Mesh(survey, *placed, positions_m, across_m, edge_m, ribs)


def tomogram(
    picks: Picks, progress: Progress = lambda *_: None, mesh: Mesh | None = None
) -> Tomogram:
    """Return the velocities that the picks show. Errors that are not stated are estimated."""
    picks, mesh = _usable(picks), mesh or mesh_for(picks)
    plane, grid = mesh.plane, Grid.of(mesh)
    stated_s = picks.sigma_s[np.isfinite(picks.sigma_s)]
    usual_s = np.median(stated_s if stated_s.size else UNSTATED_ERROR * picks.time_s)
    picks = replace(picks, sigma_s=np.nan_to_num(picks.sigma_s, nan=float(usual_s)))
    bases, sizes = _prior(mesh, grid)
    noise = NOISE if stated_s.size else (0.01, NOISE[1])
    state, fit = _fitted(picks, plane, grid, (bases, sizes), noise, progress)
    if not stated_s.size:
        picks = picks.with_error(fit.noise * SCALE_TO_SIGMA * float(usual_s))
    sigma = np.hypot(fit.field_sigma(bases), SYSTEMATIC)
    inner = {name: each for name, each in bases.items() if name not in ("mean", "ribs")}
    prior = float(np.linalg.norm([fit.sizes[name] for name in inner]))
    measured = covered(grid, state.rays.sensitivity(grid), fit) & (sigma < WORST_SIGMA)
    measured &= fit.field_sigma(inner) < KNOWN * prior
    if not measured.any():
        raise DataError(
            "its picks are too few or too scattered to measure any cell",
            "Check the picks and the coordinates of their stations",
        )
    fitted = state.rays, state.residuals_s, state.statics_s
    return Tomogram(picks, mesh, grid, state.log_slowness, sigma, measured, *fitted)


def slow_bodies(found: Tomogram) -> Iterator[SlowStretch]:
    """Yield the rock that is slower than the rest of its block, or than the rest at its depth.

    It must stand out from its own error, and from the scatter of that rest. A wall is always slow.
    """
    mesh = found.mesh
    rock_m_s = np.ma.masked_where(mesh.intervals != ROCK, found.velocity_m_s.reshape(mesh.shape))
    rock_m_s = np.ma.masked_invalid(rock_m_s)
    usual_m_s = np.ma.median(
        rock_m_s, axis=1 if mesh.survey == "refraction" else None, keepdims=True
    )
    slower_pct = 100 * (1 - rock_m_s / usual_m_s)
    scatter_pct = _MEDIAN_TO_SIGMA * np.ma.median(np.abs(slower_pct))
    slower_pct, sigma_pct = slower_pct.filled(0), 100 * found.relative_sigma.reshape(mesh.shape)
    least_pct = np.maximum(SLOW_PCT, BODY_SIGMAS * np.maximum(sigma_pct, scatter_pct))
    for peak, cells in mesh.bodies(slower_pct, slower_pct >= least_pct):
        first, last = np.flatnonzero(cells.any(axis=0))[[0, -1]]
        from_m, to_m, peak_m = (mesh.positions_m[column] for column in (first, last, peak[1]))
        size = -float(slower_pct[peak]), float(sigma_pct[peak])
        yield SlowStretch(ROCK, from_m, to_m, peak_m, *size, across=mesh.across(cells, peak[0]))


@dataclass(frozen=True)
class _State:
    """The unknowns, and all that follows from them."""

    values: Array
    log_slowness: Array
    rays: Rays
    statics_s: Array
    residuals_s: Array

    def cost(self, fit: Posterior, sigma_s: Array) -> float:
        misfit = robust_cost(self.residuals_s / (fit.noise * sigma_s))
        return misfit + float(np.sum((self.values / fit.prior) ** 2))


def _fitted(
    picks: Picks,
    plane: Plane,
    grid: Grid,
    prior: tuple[Bases, dict[str, Bounds]],
    noise: Bounds,
    progress: Progress,
) -> tuple[_State, Posterior]:
    """Return the model that fits the picks, and the posterior of its last linear step."""
    (bases, sizes), trend, typical_s = (
        prior,
        _trend(picks, grid, plane),
        float(np.median(picks.time_s)),
    )
    stations = station_terms(
        picks, typical_s, triggers=(1e-3, 0.1), statics=(1e-3, 0.02), common=0.03
    )
    basis, static = np.hstack([*bases.values()]), np.hstack([t.design for t in stations.values()])

    def state_of(values: Array) -> _State:
        fields, statics = np.split(values, [basis.shape[1]])
        rays = rays_of(picks, plane, grid, log_slowness := trend + basis @ fields)
        statics_s = static @ statics
        return _State(
            values, log_slowness, rays, statics_s, picks.time_s - rays.times_s - statics_s
        )

    def linearised(state: _State, start: Posterior | None) -> Posterior:
        sensitivity = state.rays.sensitivity(grid)
        terms = {name: Term(sensitivity @ each, sizes[name]) for name, each in bases.items()}
        data_s = picks.time_s - state.rays.times_s + sensitivity @ (state.log_slowness - trend)
        return invert(
            terms | stations, data_s, picks.sigma_s, noise, rounds=1 if start else 3, start=start
        )

    state = state_of(np.zeros(basis.shape[1] + static.shape[1]))
    fit = linearised(state, None)
    for iteration in range(MOST_ITERATIONS):
        progress("Fitting the tomogram", iteration, MOST_ITERATIONS)
        fit = linearised(state, fit) if iteration else fit
        before = state.cost(fit, picks.sigma_s)
        trials = (state_of(state.values + share * (fit.values - state.values)) for share in STEPS)
        state = next((each for each in trials if each.cost(fit, picks.sigma_s) < before), state)
        if iteration >= 2 and before - state.cost(fit, picks.sigma_s) < CONVERGED * len(picks):
            break
    return state, fit


def rays_of(picks: Picks, plane: Plane, grid: Grid, log_slowness: Array) -> Rays:
    """Return the picks' rays. One whose stations lie off the plane is longer by as much."""
    sources, receivers = plane.project(picks.source_m), plane.project(picks.receiver_m)
    rays = trace(grid, log_slowness, sources, receivers)
    stretch = picks.offsets_m / np.maximum(np.abs(rays.paths[:, -1] - rays.paths[:, 0]), 1e-6)
    return Rays(rays.paths, rays.steps_s * stretch[:, None])


def station_terms(
    picks: Picks, typical_s: float, *, triggers: Bounds, statics: Bounds, common: float
) -> dict[str, Term]:
    """Return the terms of sources, receivers and the survey. Sizes are shares of a typical time."""
    return {
        "sources": Term(typical_s * static_design(stations_of(picks.source_m)[1]), triggers),
        "receivers": Term(typical_s * static_design(stations_of(picks.receiver_m)[1]), statics),
        "survey": Term(np.full((len(picks), 1), typical_s), (common, common)),
    }


def field_basis(grid: Grid, cells: float) -> Array:
    """Return the basis of a smooth field whose correlation length is so many cells."""
    rows, columns = grid.shape
    return smooth_basis(np.arange(rows) / cells, np.arange(columns) / cells)


def near_ribs(mesh: Mesh) -> Array:
    """Return a weight [node, 1] that is 1 at a rib, and fades within a cell or two."""
    return np.exp(-1.5 * mesh.from_rib).reshape(-1, 1)


def covered(grid: Grid, sensitivity: sparse.csr_array, fit: Posterior) -> Mask:
    """Return the nodes that have a sound ray beside them."""
    crossed = np.pad(((fit.weights > OUTLIER) @ sensitivity > 0).reshape(grid.shape), 1)
    return sliding_window_view(crossed, (3, 3)).any(axis=(2, 3)).ravel()


def _usable(picks: Picks) -> Picks:
    """Return the picks that have a path, or refuse them if they cannot make a tomogram."""
    picks = picks.only((picks.offsets_m > 1e-3) & (picks.time_s > 0))
    stations = [len(stations_of(ends)[0]) for ends in (picks.source_m, picks.receiver_m)]
    if len(picks) > MOST_PICKS or sum(stations) > MOST_STATIONS:
        raise DataError(
            f"it has {len(picks):,} picks at {sum(stations):,} stations, and a tomogram takes at "
            f"most {MOST_PICKS:,} at {MOST_STATIONS:,}",
            "Split it into parts, and see that each station has the same coordinates in every row",
        )
    if len(picks) < FEWEST_PICKS or min(stations) < FEWEST_STATIONS:
        raise DataError(
            f"a tomogram needs at least {FEWEST_PICKS} picks, from {FEWEST_STATIONS} sources and "
            f"{FEWEST_STATIONS} receivers, and it has too few",
            "Give all the shots of the survey together",
        )
    require_plausible(picks)
    return picks


def require_plausible(picks: Picks) -> None:
    """Refuse picks that are in the wrong units."""
    picks = picks.only((picks.offsets_m > 1e-3) & (picks.time_s > 0))
    speed_m_s = np.median(picks.offsets_m / picks.time_s) if picks else np.mean(SPEEDS_M_S)
    if not SPEEDS_M_S[0] < speed_m_s < SPEEDS_M_S[1]:
        raise DataError(
            f"its times and distances give {speed_m_s:,.6g} m/s, which no ground has",
            "Check the units: seconds and metres in an .sgt file, and those of a table's header",
        )


def _trend(picks: Picks, grid: Grid, plane: Plane) -> Array:
    """Return the simplest model that fits: uniform rock, or a velocity that grows with depth.

    Where v = v₀ + k z, the time at offset x is (2 / k) asinh(k x / 2 v₀).
    """
    offsets_m = picks.offsets_m
    growths = (
        np.geomspace(1, 100, 40) / grid.depth_m[-1] if plane.is_refraction else [1e-9]
    )  # k / v₀
    logs = [np.log(picks.time_s * g / (2 * np.arcsinh(g * offsets_m / 2))) for g in growths]
    best = int(np.argmin([np.abs(each - np.median(each)).mean() for each in logs]))
    return np.repeat(np.median(logs[best]) - np.log1p(growths[best] * grid.depth_m), grid.shape[1])


def _prior(mesh: Mesh, grid: Grid) -> tuple[Bases, dict[str, Bounds]]:
    """Return the basis of each field, and the bounds of its standard deviation."""
    rows, columns = np.arange(grid.shape[0]), np.arange(grid.shape[1])
    if mesh.survey == "refraction":  # soil and weathered rock vary far more, and lie in layers
        fields = {
            "layers": (smooth_basis(rows / 1.5, columns / (2 * columns.size)), (0.1, 0.4)),
            "broad": (smooth_basis(rows / 3, columns / 10), (0.05, 0.4)),
            "fine": (smooth_basis(rows / 1.5, columns / 2.5), (0.05, 0.3)),
        }
    else:
        fields = {
            "mean": (np.ones((grid.nodes.size, 1)), (0.1, 0.1)),
            "broad": (field_basis(grid, 5), (0.015, 0.3)),
            "fine": (field_basis(grid, 2), (0.01, 0.2)),
            "ribs": (near_ribs(mesh) * field_basis(grid, 40), (0.05, 0.2)),
        }
    return {n: basis for n, (basis, _) in fields.items()}, {
        n: size for n, (_, size) in fields.items()
    }
