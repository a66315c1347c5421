"""From a survey's archived files to its velocities. This runs in a worker."""

from collections.abc import Sequence
from typing import Any

from minemon.change import Comparison
from minemon.errors import MinemonError
from minemon.formats.contents import read_records
from minemon.ingest.quality import recording_figures, repeat_figures
from minemon.ingest.visits import Frame, Measurement, Reference, Visit
from minemon.seismic.pipeline import analyse
from minemon.seismic.placement import fit_axis, place
from minemon.seismic.planning import plan
from minemon.seismic.shots import sample_shots
from minemon.settings.line import LineSettings
from minemon.store.array_files import SurveyArrays
from minemon.survey import Axis, Records, Survey, joined
from minemon.timelapse.comparison import compare, prepare
from minemon.timelapse.coverage import covered, gained
from minemon.timelapse.stitching import Piece, as_reference, stitch, unmeasured
from minemon.velocities import Span

# Lines are worked side by side, and a worker serves each in turn.
CACHED_LINES = 2

_prepared: dict[str, dict[str, Any]] = {}  # by the baseline's fingerprint, then the reference's


def measure_baseline(visit: Visit, earlier: Visit | None, settings: LineSettings) -> Measurement:
    """Analyse the survey that fixes the line's recipe. `earlier` is the line's first, if other."""
    records = _read(visit, settings)
    axis = _axis(records, earlier, settings)
    survey = place(records, axis)
    recipe = plan(survey, settings.hints())
    analysis = analyse(survey, recipe)
    spans_m = tuple(covered(survey, recipe))
    own = Piece(spans_m, analysis.layers, as_reference(analysis.layers))
    return Measurement(
        Frame(axis, recipe),
        stitch([own], recipe.step_m),
        SurveyArrays(analysis, sample_shots(survey), None),
        spans_m,
        recording_figures(records, analysis),
        records.warnings,
    )


def measure_repeat(
    visit: Visit, references: Sequence[Reference], frame: Frame, settings: LineSettings
) -> Measurement:
    """Analyse a survey and measure it against the references, of which the first is the baseline.

    Raises MinemonError for a survey that a person must look at.
    """
    records = _read(visit, settings)
    survey, recipe = place(records, frame.axis), frame.recipe
    spans_m = covered(survey, recipe)
    shared_m = {r.fingerprint: _shared_m(spans_m, r.spans_m, recipe.step_m) for r in references}
    # A survey that shares no stretch is compared with the baseline, which will doubt it.
    main = max(references, key=lambda reference: shared_m[reference.fingerprint])
    comparisons = {
        each.fingerprint: _compare(survey, each, references[0], frame, settings)
        for each in references
        if each is main or shared_m[each.fingerprint]
    }
    comparison = comparisons[main.fingerprint]
    if comparison.doubt and not visit.released:
        raise DoubtError(comparison.doubt)
    analysis = analyse(survey, recipe)
    pieces = [
        Piece(
            r.spans_m,
            r.layers,
            c.change if (c := comparisons.get(r.fingerprint)) else unmeasured(r.layers),
        )
        for r in references
    ]
    known_m = [span for reference in references for span in reference.spans_m]
    adds_m = (
        tuple(gained(spans_m, known_m, recipe)) if visit.date > references[0].visit.date else ()
    )
    if adds_m:
        pieces.append(Piece(adds_m, analysis.layers, as_reference(analysis.layers)))
    velocities = stitch(pieces, recipe.step_m)
    return Measurement(
        frame,
        velocities,
        SurveyArrays(analysis, sample_shots(survey), comparison.overlay),
        adds_m,
        recording_figures(records, analysis)
        | repeat_figures(comparison.repeatability, velocities.change, known_m),
        (*records.warnings, *filter(None, [comparison.doubt])),
    )


class DoubtError(MinemonError):
    """A survey may not be of this line, or not to its scale."""


def _read(visit: Visit, settings: LineSettings) -> Records:
    return joined([read_records(delivery, settings) for delivery in visit.deliveries])


def _axis(records: Records, earlier: Visit | None, settings: LineSettings) -> Axis:
    """Return the first survey's axis if the baseline lies on it, so that positions stay put."""
    own = fit_axis(records)
    try:
        first = fit_axis(_read(earlier, settings)) if earlier else own
    except MinemonError:
        return own
    return first if first.runs_through(records.receiver_xy_m) else own


def _compare(
    survey: Survey, reference: Reference, baseline: Reference, frame: Frame, settings: LineSettings
) -> Comparison:
    """Compare with a reference; with one that only added a stretch, over that stretch alone."""

    def cropped(whole: Survey) -> Survey:
        if reference is baseline:
            return whole
        from_m, to_m = reference.spans_m[0][0], reference.spans_m[-1][1]
        return whole.between(from_m - frame.recipe.spread_m, to_m + frame.recipe.spread_m)

    cache = _prepared[baseline.fingerprint] = _prepared.pop(baseline.fingerprint, {})
    while len(_prepared) > CACHED_LINES:
        del _prepared[next(iter(_prepared))]
    if reference.fingerprint not in cache:
        earlier = place(_read(reference.visit, settings), frame.axis)
        cache[reference.fingerprint] = prepare(cropped(earlier), reference.layers, frame.recipe)
    return compare(cache[reference.fingerprint], cropped(survey))


def _shared_m(ours: Sequence[Span], theirs: Sequence[Span], step_m: float) -> float:
    lengths_m = (min(a[1], b[1]) - max(a[0], b[0]) + step_m for a in ours for b in theirs)
    return sum(max(length_m, 0) for length_m in lengths_m)
