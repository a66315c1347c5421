"""What is known of a line's rock, in sentences."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime

import numpy as np
from markupsafe import Markup

from minemon.model.change import Trend
from minemon.model.dates import day_in_words, in_words
from minemon.model.levels import Level, Thresholds
from minemon.model.wording import (
    change_words,
    counted,
    forecast_words,
    open_end_words,
    span_words,
    with_error,
)
from minemon.presentation.figures.place_history import is_clear, trend_at
from minemon.presentation.report.markup import joined, notice, strong, tone_of
from minemon.presentation.report.standing import NOT_USED
from minemon.store.overview import LineState, State
from minemon.store.rows import trend_of
from minemon.store.tables.results import DeclineRow, LossRow, RiseRow, ZoneRow
from minemon.store.tables.surveys import LineRow, SurveyStatus
from minemon.store.views_line import History, Slice

_TOO_NEW = (State.BASELINE_ONLY, State.NO_SURVEYS)
_SEEN = (*map(State, Level), State.RECORDS_CHANGED, State.RISING, State.DECLINING)


def site_verdict(lines: Sequence[LineState], when: str = "") -> Markup:
    """Return some lines in a box. They come worst first."""
    if not (lines := [line for line in lines if line.state is not State.RETIRED]):
        return notice(joined(when, strong("No line is being watched.")), "unknown")
    troubled = [line for line in lines if line.state not in (*_TOO_NEW, State.NO_DROP)]
    new = sum(line.state in _TOO_NEW for line in lines)
    unknown = f"Change cannot be measured yet on {counted(new, 'line')}." if new else ""
    if troubled:
        worst, verb = troubled[0], "needs" if len(troubled) == 1 else "need"
        which = f"{len(troubled)} of {len(lines)} lines" if len(lines) > 1 else "The line"
        lead = f"{which} {verb} attention."
        first = f"{'Worst is ' * (len(troubled) > 1)}{worst.name}: {_lower(findings(worst)[0])}"
        return notice(joined(when, strong(lead), first, unknown), tone_of(worst.state))
    if new == len(lines):
        return notice(joined(when, strong(unknown), "That takes two seismic surveys."), "unknown")
    sound = [line.name for line in lines if line.state is State.NO_DROP]
    which = sound[0] if len(sound) == 1 else counted(len(sound), "line")
    lead = f"No significant drop in velocity on {which}."
    return notice(joined(when, strong(lead), unknown), "unknown" if new else "good")


def line_verdict(line: LineState) -> Markup:
    """Return a line's present state in a box, with a row for each finding."""
    rows = findings(line)
    if line.zones and (drop := _drop(line)) in rows:
        rate, *forecast = line_trend(line)
        rows[rows.index(drop)] += f" {'; '.join([rate, *map(_lower, forecast)])}."
    lead = strong(f"{line.state.capitalize()}.")
    return notice(joined(lead, Markup("<br>").join(rows)), tone_of(line.state))


def findings(line: LineState) -> list[str]:
    """Return what there is to say of a line, starting with what gives it its state."""
    if line.state is State.RETIRED:
        return [sentence for _, sentence in line.remarks]
    found = sorted(_findings(line), key=lambda finding: list(State).index(finding[0]))
    return [sentence for _, sentence in found] or [_sound(line)]


def unwatched(line: LineState) -> list[tuple[State, str]]:
    """Return what of a line is not being watched, or not for sure, each with its state."""
    if line.state is State.RETIRED:
        return line.remarks
    retired = [
        (State.RETIRED, f"{span_words(row.from_m, row.to_m)}, by {row.by}: {row.reason}")
        for row in (line.watch.retirements if line.watch else ())
        if row.from_m is not None and row.to_m is not None
    ]
    return [*(found for found in _findings(line) if found[0] not in _SEEN), *retired]


def line_trend(line: LineState) -> list[str]:
    """Return how fast the line's worst place changes and, if it falls, when it reaches a level."""
    if line.zones:
        return zone_trend(line.zones[0])
    if line.declines:
        return trend_words(trend_of(line.declines[0]))
    return ["No decline found" if line.state is State.NO_DROP else "Not known"]


def zone_trend(zone: ZoneRow) -> list[str]:
    """Return a zone's trend. A sudden drop has no steady rate, which must not sound calm."""
    trend = trend_of(zone)
    if zone.since == zone.survey.date and not (trend and is_clear(trend)):
        return ["New since the survey before"]
    return trend_words(trend)


def trend_words(trend: Trend | None) -> list[str]:
    """Return a trend's rate, and its forecast if it has one."""
    if trend is None:
        return ["Too few surveys for a trend"]
    if trend.one_step:
        return ["One step, so no rate"]
    rate, sigma = trend.rate_pct_per_year, trend.sigma_pct_per_year
    if not is_clear(trend):
        return ["No steady rate of change"]
    pace = f"{'Falling' if rate < 0 else 'Rising'} {with_error(rate, sigma)} % a year"
    return [pace, *filter(None, [forecast_words(trend, datetime.now(UTC))])]


def course_words(history: History, column: int, thresholds: Thresholds, past: bool = False) -> str:
    """Return how one place has been changing. An old trend must not stand for unseen rock."""
    if np.isnan(history.change_pct[-1, column]):
        return f"Its change was not measured on {in_words(history.dates[-1])}."
    words = trend_words(trend_at(history, column, thresholds))
    return f"{'. '.join(words[:1] if past else words)}."  # later surveys overtake a forecast


def total_words(zone: ZoneRow) -> str:
    """Return a zone's whole drop, if a moved baseline hides part of it."""
    total_pct = zone.total_change_pct
    if total_pct is None or round(total_pct, 1) >= round(zone.change_pct, 1):
        return ""
    return f"Since the first baseline it is {-total_pct:.1f} % slower."


def place_words(row: ZoneRow | RiseRow | DeclineRow | LossRow) -> str:
    """Return `220–260 m, interval H2`."""
    return f"{span_words(row.from_m, row.to_m)}, interval {row.interval}"


def interval_words(rock: Slice, interval: str, underground: bool) -> str:
    """Return `Interval H2, 19–37 m from the working`."""
    side = "from the working" if underground else "deep"
    return f"Interval {interval}, {span_words(*rock.extent_m(interval))} {side}"


def reading_words(row: LineRow, velocity: bool) -> str:
    """Return how to read a line's diagram of velocity, or of change."""
    baseline = f" of {in_words(row.baseline_date)}" if row.baseline_date else ""
    colour = (
        "Dark is slow. Velocity is far less sure than its change."
        if velocity
        else f"Red is slower than the baseline{baseline}."
    )
    return f"Each row is a survey. {colour}"


def _findings(line: LineState) -> Iterator[tuple[State, str]]:
    if line.zones:
        yield State(line.zones[0].level), _drop(line)
    yield from line.remarks
    if line.rises:
        rise = line.rises[0]
        yield State.RISING, _against_baseline(rise, _more(line.rises, "stretch", "stretches"))
    if line.losses:
        loss, more = line.losses[0], _more(line.losses, "stretch", "stretches")
        gone = f"The reflection at {place_words(loss)} has been gone since {in_words(loss.since)}"
        yield State.SIGNAL_LOST, f"{gone}{more}. The rock there is not measured."
    if line.changes:
        first, more = line.changes[0], _more(line.changes, "stretch", "stretches")
        where = f"{span_words(first.from_m, first.to_m)}{more}"
        yield (
            State.RECORDS_CHANGED,
            f"The records at {where} show {first.signs}, and no zone explains it.",
        )
    for sentence in line.parameters.blind_spots() if line.parameters else ():
        yield State.NOT_MEASURED if line.failed_horizons else State.WALL_ONLY, sentence
    if declines := [row for row in line.declines if not _in_a_zone(row, line.zones)]:
        change = change_words(declines[0].change_pct, declines[0].change_sigma_pct)
        where = place_words(declines[0]) + _more(declines, "stretch", "stretches")
        yield State.DECLINING, f"Slowing steadily at {where}: so far {change}."
    yield from ((State.NOT_MEASURED, sentence) for sentence in _gaps(line))
    if line.overdue and line.due:
        yield State.OVERDUE, _overdue(line, day_in_words(line.due))
    if line.last_date is None:
        yield State.NO_SURVEYS, "No seismic survey has given results yet."
    elif line.row and line.row.measured_pct is None:
        yield State.BASELINE_ONLY, "Change cannot be measured until the next survey."


def _overdue(line: LineState, due: str) -> str:
    if line.excluded:
        excluded = f"The survey of {in_words(line.excluded)} was excluded"
        return f"{excluded}, so the line must be shot again. A result was due on {due}."
    if line.unused:
        return f"A result was due on {due}."
    return f"A survey was due on {due} and has not come."


def _drop(line: LineState) -> str:
    zone = line.zones[0]
    text = f"{_against_baseline(zone, _more(line.zones, 'zone'))} {total_words(zone)}".rstrip()
    if zone.survey.date == line.last_date:
        return text
    return f"{text} It was last measured on {in_words(zone.survey.date)}."


def _against_baseline(row: ZoneRow | RiseRow, more: str) -> str:
    change = change_words(row.change_pct, row.change_sigma_pct)
    text = f"{change} than the baseline at {place_words(row)}{more}."
    return f"{text} {open_end_words(row.from_m, row.to_m, row.open_ends)}".rstrip()


def _gaps(line: LineState) -> Iterator[str]:
    if line.unused:
        survey = line.unused[-1]
        yield f"The survey of {in_words(survey.date)} {NOT_USED[SurveyStatus(survey.status)]}."
    if line.row and line.row.problem:
        yield f"These results could not be brought up to date: {line.row.problem}"
    if line.thin:
        yield f"The last survey measured only {int(line.measured_pct or 0)} % of the line."


def _sound(line: LineState) -> str:
    measured_pct = int(line.measured_pct or 0)
    return f"No significant drop. The last survey measured {measured_pct} % of the line."


def _in_a_zone(row: DeclineRow, zones: Sequence[ZoneRow]) -> bool:
    return any(z.interval == row.interval and z.from_m <= row.peak_m <= z.to_m for z in zones)


def _more(rows: Sequence[object], noun: str, plural: str = "") -> str:
    others = counted(len(rows) - 1, f"more {noun}", plural and f"more {plural}")
    return f" (and {others})" if len(rows) > 1 else ""


def _lower(sentence: str) -> str:
    return sentence[0].lower() + sentence[1:]
