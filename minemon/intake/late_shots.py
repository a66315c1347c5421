"""Files that come after their folder was taken, or refused, and belong with the rest of it."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.intake.archive import archived
from minemon.intake.footprint import Footprint
from minemon.intake.parcel import Parcel
from minemon.intake.visits import Examined
from minemon.model.delivery import Delivery
from minemon.settings.site import line_key
from minemon.site import Site
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus, SurveyRow

# A folder that has this share of the earlier one's shots is the survey again, not a part of it.
WHOLE_SHARE = 0.9


def rest_of_folder(
    session: Session, site: Site, line_name: str, parcel: Parcel, alone: Examined | None
) -> list[Parcel]:
    """Return the earlier parts of a folder, oldest first. `alone` is what it holds by itself."""
    if not parcel.is_folder:
        return []
    standing = (DeliveryStatus.WAITING, DeliveryStatus.ACCEPTED, DeliveryStatus.REJECTED)
    rows = session.scalars(
        select(DeliveryRow)
        .where(DeliveryRow.name == parcel.name, DeliveryRow.status.in_(standing))
        .order_by(DeliveryRow.id)
    )
    return [
        _still_there(site, row)
        for row in rows
        if line_key(row.line.name if row.line else row.folder) == line_key(line_name)
        and not row.damage
        and row.name not in row.files
        and _completes(session, row, parcel, alone)
    ]


def _completes(session: Session, row: DeliveryRow, parcel: Parcel, alone: Examined | None) -> bool:
    if row.status == DeliveryStatus.REJECTED:  # unless it is being sent again, mended
        hashes = set(parcel.files.values())
        again = sum(name in parcel.files or sha in hashes for name, sha in row.files.items())
        return 2 * again < len(row.files)
    if alone is None:
        return True
    dates = set(session.scalars(select(SurveyRow.date).where(SurveyRow.deliveries.contains(row))))
    if alone.kind != row.kind or (dates and not dates & set(alone.dates)):
        return False
    if alone.footprint is None or row.footprint is None:
        return True
    if any(row.files.get(name, sha256) != sha256 for name, sha256 in parcel.files.items()):
        return False  # two recorders number their files alike, so their shots are merged by place
    return alone.footprint.share_of(Footprint(**row.footprint)) < WHOLE_SHARE


def _still_there(site: Site, row: DeliveryRow) -> Parcel:
    """Return an earlier part as it lies now: people may have mended or moved a refused one."""
    files = archived(site, row).files
    if row.status != DeliveryStatus.REJECTED:
        return Parcel(Delivery(row.name, files), row.files, {})
    return Parcel.of(Delivery(row.name, {name: p for name, p in files.items() if p.is_file()}))
