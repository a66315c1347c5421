"""Setting a refused delivery aside in rejected/, with a reason that a crew can act on."""

from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.errors import InputError
from minemon.intake.archive import originals
from minemon.intake.hashing import HashedDelivery, file_sha256, fingerprint
from minemon.intake.inbox import InboxEntry
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.queries import find_line
from minemon.store.tables.surveys import DeliveryRow, DeliveryStatus, UploadRow
from minemon.system.durable import durable_file

# File systems allow 255 bytes, and the reason's file is named after the delivery.
LONGEST_STEM_BYTES = 240


def reject(
    store: Store, entry: InboxEntry, hashed: HashedDelivery | None, error: InputError, stays: bool
) -> bool:
    """Write the reason, record the refusal, then move the files: a crash only repeats a step.

    `hashed` is None for a delivery too large to be read at all. One that `stays` is only
    copied. Returns whether this is news.
    """
    delivery = entry.delivery
    sha256 = _sha256(entry, hashed)
    if kept := _kept_already(store, entry, sha256):
        if stays:
            return False
        # If they cannot be deleted, this is the refusal that has been told of, and no new one.
        originals.discard(delivery.files)
        _record(store, entry, hashed, error, kept)
        return True
    folder = _free_folder(store.site.rejected / entry.folder, entry)
    _record(store, entry, hashed, error, folder)
    (originals.copy if stays else originals.move)(delivery.files, folder)
    return True


def _kept_already(store: Store, entry: InboxEntry, sha256: str) -> Path | None:
    """Return the folder in which these very files lie since an earlier refusal."""
    same = {"folder": entry.folder, "name": entry.delivery.name, "sha256": sha256}
    query = select(DeliveryRow.path).filter_by(status=DeliveryStatus.REJECTED, **same)
    with store.reading() as session:
        path = session.scalar(query)
    if path is None:
        return None
    folder = store.site.root / path
    pairs = ((folder / name, file) for name, file in entry.delivery.files.items())
    whole = all(_taken(copy) and file_sha256(copy) == file_sha256(file) for copy, file in pairs)
    return folder if whole else None


def _sha256(entry: InboxEntry, hashed: HashedDelivery | None) -> str:
    return hashed.sha256 if hashed else fingerprint(sorted(entry.delivery.files))


def _record(
    store: Store, entry: InboxEntry, hashed: HashedDelivery | None, error: InputError, folder: Path
) -> None:
    delivery = entry.delivery
    with durable_file(_reason_file(folder, delivery.name)) as file:
        file.write(_reason(error).encode(errors="replace"))
    same = {"folder": entry.folder, "name": delivery.name, "sha256": _sha256(entry, hashed)}
    with store.writing() as session:
        query = select(DeliveryRow).filter_by(status=DeliveryStatus.REJECTED, **same)
        row = session.scalar(query) or DeliveryRow(status=DeliveryStatus.REJECTED, **same)
        row.line = find_line(session, entry.folder)
        row.message, row.taken_at = str(error), datetime.now(UTC)
        row.path = folder.relative_to(store.site.root).as_posix()
        row.files, row.defaults = hashed.files if hashed else {}, {}
        session.add(row)
        note_sender(session, row)


def note_sender(session: Session, row: DeliveryRow) -> None:
    """Copy to a delivery who last uploaded any of its files, if anyone did."""
    uploads = select(UploadRow).where(UploadRow.name.in_(list(row.files)))
    for upload in session.scalars(uploads.order_by(UploadRow.id.desc())):
        if row.files[upload.name] == upload.sha256:
            row.sent_by, row.may_replace = upload.by, upload.may_replace
            return


def remove_stale_reason(site: Site, mended: DeliveryRow) -> None:
    """Delete the reason for a refusal whose files have been taken away and mended."""
    folder = site.root / mended.path
    if not _taken(folder / mended.name):
        _reason_file(folder, mended.name).unlink(missing_ok=True)


def _reason_file(folder: Path, name: str) -> Path:
    stem = name.encode(errors="replace")[:LONGEST_STEM_BYTES].decode(errors="ignore")
    return folder / f"{stem}.reason.txt"


def _free_folder(first: Path, entry: InboxEntry) -> Path:
    """Return `first` or, where that would write over something refused earlier, a folder in it."""
    tops = {name.split("/")[0] for name in entry.delivery.files}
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
