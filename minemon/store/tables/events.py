"""What people have noted as happening in the mine. Nothing here can be rebuilt from the archive."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from minemon.store.tables.base import Base, Instant
from minemon.store.tables.surveys import LineRow


class EventRow(Base):
    """A blast, new support or a fall of ground. A wrong one is withdrawn, never deleted."""

    __tablename__ = "events"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), index=True)
    date: Mapped[datetime]  # the mine's local time
    from_m: Mapped[float | None]  # both NULL for the whole line
    to_m: Mapped[float | None]
    text: Mapped[str]
    by: Mapped[str]
    at: Mapped[datetime] = mapped_column(Instant)
    withdrawn_by: Mapped[str | None]
    withdrawn_at: Mapped[datetime | None] = mapped_column(Instant)

    line: Mapped[LineRow] = relationship()
