"""Bringing a line's seismic results in line with its archive, its settings and its decisions.

Each survey's results carry a fingerprint of all that they depend on, and are made again when it
differs. So corrections and crashes leave no trace in them, and the order of arrival only one: once
surveys have been measured against a baseline, it takes an engineer to change it.
"""

import json
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise, takewhile

from sqlalchemy import select
from sqlalchemy.orm import Session, defer, selectinload

from minemon.errors import MinemonError
from minemon.intake.archive.ledger import EARLIER_THAN_BASELINE
from minemon.intake.archive.originals import archived
from minemon.intake.archive.verification import verify
from minemon.intake.exchange import ArchivedSurvey, Frame, Measurement, Reference
from minemon.intake.hashing import fingerprint
from minemon.intake.outcome import Tally
from minemon.intake.screening.dating import LOADING
from minemon.intake.workers import CrashError, Workers
from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.model.wording import listed
from minemon.processing.jobs import measure_baseline, measure_repeat, warm_up
from minemon.processing.recording import Outcome, Recorder
from minemon.settings.line import LineSettings
from minemon.store import array_files
from minemon.store.database import Store
from minemon.store.decisions import verdicts
from minemon.store.rows import axis_of, parameters_of
from minemon.store.tables.surveys import DeliveryRow, LineRow, SurveyRow, SurveyStatus, Verdict

# These settings have no bearing on a survey's velocities.
_OTHER_SETTINGS = {
    *("expected_every_days", "watch_pct", "warning_pct", "critical_pct", "ab_spacings_m"),
    *("wall_watch_pct", "wall_warning_pct", "wall_critical_pct", "wall_alerts"),
    *("ends_xy_m", "ends_at_m", "intervals"),
    "baseline",  # which survey it is counts, not how it was chosen
}


class _DamagedError(MinemonError):
    """A survey's files in the archive are not those that were delivered."""


@dataclass(frozen=True, eq=False)
class _Survey:
    row: SurveyRow
    files: ArchivedSurvey

    @property
    def is_held_as_earlier(self) -> bool:
        return self.row.message.startswith(EARLIER_THAN_BASELINE)

    @property
    def is_untried(self) -> bool:
        """Return whether it has yet to be analysed, rather than having been found wanting."""
        left_out = fingerprint(self.row.message) == self.row.fingerprint
        return self.row.fingerprint is None or left_out


def baseline_fingerprints(
    line: LineRow,
    settings: LineSettings,
    date: datetime,
    input_sha256: str,
    earlier_sha256: str | None = None,
) -> tuple[str, str]:
    """Return the fingerprint of all that a baseline rests on, and the one that 1.0 gave it."""
    chosen = settings.model_dump(exclude=_OTHER_SETTINGS, exclude_defaults=True)
    basis = fingerprint(chosen, line.rebuilds_asked)
    # An absent geometry is estimated, so to state the usual one is a change too. Release 1.0
    # estimated none: its results hold until something else makes them stale.
    stated = "geometry" in settings.model_fields_set and "geometry" not in chosen
    old_basis = basis if "waves" not in (line.parameters or {"waves": 0}) else None
    basis = fingerprint(basis, settings.geometry) if stated else basis
    inputs = date, input_sha256, earlier_sha256
    return fingerprint(basis, *inputs), fingerprint(old_basis, *inputs)


class SeismicUpdate:
    """One pass over one line's seismic surveys."""

    def __init__(self, store: Store, line_id: int, workers: Workers, tally: Tally) -> None:
        self._store, self._workers, self._tally = store, workers, tally
        with store.reading() as session:
            self._line = session.get_one(LineRow, line_id)
            self._decisions = verdicts(session, line_id)
            self._rows = session.scalars(
                select(SurveyRow)
                .filter_by(line_id=line_id, kind=Kind.SEISMIC)
                # The whole history is loaded at every pass, so its bulk is left in the store.
                .options(
                    defer(SurveyRow.settings), defer(SurveyRow.quality), defer(SurveyRow.witness)
                )
                .options(selectinload(SurveyRow.deliveries).defer(DeliveryRow.summary))
                .order_by(SurveyRow.date)
            ).all()
            self._suspicions = _screened(session, line_id, "suspicion")
            self._backdated = _screened(session, line_id, "backdated")
            self._known_drops = _screened(session, line_id, "known_drops")
        self._settings = store.settings.line(self._line.name)
        self._recorder = Recorder(store, self._line, tally)
        self._damages: dict[int, str | None] = {}

    def run(self) -> None:
        """Measure what is new or stale. A new baseline's results replace the old all at once."""
        exclusions = list(self._left_out())
        left_out = {outcome.survey_id for outcome in exclusions}
        surveys = [self._survey(row) for row in self._rows if row.id not in left_out]
        if problem := self._damaged_reference(surveys):
            self._recorder.without_baseline(exclusions, [], problem)
            return
        if too_early := self._too_early(surveys):
            exclusions += map(self._held_as_earlier, too_early)
            surveys = [survey for survey in surveys if survey not in too_early]
        self._tally.expect(sum(survey.row.fingerprint is None for survey in surveys))
        tried: list[Outcome] = []
        found = self._baseline(surveys, tried) if surveys else None
        if found is None:
            self._recorder.without_baseline(exclusions, tried, self._problem(surveys, tried))
            return
        frame, baseline, is_new = found
        done = {outcome.survey_id for outcome in tried}
        others = [survey for survey in surveys if survey.row.id not in done]
        repeats = self._repeats(others, frame, baseline)
        if is_new and self._line.baseline_date is not None:
            self._tally.expect(sum(survey.row.fingerprint is not None for survey in surveys))
            self._recorder.record([*exclusions, *tried, *repeats], (frame, baseline.files.date))
        else:
            self._recorder.record([*exclusions, *tried], (frame, baseline.files.date))
            for outcome in repeats:
                self._recorder.record([outcome])

    def _baseline(
        self, surveys: Sequence[_Survey], tried: list[Outcome]
    ) -> tuple[Frame, Reference, bool] | None:
        """Return the first candidate that can be analysed, and whether it was only now."""
        first = surveys[0] if self._settings.baseline and not self._damage(surveys[0]) else None
        for survey in self._candidates(surveys):
            row, earlier = survey.row, None if survey is first else first
            inputs = row.date, row.input_sha256, earlier.row.input_sha256 if earlier else None
            mark, old_mark = baseline_fingerprints(self._line, self._settings, *inputs)
            if row.fingerprint not in (mark, old_mark):
                first_files = earlier.files if earlier else None
                job = self._submit(survey, measure_baseline, first_files, self._settings, mark)
                for _ in range(min(self._workers.count, len(surveys) - 1) - 1):
                    self._workers.submit(warm_up)  # as many as will share the repeats
                outcome, measured = self._outcome(survey, mark, job)
                tried.append(outcome)
                if measured:
                    return measured.frame, _new_reference(survey, mark, measured), True
                continue
            tried.append(Outcome(row.id, row.fingerprint, SurveyStatus(row.status), row.message))
            axis, parameters = axis_of(self._line), parameters_of(self._line)
            if row.status == SurveyStatus.OK and axis and parameters:
                return Frame(axis, parameters), self._stored_reference(survey), False
        return None

    def _candidates(self, surveys: Sequence[_Survey]) -> Sequence[_Survey]:
        named = self._settings.baseline
        if named is None:  # a pinned baseline that fails gives way to no later survey
            pinned = self._pinned(surveys)
            return [s for s in surveys if pinned is None or s.row.date <= pinned.row.date]
        exact = [survey for survey in surveys if survey.row.date == named]
        return exact or [
            survey for survey in surveys if iso(survey.row.date).startswith(iso(named))
        ]

    def _pinned(self, surveys: Sequence[_Survey]) -> _Survey | None:
        """Return the present baseline, if any survey has been measured against it."""
        date, last = self._line.baseline_date, self._line.last_date
        if date is None or last is None or last <= date:
            return None
        return next((survey for survey in surveys if survey.row.date == date), None)

    def _too_early(self, surveys: Sequence[_Survey]) -> list[_Survey]:
        """Return the new surveys that would displace a pinned baseline with no one's decision."""
        if self._settings.baseline:
            return []
        if (pinned := self._pinned(surveys)) is None:  # to exclude it was no word on these
            return [s for s in surveys if s.is_held_as_earlier and not s.files.released]
        earlier = takewhile(lambda survey: survey is not pinned, surveys)
        new = [s for s in earlier if s.row.status != SurveyStatus.OK and s.is_untried]
        if any(survey.files.released for survey in new):
            start = min(survey.row.date for survey in new if survey.files.released)
            return [survey for survey in new if survey.row.date < start]
        if new and self._is_being_loaded(surveys, pinned) and self._hides_nothing(new[0], pinned):
            return []
        return new

    def _is_being_loaded(self, surveys: Sequence[_Survey], pinned: _Survey) -> bool:
        """Return whether the line is new, and its history is plainly coming in no order."""
        firsts = [
            min(s.row.deliveries, key=lambda row: row.id) for s in surveys[surveys.index(pinned) :]
        ]
        shuffled = any(later.id < earlier.id for earlier, later in pairwise(firsts))
        return shuffled and datetime.now(UTC) - min(row.taken_at for row in firsts) < LOADING

    def _hides_nothing(self, survey: _Survey, pinned: _Survey) -> bool:
        """Return whether a survey's rock is nowhere slower than the present baseline's."""
        axis, parameters = axis_of(self._line), parameters_of(self._line)
        if not (axis and parameters and pinned.row.fingerprint):
            return False
        against = (self._stored_reference(pinned),), Frame(axis, parameters), self._settings
        try:
            measured = self._submit(survey, measure_repeat, *against).result()
        except (MinemonError, CrashError):
            return False
        return not measured.velocities.change.has_plain_drop

    def _held_as_earlier(self, survey: _Survey) -> Outcome:
        if survey.is_held_as_earlier or self._line.baseline_date is None:
            return Outcome(survey.row.id, None, SurveyStatus.HELD, survey.row.message)
        message = (
            f"{EARLIER_THAN_BASELINE}, {in_words(self._line.baseline_date)}, and a changed "
            "baseline can hide a drop. If its date is wrong, drop it again under the right one. To "
            "make it the baseline, include it."
        )
        return Outcome(survey.row.id, None, SurveyStatus.HELD, message)

    def _damaged_reference(self, surveys: Sequence[_Survey]) -> str | None:
        """Return the problem if what new surveys are measured against is not as delivered."""
        start = self._settings.baseline or datetime.min
        for survey in surveys:
            if survey.row.adds_m and survey.row.date >= start and (damage := self._damage(survey)):
                return f"Its baseline of {in_words(survey.row.date)} cannot be used. {damage}"
        return None

    def _damage(self, survey: _Survey) -> str | None:
        """Hash a survey's files, once a pass, and return what is wrong with them."""
        if survey.row.id not in self._damages:
            faults = listed(
                filter(None, (verify(self._store, row) for row in survey.row.deliveries))
            )
            remedy = "Drop the original into the inbox again, or copy it back from a backup."
            self._damages[survey.row.id] = f"{faults}. {remedy}" if faults else None
        return self._damages[survey.row.id]

    def _submit(
        self, survey: _Survey, job: Callable[..., Measurement], *arguments: object
    ) -> Future[Measurement]:
        """Start a survey's analysis, unless its files are damaged."""
        if (damage := self._damage(survey)) is None:
            return self._workers.submit(job, survey.files, *arguments)
        refused: Future[Measurement] = Future()
        refused.set_exception(_DamagedError(damage))
        return refused

    def _problem(self, surveys: Sequence[_Survey], tried: Sequence[Outcome]) -> str | None:
        if tried:
            return f"No survey can serve as the baseline. {tried[0].message}"
        if surveys and self._settings.baseline:
            return (
                f"The baseline is set to {in_words(self._settings.baseline)}, but the line has no "
                "survey of that date in use. Deliver it, or change baseline in minemon.toml."
            )
        return None

    def _repeats(
        self, surveys: Sequence[_Survey], frame: Frame, baseline: Reference
    ) -> Iterator[Outcome]:
        """Yield the outcome of each stale survey in date order, with the next ones under way."""
        references = [baseline]
        jobs: dict[int, Future[Measurement]] = {}
        for index, survey in enumerate(surveys):
            mark = self._mark(survey, references)
            if survey.row.fingerprint == mark:
                gained = self._stored_reference(survey) if survey.row.adds_m else None
            else:
                for ahead in [survey, *self._likely_next(surveys[index + 1 :], references)]:
                    if ahead.row.id not in jobs:
                        arguments = tuple(references), frame, self._settings
                        jobs[ahead.row.id] = self._submit(ahead, measure_repeat, *arguments)
                outcome, measured = self._outcome(survey, mark, jobs.pop(survey.row.id))
                yield outcome
                adds = measured and measured.adds_m
                gained = _new_reference(survey, mark, measured) if measured and adds else None
            if gained:  # those under way were begun without it
                references.append(gained)
                while jobs:
                    jobs.popitem()[1].cancel()

    def _likely_next(self, later: Sequence[_Survey], references: list[Reference]) -> list[_Survey]:
        """Return the next stale surveys, short of any that is known to lengthen the line."""
        near = takewhile(lambda survey: not survey.row.adds_m, later[: self._workers.count + 1])
        return [s for s in near if s.row.fingerprint != self._mark(s, references)]

    def _mark(self, survey: _Survey, references: Sequence[Reference]) -> str:
        against = [reference.fingerprint for reference in references]
        return fingerprint(survey.row.date, survey.row.input_sha256, survey.files.released, against)

    def _outcome(
        self, survey: _Survey, mark: str, job: Future[Measurement]
    ) -> tuple[Outcome, Measurement | None]:
        row, measured = survey.row, None
        try:
            measured = job.result()
            outcome = self._recorder.staged(row.id, mark, measured)
        except _DamagedError as error:  # without a fingerprint, it is tried again once mended
            outcome = Outcome(row.id, None, SurveyStatus.HELD, str(error))
        except MinemonError as error:
            outcome = Outcome(row.id, mark, SurveyStatus.HELD, str(error))
        except CrashError as error:
            message = f"Its analysis {error}. Deliver it mended, or run minemon reprocess."
            outcome = Outcome(row.id, mark, SurveyStatus.FAILED, message)
        self._tally.step(f"Analysed {self._line.name}, {in_words(row.date)}")
        return outcome, measured

    def _left_out(self) -> Iterator[Outcome]:
        """Yield the outcomes of the surveys that an engineer excluded, or that screening held."""
        for row in self._rows:
            if self._is(row, Verdict.EXCLUDE):
                decision = self._decisions[row.id]
                message = f"Excluded by {decision.by}: {decision.reason}"
                yield Outcome(row.id, fingerprint(message), SurveyStatus.EXCLUDED, message)
            elif hold := next(filter(None, (delivery.hold for delivery in row.deliveries)), None):
                yield Outcome(row.id, fingerprint(hold), SurveyStatus.HELD, hold)

    def _is(self, row: SurveyRow, verdict: Verdict) -> bool:
        return row.id in self._decisions and self._decisions[row.id].verdict == verdict

    def _survey(self, row: SurveyRow) -> _Survey:
        deliveries = tuple(archived(self._store.site, delivery) for delivery in row.deliveries)
        suspicion, backdated, known = (
            next((reasons[d.id] for d in row.deliveries if d.id in reasons), None)
            for reasons in (self._suspicions, self._backdated, self._known_drops)
        )
        released = self._is(row, Verdict.INCLUDE)
        drops = tuple(map(tuple, json.loads(known or "[]")))
        files = ArchivedSurvey(row.date, deliveries, released, suspicion, backdated, drops)
        return _Survey(row, files)

    def _stored_reference(self, survey: _Survey) -> Reference:
        row = survey.row
        assert row.arrays
        assert row.fingerprint
        layers = array_files.load_layers(self._store.site, row.arrays)
        kept = array_files.load_decomposition(self._store.site, row.arrays)
        spans_m = tuple(map(tuple, row.adds_m or ()))
        return Reference(row.fingerprint, survey.files, layers, spans_m, kept)


def _screened(session: Session, line_id: int, field: str) -> dict[int, str]:
    """Return one field of a line's summaries as text, by delivery."""
    reason = DeliveryRow.summary[field].as_string()
    query = select(DeliveryRow.id, reason).filter_by(line_id=line_id).where(reason.is_not(None))
    return dict(session.execute(query).all())


def _new_reference(survey: _Survey, mark: str, measured: Measurement) -> Reference:
    layers = measured.arrays.analysis.layers
    return Reference(mark, survey.files, layers, measured.adds_m, measured.decomposition)
