"""Putting an examined delivery into the archive and the store, as part of its survey."""

from collections.abc import Iterator
from dataclasses import asdict
from datetime import UTC, datetime
from pathlib import Path, PurePosixPath

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.intake import archive
from minemon.intake.fingerprints import fingerprint
from minemon.intake.footprint import Footprint
from minemon.intake.line_names import nearly_same
from minemon.intake.parcel import Parcel
from minemon.intake.rejection import remove_stale_reason
from minemon.intake.visits import Examined
from minemon.model.delivery import Kind
from minemon.settings.site import line_key
from minemon.site import Site
from minemon.store.database import Store
from minemon.store.decisions import verdict
from minemon.store.queries import find_line
from minemon.store.tables.surveys import (
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    Verdict,
)


def accept(store: Store, line_name: str, folder: str, parcel: Parcel, found: Examined) -> None:
    """Copy a delivery to the archive, then record it in one transaction. The inbox keeps it."""
    path = _archive(store.site, line_name, parcel, found)
    with store.writing() as session:
        line = find_line(session, line_name) or LineRow(name=line_name, key=line_key(line_name))
        row = DeliveryRow(
            line=line,
            folder=folder,
            name=parcel.name,
            kind=found.kind,
            status=DeliveryStatus.ACCEPTED,
            message=" ".join(found.warnings),
            sha256=parcel.sha256,
            path=path.relative_to(store.site.root).as_posix(),
            files=parcel.files,
            defaults=parcel.defaults,
            footprint=found.footprint and asdict(found.footprint),
            taken_at=datetime.now(UTC),
        )
        session.add(row)
        session.flush()
        for date in found.dates:
            _join_survey(session, row, date)
        _retire_replaced(session, row)
        mended = list(_note_mended(session, line, row))
    for refusal in mended:
        remove_stale_reason(store.site, refusal)


def is_in_use(session: Session, survey: SurveyRow) -> bool:
    """Return whether a survey counts, or is about to."""
    decision = verdict(session, survey)
    excluded = decision is not None and decision.verdict == Verdict.EXCLUDE
    return not excluded and survey.status in (SurveyStatus.OK, SurveyStatus.WAITING)


def _archive(site: Site, line_name: str, parcel: Parcel, found: Examined) -> Path:
    label = found.dates[0].date().isoformat() if found.dates else found.kind
    contents = fingerprint(parcel.files, parcel.defaults)[:12]
    path = site.archive / line_name / f"{label}_{contents}"
    archive.keep(site, parcel.delivery.files, parcel.files, path)
    archive.keep(site, parcel.delivery.defaults, parcel.defaults, path / archive.DEFAULTS_FOLDER)
    return path


def _join_survey(session: Session, row: DeliveryRow, date: datetime) -> None:
    """Add a delivery to the survey of its date. Results that it has stand until it is redone."""
    key = {"line_id": row.line_id, "kind": row.kind, "date": date}
    survey = session.scalar(select(SurveyRow).filter_by(**key))
    if survey is None:
        survey, kept = SurveyRow(**key), []
    else:
        parts = row.kind != Kind.SEISMIC or is_in_use(session, survey)
        kept = [old for old in survey.deliveries if parts and not _replaces(row, old)]
    deliveries = sorted([*kept, row], key=lambda delivery: delivery.name)
    survey.source = ", ".join(delivery.name for delivery in deliveries)
    survey.input_sha256 = _input_sha256(deliveries)
    survey.fingerprint = None
    if survey.status != SurveyStatus.OK:
        survey.status, survey.message = SurveyStatus.WAITING, ""
    session.add(survey)
    survey.deliveries = deliveries


def _replaces(new: DeliveryRow, old: DeliveryRow) -> bool:
    if new.name == old.name or new.sha256 == old.sha256:
        return True
    if new.footprint is None or old.footprint is None:
        return False
    return Footprint(**new.footprint).replaces(Footprint(**old.footprint))


def _input_sha256(deliveries: list[DeliveryRow]) -> str:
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
