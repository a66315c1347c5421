"""The reflection method's part in measuring a survey: its velocities, and their change."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import takewhile
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from minemon.arrivals.layout import require_reflection_line
from minemon.baseline.assessment import Assessment, assess
from minemon.errors import MinemonError
from minemon.model.arrays import Array, plain
from minemon.model.geometry import SIDE_SPREADS, Course, extended, lies_along, stations_m
from minemon.model.holds import Code, Hold
from minemon.model.parameters import WALL, Horizon, Parameters
from minemon.model.results import (
    Analysis,
    Cell,
    Change,
    Comparison,
    Layers,
    Repeatability,
    Span,
    TimeStrainSummary,
)
from minemon.model.shifts import Shift
from minemon.model.survey import Axis, Records, Survey
from minemon.model.wording import listed, metres
from minemon.pipeline.exchange import (
    NEAR_M,
    ArchivedSurvey,
    Compared,
    Frame,
    Measurement,
    Reference,
)
from minemon.pipeline.recordings import Takes, read_archived, recording_figures
from minemon.seismic.analysis import analyse
from minemon.seismic.datum import find_datum
from minemon.seismic.grid import sample_shots
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.quality_control import split_by_records
from minemon.seismic.setup.estimation import estimate_parameters
from minemon.settings.edit import before_confirmation, is_as_accepted
from minemon.settings.schema import LineSettings
from minemon.store.array_files import SurveyArrays
from minemon.timelapse import comparison
from minemon.timelapse.copies import noise_sample
from minemon.timelapse.reference import Piece, as_reference, stitch, unmeasured
from minemon.timelapse.zones import covered, gained, summarise_time_strain

NOTED_REVERSED_PCT = 2.0  # fewer traces than this, and on no one peg, are no fault of wiring


@dataclass(frozen=True)
class _Prepared:
    reference: comparison.Reference
    sources_xy_m: Array
    stations_m: Array  # geometry.stations_m


def _layers(reference: Reference) -> Layers:
    assert reference.layers is not None
    return reference.layers


def _same(ours: Layers, theirs: Layers) -> bool:
    return all(
        np.array_equal(a, b, equal_nan=isinstance(a, np.ndarray) and isinstance(b, np.ndarray))
        for a, b in zip(vars(ours).values(), vars(theirs).values(), strict=True)
    )


class References:
    """A line's baseline, followed by the surveys that lengthened the line."""

    def __init__(
        self,
        known: Sequence[Reference],
        frame: Frame,
        settings: LineSettings,
        cache: dict[str | None, _Prepared],
    ) -> None:
        self._known, self._frame, self._settings = known, frame, settings
        self._cache = cache
        # Before the survey is read, so that the records of both are never in memory together.
        self._ready(known[0])

    def compare(self, files: ArchivedSurvey, takes: Takes, take: int) -> Compared:
        """Return what one take of a survey shows."""
        require_reflection_line(records := takes.records(take), self._settings.survey)
        survey = place(records, axis := self._axis_for(records))
        found = self._against_all(survey, covered(survey, self._frame.parameters))
        comparison, pieces, check = found
        failure = self._to_the_side(records, axis)
        if comparison.qc_failure and not failure:
            failure = Hold.of(Code.QUALITY, reason=comparison.qc_failure)
        if failure and files.released and self._is_detached(files, records, axis):
            failure = Hold.of(Code.DETACHED)
        records = _with_picks_unused(records, takes)
        finish = partial(self._finished, files, records, axis, survey, *found)
        return Compared(
            take, [piece.change for piece in pieces], finish, bool(check.changed), failure
        )

    def _finished(
        self,
        files: ArchivedSurvey,
        records: Records,
        axis: Axis,
        survey: Survey,
        comparison: Comparison,
        pieces: list[Piece],
        check: TimeStrainSummary,
    ) -> Measurement:
        """Analyse the take that was chosen, and join its change to what it adds to the line."""
        parameters = self._frame.parameters
        spans_m = covered(survey, parameters)
        recorded, too_late = split_by_records(survey, parameters.horizons)
        analysis = analyse(survey, replace(parameters, horizons=recorded + too_late))
        pieces = [replace(piece, change=_without(piece.change, too_late)) for piece in pieces]
        known_m = [span for reference in self._known for span in reference.spans_m]
        after_baseline = files.date > self._known[0].files.date
        own = Assessment(analysis.layers)
        if adds_m := tuple(gained(spans_m, known_m, parameters) if after_baseline else ()):
            own = assess(survey, analysis.layers, _on_own_datum(survey, parameters))
            analysis = replace(analysis, layers=own.layers)
            pieces.append(Piece(adds_m, analysis.layers, as_reference(analysis.layers)))
        velocities = stitch(pieces, parameters.step_m)
        match = repeat_figures(comparison.repeatability, velocities.change, known_m)
        cut = (
            f"Horizon {h.name} is not measured: {h.flaw}."
            for h in too_late
            if h not in parameters.horizons
        )
        evidence = comparison.overlay, comparison.time_strain, noise_sample(survey), own.sensitivity
        return Measurement(
            self._frame,
            velocities,
            SurveyArrays(analysis, sample_shots(survey), *evidence),
            adds_m,
            _own_figures(records, analysis) | match,
            (*records.warnings, *cut, *filter(None, [_reversed_words(comparison.repeatability)])),
            check,
            comparison=comparison,
            course=Course.of(records, axis, with_shots=bool(adds_m)),
            slow=own.slow_within(adds_m),
            recorded_on=records.date,
        )

    def _against_all(
        self, survey: Survey, spans_m: Sequence[Span]
    ) -> tuple[Comparison, list[Piece], TimeStrainSummary]:
        """Return the comparison with the reference that a survey shares most with, all pieces, and
        what the time-strain check says against every reference.

        A survey that shares no stretch with any is compared with the baseline, which doubts it.
        """
        shared_m = [self._shared_m(spans_m, reference.spans_m) for reference in self._known]
        main = shared_m.index(max(shared_m))
        made = {
            index: self._compare(survey, reference)
            for index, reference in enumerate(self._known)
            if index == main or shared_m[index]
        }
        pieces = [
            Piece(r.spans_m, _layers(r), made[k].change, made[k].time_strain)
            if k in made
            else Piece(r.spans_m, _layers(r), unmeasured(_layers(r)))
            for k, r in enumerate(self._known)
        ]
        return made[main], pieces, summarise_time_strain(list(made.values()))

    def _axis_for(self, records: Records, before: Reference | None = None) -> Axis:
        """Return the line's axis, carried round the corners by which it has grown to some records.

        For a reference's own records, only the references `before` it count.
        """
        axis, ends_m = self._frame.axis, list[float]()

        def carried(to_m: Array) -> Axis:
            return extended(axis, to_m, (min(ends_m), max(ends_m)) if ends_m else None)

        for reference in takewhile(lambda each: each is not before, self._known):
            if lies_along(axis, stations_m(records, axis)):
                return axis
            axis = carried(known_m := self._ready(reference).stations_m)
            ends_m += np.sort(axis.positions_m(known_m))[[0, -1]].tolist()
        return axis if before is self._known[0] else carried(stations_m(records, axis))

    def _is_detached(self, files: ArchivedSurvey, records: Records, axis: Axis) -> bool:
        """Return whether records lie off the line, and no engineer has said that this is right."""
        if any(delivery.shift == Shift() for delivery in files.deliveries):
            return False
        known = KDTree(np.vstack([self._ready(each).sources_xy_m for each in self._known]))
        is_far = known.query(records.source_xy_m)[0].min() > NEAR_M
        return is_far or not axis.runs_through(stations_m(records, axis))

    def _to_the_side(self, records: Records, axis: Axis) -> Hold | None:
        """Return a hold if shots that lie along the baseline's stretch are not on its pegs."""
        known_m, own_m = (
            self._ready(self._known[0]).sources_xy_m,
            np.unique(records.source_xy_m, axis=0),
        )
        along_m, at_m = self._frame.axis.positions_m(known_m), axis.positions_m(own_m)
        beside_m = own_m[(along_m.min() <= at_m) & (at_m <= along_m.max())]
        if not beside_m.size or len(known_m) < 2:
            return None
        pegs = KDTree(known_m)
        step_m = np.median(pegs.query(known_m, k=2)[0][:, 1])
        # If it turns off within the baseline's stretch, the shots before the turn are no excuse.
        usual = np.median if axis == self._frame.axis else np.max
        aside_m = float(usual(pegs.query(beside_m)[0]))
        if aside_m <= step_m + SIDE_SPREADS * self._frame.parameters.spread_m:
            return None
        return Hold.of(Code.TO_THE_SIDE, aside_m=aside_m)

    def _compare(self, survey: Survey, reference: Reference) -> Comparison:
        return comparison.compare(
            self._ready(reference).reference, self._cropped(survey, reference)
        )

    def _ready(self, reference: Reference) -> _Prepared:
        kept = self._cache.get(reference.fingerprint)
        if kept is None or not _same(kept.reference.layers, _layers(reference)):
            records = read_archived(reference.files, self._settings)
            axis = self._axis_for(records, reference)
            survey = place(records, axis)
            own = _on_own_datum(survey, self._frame.parameters)
            ready = comparison.prepare(self._cropped(survey, reference), _layers(reference), own)
            sources_m = np.unique(records.source_xy_m, axis=0)
            kept = _Prepared(ready, sources_m, stations_m(records, axis))
            self._cache[reference.fingerprint] = kept
        return kept

    def _cropped(self, survey: Survey, reference: Reference) -> Survey:
        """Return the traces that bear on a later reference's stretch, so that its cost is small."""
        if reference is self._known[0]:
            return survey
        margin_m = self._frame.parameters.spread_m
        from_m, to_m = reference.spans_m[0][0], reference.spans_m[-1][1]
        return survey.between(from_m - margin_m, to_m + margin_m)

    def _shared_m(self, ours: Sequence[Span], theirs: Sequence[Span]) -> float:
        step_m = self._frame.parameters.step_m
        lengths_m = (min(a[1], b[1]) - max(a[0], b[0]) + step_m for a in ours for b in theirs)
        return sum(max(length_m, 0) for length_m in lengths_m)


def baseline(
    takes: Takes, take: int, earlier: ArchivedSurvey | None, settings: LineSettings
) -> Measurement:
    """Return the analysis of one take, which fixes the line's parameters."""
    records = _with_picks_unused(takes.records(take), takes)
    axis = _axis(records, earlier, settings)
    survey = place(records, axis)
    parameters = _planned(survey, settings)
    analysis = analyse(survey, parameters)
    found = assess(survey, analysis.layers, _on_own_datum(survey, parameters))
    analysis = replace(analysis, layers=found.layers)
    spans_m = tuple(covered(survey, parameters))
    own = Piece(spans_m, analysis.layers, as_reference(analysis.layers))
    return Measurement(
        Frame(axis, parameters),
        stitch([own], parameters.step_m),
        SurveyArrays(
            analysis, sample_shots(survey), None, None, noise_sample(survey), found.sensitivity
        ),
        spans_m,
        _own_figures(records, analysis),
        (*records.warnings, *parameters.blind_spots()),
        course=Course.of(records, axis, with_shots=True),
        slow=found.slow,
        recorded_on=records.date,
    )


def _on_own_datum(survey: Survey, line: Parameters) -> Parameters:
    return replace(line, datum=find_datum(survey.row_at(line.across_m), line))


def _with_picks_unused(records: Records, takes: Takes) -> Records:
    unused = 'Its picks are not used on a reflection line. They need survey = "refraction".'
    return replace(records, warnings=(*records.warnings, unused)) if takes.picks else records


def _without(change: Change, horizons: Sequence[Horizon]) -> Change:
    """Blank the intervals that the records end before. Their reflections are not lost."""
    cut = np.isin(change.intervals, [horizon.name for horizon in horizons])[:, None]
    return replace(
        change,
        change_pct=np.where(cut, np.nan, change.change_pct),
        sigma_pct=np.where(cut, np.nan, change.sigma_pct),
        cells=np.where(cut, Cell.NOT_MEASURED.value, change.cells),
    )


def _reversed_words(found: Repeatability) -> str | None:
    at_m = found.reversed_receivers_m
    if not at_m and found.reversed_pct < NOTED_REVERSED_PCT:
        return None
    pegs = (f" All traces are reversed at {listed(map(metres, at_m))} m.") if at_m else ""
    return (
        f"The polarity of {found.reversed_pct:.2g} % of its traces is reversed against the "
        f"baseline's, and has been corrected.{pegs} Check the wiring."
    )


def _planned(survey: Survey, settings: LineSettings) -> Parameters:
    """Return the estimate that an engineer accepted, while it holds; else follow the settings."""
    if settings.accepted:
        with suppress(MinemonError):
            estimate = estimate_parameters(survey, before_confirmation(settings).hints())
            if is_as_accepted(estimate, settings):
                return replace(estimate, accepted=True)
    return estimate_parameters(survey, settings.hints())


def _axis(records: Records, earlier: ArchivedSurvey | None, settings: LineSettings) -> Axis:
    """Return the first survey's axis if the baseline lies on it, so that positions stay put."""
    own = fit_axis(records)
    try:
        first = fit_axis(read_archived(earlier, settings)) if earlier else own
    except MinemonError:
        return own
    first = extended(first, stations_m(records, first))
    return first if first.runs_through(stations_m(records, first)) else own


def _own_figures(records: Records, analysis: Analysis) -> dict[str, Any]:
    along = {"shot_length_m": _shot_length_m(records), "fold": plain(analysis.fold)}
    return recording_figures(records) | along


def _shot_length_m(records: Records) -> float:
    """Return how much of a line was shot. Missed shots leave no hole while the spreads meet."""
    places_m = np.unique(records.source_xy_m, axis=0)
    along = np.argmax(np.ptp(places_m, axis=0))
    steps_m = np.linalg.norm(np.diff(places_m[np.argsort(places_m[:, along])], axis=0), axis=1)
    longest_m = np.linalg.norm(records.receiver_xy_m - records.source_xy_m, axis=1).max()
    return float(steps_m[steps_m <= longest_m].sum())


def repeat_figures(match: Repeatability, change: Change, known_m: Sequence[Span]) -> dict[str, Any]:
    """Return the figures of a survey against its reference, which covers `known_m`."""
    at_m = change.positions_m
    known = np.any([(from_m <= at_m) & (at_m <= to_m) for from_m, to_m in known_m], axis=0)
    cells = change.cells[:, known] if known.any() else change.cells
    rock = [name != WALL for name in change.intervals]
    cells = cells[rock] if any(rock) else cells
    return {
        "nrms_pct": plain(match.nrms_pct),
        "correlation": plain(match.correlation),
        "paired_pct": plain(match.paired_pct),
        "reversed_receivers_m": list(map(plain, match.reversed_receivers_m)),
        "shot_statics_ms": plain(1000 * match.shot_statics_s),
        "receiver_statics_ms": plain(1000 * match.receiver_statics_s),
        "measured_pct": plain(100 * np.mean(cells == Cell.MEASURED)),
    }
