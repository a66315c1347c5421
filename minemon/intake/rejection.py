"""Setting a refused delivery aside in rejected/, with a reason that a crew can act on."""

from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from sqlalchemy import select

from minemon.errors import InputError
from minemon.intake import archive
from minemon.intake.fingerprints import fingerprint
from minemon.intake.inbox import Arrival
from minemon.intake.parcel import Parcel
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.queries import find_line
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus
from minemon.system.durable import durable_file

# File systems allow 255 bytes, and the reason's file is named after the delivery.
LONGEST_STEM_BYTES = 240


def reject(store: Store, arrival: Arrival, parcel: Parcel | None, error: InputError) -> None:
    """Write the reason, record the refusal, then move the files: a crash only repeats a step.

    `parcel` is None for a delivery too large to be read at all.
    """
    delivery = arrival.delivery
    folder = _free_folder(store.site.rejected / arrival.folder, arrival)
    with durable_file(_reason_file(folder, delivery.name)) as file:
        file.write(_reason(error).encode(errors="replace"))
    sha256 = parcel.sha256 if parcel else fingerprint(sorted(delivery.files))
    same = {"folder": arrival.folder, "name": delivery.name, "sha256": sha256}
    with store.writing() as session:
        query = select(DeliveryRow).filter_by(status=DeliveryStatus.REJECTED, **same)
        row = session.scalar(query) or DeliveryRow(status=DeliveryStatus.REJECTED, **same)
        row.line = find_line(session, arrival.folder)
        row.message, row.taken_at = str(error), datetime.now(UTC)
        row.path = folder.relative_to(store.site.root).as_posix()
        row.files, row.defaults = parcel.files if parcel else {}, {}
        session.add(row)
    archive.move(delivery.files, folder)


def remove_stale_reason(site: Site, mended: DeliveryRow) -> None:
    """Delete the reason for a refusal whose files have been taken away and mended."""
    folder = site.root / mended.path
    if not _taken(folder / mended.name):
        _reason_file(folder, mended.name).unlink(missing_ok=True)


def _reason_file(folder: Path, name: str) -> Path:
    stem = name.encode(errors="replace")[:LONGEST_STEM_BYTES].decode(errors="ignore")
    return folder / f"{stem}.reason.txt"


def _free_folder(first: Path, arrival: Arrival) -> Path:
    """Return `first` or, where that would write over something refused earlier, a folder in it."""
    tops = {name.split("/")[0] for name in arrival.delivery.files}
    if first.is_symlink() or first.is_file():
        first = first.with_name(f"{first.name} (line)")
    folders = (first / f"again-{number}" if number else first for number in count())
    return next(folder for folder in folders if not any(_taken(folder / top) for top in tops))


def _taken(path: Path) -> bool:
    return path.is_symlink() or path.exists()


def _reason(error: InputError) -> str:
    return (
        f"{error}\n\n"
        f"Refused on {datetime.now():%Y-%m-%d %H:%M}. The files are beside this note, unchanged.\n"
        "Once they are mended, move them back into the line's folder in the inbox.\n"
    )
