"""Lines, what was delivered for them, and the surveys that the deliveries make up."""

from collections.abc import Iterable
from dataclasses import asdict
from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import BigInteger, Column, ForeignKey, Table, UniqueConstraint, true
from sqlalchemy.orm import Mapped, mapped_column, relationship

from minemon.model.holds import BY_ARRIVAL, Effect, Hold, first_with
from minemon.store.tables.base import Base, Instant


class DeliveryStatus(StrEnum):
    """What became of a delivery."""

    WAITING = "waiting"  # in the archive, and not yet held against the site's other deliveries
    ACCEPTED = "accepted"
    HELD = "held"  # apart from the survey of its date, which stands until an engineer decides
    REPLACED = "replaced"  # by a corrected one; it stays in the archive
    REJECTED = "rejected"
    MENDED = "mended"  # rejected, and since delivered again and accepted


ARCHIVED = (
    DeliveryStatus.WAITING,
    DeliveryStatus.ACCEPTED,
    DeliveryStatus.HELD,
    DeliveryStatus.REPLACED,
)


class SurveyStatus(StrEnum):
    """Whether a survey counts. Only those that are `ok` have results."""

    WAITING = "waiting"
    OK = "ok"
    HELD = "held"  # a person must look; the message says why
    FAILED = "failed"  # it crashed or hung the analysis
    EXCLUDED = "excluded"  # by an engineer


class Verdict(StrEnum):
    """What an engineer decided of a survey."""

    EXCLUDE = "exclude"
    INCLUDE = "include"  # takes back an exclusion, or releases a survey held for a doubt


class LineRow(Base):
    """A profile that is shot again and again."""

    __tablename__ = "lines"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str]
    key: Mapped[str] = mapped_column(unique=True)  # settings.site.line_key
    axis: Mapped[dict[str, Any] | None]  # survey.Axis
    on_plan: Mapped[bool] = mapped_column(default=False)  # real coordinates, not mere chainage
    from_m: Mapped[float | None]  # the span of its seismic results
    to_m: Mapped[float | None]
    parameters: Mapped[dict[str, Any] | None] = mapped_column("recipe")  # model.parameters
    baseline_date: Mapped[datetime | None]
    last_date: Mapped[datetime | None]  # of the latest seismic survey that is ok
    measured_pct: Mapped[float | None]  # share of cells with a change in it; NULL for a baseline
    problem: Mapped[str | None]  # why its results could not be rebuilt; the old ones still stand
    fingerprint: Mapped[str | None]  # of its settings, deliveries and decisions, once acted on
    zones_fingerprint: Mapped[str | None]  # what the stored zones were drawn from
    rebuilds_asked: Mapped[int] = mapped_column(default=0)  # `reprocess` adds one
    former_names: Mapped[list[Any] | None]  # each with who changed it, and when
    coverage: Mapped[list[Any] | None]  # store.coverage.last_measured
    cut_short: Mapped[bool | None]  # its latest survey shot less of it than is usual


class RetirementRow(Base):
    """An engineer's word that a stretch or, without positions, a line is watched no more."""

    __tablename__ = "retirements"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), index=True)
    from_m: Mapped[float | None]
    to_m: Mapped[float | None]
    by: Mapped[str]
    reason: Mapped[str]
    at: Mapped[datetime] = mapped_column(Instant)
    resumed: Mapped[str | None]  # who took it back, when and why


survey_deliveries = Table(
    "survey_deliveries",
    Base.metadata,
    Column("survey_id", ForeignKey("surveys.id"), primary_key=True),
    Column("delivery_id", ForeignKey("deliveries.id"), primary_key=True, index=True),
)


class DeliveryRow(Base):
    """One file, folder or zip that was taken from the inbox."""

    __tablename__ = "deliveries"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int | None] = mapped_column(ForeignKey("lines.id"), index=True)
    folder: Mapped[str]  # the inbox folder as it was typed; empty outside any
    name: Mapped[str]
    kind: Mapped[str | None]  # delivery.Kind
    status: Mapped[str] = mapped_column(index=True)  # DeliveryStatus
    message: Mapped[str]  # why it was refused, or the reader's warnings
    sha256: Mapped[str] = mapped_column(index=True)
    path: Mapped[str]  # the folder that now holds its files, from the site's root
    files: Mapped[dict[str, Any]]  # each file's hash by its name there
    defaults: Mapped[dict[str, Any]]  # the same for its copies of the line's default files
    summary: Mapped[dict[str, Any] | None] = mapped_column("footprint")  # intake.summary
    taken_at: Mapped[datetime] = mapped_column(Instant)
    date: Mapped[datetime | None]  # of its survey, if seismic
    holds: Mapped[list[Any] | None]  # model.holds.Hold; see `set_holds`
    hold: Mapped[str | None]  # the text of the one that keeps it from counting, if any does
    damage: Mapped[str | None]  # what is wrong with its files in the archive
    verified_at: Mapped[datetime | None] = mapped_column(Instant)  # when they were last hashed
    stamp: Mapped[str | None]  # of their sizes and times then
    sent_by: Mapped[str | None]  # who uploaded it; NULL if it was dropped into the inbox
    may_replace: Mapped[bool] = mapped_column(default=True, server_default=true())
    # The settings that it was first measured with. NULL until then, when it follows its line's.
    reading: Mapped[dict[str, Any] | None]

    line: Mapped[LineRow | None] = relationship()

    def all_holds(self) -> list[Hold]:
        """Return why it does not count, or may not."""
        return [Hold(**stored) for stored in self.holds or ()]

    def set_holds(self, holds: Iterable[Hold | None]) -> None:
        """Replace its holds."""
        kept = [hold for hold in holds if hold]
        blocking = first_with(kept, Effect.ALWAYS)
        self.holds, self.hold = list(map(asdict, kept)) or None, blocking.text if blocking else None


class UploadRow(Base):
    """One file that someone sent through the dashboard. Rows are only ever added."""

    __tablename__ = "uploads"

    id: Mapped[int] = mapped_column(primary_key=True)
    at: Mapped[datetime] = mapped_column(Instant)
    by: Mapped[str]
    may_replace: Mapped[bool]  # else it waits for an engineer if it would replace data in use
    folder: Mapped[str]  # the line's, in the inbox
    name: Mapped[str]  # as in Delivery.files
    sha256: Mapped[str] = mapped_column(index=True)


class TraceMarkRow(Base):
    """The mark of one of a delivery's traces, by which a copy is found in any format."""

    __tablename__ = "trace_marks"

    mark: Mapped[int] = mapped_column(BigInteger, primary_key=True, autoincrement=False)
    delivery_id: Mapped[int] = mapped_column(ForeignKey("deliveries.id"), primary_key=True)


class SurveyRow(Base):
    """One visit to a line."""

    __tablename__ = "surveys"
    __table_args__ = (UniqueConstraint("line_id", "kind", "date"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"))
    kind: Mapped[str]  # delivery.Kind: seismic or electrical
    date: Mapped[datetime]  # the mine's local time
    status: Mapped[str] = mapped_column(index=True)  # SurveyStatus
    source: Mapped[str]  # the names of its deliveries
    message: Mapped[str]
    input_sha256: Mapped[str]  # of the deliveries that now make it up
    fingerprint: Mapped[str | None]  # of all that its results depend on; NULL until processed
    settings: Mapped[dict[str, Any] | None]  # those that its results were made with
    version: Mapped[str | None]  # of the program that made them
    processed_at: Mapped[datetime | None] = mapped_column(Instant)
    quality: Mapped[dict[str, Any] | None]
    witness: Mapped[dict[str, Any] | None]  # change.Testimony; NULL for a baseline
    adds_m: Mapped[list[Any] | None]  # [from, to] of each stretch that it is the baseline for
    arrays: Mapped[str | None]  # its file under SITE/arrays
    hold: Mapped[dict[str, Any] | None]  # model.holds.Hold: why it is held or, if ok, in doubt
    method: Mapped[int | None]  # version.METHOD_VERSION of its results
    take: Mapped[int | None]  # which of its recordings they are of: processing.recordings

    line: Mapped[LineRow] = relationship()
    deliveries: Mapped[list[DeliveryRow]] = relationship(
        secondary=survey_deliveries, order_by=DeliveryRow.id
    )

    @property
    def hold_code(self) -> str | None:
        return self.hold["code"] if self.hold else None


HELD_BY_ARRIVAL = SurveyRow.hold["code"].as_string().in_(BY_ARRIVAL)


class DecisionRow(Base):
    """An engineer's word on a survey. Rows are only added; the latest on the same files holds."""

    __tablename__ = "decisions"

    id: Mapped[int] = mapped_column(primary_key=True)
    survey_id: Mapped[int | None] = mapped_column(ForeignKey("surveys.id"), index=True)
    input_sha256: Mapped[str]
    delivery_id: Mapped[int | None]  # in place of a survey, if it is on one delivery alone
    verdict: Mapped[str]  # Verdict
    by: Mapped[str]
    reason: Mapped[str]
    at: Mapped[datetime] = mapped_column(Instant)
