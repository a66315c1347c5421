"""Bringing a line's seismic results in line with its archive, its settings and its decisions.

Each survey's results carry a fingerprint of all that they depend on, and are made again when it
differs. So corrections and crashes leave no trace in them, and the order of arrival only one: once
surveys have been measured against a baseline, it takes an engineer to change it.
"""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from enum import Enum
from functools import cache, partial
from itertools import pairwise, takewhile
from typing import Any

from sqlalchemy import select
from sqlalchemy.orm import defer, selectinload

from minemon.errors import MinemonError
from minemon.model.dates import in_words, iso
from minemon.model.delivery import Kind
from minemon.model.holds import Code, Effect, HeldError, Hold, first_with
from minemon.model.results import SUSPECT
from minemon.model.wording import listed
from minemon.pipeline.archive import archived_survey, fingerprint, verify
from minemon.pipeline.dating import LOADING
from minemon.pipeline.exchange import ArchivedSurvey, Frame, Measurement, Reference
from minemon.pipeline.jobs import measure_baseline, measure_repeat
from minemon.pipeline.recording import Outcome, Recorder
from minemon.pipeline.workers import CrashError, RunReport, Workers
from minemon.settings.schema import Reading
from minemon.store import array_files
from minemon.store.database import Store
from minemon.store.decisions import verdicts
from minemon.store.queries import axis_of, parameters_of, standing_zones
from minemon.store.tables import DeliveryRow, LineRow, SurveyRow, SurveyStatus, Verdict
from minemon.timelapse.copies import shares_noise
from minemon.version import METHOD_VERSION

# These settings have no bearing on a survey's velocities.
_OTHER_SETTINGS = {
    *("expected_every_days", "watch_pct", "warning_pct", "critical_pct", "ab_spacings_m"),
    *("wall_watch_pct", "wall_warning_pct", "wall_critical_pct", "wall_alerts"),
    *("ends_xy_m", "ends_at_m", "intervals"),
    "baseline",  # which survey it is counts, not how it was chosen
    *Reading.model_fields,  # each delivery has its own
}


# So many surveys are soon measured. More wait until all lines have had their news.
FEW_SURVEYS = 6
_AWAITED = "Its results are being made again."


@dataclass(frozen=True)
class Measured:
    """What is kept of a survey's analysis until it is stored."""

    outcome: Outcome
    frame: Frame | None = None
    reference: Reference | None = None  # if later surveys are measured against it


Staged = dict[str, Measured]
"""A line's analyses by their fingerprints. A rebuild that gives way to news goes on from these."""


class Reached(Enum):
    """How far an update has brought a line."""

    NOTHING = "nothing"  # all is left for later
    NEWS = "news"  # its present state is known, and part of its history is left
    END = "end"


class _DamagedError(MinemonError):
    """A survey's files in the archive are not those that were delivered."""


@dataclass(frozen=True, eq=False)
class _Survey:
    row: SurveyRow
    files: ArchivedSurvey

    @property
    def is_held_as_earlier(self) -> bool:
        return self.row.hold_code == Code.BEFORE_BASELINE

    @property
    def is_new(self) -> bool:
        """Return whether its files have yet to be analysed."""
        return self.row.fingerprint is None


class SeismicUpdate:
    """One pass over one line's seismic surveys."""

    def __init__(
        self, store: Store, line_id: int, workers: Workers, run_report: RunReport, staged: Staged
    ) -> None:
        self._store, self._workers, self._run_report, self._staged = (
            store,
            workers,
            run_report,
            staged,
        )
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
            self._sightings = {zone.survey_id for zone in standing_zones(session, line_id)}
        self._settings = store.settings.line(self._line.name)
        self._recorder = Recorder(store, self._line, run_report)
        self._damages: dict[int, str | None] = {}
        self._arrays = {row.id: row.arrays for row in self._rows}  # the newest of each survey
        self._noise = cache(partial(array_files.load_noise, store.site))

    def run(self, *, news_only: bool) -> Reached:
        """Measure what is new or stale. A new baseline's results replace the old all at once.

        With `news_only`, a rebuild or a long history is left for later, but for the few surveys
        that decide what the line's news is.
        """
        exclusions = list(self._left_out())
        left_out = {outcome.survey_id for outcome in exclusions}
        surveys = [self._survey(row) for row in self._rows if row.id not in left_out]
        if problem := self._damaged_reference(surveys):
            self._recorder.without_baseline(exclusions, [], problem)
            return Reached.END
        if too_early := self._too_early(surveys):
            exclusions += map(self._held_as_earlier, too_early)
            surveys = [survey for survey in surveys if survey not in too_early]
        news = sum(survey.is_new for survey in surveys)
        if news_only and (news > FEW_SURVEYS or (not news and self._needs_rebuild(surveys))):
            return Reached.NOTHING
        self._run_report.expect(news)

        tried: list[Outcome] = []
        found = self._baseline(surveys, tried) if surveys else None
        if found is None:
            self._recorder.without_baseline(exclusions, tried, self._problem(surveys, tried))
            return Reached.END
        frame, baseline, is_new = found
        done = {outcome.survey_id for outcome in tried}
        others = [survey for survey in surveys if survey.row.id not in done]
        chosen = self._deciding(others) if news_only and len(surveys) > FEW_SURVEYS else others
        left: list[_Survey] = []
        repeats = self._repeats(others, set(chosen), left, frame, baseline)
        if is_new and self._line.baseline_date is not None:
            self._run_report.expect(sum(not survey.is_new for survey in chosen))
            outcomes = [*exclusions, *tried, *repeats]
            outcomes += [  # their old results do not fit the new baseline
                Outcome(survey.row.id, baseline.fingerprint, SurveyStatus.WAITING, _AWAITED)
                for survey in left
                if survey.row.status == SurveyStatus.OK
            ]
            self._recorder.record(outcomes, (frame, baseline.files.date))
        else:
            self._recorder.record([*exclusions, *tried], (frame, baseline.files.date))
            for outcome in repeats:
                self._recorder.record([outcome])
        self._note_own_readings(surveys)
        return Reached.NEWS if left else Reached.END

    def _needs_rebuild(self, surveys: Sequence[_Survey]) -> bool:
        """Return whether what the line's baseline was measured with has changed."""
        present = (s for s in surveys if s.row.date == self._line.baseline_date)
        baseline = next((s for s in present if s in self._candidates(surveys)), None)
        if baseline is None:
            return bool(surveys)
        return baseline.row.fingerprint != self._baseline_mark(baseline, self._first(surveys))

    def _first(self, surveys: Sequence[_Survey]) -> _Survey | None:
        """Return the survey that fixes the line's positions, if the baseline is named."""
        return surveys[0] if self._settings.baseline and not self._damage(surveys[0]) else None

    def _deciding(self, surveys: Sequence[_Survey]) -> list[_Survey]:
        """Return the new surveys, and those without which they could be misjudged."""
        in_use = [survey for survey in surveys if survey.row.status == SurveyStatus.OK]
        ends = in_use[:1] + in_use[-1:]
        return [
            s
            for s in surveys
            if s.is_new or s.row.adds_m or s.row.id in self._sightings or s in ends
        ]

    def _note_own_readings(self, surveys: Sequence[_Survey]) -> None:
        """Say so if the line's way of reading files has changed since its last survey."""
        last = surveys[-1]
        if not last.is_new and self._readings(last)[-1] != self._settings.reading_values():
            self._run_report.note(
                self._run_report.result.notes,
                f"{self._line.name}: its new settings for reading files apply to new deliveries. "
                "For earlier ones, run: minemon reprocess SITE --line NAME --reread-from DATE",
            )

    def _readings(self, survey: _Survey) -> list[dict[str, Any]]:
        return [self._settings.read_as(own).reading_values() for own in survey.files.readings]

    def _inputs(self, survey: _Survey) -> tuple[object, ...]:
        return (
            survey.row.date,
            survey.row.input_sha256,
            survey.files.released,
            self._readings(survey),
            [(delivery.pegs, delivery.shift) for delivery in survey.row.deliveries],
        )

    def _baseline_mark(self, survey: _Survey, earlier: _Survey | None) -> str:
        """Return the fingerprint of all that a baseline rests on, and with it every result."""
        settings = self._settings
        chosen = settings.model_dump(exclude=_OTHER_SETTINGS, exclude_defaults=True)
        # An absent geometry is estimated, so to state the usual one is a change too.
        stated = "geometry" in settings.model_fields_set
        inputs = [self._inputs(each) for each in dict.fromkeys([earlier or survey, survey])]
        return fingerprint(METHOD_VERSION, chosen, stated, self._line.rebuilds_asked, inputs)

    def _baseline(
        self, surveys: Sequence[_Survey], tried: list[Outcome]
    ) -> tuple[Frame, Reference, bool] | None:
        """Return the first candidate that can be analysed, and whether it was only now."""
        first = self._first(surveys)
        for survey in self._candidates(surveys):
            row, earlier = survey.row, None if survey is first else first
            mark = self._baseline_mark(survey, earlier)
            if row.fingerprint != mark:
                arguments = earlier.files if earlier else None, self._settings
                job = self._submit(survey, mark, measure_baseline, *arguments)
                measured = self._measured(survey, mark, job.result)
                tried.append(measured.outcome)
                if measured.frame and measured.reference:
                    return measured.frame, measured.reference, True
                continue
            hold = Hold(**row.hold) if row.hold else None
            tried.append(Outcome(row.id, mark, SurveyStatus(row.status), row.message, hold=hold))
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
        new = [s for s in earlier if s.row.status != SurveyStatus.OK and s.is_new]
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
        if self._damage(survey):
            return False
        try:
            measured = self._workers.submit(measure_repeat, survey.files, *against).result()
        except (MinemonError, CrashError):
            return False
        return not measured.change.has_significant_drop

    def _held_as_earlier(self, survey: _Survey) -> Outcome:
        date, stored = self._line.baseline_date, survey.row.hold
        if stored and (survey.is_held_as_earlier or date is None):
            return Outcome.held(survey.row.id, None, Hold(**stored))
        assert date is not None
        hold = Hold.of(Code.BEFORE_BASELINE, baseline=in_words(date))
        return Outcome.held(survey.row.id, None, hold)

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
            remedy = "Put the original into the inbox again, or copy it back from a backup."
            self._damages[survey.row.id] = f"{faults}. {remedy}" if faults else None
        return self._damages[survey.row.id]

    def _submit(
        self, survey: _Survey, mark: str, job: Callable[..., Measurement], *arguments: object
    ) -> Future[Measurement]:
        """Start a survey's analysis, unless that has been done or its files are damaged."""
        if mark in self._staged:
            return Future()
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
        self,
        surveys: Sequence[_Survey],
        chosen: set[_Survey],
        left: list[_Survey],
        frame: Frame,
        baseline: Reference,
    ) -> Iterator[Outcome]:
        """Yield the outcome of each stale survey in date order, with the next ones under way.

        Stale ones that are not `chosen` are added to `left`.
        """
        references = [baseline]
        jobs: dict[int, Future[Measurement]] = {}
        for index, survey in enumerate(surveys):
            mark = self._mark(survey, references)
            if survey.row.fingerprint == mark:
                gained = self._stored_reference(survey) if survey.row.adds_m else None
            elif survey not in chosen:
                left.append(survey)
                continue
            else:
                later = [other for other in surveys[index + 1 :] if other in chosen]
                arguments = tuple(references), frame, self._settings
                for ahead in [survey, *self._likely_next(later, references)]:
                    if ahead.row.id not in jobs:
                        own = self._mark(ahead, references)
                        jobs[ahead.row.id] = self._submit(ahead, own, measure_repeat, *arguments)
                result = partial(self._unless_copied, survey, jobs.pop(survey.row.id), arguments)
                measured = self._measured(survey, mark, result)
                yield measured.outcome
                gained = measured.reference
            if gained:  # those under way were begun without it
                references.append(gained)
                while jobs:
                    jobs.popitem()[1].cancel()

    def _unless_copied(
        self, survey: _Survey, job: Future[Measurement], arguments: tuple[Any, ...]
    ) -> Measurement:
        """Return a repeat's measurement, made again under a hold if its noise is not its own."""
        found = job.result()
        if survey.files.released or SUSPECT in found.quality:
            return found
        if (hold := self._shared_noise(survey.row, found)) is None:
            return found
        files = replace(survey.files, holds=(*survey.files.holds, hold))
        return self._workers.submit(measure_repeat, files, *arguments).result()

    def _shared_noise(self, own: SurveyRow, found: Measurement) -> Hold | None:
        if own.hold and own.hold_code == Code.SHARED_NOISE:  # its original may be out of use by now
            return Hold(**own.hold)
        noise = found.arrays.noise if isinstance(found.arrays, array_files.SurveyArrays) else None
        for row in takewhile(lambda row: row is not own, self._rows):
            earlier = self._noise(name) if (name := self._arrays[row.id]) else None
            if noise and earlier and shares_noise(noise, earlier):
                return Hold.of(Code.SHARED_NOISE, name=row.source, date=in_words(row.date))
        return None

    def _likely_next(self, later: Sequence[_Survey], references: list[Reference]) -> list[_Survey]:
        """Return the next stale surveys, short of any that is known to lengthen the line."""
        near = takewhile(lambda survey: not survey.row.adds_m, later[: self._workers.count + 1])
        return [s for s in near if s.row.fingerprint != self._mark(s, references)]

    def _mark(self, survey: _Survey, references: Sequence[Reference]) -> str:
        against = [reference.fingerprint for reference in references]
        return fingerprint(self._inputs(survey), against)

    def _measured(self, survey: _Survey, mark: str, result: Callable[[], Measurement]) -> Measured:
        if mark not in self._staged:
            self._staged[mark] = self._awaited(survey, mark, result)
            self._run_report.step(f"Analysed {self._line.name}, {in_words(survey.row.date)}")
        measured = self._staged[mark]
        if results := measured.outcome.results:
            self._arrays[survey.row.id] = results.arrays
        return measured if measured.outcome.fingerprint else self._staged.pop(mark)

    def _awaited(self, survey: _Survey, mark: str, result: Callable[[], Measurement]) -> Measured:
        row = survey.row
        try:
            found = result()
        except HeldError as error:
            return Measured(Outcome.held(row.id, mark, error.hold))
        except MinemonError as error:
            tried = None if isinstance(error, _DamagedError) else mark  # again, once it is repaired
            return Measured(Outcome.held(row.id, tried, Hold.of(Code.UNUSABLE, reason=str(error))))
        except CrashError as error:
            message = (
                f"Its analysis {error}. Correct it and deliver it again, or run minemon reprocess."
            )
            return Measured(Outcome(row.id, mark, SurveyStatus.FAILED, message))
        reference = found.as_reference(mark, survey.files)
        outcome = self._recorder.staged(row.id, mark, found)
        return Measured(outcome, found.frame, reference if found.adds_m else None)

    def _left_out(self) -> Iterator[Outcome]:
        """Yield the outcomes of the surveys that an engineer excluded, or that screening held."""
        for row in self._rows:
            holds = (hold for delivery in row.deliveries for hold in delivery.all_holds())
            if self._is(row, Verdict.EXCLUDE):
                decision = self._decisions[row.id]
                message = f"Excluded by {decision.by}: {decision.reason}"
                yield Outcome(row.id, None, SurveyStatus.EXCLUDED, message)
            elif hold := first_with(holds, Effect.ALWAYS):
                yield Outcome.held(row.id, None, hold)

    def _is(self, row: SurveyRow, verdict: Verdict) -> bool:
        return row.id in self._decisions and self._decisions[row.id].verdict == verdict

    def _survey(self, row: SurveyRow) -> _Survey:
        released = self._is(row, Verdict.INCLUDE)
        return _Survey(row, archived_survey(self._store.site, row, released=released))

    def _stored_reference(self, survey: _Survey) -> Reference:
        row = survey.row
        assert row.arrays
        assert row.fingerprint
        layers = array_files.load_layers(self._store.site, row.arrays)
        spans_m = tuple(map(tuple, row.adds_m or ()))
        return Reference(row.fingerprint, survey.files, layers, spans_m)
