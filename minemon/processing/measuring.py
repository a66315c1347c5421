"""From a survey's archived files to its velocities. This runs in a worker."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from minemon.errors import MinemonError
from minemon.intake.visits import DoubtError, Frame, Measurement, Reference, Visit
from minemon.model.analysis import Analysis
from minemon.model.arrays import plain
from minemon.model.change import SUSPECT, Cell, Change, Repeatability
from minemon.model.recipe import WALL, Horizon, Recipe
from minemon.model.survey import Axis, Records, Survey
from minemon.model.velocities import Span
from minemon.model.wording import listed, metres
from minemon.processing.references import References, read_visit
from minemon.seismic.pipeline import analyse
from minemon.seismic.preprocessing.placement import fit_axis, place
from minemon.seismic.quality_control import split_by_records
from minemon.seismic.setup.estimation import plan
from minemon.seismic.shots import sample_shots
from minemon.settings.confirmation import before_confirmation, is_as_accepted
from minemon.settings.line import LineSettings
from minemon.store.array_files import SurveyArrays
from minemon.timelapse.coverage import covered, gained
from minemon.timelapse.stitching import Piece, as_reference, stitch

NOTED_REVERSED_PCT = 2.0  # fewer traces than this, and on no one peg, are no fault of wiring
SLIGHT_DROP_PCT = 1.0  # about this much may stand on a line, below any usual threshold


def measure_baseline(visit: Visit, earlier: Visit | None, settings: LineSettings) -> Measurement:
    """Analyse the survey that fixes the line's recipe. `earlier` is the line's first, if other."""
    records = read_visit(visit, settings)
    axis = _axis(records, earlier, settings)
    survey = place(records, axis)
    recipe = _planned(survey, settings)
    analysis = analyse(survey, recipe)
    spans_m = tuple(covered(survey, recipe))
    own = Piece(spans_m, analysis.layers, as_reference(analysis.layers))
    return Measurement(
        Frame(axis, recipe),
        stitch([own], recipe.step_m),
        SurveyArrays(analysis, sample_shots(survey), None),
        spans_m,
        recording_figures(records, analysis),
        (*records.warnings, *recipe.blind_spots()),
    )


def measure_repeat(
    visit: Visit, references: Sequence[Reference], frame: Frame, settings: LineSettings
) -> Measurement:
    """Analyse a survey and measure it against the references, of which the first is the baseline.

    Raises MinemonError for a survey that a person must look at.
    """
    earlier = References(references, frame, settings)
    records = read_visit(visit, settings)
    survey, recipe = place(records, frame.axis), frame.recipe
    spans_m = covered(survey, recipe)
    comparison, pieces, said = earlier.compare(survey, spans_m)
    if comparison.doubt and not visit.released:
        raise DoubtError(comparison.doubt)
    suspicion = None if visit.released else visit.suspicion
    if suspicion and not (said.changed or any(_tells_of_change(p.change) for p in pieces)):
        raise DoubtError(suspicion)
    if visit.backdated and not visit.released and any(_would_alert(p.change) for p in pieces):
        raise DoubtError(visit.backdated)
    recorded, too_late = split_by_records(survey, recipe.horizons)
    analysis = analyse(survey, replace(recipe, horizons=recorded + too_late))
    pieces = [replace(piece, change=_without(piece.change, too_late)) for piece in pieces]
    known_m = [span for reference in references for span in reference.spans_m]
    after_baseline = visit.date > references[0].visit.date
    if adds_m := tuple(gained(spans_m, known_m, recipe) if after_baseline else ()):
        pieces.append(Piece(adds_m, analysis.layers, as_reference(analysis.layers)))
    velocities = stitch(pieces, recipe.step_m)
    match = repeat_figures(comparison.repeatability, velocities.change, known_m)
    turned = _reversed_words(comparison.repeatability)
    cut = (
        f"Horizon {h.name} is not measured: {h.flaw}." for h in too_late if h not in recipe.horizons
    )
    notes = (
        *cut,
        turned,
        comparison.doubt,
        suspicion and f"{suspicion} It can raise an alert, not end one.",
    )
    return Measurement(
        frame,
        velocities,
        SurveyArrays(analysis, sample_shots(survey), comparison.overlay, comparison.witness),
        adds_m,
        recording_figures(records, analysis) | match | ({SUSPECT: suspicion} if suspicion else {}),
        (*records.warnings, *filter(None, notes)),
        said,
    )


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


def _would_alert(change: Change) -> bool:
    return replace(change, change_pct=change.change_pct + SLIGHT_DROP_PCT).has_plain_drop


def _reversed_words(found: Repeatability) -> str | None:
    at_m = found.reversed_receivers_m
    if not at_m and found.reversed_pct < NOTED_REVERSED_PCT:
        return None
    pegs = f" It is so throughout at {listed(map(metres, at_m))} m." if at_m else ""
    return (
        f"The polarity of {found.reversed_pct:.2g} % of its traces is reversed against the "
        f"baseline's, and was turned back.{pegs} Check the wiring."
    )


def _planned(survey: Survey, settings: LineSettings) -> Recipe:
    """Return the estimate that an engineer accepted, while it holds; else follow the settings."""
    if settings.accepted:
        with suppress(MinemonError):
            estimate = plan(survey, before_confirmation(settings).hints())
            if is_as_accepted(estimate, settings):
                return replace(estimate, accepted=True)
    return plan(survey, settings.hints())


def _axis(records: Records, earlier: Visit | None, settings: LineSettings) -> Axis:
    """Return the first survey's axis if the baseline lies on it, so that positions stay put."""
    own = fit_axis(records)
    try:
        first = fit_axis(read_visit(earlier, settings)) if earlier else own
    except MinemonError:
        return own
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
        "fold": plain(analysis.fold),
    }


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
