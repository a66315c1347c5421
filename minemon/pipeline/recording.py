"""Writing a line's seismic results to the store."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from typing import Any

import numpy as np
from sqlalchemy import delete, func, insert, select
from sqlalchemy.orm import Session

from minemon.alerts.lifecycle import stretch_of
from minemon.alerts.messages import place_in_words
from minemon.model.baseline import SlowStretch
from minemon.model.dates import in_words
from minemon.model.delivery import Kind
from minemon.model.geometry import Course, restated
from minemon.model.holds import Code, Hold
from minemon.model.results import Image, Layers, Span, TimeStrainSummary, Velocities
from minemon.model.survey import Axis
from minemon.pipeline.exchange import Frame, Measurement
from minemon.pipeline.workers import RunReport
from minemon.pipeline.zoning import update_zones
from minemon.store import array_files
from minemon.store.database import Store
from minemon.store.queries import axis_of, cell_rows
from minemon.store.rows import pick_rows, velocity_rows
from minemon.store.tables import (
    AlertRow,
    CellRow,
    EventRow,
    LineRow,
    PickRow,
    RetirementRow,
    SurveyRow,
    SurveyStatus,
    VelocityRow,
)
from minemon.version import METHOD_VERSION, __version__


@dataclass(frozen=True)
class Results:
    """A measurement whose large arrays are on the disk already."""

    layers: Layers | None
    velocities: Velocities
    arrays: str
    adds_m: Sequence[Span]
    quality: dict[str, Any]
    time_strain: TimeStrainSummary | None
    take: int
    images: Sequence[Image] = ()
    course: Course | None = None
    slow: Sequence[SlowStretch] = ()


@dataclass(frozen=True)
class Outcome:
    """What became of a survey."""

    survey_id: int
    fingerprint: str | None
    status: SurveyStatus
    message: str
    results: Results | None = None
    hold: Hold | None = None

    @classmethod
    def held(cls, survey_id: int, fingerprint: str | None, hold: Hold) -> "Outcome":
        """Return the outcome of a held survey. Without a fingerprint, each pass tries it again."""
        return cls(survey_id, fingerprint, SurveyStatus.HELD, hold.text, hold=hold)


class Recorder:
    """Stores the outcomes of one line's surveys, with the zones that follow from them."""

    def __init__(self, store: Store, line: LineRow, run_report: RunReport) -> None:
        self._store, self._run_report = store, run_report
        self._line_id, self._name = line.id, line.name

    def staged(self, survey_id: int, fingerprint: str, measured: Measurement) -> Outcome:
        """Save a measurement's arrays, under a name that no stored result uses."""
        arrays = array_files.save(self._store.site, self._line_id, fingerprint, measured.arrays)
        results = Results(
            measured.layers,
            measured.velocities,
            arrays,
            measured.adds_m,
            measured.quality,
            measured.time_strain,
            measured.take,
            measured.images,
            measured.course,
            measured.slow,
        )
        message = " ".join(measured.warnings)
        return Outcome(survey_id, fingerprint, SurveyStatus.OK, message, results, measured.doubt)

    def record(
        self, outcomes: Sequence[Outcome], baseline: tuple[Frame, datetime] | None = None
    ) -> None:
        """Store outcomes in one transaction, with the baseline that they rest on if it is given."""
        with self._store.writing() as session:
            line = session.get_one(LineRow, self._line_id)
            if baseline:
                _restate_positions(session, line, outcomes)
                _set_baseline(line, *baseline)
            changed = self._write(session, line, outcomes)
            # Zones after a survey in the midst of the history are drawn once, when all are in.
            if len(changed) > 1 or any(survey.date == line.last_date for survey in changed):
                update_zones(session, line, self._store.settings.thresholds(self._name))

    def without_baseline(
        self, exclusions: Sequence[Outcome], tried: Sequence[Outcome], problem: str | None
    ) -> None:
        """Keep the old results, if any survey in use has them, and hold those that wait."""
        with self._store.writing() as session:
            line = session.get_one(LineRow, self._line_id)
            query = select(SurveyRow).filter_by(line_id=line.id, kind=Kind.SEISMIC)
            surveys = {survey.id: survey for survey in session.scalars(query)}
            outcomes = {
                survey.id: Outcome.held(survey.id, None, Hold.of(Code.UNUSABLE, reason=problem))
                for survey in surveys.values()
                if problem and survey.status != SurveyStatus.OK
            }
            outcomes |= {o.survey_id: o for o in tried if o.survey_id in outcomes}
            outcomes |= {outcome.survey_id: outcome for outcome in exclusions}
            if kept := surveys.keys() - outcomes.keys():  # their baseline stays with them
                outcomes = {
                    k: o for k, o in outcomes.items() if surveys[k].date != line.baseline_date
                }
            else:
                line.baseline_date = line.parameters = line.axis = None
            self._write(session, line, list(outcomes.values()))
            line.problem = problem if kept else None
        if problem and kept:
            self._run_report.note(
                self._run_report.result.held, f"{self._name} keeps its results. {problem}"
            )

    def _write(
        self, session: Session, line: LineRow, outcomes: Sequence[Outcome]
    ) -> list[SurveyRow]:
        """Write the outcomes that differ from what is stored, and return their surveys."""
        own = self._store.settings.line(self._name)
        settings = own.model_dump(mode="json", exclude_none=True)
        changed = []
        for outcome in outcomes:
            survey = session.get_one(SurveyRow, outcome.survey_id)
            stored = survey.fingerprint, survey.status, survey.message, survey.hold_code
            code = outcome.hold.code if outcome.hold else None
            if stored == (outcome.fingerprint, outcome.status, outcome.message, code):
                continue
            _replace_results(session, survey, outcome)
            survey.settings = settings | {"recipe": line.parameters}
            for delivery in survey.deliveries if outcome.results else ():
                if delivery.reading is None:  # a later recorder's settings must not reach it
                    delivery.reading = own.reading_values()
            changed.append(survey)
            if outcome.status in (SurveyStatus.HELD, SurveyStatus.FAILED):
                where = f"{self._name}, {in_words(survey.date)} ({survey.source})"
                self._run_report.note(
                    self._run_report.result.held, f"Held: {where}: {outcome.message}"
                )
        _summarise(session, line)
        return changed


def _restate_positions(session: Session, line: LineRow, outcomes: Sequence[Outcome]) -> None:
    """Keep what people and alerts have marked on the same rock, as a rebuild moves the positions.

    A line that gains pegs keeps its positions, and so does one that was measured as chainage.
    """
    courses = [o.results.course for o in outcomes if o.results and o.results.adds_m]
    axes, old = [course.axis for course in courses if course], axis_of(line)
    if not (old and axes and axes[-1].path) or (axes[0].path and not line.on_plan):
        return
    of_baseline = {"line_id": line.id, "kind": Kind.SEISMIC, "date": line.baseline_date}
    # Only results without a method's version were measured along one straight axis.
    if session.scalar(select(SurveyRow.method).filter_by(**of_baseline)) is not None:
        return
    tables: tuple[Any, ...] = AlertRow, EventRow, RetirementRow
    for table in tables:
        marks = select(table).filter_by(line_id=line.id).where(table.from_m.is_not(None))
        for row in session.scalars(marks):
            # Rock that no one meant to retire must stay watched.
            span_m = restated(old, axes[-1], row.from_m, row.to_m, sparing=table is RetirementRow)
            if table is AlertRow and row.basis:
                peak_m = np.mean(restated(old, axes[-1], *[row.basis["peak_m"]] * 2))
                _restate_alert(row, span_m, float(np.clip(peak_m, *span_m)))
            row.from_m, row.to_m = span_m


def _restate_alert(alert: AlertRow, span_m: Span, peak_m: float) -> None:
    """Move what an alert about rock rests on, and the place that it names."""
    rock = stretch_of(alert)
    was, now = (
        place_in_words(alert.line, rock.interval, *each)
        for each in ((rock.from_m, rock.to_m), span_m)
    )
    alert.summary, alert.told_length_m = alert.summary.replace(was, now, 1), span_m[1] - span_m[0]
    alert.basis = (alert.basis or {}) | {"peak_m": peak_m}


def _set_baseline(line: LineRow, frame: Frame, date: datetime) -> None:
    line.axis, line.parameters = asdict(frame.axis), asdict(frame.parameters)
    mesh = frame.parameters.mesh
    line.on_plan = frame.axis != Axis() or bool(mesh and not mesh.plane.is_steep)
    line.baseline_date, line.problem = date, None


def _replace_results(session: Session, survey: SurveyRow, outcome: Outcome) -> None:
    results = outcome.results
    survey.fingerprint, survey.status = outcome.fingerprint, outcome.status
    survey.message = outcome.message
    survey.version, survey.processed_at = __version__, datetime.now(UTC)
    survey.method, survey.take = METHOD_VERSION, results.take if results else None
    survey.hold = asdict(outcome.hold) if outcome.hold else None
    survey.arrays = results.arrays if results else None
    survey.quality = results.quality if results else None
    survey.witness = asdict(results.time_strain) if results and results.time_strain else None
    survey.course = asdict(results.course) if results and results.course else None
    survey.slow = list(map(asdict, results.slow)) if results and results.slow else None
    survey.adds_m = list(results.adds_m) if results and results.adds_m else None
    for table in (PickRow, VelocityRow, CellRow):
        session.execute(delete(table).filter_by(survey_id=survey.id))
    if results:
        _insert(session, PickRow, survey.id, pick_rows(results.layers) if results.layers else [])
        _insert(session, VelocityRow, survey.id, velocity_rows(results.velocities))
        for image in results.images:
            _insert(session, CellRow, survey.id, cell_rows(image))


def _insert(session: Session, table: Any, survey_id: int, rows: list[dict[str, Any]]) -> None:
    if rows:
        session.execute(insert(table.__table__).values(survey_id=survey_id), rows)


def _summarise(session: Session, line: LineRow) -> None:
    """Copy to the line what the overview needs of its latest survey, which spans all before it."""
    latest = session.scalar(
        select(SurveyRow)
        .filter_by(line_id=line.id, kind=Kind.SEISMIC, status=SurveyStatus.OK)
        .order_by(SurveyRow.date.desc())
        .limit(1)
    )
    line.last_date = latest.date if latest else None
    line.measured_pct = (latest.quality or {}).get("measured_pct") if latest else None
    span = select(func.min(VelocityRow.position_m), func.max(VelocityRow.position_m))
    of_latest = span.where(VelocityRow.survey_id == (latest.id if latest else None))
    line.from_m, line.to_m = session.execute(of_latest).one()
