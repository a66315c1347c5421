"""Keeping the scores of a line's electrical surveys in step with their files and settings."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import Session

from minemon.electrical.scoring import score
from minemon.electrical.stations import layout_doubts
from minemon.errors import InputError
from minemon.formats.resistivity.deliveries import dated_parts
from minemon.formats.resistivity.readings import Part, joined
from minemon.model.delivery import Delivery, Kind
from minemon.model.profiles import Profile, Scored
from minemon.pipeline.acceptance import first_profile
from minemon.pipeline.archive import archived, fingerprint
from minemon.settings.schema import Settings
from minemon.store import electrical as stored
from minemon.store.database import Store
from minemon.store.decisions import verdicts
from minemon.store.tables import (
    DecisionRow,
    DeliveryStatus,
    LineRow,
    SurveyRow,
    SurveyStatus,
    Verdict,
)
from minemon.version import METHOD_VERSION, __version__

_LINE_SETTINGS_USED = {"peg_spacing_m", "date_order", "ab_spacings_m"}


@dataclass(frozen=True)
class _Job:
    """A survey whose stored results are missing or out of date."""

    survey_id: int
    date: datetime
    deliveries: dict[int, Delivery]
    exclusion: str | None
    fingerprint: str


@dataclass(frozen=True)
class _Outcome:
    status: SurveyStatus
    message: str
    results: tuple[Profile, Scored] | None = None


def update(store: Store, line_id: int) -> None:
    """Score the line's surveys that are waiting or out of date."""
    with store.reading() as session:
        line = store.settings.line(session.get_one(LineRow, line_id).name)
        used = store.settings.electrical.model_dump(mode="json", exclude={"max_age_days"})
        used |= line.model_dump(mode="json", include=_LINE_SETTINGS_USED)
        jobs = _jobs(session, store, line_id, used)
    deliveries = {key: delivery for job in jobs for key, delivery in job.deliveries.items()}
    read = cache(lambda key: dated_parts(deliveries[key], line))
    for job in jobs:
        with store.reading() as session:
            first = first_profile(session, line_id, job.date)
        outcome = _outcome(job, read, first, store.settings)
        with store.writing() as session:
            _record(session, job, outcome, used)


def _jobs(session: Session, store: Store, line_id: int, used: dict[str, Any]) -> list[_Job]:
    decisions, jobs = verdicts(session, line_id), []
    query = select(SurveyRow).filter_by(line_id=line_id, kind=Kind.ELECTRICAL)
    # Every survey is compared with the line's first, so all that follow a new first are redone.
    has_first = redo_all = False
    for survey in session.scalars(query.order_by(SurveyRow.date)):
        exclusion = _exclusion(decisions.get(survey.id))
        rebuilds = survey.line.rebuilds_asked
        wanted = fingerprint(survey.input_sha256, used, exclusion, rebuilds, METHOD_VERSION)
        is_stale = survey.fingerprint != wanted or survey.status == SurveyStatus.WAITING
        redo_all |= is_stale and not has_first
        has_first |= survey.status == SurveyStatus.OK
        is_whole = exclusion or not any(row.damage for row in survey.deliveries)
        if (is_stale or redo_all) and is_whole:
            deliveries = {
                row.id: archived(store.site, row)
                for row in survey.deliveries
                if row.status == DeliveryStatus.ACCEPTED
            }
            jobs.append(_Job(survey.id, survey.date, deliveries, exclusion, wanted))
    return jobs


def _exclusion(decision: DecisionRow | None) -> str | None:
    if decision is None or decision.verdict != Verdict.EXCLUDE:
        return None
    return f"Excluded by {decision.by}: {decision.reason}"


def _outcome(
    job: _Job, read: Callable[[int], list[Part]], first: Profile, settings: Settings
) -> _Outcome:
    if job.exclusion:
        return _Outcome(SurveyStatus.EXCLUDED, job.exclusion)
    try:
        parts = [part for key in job.deliveries for part in read(key) if part.date == job.date]
    except InputError as error:  # the settings have changed since it was accepted
        return _Outcome(SurveyStatus.HELD, str(error))
    if not parts:
        message = "Its files no longer give this date. Restore date_order, or exclude the survey."
        return _Outcome(SurveyStatus.HELD, message)
    profile, warnings = joined(parts)
    scored = score(profile, settings.electrical)
    message = " ".join(dict.fromkeys((*layout_doubts(first, profile), *scored.notes, *warnings)))
    return _Outcome(SurveyStatus.OK, message, (profile, scored))


def _record(session: Session, job: _Job, outcome: _Outcome, used: dict[str, Any]) -> None:
    survey = session.get_one(SurveyRow, job.survey_id)
    survey.status, survey.message = outcome.status, outcome.message
    survey.fingerprint, survey.settings, survey.version = job.fingerprint, used, __version__
    survey.method, survey.processed_at = METHOD_VERSION, datetime.now(UTC)
    if outcome.results:
        stored.save(session, survey.id, *outcome.results)
    else:
        stored.forget(session, survey.id)
