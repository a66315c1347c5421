"""Statics: how late each shot's trigger and each geophone are."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from minemon.model.arrays import Array, Indices
from minemon.model.parameters import Geometry, Parameters
from minemon.model.survey import Survey
from minemon.seismic import grid
from minemon.seismic.filters import Conditioned, hilbert
from minemon.seismic.grid import peak_position, running_mean
from minemon.seismic.nmo import Moveout

# --------------------------------------------------------------------------------------------------
# How late each shot's trigger was, from the strong waves beside the source.
#
# Shots that differ by a third of a period no longer stack, and then no reflection is seen from
# which residual statics could be found.

NEAR_TRACES = 10  # of each shot: the rock has had little way in which to delay their waves
FEWEST_SHOTS = 5  # at an offset, to tell its usual time
# A trigger delays all of a shot's traces alike. So shots must differ this many times as much as the
# traces within one do, and each shot's delay must be this many times its own traces' scatter.
LINE_CONTRAST, SHOT_CONTRAST = 4.0, 2.0
RELIEF_SHARE = 0.3  # of the delays' variance. Chance seldom lets elevations explain so much


def with_triggers(survey: Survey, geometry: Geometry) -> Survey:
    """Return the survey with each shot's delay after the usual one, where that is plain.

    At the surface the strongest near wave is ground roll, which varies more than any trigger.
    """
    if geometry != "underground" or len(gathers := grid.gathers(survey)) < FEWEST_SHOTS:
        return survey
    near = [rows[np.argsort(survey.offsets_m[rows])[:NEAR_TRACES]] for rows in gathers]
    lags_s = _lags_s(survey, near)
    known = [lags_s[rows][np.isfinite(lags_s[rows])] for rows in near]
    late_s, scatter_s = np.transpose([_median_and_scatter(each) for each in known])
    if not np.abs(late_s).mean() > LINE_CONTRAST * np.median(scatter_s):
        return survey
    if _follows_relief(survey, gathers, late_s):
        return survey
    by_trace_s = np.zeros(survey.shot.size)
    for rows, own_s, doubt_s in zip(gathers, late_s, scatter_s, strict=True):
        by_trace_s[rows] = own_s if abs(own_s) > SHOT_CONTRAST * doubt_s else 0
    return replace(survey, late_s=by_trace_s)


def _follows_relief(survey: Survey, gathers: list[Indices], late_s: Array) -> bool:
    """Return whether the shots' delays go with their elevations, as a loud reflection's do."""
    if survey.elevations_m is None:
        return False
    z_m = survey.elevations_m[[rows[0] for rows in gathers], 0]
    return bool(
        np.ptp(z_m) and np.ptp(late_s) and np.corrcoef(z_m, late_s)[0, 1] ** 2 > RELIEF_SHARE
    )


def _lags_s(survey: Survey, near: list[Indices]) -> Array:
    """Return [trace] how much later its envelope peaks than is usual at its offset, or NaN."""
    peaks_s = np.concatenate([_peaks_s(survey.traces[rows], survey.dt_s) for rows in near])
    rows, lags_s = np.concatenate(near), np.full(survey.shot.size, np.nan)
    offsets = grid.bin_numbers(survey.offsets_m[rows], grid.trace_spacing(survey) / 2)
    for alike in grid.groups(offsets):
        if np.unique(survey.shot[rows[alike]]).size >= FEWEST_SHOTS:
            lags_s[rows[alike]] = peaks_s[alike] - np.median(peaks_s[alike])
    return lags_s


def _peaks_s(traces: Array, dt_s: float) -> Array:
    centred = traces - traces.mean(axis=1, keepdims=True, dtype=float)
    return dt_s * peak_position(np.abs(hilbert(centred, 2 * traces.shape[1])))


def _median_and_scatter(lags_s: Array) -> tuple[float, float]:
    if lags_s.size < NEAR_TRACES / 2:
        return 0.0, np.inf
    median_s = float(np.median(lags_s))
    return median_s, float(np.median(np.abs(lags_s - median_s)))


# --------------------------------------------------------------------------------------------------
# Residual statics: how late each shot's trigger and each geophone are.
#
# A trigger that is a tenth of a period late bends the hyperbolas of every gather that it enters.
# On a short spread that, and not noise, limits the velocities.

# A station with fewer traces cannot tell its static from their noise, and gets none.
FEWEST_TRACES = 6
# The statics are first expected to be this large, in periods. Then their own size is used.
USUAL_PERIODS, SMALLEST_PERIODS = 0.15, 0.01
ROUNDS = 3  # each takes the statics' size from the one before
# Velocity may depart by this share from its mean over a few spreads, at knots a spread apart.
# What changes faster along the line and follows the stations is a static.
VELOCITY_FREEDOM, MEAN_SPREADS, KNOT_SPREADS = 0.02, 2.0, 1.0

Event = tuple[Moveout, Array, Array]
"""A reflection's hyperbolas, its times [trace] and their precisions."""


def residual_statics(data: Conditioned, events: Sequence[Event], parameters: Parameters) -> Array:
    """Return how late each trace is, by its shot and its receiver together.

    By least squares, each time is a hyperbola's plus shot + receiver + structure + residual
    moveout. The last two are the horizon's own, and vary with the midpoint.
    """
    kinds = [_stations(numbers) for numbers in (data.shots, data.receivers)]
    stations = sparse.hstack(kinds, format="csr")
    if not stations.shape[1]:
        return np.zeros(data.offsets_m.size)
    normal, right = _normal_equations(data, stations, events, parameters)
    counts = [kind.shape[1] for kind in kinds]
    usual = np.full(2, USUAL_PERIODS)
    for _ in range(ROUNDS):
        prior = np.pad(np.repeat(usual**-2, counts), (0, right.size - sum(counts)))
        solution = spsolve((normal + sparse.diags_array(prior)).tocsc(), right, "MMD_AT_PLUS_A")
        parts = np.split(solution[: sum(counts)], counts[:1])
        usual = np.hypot(
            [np.sqrt(part @ part / max(part.size, 1)) for part in parts], SMALLEST_PERIODS
        )
    return parameters.period_s * (stations @ solution[: sum(counts)])


def _stations(numbers: Indices) -> sparse.csr_array:
    """Return [trace, station], which is 1 where a trace has that station's static."""
    _, station, counts = np.unique(numbers, return_inverse=True, return_counts=True)
    every = sparse.csr_array((np.ones(station.size), (np.arange(station.size), station)))
    return every[:, (counts >= FEWEST_TRACES) & (counts < station.size)]


def _normal_equations(
    data: Conditioned, stations: sparse.csr_array, events: Sequence[Event], parameters: Parameters
) -> tuple[sparse.csr_array, Array]:
    """Return the system for the statics, then each event's own terms. Times are in periods."""
    structure = _knots(data.midpoints_m, parameters.step_m)
    velocity = _knots(data.midpoints_m, KNOT_SPREADS * parameters.spread_m)
    total, weighted, crosses, owns, rights = 0, 0, [], [], []
    for moveout, times_s, precision in events:
        zero_offset_s, smooth_s = _with_smooth_velocity(moveout, parameters).at(data)
        weights = sparse.diags_array(precision * parameters.period_s**2)
        late = weights @ (times_s - smooth_s) / parameters.period_s
        per_share = (smooth_s - zero_offset_s**2 / smooth_s) / parameters.period_s
        own = sparse.hstack(
            [
                sparse.diags_array(zero_offset_s / smooth_s) @ structure,
                sparse.diags_array(VELOCITY_FREEDOM * per_share) @ velocity,
            ],
            format="csr",
        )
        total, weighted = weights + total, late + weighted
        crosses.append(stations.T @ (weights @ own))
        owns.append(own.T @ (weights @ own) + sparse.eye_array(own.shape[1]))
        rights.append(own.T @ late)
    cross = sparse.hstack(crosses)
    blocks = [[stations.T @ (total @ stations), cross], [cross.T, sparse.block_diag(owns)]]
    return sparse.block_array(blocks, format="csr"), np.hstack([stations.T @ weighted, *rights])


def _with_smooth_velocity(moveout: Moveout, parameters: Parameters) -> Moveout:
    width = MEAN_SPREADS * parameters.spread_m / parameters.step_m
    velocity_m_s = running_mean(moveout.velocity_m_s, np.ones_like(moveout.time_s), width)
    return Moveout(moveout.positions_m, moveout.time_s, velocity_m_s)


def _knots(midpoints_m: Array, spacing_m: float) -> sparse.csr_array:
    """Return [trace, knot], which interpolates linearly between evenly spaced knots."""
    place = (midpoints_m - midpoints_m[0]) / spacing_m
    rows, before, share = np.arange(place.size), place.astype(int), place % 1
    where = np.hstack([rows, rows]), np.hstack([before, before + 1])
    return sparse.csr_array((np.hstack([1 - share, share]), where))
