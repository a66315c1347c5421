"""The database's tables. They change only by a migration."""

from collections.abc import Iterable
from dataclasses import asdict
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any, ClassVar

from sqlalchemy import (
    JSON,
    BigInteger,
    Column,
    ColumnElement,
    DateTime,
    Double,
    ForeignKey,
    Index,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    UniqueConstraint,
    func,
    true,
)
from sqlalchemy.engine import Dialect
from sqlalchemy.ext.hybrid import hybrid_property
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

from minemon.model.findings import ROCK_KINDS, TOPICS, AlertKind, ClearCondition, Level
from minemon.model.holds import BY_ARRIVAL, Effect, Hold, first_with
from minemon.model.mesh import Across
from minemon.model.results import Stretch

# --------------------------------------------------------------------------------------------------
# What all tables share.


class Instant(TypeDecorator[datetime]):
    """A moment in UTC. SQLite drops time zones, so the zone is put back on reading."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class AnyText(TypeDecorator[str]):
    """Text from files and their names, which may hold what a database refuses."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and value.encode(errors="replace").decode().replace("\0", " ")


class AcrossAsList(TypeDecorator[Across]):
    """How far across a tomogram something lies."""

    impl = JSON(none_as_null=True)
    cache_ok = True

    def process_result_value(self, value: list[Any] | None, dialect: Dialect) -> Across | None:
        return Across(*value) if value else None


class Base(DeclarativeBase):
    """Names every constraint, so that a later migration can alter it on SQLite too."""

    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        str: AnyText,
        float: Double,
        Across: AcrossAsList,
        dict[str, Any]: JSON(none_as_null=True),
        list[Any]: JSON(none_as_null=True),
    }


# --------------------------------------------------------------------------------------------------
# Lines, what was delivered for them, and the surveys that the deliveries make up.


class DeliveryStatus(StrEnum):
    """What became of a delivery."""

    WAITING = "waiting"  # in the archive, and not yet compared with the site's other deliveries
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
    summary: Mapped[dict[str, Any] | None] = mapped_column("footprint")  # pipeline.exchange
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
    pegs: Mapped[dict[str, Any] | None]  # model.pegs.Pegs that another delivery lends it
    shift: Mapped[dict[str, Any] | None]  # model.shifts.Shift that is undone when it is read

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
    witness: Mapped[dict[str, Any] | None]  # a TimeStrainSummary; NULL for a baseline
    adds_m: Mapped[list[Any] | None]  # [from, to] of each stretch that it is the baseline for
    arrays: Mapped[str | None]  # its file under SITE/arrays
    hold: Mapped[dict[str, Any] | None]  # model.holds.Hold: why it is held or, if ok, in doubt
    method: Mapped[int | None]  # version.METHOD_VERSION of its results
    take: Mapped[int | None]  # which of its recordings they are of: pipeline.recordings
    course: Mapped[dict[str, Any] | None] = mapped_column(deferred=True)  # model.geometry.Course
    slow: Mapped[list[Any] | None]  # model.baseline.SlowStretch, of the stretches that it adds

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


# --------------------------------------------------------------------------------------------------
# What seismic surveys measured. All of it can be rebuilt from the archive.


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
    amplitude_change_pct: Mapped[float | None]  # of the interval's reflection
    frequency_change_pct: Mapped[float | None]


class CellRow(Base):
    """One cell of a tomogram. Its line's `velocities` hold the worst cell at each position."""

    __tablename__ = "cells"
    __table_args__ = ({"sqlite_with_rowid": False},)

    survey_id: Mapped[int] = mapped_column(ForeignKey("surveys.id"), primary_key=True)
    wave: Mapped[str] = mapped_column(primary_key=True)
    across_m: Mapped[float] = mapped_column(primary_key=True)
    position_m: Mapped[float] = mapped_column(primary_key=True)
    interval: Mapped[str]
    x_m: Mapped[float]
    y_m: Mapped[float]
    z_m: Mapped[float]
    velocity_m_s: Mapped[float | None]
    sigma_m_s: Mapped[float | None]
    change_pct: Mapped[float | None]
    change_sigma_pct: Mapped[float | None]
    cell: Mapped[str]  # model.results.Cell
    smear_azimuth_deg: Mapped[float | None]  # these three are model.results.Image.smear
    smear_plunge_deg: Mapped[float | None]
    smear_ratio: Mapped[float | None]


class _Stretch:
    interval: Mapped[str]
    from_m: Mapped[float]
    to_m: Mapped[float]
    across: Mapped[Across | None]  # only in a tomogram

    @property
    def stretch(self) -> Stretch:
        """Return the rock that the row is about."""
        return Stretch(self.interval, self.from_m, self.to_m, across=self.across)


class ZoneRow(_Stretch, Base):
    """A drop zone as one survey shows it. It can be read as a `FindingRow` can."""

    __tablename__ = "zones"
    __table_args__ = (Index(None, "line_id", "standing"),)
    kind: ClassVar[str] = AlertKind.VELOCITY_DROP

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"))
    survey_id: Mapped[int] = mapped_column(ForeignKey("surveys.id"), index=True)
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
    number: Mapped[int]
    level: Mapped[str]
    since: Mapped[datetime]
    standing: Mapped[bool]  # its last sighting, and no later survey has measured it gone
    near_m: Mapped[float | None]  # the interval's distance from the working, at the peak
    far_m: Mapped[float | None]
    distance_sigma_m: Mapped[float | None]
    distance_from: Mapped[str]  # one of the names in pipeline.zoning
    corroborated: Mapped[bool | None]  # NULL without an electrical survey there, near in date
    electrical_date: Mapped[datetime | None]
    open_ends: Mapped[str | None]  # change.OpenEnds
    side: Mapped[str | None]  # roof, floor or either; NULL at the surface
    total_change_pct: Mapped[float | None]  # at the peak, since the line's first baseline

    survey: Mapped[SurveyRow] = relationship()

    @property
    def first_seen(self) -> datetime:
        return self.since

    @property
    def seen_on(self) -> datetime:
        return self.survey.date

    @property
    def figures(self) -> dict[str, Any]:
        return {column.name: getattr(self, column.name) for column in self.__table__.columns}


class FindingRow(_Stretch, Base):
    """What stands against a stretch of a line besides drop zones, as it was last seen.

    Its interval is empty if the distance from the line is not known.
    """

    __tablename__ = "findings"

    id: Mapped[int] = mapped_column(primary_key=True)
    line_id: Mapped[int] = mapped_column(ForeignKey("lines.id"), index=True)
    kind: Mapped[str]  # a key of model.findings.ROCK_KINDS
    level: Mapped[str | None]  # NULL if it is shown, but raises no alert
    since: Mapped[datetime | None]  # NULL if it rests on several surveys together
    seen_on: Mapped[datetime]  # the date of the survey that its figures come from
    figures: Mapped[dict[str, Any]]  # named as a zone's columns, where they mean the same

    @classmethod
    def at(
        cls,
        stretch: Stretch,
        level: Level | None,
        since: datetime | None,
        seen_on: datetime,
        /,
        **figures: Any,
    ) -> "FindingRow":
        """Return a new finding, as yet of no line and no kind. Dates are kept as ISO text."""
        return cls(
            interval=stretch.interval,
            from_m=stretch.from_m,
            to_m=stretch.to_m,
            across=stretch.across,
            level=level,
            since=since,
            seen_on=seen_on,
            figures={
                name: value.isoformat() if isinstance(value, datetime) else value
                for name, value in figures.items()
            },
        )

    @property
    def first_seen(self) -> datetime:
        return self.since or self.seen_on

    @property
    def peak_m(self) -> float:
        """Return where it is worst or, if that is not known, its middle."""
        return float(self.figures.get("peak_m", (self.from_m + self.to_m) / 2))


Found = ZoneRow | FindingRow


# --------------------------------------------------------------------------------------------------
# What electrical surveys measured and how they scored. Only surveys that are `ok` have rows.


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


# --------------------------------------------------------------------------------------------------
# A line's tie to its boreholes. All of it can be rebuilt from the archive.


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


# --------------------------------------------------------------------------------------------------
# What people have noted as happening in the mine. Nothing here can be rebuilt from the archive.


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


# --------------------------------------------------------------------------------------------------
# What people have done to the settings. Nothing here can be rebuilt from the archive.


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


# --------------------------------------------------------------------------------------------------
# Alerts and their history. Nothing here can be rebuilt from the archive.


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
    FORWARDED = "forwarded"  # to a recipient who had not been notified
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
    across: Mapped[Across | None]  # only in a tomogram

    @property
    def message(self) -> str:
        """Return what is wrong and, if there is one, the caveat."""
        return f"{self.summary} {self.caveat_text}" if self.caveat_text else self.summary

    @property
    def closable(self) -> bool:
        """Return whether an engineer may end it: not while the results show a cause that can go."""
        unending = self.caveat is not None or self.kind == AlertKind.DELIVERY_REFUSED
        unending |= self.topic in TOPICS and TOPICS[self.topic].may_be_final
        unending |= (
            self.kind in ROCK_KINDS and ROCK_KINDS[self.kind].clear_condition is ClearCondition.NONE
        )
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


# --------------------------------------------------------------------------------------------------
# The messages that are sent, and their recipients.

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
    ADDRESS = "address"  # it takes no message until a person fixes something
    MESSAGE = "message"  # it will not take this message, and may take others


# Waiting does not fix these.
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
