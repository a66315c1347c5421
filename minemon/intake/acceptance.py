"""Putting an examined delivery into the archive and the store, and making it part of its survey."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path, PurePosixPath

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from minemon.intake.archive import originals
from minemon.intake.archive.verification import glance
from minemon.intake.exchange import Examined
from minemon.intake.hashing import HashedDelivery, fingerprint
from minemon.intake.line_names import nearly_same
from minemon.intake.rejection import note_sender, remove_stale_reason
from minemon.model.delivery import Kind
from minemon.model.holds import Code, Hold
from minemon.model.wording import listed
from minemon.settings.site import line_key
from minemon.store.database import Store
from minemon.store.decisions import decide, surveys_with, verdict
from minemon.store.queries import find_line
from minemon.store.tables.surveys import (
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    TraceMarkRow,
    Verdict,
)


def accept(
    store: Store, line_name: str, folder: str, hashed: HashedDelivery, found: Examined
) -> None:
    """Copy a delivery to the archive, then record it in one transaction. The inbox keeps it."""
    label = found.dates[0].date().isoformat() if found.dates else found.kind
    path = store.site.archive / line_name / f"{label}_{contents_mark(hashed)}"
    with originals.whole_folder(path) as draft:
        files = {
            **hashed.delivery.files,
            **originals.kept_already(path.parent, label, hashed.files),
        }
        originals.keep(store.site, files, hashed.files, draft)
        defaults = draft / originals.DEFAULTS_FOLDER
        originals.keep(store.site, hashed.delivery.defaults, hashed.defaults, defaults)
    with store.writing() as session:
        row = enter(session, store, line_name, path, hashed, found)
        row.folder = folder
        mended = list(_note_mended(session, session.get_one(LineRow, row.line_id), row))
    for refusal in mended:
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
    row.stamp, row.verified_at = glance(store.site, row)[0], row.taken_at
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

    Shots at the same places stay too: measuring tells which recording stands.
    """
    if new.kind != Kind.SEISMIC:
        return [old for old in olds if new.name != old.name and new.sha256 != old.sha256]
    unusable = survey.status in (SurveyStatus.HELD, SurveyStatus.FAILED)
    if is_excluded(session, survey) or (unusable and survey.fingerprint and not new.hold):
        return []
    return [old for old in olds if bool(old.hold) == bool(new.hold)]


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


def _note_mended(session: Session, line: LineRow, new: DeliveryRow) -> Iterator[DeliveryRow]:
    """Mark and yield the refusals that it answers: the same bytes, or the same name there."""
    for row in session.scalars(select(DeliveryRow).filter_by(status=DeliveryStatus.REJECTED)):
        if line_key(row.folder) == line.key:
            row.line = line
        astray = row.line is None and (not row.folder or nearly_same(row.folder, line.name))
        same_name = PurePosixPath(row.name).stem == PurePosixPath(new.name).stem
        same_name &= row.name == new.name or new.kind == Kind.SEISMIC
        if row.sha256 == new.sha256 or (same_name and (row.line is line or astray)):
            row.status = DeliveryStatus.MENDED
            yield row
