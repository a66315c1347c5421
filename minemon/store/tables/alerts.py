"""Alerts and their history. Nothing here can be rebuilt from the archive."""

from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from minemon.model.alert_kind import ROCK_KINDS, AlertKind
from minemon.model.levels import Level
from minemon.model.problems import TOPICS
from minemon.store.tables.base import Base, Instant


class AlertState(StrEnum):
    """Where an alert is in its life. The last three are final."""

    OPEN = "open"
    ACKNOWLEDGED = "acknowledged"
    SHELVED = "shelved"
    CLEARED = "cleared"  # its cause is known to have gone
    CLOSED = "closed"  # by an engineer
    MERGED = "merged"  # into another alert


LIVE_STATES = (AlertState.OPEN, AlertState.ACKNOWLEDGED, AlertState.SHELVED)


class Caveat(StrEnum):
    """Why an alert stays although the results no longer show it at its level."""

    NEW_BASELINE = "new baseline"
    NEW_HORIZONS = "new horizons"
    NEW_THRESHOLDS = "new thresholds"
    WITHDRAWN = "evidence withdrawn"
    REPROCESSED = "reprocessed"
    NOT_RECOVERED = "recovery not shown"
    LATCHED = "latched"  # the results are milder now, and it keeps its highest level
    DAMAGED = "damaged"  # the rules fail on its row


class Step(StrEnum):
    """What can happen to an alert."""

    OPENED = "opened"
    ESCALATED = "escalated"
    WORSENED = "worsened"  # much, within its level
    REPEATED = "repeated"  # another survey is held, or another delivery refused
    EASED = "eased"
    IMPROVED = "improved"  # a survey shows recovery, and the alert is latched
    UPDATED = "updated"  # by a later survey, with nothing to tell
    REVISED = "revised"  # what it rests on has changed, and it still holds
    QUESTIONED = "questioned"  # it has gained a caveat
    CONFIRMED = "confirmed"  # it has lost one
    REMINDED = "reminded"
    FORWARDED = "forwarded"  # to a recipient who had not been told
    UNDELIVERED = "undelivered"  # its recipient was removed first
    ACKNOWLEDGED = "acknowledged"
    SHELVED = "shelved"
    REOPENED = "reopened"
    CLEARED = "cleared"
    CLOSED = "closed"
    MERGED = "merged"


ENDINGS = (Step.CLEARED, Step.CLOSED, Step.MERGED)


class AlertRow(Base):
    """One alert, as it stands now."""

    __tablename__ = "alerts"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int | None] = mapped_column(ForeignKey("lines.id"), index=True)
    line: Mapped[str]  # its name; empty for a delivery outside any line's folder
    kind: Mapped[str]  # AlertKind
    level: Mapped[str]  # Level
    state: Mapped[str] = mapped_column(index=True)  # AlertState
    summary: Mapped[str]
    details: Mapped[list[Any]]  # further sentences for a message
    subjects: Mapped[list[Any]]  # the surveys or deliveries that it has told of
    caveat: Mapped[str | None]  # Caveat
    caveat_text: Mapped[str | None]
    interval: Mapped[str | None]
    from_m: Mapped[float | None]
    to_m: Mapped[float | None]
    change_pct: Mapped[float | None]
    change_sigma_pct: Mapped[float | None]
    since: Mapped[datetime | None]  # the date of the first survey that showed it
    survey_date: Mapped[datetime | None]  # of the survey that its figures come from
    basis: Mapped[dict[str, Any] | None]  # alerts.findings.Basis
    told_change_pct: Mapped[float | None]  # when it last asked for attention
    told_length_m: Mapped[float | None]
    opened_at: Mapped[datetime] = mapped_column(Instant)
    told_at: Mapped[datetime] = mapped_column(Instant)
    handled_by: Mapped[str | None]  # who acknowledged, shelved or closed it
    shelved_until: Mapped[datetime | None] = mapped_column(Instant)
    ended_at: Mapped[datetime | None] = mapped_column(Instant)
    reopened_at: Mapped[datetime | None] = mapped_column(Instant)  # after it had been seen to
    acknowledged_by: Mapped[str | None]  # before it was shelved; it returns to that
    shown_level: Mapped[str | None]  # what the results show of its rock now; NULL if recovered
    total_change_pct: Mapped[float | None]  # since the line's first baseline
    merged_into: Mapped[int | None]  # the id of the alert that it goes on as

    @property
    def message(self) -> str:
        """Return what is wrong and, if there is one, the caveat."""
        return f"{self.summary} {self.caveat_text}" if self.caveat_text else self.summary

    @property
    def closable(self) -> bool:
        """Return whether an engineer may end it: not while the results show its cause."""
        unending = self.caveat is not None or self.kind == AlertKind.DELIVERY_REFUSED
        unending |= self.topic in TOPICS and TOPICS[self.topic].may_be_final
        return unending and self.ended_at is None

    @property
    def rank(self) -> int:
        """Return the rank of its level. A damaged level counts as the worst."""
        return next((level for level in Level if level == self.level), Level.CRITICAL).rank

    @property
    def latched(self) -> bool:
        """Return whether it keeps its level until an engineer closes it."""
        return self.kind in ROCK_KINDS and self.rank >= Level.WARNING.rank

    @property
    def topic(self) -> str:
        """Return the topic of a problem of the site. Other alerts have none."""
        return str(self.subjects[0]) if self.kind == AlertKind.SITE_FAULT and self.subjects else ""


class AlertEventRow(Base):
    """One step in an alert's life. Rows are only ever added."""

    __tablename__ = "alert_events"

    id: Mapped[int] = mapped_column(primary_key=True)
    alert_id: Mapped[int] = mapped_column(ForeignKey("alerts.id"), index=True)
    at: Mapped[datetime] = mapped_column(Instant)
    step: Mapped[str]  # Step
    level: Mapped[str]
    summary: Mapped[str]  # the alert's, at that moment
    by: Mapped[str | None]  # NULL for the program's own steps
    note: Mapped[str]

    alert: Mapped[AlertRow] = relationship()


class ExpectedLineRow(Base):
    """Since when a listed line has been waiting for its first survey."""

    __tablename__ = "expected_lines"

    key: Mapped[str] = mapped_column(primary_key=True)  # settings.site.line_key
    since: Mapped[datetime] = mapped_column(Instant)
