"""What to do about a geometry that the first breaks contradict, and how a crew can mend it."""

import numpy as np

from minemon.formats.faults import UnfitError
from minemon.formats.seismic.first_breaks import median_slope
from minemon.formats.seismic.geometry import Placed
from minemon.formats.seismic.geometry_check import MISPLACED_STEPS, Apex, Findings
from minemon.formats.seismic.timing_check import SKIP_CHECK
from minemon.model.arrays import Array, Mask
from minemon.model.wording import listed

# So few misplaced shots are slips of the pen, and are left out. More are a fault of the whole log.
_MOST_MISPLACED = 0.2
_FITTING_SHARE = 0.8
_MOST_FITTED = 200
_CABLE = (
    "If a cable lies on another line, give the channels of this line as first_channel and "
    "last_channel in the log. If one was laid backward, give it rows of its own, with a negative "
    "receiver_step_m"
)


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
    elif findings.astray and not misplaced:
        cause = (
            f"channels {_ranges(findings.astray)} do not fit the first breaks: the wave reaches "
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
        f"{who} the source of {apex.shot.label} at {place_words(header['source_m'])}, but its wave "
        f"comes first to channel {header['channel']}, at {place_words(header['receiver_m'])}"
    )


def place_words(xy_m: Array) -> str:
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
