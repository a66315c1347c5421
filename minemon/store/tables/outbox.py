"""The messages that are sent, and their recipients."""

from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from minemon.store.tables.alerts import AlertRow
from minemon.store.tables.base import Base, Instant

SUMMARY, REPORT = "summary", "report"  # in place of a step, for messages that are about no alert


class MessageState(StrEnum):
    """What became of a message."""

    PENDING = "pending"
    SENT = "sent"
    DROPPED = "dropped"  # overtaken by events, or its recipient was removed


class OutboxRow(Base):
    """One message for one recipient."""

    __tablename__ = "outbox"

    id: Mapped[int] = mapped_column(primary_key=True)
    alert_id: Mapped[int | None] = mapped_column(ForeignKey("alerts.id"), index=True)
    recipient: Mapped[str]  # RecipientRow.key; never the URL, which is a secret
    step: Mapped[str]
    level: Mapped[str]
    title: Mapped[str]
    body: Mapped[str]
    state: Mapped[str] = mapped_column(index=True)  # MessageState
    tries: Mapped[int] = mapped_column(default=0)
    queued_at: Mapped[datetime] = mapped_column(Instant)
    next_try_at: Mapped[datetime | None] = mapped_column(Instant)  # NULL: at once
    sent_at: Mapped[datetime | None] = mapped_column(Instant)
    receipts: Mapped[list[Any] | None]  # of the addresses that have it, or a piece of it

    alert: Mapped[AlertRow | None] = relationship()


class RecipientRow(Base):
    """How the route to a recipient fares, as the process that sends sees it."""

    __tablename__ = "recipients"

    key: Mapped[str] = mapped_column(primary_key=True)
    label: Mapped[str]
    problem: Mapped[str | None]
    removed_at: Mapped[datetime | None] = mapped_column(Instant)
    failing_since: Mapped[datetime | None] = mapped_column(Instant)
    lasting: Mapped[bool | None]  # its problem will not pass by itself
    unreachable: Mapped[bool | None]  # every one of its addresses has a problem
    summary_at: Mapped[datetime | None] = mapped_column(Instant)  # of its last weekly summary
    report_at: Mapped[datetime | None] = mapped_column(Instant)  # of its last report
