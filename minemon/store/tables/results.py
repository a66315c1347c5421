"""What seismic surveys measured. All of it can be rebuilt from the archive."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from minemon.store.tables.base import Base
from minemon.store.tables.surveys import SurveyRow


class PickRow(Base):
    """One horizon at one position."""

    __tablename__ = "picks"
    __table_args__ = ({"sqlite_with_rowid": False},)

    survey_id: Mapped[int] = mapped_column(ForeignKey("surveys.id"), primary_key=True)
    horizon: Mapped[str] = mapped_column(primary_key=True)
    position_m: Mapped[float] = mapped_column(primary_key=True)
    time_ms: Mapped[float | None]
    velocity_m_s: Mapped[float | None]
    velocity_min_m_s: Mapped[float | None]
    velocity_max_m_s: Mapped[float | None]  # may be infinite
    average_velocity_m_s: Mapped[float | None]
    coherence: Mapped[float | None]


class VelocityRow(Base):
    """One interval at one position."""

    __tablename__ = "velocities"
    __table_args__ = ({"sqlite_with_rowid": False},)

    survey_id: Mapped[int] = mapped_column(ForeignKey("surveys.id"), primary_key=True)
    interval: Mapped[str] = mapped_column(primary_key=True)
    position_m: Mapped[float] = mapped_column(primary_key=True)
    velocity_m_s: Mapped[float | None]
    sigma_m_s: Mapped[float | None]
    change_pct: Mapped[float | None]
    change_sigma_pct: Mapped[float | None]
    cell: Mapped[str]  # change.Cell
    resolved: Mapped[bool]  # False where the baseline's velocity is only the law's


class _Stretch:
    interval: Mapped[str]
    from_m: Mapped[float]
    to_m: Mapped[float]


class _Slowing(_Stretch):
    peak_m: Mapped[float]
    change_pct: Mapped[float]
    change_sigma_pct: Mapped[float]
    rate_pct_per_year: Mapped[float | None]
    rate_sigma_pct_per_year: Mapped[float | None]
    next_level: Mapped[str | None]
    next_level_date: Mapped[datetime | None]
    next_level_earliest: Mapped[datetime | None]
    next_level_latest: Mapped[datetime | None]
    one_step: Mapped[bool | None]  # why it has no rate, although it has surveys enough


class ZoneRow(_Slowing, Base):
    """A drop zone as one survey shows it."""

    __tablename__ = "zones"
    __table_args__ = (Index(None, "line_id", "standing"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"))
    survey_id: Mapped[int] = mapped_column(ForeignKey("surveys.id"), index=True)
    number: Mapped[int]
    level: Mapped[str]
    since: Mapped[datetime]
    standing: Mapped[bool]  # its last sighting, and no later survey has measured it gone
    near_m: Mapped[float | None]  # the interval's distance from the working, at the peak
    far_m: Mapped[float | None]
    distance_sigma_m: Mapped[float | None]
    distance_from: Mapped[str]  # one of the names in processing.zone_distances
    corroborated: Mapped[bool | None]  # NULL without an electrical survey there, near in date
    electrical_date: Mapped[datetime | None]
    open_ends: Mapped[str | None]  # change.OpenEnds
    side: Mapped[str | None]  # roof, floor or either; NULL at the surface
    total_change_pct: Mapped[float | None]  # at the peak, since the line's first baseline

    survey: Mapped[SurveyRow] = relationship()


class DeclineRow(_Slowing, Base):
    """A stretch that is slowing steadily, as of the line's latest survey."""

    __tablename__ = "declines"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), index=True)


class RiseRow(_Stretch, Base):
    """A stretch that has become faster, as last seen. No later survey has measured it gone."""

    __tablename__ = "rises"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), index=True)
    peak_m: Mapped[float]
    change_pct: Mapped[float]
    change_sigma_pct: Mapped[float]
    level: Mapped[str]
    since: Mapped[datetime]
    seen_on: Mapped[datetime]
    open_ends: Mapped[str | None]  # change.OpenEnds


class LossRow(_Stretch, Base):
    """A stretch whose reflection was lost, and that no later survey has measured."""

    __tablename__ = "losses"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), index=True)
    since: Mapped[datetime]


class RecordChangeRow(Base):
    """A stretch whose records have changed with no zone to explain it: change.ChangedRecords."""

    __tablename__ = "record_changes"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), index=True)
    from_m: Mapped[float]
    to_m: Mapped[float]
    signs: Mapped[str]
    strain_pct: Mapped[float]
    since: Mapped[datetime]
    seen_on: Mapped[datetime]
