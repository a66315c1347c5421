"""The report's first page."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from math import ceil

from markupsafe import Markup
from sqlalchemy import func, select
from sqlalchemy.orm import Session, contains_eager

from minemon.model.dates import Period, in_words, moment_in_words
from minemon.model.delivery import Kind
from minemon.model.findings import Level, Thresholds
from minemon.model.parameters import WALL
from minemon.model.wording import change_words, counted, span_words
from minemon.presentation.report.findings import own_findings, unwatched, zone_trend
from minemon.presentation.report.markup import badge, joined, notice, small, strong, tag
from minemon.presentation.text import headline, place_words, setting_name, what_to_do
from minemon.settings.schema import Settings, line_key
from minemon.store.events import events, mark_of
from minemon.store.overview import LineState, state_of
from minemon.store.settings_record import setting_changes
from minemon.store.tables import (
    AlertEventRow,
    AlertRow,
    AlertState,
    DecisionRow,
    DeliveryRow,
    SettingChangeRow,
    Step,
    SurveyRow,
    SurveyStatus,
    ZoneRow,
)

# --------------------------------------------------------------------------------------------------
# What people have done that makes a drop show less. A report's reader must see it first.

MOST_NAMED = 6
# With the thresholds, these decide what counts as a drop.
_DECISIVE = ("baseline", "horizons", "beds", "floor_beds", "wall_alerts")


def basis_banners(session: Session, settings: Settings, lines: Sequence[LineState]) -> list[Markup]:
    """Return a box for baselines that were moved, and one for thresholds above the usual."""
    query = select(SurveyRow.line_id, func.min(SurveyRow.date)).filter_by(kind=Kind.SEISMIC)
    first = dict(session.execute(query.group_by(SurveyRow.line_id)).all())
    moved = [
        f"{line.name} (from {in_words(first[row.id])} to {in_words(row.baseline_date)})"
        for line in lines
        if (row := line.row) and row.baseline_date and row.baseline_date > first[row.id]
    ]
    raised: dict[str, list[str]] = {}
    for line in lines:
        if words := _raised(settings, line):
            raised.setdefault(words, []).append(line.name)
    higher = [f"on {_some(names)}, {words}" for words, names in raised.items()]
    boxes = (
        ("The baseline was moved", moved, "A drop before the new baseline does not show."),
        ("Thresholds are raised", higher, "A smaller drop gets a lower level, or none."),
    )
    return [
        notice(joined(strong(f"{lead}:"), f"{_some(found, between='; ')}.", effect), "caution")
        for lead, found, effect in boxes
        if found
    ]


def decisions(session: Session, lines: Sequence[LineState], period: Period) -> Iterator[Markup]:
    """Yield who changed what counts as a drop, or which surveys count.

    Those since the period are among them: its figures are worked out with today's settings.
    """
    keys = {line_key(line.name) for line in lines}
    for row in setting_changes(session):
        if _since(row.at, period) and (what := _decisive(row, keys)):
            values = f" from {row.old or 'the default'} to {row.new or 'the default'}"
            values *= not f"{row.old}{row.new}".count("[")  # a list is too long to quote
            yield _signed(f"{what} changed{values}", row)
    query = select(DecisionRow, SurveyRow).join(SurveyRow).order_by(DecisionRow.id.desc())
    names = {line.row.id: line.name for line in lines if line.row}
    withdrawn = select(DecisionRow, DeliveryRow).where(DecisionRow.delivery_id == DeliveryRow.id)
    for decision, part in session.execute(withdrawn.where(DeliveryRow.line_id.in_(names))):
        if period.holds(decision.at) or (part.date and period.holds(part.date)):
            yield _signed(f"{part.folder}, {part.name} was {decision.verdict}d", decision)
    for decision, survey in session.execute(query.where(SurveyRow.line_id.in_(names))):
        if period.holds(decision.at) or period.holds(survey.date):
            what = f"{names[survey.line_id]}, the {survey.kind} survey of {in_words(survey.date)}"
            yield _signed(f"{what} was {decision.verdict}d", decision)


def _since(moment: datetime, period: Period) -> bool:
    return moment.astimezone().date() >= period.first


def _decisive(row: SettingChangeRow, line_keys: set[str]) -> str | None:
    section, _, key = row.setting.rpartition(".")
    line, _, interval = section.removeprefix("lines.").partition(".intervals.")
    if section != "alerts" and line_key(line) not in line_keys:
        return None
    if not (key.endswith("_pct") or key in _DECISIVE) or _is_first_value(row, key):
        return None
    whose = ["All lines" if section == "alerts" else line, interval, setting_name([key])]
    return ", ".join(filter(None, whose))


def _is_first_value(row: SettingChangeRow, key: str) -> bool:
    """Saving the thresholds writes down those that were in force already."""
    usual = getattr(Settings().alerts, key, None) if row.setting.startswith("alerts.") else None
    return row.old is None and usual is not None and row.new == f"{usual:g}"


def _signed(what: str, row: SettingChangeRow | DecisionRow) -> Markup:
    return joined(strong(what), f"by {row.by} on {moment_in_words(row.at)}.", row.reason)


def _raised(settings: Settings, line: LineState) -> str:
    """Return a line's thresholds that are above minemon's first values."""
    own, usual = settings.thresholds(line.name), Settings().thresholds("")
    intervals = line.parameters.intervals if line.parameters else ()
    found = {"": _above(own, usual), "in the wall": _above(own.wall, usual.wall)}
    for name in (name for name in intervals if name != WALL):
        if (words := _above(own.for_interval(name), usual)) != found[""]:
            found[f"in {name}"] = words
    return ", and ".join(f"{words} {where}".strip() for where, words in found.items() if words)


def _above(own: Thresholds, usual: Thresholds) -> str:
    return ", ".join(
        f"{level} {own.of(level):g} % (usually {usual.of(level):g} %)"
        for level in Level
        if own.of(level) > usual.of(level)
    )


def _some(words: Sequence[str], between: str = ", ") -> str:
    more = len(words) - MOST_NAMED
    return between.join([*words[:MOST_NAMED], *[f"{more} more"] * (more > 0)])


# --------------------------------------------------------------------------------------------------
# The report's first page: what a safety meeting has to hear, decide and sign.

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
    for row in own_findings(line):
        if period.holds(row.first_seen):
            since = small(f"(first seen on {in_words(row.since)})") if row.since else ""
            yield Item(badge(state_of(row)), joined(_lead(line.name), headline(row), since))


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
