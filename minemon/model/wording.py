"""Numbers and lists in an engineer's words, the same in messages, pages and figures."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from math import isnan

from minemon.model.dates import day_in_words
from minemon.model.findings import Level, Thresholds
from minemon.model.mesh import Across
from minemon.model.results import OpenEnds, Trend

LEAST_SMEAR = 1.2  # a body that is stretched by less looks round
_AXES = ("north–south", "northeast–southwest", "east–west", "southeast–northwest")
_LEVEL_DEG, _UPRIGHT_DEG = 10, 60
_MOST_LISTED = 5
_AT_PEG_M = 0.5


def threshold_words(level: Level, thresholds: Thresholds) -> str:
    """Return `−5 % warning`."""
    return f"−{thresholds.of(level):g} % {level}"


def with_error(value: float, sigma: float | None) -> str:
    """Return `5.3 ± 0.2`, without a sign. A small error gets a second decimal, never zero."""
    if sigma is None or isnan(sigma):
        return f"{abs(value):.1f}"
    digits = 1 if sigma >= 0.095 else 2
    return f"{abs(value):.{digits}f} ± {max(sigma, 0.01):.{digits}f}"


def change_words(change_pct: float, sigma_pct: float) -> str:
    """Return `5.3 ± 0.2 % slower`."""
    return f"{with_error(change_pct, sigma_pct)} % {'slower' if change_pct < 0 else 'faster'}"


def metres(position_m: float) -> str:
    """Return a position to a decimetre, without its unit."""
    return f"{round(position_m, 1) + 0:.10g}".replace("-", "−")


def span_words(from_m: float, to_m: float) -> str:
    """Return `220–260 m`."""
    start, end = metres(from_m), metres(to_m)
    return f"{start} m" if start == end else f"{start}{' to ' if from_m < 0 else '–'}{end} m"


def box_words(along: str, across: Across | None) -> str:
    """Return a span along the line, with the span across it if it is in a tomogram."""
    if across is None:
        return along
    side = "deep" if across.is_depth else "across"
    return f"{along} along and {span_words(across.near_m, across.far_m)} {side}"


def point_words(x_m: float, y_m: float, z_m: float) -> str:
    """Return `x 52281.9, y 18709.9, z −410.5 m`."""
    return f"x {metres(x_m)}, y {metres(y_m)}, z {metres(z_m)} m"


def smear_words(azimuth_deg: float, plunge_deg: float, ratio: float) -> str:
    """Return in which direction the rays of a tomogram stretch a zone."""
    if ratio < LEAST_SMEAR:
        return "Rays cross it from many sides, so it is not smeared in any one direction."
    compass = _AXES[round(azimuth_deg / 45) % len(_AXES)]
    compass = "up and down" if plunge_deg > _UPRIGHT_DEG else compass
    plunge = f", plunge {plunge_deg:.0f}°" if plunge_deg > _LEVEL_DEG else ""
    return (
        f"The rays smear it {compass} (azimuth {azimuth_deg:.0f}°{plunge}): there a small round "
        f"body looks {ratio:.1f} times longer than it is wide."
    )


def peg_words(pegs: Sequence[tuple[float, str]], from_m: float, to_m: float) -> str:
    """Return `between pegs 12 and 15`: the nearest that enclose a stretch. They are in order."""
    before = [name for at_m, name in pegs if at_m <= from_m + _AT_PEG_M][-1:]
    after = [name for at_m, name in pegs if at_m >= to_m - _AT_PEG_M][:1]
    if before and after:
        return (
            f"at peg {after[0]}" if before == after else f"between pegs {before[0]} and {after[0]}"
        )
    if before or after:
        return f"from peg {before[0]} on" if before else f"up to peg {after[0]}"
    return f"over pegs {pegs[0][1]} to {pegs[-1][1]}"


def open_end_words(from_m: float, to_m: float, open_ends: str | None) -> str:
    """Return that a stretch may go on where nothing was measured, or "" if both ends were seen."""
    if not open_ends:
        return ""
    edges = {OpenEnds.FROM: f"{metres(from_m)} m", OpenEnds.TO: f"{metres(to_m)} m"}
    length = f"is at least {metres(to_m - from_m)} m long" if to_m > from_m else "may be longer"
    where = edges.get(OpenEnds(open_ends), "both ends")
    return f"It {length}: it reaches the edge of what was measured, at {where}."


def forecast_words(trend: Trend, now: datetime) -> str:
    """Return when a fall reaches the next level, or "". A date that has passed is no forecast."""
    if not (trend.next_level and trend.reaches_on):
        return ""
    lead, today = f"At this rate it reaches the {trend.next_level} level", now.astimezone().date()
    if trend.reaches_on.date() < today:
        return f"At this rate it may be at the {trend.next_level} level by now: shoot the line"
    about = f"{lead} about {day_in_words(trend.reaches_on)}"
    if trend.earliest is None:
        return about
    start = "now" if trend.earliest.date() < today else day_in_words(trend.earliest)
    if trend.latest is None and start == "now":
        return f"{about} (or at any time from now on)"
    if trend.latest is None:
        return f"{about} (not before {start}, nine times in ten)"
    return f"{about} (between {start} and {day_in_words(trend.latest)}, nine times in ten)"


def counted(count: int, noun: str, plural: str = "") -> str:
    """Return `1 line` or `3 lines`."""
    return f"{count} {noun if count == 1 else plural or f'{noun}s'}"


def listed(items: Iterable[object]) -> str:
    """Return `a, b, c, d, e and 7 more`."""
    names = list(dict.fromkeys(map(str, items)))
    more = len(names) - _MOST_LISTED
    return ", ".join(names[:_MOST_LISTED]) + (f" and {more} more" if more > 0 else "")
