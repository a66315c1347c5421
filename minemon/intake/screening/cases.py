"""The deliveries that are being screened, and what every check asks of them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from typing import TypeVar

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session, joinedload

from minemon.errors import MinemonError
from minemon.intake.archive.originals import archived
from minemon.intake.exchange import ArchivedDelivery, Placing
from minemon.intake.hashing import fingerprint
from minemon.intake.outcome import Tally
from minemon.intake.screening.dating import Dated
from minemon.intake.summary import DeliverySummary, dated
from minemon.intake.workers import CrashError, Workers
from minemon.model.delivery import Kind
from minemon.model.holds import Effect, Hold, first_with
from minemon.store.database import Store
from minemon.store.tables.surveys import (
    DeliveryRow,
    DeliveryStatus,
    SurveyRow,
)

T = TypeVar("T")

_WITH_LINES = select(DeliveryRow).options(joinedload(DeliveryRow.line)).order_by(DeliveryRow.id)
_ROWS_AT_ONCE = 20  # each holds all its source points


@dataclass
class Case:
    """A delivery that is being screened."""

    row: DeliveryRow
    holds: list[Hold] = field(default_factory=list)  # the first of each effect counts
    placing: Placing = field(default_factory=Placing)
    doubted: bool = False  # for its date or its place, whoever else has its samples

    @property
    def hold(self) -> Hold | None:
        """Return what keeps it from counting, if anything does."""
        return first_with(self.holds, Effect.ALWAYS)

    def add(self, *holds: Hold | None) -> None:
        """Note what some checks have found."""
        self.holds += filter(None, holds)

    @property
    def date(self) -> datetime:
        assert self.row.date is not None
        return self.row.date


@dataclass(frozen=True, slots=True)
class Precedent:
    """The little that is asked of every delivery in a line's history."""

    id: int
    dated: Dated
    hold: str | None
    damaged: bool
    shots: int
    signature: float | None
    middle_m: list[float] | None
    by_headers_m: list[float] | None


@dataclass
class Docket:
    """The deliveries that one pass screens, and all those that they are held against."""

    store: Store
    workers: Workers
    tally: Tally
    cases: dict[int, Case] = field(default_factory=dict)  # by the delivery's id
    lines: defaultdict[int | None, dict[int, Precedent]] = field(
        default_factory=lambda: defaultdict(dict)
    )

    def open(self) -> None:
        """Note all seismic deliveries that stand or wait, and make a case of each that waits."""
        standing = DeliveryRow.status.in_((DeliveryStatus.WAITING, DeliveryStatus.ACCEPTED))
        query = _WITH_LINES.where(standing, DeliveryRow.date.is_not(None))
        with self.store.reading() as session:
            for row in session.scalars(query.execution_options(yield_per=_ROWS_AT_ONCE)):
                if row.status == DeliveryStatus.WAITING and not row.damage:
                    recovered = DeliverySummary.stored(row).recovered
                    self.cases[row.id] = Case(row, row.all_holds() if recovered else [])
                self.note(row)

    def note(self, row: DeliveryRow) -> None:
        """Put a delivery into its line's history as it now stands."""
        summary = DeliverySummary.stored(row)
        self.lines[row.line_id][row.id] = Precedent(
            *(row.id, dated(row), row.hold, bool(row.damage), shots_of(row), summary.signature),
            middle_m=summary.middle_m if summary.sources_xy_m else None,
            by_headers_m=summary.by_headers_m,
        )

    def history(self, line_id: int | None) -> Iterable[Precedent]:
        """Return a line's deliveries in order of arrival, the cases among them."""
        return self.lines[line_id].values()

    def row(self, session: Session, precedent: Precedent) -> DeliveryRow:
        """Return the whole of a delivery, with its line."""
        if precedent.id in self.cases:
            return self.cases[precedent.id].row
        return session.scalars(_WITH_LINES.where(DeliveryRow.id == precedent.id)).one()

    def rows(self, *conditions: ColumnElement[bool]) -> Sequence[DeliveryRow]:
        """Return deliveries with their lines, in order of arrival."""
        with self.store.reading() as session:
            return session.scalars(_WITH_LINES.where(*conditions)).all()

    def archived(self, row: DeliveryRow) -> ArchivedDelivery:
        """Return a delivery as a worker is told of it."""
        assert row.line is not None
        settings = self.store.settings.line(row.line.name).read_as(row.reading)
        key = fingerprint(row.sha256, row.defaults, settings.model_dump())
        return ArchivedDelivery(key, row.line.name, archived(self.store.site, row), settings)


def survey_on(session: Session, row: DeliveryRow) -> SurveyRow | None:
    query = select(SurveyRow).filter_by(line_id=row.line_id, kind=Kind.SEISMIC, date=row.date)
    return session.scalar(query)


def shots_of(row: DeliveryRow) -> int:
    return len(DeliverySummary.stored(row).sources_xy_m)


def answer(job: Future[T]) -> T | None:
    """Return what a job found. Records that it cannot read are for their analysis to hold."""
    with suppress(MinemonError, CrashError, FileNotFoundError):
        return job.result()
    return None
