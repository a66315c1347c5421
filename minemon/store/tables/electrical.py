"""What electrical surveys measured and how they scored. Only surveys that are `ok` have rows."""

from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from minemon.store.tables.base import Base


class ElectricalValueRow(Base):
    """One channel at one of its own stations, as measured."""

    __tablename__ = "electrical_values"
    __table_args__ = ({"sqlite_with_rowid": False},)

    survey_id: Mapped[int] = mapped_column(ForeignKey("surveys.id"), primary_key=True)
    channel: Mapped[str] = mapped_column(primary_key=True)  # a key of profiles.Profile
    position_m: Mapped[float] = mapped_column(primary_key=True)
    value: Mapped[float]  # mV or ohm-m


class ElectricalScoreRow(Base):
    """One station of profiles.Scored. All but its place is NULL where it has no score."""

    __tablename__ = "electrical_scores"

    survey_id: Mapped[int] = mapped_column(ForeignKey("surveys.id"), primary_key=True)
    position_m: Mapped[float] = mapped_column(primary_key=True)
    rare_score: Mapped[float | None]
    threshold: Mapped[float | None]
    anomalous: Mapped[bool | None]
    general_distance: Mapped[float | None]
    distance_class: Mapped[int | None]
    shares: Mapped[dict[str, Any] | None]
