"""The deliveries that are being screened, and what every check asks of them."""

from collections import defaultdict
from collections.abc import Sequence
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
from minemon.intake.summary import DeliverySummary
from minemon.intake.workers import CrashError, Workers
from minemon.model.delivery import Kind
from minemon.store.database import Store
from minemon.store.tables.surveys import (
    DeliveryRow,
    SurveyRow,
)

T = TypeVar("T")


@dataclass
class Case:
    """A delivery that is being screened."""

    row: DeliveryRow
    hold: str | None = None
    suspicion: str | None = None  # holds it only if it shows no change
    placing: Placing = field(default_factory=Placing)
    doubted: bool = False  # for its date or its place, whoever else has its samples

    @property
    def date(self) -> datetime:
        assert self.row.date is not None
        return self.row.date


@dataclass
class Docket:
    """The deliveries that one pass screens, and all those that they are held against."""

    store: Store
    workers: Workers
    tally: Tally
    cases: dict[int, Case] = field(default_factory=dict)  # by the delivery's id
    lines: defaultdict[int | None, list[DeliveryRow]] = field(
        default_factory=lambda: defaultdict(list)
    )

    def rows(self, *conditions: ColumnElement[bool]) -> Sequence[DeliveryRow]:
        """Return deliveries with their lines, in order of arrival."""
        query = select(DeliveryRow).where(*conditions)
        with self.store.reading() as session:
            ordered = query.options(joinedload(DeliveryRow.line)).order_by(DeliveryRow.id)
            return session.scalars(ordered).all()

    def archived(self, row: DeliveryRow) -> ArchivedDelivery:
        """Return a delivery as a worker is told of it."""
        assert row.line is not None
        settings = self.store.settings.line(row.line.name)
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
