"""What is known of lines, zones and alerts, in sentences and tables."""

from collections.abc import Callable, Iterator, Sequence
from datetime import UTC, datetime
from typing import TYPE_CHECKING

import numpy as np
from markupsafe import Markup

from minemon.model.dates import day_in_words, in_words, moment_in_words
from minemon.model.findings import ROCK_KINDS, Level, Thresholds
from minemon.model.holds import Hold
from minemon.model.mesh import Mesh
from minemon.model.results import Stretch, Trend
from minemon.model.wording import (
    change_words,
    counted,
    forecast_words,
    open_end_words,
    span_words,
    with_error,
)
from minemon.presentation.figures.diagram import is_clear, trend_at
from minemon.presentation.report.markup import (
    Tone,
    badge,
    joined,
    link,
    notice,
    small,
    stacked,
    strong,
    table,
    tone_of,
    unbroken,
)
from minemon.presentation.text import headline, place_words
from minemon.store.events import Mark
from minemon.store.overview import LineState, State, state_of
from minemon.store.queries import trend_of
from minemon.store.tables import (
    AlertRow,
    AlertState,
    DecisionRow,
    FindingRow,
    LineRow,
    SurveyRow,
    SurveyStatus,
    Verdict,
    ZoneRow,
)
from minemon.store.views import History, Slice, nearest_columns

if TYPE_CHECKING:
    import pandas as pd

# --------------------------------------------------------------------------------------------------
# Whether a survey counts, and who decided so.

NOT_USED = {
    SurveyStatus.WAITING: "is waiting to be processed",
    SurveyStatus.HELD: "is held until someone has checked it",
    SurveyStatus.FAILED: "could not be processed",
    SurveyStatus.EXCLUDED: "was excluded by an engineer",
}
_TONES: dict[str, Tone] = {SurveyStatus.HELD: "caution", SurveyStatus.FAILED: "bad"}


def survey_verdict(line: LineRow, survey: SurveyRow, decision: DecisionRow | None) -> Markup:
    """Return in a box what became of a survey."""
    lead, tone = _lead(line, survey)
    excluded = decision is not None and decision.verdict == Verdict.EXCLUDE
    pending = decision is not None and excluded != (survey.status == SurveyStatus.EXCLUDED)
    note = survey.message
    if survey.hold and survey.status == SurveyStatus.OK:
        doubt = Hold(**survey.hold).text
        lead, tone = f"{lead} It is in doubt.", "caution"
        note = note if doubt in note else f"{doubt} {note}"
    if decision and pending:
        lead, tone = f"This survey was {decision.verdict}d by {decision.by}.", "unknown"
        note = "The line's results will change when they have been recalculated."
    text = joined(strong(lead), note, small(f"From {survey.source}"))
    return notice(text, tone)


def loss_notices(lost: Sequence[Stretch], signal: str = "reflection") -> list[Markup]:
    """Return a box if a survey lacks a reflection, which must not pass for a poor survey."""
    if not lost:
        return []
    where = "; ".join(f"{span_words(s.from_m, s.to_m)}, interval {s.interval}" for s in lost)
    why = (
        "The traces are there, so broken rock may be the cause. Do not assume that the rock is "
        "sound."
    )
    return [notice(joined(strong(f"A {signal} is missing at {where}."), why), "lost")]


def decisions_table(decisions: Sequence[DecisionRow]) -> Markup:
    """Return who excluded or included a survey, when and why."""
    rows = [
        (f"{d.verdict.capitalize()}d", d.by, moment_in_words(d.at), d.reason) for d in decisions
    ]
    return table(("Decision", "By", "When", "Reason"), rows)


def _lead(line: LineRow, survey: SurveyRow) -> tuple[str, Tone]:
    if survey.status != SurveyStatus.OK:
        lead = f"This survey is not used: it {NOT_USED[SurveyStatus(survey.status)]}."
        return lead, _TONES.get(survey.status, "unknown")
    if line.baseline_date is None or survey.date == line.baseline_date:
        return "This is the baseline. The line's other surveys are measured against it.", "info"
    lead = (
        f"This survey is in use, measured against the baseline of {in_words(line.baseline_date)}."
    )
    return lead, "info"


# --------------------------------------------------------------------------------------------------
# Where on a line to look first.


def troubled_intervals(line: LineState) -> dict[str, str]:
    """Return the intervals that have a finding, worst first, each with a word for its worst."""
    words: dict[str, str] = {}
    for row in line.found:
        if row.interval:
            words.setdefault(row.interval, str(state_of(row)))
    return words


def worst_cell(line: LineState, mesh: Mesh, interval: str | None = None) -> tuple[int, int]:
    """Return the cell of a tomogram's worst finding, or of an interval's; else the middle one."""
    for row in sorted(line.found, key=lambda row: row.interval != interval):
        if row.across:
            return mesh.nearest(row.peak_m, row.across.peak_m)
    return mesh.shape[0] // 2, mesh.shape[1] // 2


def worst_column(line: LineState, interval: str, history: History) -> int:
    """Return the place of an interval's worst finding, else the middle of what was measured."""
    found_m = [row.peak_m for row in line.found if row.interval == interval]
    if found_m:
        return int(nearest_columns(history.positions_m, found_m[0]))
    measured = np.flatnonzero(np.isfinite(history.change_pct).any(axis=0))
    return int(measured[measured.size // 2]) if measured.size else history.positions_m.size // 2


# --------------------------------------------------------------------------------------------------
# What is known of a line's rock, in sentences.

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
    if trend := next(filter(None, map(trend_of, line.findings)), None):
        return trend_words(trend)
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


def own_findings(line: LineState) -> list[FindingRow]:
    """Return a line's findings besides its zones, less those that are only part of another."""

    def is_part(row: FindingRow) -> bool:
        peak, kinds = Stretch(row.interval, row.peak_m, row.peak_m), ROCK_KINDS[row.kind].part_of
        return any(other.kind in kinds and other.stretch.overlaps(peak) for other in line.found)

    return [row for row in line.findings if not is_part(row)]


def interval_words(rock: Slice, interval: str, underground: bool) -> str:
    """Return `Interval H2, 19–37 m from the working`."""
    side = "from the working" if underground else "deep"
    return f"Interval {interval}, {span_words(*rock.extent_m(interval))} {side}"


def reading_words(row: LineRow, velocity: bool) -> str:
    """Return how to read a line's diagram of velocity, or of change."""
    baseline = f" of {in_words(row.baseline_date)}" if row.baseline_date else ""
    colour = (
        "Dark is slow. The velocity is far less certain than its change."
        if velocity
        else f"Red is slower than the baseline{baseline}."
    )
    return f"Each row is a survey. {colour}"


def _findings(line: LineState) -> Iterator[tuple[State, str]]:
    if line.zones:
        yield State(line.zones[0].level), _drop(line)
    yield from line.remarks
    own = own_findings(line)
    for kind in dict.fromkeys(row.kind for row in own):
        rows = [row for row in own if row.kind == kind]
        yield state_of(rows[0]), headline(rows[0], _more(rows, "stretch", "stretches"))
    for sentence in line.parameters.blind_spots() if line.parameters else ():
        yield State.NOT_MEASURED if line.failed_horizons else State.WALL_ONLY, sentence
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
    text = f"{headline(zone, _more(line.zones, 'zone'))} {total_words(zone)}".rstrip()
    if zone.survey.date == line.last_date:
        return text
    return f"{text} It was last measured on {in_words(zone.survey.date)}."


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


def _more(rows: Sequence[object], noun: str, plural: str = "") -> str:
    others = counted(len(rows) - 1, f"more {noun}", plural and f"more {plural}")
    return f" (and {others})" if len(rows) > 1 else ""


def _lower(sentence: str) -> str:
    return sentence[0].lower() + sentence[1:]


# --------------------------------------------------------------------------------------------------
# The tables of lines, zones and alerts.

_SIDES: dict[str | None, str] = {
    "roof": "In the roof",
    "floor": "In the floor",
    "either": "In the roof or the floor",
}


def lines_table(lines: Sequence[LineState], address: Callable[[LineState], str]) -> Markup:
    """Return each line's state. Those with results link to their address, if they have one."""
    rows = [
        (
            badge(line.state),
            link(line.name, to) if line.last_date and (to := address(line)) else strong(line.name),
            stacked(*findings(line)),
            stacked(*line_trend(line), _standing_since(line)),
            _last_survey(line),
        )
        for line in lines
    ]
    return table(("State", "Line", "Worst finding", "Trend", "Last survey"), rows)


def lines_frame(lines: Sequence[LineState]) -> "pd.DataFrame":
    """Return the same as a table to download."""
    from minemon.store.exports import as_frame  # slow to load, and a report does not need it

    rows = [
        {"line": line.name, "state": str(line.state), "findings": " ".join(findings(line))}
        | {"trend": ". ".join(line_trend(line)), "last_survey": line.last_date, "due": line.due}
        for line in lines
    ]
    return as_frame(rows, ("line", "state", "findings", "trend", "last_survey", "due"))


def zones_table(zones: Sequence[ZoneRow], underground: bool) -> Markup:
    """Return some drop zones of a line."""
    rows = [
        (
            badge(zone.level),
            stacked(
                place_words(zone),
                open_end_words(zone.from_m, zone.to_m, zone.open_ends),
                f"First seen {in_words(zone.since)}",
            ),
            _distance(zone),
            stacked(
                change_words(zone.change_pct, zone.change_sigma_pct),
                f"At {span_words(zone.peak_m, zone.peak_m)}, on {in_words(zone.survey.date)}",
                total_words(zone),
            ),
            stacked(*zone_trend(zone)[: None if zone.standing else 1]),  # no overtaken forecast
            _electrical(zone),
        )
        for zone in zones
    ]
    distance = "From the working" if underground else "Depth"
    return table(("Level", "Where", distance, "Worst drop", "Trend", "Electrical check"), rows)


def alerts_table(alerts: Sequence[AlertRow], address: Callable[[AlertRow], str] | None) -> Markup:
    """Return alerts, each with whether anyone has responded."""
    rows = []
    for alert in alerts:
        name = f"Alert {alert.id}"
        title = unbroken(link(name, address(alert)) if address else name)
        rows.append((badge(alert.level), title, stacked(alert.message, response_words(alert))))
    return table(("Level", "Alert", "What happened"), rows)


def marks_table(marks: Sequence[Mark], shown: Callable[[int, Mark], bool]) -> Markup:
    """Return some of a line's events and notes, the latest first, numbered as on the figures."""
    rows = [
        (
            unbroken(f"{'□' if mark.response else '○'} {number}"),
            unbroken(in_words(mark.date)),
            unbroken(mark.place),
            stacked(mark.text, f"{mark.response or 'Noted'} by {mark.by}"),
        )
        for number, mark in enumerate(marks, 1)
        if shown(number, mark)
    ]
    return table(("Mark", "When", "Where", "What"), rows[::-1]) if rows else Markup()


def response_words(alert: AlertRow) -> str:
    """Return when an alert opened, and who has dealt with it."""
    return f"Opened {moment_in_words(alert.opened_at)}. {handling_words(alert)}"


def handling_words(alert: AlertRow) -> str:
    """Return who has dealt with an alert, and how."""
    if alert.state == AlertState.OPEN:
        return "Not yet acknowledged."
    ended_by_itself = alert.state in (AlertState.CLEARED, AlertState.MERGED)
    by = "" if ended_by_itself else f" by {alert.handled_by}"
    until = f" until {moment_in_words(alert.shelved_until)}" if alert.shelved_until else ""
    return f"{alert.state.capitalize()}{by}{until}."


def _standing_since(line: LineState) -> str:
    """Return since when the line's worst finding has stood."""
    since = next(filter(None, (row.since for row in line.found)), None)
    return f"First seen {in_words(since)}" if since else ""


def _last_survey(line: LineState) -> Markup:
    if line.last_date is None:
        return stacked("None")
    due = f"Next due {day_in_words(line.due)}" if line.due else ""
    return stacked(
        unbroken(in_words(line.last_date)), strong("Overdue") if line.overdue else unbroken(due)
    )


def _distance(zone: ZoneRow) -> Markup:
    if zone.near_m is None or zone.far_m is None:
        return stacked("Not known")
    error = f"± {zone.distance_sigma_m:.1f} m, " if zone.distance_sigma_m else ""
    span = span_words(round(zone.near_m), round(zone.far_m))
    return stacked(span, _SIDES.get(zone.side, ""), f"{error}from the {zone.distance_from}")


def _electrical(zone: ZoneRow) -> Markup:
    if zone.corroborated is None or zone.electrical_date is None:
        return stacked("No survey to compare")
    found = "Anomalous here too" if zone.corroborated else "No anomaly here"
    return stacked(found, in_words(zone.electrical_date))
