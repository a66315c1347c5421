"""Emptying the inbox: each whole delivery goes to the archive or to rejected/."""

import time
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import reduce
from statistics import median_low

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.errors import InputError
from minemon.formats.limits import UnfinishedError
from minemon.model.delivery import Delivery
from minemon.pipeline import archive
from minemon.pipeline.acceptance import accept, is_archived, layout_notes, reject
from minemon.pipeline.archive import HashedDelivery, archived, restore_from
from minemon.pipeline.exchange import DeliverySummary, Examined
from minemon.pipeline.inbox import InboxEntry, line_name, present_name
from minemon.pipeline.jobs import examine
from minemon.pipeline.workers import CrashError, RunReport, Workers
from minemon.settings.schema import line_key
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.queries import find_line
from minemon.store.tables import DeliveryRow, DeliveryStatus, LineRow, SurveyRow
from minemon.system.files import is_being_written

# --------------------------------------------------------------------------------------------------
# Whether a delivery that reads well may yet be only the first part of a copy.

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
    summaries = (DeliverySummary(**row.summary) for row in recent if row.summary)
    counts = [len(each.sources_xy_m) for each in summaries if not each.picks]
    if found.summary and not found.summary.picks and counts:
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


# --------------------------------------------------------------------------------------------------
# Emptying the inbox: each delivery goes to the archive or to rejected/.

# A folder that has this share of the earlier one's shots is the survey again, not a part of it.
WHOLE_SHARE = 0.9


@dataclass(frozen=True)
class _Started:
    """A delivery whose examination is under way."""

    hashed: HashedDelivery
    examination: Future[Examined]

    def result(self) -> Examined | InputError:
        try:
            return self.examination.result()
        except InputError as error:
            return error
        except CrashError as error:
            return InputError(
                self.hashed.name,
                f"reading it {error}",
                "Check that the file is not damaged. If it is sound, report this with the file",
            )


def foresee(store: Store, entry: InboxEntry, found: Examined) -> list[str]:
    """Return what the site would remark on a readable delivery, or raise its refusal."""
    with store.reading() as session:
        line = find_line(session, _line_of(entry, session, store))
        if line and is_archived(session, line.id, HashedDelivery.of(entry.delivery), found):
            return ["It is in the archive already."]
        return layout_notes(session, line.id, found) if line else []


def _line_of(entry: InboxEntry, session: Session, store: Store) -> str:
    known = {*session.scalars(select(LineRow.name)), *store.settings.lines}
    folder = present_name(session, store.settings, entry.folder)
    return line_name(replace(entry, folder=folder), sorted(known))


class Intake:
    """Examines deliveries on all workers, and takes them in order."""

    def __init__(self, store: Store, workers: Workers, run_report: RunReport) -> None:
        self._store, self._workers, self._run_report = store, workers, run_report

    def take(self, entries: Sequence[InboxEntry]) -> None:
        """Take or refuse each delivery. One that meets a fault of the machine stays where it is."""
        self._run_report.expect(2 * len(entries))
        started = []
        for entry in entries:
            with self._run_report.surviving():
                try:
                    started.append((entry, self._start(entry, HashedDelivery.of(entry.delivery))))
                except InputError as error:
                    self._refuse(entry, None, error)
            self._run_report.step(f"Listed {entry.label}")
        for entry, start in started:
            with self._run_report.surviving(), suppress(archive.StillChangingError):
                try:
                    self._take(entry, start)
                except InputError as error:
                    self._refuse(entry, start.hashed, error)
            self._run_report.step(f"Read {entry.label}")

    def _start(self, entry: InboxEntry, hashed: HashedDelivery) -> _Started:
        with self._store.reading() as session:
            name = present_name(session, self._store.settings, entry.folder)
        settings = self._store.settings.line(name)
        return _Started(hashed, self._workers.submit(examine, hashed.delivery, settings))

    def _take(self, entry: InboxEntry, start: _Started) -> None:
        hashed, found, result = start.hashed, start.result(), self._run_report.result
        readable = found if isinstance(found, Examined) else None
        # First, so that what is found to be in the archive already is truly there.
        for path in restore_from(self._store, hashed):
            self._run_report.note(result.notes, f"Put back {path} from {entry.label}.")
        with self._store.reading() as session:
            name = _line_of(entry, session, self._store)
            line = find_line(session, name)
            repeated = line is not None and is_archived(session, line.id, hashed, readable)
            doubts = layout_notes(session, line.id, readable) if line and readable else []
            rest = rest_of_folder(session, self._store.site, name, hashed, readable)
        whole, examined = hashed, readable
        if not repeated:
            whole, examined = self._completed(entry, hashed, found, rest)
        with self._store.reading() as session:
            lacking = examined and doubt(session, self._store.site, line, whole, examined)
        if repeated:
            self._run_report.note(result.notes, f"{entry.label} is in the archive already.")
        elif lacking and entry.may_wait:
            result.left[entry.label] = f"{lacking}; waiting for the rest"
            return
        else:
            assert examined is not None
            accept(self._store, name, entry.folder, whole, examined)
            self._run_report.note(result.taken, f"Took {entry.label} ({examined.kind}).")
            for warning in (*examined.warnings, *doubts):
                self._run_report.note(result.notes, f"{entry.label}: {warning}")
        if must_stay(hashed.delivery, doubted=bool(lacking)):
            result.left[entry.label] = "taken as it is, and kept here in case more is written"
        else:
            archive.clear(hashed.delivery.files, hashed.files, whole=not lacking)

    def _completed(
        self,
        entry: InboxEntry,
        hashed: HashedDelivery,
        alone: Examined | InputError,
        rest: list[HashedDelivery],
    ) -> tuple[HashedDelivery, Examined]:
        """Return a delivery with as much of the rest of its folder as can be read with it."""
        found = alone
        # Later parts are the refused ones, if any was accepted, so they are the first to go.
        for parts in (rest[:size] for size in range(len(rest), 0, -1)):
            whole = reduce(lambda earlier, later: later.laid_over(earlier), [*parts, hashed])
            found = self._start(entry, whole).result()
            if isinstance(found, Examined):
                return whole, found
        if isinstance(alone, Examined):
            return hashed, alone
        assert isinstance(found, InputError)
        raise found

    def _refuse(self, entry: InboxEntry, hashed: HashedDelivery | None, error: InputError) -> None:
        if hashed and HashedDelivery.of(entry.delivery) != hashed:
            return  # it was still being copied
        # A copy that has stalled within a trace is unreadable, and its writer may yet go on.
        stalled = hashed is not None and isinstance(error, UnfinishedError)
        stays = must_stay(entry.delivery, doubted=stalled)
        if stays:
            self._run_report.result.left[entry.label] = (
                "refused, and kept here in case more is written"
            )
        if not reject(self._store, entry, hashed, error, stays):
            return
        where = f"{entry.folder}: " if entry.folder else ""
        self._run_report.note(self._run_report.result.refused, f"Refused: {where}{error}")


def rest_of_folder(
    session: Session, site: Site, line_name: str, hashed: HashedDelivery, alone: Examined | None
) -> list[HashedDelivery]:
    """Return the earlier parts of a folder, oldest first. `alone` is what it holds by itself."""
    if not hashed.is_folder:
        return []
    standing = (DeliveryStatus.WAITING, DeliveryStatus.ACCEPTED, DeliveryStatus.REJECTED)
    rows = session.scalars(
        select(DeliveryRow)
        .where(DeliveryRow.name == hashed.name, DeliveryRow.status.in_(standing))
        .order_by(DeliveryRow.id)
    )
    return [
        _still_there(site, row)
        for row in rows
        if line_key(row.line.name if row.line else row.folder) == line_key(line_name)
        and not row.damage
        and row.name not in row.files
        and _completes(session, row, hashed, alone)
    ]


def _completes(
    session: Session, row: DeliveryRow, hashed: HashedDelivery, alone: Examined | None
) -> bool:
    if row.status == DeliveryStatus.REJECTED:  # unless it is being sent again, fixed
        hashes = set(hashed.files.values())
        again = sum(name in hashed.files or sha in hashes for name, sha in row.files.items())
        return 2 * again < len(row.files)
    if alone is None:
        return True
    dates = set(session.scalars(select(SurveyRow.date).where(SurveyRow.deliveries.contains(row))))
    if alone.kind != row.kind or (dates and not dates & set(alone.dates)):
        return False
    if alone.summary is None or row.summary is None:
        return True
    if any(row.files.get(name, sha256) != sha256 for name, sha256 in hashed.files.items()):
        return False  # two recorders number their files alike, so their shots are merged by place
    return alone.summary.share_of(DeliverySummary(**row.summary)) < WHOLE_SHARE


def _still_there(site: Site, row: DeliveryRow) -> HashedDelivery:
    """Return an earlier part as it lies now: people may have fixed or moved a refused one."""
    files = archived(site, row).files
    if row.status != DeliveryStatus.REJECTED:
        return HashedDelivery(Delivery(row.name, files), row.files, {})
    return HashedDelivery.of(
        Delivery(row.name, {name: p for name, p in files.items() if p.is_file()})
    )
