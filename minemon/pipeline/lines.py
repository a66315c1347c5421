"""Bringing one line's results up to date, step by step."""

from dataclasses import dataclass, replace
from enum import IntEnum

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from minemon.model.delivery import Kind
from minemon.pipeline.archive import fingerprint
from minemon.pipeline.inbox import renamings
from minemon.pipeline.pegs import lend_pegs
from minemon.pipeline.plan import Reached, SeismicUpdate, Staged
from minemon.pipeline.workers import RunReport, Workers
from minemon.pipeline.zoning import corroborate, update_zones
from minemon.settings.schema import line_key
from minemon.store import array_files
from minemon.store.coverage import is_cut_short, last_measured
from minemon.store.database import Store
from minemon.store.tables import (
    DecisionRow,
    DeliveryRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    ZoneRow,
)
from minemon.version import METHOD_VERSION


class Priority(IntEnum):
    """All jobs of one priority are done, and their alerts raised, before any of the next."""

    NEWS = 1  # new surveys, and whatever else is soon done
    BACKLOG = 2  # a long history that is loaded or rebuilt. It gives way to later news


@dataclass(frozen=True)
class Job:
    """Bringing one line up to date with what its fingerprint stands for."""

    priority: Priority
    line_id: int
    fingerprint: str


def stale_lines(store: Store) -> dict[int, str]:
    """Return the lines whose deliveries, decisions or settings are new, with their fingerprints.

    Those with the latest deliveries come first.
    """
    settings, electrical = store.settings, store.settings.electrical.model_dump()
    last_delivery = select(DeliveryRow.line_id, func.max(DeliveryRow.id))
    accepted = last_delivery.where(DeliveryRow.kind.is_not(None)).group_by(DeliveryRow.line_id)
    last_decision = select(SurveyRow.line_id, func.max(DecisionRow.id)).join(DecisionRow)
    with store.reading() as session:
        deliveries = dict(session.execute(accepted).all())
        decisions = dict(session.execute(last_decision.group_by(SurveyRow.line_id)).all())
        lines = session.scalars(select(LineRow)).all()
    marks = {
        line: fingerprint(
            METHOD_VERSION,
            deliveries.get(line.id),
            decisions.get(line.id),
            line.rebuilds_asked,
            (own := settings.line(line.name)).model_dump(exclude_defaults=True),
            "geometry" in own.model_fields_set,
            settings.thresholds(line.name),
            electrical,
        )
        for line in sorted(lines, key=lambda line: -deliveries.get(line.id, 0))
    }
    return {line.id: mark for line, mark in marks.items() if mark != line.fingerprint}


def under_present_names(store: Store) -> Store:
    """Return the store with a renamed line's section under its new name.

    A pass keeps the settings that it began with, and a line may be renamed meanwhile. Without its
    section it would be rebuilt with estimated settings.
    """
    with store.reading() as session:
        renamed = renamings(session)
    listed = {line_key(name): name for name in store.settings.lines}
    lines = dict(store.settings.lines)
    for name, formers in renamed.items():
        sections = (listed[key] for key in map(line_key, formers) if listed.get(key) in lines)
        if line_key(name) not in listed and (section := next(sections, None)):
            lines[name] = lines.pop(section)
    if lines.keys() == store.settings.lines.keys():
        return store
    return replace(store, settings=store.settings.model_copy(update={"lines": lines}))


def update_line(
    store: Store, job: Job, workers: Workers, run_report: RunReport, staged: Staged
) -> bool:
    """Run every step, even after a fault in one: none may keep a drop from being sent.

    Returns False if part of the line's history is left for a job of lower priority.
    """
    line_id, reached = job.line_id, Reached.END
    with run_report.surviving() as faults:
        with store.writing() as session:
            lend_pegs(session, line_id)
        update = SeismicUpdate(under_present_names(store), line_id, workers, run_report, staged)
        reached = update.run(news_only=job.priority == Priority.NEWS)
    if reached == Reached.NOTHING:
        return False
    steps = [_draw_zones, _note_coverage, _add_boreholes, _add_electrical]
    if complete := reached == Reached.END:
        staged.clear()
        steps.append(_remove_unused_arrays)
    for step in steps:
        workers.check_running()
        with run_report.surviving() as more:
            step(under_present_names(store), line_id)
        faults += more
    if complete and not faults:
        with store.writing() as session:
            session.get_one(LineRow, line_id).fingerprint = job.fingerprint
    return complete


def _draw_zones(store: Store, line_id: int) -> None:
    with store.writing() as session:
        line = session.get_one(LineRow, line_id)
        update_zones(session, line, store.settings.thresholds(line.name))


def _note_coverage(store: Store, line_id: int) -> None:
    with store.writing() as session:
        line = session.get_one(LineRow, line_id)
        line.coverage, line.cut_short = last_measured(session, line), is_cut_short(session, line)


def _add_boreholes(store: Store, line_id: int) -> None:
    if _has(store, line_id, Kind.BOREHOLES):
        from minemon.pipeline import boreholes  # slow to load, and many lines have none

        if not _damaged(store, line_id, Kind.BOREHOLES):
            boreholes.update(store, line_id)
        with store.writing() as session:
            boreholes.locate(session, line_id, _zones(session, line_id))


def _add_electrical(store: Store, line_id: int) -> None:
    if _has(store, line_id, Kind.ELECTRICAL):
        from minemon.pipeline import electrical

        electrical.update(store, line_id)
        with store.writing() as session:
            corroborate(session, line_id, _zones(session, line_id), store.settings)


def _has(store: Store, line_id: int, kind: Kind) -> bool:
    with store.reading() as session:
        query = select(DeliveryRow.id).filter_by(line_id=line_id, kind=kind).limit(1)
        return session.scalar(query) is not None


def _damaged(store: Store, line_id: int, kind: Kind) -> bool:
    key = {"line_id": line_id, "kind": kind, "status": DeliveryStatus.ACCEPTED}
    with store.reading() as session:
        return any(session.scalars(select(DeliveryRow.damage).filter_by(**key)))


def _zones(session: Session, line_id: int) -> list[ZoneRow]:
    return list(session.scalars(select(ZoneRow).filter_by(line_id=line_id)))


def _remove_unused_arrays(store: Store, line_id: int) -> None:
    with store.reading() as session:
        used = set(session.scalars(select(SurveyRow.arrays).filter_by(line_id=line_id)))
    array_files.remove_unused(store.site, line_id, used)
