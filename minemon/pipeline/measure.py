"""Measuring a survey: from its files to its velocities, and their change against its references."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import Any

import numpy as np
from scipy.spatial import KDTree

from minemon.errors import DataError, MinemonError
from minemon.model.arrays import Array, plain
from minemon.model.geometry import extended, lies_along
from minemon.model.holds import Code, Effect, HeldError, Hold, first_with
from minemon.model.parameters import WALL, Horizon, Parameters
from minemon.model.results import (
    PLAIN_SIGMAS,
    SUSPECT,
    Analysis,
    Cell,
    Change,
    Comparison,
    Layers,
    Repeatability,
    Span,
    Testimony,
)
from minemon.model.survey import Axis, Records, Survey
from minemon.model.wording import listed, metres
from minemon.pipeline.exchange import ArchivedSurvey, Frame, Measurement, Reference
from minemon.pipeline.recordings import Takes, read_archived
from minemon.seismic.analysis import analyse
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
from minemon.timelapse.zones import covered, gained, testimony

# --------------------------------------------------------------------------------------------------
# Comparing a survey with the references of its line. This runs in a worker.

# Lines are worked side by side, and a worker serves each in turn.
CACHED_LINES = 2
# In spreads: shots that lie farther from the baseline's see other rock.
SIDE_SPREADS = 0.25


@dataclass(frozen=True)
class _Prepared:
    reference: comparison.Reference
    sources_xy_m: Array
    receivers_xy_m: Array


# By the fingerprint of the line's baseline, then by that of the reference.
_prepared: dict[str, dict[str | None, _Prepared]] = {}


def _cache_of(baseline: str | None) -> dict[str | None, _Prepared]:
    """Return a line's prepared references, and forget those of the line least lately worked."""
    if baseline is None:
        return {}
    cache = _prepared[baseline] = _prepared.pop(baseline, {})
    while len(_prepared) > CACHED_LINES:
        del _prepared[next(iter(_prepared))]
    return cache


def _same(ours: Layers, theirs: Layers) -> bool:
    return all(
        np.array_equal(a, b, equal_nan=isinstance(a, np.ndarray) and isinstance(b, np.ndarray))
        for a, b in zip(vars(ours).values(), vars(theirs).values(), strict=True)
    )


class References:
    """A line's baseline, followed by the surveys that lengthened the line."""

    def __init__(self, known: Sequence[Reference], frame: Frame, settings: LineSettings) -> None:
        self._known, self._frame, self._settings = known, frame, settings
        self._cache = _cache_of(known[0].fingerprint)
        # Before the survey is read, so that the records of both are never in memory together.
        self._ready(known[0])

    def compare(
        self, survey: Survey, spans_m: Sequence[Span]
    ) -> tuple[Comparison, list[Piece], Testimony]:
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
            Piece(r.spans_m, r.layers, made[k].change if k in made else unmeasured(r.layers))
            for k, r in enumerate(self._known)
        ]
        return made[main], pieces, testimony(list(made.values()))

    def axis_for(self, records: Records, before: Reference | None = None) -> Axis:
        """Return the line's axis, carried round the corners by which it has grown to some records.

        For a reference's own records, only the references `before` it count.
        """
        axis = self._frame.axis
        for reference in takewhile(lambda each: each is not before, self._known):
            if lies_along(axis, records.receiver_xy_m):
                return axis
            axis = extended(axis, self._ready(reference).receivers_xy_m)
        return axis if before is self._known[0] else extended(axis, records.receiver_xy_m)

    def to_the_side(self, records: Records, axis: Axis) -> Hold | None:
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
        if kept is None or not _same(kept.reference.layers, reference.layers):
            records = read_archived(reference.files, self._settings)
            earlier = self._cropped(place(records, self.axis_for(records, reference)), reference)
            ready = comparison.prepare(earlier, reference.layers, self._frame.parameters)
            ends = records.source_xy_m, records.receiver_xy_m
            kept = _Prepared(ready, *(np.unique(each, axis=0) for each in ends))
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


# --------------------------------------------------------------------------------------------------
# From a survey's files to its velocities.
#
# This is the one way in which a survey is measured: for a pass, where it runs in a worker, and for
# the Compare page, the trial of settings and the API.

NOTED_REVERSED_PCT = 2.0  # fewer traces than this, and on no one peg, are no fault of wiring
SLIGHT_DROP_PCT = 1.0  # about this much may stand on a line, below any usual threshold
# When two recordings are weighed, lost signal and changed records count as drops of this much.
LOST_AS_PCT, CHANGED_AS_PCT = 5.0, 1.5


@dataclass(frozen=True)
class _Compared:
    """One take of a survey, against the references."""

    take: int
    records: Records
    survey: Survey
    comparison: Comparison
    pieces: list[Piece]
    said: Testimony
    failure: Hold | None  # an assumption of the method that does not hold

    @property
    def severity(self) -> tuple[float, int]:
        """Return how bad its rock looks: its deepest sure drop, then how much signal is lost."""
        changes = [piece.change for piece in self.pieces]
        lost = sum(int((change.cells == Cell.LOST_SIGNAL).sum()) for change in changes)
        sure_pct = (c.change_pct[-c.change_pct > PLAIN_SIGMAS * c.sigma_pct] for c in changes)
        drop_pct = max(-float(each.min(initial=0)) for each in sure_pct)
        return max(
            drop_pct, LOST_AS_PCT * bool(lost), CHANGED_AS_PCT * bool(self.said.changed)
        ), lost

    def is_worse_than(self, other: "_Compared") -> bool:
        """Return whether it plainly shows, anywhere, what the other does not."""
        pairs = zip(self.pieces, other.pieces, strict=True)
        changed = bool(self.said.changed) and not other.said.changed
        return changed or any(_is_worse(ours.change, theirs.change) for ours, theirs in pairs)


def _is_worse(ours: Change, theirs: Change) -> bool:
    lost = (ours.cells == Cell.LOST_SIGNAL) & (theirs.cells == Cell.MEASURED)
    slower_pct = theirs.change_pct - ours.change_pct
    noise_pct = PLAIN_SIGMAS * np.hypot(ours.sigma_pct, theirs.sigma_pct)
    return bool((lost | (slower_pct > np.maximum(noise_pct, SLIGHT_DROP_PCT))).any())


def measure_baseline(
    files: ArchivedSurvey, earlier: ArchivedSurvey | None, settings: LineSettings
) -> Measurement:
    """Analyse the survey that fixes the parameters. `earlier` is the line's first, if other.

    Of recordings that disagree it takes the fastest, since a slower baseline would hide a drop.
    """
    takes = Takes(files, settings)
    usual = _as_baseline(takes.records(0), earlier, settings)
    if len(takes.names) == 1:
        return usual
    layers = usual.arrays.analysis.layers
    own = Reference(None, replace(files, take=0), layers, usual.adds_m)
    against = References([own], usual.frame, settings)
    rivals, failures = _compare_takes(takes, range(1, len(takes.names)), against, usual.frame)
    rises_pct = {each.take: _sure_rise_pct(each.comparison.change) for each in rivals}
    take = max(rises_pct, key=rises_pct.__getitem__, default=0)
    take = take if rises_pct.get(take) else 0
    slower = [
        each.take for each in rivals if each.take != take and each.severity[0] > SLIGHT_DROP_PCT
    ]
    doubt = _unusable(takes, failures)
    if take or slower:
        others = listed(takes.names[each] for each in slower or [0])
        doubt = Hold.of(Code.BASELINES_DISAGREE, used=takes.names[take], others=others)
    chosen = _as_baseline(takes.records(take), earlier, settings) if take else usual
    return _with_doubt(replace(chosen, take=take), doubt, files)


def _sure_rise_pct(change: Change) -> float:
    sure = change.change_pct > np.maximum(PLAIN_SIGMAS * change.sigma_pct, SLIGHT_DROP_PCT)
    return float(change.change_pct[sure].max(initial=0))


def _as_baseline(
    records: Records,
    earlier: ArchivedSurvey | None,
    settings: LineSettings,
) -> Measurement:
    axis = _axis(records, earlier, settings)
    survey = place(records, axis)
    parameters = _planned(survey, settings)
    analysis = analyse(survey, parameters)
    spans_m = tuple(covered(survey, parameters))
    own = Piece(spans_m, analysis.layers, as_reference(analysis.layers))
    return Measurement(
        Frame(axis, parameters),
        stitch([own], parameters.step_m),
        SurveyArrays(analysis, sample_shots(survey), None, noise=noise_sample(survey)),
        spans_m,
        recording_figures(records, analysis),
        (*records.warnings, *parameters.blind_spots()),
        recorded_on=records.date,
    )


def measure_repeat(
    files: ArchivedSurvey, references: Sequence[Reference], frame: Frame, settings: LineSettings
) -> Measurement:
    """Analyse a survey and measure it against the references, of which the first is the baseline.

    Of recordings that disagree, the worst stands. Raises MinemonError for a survey that a person
    must look at.
    """
    if hold := first_with(files.holds, Effect.ALWAYS):
        raise HeldError(hold)
    against, takes = References(references, frame, settings), Takes(files, settings)
    found, doubt = _worst_take(takes, against, frame)
    if (hold := _hold_of(found, files.holds, frame)) and not files.released:
        raise HeldError(hold)
    suspicion = None if files.released else first_with(files.holds, Effect.UNLESS_CHANGED)

    records, survey, comparison, pieces = (
        found.records,
        found.survey,
        found.comparison,
        found.pieces,
    )
    parameters = frame.parameters
    spans_m = covered(survey, parameters)
    recorded, too_late = split_by_records(survey, parameters.horizons)
    analysis = analyse(survey, replace(parameters, horizons=recorded + too_late))
    pieces = [replace(piece, change=_without(piece.change, too_late)) for piece in pieces]
    known_m = [span for reference in references for span in reference.spans_m]
    after_baseline = files.date > references[0].files.date
    if adds_m := tuple(gained(spans_m, known_m, parameters) if after_baseline else ()):
        pieces.append(Piece(adds_m, analysis.layers, as_reference(analysis.layers)))
    velocities = stitch(pieces, parameters.step_m)
    match = repeat_figures(comparison.repeatability, velocities.change, known_m)
    turned = _reversed_words(comparison.repeatability)
    cut = (
        f"Horizon {h.name} is not measured: {h.flaw}."
        for h in too_late
        if h not in parameters.horizons
    )
    notes = (
        *cut,
        turned,
        found.failure.text if found.failure else None,
        f"{suspicion.text} It can raise an alert, not end one." if suspicion else None,
    )
    figures = recording_figures(records, analysis) | match
    measured = Measurement(
        frame,
        velocities,
        SurveyArrays(
            analysis,
            sample_shots(survey),
            comparison.overlay,
            comparison.witness,
            noise_sample(survey),
        ),
        adds_m,
        figures | ({SUSPECT: suspicion.text} if suspicion else {}),
        (*records.warnings, *filter(None, notes)),
        found.said,
        take=found.take,
        comparison=comparison,
        recorded_on=records.date,
    )
    return _with_doubt(measured, doubt, files)


def _compare_takes(
    takes: Takes, chosen: range, against: References, frame: Frame
) -> tuple[list[_Compared], dict[int, _Compared | DataError]]:
    """Return the takes that could be measured, and by their numbers those that could not."""
    sound: list[_Compared] = []
    failures: dict[int, _Compared | DataError] = {}
    for take in chosen:
        try:
            axis = against.axis_for(records := takes.records(take))
            survey = place(records, axis)
            comparison, pieces, said = against.compare(survey, covered(survey, frame.parameters))
        except DataError as error:
            failures[take] = error
            continue
        failure = against.to_the_side(records, axis)
        if comparison.qc_failure and not failure:
            failure = Hold.of(Code.QUALITY, reason=comparison.qc_failure)
        found = _Compared(take, records, survey, comparison, pieces, said, failure)
        if failure:
            failures[take] = found
        else:
            sound.append(found)
    return sound, failures


def _worst_take(takes: Takes, against: References, frame: Frame) -> tuple[_Compared, Hold | None]:
    """Return the usual take or, if takes disagree, the worst, with what an engineer should know."""
    sound, failures = _compare_takes(takes, range(len(takes.names)), against, frame)
    if not sound:
        if isinstance(usual := failures[0], DataError):
            raise usual
        return usual, None
    rivals = [each for each in sound if each.take or not takes.only_stacks]
    worse = [one for one in rivals if any(one.is_worse_than(other) for other in rivals)]
    if not worse:
        return sound[0], _unusable(takes, failures)
    worst = max(worse, key=lambda each: each.severity)
    others = listed(takes.names[each.take] for each in rivals if worst.is_worse_than(each))
    return worst, Hold.of(Code.RECORDINGS_DISAGREE, used=takes.names[worst.take], others=others)


def _unusable(takes: Takes, failures: dict[int, _Compared | DataError]) -> Hold | None:
    for take, found in failures.items():
        reason = found.failure.text if isinstance(found, _Compared) and found.failure else found
        return Hold.of(Code.RECORDING_UNUSABLE, name=takes.names[take], reason=str(reason))
    return None


def _hold_of(found: _Compared, holds: Sequence[Hold], frame: Frame) -> Hold | None:
    """Return what keeps a survey from counting, now that it is known what it shows."""
    changes = [piece.change for piece in found.pieces]
    if found.failure:
        return found.failure
    suspicion = first_with(holds, Effect.UNLESS_CHANGED)
    if suspicion and not (found.said.changed or any(map(_tells_of_change, changes))):
        return suspicion
    if late := first_with(holds, Effect.IF_NEW_DROP):
        known = late.parameters.get("known_drops", ())
        if any(_would_alert(change, known, frame.parameters.spread_m) for change in changes):
            return late
    return None


def _with_doubt(measured: Measurement, doubt: Hold | None, files: ArchivedSurvey) -> Measurement:
    """Return a measurement with its doubt, which stands until an engineer includes the survey."""
    if doubt is None:
        return measured
    noted = replace(measured, warnings=(*measured.warnings, doubt.text))
    if files.released:
        return noted
    return replace(noted, doubt=doubt, quality={SUSPECT: doubt.text} | measured.quality)


def _without(change: Change, horizons: Sequence[Horizon]) -> Change:
    """Blank the intervals that the records end before. Their reflections are not lost."""
    cut = np.isin(change.intervals, [horizon.name for horizon in horizons])[:, None]
    return replace(
        change,
        change_pct=np.where(cut, np.nan, change.change_pct),
        sigma_pct=np.where(cut, np.nan, change.sigma_pct),
        cells=np.where(cut, Cell.NOT_MEASURED.value, change.cells),
    )


def _tells_of_change(change: Change) -> bool:
    """Return whether a survey has news, which a mere suspicion must not keep from being told."""
    mirrored = replace(change, change_pct=-change.change_pct)
    lost = bool((change.cells == Cell.LOST_SIGNAL).any())
    return lost or change.has_plain_drop or mirrored.has_plain_drop


def _would_alert(change: Change, known: Sequence[Sequence[float]], spread_m: float) -> bool:
    """Return whether a survey shows more than the known drops, whose flanks reach half a spread."""
    at_m, told_pct = change.positions_m, np.zeros(change.positions_m.size)
    for from_m, to_m, change_pct in known:
        near = (from_m - spread_m / 2 <= at_m) & (at_m <= to_m + spread_m / 2)
        told_pct[near] = np.minimum(told_pct[near], change_pct)
    return replace(change, change_pct=change.change_pct - told_pct + SLIGHT_DROP_PCT).has_plain_drop


def _reversed_words(found: Repeatability) -> str | None:
    at_m = found.reversed_receivers_m
    if not at_m and found.reversed_pct < NOTED_REVERSED_PCT:
        return None
    pegs = f" It is so throughout at {listed(map(metres, at_m))} m." if at_m else ""
    return (
        f"The polarity of {found.reversed_pct:.2g} % of its traces is reversed against the "
        f"baseline's, and was turned back.{pegs} Check the wiring."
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
    first = extended(first, records.receiver_xy_m)
    return first if first.runs_through(records.receiver_xy_m) else own


def recording_figures(records: Records, analysis: Analysis) -> dict[str, Any]:
    """Return the figures of a survey by itself. A dead channel is dead in most of its shots."""
    channels, index = np.unique(records.channel, return_inverse=True)
    live_share = np.bincount(index, records.live) / np.bincount(index)
    return {
        "traces": records.live.size,
        "shots": np.unique(records.shot).size,
        "dead_traces": int((~records.live).sum()),
        "dead_channels": channels[live_share < 0.5].tolist(),
        "shot_length_m": _shot_length_m(records),
        "fold": plain(analysis.fold),
    }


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
