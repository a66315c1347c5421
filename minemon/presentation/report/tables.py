"""The tables of lines, zones and alerts."""

from collections.abc import Callable, Sequence

import pandas as pd
from markupsafe import Markup

from minemon.model.dates import day_in_words, in_words, moment_in_words
from minemon.model.wording import change_words, open_end_words, span_words
from minemon.presentation.report.findings import (
    findings,
    line_trend,
    place_words,
    total_words,
    zone_trend,
)
from minemon.presentation.report.markup import badge, link, stacked, strong, table, unbroken
from minemon.store.events import Mark
from minemon.store.exports import as_frame
from minemon.store.overview import LineState
from minemon.store.tables.alerts import AlertRow, AlertState
from minemon.store.tables.results import ZoneRow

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


def lines_frame(lines: Sequence[LineState]) -> pd.DataFrame:
    """Return the same as a table to download."""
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
    worst = line.zones or line.losses or line.changes or line.rises
    return f"First seen {in_words(worst[0].since)}" if worst else ""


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
