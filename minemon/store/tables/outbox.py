"""The messages that are sent, and their recipients."""

from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ColumnElement, ForeignKey, func
from sqlalchemy.ext.hybrid import hybrid_property
from sqlalchemy.orm import Mapped, mapped_column, relationship

from minemon.store.tables.alerts import AlertRow
from minemon.store.tables.base import Base, Instant

SUMMARY, REPORT = "summary", "report"  # in place of a step, for messages that are about no alert


class MessageState(StrEnum):
    """What became of a message."""

    PENDING = "pending"
    SENT = "sent"
    DROPPED = "dropped"  # overtaken by events, or its recipient was removed


class Cause(StrEnum):
    """Why a message did not get through."""

    NETWORK = "network"  # the service was not reached, or is busy
    PAUSE = "pause"  # it has said how long to wait
    SILENCE = "silence"  # it did not answer, and may have the message
    SERVICE = "service"  # it answered with a fault of its own
    ADDRESS = "address"  # it takes no message until a person mends something
    MESSAGE = "message"  # it will not take this message, and may take others


# Waiting does not mend these.
LASTING = (Cause.ADDRESS, Cause.MESSAGE)


class OutboxRow(Base):
    """One message for one address. It is queued for its recipient, and then shared out."""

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
    address: Mapped[str | None]  # Address.key. NULL until the dispatcher has shared it out
    address_label: Mapped[str | None]
    copy_of: Mapped[int | None] = mapped_column(index=True)  # the id of the message's first row
    problem: Mapped[str | None]  # why it is not sent yet
    cause: Mapped[str | None]  # Cause
    pieces: Mapped[list[Any] | None]  # the names of those that the address has of a long message

    alert: Mapped[AlertRow | None] = relationship()

    @hybrid_property
    def number(self) -> int:
        """Return the message's number, which the rows of all its addresses share."""
        return self.copy_of or self.id

    @number.inplace.expression
    @classmethod
    def _number(cls) -> ColumnElement[int]:
        return func.coalesce(cls.copy_of, cls.id)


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
