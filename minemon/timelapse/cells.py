"""What is reported of each interval at each position: a change, lost signal, or nothing."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy.ndimage import gaussian_filter1d, maximum_filter1d

from minemon.model.arrays import Array, Indices, Mask
from minemon.model.parameters import Side
from minemon.model.results import Cell, Change, Extent
from minemon.timelapse.equalisation import Matched
from minemon.timelapse.explanations import Body
from minemon.timelapse.reference import Reference, unmeasured
from minemon.timelapse.rock import Rock

# With a wider error than this even a critical drop might raise no zone.
WIDEST_SIGMA, WIDEST_WALL_SIGMA = 0.025, 0.035
SIGNIFICANT_SIGMAS = 5.0  # a drop this significant is shown, whatever else is wrong with its cell
DETECTED_SIGMAS = 3.5  # of a reflection over the noise
# Of its usual amplitude. Multiples and scatter leave less than this where a reflection has gone.
LOST_GAIN = 0.4
SOUND_GAIN = 0.7  # and one that keeps less than this, at its delay, vouches for no rock
LEAST_OPEN_SLOWNESS_RISE = 0.01  # a loosening wall can pass for less than this, in any bed
EDGE_PERIODS = 0.1  # a beam whose neighbour is so much later lies across a zone's end
LEAST_DECORRELATION = 0.12  # of the waves' energy. A wall that loosens by 10 % leaves half of this


def report(reference: Reference, matched: Matched, rock: Rock | None) -> Change:
    """Return the change on the baseline's positions."""
    layers, nodes = reference.layers, matched.nodes
    slowness_change, sigmas = np.zeros((2, len(layers.intervals), nodes.count))
    measured, lost = np.zeros((2, *slowness_change.shape), bool)
    if rock:
        own, shown = _rows(reference)
        slowness_change[shown], sigmas[shown] = (
            rock.slowness_change[own],
            _with_ties(reference, rock)[own],
        )
        significant = _significant(rock)
        heard, gone, marred = _detection(reference, rock, significant)
        heard |= ~gone & (rock.slowness_change > SIGNIFICANT_SIGMAS * rock.sigmas)
        measured[shown] = (heard & (significant | ~marred & (rock.sigmas < WIDEST_SIGMA)))[own]
        lost[shown] = gone[own]
    if wall := matched.wall:
        slowness_change[-1], sigmas[-1] = wall.slowness_change, wall.sigmas
        significant = wall.slowness_change > SIGNIFICANT_SIGMAS * wall.sigmas
        measured[-1] = wall.repeats & (significant | (wall.sigmas < WIDEST_WALL_SIGMA))
    at = nodes.nearest(layers.positions_m)
    inside = (at >= 0) & (at < nodes.count)
    at = at.clip(0, nodes.count - 1)
    slowness_change, sigmas, measured, lost = (
        slowness_change[:, at],
        sigmas[:, at],
        measured[:, at],
        lost[:, at],
    )
    measured &= inside & np.isfinite(layers.velocities()[0]) & (slowness_change > -1)
    ratio = np.where(measured, 1 + slowness_change, np.nan)
    cells = np.where(lost & inside, Cell.LOST_SIGNAL.value, Cell.NOT_MEASURED.value)
    return replace(
        unmeasured(layers),
        change_pct=100 * (1 / ratio - 1),
        sigma_pct=100 * sigmas / ratio**2,
        cells=np.where(measured, Cell.MEASURED.value, cells),
    )


def extents(reference: Reference, matched: Matched, rock: Rock) -> Iterator[Extent]:
    """Yield the drops whose beds or side the records leave open, the weightiest first."""
    own, shown = _rows(reference)
    names = {row: reference.layers.intervals[k] for row, k in zip(own.tolist(), shown, strict=True)}
    sides = [reference.roof] + [reference.floor] * bool(reference.floor)
    thickness_m = np.concatenate([np.diff(side.far_m) for side in sides if side])
    in_floor = np.arange(thickness_m.size) > reference.roof.far_m.size - 2
    for body in sorted(rock.bodies, key=lambda body: -body.evidence.sum()):
        best, rows = list(body.run.rows), sorted(_possible(reference, body))
        if (
            body.slowness_change < LEAST_OPEN_SLOWNESS_RISE
            or not body.recognised
            or best[0] not in names
            or not _is_open(reference, body)
        ):
            continue
        along = slice(body.first, body.last + 1)
        delays = thickness_m[best, None] * rock.slowness_change[best, along]
        range_m = max(thickness_m[rows] @ (in_floor[rows] == each) for each in (False, True))
        within = [
            list(each.run.rows) for each in (body, *body.ties) if set(each.run.rows) <= {*best}
        ]
        peak = np.argmax(delays.sum(axis=0))
        side: Side = "floor" if in_floor[rows].all() else "roof"
        sigma_m = np.linalg.norm(thickness_m[best] * rock.sigmas[best, along][:, peak])
        from_m, to_m = matched.nodes.positions_m[[body.first, body.last]].tolist()
        yield Extent(
            from_m,
            to_m,
            interval=names[best[np.argmax(delays[:, peak])]],
            possible=[names[row] for row in rows],
            side="either" if np.ptp(in_floor[rows] * 1) else side,
            shares=(thickness_m[rows] * (in_floor[rows] == in_floor[best[0]]) / range_m).tolist(),
            concentration=float(range_m / min(thickness_m[each].sum() for each in within)),
            sigma_pct=float(100 * sigma_m / range_m),
        )


def _possible(reference: Reference, body: Body) -> set[int]:
    """Return the rows that a body may lie in.

    One row of geophones across the opening hears both sides alike, and can name no bed.
    """
    reported = set(_rows(reference)[0].tolist())
    if reference.parameters.across_m or not body.recognised:
        return reported
    return reported & {row for each in (body, *body.ties) for row in each.run.rows}


def _is_open(reference: Reference, body: Body) -> bool:
    """Return whether it is not known which of the reported rows a body fills."""
    possible, rows = _possible(reference, body), set(body.run.rows)
    return bool(possible - rows) or any(set(each.run.rows) < rows for each in body.ties)


def _rows(reference: Reference) -> tuple[Indices, Indices]:
    """Return the rock's rows that are reported, and the interval that each one is."""
    roof, floor = np.flatnonzero(reference.followed), np.arange(len(reference.parameters.floor))
    own = np.append(np.arange(roof.size), reference.roof.far_m.size - 1 + floor)
    return own, np.append(roof, reference.followed.size + floor)


def _with_ties(reference: Reference, rock: Rock) -> Array:
    """Return the errors, so wide that two of them hold the drop in any bed where it may lie."""
    sigmas = rock.sigmas.copy()
    for body in rock.bodies:
        rows = sorted(_possible(reference, body))
        if _is_open(reference, body):
            own = rows, slice(body.first, body.last + 1)
            sizes = [abs(each.slowness_change) for each in (body, *body.ties)]
            sigmas[own] = np.maximum(
                sigmas[own], np.abs(rock.slowness_change[own]).max(axis=0).clip(max(sizes)) / 2
            )
    return sigmas


def _significant(rock: Rock) -> Mask:
    """Return [row, node] the drops that are beyond doubt, with their flanks."""
    sure = np.where(
        rock.slowness_change > SIGNIFICANT_SIGMAS * rock.sigmas, rock.slowness_change, 0
    )
    return rock.sigmas < maximum_filter1d(sure, 5) / 2


def _detection(reference: Reference, rock: Rock, significant: Mask) -> tuple[Mask, Mask, Mask]:
    """Return [row, node]: where waves beyond a row are heard, and its own are gone or marred.

    Each window belongs to the horizon nearest to it, and is compared at the model's delay.
    """
    windows, horizons_m = rock.windows, reference.roof.far_m[1:-1]
    nearest = np.abs(rock.events.depths_m - horizons_m[:, None]).argmin(axis=0)
    weights = windows.weights
    terms = [
        _kept(rock) * weights,
        (windows.energy - windows.noise / 2) * weights,
        windows.energy * windows.noise * weights**2,
        windows.energy * weights,
    ]
    sums = (nearest == np.arange(horizons_m.size)[:, None]) @ np.array(terms)
    pooled = gaussian_filter1d(sums[:3], 1 / rock.stride, axis=2, mode="constant")
    places = np.arange(significant.shape[1]) / rock.stride
    after, before, variance, reached = (
        np.array([np.interp(places, np.arange(row.size), row) for row in term])
        for term in (*pooled, sums[3] > 0)
    )
    sigma = np.sqrt(variance / 4) + 1e-12
    expected = (reached > 0.5) & (before > DETECTED_SIGMAS * sigma)
    # Another source weakens all the reflections alike, so the best one shows what is usual.
    shares = [
        np.quantile(a[k] / b[k], 0.75)
        for a, b, k in zip(after, before, expected, strict=True)
        if k.any()
    ]
    usual = np.clip(max(shares, default=1), LOST_GAIN, 1) * before
    gone, marred = (expected & (after + 2 * sigma < k * usual) for k in (LOST_GAIN, SOUND_GAIN))
    marred[-1] |= ~significant.any(axis=0)  # with no drop to blame, the last bed may hold one
    unexplained = np.interp(places, np.arange(rock.unexplained.size), rock.unexplained)
    marred = gone | marred & (unexplained > LEAST_DECORRELATION)
    detected = (reached > 0.5) & (after > DETECTED_SIGMAS * sigma)
    heard = np.logical_or.accumulate(detected[::-1])[::-1]
    others = len(rock.slowness_change) - len(heard)
    below = (0, others), (0, 0)
    return np.vstack([heard, *[heard[0]] * others]), np.pad(gone, below), np.pad(marred, below)


def _kept(rock: Rock) -> Array:
    """Return each window's product with the repeat, where the model puts its waves.

    At a zone's end a beam holds two arrivals: one through sound rock, and one through slow.
    """
    latest = maximum_filter1d(rock.delays, 3, axis=1)
    strayed = (rock.delays * (1 + k * rock.slack) for k in (-1, 0, 1))
    sound, slow, *whole = (rock.windows.at(at)[0].real for at in (0 * latest, latest, *strayed))
    both = np.where(latest - rock.delays > EDGE_PERIODS, sound.clip(0) + slow, -np.inf)
    return np.max([both, *whole], axis=0)
