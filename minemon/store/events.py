"""Noting events, and finding those that bear on a stretch of a line."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from math import isfinite

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager

from minemon.errors import SettingsError
from minemon.model.dates import in_words
from minemon.model.wording import span_words
from minemon.settings.schema import Settings, line_key
from minemon.store.queries import Row, find_line, named_line
from minemon.store.tables import AlertEventRow, AlertRow, EventRow, LineRow

COLUMNS = ("line", "date", "from_m", "to_m", "text", "by", "id")
LONGEST_TEXT, LONGEST_NAME = 500, 100
# A blast may be noted ahead. A date outside these is a slip in the year.
FIRST_YEAR, LONGEST_AHEAD = 1900, timedelta(days=366)
# A blast or a fall loads the rock for a few spans of the working to either side.
NEARBY_M = 50.0
FARTHEST_M = 1e8  # more than any grid's coordinates


@dataclass(frozen=True)
class Mark:
    """An event, or an engineer's note on an alert, as figures and the report show it."""

    line_id: int
    date: datetime
    from_m: float | None  # both None for the whole line
    to_m: float | None
    text: str
    by: str
    response: str = ""  # for a note: `Alert 3 acknowledged`
    event_id: int | None = None

    def is_near(self, from_m: float, to_m: float, reach_m: float) -> bool:
        """Return whether it lies within a distance of a stretch."""
        if self.from_m is None or self.to_m is None:
            return True
        return self.from_m - reach_m <= to_m and from_m <= self.to_m + reach_m

    @property
    def place(self) -> str:
        """Return `220–260 m`, or `whole line`."""
        if self.from_m is None or self.to_m is None:
            return "whole line"
        return span_words(self.from_m, self.to_m)


def add_event(
    session: Session,
    settings: Settings,
    line_name: str,
    date: datetime,
    stretch_m: tuple[float | None, float | None],
    text: str,
    by: str,
    now: datetime,
) -> EventRow:
    """Note an event on a stretch, at one position, or with neither on the whole line."""
    text, by = " ".join(text.split()), " ".join(by.split())
    _check_words(text, "the event's text", LONGEST_TEXT)
    _check_words(by, "your name", LONGEST_NAME)
    if date.year < FIRST_YEAR or date - now.astimezone().replace(tzinfo=None) > LONGEST_AHEAD:
        raise SettingsError(f"{in_words(date)} is too far from today. Check the year.")
    given_m = [end_m for end_m in stretch_m if end_m is not None]
    if not all(isfinite(end_m) and abs(end_m) < FARTHEST_M for end_m in given_m):
        raise SettingsError("An event's ends are positions along the line, in metres.")
    if given_m != sorted(given_m):
        raise SettingsError(
            f"The stretch runs from {given_m[0]:g} m back to {given_m[1]:g} m. Exchange its ends."
        )
    from_m, to_m = (given_m[0], given_m[-1]) if given_m else (None, None)
    line = _line(session, settings, line_name)
    event = EventRow(line=line, date=date, from_m=from_m, to_m=to_m, text=text, by=by, at=now)
    session.add(event)
    session.flush()
    return event


def withdraw_event(session: Session, event_id: int, by: str, now: datetime) -> EventRow:
    """Take an event off all pages and tables. Its row stays, with who withdrew it."""
    _check_words(by.strip(), "your name", LONGEST_NAME)
    event = next((each for each in events(session) if each.id == event_id), None)
    if event is None:
        raise SettingsError(f"There is no event {event_id}. See them with: minemon events list")
    event.withdrawn_by, event.withdrawn_at = by.strip(), now
    return event


def off_the_line(event: EventRow) -> str | None:
    """Return a caution for an event that is nowhere near the measured stretch of its line."""
    line = event.line
    if line.from_m is None or line.to_m is None:
        return None
    if mark_of(event).is_near(line.from_m, line.to_m, NEARBY_M):
        return None
    return (
        f"It lies outside {line.name}, which is measured at {span_words(line.from_m, line.to_m)}."
    )


def events(session: Session, line_id: int | None = None) -> list[EventRow]:
    """Return the events of one line or all that stand, in date order."""
    query = select(EventRow).join(EventRow.line).options(contains_eager(EventRow.line))
    query = query.where(EventRow.withdrawn_at.is_(None)).order_by(EventRow.date, EventRow.id)
    return list(session.scalars(query if line_id is None else query.where(LineRow.id == line_id)))


def mark_of(event: EventRow) -> Mark:
    """Return an event as it is shown."""
    return Mark(
        event.line_id, event.date, event.from_m, event.to_m, event.text, event.by, event_id=event.id
    )


def marks(session: Session, line_id: int | None = None) -> list[Mark]:
    """Return the events, and engineers' notes on alerts, of one line or all, in date order."""
    step, alert = AlertEventRow, AlertRow
    query = (
        select(alert.line_id, alert.id, alert.from_m, alert.to_m, step.at, step.step, step.by)
        .add_columns(step.note)
        .join(step, step.alert_id == alert.id)
        .where(step.by.is_not(None), step.note != "")
        .where(alert.line_id.is_not(None) if line_id is None else alert.line_id == line_id)
    )
    notes = [
        Mark(
            row.line_id,
            row.at.astimezone().replace(tzinfo=None, second=0, microsecond=0),
            row.from_m,
            row.to_m,
            row.note,
            row.by,
            f"Alert {row.id} {row.step}",
        )
        for row in session.execute(query.order_by(step.id))
    ]
    return sorted([*map(mark_of, events(session, line_id)), *notes], key=lambda mark: mark.date)


def export_rows(session: Session, line_id: int | None) -> list[Row]:
    """Return the `events` table."""
    return [
        {"line": event.line.name} | {name: getattr(event, name) for name in COLUMNS[1:]}
        for event in events(session, line_id)
    ]


def _check_words(text: str, what: str, longest: int) -> None:
    if not text:
        raise SettingsError(f"Give {what}. Nothing was changed.")
    if len(text) > longest:
        raise SettingsError(f"Shorten {what} from {len(text)} characters to {longest} at most.")


def _line(session: Session, settings: Settings, name: str) -> LineRow:
    """A line that is listed may have events before its first survey."""
    listed = next((each for each in settings.lines if line_key(each) == line_key(name)), None)
    if listed and not find_line(session, name):
        return LineRow(name=listed, key=line_key(listed))
    return named_line(session, name)
