"""What people have done to the settings. Nothing here can be rebuilt from the archive."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from minemon.store.tables.base import Base, Instant


class SettingChangeRow(Base):
    """One setting's change. Rows are only ever added, and hold no secret."""

    __tablename__ = "setting_changes"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime] = mapped_column(Instant)
    by: Mapped[str]
    reason: Mapped[str]
    setting: Mapped[str]  # as in `lines.drift-7.band_hz`
    old: Mapped[str | None]  # as the file had it; NULL if it was not set
    new: Mapped[str | None]


class RouteTestRow(Base):
    """The last test message to a recipient."""

    __tablename__ = "route_tests"

    key: Mapped[str] = mapped_column(primary_key=True)  # as RecipientRow.key
    at: Mapped[datetime] = mapped_column(Instant)
    problem: Mapped[str | None]
