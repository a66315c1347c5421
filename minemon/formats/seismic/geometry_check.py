"""The geometry, checked against the first breaks: they come soonest beside the source.

Only the order of the first breaks counts, so rock that has slowed passes as it did before.
"""

from dataclasses import dataclass, replace

import numpy as np

from minemon.formats.seismic.catalogue import Catalogue, Shot
from minemon.formats.seismic.first_breaks import DirectWave, median_slope
from minemon.model.arrays import Array, Indices

MISPLACED_STEPS = 0.75  # a source halfway between two receivers is nearest to both
_FEWEST_TRACES = _FEWEST_SHOTS = 8
_AROUND_APEX = 12  # traces whose first breaks must rise away from it
_LEAST_ORDER = 0.75  # of Kendall's tau among those
_LEAST_FOLLOWING = 0.3  # metres that the earliest trace moves for each metre that the source does
_MOST_FITTED = 200
# Ground roll overtakes a refraction at one offset, not at one channel, and over a few traces only.
_BACKWARD_SHARE, _BACKWARD_RUN, _FEWEST_VOTES = 0.8, 6, 4
# A pick that leads its neighbours by this many of the steps between the next traces is no wave's.
_LONE_STEPS, _NEIGHBOURS = 4, 4
_FEWEST_ASTRAY = 3  # channels


@dataclass(frozen=True)
class Apex:
    """The trace that a shot's wave reaches first."""

    shot: Shot
    row: int
    inside: bool
    """Whether there are traces on both sides of it."""
    aside: bool
    """Whether another trace is said to be nearer to the source."""
    misplaced: bool


@dataclass(frozen=True)
class Findings:
    """What the first breaks say of the geometry."""

    apexes: list[Apex]
    """Of the shots whose first breaks are plain enough to have one."""
    backward: list[tuple[int, int]]
    """Ranges of channels along which the wave, shot after shot, runs toward the source."""
    astray: list[tuple[int, int]]
    """Ranges of channels that hear a shot soonest when it is said to be far from them."""


def check_geometry(
    catalogue: Catalogue, breaks_s: Array, wave: DirectWave | None, dt_s: float
) -> Findings:
    """Return where each shot's wave comes first, and the channels that seem laid backward."""
    receivers_m, offsets_m = catalogue.headers["receiver_m"].copy(), catalogue.offsets_m
    axis = np.ptp(receivers_m, axis=0).argmax()
    spreads = [_clear_in_order(s.rows, breaks_s, receivers_m[:, axis]) for s in catalogue.shots]
    found = (
        _apex(shot, rows, breaks_s[rows], receivers_m[rows], offsets_m[rows], wave, dt_s)
        for shot, rows in zip(catalogue.shots, spreads, strict=True)
        if rows.size >= _FEWEST_TRACES
    )
    apexes = [apex for apex in found if apex]
    inside = [apex.row for apex in apexes if apex.inside][:_MOST_FITTED]
    if _stands_still(catalogue.headers["source_m"][inside, axis], receivers_m[inside, axis]):
        apexes = [replace(apex, misplaced=apex.misplaced or apex.aside) for apex in apexes]
    channels = catalogue.headers["channel"]
    backward = _backward_channels(spreads, breaks_s, offsets_m, channels)
    return Findings(apexes, backward, _astray_channels(catalogue, breaks_s, axis, wave, dt_s))


def offsets_from_apexes(catalogue: Catalogue, apexes: list[Apex]) -> Array:
    """Return each trace's distance from its shot's earliest: an offset that needs no source.

    It is NaN unless that trace lies inside the spread.
    """
    receivers_m = catalogue.headers["receiver_m"]
    offsets_m = np.full(len(receivers_m), np.nan)
    for apex in apexes:
        if apex.inside:
            rows = apex.shot.rows
            offsets_m[rows] = np.hypot(*(receivers_m[rows] - receivers_m[apex.row]).T)
    return offsets_m


def _clear_in_order(rows: Indices, breaks_s: Array, along_m: Array) -> Indices:
    clear = rows[~np.isnan(breaks_s[rows])]
    clear = clear[np.argsort(along_m[clear], kind="stable")]
    while clear.size >= _FEWEST_TRACES:
        times_s = breaks_s[clear]
        first = int(times_s.argmin())
        sides = times_s[:first][::-1][:_NEIGHBOURS], times_s[first + 1 :][:_NEIGHBOURS]
        lead_s = min(side[0] for side in sides if side.size) - times_s[first]
        step_s = max(np.abs(np.diff(side)).max(initial=0) for side in sides)
        if not lead_s > _LONE_STEPS * step_s > 0:
            break
        clear = np.delete(clear, first)
    return clear


def _apex(
    shot: Shot,
    rows: Indices,
    times_s: Array,
    receivers_m: Array,
    offsets_m: Array,
    wave: DirectWave | None,
    dt_s: float,
) -> Apex | None:
    """Return the earliest trace of a spread, if the first breaks plainly rise away from it."""
    # Summed with the earlier of its neighbours, a lone early pick in noise does not win.
    padded = np.concatenate([[np.inf], times_s, [np.inf]])
    first = int(np.argmin(2 * times_s + np.minimum(padded[:-2], padded[2:])))
    distances_m = np.hypot(*(receivers_m - receivers_m[first]).T)
    around = np.argsort(distances_m)[:_AROUND_APEX]
    order = _order(distances_m[around], times_s[around])
    if order < _LEAST_ORDER:
        return None
    nearest = offsets_m.argmin()
    aside = offsets_m[first] - offsets_m[nearest] > MISPLACED_STEPS * distances_m[around[1]]
    aside = aside and _order(offsets_m[around], times_s[around]) < order
    after_s = max(times_s[first] - (wave.intercept_s if wave else 0), 2 * dt_s)
    # The top of a dipping reflection lies aside too, but never at half the time.
    far_sooner = aside and times_s[nearest] - times_s[first] > after_s
    at_once = wave and after_s < wave.period_s / 2 < offsets_m[first] / wave.speed_m_s / 4
    inside = 0 < first < len(rows) - 1
    return Apex(shot, int(rows[first]), inside, bool(aside), bool(far_sooner or at_once))


def _order(x: Array, y: Array) -> float:
    """Return 1 if y rises wherever x does, and -1 if it falls (Kendall, 1938)."""
    rising = np.subtract.outer(x, x) > 0
    return np.sign(np.subtract.outer(y, y)[rising]).sum() / max(1, np.count_nonzero(rising))


def _stands_still(sources_m: Array, apexes_m: Array) -> bool:
    """Tell whether the source moves and the earliest trace stays, as on a crossing cable."""
    moves = np.unique(sources_m).size >= _FEWEST_SHOTS
    return moves and median_slope(sources_m, apexes_m) < _LEAST_FOLLOWING


def _astray_channels(
    catalogue: Catalogue, breaks_s: Array, axis: np.intp, wave: DirectWave | None, dt_s: float
) -> list[tuple[int, int]]:
    """Check each fixed receiver as a shot is checked: by reciprocity, its sources are a spread."""
    channels, offsets_m = catalogue.headers["channel"], catalogue.offsets_m
    sources_m, receivers_m = catalogue.headers["source_m"], catalogue.headers["receiver_m"]
    order = np.argsort(channels, kind="stable")
    runs: list[dict[int, bool]] = [{}]
    for heard in np.split(order, np.flatnonzero(np.diff(channels[order])) + 1):
        if np.ptp(receivers_m[heard, axis]):
            continue
        rows = _clear_in_order(heard, breaks_s, sources_m[:, axis])
        if rows.size < _FEWEST_SHOTS:
            continue
        gather = Shot("", 0, rows, "")
        apex = _apex(gather, rows, breaks_s[rows], sources_m[rows], offsets_m[rows], wave, dt_s)
        if apex and not apex.aside:
            runs.append({})
        else:
            runs[-1][int(channels[rows[0]])] = bool(apex and apex.misplaced)
    return [(min(run), max(run)) for run in runs if sum(run.values()) >= _FEWEST_ASTRAY]


def _backward_channels(
    spreads: list[Indices], breaks_s: Array, offsets_m: Array, channel: Indices
) -> list[tuple[int, int]]:
    one = np.concatenate([rows[:-1] for rows in spreads])
    other = np.concatenate([rows[1:] for rows in spreads])
    votes = np.sign((breaks_s[other] - breaks_s[one]) * (offsets_m[other] - offsets_m[one]))
    channels, index = np.unique(np.minimum(channel[one], channel[other]), return_inverse=True)
    backward, cast = (np.bincount(index, which, len(channels)) for which in (votes < 0, votes != 0))
    wrong = (cast >= _FEWEST_VOTES) & (backward >= _BACKWARD_SHARE * cast)
    runs = np.split(np.arange(len(channels)), np.flatnonzero(np.diff(wrong)) + 1)
    return [
        (int(channels[run[0]]), int(channels[run[-1]]) + 1)
        for run in runs
        if run.size >= _BACKWARD_RUN and wrong[run[0]]
    ]
