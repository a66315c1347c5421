"""The report's first page: what a safety meeting has to hear, decide and sign."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import ceil

from markupsafe import Markup
from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from minemon.model.dates import in_words, moment_in_words
from minemon.model.delivery import Kind
from minemon.model.levels import Level
from minemon.model.parameters import WALL
from minemon.model.period import Period
from minemon.model.wording import change_words, counted, span_words
from minemon.presentation.advice import what_to_do
from minemon.presentation.report.basis import decisions
from minemon.presentation.report.findings import place_words, unwatched, zone_trend
from minemon.presentation.report.markup import badge, joined, small, strong, tag
from minemon.settings.site import Settings
from minemon.store.events import events, mark_of
from minemon.store.overview import LineState, State
from minemon.store.tables.alerts import AlertEventRow, AlertRow, AlertState, Step
from minemon.store.tables.results import ZoneRow
from minemon.store.tables.surveys import SurveyRow, SurveyStatus

# What a page of A4 holds in report.css, beside its title and signatures.
ROOM_ROWS, ROW_LETTERS, ROWS_BETWEEN, HEADING_ROWS = 52, 105, 0.4, 2.25


@dataclass(frozen=True)
class Item:
    """A sentence or two, and the word that stands before it."""

    label: Markup
    text: Markup


@dataclass
class Topic:
    """One part of the meeting. What the first page has no room for follows on the next."""

    title: str
    if_empty: str
    later: list[Item]
    hint: str = ""
    first: list[Item] = field(default_factory=list)


def meeting(
    session: Session,
    settings: Settings,
    lines: Sequence[LineState],
    alerts: Sequence[AlertRow],
    steps: Sequence[AlertEventRow],
    period: Period,
) -> list[Topic]:
    """Return the topics, from the open alerts and all alerts' steps, each with the worst first."""
    by_id = {line.row.id: line for line in lines if line.row}
    shot = select(SurveyRow.line_id).filter_by(kind=Kind.SEISMIC, status=SurveyStatus.OK)
    shot = shot.where(SurveyRow.date >= period.start, SurveyRow.date < period.end)
    measured = [line_id for line_id in session.scalars(shot) if line_id in by_id]
    changes = [
        *_zone_changes(session, by_id, period),
        *(item for line in lines for item in _other_changes(line, period)),
        *_endings(steps, period),
        *_events(session, by_id, period),
    ]
    decided = [Item(tag("Decision", "caution"), text) for text in decisions(session, lines, period)]
    return [
        Topic(
            "What has changed",
            "No survey of this period showed a new or changed zone."
            if measured
            else "No line was measured in this period, so no change can be known.",
            changes,
            f"{counted(len(measured), 'survey')} on {len(set(measured))} of "
            f"{counted(len(lines), 'line')}",
        ),
        Topic(
            "What to do", "No alert is open.", [_action(settings, a) for a in alerts], "As of today"
        ),
        Topic(
            "Who has acknowledged what",
            "No alert was waiting for anyone.",
            list(_responses(alerts, steps, period)),
        ),
        *[Topic("What was changed in the monitoring", "", decided)] * bool(decided),
        Topic(
            "What is not being watched",
            "Every line is measured and up to date.",
            [item for line in lines for item in _unwatched(line)],
            "As of today. Rock away from the lines is never watched",
        ),
    ]


def fill_first_page(topics: Sequence[Topic], boxes: Sequence[Markup]) -> None:
    """Give each topic its next item in turn, until the page is full."""
    room = ROOM_ROWS - sum(_rows(box) + 1 for box in boxes) - HEADING_ROWS * len(topics)
    waiting = [topic for topic in topics if topic.later]
    while waiting:
        topic = waiting.pop(0)
        if (rows := _rows(topic.later[0].text)) <= room:
            room -= rows
            topic.first.append(topic.later.pop(0))
            waiting += [topic] * bool(topic.later)


def _rows(text: Markup) -> float:
    return ceil(len(text.striptags()) / ROW_LETTERS) + ROWS_BETWEEN


def _zone_changes(session: Session, lines: dict[int, LineState], period: Period) -> Iterator[Item]:
    """Set each zone's last sighting in the period against its last one before."""
    query = select(ZoneRow).join(ZoneRow.survey).options(contains_eager(ZoneRow.survey))
    query = query.where(ZoneRow.line_id.in_(lines), SurveyRow.date < period.end)
    sightings = defaultdict(list)
    for row in session.scalars(query.order_by(SurveyRow.date)):
        if row.interval != WALL or row.number in {z.number for z in lines[row.line_id].zones}:
            sightings[row.line_id, row.number].append(row)
    recent = [rows for rows in sightings.values() if period.holds(rows[-1].survey.date)]
    for rows in sorted(recent, key=lambda rows: (-Level(rows[-1].level).rank, rows[-1].change_pct)):
        zone = rows[-1]
        before = next((row for row in reversed(rows) if row.survey.date < period.start), None)
        was = f"It is new: first seen on {in_words(zone.since)}."
        if before:
            was = (
                f"On {in_words(before.survey.date)} it was {-before.change_pct:.1f} %, "
                f"{before.level}, at {span_words(before.from_m, before.to_m)}."
            )
        change = change_words(zone.change_pct, zone.change_sigma_pct)
        where = "at least " * bool(zone.open_ends) + place_words(zone)
        now = f"{where}: on {in_words(zone.survey.date)}, {change} than the baseline."
        line = lines[zone.line_id]
        # An earlier sighting's forecast has been overtaken by the surveys since.
        trend = zone_trend(zone) if zone.id in {row.id for row in line.zones} else []
        forecast = [f"{sentence}." for sentence in trend[1:]]
        yield Item(badge(zone.level), joined(_lead(line.name), now, was, *forecast))


def _other_changes(line: LineState, period: Period) -> Iterator[Item]:
    found = [
        *(
            (State.SIGNAL_LOST, row.since, f"{place_words(row)}: the reflection has gone")
            for row in line.losses
        ),
        *(
            (State.RECORDS_CHANGED, row.since, f"{span_words(row.from_m, row.to_m)}: {row.signs}")
            for row in line.changes
        ),
        *((State.RISING, row.since, f"{place_words(row)}: faster rock") for row in line.rises),
    ]
    for state, since, words in found:
        if period.holds(since):
            yield Item(badge(state), joined(_lead(line.name), f"{words}, since {in_words(since)}."))
    if line.state is State.DECLINING and line.last_date and period.holds(line.last_date):
        for row in line.declines:
            words = f"{place_words(row)}: slowing steadily."
            yield Item(badge(State.DECLINING), joined(_lead(line.name), words))


def _endings(steps: Sequence[AlertEventRow], period: Period) -> Iterator[Item]:
    for step in steps:
        if step.step == Step.CLEARED and step.alert.from_m is not None and period.holds(step.at):
            text = joined(strong(f"Alert {step.alert_id}."), step.note, f"It was: {step.summary}")
            yield Item(tag("Cleared", "info"), text)


def _events(session: Session, lines: dict[int, LineState], period: Period) -> Iterator[Item]:
    for event in reversed(events(session)):
        if event.line_id in lines and period.holds(event.date):
            words = f"{mark_of(event).place}, {in_words(event.date)}: {event.text}"
            signed = small(f"(noted by {event.by})")
            yield Item(tag("Event", "info"), joined(_lead(event.line.name), words, signed))


def _action(settings: Settings, alert: AlertRow) -> Item:
    text = joined(f"Alert {alert.id}: {alert.message}", strong(what_to_do(settings, alert)))
    return Item(badge(alert.level), text)


def _responses(
    alerts: Sequence[AlertRow], steps: Sequence[AlertEventRow], period: Period
) -> Iterator[Item]:
    """Those that no one has answered come first. An answer that still holds is never too old."""
    for alert in (each for each in alerts if each.state == AlertState.OPEN):
        since = moment_in_words(alert.reopened_at or alert.opened_at)
        text = joined(strong(_name(alert)), f"has waited for an answer since {since}.")
        yield Item(tag("No one", "bad"), text)
    signed = [step for step in steps if step.by]
    latest = {step.alert_id: step for step in signed}
    holding = [latest.get(alert.id) for alert in alerts if alert.state != AlertState.OPEN]
    for step in (each for each in reversed(signed) if each in holding or period.holds(each.at)):
        words = f"by {step.by} on {moment_in_words(step.at)}{':' if step.note else '.'}"
        text = joined(strong(_name(step.alert)), words, step.note)
        yield Item(tag(step.step.capitalize(), "info"), text)


def _lead(line_name: str) -> Markup:
    """Without the comma, a name that ends in a digit runs into the position after it."""
    return strong(f"{line_name},")


def _name(alert: AlertRow) -> str:
    return f"Alert {alert.id} ({alert.line})" if alert.line else f"Alert {alert.id}"


def _unwatched(line: LineState) -> Iterator[Item]:
    for state, sentence in unwatched(line):
        yield Item(badge(state), joined(strong(f"{line.name}:"), sentence))
