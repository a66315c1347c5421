"""Whether the archive still holds what was delivered, and mending it from a true copy."""

from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from sqlalchemy import or_, select

from minemon.intake.archive import originals
from minemon.intake.hashing import HashedDelivery, file_sha256, fingerprint
from minemon.model.wording import listed
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.tables.surveys import ARCHIVED, DeliveryRow, LineRow

# Under rejected/. What a disk or a person has made of a file is not minemon's to delete.
DAMAGED_FOLDER = "damaged in the archive"


def files_of(site: Site, row: DeliveryRow) -> dict[Path, str]:
    """Return the hash that each of a delivery's files should have, by its place."""
    delivery = originals.archived(site, row)
    defaults = {delivery.defaults[name]: sha256 for name, sha256 in row.defaults.items()}
    return {delivery.files[name]: sha256 for name, sha256 in row.files.items()} | defaults


def glance(site: Site, row: DeliveryRow) -> tuple[str, int, bool]:
    """Return a stamp that changes when its files are touched, their size, and if all are there."""
    states = [_state(path) for path in files_of(site, row)]
    return fingerprint(states)[:16], sum(state[0] for state in states if state), all(states)


def verify(store: Store, row: DeliveryRow) -> str | None:
    """Hash a delivery's files, and record and return what is wrong with them."""
    stamp = glance(store.site, row)[0]
    damage = listed(faults(store.site, row)) or None
    with store.writing() as session:
        stored = session.get_one(DeliveryRow, row.id)
        if stored.damage and not damage and stored.line_id:  # what waited for it can go on
            session.get_one(LineRow, stored.line_id).fingerprint = None
        stored.damage, stored.stamp, stored.verified_at = damage, stamp, datetime.now(UTC)
    return damage


def restore_from(store: Store, hashed: HashedDelivery) -> list[str]:
    """Put a delivery's files wherever the archive should hold them and does not. Name those."""
    paths = {sha256: hashed.delivery.files[name] for name, sha256 in hashed.files.items()}
    paths |= {sha256: hashed.delivery.defaults[name] for name, sha256 in hashed.defaults.items()}
    related = DeliveryRow.sha256 == hashed.sha256, DeliveryRow.name == hashed.name
    query = select(DeliveryRow).where(DeliveryRow.status.in_(ARCHIVED))
    with store.reading() as session:
        rows = session.scalars(query.where(or_(DeliveryRow.damage.is_not(None), *related))).all()
    return [name for row in rows for name in restore(store, row, paths)]


def restore(store: Store, row: DeliveryRow, copies: Mapping[str, Path]) -> list[str]:
    """Mend a delivery from files that are offered by their hash, and name what was mended."""
    site, mended = store.site, []
    for path, sha256 in files_of(site, row).items():
        if sha256 in copies and _fault(path, sha256) and not _fault(copies[sha256], sha256):
            _set_aside(site, path)
            originals.keep(site, {path.name: copies[sha256]}, {path.name: sha256}, path.parent)
            mended.append(path.relative_to(site.root).as_posix())
    if mended:
        verify(store, row)
    return mended


def faults(site: Site, row: DeliveryRow) -> Iterator[str]:
    """Yield what is wrong with each of a delivery's files that is not as it came."""
    for path, sha256 in files_of(site, row).items():
        if fault := _fault(path, sha256):
            yield f"{path.relative_to(site.root).as_posix()} {fault}"


def _fault(path: Path, sha256: str) -> str | None:
    try:
        return None if file_sha256(path) == sha256 else "has changed since it was delivered"
    except (FileNotFoundError, NotADirectoryError):
        return "is missing"
    except OSError as error:
        return f"cannot be read ({error.strerror})"


def _state(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _set_aside(site: Site, path: Path) -> None:
    if path.exists() or path.is_symlink():
        folder = site.rejected / DAMAGED_FOLDER / path.parent.relative_to(site.archive)
        names = (f"{path.name}.{number}" if number else path.name for number in count())
        originals.move({next(name for name in names if not (folder / name).exists()): path}, folder)
