"""A line's tie to its boreholes. All of it can be rebuilt from the archive."""

from typing import Any

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from minemon.store.tables.base import Base


class TieRow(Base):
    """What became of a line's boreholes. A line without any has no row."""

    __tablename__ = "ties"

    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), primary_key=True)
    fingerprint: Mapped[str | None]  # of its boreholes and baseline; NULL to try again
    problem: Mapped[str | None]  # why the velocity law is still in force; NULL when tied
    notes: Mapped[list[Any]]  # sentences on what was left out, or is less sure
    arrays: Mapped[str | None]  # the file of its kriged sections, under SITE/arrays


class TiedTopRow(Base):
    """A top that the tie passes through."""

    __tablename__ = "tied_tops"

    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), primary_key=True)
    horizon: Mapped[str] = mapped_column(primary_key=True)
    well: Mapped[str] = mapped_column(primary_key=True)
    position_m: Mapped[float]
    time_ms: Mapped[float]
    distance_m: Mapped[float]


class DepthScoreRow(Base):
    """How well one depth model, or the blend, gives one horizon."""

    __tablename__ = "depth_scores"

    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), primary_key=True)
    horizon: Mapped[str] = mapped_column(primary_key=True)
    model: Mapped[str] = mapped_column(primary_key=True)
    sigma_m: Mapped[float | None]
    leave_one_out_m: Mapped[float | None]
    weight: Mapped[float]


class TiedDistanceRow(Base):
    """One horizon at one position."""

    __tablename__ = "tied_distances"

    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), primary_key=True)
    horizon_number: Mapped[int] = mapped_column(primary_key=True)  # from 0 for the nearest
    position_m: Mapped[float] = mapped_column(primary_key=True)
    horizon: Mapped[str]
    distance_m: Mapped[float | None]
    sigma_m: Mapped[float | None]
    law_m: Mapped[float | None]  # by the velocity law
    by_model_m: Mapped[dict[str, Any]]
