"""Whether a delivery that reads well may yet be only the first part of a copy."""

import time
from contextlib import suppress
from statistics import median_low

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.intake.archive.originals import archived
from minemon.intake.exchange import Examined
from minemon.intake.hashing import HashedDelivery
from minemon.intake.summary import DeliverySummary
from minemon.model.delivery import Delivery
from minemon.site import Site
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus, LineRow
from minemon.system.open_files import is_being_written

# What is usual follows a line that has been lengthened or cut, after a few surveys.
RECENT = 5
# A laptop that has slept through a night or a weekend may still take up its copy.
KEPT_FOR_S = 3 * 86_400


def is_open(delivery: Delivery) -> bool | None:
    """Tell whether any of its files is open for writing; None where that cannot be known."""
    answers = {is_being_written(path) for path in delivery.files.values()}
    return True if True in answers else None if None in answers else False


def doubt(
    session: Session, site: Site, line: LineRow | None, hashed: HashedDelivery, found: Examined
) -> str | None:
    """Return why a delivery should be given the longer wait, if it should."""
    query = select(DeliveryRow).filter_by(kind=found.kind, hold=None)
    query = query.where(DeliveryRow.status.in_((DeliveryStatus.WAITING, DeliveryStatus.ACCEPTED)))
    query = query.where(DeliveryRow.line_id == (line.id if line else None))
    others = query.where(DeliveryRow.sha256 != hashed.sha256).order_by(DeliveryRow.id.desc())
    recent = session.scalars(others.limit(RECENT)).all()
    counts = [len(DeliverySummary(**row.summary).sources_xy_m) for row in recent if row.summary]
    if found.summary and counts:
        shots, usual = len(found.summary.sources_xy_m), median_low(counts)
        if shots < usual:
            return f"has {shots} of the usual {usual} shots"
    if is_open(hashed.delivery) is None:
        sizes = [_size(archived(site, row)) for row in recent]
        if not sizes or _size(hashed.delivery) < median_low(sizes):
            return "may still be open for writing"
    return None


def must_stay(delivery: Delivery, doubted: bool) -> bool:
    """Tell whether to delete its files could lose what their writer has yet to add."""
    if (state := is_open(delivery)) is not None or not doubted:
        return bool(state)
    changed_s = max(path.lstat().st_ctime for path in delivery.files.values())
    return abs(time.time() - changed_s) < KEPT_FOR_S


def _size(delivery: Delivery) -> int:
    total = 0
    for path in delivery.files.values():
        with suppress(FileNotFoundError):
            total += path.lstat().st_size
    return total
