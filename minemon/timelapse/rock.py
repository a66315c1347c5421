"""The slowing of the rock behind the wall: beams, their competing explanations, and one inversion.

The unknown rows are, in order: the roof's intervals, the rock beyond them, the floor's beds, and
for each row of geophones its wall and its statics. Times are in periods.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations_with_replacement

import numpy as np
from scipy.ndimage import gaussian_filter1d

from minemon.model.arrays import Array, Indices, Mask
from minemon.seismic.filters import axis, smoothed
from minemon.seismic.velocity_model import BEYOND_SHARE, VelocityModel
from minemon.timelapse import beams
from minemon.timelapse.beams import LAG_SAMPLES, Windows
from minemon.timelapse.equalisation import Matched
from minemon.timelapse.explanations import (
    MOST_SLOWNESS_FALL,
    MOST_SLOWNESS_RISE,
    Body,
    Run,
    decorrelation,
    explain,
)
from minemon.timelapse.inversion import Prior, invert
from minemon.timelapse.nodes import Nodes
from minemon.timelapse.reference import Reference
from minemon.timelapse.sensitivity import Events, Forward, events_of, reach_of

# Cracked rock absorbs the high frequencies, and they are the first to skip a cycle. So the traces
# are compared twice: as they are, and smoothed over this long, which leaves the lower band.
SMOOTHING_PERIODS = (0.0, 0.4)
LAG_PERIODS = (-2.0, 6.0)  # bound the cost. What comes later still is lost signal
# Away from a body, rock may depart from no change by this much, over so many wavelengths of line.
QUIET_SLOWNESS_CHANGE, SMOOTH_WAVELENGTHS = 0.0024, 8.0
# Within a body, it may depart from that body by this share of it too. Not so where P and S mix:
# there each event errs alike all along a body, and the many windows would fit those errors.
BODY_SHARE = 0.35
# It departs over so many times the body's length, and so almost as a whole. With more freedom, the
# inversion would undo more smearing than there is, and a zone's ends would overshoot.
BODY_LENGTHS = 40.0
EDGE_WAVELENGTHS = 0.5  # rock weakens gradually: the standard deviation of a body's ends
# What the wall's wave leaves of the statics: where it is a direct wave, and where it is not.
STATIC_PERIODS = (0.003, 0.015)
# The floor's reflections have this power over the roof's: on the sources' side of the opening,
# and across it.
FLOOR_POWERS = (0.05, 2.0)
MULTIPLE_POWER = 0.25  # over the thin beds', at the last horizon's time
# A delay strays from its path's by this share: where one type of wave reflects, where both do, and
# across the opening, where most windows hold something of both sides.
SLACKS = (0.05, 0.12, 0.33)
# No run costs more than so many beds, so that all the rock can change alike. The rock beyond the
# last horizon always costs as much, as it raises no zone.
MOST_BEDS = 3
# Other blows and geophones change real waves all along the line: in places, by so many times their
# usual. But they leave this share of the energy alike.
USUAL_TIMES, MOST_USUAL = 3.0, 0.5
# Of the most windows that any place has. Toward a line's ends few offsets are left, and a beam may
# follow the echo from a crosscut.
FULL_SHARE = 0.5
MOST_SIGMAS = 4.0  # a crew's timing and the wall may explain up to so many times their usual


@dataclass(frozen=True)
class Rock:
    """What the reflections say. Rows are the roof's intervals, the rock beyond, and the floor."""

    slowness_change: Array  # [row, node]; the relative change of slowness
    sigmas: Array
    bodies: list[Body]  # of those rows, on the line's own nodes
    unexplained: Array  # [place]; the share of the waves' energy that differs, beyond the model
    full: Mask  # [place]; where the windows are enough to raise a sign
    # Of the first row of geophones, in the whole band:
    events: Events
    windows: Windows
    delays: Array  # [event, place]; by the model
    slack: float  # the share of those by which the true delays may differ
    stride: int  # nodes from place to place


def measure_rock(reference: Reference, rows: Sequence[Matched]) -> Rock | None:
    """Return the slowing of the rock, or None if the records hold no reflection to time."""
    nodes, roof = rows[0].nodes, reference.roof
    reach = reach_of(reference.parameters.spread_m, nodes)
    stride = beams.stride_for(rows[0].rows.size, rows[0].row.moveouts.centres_m.size, nodes)
    lags = _lags(rows[0].row.moveouts.times[-1])
    parts = [
        _timed(reference, rows, index, smoothing, stride, reach, lags)
        for index in range(len(rows))
        for smoothing in SMOOTHING_PERIODS
    ]
    first, parts = parts[0], [part for part in parts if part.events.wave.size]
    if not first.events.wave.size:
        return None
    windows = Windows.joined([part.windows for part in parts])
    forward = _forward(reference, parts, len(rows), stride)
    beds = forward.shape[0] - 2 * len(rows)
    known = np.zeros(forward.shape)
    for index, matched in enumerate(rows):
        if matched.straight:
            after = forward.shape[1] - nodes.count - reach
            known[beds + 2 * index] = np.pad(
                matched.straight.slowness_change, (reach, after), "edge"
            )
    quiet = _quiet(reference, rows, beds)
    beyond = roof.far_m.size - 2
    runs = list(_runs(beyond, beds, quiet, known))
    edge = EDGE_WAVELENGTHS * nodes.wavelength_m / nodes.step_m
    bodies = explain(windows, forward.smoothed(beds, edge), known, runs)
    recognised = [body for body in bodies if body.recognised]
    prior = _prior(quiet, known, recognised, roof, nodes, beds, edge)
    solution = invert(windows, _blocks(parts), forward, prior)
    own = np.s_[:beds, reach : reach + nodes.count]
    in_rock = [
        replace(
            body, first=max(body.first - reach, 0), last=min(body.last - reach, nodes.count - 1)
        )
        for body in bodies
        if body.run.in_rock
    ]
    left = np.minimum(*(decorrelation(windows, forward, k * solution.delays) for k in (0, 1)))
    heard = np.count_nonzero(windows.energy, axis=0)
    full = heard > FULL_SHARE * heard.max()
    left -= np.clip(USUAL_TIMES * np.quantile(left[full | ~full.any()], 0.25), 0, MOST_USUAL)
    nodes_of_places = (reach + stride * np.arange(left.size)).clip(0, known.shape[1] - 1)
    for index in {part.index for part in parts if part.across}:
        left[_beyond_timing(bodies, beds + 2 * index + 1, known.shape)[nodes_of_places]] = 1
    likeliest = first.events.shares.argmax(axis=0), np.arange(first.events.wave.size)
    return Rock(
        solution.unknowns[own], solution.sigmas[own], [b for b in in_rock if b.first <= b.last],
        left, full,
        first.events, first.windows, solution.delays[likeliest], forward.slack[0], stride,
    )  # fmt: skip


def _beyond_timing(bodies: Sequence[Body], row: int, shape: tuple[int, int]) -> Mask:
    """Return the nodes at which a row's statics add up to more than a crew's timing can be out.

    Across the opening, the wave that times the shots runs through the rock under the geophones. If
    that rock slows, the reflections seem to come early, and only large statics explain them.
    """
    own = [body for body in bodies if body.run.rows == (row,)]
    shares = sum((body.unknowns(shape)[row] / body.run.most for body in own), np.zeros(shape[1]))
    return np.abs(shares) > 1


def _lags(latest: float) -> Array:
    """Return the delays that rock can give to reflections up to some time."""
    first = max(LAG_PERIODS[0], -MOST_SLOWNESS_FALL * latest)
    last = min(LAG_PERIODS[1], MOST_SLOWNESS_RISE / 2 * latest)
    return np.arange(int(first * LAG_SAMPLES), int(last * LAG_SAMPLES) + 1) / LAG_SAMPLES


@dataclass(frozen=True)
class _Part:
    """One row of geophones in one band."""

    index: int  # of the row
    across: bool  # the opening
    events: Events
    windows: Windows


def _timed(
    reference: Reference, rows: Sequence[Matched], index: int, smoothing: float, stride: int,
    reach: int, lags: Array,
) -> _Part:  # fmt: skip
    matched, row = rows[index], rows[index].row
    traces = row.band.traces[matched.rows], matched.traces
    baseline, repeat = (smoothed(each, smoothing) for each in traces)
    clear = np.minimum(row.usual.clear, (matched.end - axis(repeat.shape[1]) - 1).clip(0))
    usual = replace(row.usual, classes=row.usual.classes[matched.rows], clear=clear)
    formed = beams.form_beams(
        baseline,
        repeat,
        matched.pairs,
        usual,
        row.moveouts,
        reference.relief,
        matched.nodes,
        stride,
    )
    events = events_of(formed, reference.roof, reference.floor, matched.nodes, reach)
    compared = beams.correlated(formed, (events.wave, events.group, events.number), lags)
    return _Part(index, bool(row.parameters.across_m), events, compared)


def _forward(reference: Reference, parts: Sequence[_Part], rows: int, stride: int) -> Forward:
    """Return one model for the events of all the rows of geophones.

    The paths are each wave's by way of the roof, a multiple, each wave's by way of the floor if
    that is watched, and one that no rock delays.
    """
    kernels, chances, slack = [], [], []
    for part in parts:
        own, across, purity = part.events, part.across, part.events.shares.sum(axis=0)
        roof = np.concatenate([own.roof, [own.multiple]])
        floor = own.roof[:0, :, :1] if own.floor is None else own.floor[:, :, :-1]
        walls = np.concatenate([roof[:, :, 0], floor[:, :, 0], own.roof[:1, :, 0]])
        roof, floor = roof[:, :, 1:], floor[:, :, 1:]
        beds = np.zeros((*walls.shape[:2], roof.shape[2] + floor.shape[2], walls.shape[2]))
        beds[: len(roof), :, : roof.shape[2]], beds[len(roof) : -1, :, roof.shape[2] :] = (
            roof,
            floor,
        )
        near = np.stack([walls, np.broadcast_to(own.statics, walls.shape)], axis=2)
        kernels.append(np.concatenate([beds, *(near * (k == part.index) for k in range(rows))], 2))
        lateness = np.minimum(own.depths_m / reference.roof.far_m[-2], 1 + BEYOND_SHARE) ** 2
        powers = np.vstack(
            [
                own.reflectivity[0] * own.shares,
                MULTIPLE_POWER * lateness * purity,
                FLOOR_POWERS[across] * own.reflectivity[1] * own.shares[: len(floor)],
                purity + (1 - purity).clip(0) * own.reflectivity[0],
            ]
        )
        chances.append(powers / powers.sum(axis=0))
        slack.append(np.full(purity.size, SLACKS[2 if across else len(own.roof) > 1]))
    return Forward(
        np.concatenate(kernels, axis=1, dtype=np.float32),
        np.hstack(chances),
        np.concatenate(slack),
        np.concatenate([part.events.shares.sum(axis=0) for part in parts]),
        stride,
        parts[0].windows.energy.shape[1],
    )


def _quiet(reference: Reference, rows: Sequence[Matched], beds: int) -> Array:
    """Return how far each unknown row is expected to depart from what is known of it."""
    sigmas = [QUIET_SLOWNESS_CHANGE] * beds
    for matched in rows:
        direct = matched.straight and matched.straight is matched.wall
        static = STATIC_PERIODS[bool(reference.roof.other_ratio or not direct)]
        # Triggers that were timed on a reflection may hold its delay, or be a cycle out.
        loose = 0 if matched.straight else float(np.std(matched.triggers))
        sigmas += [QUIET_SLOWNESS_CHANGE, max(static, loose)]
    return np.array(sigmas)


def _runs(intervals: int, beds: int, quiet: Array, known: Array) -> Iterator[Run]:
    """Yield each run of beds on each side, the rock beyond, the walls, and the crew's timing."""
    # The floor is heard only across the opening, too dimly to tell a rise from a large drop.
    for side, least in ((range(intervals), -MOST_SLOWNESS_FALL), (range(intervals + 1, beds), 0)):
        for first, last in combinations_with_replacement(side, 2):
            yield Run(tuple(range(first, last + 1)), least, beds=min(last + 1 - first, MOST_BEDS))
    yield Run((intervals,), beds=MOST_BEDS, watched=False)
    for row in range(beds, quiet.size):
        most = max(MOST_SIGMAS * quiet[row], abs(np.median(known[row])))
        yield Run((row,), -most, most, in_rock=False)


def _prior(
    quiet: Array, known: Array, bodies: Sequence[Body], roof: VelocityModel, nodes: Nodes,
    beds: int, edge: float,
) -> Prior:  # fmt: skip
    """Return a prior round the bodies, with their ends made soft over `edge` nodes."""
    boxes = sum((body.unknowns(known.shape) for body in bodies), 0 * known)
    mean = known + gaussian_filter1d(boxes, edge, mode="nearest")
    sizes = BODY_SHARE * (len(roof.modes) == 1) * np.abs(mean)
    # The direct wave goes round rock that would delay it by over a quarter period, and is then late
    # by as much at every offset. The statics have taken that from the reflections too.
    unseen = (mean[0] - known[beds]) * roof.durations[1]
    sizes[beds + 1 :: 2] = (unseen - 1 / 4).clip(0) * (len(roof.modes) == 1)
    lengths = np.full(mean.shape, SMOOTH_WAVELENGTHS * nodes.wavelength_m / nodes.step_m)
    for body in bodies:  # its events err alike all along it, so their number proves no detail
        rows, first, stop = list(body.run.rows), body.first, body.last + 1
        lengths[rows, first:stop] = lengths[rows, first:stop].clip(BODY_LENGTHS * (stop - first))
    return Prior(mean, np.hypot(quiet[:, None], sizes), lengths)


def _blocks(parts: Sequence[_Part]) -> Indices:
    """Number the events, so that those of one row, group of offsets and time share a number."""
    keys = [[0 * p.events.group + p.index, p.events.group, p.events.number] for p in parts]
    return np.unique(np.hstack(keys), axis=1, return_inverse=True)[1].ravel()
