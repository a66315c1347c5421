"""Lending the surveyor's pegs to those of a line's deliveries that came without any.

Round a bend, a tape's offsets are longer than the true ones. If only the later surveys had pegs,
that difference would pass for a change in the rock.
"""

from sqlalchemy import select
from sqlalchemy.orm import Session, defer

from minemon.model.delivery import Kind
from minemon.pipeline.acceptance import is_excluded
from minemon.pipeline.exchange import DeliverySummary
from minemon.store.decisions import surveys_with
from minemon.store.tables import ARCHIVED, DeliveryRow, DeliveryStatus


def lend_pegs(session: Session, line_id: int | None) -> None:
    """Give each such delivery the latest pegs before its date or, if there are none, the first."""
    has_pegs = DeliveryRow.summary["pegs"].as_string().is_not(None)
    query = select(DeliveryRow, has_pegs).filter_by(line_id=line_id, kind=Kind.SEISMIC)
    query = query.where(DeliveryRow.status.in_(ARCHIVED), DeliveryRow.date.is_not(None))
    if not session.scalar(query.where(has_pegs | DeliveryRow.pegs.is_not(None)).limit(1)):
        return
    query = query.options(defer(DeliveryRow.summary)).order_by(DeliveryRow.date, DeliveryRow.id)
    rows = session.execute(query).all()
    lender = next((row for row, is_own in rows if is_own and _counts(session, row)), None)
    newer: list[DeliveryRow] = []  # with pegs of their own, since that lender
    for row, is_own in rows:
        if is_own:
            newer.append(row)
            continue
        lender = next((each for each in newer[::-1] if _counts(session, each)), lender)
        row.pegs, newer = DeliverySummary.stored(lender).pegs if lender else None, []


def _counts(session: Session, row: DeliveryRow) -> bool:
    if row.status == DeliveryStatus.WAITING:  # it is screened with the line on its pegs
        return True
    is_used = row.status == DeliveryStatus.ACCEPTED and not row.hold
    return is_used and not any(is_excluded(session, each) for each in surveys_with(session, row))
