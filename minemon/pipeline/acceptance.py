"""Accepting a delivery into the archive and the store, or refusing it."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict
from datetime import UTC, datetime
from itertools import count
from pathlib import Path, PurePosixPath

from sqlalchemy import delete, or_, select
from sqlalchemy.orm import Session

from minemon.electrical.stations import layout_doubts
from minemon.errors import InputError
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.holds import Code, Hold
from minemon.model.profiles import Profile
from minemon.model.wording import listed
from minemon.pipeline import archive
from minemon.pipeline.archive import HashedDelivery, file_sha256, fingerprint, stat_check
from minemon.pipeline.exchange import DeliverySummary, Examined, dated
from minemon.pipeline.inbox import InboxEntry, nearly_same
from minemon.settings.schema import line_key
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.decisions import decide, surveys_with, verdict
from minemon.store.electrical import electrical_surveys, stored_profile
from minemon.store.queries import find_line
from minemon.store.tables import (
    ARCHIVED,
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    TraceMarkRow,
    UploadRow,
    Verdict,
)
from minemon.system.files import durable_file

# --------------------------------------------------------------------------------------------------
# Setting a refused delivery aside in rejected/, with a reason that a crew can act on.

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
        archive.discard(delivery.files)
        _record(store, entry, hashed, error, kept)
        return True
    folder = _free_folder(store.site.rejected / entry.folder, entry)
    _record(store, entry, hashed, error, folder)
    (archive.copy if stays else archive.move)(delivery.files, folder)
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


def remove_stale_reason(site: Site, corrected: DeliveryRow) -> None:
    """Delete the reason for a refusal whose files have been taken away and fixed."""
    folder = site.root / corrected.path
    if not _taken(folder / corrected.name):
        _reason_file(folder, corrected.name).unlink(missing_ok=True)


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
        "Once they are corrected, move them back into the line's folder in the inbox.\n"
    )


# --------------------------------------------------------------------------------------------------
# Putting an examined delivery into the archive and the store, and making it part of its survey.


def accept(
    store: Store, line_name: str, folder: str, hashed: HashedDelivery, found: Examined
) -> None:
    """Copy a delivery to the archive, then record it in one transaction. The inbox keeps it."""
    label = found.dates[0].date().isoformat() if found.dates else found.kind
    path = store.site.archive / line_name / f"{label}_{contents_mark(hashed)}"
    archive.remove_drafts(path.parent)
    with archive.whole_folder(path) as draft:
        files = {
            **hashed.delivery.files,
            **archive.kept_already(path.parent, label, hashed.files),
        }
        archive.keep(store.site, files, hashed.files, draft)
        defaults = draft / archive.DEFAULTS_FOLDER
        archive.keep(store.site, hashed.delivery.defaults, hashed.defaults, defaults)
    with store.reading() as session:
        # By name, which a folder keeps when its line is renamed.
        recorded = {PurePosixPath(each).name for each in session.scalars(select(DeliveryRow.path))}
    archive.remove_first_parts(path, recorded)
    with store.writing() as session:
        row = enter(session, store, line_name, path, hashed, found)
        row.folder = folder
        corrected = list(_note_corrected(session, session.get_one(LineRow, row.line_id), row))
    for refusal in corrected:
        remove_stale_reason(store.site, refusal)


def contents_mark(hashed: HashedDelivery) -> str:
    """Return the end of a delivery's folder name in the archive, which proves the folder whole."""
    return fingerprint(hashed.files, hashed.defaults)[:12]


def enter(
    session: Session,
    store: Store,
    line_name: str,
    path: Path,
    hashed: HashedDelivery,
    found: Examined,
    stood_as: DeliveryStatus | None = None,
) -> DeliveryRow:
    """Record a delivery that lies in the archive. Seismic records then wait to be screened.

    Other kinds count at once, unless they `stood_as` held or replaced in a database that is lost.
    """
    row = DeliveryRow(
        line=find_line(session, line_name) or LineRow(name=line_name, key=line_key(line_name)),
        folder=line_name,
        name=hashed.name,
        kind=found.kind,
        status=DeliveryStatus.WAITING,
        message=" ".join(found.warnings),
        sha256=hashed.sha256,
        path=path.relative_to(store.site.root).as_posix(),
        files=hashed.files,
        defaults=hashed.defaults,
        taken_at=datetime.now(UTC),
    )
    row.stamp, row.verified_at = stat_check(store.site, row)[0], row.taken_at
    session.add(row)
    note_sender(session, row)
    session.flush()
    if found.kind == Kind.SEISMIC:
        describe(session, row, found)
    elif stood_as in (DeliveryStatus.HELD, DeliveryStatus.REPLACED):
        row.status = stood_as
    elif hold := needs_an_engineer(row, _in_its_place(session, row, found.dates)):
        row.status = DeliveryStatus.HELD
        row.set_holds([hold])
    else:
        join(session, row, found.dates)
    return row


def needs_an_engineer(row: DeliveryRow, replaced: Sequence[DeliveryRow]) -> Hold | None:
    """Return a hold if a delivery would replace others, and its sender may only add."""
    if row.may_replace or not replaced:
        return None
    return Hold.of(Code.REPLACES, source=listed(old.name for old in replaced), by=row.sent_by)


def _in_its_place(
    session: Session, row: DeliveryRow, dates: Collection[datetime]
) -> Sequence[DeliveryRow]:
    """Return the electrical or borehole deliveries in use that a new one may replace."""
    same = {"line_id": row.line_id, "kind": row.kind}
    if row.kind == Kind.BOREHOLES:
        query = select(DeliveryRow).filter_by(status=DeliveryStatus.ACCEPTED, name=row.name, **same)
        return session.scalars(query).all()
    scored = select(SurveyRow).filter_by(status=SurveyStatus.OK, **same)
    return [
        old
        for s in session.scalars(scored.where(SurveyRow.date.in_(dates)))
        for old in s.deliveries
    ]


def describe(session: Session, row: DeliveryRow, found: Examined) -> None:
    """Keep what screening needs to know of a seismic delivery."""
    row.date, row.summary = found.dates[0], asdict(found.summary) if found.summary else None
    session.execute(delete(TraceMarkRow).filter_by(delivery_id=row.id))
    session.add_all(TraceMarkRow(mark=mark, delivery_id=row.id) for mark in found.marks)


def join(
    session: Session, row: DeliveryRow, dates: Collection[datetime], corrected: Collection[int] = ()
) -> None:
    """Make a delivery part of its surveys, in place of the deliveries that it has `corrected`."""
    row.status = DeliveryStatus.ACCEPTED
    for date in dates:
        _join_survey(session, row, date, corrected)
    _retire_replaced(session, row)
    session.get_one(LineRow, row.line_id).fingerprint = None


def withdraw(session: Session, row: DeliveryRow, decision: DecisionRow) -> None:
    """Take a delivery out of its surveys. One that has nothing else left is excluded."""
    row.status = DeliveryStatus.REPLACED
    row.message = f"Excluded by {decision.by}: {decision.reason}"
    for survey in surveys_with(session, row):
        if rest := [other for other in survey.deliveries if other is not row]:
            _make_of(survey, rest)
        else:
            decide(session, survey, Verdict.EXCLUDE, decision.by, decision.reason, decision.at)
    session.get_one(LineRow, row.line_id).fingerprint = None


def is_excluded(session: Session, survey: SurveyRow) -> bool:
    """Return whether an engineer has taken a survey out."""
    decision = verdict(session, survey)
    return decision is not None and decision.verdict == Verdict.EXCLUDE


def is_in_use(session: Session, survey: SurveyRow) -> bool:
    """Return whether a survey counts, or is about to."""
    usable = survey.status in (SurveyStatus.OK, SurveyStatus.WAITING)
    return usable and not is_excluded(session, survey)


def _join_survey(
    session: Session, row: DeliveryRow, date: datetime, corrected: Collection[int]
) -> None:
    """Add a delivery to the survey of its date. Results that it has stand until it is redone."""
    key = {"line_id": row.line_id, "kind": row.kind, "date": date}
    survey = session.scalar(select(SurveyRow).filter_by(**key))
    if survey is None:
        survey, kept = SurveyRow(**key), []
    else:
        olds = [old for old in survey.deliveries if old is not row and old.id not in corrected]
        kept = _other_parts(session, survey, row, olds)
    if survey.status != SurveyStatus.OK:
        survey.status = SurveyStatus.HELD if row.hold else SurveyStatus.WAITING
        survey.message, survey.hold = row.hold or "", None
    survey.source = survey.input_sha256 = ""
    session.add(survey)
    _make_of(survey, [*kept, row])


def _make_of(survey: SurveyRow, parts: list[DeliveryRow]) -> None:
    deliveries = sorted(parts, key=lambda delivery: delivery.name)
    survey.source = ", ".join(delivery.name for delivery in deliveries)
    survey.input_sha256 = input_sha256(deliveries)
    survey.fingerprint, survey.deliveries = None, deliveries


def _other_parts(
    session: Session, survey: SurveyRow, new: DeliveryRow, olds: list[DeliveryRow]
) -> list[DeliveryRow]:
    """Return the earlier deliveries of a date that stay part of its survey.

    Shots at the same places stay too: measuring tells which recording stands. Picks correct the
    records of their date, even held ones, and replace earlier picks of their own name.
    """
    if new.kind != Kind.SEISMIC:
        return [old for old in olds if new.name != old.name and new.sha256 != old.sha256]
    unusable = survey.status in (SurveyStatus.HELD, SurveyStatus.FAILED)
    if _is_picks(new):
        unusable &= all(map(_is_picks, olds))
        olds = [old for old in olds if not (_is_picks(old) and old.name == new.name)]
    if is_excluded(session, survey) or (unusable and survey.fingerprint and not new.hold):
        return []
    return [old for old in olds if bool(old.hold) == bool(new.hold)]


def _is_picks(row: DeliveryRow) -> bool:
    return DeliverySummary.stored(row).picks is not None


def input_sha256(deliveries: list[DeliveryRow]) -> str:
    """Return the hash of a survey's input. For one plain file it is the file's own."""
    if len(deliveries) == 1 and not deliveries[0].defaults:
        return deliveries[0].sha256
    return fingerprint([(delivery.sha256, delivery.defaults) for delivery in deliveries])


def _retire_replaced(session: Session, new: DeliveryRow) -> None:
    """Mark the deliveries that no survey uses any more; for boreholes, those of the same name."""
    others = select(DeliveryRow).filter_by(
        line_id=new.line_id, kind=new.kind, status=DeliveryStatus.ACCEPTED
    )
    if new.kind == Kind.BOREHOLES:
        replaced = others.where(DeliveryRow.name == new.name, DeliveryRow.id != new.id)
    else:
        used = select(DeliveryRow.id).select_from(SurveyRow).join(SurveyRow.deliveries)
        replaced = others.where(DeliveryRow.id.not_in(used.where(SurveyRow.line_id == new.line_id)))
    for row in session.scalars(replaced):
        row.status = DeliveryStatus.REPLACED


def _note_corrected(session: Session, line: LineRow, new: DeliveryRow) -> Iterator[DeliveryRow]:
    """Mark and yield the refusals that it answers: the same bytes, or the same name there."""
    for row in session.scalars(select(DeliveryRow).filter_by(status=DeliveryStatus.REJECTED)):
        if line_key(row.folder) == line.key:
            row.line = line
        misfiled = row.line is None and (not row.folder or nearly_same(row.folder, line.name))
        same_name = PurePosixPath(row.name).stem == PurePosixPath(new.name).stem
        same_name &= row.name == new.name or (new.kind == Kind.SEISMIC and not _is_picks(new))
        if row.sha256 == new.sha256 or (same_name and (row.line is line or misfiled)):
            row.status = DeliveryStatus.MENDED
            yield row


# --------------------------------------------------------------------------------------------------
# What the line has had before: the same bytes, and its first electrical survey.


def is_archived(
    session: Session, line_id: int, hashed: HashedDelivery, found: Examined | None
) -> bool:
    """Return whether taking a delivery would add nothing. `found` is None if it is unreadable.

    Refuses an old survey under a new date, which would pass for a measurement of no change.
    """
    for duplicate in _duplicates(session, line_id, hashed):
        if duplicate.status == DeliveryStatus.REPLACED and _is_sent_again(hashed, duplicate, found):
            continue
        surveys = list(
            session.scalars(select(SurveyRow).where(SurveyRow.deliveries.contains(duplicate)))
        )
        dates = [survey.date for survey in surveys] or ([duplicate.date] if duplicate.date else [])
        redated = (
            found and dates and not {d.date() for d in dates} & {d.date() for d in found.dates}
        )
        if redated and hashed.sha256 == duplicate.sha256:
            # Between two that came together, screening chooses, unless the headers have.
            waits = (
                duplicate.status == DeliveryStatus.WAITING
                and duplicate.date
                and dated(duplicate).confirmed
            )
            if waits or any(is_in_use(session, survey) for survey in surveys):
                raise _copied(hashed, duplicate, dates[0])
        elif hashed.defaults == duplicate.defaults or duplicate.summary is None:
            return True
    return False


def layout_notes(session: Session, line_id: int, found: Examined) -> list[str]:
    """Return how an electrical delivery's spacing or direction differs from the line's."""
    return [
        doubt
        for date, profile in zip(found.dates, found.profiles, strict=False)
        for doubt in layout_doubts(first_profile(session, line_id, date), profile)
    ]


def first_profile(session: Session, line_id: int, before: datetime) -> Profile:
    """Return the line's first electrical survey, or no channels if none is that early."""
    earlier = [survey for survey in electrical_surveys(session, line_id) if survey.date < before]
    return stored_profile(session, earlier[0].id) if earlier else {}


def _duplicates(session: Session, line_id: int, hashed: HashedDelivery) -> list[DeliveryRow]:
    """Return the archived deliveries that hold all of a delivery, those in use first."""
    rows = session.scalars(
        select(DeliveryRow)
        .where(DeliveryRow.line_id == line_id, DeliveryRow.status.in_(ARCHIVED))
        .where(or_(DeliveryRow.sha256 == hashed.sha256, DeliveryRow.name == hashed.name))
        .order_by(DeliveryRow.status)
    )
    return [r for r in rows if r.sha256 == hashed.sha256 or hashed.files.items() <= r.files.items()]


def _is_sent_again(hashed: HashedDelivery, replaced: DeliveryRow, found: Examined | None) -> bool:
    """Return whether files that were replaced have come anew, rather than lain in the inbox."""
    touched_s = max(path.lstat().st_ctime for path in hashed.delivery.files.values())
    return found is not None and touched_s > replaced.taken_at.timestamp()


def _copied(hashed: HashedDelivery, duplicate: DeliveryRow, date: datetime) -> InputError:
    return InputError(
        hashed.name,
        f"it is byte for byte the survey of {in_words(date)} ({duplicate.name}), "
        "under another date",
        "Send the files that were recorded on the new date. If the earlier date was the wrong "
        "one, exclude that survey first",
    )
