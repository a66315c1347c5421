"""A survey's timing and geometry, checked against its first breaks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from minemon.formats.limits import UnfitError
from minemon.formats.seismic.catalogue import Catalogue, Shot
from minemon.formats.seismic.loading import Samples, blocks
from minemon.formats.seismic.placing import Placed
from minemon.model.arrays import Array, Indices, Mask
from minemon.model.survey import row_numbers
from minemon.model.wording import listed

# --------------------------------------------------------------------------------------------------
# When the first strong wave reaches each trace: rough, but free of any geometry or velocity.

_ONSET = 0.3  # of the trace's peak
# The peak over the RMS of the quietest part. The onset is then 3.6 deviations above the noise.
_CLEAR = 12
_PARTS = 8
_FEWEST_SAMPLES = 8 * _PARTS
_NEAR_SHARE = 0.3  # of the spread: further out, refractions and ground roll take turns to be first
_NEAR_BINS = 12  # of offset: enough for a line, with several breaks in each
_FEWEST_BINS = 4  # two for each half whose slopes are compared
# A direct or refracted wave does not slow down with offset. The top of a reflection's hyperbola
# has a third of the slope in its near half that it has in its far half.
_LEAST_SLOPE_RATIO = 0.6
_MOST_SCATTER = 0.15  # of the rise in time over the near traces
_NEAREST_TRACES = 24  # they give the period, before the ground has dulled it
# The trigger's crosstalk is over within a few samples, and no wave follows it.
_SPIKE, _AFTER_SPIKE, _QUIET = 3, 8, 0.15
# A wave weakens on its way. What comes first at this share of the later traces' size is no wave.
_FAINT = 0.03


@dataclass(frozen=True)
class DirectWave:
    """The first breaks near the source, which lie on intercept + offset / speed."""

    intercept_s: float
    speed_m_s: float
    period_s: float
    gap: float
    """From the source to the nearest receiver, as a share of the largest offset."""


def pick(samples: Samples) -> Array:
    """Return each trace's first break after the shot, or NaN where none stands clear."""
    traces = samples.traces
    if traces.shape[1] < _FEWEST_SAMPLES:
        return np.full(len(traces), np.nan)
    onsets = np.concatenate([_onsets(traces[block]) for block in blocks(*traces.shape)])
    return samples.delay_s + samples.dt_s * onsets


def _onsets(traces: Array) -> Array:
    sizes = np.abs(traces - traces.mean(axis=1, keepdims=True))
    peaks = sizes.max(axis=1, keepdims=True)
    sizes /= np.where(peaks > 0, peaks, 1)
    parts = sizes[:, : sizes.shape[1] // _PARTS * _PARTS].reshape(len(sizes), _PARTS, -1)
    noise = np.einsum("tps,tps->tp", parts, parts).min(axis=1) / parts.shape[2]
    clear = (peaks[:, 0] > 0) & (noise < 1 / _CLEAR**2)
    onsets = np.argmax(sizes > _ONSET, axis=1)
    following = (onsets[:, None] + np.arange(_SPIKE + _AFTER_SPIKE)).clip(max=sizes.shape[1] - 1)
    start = np.take_along_axis(sizes, following, axis=1)
    is_spike = start[:, _SPIKE:].max(axis=1) < _QUIET * start[:, :_SPIKE].max(axis=1)
    return np.where(clear & ~is_spike, onsets, np.nan)


def without_faint(breaks_s: Array, peaks: Array, shots: Sequence[Shot]) -> Array:
    """Return the first breaks, but for those of channels that have no geophone."""
    breaks_s = breaks_s.copy()
    for shot in shots:
        rows = shot.rows[~np.isnan(breaks_s[shot.rows])]
        early, late = np.array_split(rows[np.argsort(breaks_s[rows])], 2)
        if late.size:
            breaks_s[early[peaks[early] < _FAINT * np.sort(peaks[late])[late.size // 2]]] = np.nan
    return breaks_s


def direct_wave(samples: Samples, breaks_s: Array, offsets_m: Array) -> DirectWave | None:
    """Return the wave that runs straight from the source, if the first breaks show one."""
    clear = np.flatnonzero(~np.isnan(breaks_s))
    reach_m = offsets_m.min() + _NEAR_SHARE * np.ptp(offsets_m)
    near = clear[offsets_m[clear] <= reach_m]
    if not near.size or not np.ptp(offsets_m[near]):
        return None
    bins = np.rint(
        (_NEAR_BINS - 1) * (offsets_m[near] - offsets_m.min()) / (reach_m - offsets_m.min())
    )
    members = [near[bins == each] for each in np.unique(bins)]
    if len(members) < _FEWEST_BINS:
        return None
    x_m, t_s = np.transpose([(np.median(offsets_m[m]), np.median(breaks_s[m])) for m in members])
    slope = median_slope(x_m, t_s)
    if not _is_straight(x_m, t_s, slope):
        return None
    # The nearest traces tell the intercept best, unless something else has reached them sooner.
    intercepts_s = t_s - slope * x_m
    is_odd = np.abs(intercepts_s - np.median(intercepts_s)) > slope * np.ptp(x_m) / 2
    first = int(is_odd.argmin())
    period_s = _period(samples.traces[members[first][:_NEAREST_TRACES]]) * samples.dt_s
    return DirectWave(intercepts_s[first], 1 / slope, period_s, x_m[0] / offsets_m.max())


def median_slope(x: Array, y: Array) -> float:
    """Return the median slope between any two points (Theil-Sen), or 0 if x never changes."""
    run, rise = np.subtract.outer(x, x), np.subtract.outer(y, y)
    return float(np.median(rise[run > 0] / run[run > 0])) if (run > 0).any() else 0.0


def _is_straight(x_m: Array, t_s: Array, slope: float) -> bool:
    middle = len(x_m) // 2
    near = median_slope(x_m[: middle + 1], t_s[: middle + 1])
    far = median_slope(x_m[middle:], t_s[middle:])
    residuals_s = t_s - slope * x_m
    scatter_s = np.median(np.abs(residuals_s - np.median(residuals_s)))
    rises = far > 0 and near >= _LEAST_SLOPE_RATIO * far
    return bool(rises and scatter_s < _MOST_SCATTER * slope * np.ptp(x_m))


def _period(traces: Array) -> float:
    """Return the period in samples, from how much the traces change between samples."""
    centred = traces.astype(float) - traces.mean(axis=1, keepdims=True)
    return float(np.median(2 * np.pi * centred.std(axis=1) / np.diff(centred).std(axis=1)))


# --------------------------------------------------------------------------------------------------
# The delay and the scale of a survey, checked against its direct wave.

SKIP_CHECK = "if all is right as it is, set check_first_breaks = false"
_FASTEST_M_S = 12_000  # half as fast again as the fastest rock
_SLOWEST_M_S = 20  # half as fast as ground roll in peat
# With no receiver this near the source, a late intercept may be a refraction's.
_SMALL_GAP = 0.15
_FEWEST_BREAKS, _NEAREST_SHARE = 8, 0.25  # the nearest quarter is then two breaks or more
# A wave takes up to a period to grow, and a filtered one shows over half a period early.
_EARLY_PERIODS, _IMPOSSIBLE_PERIODS, _LATE_PERIODS = -0.75, -2, 2


def judge_delay_sign(
    wave: DirectWave | None, delay_s: float, *, crawls: bool = False
) -> tuple[bool, list[str]]:
    """Tell whether a positive delay is a pre-trigger, which makes the wave twice as late."""
    stated = f"The headers give a delay of {1000 * delay_s:g} ms"
    settle = 'Set delay_sign = "reversed" or "standard" to say which is right.'
    if wave and wave.gap <= _SMALL_GAP:
        slack_s = max(delay_s / 2, min(wave.period_s, delay_s))
        if wave.intercept_s <= wave.period_s or abs(wave.intercept_s - 2 * delay_s) >= slack_s:
            return False, []
    elif not crawls:
        return False, [f"{stated}. The first breaks cannot show if it is a pre-trigger. {settle}"]
    return True, [f"{stated}, but the first breaks show a pre-trigger, as it is read. {settle}"]


def crawls_as_delay(breaks_s: Array, offsets_m: Array, delay_s: float) -> bool:
    """Tell whether the nearest waves are too slow for any ground, unless the delay is reversed."""
    clear = ~np.isnan(breaks_s) & (offsets_m > 0)
    if np.count_nonzero(clear) < _FEWEST_BREAKS:
        return False
    near = clear & (offsets_m <= np.quantile(offsets_m[clear], _NEAREST_SHARE))
    offset_m, time_s = np.median(offsets_m[near]), np.median(breaks_s[near])
    return bool(0 < _SLOWEST_M_S * (time_s - 2 * delay_s) < offset_m < _SLOWEST_M_S * time_s)


def is_late(wave: DirectWave) -> bool:
    """Tell whether a wave sets out later than a source's own rise would explain."""
    return wave.intercept_s > _LATE_PERIODS * wave.period_s


def check_timing(wave: DirectWave, delay_s: float, source: str) -> list[str]:
    """Refuse a wave that no rock could carry, and warn of one that sets out early or late."""
    if not _SLOWEST_M_S < wave.speed_m_s < _FASTEST_M_S:
        raise UnfitError(
            source,
            f"its first breaks run at {wave.speed_m_s:.0f} m/s, which no ground allows",
            "Correct the unit of the positions, or set units, coordinate_scalar or "
            f"sample_interval_ms; {SKIP_CHECK}",
        )
    periods = wave.intercept_s / wave.period_s
    if wave.gap > _SMALL_GAP or _EARLY_PERIODS < periods < _LATE_PERIODS:
        return []
    when = f"{abs(1000 * wave.intercept_s):.3g} ms {'after' if periods > 0 else 'before'} the shot"
    advice = (
        "Set delay_ms to the recorder's true delay, "
        f"which seems to be about {1000 * (delay_s - wave.intercept_s):.3g}"
    )
    if periods < _IMPOSSIBLE_PERIODS:
        raise UnfitError(source, f"its first breaks start {when}", f"{advice}; {SKIP_CHECK}")
    return [f"The first breaks start {when}. {advice}."]


# --------------------------------------------------------------------------------------------------
# The geometry, checked against the first breaks: they come soonest beside the source.
#
# Only the order of the first breaks counts, so rock that has slowed passes as it did before.

MISPLACED_STEPS = 0.75  # a source halfway between two receivers is nearest to both
_FEWEST_TRACES = _FEWEST_SHOTS = 8
_AROUND_APEX = 12  # traces whose first breaks must rise away from it
_LEAST_ORDER = 0.75  # of Kendall's tau among those
_LEAST_FOLLOWING = 0.3  # metres that the earliest trace moves for each metre that the source does
_MOST_FITTED = 200  # shots; the cost of a median slope grows with their square
# Ground roll overtakes a refraction at one offset, not at one channel, and over a few traces only.
_BACKWARD_SHARE, _BACKWARD_RUN, _FEWEST_VOTES = 0.8, 6, 4
# A pick that leads its neighbours by this many of the steps between the next traces is no wave's.
_LONE_STEPS, _NEIGHBOURS = 4, 4
_FEWEST_OUTLIERS = 3  # channels
# So few misplaced shots are slips of the pen, and are left out. More are a fault of the whole log.
_MOST_MISPLACED = 0.2
_FITTING_SHARE = 0.8  # of the shots must bear out a remedy before it is proposed
_CABLE = (
    "If a cable lies on another line, give the channels of this line as first_channel and "
    "last_channel in the log. If one was laid backward, give it rows of its own, with a negative "
    "receiver_step_m"
)
# Of the distance within which three receivers in four lie from a spread's middle. Even a spread
# whose steps double stays within it, and a misplaced digit does not.
OUTLYING = 8.0
FEWEST_RECEIVERS = 8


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
    outliers: list[tuple[int, int]]
    """Ranges of channels that hear a shot soonest when it is said to be far from them."""


def check_geometry(
    catalogue: Catalogue, breaks_s: Array, wave: DirectWave | None, dt_s: float
) -> Findings:
    """Return where each shot's wave comes first, and the channels that seem laid backward."""
    receivers_m, offsets_m = catalogue.headers["receiver_m"].copy(), catalogue.offsets_m
    axis = np.ptp(receivers_m, axis=0).argmax()
    # The wave reaches the row across an opening later, so each row is a spread by itself.
    row = row_numbers(receivers_m[:, axis], catalogue.headers["elevations_m"][:, 1])
    spreads, *others = (
        [
            _clear_in_order(shot.rows[row[shot.rows] == each], breaks_s, receivers_m[:, axis])
            for shot in catalogue.shots
        ]
        for each in np.unique(row)
    )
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
    backward = _backward_channels(sum(others, spreads), breaks_s, offsets_m, channels)
    return Findings(apexes, backward, _outlier_channels(catalogue, breaks_s, axis, wave, dt_s))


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
    """Return 1 if y rises wherever x does, and -1 if it falls (Kendall's tau)."""
    rising = np.subtract.outer(x, x) > 0
    return np.sign(np.subtract.outer(y, y)[rising]).sum() / max(1, np.count_nonzero(rising))


def _stands_still(sources_m: Array, apexes_m: Array) -> bool:
    """Tell whether the source moves and the earliest trace stays, as on a crossing cable."""
    moves = np.unique(sources_m).size >= _FEWEST_SHOTS
    return moves and median_slope(sources_m, apexes_m) < _LEAST_FOLLOWING


def _outlier_channels(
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
    return [(min(run), max(run)) for run in runs if sum(run.values()) >= _FEWEST_OUTLIERS]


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


def judge(placed: Placed, findings: Findings) -> tuple[Mask, list[str]]:
    """Return the traces to keep, and a warning for each misplaced shot. Refuse a wrong layout."""
    catalogue = placed.catalogue
    misplaced = [apex for apex in findings.apexes if apex.misplaced]
    cause = ""
    if len(misplaced) > _MOST_MISPLACED * len(catalogue.shots):
        examples = dict.fromkeys(_conflict(placed, misplaced[index]) for index in (0, -1))
        cause = (
            f"the geometry contradicts the first breaks in {len(misplaced)} of "
            f"{len(catalogue.shots)} shots: {'; '.join(examples)}"
        )
    elif findings.outliers and not misplaced:
        cause = (
            f"channels {_ranges(findings.outliers)} do not fit the first breaks: the wave reaches "
            "them soonest from sources that are said to be far away"
        )
    elif findings.backward:
        cause = _backward(findings)
    if cause:
        remedy = f"{_remedy(placed, findings, misplaced)}; {SKIP_CHECK}"
        raise UnfitError(placed.origin or catalogue.name, cause, remedy)
    kept = np.ones(len(catalogue.headers), bool)
    for apex in misplaced:
        kept[apex.shot.rows] = False
    return kept, [f"Left out as misplaced: {_conflict(placed, apex)}." for apex in misplaced]


def _conflict(placed: Placed, apex: Apex) -> str:
    header = placed.catalogue.headers[apex.row]
    row = placed.log_rows.get(int(header["shot"]))
    who = f"row {row.row} of the log puts" if row else "the coordinates put"
    return (
        f"{who} the source of {apex.shot.label} at {_in_words(header['source_m'])}, but its wave "
        f"comes first to channel {header['channel']}, at {_in_words(header['receiver_m'])}"
    )


def _in_words(xy_m: Array) -> str:
    """Return a point as a message names it."""
    x_m, y_m = xy_m.round(2) + 0.0
    return f"({x_m:.10g}, {y_m:.10g}) m" if y_m else f"{x_m:.10g} m"


def _backward(findings: Findings) -> str:
    ranges = _ranges(findings.backward)
    return f"on channels {ranges} the first breaks run toward the source, not away from it"


def _ranges(channels: list[tuple[int, int]]) -> str:
    return listed(f"{first}-{last}" for first, last in channels)


def _remedy(placed: Placed, findings: Findings, misplaced: list[Apex]) -> str:
    if not placed.log_rows:
        return "Correct the coordinates, or add an observer's log with the true positions"
    if len(misplaced) <= _MOST_MISPLACED * len(placed.catalogue.shots):
        return _CABLE
    if advice := _one_spread(placed, findings.apexes) or _one_shift(placed, misplaced):
        return advice
    advice = "Correct source_m, first_receiver_m (the place of first_channel) or receiver_step_m"
    if findings.backward:
        advice += f": {_backward(findings)}"
    return f"{advice}. {_CABLE}"


def _one_spread(placed: Placed, apexes: list[Apex]) -> str | None:
    """Describe the fixed spread that would put the earliest channels at the logged sources."""
    headers = placed.catalogue.headers[[apex.row for apex in apexes[:_MOST_FITTED]]]
    rows = [placed.log_rows[shot] for shot in headers["shot"].tolist()]
    logged_m, sources_m = rows[0].receiver_step_m, headers["source_m"][:, 0]
    if {row.receiver_step_m for row in rows} != {logged_m}:
        return None
    firsts_m = np.array([row.first_receiver_m for row in rows])
    steps = (headers["receiver_m"][:, 0] - firsts_m) / logged_m
    step_m = median_slope(steps, sources_m)
    first_m = float(np.median(sources_m - step_m * steps))
    fitting = np.abs(first_m + step_m * steps - sources_m) < MISPLACED_STEPS * abs(step_m)
    is_another = np.ptp(firsts_m) or not np.isclose(step_m, logged_m, rtol=1 - MISPLACED_STEPS)
    if fitting.mean() < _FITTING_SHARE or not is_another:
        return None
    return (
        f"If source_m is right, every row should have about first_receiver_m = {first_m + 0.0:.6g} "
        f"and receiver_step_m = {step_m:.3g}. If not, see that source_m is in metres"
    )


def _one_shift(placed: Placed, misplaced: list[Apex]) -> str | None:
    """Describe the distance by which all the misplaced sources are out, if there is one."""
    headers = placed.catalogue.headers[[apex.row for apex in misplaced]]
    shifts_m = (headers["receiver_m"] - headers["source_m"])[:, 0]
    rows = [placed.log_rows[shot] for shot in headers["shot"].tolist()]
    shift_m = float(np.median(shifts_m))
    if np.mean(np.abs(shifts_m - shift_m) < abs(rows[0].receiver_step_m) / 2) < _FITTING_SHARE:
        return None
    return (
        f"In about rows {min(row.row for row in rows)}-{max(row.row for row in rows)}, change "
        f"source_m by {shift_m:+.6g} (was a row skipped?) or first_receiver_m by {-shift_m:+.6g}"
    )


def without_outliers(catalogue: Catalogue) -> tuple[Mask, list[str]]:
    """Return the traces to keep, and a warning for the receivers and sources that are left out."""
    headers, shots = catalogue.headers, catalogue.shots
    receivers_m, sources_m = headers["receiver_m"], headers["source_m"]
    far_receiver, far_source = np.zeros((2, len(headers)), bool)
    placed = np.isfinite(receivers_m).all(axis=1)
    spreads = [shot.rows[placed[shot.rows]] for shot in shots]
    for size in {rows.size for rows in spreads if rows.size >= FEWEST_RECEIVERS}:
        rows = np.array([each for each in spreads if each.size == size])  # [shot, receiver]
        middle_m = np.median(receivers_m[rows], axis=1, keepdims=True)
        apart_m = np.linalg.norm(receivers_m[rows] - middle_m, axis=2)
        reach_m = OUTLYING * np.quantile(apart_m, 0.75, axis=1, keepdims=True)
        reach_m[reach_m == 0] = np.inf
        far_receiver[rows] = apart_m > reach_m
        far_source[rows] = np.linalg.norm(sources_m[rows] - middle_m, axis=2) > 2 * reach_m
    if 4 * far_source.sum() > far_source.size:  # a short spread, shot from afar on purpose
        far_source[:] = False
    warnings = [
        f"Left out for a stray coordinate, far from the rest of the spread: the {what} at "
        f"{listed(map(_in_words, np.unique(xy_m[far], axis=0)))}."
        for what, xy_m, far in (
            ("receiver", receivers_m, far_receiver),
            ("source", sources_m, far_source),
        )
        if far.any()
    ]
    return ~(far_receiver | far_source), warnings
